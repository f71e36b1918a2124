package org.groundnote.array;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.groundnote.core.internal.Grids;
import org.groundnote.core.internal.Limits;
import org.groundnote.core.internal.Parallel;
import org.groundnote.core.internal.Require;
import org.groundnote.core.internal.Statistics;
import org.groundnote.core.internal.Text;
import org.groundnote.signal.Detrend;
import org.groundnote.signal.internal.Trends;
import org.groundnote.waveform.Trace;
import org.groundnote.waveform.internal.FlatRuns;

/** The coherency of all pairs, in each quiet window and each band. */
final class ArraySpectra {

  final double[] frequenciesHz;
  final List<String> warnings = new ArrayList<>();

  final double seconds;

  /** The start of each window that is used. */
  final List<Instant> starts;

  private final double bandwidth;

  /** By window and sensor. */
  private final List<double[][]> lines;

  ArraySpectra(List<SensorArray.Sensor> sensors, ArraySettings settings, ArrayResponse response) {
    var windows = new ArrayWindows(sensors, settings.windowSeconds);
    seconds = windows.seconds;
    bandwidth = settings.bandwidth;
    frequenciesHz =
        frequencies(
            settings,
            response,
            sensors.stream()
                .flatMap(sensor -> sensor.traces().stream())
                .mapToDouble(Trace::sampleRateHz)
                .min()
                .orElseThrow());
    int count = line(frequenciesHz.length - 1, 1) + 1;
    Limits.checkMemory("The array's spectra", 16L * count * sensors.size() * windows.starts.size());
    var taper = new WindowTaper(0.1);
    double[][] swings = new double[windows.starts.size()][sensors.size()];
    List<double[][]> all =
        Parallel.map(
            "Transforming",
            windows.starts.size(),
            w ->
                Statistics.indices(sensors.size()).stream()
                    .map(
                        s -> {
                          Parallel.checkInterrupt();
                          Trace cut = windows.cut(w, s);
                          if (FlatRuns.has(cut.view(), FlatRuns.shortest(cut.size()))) {
                            return new double[2 * count];
                          }
                          double[] samples = cut.samples();
                          swings[w][s] = StatUtils.max(samples) - StatUtils.min(samples);
                          Trends.remove(Detrend.LINEAR, samples);
                          return windows.transform(w, s, cut, taper.applyTo(samples), 1, count);
                        })
                    .toArray(double[][]::new));
    int from = 2 * line(0, -1);
    List<double[]> levels =
        all.stream()
            .map(
                window ->
                    Stream.of(window)
                        .mapToDouble(
                            own -> Math.sqrt(StatUtils.sumSq(own, from, own.length - from)))
                        .toArray())
            .toList();
    List<Integer> quiet =
        windows.quiet(levels, List.of(swings), settings.transientFactor, warnings);
    lines = quiet.stream().map(all::get).toList();
    starts = quiet.stream().map(windows.starts::get).toList();
    if (lines.size() < 10) {
      warnings.add(
          "Only "
              + Text.count(lines.size(), "window")
              + " could be used. Thirty or more are usual.");
    }
  }

  private double[] frequencies(ArraySettings settings, ArrayResponse response, double rateHz) {
    double highest = 0.48 * rateHz / (1 + bandwidth);
    if (settings.frequenciesHz.length > 0) {
      double[] usable =
          DoubleStream.of(settings.frequenciesHz)
              .filter(f -> f * seconds >= 3 && f <= highest)
              .toArray();
      String reach =
          "These windows and sample rates reach from "
              + Text.number(3 / seconds)
              + " to "
              + Text.number(highest)
              + " Hz";
      Require.that(usable.length > 0, reach + ", which holds none of the frequencies.");
      if (usable.length < settings.frequenciesHz.length) {
        warnings.add(reach + ". The other frequencies are left out.");
      }
      return usable;
    }
    double high =
        Math.min(0.4 * rateHz, Math.min(settings.fastest, 1500) * response.kMax / (2 * Math.PI));
    double low =
        Math.min(
            high / 4, Math.max(10 / seconds, 2 * settings.slowest * response.kMin / (4 * Math.PI)));
    return Grids.logSpaced(low, high, 1 + (int) Math.ceil(Math.log(high / low) / 0.07));
  }

  private int line(int frequency, int side) {
    return (int)
        Math.max(1, Math.round(frequenciesHz[frequency] * (1 + side * bandwidth) * seconds));
  }

  /**
   * The cross-spectra of each window, summed over the band and divided by the roots of the powers.
   * So gains do not matter.
   */
  List<Coherency> windows(int frequency) {
    int from = 2 * line(frequency, -1);
    int to = 2 * line(frequency, 1) + 2;
    return lines.stream()
        .map(
            window -> {
              Parallel.checkInterrupt();
              var matrix = new Coherency(window.length);
              double[] sizes =
                  Stream.of(window)
                      .mapToDouble(
                          own ->
                              Math.sqrt(StatUtils.sumSq(own, from, to - from)) + Double.MIN_NORMAL)
                      .toArray();
              for (int i = 0; i < window.length; i++) {
                for (int j = i; j < window.length; j++) {
                  double[] a = window[i];
                  double[] b = window[j];
                  double re = 0;
                  double im = 0;
                  for (int k = from; k < to; k += 2) {
                    re += a[k] * b[k] + a[k + 1] * b[k + 1];
                    im += a[k + 1] * b[k] - a[k] * b[k + 1];
                  }
                  matrix.set(i, j, re / sizes[i] / sizes[j], im / sizes[i] / sizes[j]);
                }
              }
              return matrix;
            })
        .toList();
  }

  Coherency average(int frequency) {
    return Coherency.mean(windows(frequency));
  }
}
