package org.groundnote.hazard;

import java.io.Serializable;
import org.groundnote.core.internal.Require;
import org.groundnote.core.internal.Text;

/** One earthquake as one site sees it: the input of a ground-motion model. */
public final class Scenario implements Serializable {
  private static final long serialVersionUID = 1;

  /** The ground of a calculation that names none, in m/s. */
  static final double ROCK_VS30 = 760;

  private final double magnitude;
  private final double distanceKm;
  private final double depthKm;
  private final double rakeDegrees;
  private final double vs30;

  Scenario(double magnitude, double distanceKm, double depthKm, double rakeDegrees, double vs30) {
    this.magnitude = magnitude;
    this.distanceKm = distanceKm;
    this.depthKm = depthKm;
    this.rakeDegrees = rakeDegrees;
    this.vs30 = vs30;
  }

  /**
   * A strike-slip event at 10 km depth and a site of 760 m/s, at the model's own kind of distance.
   */
  public static Scenario of(double magnitude, double distanceKm) {
    return new Scenario(
        Require.between("The magnitude", magnitude, 0, 11),
        Require.nonNegative("distanceKm", distanceKm),
        10,
        0,
        ROCK_VS30);
  }

  /** A copy with another depth of the hypocentre. */
  public Scenario withDepthKm(double km) {
    return new Scenario(
        magnitude, distanceKm, Require.between("The depth in km", km, 0, 800), rakeDegrees, vs30);
  }

  /** A copy with another rake: 0 is strike-slip, 90 reverse and −90 normal. */
  public Scenario withRakeDegrees(double degrees) {
    return new Scenario(
        magnitude, distanceKm, depthKm, Require.between("The rake", degrees, -180, 180), vs30);
  }

  /** A copy with another Vs30, in m/s. */
  public Scenario withVs30(double mPerS) {
    return new Scenario(
        magnitude,
        distanceKm,
        depthKm,
        rakeDegrees,
        Require.between("Vs30 in m/s", mPerS, 30, 5000));
  }

  /** The magnitude, on the model's scale. */
  public double magnitude() {
    return magnitude;
  }

  /** The distance, of the model's kind. */
  public double distanceKm() {
    return distanceKm;
  }

  /** The depth of the hypocentre. */
  public double depthKm() {
    return depthKm;
  }

  /** The rake. */
  public double rakeDegrees() {
    return rakeDegrees;
  }

  /** Vs30 of the site, in m/s. */
  public double vs30() {
    return vs30;
  }

  @Override
  public String toString() {
    return "M "
        + Text.number(magnitude)
        + " at "
        + Text.number(distanceKm)
        + " km, "
        + Text.number(depthKm)
        + " km deep, rake "
        + Text.number(rakeDegrees)
        + "°, Vs30 "
        + Text.number(vs30)
        + " m/s";
  }
}
