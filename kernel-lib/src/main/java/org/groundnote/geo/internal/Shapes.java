package org.groundnote.geo.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.groundnote.core.internal.Parallel;
import org.groundnote.core.internal.Require;
import org.groundnote.core.internal.Text;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.locationtech.jts.operation.valid.IsValidOp;

/** Polygons in JTS, with longitude as x and latitude as y. */
public final class Shapes {
  public static final GeometryFactory FACTORY = new GeometryFactory();

  private Shapes() {}

  /**
   * The area inside an odd number of these rings of {longitude, latitude}, whichever way they run.
   * Its longitudes run on from the first, past 180° if need be.
   */
  public static Geometry of(String name, List<double[][]> rings) {
    Require.that(!rings.isEmpty(), "The area " + Text.quoted(name) + " has no corners.");
    var parts = new ArrayList<Geometry>();
    for (double[][] ring : rings) {
      Polygon part = polygon(name, ring, rings.get(0));
      Require.that(
          !part.isEmpty(), "The area " + Text.quoted(name) + " needs at least three corners.");
      crossing(part)
          .ifPresent(
              at -> {
                throw Require.error(
                    "The outline of %s crosses itself at latitude %.5f, longitude %.5f. Put its"
                        + " corners in order.",
                    Text.quoted(name), at.y, at.x);
              });
      parts.add(valid(part));
    }
    Geometry shape = oddOf(parts);
    Require.that(!shape.isEmpty(), "The area " + Text.quoted(name) + " encloses nothing.");
    return shape;
  }

  /**
   * The union of polygons as a file gives them, perhaps empty. Files often hold a ring that crosses
   * itself, so such a ring is mended and its crossing reported.
   */
  public static Geometry mended(
      String name, List<List<double[][]>> polygons, Consumer<Coordinate> crossed) {
    var whole = new ArrayList<Geometry>();
    for (List<double[][]> rings : polygons) {
      var parts = new ArrayList<Geometry>();
      for (double[][] ring : rings) {
        Polygon part = polygon(name, ring, polygons.get(0).get(0));
        crossing(part).ifPresent(crossed);
        parts.add(valid(part));
      }
      whole.add(oddOf(parts));
    }
    return OverlayNGRobust.union(whole, FACTORY);
  }

  /** Empty for a ring of under three corners. */
  private static Polygon polygon(String name, double[][] ring, double[][] firstRing) {
    Parallel.checkInterrupt();
    var corners = new CoordinateList();
    double before = firstRing.length > 0 ? firstRing[0][0] : 0;
    for (double[] corner : ring) {
      if (!(Math.abs(corner[0]) <= 360 && Math.abs(corner[1]) <= 90)) {
        throw Require.error(
            "The area %s has a corner at %s, %s, which is no longitude and latitude.",
            Text.quoted(name), Text.number(corner[0], 7), Text.number(corner[1], 7));
      }
      before = Longitudes.near(corner[0], before);
      corners.add(new Coordinate(before, corner[1]), false);
    }
    corners.closeRing();
    return corners.size() > 3
        ? FACTORY.createPolygon(corners.toCoordinateArray())
        : FACTORY.createPolygon();
  }

  private static Optional<Coordinate> crossing(Polygon part) {
    var check = new IsValidOp(part);
    // GIS programs write a hole that touches the outline as one ring that touches itself.
    check.setSelfTouchingRingFormingHoleValid(true);
    return check.isValid()
        ? Optional.empty()
        : Optional.of(check.getValidationError().getCoordinate());
  }

  private static Geometry valid(Polygon part) {
    return part.isValid() ? part : GeometryFixer.fix(part);
  }

  /** By halves, so that a thousand islands do not cost a thousand overlays of the whole. */
  private static Geometry oddOf(List<Geometry> parts) {
    int half = parts.size() / 2;
    return half == 0
        ? parts.get(0)
        : overlay(
            oddOf(parts.subList(0, half)),
            oddOf(parts.subList(half, parts.size())),
            OverlayNG.SYMDIFFERENCE);
  }

  /** The part of a shape within a box. */
  public static Geometry clipped(Geometry shape, Envelope box) {
    return overlay(shape, FACTORY.toGeometry(box), OverlayNG.INTERSECTION);
  }

  /** Only the polygons of an overlay, without the lines and points where shapes touch. */
  private static Geometry overlay(Geometry one, Geometry other, int operation) {
    return FACTORY.createMultiPolygon(
        polygons(OverlayNGRobust.overlay(one, other, operation)).toArray(Polygon[]::new));
  }

  public static List<Polygon> polygons(Geometry shape) {
    return IntStream.range(0, shape.getNumGeometries())
        .mapToObj(shape::getGeometryN)
        .filter(part -> part instanceof Polygon && !part.isEmpty())
        .map(Polygon.class::cast)
        .toList();
  }

  /** The outline, and then the holes. */
  public static List<Coordinate[]> rings(Polygon polygon) {
    return IntStream.rangeClosed(0, polygon.getNumInteriorRing())
        .mapToObj(
            i ->
                (i == 0 ? polygon.getExteriorRing() : polygon.getInteriorRingN(i - 1))
                    .getCoordinates())
        .toList();
  }
}
