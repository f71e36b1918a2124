package org.groundnote.plot;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.groundnote.core.BoundsKind;
import org.groundnote.core.Curve;
import org.groundnote.core.DataKind;
import org.groundnote.core.Provenance;
import org.groundnote.core.Quantity;
import org.groundnote.core.internal.Columns;
import org.groundnote.core.internal.Conversion;
import org.groundnote.core.internal.Curves;
import org.groundnote.core.internal.Require;
import org.groundnote.core.internal.TableResult;
import org.groundnote.core.internal.Text;

/** Curves of one kind, one for each site. A curve's label is the name of its site. */
public final class CurveSet extends TableResult implements Plottable {
  private static final long serialVersionUID = 1;

  /** With more sites than this, the curves share one chart. */
  private static final int MOST_PANELS = 40;

  private final String name;
  private final Map<String, Curve> curves;

  private CurveSet(String name, List<Curve> curves) {
    super(
        name,
        curves.stream().map(Curve::provenance).distinct().reduce(Provenance::and).orElseThrow(),
        Stream.concat(
                curves.stream().flatMap(c -> c.warnings().stream()), Curves.unlike(curves).stream())
            .toList());
    this.name = name;
    this.curves = Require.byName("curve", curves, Curve::label);
  }

  /**
   * A set under a name for legends. Name each curve's site with {@link Curve#withLabel}. The curves
   * are converted to the units of the first.
   */
  public static CurveSet of(String name, List<Curve> curves) {
    Require.that(!curves.isEmpty(), "Give at least one curve.");
    Require.that(
        curves.stream().noneMatch(c -> c.label().isEmpty()),
        "Each curve needs the name of its site. Give it with withLabel(\"P1\").");
    Curve first = curves.get(0);
    return new CurveSet(
        name,
        curves.stream()
            .map(curve -> Conversion.towards(curve, first.xQuantity(), first.yQuantity()))
            .toList());
  }

  /** The name in legends. */
  public String name() {
    return name;
  }

  /** A copy under another name. */
  public CurveSet withName(String name) {
    return new CurveSet(name, curves());
  }

  /** The sites, in order. */
  public List<String> sites() {
    return List.copyOf(curves.keySet());
  }

  /** Every curve. */
  public List<Curve> curves() {
    return List.copyOf(curves.values());
  }

  /** The curve of a site. */
  public Curve curve(String site) {
    return Require.named("site", site, curves);
  }

  /** Only these sites, in this order. */
  public CurveSet select(String... sites) {
    return of(name, Stream.of(sites).map(this::curve).toList());
  }

  /** All sites but these. */
  public CurveSet without(String... sites) {
    List<Curve> unwanted = Stream.of(sites).map(this::curve).toList();
    return of(name, curves().stream().filter(curve -> !unwanted.contains(curve)).toList());
  }

  /** The sites of both sets. */
  public CurveSet and(CurveSet other) {
    return of(name, Stream.concat(curves().stream(), other.curves().stream()).toList());
  }

  @Override
  public Figure plot() {
    if (curves.size() <= MOST_PANELS) {
      Figure grid = plotWith();
      // Grey needs the legend, which then names the set too.
      return Panel.allSeries(grid).stream().anyMatch(s -> s.layer() instanceof GuideLayer)
          ? grid
          : grid.withoutLegend().withTitle(name + shading());
    }
    Figure chart = axes();
    for (Curve curve : curves.values()) {
      chart =
          withGaps(
              chart,
              curve.withoutBounds(),
              Style.plain().withColor(Palette.BLUE).withWidth(0.8).withOpacity(0.25));
    }
    return chart
        .withTitle(name + " at " + curves.size() + " sites")
        .withDataKind(provenance().dataKind());
  }

  private String shading() {
    List<BoundsKind> kinds =
        curves().stream().filter(Curve::hasBounds).map(Curve::boundsKind).distinct().toList();
    return kinds.stream().allMatch(BoundsKind.UNSTATED::equals)
        ? ""
        : " (shaded: " + Text.list(kinds, 3) + ")";
  }

  /**
   * A panel for each site, with the curves that other sets have there. Grey is where this set has
   * none.
   */
  public Figure plotWith(CurveSet... others) {
    Require.that(
        curves.size() <= MOST_PANELS,
        "There are too many sites for a panel each. Choose up to "
            + MOST_PANELS
            + " with select(...).");
    List<CurveSet> sets = Stream.concat(Stream.of(this), Stream.of(others)).toList();
    List<Curve> shown =
        sets.stream()
            .flatMap(set -> set.curves().stream())
            .filter(c -> curves.containsKey(c.label()))
            .map(c -> Conversion.towards(c, first().xQuantity(), first().yQuantity()))
            .toList();
    var xs = curves().stream().flatMapToDouble(c -> DoubleStream.of(c.x())).summaryStatistics();
    var ys = shown.stream().flatMapToDouble(c -> DoubleStream.of(c.y())).summaryStatistics();
    int columns =
        curves.size() <= 3 ? curves.size() : curves.size() == 4 ? 2 : curves.size() <= 9 ? 3 : 4;
    var panels = new ArrayList<Figure>();
    for (String site : curves.keySet()) {
      Figure panel = greyed(axes(), curve(site).x(), xs.getMin(), xs.getMax()).withTitle(site);
      for (int i = 0; i < sets.size(); i++) {
        Curve curve = sets.get(i).curves.get(site);
        Style style = Style.labelled(sets.get(i).name).withColor(Palette.color(i));
        if (curve != null) {
          panel = withGaps(panel, curve, style);
        }
      }
      panels.add(
          panel
              .withXAxis(
                  panels.size() + columns < curves.size() ? panel.xAxis.unlabelled() : panel.xAxis)
              .withYAxis(panels.size() % columns > 0 ? panel.yAxis.unlabelled() : panel.yAxis));
    }
    int rows = (panels.size() + columns - 1) / columns;
    Figure grid =
        Figure.panels(columns, panels.toArray(Figure[]::new))
            .withoutLetters()
            .withOneLegend()
            .withSize(760, 90 + rows * (rows == 1 ? 250 : rows == 2 ? 190 : 150))
            .withDataKind(
                sets.stream()
                    .map(set -> set.provenance().dataKind())
                    .reduce(DataKind::mixedWith)
                    .orElseThrow());
    if (xs.getMin() < xs.getMax()) {
      boolean log = axes().yAxis.logarithmic && ys.getMin() > 0;
      double room = ys.getMax() > ys.getMin() ? 0.15 * (ys.getMax() - ys.getMin()) : 1;
      grid =
          grid.withXRange(xs.getMin(), xs.getMax())
              .withYRange(
                  log ? ys.getMin() / 1.4 : ys.getMin() < 0 ? ys.getMin() - room : 0,
                  log ? 1.4 * ys.getMax() : ys.getMax() + room);
    }
    return grid;
  }

  private Figure axes() {
    return Figure.of(Axis.of(first().xQuantity()), Axis.of(first().yQuantity()));
  }

  private Curve first() {
    return curves.values().iterator().next();
  }

  private static Figure withGaps(Figure chart, Curve curve, Style style) {
    double[] x = curve.x();
    return chart.curve(curve, style, values -> Curves.broken(x, values));
  }

  private static Figure greyed(Figure chart, double[] x, double from, double to) {
    Figure figure = chart;
    for (int i = -1; i < x.length; i++) {
      double left = i < 0 ? from : x[i];
      double right = i + 1 == x.length ? to : x[i + 1];
      if (left < right && (i < 0 || i + 1 == x.length || Curves.gapAfter(x, i))) {
        figure = figure.verticalBand(left, right, Style.labelled("No reliable data"));
      }
    }
    return figure;
  }

  @Override
  protected Columns columns() {
    List<Curve> all = curves();
    Columns columns =
        new Columns()
            .text(
                "station",
                all.stream()
                    .flatMap(c -> Collections.nCopies(c.size(), c.label()).stream())
                    .toList(),
                site -> site)
            .numbers(
                all.get(0).xQuantity(),
                all.stream().flatMapToDouble(c -> DoubleStream.of(c.x())).toArray())
            .numbers(
                all.get(0).yQuantity(),
                all.stream().flatMapToDouble(c -> DoubleStream.of(c.y())).toArray());
    if (all.stream().noneMatch(Curve::hasBounds)) {
      return columns;
    }
    String unit = first().yQuantity().unit();
    return columns
        .numbers(new Quantity("Lower", unit, false), bounds(Curve::lower))
        .numbers(new Quantity("Upper", unit, false), bounds(Curve::upper))
        .text(
            "bounds",
            all.stream().flatMap(c -> Collections.nCopies(c.size(), c).stream()).toList(),
            c -> c.hasBounds() ? Columns.inPlainLetters(c.boundsKind().toString()) : "");
  }

  private double[] bounds(UnaryOperator<Curve> side) {
    return curves().stream()
        .flatMapToDouble(
            c ->
                c.hasBounds()
                    ? DoubleStream.of(side.apply(c).y())
                    : DoubleStream.of(c.y()).map(y -> Double.NaN))
        .toArray();
  }

  @Override
  public String toString() {
    return name
        + " at "
        + Text.count(curves.size(), "site")
        + ": "
        + Text.list(curves.keySet(), 12);
  }
}
