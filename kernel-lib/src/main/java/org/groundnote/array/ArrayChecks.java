package org.groundnote.array;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.groundnote.core.internal.Grids;
import org.groundnote.core.internal.Parallel;
import org.groundnote.core.internal.Require;
import org.groundnote.core.internal.Statistics;
import org.groundnote.core.internal.Text;
import org.groundnote.geo.Position;
import org.groundnote.waveform.Recording;
import org.groundnote.waveform.Trace;
import org.groundnote.waveform.Unit;
import org.groundnote.waveform.internal.Channel;
import org.groundnote.waveform.internal.FiniteSamples;
import org.groundnote.waveform.internal.HorizontalPair;
import org.groundnote.waveform.internal.RecordCheck;
import org.groundnote.waveform.internal.StatedUnit;

/** Matches records to positions, and finds the sensors that would spoil an array. */
final class ArrayChecks {
  private static final String DEAD = " is dead, and is left out.";

  private ArrayChecks() {}

  static List<SensorArray.Sensor> sensors(
      Recording noise, List<Position> positions, List<String> warnings) {
    int known = warnings.size();
    var sensors = new ArrayList<SensorArray.Sensor>();
    var unused = new ArrayList<>(positions);
    for (String station : noise.stations()) {
      Parallel.checkInterrupt();
      List<Channel> channels =
          Channel.of(
              noise.traces().stream().filter(trace -> trace.station().equals(station)).toList());
      List<Channel> verticals =
          channels.stream()
              .filter(
                  channel ->
                      HorizontalPair.isVertical(channel)
                          || (channels.size() == 1 && channel.first().orientation().isEmpty()))
              .toList();
      List<Position> own =
          positions.stream()
              .filter(
                  p ->
                      p.name()
                          .matches(
                              "(?i)("
                                  + Pattern.quote(channels.get(0).first().network())
                                  + "[._-])?"
                                  + Pattern.quote(station)))
              .distinct()
              .toList();
      unused.removeAll(own);
      Require.that(
          own.size() <= 1,
          station + " has " + own.size() + " different positions. Keep the right one.");
      Require.that(
          verticals.size() <= 1,
          station + " has " + verticals.size() + " verticals. Choose one sensor with select(...).");
      if (own.isEmpty() || verticals.isEmpty()) {
        warnings.add(
            station
                + " has no "
                + (own.isEmpty() ? "position" : "vertical")
                + ", and is left out.");
        continue;
      }
      List<Trace> traces = withoutNaN(verticals.get(0).traces(), station, warnings);
      if (traces.stream().allMatch(RecordCheck::isConstant)) {
        warnings.add(station + DEAD);
      } else {
        int upwards =
            verticals.get(0).first().orientation().filter(o -> o.dipDegrees() > 0).isPresent()
                ? -1
                : 1;
        sensors.add(
            new SensorArray.Sensor(
                new Position(station, own.get(0).eastM(), own.get(0).northM()), traces, upwards));
      }
    }
    dropFlickering(sensors, warnings);
    if (!unused.isEmpty()) {
      warnings.add(
          "These positions have no record: "
              + Text.list(unused.stream().map(Position::name).toList(), 8)
              + ".");
    }
    List<SensorArray.Sensor> twins =
        sensors.stream()
            .filter(
                a ->
                    sensors.stream()
                            .filter(b -> a.position().distanceM(b.position()) < 0.01)
                            .count()
                        > 1)
            .toList();
    if (!twins.isEmpty()) {
      warnings.add(
          Text.list(twins.stream().map(SensorArray.Sensor::name).toList(), 8)
              + " share a position. Which is right cannot be told, so they are left out.");
      sensors.removeAll(twins);
    }
    ArrayTimes.dropOutOfTime(sensors, warnings);
    Require.that(
        sensors.size() >= 3,
        "An array needs three sound sensors with positions that recorded together, but has "
            + sensors.size()
            + ". "
            + String.join(" ", warnings.stream().skip(known).limit(4).toList()));
    Require.that(
        sensors.stream()
                .map(sensor -> sensor.traces().get(0).unit())
                .map(unit -> StatedUnit.isMotion(unit) ? unit : Unit.COUNTS)
                .distinct()
                .count()
            == 1,
        "The sensors are in different units, so their phases differ. Bring them to one unit.");
    checkAlike(sensors, warnings);
    return List.copyOf(sensors);
  }

  /** A sample that is no number becomes a gap, which costs only its window. */
  private static List<Trace> withoutNaN(List<Trace> traces, String station, List<String> warnings) {
    List<Trace> pieces = traces.stream().flatMap(t -> FiniteSamples.pieces(t).stream()).toList();
    long lost =
        traces.stream().mapToLong(Trace::size).sum() - pieces.stream().mapToLong(Trace::size).sum();
    if (lost > 0) {
      warnings.add(
          station
              + " has "
              + Text.count(lost, "sample")
              + " with no finite value. Windows there are skipped.");
    }
    return pieces;
  }

  /** They stay if no array would be left, as with one-bit records; the health check names them. */
  private static void dropFlickering(List<SensorArray.Sensor> sensors, List<String> warnings) {
    List<SensorArray.Sensor> dead =
        sensors.stream().filter(s -> s.traces().stream().allMatch(RecordCheck::isDead)).toList();
    if (sensors.size() - dead.size() >= 3) {
      dead.forEach(sensor -> warnings.add(sensor.name() + DEAD));
      sensors.removeAll(dead);
    }
  }

  /** Warns if the sensors' codes are of different kinds. */
  private static void checkAlike(List<SensorArray.Sensor> sensors, List<String> warnings) {
    Map<String, List<String>> byKind = new TreeMap<>();
    for (SensorArray.Sensor sensor : sensors) {
      byKind
          .computeIfAbsent(RecordCheck.sensorOf(sensor.traces().get(0)), kind -> new ArrayList<>())
          .add(sensor.name());
    }
    byKind.remove("");
    if (byKind.size() > 1) {
      warnings.add(
          "The sensors are unlike, so their phases differ: "
              + byKind.entrySet().stream()
                  .map(kind -> Text.list(kind.getValue(), 4) + " " + kind.getKey())
                  .collect(Collectors.joining("; "))
              + ". Use removeResponse first.");
    }
  }

  /**
   * Waves much longer than the array move all sensors alike, so there a reversed one opposes the
   * others, and a dead one ignores them.
   */
  static List<SensorArray.Sensor> righted(
      List<SensorArray.Sensor> sensors, ArrayResponse response, List<String> warnings) {
    double rate =
        sensors.stream()
            .mapToDouble(sensor -> sensor.traces().get(0).sampleRateHz())
            .min()
            .orElseThrow();
    double top = Math.min(0.3 * rate, Math.max(0.3, 150 / response.apertureM));
    double seconds = Math.ceil(Math.min(ArrayTimes.sharedSeconds(sensors) / 3, 40 / top));
    if (seconds * top < 8) {
      return sensors;
    }
    var spectra =
        new ArraySpectra(
            sensors,
            ArraySettings.defaults()
                .withWindowSeconds(seconds)
                .withBandwidth(0.2)
                .withFrequencies(Grids.logSpaced(top / 5, top, 5)),
            response);
    int n = sensors.size();
    // The band of the highest coherence is the one in which the sensors hear the ground best.
    double[] agreement =
        Statistics.indices(spectra.frequenciesHz.length).stream()
            .map(spectra::average)
            .map(
                matrix ->
                    Statistics.tabulate(
                        n,
                        i ->
                            Statistics.median(
                                IntStream.range(0, n)
                                    .filter(j -> j != i)
                                    .mapToDouble(j -> matrix.re(i, j))
                                    .toArray())))
            .max(Comparator.comparingDouble(each -> StatUtils.sum(each)))
            .orElseThrow();
    double usual = Statistics.median(agreement);
    var sound = new ArrayList<SensorArray.Sensor>();
    for (int i = 0; i < n; i++) {
      SensorArray.Sensor sensor = sensors.get(i);
      boolean reversed = usual > 0.3 && agreement[i] < -usual / 2;
      if (reversed) {
        warnings.add(
            sensor.name()
                + " is reversed: its long waves oppose those of the others. It is turned over.");
      } else if (usual > 0.6 && agreement[i] < usual / 4) {
        warnings.add(
            sensor.name()
                + " does not share the long waves of the others. It may be dead, or its clock"
                + " wrong; leave it out with select(...).");
      }
      sound.add(
          new SensorArray.Sensor(
              sensor.position(),
              sensor.traces(),
              reversed ? -sensor.polarity() : sensor.polarity()));
    }
    return sound;
  }
}
