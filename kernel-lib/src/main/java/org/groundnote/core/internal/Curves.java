package org.groundnote.core.internal;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.groundnote.core.Curve;
import org.groundnote.core.Quantity;

/** Curves with holes, which methods hold as NaN and a {@link Curve} leaves out. */
public final class Curves {
  private Curves() {}

  /** The curve through the points whose value is finite. */
  public static Curve finite(Quantity xQuantity, double[] x, Quantity yQuantity, double[] y) {
    return Curve.of(xQuantity, where(y, x), yQuantity, where(y, y));
  }

  /** The values at the places where {@code mask} is finite. */
  public static double[] where(double[] mask, double[] values) {
    return IntStream.range(0, mask.length)
        .filter(i -> Double.isFinite(mask[i]))
        .mapToDouble(i -> values[i])
        .toArray();
  }

  /**
   * Whether points were left out after point {@code index}: the step to the next is nearly twice as
   * long as the steps on both sides.
   */
  public static boolean gapAfter(double[] x, int index) {
    IntToDoubleFunction step =
        i ->
            i < 0 || i + 1 >= x.length ? 0 : x[0] > 0 ? Math.log(x[i + 1] / x[i]) : x[i + 1] - x[i];
    return x.length > 3
        && step.applyAsDouble(index)
            > 1.8 * Math.max(step.applyAsDouble(index - 1), step.applyAsDouble(index + 1));
  }

  /** A curve at other positions: NaN beyond its ends and in its gaps. */
  public static double[] sampled(Curve curve, double[] positions) {
    double[] x = curve.x();
    return Arrays.stream(positions)
        .map(
            at -> {
              int below = -Arrays.binarySearch(x, at) - 2;
              return !covers(x, at)
                      || (below >= 0
                          && gapAfter(x, below)
                          && at > x[below] * (1 + 1e-7)
                          && at < x[below + 1] * (1 - 1e-7))
                  ? Double.NaN
                  : curve.at(at);
            })
        .toArray();
  }

  /** The values of a curve's points, with a NaN in each of its gaps. */
  public static double[] broken(double[] x, double[] values) {
    return IntStream.range(0, x.length)
        .boxed()
        .flatMapToDouble(
            i ->
                gapAfter(x, i)
                    ? DoubleStream.of(values[i], Double.NaN)
                    : DoubleStream.of(values[i]))
        .toArray();
  }

  /** Whether a position lies within a curve, to the digits that a user types. */
  public static boolean covers(double[] x, double position) {
    return x.length > 0
        && position >= x[0] * (1 - 1e-7)
        && position <= x[x.length - 1] * (1 + 1e-7);
  }

  /** A warning for each curve that measures something unlike the first. */
  public static List<String> unlike(List<Curve> curves) {
    Curve first = curves.get(0);
    return curves.stream()
        .filter(
            curve ->
                Conversion.between(curve.xQuantity(), first.xQuantity()).isEmpty()
                    || Conversion.between(curve.yQuantity(), first.yQuantity()).isEmpty())
        .map(
            curve ->
                Text.format(
                    "%s is %s against %s, but %s is %s against %s. Their numbers cannot be"
                        + " compared.",
                    Text.quoted(curve.label()),
                    curve.yQuantity(),
                    curve.xQuantity(),
                    Text.quoted(first.label()),
                    first.yQuantity(),
                    first.xQuantity()))
        .toList();
  }

  /** The ends of each run of positions that pass a test, half-way to their neighbours. */
  public static List<double[]> bands(double[] x, IntPredicate test) {
    return Statistics.runs(x.length, test).stream()
        .map(
            run ->
                new double[] {
                  (x[Math.max(0, run[0] - 1)] + x[run[0]]) / 2,
                  (x[run[1]] + x[Math.min(x.length - 1, run[1] + 1)]) / 2
                })
        .toList();
  }
}
