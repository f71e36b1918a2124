package org.groundnote.io.internal.table;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.Month;
import java.time.ZoneOffset;
import java.time.format.TextStyle;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.groundnote.core.GroundnoteException;
import org.groundnote.core.internal.Require;
import org.groundnote.core.internal.Text;
import org.groundnote.core.internal.Times;

/** Reads dates and times as people spell them. Without a zone they are UTC. */
public final class Dates {
  /** What comes first in a date such as 01/02/2019. */
  public enum Order {
    DAY_FIRST,
    MONTH_FIRST,
    UNKNOWN
  }

  static final String TWO_ORDERS = "could have the day or the month first";

  private static final Pattern CLOCK =
      Pattern.compile(
          "(?i)(?:^|[\\sT_,]+)(\\d{1,2})[:](\\d{1,2})(?::(\\d{1,2}(?:[.,]\\d*)?))?\\s*([ap]\\.?m\\.?)?\\s*(Z|UTC|GMT|(?:UTC|GMT)?[+-]\\d{1,2}(?::?\\d\\d)?)?$");
  private static final Pattern NUMERIC_DATE =
      Pattern.compile("(\\d{1,4})([-/. ,])\\s*(\\d{1,2})\\2\\s*(\\d{1,4})");
  private static final Pattern ISO =
      Pattern.compile("\\d{4}-\\d\\d-\\d\\dT\\d\\d:\\d\\d:[0-5]\\d(\\.\\d{1,9})?Z");
  private static final Pattern DAY_OF_YEAR = Pattern.compile("(\\d{4})[-,.](\\d{3})");

  /** Months by their first three letters, in the languages of our users. */
  private static final class MonthNames {
    static final Map<String, Integer> ALL = new HashMap<>();

    static {
      for (String language : List.of("ru", "tr", "it", "en")) {
        for (Month month : Month.values()) {
          for (TextStyle style : List.of(TextStyle.FULL, TextStyle.FULL_STANDALONE)) {
            ALL.put(
                Field.squash(month.getDisplayName(style, Locale.forLanguageTag(language)))
                    .substring(0, 3),
                month.getValue());
          }
        }
      }
    }
  }

  private Dates() {}

  /** The times of a column. One date that can be read in only one way settles the order for all. */
  public static List<Instant> column(
      List<TypedTable.Row> rows, Field field, Order stated, Function<TypedTable.Row, String> text) {
    Order order = order(rows, stated, text);
    return rows.stream()
        .map(row -> row.parse(field, text.apply(row), cell -> parse(cell, order)))
        .toList();
  }

  /** The order of day and month that these dates show, or else the stated one. */
  static Order order(
      List<TypedTable.Row> rows, Order stated, Function<TypedTable.Row, String> text) {
    var orders = EnumSet.of(stated);
    for (TypedTable.Row row : rows) {
      Matcher date = NUMERIC_DATE.matcher(text.apply(row));
      if (date.lookingAt() && date.group(1).length() <= 2) {
        orders.add(
            Integer.parseInt(date.group(1)) > 12
                ? Order.DAY_FIRST
                : Integer.parseInt(date.group(3)) > 12 ? Order.MONTH_FIRST : Order.UNKNOWN);
        if (orders.containsAll(List.of(Order.DAY_FIRST, Order.MONTH_FIRST))) {
          throw row.error(
              "some dates have the day first and others the month. Write them as 2019-06-14.");
        }
      }
    }
    return orders.stream().findFirst().orElse(Order.UNKNOWN);
  }

  /** A time, with an error that calls it {@code what}. */
  public static Instant parse(String text, Order order, String what) {
    try {
      return parse(text, order);
    } catch (GroundnoteException e) {
      throw new GroundnoteException(what + " " + Text.quoted(text) + " " + e.getMessage() + ".", e);
    }
  }

  /** A time. The message of a failure continues a sentence about the text. */
  public static Instant parse(String text, Order order) {
    return parse(text, order, local -> ZoneOffset.UTC);
  }

  /** The same, with the offset of a time of day that states none. A bare date stays as it is. */
  static Instant parse(String text, Order order, Function<LocalDateTime, ZoneOffset> offsets) {
    if (ISO.matcher(text).matches()) { // a waveform's time column has millions of these
      try {
        return Instant.parse(text);
      } catch (DateTimeException e) {
        throw new GroundnoteException("is not a valid date and time", e);
      }
    }
    String plain =
        text.strip()
            .replaceFirst("^(\\d{4}-\\d\\d-\\d\\d)(?=\\d\\d:)", "$1 ")
            .replaceAll("(?<=\\d:) (?=\\d)", "0")
            .replaceFirst("(?<=:\\d\\d):$", "")
            .replaceFirst(
                "^(\\d{4})(\\d\\d)(\\d\\d)[T_ ]?(\\d\\d)(\\d\\d)(\\d\\d)", "$1-$2-$3 $4:$5:$6")
            .replaceFirst("^(\\d{4})(\\d\\d)(\\d\\d)(?!\\d)", "$1-$2-$3")
            .replaceFirst("(?<=\\d) (\\d\\d)(\\d\\d)(\\d\\d(?:[.,]\\d+)?)$", " $1:$2:$3")
            .replaceFirst("(?<=\\d) (\\d{1,2})\\.(\\d\\d)\\.(\\d\\d(?:[.,]\\d+)?)$", " $1:$2:$3");
    try {
      Matcher clock = CLOCK.matcher(plain);
      if (!clock.find()) {
        return date(plain, order).atStartOfDay().toInstant(ZoneOffset.UTC);
      }
      int hour = Integer.parseInt(clock.group(1));
      if (clock.group(4) != null) {
        hour = hour % 12 + (Character.toLowerCase(clock.group(4).charAt(0)) == 'p' ? 12 : 0);
      }
      double seconds = clock.group(3) == null ? 0 : Numbers.plain(clock.group(3));
      Require.that(seconds < 61, "has more than 60 seconds");
      String offset =
          clock.group(5) == null
              ? ""
              : clock.group(5).replaceAll("[A-Za-z]", "").replaceFirst("^([+-])(\\d:)", "$10$2");
      int minute = Integer.parseInt(clock.group(2));
      LocalDate day = date(plain.substring(0, clock.start()), order);
      LocalDateTime local =
          hour == 24 && minute + seconds == 0
              ? day.plusDays(1).atStartOfDay()
              : day.atTime(hour, minute);
      return Times.plus(
          local.toInstant(
              clock.group(5) == null
                  ? offsets.apply(local)
                  : ZoneOffset.of(offset.isEmpty() ? "Z" : offset)),
          seconds);
    } catch (DateTimeException e) {
      throw new GroundnoteException("is not a valid date and time", e);
    }
  }

  private static LocalDate date(String text, Order order) {
    Matcher ordinal = DAY_OF_YEAR.matcher(text);
    if (ordinal.matches()) {
      return LocalDate.ofYearDay(
          Integer.parseInt(ordinal.group(1)), Integer.parseInt(ordinal.group(2)));
    }
    Matcher date = NUMERIC_DATE.matcher(text);
    Require.that(
        !text.matches("\\d{5}([.,]\\d+)?( .*)?"),
        "is a spreadsheet's count of days; format its column as dates");
    if (!date.matches()) {
      return withMonthName(text);
    }
    int first = Integer.parseInt(date.group(1));
    int second = Integer.parseInt(date.group(3));
    int third = Integer.parseInt(date.group(4));
    if (date.group(1).length() > 2) {
      return LocalDate.of(first, second, third);
    }
    Require.that(date.group(4).length() == 4, "has no four-digit year; write it as 2019-06-14");
    // With dots, the day comes first wherever that form is used.
    Order own =
        order != Order.UNKNOWN
            ? order
            : first > 12 || first == second || date.group(2).equals(".")
                ? Order.DAY_FIRST
                : second > 12 ? Order.MONTH_FIRST : Order.UNKNOWN;
    Require.that(own != Order.UNKNOWN, TWO_ORDERS + "; write it as 2019-06-14");
    return own == Order.DAY_FIRST
        ? LocalDate.of(third, second, first)
        : LocalDate.of(third, first, second);
  }

  /** The number of a month by its name in any of our languages. */
  static Optional<Integer> month(String name) {
    String word = Field.squash(name);
    return Optional.ofNullable(word.length() < 3 ? null : MonthNames.ALL.get(word.substring(0, 3)));
  }

  private static LocalDate withMonthName(String text) {
    List<String> words =
        Stream.of(
                text.replaceAll("(?<=\\d)(st|nd|rd|th)", "")
                    .split("[^\\p{L}\\d]+|(?<=\\d)(?=\\p{L})|(?<=\\p{L})(?=\\d)", -1))
            .map(Field::squash)
            .toList();
    Optional<Integer> month =
        words.stream().flatMap(word -> month(word).stream()).reduce((weekday, later) -> later);
    List<String> numbers =
        words.stream()
            .filter(word -> word.matches("\\d+"))
            .sorted(Comparator.comparingInt(String::length))
            .toList();
    Require.that(
        month.isPresent() && numbers.size() == 2 && numbers.get(0).length() <= 2,
        "is not a date; write it as 2019-06-14 13:57:24");
    Require.that(numbers.get(1).length() == 4, "has no four-digit year; write it as 2019-06-14");
    return LocalDate.of(
        Integer.parseInt(numbers.get(1)), month.orElseThrow(), Integer.parseInt(numbers.get(0)));
  }
}
