package org.groundnote.io.internal.table;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.groundnote.core.GroundnoteException;
import org.groundnote.core.internal.Text;
import org.groundnote.io.internal.gis.CoordinateSystem;
import org.jspecify.annotations.Nullable;

/**
 * The coordinate system of a table's rows. The caller's counts first, then a column, the headings
 * of the coordinates, and a note above the header.
 */
final class Datums {
  static final Field DATUM = Field.of("datum");

  /** A UTM zone within other text, as in "ED50 / UTM zone 35N". */
  static final Pattern UTM_ZONE =
      Pattern.compile(
          "(?i)UTM[\\s_]*(?:\\p{L}{3,5}[\\s_]*)?(\\d\\d?[\\s_]?(?:north|south|[C-X](?!\\p{L})))");

  /** As in "UTM ED50 fuso 33N". A small letter after a number is a unit. */
  private static final Pattern ZONE_IN_WORDS =
      Pattern.compile(
          "UTM(?:|.{0,30}?[^\\p{L}\\d.,])(\\d\\d? ?(?:(?i:north|south)|[C-X]))(?![\\p{L}\\d])");

  private static final Pattern EPSG =
      Pattern.compile("(?i)EPSG\\W*_?(\\d{4,5})|^(\\d{4,5})(?:\\.0)?$");
  private static final Map<String, String> CODES = Qualifiers.meanings("coordinate-system");
  private static final int WGS84 = 4326;
  private static final int MONTE_MARIO = 4265;
  private static final int FROM_ROME = 4806;

  private final TypedTable table;
  private final Optional<CoordinateSystem> ofTable;
  private final Map<String, Optional<CoordinateSystem>> byCell = new HashMap<>();
  private final String headings;
  private final boolean gridded;
  private @Nullable String notedZone;
  private boolean toldOfMeridian;

  Datums(TypedTable table, Field first, Field second) {
    this.table = table;
    gridded = first.equals(GridColumns.X);
    headings = Qualifiers.heading(table, first) + " " + Qualifiers.heading(table, second);
    ofTable =
        table.settings().epsg().isPresent()
            ? Optional.of(system(table.settings().epsg().getAsInt()))
            : code(headings).or(this::inNotes).map(this::system);
    if (table.settings().epsg().isPresent()) {
      ofTable.ifPresent(this::questionCaller);
    }
  }

  /** The code that a text names, by its number or by a datum's or a grid's name. */
  private static Optional<Integer> code(String text) {
    Matcher number = EPSG.matcher(text);
    if (number.find()) {
      return Optional.of(Integer.valueOf(number.group(number.group(1) == null ? 2 : 1)));
    }
    // A grid says more than its datum, as in "NZGD2000 / NZTM".
    List<String> words = Heading.words(text);
    return Qualifiers.run(words, name -> !CODES.getOrDefault(name, "4").matches("4|4\\d{3}"))
        .or(() -> Qualifiers.run(words, name -> !CODES.getOrDefault(name, "4326").equals("4326")))
        .or(() -> Qualifiers.run(words, CODES::containsKey))
        .map(name -> Integer.valueOf(CODES.getOrDefault(String.join("", name), "")));
  }

  /** A heading without what it says of the coordinate system. */
  static String withoutSystem(String heading) {
    String rest = EPSG.matcher(UTM_ZONE.matcher(heading).replaceAll(" ")).replaceAll(" ");
    List<String> words = Heading.words(rest);
    return Qualifiers.run(words, CODES::containsKey)
        .map(name -> String.join(" ", Qualifiers.without(words, name)))
        .orElse(rest);
  }

  /** A note is only a hint, so its use is mentioned. */
  private Optional<Integer> inNotes() {
    if (table.has(DATUM)) {
      return Optional.empty();
    }
    for (String note : Notes.above(table)) {
      Optional<Integer> code = note.matches("[\\d.]+") ? Optional.empty() : code(note);
      if (code.isPresent() && code.get() != WGS84) {
        table
            .source()
            .doubt(
                (gridded
                        ? "its x and y were taken to be on "
                        : "its positions were converted from ")
                    + system(code.get()).name()
                    + ", as it says "
                    + Text.quoted(note)
                    + (gridded
                        ? ". For another system, call " + advice(table)
                        : ". If they are in WGS 84, call " + table.call(s -> s.withEpsg(WGS84))));
        return code;
      }
    }
    return Optional.empty();
  }

  private CoordinateSystem system(int code) {
    try {
      return CoordinateSystem.ofEpsg(code);
    } catch (GroundnoteException e) {
      throw table.error(
          "EPSG:" + code + " " + e.getMessage() + ". Export the positions as WGS 84 (EPSG:4326).");
    }
  }

  /** The system that is stated for a row. */
  Optional<CoordinateSystem> of(TypedTable.Row row) {
    if (table.settings().epsg().isPresent() || !row.has(DATUM)) {
      return ofTable;
    }
    return byCell.computeIfAbsent(row.text(DATUM), this::inCell);
  }

  private Optional<CoordinateSystem> inCell(String cell) {
    Optional<CoordinateSystem> system =
        (cell.contains("/") && !cell.contains("UTM")
                ? CoordinateSystem.codeOf(cell)
                : Optional.<Integer>empty())
            .or(() -> code(cell))
            .map(this::system);
    // In German and Dutch, Datum is the date.
    if (system.isEmpty()
        && !UTM_ZONE.matcher(cell).find()
        && !cell.matches("[\\d\\s:./-]{6,}")
        && byCell.size() < 3) {
      table
          .source()
          .doubt(
              "the "
                  + Qualifiers.heading(table, DATUM)
                  + " "
                  + Text.quoted(cell)
                  + " is not known, and was not applied. Give its EPSG code, as in "
                  + advice(table));
    }
    return system.or(() -> ofTable);
  }

  /** The UTM zone that the row's datum or the headings name; empty if they name none. */
  String zone(TypedTable.Row row) {
    Matcher zone = UTM_ZONE.matcher(row.peek(DATUM) + " " + headings);
    // In a system's name, as in EPSG's, S is the south and no band.
    return zone.find()
        ? zone.group(1).replace('_', ' ').replaceFirst("(?i)(?<=\\d) ?S$", " south")
        : "";
  }

  /** The UTM zone that a note or the row's datum names in its own words; empty if none does. */
  String zoneInWords(TypedTable.Row row) {
    Matcher own = ZONE_IN_WORDS.matcher(row.peek(DATUM));
    if (own.find()) {
      return own.group(1);
    }
    if (notedZone == null) {
      notedZone = "";
      for (String note : Notes.above(table)) {
        Matcher zone = ZONE_IN_WORDS.matcher(note);
        if (notedZone.isEmpty() && zone.find()) {
          notedZone = zone.group(1);
          table
              .source()
              .doubt(
                  "its x and y were taken to be in UTM zone "
                      + notedZone
                      + ", as it says "
                      + Text.quoted(note)
                      + ".");
        }
      }
    }
    return notedZone;
  }

  /**
   * The system of a row's angles. Italian maps count longitudes from Monte Mario in Rome. Italy
   * lies within 6.3° of that meridian, and more than 6.3° east of Greenwich, so the value tells
   * which.
   */
  CoordinateSystem ofAngles(CoordinateSystem stated, double longitude) {
    if (!stated.name().endsWith(MONTE_MARIO + ")") || Math.abs(longitude) > 6.3) {
      return stated.geographic();
    }
    if (!toldOfMeridian) {
      toldOfMeridian = true;
      table
          .source()
          .doubt(
              "its longitudes were counted from Monte Mario in Rome (EPSG:4806), since from"
                  + " Greenwich they lie outside Italy.");
    }
    return system(FROM_ROME);
  }

  /** Warns of a column under another heading that names an old datum in every row. */
  void warnOfRemarks() {
    for (int c : table.where(c -> ofTable.isEmpty() && !table.has(DATUM) && !table.isTaken(c))) {
      if (!table.holdsNumbers(c)
          && Qualifiers.cells(table, c).findAny().isPresent()
          && Qualifiers.cells(table, c).allMatch(cell -> isOld(code(cell)))) {
        table
            .source()
            .doubt(
                table.label(c)
                    + " names a datum, which was not applied. To apply it, call "
                    + table.callNaming(table.at(c), "datum"));
      }
    }
  }

  private static boolean isOld(Optional<Integer> code) {
    return code.filter(named -> named != WGS84 && CODES.containsValue(named.toString()))
        .filter(named -> !CoordinateSystem.ofEpsg(named).isModern())
        .isPresent();
  }

  /** A grid on WGS 84 is the usual guess, and is some 200 m off for a file on an old datum. */
  private void questionCaller(CoordinateSystem given) {
    if (!given.isGeographic() && given.isModern()) {
      Stream.concat(
              Stream.of(headings, table.rows().get(0).peek(DATUM)), Notes.above(table).stream())
          .filter(text -> isOld(code(text)))
          .findFirst()
          .ifPresent(
              text ->
                  table
                      .source()
                      .doubt(
                          "it says "
                              + Text.quoted(text)
                              + ", but was read as asked, on the other datum of "
                              + given.name()
                              + "."));
    }
  }

  /** The call that names a system, with a blank for the code: any example might be taken for it. */
  static String advice(TypedTable table) {
    return table.call(settings -> settings.withEpsg(1)).replace("withEpsg(1)", "withEpsg(<code>)");
  }
}
