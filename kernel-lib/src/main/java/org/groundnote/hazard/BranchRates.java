package org.groundnote.hazard;

import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.StatUtils;
import org.groundnote.core.internal.Parallel;

/**
 * Statistics over the branches of a tree. They are those of probabilities, given as yearly rates by
 * site and level.
 */
final class BranchRates {
  private BranchRates() {}

  static double[][] mean(double[][][] branchRates, double[] weights, double years) {
    if (branchRates.length == 1) {
      return branchRates[0];
    }
    return across(
        branchRates,
        rates -> {
          // Relative to the least rate, so that a probability of 1 does not hide the rate.
          double least = StatUtils.min(rates);
          double sum = 0;
          for (int b = 0; b < rates.length; b++) {
            sum += weights[b] * Math.expm1((least - rates[b]) * years);
          }
          return least - Math.log1p(Math.max(sum, -1 + 1e-16)) / years;
        });
  }

  static double[][] quantile(
      double[][][] branchRates, double[] weights, double years, double share) {
    return across(
        branchRates,
        rates -> {
          double probability =
              Weights.quantile(
                  DoubleStream.of(rates).map(rate -> -Math.expm1(-rate * years)).toArray(),
                  weights,
                  share);
          return probability < 1 - 1e-9
              ? -Math.log1p(-probability) / years
              : Weights.quantile(rates, weights, share);
        });
  }

  private static double[][] across(double[][][] branchRates, ToDoubleFunction<double[]> statistic) {
    double[][] result = new double[branchRates[0].length][branchRates[0][0].length];
    Parallel.inBlocks(
        "Combining branches",
        result.length,
        256,
        s -> {
          double[] rates = new double[branchRates.length];
          for (int i = 0; i < result[s].length; i++) {
            for (int b = 0; b < rates.length; b++) {
              rates[b] = branchRates[b][s][i];
            }
            result[s][i] = statistic.applyAsDouble(rates);
          }
        });
    return result;
  }
}
