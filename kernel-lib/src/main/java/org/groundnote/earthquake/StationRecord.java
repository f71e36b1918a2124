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
 * @param faults what is wrong, in words
 */
record StationRecord(
    Earthquake event,
    Place station,
    List<Trace> horizontals,
    @Nullable Trace vertical,
    List<String> faults)
    implements Serializable {
  static final String ABSENT = "No waveform";
  static final String CLIPPED = "Clipped, and left out";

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
        .orElse(new StationRecord(event, station, List.of(), null, List.of(ABSENT)));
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
    var faults = new ArrayList<String>();
    var sound = new ArrayList<Channel>();
    List<Fault> found =
        Fault.failing(
            RecordCheck.ofShaking(sensor.stream().map(Channel::first).toList(), clipCounts));
    for (Channel channel : sensor) {
      List<Fault> own =
          found.stream().filter(fault -> fault.channel().equals(channel.id())).toList();
      if (Fault.any(own, Fault.Kind.NOT_A_NUMBER)) {
        faults.add("Samples that are no numbers in " + channel.component());
      } else if (RecordCheck.isDead(channel.first())) {
        faults.add("Dead component " + channel.component());
      } else if (Fault.any(own, Fault.Kind.CLIPPED)) {
        // The other components of a saturated sensor cannot be trusted either.
        return new StationRecord(event, station, List.of(), null, List.of(CLIPPED));
      } else if (lacksResponse(channel.first(), responses)) {
        faults.add("No response for " + channel.component());
      } else {
        sound.add(channel);
        unstableResponse(channel.first(), responses).ifPresent(faults::add);
        Fault.sentences(own).forEach(fault -> faults.add(fault + " It is used all the same"));
      }
    }
    if (HorizontalPair.find(sensor).isEmpty()) {
      faults.add("A horizontal is missing");
    }
    if (sensor.stream().noneMatch(HorizontalPair::isVertical)) {
      faults.add("The vertical is missing");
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
        List.copyOf(faults));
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
