package org.groundnote.io.internal.formats;

import static org.groundnote.io.internal.formats.Header.find;
import static org.groundnote.io.internal.formats.Header.match;

import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.groundnote.core.GroundnoteException;
import org.groundnote.core.internal.Text;
import org.groundnote.io.TableSettings;
import org.groundnote.io.internal.Source;
import org.groundnote.io.internal.table.Numbers;
import org.groundnote.io.internal.table.Vocabulary;
import org.groundnote.waveform.internal.StatedUnit;

/** What the lines above columns of samples say about them. */
final class ColumnHeader {
  private static final String[] RATE =
      names(
          "sampling rate, sample rate, sampling frequency, sample frequency, sampling freq, samples"
              + " per second, sps, fs, rate, samp_freq, frequenza di campionamento, freq."
              + " campionamento, örnekleme frekansı, частота дискретизации, measurement frequency,"
              + " acquisition frequency, acquisition rate, örnekleme hızı, частота оцифровки");
  private static final String[] INTERVAL =
      names(
          "dt, delta, delta t, sample interval, sampling interval, time step, time increment,"
              + " sampling period, passo di campionamento, örnekleme aralığı");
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

  static String[] names(String list) {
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
    unit = unit.isEmpty() ? header.brackets(names) : unit;
    unit =
        Vocabulary.unit(unit)
            .filter(symbol -> symbol.endsWith("Hz"))
            .orElse(unit)
            .toLowerCase(Locale.ROOT);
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

  /** 1970-01-01 if none is stated. */
  Instant start() {
    return new ColumnStart(source, header, lines, settings).read();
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
    String entry = header.text("units", "unit", "unità", "birim", "единицы", "единицы измерения");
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
