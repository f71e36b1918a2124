package org.groundnote.inversion;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.groundnote.core.internal.Require;
import org.groundnote.core.internal.Statistics;
import org.groundnote.earth.Layer;

/**
 * Turns genes between 0 and 1 into models that keep every bound. A layer has three: ln Vs, ln
 * thickness and ln Vp/Vs. The half-space has no thickness, so that gene sets the water table.
 */
final class ModelSpace implements Serializable {
  private static final long serialVersionUID = 1;

  private static final double WATER_VP = 1480;

  final List<LayerBounds> bounds;
  final boolean reversals;
  private final double bedrockDepthM;
  private final double[] slowest;
  private final double[] fastest;

  ModelSpace(List<LayerBounds> bounds, boolean reversals, double bedrockDepthM) {
    this.bounds = bounds;
    this.reversals = reversals;
    this.bedrockDepthM = bedrockDepthM;
    int n = bounds.size();
    slowest =
        Statistics.tabulate(
            n,
            i ->
                bounds.subList(reversals ? i : 0, i + 1).stream()
                    .mapToDouble(LayerBounds::slowestMPerS)
                    .max()
                    .orElseThrow());
    fastest =
        Statistics.tabulate(
            n,
            i ->
                bounds.subList(i, reversals ? i + 1 : n).stream()
                    .mapToDouble(LayerBounds::fastestMPerS)
                    .min()
                    .orElseThrow());
    Require.that(
        reversals || !needReversal(bounds),
        "These bounds need a layer slower than the one above. Use withReversals(true).");
    if (!Double.isNaN(bedrockDepthM)) {
      Require.between(
          "With these bounds, the depth to bedrock in m",
          bedrockDepthM,
          bounds.stream().mapToDouble(LayerBounds::thinnestM).sum(),
          bounds.stream().mapToDouble(LayerBounds::thickestM).sum());
    }
  }

  static boolean needReversal(List<LayerBounds> bounds) {
    return IntStream.range(0, bounds.size())
        .anyMatch(
            i ->
                bounds.subList(0, i).stream()
                    .anyMatch(above -> above.slowestMPerS() > bounds.get(i).fastestMPerS()));
  }

  int size() {
    return 3 * bounds.size();
  }

  /** The velocities and thicknesses that are free. Vp moves the curves too little to count. */
  int unknowns() {
    int velocities = (int) IntStream.range(0, bounds.size()).filter(i -> isFree(3 * i)).count();
    int thicknesses =
        (int) bounds.stream().filter(own -> own.thinnestM() < own.thickestM()).count();
    return velocities + Math.max(0, thicknesses - (Double.isNaN(bedrockDepthM) ? 0 : 1));
  }

  private static double between(double low, double high, double gene) {
    return low == high ? low : Math.min(high, low * Math.pow(high / low, gene));
  }

  private double[] velocities(double[] genes) {
    double[] vs =
        Statistics.tabulate(slowest.length, i -> between(slowest[i], fastest[i], genes[3 * i]));
    if (!reversals) {
      Arrays.sort(vs);
      Arrays.setAll(vs, i -> Math.max(slowest[i], Math.min(fastest[i], vs[i])));
    }
    return vs;
  }

  /**
   * Puts genes inside their range and in the order of the model that they give, so that parents can
   * be crossed layer by layer.
   */
  double[] repaired(double[] genes) {
    double[] kept = Statistics.tabulate(genes.length, g -> Math.max(0, Math.min(1, genes[g])));
    double[] vs = velocities(kept);
    for (int i = 0; i < vs.length; i++) {
      kept[3 * i] =
          slowest[i] == fastest[i]
              ? 0.5
              : Math.log(vs[i] / slowest[i]) / Math.log(fastest[i] / slowest[i]);
    }
    return kept;
  }

  /** Whether a gene can change the model. */
  boolean isFree(int gene) {
    LayerBounds own = bounds.get(gene / 3);
    if (gene == size() - 2) {
      return bounds.stream().anyMatch(LayerBounds::wetBelowTable);
    }
    return gene % 3 == 0
        ? slowest[gene / 3] < fastest[gene / 3]
        : gene % 3 == 1
            ? own.thinnestM() < own.thickestM()
            : own.leastPoisson() < own.mostPoisson();
  }

  private double[] thicknesses(double[] genes, double factor) {
    return Statistics.tabulate(
        bounds.size(),
        i ->
            Math.max(
                bounds.get(i).thinnestM(),
                Math.min(
                    bounds.get(i).thickestM(),
                    factor
                        * between(
                            bounds.get(i).thinnestM(),
                            bounds.get(i).thickestM(),
                            genes[3 * i + 1]))));
  }

  List<Layer> layers(double[] genes) {
    double[] vs = velocities(genes);
    double low = -20;
    double high = 20;
    for (int step = 0; !Double.isNaN(bedrockDepthM) && step < 50; step++) {
      double middle = (low + high) / 2;
      if (StatUtils.sum(thicknesses(genes, Math.exp(middle))) < bedrockDepthM) {
        low = middle;
      } else {
        high = middle;
      }
    }
    double[] thickness = thicknesses(genes, Math.exp((low + high) / 2));
    var layers = new ArrayList<Layer>();
    for (int i = 0; i < vs.length; i++) {
      LayerBounds own = bounds.get(i);
      double dry =
          vs[i]
              * between(
                  LayerBounds.vpOverVs(own.leastPoisson()),
                  LayerBounds.vpOverVs(own.mostPoisson()),
                  genes[3 * i + 2]);
      double wet =
          own.wetBelowTable() ? Math.max(0, Math.min(1, i + 1 - genes[size() - 2] * vs.length)) : 0;
      double vp = wet == 0 ? dry : 1 / ((1 - wet) / dry + wet / Math.max(dry, WATER_VP));
      layers.add(
          new Layer(
              thickness[i],
              vp,
              vs[i],
              Double.isNaN(own.densityKgPerM3())
                  ? LayerBounds.usualDensity(vs[i])
                  : own.densityKgPerM3()));
    }
    return layers;
  }
}
