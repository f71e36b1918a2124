package org.groundnote.hvsr;

import java.io.Serializable;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.groundnote.core.BoundsKind;
import org.groundnote.core.Curve;
import org.groundnote.core.Provenance;
import org.groundnote.core.Quantity;
import org.groundnote.core.internal.Columns;
import org.groundnote.core.internal.Require;
import org.groundnote.core.internal.Statistics;
import org.groundnote.core.internal.TableResult;
import org.groundnote.core.internal.Text;
import org.groundnote.core.internal.TimeAxis;
import org.groundnote.core.internal.TimeMap;
import org.groundnote.core.internal.Times;
import org.groundnote.plot.Axis;
import org.groundnote.plot.Figure;
import org.groundnote.plot.Palette;
import org.groundnote.plot.Plottable;
import org.groundnote.plot.Style;
import org.groundnote.waveform.internal.Fault;

/**
 * The H/V peak through time: for each interval, the mean curve of its kept windows, with that
 * curve's highest peak in the search band and the peak's full width at half its height.
 */
public final class PeakHistory extends TableResult implements Plottable {
  private static final long serialVersionUID = 1;

  /**
   * One interval that has kept windows.
   *
   * @param widthHz empty without a peak, or if the curve does not fall to half on both sides
   */
  public record Interval(
      Instant start, int windows, Curve curve, Optional<Peak> peak, OptionalDouble widthHz) {}

  /** What all intervals share: the station's code, the axis and the lines of machines. */
  @SuppressWarnings("ArrayRecordComponent") // never compared or changed
  record Site(String station, HvsrSettings settings, double[] frequenciesHz, double[] linesHz)
      implements Serializable {}

  private final Site site;
  private final double seconds;
  private final HvsrHealth health;
  private final NavigableMap<Instant, WindowMean> parts;
  private final Map<Instant, Set<Fault>> faults;

  /** It keeps the mean of each interval and the faults of its kept windows, by its start. */
  PeakHistory(
      Site site,
      double seconds,
      NavigableMap<Instant, WindowMean> parts,
      Map<Instant, Set<Fault>> faults,
      Provenance provenance,
      List<String> warnings) {
    super(
        "H/V peak through time " + site.station,
        provenance.withStep("follow the peak every " + Text.duration(seconds)),
        Stream.concat(warnings.stream(), healthOfAll(faults).warnings().stream()).toList());
    health = healthOfAll(faults);
    this.faults = faults;
    this.site = site;
    this.seconds = seconds;
    this.parts = parts;
  }

  static PeakHistory of(HvsrResult hv, double seconds) {
    checkInterval(seconds, hv.settings());
    var parts = new TreeMap<Instant, WindowMean>();
    var faults = new TreeMap<Instant, Set<Fault>>();
    for (HvsrWindow window : hv.keptWindows()) {
      Instant interval = intervalOf(window.start(), hv.windows().get(0).start(), seconds);
      parts.merge(interval, WindowMean.of(window.lnValues), WindowMean::and);
      HvsrHealth.book(hv.health.used(), window.start(), hv.settings(), interval, faults);
    }
    return new PeakHistory(
        new Site(hv.station(), hv.settings(), hv.frequenciesHz, hv.linesHz),
        seconds,
        parts,
        faults,
        hv.provenance(),
        hv.inputWarnings);
  }

  static void checkInterval(double seconds, HvsrSettings settings) {
    Require.between("The interval in seconds", seconds, settings.windowSeconds(), 1e9);
  }

  /** The start of a window's interval, counted from the midnight before the first window. */
  static Instant intervalOf(Instant window, Instant first, double seconds) {
    Instant midnight = first.truncatedTo(ChronoUnit.DAYS);
    return Times.plus(
        midnight, Math.floor(Times.secondsBetween(midnight, window) / seconds + 1e-9) * seconds);
  }

  /** The intervals in time order. They are counted from midnight UTC. */
  public List<Interval> intervals() {
    List<Instant> starts = List.copyOf(parts.keySet());
    // Each is made when it is asked for, since the curves of years would triple the memory.
    return new AbstractList<>() {
      @Override
      public Interval get(int index) {
        return interval(starts.get(index));
      }

      @Override
      public int size() {
        return starts.size();
      }
    };
  }

  private Interval interval(Instant start) {
    WindowMean part = Objects.requireNonNull(parts.get(start));
    double[] mean = part.shifted(0);
    Optional<Peak> peak =
        HvsrResult.findPeaks(
                site.frequenciesHz, mean, part.lnStd(), part.count, site.settings, site.linesHz)
            .stream()
            .findFirst();
    double width =
        peak.map(top -> halfHeightHz(mean, top, 1) - halfHeightHz(mean, top, -1))
            .orElse(Double.NaN);
    return new Interval(
        start,
        part.count,
        Curve.of(Quantity.FREQUENCY, site.frequenciesHz, HvsrResult.HV, mean)
            .withBounds(part.shifted(-1), part.shifted(1), BoundsKind.LOG_SIGMA)
            .withLabel(site.station)
            .withProvenance(provenance(), healthOf(start).warnings()),
        peak,
        Double.isNaN(width) ? OptionalDouble.empty() : OptionalDouble.of(width));
  }

  private HvsrHealth healthOf(Instant start) {
    return HvsrHealth.ofUsed(faults.getOrDefault(start, Set.of()));
  }

  private static HvsrHealth healthOfAll(Map<Instant, Set<Fault>> faults) {
    return HvsrHealth.ofUsed(faults.values().stream().flatMap(Set::stream).distinct().toList());
  }

  private double halfHeightHz(double[] mean, Peak peak, int direction) {
    double[] f = site.frequenciesHz;
    double half = peak.amplitude() / 2;
    for (int i = Arrays.binarySearch(f, peak.frequencyHz()) + direction;
        i >= 0 && i < f.length;
        i += direction) {
      if (mean[i] <= half) {
        int inner = i - direction;
        return f[inner] + (f[i] - f[inner]) * (mean[inner] - half) / (mean[inner] - mean[i]);
      }
    }
    return Double.NaN;
  }

  /** The mean curves as a map of time and frequency, over the peak's height and width. */
  @Override
  public Figure plot() {
    TimeMap peaks =
        against(
            3,
            interval ->
                new double[] {
                  frequency(interval), height(interval), interval.widthHz.orElse(Double.NaN)
                });
    return Figure.stacked(
            plotAgainstTime().withTitle("").withHeightShare(2),
            series(peaks, 1, "Height"),
            series(peaks, 2, "Width (Hz)"))
        .withSize(760, 540)
        .withTitle(title())
        .withDataKind(provenance().dataKind());
  }

  /** The map alone. */
  public Figure plotAgainstTime() {
    TimeMap curves = against(site.frequenciesHz.length, interval -> interval.curve.y());
    TimeMap peaks = against(1, interval -> new double[] {frequency(interval)});
    double top =
        Statistics.percentile(
            intervals().stream()
                .mapToDouble(interval -> StatUtils.max(interval.curve.y()))
                .toArray(),
            90);
    return Figure.of(Axis.linear(time().label()), Axis.of(Quantity.FREQUENCY))
        .heatMap(
            curves.times(),
            site.frequenciesHz,
            curves.values(),
            Axis.linear("H/V").withRange(0, Math.max(2, top)))
        .points(
            peaks.times(),
            peaks.row(0),
            HvsrFigures.MAP_PEAK.withMarker(Style.Marker.CIRCLE, parts.size() > 40 ? 3 : 6))
        .withTitle(title())
        .withDataKind(provenance().dataKind());
  }

  private String title() {
    return "H/V every "
        + Text.duration(seconds)
        + (site.station.isEmpty() ? "" : " at " + site.station);
  }

  private Figure series(TimeMap map, int row, String label) {
    Style style = Style.plain().withColor(Palette.BLUE).withMarker(Style.Marker.CIRCLE, 5);
    double top = DoubleStream.of(map.row(row)).filter(Double::isFinite).max().orElse(1);
    return Figure.of(Axis.linear(time().label()), Axis.linear(label).withRange(0, 1.25 * top))
        .line(map.times(), map.row(row), style)
        .points(map.times(), map.row(row), style);
  }

  private TimeAxis time() {
    return TimeAxis.of(
        parts.firstKey(), Times.secondsBetween(parts.firstKey(), parts.lastKey()) + seconds);
  }

  private TimeMap against(int height, Function<Interval, double[]> values) {
    TimeAxis time = time();
    var map = new TimeMap(seconds / time.unitSeconds(), height);
    intervals()
        .forEach(
            interval ->
                map.add(time.at(Times.plus(interval.start, seconds / 2)), values.apply(interval)));
    return map;
  }

  private static double frequency(Interval interval) {
    return interval.peak.map(Peak::frequencyHz).orElse(Double.NaN);
  }

  private static double height(Interval interval) {
    return interval.peak.map(Peak::amplitude).orElse(Double.NaN);
  }

  @Override
  protected Columns columns() {
    List<Interval> all = intervals();
    return new Columns()
        .times("start_utc", all.stream().map(Interval::start).toList())
        .integers("windows", all, Interval::windows)
        .numbers("f0_hz", all, PeakHistory::frequency)
        .numbers("a0", all, PeakHistory::height)
        .numbers("width_hz", all, interval -> interval.widthHz.orElse(Double.NaN))
        .text(
            "failed_channels",
            List.copyOf(parts.keySet()),
            start -> String.join(" ", Fault.channels(healthOf(start).used())));
  }

  @Override
  public String toString() {
    return peaksInWords() + (health.failed() ? " But " + health.failure() + "." : "");
  }

  private String peaksInWords() {
    List<Peak> peaked = intervals().stream().flatMap(interval -> interval.peak.stream()).toList();
    String count = peaked.size() + " of " + Text.count(parts.size(), "interval") + " with a peak";
    if (peaked.isEmpty()) {
      return count + ".";
    }
    double[] f0 = peaked.stream().mapToDouble(Peak::frequencyHz).toArray();
    double[] a0 = peaked.stream().mapToDouble(Peak::amplitude).toArray();
    return Text.format(
        "%s: f₀ = %s ± %s Hz, height from %s to %s.",
        count,
        Text.number(StatUtils.mean(f0)),
        Text.number(Math.sqrt(StatUtils.variance(f0)), 1),
        Text.number(StatUtils.min(a0), 2),
        Text.number(StatUtils.max(a0), 2));
  }
}
