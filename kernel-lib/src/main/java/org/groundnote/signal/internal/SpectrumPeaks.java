package org.groundnote.signal.internal;

import org.jspecify.annotations.Nullable;

/**
 * The peaks in time of two real signals, from their spectra A and B, for loops that need thousands.
 *
 * <p>One complex transform gives both: that of the conjugate of A + iB is N (a − ib). So they share
 * its rounding, and a NaN in one spoils both. One instance serves one thread.
 */
public final class SpectrumPeaks {
  private final int length;
  private final int samples;
  private final @Nullable FourStep fourStep;
  private final double[] re;
  private final double[] im;

  /** For signals of an even {@code length}, of which only the first {@code samples} count. */
  public SpectrumPeaks(int length, int samples) {
    this.length = length;
    this.samples = samples;
    fourStep = FourStep.suits(length) ? FourStep.ofComplex(length) : null;
    re = new double[length];
    im = new double[length];
  }

  /** The largest |a| and |b|. The lines run from 0 Hz to the Nyquist frequency. */
  public double[] of(double[] aRe, double[] aIm, double[] bRe, double[] bIm) {
    int half = length / 2;
    for (int k = 1; k < half; k++) {
      re[k] = aRe[k] - bIm[k];
      im[k] = -aIm[k] - bRe[k];
      re[length - k] = aRe[k] + bIm[k];
      im[length - k] = aIm[k] - bRe[k];
    }
    // These two lines of a real signal have no imaginary part.
    re[0] = aRe[0];
    im[0] = -bRe[0];
    re[half] = aRe[half];
    im[half] = -bRe[half];
    double[] peaks = fourStep != null ? ofPowerOfTwo(fourStep) : ofAnyLength();
    return new double[] {peaks[0] / length, peaks[1] / length};
  }

  private double[] ofPowerOfTwo(FourStep fft) {
    fft.transform(re, im);
    return fft.peaks(samples);
  }

  private double[] ofAnyLength() {
    double[] pairs = new double[2 * length];
    for (int k = 0; k < length; k++) {
      pairs[2 * k] = re[k];
      pairs[2 * k + 1] = im[k];
    }
    Fft.complexForward(pairs);
    double first = 0;
    double second = 0;
    for (int j = 0; j < samples; j++) {
      first = Math.max(first, Math.abs(pairs[2 * j]));
      second = Math.max(second, Math.abs(pairs[2 * j + 1]));
    }
    return new double[] {first, second};
  }
}
