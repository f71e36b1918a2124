package org.groundnote.core.internal;

/** The sphere on which all distances are measured. */
public final class Sphere {
  public static final double RADIUS_KM = 6371;
  public static final double KM_PER_DEGREE = Math.toRadians(RADIUS_KM);

  private Sphere() {}
}
