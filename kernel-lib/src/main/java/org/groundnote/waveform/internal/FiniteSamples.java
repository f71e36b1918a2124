package org.groundnote.waveform.internal;

import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.List;
import org.groundnote.core.GroundnoteException;
import org.groundnote.core.internal.Require;
import org.groundnote.core.internal.Times;
import org.groundnote.waveform.Trace;

/** Stops a NaN at the door, before it spreads through a filter or a spectrum. */
public final class FiniteSamples {
  /** Thrown by a hot loop that met a NaN in a trace, for a caller that knows the file's name. */
  public static final class Found extends RuntimeException {
    private static final long serialVersionUID = 1;
    private final Trace trace;

    public Found(Trace trace) {
      this.trace = trace;
    }

    public GroundnoteException in(String source) {
      require(trace, source);
      return Require.error("In %s, the values of %s are too large to add up.", source, trace.id());
    }
  }

  private FiniteSamples() {}

  /** The stretches between the samples that are not finite; the trace itself if all are. */
  public static List<Trace> pieces(Trace trace) {
    DoubleBuffer samples = trace.view();
    var pieces = new ArrayList<Trace>();
    int from = 0;
    for (int i = 0; i <= trace.size(); i++) {
      if (i == trace.size() || !Double.isFinite(samples.get(i))) {
        if (i > from) {
          pieces.add(i - from == trace.size() ? trace : trace.slice(from, i));
        }
        from = i + 1;
      }
    }
    return pieces;
  }

  /** Returns the trace, or names its first bad sample and the {@code source} that it came from. */
  public static Trace require(Trace trace, String source) {
    DoubleBuffer samples = trace.view();
    for (int i = 0; i < trace.size(); i++) {
      if (!Double.isFinite(samples.get(i))) {
        throw Require.error(
            "In %s, %s has the value %s at %s (sample %d). Use cut(...) to take a part without it.",
            source, trace.id(), samples.get(i), Times.text(trace.timeOf(i)), i);
      }
    }
    return trace;
  }
}
