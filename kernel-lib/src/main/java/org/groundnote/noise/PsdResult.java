package org.groundnote.noise;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.groundnote.core.Curve;
import org.groundnote.core.Provenance;
import org.groundnote.core.Quantity;
import org.groundnote.core.internal.Columns;
import org.groundnote.core.internal.Curves;
import org.groundnote.core.internal.Grids;
import org.groundnote.core.internal.Require;
import org.groundnote.core.internal.Statistics;
import org.groundnote.core.internal.TableResult;
import org.groundnote.core.internal.Text;
import org.groundnote.core.internal.TimeAxis;
import org.groundnote.core.internal.Times;
import org.groundnote.io.internal.table.Dates;
import org.groundnote.noise.internal.NoiseCharts;
import org.groundnote.plot.Figure;
import org.groundnote.plot.Plottable;
import org.groundnote.waveform.Recording;
import org.groundnote.waveform.internal.ChannelCodes;
import tech.tablesaw.api.Table;

/**
 * Noise spectra through time, in dB re 1 (m/s²)²/Hz; {@link Psd} gives the method. Figures and the
 * table show every channel. A curve belongs to one, so choose it with {@link #select} first.
 */
public final class PsdResult extends TableResult implements Plottable {
  private static final long serialVersionUID = 1;

  final List<ChannelSpectra> channels;
  private final List<String> inputWarnings;

  private PsdResult(
      List<ChannelSpectra> channels,
      Provenance provenance,
      List<String> inputWarnings,
      List<String> warnings) {
    super("Noise spectra", provenance, warnings);
    this.channels = channels;
    this.inputWarnings = inputWarnings;
  }

  static PsdResult of(List<ChannelSpectra> all, Provenance provenance, List<String> inputWarnings) {
    var notes = new ArrayList<>(inputWarnings);
    List<ChannelSpectra> usable =
        all.stream().filter(channel -> !channel.levels().isEmpty()).toList();
    for (ChannelSpectra channel : all.stream().filter(c -> c.levels().isEmpty()).toList()) {
      String cause =
          channel.dropouts() > 0
              ? "Every segment of "
                  + channel.id
                  + " is flat in part, or holds a sample that is no number."
              : channel.id
                  + " has no unbroken "
                  + Text.number(channel.segmentSeconds)
                  + " s. Shorten the segments with withSegmentSeconds.";
      Require.that(!usable.isEmpty(), cause);
      notes.add(cause);
    }
    return new PsdResult(
        usable,
        provenance,
        List.copyOf(notes),
        Stream.concat(notes.stream(), usable.stream().flatMap(PsdResult::doubts)).toList());
  }

  private static Stream<String> doubts(ChannelSpectra channel) {
    var doubts = Stream.<String>builder();
    channel.faultsInWords().forEach(doubts);
    if (channel.dropouts() > 0) {
      doubts.add(
          channel.id
              + ": "
              + Text.count(channel.dropouts(), "segment")
              + " skipped for a flat stretch or a sample that is no number.");
    }
    // Only the passband counts: a decimation filter or a pre-filter empties both ends.
    double[] f = channel.frequenciesHz;
    Curve low = Peterson.low();
    Curve high = Peterson.high();
    int[] inside =
        IntStream.range(f.length / 3, 5 * f.length / 6)
            .filter(i -> Curves.covers(low.x(), f[i]))
            .toArray();
    double[] median = statistic(channel, Statistics::median);
    if (inside.length > 0
        && IntStream.of(inside)
            .allMatch(i -> median[i] < low.at(f[i]) - 10 || median[i] > high.at(f[i]) + 50)) {
      doubts.add(
          channel.id
              + " lies far outside the noise of any known site. Check its response and its unit.");
    }
    return doubts.build();
  }

  /** The id of each channel. */
  public List<String> ids() {
    return channels.stream().map(channel -> channel.id).toList();
  }

  /** The channels that fit any of the patterns, as in {@link Recording#select}. */
  public PsdResult select(String... patterns) {
    List<String> chosen = ChannelCodes.select(ids(), patterns);
    return of(
        channels.stream().filter(channel -> chosen.contains(channel.id)).toList(),
        provenance(),
        inputWarnings);
  }

  /** The segments that start from one time up to another, such as {@code "2001-05-17 12:00"}. */
  public PsdResult between(String fromUtc, String toUtc) {
    return between(
        Dates.parse(fromUtc, Dates.Order.UNKNOWN, "The start"),
        Dates.parse(toUtc, Dates.Order.UNKNOWN, "The end"));
  }

  /** The segments that start from one time up to, but not at, another. */
  public PsdResult between(Instant from, Instant to) {
    List<ChannelSpectra> parts =
        from.isBefore(to)
            ? channels.stream()
                .map(c -> c.between(from, to))
                .filter(c -> !c.levels().isEmpty())
                .toList()
            : List.of();
    if (parts.isEmpty()) {
      List<Instant> starts = channels.get(0).starts();
      throw Require.error(
          "No segment starts from %s to %s. They start from %s to %s.",
          Times.text(from),
          Times.text(to),
          Times.text(starts.get(0)),
          Times.text(starts.get(starts.size() - 1)));
    }
    return of(
        parts,
        provenance().withStep("keep " + Times.text(from) + " to " + Times.text(to)),
        inputWarnings);
  }

  /** The segments of both results, which need the same settings. One in both counts once. */
  public PsdResult and(PsdResult other) {
    Require.that(
        provenance().settings().equals(other.provenance().settings()),
        "These spectra were made with different settings, so they cannot be added. Give both the"
            + " same, with withSegmentSeconds.");
    var byId = new LinkedHashMap<String, ChannelSpectra>();
    Stream.concat(channels.stream(), other.channels.stream())
        .forEach(channel -> byId.merge(channel.id, channel, ChannelSpectra::and));
    return of(
        List.copyOf(byId.values()),
        provenance().and(other.provenance()),
        Stream.concat(inputWarnings.stream(), other.inputWarnings.stream()).toList());
  }

  /** The start of each segment that has a spectrum. */
  public List<Instant> starts() {
    return only().starts();
  }

  /** The spectrum of one of those segments, counted from 0. */
  public Curve segment(int index) {
    List<double[]> levels = only().levels();
    return curve(
        levels.get(Require.index("segment", index, levels.size())),
        Times.text(starts().get(index)));
  }

  /** The segments that were skipped, over gaps or for a dropout. */
  public int skippedSegments() {
    return only().overGaps() + only().dropouts();
  }

  /** A percentile of the segments, from 0 to 100, at each frequency. It is not rounded to a bin. */
  public Curve percentile(double percent) {
    Require.between("percent", percent, 0, 100);
    return curve(
        statistic(only(), levels -> Statistics.percentile(levels, percent)),
        "percentile " + Text.number(percent));
  }

  /** The mean of the segments' decibels. */
  public Curve mean() {
    return curve(statistic(only(), StatUtils::mean), "mean");
  }

  /** The middle of the fullest bin of 1 dB; the lowest, if several are as full. */
  public Curve mode() {
    return curve(statistic(only(), PsdResult::mode), "mode");
  }

  /** The share of the segments in each bin of 1 dB at one of the frequencies, or the nearest. */
  public Curve probability(double frequencyHz) {
    double[] f = only().frequenciesHz;
    mean().at(frequencyHz);
    int nearest =
        IntStream.range(0, f.length)
            .boxed()
            .min(Comparator.comparingDouble(i -> Math.abs(Math.log(f[i] / frequencyHz))))
            .orElseThrow();
    double[] levels = Statistics.column(only().levels(), nearest);
    int lowest = (int) Math.floor(StatUtils.min(levels)) - 1;
    double[] shares =
        histogram(levels, lowest, (int) Math.floor(StatUtils.max(levels)) - lowest + 2);
    return Curve.of(
            NoiseCharts.POWER,
            Statistics.tabulate(shares.length, i -> lowest + i + 0.5),
            new Quantity("Probability", "", false),
            shares)
        .withLabel(Text.number(f[nearest]) + " Hz")
        .withProvenance(provenance(), List.of());
  }

  /**
   * The power between two frequencies, the integral of each smoothed spectrum in dB re 1 (m/s²)²,
   * against the time of the segment's middle.
   */
  public Curve bandPower(double lowHz, double highHz) {
    Require.below("lowHz", lowHz, "highHz", highHz);
    ChannelSpectra channel = only();
    double[] f = Grids.logSpaced(Require.positive("lowHz", lowHz), highHz, 200);
    double[] powers =
        channel.levels().stream()
            .map(levels -> curve(levels, ""))
            .mapToDouble(
                spectrum ->
                    Statistics.decibels(
                        IntStream.range(1, f.length)
                            .mapToDouble(
                                i ->
                                    (f[i] - f[i - 1])
                                        * Statistics.power(spectrum.at(Math.sqrt(f[i] * f[i - 1]))))
                            .sum()))
            .toArray();
    TimeAxis time = PsdFigures.timeOf(List.of(channel));
    return Curve.of(
            new Quantity(time.name(), time.unit(), false),
            PsdFigures.middles(channel, time),
            new Quantity("Band power", "dB re 1 (m/s²)²", false),
            powers)
        .withLabel(Text.number(lowHz) + " to " + Text.number(highHz) + " Hz")
        .withProvenance(provenance(), List.of());
  }

  /** The probability of each level, with percentiles, Peterson's models and a bar of coverage. */
  @Override
  public Figure plot() {
    return PsdFigures.probability(this, null);
  }

  /** The same with an instrument's self-noise. */
  public Figure plot(Instrument instrument) {
    return PsdFigures.probability(this, instrument);
  }

  /** The 5th percentile, the median and the 95th as lines over Peterson's range. */
  public Figure plotPercentiles() {
    return PsdFigures.percentiles(this);
  }

  /** The spectrogram: power against time and frequency. */
  public Figure plotAgainstTime() {
    return PsdFigures.spectrogram(this, false);
  }

  /** The spectrogram less its mean at each frequency, which shows what changes. */
  public Figure plotChanges() {
    return PsdFigures.spectrogram(this, true);
  }

  /** Every segment's spectrum, one value to a row. */
  public Table segmentTable() {
    record Cell(ChannelSpectra channel, Instant start, double frequencyHz, double level) {}
    var cells = new ArrayList<Cell>();
    for (ChannelSpectra channel : channels) {
      Iterator<Instant> starts = channel.starts().iterator();
      for (double[] levels : channel.levels()) {
        Instant start = starts.next();
        IntStream.range(0, levels.length)
            .forEach(i -> cells.add(new Cell(channel, start, channel.frequenciesHz[i], levels[i])));
      }
    }
    return new Columns()
        .text("id", cells, cell -> cell.channel().id)
        .times("start_utc", cells.stream().map(Cell::start).toList())
        .numbers("frequency_hz", cells, Cell::frequencyHz)
        .numbers("power_db", cells, Cell::level)
        .toTable("Segments");
  }

  @Override
  protected Columns columns() {
    Function<Function<ChannelSpectra, double[]>, double[]> joined =
        values -> channels.stream().map(values).flatMapToDouble(DoubleStream::of).toArray();
    var columns =
        new Columns().numbers(Quantity.FREQUENCY, joined.apply(channel -> channel.frequenciesHz));
    for (int percent : new int[] {50, 5, 95}) {
      columns.numbers(
          Text.format("p%02d_db", percent),
          joined.apply(
              channel -> statistic(channel, levels -> Statistics.percentile(levels, percent))));
    }
    return columns
        .numbers("mean_db", joined.apply(channel -> statistic(channel, StatUtils::mean)))
        .numbers("mode_db", joined.apply(channel -> statistic(channel, PsdResult::mode)))
        .text(
            "id",
            channels.stream()
                .flatMap(
                    channel ->
                        Collections.nCopies(channel.frequenciesHz.length, channel.id).stream())
                .toList(),
            id -> id);
  }

  static double[] statistic(ChannelSpectra channel, ToDoubleFunction<double[]> ofLevels) {
    List<double[]> levels = channel.levels();
    return Statistics.tabulate(
        channel.frequenciesHz.length, i -> ofLevels.applyAsDouble(Statistics.column(levels, i)));
  }

  /** The share of the levels in each bin of 1 dB from {@code lowest} up. */
  static double[] histogram(double[] levels, int lowest, int bins) {
    double[] counts = new double[bins];
    DoubleStream.of(levels)
        .mapToInt(level -> (int) Math.floor(level) - lowest)
        .filter(bin -> bin >= 0 && bin < bins)
        .forEach(bin -> counts[bin]++);
    return DoubleStream.of(counts).map(count -> count / levels.length).toArray();
  }

  private static double mode(double[] levels) {
    int lowest = (int) Math.floor(StatUtils.min(levels));
    double[] shares =
        histogram(levels, lowest, (int) Math.floor(StatUtils.max(levels)) - lowest + 1);
    return lowest + 0.5 + Statistics.indexOfMax(shares);
  }

  private ChannelSpectra only() {
    if (channels.size() > 1) {
      throw Require.error(
          "These spectra hold %s. Choose one with select(\"%s\").",
          Text.list(ids(), 6), ids().get(0));
    }
    return channels.get(0);
  }

  private Curve curve(double[] levels, String label) {
    return Curve.of(Quantity.FREQUENCY, only().frequenciesHz, NoiseCharts.POWER, levels)
        .withLabel((only().id + " " + label).strip())
        .withProvenance(provenance(), List.of());
  }

  @Override
  public String toString() {
    return channels.stream()
        .map(
            c ->
                Text.format(
                    "%s: %s of %s s in %s; %d skipped over gaps",
                    c.id,
                    Text.count(c.levels().size(), "segment"),
                    Text.number(c.segmentSeconds),
                    Text.duration(c.seconds()),
                    c.overGaps()))
        .collect(Collectors.joining("\n"));
  }
}
