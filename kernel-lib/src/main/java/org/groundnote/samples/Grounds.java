package org.groundnote.samples;

import java.util.ArrayList;
import org.groundnote.core.internal.Grids;
import org.groundnote.core.internal.Statistics;
import org.groundnote.earth.Layer;
import org.groundnote.earth.LayeredModel;
import org.groundnote.earth.TheoreticalHvsr;

/** Plausible ground for sites of which a paper gives only the resonance and the thickness. */
final class Grounds {
  private static final int LAYERS = 5;
  private static final double STIFFENING = 0.25;

  private Grounds() {}

  /**
   * Sediment whose Vs grows as the fourth root of depth, and whose diffuse-field H/V peaks at f0.
   */
  static LayeredModel peakingAt(double f0Hz, double thicknessM, Layer rock) {
    double bottomVs = 5 * f0Hz * thicknessM;
    double[] band = Grids.logSpaced(0.6 * f0Hz, 1.6 * f0Hz, 80);
    for (int round = 0; round < 3; round++) {
      bottomVs *=
          f0Hz
              / band[
                  Statistics.indexOfMax(
                      TheoreticalHvsr.of(sediment(thicknessM, bottomVs, rock), band)
                          .diffuseField()
                          .y())];
    }
    return sediment(thicknessM, bottomVs, rock);
  }

  static LayeredModel sediment(double thicknessM, double bottomVs, Layer rock) {
    var layers = new ArrayList<Layer>();
    for (int i = 0; i < LAYERS; i++) {
      double top = Math.pow(i / (double) LAYERS, 2);
      double bottom = Math.pow((i + 1.0) / LAYERS, 2);
      double vs = bottomVs * Math.pow((top + bottom) / 2, STIFFENING);
      layers.add(
          new Layer(
              thicknessM * (bottom - top),
              Math.min(3 * vs, 1290 + 1.11 * vs),
              vs,
              1850 + 300 * bottom));
    }
    layers.add(rock);
    return LayeredModel.of(layers);
  }

  /** Saturated sediment of a given Vs. */
  static Layer soil(double thicknessM, double vs) {
    return new Layer(thicknessM, Math.max(1500, 1.9 * vs), vs, 1700 + 0.45 * vs);
  }
}
