package org.groundnote.io.internal.formats;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.groundnote.core.internal.Text;
import org.groundnote.core.internal.Times;
import org.groundnote.io.internal.table.TypedTable;
import org.groundnote.waveform.Trace;

/** The rate of a table's rows, and where gaps in time break them into runs. */
final class Sampling {
  /** A step this many times the usual one is a gap; less is the rounding of the times. */
  private static final double GAP = 1.75;

  private final double rateHz;

  /** The seconds from the first row at which each run starts, by its first row. */
  private final NavigableMap<Integer, Double> runs;

  private Sampling(double rateHz, NavigableMap<Integer, Double> runs) {
    this.rateHz = rateHz;
    this.runs = runs;
  }

  static Sampling even(double rateHz) {
    return new Sampling(rateHz, new TreeMap<>(Map.of(0, 0.0)));
  }

  /**
   * From each row's time, which must agree with the stated rate unless that is NaN.
   *
   * @param withoutTimes the call that reads the file with its times left out
   */
  static Sampling fromTimes(
      double[] times, double statedRateHz, List<TypedTable.Row> rows, String withoutTimes) {
    int steps = times.length - 1;
    // With a stated rate, times that span the right duration need not be printed finely.
    if (Math.abs((times[steps] - times[0]) * statedRateHz - steps) < 0.9) {
      return even(statedRateHz);
    }
    if (steps < 1) {
      throw rows.get(0).error("one row gives no sample rate.");
    }
    double usual =
        StatUtils.percentile(
            IntStream.range(0, steps).mapToDouble(i -> times[i + 1] - times[i]).toArray(), 50);
    var runs = new TreeMap<>(Map.of(0, 0.0));
    double covered = 0;
    for (int i = 1; i <= steps; i++) {
      double step = times[i] - times[i - 1];
      if (!(step > 0)) {
        throw rows.get(i)
            .error(
                "the time does not rise. If it has too few digits, give the rate with "
                    + withoutTimes
                    + ".");
      }
      if (step > GAP * usual) {
        runs.put(i, times[i] - times[0]);
      } else {
        covered += step;
      }
    }
    double interval = covered / (times.length - runs.size());
    double jitter = 0;
    for (int i = 1; i <= steps; i++) {
      Map.Entry<Integer, Double> run = Objects.requireNonNull(runs.floorEntry(i));
      jitter =
          Math.max(
              jitter,
              Math.abs(times[i] - times[0] - run.getValue() - (i - run.getKey()) * interval));
      if (jitter > 0.45 * interval || (runs.size() > 3 && 4 * runs.size() > times.length)) {
        throw rows.get(i)
            .error(
                "the times are not evenly spaced, so this is no waveform. For a curve, use"
                    + " readCurve. To take the rows as even samples, use "
                    + withoutTimes
                    + ".");
      }
    }
    // Times are known only as well as they keep to the grid.
    double rate = Rates.fromInterval(interval, Math.max(1e-9, 2 * jitter * runs.size() / covered));
    if (Math.abs(rate / statedRateHz - 1) > 0.01) {
      throw rows.get(1)
          .error(
              "the times give "
                  + Text.number(rate, 6)
                  + " samples a second, but the stated rate is "
                  + Text.number(statedRateHz, 6)
                  + ". To keep to that, use "
                  + withoutTimes
                  + ".");
    }
    return new Sampling(Double.isNaN(statedRateHz) ? rate : statedRateHz, runs);
  }

  /** One column as traces, broken at gaps in time and at empty cells, which are NaN. */
  List<Trace> split(String id, Instant start, double[] samples) {
    var traces = new ArrayList<Trace>();
    int first = 0;
    for (int i = 0; i <= samples.length; i++) {
      boolean empty = i == samples.length || Double.isNaN(samples[i]);
      if (empty || runs.containsKey(i)) {
        if (i > first) {
          Map.Entry<Integer, Double> run = Objects.requireNonNull(runs.floorEntry(first));
          traces.add(
              Trace.of(
                  id,
                  Times.plus(start, run.getValue() + (first - run.getKey()) / rateHz),
                  rateHz,
                  Arrays.copyOfRange(samples, first, i)));
        }
        first = empty ? i + 1 : i;
      }
    }
    return traces;
  }
}
