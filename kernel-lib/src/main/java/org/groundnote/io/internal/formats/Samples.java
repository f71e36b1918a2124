package org.groundnote.io.internal.formats;

import org.groundnote.core.internal.Limits;
import org.groundnote.core.internal.Require;
import org.groundnote.core.internal.Text;
import org.groundnote.io.internal.Source;

/** Compares the number of samples that a header claims with what the file holds. */
final class Samples {
  private Samples() {}

  /** How many to read. A file that is cut short gives what it has, with a warning. */
  static int available(Source source, long claimed, long present) {
    Require.that(claimed > 0, "Its header gives " + claimed + " samples.");
    Limits.check("Samples in its header", claimed, Limits.TRACE_SAMPLES);
    Require.that(present > 0, "It ends before its first sample.");
    if (present < claimed) {
      warnOfCut(source, present, claimed);
    }
    return (int) Math.min(claimed, present);
  }

  static void warnOfCut(Source source, long present, long claimed) {
    source.warn(
        Text.format(
            "it is cut short, with %d of the %d samples that its header gives.", present, claimed));
  }
}
