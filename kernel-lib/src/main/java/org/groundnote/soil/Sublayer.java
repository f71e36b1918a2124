package org.groundnote.soil;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.groundnote.core.internal.Gravity;
import org.groundnote.core.internal.Grids;
import org.groundnote.core.internal.Limits;
import org.groundnote.core.internal.Require;
import org.groundnote.core.internal.Text;
import org.groundnote.earth.Layer;
import org.groundnote.earth.LayeredModel;

/**
 * A slice of a layer, in SI units. The half-space is the last, with a thickness of 0.
 *
 * @param layer its layer in the model, from 0
 * @param strength over Gmax; NaN if it is not known
 */
record Sublayer(
    int layer,
    double top,
    double thickness,
    double vs,
    double density,
    Material material,
    double strength)
    implements Serializable {
  private static final double WATER_KG_M3 = 1000;

  /** The mean stress over the vertical one, for a K₀ of 0.5. */
  private static final double MEAN_OVER_VERTICAL = 2.0 / 3;

  /** Darendeli's damping grows without bound as the stress vanishes. */
  private static final double LEAST_STRESS_PA = 2000;

  private static final int MOST = 5000;

  /** Cuts the layers, also at the depth of the input. */
  static List<Sublayer> of(LayeredModel model, SoilCurves curves, SoilSettings settings) {
    List<Layer> layers = model.layers();
    int count = layers.size() - 1;
    Require.that(count > 0, "The model is a half-space alone. It needs a layer of soil.");
    Require.that(
        curves.soils.size() == 1 || curves.soils.size() == count,
        "The model has "
            + Text.count(count, "layer")
            + " over its half-space, but there are "
            + curves.soils.size()
            + " soil curves. Give one for all, or one for each.");
    double[] tops = model.topsM();
    var all = new ArrayList<Sublayer>();
    double mass = 0;
    for (int i = 0; i < count; i++) {
      Layer layer = layers.get(i);
      SoilCurves.Soil soil = curves.soils.get(i % curves.soils.size());
      double gmax = layer.densityKgPerM3() * layer.vsMPerS() * layer.vsMPerS();
      double[] edges = edges(tops[i], tops[i + 1], layer.vsMPerS(), settings);
      for (int k = 1; k < edges.length; k++) {
        double middle = (edges[k - 1] + edges[k]) / 2;
        double buoyed =
            mass
                + layer.densityKgPerM3() * (middle - tops[i])
                - WATER_KG_M3 * Math.max(0, middle - settings.waterTableM);
        var setting =
            new SoilCurves.Setting(
                gmax,
                Math.max(LEAST_STRESS_PA, MEAN_OVER_VERTICAL * Gravity.G * buoyed),
                0.5 / layer.qs());
        all.add(
            new Sublayer(
                i,
                edges[k - 1],
                edges[k] - edges[k - 1],
                layer.vsMPerS(),
                layer.densityKgPerM3(),
                soil.maker().in(setting),
                soil.strengthPa() / gmax));
      }
      Limits.check("Sublayers (lower withMaximumFrequencyHz)", all.size(), MOST);
      mass += layer.densityKgPerM3() * layer.thicknessM();
    }
    Layer rock = model.halfSpace();
    all.add(
        new Sublayer(
            count,
            tops[count],
            0,
            rock.vsMPerS(),
            rock.densityKgPerM3(),
            new Material.Elastic(0.5 / rock.qs()),
            Double.NaN));
    return all;
  }

  private static double[] edges(double top, double bottom, double vs, SoilSettings settings) {
    boolean inTime = settings.analysis == SoilSettings.Analysis.NONLINEAR;
    double longest = settings.sublayers ? vs / settings.highestHz / (inTime ? 10 : 5) : bottom;
    double input = settings.inputDepthM;
    double end = inTime && input > top + 1e-6 && input < bottom - 1e-6 ? input : bottom;
    int count = (int) Math.min(MOST + 1, Math.ceil((end - top) / longest * (1 - 1e-9)));
    double[] edges = Grids.linearSpaced(top, end, count + 1);
    return end == bottom
        ? edges
        : DoubleStream.concat(DoubleStream.of(edges), DoubleStream.of(bottom)).toArray();
  }

  /** The index of the one at a depth; on an interface, the lower. */
  static int indexAt(List<Sublayer> column, double depthM) {
    Require.nonNegative("depthM", depthM);
    return (int) column.stream().filter(each -> each.top <= depthM + 1e-6).count() - 1;
  }

  /** Four times the travel time through a column: the period of its quarter wavelength. */
  static double periodSeconds(List<Sublayer> column) {
    return 4 * column.stream().mapToDouble(each -> each.thickness / each.vs).sum();
  }

  double middle() {
    return top + thickness / 2;
  }

  double gmax() {
    return density * vs * vs;
  }

  /** Where it is, for a warning. */
  String place() {
    return "layer " + (layer + 1) + " at " + Text.number(middle(), 3) + " m";
  }
}
