package org.groundnote.catalog;

import java.io.Serializable;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.groundnote.core.GroundnoteException;
import org.groundnote.core.internal.Require;
import org.groundnote.core.internal.Statistics;
import org.groundnote.core.internal.Text;

/**
 * A maximum-likelihood Gutenberg-Richter law.
 *
 * @param rate events a year from the lowest complete magnitude up
 * @param events how many it rests on
 */
record RateFit(double b, double bError, double rate, int events) implements Serializable {
  private static final double LN_10 = Math.log(10);
  private static final double LARGEST_B = 10;

  /** Fewer magnitudes may all be halves by chance. */
  private static final int EVENTS_FOR_COARSE_STEPS = 20;

  /**
   * Weichert (1980): β = b ln 10 solves Σ t m exp(−βm) / Σ t exp(−βm) = mean m over bins observed
   * for t years; 1/var β is N times the variance of m under those weights; and the rate is N Σ
   * exp(−βm) / Σ t exp(−βm). Empty bins count.
   */
  static RateFit weichert(Bins bins, double[] counts, double[] years) {
    double[] above = Statistics.tabulate(bins.count(), i -> i * bins.width());
    double total = DoubleStream.of(counts).sum();
    double mean =
        IntStream.range(0, counts.length).mapToDouble(i -> counts[i] * above[i]).sum() / total;
    UnivariateFunction excess =
        beta -> moment(above, years, beta, 1) / moment(above, years, beta, 0) - mean;
    if (DoubleStream.of(counts).filter(count -> count > 0).count() < 2
        || !(excess.value(0) > 0 && excess.value(LARGEST_B * LN_10) < 0)) {
      throw noSlope((int) total);
    }
    double beta = new BrentSolver(1e-12).solve(200, excess, 0, LARGEST_B * LN_10);
    double exposure = moment(above, years, beta, 0);
    double variance = moment(above, years, beta, 2) / exposure - mean * mean;
    double rate = total * DoubleStream.of(above).map(m -> Math.exp(-beta * m)).sum() / exposure;
    return new RateFit(beta / LN_10, 1 / Math.sqrt(total * variance) / LN_10, rate, (int) total);
  }

  private static double moment(double[] magnitudes, double[] years, double beta, int power) {
    double sum = 0;
    for (int i = 0; i < magnitudes.length; i++) {
      sum += years[i] * Math.pow(magnitudes[i], power) * Math.exp(-beta * magnitudes[i]);
    }
    return sum;
  }

  /** With b known, the rate is the count over the years for which an average event is observed. */
  static RateFit withB(double b, int events, Completeness completeness) {
    double[] edges = completeness.magnitudes;
    double years = 0;
    for (int i = 0; i < edges.length; i++) {
      double beyond = i + 1 < edges.length ? Math.pow(10, -b * (edges[i + 1] - edges[0])) : 0;
      years += completeness.years(edges[i]) * (Math.pow(10, -b * (edges[i] - edges[0])) - beyond);
    }
    return new RateFit(b, 0, events / years, events);
  }

  /**
   * Aki (1965) with Utsu's correction for magnitudes rounded to Δ: b = log10(e) / (mean(M − Mc) +
   * Δ/2), with error b/√N. Mc is the threshold in each event's year (Kijko and Smit 2012).
   */
  static RateFit akiUtsu(Catalog catalog, Completeness completeness) {
    // A threshold holds only once every class above it is complete too.
    int[] years = completeness.firstYears.clone();
    for (int i = years.length - 2; i >= 0; i--) {
      years[i] = Math.max(years[i], years[i + 1]);
    }
    Completeness nested = Completeness.of(completeness.magnitudes, years, completeness.lastYear());
    Catalog complete = catalog.where(nested::includes);
    double[] magnitudes = complete.values(CatalogEvent::magnitude);
    if (DoubleStream.of(magnitudes).distinct().count() < 2) {
      throw noSlope(magnitudes.length);
    }
    double rounding = rounding(magnitudes);
    double sum = 0;
    for (CatalogEvent event : complete.events()) {
      int lowest = 0;
      while (years[lowest] > event.year()) {
        lowest++;
      }
      double threshold = nested.magnitudes[lowest];
      // The least magnitude that passes the threshold stands for half a step below it.
      sum +=
          event.magnitude()
              - (rounding == 0
                  ? threshold
                  : rounding * (Math.ceil(threshold / rounding - Bins.SLACK) - 0.5));
    }
    double b = magnitudes.length / sum / LN_10;
    return new RateFit(
        b,
        b / Math.sqrt(magnitudes.length),
        withB(b, magnitudes.length, nested).rate,
        magnitudes.length);
  }

  /** The step to which nine in ten of the magnitudes are rounded, or 0. */
  static double rounding(double[] magnitudes) {
    return DoubleStream.of(0.5, 0.25, 0.2, 0.1, 0.05, 0.01)
        .filter(step -> step <= 0.1 || magnitudes.length >= EVENTS_FOR_COARSE_STEPS)
        .filter(
            step ->
                DoubleStream.of(magnitudes)
                        .filter(m -> Math.abs(Math.IEEEremainder(m, step)) < Bins.SLACK)
                        .count()
                    >= 0.9 * magnitudes.length)
        .findFirst()
        .orElse(0);
  }

  private static GroundnoteException noSlope(int events) {
    return Require.error(
        "No b follows from %s in the complete years. Widen the selection, or fix b with"
            + " RecurrenceSettings.defaults().withFixedB.",
        Text.count(events, "event"));
  }
}
