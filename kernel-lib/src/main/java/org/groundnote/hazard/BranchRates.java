package org.groundnote.hazard;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.groundnote.core.internal.Parallel;

/** Statistics over the branches of a tree, as yearly rates by site and level. */
final class BranchRates {
  private BranchRates() {}

  /** The rate that has the weighted mean of the branches' probabilities. */
  static double[][] mean(double[][][] branchRates, HazardResult.Job job) {
    return branchRates.length == 1
        ? branchRates[0]
        : ofMeanProbability(branchRates, job.weights(), job.settings().years);
  }

  static double[][] meanRate(double[][][] branchRates, double[] weights) {
    return across(
        branchRates,
        rates -> {
          double sum = 0;
          for (int b = 0; b < rates.length; b++) {
            sum += weights[b] * rates[b];
          }
          return sum;
        });
  }

  private static double[][] ofMeanProbability(
      double[][][] branchRates, double[] weights, double years) {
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

  /** Interpolated in probability. Branches that repeat one another count as one. */
  static double[][] quantile(double[][][] branchRates, HazardResult.Job job, double share) {
    double years = job.settings().years;
    List<LogicTree.Branch> branches = job.branches();
    double[] weights = new double[branches.size()];
    for (LogicTree.Branch branch : branches) {
      weights[
              IntStream.range(0, weights.length)
                  .filter(b -> branches.get(b).repeats(branch))
                  .findFirst()
                  .orElseThrow()] +=
          branch.weight();
    }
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
