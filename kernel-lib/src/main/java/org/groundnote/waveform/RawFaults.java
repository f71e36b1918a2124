package org.groundnote.waveform;

import java.io.Serializable;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.groundnote.waveform.internal.EarlierFaults;
import org.groundnote.waveform.internal.Fault;
import org.groundnote.waveform.internal.RecordCheck;

/** The faults of a trace's raw samples, which detrending and filtering hide but do not mend. */
record RawFaults(List<Fault> faults) implements Serializable {
  static RawFaults of(Trace trace) {
    List<Trace> one = List.of(trace);
    return new RawFaults(
        Fault.failing(
            RecordCheck.looksLikeShaking(one)
                ? RecordCheck.ofShaking(one)
                : RecordCheck.ofNoise(one)));
  }

  RawFaults moved(Instant oldStart, Instant newStart) {
    Duration by = Duration.between(oldStart, newStart);
    return new RawFaults(
        faults.stream()
            .map(
                f ->
                    new Fault(
                        f.channel(), f.kind(), f.from().plus(by), f.to().plus(by), f.evidence()))
            .toList());
  }

  static final class Lookup implements EarlierFaults {
    @Override
    public List<Fault> of(Trace trace) {
      return trace.raw().stream()
          .flatMap(raw -> raw.faults.stream())
          .filter(f -> f.touches(trace.start(), trace.timeOf(trace.size())))
          .map(f -> new Fault(trace.id(), f.kind(), f.from(), f.to(), f.evidence()))
          .toList();
    }
  }
}
