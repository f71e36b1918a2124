package org.groundnote.catalog;

import java.io.Serializable;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.groundnote.core.internal.Statistics;

/** The complete events of each bin of magnitude, and the years in which they were counted. */
final class BinCounts implements Serializable {
  private static final long serialVersionUID = 1;
  final Bins bins;
  final double[] counts;
  final double[] years;

  private BinCounts(Bins bins, double[] counts, double[] years) {
    this.bins = bins;
    this.counts = counts;
    this.years = years;
  }

  /** A bin that straddles classes of completeness counts only the years that they share. */
  static BinCounts of(Catalog catalog, Completeness completeness, double width, double maximum) {
    double least = completeness.minimumMagnitude();
    // A maximum on an edge ends the bin below it.
    int fewest = (int) Math.max(0, Math.ceil((maximum - least - Bins.SLACK) / width));
    Catalog complete = catalog.where(completeness::includes);
    Bins all =
        Bins.upTo(
            least,
            width,
            Math.max(
                maximum,
                DoubleStream.of(complete.values(CatalogEvent::magnitude)).max().orElse(least)));
    double[] years = Statistics.tabulate(all.count(), bin -> completeness.years(all.edge(bin)));
    for (double edge : completeness.magnitudes) {
      int bin = all.indexOf(edge);
      if (bin < years.length) {
        years[bin] = Math.min(years[bin], completeness.years(edge));
      }
    }
    double[] counts = new double[all.count()];
    int used = fewest;
    for (CatalogEvent event : complete.events()) {
      int bin = Math.max(0, all.indexOf(event.magnitude()));
      if (event.year() > completeness.lastYear() - years[bin]) {
        counts[bin]++;
        used = Math.max(used, bin + 1);
      }
    }
    return new BinCounts(
        new Bins(least, width, used), Arrays.copyOf(counts, used), Arrays.copyOf(years, used));
  }

  /** Events a year from each bin up. */
  double[] ratesAbove() {
    return sumsAbove(1);
  }

  /** The Poisson standard errors of those rates. */
  double[] errorsAbove() {
    return DoubleStream.of(sumsAbove(2)).map(Math::sqrt).toArray();
  }

  private double[] sumsAbove(int power) {
    double[] sums = new double[counts.length];
    double sum = 0;
    for (int bin = counts.length - 1; bin >= 0; bin--) {
      sum += counts[bin] / Math.pow(years[bin], power);
      sums[bin] = sum;
    }
    return sums;
  }
}
