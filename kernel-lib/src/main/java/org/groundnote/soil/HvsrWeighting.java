package org.groundnote.soil;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.groundnote.core.Curve;
import org.groundnote.core.Quantity;
import org.groundnote.core.internal.Conversion;
import org.groundnote.core.internal.Limits;
import org.groundnote.core.internal.Require;
import org.groundnote.signal.Detrend;
import org.groundnote.signal.internal.Fft;
import org.groundnote.signal.internal.Trends;
import org.groundnote.waveform.Recording;
import org.groundnote.waveform.internal.FiniteSamples;
import org.groundnote.waveform.internal.Spectral;

/** The weighting of a bedrock accelerogram by H/V that Condarelli et al. (2009) propose. */
public final class HvsrWeighting {
  private HvsrWeighting() {}

  /**
   * Multiplies each trace's Fourier amplitude by the curve, and keeps its phase. Beyond the curve's
   * ends the weight returns to 1 within an octave. The mean is removed.
   */
  public static Recording apply(Recording bedrock, Curve ratio) {
    Curve hv = Conversion.towards(ratio, Quantity.FREQUENCY, ratio.yQuantity());
    Require.that(
        hv.xQuantity().unit().equals("Hz") && hv.size() > 1 && hv.x()[0] > 0,
        "The weight must be a curve against frequency, above 0 Hz.");
    DoubleStream.of(hv.y()).forEach(value -> Require.positive("H/V", value));
    double low = hv.x()[0];
    double high = hv.x()[hv.size() - 1];
    DoubleUnaryOperator weight =
        f -> {
          double inside = Math.max(low, Math.min(high, f));
          return Math.pow(
              hv.at(inside), Math.max(0, 1 - Math.abs(Math.log(f / inside)) / Math.log(2)));
        };
    return Recording.of(
            bedrock.traces().stream()
                .map(
                    trace -> {
                      Limits.check(
                          "Samples of the padded record", 2L * trace.size(), Limits.FFT_SAMPLES);
                      int length = Fft.fastLength(2 * trace.size());
                      // Left in, the mean would be a step against the padding.
                      double[] samples = FiniteSamples.require(trace, "the motion").samples();
                      Trends.remove(Detrend.MEAN, samples);
                      return Spectral.filtered(
                          trace,
                          samples,
                          length,
                          k ->
                              new Complex(weight.applyAsDouble(k * trace.sampleRateHz() / length)));
                    })
                .toList())
        .withProvenance(
            bedrock
                .provenance()
                .and(hv.provenance())
                .withStep("weight by H/V")
                .withCitations(PublishedSoils.CONDARELLI),
            Stream.concat(
                    Stream.concat(bedrock.warnings().stream(), hv.warnings().stream()),
                    Stream.of(
                        "This motion was weighted by H/V, so it holds the site's resonance. Sending"
                            + " it through the soil counts that twice."))
                .toList());
  }
}
