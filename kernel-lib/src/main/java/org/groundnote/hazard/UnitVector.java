package org.groundnote.hazard;

import java.io.Serializable;
import org.groundnote.core.internal.Sphere;
import org.groundnote.geo.Place;

/** A place on the unit sphere, for loops that cannot afford a sine for each distance. */
record UnitVector(double x, double y, double z) implements Serializable {
  static UnitVector of(Place place) {
    return of(place.latitude(), place.longitude());
  }

  static UnitVector of(double latitude, double longitude) {
    double north = Math.toRadians(latitude);
    double east = Math.toRadians(longitude);
    double radius = Math.cos(north);
    return new UnitVector(radius * Math.cos(east), radius * Math.sin(east), Math.sin(north));
  }

  /** The square of the straight line through the Earth, in km². */
  double chordKm2(UnitVector other) {
    double dx = x - other.x;
    double dy = y - other.y;
    double dz = z - other.z;
    return Sphere.RADIUS_KM * Sphere.RADIUS_KM * (dx * dx + dy * dy + dz * dz);
  }

  /** The squared chord of a distance along the surface. */
  static double chordKm2(double arcKm) {
    double diameter = 2 * Sphere.RADIUS_KM;
    return Math.pow(diameter * Math.sin(Math.min(Math.PI / 2, arcKm / diameter)), 2);
  }

  /** The distance along the surface of a squared chord. */
  static double arcKm(double chordKm2) {
    double diameter = 2 * Sphere.RADIUS_KM;
    return diameter * Math.asin(Math.min(1, Math.sqrt(chordKm2) / diameter));
  }
}
