package org.groundnote.signal.internal;

import org.groundnote.signal.Detrend;

/** Removes offsets and drifts in place. */
public final class Trends {
  /**
   * The least-squares line, by its value at the middle and its rise from one sample to the next.
   */
  private record Line(double mean, double slope) {}

  private Trends() {}

  /** Removes the trend, and returns the former mean. */
  public static double remove(Detrend detrend, double[] values) {
    Line line = fit(values);
    if (detrend != Detrend.NONE) {
      double slope = detrend == Detrend.LINEAR ? line.slope : 0;
      double position = -(values.length - 1) / 2.0;
      for (int i = 0; i < values.length; i++, position++) {
        values[i] -= line.mean + slope * position;
      }
    }
    return line.mean;
  }

  private static Line fit(double[] values) {
    int length = values.length;
    double sum = 0;
    double moment = 0;
    // Samples are paired about the middle, where the line's slope has no effect on the mean.
    double position = -(length - 1) / 2.0;
    for (int i = 0; i < length / 2; i++, position++) {
      sum += values[i] + values[length - 1 - i];
      moment += position * (values[i] - values[length - 1 - i]);
    }
    return new Line(
        (sum + (length % 2 == 1 ? values[length / 2] : 0)) / length, slope(moment, length));
  }

  /** From the sum of the values times their distances from the middle. */
  static double slope(double moment, int length) {
    return length > 1 ? moment / (length * ((double) length * length - 1) / 12) : 0;
  }
}
