package org.groundnote.signal.internal;

import org.groundnote.signal.Detrend;

/** Removes offsets and drifts in place. */
public final class Trends {
  /**
   * The least-squares line, by its value at the middle and its rise from one sample to the next.
   */
  record Line(double mean, double slope) {}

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

  /** The distance of each sample from the middle. */
  static double[] positions(int length) {
    double[] positions = new double[length];
    for (int i = 0; i < length; i++) {
      positions[i] = i - (length - 1) / 2.0;
    }
    return positions;
  }

  static Line fit(double[] values) {
    int length = values.length;
    int quarter = length / 4;
    double sum = 0;
    double moment = 0;
    // Samples are taken four at a time, at ±position and ±(position + quarter) from the middle, so
    // that an offset cancels in the moment and few additions wait on each other.
    double position = -(length - 1) / 2.0;
    for (int i = 0; i < quarter; i++, position++) {
      double first = values[i];
      double last = values[length - 1 - i];
      double second = values[quarter + i];
      double third = values[length - 1 - quarter - i];
      sum += (first + last) + (second + third);
      moment += position * (first - last) + (position + quarter) * (second - third);
    }
    for (int i = 2 * quarter; i < length - 2 * quarter; i++) {
      sum += values[i];
      moment += (i - (length - 1) / 2.0) * values[i];
    }
    double spread = length * ((double) length * length - 1) / 12;
    return new Line(sum / length, length > 1 ? moment / spread : 0);
  }
}
