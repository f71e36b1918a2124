package org.groundnote.waveform;

import java.nio.DoubleBuffer;
import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.groundnote.core.internal.Limits;
import org.groundnote.core.internal.Parallel;
import org.groundnote.core.internal.Require;
import org.groundnote.signal.Detrend;
import org.groundnote.signal.internal.Fft;
import org.groundnote.signal.internal.Trends;
import org.groundnote.waveform.internal.FiniteSamples;
import org.groundnote.waveform.internal.Spectral;
import org.groundnote.waveform.internal.Stages;
import org.groundnote.waveform.internal.StatedUnit;

/** Turns counts into ground motion, and one kind of ground motion into another. */
final class Deconvolution {
  private static final int BINS_PER_TASK = 4096;

  private Deconvolution() {}

  /** See {@link Recording#removeResponse(Inventory, Unit, ResponseRemovalSettings)}. */
  static Trace removeResponse(
      Trace trace, InstrumentResponse response, Unit motion, ResponseRemovalSettings settings) {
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
    return Spectral.filtered(trace, samples, length, inverse).withUnit(motion);
  }

  /** See {@link Trace#convertTo}. */
  static Trace convert(Trace trace, Unit motion) {
    if (!StatedUnit.isMotion(trace.unit())) {
      throw Require.error(
          "%s is in %s, so it cannot be had in %s. Use removeResponse(...), or declare its unit"
              + " with withUnit(\"cm/s2\") or the like.",
          trace.id(), trace.unit(), motion);
    }
    Trace converted = trace;
    for (int order = StatedUnit.order(trace.unit());
        order != StatedUnit.order(motion);
        order += order < StatedUnit.order(motion) ? 1 : -1) {
      converted =
          step(
              FiniteSamples.require(converted, "the recording"),
              order < StatedUnit.order(motion) ? 1 : -1);
    }
    return converted.withUnit(motion);
  }

  /** One derivative (1) or integral (-1). A straight line is taken out and done exactly. */
  private static Trace step(Trace trace, int order) {
    double[] samples = trace.samples();
    int last = samples.length - 1;
    double dt = 1 / trace.sampleRateHz();
    double first = samples[0];
    double slope = last == 0 ? 0 : (samples[last] - first) / (last * dt);
    // What is left is zero at both ends. Its point reflection makes it periodic and smooth.
    int length = Math.max(2, 2 * last);
    Limits.checkMemory("Converting " + trace.id(), 100L * length);
    double[] odd = new double[length];
    for (int i = 1; i < last; i++) {
      odd[i] = samples[i] - first - slope * i * dt;
      odd[length - i] = -odd[i];
    }
    DoubleBuffer rest =
        Spectral.filtered(
                trace,
                odd,
                length,
                k -> 2 * k == length ? Complex.ZERO : Stages.derivative(k / dt / length, order))
            .view();
    return trace.withSamples(
        trace.start(),
        trace.sampleRateHz(),
        samples.length,
        out ->
            Arrays.setAll(
                out,
                i ->
                    rest.get(i)
                        + (order > 0
                            ? slope
                            : (first + slope * i * dt / 2) * i * dt - rest.get(0))));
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
