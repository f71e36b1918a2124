package org.groundnote.catalog;

import java.util.function.ToDoubleBiFunction;
import java.util.stream.DoubleStream;
import org.groundnote.core.internal.Grids;
import org.groundnote.core.internal.Require;
import org.groundnote.core.internal.Text;
import org.groundnote.plot.Axis;
import org.groundnote.plot.Figure;
import org.groundnote.plot.Palette;
import org.groundnote.plot.Style;
import org.groundnote.plot.internal.Bars;

/** The figures of declustering. */
final class DeclusterFigures {
  private static final int MOST_BARS = 60;

  private DeclusterFigures() {}

  static Figure windows() {
    double[] magnitudes = Grids.linearSpaced(3, 8.5, 551);
    Axis x = Axis.linear("Magnitude");
    return Figure.panels(
            2,
            byWindow(
                Figure.of(x, Axis.log("Distance (km)")), magnitudes, DeclusterWindow::distanceKm),
            byWindow(Figure.of(x, Axis.log("Time (days)")), magnitudes, DeclusterWindow::days))
        .withOneLegend()
        .withTitle("Windows of declustering");
  }

  static Figure comparison(Catalog catalog) {
    catalog.requireEvents("to decluster");
    Axis kept = Axis.linear("Events kept").withRange(0, catalog.size());
    Figure fixed =
        byWindow(
            Figure.of(Axis.linear("Foreshock time / aftershock time"), kept)
                .withTitle("Gardner-Knopoff algorithm"),
            Grids.linearSpaced(0, 1, 11),
            (window, ratio) ->
                kept(catalog, DeclusterSettings.gardnerKnopoff(ratio).withWindow(window)));
    Figure moving =
        byWindow(
            Figure.of(Axis.linear("Moving window (days)"), kept).withTitle("AFTERAN"),
            Grids.linearSpaced(10, 100, 10),
            (window, days) -> kept(catalog, DeclusterSettings.afteran(days).withWindow(window)));
    return CatalogFigures.titled(
        Figure.panels(2, fixed, moving).withOneLegend(),
        "Declustering of " + Text.count(catalog.size(), "event") + " with three windows",
        catalog);
  }

  private static int kept(Catalog catalog, DeclusterSettings settings) {
    return Declustering.of(catalog, settings).mainshocks().size();
  }

  private static Figure byWindow(
      Figure chart, double[] x, ToDoubleBiFunction<DeclusterWindow, Double> value) {
    Figure figure = chart;
    for (DeclusterWindow window : DeclusterWindow.values()) {
      figure =
          figure.line(
              x,
              DoubleStream.of(x).map(at -> value.applyAsDouble(window, at)).toArray(),
              Style.labelled(window.label));
    }
    return figure;
  }

  static Figure map(Catalog kept, Catalog removed) {
    int count = kept.size() + removed.size();
    Figure map =
        CatalogFigures.epicentres(
            Figure.map(),
            kept,
            CatalogFigures.dots("Independent (" + kept.size() + ")", Palette.BLUE, count));
    map =
        CatalogFigures.epicentres(
            map,
            removed,
            CatalogFigures.dots("Dependent (" + removed.size() + ")", Palette.ORANGE, count));
    return CatalogFigures.titled(map, "Declustering", kept);
  }

  static Figure histograms(Catalog dependents) {
    Require.that(dependents.size() > 0, "No event is dependent, so there is nothing to draw.");
    double[] years = dependents.values(CatalogEvent::decimalYear);
    double span = years[years.length - 1] - years[0];
    double step =
        DoubleStream.of(0.01, 0.1, 1, 2, 5, 10, 20, 50, 100)
            .filter(width -> span / width <= MOST_BARS)
            .findFirst()
            .orElse(1000);
    return CatalogFigures.titled(
        Figure.panels(
            2,
            histogram(
                dependents.values(CatalogEvent::magnitude),
                0.5,
                dependents.magnitudeLabel(),
                "Events per 0.5 units"),
            histogram(
                years,
                step,
                "Year",
                step == 1 ? "Events per year" : "Events per " + Text.number(step) + " years")),
        Text.count(dependents.size(), "dependent event"),
        dependents);
  }

  private static Figure histogram(double[] values, double width, String xLabel, String yLabel) {
    Bins bins = Bins.covering(values, width);
    double[] counts = new double[bins.count()];
    DoubleStream.of(values).forEach(value -> counts[bins.indexOf(value)]++);
    Figure chart = Figure.of(Axis.linear(xLabel), Axis.linear(yLabel).from(0));
    for (int i = 0; i < counts.length; i++) {
      chart = counts[i] > 0 ? Bars.add(chart, bins.edge(i), bins.edge(i + 1), 0, counts[i]) : chart;
    }
    return chart;
  }
}
