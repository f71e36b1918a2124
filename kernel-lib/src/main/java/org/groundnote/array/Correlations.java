package org.groundnote.array;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.groundnote.core.Citation;
import org.groundnote.core.Curve;
import org.groundnote.core.Provenance;
import org.groundnote.core.Quantity;
import org.groundnote.core.internal.Columns;
import org.groundnote.core.internal.Outcomes;
import org.groundnote.core.internal.Require;
import org.groundnote.core.internal.Statistics;
import org.groundnote.core.internal.TableResult;
import org.groundnote.core.internal.Text;
import org.groundnote.geo.Position;
import org.groundnote.geo.internal.Maps;
import org.groundnote.plot.Axis;
import org.groundnote.plot.Figure;
import org.groundnote.plot.Palette;
import org.groundnote.plot.Plottable;
import org.groundnote.plot.Style;
import org.jspecify.annotations.Nullable;

/**
 * The stacked noise correlation of every pair of an array. In noise from all sides, its two halves
 * hold the surface wave from each sensor to the other. The table has a row for each pair.
 */
public final class Correlations extends TableResult implements Plottable {
  private static final long serialVersionUID = 1;
  private static final int MOST_TRACES = 15;

  private static final Citation BENSEN =
      new Citation(
          "Bensen, G. D., et al.",
          2007,
          "Processing seismic ambient noise data to obtain reliable broad-band surface wave"
              + " dispersion measurements",
          "Geophysical Journal International 169, 1239-1260");

  final List<StationPair> pairs;
  final List<Position> positions;

  /** The sensors' mean autocorrelation. */
  final double[] own;

  final double rateHz;
  final double lowHz;
  final double highHz;
  private final int windows;

  private Correlations(Provenance provenance, Correlator sums, List<double[]> linear) {
    super(
        "Correlations",
        provenance
            .withStep("correlate")
            .withSettings(sums.settings.inWords())
            .withCitations(BENSEN),
        List.copyOf(sums.warnings));
    positions = sums.positions;
    int n = positions.size();
    own =
        MathArrays.scale(
            1.0 / n, linear.stream().limit(n).reduce(MathArrays::ebeAdd).orElseThrow());
    pairs =
        IntStream.range(n, linear.size())
            .mapToObj(
                p ->
                    new StationPair(
                        positions.get(sums.pairs.get(p)[0]),
                        positions.get(sums.pairs.get(p)[1]),
                        linear.get(p),
                        sums.weighted(p, linear.get(p))))
            .sorted(Comparator.comparingDouble(StationPair::distanceM))
            .toList();
    rateHz = sums.rateHz;
    lowHz = sums.settings.lowHz;
    highHz = sums.settings.highHz;
    windows = sums.windows;
  }

  /** Correlates the windows that all sensors recorded. */
  public static Correlations of(SensorArray array, CorrelationSettings settings) {
    var sums = new Correlator(array, settings);
    return new Correlations(array.provenance(), sums, sums.linear());
  }

  /**
   * The same over parts, such as hours, of which only one is in memory at a time. The first names
   * the sensors. A part that fails is left out with a warning, unless all do.
   */
  public static <T> Correlations of(
      List<T> parts, Function<T, SensorArray> load, CorrelationSettings settings) {
    Require.that(!parts.isEmpty(), "Give at least one part.");
    var sums = new AtomicReference<@Nullable Correlator>();
    var done = new Outcomes<Provenance>();
    for (int i = 0; i < parts.size(); i++) {
      T part = parts.get(i);
      done.attempt(
          "Part " + (i + 1) + " of " + parts.size(), () -> add(sums, load.apply(part), settings));
    }
    Provenance provenance = done.some().stream().reduce(Provenance::and).orElseThrow();
    Correlator all = Objects.requireNonNull(sums.get());
    all.warnings.addAll(done.warnings());
    return new Correlations(provenance, all, all.linear());
  }

  private static Provenance add(
      AtomicReference<@Nullable Correlator> sums, SensorArray part, CorrelationSettings settings) {
    Correlator begun = sums.get();
    if (begun == null) {
      sums.set(new Correlator(part, settings));
    } else {
      begun.add(part);
    }
    return part.provenance();
  }

  StationPair pair(String first, String second) {
    Map<String, Position> known = Require.byName("sensor", positions, Position::name);
    Set<String> names =
        new HashSet<>(
            List.of(
                Require.named("sensor", first, known).name(),
                Require.named("sensor", second, known).name()));
    Require.that(names.size() == 2, "A pair needs two different sensors.");
    return pairs.stream()
        .filter(pair -> names.contains(pair.first().name()) && names.contains(pair.second().name()))
        .findFirst()
        .orElseThrow();
  }

  private double[] lags() {
    int zero = own.length / 2;
    return Statistics.tabulate(own.length, i -> (i - zero) / rateHz);
  }

  private Curve curve(double[] lags, double[] values, String label) {
    return Curve.of(
            new Quantity("Lag", "s", false), lags, new Quantity("Correlation", "", false), values)
        .withLabel(label)
        .withProvenance(provenance(), List.of());
  }

  /**
   * The coefficient at both lags. A wave that goes from the first sensor to the second has a
   * positive one.
   */
  public Curve curve(String first, String second) {
    StationPair pair = pair(first, second);
    double[] stack = pair.stack();
    return curve(
        lags(),
        pair.first().name().equals(first)
            ? stack
            : Statistics.tabulate(stack.length, i -> stack[stack.length - 1 - i]),
        first + "-" + second);
  }

  /** The mean of its two halves. */
  public Curve symmetric(String first, String second) {
    return curve(
        Arrays.copyOfRange(lags(), own.length / 2, own.length),
        StationPair.folded(pair(first, second).stack()),
        first + "-" + second);
  }

  /**
   * The peak of the symmetric part until a wave of 80 m/s has passed, over its RMS a second later
   * and on. It is NaN if the lags end before that.
   */
  public double signalToNoise(String first, String second) {
    return signalToNoise(pair(first, second));
  }

  private double signalToNoise(StationPair pair) {
    double[] half = StationPair.folded(pair.stack());
    int passed = 1 + (int) Math.ceil(pair.distanceM() / VelocityRange.SLOWEST * rateHz);
    int quiet = passed + (int) rateHz;
    return quiet + 5 > half.length
        ? Double.NaN
        : Statistics.peak(half, passed)
            / Statistics.rms(Arrays.copyOfRange(half, quiet, half.length));
  }

  /**
   * The gather: each correlation at its distance, scaled to its peak. Many pairs are averaged in
   * bins of distance.
   */
  @Override
  public Figure plot() {
    return gather(false);
  }

  /** The same for the symmetric parts. */
  public Figure plotSymmetric() {
    return gather(true);
  }

  private Figure gather(boolean symmetric) {
    double farthest = pairs.get(pairs.size() - 1).distanceM();
    double[] lags = lags();
    double[] x = symmetric ? Arrays.copyOfRange(lags, lags.length / 2, lags.length) : lags;
    double shown = Math.min(x[x.length - 1], farthest / 130 + 0.3);
    boolean binned = pairs.size() > MOST_TRACES;
    Figure chart =
        Figure.of(
            Axis.linear("Lag (s)").withRange(symmetric ? 0 : -shown, shown),
            Axis.linear("Distance (m)"));
    for (List<StationPair> group :
        pairs.stream()
            .collect(
                Collectors.groupingBy(
                    pair ->
                        binned
                            ? Math.rint(30 * pair.distanceM() / farthest)
                            : (double) pairs.indexOf(pair),
                    TreeMap::new,
                    Collectors.toList()))
            .values()) {
      double[] sum =
          group.stream()
              .map(pair -> symmetric ? StationPair.folded(pair.stack()) : pair.stack())
              .reduce(MathArrays::ebeAdd)
              .orElseThrow();
      double at = group.stream().mapToDouble(StationPair::distanceM).average().orElseThrow();
      double scale = 0.03 * farthest / Statistics.peak(sum);
      chart =
          chart.line(
              x,
              Statistics.tabulate(sum.length, i -> at + scale * sum[i]),
              Style.plain().withColor(Palette.BLUE).withWidth(0.9));
    }
    return chart.withSize(760, 500).withDataKind(provenance().dataKind());
  }

  @Override
  protected Columns columns() {
    return new Columns()
        .text("first", pairs, pair -> pair.first().name())
        .text("second", pairs, pair -> pair.second().name())
        .numbers("distance_m", pairs, StationPair::distanceM)
        .numbers("signal_to_noise", pairs, this::signalToNoise);
  }

  @Override
  public String toString() {
    return Text.count(pairs.size(), "pair")
        + " from "
        + Text.count(windows, "window")
        + "; signal over noise"
        + Maps.range(pairs.stream().mapToDouble(this::signalToNoise))
        + ".";
  }
}
