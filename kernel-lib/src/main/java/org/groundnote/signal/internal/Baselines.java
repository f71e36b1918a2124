package org.groundnote.signal.internal;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.groundnote.core.internal.Statistics;
import org.groundnote.signal.Detrend;
import org.groundnote.signal.Taper;

/** Tells a sensor's offset and an integral's drift from the motion of the ground. */
public final class Baselines {
  /** How far the level of each half may lie from an offset, as a share of it. */
  private static final double AGREEMENT = 1.0 / 3;

  /** With fewer, the signal is a pulse or a step, whose mean is part of it. */
  private static final int FEWEST_CROSSINGS = 10;

  private static final int STRETCHES = 10;

  private Baselines() {}

  /**
   * The mean, if the signal swings about it throughout; else zero. The first, middle and last half
   * must each lie on it within a third, and the quietest tenth must not lie clearly off it. The
   * mean of a pulse, or of shaking that was cut off, fails this.
   */
  public static double clearOffset(double[] samples) {
    double mean = StatUtils.mean(samples);
    if (samples.length < 4 * STRETCHES || crossings(samples, mean) < FEWEST_CROSSINGS) {
      return 0;
    }
    if (DoubleStream.of(levelsOfHalves(samples))
        .anyMatch(level -> Math.abs(level - mean) >= AGREEMENT * Math.abs(mean))) {
      return 0;
    }
    int length = samples.length / STRETCHES;
    double[] scatter =
        Statistics.tabulate(
            STRETCHES, i -> Math.sqrt(StatUtils.variance(samples, i * length, length)));
    int quietest = Statistics.indexOfMax(MathArrays.scale(-1, scatter));
    double away = Math.abs(StatUtils.mean(samples, quietest * length, length) - mean);
    return away > Math.abs(mean) / 2 + scatter[quietest] ? 0 : mean;
  }

  /** The mean under a Hann bell, where shaking averages out far better than between hard edges. */
  static double level(double[] samples) {
    double[] bell = Taper.hann().weights(samples.length);
    return samples.length < 3
        ? StatUtils.mean(samples)
        : MathArrays.linearCombination(samples, bell) / StatUtils.sum(bell);
  }

  /** The {@link #level} of the first, the middle and the last half. */
  public static double[] levelsOfHalves(double[] samples) {
    int half = (samples.length + 1) / 2;
    return Statistics.tabulate(
        3,
        part -> {
          int from = part * (samples.length - half) / 2;
          return level(Arrays.copyOfRange(samples, from, from + half));
        });
  }

  private static int crossings(double[] samples, double level) {
    int count = 0;
    for (int i = 1; i < samples.length; i++) {
      count += (samples[i - 1] < level) == (samples[i] < level) ? 0 : 1;
    }
    return count;
  }

  /**
   * Whether a velocity's line reaches 10 % of its peak. In 85 processed records it stays within 2
   * %.
   */
  public static boolean velocityDrifts(double[] velocity) {
    return lineReaches(0.1, velocity);
  }

  /**
   * The same for a displacement and 30 %, since its longer periods tilt the line more; or whether
   * it bows, with the level of a half at 15 % of the peak. Processed records reach 23 and 11 %.
   * Swings cancel far better over the whole record, so there a level of 5 % is a drift.
   */
  public static boolean displacementDrifts(double[] displacement) {
    double peak = Statistics.peak(displacement);
    return lineReaches(0.3, displacement)
        || Statistics.peak(levelsOfHalves(displacement)) > 0.15 * peak
        || Math.abs(level(displacement)) > 0.05 * peak;
  }

  private static boolean lineReaches(double share, double[] integral) {
    double[] rest = integral.clone();
    Trends.remove(Detrend.LINEAR, rest);
    int last = rest.length - 1;
    return Math.max(Math.abs(integral[0] - rest[0]), Math.abs(integral[last] - rest[last]))
        > share * Statistics.peak(integral);
  }

  /** The running integral by trapezoids, from zero. */
  public static double[] integral(double[] values, double rateHz) {
    double[] sums = new double[values.length];
    for (int i = 1; i < sums.length; i++) {
      sums[i] = sums[i - 1] + (values[i - 1] + values[i]) / 2 / rateHz;
    }
    return sums;
  }
}
