package org.groundnote.io.internal.formats;

import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.groundnote.core.internal.Text;
import org.groundnote.core.internal.Times;
import org.groundnote.io.internal.Lookalike;
import org.groundnote.io.internal.Source;
import org.groundnote.io.internal.table.Dates;
import org.groundnote.io.internal.table.Field;
import org.groundnote.io.internal.table.Numbers;
import org.groundnote.io.internal.table.TypedTable;
import org.groundnote.waveform.Trace;
import org.groundnote.waveform.internal.ChannelCodes;
import org.groundnote.waveform.internal.StatedUnit;

/** Samples in plain columns, with a time column or a stated rate. Tromino's text export is one. */
public final class PlainColumns {
  private static final Field CLOCK =
      Field.named("time, datetime, timestamp, utc").unit("UTC GMT", 1);
  private static final Field SECONDS =
      Field.named("time, t, seconds, sec, tempo, zaman, время").unit("s sec с", 1).unit("ms", 1e-3);
  private static final Field INDEX = Field.named("index, sample, sample number, #, no");
  private static final Field COMPONENT =
      Field.named("Z, V, UD, up, vertical, NS, EW, N, E, north, east, acceleration, velocity");
  private static final Field OTHER_TABLE =
      Field.named("frequency, freq, period, thickness, depth, station, latitude, lat")
          .unit("Hz s m km", 1);
  private static final String[] RATE_NAMES = {
    "sampling rate",
    "sample rate",
    "sampling frequency",
    "sample frequency",
    "sampling rate (Hz)",
    "sample rate (Hz)",
    "sampling frequency (Hz)",
    "samples per second",
    "sps",
    "fs",
    "rate",
    "samp_freq",
    "frequenza di campionamento",
    "freq. campionamento",
    "örnekleme frekansı",
    "частота дискретизации"
  };
  private static final String[] INTERVAL_NAMES = {
    "dt",
    "dt (s)",
    "delta",
    "sample interval",
    "sampling interval",
    "sample interval (s)",
    "sampling interval (s)",
    "time step",
    "time step (s)"
  };
  private static final int FEWEST_ROWS = 2;

  /** Knows such a file by its rows of numbers. */
  static final class Format implements WaveformFormat {
    @Override
    public String name() {
      return "plain columns";
    }

    @Override
    public boolean recognises(Source source) {
      String head = source.head().replace('\r', '\n');
      return Lookalike.kind(source).isEmpty()
          && head.substring(new Header(head).end).lines().filter(line -> !line.isBlank()).count()
              >= FEWEST_ROWS;
    }

    @Override
    public List<Trace> read(Source source) {
      return new PlainColumns(source, Double.NaN, List.of()).traces();
    }
  }

  private final Source source;
  private final Header header;
  private final TypedTable table;
  private final List<String> channels;
  private final double statedRateHz;
  private final Set<Integer> notSamples = new HashSet<>();
  private List<TypedTable.Row> rows;
  private Instant start;

  /** With NaN for the rate, it must be in the file. Without channels, the headings name them. */
  public PlainColumns(Source source, double rateHz, List<String> channels) {
    this.source = source;
    this.channels = channels;
    header = new Header(source.text());
    table =
        TypedTable.read(
            source,
            List.of(Field.named("time").unit("UTC s ms", 1), COMPONENT, OTHER_TABLE),
            List.of());
    rows = table.rows();
    statedRateHz = Double.isNaN(rateHz) ? rateInHeader() : rateHz;
    start =
        Starts.parse(
            source,
            header
                .text("start recording", "start time", "start", "start utc", "inizio registrazione")
                .replaceAll("(?i)\\s+(end recording|fine registrazione).*", ""),
            Dates.Order.UNKNOWN);
  }

  private double rateInHeader() {
    if (header.optionalNumber(RATE_NAMES).isPresent()) {
      return header.optionalNumber(RATE_NAMES).orElseThrow()
          * (header.text(RATE_NAMES).matches("(?i).*khz.*") ? 1000 : 1);
    }
    double perSecond = header.text(INTERVAL_NAMES).matches("(?i).*\\d\\s*ms.*") ? 1000 : 1;
    return header.optionalNumber(INTERVAL_NAMES).stream()
        .map(interval -> Rates.fromInterval(interval / perSecond, Rates.FLOAT_TOLERANCE))
        .findFirst()
        .orElse(Double.NaN);
  }

  public List<Trace> traces() {
    if (column(OTHER_TABLE) >= 0) {
      throw table.error(
          "it has a column "
              + Text.quoted(table.header(column(OTHER_TABLE)))
              + ", so it is no waveform. Use readCurve or readTable.");
    }
    Sampling sampling = sampling();
    notSamples.add(column(INDEX));
    List<Integer> columns =
        IntStream.range(0, table.width())
            .filter(c -> !notSamples.contains(c) && holdsNumbers(c))
            .boxed()
            .toList();
    List<String> names = names(columns);
    var traces = new ArrayList<Trace>();
    for (int i = 0; i < columns.size(); i++) {
      Field field = table.at(columns.get(i));
      String unit = Field.unitIn(table.header(columns.get(i)));
      StatedUnit stated = Header.unit(source, unit.isEmpty() ? header.text("units", "unit") : unit);
      double[] samples =
          rows.stream()
              .mapToDouble(row -> row.has(field) ? row.number(field) : Double.NaN)
              .toArray();
      sampling.split(names.get(i), start, samples).forEach(trace -> traces.add(stated.toSi(trace)));
    }
    return traces;
  }

  private boolean holdsNumbers(int column) {
    boolean any = rows.stream().anyMatch(row -> Numbers.looksNumeric(row.text(table.at(column))));
    if (!any && !table.header(column).isEmpty()) {
      source.warn(
          "the column "
              + Text.quoted(table.header(column))
              + " holds no numbers and was left out.");
    }
    return any;
  }

  private int column(Field field) {
    return IntStream.range(0, table.width())
        .filter(c -> field.fits(table.header(c)))
        .findFirst()
        .orElse(-1);
  }

  private Sampling sampling() {
    int clock =
        IntStream.range(0, table.width())
            .filter(
                c ->
                    rows.get(0).text(table.at(c)).contains(":")
                        && (c == 0 || CLOCK.fits(table.header(c))))
            .findFirst()
            .orElse(-1);
    int seconds =
        IntStream.range(0, table.width())
            .filter(c -> c != clock && SECONDS.fits(table.header(c)))
            .findFirst()
            .orElse(-1);
    notSamples.addAll(List.of(clock, seconds));
    if (clock >= 0) {
      List<Instant> times =
          Dates.column(
              rows, table.at(clock), Dates.Order.UNKNOWN, row -> row.text(table.at(clock)));
      start = times.get(0);
      return Sampling.fromTimes(
          times.stream().mapToDouble(time -> Times.secondsBetween(times.get(0), time)).toArray(),
          statedRateHz,
          rows);
    }
    if (seconds < 0 && table.width() > 1 && table.header(0).isEmpty()) {
      dropCountAndStep();
      double[] first =
          rows.stream()
              .mapToDouble(row -> row.has(table.at(0)) ? row.number(table.at(0)) : Double.NaN)
              .toArray();
      boolean rising =
          first.length > FEWEST_ROWS
              && IntStream.range(1, first.length).allMatch(i -> first[i] > first[i - 1]);
      boolean counting = rising && first[first.length - 1] - first[0] == first.length - 1;
      notSamples.add(rising ? 0 : -1);
      seconds = rising && !counting ? 0 : -1;
    }
    if (seconds < 0) {
      if (Double.isNaN(statedRateHz)) {
        throw table.error(
            "it has columns of numbers, but no time column and no sample rate. Give the rate with"
                + " readColumns(path, rateHz).");
      }
      return Sampling.even(statedRateHz);
    }
    table.assign(SECONDS, seconds);
    double[] times = rows.stream().mapToDouble(row -> row.number(SECONDS)).toArray();
    start = Times.plus(start, times[0]);
    return Sampling.fromTimes(times, statedRateHz, rows);
  }

  /** Site-response programs put the count and the time step above the pairs of time and value. */
  private void dropCountAndStep() {
    if (table.width() == 2
        && rows.get(0).text(table.at(0)).equals(Integer.toString(rows.size() - 1))
        && rows.size() > FEWEST_ROWS + 1
        && rows.get(1).number(table.at(0)) < rows.size() - 1) {
      rows = rows.subList(1, rows.size());
    }
  }

  private List<String> names(List<Integer> columns) {
    List<String> labels =
        channels.isEmpty()
            ? List.of(
                header.text("channel labels", "channels", "nomi canali").split("\\s*[;,]\\s*", -1))
            : channels;
    if (!channels.isEmpty() && channels.size() != columns.size()) {
      throw table.error(
          "it has "
              + Text.count(columns.size(), "column")
              + " of samples, but "
              + channels.size()
              + " channels were named.");
    }
    String station = header.text("station", "station code", "site", "site id");
    var names = new ArrayList<String>();
    for (int i = 0; i < columns.size(); i++) {
      String label =
          labels.size() == columns.size() && !labels.get(i).isEmpty()
              ? labels.get(i)
              : Field.nameIn(table.header(columns.get(i))).replaceFirst("^'(?=[=+@-])", "");
      String channel =
          label.isEmpty() && columns.size() > 1
              ? Integer.toString(i + 1)
              : ChannelCodes.fromLabel(label);
      names.add(
          label.chars().filter(c -> c == '.').count() == 3
              ? label
              : Codes.id("", station, "", channel));
    }
    if (Set.copyOf(names).size() < names.size()) {
      throw table.error(
          "two columns have the same name. Name them with readColumns(path, rateHz, channels...).");
    }
    return names;
  }
}
