package org.groundnote.array;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.groundnote.core.BoundsKind;
import org.groundnote.core.Citation;
import org.groundnote.core.Curve;
import org.groundnote.core.Quantity;
import org.groundnote.core.internal.Columns;
import org.groundnote.core.internal.Grids;
import org.groundnote.core.internal.Notices;
import org.groundnote.core.internal.Require;
import org.groundnote.core.internal.Statistics;
import org.groundnote.core.internal.TableResult;
import org.groundnote.core.internal.Text;
import org.groundnote.plot.Axis;
import org.groundnote.plot.Figure;
import org.groundnote.plot.Palette;
import org.groundnote.plot.Plottable;
import org.groundnote.plot.Style;

/**
 * Phase velocities of Rayleigh waves from an array. The bounds of a curve are the 95 % interval of
 * the median over windows.
 */
public abstract class ArrayDispersion extends TableResult implements Plottable {
  private static final long serialVersionUID = 1;

  static final Quantity VELOCITY = new Quantity("Phase velocity", "m/s", false);

  final String method;
  final ArrayResponse response;
  final ArraySettings settings;
  final List<Estimate> estimates;

  private final boolean byWindows;
  private final List<Estimate> valid;

  ArrayDispersion(
      String method,
      SensorArray array,
      ArraySettings settings,
      ArraySpectra spectra,
      List<Estimate> estimates,
      boolean byWindows,
      Citation citation) {
    super(
        method,
        array.provenance().withSettings(settings.inWords()).withCitations(citation),
        Stream.of(
                array.warningsFor(spectra.starts, spectra.seconds),
                spectra.warnings,
                settings.unusedBy(method),
                new ValidBand(estimates, byWindows, settings, array.response).doubts())
            .flatMap(List::stream)
            .toList());
    this.method = method;
    this.settings = settings;
    this.estimates = estimates;
    this.byWindows = byWindows;
    response = array.response;
    valid = new ValidBand(estimates, byWindows, settings, response).estimates();
  }

  private double velocity(Estimate estimate) {
    return estimate.velocity(byWindows);
  }

  private Curve curve(List<Estimate> points, ToDoubleFunction<Estimate> value, String label) {
    List<String> onBound =
        points.stream()
            .filter(e -> settings.isOnBound(value.applyAsDouble(e)))
            .map(e -> Text.number(e.frequencyHz, 3))
            .toList();
    return Curve.of(
            Quantity.FREQUENCY,
            points.stream().mapToDouble(e -> e.frequencyHz).toArray(),
            VELOCITY,
            points.stream().mapToDouble(value).toArray())
        .withBounds(
            points.stream().mapToDouble(e -> value.applyAsDouble(e) / e.interval()).toArray(),
            points.stream().mapToDouble(e -> value.applyAsDouble(e) * e.interval()).toArray(),
            BoundsKind.confidence(95))
        .withLabel(label)
        .withProvenance(
            provenance(), onBound.isEmpty() ? List.of() : List.of(settings.onBoundAt(onBound)));
  }

  /**
   * The dispersion curve in its valid band. SPAC and ESAC take it from the average, and f-k from
   * the windows.
   */
  public Curve curve() {
    Require.that(
        !valid.isEmpty(),
        method
            + " found no frequency with a clear velocity inside the array's limits. See plot(), and"
            + " ofAverage() for every pick.");
    return curve(valid, this::velocity, method);
  }

  /** The velocity from the averaged cross-spectra, at every frequency, valid or not. */
  public Curve ofAverage() {
    return curve(estimates, e -> e.ofAverage, "Averaged spectra");
  }

  /** The median of the windows' velocities, at every frequency, valid or not. */
  public Curve ofWindows() {
    return curve(estimates, e -> e.median, "Median of windows");
  }

  double[] frequenciesHz() {
    return estimates.stream().mapToDouble(e -> e.frequencyHz).toArray();
  }

  int nearest(double frequencyHz) {
    Require.positive("frequencyHz", frequencyHz);
    int nearest =
        Statistics.indexOfMax(
            DoubleStream.of(frequenciesHz())
                .map(f -> -Math.abs(Math.log(f / frequencyHz)))
                .toArray());
    double foundHz = estimates.get(nearest).frequencyHz;
    if (Math.abs(Math.log(foundHz / frequencyHz)) > 0.1) {
      Notices.show(
          Text.format(
              "%s was not computed near %s Hz, so this is for %s Hz. Use withFrequencies for"
                  + " others.",
              method, Text.number(frequencyHz), Text.number(foundHz)));
    }
    return nearest;
  }

  /** Adds the limits and the ranges that every dispersion figure has. */
  Figure framed(Figure chart) {
    double[] f = frequenciesHz();
    var range = valid.stream().mapToDouble(this::velocity).summaryStatistics();
    Figure figure =
        response
            .withLimits(chart, f)
            .withYRange(
                valid.isEmpty() ? settings.slowest : Math.max(settings.slowest, range.getMin() / 2),
                valid.isEmpty()
                    ? settings.fastest
                    : Math.min(settings.fastest, 2.5 * range.getMax()));
    double from = valid.isEmpty() ? f[0] : Math.max(f[0], valid.get(0).frequencyHz / 2);
    double to =
        valid.isEmpty()
            ? f[f.length - 1]
            : Math.min(f[f.length - 1], 1.7 * valid.get(valid.size() - 1).frequencyHz);
    return (from < to ? figure.withXRange(from, to) : figure)
        .withOneLegend()
        .withDataKind(provenance().dataKind());
  }

  static Figure axes() {
    return Figure.of(Axis.of(Quantity.FREQUENCY), Axis.log(VELOCITY.toString()));
  }

  Figure withCurve(Figure chart) {
    return valid.isEmpty()
        ? chart
        : chart.curve(curve(), Style.labelled("Valid").withColor(Palette.VERMILION).withWidth(2.5));
  }

  /** Each window's pick, their median, the pick from the average, and the valid curve. */
  @Override
  public Figure plot() {
    Figure chart =
        axes()
            .points(
                estimates.stream()
                    .flatMapToDouble(e -> DoubleStream.of(e.ofWindows).map(v -> e.frequencyHz))
                    .toArray(),
                estimates.stream().flatMapToDouble(e -> DoubleStream.of(e.ofWindows)).toArray(),
                Style.labelled("Windows")
                    .withColor(Palette.SKY)
                    .withOpacity(0.3)
                    .withMarker(Style.Marker.CIRCLE, 3));
    return framed(
            withCurve(chart)
                .points(
                    frequenciesHz(),
                    ofWindows().y(),
                    Style.labelled("Median")
                        .withColor(Palette.BLUE)
                        .withMarker(Style.Marker.CIRCLE, 6))
                .points(
                    frequenciesHz(),
                    ofAverage().y(),
                    Style.labelled("Average")
                        .withColor(Palette.BLACK)
                        .withMarker(Style.Marker.TRIANGLE, 6)))
        .withTitle(method);
  }

  /** The valid curves of this and other methods, with this array's limits. */
  public Figure plotWith(ArrayDispersion... others) {
    Figure chart = axes();
    for (ArrayDispersion each :
        Stream.concat(Stream.of(this), Stream.of(others))
            .filter(one -> !one.valid.isEmpty())
            .toList()) {
      chart = chart.overlay(each.curve());
    }
    return framed(chart);
  }

  /** The share of the windows at each velocity. */
  public Figure plotHistogram() {
    double[] velocities = Grids.logSpaced(settings.slowest, settings.fastest, 90);
    double step = Math.log(velocities[1] / velocities[0]);
    double[][] shares = new double[estimates.size()][velocities.length];
    for (int i = 0; i < shares.length; i++) {
      for (double v : estimates.get(i).ofWindows) {
        shares[i][
                (int)
                    Math.max(
                        0,
                        Math.min(
                            velocities.length - 1,
                            Math.round(Math.log(v / velocities[0]) / step)))] +=
            100.0 / estimates.get(i).ofWindows.length;
      }
      double[] row = shares[i];
      Arrays.setAll(row, k -> row[k] > 0 ? row[k] : Double.NaN);
    }
    return framed(
            withCurve(
                axes()
                    .heatMap(
                        frequenciesHz(), velocities, shares, Axis.linear("Windows (%)").from(0))))
        .withTitle(method);
  }

  @Override
  protected Columns columns() {
    return new Columns()
        .numbers("frequency_hz", estimates, e -> e.frequencyHz)
        .numbers("phase_velocity_m_s", estimates, e -> valid.contains(e) ? velocity(e) : Double.NaN)
        .numbers("of_average_m_s", estimates, e -> e.ofAverage)
        .numbers("of_windows_m_s", estimates, e -> e.median)
        .numbers("scatter_ln", estimates, e -> e.scatter)
        .integers("windows", estimates, e -> e.ofWindows.length);
  }

  /** Saves the valid curve with its bounds as {@code .csv}, which {@code readDispersion} reads. */
  @Override
  public void save(Path path) {
    curve().save(path);
  }

  @Override
  public String toString() {
    if (valid.isEmpty()) {
      return method + " found no valid band.";
    }
    Estimate last = valid.get(valid.size() - 1);
    return Text.format(
        "%s from %s: valid from %s Hz (%.0f m/s) to %s Hz (%.0f m/s).",
        method,
        Text.count(last.ofWindows.length, "window"),
        Text.number(valid.get(0).frequencyHz, 3),
        velocity(valid.get(0)),
        Text.number(last.frequencyHz, 3),
        velocity(last));
  }
}
