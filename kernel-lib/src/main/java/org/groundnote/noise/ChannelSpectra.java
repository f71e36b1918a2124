package org.groundnote.noise;

import java.io.Serializable;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.groundnote.core.internal.Require;
import org.groundnote.core.internal.Text;
import org.groundnote.core.internal.Times;
import org.groundnote.waveform.internal.Channel;
import org.groundnote.waveform.internal.Fault;

/** The spectra of one channel's segments, by their start, and the stretches that had data. */
final class ChannelSpectra implements Serializable {
  private static final long serialVersionUID = 1;

  final String id;
  final double[] frequenciesHz;
  final double segmentSeconds;
  final double stepSeconds;

  /** In dB; empty for a segment with a dropout. */
  private final NavigableMap<Instant, double[]> segments = new TreeMap<>();

  /** The faults in the segments that gave a spectrum, by the segment's start. */
  private final NavigableMap<Instant, List<Fault>> faults = new TreeMap<>();

  /** The end of each stretch, by its start. */
  final NavigableMap<Instant, Instant> stretches = new TreeMap<>();

  ChannelSpectra(String id, double[] frequenciesHz, double segmentSeconds, double stepSeconds) {
    this.id = id;
    this.frequenciesHz = frequenciesHz;
    this.segmentSeconds = segmentSeconds;
    this.stepSeconds = stepSeconds;
  }

  /** Adds a segment, unless data that were read twice have already given one at that time. */
  void add(Instant start, SegmentLevels levels) {
    if (segments
        .subMap(
            Times.plus(start, -stepSeconds / 2), false, Times.plus(start, stepSeconds / 2), false)
        .isEmpty()) {
      segments.put(start, levels.decibels());
      if (!levels.faults().isEmpty()) {
        faults.put(start, levels.faults());
      }
    }
  }

  void cover(Instant from, Instant to) {
    double slack = 0.25 / frequenciesHz[frequenciesHz.length - 1];
    Map.Entry<Instant, Instant> before = stretches.floorEntry(from);
    Instant start =
        before != null && Times.secondsBetween(before.getValue(), from) < slack
            ? before.getKey()
            : from;
    Map<Instant, Instant> touched = stretches.subMap(start, true, Times.plus(to, slack), true);
    Instant end =
        Stream.concat(touched.values().stream(), Stream.of(to))
            .max(Comparator.naturalOrder())
            .orElseThrow();
    touched.clear();
    stretches.put(start, end);
  }

  /** A copy with another's segments too. */
  ChannelSpectra and(ChannelSpectra other) {
    Require.that(
        frequenciesHz.length == other.frequenciesHz.length
            && Channel.sameRate(frequenciesHz[0], other.frequenciesHz[0]),
        "The spectra of "
            + id
            + " have different frequencies, so they cannot be added. Bring the records to one"
            + " sample rate.");
    var sum = new ChannelSpectra(id, frequenciesHz, segmentSeconds, stepSeconds);
    for (ChannelSpectra part : List.of(this, other)) {
      part.segments.forEach(
          (start, decibels) ->
              sum.add(
                  start, new SegmentLevels(decibels, part.faults.getOrDefault(start, List.of()))));
      part.stretches.forEach(sum::cover);
    }
    return sum;
  }

  /** A copy with the segments that start within a span. */
  ChannelSpectra between(Instant from, Instant to) {
    var part = new ChannelSpectra(id, frequenciesHz, segmentSeconds, stepSeconds);
    part.segments.putAll(segments.subMap(from, to));
    part.faults.putAll(faults.subMap(from, to));
    stretches.forEach(
        (start, end) -> {
          if (start.isBefore(to) && end.isAfter(from)) {
            part.cover(start.isAfter(from) ? start : from, end.isBefore(to) ? end : to);
          }
        });
    return part;
  }

  List<Instant> starts() {
    return segments.entrySet().stream()
        .filter(e -> e.getValue().length > 0)
        .map(Map.Entry::getKey)
        .toList();
  }

  List<double[]> levels() {
    return segments.values().stream().filter(levels -> levels.length > 0).toList();
  }

  /** Names each fault, and how many of the spectra hold one. */
  List<String> faultsInWords() {
    return Fault.sentences(faults.values().stream().flatMap(List::stream).toList()).stream()
        .map(
            fault ->
                Text.format(
                    "%s %d of its %s hold a fault.",
                    fault, faults.size(), Text.count(levels().size(), "segment")))
        .toList();
  }

  int dropouts() {
    return segments.size() - levels().size();
  }

  /** How many more segments an unbroken record of the same span would have. */
  int overGaps() {
    return stretches.isEmpty()
        ? 0
        : Math.max(
            0,
            (int) Math.floor((seconds() - segmentSeconds) / stepSeconds + 1e-4)
                + 1
                - segments.size());
  }

  double seconds() {
    return Times.secondsBetween(stretches.firstKey(), stretches.lastEntry().getValue());
  }
}
