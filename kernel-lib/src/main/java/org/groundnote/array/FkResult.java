package org.groundnote.array;

import java.io.Serializable;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.groundnote.core.Citation;
import org.groundnote.core.Quantity;
import org.groundnote.core.internal.Grids;
import org.groundnote.core.internal.Parallel;
import org.groundnote.core.internal.Require;
import org.groundnote.core.internal.Text;
import org.groundnote.plot.Axis;
import org.groundnote.plot.Figure;

/** Dispersion and directions from the strongest plane wave of each window. */
public final class FkResult extends ArrayDispersion {
  private static final long serialVersionUID = 1;

  private static final Citation LACOSS =
      new Citation(
          "Lacoss, R. T., Kelly, E. J., and Toksöz, M. N.",
          1969,
          "Estimation of seismic noise structure using arrays",
          "Geophysics 34, 21-38");
  private static final Citation CAPON =
      new Citation(
          "Capon, J.",
          1969,
          "High-resolution frequency-wavenumber spectrum analysis",
          "Proceedings of the IEEE 57, 1408-1418");

  /** Picks that scatter more than this in ln velocity are no one wave. */
  private static final double MOST_SCATTER = 0.4;

  private record Band(Estimate estimate, Coherency average, List<Double> backAzimuths)
      implements Serializable {}

  private final boolean capon;
  private final List<Band> bands;

  private FkResult(
      boolean capon,
      SensorArray array,
      ArraySettings settings,
      ArraySpectra spectra,
      List<Band> bands) {
    super(
        capon ? "Capon" : "Beamforming",
        array,
        settings,
        spectra,
        bands.stream().map(Band::estimate).toList(),
        true,
        capon ? CAPON : LACOSS);
    this.capon = capon;
    this.bands = bands;
  }

  /**
   * The peaks of the beam power aᴴ C a, with C the coherency and a = exp(2π i f s·r) (Lacoss et al.
   * 1969).
   */
  public static FkResult beamforming(SensorArray array, ArraySettings settings) {
    return of(false, array, settings);
  }

  /** The peaks of 1 / (aᴴ C⁻¹ a), which parts close waves better (Capon 1969). */
  public static FkResult capon(SensorArray array, ArraySettings settings) {
    return of(true, array, settings);
  }

  private static FkResult of(boolean capon, SensorArray array, ArraySettings settings) {
    var spectra = new ArraySpectra(array.sensors, settings, array.response);
    ToDoubleFunction<double[]> velocity =
        s -> Math.min(settings.fastest, 1 / Math.hypot(s[0], s[1]));
    return new FkResult(
        capon,
        array,
        settings,
        spectra,
        Parallel.map(
            "Searching slownesses",
            spectra.frequenciesHz.length,
            k -> {
              double f = spectra.frequenciesHz[k];
              var search = new FkSearch(array.response, f, settings, capon);
              List<Coherency> windows = spectra.windows(k);
              Coherency average = Coherency.mean(windows);
              List<double[]> peaks = windows.stream().map(search::peak).toList();
              double[] velocities = peaks.stream().mapToDouble(velocity).toArray();
              double ofAverage = velocity.applyAsDouble(search.peak(average));
              // Picks in pure noise fill the search disc, and their median looks steady.  So many
              // must lie close to it.
              var picks = new Estimate(f, ofAverage, velocities, true);
              boolean clear =
                  picks.scatter < MOST_SCATTER
                      && DoubleStream.of(velocities)
                              .filter(v -> Math.abs(Math.log(v / picks.median)) < 0.1)
                              .count()
                          >= 0.3 * velocities.length;
              return new Band(
                  new Estimate(f, ofAverage, velocities, clear),
                  average,
                  peaks.stream()
                      .filter(s -> !settings.isInstant(velocity.applyAsDouble(s)))
                      .map(s -> (Math.toDegrees(Math.atan2(s[0], s[1])) + 360) % 360)
                      .toList());
            }));
  }

  /**
   * The direction from which each window's strongest wave comes, clockwise from north, at the
   * nearest frequency. A window whose wave reaches all sensors at once has none, and is left out.
   */
  public double[] backAzimuthsDegrees(double frequencyHz) {
    Band band = bands.get(nearest(frequencyHz));
    requireDirection(List.of(band), "At " + Text.number(band.estimate.frequencyHz) + " Hz");
    return band.backAzimuths.stream().mapToDouble(degrees -> degrees).toArray();
  }

  private static void requireDirection(List<Band> bands, String where) {
    Require.that(
        bands.stream().anyMatch(band -> !band.backAzimuths.isEmpty()),
        where + " all sensors move together, so the direction is undefined.");
  }

  /** The share of the windows from each direction. */
  public Figure plotBackAzimuths() {
    requireDirection(bands, "At every frequency");
    double[][] shares = new double[bands.size()][24];
    for (int i = 0; i < shares.length; i++) {
      for (double degrees : bands.get(i).backAzimuths) {
        shares[i][(int) (degrees / 15) % 24] += 100.0 / bands.get(i).estimate.ofWindows.length;
      }
    }
    return Figure.of(Axis.of(Quantity.FREQUENCY), Axis.linear("Back-azimuth (°)"))
        .heatMap(
            frequenciesHz(),
            Grids.linearSpaced(7.5, 352.5, 24),
            shares,
            Axis.linear("Windows (%)").from(0))
        .withTitle(method)
        .withDataKind(provenance().dataKind());
  }

  /**
   * The power of the averaged cross-spectra against slowness, at the nearest frequency. A peak lies
   * towards its source.
   */
  public Figure plotSlowness(double frequencyHz) {
    return slownessFigure(frequencyHz, 0);
  }

  /**
   * The beam with the array's response removed by some iterations of Richardson-Lucy; 10 to 50 are
   * usual.
   */
  public Figure plotDeconvolved(double frequencyHz, int iterations) {
    return slownessFigure(frequencyHz, (int) Require.between("iterations", iterations, 1, 1000));
  }

  private SlownessGrid shownGrid(Band band) {
    double reach =
        Math.min(
            1 / settings.slowest,
            Math.max(
                1.8 / band.estimate.median,
                response.kMin / (2 * Math.PI * band.estimate.frequencyHz)));
    double[] nodes = Grids.linearSpaced(-reach, reach, 121);
    return new SlownessGrid(response.positions, band.estimate.frequencyHz, nodes, nodes);
  }

  /** The map that the figures show, scaled to a peak of 1. */
  double[][] power(double frequencyHz, int iterations) {
    Band band = bands.get(nearest(frequencyHz));
    SlownessGrid grid = shownGrid(band);
    double[][] power =
        new FkSearch(response, band.estimate.frequencyHz, settings, capon && iterations == 0)
            .power(grid, band.average);
    power =
        iterations == 0
            ? power
            : RichardsonLucy.deconvolved(grid, power, band.average.size, iterations);
    double peak = Stream.of(power).mapToDouble(StatUtils::max).max().orElseThrow();
    return Stream.of(power).map(row -> MathArrays.scale(1 / peak, row)).toArray(double[][]::new);
  }

  private Figure slownessFigure(double frequencyHz, int iterations) {
    Band band = bands.get(nearest(frequencyHz));
    double[] nodes = MathArrays.scale(1000, shownGrid(band).east);
    return Figure.of(Axis.linear("Slowness east (s/km)"), Axis.linear("Slowness north (s/km)"))
        .heatMap(nodes, nodes, power(frequencyHz, iterations), Axis.linear("Power").withRange(0, 1))
        .withTitle(
            (iterations == 0 ? method : "Deconvolved")
                + ", "
                + Text.number(band.estimate.frequencyHz, 2)
                + " Hz")
        .withSize(470, 420)
        .withDataKind(provenance().dataKind());
  }
}
