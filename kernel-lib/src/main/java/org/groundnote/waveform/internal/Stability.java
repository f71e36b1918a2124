package org.groundnote.waveform.internal;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.groundnote.core.internal.Text;

/**
 * Finds poles that no working instrument can have, which mostly come from a lost minus sign. Each
 * method gives a warning, or the empty text.
 */
public final class Stability {
  /** Every warning holds these words. */
  public static final String MARK = "no stable instrument";

  /** Rounded coefficients may put the pole of a high-pass filter just outside the unit circle. */
  private static final double LARGEST_RADIUS = 1.001;

  private static final String OUTSIDE =
      "A digital stage has poles outside the unit circle, which "
          + MARK
          + " has. Check its coefficients.";

  private Stability() {}

  static String ofAnalogue(List<Complex> poles, String unit) {
    List<String> unstable =
        poles.stream()
            .filter(pole -> pole.getReal() > 0)
            .map(
                pole ->
                    "+"
                        + Text.number(pole.getReal())
                        + (pole.getImaginary() == 0
                            ? ""
                            : " ± " + Text.number(Math.abs(pole.getImaginary())) + "i"))
            .distinct()
            .toList();
    return unstable.isEmpty()
        ? ""
        : Text.format(
            "Its response has poles in the right half-plane (%s %s), which %s has. If a minus sign"
                + " was lost, amplitude spectra are still right, but phases and waveforms are not.",
            Text.list(unstable, 3), unit, MARK);
  }

  static String ofDigital(List<Complex> poles) {
    return poles.stream().anyMatch(pole -> pole.abs() > LARGEST_RADIUS) ? OUTSIDE : "";
  }

  /** The Schur-Cohn recursion: each reflection coefficient of a stable filter is below 1. */
  static String ofDenominators(double[] denominators) {
    double[] a =
        IntStream.range(0, denominators.length)
            .mapToDouble(k -> denominators[k] / Math.pow(LARGEST_RADIUS, k))
            .toArray();
    for (int order = a.length - 1; order > 0; order--) {
      double reflection = a[order] / a[0];
      if (Math.abs(reflection) >= 1) {
        return OUTSIDE;
      }
      double[] before = a.clone();
      for (int k = 0; k < order; k++) {
        a[k] = before[k] - reflection * before[order - k];
      }
    }
    return "";
  }
}
