package org.groundnote.zonation;

import java.util.ArrayList;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.groundnote.core.Citation;
import org.groundnote.core.Quantity;
import org.groundnote.core.internal.Require;
import org.groundnote.core.internal.Text;
import org.groundnote.core.internal.Units;
import org.groundnote.geo.GridMap;

/**
 * Vs30 from the slope of the ground at 30 arc-seconds.
 *
 * <p>ln Vs30 is linear in ln slope between the breaks of the table. The paper leaves its two outer
 * classes open; as in the USGS's global map, the end segments run on to 180 and 900 m/s.
 *
 * <p>Reference: Wald and Allen (2007), Table 2.
 */
public final class SlopeVs30 {
  private static final Citation WALD_ALLEN_2007 =
      new Citation(
          "Wald, D. J., and Allen, T. I.",
          2007,
          "Topographic slope as a proxy for seismic site conditions and amplification",
          "Bulletin of the Seismological Society of America 97, 1379-1395");

  // Table 2: Vs30 in m/s at the breaks between classes, and the slopes there in m/m.
  private static final double[] VS30 = {180, 240, 300, 360, 490, 620, 760};
  private static final double[] ACTIVE = {1e-4, 2.2e-3, 6.3e-3, 0.018, 0.05, 0.10, 0.138};
  private static final double[] STABLE = {2e-5, 2e-3, 4e-3, 7.2e-3, 0.013, 0.018, 0.025};
  private static final double HIGHEST_VS30 = 900;

  private SlopeVs30() {}

  /**
   * Vs30 in m/s from heights, in metres unless they state a unit. A grid coarser than 30
   * arc-seconds keeps its cells.
   */
  public static GridMap map(GridMap elevation, Tectonics tectonics) {
    Quantity heights = elevation.quantity();
    double toMetres =
        Units.factor(heights.unit().isEmpty() ? "m" : heights.unit(), "m")
            .orElseThrow(
                () ->
                    Require.error(
                        "Vs30 from slope needs heights in m, but this is a map of %s.", heights));
    var terrain = new Terrain(elevation);
    double[][] slopes = terrain.slopes();
    Require.that(
        cells(slopes).anyMatch(Double::isFinite),
        "The elevation grid is too small or too full of voids for a slope. It needs at least 2 × 2"
            + " cells of 30 arc-seconds, about 2 km each way.");

    var warnings = new ArrayList<>(elevation.warnings());
    if (terrain.isCoarse()) {
      warnings.add(
          "The elevation grid has cells of "
              + Text.number(terrain.inputArcSeconds())
              + " arc-seconds, coarser than the 30 of the method. Slopes, and so Vs30, come out too"
              + " low.");
    }
    long level = cells(slopes).filter(slope -> slope < 1e-12).count();
    if (level > 0) {
      warnings.add(
          "The ground is exactly level in "
              + Text.count(level, "cell")
              + ", perhaps water. Vs30 is set to 180 m/s there.");
    }
    double[] breaks = tectonics == Tectonics.ACTIVE ? ACTIVE : STABLE;
    double[][] values =
        Stream.of(slopes)
            .map(
                column ->
                    DoubleStream.of(column).map(slope -> vs30(toMetres * slope, breaks)).toArray())
            .toArray(double[][]::new);
    return terrain
        .map(Quantity.VS30, values)
        .withProvenance(
            elevation
                .provenance()
                .withStep(
                    "Vs30 from slope, " + tectonics.name().toLowerCase(Locale.ROOT) + " region")
                .withCitations(WALD_ALLEN_2007),
            warnings);
  }

  private static DoubleStream cells(double[][] values) {
    return Stream.of(values).flatMapToDouble(DoubleStream::of);
  }

  private static double vs30(double slope, double[] breaks) {
    int i = 0;
    while (i < breaks.length - 2 && slope > breaks[i + 1]) {
      i++;
    }
    double power = Math.log(VS30[i + 1] / VS30[i]) / Math.log(breaks[i + 1] / breaks[i]);
    return Math.max(VS30[0], Math.min(HIGHEST_VS30, VS30[i] * Math.pow(slope / breaks[i], power)));
  }
}
