package org.groundnote.noise;

import java.io.Serializable;
import java.nio.ByteBuffer;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.groundnote.core.internal.Fingerprint;
import org.groundnote.core.internal.UserFiles;
import org.groundnote.io.internal.archive.Slice;
import org.groundnote.io.internal.archive.SliceReader;
import org.groundnote.waveform.Trace;
import org.groundnote.waveform.Unit;

/**
 * The segments of a channel that start on one day: a part of work that can run anywhere. It holds
 * the response as numbers, so that its key is sound and it can be sent, whatever code gave them.
 */
record PsdDay(PsdSettings settings, String id, double rateHz, List<Segment> segments)
    implements Serializable {
  /** The {@link Welch#factors} of a response, and their SHA-256. */
  @SuppressWarnings("ArrayRecordComponent") // never compared or changed
  record Factors(double[] values, String sha256) implements Serializable {
    static Factors of(double[] values) {
      var bytes = ByteBuffer.allocate(Double.BYTES * values.length);
      bytes.asDoubleBuffer().put(values);
      return new Factors(values, UserFiles.sha256(bytes.array()));
    }
  }

  record Segment(Instant start, Unit unit, List<Slice> slices, Factors factors)
      implements Serializable {}

  record Levels(List<SegmentLevels> segments, List<String> failures) implements Serializable {}

  /** Of all that {@link #compute} uses. */
  Optional<String> key() {
    return Fingerprint.of(
        "spectra of a day",
        settings,
        id,
        rateHz,
        segments.stream()
            .map(
                segment ->
                    segment.start + " " + segment.unit + segment.slices + segment.factors.sha256)
            .toList()
            .toString());
  }

  Levels compute() {
    var welch = new Welch(settings, rateHz);
    var reader = new SliceReader(segments.stream().flatMap(segment -> segment.slices.stream()));
    var levels = new ArrayList<SegmentLevels>();
    for (Segment segment : segments) {
      Trace samples =
          Trace.of(
              id,
              segment.start,
              rateHz,
              welch.segmentLength,
              out -> reader.read(segment.slices, out));
      levels.add(
          SegmentLevels.of(
              welch.decibels(samples.view(), segment.factors.values),
              SegmentLevels.faultsOf(samples.withUnit(segment.unit))));
    }
    return new Levels(levels, reader.failures());
  }
}
