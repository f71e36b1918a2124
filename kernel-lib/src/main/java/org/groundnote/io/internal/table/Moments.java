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
  private static final Field HALF_DAY = Field.named("AM/PM");
  static final List<Field> FIELDS =
      Stream.concat(Stream.of(TIME, DATE, TimeZones.ZONE, HALF_DAY), DateParts.FIELDS.stream())
          .toList();

  static final Pattern WITH_DATE =
      Pattern.compile("-?\\d{3,4}[-/].*|\\d+([-/.])\\w+\\1\\d+[T ,]+\\d.*|\\d{12,14}.*");
  private static final Pattern WITH_CLOCK = Pattern.compile(".*\\d:\\s?\\d.*|\\d{8}[T_ ]?\\d{6}.*");
  private static final Pattern SPACED_CLOCK =
      Pattern.compile("^(\\S{8,11}) +(\\d\\d?)( +|-)(\\d\\d?)(?: +|-)(\\d\\d?(?:[.,]\\d+)?)$");
  private static final Pattern MIDNIGHT = Pattern.compile("[T ]0?0:00(:00(\\.0*)?)?Z?$");

  private final TypedTable table;
  final TimeZones zones;

  Moments(TypedTable table) {
    this(table, -1);
  }

  /** With the times in a given column, or in the one that is headed so if that is -1. */
  Moments(TypedTable table, int timeColumn) {
    this.table = table;
    DateParts.locate(table);
    var columns = new TimeColumns(table);
    if (timeColumn < 0) {
      columns.choose(TIME);
    } else {
      table.assign(TIME, timeColumn);
    }
    columns.choose(DATE);
    if (!table.has(YEAR) && !table.has(EventDates.DECIMAL_YEAR)) {
      if (!table.has(TIME)) {
        Qualifiers.guess(table, DATE);
      }
      if (!table.has(DATE)) {
        Qualifiers.guess(table, TIME);
      }
    }
    List<String> headings =
        Stream.of(TIME, HOUR, DATE)
            .map(field -> Qualifiers.heading(table, field))
            .map(heading -> timeColumn < 0 ? heading : heading.replaceFirst("(?i)^ts\\b", ""))
            .toList();
    boolean clocked =
        table.has(TIME)
            || table.has(HOUR)
            || WITH_CLOCK.matcher(table.rows().get(0).peek(DATE)).matches();
    zones = new TimeZones(table, headings, clocked);
    columns.requireUnderstood();
  }

  /** The time of each of these rows. */
  List<Instant> read(List<TypedTable.Row> rows) {
    if (!table.has(DATE) && !isInParts()) {
      table.require(TIME);
    }
    List<Integer> dateOnly =
        rows.stream()
            .filter(
                row ->
                    !WITH_CLOCK.matcher(text(row)).matches()
                        && !text(row).matches(".*\\d [\\d.,]{6,}"))
            .map(TypedTable.Row::lineNumber)
            .toList();
    if (!dateOnly.isEmpty() && dateOnly.size() < rows.size()) {
      table
          .source()
          .doubt(
              "line " + Text.list(dateOnly, 5) + " has no time of day, and was put at midnight.");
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
    String heading = Qualifiers.heading(table, table.has(DATE) ? DATE : TIME);
    String hint = Field.squash(Field.unitIn(heading).isEmpty() ? heading : Field.unitIn(heading));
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
    return SPACED_CLOCK.matcher(joined(row)).replaceFirst("$1 $2:$4:$5");
  }

  /** Whether a time of day would be lost to another one, in the row's date. */
  boolean takesClockFromDate(TypedTable.Row row, String time) {
    return !WITH_DATE.matcher(time).matches()
        && WITH_CLOCK.matcher(MIDNIGHT.matcher(row.peek(DATE)).replaceFirst("")).matches();
  }

  private String joined(TypedTable.Row row) {
    String clock = row.has(TIME) ? row.text(TIME) : "";
    if (WITH_DATE.matcher(clock).matches() || (!table.has(DATE) && !isInParts())) {
      return TimeZones.withOffset(completed(row, clock));
    }
    String date = table.has(DATE) ? row.text(DATE) : dateInParts(row);
    // A spreadsheet gives every date a time of midnight.
    String day = clock.isEmpty() && !row.has(HOUR) ? date : MIDNIGHT.matcher(date).replaceFirst("");
    if (WITH_CLOCK.matcher(day).matches()) {
      return TimeZones.withOffset(completed(row, day));
    }
    if (clock.isEmpty() && row.has(HOUR)) {
      clock =
          row.code(HOUR)
              + (row.text(HOUR).contains(":")
                  ? ""
                  : ":" + (row.has(MINUTE) ? row.code(MINUTE) : "0"));
    }
    return TimeZones.withOffset((day + " " + completed(row, clock)).strip());
  }

  private static String completed(TypedTable.Row row, String time) {
    // Phase files give the hour and the minute as 1357.
    String clock =
        row.has(SECOND) && time.matches("\\d{3,4}") ? time.replaceFirst("\\d\\d$", ":$0") : time;
    return clock
        + (row.has(SECOND) && clock.matches("[^:]*\\d:\\d\\d?") ? ":" + row.text(SECOND) : "")
        + (row.has(HALF_DAY) && !clock.isEmpty() ? " " + row.text(HALF_DAY) : "");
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
        .forEach(part -> table.unused().excuse(table.indexOf(part)));
    if (table.has(DATE) && first.peek(TIME).contains(first.peek(DATE))) {
      table.unused().excuse(table.indexOf(DATE));
    }
    if (table.has(TimeZones.ZONE)
        && (zones.isHeaded() || whole.matches(".*:.*(Z|[+-]\\d\\d:?\\d\\d)\\s*"))) {
      table.unused().excuse(table.indexOf(TimeZones.ZONE));
    }
    boolean clocked = table.has(HOUR) || WITH_CLOCK.matcher(whole).matches();
    Qualifiers.warnOfUnused(
        table,
        c -> {
          String heading = table.header(c);
          if (c == table.indexOf(TIME) || c == table.indexOf(DATE)) {
            return c == table.indexOf(DATE) && WITH_DATE.matcher(first.peek(TIME)).matches();
          }
          return FIELDS.stream().anyMatch(field -> table.indexOf(field) == c)
              || TIME.fits(heading)
              || DATE.fits(heading)
              || TimeZones.ZONE.isMentionedIn(heading)
              || (TIME.isMentionedIn(heading)
                  && (!clocked || TimeZones.isLocal(heading) || TimeZones.in(heading).isPresent()))
              || (!clocked && first.peek(table.at(c)).matches("\\d\\d?:\\d\\d.*"));
        });
  }
}
