package org.groundnote.signal.internal;

import java.util.Arrays;
import org.groundnote.core.internal.Parallel;
import org.groundnote.core.internal.Statistics;
import uk.me.berndporr.iirj.Butterworth;

/** Zero-phase Butterworth filters. */
public final class Filters {
  private static final int POLES = 4;

  /** Periods of the lowest corner after which the filter's start-up has died away. */
  private static final double SETTLING_PERIODS = 5;

  /** Pads are no longer than this, or than the signal, however low the corner is. */
  private static final int LONGEST_PAD = 1 << 20;

  /** The mirror image of an accelerogram's end fades out within this many periods of the corner. */
  private static final double FADING_PERIODS = 0.25;

  /** The baseline at an end is the level over this many periods of the corner. */
  private static final double BASELINE_PERIODS = 3;

  private Filters() {}

  /**
   * Runs a four-pole high-pass at {@code lowHz} and low-pass at {@code highHz}, forwards and then
   * backwards. A corner of 0 or infinity leaves that side open. Each end is continued by its point
   * reflection, so an offset or a drift does not ring.
   */
  public static double[] butterworth(double[] samples, double rateHz, double lowHz, double highHz) {
    int count = samples.length;
    int margin = Math.min(count - 1, settling(count, rateHz, lowHz > 0 ? lowHz : highHz));
    double[] padded = Statistics.tabulate(count + 2 * margin, i -> reflected(samples, i - margin));
    bothWays(padded, rateHz, lowHz, highHz);
    return Arrays.copyOfRange(padded, margin, margin + count);
  }

  /** The same with a high-pass, and with equal pads in which it rings out at both ends. */
  public static double[] padded(double[] samples, double rateHz, double lowHz, double highHz) {
    int count = samples.length;
    int rest = settling(count, rateHz, lowHz);
    int margin = Math.min(count - 1, rest);
    double[] padded =
        Statistics.tabulate(
            count + 2 * (margin + rest),
            i ->
                reflected(
                    samples, Math.max(-margin, Math.min(count - 1 + margin, i - margin - rest))));
    bothWays(padded, rateHz, lowHz, highHz);
    return padded;
  }

  /**
   * The same for an accelerogram, whose pads continue its baseline. A reflection about the end
   * sample would shift that baseline, which two integrals turn into a large swing. A short mirror
   * image brings the velocity to rest, as a taper would, but leaves the record whole.
   */
  public static double[] paddedAtRest(
      double[] samples, double rateHz, double lowHz, double highHz) {
    int count = samples.length;
    double[] level =
        levelAtEnds(
            samples, (int) Math.min(Math.max(1, count / 2.0), BASELINE_PERIODS * rateHz / lowHz));
    int fade = (int) Math.min(count / 20.0, FADING_PERIODS * rateHz / lowHz);
    int pad = fade + settling(count, rateHz, lowHz);
    double[] padded = new double[count + 2 * pad];
    System.arraycopy(level, 0, padded, pad, count);
    for (int i = 0; i < fade; i++) {
      double weight = (1 + Math.cos(Math.PI * (i + 0.5) / fade)) / 2;
      padded[pad - 1 - i] = -weight * level[i];
      padded[pad + count + i] = -weight * level[count - 1 - i];
    }
    bothWays(padded, rateHz, lowHz, highHz);
    return padded;
  }

  /** The samples less the line through their levels over the first and the last {@code length}. */
  private static double[] levelAtEnds(double[] samples, int length) {
    int count = samples.length;
    double first = Baselines.level(Arrays.copyOf(samples, length));
    double last = Baselines.level(Arrays.copyOfRange(samples, count - length, count));
    return Statistics.tabulate(
        count,
        i ->
            samples[i]
                - first
                - (last - first) * (i - (length - 1) / 2.0) / Math.max(1, count - length));
  }

  private static int settling(int count, double rateHz, double cornerHz) {
    return (int)
        Math.min(Math.max(count, LONGEST_PAD), Math.ceil(SETTLING_PERIODS * rateHz / cornerHz));
  }

  private static void bothWays(double[] values, double rateHz, double lowHz, double highHz) {
    for (int pass = 0; pass < 2; pass++) {
      if (lowHz > 0) {
        var filter = new Butterworth();
        filter.highPass(POLES, rateHz, lowHz);
        run(filter, values, pass == 1, 0);
      }
      if (Double.isFinite(highHz)) {
        var filter = new Butterworth();
        filter.lowPass(POLES, rateHz, highHz);
        run(filter, values, pass == 1, 1);
      }
    }
  }

  /** Filters as if the first value had lasted for ever, which passes with {@code gainAtZero}. */
  private static void run(
      Butterworth filter, double[] values, boolean backwards, double gainAtZero) {
    int last = values.length - 1;
    double level = values[backwards ? last : 0];
    for (int i = 0; i <= last; i++) {
      int at = backwards ? last - i : i;
      values[at] = filter.filter(values[at] - level) + gainAtZero * level;
      if ((i & 0xFFFFF) == 0) {
        Parallel.checkInterrupt();
      }
    }
  }

  /** The sample at {@code index}; beyond an end, the point reflection about that end. */
  static double reflected(double[] samples, int index) {
    int last = samples.length - 1;
    if (index < 0) {
      return 2 * samples[0] - samples[Math.min(last, -index)];
    }
    return index > last
        ? 2 * samples[last] - samples[Math.max(0, 2 * last - index)]
        : samples[index];
  }
}
