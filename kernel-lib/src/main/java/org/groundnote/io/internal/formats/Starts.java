package org.groundnote.io.internal.formats;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.groundnote.core.GroundnoteException;
import org.groundnote.core.internal.Text;
import org.groundnote.core.internal.Times;
import org.groundnote.io.TableSettings;
import org.groundnote.io.internal.Source;
import org.groundnote.io.internal.table.Dates;

/**
 * Start times in headers. A doubtful one is no reason to refuse the samples, so it is a warning.
 */
final class Starts {
  /** A two-digit year below this is in the 2000s. */
  private static final int CENTURY_PIVOT = 70;

  private static final Pattern SHORT_YEAR =
      Pattern.compile("^(\\d{1,2}([-/.])\\s*(?:\\d{1,2}|\\p{L}{3,9})\\2\\s*)(\\d\\d)(?!\\d)");
  private static final Pattern DAY_AND_MONTH = Pattern.compile("(\\d{1,2})[-/.] ?(\\d{1,2})[-/.]");
  private static final Pattern ZONE_NAME = Pattern.compile("(?<=\\d)\\s*\\(?([A-Za-z]{2,4})\\)?$");

  /** Names that mean one offset wherever they are used. */
  private static final Map<String, String> ZONES =
      Map.ofEntries(
          Map.entry("UT", "Z"),
          Map.entry("UTC", "Z"),
          Map.entry("GMT", "Z"),
          Map.entry("PST", "-08"),
          Map.entry("PDT", "-07"),
          Map.entry("MST", "-07"),
          Map.entry("MDT", "-06"),
          Map.entry("AKST", "-09"),
          Map.entry("AKDT", "-08"),
          Map.entry("HST", "-10"),
          Map.entry("CET", "+01"),
          Map.entry("CEST", "+02"),
          Map.entry("EET", "+02"),
          Map.entry("EEST", "+03"),
          Map.entry("JST", "+09"),
          Map.entry("NZST", "+12"),
          Map.entry("NZDT", "+13"));

  private Starts() {}

  /** As {@link Dates#parse}, with what recorders add: two-digit years and names of zones. */
  static Instant parse(Source source, String text, Dates.Order order) {
    return text.isBlank()
        ? Instant.EPOCH
        : orEpoch(source, text, () -> Dates.parse(spelledOut(text), order));
  }

  /** The order of a date in a format that should put the day first, but may follow its computer. */
  static Dates.Order dayFirstIfPossible(String text) {
    Matcher date = DAY_AND_MONTH.matcher(text.strip());
    return date.lookingAt() && Integer.parseInt(date.group(2)) > 12
        ? Dates.Order.MONTH_FIRST
        : Dates.Order.DAY_FIRST;
  }

  static boolean hasEitherOrder(String text) {
    Matcher date = DAY_AND_MONTH.matcher(text.strip());
    if (!date.lookingAt()) {
      return false;
    }
    int first = Integer.parseInt(date.group(1));
    int second = Integer.parseInt(date.group(2));
    return first != second && Math.max(first, second) <= 12;
  }

  /** Whether a time ends in its zone. */
  static boolean statesZone(String text) {
    return text.matches("(?i).*:\\d\\d[.,\\d]*+ *+([ap]\\.?m\\.?)?+ *+[-+(A-Z].*");
  }

  /** The true time of one that was read as UTC, but is that of a clock in this zone. */
  static Instant inZone(Instant asUtc, ZoneId zone) {
    return asUtc.atZone(ZoneOffset.UTC).withZoneSameLocal(zone).toInstant();
  }

  static Dates.Order order(TableSettings settings) {
    return settings
        .dayFirst()
        .map(dayFirst -> dayFirst ? Dates.Order.DAY_FIRST : Dates.Order.MONTH_FIRST)
        .orElse(Dates.Order.UNKNOWN);
  }

  /** From numbers in a header. A day of the year goes with month 1; a year of 0 means unknown. */
  static Instant of(
      Source source, double year, double month, double day, double hour, double minute, double s) {
    if (year <= 0) {
      return Instant.EPOCH;
    }
    return orEpoch(
        source,
        Text.format("%.0f-%.0f-%.0f %.0f:%.0f", year, month, day, hour, minute),
        () -> {
          int full = year < 100 ? fullYear((int) year) : (int) year;
          LocalDate date =
              month == 1
                  ? LocalDate.ofYearDay(full, (int) day)
                  : LocalDate.of(full, (int) month, (int) day);
          return Times.plus(date.atTime((int) hour, (int) minute).toInstant(ZoneOffset.UTC), s);
        });
  }

  private static Instant orEpoch(Source source, String text, Supplier<Instant> start) {
    try {
      return start.get();
    } catch (GroundnoteException | DateTimeException e) {
      String fault =
          e instanceof GroundnoteException
              ? String.valueOf(e.getMessage()).replaceFirst("; write it as.*", "")
              : "is not a valid date and time";
      source.warn(
          Text.format(
              "its start %s %s. Times count from 1970-01-01; trace.withStart sets them.",
              Text.quoted(text), fault));
      return Instant.EPOCH;
    }
  }

  private static String spelledOut(String text) {
    String plain =
        text.strip()
            .replaceAll(":\\s+(?=\\d)", ":") // Fortran pads with blanks, as in 02: 3:  .0
            .replaceAll(":\\s*\\.", ":0.")
            .replaceFirst("(?<=/\\d\\d)-(?=\\d\\d:)", " ");
    plain =
        SHORT_YEAR
            .matcher(plain)
            .replaceFirst(found -> found.group(1) + fullYear(Integer.parseInt(found.group(3))));
    Matcher zone = ZONE_NAME.matcher(plain);
    String offset = zone.find() ? ZONES.get(zone.group(1).toUpperCase(Locale.ROOT)) : null;
    return offset == null ? plain : plain.substring(0, zone.start()) + " " + offset;
  }

  private static int fullYear(int twoDigits) {
    return twoDigits + (twoDigits < CENTURY_PIVOT ? 2000 : 1900);
  }
}
