package org.groundnote.geo;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.groundnote.core.Provenance;
import org.groundnote.core.Quantity;
import org.groundnote.core.internal.Columns;
import org.groundnote.core.internal.Limits;
import org.groundnote.core.internal.Parallel;
import org.groundnote.core.internal.Require;
import org.groundnote.core.internal.Statistics;
import org.groundnote.core.internal.TableResult;
import org.groundnote.core.internal.Text;
import org.groundnote.core.internal.Units;
import org.groundnote.core.internal.UserFiles;
import org.groundnote.geo.internal.GeoJsonWriter;
import org.groundnote.geo.internal.GeoTiff;
import org.groundnote.geo.internal.Longitudes;
import org.groundnote.geo.internal.Maps;
import org.groundnote.geo.internal.MissingCodes;
import org.groundnote.geo.internal.Shapes;
import org.groundnote.plot.Axis;
import org.groundnote.plot.Figure;
import org.groundnote.plot.Plottable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/** Values in the cells of a regular grid of latitude and longitude. NaN is a cell without one. */
public final class GridMap extends TableResult implements Plottable {
  private static final long serialVersionUID = 1;

  record Cell(int column, int row) {}

  private final Quantity quantity;
  final Envelope extent;
  final double[][] values;
  private final double[] longitudes;
  final double[] latitudes;

  /** The warning of codes that were made blank, which every copy keeps. */
  private final List<String> blanked;

  /** {@code values[column][row]} run east and north, fill {@code extent}, and are not copied. */
  GridMap(
      Quantity quantity,
      Envelope extent,
      double[][] values,
      Provenance provenance,
      List<String> warnings) {
    this(quantity, extent, values, provenance, warnings, List.of());
  }

  private GridMap(
      Quantity quantity,
      Envelope extent,
      double[][] values,
      Provenance provenance,
      List<String> warnings,
      List<String> blanked) {
    super(quantity.name(), provenance, Stream.concat(warnings.stream(), blanked.stream()).toList());
    this.blanked = blanked;
    this.quantity = quantity;
    this.extent = extent;
    this.values = values;
    longitudes = centres(extent.getMinX(), extent.getWidth(), values.length);
    latitudes = centres(extent.getMinY(), extent.getHeight(), values[0].length);
  }

  /**
   * A map of your own values. A code such as −9999 becomes a blank cell, with a warning.
   *
   * <p>The four edges are the outer ones of the cells, in degrees. Across the 180th meridian, count
   * on: west 179, east 181.
   *
   * @param valuesByColumnThenRow columns from west to east, each from south to north; copied
   */
  public static GridMap of(
      Quantity quantity,
      double south,
      double north,
      double west,
      double east,
      double[][] valuesByColumnThenRow) {
    int columns = valuesByColumnThenRow.length;
    int rows = columns == 0 ? 0 : valuesByColumnThenRow[0].length;
    Require.that(rows > 0, "A map needs at least one cell.");
    Limits.check("Cells of a map", (long) columns * rows, Limits.GRID_CELLS);
    Require.below("south", south, "north", north);
    Require.below("west", west, "east", east);
    if (!onEarth(south, north, rows, 90)
        || !onEarth(west, east, columns, 360)
        || (east - west) * (columns - 1) / columns > 360.001) {
      throw Require.error(
          "A map cannot span latitudes %s to %s and longitudes %s to %s. Give degrees, latitudes"
              + " first.",
          Text.number(south), Text.number(north), Text.number(west), Text.number(east));
    }
    for (double[] column : valuesByColumnThenRow) {
      Require.that(
          column.length == rows,
          "The columns must have one length; got " + rows + " and " + column.length + ".");
      Require.that(
          DoubleStream.of(column).noneMatch(Double::isInfinite),
          "A value is infinite. Use NaN for a cell without one.");
    }
    var codes = new MissingCodes(quantity, valuesByColumnThenRow);
    return new GridMap(
        quantity,
        new Envelope(west, east, south, north),
        codes.isEmpty()
            ? copy(valuesByColumnThenRow)
            : Stream.of(valuesByColumnThenRow).map(codes::blanked).toArray(double[][]::new),
        Provenance.empty(),
        List.of(),
        codes.isEmpty()
            ? List.of()
            : List.of(
                quantity.name()
                    + " is "
                    + codes
                    + " in some cells, which looks like a code for a missing value. They are left"
                    + " blank."));
  }

  /** Global grids often have their outer centres, not edges, on the poles. */
  private static boolean onEarth(double low, double high, int count, double limit) {
    return Math.max(-low, high) <= limit + Math.min(1, 0.501 * (high - low) / count);
  }

  private static double[][] copy(double[][] values) {
    return Stream.of(values).map(double[]::clone).toArray(double[][]::new);
  }

  /** The same map with a record of where it came from, and what to doubt in it. */
  public GridMap withProvenance(Provenance provenance, List<String> warnings) {
    return new GridMap(quantity, extent, values, provenance, warnings, blanked);
  }

  static double[] centres(double edge, double span, int count) {
    return Statistics.tabulate(count, i -> edge + (i + 0.5) * span / count);
  }

  /** What the values measure. */
  public Quantity quantity() {
    return quantity;
  }

  /** The latitude of the southern edge. */
  public double south() {
    return extent.getMinY();
  }

  /** The latitude of the northern edge. */
  public double north() {
    return extent.getMaxY();
  }

  /** The longitude of the western edge. */
  public double west() {
    return extent.getMinX();
  }

  /** The longitude of the eastern edge; always above {@link #west()}. */
  public double east() {
    return extent.getMaxX();
  }

  /** A copy of the values: columns from west to east, each from south to north. */
  public double[][] values() {
    return copy(values);
  }

  /** Whether the map has a value at a place. */
  public boolean covers(Place place) {
    return !Double.isNaN(valueAt(place));
  }

  /** The value of the cell that holds a place. */
  public double at(Place place) {
    Require.that(covers(place), "The map has no value at " + place + ".");
    return valueAt(place);
  }

  /** The value at a latitude and longitude. */
  public double at(double latitude, double longitude) {
    return at(new Place("this place", latitude, longitude));
  }

  private double valueAt(Place place) {
    double longitude = Longitudes.near(place.longitude(), extent.centre().x);
    return extent.contains(longitude, place.latitude())
        ? values[column(longitude)][row(place.latitude())]
        : Double.NaN;
  }

  int column(double longitude) {
    return index((longitude - extent.getMinX()) / extent.getWidth(), longitudes.length);
  }

  int row(double latitude) {
    return index((latitude - extent.getMinY()) / extent.getHeight(), latitudes.length);
  }

  private static int index(double share, int count) {
    return (int) Math.max(0, Math.min(count - 1, share * count));
  }

  /**
   * The mean over each area. A cell counts by how much of the area it holds, however small that is.
   */
  public AreaMeans averageOver(Areas areas) {
    List<Area> all = areas.list();
    return new AreaMeans(
        areas,
        quantity,
        Parallel.map("Averaging", all.size(), i -> AreaMeans.mean(this, all.get(i))),
        provenance().and(areas.provenance()).withDataKind(provenance().dataKind()),
        warnings());
  }

  Geometry square(Cell cell) {
    Parallel.checkInterrupt();
    double width = extent.getWidth() / longitudes.length;
    double height = extent.getHeight() / latitudes.length;
    return Shapes.FACTORY.toGeometry(
        new Envelope(
            extent.getMinX() + cell.column * width,
            extent.getMinX() + (cell.column + 1) * width,
            extent.getMinY() + cell.row * height,
            extent.getMinY() + (cell.row + 1) * height));
  }

  /** This map divided by another on the same cells. A cell that either lacks stays blank. */
  public GridMap ratioTo(GridMap other) {
    Require.that(
        extent.equals(other.extent)
            && longitudes.length == other.longitudes.length
            && latitudes.length == other.latitudes.length,
        "Both maps must have the same cells.");
    double factor =
        factorTo(other.quantity)
            .orElseThrow(
                () -> Require.error("The units differ: %s and %s.", quantity, other.quantity));
    return new GridMap(
        new Quantity("Ratio of " + quantity.name(), "", false),
        extent,
        IntStream.range(0, values.length)
            .mapToObj(
                c ->
                    Statistics.tabulate(
                        latitudes.length,
                        r ->
                            other.values[c][r] == 0
                                ? Double.NaN
                                : factor * values[c][r] / other.values[c][r]))
            .toArray(double[][]::new),
        provenance().and(other.provenance()),
        Stream.concat(warnings().stream(), other.warnings().stream()).distinct().toList());
  }

  private OptionalDouble factorTo(Quantity other) {
    return quantity.unit().equals(other.unit())
        ? OptionalDouble.of(1)
        : Units.factor(quantity.unit(), other.unit());
  }

  /** This map against values that are known otherwise, in their unit. */
  public Validation errorAgainst(PointValues truth) {
    var warnings = new ArrayList<>(warnings());
    warnings.addAll(truth.warnings());
    OptionalDouble factor = factorTo(truth.quantity());
    if (factor.isEmpty() && !quantity.unit().isEmpty() && !truth.quantity().unit().isEmpty()) {
      warnings.add("The map is of " + quantity + ", but the values are " + truth.quantity() + ".");
    }
    return Validation.of(
        "The map",
        truth.withProvenance(truth.provenance(), warnings),
        truth.places().stream().mapToDouble(place -> factor.orElse(1) * valueAt(place)).toArray());
  }

  @Override
  public Figure plot() {
    return plot(Axis.of(quantity));
  }

  /** The map on another colour scale, such as one with classes. */
  public Figure plot(Axis colours) {
    return Figure.map()
        .heatMap(longitudes, latitudes, values, colours)
        .withDataKind(provenance().dataKind());
  }

  private List<Cell> filled() {
    return IntStream.range(0, longitudes.length)
        .peek(column -> Parallel.checkInterrupt())
        .boxed()
        .flatMap(
            column ->
                IntStream.range(0, latitudes.length)
                    .filter(row -> !Double.isNaN(values[column][row]))
                    .mapToObj(row -> new Cell(column, row)))
        .toList();
  }

  @Override
  protected Columns columns() {
    List<Cell> cells = filled();
    return new Columns()
        .numbers("latitude", cells, cell -> latitudes[cell.row])
        .numbers("longitude", cells, cell -> Longitudes.near(longitudes[cell.column], 0))
        .numbers(Columns.nameOf(quantity), cells, cell -> values[cell.column][cell.row]);
  }

  /**
   * Saves as a GeoTIFF ({@code .tif}), as the squares of its cells in {@code .geojson}, or as their
   * centres in {@code .csv}.
   */
  @Override
  public void save(Path path) {
    switch (UserFiles.extension(path)) {
      case "tif", "tiff" -> GeoTiff.write(path, extent, values);
      case "csv" -> super.save(path);
      case "geojson", "json" ->
          GeoJsonWriter.save(
              path, "A map", columns(), filled().stream().map(this::square).toList());
      default -> throw UserFiles.unknownExtension(path, "A map", ".tif, .geojson or .csv");
    }
  }

  @Override
  public String toString() {
    return "Map of "
        + quantity
        + " on "
        + longitudes.length
        + " × "
        + latitudes.length
        + " cells"
        + Maps.range(Stream.of(values).flatMapToDouble(DoubleStream::of));
  }
}
