package org.groundnote.array;

import org.apache.commons.math3.complex.Complex;
import org.groundnote.core.internal.Parallel;
import org.groundnote.core.internal.Statistics;
import org.groundnote.signal.Detrend;
import org.groundnote.signal.internal.Fft;
import org.groundnote.signal.internal.Trends;
import org.groundnote.waveform.Trace;
import org.groundnote.waveform.internal.Spectral;

/** Prepares one sensor's window for correlation, in the order of Bensen et al. (2007). */
final class NoiseWindow {

  /**
   * Whitening divides by the amplitude averaged over this many lines each way, which keeps its
   * scatter.
   */
  private static final int WHITENING_LINES = 12;

  private final WindowTaper taper = new WindowTaper(0.05);

  private final ArrayWindows windows;
  private final CorrelationSettings settings;
  private final double padding;
  private final double[] band;

  NoiseWindow(ArrayWindows windows, CorrelationSettings settings, double padding, int lines) {
    this.padding = padding;
    this.windows = windows;
    this.settings = settings;
    band = Statistics.tabulate(lines, k -> gain(k / (padding * windows.seconds)));
  }

  private double gain(double f) {
    double outside =
        Math.min(1, Math.max(2 * (1 - f / settings.lowHz), 4 * (f / settings.highHz - 1)));
    return settings.plain || outside <= 0 ? 1 : (1 + Math.cos(Math.PI * outside)) / 2;
  }

  /** The real and the imaginary parts of its lines. */
  double[][] spectrum(int window, int sensor) {
    Parallel.checkInterrupt();
    Trace cut = windows.cut(window, sensor);
    double[] samples = cut.samples();
    Trends.remove(settings.plain ? Detrend.MEAN : Detrend.LINEAR, samples);
    if (settings.normalisation != CorrelationSettings.Normalisation.NONE) {
      samples =
          normalised(
              settings.plain ? samples : bandPassed(cut, taper.applyTo(samples)),
              cut.sampleRateHz());
    }
    double[] lines =
        windows.transform(
            window,
            sensor,
            cut,
            settings.plain ? samples : taper.applyTo(samples),
            padding,
            band.length);
    double[] level =
        settings.whitening
            ? runningMean(
                Statistics.tabulate(
                    band.length,
                    k ->
                        Math.sqrt(
                            lines[2 * k] * lines[2 * k] + lines[2 * k + 1] * lines[2 * k + 1])),
                WHITENING_LINES)
            : null;
    double[][] parts = new double[2][band.length];
    for (int k = 0; k < band.length; k++) {
      double weight = level == null ? band[k] : level[k] > 0 ? band[k] / level[k] : 0;
      parts[0][k] = weight * lines[2 * k];
      parts[1][k] = weight * lines[2 * k + 1];
    }
    return parts;
  }

  private double[] bandPassed(Trace cut, double[] samples) {
    int length = Fft.fastLength(samples.length);
    return Spectral.filtered(
            cut, samples, length, k -> new Complex(gain(k * cut.sampleRateHz() / length)))
        .samples();
  }

  private double[] normalised(double[] samples, double rateHz) {
    int reach =
        settings.normalisation == CorrelationSettings.Normalisation.ONE_BIT
            ? 0
            : (int) Math.min(samples.length, settings.meanSeconds * rateHz / 2);
    double[] level =
        runningMean(Statistics.tabulate(samples.length, i -> Math.abs(samples[i])), reach);
    return Statistics.tabulate(
        samples.length,
        i -> reach == 0 ? Math.signum(samples[i]) : level[i] > 0 ? samples[i] / level[i] : 0);
  }

  /** Over fewer values at the ends. */
  private static double[] runningMean(double[] values, int reach) {
    double[] sums = new double[values.length + 1];
    for (int i = 0; i < values.length; i++) {
      sums[i + 1] = sums[i] + values[i];
    }
    return Statistics.tabulate(
        values.length,
        i -> {
          int from = Math.max(0, i - reach);
          int to = Math.min(values.length, i + reach + 1);
          return (sums[to] - sums[from]) / (to - from);
        });
  }
}
