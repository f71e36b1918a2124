package org.groundnote.hvsr;

import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Finds the peaks of H/V curves. A peak is a local maximum on the curve's own frequencies. */
final class PeakSearch {
  /** A mean curve that stays below this is flat; SESAME's threshold for a clear peak is 2. */
  static final double LEAST_AMPLITUDE = 1.5;

  /** How far a peak must rise above the higher of the troughs that part it from higher ground. */
  static final double LEAST_PROMINENCE = 1.2;

  /**
   * How far it must rise above that trough and above 1, in standard errors of the mean, so that the
   * scatter of a few windows is no peak.
   */
  private static final double LEAST_STANDARD_ERRORS = 3;

  private PeakSearch() {}

  /** The index of the highest local maximum in the search band, or -1. */
  static int highest(double[] frequenciesHz, double[] values, HvsrSettings settings) {
    return highest(frequenciesHz, values, settings, 0, values.length - 1);
  }

  /** The same from one index to another. */
  static int highest(
      double[] frequenciesHz, double[] values, HvsrSettings settings, int first, int last) {
    int best = -1;
    for (int i = Math.max(1, first); i <= last && i < values.length - 1; i++) {
      if (isMaximum(values, i)
          && settings.searches(frequenciesHz[i])
          && (best < 0 || values[i] > values[best])) {
        best = i;
      }
    }
    return best;
  }

  /** The local maxima that stand out, highest first, given the standard error of each ln value. */
  static List<Integer> distinct(double[] values, IntToDoubleFunction lnError) {
    return IntStream.range(1, values.length - 1)
        .filter(i -> isMaximum(values, i) && values[i] >= LEAST_AMPLITUDE)
        .filter(
            i ->
                lnProminence(values, i)
                    >= Math.max(
                        Math.log(LEAST_PROMINENCE),
                        LEAST_STANDARD_ERRORS * lnError.applyAsDouble(i)))
        .filter(i -> Math.log(values[i]) >= LEAST_STANDARD_ERRORS * lnError.applyAsDouble(i))
        .boxed()
        .sorted(Comparator.comparingDouble(i -> -values[i]))
        .toList();
  }

  private static boolean isMaximum(double[] values, int i) {
    return values[i] > values[i - 1] && values[i] >= values[i + 1];
  }

  private static double lnProminence(double[] values, int peak) {
    double base = 0;
    for (int step = -1; step <= 1; step += 2) {
      double trough = values[peak];
      for (int i = peak + step;
          i >= 0 && i < values.length && values[i] <= values[peak];
          i += step) {
        trough = Math.min(trough, values[i]);
      }
      base = Math.max(base, trough);
    }
    return Math.log(values[peak] / base);
  }
}
