package org.groundnote.io.internal.table;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.groundnote.core.internal.Require;
import org.groundnote.core.internal.Text;

/** One half of a column that holds both angles, as a web map's "40.64, 15.80" does. */
final class PairedAngle implements Angle {
  static final Field LATITUDE_FIRST = Field.of("latitude-longitude").repeatable();
  static final Field LONGITUDE_FIRST = Field.of("longitude-latitude").repeatable();
  private static final Field EITHER_ORDER = Field.of("both-angles");

  /** Well-known text, as GIS programs export it, has the longitude first. */
  private static final String POINT = "(?i)^POINT\\s*(?=\\()";

  /** What may part the two, in order of trial. A lone comma can also be the decimal mark. */
  private static final List<Pattern> BREAKS =
      Stream.of(
              "\\s*[;/]\\s*",
              "\\s*,\\s+",
              "(?<=^[NSEW].{1,30}),?\\s+(?=[NSEW])",
              "(?<=[\\d°'\"″ ][NS]),?\\s*(?=\\d)",
              "(?<=[\\d°'\"″ ][EW]),?\\s*(?=\\d)",
              "\\s+",
              "(?<=\\.\\d{1,20}),|,(?=-?\\d+\\.)")
          .map(Pattern::compile)
          .toList();

  private final TypedTable table;
  private final Field field;
  private final boolean longitudeFirst;

  private PairedAngle(TypedTable table, Field field, int column, boolean longitudeFirst) {
    this.table = table;
    this.field = field;
    this.longitudeFirst = longitudeFirst;
    table.assign(field, column);
  }

  /** The latitude and the longitude, or nothing if no column holds both or others hold them. */
  static List<Angle> locate(TypedTable table) {
    table.release(LATITUDE_FIRST);
    table.release(LONGITUDE_FIRST);
    boolean apart = Stream.of(Places.LATITUDE, Places.LONGITUDE, Places.X).anyMatch(table::has);
    Optional<Integer> found =
        table.where(c -> !apart && !table.isTaken(c) && holdsBoth(table, c)).stream()
            .filter(c -> statesOrder(table.header(c)) || !mentionsAngle(table))
            .findFirst();
    if (found.isEmpty()) {
      return List.of();
    }
    int column = found.get();
    String heading = table.header(column);
    if (!statesOrder(heading)
        && !Qualifiers.cells(table, column)
            .allMatch(cell -> isPoint(cell) || Angles.hasMark(cell))) {
      table
          .source()
          .doubt(
              Text.format(
                  "%s was taken as latitude, then longitude. For the other order, call %s.",
                  table.label(column), table.callNaming(table.at(column), "lon, lat")));
    }
    boolean swapped = names(LONGITUDE_FIRST, heading);
    return List.of(
        new PairedAngle(table, Places.LATITUDE, column, swapped),
        new PairedAngle(table, Places.LONGITUDE, column, swapped));
  }

  private static boolean holdsBoth(TypedTable table, int column) {
    String heading = table.header(column);
    return statesOrder(heading)
        || (EITHER_ORDER.fits(heading)
            && Qualifiers.cells(table, column).findAny().isPresent()
            && Qualifiers.cells(table, column).allMatch(cell -> !halves(cell).isEmpty()));
  }

  private static boolean mentionsAngle(TypedTable table) {
    return !table.where(c -> Places.LATITUDE.isMentionedIn(table.header(c))).isEmpty();
  }

  private static boolean statesOrder(String heading) {
    return names(LATITUDE_FIRST, heading) || names(LONGITUDE_FIRST, heading);
  }

  /** The order may stand in brackets, as in "Position (lat, lon)". */
  private static boolean names(Field order, String heading) {
    return order.fits(heading) || order.fits(Field.unitIn(heading));
  }

  private static boolean isPoint(String cell) {
    return !cell.equals(cell.replaceFirst(POINT, ""));
  }

  /** The two angles of a cell as they stand, or nothing. */
  private static List<String> halves(String cell) {
    String bare = cell.replaceFirst(POINT, "").replaceAll("^[(\\[]\\s*|\\s*[)\\]]$", "");
    return BREAKS.stream()
        .map(mark -> List.of(mark.split(bare, -1)))
        .filter(two -> two.size() == 2 && two.stream().allMatch(half -> half.matches(".*\\d.*")))
        .findFirst()
        .orElse(List.of());
  }

  @Override
  public boolean isIn(TypedTable.Row row) {
    return row.has(field) && halves(row.peek(field)).stream().noneMatch(Numbers::isSentinel);
  }

  @Override
  public double degrees(TypedTable.Row row) {
    boolean latitude = field.equals(Places.LATITUDE);
    double degrees = row.parse(field, row.text(field), cell -> parse(cell, latitude));
    if (Math.abs(degrees) > (latitude ? 90 : 360) || degrees < -180) {
      throw row.error(
          Text.format(
              "the %s in %s is out of range. For the other order, call %s.",
              field.name(),
              Text.quoted(row.text(field)),
              table.callNaming(field, longitudeFirst ? "lat, lon" : "lon, lat")));
    }
    return degrees > 180 ? degrees - 360 : degrees;
  }

  private double parse(String cell, boolean latitude) {
    List<String> halves = halves(cell);
    Require.that(!halves.isEmpty(), "is not a pair of angles such as 40.6391, 15.8052");
    boolean swapped =
        isPoint(cell)
            || halves.get(0).matches(".*[EW].*")
            || (longitudeFirst && !halves.get(0).matches(".*[NS].*"));
    return Angles.parse(halves.get(latitude == swapped ? 1 : 0), latitude);
  }
}
