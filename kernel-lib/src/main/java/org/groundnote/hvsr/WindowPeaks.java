package org.groundnote.hvsr;

import java.io.Serializable;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.StatUtils;
import org.groundnote.core.internal.Lognormal;
import org.groundnote.core.internal.Text;

/**
 * Statistics of the frequency at which each kept window has the peak of f0: its highest maximum
 * between the troughs on either side of f0. Without an f0, each window's highest peak counts.
 * Standard deviations divide by n - 1, and are 0 for one window.
 *
 * @param count the windows that have such a peak in the search band
 * @param medianHz the lognormal median, {@code exp(mean(ln f))}
 * @param lnStd the standard deviation of {@code ln f}
 * @param meanHz the arithmetic mean
 * @param stdHz the ordinary standard deviation, which SESAME tests
 */
public record WindowPeaks(int count, double medianHz, double lnStd, double meanHz, double stdHz)
    implements Serializable {
  static Optional<WindowPeaks> of(DoubleStream frequenciesHz) {
    double[] peaks = frequenciesHz.filter(Double::isFinite).toArray();
    if (peaks.length == 0) {
      return Optional.empty();
    }
    double[] logs = Lognormal.ln(peaks);
    return Optional.of(
        new WindowPeaks(
            peaks.length,
            Math.exp(StatUtils.mean(logs)),
            Math.sqrt(StatUtils.variance(logs)),
            StatUtils.mean(peaks),
            Math.sqrt(StatUtils.variance(peaks))));
  }

  @Override
  public String toString() {
    return Text.format(
        "mean %s ± %s Hz, lognormal median %s Hz",
        Text.number(meanHz), Text.number(stdHz, 2), Text.number(medianHz));
  }
}
