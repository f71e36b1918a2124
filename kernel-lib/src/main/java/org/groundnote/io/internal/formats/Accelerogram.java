package org.groundnote.io.internal.formats;

import static org.groundnote.io.internal.formats.Header.find;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.interpolation.LinearInterpolator;
import org.apache.commons.math3.stat.StatUtils;
import org.groundnote.core.internal.Require;
import org.groundnote.core.internal.Text;
import org.groundnote.core.internal.Times;
import org.groundnote.io.internal.Source;
import org.groundnote.waveform.Trace;
import org.groundnote.waveform.Unit;

/** A strong-motion agency's format, which may hold velocity and displacement as well. */
abstract class Accelerogram implements WaveformFormat {
  /** Times this close to an even grid, in steps, differ from it only by their rounding. */
  private static final double ROUNDING = 0.13;

  private static final double RATE_STEP_HZ = 50;

  /** Every time series in the file, in SI units. Those of one channel share its id. */
  abstract List<Trace> everyQuantity(Source source);

  /** The accelerations, if there are any. The other series were computed from them. */
  @Override
  public final List<Trace> read(Source source) {
    List<Trace> all = everyQuantity(source);
    Require.that(!all.isEmpty(), "It ends before its first sample.");
    List<Trace> derived =
        all.stream()
            .filter(t -> t.unit() == Unit.METRES || t.unit() == Unit.METRES_PER_SECOND)
            .toList();
    return derived.size() == all.size()
        ? all
        : all.stream().filter(trace -> !derived.contains(trace)).toList();
  }

  static double number(String what, String regex, String text) {
    return Header.firstNumber(find(regex, text))
        .orElseThrow(() -> Require.error("Its header gives no %s.", what));
  }

  /**
   * A trace from alternating times and values. Film was digitised at uneven steps, with straight
   * lines meant between the points; those are sampled at the usual rate, rounded up to 50 Hz.
   */
  static Trace fromPairs(Source source, String id, Instant zero, double[] pairs) {
    var kept = new ArrayList<>(List.of(0));
    for (int i = 2; i < pairs.length; i += 2) {
      if (pairs[i] > pairs[kept.get(kept.size() - 1)]) {
        kept.add(i);
      }
    }
    double[] times = kept.stream().mapToDouble(i -> pairs[i]).toArray();
    double[] values = kept.stream().mapToDouble(i -> pairs[i + 1]).toArray();
    int dropped = pairs.length / 2 - times.length;
    Require.that(
        times.length > 1 && dropped <= times.length / 10, "Its samples' times do not rise.");
    int steps = times.length - 1;
    double span = times[steps] - times[0];
    double step = span / steps;
    Instant start = Times.plus(zero, times[0]);
    if (dropped == 0
        && IntStream.range(0, steps)
            .allMatch(i -> Math.abs(times[i] - times[0] - i * step) <= ROUNDING * step)) {
      return Trace.of(id, start, Rates.fromInterval(step, ROUNDING / steps), values);
    }
    double usual =
        StatUtils.percentile(
            IntStream.range(0, steps).mapToDouble(i -> times[i + 1] - times[i]).toArray(), 50);
    double rateHz = RATE_STEP_HZ * Math.ceil(0.999 / usual / RATE_STEP_HZ);
    Require.that(span * rateHz < 100.0 * steps, "Its samples' times are damaged.");
    source.warn(
        Text.format(
            "%s was digitised at uneven times, and is interpolated linearly to %s Hz%s.",
            id,
            Text.exact(rateHz),
            dropped == 0 ? "" : ", without " + Text.count(dropped, "point") + " out of order"));
    UnivariateFunction line = new LinearInterpolator().interpolate(times, values);
    return Trace.of(
        id,
        start,
        rateHz,
        IntStream.rangeClosed(0, (int) (span * rateHz))
            .mapToDouble(i -> line.value(Math.min(times[steps], times[0] + i / rateHz)))
            .toArray());
  }
}
