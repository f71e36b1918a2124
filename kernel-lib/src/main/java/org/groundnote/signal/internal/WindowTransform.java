package org.groundnote.signal.internal;

import java.nio.DoubleBuffer;
import org.apache.commons.math3.stat.StatUtils;
import org.groundnote.core.internal.Statistics;
import org.groundnote.signal.Detrend;
import org.jspecify.annotations.Nullable;

/**
 * The spectra of equal windows of a signal, for loops that transform thousands. Long powers of two
 * go through {@link FourStep}, and all other lengths through JTransforms. One instance serves one
 * thread.
 */
public final class WindowTransform {
  /** The last window's spectrum, from 0 Hz. */
  public final double[] re;

  public final double[] im;
  private final int fftLength;
  private final WindowRows window;
  private final @Nullable FourStep fourStep;
  private final double[] buffer;

  /** For Welch's method: a linear trend goes, nothing is padded, and all lines are given. */
  public WindowTransform(double[] taper) {
    this(taper, Detrend.LINEAR, taper.length, Fft.bins(taper.length));
  }

  /** For the first {@code lines} of windows that are padded with zeros to {@code fftLength}. */
  public WindowTransform(double[] taper, Detrend detrend, int fftLength, int lines) {
    this.fftLength = fftLength;
    fourStep = FourStep.suits(fftLength) ? FourStep.ofReal(fftLength) : null;
    window =
        fourStep == null
            ? new WindowRows(taper, detrend)
            : new WindowRows(taper, detrend, fourStep.input(taper.length), fourStep.columns());
    buffer = fourStep == null ? Fft.buffer(fftLength) : new double[0];
    re = new double[lines];
    im = new double[lines];
  }

  /** Detrends, tapers and transforms a window. It is false if a sample is not finite. */
  public boolean transform(DoubleBuffer signal, int offset) {
    return transform(signal, offset, re, im);
  }

  /** The same into other arrays. */
  public boolean transform(DoubleBuffer signal, int offset, double[] outRe, double[] outIm) {
    boolean finite = window.load(signal, offset);
    if (fourStep != null) {
      fourStep.transform(window.rows());
      fourStep.copyLines(outRe, outIm);
      return finite;
    }
    window.copyPadded(buffer);
    Fft.forward(buffer, fftLength);
    for (int k = 0; k < outRe.length; k++) {
      outRe[k] = buffer[2 * k];
      outIm[k] = buffer[2 * k + 1];
    }
    return finite;
  }

  /** The sum of {@code |X|^2} over {@code count} windows, {@code step} samples apart. */
  public double[] powerSum(DoubleBuffer signal, int step, int count) {
    double[] power = new double[re.length];
    if (fourStep == null) {
      for (int w = 0; w < count; w++) {
        transform(signal, w * step);
        Rows.addPower(re, im, power, power.length);
      }
      return power;
    }
    // The lines are put in order once, and not for each window.
    double[][] sum = fourStep.newPowerSum();
    for (int w = 0; w < count; w++) {
      window.load(signal, w * step);
      fourStep.transform(window.rows());
      fourStep.addPower(sum);
    }
    fourStep.copyPower(sum, power);
    return power;
  }

  /**
   * What turns {@code |X|^2} at each line into a one-sided density, {@code 2 / (fs sum(w^2))}. The
   * lines at 0 Hz and at the Nyquist frequency have no mirror image, and are not doubled.
   */
  public static double[] densityFactors(double[] taper, double rateHz) {
    double factor = 2 / (rateHz * StatUtils.sumSq(taper));
    return Statistics.tabulate(
        Fft.bins(taper.length), k -> k == 0 || 2 * k == taper.length ? factor / 2 : factor);
  }
}
