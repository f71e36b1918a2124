package org.groundnote.array;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.groundnote.core.internal.Limits;
import org.groundnote.core.internal.Parallel;
import org.groundnote.core.internal.Require;
import org.groundnote.core.internal.Statistics;
import org.groundnote.geo.Position;
import org.groundnote.signal.internal.Fft;
import org.groundnote.waveform.Trace;

/**
 * Stacks C(τ) = Σ a(t) b(t + τ) for every pair of sensors. Each sensor's window is transformed
 * once, and the cross-spectra are summed, a batch of windows at a time, so memory does not grow
 * with time.
 */
final class Correlator {
  private static final int MOST_IN_A_BATCH = 16;

  /** A phase-weighted stack compares the batches, so there should be at least this many. */
  private static final int FEWEST_BATCHES = 12;

  final double rateHz;
  final CorrelationSettings settings;
  final List<Position> positions;
  final Set<String> warnings = new LinkedHashSet<>();
  int windows;
  private final double seconds;

  /** Both indices of each pair. Each sensor with itself comes first. */
  final List<int[]> pairs = new ArrayList<>();

  private final NavigableSet<Double> rates;
  private final int sensors;
  private final int length;
  private final int lags;
  private final int lines;

  /** By pair: real and imaginary parts, of the lines and of the unit phasors at the lags. */
  private final double[][][] spectra;

  private final double[][][] phasors;
  private int batches;

  /** Starts the stacks with their first stretch of time. */
  Correlator(SensorArray array, CorrelationSettings given) {
    sensors = array.sensors.size();
    rates = ratesOf(array);
    rateHz = rates.first();
    positions = array.sensors.stream().map(SensorArray.Sensor::position).toList();
    settings = given.resolved(array.response.apertureM, rateHz);
    if (given.plain && !Double.isNaN(given.lowHz)) {
      warnings.add(
          "asPrepared() filters nothing, so withBand is not applied. Call withBand after it.");
    }
    if (given.normalisation == CorrelationSettings.Normalisation.RUNNING_MEAN
        && given.meanSeconds * rateHz < 2) {
      warnings.add("The running mean is under two samples long, so it acts as withOneBit().");
    }
    var cuts = new ArrayWindows(array.sensors, settings.windowSeconds);
    seconds = cuts.seconds;
    long samples = Math.round(seconds * rateHz);
    Limits.check("Samples in a padded window", 2 * samples, Limits.FFT_SAMPLES);
    lags = (int) Math.max(1, Math.min(samples - 1, Math.round(settings.lagSeconds * rateHz)));
    // The padding must hold the lags, and be whole samples at every sensor's rate.
    length = rates.size() > 1 ? 2 * (int) samples : Fft.fastLength((int) samples + lags);
    lines =
        settings.plain
            ? Fft.bins(length)
            : (int) Math.min(Fft.bins(length), 1.25 * settings.highHz * length / rateHz + 2);
    IntStream.range(0, sensors).forEach(a -> pairs.add(new int[] {a, a}));
    IntStream.range(0, sensors)
        .forEach(a -> IntStream.range(a + 1, sensors).forEach(b -> pairs.add(new int[] {a, b})));
    Limits.checkMemory(
        "These correlations (shorten the window or narrow the band)",
        16L * (lines + 4L * lags) * pairs.size() + 16L * lines * sensors * MOST_IN_A_BATCH);
    spectra = new double[pairs.size()][2][lines];
    phasors = new double[pairs.size()][2][settings.phasePower > 0 ? 2 * lags + 1 : 0];
    add(array, cuts);
  }

  private static NavigableSet<Double> ratesOf(SensorArray array) {
    return array.sensors.stream()
        .flatMap(sensor -> sensor.traces().stream())
        .map(Trace::sampleRateHz)
        .collect(Collectors.toCollection(TreeSet::new));
  }

  /** Adds a stretch of time. A sensor that it lacks adds nothing to its pairs. */
  void add(SensorArray part) {
    Require.that(
        ratesOf(part).first() == rateHz && rates.containsAll(ratesOf(part)),
        "The parts have different sample rates. Bring them to one with resample(rateHz).");
    add(part, new ArrayWindows(part.sensors, settings.windowSeconds));
  }

  private void add(SensorArray part, ArrayWindows cuts) {
    List<String> names = part.sensors.stream().map(SensorArray.Sensor::name).toList();
    warnings.addAll(part.warningsFor(cuts.starts, cuts.seconds));
    positions.stream()
        .filter(known -> !names.contains(known.name()))
        .forEach(
            known ->
                warnings.add(
                    known.name() + " is missing from some parts, so its pairs are weaker."));
    names.stream()
        .filter(name -> positions.stream().noneMatch(known -> known.name().equals(name)))
        .forEach(name -> warnings.add(name + " is not in the first part, and is left out."));

    var prepared = new NoiseWindow(cuts, settings, length / Math.rint(seconds * rateHz), lines);
    int count = cuts.starts.size();
    windows += count;
    int size =
        settings.phasePower > 0
            ? Math.max(1, Math.min(MOST_IN_A_BATCH, count / FEWEST_BATCHES))
            : MOST_IN_A_BATCH;
    Parallel.inTurn(
        "Correlating",
        (count + size - 1) / size,
        batch -> {
          batches++;
          int first = batch * size;
          List<List<double[][]>> bySensor =
              Parallel.map(
                  "Spectra",
                  sensors,
                  s ->
                      IntStream.range(first, Math.min(count, first + size))
                          .mapToObj(
                              w ->
                                  names.contains(positions.get(s).name())
                                      ? prepared.spectrum(w, names.indexOf(positions.get(s).name()))
                                      : new double[2][lines])
                          .toList());
          Parallel.inBlocks(
              "Pairs",
              pairs.size(),
              16,
              p -> add(p, bySensor.get(pairs.get(p)[0]), bySensor.get(pairs.get(p)[1])));
        });
  }

  private void add(int pair, List<double[][]> first, List<double[][]> second) {
    double[][] sum = settings.phasePower > 0 ? new double[2][lines] : spectra[pair];
    for (int w = 0; w < first.size(); w++) {
      addProducts(sum[0], first.get(w)[0], second.get(w)[0], first.get(w)[1], second.get(w)[1], 1);
      addProducts(sum[1], first.get(w)[0], second.get(w)[1], first.get(w)[1], second.get(w)[0], -1);
    }
    if (settings.phasePower > 0) {
      double[] real = inTime(sum[0], sum[1]);
      // Turning each line back by 90° gives the Hilbert transform.
      double[] imaginary = inTime(sum[1], MathArrays.scale(-1, sum[0]));
      for (int i = 0; i < real.length; i++) {
        double size = Math.sqrt(real[i] * real[i] + imaginary[i] * imaginary[i]);
        phasors[pair][0][i] += size > 0 ? real[i] / size : 0;
        phasors[pair][1][i] += size > 0 ? imaginary[i] / size : 0;
      }
      Arrays.setAll(spectra[pair], part -> MathArrays.ebeAdd(spectra[pair][part], sum[part]));
    }
  }

  private static void addProducts(
      double[] sum, double[] a, double[] b, double[] c, double[] d, double sign) {
    for (int k = 0; k < sum.length; k++) {
      sum[k] += a[k] * b[k] + sign * (c[k] * d[k]);
    }
  }

  private double[] inTime(double[] re, double[] im) {
    double[] buffer = Fft.buffer(length);
    for (int k = 0; k < lines; k++) {
      buffer[2 * k] = re[k];
      buffer[2 * k + 1] = im[k];
    }
    Fft.inverse(buffer, length);
    return Statistics.tabulate(2 * lags + 1, i -> buffer[Math.floorMod(i - lags, length)]);
  }

  /**
   * Each pair's linear stack from the most negative lag on, over the root of both sensors'
   * energies.
   */
  List<double[]> linear() {
    List<double[]> sums =
        Parallel.map("Stacks", pairs.size(), p -> inTime(spectra[p][0], spectra[p][1]));
    return Statistics.indices(sums.size()).stream()
        .map(
            p -> {
              double energy =
                  Math.sqrt(sums.get(pairs.get(p)[0])[lags] * sums.get(pairs.get(p)[1])[lags]);
              return MathArrays.scale(energy > 0 ? 1 / energy : 0, sums.get(p));
            })
        .toList();
  }

  /** A pair's stack with its weight, if the settings ask for one. */
  double[] weighted(int pair, double[] linear) {
    double[][] sum = phasors[pair];
    return settings.phasePower == 0
        ? linear
        : Statistics.tabulate(
            linear.length,
            i ->
                linear[i]
                    * Math.pow(Math.hypot(sum[0][i], sum[1][i]) / batches, settings.phasePower));
  }
}
