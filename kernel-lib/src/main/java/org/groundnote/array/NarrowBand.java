package org.groundnote.array;

import java.util.Arrays;
import org.groundnote.core.internal.Statistics;
import org.groundnote.signal.internal.Fft;

/**
 * The symmetric part of a correlation under the filter exp(−α (f/f₀ − 1)²) (Dziewonski et al.
 * 1969).
 *
 * @param seconds of the envelope's peak; NaN if it lies at an end of the times searched
 * @param snr that peak over the RMS after the slowest wave; NaN if the lags end before that
 */
record NarrowBand(double seconds, double snr) {
  private static final double ALPHA = 20;

  /** The spectrum that {@link #of} takes, padded so that the filter does not wrap around. */
  static double[] spectrum(double[] correlation) {
    return StationPair.lines(
        correlation, Fft.powerOfTwo(correlation.length + correlation.length / 4));
  }

  static NarrowBand of(
      double[] spectrum,
      int lags,
      double rateHz,
      double frequencyHz,
      double earliest,
      double latest) {
    int length = spectrum.length - 2;
    double[] analytic = new double[2 * length];
    for (int k = 1; k < length / 2; k++) {
      double offset = k * rateHz / length / frequencyHz - 1;
      analytic[2 * k] =
          Math.abs(offset) < 1 ? spectrum[2 * k] * Math.exp(-ALPHA * offset * offset) : 0;
    }
    Fft.complexSum(analytic);
    double[] envelope =
        Statistics.tabulate(
            lags + 1,
            i ->
                Math.sqrt(
                    analytic[2 * i] * analytic[2 * i] + analytic[2 * i + 1] * analytic[2 * i + 1]));
    int from = (int) Math.min(lags, earliest * rateHz);
    int to = (int) Math.min(lags, Math.ceil(latest * rateHz));
    int peak = from + Statistics.indexOfMax(Arrays.copyOfRange(envelope, from, to + 1));
    // The filter spreads a pulse to exp(−(π f₀ t)²/α), which is 2 % after this time.
    int quiet = to + (int) (2 * Math.sqrt(ALPHA) / (Math.PI * frequencyHz) * rateHz);
    return new NarrowBand(
        peak == from || peak == to
            ? Double.NaN
            : (peak + Statistics.vertex(envelope, peak)) / rateHz,
        lags - quiet < rateHz / frequencyHz
            ? Double.NaN
            : Math.sqrt(2)
                * envelope[peak]
                / Statistics.rms(Arrays.copyOfRange(envelope, quiet, lags + 1)));
  }
}
