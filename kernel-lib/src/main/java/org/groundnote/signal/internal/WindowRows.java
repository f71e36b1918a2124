package org.groundnote.signal.internal;

import java.nio.DoubleBuffer;
import java.util.Arrays;
import org.groundnote.core.internal.Statistics;
import org.groundnote.signal.Detrend;

/**
 * A window that is detrended and tapered in the rows that {@link FourStep} works on. Its trend is
 * that of {@link Trends}, but summed down the columns, which takes vector instructions.
 */
final class WindowRows {
  private static final int USUAL_WIDTH = 128;

  private final int length;
  private final int width;
  private final Detrend detrend;
  private final double[][] samples;

  /** It is zero past the window's end. */
  private final double[][] taper;

  private final double[] ramp;
  private final double[] sums;
  private final double[] moments;

  WindowRows(double[] taper, Detrend detrend) {
    this(
        taper,
        detrend,
        Rows.matrix((taper.length + USUAL_WIDTH - 1) / USUAL_WIDTH, USUAL_WIDTH),
        USUAL_WIDTH);
  }

  WindowRows(double[] weights, Detrend detrend, double[][] samples, int width) {
    length = weights.length;
    this.width = width;
    this.detrend = detrend;
    this.samples = samples;
    taper = Rows.matrix(samples.length, width);
    for (int row = 0; row < samples.length; row++) {
      System.arraycopy(weights, row * width, taper[row], 0, held(row));
    }
    ramp = Statistics.tabulate(width, column -> column);
    sums = new double[width];
    moments = new double[width];
  }

  int rows() {
    return samples.length;
  }

  /** Takes the window at an offset. It is false if a sample is not finite. */
  boolean load(DoubleBuffer signal, int offset) {
    Arrays.fill(sums, 0);
    Arrays.fill(moments, 0);
    // Sums are taken from the first sample, so that a large offset costs no digits.
    double level = signal.get(offset);
    for (int row = 0; row < samples.length; row++) {
      signal.get(offset + row * width, samples[row], 0, held(row));
      Arrays.fill(samples[row], held(row), width, level);
      accumulate(samples[row], level, position(row), sums, moments);
    }
    double sum = 0;
    double moment = 0;
    for (int column = 0; column < width; column++) {
      sum += sums[column];
      moment += moments[column] + column * sums[column];
    }
    double mean = detrend == Detrend.NONE ? 0 : level + sum / length;
    double slope = detrend == Detrend.LINEAR ? Trends.slope(moment, length) : 0;
    for (int row = 0; row < samples.length; row++) {
      removeAndTaper(samples[row], mean + slope * position(row), slope, ramp, taper[row]);
    }
    return Double.isFinite(sum);
  }

  /** Copies the window to the start of an array, and clears the rest. */
  void copyPadded(double[] out) {
    for (int row = 0; row < samples.length; row++) {
      System.arraycopy(samples[row], 0, out, row * width, held(row));
    }
    Arrays.fill(out, length, out.length, 0);
  }

  private int held(int row) {
    return Math.min(width, length - row * width);
  }

  /** Of a row's first sample, from the window's middle. */
  private double position(int row) {
    return row * width - (length - 1) / 2.0;
  }

  private static void accumulate(
      double[] row, double level, double position, double[] sums, double[] moments) {
    for (int i = 0; i < sums.length; i++) {
      double value = row[i] - level;
      sums[i] += value;
      moments[i] += value * position;
    }
  }

  private static void removeAndTaper(
      double[] row, double start, double slope, double[] ramp, double[] taper) {
    for (int i = 0; i < ramp.length; i++) {
      row[i] = (row[i] - start - slope * ramp[i]) * taper[i];
    }
  }
}
