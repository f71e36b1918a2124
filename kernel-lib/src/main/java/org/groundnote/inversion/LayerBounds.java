package org.groundnote.inversion;

import java.io.Serializable;
import org.groundnote.core.internal.Require;

/**
 * The ranges of one layer's thickness in m, Vs in m/s and Poisson's ratio. Equal ends fix a value.
 * A density of NaN follows from Vs.
 *
 * @param wetBelowTable whether Vp rises to that of water below a water table, whose depth is
 *     searched too
 */
public record LayerBounds(
    double thinnestM,
    double thickestM,
    double slowestMPerS,
    double fastestMPerS,
    double leastPoisson,
    double mostPoisson,
    double densityKgPerM3,
    boolean wetBelowTable)
    implements Serializable {
  /** Checks each range. */
  public LayerBounds {
    if (thickestM != 0 || thinnestM != 0) {
      Require.between(
          "The greatest thickness in m",
          thickestM,
          Require.positive("The least thickness", thinnestM),
          1e6);
    }
    Require.between(
        "The greatest Vs in m/s",
        fastestMPerS,
        Require.between("The least Vs in m/s", slowestMPerS, 10, 1e4),
        1e4);
    Require.between(
        "The greatest Poisson's ratio",
        mostPoisson,
        Require.between("The least Poisson's ratio", leastPoisson, 0, 0.4995),
        0.4995);
    if (!Double.isNaN(densityKgPerM3)) {
      Require.between("The density in kg/m³", densityKgPerM3, 500, 6000);
    }
  }

  /**
   * A layer whose Poisson's ratio is from 0.25 to 0.42 when dry, and higher below the water table.
   */
  public static LayerBounds layer(
      double thinnestM, double thickestM, double slowestMPerS, double fastestMPerS) {
    return new LayerBounds(
        thinnestM, thickestM, slowestMPerS, fastestMPerS, 0.25, 0.42, Double.NaN, true);
  }

  /** The half-space, whose Poisson's ratio is from 0.2 to 0.4 when dry. */
  public static LayerBounds halfSpace(double slowestMPerS, double fastestMPerS) {
    return new LayerBounds(0, 0, slowestMPerS, fastestMPerS, 0.2, 0.4, Double.NaN, true);
  }

  /** A range of Poisson's ratio that holds whether the layer is wet or dry. */
  public LayerBounds withPoisson(double least, double most) {
    return new LayerBounds(
        thinnestM, thickestM, slowestMPerS, fastestMPerS, least, most, densityKgPerM3, false);
  }

  /** A known density. */
  public LayerBounds withDensityKgPerM3(double kgPerM3) {
    return new LayerBounds(
        thinnestM,
        thickestM,
        slowestMPerS,
        fastestMPerS,
        leastPoisson,
        mostPoisson,
        kgPerM3,
        wetBelowTable);
  }

  /** A rough trend from soft soil (1750 kg/m³ at 100 m/s) to hard rock (2600 at 3000 m/s). */
  static double usualDensity(double vs) {
    return Math.max(1600, 1750 + 250 * Math.log(vs / 100));
  }

  static double vpOverVs(double poisson) {
    return Math.sqrt((2 - 2 * poisson) / (1 - 2 * poisson));
  }
}
