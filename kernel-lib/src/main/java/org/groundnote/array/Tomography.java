package org.groundnote.array;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.groundnote.core.internal.Columns;
import org.groundnote.core.internal.Parallel;
import org.groundnote.core.internal.Require;
import org.groundnote.core.internal.Statistics;
import org.groundnote.core.internal.TableResult;
import org.groundnote.core.internal.Text;
import org.groundnote.geo.Position;
import org.groundnote.io.internal.PublishedTables;
import org.groundnote.plot.Axis;
import org.groundnote.plot.Figure;
import org.groundnote.plot.Palette;
import org.groundnote.plot.Plottable;
import org.groundnote.plot.Style;

/**
 * Maps of velocity from the travel times between sensors, by straight rays. The table has a row for
 * each frequency.
 */
public final class Tomography extends TableResult implements Plottable {
  private static final long serialVersionUID = 1;
  private static final int FEWEST_RAYS = 10;
  private static final int MOST_PANELS = 4;
  private static final double CHECKER_PERCENT = 10;

  private final VelocityMap.Kind kind;
  private final List<Position> positions;
  private final List<TomographySlice> slices;
  private final int fewestRays;

  private Tomography(
      PairVelocities times,
      List<TomographySlice> slices,
      TomographySettings settings,
      List<String> warnings) {
    super(
        "Tomography",
        times
            .provenance()
            .withStep("tomography")
            .withCitations(PublishedTables.PAROLAI_2012)
            .withSettings(settings.inWords()),
        warnings);
    kind = times.kind;
    positions = times.positions;
    this.slices = slices;
    fewestRays = settings.fewestRays;
  }

  /** Solves each frequency that has at least ten rays. */
  public static Tomography of(PairVelocities times, TomographySettings settings) {
    List<Position> sensors = times.positions;
    double spacing =
        Statistics.median(
            sensors.stream()
                .mapToDouble(
                    a ->
                        sensors.stream()
                            .mapToDouble(a::distanceM)
                            .filter(m -> m > 0)
                            .min()
                            .orElseThrow())
                .toArray());
    CellGrid grid =
        CellGrid.around(sensors, Double.isNaN(settings.cellM) ? 0.7 * spacing : settings.cellM);
    Map<Boolean, List<Double>> enough =
        DoubleStream.of(times.frequenciesHz)
            .boxed()
            .collect(Collectors.partitioningBy(f -> times.at(f).size() >= FEWEST_RAYS));
    List<Double> frequencies = enough.getOrDefault(true, List.of());
    Require.that(!frequencies.isEmpty(), "No frequency has " + FEWEST_RAYS + " rays. " + times);
    var warnings = new ArrayList<>(times.warnings());
    if (frequencies.size() < times.frequenciesHz.length) {
      warnings.add(
          "There is no map at "
              + Text.list(
                  enough.getOrDefault(false, List.of()).stream()
                      .map(f -> Text.number(f, 3))
                      .toList(),
                  8)
              + " Hz, where under "
              + FEWEST_RAYS
              + " rays passed.");
    }
    return new Tomography(
        times,
        Parallel.map(
            "Tomography",
            frequencies.size(),
            f -> TomographySlice.of(grid, times.at(frequencies.get(f)), settings)),
        settings,
        warnings);
  }

  private TomographySlice slice(double frequencyHz) {
    TomographySlice nearest =
        Collections.min(
            slices, Comparator.comparingDouble(slice -> Math.abs(slice.frequencyHz - frequencyHz)));
    Require.that(
        Math.abs(frequencyHz / nearest.frequencyHz - 1) < 0.01,
        "There is no map at "
            + Text.number(frequencyHz)
            + " Hz, only at "
            + Text.list(
                slices.stream().map(slice -> Text.number(slice.frequencyHz, 3)).toList(), 20)
            + ".");
    return nearest;
  }

  private VelocityMap map(TomographySlice slice) {
    double[] velocities =
        DoubleStream.of(slice.anomaly)
            .map(m -> m > -0.9 ? 1 / (slice.slowness * (1 + m)) : Double.NaN)
            .toArray();
    return new VelocityMap(
        kind,
        slice.frequencyHz,
        slice.system.grid,
        slice.system.masked(velocities, fewestRays),
        provenance(),
        warnings());
  }

  /** The map at one of the frequencies. */
  public VelocityMap map(double frequencyHz) {
    return map(slice(frequencyHz));
  }

  /** The maps by rising frequency. */
  public List<VelocityMap> maps() {
    return slices.stream().map(this::map).toList();
  }

  private Figure withSensors(Figure plan) {
    return plan.points(
            positions.stream().mapToDouble(Position::eastM).toArray(),
            positions.stream().mapToDouble(Position::northM).toArray(),
            Style.plain().withColor(Palette.VERMILION).withMarker(Style.Marker.TRIANGLE, 5))
        .withDataKind(provenance().dataKind());
  }

  /** Up to four maps, from the lowest frequency to the highest. */
  @Override
  public Figure plot() {
    int count = Math.min(MOST_PANELS, slices.size());
    return Figure.panels(
            2,
            IntStream.range(0, count)
                .mapToObj(
                    i ->
                        withSensors(
                            map(slices.get(i * (slices.size() - 1) / Math.max(1, count - 1)))
                                .plot()))
                .toArray(Figure[]::new))
        .withSize(count > 1 ? 760 : 520, count > 2 ? 640 : 360);
  }

  /** The rays, and how many cross each cell. */
  public Figure plotCoverage(double frequencyHz) {
    RaySystem system = slice(frequencyHz).system;
    Function<ToDoubleFunction<Position>, double[]> ends =
        side ->
            system.rays.stream()
                .flatMapToDouble(
                    ray ->
                        DoubleStream.of(
                            side.applyAsDouble(ray.from()),
                            side.applyAsDouble(ray.to()),
                            Double.NaN))
                .toArray();
    Figure rays =
        Figure.plan()
            .line(
                ends.apply(Position::eastM),
                ends.apply(Position::northM),
                Style.plain()
                    .withColor(Palette.BLUE)
                    .withWidth(Math.min(1, 150.0 / system.rays.size())))
            .withTitle(
                Text.count(system.rays.size(), "ray")
                    + " at "
                    + Text.number(frequencyHz, 3)
                    + " Hz");
    return Figure.panels(
            2,
            withSensors(rays),
            withSensors(
                system.grid.draw(
                    DoubleStream.of(system.hits()).map(n -> n > 0 ? n : Double.NaN).toArray(),
                    Axis.linear("Rays in a cell").from(0))))
        .withSize(760, 340);
  }

  /** The size of the model against its misfit, as smoothing and damping vary together. */
  public Figure plotLCurve(double frequencyHz) {
    TomographySlice slice = slice(frequencyHz);
    double[] x = MathArrays.scale(1000, slice.misfits);
    double[] y = MathArrays.scale(100, slice.sizes);
    Figure chart =
        Figure.of(Axis.log("RMS misfit (ms)"), Axis.log("Roughness and size of the anomaly (%)"))
            .line(x, y, Style.plain().withColor(Palette.BLUE))
            .points(x, y, Style.plain().withColor(Palette.BLUE));
    int used =
        IntStream.range(0, x.length)
            .filter(i -> TomographySlice.SMOOTHINGS[i] == slice.smoothing)
            .findFirst()
            .orElse(-1);
    return (used < 0
            ? chart
            : chart.points(
                new double[] {x[used]},
                new double[] {y[used]},
                Style.labelled(
                        "Smoothing "
                            + Text.number(slice.smoothing, 2)
                            + ", damping "
                            + Text.number(slice.damping, 2))
                    .withColor(Palette.VERMILION)
                    .withMarker(Style.Marker.CIRCLE, 12)))
        .withTitle(Text.number(frequencyHz, 3) + " Hz")
        .withSize(560, 400)
        .withDataKind(provenance().dataKind());
  }

  /** The board and its image, as anomalies of velocity in per cent. */
  private double[][] checkers(TomographySlice slice, double squareM) {
    CellGrid grid = slice.system.grid;
    Require.that(
        squareM >= grid.sideM(),
        "The squares must be at least as large as the cells of "
            + Text.number(grid.sideM(), 3)
            + " m.");
    int side = (int) Math.round(squareM / grid.sideM());
    double[] board =
        Statistics.tabulate(
            grid.size(),
            cell ->
                (cell / grid.rows() / side + cell % grid.rows() / side) % 2 == 0
                    ? CHECKER_PERCENT
                    : -CHECKER_PERCENT);
    double[] delays =
        slice.system.delays(
            DoubleStream.of(board).map(percent -> 1 / (1 + percent / 100) - 1).toArray());
    double noise = Statistics.rms(slice.residuals());
    var random = new Random(1);
    Arrays.setAll(delays, r -> delays[r] + noise * random.nextGaussian());
    double[] found =
        slice.system.solve(delays, slice.smoothing, slice.damping, new double[grid.size()]);
    return new double[][] {
      board,
      slice.system.masked(
          DoubleStream.of(found).map(m -> 100 * (1 / (1 + m) - 1)).toArray(), fewestRays)
    };
  }

  /**
   * The checkerboard test: squares of ±10 % and of whole cells, seen by the same rays with the same
   * weights and misfit. It gives the share of their contrast that comes back. It assumes straight
   * rays, so it flatters squares smaller than a wavelength.
   */
  public double checkerboard(double frequencyHz, double squareM) {
    double[][] both = checkers(slice(frequencyHz), squareM);
    return IntStream.range(0, both[0].length)
        .mapToDouble(cell -> both[1][cell] / both[0][cell])
        .filter(Double::isFinite)
        .average()
        .orElse(0);
  }

  /** The board of that test beside its image. */
  public Figure plotCheckerboard(double frequencyHz, double squareM) {
    TomographySlice slice = slice(frequencyHz);
    double[][] both = checkers(slice, squareM);
    Axis colours = Axis.linear("Anomaly (%)").withRange(-CHECKER_PERCENT, CHECKER_PERCENT);
    return Figure.panels(
            2,
            withSensors(slice.system.grid.draw(both[0], colours).withTitle("The board")),
            withSensors(
                slice
                    .system
                    .grid
                    .draw(both[1], colours)
                    .withTitle(
                        Text.format(
                            "%.0f %% comes back", 100 * checkerboard(frequencyHz, squareM)))))
        .withSize(760, 340);
  }

  @Override
  protected Columns columns() {
    return new Columns()
        .numbers("frequency_hz", slices, slice -> slice.frequencyHz)
        .integers("rays", slices, slice -> slice.system.rays.size())
        .integers("outliers", slices, slice -> slice.outliers)
        .numbers("mean_velocity_m_s", slices, slice -> 1 / slice.slowness)
        .numbers("smoothing", slices, slice -> slice.smoothing)
        .numbers("damping", slices, slice -> slice.damping)
        .numbers("misfit_s", slices, slice -> slice.slowness * Statistics.rms(slice.residuals()));
  }

  @Override
  public String toString() {
    CellGrid grid = slices.get(0).system.grid;
    return Text.count(slices.size(), "map")
        + " of "
        + kind.quantity().name().toLowerCase(Locale.ROOT)
        + " on "
        + grid.columns()
        + " × "
        + grid.rows()
        + " cells of "
        + Text.number(grid.sideM(), 3)
        + " m, from "
        + Text.count(slices.stream().mapToInt(slice -> slice.system.rays.size()).sum(), "ray")
        + "; "
        + Text.count(slices.stream().mapToInt(slice -> slice.outliers).sum(), "outlier")
        + " left out.";
  }
}
