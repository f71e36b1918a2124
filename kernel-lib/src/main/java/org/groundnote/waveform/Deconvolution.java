package org.groundnote.waveform;

import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.stat.StatUtils;
import org.groundnote.core.internal.Limits;
import org.groundnote.core.internal.Parallel;
import org.groundnote.core.internal.Require;
import org.groundnote.core.internal.Statistics;
import org.groundnote.core.internal.Text;
import org.groundnote.signal.Detrend;
import org.groundnote.signal.internal.Fft;
import org.groundnote.signal.internal.Trends;
import org.groundnote.waveform.internal.Spectral;
import org.groundnote.waveform.internal.Stages;
import org.groundnote.waveform.internal.StatedUnit;

/** Turns counts into ground motion. */
final class Deconvolution {
  private static final int BINS_PER_TASK = 4096;
  private static final double LEAST_PEAK_KEPT = 0.8;

  /** Steady noise stays below this. */
  private static final double TRANSIENT_OVER_RMS = 6;

  private Deconvolution() {}

  /** See {@link Recording#removeResponse(Inventory, Unit, ResponseRemovalSettings)}. */
  static Trace removeResponse(
      Trace trace,
      InstrumentResponse response,
      Unit motion,
      ResponseRemovalSettings settings,
      Consumer<String> warn) {
    Require.that(
        !StatedUnit.isMotion(trace.unit()),
        trace.id() + " is already in " + trace.unit() + ". To change its unit, use convertTo.");
    double[] corners = settings.cornersHz(trace, response);
    Require.below(
        "The pre-filter's f2Hz",
        corners[1],
        "the Nyquist frequency of " + trace.id(),
        trace.sampleRateHz() / 2);
    double[] samples = trace.samples();
    Trends.remove(Detrend.LINEAR, samples);
    double[] weights = settings.taper.weights(samples.length);
    if (isPeakTapered(samples, weights)) {
      warn.accept(
          "The strongest motion of "
              + trace.id()
              + " lies at an end, where the taper lowers it. Keep more of the record around it, or"
              + " shorten the taper with withTaper(...).");
    }
    Arrays.setAll(samples, i -> samples[i] * weights[i]);
    int length = paddedLength(trace);
    double stepHz = trace.sampleRateHz() / length;
    // In another unit the response slopes, and the water level would cut into its passband.
    Unit flat = response.flatUnit(trace.sampleRateHz() / 2);
    int bins = Fft.bins(length);
    double[] gains = new double[2 * bins];
    Parallel.inBlocks(
        "Response of " + trace.id(),
        bins,
        BINS_PER_TASK,
        k -> {
          Complex gain = k == 0 ? Complex.ZERO : response.at(k * stepHz, flat);
          gains[2 * k] = gain.getReal();
          gains[2 * k + 1] = gain.getImaginary();
        });
    IntFunction<Complex> gainAt = k -> new Complex(gains[2 * k], gains[2 * k + 1]);
    double largest =
        IntStream.range(1, bins).mapToDouble(k -> gainAt.apply(k).abs()).max().orElseThrow();
    Require.positive("The largest gain of " + trace.id(), largest);
    double level = largest * Math.pow(10, -settings.waterLevelDb / 20);
    if (settings.hasOwnPreFilter() && response.amplitude(corners[1], flat) < level) {
      warn.accept(
          "At "
              + Text.number(corners[1])
              + " Hz the response of "
              + trace.id()
              + " is below the water level, so the motion there comes out too low although the"
              + " pre-filter is open. Raise the pre-filter, or use withoutWaterLevel().");
    }
    int order = StatedUnit.order(motion) - StatedUnit.order(flat);
    IntFunction<Complex> inverse =
        k -> {
          Complex gain = gainAt.apply(k);
          double size = gain.abs();
          return size == 0
              ? Complex.ZERO
              : gain.conjugate()
                  .multiply(preFilter(k * stepHz, corners) / size / Math.max(size, level))
                  .multiply(Stages.derivative(k * stepHz, order));
        };
    double[] ground = Spectral.filtered(samples, length, inverse);
    return Padded.around(trace, centred(ground, length, trace.size()))
        .highpassed((corners[0] + corners[1]) / 2)
        .withUnit(motion);
  }

  /** One period of a signal, turned so that its first {@code count} samples lie in the middle. */
  private static double[] centred(double[] periodic, int length, int count) {
    int lead = (length - count) / 2;
    return Statistics.tabulate(length, i -> periodic[Math.floorMod(i - lead, length)]);
  }

  /** The taper spoils an event that lies at an end of the trace. */
  private static boolean isPeakTapered(double[] samples, double[] weights) {
    double whole = 0;
    double tapered = 0;
    for (int i = 0; i < samples.length; i++) {
      whole = Math.max(whole, Math.abs(samples[i]));
      tapered = Math.max(tapered, Math.abs(samples[i] * weights[i]));
    }
    return tapered < LEAST_PEAK_KEPT * whole
        && whole > TRANSIENT_OVER_RMS * Math.sqrt(StatUtils.sumSq(samples) / samples.length);
  }

  private static int paddedLength(Trace trace) {
    Limits.checkMemory("Removing the response of " + trace.id(), 80L * trace.size());
    return Fft.fastLength(2 * trace.size());
  }

  private static double preFilter(double f, double[] corners) {
    double ramp =
        Math.min(
            (f - corners[0]) / (corners[1] - corners[0]),
            (corners[3] - f) / (corners[3] - corners[2]));
    return ramp >= 1 ? 1 : ramp <= 0 ? 0 : (1 - Math.cos(Math.PI * ramp)) / 2;
  }
}
