package org.groundnote.array;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.groundnote.core.internal.Parallel;
import org.groundnote.core.internal.Statistics;
import org.groundnote.signal.internal.Bessel;

/**
 * Fits ρ = J₀(2π f r / c) to the coefficients of rings of pairs at one frequency (Aki 1957). A
 * ring's J₀ is the mean over its pairs.
 */
final class BesselFit implements Serializable {
  private static final long serialVersionUID = 1;

  private static final double OUTLIER_SIGMAS = 2;
  private static final int REJECTION_ROUNDS = 3;

  record Pair(int first, int second, double distanceM) implements Serializable {}

  final double[] coefficients;
  final boolean[] used;

  /** The RMS misfit at each trial velocity. */
  final double[] misfits;

  final Estimate estimate;

  BesselFit(
      double frequencyHz,
      List<Coherency> windows,
      List<List<Pair>> rings,
      double[] velocities,
      boolean rejecting) {
    double[][] expected =
        rings.stream()
            .map(ring -> DoubleStream.of(velocities).map(c -> j0(ring, frequencyHz, c)).toArray())
            .toArray(double[][]::new);
    coefficients = coefficients(Coherency.mean(windows), rings);
    used = new boolean[rings.size()];
    Arrays.fill(used, true);
    for (int round = 0; rejecting && round < REJECTION_ROUNDS; round++) {
      double[] trial = misfits(coefficients, expected);
      int best = least(trial);
      IntStream.range(0, used.length)
          .forEach(
              r ->
                  used[r] &=
                      Math.abs(coefficients[r] - expected[r][best])
                          <= OUTLIER_SIGMAS * trial[best] + 1e-9);
    }
    misfits = misfits(coefficients, expected);
    // A fit is clear if it explains half the coefficients' power.
    boolean clear =
        StatUtils.min(misfits)
            < Math.sqrt(0.5)
                * Statistics.rms(
                    IntStream.range(0, used.length)
                        .filter(r -> used[r])
                        .mapToDouble(r -> coefficients[r])
                        .toArray());
    estimate =
        new Estimate(
            frequencyHz,
            velocities[least(misfits)],
            windows.stream()
                .mapToDouble(
                    window -> velocities[least(misfits(coefficients(window, rings), expected))])
                .toArray(),
            clear);
  }

  static double j0(List<Pair> ring, double frequencyHz, double velocity) {
    Parallel.checkInterrupt();
    double sum = 0;
    for (Pair pair : ring) {
      sum += Bessel.j0(2 * Math.PI * frequencyHz * pair.distanceM / velocity);
    }
    return sum / ring.size();
  }

  private static double[] coefficients(Coherency matrix, List<List<Pair>> rings) {
    return Statistics.tabulate(
        rings.size(),
        r -> {
          double sum = 0;
          for (Pair pair : rings.get(r)) {
            sum += matrix.re(pair.first, pair.second);
          }
          return sum / rings.get(r).size();
        });
  }

  private static int least(double[] values) {
    return Statistics.indexOfMax(MathArrays.scale(-1, values));
  }

  private double[] misfits(double[] observed, double[][] expected) {
    Parallel.checkInterrupt();
    double[] sums = new double[expected[0].length];
    int count = 0;
    for (int r = 0; r < used.length; r++) {
      if (used[r]) {
        count++;
        double value = observed[r];
        double[] row = expected[r];
        for (int v = 0; v < sums.length; v++) {
          sums[v] += (value - row[v]) * (value - row[v]);
        }
      }
    }
    for (int v = 0; v < sums.length; v++) {
      sums[v] = Math.sqrt(sums[v] / count);
    }
    return sums;
  }
}
