package org.groundnote.waveform;

import java.nio.DoubleBuffer;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.apache.commons.math3.util.MathArrays;
import org.groundnote.core.internal.Require;
import org.groundnote.core.internal.Text;
import org.groundnote.signal.Detrend;
import org.groundnote.signal.internal.Filters;
import org.groundnote.signal.internal.Resampler;
import org.groundnote.signal.internal.Trends;
import org.groundnote.waveform.internal.StatedUnit;

/** The operations of {@link Recording} on one trace. Each takes the trace's pads along. */
final class Processing {
  private Processing() {}

  static Trace scaled(Trace trace, double factor) {
    return factor == 1
        ? trace
        : trace
            .filled(
                out -> {
                  trace.view().get(out);
                  MathArrays.scaleInPlace(factor, out);
                })
            .withPadsOf(trace, pads -> pads.scaled(factor))
            .notedAsScaled(factor);
  }

  /**
   * The line of a high-passed trace is an effect of its ends, so its integrals stay as they are.
   */
  static Trace detrended(Trace trace, Detrend trend) {
    return trace
        .filled(
            out -> {
              trace.view().get(out);
              Trends.remove(trend, out);
            })
        .withPadsOf(trace, pads -> pads);
  }

  /** A corner of 0 or infinity leaves that side open. */
  static Trace filtered(Trace trace, double lowHz, double highHz, Consumer<String> warn) {
    double rate = trace.sampleRateHz();
    Require.below(
        "The filter's corner",
        Double.isFinite(highHz) ? highHz : lowHz,
        "the Nyquist frequency of " + trace.id(),
        rate / 2);
    double lowestHz = lowHz > 0 ? lowHz : highHz;
    if (lowestHz * trace.size() < rate) {
      warn.accept(
          "A trace of "
              + trace.id()
              + " is shorter than one period of the filter's corner at "
              + Text.number(lowestHz)
              + " Hz, so its longest periods depend on how it ends. Raise the corner, or filter"
              + " before you cut.");
    }
    return butterworth(trace, lowHz, highHz).highpassed(lowHz);
  }

  private static Trace butterworth(Trace trace, double lowHz, double highHz) {
    double rate = trace.sampleRateHz();
    if (lowHz > 0 && isAccelerogram(trace)) {
      return Padded.around(trace, Filters.paddedAtRest(trace.samples(), rate, lowHz, highHz));
    }
    if (lowHz > 0 && StatedUnit.isMotion(trace.unit())) {
      return Padded.around(trace, Filters.padded(trace.samples(), rate, lowHz, highHz));
    }
    UnaryOperator<double[]> filter = values -> Filters.butterworth(values, rate, lowHz, highHz);
    return trace
        .filled(out -> DoubleBuffer.wrap(out).put(filter.apply(trace.samples())))
        .withPadsOf(trace, pads -> pads.after(filter));
  }

  /** Until the unit is known, the N of a channel code such as HNZ tells. */
  private static boolean isAccelerogram(Trace trace) {
    return StatedUnit.isMotion(trace.unit())
        ? trace.unit() == Unit.METRES_PER_SECOND_SQUARED
        : trace.channel().matches(".N.");
  }

  static Trace resampled(Trace trace, double sampleRateHz) {
    double ratio = sampleRateHz / trace.sampleRateHz();
    Require.between("The new rate over the old", ratio, 1e-5, 1e5);
    long count = (long) Math.floor((trace.size() - 1) * ratio + 1e-6) + 1;
    return ratio == 1
        ? trace
        : trace
            .withSamples(
                trace.start(),
                sampleRateHz,
                count,
                out -> Resampler.resample(trace.samples(), ratio, out))
            .withPadsOf(trace, pads -> pads.resampled(ratio));
  }
}
