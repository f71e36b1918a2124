package org.groundnote.array;

import java.io.Serializable;
import org.groundnote.core.internal.Statistics;
import org.groundnote.geo.Position;
import org.groundnote.signal.internal.Fft;

/**
 * Two sensors and their correlation, from the most negative lag on. A wave that passes the first
 * sensor first has a positive lag.
 *
 * @param stack the linear one, or else its phase-weighted form
 */
@SuppressWarnings("ArrayRecordComponent") // private to the package, and never compared
record StationPair(Position first, Position second, double[] linear, double[] stack)
    implements Serializable {
  double distanceM() {
    return first.distanceM(second);
  }

  String name() {
    return first.name() + "-" + second.name();
  }

  /**
   * The complex lines of a correlation padded to a length. Their real parts are its symmetric
   * part's.
   */
  static double[] lines(double[] both, int length) {
    double[] buffer = Fft.buffer(length);
    for (int i = 0; i < both.length; i++) {
      buffer[Math.floorMod(i - both.length / 2, length)] = both[i];
    }
    Fft.forward(buffer, length);
    return buffer;
  }

  /** The mean of both sides, from lag 0 on. */
  static double[] folded(double[] both) {
    int zero = both.length / 2;
    return Statistics.tabulate(zero + 1, i -> (both[zero + i] + both[zero - i]) / 2);
  }
}
