package org.groundnote.earthquake;

import java.io.Serializable;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.groundnote.core.GroundnoteException;
import org.groundnote.core.internal.Times;
import org.groundnote.geo.Place;
import org.groundnote.waveform.Inventory;
import org.groundnote.waveform.Trace;
import org.groundnote.waveform.internal.Channel;
import org.groundnote.waveform.internal.Fault;
import org.groundnote.waveform.internal.HorizontalPair;
import org.groundnote.waveform.internal.RecordCheck;
import org.groundnote.waveform.internal.Stability;
import org.groundnote.waveform.internal.StatedUnit;
import org.groundnote.waveform.internal.ThreeComponents;
import org.jspecify.annotations.Nullable;

/**
 * One event at one station: the sound traces of its best sensor.
 *
 * @param horizontals two traces, or none
 */
record StationRecord(
    Earthquake event,
    Place station,
    List<Trace> horizontals,
    @Nullable Trace vertical,
    List<Problem> problems)
    implements Serializable {
  static final String ABSENT = "No waveform";

  /** What is wrong, in words that like records share, and what the health check found of it. */
  record Problem(String reason, List<Fault> faults) implements Serializable {
    Problem(String reason) {
      this(reason, List.of());
    }
  }

  private static final double SECONDS_BEFORE = 100;
  private static final double SECONDS_AFTER = 120;

  /** Finds the event in a station's traces by its time, and cuts it out of a continuous record. */
  static StationRecord find(
      Earthquake event,
      Place station,
      List<Trace> traces,
      @Nullable Inventory responses,
      double clipCounts) {
    double km = event.hypocentralKm(station);
    Instant first = Times.plus(event.origin(), km / 8);
    Instant last = Times.plus(event.origin(), km / 3 + 10);
    ToDoubleFunction<Trace> overlap =
        trace ->
            Times.secondsBetween(
                Collections.max(List.of(first, trace.start())),
                Collections.min(List.of(last, trace.end())));
    List<Trace> found =
        Channel.of(traces.stream().filter(trace -> overlap.applyAsDouble(trace) > 1).toList())
            .stream()
            .map(channel -> Collections.max(channel.traces(), Comparator.comparingDouble(overlap)))
            .map(
                trace ->
                    between(
                        trace, Times.plus(first, -SECONDS_BEFORE), Times.plus(last, SECONDS_AFTER)))
            .toList();
    List<Channel> channels =
        Channel.of(found.stream().map(trace -> oriented(trace, responses)).toList());
    Collection<List<Channel>> sensors =
        channels.size() == 3 && HorizontalPair.find(channels).isPresent()
            ? List.of(channels)
            : ThreeComponents.bySensor(channels);
    return sensors.stream()
        .map(sensor -> screened(event, station, sensor, responses, clipCounts))
        .max(
            Comparator.<StationRecord>comparingInt(record -> record.traces().size())
                .thenComparingDouble(
                    record -> record.traces().stream().mapToDouble(Trace::sampleRateHz).sum()))
        .orElse(new StationRecord(event, station, List.of(), null, List.of(new Problem(ABSENT))));
  }

  private static Trace oriented(Trace trace, @Nullable Inventory responses) {
    try {
      return responses == null
          ? trace
          : responses
              .epoch(trace.id(), trace.start())
              .orientation()
              .map(trace::withOrientation)
              .orElse(trace);
    } catch (GroundnoteException unknownChannel) {
      return trace; // listed when its response is looked for
    }
  }

  private static StationRecord screened(
      Earthquake event,
      Place station,
      List<Channel> sensor,
      @Nullable Inventory responses,
      double clipCounts) {
    var problems = new ArrayList<Problem>();
    var sound = new ArrayList<Channel>();
    List<Fault> found =
        Fault.failing(
            RecordCheck.ofShaking(sensor.stream().map(Channel::first).toList(), clipCounts));
    for (Channel channel : sensor) {
      List<Fault> own =
          found.stream().filter(fault -> fault.channel().equals(channel.id())).toList();
      if (Fault.any(own, Fault.Kind.NOT_A_NUMBER)) {
        problems.add(
            new Problem(
                "Samples that are no numbers in " + channel.component(),
                Fault.only(own, Fault.Kind.NOT_A_NUMBER)));
      } else if (RecordCheck.isDead(channel.first())) {
        problems.add(
            new Problem(
                "Dead component " + channel.component(), RecordCheck.ofDead(channel.first())));
      } else if (Fault.any(own, Fault.Kind.CLIPPED)) {
        // The other components of a saturated sensor cannot be trusted either.
        return new StationRecord(
            event,
            station,
            List.of(),
            null,
            List.of(new Problem("Clipped, and left out", Fault.only(found, Fault.Kind.CLIPPED))));
      } else if (lacksResponse(channel.first(), responses)) {
        problems.add(new Problem("No response for " + channel.component()));
      } else {
        sound.add(channel);
        unstableResponse(channel.first(), responses).map(Problem::new).ifPresent(problems::add);
        own.stream()
            .map(Fault::kind)
            .distinct()
            .forEach(
                kind ->
                    problems.add(
                        new Problem(
                            "Faulty (" + kind.noun() + "), but used", Fault.only(own, kind))));
      }
    }
    if (HorizontalPair.find(sensor).isEmpty()) {
      problems.add(new Problem("A horizontal is missing"));
    }
    if (sensor.stream().noneMatch(HorizontalPair::isVertical)) {
      problems.add(new Problem("The vertical is missing"));
    }
    return new StationRecord(
        event,
        station,
        HorizontalPair.find(sound)
            .map(pair -> List.of(pair.first().first(), pair.second().first()))
            .orElse(List.of()),
        sound.stream()
            .filter(HorizontalPair::isVertical)
            .map(Channel::first)
            .findFirst()
            .orElse(null),
        List.copyOf(problems));
  }

  private static Optional<String> unstableResponse(Trace trace, @Nullable Inventory responses) {
    return Optional.ofNullable(responses)
        .filter(all -> !StatedUnit.isMotion(trace.unit()))
        .map(all -> all.epoch(trace.id(), trace.start()).doubt())
        .filter(doubt -> doubt.contains(Stability.MARK))
        .map(doubt -> doubt + " It is used all the same");
  }

  private static boolean lacksResponse(Trace trace, @Nullable Inventory responses) {
    try {
      if (responses != null && !StatedUnit.isMotion(trace.unit())) {
        responses.response(trace);
      }
      return false;
    } catch (GroundnoteException unknownChannel) {
      return true;
    }
  }

  /** The sample nearest to a time, which may lie outside the trace. */
  static int indexAt(Trace trace, Instant time) {
    return (int)
        Math.max(
            -1e9,
            Math.min(
                1e9, Math.rint(Times.secondsBetween(trace.start(), time) * trace.sampleRateHz())));
  }

  /** The part of a trace between two times, of one sample at least. */
  static Trace between(Trace trace, Instant from, Instant to) {
    int first = Math.max(0, Math.min(trace.size() - 1, indexAt(trace, from)));
    int end = Math.max(first + 1, Math.min(trace.size(), indexAt(trace, to)));
    return end - first == trace.size() ? trace : trace.slice(first, end);
  }

  /** The reasons of the problems. */
  List<String> faults() {
    return problems.stream().map(Problem::reason).distinct().toList();
  }

  List<Trace> traces() {
    return Stream.concat(horizontals.stream(), Stream.ofNullable(vertical)).toList();
  }

  double distanceKm() {
    return event.hypocentralKm(station);
  }

  /** The weights of the two horizontals for a direction, if their azimuths and rates allow it. */
  Optional<double[]> weightsAlong(Component direction) {
    if (horizontals.isEmpty()
        || !Channel.sameRate(
            horizontals.get(0).sampleRateHz(), horizontals.get(1).sampleRateHz())) {
      return Optional.empty();
    }
    try {
      return Optional.of(
          new HorizontalPair(
                  new Channel(horizontals.subList(0, 1)), new Channel(horizontals.subList(1, 2)))
              .weightsAlong(direction.azimuthDegrees(station.azimuthDegrees(event.epicentre()))));
    } catch (GroundnoteException unknownAzimuths) {
      return Optional.empty();
    }
  }
}
