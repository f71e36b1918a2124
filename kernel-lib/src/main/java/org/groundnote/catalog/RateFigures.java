package org.groundnote.catalog;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.groundnote.core.internal.Statistics;
import org.groundnote.core.internal.Text;
import org.groundnote.plot.Axis;
import org.groundnote.plot.Figure;
import org.groundnote.plot.Palette;
import org.groundnote.plot.Style;

/** The figures of completeness and recurrence. */
final class RateFigures {
  private static final Style STEPS =
      Style.labelled("Limit of completeness").withColor(Palette.VERMILION).withWidth(2.2);

  private RateFigures() {}

  static Figure stepp(Completeness completeness, Stepp stepp) {
    Figure figure =
        Figure.of(
            Axis.log("Span T before " + completeness.lastYear() + " (years)"),
            Axis.log("Standard deviation of the rate (1/year)"));
    double[] spans = stepp.spans();
    int drawn = 0;
    for (Map.Entry<Integer, Corner> fit : stepp.corners().entrySet()) {
      int bin = fit.getKey();
      Corner corner = fit.getValue();
      double[] sigmas = stepp.sigmas()[bin];
      int[] shown = thinned(sigmas);
      Style style = Style.plain().withColor(Palette.color(drawn % 6));
      Style.Marker marker =
          List.of(Style.Marker.CIRCLE, Style.Marker.TRIANGLE, Style.Marker.DIAMOND)
              .get(drawn++ / 6 % 3);
      double[] knots = {spans[shown[0]], Math.pow(10, corner.at()), spans[spans.length - 1]};
      figure =
          figure
              .line(
                  knots,
                  DoubleStream.of(knots)
                      .map(span -> Math.pow(10, corner.value(Math.log10(span))))
                      .toArray(),
                  style.withWidth(1))
              .points(
                  IntStream.of(shown).mapToDouble(i -> spans[i]).toArray(),
                  IntStream.of(shown).mapToDouble(i -> sigmas[i]).toArray(),
                  style
                      .withMarker(marker, 5)
                      .withLabel(
                          "M "
                              + Text.number(stepp.bins().edge(bin))
                              + "–"
                              + Text.number(stepp.bins().edge(bin + 1))));
    }
    Collection<Corner> corners = stepp.corners().values();
    figure =
        figure.points(
            corners.stream().mapToDouble(corner -> Math.pow(10, corner.at())).toArray(),
            corners.stream().mapToDouble(corner -> Math.pow(10, corner.level())).toArray(),
            Style.labelled("Leaves 1/√T")
                .withColor(Palette.BLACK)
                .withMarker(Style.Marker.SQUARE, 7));
    return CatalogFigures.titled(figure, "Stepp's analysis", completeness);
  }

  /** The spans with events, kept far enough apart for their markers on a logarithmic axis. */
  private static int[] thinned(double[] sigmas) {
    IntStream.Builder shown = IntStream.builder();
    double next = 0;
    for (int i = 0; i < sigmas.length; i++) {
      if (sigmas[i] > 0 && i + 1 >= next) {
        shown.add(i);
        next = 1.1 * (i + 1);
      }
    }
    return shown.build().toArray();
  }

  static Figure steps(Completeness completeness) {
    return CatalogFigures.titled(
        withSteps(CatalogFigures.timeChart("Magnitude"), completeness, Double.NEGATIVE_INFINITY),
        "Completeness",
        completeness);
  }

  /**
   * Shows half as much again as the longest complete time; older events would squeeze the steps.
   */
  static Figure steps(Completeness completeness, Catalog catalog) {
    catalog.requireEvents("to draw");
    int end = completeness.lastYear() + 1;
    int earliest = IntStream.of(completeness.firstYears).min().orElseThrow();
    double from =
        Math.max(
            Math.min(earliest, catalog.events().get(0).year()) - 0.02 * (end - earliest),
            end - 1.5 * (end - earliest));
    Catalog complete = catalog.where(completeness::includes);
    Catalog rest = catalog.where(event -> !completeness.includes(event));
    Figure figure =
        CatalogFigures.overTime(
            CatalogFigures.timeChart(catalog.magnitudeLabel()),
            rest,
            CatalogFigures.dots("Incomplete", Palette.GREY, catalog.size()));
    figure =
        CatalogFigures.overTime(
            figure, complete, CatalogFigures.dots("Complete", Palette.BLUE, catalog.size()));
    double largest = DoubleStream.of(catalog.values(CatalogEvent::magnitude)).max().orElseThrow();
    return CatalogFigures.titled(
        withSteps(figure, completeness, largest).withXRange(from, end), "Completeness", catalog);
  }

  private static Figure withSteps(Figure chart, Completeness completeness, double largest) {
    double[] edges = completeness.magnitudes;
    double top = Math.max(largest, edges[edges.length - 1] + 0.5);
    int corners = 2 * edges.length + 1;
    return chart.line(
        Statistics.tabulate(
            corners,
            i -> i == 0 ? completeness.lastYear() + 1 : completeness.firstYears[(i - 1) / 2]),
        Statistics.tabulate(corners, i -> i == corners - 1 ? top : edges[i / 2]),
        STEPS);
  }

  static Figure recurrence(
      Recurrence law, BinCounts observed, String method, String magnitudeLabel) {
    double[] edges = observed.bins.lowerEdges();
    double[] rates = observed.ratesAbove();
    double[] errors = observed.errorsAbove();
    Style style = Style.plain().withColor(Palette.VERMILION);
    Figure figure =
        Figure.of(Axis.linear(magnitudeLabel), Axis.log("Events a year of this size or more"));
    for (int i = 0; i < edges.length; i++) {
      // The error of the logarithm, so that the bar of a single event does not reach zero.
      double factor = Math.exp(errors[i] / rates[i]);
      figure =
          figure.line(
              new double[] {edges[i], edges[i]},
              new double[] {rates[i] / factor, rates[i] * factor},
              style.withWidth(1));
    }
    double[] ends = {edges[0], observed.bins.edge(edges.length)};
    if (method.contains("Weichert")) {
      // The fit knows of no event above the last bin, which bends its cumulative rates down.
      double beyond = law.rateAbove(ends[1]);
      double scale = law.rateAbove(ends[0]) / (law.rateAbove(ends[0]) - beyond);
      figure =
          figure.line(
              edges,
              DoubleStream.of(edges).map(m -> scale * (law.rateAbove(m) - beyond)).toArray(),
              Style.labelled("The law, cut at the last bin").withColor(Palette.BLUE).dashed());
    }
    return CatalogFigures.titled(
        figure
            .points(
                edges, rates, style.withLabel("Observed, ± 1σ").withMarker(Style.Marker.SQUARE, 5))
            .line(
                ends,
                DoubleStream.of(ends).map(law::rateAbove).toArray(),
                Style.labelled(Text.format("a = %.2f, b = %.2f", law.a(), law.b()))
                    .withColor(Palette.BLUE)),
        "Recurrence (" + method + ")",
        law);
  }
}
