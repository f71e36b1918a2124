package org.groundnote.io.internal.gis;

import java.util.Map;

/**
 * A point of a GPS or GIS file, with its attributes. NaN stands for what the file does not give.
 */
public record Waypoint(double x, double y, double z, Map<String, String> attributes) {
  /** A line, an area, or a feature without a geometry. */
  static Waypoint nowhere(Map<String, String> attributes) {
    return new Waypoint(Double.NaN, Double.NaN, Double.NaN, attributes);
  }
}
