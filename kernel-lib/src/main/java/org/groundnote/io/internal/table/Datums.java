package org.groundnote.io.internal.table;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.groundnote.core.GroundnoteException;
import org.groundnote.core.internal.Text;
import org.groundnote.io.internal.gis.CoordinateSystem;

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

  private static final Pattern EPSG =
      Pattern.compile("(?i)EPSG\\W*_?(\\d{4,5})|^(\\d{4,5})(?:\\.0)?$");
  private static final Map<String, String> CODES = Qualifiers.meanings("coordinate-system");
  private static final int WGS84 = 4326;

  private final TypedTable table;
  private final Optional<CoordinateSystem> ofTable;
  private final Map<String, Optional<CoordinateSystem>> byCell = new HashMap<>();
  private final String headings;

  Datums(TypedTable table, Field first, Field second) {
    this.table = table;
    headings = Qualifiers.heading(table, first) + " " + Qualifiers.heading(table, second);
    ofTable =
        table.settings().epsg().isPresent()
            ? Optional.of(system(table.settings().epsg().getAsInt()))
            : code(headings).or(this::inNotes).map(this::system);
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
                "its positions were converted from "
                    + system(code.get()).name()
                    + ", as it says "
                    + Text.quoted(note)
                    + ". If they are in WGS 84, call "
                    + table.call(s -> s.withEpsg(WGS84)));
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
    return zone.find() ? zone.group(1).replace('_', ' ') : "";
  }

  /** The call that names a system, with UTM zone 33 north for an example. */
  static String advice(TypedTable table) {
    return table.call(settings -> settings.withEpsg(32633));
  }
}
