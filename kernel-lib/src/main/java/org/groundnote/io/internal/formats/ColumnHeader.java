package org.groundnote.io.internal.formats;

import static org.groundnote.io.internal.formats.Header.find;
import static org.groundnote.io.internal.formats.Header.match;

import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.groundnote.core.GroundnoteException;
import org.groundnote.core.internal.Text;
import org.groundnote.core.internal.Times;
import org.groundnote.io.TableSettings;
import org.groundnote.io.internal.Source;
import org.groundnote.io.internal.table.Numbers;
import org.groundnote.waveform.internal.StatedUnit;

/** What the lines above columns of samples say about them. */
final class ColumnHeader {
  private static final String[] RATE =
      names(
          "sampling rate, sample rate, sampling frequency, sample frequency, sampling freq,"
              + " samples per second, sps, fs, rate, samp_freq, frequenza di campionamento,"
              + " freq. campionamento, örnekleme frekansı, частота дискретизации");
  private static final String[] INTERVAL =
      names(
          "dt, delta, delta t, sample interval, sampling interval, time step, time increment,"
              + " sampling period, passo di campionamento, örnekleme aralığı");
  private static final String[] UTC_START =
      names("start utc, start time utc, utc start, utc start time, start time gmt");
  private static final String[] START =
      names("start recording, start time, start, starting time, inizio registrazione");
  private static final String[] COUNT =
      names("npts, number of points, number of samples, number of data, samples, nsamples");
  private static final List<String> SCALES =
      List.of("scale factor", "scale", "calib", "calibration factor", "conversion factor");

  private final Source source;
  private final Header header;
  private final String lines;
  private final TableSettings settings;

  ColumnHeader(Source source, String text) {
    this(source, text, TableSettings.defaults());
  }

  ColumnHeader(Source source, String text, TableSettings settings) {
    this.settings = settings;
    this.source = source;
    header = new Header(text);
    lines = text.substring(0, header.end);
  }

  private static String[] names(String list) {
    return list.split(", ", -1);
  }

  static boolean isTromino(String text) {
    return match("^\\W*(start recording|inizio registrazione) *:", text).isPresent()
        && match("^\\W*(channel labels|nomi canali) *:", text).isPresent();
  }

  String lines() {
    return lines;
  }

  /** From a rate or an interval; NaN without either. A stated unit outranks the entry's name. */
  double rateHz() {
    boolean asRate = header.optionalNumber(RATE).isPresent();
    String[] names = asRate ? RATE : INTERVAL;
    if (header.optionalNumber(names).isEmpty()) {
      return Double.NaN;
    }
    String text = header.text(names);
    double value =
        header.optionalNumber(names).orElseThrow()
            / Header.firstNumber(find("\\A[\\d.,]+ */ *([\\d.,]+)", text)).orElse(1);
    String unit = find("\\A[-+\\d.,/ ]*(?:e[-+]?\\d+)?[ (\\[]*([\\p{L}/]+)", text);
    unit = (unit.isEmpty() ? header.brackets(names) : unit).toLowerCase(Locale.ROOT);
    OptionalDouble seconds = ColumnName.secondsIn(unit);
    double rateHz =
        seconds.isPresent() || !(asRate || unit.endsWith("hz"))
            ? Rates.fromInterval(value * seconds.orElse(1), Rates.FLOAT_TOLERANCE)
            : value * (unit.equals("khz") ? 1000 : 1);
    if (asRate && text.matches("[1-9],000\\b.*")) {
      source.warn(
          Text.format(
              "its rate %s was read as %s Hz. If that is wrong, use readColumns(path, rateHz).",
              Text.quoted(text), Text.exact(rateHz)));
    }
    return rateHz;
  }

  /** The same where the caller's own rate serves, so that a senseless entry stops nothing. */
  double rateHzIfSound() {
    try {
      return rateHz();
    } catch (GroundnoteException senseless) {
      return Double.NaN;
    }
  }

  /** 1970-01-01 if none is stated. A stated UTC wins over the recorder's clock. */
  Instant start() {
    String text =
        header
            .time(header.text(UTC_START).isEmpty() ? START : UTC_START)
            .replaceAll("(?i)\\s+(end recording|fine registrazione).*", "");
    String date = header.text("start date", "starting date", "date", "data");
    if (text.matches("\\d{1,2}:.*")) {
      text = date + " " + text;
    }
    String zone = header.text("time zone");
    if (!text.isEmpty() && !zone.isEmpty() && !Starts.statesZone(text)) {
      text += " " + zone.replace(" ", "");
    }
    boolean tromino = isTromino(lines);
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
    if (tromino && utc.isEmpty() && settings.timeZone().isEmpty()) {
      source.warn("it states no UTC, so its start is the time on the recorder's own clock.");
    }
    return utc.or(() -> settings.timeZone().map(given -> Starts.inZone(clock, given)))
        .orElse(clock);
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

  String station() {
    return header.text("station", "station code", "site", "site id");
  }

  /** The channels that a line lists, or that stand one to a line below it. */
  List<String> labels() {
    String listed = header.text("channel labels", "channels", "nomi canali");
    return Stream.of(
            listed.isEmpty()
                ? find("^(?:channel labels|nomi canali):\\s*?((?:\\n[ \\t]+\\S.*)+)", lines)
                    .split("\\s*\\n\\s*", -1)
                : listed.split("\\s*[;,]\\s*", -1))
        .filter(label -> !label.isEmpty() && !Numbers.looksNumeric(label))
        .toList();
  }

  /** From an entry, or from words such as "time series in cm/s2"; empty if there is none. */
  String unit() {
    String entry = header.text("units", "unit", "unità", "birim");
    String words =
        find(
            "(?:units of|(?:acc|vel|displ|series|data|values)\\w* +in) +([\\w/^*²]*[\\w²])", lines);
    return !entry.isEmpty() || StatedUnit.parse(words).equals(StatedUnit.UNKNOWN) ? entry : words;
  }

  /** The number of samples that it states; 0 if none. */
  long count() {
    return (long) header.optionalNumber(COUNT).orElse(0);
  }

  /** Warns if fewer samples came than the stated count or length calls for. */
  void checkLength(int present, double rateHz) {
    double seconds =
        match("(\\d+)h(\\d+)'(\\d+)", header.text("trace length", "durata registrazione"))
            .map(
                found ->
                    3600 * Numbers.plain(found.group(1))
                        + 60 * Numbers.plain(found.group(2))
                        + Numbers.plain(found.group(3)))
            .orElse(0.0);
    long stated = Math.max(count(), Math.round(seconds * rateHz));
    if (stated > present) {
      Samples.warnOfCut(source, present, stated);
    }
  }

  /** Names the entries that could change what the samples mean, and that we cannot apply. */
  void warnOfScales() {
    for (String name : SCALES) {
      if (header.optionalNumber(name).orElse(1) != 1) {
        source.warn(
            Text.format(
                "its %s of %s is not applied to the samples.",
                name, Text.quoted(header.text(name))));
      }
    }
  }
}
