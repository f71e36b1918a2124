package org.groundnote.plot;

import java.awt.image.BufferedImage;
import java.nio.DoubleBuffer;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.groundnote.core.Curve;
import org.groundnote.core.DataKind;
import org.groundnote.core.Quantity;
import org.groundnote.core.internal.Limits;
import org.groundnote.core.internal.Require;
import org.groundnote.core.internal.Text;
import org.groundnote.core.internal.UserFiles;
import org.jspecify.annotations.Nullable;

/**
 * A chart, or a grid of charts. It is immutable: every method gives a new figure, so a cell can be
 * run twice. Series are drawn in the order in which they were added.
 *
 * <p>A value that is NaN, or not positive on a log axis, leaves a gap. Unicode subscripts and
 * superscripts, as in {@code f₀} and {@code m/s²}, are set as such.
 *
 * <p>Each series keeps its units: those of its curve, or those of the axes when it was added. It is
 * converted to the axes that it is drawn on, and {@link #warnings} names any that cannot be.
 */
public final class Figure implements Plottable {
  private static final int WIDTH = 760;
  private static final int HEIGHT = 420;

  /** A layer, how to draw it, and what its coordinates measure, where that is known. */
  record Series(ChartLayer layer, Style style, @Nullable Quantity x, @Nullable Quantity y) {
    Series withStyle(Style other) {
      return new Series(layer, other, x, y);
    }
  }

  String title = "";
  Axis xAxis = Axis.linear("");
  Axis yAxis = Axis.linear("");
  List<Series> series = List.of();
  List<Figure> panels = List.of();
  int columns = 1;
  boolean sharedX;
  boolean legend = true;
  boolean oneLegend;
  boolean lettered = true;
  double heightShare = 1;
  int width = WIDTH;
  int height = HEIGHT;
  DataKind dataKind = DataKind.OWN;
  @Nullable BaseMap baseMap;
  private String altText = "";

  private Figure() {}

  /** An empty chart with these axes. */
  public static Figure of(Axis x, Axis y) {
    return new Figure().withXAxis(x).withYAxis(y);
  }

  /**
   * An empty map, with longitude as x and latitude as y. It has a graticule and a scale bar, and
   * true aspect at its middle latitude. It may cross the 180th meridian.
   */
  public static Figure map() {
    return of(Axis.degrees(Axis.Kind.LONGITUDE), Axis.degrees(Axis.Kind.LATITUDE))
        .withSize(WIDTH, 560);
  }

  /** An empty plan of a site, in metres east and north, with true aspect. */
  public static Figure plan() {
    return of(Axis.metres("East (m)"), Axis.metres("North (m)")).withSize(520, 430);
  }

  /** A chart of curves, with the axes of the first. The others are converted to its units. */
  public static Figure of(Curve... curves) {
    Require.that(curves.length > 0, "Give at least one curve to plot.");
    Figure figure = of(Axis.of(curves[0].xQuantity()), Axis.of(curves[0].yQuantity()));
    for (Curve curve : curves) {
      figure = figure.curve(curve, Style.labelled(curve.label()));
    }
    return figure.withDataKind(
        Stream.of(curves)
            .map(c -> c.provenance().dataKind())
            .reduce(DataKind::mixedWith)
            .orElseThrow());
  }

  /** Charts side by side and row by row, lettered (a), (b) and so on. */
  public static Figure panels(int columns, Plottable... charts) {
    Require.between("columns", columns, 1, 12);
    int rows = (charts.length + columns - 1) / columns;
    return grid(columns, charts, rows * (columns == 1 ? 280 : rows == 1 ? 360 : 300), false);
  }

  /** Charts above each other on one x axis, which only the lowest labels. */
  public static Figure stacked(Plottable... charts) {
    return grid(1, charts, 90 + charts.length * (charts.length > 4 ? 75 : 115), true);
  }

  /** Charts above each other, each with its own x axis, and without letters. */
  public static Figure rows(Plottable... charts) {
    return panels(1, charts).withoutLetters();
  }

  Figure withoutLetters() {
    return copy(f -> f.lettered = false);
  }

  private static Figure grid(int columns, Plottable[] charts, int height, boolean sharedX) {
    Require.that(charts.length > 0, "Give at least one figure for the panels.");
    var grid = new Figure();
    grid.panels = Stream.of(charts).map(Plottable::plot).toList();
    grid.columns = Math.min(columns, charts.length);
    grid.sharedX = sharedX;
    grid.lettered = !sharedX;
    grid.dataKind =
        grid.panels.stream().map(p -> p.dataKind).reduce(DataKind::mixedWith).orElseThrow();
    return grid.withSize(WIDTH, (int) Math.min(height, Limits.FIGURE_SIDE_PIXELS));
  }

  /** Adds a line through the points. Long lines are thinned by min-max when drawn. */
  public Figure line(double[] x, double[] y, Style style) {
    Require.sameLength("x", x, "y", y);
    return add(new LineLayer(x.clone(), y.clone()), style);
  }

  /**
   * Adds evenly spaced samples as a line. They are copied, unless the buffer is read-only and holds
   * over four million.
   */
  public Figure signal(double firstX, double stepX, DoubleBuffer samples, Style style) {
    return add(
        SignalLayer.of(Require.finite("firstX", firstX), Require.positive("stepX", stepX), samples),
        style);
  }

  /** Adds a curve, and its bounds as a band. */
  public Figure curve(Curve curve, Style style) {
    Style coloured =
        style.color == null && style.label.isEmpty()
            ? style.withColor(Panel.nextColor(series))
            : style;
    Figure figure = curve(curve, coloured, UnaryOperator.identity());
    return curve.provenance().dataKind() == DataKind.SIMULATED
        ? figure.withDataKind(DataKind.SIMULATED)
        : figure;
  }

  /** The same with each array changed first, as to put gaps in it. */
  Figure curve(Curve curve, Style style, UnaryOperator<double[]> change) {
    double[] x = change.apply(curve.x());
    Figure figure = this;
    if (curve.hasBounds()) {
      var band = new BandLayer(x, change.apply(curve.lower().y()), change.apply(curve.upper().y()));
      figure =
          add(
              new Series(
                  band,
                  style.withBounds(curve.boundsKind()),
                  curve.xQuantity(),
                  curve.yQuantity()));
    }
    return figure.add(
        new Series(
            new LineLayer(x, change.apply(curve.y())),
            style,
            curve.xQuantity(),
            curve.yQuantity()));
  }

  /** Adds a marker at each point. */
  public Figure points(double[] x, double[] y, Style style) {
    Require.sameLength("x", x, "y", y);
    return add(new PointLayer(x.clone(), y.clone()), style);
  }

  /** Adds markers coloured by their values, and a colour bar. A marker of NaN stays empty. */
  public Figure points(double[] x, double[] y, double[] values, Axis colours, Style style) {
    Require.sameLength("x", x, "y", y);
    Require.sameLength("x", x, "values", values);
    return add(new ValuePointLayer(x.clone(), y.clone(), values.clone(), colours), style);
  }

  /** Adds the outline of a polygon. A NaN parts its rings, and a ring inside another is a hole. */
  public Figure polygon(double[] x, double[] y, Style style) {
    Require.sameLength("x", x, "y", y);
    return add(new PolygonLayer(x.clone(), y.clone(), Double.NaN, null), style);
  }

  /** Adds a polygon filled with the colour of its value, and a colour bar. */
  public Figure polygon(double[] x, double[] y, double value, Axis colours, Style style) {
    Require.sameLength("x", x, "y", y);
    return add(new PolygonLayer(x.clone(), y.clone(), value, colours), style);
  }

  /** Adds a shaded band between two lines. */
  public Figure band(double[] x, double[] lower, double[] upper, Style style) {
    Require.sameLength("x", x, "lower", lower);
    Require.sameLength("x", x, "upper", upper);
    return add(new BandLayer(x.clone(), lower.clone(), upper.clone()), style);
  }

  /** Adds a line from the bottom to the top. */
  public Figure verticalLine(double x, Style style) {
    return add(new GuideLayer(true, x, x), style);
  }

  /** Adds a line from the left to the right. */
  public Figure horizontalLine(double y, Style style) {
    return add(new GuideLayer(false, y, y), style);
  }

  /** Shades the whole height between two values of x. */
  public Figure verticalBand(double fromX, double toX, Style style) {
    return add(new GuideLayer(true, fromX, toX), style);
  }

  /** Writes a note beside a point, on the side where it covers least. */
  public Figure annotate(double x, double y, String text) {
    return add(new NoteLayer(x, y, text, false), Style.plain().withColor(Palette.BLACK));
  }

  /** Writes a name on a point, such as the middle of an area, or beside it if that covers less. */
  public Figure label(double x, double y, String text) {
    return add(new NoteLayer(x, y, text, true), Style.plain().withColor(Palette.BLACK));
  }

  /**
   * Adds a heat map and its colour bar. {@code values[i][j]} fills the cell around {@code x[i]} and
   * {@code y[j]}, which must rise but need not be even. NaN stays blank.
   */
  public Figure heatMap(double[] x, double[] y, double[][] values, Axis colours) {
    return add(new HeatLayer(x, y, values, colours), Style.plain().withColor(Palette.BLACK));
  }

  /** Adds the series of another chart, converted to this one's axes. */
  public Figure overlay(Plottable other) {
    Figure top = other.plot();
    requireSingle();
    top.requireSingle();
    return copy(
        f -> {
          f.series = Stream.concat(series.stream(), top.series.stream()).toList();
          f.dataKind = dataKind.mixedWith(top.dataKind);
          f.baseMap = top.baseMap == null ? baseMap : top.baseMap;
        });
  }

  /** Adds a curve in the next colour. */
  public Figure overlay(Curve curve) {
    return curve(curve, Style.labelled(curve.label()));
  }

  /** A copy with this title; an empty one removes it. */
  public Figure withTitle(String title) {
    return copy(f -> f.title = title);
  }

  /** A copy with another x axis, in every panel. */
  public Figure withXAxis(Axis axis) {
    return everyChart(f -> f.xAxis = axis);
  }

  /** A copy with another y axis, in every panel. */
  public Figure withYAxis(Axis axis) {
    return everyChart(f -> f.yAxis = axis);
  }

  /** A copy that shows this range of x, in every panel. */
  public Figure withXRange(double min, double max) {
    return everyChart(f -> f.xAxis = f.xAxis.withRange(min, max));
  }

  /** A copy that shows this range of y, in every panel. */
  public Figure withYRange(double min, double max) {
    return everyChart(f -> f.yAxis = f.yAxis.withRange(min, max));
  }

  /** A copy without legends. */
  public Figure withoutLegend() {
    return everyChart(
        f -> {
          f.legend = false;
          f.oneLegend = false;
        });
  }

  /** A copy with one legend above all its panels, in place of one in each. */
  public Figure withOneLegend() {
    return withoutLegend().copy(f -> f.oneLegend = true);
  }

  /** A copy whose row, in a grid, has this height against the usual 1. */
  public Figure withHeightShare(double share) {
    return copy(f -> f.heightShare = Require.between("share", share, 0.01, 100));
  }

  /** A copy of this size, in pixels at 96 to the inch. */
  public Figure withSize(int widthPixels, int heightPixels) {
    Require.between("widthPixels", widthPixels, 200, (double) Limits.FIGURE_SIDE_PIXELS);
    Require.between("heightPixels", heightPixels, 150, (double) Limits.FIGURE_SIDE_PIXELS);
    return copy(
        f -> {
          f.width = widthPixels;
          f.height = heightPixels;
        });
  }

  /** A copy labelled with this kind of data. */
  public Figure withDataKind(DataKind kind) {
    return copy(f -> f.dataKind = kind);
  }

  /** A copy with this description for screen readers. */
  public Figure withAltText(String text) {
    return copy(f -> f.altText = text);
  }

  /** The description for screen readers; by default made of title, axes and legend. */
  public String altText() {
    return description()
        + (dataKind == DataKind.OWN ? "" : " " + dataKind.label() + ".")
        + warnings().stream().map(warning -> " " + warning).collect(Collectors.joining());
  }

  /** The quantities that are drawn on an axis of an unlike unit. The figure's foot shows them. */
  public List<String> warnings() {
    return AxisUnits.warnings(this).toList();
  }

  private String description() {
    if (!altText.isEmpty()) {
      return altText;
    }
    String heading = title.isEmpty() ? "" : title + ". ";
    if (!panels.isEmpty()) {
      return heading + panels.stream().map(Figure::description).collect(Collectors.joining(" "));
    }
    var labels =
        BandNames.added(series).stream()
            .map(s -> s.style.label)
            .filter(l -> !l.isEmpty())
            .distinct()
            .toList();
    return heading
        + (xAxis.kind == Axis.Kind.LONGITUDE
            ? "Map"
            : "Chart of " + yAxis.label + " against " + xAxis.label)
        + (labels.isEmpty() ? "." : ": " + Text.list(labels, 10) + ".");
  }

  /** The figure as an image, with {@code scale} pixels for each pixel of its size. */
  public BufferedImage toImage(double scale) {
    return Export.raster(this).image(Require.between("scale", scale, 0.1, 10));
  }

  /** A self-contained {@code img} element at twice the density, for any kernel or web page. */
  public String toHtml() {
    return Export.raster(this).html(altText());
  }

  /** Saves as {@code .png} (300 dots per inch), {@code .svg} or {@code .pdf}, atomically. */
  public void save(Path path) {
    Export.save(this, path);
  }

  /** Saves as {@code .png} (300 dots per inch), {@code .svg} or {@code .pdf}, atomically. */
  public void save(String path) {
    save(UserFiles.path(path));
  }

  @Override
  public Figure plot() {
    return this;
  }

  @Override
  public String toString() {
    return altText();
  }

  Figure withBaseMap(BaseMap base) {
    return everyChart(f -> f.baseMap = Panel.isMap(f) ? base : null);
  }

  Figure withSeries(List<Series> others) {
    return copy(f -> f.series = others);
  }

  private Figure add(ChartLayer layer, Style style) {
    return add(new Series(layer, style, xAxis.quantity, yAxis.quantity));
  }

  private Figure add(Series one) {
    requireSingle();
    return withSeries(Stream.concat(series.stream(), Stream.of(one)).toList());
  }

  private void requireSingle() {
    Require.that(
        panels.isEmpty(),
        "This figure has several panels. Add series to a chart before laying it out.");
  }

  private Figure everyChart(Consumer<Figure> change) {
    return copy(
        change.andThen(f -> f.panels = panels.stream().map(p -> p.everyChart(change)).toList()));
  }

  private Figure copy(Consumer<Figure> change) {
    var copy = new Figure();
    copy.title = title;
    copy.xAxis = xAxis;
    copy.yAxis = yAxis;
    copy.series = series;
    copy.panels = panels;
    copy.columns = columns;
    copy.sharedX = sharedX;
    copy.legend = legend;
    copy.oneLegend = oneLegend;
    copy.lettered = lettered;
    copy.heightShare = heightShare;
    copy.width = width;
    copy.height = height;
    copy.dataKind = dataKind;
    copy.baseMap = baseMap;
    copy.altText = altText;
    change.accept(copy);
    return copy;
  }
}
