package org.groundnote.noise;

import java.io.Serializable;
import java.util.List;
import org.groundnote.waveform.Trace;
import org.groundnote.waveform.internal.Fault;
import org.groundnote.waveform.internal.RecordCheck;

/** The {@link Welch#decibels} of one segment, and the faults that went into them. */
@SuppressWarnings("ArrayRecordComponent") // never compared or changed
record SegmentLevels(double[] decibels, List<Fault> faults) implements Serializable {
  /** A segment without a spectrum brings no fault in. */
  static SegmentLevels of(double[] decibels, List<Fault> faults) {
    return new SegmentLevels(decibels, decibels.length == 0 ? List.of() : faults);
  }

  static List<Fault> faultsOf(Trace trace) {
    return Fault.failing(RecordCheck.ofNoise(List.of(trace)));
  }
}
