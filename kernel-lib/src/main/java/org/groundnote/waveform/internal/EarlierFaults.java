package org.groundnote.waveform.internal;

import java.util.List;
import org.groundnote.waveform.Trace;

/** The health check's way into what a trace remembers of its raw samples. */
public interface EarlierFaults {
  /** The faults within the trace's time that were found before it was processed. */
  List<Fault> of(Trace trace);
}
