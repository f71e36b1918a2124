package org.groundnote.motion.internal;

import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.groundnote.core.internal.Statistics;
import org.groundnote.waveform.Trace;

/** Finds an accelerogram that starts or ends while the ground shakes strongly. */
final class CutShaking {
  /**
   * An end is strong from this share of the strongest second's root mean square. The ends of 70
   * whole records reach 0.12.
   */
  private static final double STRONG_END = 0.25;

  /** Noise and harmonic motion keep this share throughout, and have no ends to lose. */
  private static final double STEADY = 0.6;

  /** What crosses its mean less often is a textbook pulse, which may start at once. */
  private static final int FEWEST_CROSSINGS = 6;

  private CutShaking() {}

  static Optional<String> doubt(Trace acceleration) {
    double[] samples = acceleration.samples();
    double mean = StatUtils.mean(samples);
    long crossings =
        IntStream.range(1, samples.length)
            .filter(i -> (samples[i] > mean) != (samples[i - 1] > mean))
            .count();
    if (crossings < FEWEST_CROSSINGS) {
      return Optional.empty();
    }
    // One second, or the mean period if that is longer, but at most a quarter of the record.
    double window = Math.max(acceleration.sampleRateHz(), 2.0 * samples.length / crossings);
    double[] levels = levels(samples, mean, (int) Math.min(samples.length / 4.0, window));
    double strongest = StatUtils.max(levels);
    if (StatUtils.min(levels) >= STEADY * strongest) {
      return Optional.empty();
    }
    boolean starts = levels[0] > STRONG_END * strongest;
    boolean ends = levels[levels.length - 1] > STRONG_END * strongest;
    return starts || ends
        ? Optional.of(
            acceleration.id()
                + (starts && ends ? " starts and ends" : starts ? " starts" : " ends")
                + " in strong shaking, so part of the earthquake is missing. Its peaks, spectrum,"
                + " energy and duration may be far off. Use the whole record.")
        : Optional.empty();
  }

  /** The root mean square about the mean, in a running window of this many samples. */
  private static double[] levels(double[] samples, double mean, int width) {
    double[] energy = new double[samples.length + 1];
    for (int i = 0; i < samples.length; i++) {
      energy[i + 1] = energy[i] + (samples[i] - mean) * (samples[i] - mean);
    }
    return Statistics.tabulate(
        energy.length - width, i -> Math.sqrt((energy[i + width] - energy[i]) / width));
  }
}
