package org.groundnote.io.internal.formats;

import static org.groundnote.io.internal.formats.Header.find;
import static org.groundnote.io.internal.formats.Header.match;

import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Optional;
import org.groundnote.core.internal.Text;
import org.groundnote.core.internal.Times;
import org.groundnote.io.TableSettings;
import org.groundnote.io.internal.Source;
import org.groundnote.io.internal.table.Numbers;
import org.groundnote.io.internal.table.TimeZones;

/** The start time in the lines above columns of samples. */
final class ColumnStart {
  private static final String[] UTC_START =
      ColumnHeader.names("start utc, start time utc, utc start, utc start time, start time gmt");
  private static final String[] START =
      ColumnHeader.names(
          "start recording, start time, start, starting time, inizio registrazione, inizio,"
              + " ora inizio, başlangıç, başlangıç zamanı, başlangıç saati, начало, начало записи,"
              + " время начала");
  private static final String[] DATE =
      ColumnHeader.names("start date, starting date, date, data, tarih, дата");

  /** These may also head a duration, so they count only with a time of day and a date. */
  private static final String[] CLOCK =
      ColumnHeader.names("time, date time, date and time, ora, data e ora, saat, время");

  private static final String[] ZONE =
      ColumnHeader.names("time zone, fuso orario, saat dilimi, часовой пояс");
  private static final String WITH_CLOCK = ".*\\d:\\d\\d.*";
  private static final String CLOCK_ALONE = "\\d{1,2}:.*";

  private final Source source;
  private final Header header;
  private final String lines;
  private final TableSettings settings;

  ColumnStart(Source source, Header header, String lines, TableSettings settings) {
    this.source = source;
    this.header = header;
    this.lines = lines;
    this.settings = settings;
  }

  /** The names under which the start stands. */
  private String[] entry() {
    if (!header.text(UTC_START).isEmpty()) {
      return UTC_START;
    }
    if (!header.text(START).isEmpty()) {
      return START;
    }
    if (header.text(DATE).matches(WITH_CLOCK)) {
      return DATE;
    }
    String clock = header.text(CLOCK);
    boolean dated = !clock.matches(CLOCK_ALONE) || !header.text(DATE).isEmpty();
    return clock.matches(WITH_CLOCK) && dated ? CLOCK : START;
  }

  /** 1970-01-01 if none is stated. A stated UTC wins over the recorder's clock. */
  Instant read() {
    String[] entry = entry();
    String text = header.time(entry).replaceAll("(?i)\\s+(end recording|fine registrazione).*", "");
    if (text.isEmpty()) {
      warnOfOtherTime();
      return Instant.EPOCH;
    }
    if (text.matches(CLOCK_ALONE)) {
      text = header.text(DATE) + " " + text;
    }
    String zone = header.text(ZONE);
    boolean local = TimeZones.isLocal(text + " " + header.brackets(entry) + " " + zone);
    if (TimeZones.isLocal(text)) {
      text = text.replaceFirst("(?i)(?<=\\d|[ap]m)[\\s(,]+(?![ap]m\\b)\\p{L}\\D*$", "");
    }
    if (!zone.isEmpty() && !Starts.statesZone(text) && !TimeZones.isLocal(zone)) {
      text += " " + zone.replace(" ", "");
    }
    boolean tromino = ColumnHeader.isTromino(lines);
    Instant clock =
        Starts.parse(
            source,
            text,
            tromino && settings.dayFirst().isEmpty()
                ? Starts.dayFirstIfPossible(text)
                : Starts.order(settings));
    if (clock.equals(Instant.EPOCH)
        || Starts.statesZone(text)
        || !header.text(UTC_START).isEmpty()) {
      return clock;
    }
    Optional<Instant> utc = tromino ? inUtc(clock) : Optional.empty();
    if (utc.isEmpty() && settings.timeZone().isEmpty()) {
      if (tromino) {
        source.warn("it states no UTC, so its start is the time on the recorder's own clock.");
      } else if (local) {
        source.warn(
            "its start is in local time, but was taken as UTC. Give the zone, as in "
                + TimeZones.advice(source.call(settings.withTimeZone("UTC")))
                + ".");
      }
    }
    return utc.or(() -> settings.timeZone().map(given -> Starts.inZone(clock, given)))
        .orElse(clock);
  }

  private void warnOfOtherTime() {
    String line = find("^(.*\\d[-/.]\\w+[-/.]\\d+[T ,]+\\d\\d?:\\d\\d.*)$", lines);
    if (!line.isEmpty()) {
      source.warn(
          Text.quoted(line)
              + " was not taken as its start. Times count from 1970-01-01; trace.withStart sets"
              + " them.");
    }
  }

  /** A Tromino states the hour in UTC, but the date only by its own clock. */
  private Optional<Instant> inUtc(Instant clock) {
    var utc = match("UTC[^:\\n]*:\\W*(\\d\\d?):(\\d\\d):(\\d\\d(?:[.,]\\d+)?)(.*)", lines);
    if (utc.isEmpty()) {
      return Optional.empty();
    }
    if (utc.get().group(4).matches(".*[1-9].*samples.*")) {
      source.warn(
          "the "
              + Text.quoted(utc.get().group(4).strip())
              + " after its UTC are not in its start.");
    }
    Instant sameDay =
        Times.plus(
            clock.truncatedTo(ChronoUnit.DAYS),
            3600 * Numbers.plain(utc.get().group(1))
                + 60 * Numbers.plain(utc.get().group(2))
                + Numbers.plain(utc.get().group(3)));
    // Without a position, a clock is taken to be from 10 hours behind UTC to 13 ahead.
    String longitude = header.text("longitude", "longitudine");
    double hoursAhead =
        Header.firstNumber(find("\\A(\\d+)", longitude)).orElse(22)
            / 15
            * (longitude.matches(".*[WO]") ? -1 : 1);
    double hoursOff = Times.secondsBetween(sameDay, clock) / 3600 - hoursAhead;
    return Optional.of(sameDay.plus(Duration.ofDays(Math.round(hoursOff / 24))));
  }
}
