package org.groundnote.motion;

import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.groundnote.core.internal.Statistics;
import org.groundnote.core.internal.Text;
import org.groundnote.signal.internal.Baselines;
import org.groundnote.waveform.Trace;

/** The periods at which a record says little about the ground. */
final class PeriodLimits {
  /** Sampled more slowly, an earthquake's acceleration lacks its highest frequencies. */
  private static final double SLOWEST_RATE_HZ = 40;

  /**
   * Straight lines between this many samples a period are 3 % below the sine that they stand for.
   */
  private static final double SAMPLES_A_PERIOD = 10;

  /** The share of a spectral value that the baseline may add. */
  private static final double BASELINE_SHARE = 0.1;

  private PeriodLimits() {}

  /**
   * The doubts that follow from the record's sampling, length and filter, for rising periods in s.
   */
  static void check(Trace record, double[] periods, Consumer<String> warn) {
    double rate = record.sampleRateHz();
    if (rate < SLOWEST_RATE_HZ && periods[0] < SAMPLES_A_PERIOD / rate) {
      warn.accept(
          "The record has only "
              + Text.number(rate)
              + " samples a second and holds nothing above "
              + Text.number(rate / 2)
              + " Hz, so its peak and its response at periods below "
              + Text.number(SAMPLES_A_PERIOD / rate)
              + " s may be too low.");
    }
    checkLongest(record, periods[periods.length - 1], warn);
  }

  static void checkLongest(Trace record, double longestSeconds, Consumer<String> warn) {
    double cornerHz = record.highpassHz();
    // A last period on the corner is the usual choice, and rounding must not put it beyond.
    if (longestSeconds * cornerHz > 1 + 1e-9) {
      warn.accept(
          "The record was high-passed at "
              + Text.number(cornerHz)
              + " Hz, so the response beyond "
              + Text.number(1 / cornerHz)
              + " s shows the filter and not the ground, and is too low.");
    }
    double seconds = record.size() / record.sampleRateHz();
    if (longestSeconds > seconds) {
      warn.accept(
          "The record lasts only "
              + Text.duration(seconds)
              + ", so the response at longer periods depends on where it was cut.");
    }
  }

  /** A baseline b that is off zero adds up to 2 b to PSA, which shows at long periods. */
  static void checkBaseline(
      Trace record, double[] periods, double[] displacementM, Consumer<String> warn) {
    double[] samples = record.samples();
    double[] velocity = Baselines.integral(samples, record.sampleRateHz());
    if (!Baselines.velocityDrifts(velocity)) {
      return;
    }
    double baseline = Statistics.peak(Baselines.levelsOfHalves(samples));
    IntStream.range(0, periods.length)
        .filter(
            i ->
                2 * baseline
                    > BASELINE_SHARE * displacementM[i] * Math.pow(2 * Math.PI / periods[i], 2))
        .findFirst()
        .ifPresent(
            i ->
                warn.accept(
                    "The velocity of "
                        + record.id()
                        + " drifts, so the spectrum from "
                        + Text.number(periods[i])
                        + " s up may show its baseline and not the ground. Use highpass(...)"
                        + " first."));
  }
}
