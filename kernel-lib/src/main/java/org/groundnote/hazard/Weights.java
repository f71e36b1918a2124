package org.groundnote.hazard;

import java.util.Comparator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.groundnote.core.internal.Require;
import org.groundnote.core.internal.Statistics;
import org.groundnote.core.internal.Text;

/** Shares that must add up to one. */
final class Weights {
  private Weights() {}

  /** A sum within 0.1 %, as of thirds typed with three digits, is made exact. */
  static double[] of(String what, double[] weights) {
    DoubleStream.of(weights).forEach(weight -> Require.between("A weight", weight, 0, 1));
    double sum = DoubleStream.of(weights).sum();
    Require.that(
        Math.abs(sum - 1) <= 1.001e-3,
        "The weights of the "
            + what
            + " add up to "
            + Text.number(sum)
            + ", and must add up to 1.");
    return DoubleStream.of(weights).map(weight -> weight / sum).toArray();
  }

  /** The least value at which the cumulative weight reaches the share. */
  static double reaching(double[] values, double[] weights, double share) {
    return DoubleStream.of(values)
        .filter(
            value ->
                IntStream.range(0, values.length)
                        .filter(i -> values[i] <= value)
                        .mapToDouble(i -> weights[i])
                        .sum()
                    >= share - 1e-9)
        .min()
        .orElseThrow();
  }

  /** Interpolates linearly in the cumulative weight, as OpenQuake does. */
  static double quantile(double[] values, double[] weights, double share) {
    double below = 0;
    double previous = Double.NaN;
    for (int i :
        Statistics.indices(values.length).stream()
            .sorted(
                Comparator.<Integer>comparingDouble(i -> values[i])
                    .thenComparingDouble(i -> weights[i]))
            .toList()) {
      if (weights[i] > 0) {
        if (below + weights[i] >= share) {
          return below == 0
              ? values[i]
              : previous + (values[i] - previous) * (share - below) / weights[i];
        }
        below += weights[i];
        previous = values[i];
      }
    }
    return previous;
  }
}
