package org.groundnote.hazard;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.stream.DoubleStream;
import org.groundnote.catalog.Catalog;
import org.groundnote.catalog.CatalogEvent;
import org.groundnote.catalog.Completeness;
import org.groundnote.catalog.Recurrence;
import org.groundnote.catalog.RecurrenceSettings;
import org.groundnote.core.Citation;
import org.groundnote.core.GroundnoteException;
import org.groundnote.core.Provenance;
import org.groundnote.core.internal.Require;
import org.groundnote.core.internal.Statistics;
import org.groundnote.core.internal.Text;
import org.groundnote.geo.Grid;
import org.groundnote.io.internal.PublishedTables;

/**
 * Smoothed seismicity after Frankel (1995), as in sections 2.4.1, 6.2.1 and 6.2.2 of Ullah (2016).
 *
 * <p>A cell with n complete events has n / T a year from the lowest complete magnitude up, where T
 * is the mean of the years of completeness under the cell's Gutenberg-Richter law (Weichert 1980).
 * These rates are smoothed by the kernel exp(−r²/c²), with r and c in km, and then shared among
 * magnitudes by the truncated law.
 */
public final class Frankel {
  private static final Citation FRANKEL =
      new Citation(
          "Frankel, A.",
          1995,
          "Mapping seismic hazard in the central and eastern United States",
          "Seismological Research Letters 66(4), 8-21");
  private static final int FEW_EVENTS = 50;
  private static final double NOTABLE_SHARE = 0.01;

  /** What a cell does not take from its count. */
  private record Law(double b, double maximum, RuptureStyle style) {}

  private Frankel() {}

  /** Smooths the complete events of a declustered catalogue that lie on the grid. */
  public static SmoothedSeismicity compute(
      Catalog mainshocks, Completeness completeness, Grid grid, FrankelSettings settings) {
    var events = new CountedEvents(mainshocks, completeness, grid);
    GridCells cells = events.cells;
    List<Law> laws = laws(events, settings);
    var rateOfOne = new HashMap<Double, Double>();
    double least = completeness.minimumMagnitude();
    double[] observed =
        Statistics.tabulate(
            cells.size(),
            cell ->
                events.counts[cell]
                    * rateOfOne.computeIfAbsent(
                        laws.get(cell).b,
                        b -> events.withB(b).rateAbove(least) / events.complete.size()));
    double[] widths =
        settings.adaptive
            ? GaussianSmoothing.bandwidthsKm(cells, events.onGrid, settings.bandwidthKm)
            : Statistics.tabulate(cells.size(), cell -> settings.bandwidthKm);
    double[] rates =
        settings.adaptive
            ? GaussianSmoothing.adaptive(cells, observed, widths)
            : GaussianSmoothing.fixed(cells, observed, settings.bandwidthKm);
    var nodes = new ArrayList<SmoothedSeismicity.Node>();
    for (int cell = 0; cell < rates.length; cell++) {
      Law law = laws.get(cell);
      double a =
          Math.log10(
              rates[cell] / (Math.pow(10, -law.b * least) - Math.pow(10, -law.b * law.maximum)));
      nodes.add(
          new SmoothedSeismicity.Node(
              rates[cell] > 0 ? Magnitudes.gutenbergRichter(a, law.b, least, law.maximum) : null,
              law.b,
              new Bandwidth(widths[cell], 0),
              law.style));
    }
    double total = DoubleStream.of(observed).sum();
    return new SmoothedSeismicity(
        "Frankel's method, bandwidth " + settings.inWords().get("bandwidth"),
        events,
        nodes,
        total,
        null,
        provenance(mainshocks, settings),
        warnings(events, settings, laws, DoubleStream.of(rates).sum() / total));
  }

  private static List<Law> laws(CountedEvents events, FrankelSettings settings) {
    if (settings.zones == null) {
      double largest =
          events.catalog.events().stream().mapToDouble(CatalogEvent::magnitude).max().orElseThrow();
      var law =
          new Law(
              Double.isNaN(settings.b) ? fittedB(events) : settings.b,
              events.checkedMaximum(
                  given(
                      settings.maximumMagnitude,
                      Math.max(largest, events.completeness.minimumMagnitude() + 0.5))),
              events.style());
      return events.cells.centres.stream().map(centre -> law).toList();
    }
    return events.cells.centres.stream()
        .map(new Regions(settings.zones)::at)
        .map(
            zone ->
                new Law(
                    given(settings.b, zone.magnitudes().b),
                    events.checkedMaximum(
                        given(settings.maximumMagnitude, zone.magnitudes().maximum())),
                    zone.style))
        .toList();
  }

  private static double given(double value, double otherwise) {
    return Double.isNaN(value) ? otherwise : value;
  }

  private static double fittedB(CountedEvents events) {
    try {
      return Recurrence.of(events.catalog, events.completeness, RecurrenceSettings.defaults()).b();
    } catch (GroundnoteException noSlope) {
      throw Require.error(
          "No b follows from %s. Give one with FrankelSettings.defaults().withB.",
          Text.count(events.complete.size(), "complete event"));
    }
  }

  private static Provenance provenance(Catalog mainshocks, FrankelSettings settings) {
    Provenance own = mainshocks.provenance();
    return (settings.zones == null
            ? own
            : own.and(settings.zones.provenance()).withDataKind(own.dataKind()))
        .withStep("smoothed by Frankel's method")
        .withSettings(settings.inWords())
        .withCitations(FRANKEL, PublishedTables.ULLAH_2016);
  }

  private static List<String> warnings(
      CountedEvents events, FrankelSettings settings, List<Law> laws, double keptShare) {
    var warnings = new ArrayList<>(events.warnings());
    events.above(cell -> laws.get(cell).maximum).ifPresent(warnings::add);
    if (settings.bandwidthKm < events.cells.heightKm / 2) {
      warnings.add(
          Text.format(
              "A bandwidth of %s km hardly smooths cells of %s km. Choose a finer grid.",
              Text.number(settings.bandwidthKm), Text.number(events.cells.heightKm)));
    }
    int count = events.complete.size();
    if (settings.zones == null && Double.isNaN(settings.b) && count < FEW_EVENTS) {
      warnings.add("b rests on only " + Text.count(count, "event") + ". Consider withB.");
    }
    int outside = count - events.onGrid.size();
    if (outside > NOTABLE_SHARE * count) {
      warnings.add("The grid leaves out " + outside + " of " + count + " complete events.");
    }
    if (Math.abs(keptShare - 1) > NOTABLE_SHARE) {
      warnings.add(
          Text.format(
              "Events near the grid's edge change the total rate by %+.0f %%. Widen the grid.",
              100 * (keptShare - 1)));
    }
    return warnings;
  }
}
