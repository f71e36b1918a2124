package org.groundnote.io.internal.table;

import java.util.List;
import java.util.stream.Stream;

/** The columns of a date and time in parts. A short heading is known by its neighbours. */
final class DateParts {
  static final Field YEAR = Field.of("year");
  static final Field MONTH = Field.of("month");
  static final Field DAY = Field.of("day");
  static final Field HOUR = Field.of("hour");
  static final Field MINUTE = Field.of("minute");
  static final Field SECOND = Field.of("second");
  static final Field MILLISECOND = Field.of("millisecond");
  static final Field DAY_OF_YEAR = Field.of("day-of-year");
  static final List<Field> FIELDS =
      List.of(YEAR, MONTH, DAY, HOUR, MINUTE, SECOND, MILLISECOND, DAY_OF_YEAR);

  private DateParts() {}

  /** M is a month beside the year and the day, a minute after the hour, and else a magnitude. */
  static void locate(TypedTable table) {
    FIELDS.forEach(part -> Qualifiers.find(table, part, word -> TimeZones.in(word).isPresent()));
    for (int c = 1; c + 1 < table.width(); c++) {
      if (isShort(table, c, "m|mm|mn", 12)) {
        for (int side : new int[] {-1, 1}) {
          if (is(table, c + side, YEAR, "y|yy", 9999) && is(table, c - side, DAY, "d", 31)) {
            take(table, YEAR, c + side);
            take(table, MONTH, c);
            take(table, DAY, c - side);
          }
        }
      }
    }
    for (int c = 1; c < table.width(); c++) {
      boolean afterHour =
          table.indexOf(HOUR) == c - 1
              || (!table.has(HOUR) && isShort(table, c - 1, "h|ora|saat", 24));
      if (afterHour
          && is(table, c, MINUTE, "m|mm|mn", 60)
          && (table.indexOf(MINUTE) == c
              || table.indexOf(HOUR) == c - 1
              || is(table, c + 1, SECOND, "s", -1))) {
        // The word for the hour is also that for the time of day.
        if (table.indexOf(Moments.TIME) == c - 1) {
          table.release(Moments.TIME);
        }
        take(table, HOUR, c - 1);
        take(table, MINUTE, c);
      }
    }
    if (table.has(MINUTE) && is(table, table.indexOf(MINUTE) + 1, SECOND, "s", -1)) {
      take(table, SECOND, table.indexOf(MINUTE) + 1);
    }
    int next = table.indexOf(SECOND) + 1;
    if (next > 0
        && isShort(table, next, "ms", 999)
        && Qualifiers.cells(table, next).anyMatch(cell -> Numbers.plain(cell) > 10)) {
      take(table, MILLISECOND, next);
    }
    // Without a year or a day, Mo is the seismic moment.
    if (!table.has(YEAR) && !table.has(DAY)) {
      table.release(MONTH);
    }
    if (!table.has(YEAR) && !table.has(MONTH)) {
      table.release(DAY); // of the week
    }
    // Without a minute, SE is rather a standard error.
    if (!table.has(MINUTE) && Field.squash(Qualifiers.heading(table, SECOND)).equals("se")) {
      table.release(SECOND);
    }
  }

  private static void take(TypedTable table, Field part, int column) {
    if (!table.has(part)) {
      Stream.of(Places.X, Places.Y)
          .filter(other -> table.indexOf(other) == column)
          .forEach(table::release);
      table.assign(part, column);
    }
  }

  private static boolean is(TypedTable table, int column, Field part, String letters, int most) {
    return table.has(part) ? table.indexOf(part) == column : isShort(table, column, letters, most);
  }

  /** Whether a column has such a heading, and whole numbers up to a limit unless that is -1. */
  private static boolean isShort(TypedTable table, int column, String letters, int most) {
    return Field.squash(table.header(column)).matches(letters)
        && (most < 0
            || Qualifiers.cells(table, column)
                .mapToDouble(Numbers::plain)
                .allMatch(value -> value % 1 == 0 && value <= most));
  }

  /** A part as a number; the month may be a name. NaN if it is missing. */
  static double number(TypedTable.Row row, Field part) {
    return part.equals(MONTH) && !Numbers.looksNumeric(row.text(part))
        ? Dates.month(row.text(part))
            .map(Double::valueOf)
            .orElseGet(() -> row.numberOr(part, Double.NaN))
        : row.numberOr(part, Double.NaN);
  }
}
