package org.groundnote.io.internal.table;

import static org.groundnote.io.internal.table.DateParts.DAY;
import static org.groundnote.io.internal.table.DateParts.DAY_OF_YEAR;
import static org.groundnote.io.internal.table.DateParts.HOUR;
import static org.groundnote.io.internal.table.DateParts.MILLISECOND;
import static org.groundnote.io.internal.table.DateParts.MINUTE;
import static org.groundnote.io.internal.table.DateParts.MONTH;
import static org.groundnote.io.internal.table.DateParts.SECOND;
import static org.groundnote.io.internal.table.DateParts.YEAR;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.groundnote.core.GroundnoteException;
import org.groundnote.core.internal.Text;

/**
 * The dates of a catalogue, in one column or in several, of which any but the year may be empty.
 */
final class EventDates {
  static final Field DECIMAL_YEAR = Field.of("decimal-year");
  private static final double EARLIEST_YEAR = -100_000;
  private static final double LATEST_YEAR = 100_000;

  /** Agencies' catalogues hold a few times such as 10:11:76. */
  private static final Pattern OVERRUN =
      Pattern.compile("(.*\\d:\\d\\d?):(6[1-9]|[7-9]\\d)([.,]\\d*)?");

  private final TypedTable table;
  private final Moments moments;
  private final List<Integer> oddLines = new ArrayList<>();

  private EventDates(TypedTable table, Moments moments) {
    this.table = table;
    this.moments = moments;
  }

  static List<EventDate> read(TypedTable table, Moments moments, List<TypedTable.Row> rows) {
    var reader = new EventDates(table, moments);
    boolean dated = table.has(Moments.DATE) || (table.has(Moments.TIME) && !table.has(MONTH));
    if (!dated && !table.has(YEAR) && !table.has(DECIMAL_YEAR)) {
      table.require(Moments.TIME);
    }
    Dates.Order order = dated ? moments.order(rows) : Dates.Order.UNKNOWN;
    List<EventDate> dates =
        rows.stream()
            .map(
                row ->
                    dated ? reader.fromText(row, moments.text(row), order) : reader.fromParts(row))
            .toList();
    if (!reader.oddLines.isEmpty()) {
      table
          .source()
          .doubt(
              "line "
                  + Text.list(reader.oddLines.stream().distinct().toList(), 5)
                  + " has a date or time with a part out of range, which was taken as unknown.");
    }
    return dates;
  }

  private EventDate fromText(TypedTable.Row row, String text, Dates.Order order) {
    if (text.matches("-?\\d{3,4}\\.\\d+")) {
      return EventDate.of(Numbers.plain(text));
    }
    Matcher overrun = OVERRUN.matcher(text);
    if (overrun.matches()) {
      oddLines.add(row.lineNumber());
      return fromText(row, overrun.group(1), order);
    }
    return row.parse(Moments.TIME, text, EventDate::historical)
        .orElseGet(() -> EventDate.of(moments.instant(row, text, order)));
  }

  private EventDate fromParts(TypedTable.Row row) {
    Field field =
        table.has(YEAR) && (table.has(MONTH) || !table.has(DECIMAL_YEAR)) ? YEAR : DECIMAL_YEAR;
    double year = within(row, field, row.number(field), EARLIEST_YEAR, LATEST_YEAR);
    if (year != Math.rint(year) && !table.has(MONTH)) {
      return EventDate.of(year);
    }
    String clock = row.text(Moments.TIME);
    if (clock.matches("\\d{4}-.*")) {
      return fromText(row, clock, Dates.Order.UNKNOWN);
    }
    double seconds = Double.NaN;
    if (row.has(HOUR) && !isUnknown(row, HOUR, 24)) {
      seconds =
          3600 * part(row, HOUR, 24)
              + 60 * part(row, MINUTE, 60)
              + part(row, SECOND, 61)
              + part(row, MILLISECOND, 999) / 1000;
    } else if (row.has(Moments.TIME)) {
      seconds = row.parse(Moments.TIME, clock, EventDate::clock);
    }
    int month = (int) part(row, MONTH, 12);
    int day = (int) part(row, DAY, 31);
    if (!table.has(MONTH) && part(row, DAY_OF_YEAR, 366) >= 1) {
      LocalDate date = LocalDate.of((int) year, 1, 1).plusDays((long) row.number(DAY_OF_YEAR) - 1);
      month = date.getMonthValue();
      day = date.getDayOfMonth();
    }
    try {
      return inUtc(row, new EventDate((int) Math.floor(year), month, day, seconds));
    } catch (GroundnoteException e) {
      throw row.error("the date " + e.getMessage() + ".");
    }
  }

  /** Only a whole date and time can be moved to another zone. */
  private EventDate inUtc(TypedTable.Row row, EventDate local) {
    if (TimeZones.isUtc(moments.zones.of(row))
        || local.month() == 0
        || Double.isNaN(local.seconds())
        || !YearMonth.of(local.year(), local.month()).isValidDay(local.day())) {
      return local;
    }
    LocalDateTime time =
        LocalDate.of(local.year(), local.month(), local.day())
            .atStartOfDay()
            .plusNanos(Math.round(local.seconds() * 1e9));
    return EventDate.of(time.toInstant(moments.zones.offset(row, time)));
  }

  /** A negative number or 99 marks a part as unknown, and a stray second loses no event. */
  private boolean isUnknown(TypedTable.Row row, Field field, double most) {
    double value = DateParts.number(row, field);
    boolean odd =
        value < 0 || (value > most && (field.equals(SECOND) || value == 99 || value == 999));
    if (odd) {
      oddLines.add(row.lineNumber());
    }
    return odd || Double.isNaN(value);
  }

  private double part(TypedTable.Row row, Field field, double most) {
    return isUnknown(row, field, most)
        ? 0
        : within(row, field, DateParts.number(row, field), 0, most);
  }

  private static double within(
      TypedTable.Row row, Field field, double value, double least, double most) {
    if (value < least || value > most) {
      throw row.error(
          "the "
              + field.name()
              + " "
              + Text.quoted(row.text(field))
              + " is out of range. Leave it empty if it is unknown.");
    }
    return value;
  }
}
