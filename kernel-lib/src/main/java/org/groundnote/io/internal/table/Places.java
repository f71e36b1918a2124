package org.groundnote.io.internal.table;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.groundnote.core.internal.Columns;
import org.groundnote.core.internal.Text;
import org.groundnote.geo.Place;
import org.groundnote.io.internal.gis.CoordinateSystem;
import org.jspecify.annotations.Nullable;

/** The position columns of a typed table: geographic, in a grid, or in local metres. */
public final class Places {
  static final Field LATITUDE = Field.of("latitude").repeatable();
  static final Field LONGITUDE = Field.of("longitude").repeatable();
  static final Field X = GridColumns.X;
  static final Field Y = GridColumns.Y;
  static final List<Field> FIELDS =
      List.of(
          LATITUDE,
          LONGITUDE,
          PairedAngle.LATITUDE_FIRST,
          PairedAngle.LONGITUDE_FIRST,
          X,
          Y,
          GridColumns.ZONE,
          GridColumns.BAND,
          Datums.DATUM,
          AngleColumn.HEMISPHERE);

  /** The spread below which x and y that could be degrees probably are. */
  private static final double DEGREE_LIKE_SPREAD = 3;

  /** 0° 0° is a place like any other where others lie within this many degrees. */
  private static final double NEAR_ORIGIN = 5;

  private final TypedTable table;
  private final List<Angle> angles;
  private final @Nullable GridColumns grid;
  private final Datums datums;
  private boolean shifted;

  Places(TypedTable table) {
    this.table = table;
    table.release(AngleColumn.HEMISPHERE);
    List<Angle> paired = PairedAngle.locate(table);
    if (paired.isEmpty()) {
      AngleColumn.locate(table, LATITUDE);
      AngleColumn.locate(table, LONGITUDE);
    }
    GridColumns.locate(table);
    boolean gridded = table.has(X) && table.has(Y);
    if (!gridded) {
      Qualifiers.guess(table, LATITUDE);
      Qualifiers.guess(table, LONGITUDE);
    }
    boolean geographic =
        table.has(LATITUDE) || table.has(LONGITUDE) || !(table.has(X) || table.has(Y));
    if (geographic) {
      table.require(LATITUDE, LONGITUDE);
      table.release(GridColumns.ZONE);
      if (!gridded) {
        table.release(X);
        table.release(Y);
      }
    }
    grid = gridded || !geographic ? new GridColumns(table) : null;
    if (!table.has(GridColumns.ZONE)) {
      table.release(GridColumns.BAND);
    }
    // A caller who names a grid means its columns, even beside degrees.
    if (gridded && table.settings().epsg().isPresent()) {
      geographic &=
          Objects.requireNonNull(grid)
              .datums()
              .of(table.rows().get(0))
              .orElseThrow()
              .isGeographic();
    }
    angles =
        !geographic
            ? List.of()
            : paired.isEmpty()
                ? List.of(new AngleColumn(table, LATITUDE), new AngleColumn(table, LONGITUDE))
                : paired;
    datums =
        geographic ? new Datums(table, LATITUDE, LONGITUDE) : Objects.requireNonNull(grid).datums();
  }

  /** Whether a row gives any part of a position. */
  boolean isIn(TypedTable.Row row) {
    return angles.isEmpty()
        ? row.has(X) || row.has(Y)
        : angles.stream().anyMatch(angle -> angle.isIn(row));
  }

  /** Whether a row gives both parts. */
  boolean isWholeIn(TypedTable.Row row) {
    return angles.isEmpty()
        ? row.has(X) && row.has(Y)
        : angles.stream().allMatch(angle -> angle.isIn(row));
  }

  /** Latitude and longitude on WGS 84, which the row must give or imply. */
  Place place(TypedTable.Row row) {
    return known(row)
        .orElseThrow(
            () ->
                table.error(
                    "it has x and y, but no latitude and longitude. Add a column \"zone\" with"
                        + " their UTM zone, or give the EPSG code of their system, as in "
                        + Datums.advice(table)));
  }

  private Optional<Place> known(TypedTable.Row row) {
    Optional<CoordinateSystem> system = datums.of(row);
    if (angles.isEmpty()) {
      shifted |= system.isPresent();
      return Objects.requireNonNull(grid)
          .point(row)
          .degrees()
          .map(at -> new Place("", at[1], at[0]));
    }
    double latitude = angles.get(0).degrees(row);
    double longitude = angles.get(1).degrees(row);
    // Beside eastings and northings, the name of a grid describes those.
    if (system.isEmpty()
        || system.get().isModern()
        || (grid != null && !system.get().isGeographic())
        || (latitude == 0 && longitude == 0)) {
      return Optional.of(new Place("", latitude, longitude));
    }
    if (grid != null && !shifted) {
      table
          .source()
          .doubt(
              "its degrees were taken to be on "
                  + system.get().name()
                  + ". If that holds only for x and y, call "
                  + table.call(settings -> settings.withEpsg(4326)));
    }
    shifted = true;
    double[] at = datums.ofAngles(system.get(), longitude).toWgs84(longitude, latitude);
    return Optional.of(new Place("", at[1], at[0]));
  }

  /** Adds {@code latitude} and {@code longitude}, or {@code x_m} and {@code y_m}, or all four. */
  void add(List<TypedTable.Row> rows, Columns out) {
    boolean placed = rows.stream().map(this::known).anyMatch(Optional::isPresent);
    List<Place> points = placed ? rows.stream().map(this::place).toList() : List.of();
    if (placed) {
      out.numbers("latitude", points, Place::latitude)
          .numbers("longitude", points, Place::longitude);
      List<Integer> lines =
          rows.stream()
              .filter(row -> isOrigin(place(row)))
              .map(TypedTable.Row::lineNumber)
              .toList();
      if (!lines.isEmpty() && originMeansNone(points)) {
        table
            .source()
            .doubt(
                "line "
                    + Text.list(lines, 5)
                    + " lies at 0° 0°, which often stands for no position.");
      }
    }
    if (grid == null) {
      return;
    }
    List<GridColumns.Point> metres =
        rows.stream().map(angles.isEmpty() ? grid::point : grid::local).toList();
    if (!placed) {
      requireMetres(metres, grid.statesUnit());
    }
    boolean inDegrees =
        angles.isEmpty()
            && placed
            && metres.stream()
                .allMatch(p -> Math.abs(p.eastM()) <= 360 && Math.abs(p.northM()) <= 90)
            && datums.of(rows.get(0)).filter(CoordinateSystem::isGeographic).isPresent();
    if (!inDegrees) {
      out.numbers("x_m", metres, GridColumns.Point::eastM)
          .numbers("y_m", metres, GridColumns.Point::northM);
    }
    if (!placed && datums.of(rows.get(0)).isPresent()) {
      table
          .source()
          .doubt(
              "it names a datum but no zone, so x and y were kept as local metres. For latitudes"
                  + " and longitudes, give the EPSG code, as in "
                  + Datums.advice(table));
    }
    shifted &= placed;
  }

  /**
   * The column of the datum, if it still describes the result. Once applied it must go, or a saved
   * table would be shifted again.
   */
  List<Integer> columnsToKeep() {
    if (shifted || table.settings().epsg().isPresent()) {
      return List.of();
    }
    return List.of(table.indexOf(Datums.DATUM));
  }

  /** Warns of the columns that bear on a position and were not used. */
  void warnOfUnused() {
    // NS is also the number of stations.
    table
        .where(c -> AngleColumn.HEMISPHERE.fits(table.header(c)) && table.holdsNumbers(c))
        .forEach(table.unused()::excuse);
    table.unused().warnOf(AngleColumn.HEMISPHERE, Datums.DATUM);
    if (angles.isEmpty()) {
      table.unused().warnOf(GridColumns.ZONE);
    }
  }

  void warnOfDatumInRemarks() {
    datums.warnOfRemarks();
  }

  public static boolean isOrigin(Place point) {
    return point.latitude() == 0 && point.longitude() == 0;
  }

  /** Whether 0° 0° stands apart from all the other points. */
  public static boolean originMeansNone(List<Place> points) {
    return points.stream()
        .noneMatch(
            point ->
                !isOrigin(point) && Math.hypot(point.latitude(), point.longitude()) < NEAR_ORIGIN);
  }

  /** GIS programs export degrees under the names X and Y. */
  private void requireMetres(List<GridColumns.Point> points, boolean statesUnit) {
    var x = points.stream().mapToDouble(GridColumns.Point::eastM).summaryStatistics();
    var y = points.stream().mapToDouble(GridColumns.Point::northM).summaryStatistics();
    boolean close = Math.max(x.getMax() - x.getMin(), y.getMax() - y.getMin()) < DEGREE_LIKE_SPREAD;
    double farthest =
        DoubleStream.of(x.getMin(), x.getMax(), y.getMin(), y.getMax())
            .map(Math::abs)
            .max()
            .orElseThrow();
    if (!statesUnit && close && farthest > DEGREE_LIKE_SPREAD && farthest <= 180) {
      throw table.error(
          "its x and y look like degrees. Name the columns longitude and latitude, or x_m and"
              + " y_m; or call "
              + table.call(settings -> settings.withEpsg(4326)));
    }
  }
}
