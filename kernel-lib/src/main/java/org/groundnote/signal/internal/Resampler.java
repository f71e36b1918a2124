package org.groundnote.signal.internal;

import org.groundnote.core.internal.Parallel;

/**
 * Changes the sample rate by any ratio, by convolution with a Blackman-Harris windowed sinc. It
 * passes up to 0.8 of the lower Nyquist frequency and stops everything above that Nyquist
 * frequency.
 */
public final class Resampler {
  /**
   * Half the kernel's length, in samples of the lower rate; it sets the width of the transition.
   */
  private static final int HALF_WIDTH = 40;

  private static final double CUTOFF = 0.9;
  private static final int STEPS_PER_SAMPLE = 1024;
  private static final int BLOCK = 1 << 13;
  private static final double[] KERNEL = kernel();

  private Resampler() {}

  /** Fills {@code out} with the signal at {@code ratio} times its rate, from the same instant. */
  public static void resample(double[] samples, double ratio, double[] out) {
    resample(samples, 0, ratio, out);
  }

  /** The same from a position among the samples, which need not be whole. */
  public static void resample(double[] samples, double from, double ratio, double[] out) {
    double scale = Math.min(1, ratio);
    double reach = HALF_WIDTH / scale;
    Parallel.inBlocks(
        "Resampling",
        out.length,
        Math.max(1, (int) (BLOCK * scale)),
        i -> {
          double centre = from + i / ratio;

          double sum = 0;
          double total = 0;
          for (int k = (int) Math.ceil(centre - reach); k <= centre + reach; k++) {
            double position = Math.abs(k - centre) * scale * STEPS_PER_SAMPLE;
            int step = (int) position;
            double weight = KERNEL[step] + (position - step) * (KERNEL[step + 1] - KERNEL[step]);
            sum += weight * Filters.reflected(samples, k);
            total += weight;
          }
          out[i] = sum / total;
        });
  }

  private static double[] kernel() {
    double[] kernel = new double[HALF_WIDTH * STEPS_PER_SAMPLE + 2];
    kernel[0] = 1;
    for (int i = 1; i < kernel.length - 2; i++) {
      double x = Math.PI * i / STEPS_PER_SAMPLE;
      double angle = x / HALF_WIDTH;
      double window =
          0.35875
              + 0.48829 * Math.cos(angle)
              + 0.14128 * Math.cos(2 * angle)
              + 0.01168 * Math.cos(3 * angle);
      kernel[i] = window * Math.sin(CUTOFF * x) / (CUTOFF * x);
    }
    return kernel;
  }
}
