package org.groundnote.array;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.StatUtils;
import org.groundnote.core.internal.Limits;
import org.groundnote.core.internal.Parallel;
import org.groundnote.core.internal.Require;
import org.groundnote.core.internal.Statistics;
import org.groundnote.core.internal.Text;
import org.groundnote.core.internal.Times;
import org.groundnote.signal.internal.Fft;
import org.groundnote.waveform.Trace;

/** The stretches of time that all sensors recorded, and their Fourier transforms on one clock. */
final class ArrayWindows {
  private final List<SensorArray.Sensor> sensors;
  final double seconds;
  final List<Instant> starts = new ArrayList<>();

  ArrayWindows(List<SensorArray.Sensor> sensors, double wantedSeconds) {
    this.sensors = sensors;
    double[] rates =
        sensors.stream()
            .flatMap(sensor -> sensor.traces().stream())
            .mapToDouble(Trace::sampleRateHz)
            .toArray();
    seconds = Math.max(4, Math.rint(wantedSeconds * StatUtils.min(rates))) / StatUtils.min(rates);
    Require.that(
        DoubleStream.of(rates)
            .allMatch(rate -> Math.abs(rate * seconds - Math.rint(rate * seconds)) < 0.01),
        "The sample rates differ, and a window is no whole number of samples at each. Bring them to"
            + " one rate with resample(rateHz).");
    Instant last =
        Collections.min(
            sensors.stream().map(s -> s.traces().get(s.traces().size() - 1).end()).toList());
    Instant start = Collections.max(sensors.stream().map(s -> s.traces().get(0).start()).toList());
    while (start.isBefore(last)) {
      Parallel.checkInterrupt();
      Instant at = start;
      Optional<SensorArray.Sensor> lacking =
          sensors.stream().filter(sensor -> holding(sensor, at).isEmpty()).findFirst();
      if (lacking.isEmpty()) {
        starts.add(start);
        Limits.check("Windows", starts.size(), Limits.WINDOWS);
      }
      start =
          lacking
              .map(
                  sensor ->
                      sensor.traces().stream()
                          .map(Trace::start)
                          .filter(at::isBefore)
                          .findFirst()
                          .orElse(last))
              .orElse(Times.plus(start, seconds));
    }
    Require.that(
        !starts.isEmpty(),
        "The sensors share no window of "
            + Text.number(seconds)
            + " s. Check their times, or use withWindowSeconds.");
  }

  private Optional<Trace> holding(SensorArray.Sensor sensor, Instant start) {
    return sensor.traces().stream()
        .filter(
            trace ->
                first(trace, start) >= 0
                    && first(trace, start) + Math.round(seconds * trace.sampleRateHz())
                        <= trace.size())
        .findFirst();
  }

  private static long first(Trace trace, Instant start) {
    return Math.round(Times.secondsBetween(trace.start(), start) * trace.sampleRateHz());
  }

  /** A sensor's samples in a window. */
  Trace cut(int window, int sensor) {
    Trace trace = holding(sensors.get(sensor), starts.get(window)).orElseThrow();
    int from = (int) first(trace, starts.get(window));
    return trace.slice(from, from + (int) Math.round(seconds * trace.sampleRateHz()));
  }

  /**
   * The first lines of the transform of a cut's prepared samples, as real and imaginary parts in
   * turn, {@code padding} lines to each 1 / seconds.
   */
  double[] transform(
      int window, int sensor, Trace cut, double[] samples, double padding, int lines) {
    int length = (int) Math.round(padding * samples.length);
    double[] buffer = Arrays.copyOf(samples, 2 * Fft.bins(length));
    Fft.forward(buffer, length);
    double turn =
        -2 * Math.PI * Times.secondsBetween(starts.get(window), cut.start()) / seconds / padding;
    double scale = sensors.get(sensor).polarity() / cut.sampleRateHz();
    double[] out = new double[2 * lines];
    for (int k = 0; k < lines; k++) {
      double cos = turn == 0 ? scale : scale * Math.cos(turn * k);
      double sin = turn == 0 ? 0 : scale * Math.sin(turn * k);
      out[2 * k] = buffer[2 * k] * cos - buffer[2 * k + 1] * sin;
      out[2 * k + 1] = buffer[2 * k] * sin + buffer[2 * k + 1] * cos;
    }
    return out;
  }

  /**
   * The windows in which every sensor's level in the band is above zero and at most {@code factor}
   * times its median. Its swing, which also shows slow jolts, may be five times that.
   */
  List<Integer> quiet(
      List<double[]> levels, List<double[]> swings, double factor, List<String> warnings) {
    double[] usual =
        Statistics.tabulate(sensors.size(), s -> Statistics.median(Statistics.column(levels, s)));
    double[] usualSwing =
        Statistics.tabulate(sensors.size(), s -> Statistics.median(Statistics.column(swings, s)));
    var culprits = new TreeMap<String, Integer>();
    var kept = new ArrayList<Integer>();
    for (int w = 0; w < levels.size(); w++) {
      double[] own = levels.get(w);
      double[] swing = swings.get(w);
      List<Integer> loud =
          Statistics.indices(own.length).stream()
              .filter(
                  s ->
                      !(own[s] > 0
                          && own[s] <= factor * usual[s]
                          && swing[s] <= 5 * factor * usualSwing[s]))
              .toList();
      loud.forEach(s -> culprits.merge(sensors.get(s).name(), 1, Integer::sum));
      if (loud.isEmpty()) {
        kept.add(w);
      }
    }
    String named =
        Text.list(
            culprits.entrySet().stream()
                .sorted(Map.Entry.<String, Integer>comparingByValue().reversed())
                .map(e -> e.getValue() + " at " + e.getKey())
                .toList(),
            4);
    Require.that(
        !kept.isEmpty(),
        "Every window holds a transient or a dead stretch: "
            + named
            + ". Leave those sensors out.");
    if (kept.size() < levels.size()) {
      warnings.add(
          levels.size()
              - kept.size()
              + " of "
              + Text.count(levels.size(), "window")
              + " hold transients or dead stretches, and are left out: "
              + named
              + ".");
    }
    return kept;
  }
}
