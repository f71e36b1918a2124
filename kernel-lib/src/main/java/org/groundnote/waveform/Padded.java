package org.groundnote.waveform;

import java.io.Serializable;
import java.util.List;
import java.util.function.UnaryOperator;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.util.MathArrays;
import org.groundnote.signal.internal.Fft;
import org.groundnote.signal.internal.Resampler;
import org.groundnote.waveform.internal.Spectral;
import org.groundnote.waveform.internal.Stages;
import org.jspecify.annotations.Nullable;

/**
 * A high-passed signal with the pads in which its filter rings out. The ground already moves at the
 * first sample of such a signal, so an integral that starts there from zero drifts. With the pads
 * it does not. A trace keeps them unseen, and only its integrals use them.
 */
final class Padded implements Serializable {
  private static final long serialVersionUID = 1;

  /** A longer trace is continuous data, for which pads would cost too much memory. */
  static final int MOST_SAMPLES = 1 << 23;

  private final double[] whole;

  /** The index of the trace's first sample. */
  private final int lead;

  /** The trace is this derivative of the signal; -1 is its integral. */
  private final int order;

  private Padded(double[] whole, int lead, int order) {
    this.whole = whole;
    this.lead = lead;
    this.order = order;
  }

  /** The middle of {@code whole} as a trace like the given one, with the rest as its pads. */
  static Trace around(Trace like, double[] whole) {
    var padded = new Padded(whole, (whole.length - like.size()) / 2, 0);
    return like.filled(out -> System.arraycopy(whole, padded.lead, out, 0, out.length))
        .withPadded(like.size() > MOST_SAMPLES ? null : padded);
  }

  /** For the part of the trace that starts at an index. */
  Padded from(int index) {
    return new Padded(whole, lead + index, order);
  }

  /** For the trace after so many derivatives. */
  Padded derived(int times) {
    return new Padded(whole, lead, order + times);
  }

  /** For the trace after a linear operation that keeps the times of its samples. */
  Padded after(UnaryOperator<double[]> operation) {
    return new Padded(operation.apply(whole), lead, order);
  }

  Padded scaled(double factor) {
    return after(values -> MathArrays.scale(factor, values));
  }

  /** For the trace at {@code ratio} times its rate; null if that is too long. */
  @Nullable Padded resampled(double ratio) {
    if (whole.length * ratio > 3.0 * MOST_SAMPLES) {
      return null;
    }
    int newLead = (int) (lead * ratio);
    double[] out = new double[newLead + (int) Math.ceil((whole.length - lead) * ratio)];
    Resampler.resample(whole, lead - newLead / ratio, ratio, out);
    return new Padded(out, newLead, order);
  }

  /** For the sum of two traces that start together; null if they were made differently. */
  @Nullable Padded plus(Padded other) {
    if (order != other.order) {
      return null;
    }
    int newLead = Math.max(lead, other.lead);
    double[] sum =
        new double[newLead + Math.max(whole.length - lead, other.whole.length - other.lead)];
    for (Padded part : List.of(this, other)) {
      for (int i = 0; i < part.whole.length; i++) {
        sum[newLead - part.lead + i] += part.whole[i];
      }
    }
    return new Padded(sum, newLead, order);
  }

  /** Fills in the trace: the signal times {@code (i 2 pi f)^order}, with a mean of zero. */
  void fill(double rateHz, double[] out) {
    int length = Fft.fastLength(whole.length);
    double[] motion =
        Spectral.filtered(
            whole,
            length,
            k -> 2 * k == length ? Complex.ZERO : Stages.derivative(k * rateHz / length, order));
    System.arraycopy(motion, lead, out, 0, out.length);
  }
}
