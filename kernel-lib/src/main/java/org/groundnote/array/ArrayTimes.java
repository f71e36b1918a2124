package org.groundnote.array;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.groundnote.core.internal.Parallel;
import org.groundnote.core.internal.Statistics;
import org.groundnote.core.internal.Text;
import org.groundnote.core.internal.Times;

/** Finds the sensors of an array that recorded together. */
final class ArrayTimes {
  private ArrayTimes() {}

  static double sharedSeconds(List<SensorArray.Sensor> sensors) {
    Parallel.checkInterrupt();
    return Times.secondsBetween(
        Collections.max(sensors.stream().map(ArrayTimes::start).toList()),
        Collections.min(
            sensors.stream().map(s -> s.traces().get(s.traces().size() - 1).end()).toList()));
  }

  /**
   * A sensor goes if it shares less than a third as much time with the others as they typically do.
   */
  static void dropOutOfTime(List<SensorArray.Sensor> sensors, List<String> warnings) {
    Optional<String> groups = groupsInWords(sensors);
    groups.ifPresent(warnings::add);
    double[] shared =
        sensors.stream()
            .mapToDouble(
                a ->
                    Statistics.percentile(
                        sensors.stream()
                            .filter(b -> !b.name().equals(a.name()))
                            .mapToDouble(b -> sharedSeconds(List.of(a, b)))
                            .toArray(),
                        60))
            .toArray();
    double usual = sensors.size() < 2 ? 0 : Statistics.median(shared);
    for (int i = shared.length - 1; i >= 0; i--) {
      if (shared[i] <= Math.max(0, usual / 3)) {
        String name = sensors.remove(i).name();
        // Where no group is left, their sentence says it all.
        if (groups.isEmpty() || usual > 0) {
          warnings.add(
              name
                  + " "
                  + (shared[i] > 0 ? "hardly overlaps" : "does not overlap")
                  + " with the others in time, and is left out.");
        }
      }
    }
  }

  /** Names the groups, if at least two of them each have several sensors. */
  private static Optional<String> groupsInWords(List<SensorArray.Sensor> sensors) {
    var groups = new ArrayList<List<SensorArray.Sensor>>();
    for (SensorArray.Sensor sensor :
        sensors.stream().sorted(Comparator.comparing(ArrayTimes::start)).toList()) {
      if (groups.isEmpty()
          || sharedSeconds(List.of(groups.get(groups.size() - 1).get(0), sensor)) <= 0) {
        groups.add(new ArrayList<>());
      }
      groups.get(groups.size() - 1).add(sensor);
    }
    if (groups.stream().filter(group -> group.size() > 1).count() < 2) {
      return Optional.empty();
    }
    return Optional.of(
        "The sensors recorded in "
            + groups.size()
            + " groups that do not overlap in time: "
            + groups.stream()
                .limit(6)
                .map(
                    group ->
                        Text.list(group.stream().map(SensorArray.Sensor::name).toList(), 12)
                            + " from "
                            + Times.text(start(group.get(0))))
                .collect(Collectors.joining("; "))
            + ". Make an array of each with select(...) or cut(...), and join their curves with"
            + " mergeDispersion.");
  }

  private static Instant start(SensorArray.Sensor sensor) {
    return sensor.traces().get(0).start();
  }
}
