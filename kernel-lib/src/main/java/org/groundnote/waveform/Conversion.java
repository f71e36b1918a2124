package org.groundnote.waveform;

import java.nio.DoubleBuffer;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Consumer;
import org.apache.commons.math3.complex.Complex;
import org.groundnote.core.internal.Limits;
import org.groundnote.core.internal.Require;
import org.groundnote.signal.internal.Baselines;
import org.groundnote.signal.internal.Fft;
import org.groundnote.waveform.internal.FiniteSamples;
import org.groundnote.waveform.internal.Spectral;
import org.groundnote.waveform.internal.Stages;
import org.groundnote.waveform.internal.StatedUnit;

/** Turns one kind of ground motion into another. */
final class Conversion {
  /**
   * A transform of an awkward length takes seconds beyond this, and cannot be interrupted. The
   * reflection then fades out, and zeros fill it up to a fast length.
   */
  private static final int LONGEST_OF_ANY_LENGTH = 1 << 19;

  private static final int FADE = 4096;

  private Conversion() {}

  /** See {@link Trace#convertTo}. */
  static Trace convert(Trace trace, Unit motion, Consumer<String> warn) {
    if (!StatedUnit.isMotion(trace.unit())) {
      throw Require.error(
          "%s is in %s, so it cannot be had in %s. Use removeResponse(...), or declare its unit"
              + " with withUnit(\"cm/s2\") or the like.",
          trace.id(), trace.unit(), motion);
    }
    int derivatives = StatedUnit.order(motion) - StatedUnit.order(trace.unit());
    Optional<Padded> padded = trace.padded().map(pads -> pads.derived(derivatives));
    Trace converted = trace;
    if (derivatives < 0 && padded.isPresent()) {
      converted = trace.filled(out -> padded.get().fill(trace.sampleRateHz(), out));
    } else {
      for (int done = 0; done < Math.abs(derivatives); done++) {
        converted =
            step(FiniteSamples.require(converted, "the recording"), Integer.signum(derivatives));
      }
      if (derivatives < 0
          && (motion == Unit.METRES
              ? Baselines.displacementDrifts(converted.samples())
              : Baselines.velocityDrifts(converted.samples()))) {
        warn.accept(
            "The "
                + (motion == Unit.METRES ? "displacement" : "velocity")
                + " of "
                + trace.id()
                + " drifts from zero. Unless the ground really moved so, use highpass(...) on the"
                + " motion in "
                + trace.unit()
                + " before convertTo.");
      }
    }
    return converted.withPadded(padded.orElse(null)).withUnit(motion);
  }

  /** One derivative (1) or integral (-1). A straight line is taken out and done exactly. */
  private static Trace step(Trace trace, int order) {
    double[] samples = trace.samples();
    int last = samples.length - 1;
    double dt = 1 / trace.sampleRateHz();
    double first = samples[0];
    double slope = last == 0 ? 0 : (samples[last] - first) / (last * dt);
    // What is left is zero at both ends. Its point reflection makes it periodic and smooth.
    int length =
        last > LONGEST_OF_ANY_LENGTH ? Fft.fastLength(2 * (last + FADE)) : Math.max(2, 2 * last);
    Limits.checkMemory("Converting " + trace.id(), 100L * length);
    double[] odd = new double[length];
    for (int i = 1; i < last; i++) {
      odd[i] = samples[i] - first - slope * i * dt;
      odd[length - i] = -odd[i];
    }
    for (int i = 1; i < Math.min(FADE, length / 2 - last); i++) {
      odd[length - last - i] = odd[last - i] * (1 + Math.cos(Math.PI * i / FADE)) / 2;
      odd[last + i] = -odd[length - last - i];
    }
    DoubleBuffer rest =
        Spectral.filtered(
                trace,
                odd,
                length,
                k -> 2 * k == length ? Complex.ZERO : Stages.derivative(k / dt / length, order))
            .view();
    return trace.filled(
        out ->
            Arrays.setAll(
                out,
                i ->
                    rest.get(i)
                        + (order > 0
                            ? slope
                            : (first + slope * i * dt / 2) * i * dt - rest.get(0))));
  }
}
