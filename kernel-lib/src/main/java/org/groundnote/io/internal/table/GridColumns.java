package org.groundnote.io.internal.table;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.groundnote.core.GroundnoteException;
import org.groundnote.core.internal.Text;
import org.groundnote.geo.internal.Utm;
import org.groundnote.io.internal.gis.CoordinateSystem;

/** Eastings and northings: in UTM, in a national grid, or from a local origin. */
final class GridColumns {
  // Their brackets may hold a system as well as a unit, so the unit is read here.
  static final Field X = Field.of("x");
  static final Field Y = Field.of("y");
  static final Field ZONE = Field.of("utm-zone");
  static final Field BAND = Field.of("utm-band");
  private static final Field LENGTH = Field.length("length");
  private static final Field HEMISPHERE = Field.named("UTM hemisphere");
  private static final Pattern ZONE_NUMBER =
      Pattern.compile("(?i)(?:UTM)?\\s*(\\d\\d?)(?:\\.0)?\\s*(\\p{L}*)");
  private static final Pattern WITH_UNIT = Pattern.compile("(.*\\d) ?(\\p{Ll}+)(?: ?[EN])?");

  /** No UTM easting is smaller, and few local grids are larger. */
  private static final double LEAST_EASTING_M = 100_000;

  /** One row's easting and northing in metres, and its longitude and latitude if they are known. */
  record Point(double eastM, double northM, Optional<double[]> degrees) {}

  private final TypedTable table;
  private final Datums datums;
  private final double xFactor;
  private final double yFactor;
  private boolean toldOfSwap;

  static void locate(TypedTable table) {
    // "X (Nord)" says that its author calls the northing x.
    int x = table.indexOf(X);
    int y = table.indexOf(Y);
    if (x >= 0
        && y >= 0
        && Y.isMentionedIn(Field.unitIn(table.header(x)))
        && X.isMentionedIn(Field.unitIn(table.header(y)))) {
      table.assign(X, y);
      table.assign(Y, x);
    }
    for (Field field : List.of(X, Y)) {
      List<Integer> columns =
          Qualifiers.free(table).stream()
              .filter(c -> !Double.isNaN(factor(field, table.header(c))))
              .toList();
      if (!table.has(field) && columns.size() == 1) {
        table.assign(field, columns.get(0));
      }
    }
  }

  /** Metres for each unit of a heading; 0 if it states none, and NaN if it is not of this field. */
  private static double factor(Field field, String heading) {
    Optional<List<String>> words = Qualifiers.beside(field, Datums.withoutSystem(heading));
    String unit =
        String.join(
            " ",
            words.orElse(List.of()).stream()
                .filter(word -> !Qualifiers.isAny(word, "grid", "filler", "of-station", "x-and-y"))
                .filter(word -> !Qualifiers.names(field).contains(word))
                .distinct()
                .toList());
    return words.isEmpty() ? Double.NaN : unit.isEmpty() ? 0 : LENGTH.factorOf(unit);
  }

  GridColumns(TypedTable table) {
    this.table = table;
    table.require(X, Y);
    datums = new Datums(table, X, Y);
    if (table.rows().stream().noneMatch(row -> isZoned(row, Numbers.plain(row.peek(X))))) {
      table.unused().excuse(table.indexOf(ZONE));
      table.release(ZONE);
    }
    xFactor = statedFactor(X);
    yFactor = statedFactor(Y);
    Qualifiers.free(table).stream()
        .filter(c -> AngleColumn.HEMISPHERE.fits(table.header(c)))
        .findFirst()
        .ifPresent(c -> table.assign(HEMISPHERE, c));
  }

  /** Beside local metres, a zone is a district. */
  private static boolean isZoned(TypedTable.Row row, double easting) {
    return row.has(X)
        && (!(easting < LEAST_EASTING_M)
            || row.peek(ZONE).matches("(?i)(UTM)?\\s*\\d\\d?\\s*([C-X]|north|south)"));
  }

  private double statedFactor(Field field) {
    String heading = Qualifiers.heading(table, field);
    double factor = Qualifiers.beside(field, heading).isEmpty() ? 0 : factor(field, heading);
    if (Double.isNaN(factor)) {
      throw table.error(
          "the unit in "
              + Text.quoted(heading)
              + " is unknown. Name it, as in "
              + table.callNaming(field, field.name() + " (m)"));
    }
    return factor;
  }

  boolean statesUnit() {
    return xFactor != 0;
  }

  Datums datums() {
    return datums;
  }

  /** The two cells in metres, with no thought of a system; NaN where one is missing. */
  Point local(TypedTable.Row row) {
    return new Point(metres(row, X, xFactor, 1), metres(row, Y, yFactor, 1), Optional.empty());
  }

  private static double metres(TypedTable.Row row, Field field, double stated, double otherwise) {
    if (!row.has(field)) {
      return Double.NaN;
    }
    // Google Earth writes "666000.00 m E".
    Matcher own = WITH_UNIT.matcher(row.text(field));
    boolean hasUnit = own.matches() && !Double.isNaN(LENGTH.factorOf(own.group(2)));
    double factor = hasUnit ? LENGTH.factorOf(own.group(2)) : stated == 0 ? otherwise : stated;
    return BigDecimal.valueOf(hasUnit ? row.number(field, own.group(1)) : row.number(field))
        .multiply(BigDecimal.valueOf(factor))
        .doubleValue();
  }

  Point point(TypedTable.Row row) {
    row.parse(X, row.text(X), cell -> cell);
    row.parse(Y, row.text(Y), cell -> cell);
    Optional<CoordinateSystem> stated = datums.of(row);
    double unit = stated.map(CoordinateSystem::metresPerUnit).orElse(1.0);
    double x = metres(row, X, xFactor, unit);
    double y = metres(row, Y, yFactor, unit);
    Optional<CoordinateSystem> grid =
        stated
            .filter(system -> !system.isGeographic())
            .or(() -> stated.flatMap(datum -> national(datum, x, y)))
            .or(() -> stated.flatMap(datum -> national(datum, y, x)));
    if (grid.isEmpty()) {
      return utm(row, stated, x, y);
    }
    CoordinateSystem system = grid.get();
    boolean swapped = !system.holdsEasting(x / unit);
    if (swapped && !(system.holdsEasting(y / unit) && areBareLetters())) {
      throw row.error(
          "an easting of "
              + Text.exact(x)
              + " m lies outside "
              + system.name()
              + ". The code may be wrong, or easting and northing swapped.");
    }
    if (swapped && !toldOfSwap) {
      toldOfSwap = true;
      table
          .source()
          .doubt(
              "its x was taken as the northing and its y as the easting, since only so do they fit "
                  + system.name()
                  + ".");
    }
    double east = swapped ? y : x;
    double north = swapped ? x : y;
    return new Point(east, north, Optional.of(system.toWgs84(east / unit, north / unit)));
  }

  /** Surveyors in Russia, Turkey and Germany call the northing x. */
  private boolean areBareLetters() {
    return Heading.words(Qualifiers.heading(table, X)).contains("x");
  }

  /** The grids whose eastings begin with their zone, and Britain's, which has only one. */
  private static Optional<CoordinateSystem> national(
      CoordinateSystem datum, double east, double north) {
    int zone = (int) (east / 1e6);
    boolean inZone = Math.abs(east % 1e6 - 500_000) < 400_000;
    int code = 0;
    if (datum.name().endsWith("4265)") && (zone == 1 || zone == 2)) {
      code = 3002 + zone;
    } else if (datum.name().endsWith("4284)")
        && inZone
        && zone >= 4
        && zone <= 32
        && north < 9e6
        // Between 18 and 54 degrees east, a northing looks like an easting with its zone.
        && (zone > 8 || Math.abs(north % 1e6 - 500_000) >= 400_000)) {
      code = 28400 + zone;
    } else if (datum.name().endsWith("4277)") && east > 180 && east < 700_000 && north < 1.3e6) {
      code = 27700;
    }
    return code == 0 ? Optional.empty() : Optional.of(CoordinateSystem.ofEpsg(code));
  }

  private Point utm(TypedTable.Row row, Optional<CoordinateSystem> datum, double x, double y) {
    boolean zoned = table.has(ZONE);
    String named = zoned && row.has(ZONE) ? "" : datums.zone(row);
    if (!zoned && named.isEmpty() && x >= LEAST_EASTING_M) {
      named = datums.zoneInWords(row);
    }
    if (!zoned && named.isEmpty()) {
      boolean angles =
          datum.isPresent() && !statesUnit() && Math.abs(x) <= 360 && Math.abs(y) <= 90;
      return new Point(x, y, datum.filter(system -> angles).map(system -> system.toWgs84(x, y)));
    }
    String zone = named.isEmpty() ? zoneIn(row) : named;
    double[] at;
    try {
      at = row.parse(ZONE, zone, text -> Utm.toGeographic(text, x, y));
    } catch (GroundnoteException e) {
      throw new GroundnoteException(
          e.getMessage() + " Or give the EPSG code" + advice(zone, datum), e);
    }
    if (datum.isEmpty() || datum.get().isModern()) {
      return new Point(x, y, Optional.of(new double[] {at[1], at[0]}));
    }
    String projection =
        "+proj=utm +zone=" + zone.replaceAll("\\D", "") + (at[0] < 0 ? " +south" : "");
    return new Point(x, y, Optional.of(datum.get().projected("UTM", projection).toWgs84(x, y)));
  }

  /** Only a code that fits the zone and the datum is proposed. */
  private String advice(String zone, Optional<CoordinateSystem> datum) {
    int number = zone.matches("\\d\\d? ?S?") ? Integer.parseInt(zone.replaceAll("\\D", "")) : 0;
    boolean ed50 = datum.filter(system -> system.name().endsWith("4230)")).isPresent();
    boolean fits =
        ed50
            ? number >= 28 && number <= 38
            : number >= 1 && number <= 60 && datum.stream().allMatch(CoordinateSystem::isModern);
    return fits
        ? "; north of the equator, call "
            + table.call(settings -> settings.withEpsg(number + (ed50 ? 23000 : 32600)))
        : ", as in " + Datums.advice(table);
  }

  /** The zone's number with its band or hemisphere, which may stand in another column. */
  private String zoneIn(TypedTable.Row row) {
    Matcher zone = ZONE_NUMBER.matcher(row.text(ZONE));
    if (!zone.matches()) {
      return row.text(ZONE);
    }
    String side =
        row.has(HEMISPHERE)
            ? Hemispheres.inCell(row.text(HEMISPHERE), true)
            : zone.group(2).length() > 1 ? Hemispheres.letter(zone.group(2)) : "";
    return zone.group(1)
        + (side.equals("N")
            ? " north"
            : side.equals("S")
                ? " south"
                : zone.group(2).isEmpty() ? row.text(BAND) : zone.group(2));
  }
}
