package org.groundnote.hazard;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.groundnote.catalog.Catalog;
import org.groundnote.catalog.CatalogEvent;
import org.groundnote.catalog.Completeness;
import org.groundnote.core.Citation;
import org.groundnote.core.internal.Parallel;
import org.groundnote.core.internal.Require;
import org.groundnote.core.internal.Statistics;
import org.groundnote.geo.Grid;
import org.groundnote.io.internal.PublishedTables;

/**
 * Woo's (1996) kernel method, as in sections 2.4.2 and 6.2.3 of Ullah (2016). It assumes no law of
 * recurrence.
 *
 * <p>The yearly rate of magnitude M in a km² is Σ p K / T over the complete events. T is the years
 * of completeness of an event, and p the probability that its magnitude lies in the bin of M. K = H
 * / (2π (H² + r²)^1.5) is the kernel at r km, and H = c exp(d M) km is the bandwidth of the node.
 * The kernels add up to one only where the nodes share their bandwidth.
 */
public final class Woo {
  private static final Citation WOO =
      new Citation(
          "Woo, G.",
          1996,
          "Kernel estimation methods for seismic hazard area source modeling",
          "Bulletin of the Seismological Society of America 86, 353-362");
  private static final int CELLS_IN_A_BLOCK = 64;

  /**
   * How far a local fit may lie from the regional one at the highest class. A few small events can
   * give a slope that leads to bandwidths larger than the Earth.
   */
  private static final double STRAY_DECADES = 1;

  private Woo() {}

  /** Smooths the complete events of a declustered catalogue, on the grid or off it. */
  public static SmoothedSeismicity compute(
      Catalog mainshocks, Completeness completeness, Grid grid, WooSettings settings) {
    var events = new CountedEvents(mainshocks, completeness, grid);
    double least = completeness.minimumMagnitude();
    var bins =
        new MagnitudeBins(
            least, settings.binWidth, events.checkedMaximum(settings.maximumMagnitude));
    List<WooKernel> kernels = kernels(events, bins, settings);
    double[] magnitudes = Statistics.tabulate(kernels.size(), bins::centre);
    var neighbours = new NearestNeighbours(mainshocks, least, settings.radiusKm);
    List<Bandwidth> bandwidths = bandwidths(events.cells, neighbours, settings);
    RuptureStyle style = events.style();
    var nodes = new SmoothedSeismicity.Node[bandwidths.size()];
    Parallel.inBlocks(
        "Smoothing",
        nodes.length,
        CELLS_IN_A_BLOCK,
        cell -> {
          Bandwidth law = bandwidths.get(cell);
          double[] rates =
              Statistics.tabulate(
                  magnitudes.length,
                  bin -> kernels.get(bin).rate(events.cells, cell, law.km(magnitudes[bin])));
          nodes[cell] =
              new SmoothedSeismicity.Node(
                  Magnitudes.incremental(magnitudes, rates), Double.NaN, law, style);
        });
    return new SmoothedSeismicity(
        "Woo's method, bandwidth " + settings.bandwidthInWords(),
        events,
        List.of(nodes),
        events.onGrid.stream().mapToDouble(e -> 1 / completeness.years(e.magnitude())).sum(),
        neighbours,
        mainshocks
            .provenance()
            .withStep("smoothed by Woo's method")
            .withSettings(settings.inWords())
            .withCitations(WOO, PublishedTables.ULLAH_2016),
        warnings(events, settings));
  }

  private static List<String> warnings(CountedEvents events, WooSettings settings) {
    var warnings = new ArrayList<>(events.warnings());
    events.above(cell -> settings.maximumMagnitude).ifPresent(warnings::add);
    WooSettings usual = WooSettings.defaults();
    if (settings.bandwidth != null && settings.radiusKm != usual.radiusKm) {
      warnings.add("withRadiusKm changes no rate, since withBandwidth replaces the fit.");
    }
    if (settings.epicentreErrorKm != usual.epicentreErrorKm
        && events.complete.stream().allMatch(e -> e.epicentreErrorKm() >= 0)) {
      warnings.add("withEpicentreErrorKm changes nothing, since every event has its own error.");
    }
    if ((settings.earlyMagnitudeError != usual.earlyMagnitudeError
            || settings.lateMagnitudeError != usual.lateMagnitudeError
            || settings.firstLateYear != usual.firstLateYear)
        && events.complete.stream().allMatch(e -> e.magnitudeError() >= 0)) {
      warnings.add("withMagnitudeErrors changes nothing, since every event has its own error.");
    }
    return warnings;
  }

  /** One for each bin, up to the last that an event reaches. */
  private static List<WooKernel> kernels(
      CountedEvents events, MagnitudeBins bins, WooSettings settings) {
    List<List<WooKernel.Event>> byBin =
        Stream.<List<WooKernel.Event>>generate(ArrayList::new).limit(bins.count()).toList();
    int used = 0;
    for (CatalogEvent event : events.complete) {
      Parallel.checkInterrupt();
      double usual =
          event.year() < settings.firstLateYear
              ? settings.earlyMagnitudeError
              : settings.lateMagnitudeError;
      double[] shares = bins.shares(event.magnitude(), known(event.magnitudeError(), usual));
      for (int bin = 0; bin < shares.length; bin++) {
        if (shares[bin] > 0) {
          byBin
              .get(bin)
              .add(
                  new WooKernel.Event(
                      event.epicentre(),
                      known(event.epicentreErrorKm(), settings.epicentreErrorKm),
                      shares[bin] / events.completeness.years(event.magnitude())));
          used = Math.max(used, bin + 1);
        }
      }
    }
    return byBin.stream().limit(used).map(WooKernel::new).toList();
  }

  private static double known(double error, double otherwise) {
    return error >= 0 ? error : otherwise;
  }

  /** A node whose own events give no fit, or a stray one, takes that of the whole catalogue. */
  private static List<Bandwidth> bandwidths(
      GridCells cells, NearestNeighbours neighbours, WooSettings settings) {
    if (settings.bandwidth != null) {
      return Collections.nCopies(cells.size(), settings.bandwidth);
    }
    List<NearestNeighbours.Mean> all = neighbours.everywhere();
    Bandwidth regional =
        NearestNeighbours.fit(all)
            .orElseThrow(
                () ->
                    Require.error(
                        "No bandwidth follows: it takes three classes of magnitude whose events lie"
                            + " ever further apart. Use WooSettings.defaults().withBandwidth."));
    double top = all.get(all.size() - 1).magnitude();
    var laws = new Bandwidth[cells.size()];
    Parallel.inBlocks(
        "Bandwidths",
        laws.length,
        CELLS_IN_A_BLOCK,
        cell ->
            laws[cell] =
                NearestNeighbours.fit(neighbours.around(cells.centres.get(cell)))
                    .filter(
                        law ->
                            Math.abs(Math.log10(law.km(top) / regional.km(top))) <= STRAY_DECADES)
                    .orElse(regional));
    return List.of(laws);
  }
}
