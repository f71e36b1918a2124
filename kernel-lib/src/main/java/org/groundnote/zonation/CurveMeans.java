package org.groundnote.zonation;

import java.util.List;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.groundnote.core.BoundsKind;
import org.groundnote.core.Curve;
import org.groundnote.core.internal.Curves;
import org.groundnote.core.internal.Require;
import org.groundnote.core.internal.Statistics;

/** The geometric mean of curves that need not share their frequencies. */
final class CurveMeans {
  private CurveMeans() {}

  /** At each position, over the curves that have a positive value; bounds are one deviation. */
  static Curve of(List<Curve> curves, double[] x) {
    List<double[]> rows = curves.stream().map(curve -> Curves.sampled(curve, x)).toList();
    double[] mean = new double[x.length];
    double[] factor = new double[x.length];
    for (int k = 0; k < x.length; k++) {
      double[] ln =
          DoubleStream.of(Statistics.column(rows, k)).filter(y -> y > 0).map(Math::log).toArray();
      mean[k] = Math.exp(StatUtils.mean(ln));
      factor[k] = Math.exp(Math.sqrt(StatUtils.variance(ln)));
    }
    Require.that(
        DoubleStream.of(mean).anyMatch(Double::isFinite),
        "The curves have no positive values, so they have no geometric mean.");
    return Curves.finite(curves.get(0).xQuantity(), x, curves.get(0).yQuantity(), mean)
        .withBounds(
            Curves.where(mean, MathArrays.ebeDivide(mean, factor)),
            Curves.where(mean, MathArrays.ebeMultiply(mean, factor)),
            BoundsKind.LOG_SIGMA);
  }
}
