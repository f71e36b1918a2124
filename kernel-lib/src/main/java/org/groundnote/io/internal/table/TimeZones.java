package org.groundnote.io.internal.table;

import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.groundnote.core.internal.Text;

/**
 * The zone of a table's times. A cell's own counts first, then the heading's, a column's and the
 * caller's. Without any, times are UTC.
 */
public final class TimeZones {
  static final Field ZONE = Field.of("time-zone");
  private static final Pattern OFFSET =
      Pattern.compile(
          "(?i)(?:UTC?|GMT|^|(?<=[(\\[]))\\s*([+−-])\\s*(\\d\\d?)(?::?(\\d\\d)|[.,](\\d+))?(?!\\d)");
  private static final Pattern REGION = Pattern.compile("[A-Z][a-z]+/[A-Z][\\w/]+");
  private static final Map<String, String> NAMES = Qualifiers.meanings("time-zone");

  private final TypedTable table;
  private final Optional<ZoneId> headed;
  private final Map<String, ZoneId> byCell = new HashMap<>();
  private boolean toldOfChange;

  /**
   * @param headings of the time and the date
   * @param clocked whether the table has times of day at all
   */
  TimeZones(TypedTable table, List<String> headings, boolean clocked) {
    this.table = table;
    headed = headings.stream().flatMap(heading -> in(heading).stream()).findFirst();
    Optional<ZoneId> given = table.settings().timeZone();
    if (headed.isPresent() && given.isPresent() && !headed.equals(given)) {
      table
          .source()
          .doubt(
              "its heading states the zone "
                  + name(headed.get())
                  + ", so "
                  + given.get()
                  + " was not applied.");
    }
    if (clocked && headed.isEmpty() && given.isEmpty() && !table.has(ZONE)) {
      for (String heading : headings) {
        if (isLocal(heading)) {
          throw table.error(
              Text.quoted(heading)
                  + " is local time, but of which zone? Say so, as in "
                  + advice());
        }
      }
      Notes.above(table).stream()
          .filter(note -> in(note).filter(zone -> !isUtc(zone)).isPresent() || isLocal(note))
          .filter(note -> Moments.TIME.isMentionedIn(note) || OFFSET.matcher(note).find())
          .findFirst()
          .ifPresent(
              note ->
                  table
                      .source()
                      .doubt(
                          "its times were taken as UTC, though it says "
                              + Text.quoted(note)
                              + ". Give their zone, as in "
                              + in(note)
                                  .filter(zone -> !isUtc(zone))
                                  .map(zone -> table.call(s -> s.withTimeZone(zone.getId())))
                                  .orElseGet(this::advice)));
    }
  }

  private String advice() {
    return advice(table.call(settings -> settings.withTimeZone("UTC")));
  }

  /** A call with a blank for its zone, since any example might be taken for the right one. */
  public static String advice(String call) {
    return call.replaceFirst(
        "withTimeZone\\(\"[^\"]*\"\\)", "withTimeZone(\"<Region/City or +hh:mm>\")");
  }

  private static String name(ZoneId zone) {
    return isUtc(zone) ? "UTC" : zone.getId();
  }

  static boolean isUtc(ZoneId zone) {
    return zone.normalized().equals(ZoneOffset.UTC);
  }

  public static boolean isLocal(String heading) {
    return Heading.words(heading).stream().anyMatch(word -> Vocabulary.is("local-time", word));
  }

  /** The zone that a heading or a cell names. */
  static Optional<ZoneId> in(String text) {
    try {
      Matcher offset = OFFSET.matcher(text);
      if (offset.find()) {
        double hours =
            Double.parseDouble(
                    offset.group(2) + "." + (offset.group(4) == null ? "0" : offset.group(4)))
                + (offset.group(3) == null ? 0 : Integer.parseInt(offset.group(3)) / 60.0);
        return Optional.of(
            ZoneOffset.ofTotalSeconds(
                (int) Math.round((offset.group(1).equals("+") ? 3600 : -3600) * hours)));
      }
      Matcher region = REGION.matcher(text);
      if (region.find() && ZoneId.getAvailableZoneIds().contains(region.group())) {
        return Optional.of(ZoneId.of(region.group()));
      }
    } catch (DateTimeException outOfRange) {
      return Optional.empty();
    }
    return Heading.words(text).stream()
        .filter(NAMES::containsKey)
        .findFirst()
        .map(NAMES::get)
        .map(ZoneId::of);
  }

  /** A heading without what it says of the zone. */
  static List<String> otherWords(Field field, String heading) {
    String rest =
        in(heading).isEmpty()
            ? heading
            : REGION.matcher(OFFSET.matcher(heading).replaceAll(" ")).replaceAll(" ");
    List<String> words =
        Heading.words(rest).stream()
            .filter(word -> !NAMES.containsKey(word) && !Vocabulary.is("local-time", word))
            .toList();
    return Qualifiers.beside(field, String.join(" ", words)).orElse(words);
  }

  /** A time whose zone is a name, as in "15:57 CEST", with that name as an offset. */
  static String withOffset(String time) {
    int blank = time.lastIndexOf(' ');
    String zone =
        blank < 0 || !Character.isLetter(time.charAt(time.length() - 1))
            ? ""
            : NAMES.getOrDefault(Field.squash(time.substring(blank)), "");
    return zone.matches("[+-].*") ? time.substring(0, blank) + zone : time;
  }

  boolean isHeaded() {
    return headed.isPresent();
  }

  ZoneId of(TypedTable.Row row) {
    if (headed.isPresent()) {
      return headed.get();
    }
    if (!row.has(ZONE)) {
      return table.settings().timeZone().orElse(ZoneOffset.UTC);
    }
    return byCell.computeIfAbsent(
        row.text(ZONE),
        cell ->
            in(cell.matches("\\d.*") ? "+" + cell : cell)
                .or(() -> table.settings().timeZone())
                .orElseGet(() -> unknown(cell)));
  }

  private ZoneId unknown(String cell) {
    table
        .source()
        .doubt(
            "the "
                + Qualifiers.heading(table, ZONE)
                + " "
                + Text.quoted(cell)
                + " is not known, so its times were taken as UTC. Give the zone, as in "
                + advice());
    return ZoneOffset.UTC;
  }

  /** The offset from UTC of a row's clock. */
  ZoneOffset offset(TypedTable.Row row, LocalDateTime local) {
    ZoneId zone = of(row);
    if (!toldOfChange && zone.getRules().getValidOffsets(local).size() != 1) {
      toldOfChange = true;
      table
          .source()
          .doubt(
              "on line "
                  + row.lineNumber()
                  + " the clocks of "
                  + zone
                  + " were being changed, so the time may be an hour off.");
    }
    return zone.getRules().getOffset(local);
  }
}
