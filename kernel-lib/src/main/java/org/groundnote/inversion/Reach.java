package org.groundnote.inversion;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.groundnote.core.Curve;
import org.groundnote.core.internal.Statistics;

/**
 * The depths and velocities that some data can speak of, by rules of thumb: a wave feels a third to
 * a half of its length, and f₀ = Vs / 4H.
 */
record Reach(double thinnestM, double deepestM, double slowest, double fastest) {
  static Reach of(List<Target> targets) {
    List<Curve> waves =
        targets.stream()
            .filter(target -> !target.isHv())
            .flatMap(target -> Stream.of(target.curve(), target.roughPhase()))
            .toList();
    var velocities =
        waves.stream().flatMapToDouble(curve -> DoubleStream.of(curve.y())).summaryStatistics();
    var lengths =
        waves.stream()
            .flatMapToDouble(curve -> DoubleStream.of(MathArrays.ebeDivide(curve.y(), curve.x())))
            .summaryStatistics();
    OptionalDouble f0 =
        targets.stream()
            .filter(Target::isHv)
            .map(Target::curve)
            .mapToDouble(
                hv -> {
                  double[] y = hv.y();
                  return hv.x()[
                      IntStream.range(1, y.length - 1)
                          .filter(
                              k ->
                                  y[k] >= Math.min(2, StatUtils.max(y))
                                      && y[k] >= y[k - 1]
                                      && y[k] >= y[k + 1])
                          .findFirst()
                          .orElse(Statistics.indexOfMax(y))];
                })
            .min();
    if (waves.isEmpty()) {
      return new Reach(5 / f0.orElseThrow(), 250 / f0.orElseThrow(), 100, 3500);
    }
    double deepest =
        Math.max(
            lengths.getMax() / 2,
            f0.isEmpty() ? 0 : Math.min(1500, 1.5 * velocities.getMax()) / (3 * f0.getAsDouble()));
    return new Reach(
        lengths.getMin() / 5,
        deepest,
        0.6 * velocities.getMin(),
        Math.min(
            1e4,
            Math.max(
                f0.isEmpty() ? 0 : 3500,
                Math.min(4500, 3 * velocities.getMax()) + 0.1 * velocities.getMax())));
  }

  /** About one layer for each factor of three in depth. */
  int layers() {
    return (int) Math.max(2, Math.min(6, Math.round(0.9 * Math.log(deepestM / thinnestM))));
  }

  List<LayerBounds> bounds(int count, double bedrockDepthM) {
    double depth = Double.isNaN(bedrockDepthM) ? deepestM : bedrockDepthM;

    double thinnest = Math.min(thinnestM, depth / (3 * count));
    // Each layer may reach to twice the depth that an even split in ln depth would give it.
    Stream<LayerBounds> layers =
        IntStream.rangeClosed(1, count)
            .mapToObj(
                i ->
                    LayerBounds.layer(
                        thinnest * Math.pow(1.3, Math.min(i - 1, 3)),
                        Math.max(
                            2.2 * thinnest,
                            Math.min(
                                depth,
                                6
                                    * thinnest
                                    * Math.pow(depth / (3 * thinnest), (double) i / count))),
                        slowest,
                        fastest));
    return Stream.concat(layers, Stream.of(LayerBounds.halfSpace(slowest, fastest))).toList();
  }
}
