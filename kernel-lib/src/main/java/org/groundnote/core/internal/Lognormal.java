package org.groundnote.core.internal;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import org.groundnote.core.BoundsKind;
import org.groundnote.core.Curve;
import org.groundnote.core.Quantity;

/**
 * Lognormal statistics of a set of curves, point by point: the median is {@code exp(mean(ln y))},
 * and {@code lnStd} is the standard deviation of {@code ln y} with divisor n - 1 (0 for one curve).
 */
public final class Lognormal implements Serializable {
  private static final long serialVersionUID = 1;
  private final double[] median;
  private final double[] lnStd;

  /** The statistics of curves given as natural logarithms. */
  public Lognormal(List<double[]> lnCurves) {
    int points = lnCurves.get(0).length;
    int count = lnCurves.size();
    double[] mean = new double[points];
    double[] squares = new double[points];
    for (double[] curve : lnCurves) {
      for (int i = 0; i < points; i++) {
        mean[i] += curve[i] / count;
      }
    }
    for (double[] curve : lnCurves) {
      for (int i = 0; i < points; i++) {
        squares[i] += (curve[i] - mean[i]) * (curve[i] - mean[i]);
      }
    }
    median = Arrays.stream(mean).map(Math::exp).toArray();
    lnStd = Arrays.stream(squares).map(sum -> Math.sqrt(sum / Math.max(1, count - 1))).toArray();
  }

  public static double[] ln(double[] values) {
    double[] logs = new double[values.length];
    Arrays.setAll(logs, i -> Math.log(values[i]));
    return logs;
  }

  public double[] median() {
    return median.clone();
  }

  public double[] lnStd() {
    return lnStd.clone();
  }

  /** The curve {@code sigmas} standard deviations above the median. */
  public double[] shifted(double sigmas) {
    double[] values = new double[median.length];
    Arrays.setAll(values, i -> median[i] * Math.exp(sigmas * lnStd[i]));
    return values;
  }

  /** The median, with one standard deviation to each side as its bounds. */
  public Curve toCurve(double[] frequenciesHz, Quantity quantity) {
    return Curve.of(Quantity.FREQUENCY, frequenciesHz, quantity, median)
        .withBounds(shifted(-1), shifted(1), BoundsKind.LOG_SIGMA);
  }
}
