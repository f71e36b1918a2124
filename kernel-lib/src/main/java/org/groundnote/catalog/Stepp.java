package org.groundnote.catalog;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.groundnote.core.Citation;
import org.groundnote.core.Provenance;
import org.groundnote.core.internal.Parallel;
import org.groundnote.core.internal.Require;
import org.groundnote.core.internal.Statistics;
import org.groundnote.core.internal.Text;

/**
 * Stepp's (1972) analysis. The rate of a class over the last T years has the deviation σ = √n / T,
 * which falls as 1/√T while the catalogue is complete, and faster beyond. The conventions are those
 * of OpenQuake's toolkit: n counts from the start of the last year but T.
 *
 * @param sigmas for each class and span, in events a year
 * @param corners the fits in log10 T and log10 σ, for the classes that have enough events
 */
@SuppressWarnings("ArrayRecordComponent") // private to the package, and never compared
record Stepp(Bins bins, double[] spans, double[][] sigmas, Map<Integer, Corner> corners)
    implements Serializable {
  private static final Citation SOURCE =
      new Citation(
          "Stepp, J. C.",
          1972,
          "Analysis of completeness of the earthquake sample in the Puget Sound area and its effect"
              + " on statistical estimates of earthquake hazard",
          "Proceedings of the International Conference on Microzonation, Seattle, 2, 897-910");
  private static final int FEWEST_SPANS = 3;
  private static final int FEW_EVENTS = 10;

  /** Strict, because the corner was chosen where the rates differ most. */
  private static final double SIGNIFICANCE = 0.001;

  static Completeness analyse(Catalog catalog, SteppSettings settings) {
    catalog.requireEvents("to analyse");
    Stepp stepp = of(catalog, settings);
    Require.that(
        !stepp.corners.isEmpty(),
        "The catalogue spans too few steps of "
            + Text.count(settings.stepYears, "year")
            + " for Stepp's analysis. Shorten them with withStepYears, or type the years with"
            + " Completeness.of.");
    int[] years = new int[stepp.bins.count()];
    int lowest = Collections.min(stepp.corners.keySet());
    for (int bin = lowest; bin < years.length; bin++) {
      Corner corner = stepp.corners.get(bin);
      // The longest span may reach past the first event, into years that nobody observed.
      int own =
          corner == null
              ? years[bin - 1]
              : Math.max(
                  catalog.events().get(0).year(),
                  (int) Math.floor(catalog.lastYear() - Math.pow(10, corner.at()) + 1e-9));
      years[bin] = settings.locked && bin > lowest ? Math.min(own, years[bin - 1]) : own;
    }
    Arrays.fill(years, 0, lowest, years[lowest]);
    // A catalogue cut at 4.3 is not complete from 4.0.
    double[] edges = stepp.bins.lowerEdges();
    edges[0] =
        Math.max(edges[0], Bins.covering(catalog.values(CatalogEvent::magnitude), 0.1).edge(0));
    var found =
        new Completeness(edges, years, catalog.lastYear(), null, Provenance.empty(), List.of());
    List<String> warnings = stepp.warnings(catalog, years);
    Coverage.ofMagnitudes(catalog, found).ifPresent(warnings::add);
    return new Completeness(
        edges,
        years,
        catalog.lastYear(),
        stepp,
        catalog
            .provenance()
            .withStep("Stepp's analysis")
            .withSettings(settings.inWords())
            .withCitations(SOURCE),
        warnings);
  }

  private static Stepp of(Catalog catalog, SteppSettings settings) {
    int step = settings.stepYears;
    int last = catalog.lastYear();
    Bins bins = Bins.covering(catalog.values(CatalogEvent::magnitude), settings.binWidth);
    int count = (last - catalog.events().get(0).year() + step - 1) / step;
    double[] spans = Statistics.tabulate(count, i -> (i + 1.0) * step);
    double[][] sigmas = new double[bins.count()][count];
    for (CatalogEvent event : catalog.events()) {
      int first = (int) Math.max(0, Math.floor((last - event.decimalYear()) / step));
      if (first < count) {
        sigmas[bins.indexOf(event.magnitude())][first]++;
      }
    }
    var corners = new TreeMap<Integer, Corner>();
    for (int bin = 0; bin < bins.count(); bin++) {
      Parallel.checkInterrupt();
      double[] sigma = sigmas[bin];
      Arrays.parallelPrefix(sigma, Double::sum);
      Arrays.setAll(sigma, i -> Math.sqrt(sigma[i]) / spans[i]);
      int[] used = IntStream.range(0, count).filter(i -> sigma[i] > 0).toArray();
      if (used.length >= FEWEST_SPANS) {
        double[] x = IntStream.of(used).mapToDouble(i -> Math.log10(spans[i])).toArray();
        double[] y = IntStream.of(used).mapToDouble(i -> Math.log10(sigma[i])).toArray();
        Corner corner = Corner.fit(x, y);
        corners.put(
            bin,
            isChance(catalog, bins, bin, Math.pow(10, corner.at()))
                ? Corner.straight(x, y)
                : corner);
      }
    }
    return new Stepp(bins, spans, sigmas, corners);
  }

  /**
   * Least squares finds a corner even in a class that is complete throughout. It is put down to
   * chance if the older rate is at least half the recent one, and a binomial test cannot tell them
   * apart.
   */
  private static boolean isChance(Catalog catalog, Bins bins, int bin, double span) {
    Catalog all = catalog.where(event -> bins.indexOf(event.magnitude()) == bin);
    int recent = all.where(event -> event.decimalYear() > catalog.lastYear() - span).size();
    double share = (span + 1) / (catalog.lastYear() + 1.0 - catalog.events().get(0).year());
    return share < 1
        && (all.size() - recent) / (1 - share) >= 0.5 * recent / share
        && 1 - new BinomialDistribution(null, all.size(), share).cumulativeProbability(recent - 1)
            > SIGNIFICANCE;
  }

  private List<String> warnings(Catalog catalog, int[] years) {
    int[] counts = new int[bins.count()];
    for (CatalogEvent event : catalog.events()) {
      int bin = bins.indexOf(event.magnitude());
      counts[bin] += event.year() >= years[bin] ? 1 : 0;
    }
    List<String> thin =
        IntStream.range(0, counts.length)
            .filter(bin -> counts[bin] < FEW_EVENTS)
            .mapToObj(bin -> Text.number(bins.edge(bin)))
            .toList();
    List<String> warnings = catalog.warningsForStatistics();
    if (!thin.isEmpty()) {
      warnings.add(
          "The years for magnitude "
              + Text.list(thin, 8)
              + " rest on fewer than "
              + FEW_EVENTS
              + " events, or are those of the class below.");
    }
    List<String> unsettled =
        corners.keySet().stream()
            .filter(bin -> counts[bin] >= FEW_EVENTS && years[bin] >= catalog.lastYear() - spans[0])
            .map(bin -> Text.number(bins.edge(bin)))
            .toList();
    if (!unsettled.isEmpty()) {
      warnings.add(
          "The years for magnitude "
              + Text.list(unsettled, 8)
              + " lie on the shortest span that was tried, so no steady rate was seen. Try a"
              + " smaller withStepYears.");
    }
    return warnings;
  }
}
