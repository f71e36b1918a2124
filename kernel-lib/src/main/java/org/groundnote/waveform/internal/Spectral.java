package org.groundnote.waveform.internal;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.apache.commons.math3.complex.Complex;
import org.groundnote.core.internal.Parallel;
import org.groundnote.signal.internal.Fft;
import org.groundnote.waveform.Trace;

/** Filters given in frequency. */
public final class Spectral {
  private Spectral() {}

  /**
   * Pads the samples to {@code length}, multiplies each line by its factor, and gives a trace like
   * the first argument. The mean is removed.
   */
  public static Trace filtered(
      Trace like, double[] samples, int length, IntFunction<Complex> factor) {
    double[] all = filtered(samples, length, factor);
    return like.withSamples(
        like.start(),
        like.sampleRateHz(),
        like.size(),
        out -> System.arraycopy(all, 0, out, 0, out.length));
  }

  /** The same with its pad: the first {@code length} values are one period of the result. */
  public static double[] filtered(double[] samples, int length, IntFunction<Complex> factor) {
    double[] buffer = Arrays.copyOf(samples, 2 * Fft.bins(length));
    Fft.forward(buffer, length);
    Parallel.checkInterrupt();
    buffer[0] = 0;
    for (int k = 1; k < Fft.bins(length); k++) {
      if ((k & 0xFFFF) == 0) {
        Parallel.checkInterrupt();
      }
      Complex line = new Complex(buffer[2 * k], buffer[2 * k + 1]).multiply(factor.apply(k));
      buffer[2 * k] = line.getReal();
      buffer[2 * k + 1] = line.getImaginary();
    }
    Parallel.checkInterrupt();
    Fft.inverse(buffer, length);
    return buffer;
  }
}
