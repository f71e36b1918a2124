package org.groundnote.hazard;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.groundnote.core.Quantity;
import org.groundnote.core.internal.Require;
import org.groundnote.geo.Grid;
import org.groundnote.geo.GridMap;
import org.groundnote.geo.PointValues;
import org.groundnote.geo.Sites;
import org.groundnote.plot.Axis;
import org.groundnote.plot.Figure;
import org.groundnote.plot.Palette;
import org.groundnote.plot.Style;
import org.groundnote.plot.internal.Bars;

/** The figures of a hazard result. */
final class HazardFigures {
  static final int MOST_CURVES = 8;
  private static final double LEAST_SHOWN = 1e-4;

  private HazardFigures() {}

  static GridMap onGrid(Sites sites, PointValues values) {
    if (sites instanceof Grid grid) {
      return grid.map(values.quantity(), values.values())
          .withProvenance(values.provenance(), values.warnings());
    }
    throw Require.error(
        "A map needs a Grid of sites. For other sites use values(...), and interpolate them if you"
            + " wish.");
  }

  /** Level bars, from the top down. A name without a value has none. */
  static Figure bars(String noun, List<String> names, String label, double[] values) {
    double most = DoubleStream.of(values).filter(Double::isFinite).max().orElse(1);
    Figure chart =
        Figure.of(
            Axis.linear(label).withRange(0, 1.08 * most),
            Axis.named(noun, names.toArray(String[]::new)).reversed());
    for (int i = 0; i < values.length; i++) {
      chart = values[i] > 0 ? Bars.add(chart, 0, values[i], i - 0.35, i + 0.35) : chart;
    }
    return chart;
  }

  static Figure of(HazardResult result) {
    Measure first = result.firstMeasure();
    if (result.places.size() > MOST_CURVES) {
      return (result.sites instanceof Grid
              ? result.map(first, 0.1).plot()
              : result.values(first, 0.1).plot())
          .withTitle("10 % in " + result.years());
    }
    Figure curves = curves(result, first);
    List<HazardResult> spectral =
        IntStream.range(0, result.places.size())
            .mapToObj(s -> result.only(s, result.places.get(s).name()))
            .filter(
                site ->
                    site.measures().stream()
                            .filter(
                                m -> m.periodSeconds() > 0 && !Double.isNaN(site.rates(0, m)[0]))
                            .count()
                        > 2)
            .filter(
                site ->
                    site.measures().stream()
                        .allMatch(
                            m ->
                                Double.isNaN(site.rates(0, m)[0])
                                    || Crossing.of(
                                                m,
                                                site.levels(m),
                                                site.rates(0, m),
                                                site.rateOf(0.1))
                                            .step()
                                        >= 0))
            .toList();
    if (spectral.isEmpty()) {
      return curves;
    }
    Figure spectra =
        Figure.of(Axis.of(Quantity.PERIOD), Axis.linear("Spectral acceleration (g)").from(0));
    for (HazardResult site : spectral) {
      spectra =
          spectra.curve(
              site.spectrum(0.1),
              Style.plain().withColor(Palette.color(result.places.indexOf(site.places.get(0)))));
    }
    return Figure.panels(2, curves, spectra.withoutLegend().withTitle("10 % in " + result.years()))
        .withOneLegend()
        .withSize(760, 390)
        .withDataKind(result.provenance().dataKind());
  }

  private static Figure curves(HazardResult result, Measure measure) {
    double[] levels = result.levels(measure);
    double years = result.job.settings().years;
    double floor = LEAST_SHOWN * Math.min(1, years / 50);
    Figure chart =
        Figure.of(Axis.of(measure.quantity()), Axis.log("Probability in " + result.years()));
    boolean withBranches = result.places.size() == 1 && result.job.branches().size() > 1;
    int last = 1;
    double highest = floor;
    for (int b = 0; withBranches && b < result.job.branches().size(); b++) {
      chart =
          chart.line(
              levels,
              probabilities(result.branch(b), 0, measure),
              Style.labelled("Branches").withColor(Palette.GREY).withWidth(0.8));
    }
    for (int s = 0; s < result.places.size(); s++) {
      double[] y = probabilities(result, s, measure);
      last =
          Math.max(
              last,
              (int)
                  Math.min(levels.length - 1, DoubleStream.of(y).filter(p -> p >= floor).count()));
      highest = y[0] > highest ? y[0] : highest;
      chart =
          chart.line(
              levels,
              y,
              Style.labelled(
                      withBranches
                          ? result.statistic().isEmpty() ? "Mean" : result.statistic()
                          : result.places.get(s).name())
                  .withColor(Palette.color(s))
                  .withWidth(2.2));
    }
    if (withBranches && result.statistic().isEmpty()) {
      for (double share : new double[] {0.16, 0.84}) {
        chart =
            chart.line(
                levels,
                probabilities(result.quantile(share), 0, measure),
                Style.labelled("16 and 84 % quantiles").withColor(Palette.VERMILION).dashed());
      }
    }
    double from =
        measure.quantity().logarithmic()
            ? Math.max(levels[0], levels[last] / 1000)
            : Math.max(levels[0], levels[last] - 7);
    return chart
        .horizontalLine(
            -Math.expm1(-years / 475),
            Style.labelled("475 and 2,475 years").withColor(Palette.BLACK).withWidth(0.8).dashed())
        .horizontalLine(
            -Math.expm1(-years / 2475),
            Style.labelled("475 and 2,475 years").withColor(Palette.BLACK).withWidth(0.8).dashed())
        .withXRange(from, levels[last])
        .withYRange(floor, Math.max(100 * floor, 1.5 * highest))
        .withDataKind(result.provenance().dataKind());
  }

  private static double[] probabilities(HazardResult result, int site, Measure measure) {
    return DoubleStream.of(result.rates(site, measure))
        .map(rate -> rate > 0 ? -Math.expm1(-rate * result.job.settings().years) : Double.NaN)
        .toArray();
  }
}
