package org.groundnote.io.internal.table;

import static org.groundnote.io.internal.table.DateParts.DAY;
import static org.groundnote.io.internal.table.DateParts.DAY_OF_YEAR;
import static org.groundnote.io.internal.table.DateParts.HOUR;
import static org.groundnote.io.internal.table.DateParts.MILLISECOND;
import static org.groundnote.io.internal.table.DateParts.MINUTE;
import static org.groundnote.io.internal.table.DateParts.MONTH;
import static org.groundnote.io.internal.table.DateParts.SECOND;
import static org.groundnote.io.internal.table.DateParts.YEAR;

import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.groundnote.core.GroundnoteException;
import org.groundnote.core.internal.Text;
import org.groundnote.core.internal.Times;
import org.groundnote.io.TableSettings;

/** The time of each row: in one column, as a date and a time, or from year down to second. */
final class Moments {
  static final Field TIME = Field.of("time").repeatable();
  static final Field DATE = Field.of("date").repeatable();
  static final List<Field> FIELDS =
      Stream.concat(Stream.of(TIME, DATE, TimeZones.ZONE), DateParts.FIELDS.stream()).toList();

  private static final Pattern WITH_DATE =
      Pattern.compile("-?\\d{3,4}[-/].*|\\d+([-/.])\\w+\\1\\d+[T ,]+\\d.*|\\d{12,14}.*");
  private static final Pattern WITH_CLOCK = Pattern.compile(".*\\d:\\s?\\d.*|\\d{8}[T_ ]?\\d{6}.*");
  private static final Pattern MIDNIGHT = Pattern.compile("[T ]0?0:00(:00(\\.0*)?)?Z?$");

  private final TypedTable table;
  final TimeZones zones;

  Moments(TypedTable table) {
    this.table = table;
    DateParts.locate(table);
    choose(TIME);
    choose(DATE);
    if (!table.has(YEAR) && !table.has(EventDates.DECIMAL_YEAR)) {
      if (!table.has(TIME)) {
        Qualifiers.guess(table, DATE);
      }
      if (!table.has(DATE)) {
        Qualifiers.guess(table, TIME);
      }
    }
    List<String> headings =
        Stream.of(TIME, HOUR, DATE).map(field -> Qualifiers.heading(table, field)).toList();
    boolean clocked =
        table.has(TIME)
            || table.has(HOUR)
            || WITH_CLOCK.matcher(table.rows().get(0).peek(DATE)).matches();
    zones = new TimeZones(table, headings, clocked);
    requireUnderstood();
  }

  private static boolean isUnderstood(String word) {
    return Qualifiers.isHarmless(word)
        || Vocabulary.is("time-format", word)
        || word.matches("[ydmhsfgat]+")
        || Qualifiers.names(TIME).contains(word)
        || Qualifiers.names(DATE).contains(word);
  }

  /** Of several columns for a time or a date, one in UTC is best, then one that names its zone. */
  private void choose(Field field) {
    if (table.isNamed(field)) {
      return;
    }
    Stream<Integer> others =
        Qualifiers.naming(table, field, word -> true).stream()
            .filter(
                c ->
                    TimeZones.otherWords(field, table.header(c)).stream()
                        .allMatch(Moments::isUnderstood))
            .filter(c -> field.equals(DATE) || !DATE.fits(table.header(c)))
            .filter(
                c ->
                    Qualifiers.cells(table, c)
                        .limit(1)
                        .allMatch(cell -> cell.matches(".*\\d.*\\d.*\\d.*")));
    List<Integer> columns =
        Stream.concat(Stream.of(table.indexOf(field)).filter(c -> c >= 0), others).toList();
    Optional<Integer> best =
        columns.stream()
            .filter(c -> zoneOf(c).filter(TimeZones::isUtc).isPresent())
            .findFirst()
            .or(() -> columns.stream().filter(c -> zoneOf(c).isPresent()).findFirst())
            .or(() -> columns.stream().filter(c -> !TimeZones.isLocal(table.header(c))).findFirst())
            .or(() -> columns.stream().findFirst());
    best.ifPresent(
        chosen -> {
          table.assign(field, chosen);
          List<Integer> elsewhere =
              columns.stream()
                  .filter(
                      c -> !zoneOf(c).equals(zoneOf(chosen)) || TimeZones.isLocal(table.header(c)))
                  .toList();
          Qualifiers.refuseTwins(table, field, c -> !elsewhere.contains(c));
          // A date that states no zone may be that of the other clock.
          boolean dated = WITH_DATE.matcher(table.rows().get(0).peek(field)).matches();
          if (field.equals(DATE)
              || dated
              || table.columnsOf(DATE).stream().anyMatch(c -> zoneOf(c).isPresent())) {
            elsewhere.forEach(table::excuse);
          }
        });
  }

  private Optional<ZoneId> zoneOf(int column) {
    return TimeZones.in(table.header(column));
  }

  /** Brackets may hold a zone that we do not know, or a unit such as seconds. */
  private void requireUnderstood() {
    for (Field field : List.of(TIME, DATE)) {
      String heading = Qualifiers.heading(table, field);
      List<String> words = TimeZones.otherWords(field, Field.unitIn(heading));
      boolean unit = Vocabulary.unit(Field.unitIn(heading)).isPresent() && !words.isEmpty();
      if (unit && field.equals(TIME)) {
        throw table.error(
            Text.quoted(heading)
                + " is a duration and no time of day. To leave it out, call "
                + table.callNaming(TIME, ""));
      }
      if (!words.stream().allMatch(Moments::isUnderstood)
          && table.settings().timeZone().isEmpty()
          && TimeZones.in(heading).isEmpty()) {
        String message =
            "the zone or unit in "
                + Text.quoted(heading)
                + " is unknown. Give the zone, as in "
                + table.call(settings -> settings.withTimeZone("UTC"));
        if (field.equals(TIME)) {
          throw table.error(message);
        }
        table.source().doubt(message);
      }
    }
  }

  /** The time of each of these rows. */
  List<Instant> read(List<TypedTable.Row> rows) {
    if (!table.has(DATE) && !isInParts()) {
      table.require(TIME);
    }
    Dates.Order order = order(rows);
    return rows.stream().map(row -> instant(row, text(row), order)).toList();
  }

  private boolean isInParts() {
    return table.has(YEAR) && (table.has(DAY_OF_YEAR) || (table.has(MONTH) && table.has(DAY)));
  }

  Instant instant(TypedTable.Row row, String text, Dates.Order order) {
    try {
      Instant time =
          row.parse(
              TIME, text, cell -> Dates.parse(cell, order, local -> zones.offset(row, local)));
      return row.has(MILLISECOND) && !text.matches(".*:\\d+[.,].*")
          ? Times.plus(time, row.number(MILLISECOND) / 1000)
          : time;
    } catch (GroundnoteException e) {
      String message = String.valueOf(e.getMessage());
      throw message.contains(Dates.TWO_ORDERS)
          ? new GroundnoteException(
              message
                  + " Or call "
                  + table.call(TableSettings::withDayFirst)
                  + ", or withMonthFirst.",
              e)
          : e;
    }
  }

  /** The caller, or a heading such as "Date (mm/dd/yyyy)", says what the dates alone may not. */
  Dates.Order order(List<TypedTable.Row> rows) {
    String hint =
        Field.squash(Field.unitIn(Qualifiers.heading(table, table.has(DATE) ? DATE : TIME)));
    Optional<Boolean> dayFirst =
        table
            .settings()
            .dayFirst()
            .or(() -> hint.matches("(dd|gg|дд)(mm|aa|мм).*") ? Optional.of(true) : Optional.empty())
            .or(() -> hint.startsWith("mmdd") ? Optional.of(false) : Optional.empty());
    return Dates.order(
        rows,
        dayFirst
            .map(day -> day ? Dates.Order.DAY_FIRST : Dates.Order.MONTH_FIRST)
            .orElse(Dates.Order.UNKNOWN),
        this::text);
  }

  /** A row's date and time as one text. */
  String text(TypedTable.Row row) {
    String clock = row.has(TIME) ? row.text(TIME) : "";
    if (WITH_DATE.matcher(clock).matches() || (!table.has(DATE) && !isInParts())) {
      return TimeZones.withOffset(withSeconds(row, clock));
    }
    String date = table.has(DATE) ? row.text(DATE) : dateInParts(row);
    // A spreadsheet gives every date a time of midnight.
    String day = clock.isEmpty() && !row.has(HOUR) ? date : MIDNIGHT.matcher(date).replaceFirst("");
    if (WITH_CLOCK.matcher(day).matches()) {
      return TimeZones.withOffset(withSeconds(row, day));
    }
    if (clock.isEmpty() && row.has(HOUR)) {
      clock =
          row.code(HOUR)
              + (row.text(HOUR).contains(":")
                  ? ""
                  : ":" + (row.has(MINUTE) ? row.code(MINUTE) : "0"));
    }
    return TimeZones.withOffset((day + " " + withSeconds(row, clock)).strip());
  }

  private static String withSeconds(TypedTable.Row row, String time) {
    return row.has(SECOND) && time.matches("[^:]*\\d:\\d\\d?")
        ? time + ":" + row.text(SECOND)
        : time;
  }

  private String dateInParts(TypedTable.Row row) {
    return table.has(MONTH) && table.has(DAY)
        ? Text.format("%s-%.0f-%s", row.code(YEAR), DateParts.number(row, MONTH), row.code(DAY))
        : Text.format("%s-%03.0f", row.code(YEAR), row.number(DAY_OF_YEAR));
  }

  /** Warns of the columns that bear on the time and were not used. */
  void warnOfUnused(TypedTable.Row first) {
    // Columns that repeat a whole time stamp lose nothing.
    String whole = first.peek(DATE) + " " + first.peek(TIME);
    List<Double> numbers = Stream.of(whole.split("\\D+", -1)).map(Numbers::plain).toList();
    DateParts.FIELDS.stream()
        .filter(
            part ->
                table.has(part) && numbers.contains(Math.floor(Numbers.plain(first.peek(part)))))
        .forEach(part -> table.excuse(table.indexOf(part)));
    if (table.has(DATE) && first.peek(TIME).contains(first.peek(DATE))) {
      table.excuse(table.indexOf(DATE));
    }
    if (table.has(TimeZones.ZONE)
        && (zones.isHeaded() || whole.matches(".*:.*(Z|[+-]\\d\\d:?\\d\\d)\\s*"))) {
      table.excuse(table.indexOf(TimeZones.ZONE));
    }
    boolean clocked = table.has(HOUR) || WITH_CLOCK.matcher(whole).matches();
    Qualifiers.warnOfUnused(
        table,
        c -> {
          String heading = table.header(c);
          return FIELDS.stream().anyMatch(field -> table.indexOf(field) == c)
              || TIME.fits(heading)
              || DATE.fits(heading)
              || TimeZones.ZONE.isMentionedIn(heading)
              || (TIME.isMentionedIn(heading)
                  && (!clocked || TimeZones.isLocal(heading) || zoneOf(c).isPresent()))
              || (!clocked && first.peek(table.at(c)).matches("\\d\\d?:\\d\\d.*"));
        });
  }
}
