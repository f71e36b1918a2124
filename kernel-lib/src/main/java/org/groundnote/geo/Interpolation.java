package org.groundnote.geo;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.groundnote.core.Citation;
import org.groundnote.core.internal.Limits;
import org.groundnote.core.internal.Parallel;
import org.groundnote.core.internal.Require;
import org.groundnote.geo.internal.Longitudes;
import org.groundnote.geo.internal.Screening;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;
import org.tinfour.common.Vertex;
import org.tinfour.common.VertexMergerGroup;
import org.tinfour.interpolation.NaturalNeighborInterpolator;
import org.tinfour.standard.IncrementalTin;
import org.tinfour.utils.HilbertSort;

/**
 * Natural-neighbour interpolation (Sibson 1981), by Tinfour. The value at a place is the mean of
 * its neighbours' values, each weighted by the area that the place would take from its Voronoi
 * cell. It passes through the data, never overshoots them, and ends at their convex hull.
 *
 * <p>Distances are those of a plane that is true at the middle latitude. A quantity on a log scale,
 * such as a frequency, is interpolated in its logarithm.
 */
public final class Interpolation {
  private static final Citation SIBSON =
      new Citation(
          "Sibson, R.",
          1981,
          "A brief description of natural neighbour interpolation",
          "Interpreting Multivariate Data, 21-36, Wiley");

  /** Places this near, in degrees, are one: about 10 cm. */
  private static final double SAME_PLACE = 1e-6;

  /** How near the hull, in the units of {@link #north}, a place counts as on it. */
  private static final double ON_HULL = 1e-4;

  private static final int VERTICES_AT_A_TIME = 2000;

  private final List<LineSegment> hull;
  private final Envelope extent = new Envelope();
  private final IncrementalTin triangles;
  private final double[] values;
  private final double eastScale;
  private final boolean logarithmic;

  /** Prepares the points that have a value, but for the one at index {@code leftOut}. */
  private Interpolation(PointValues points, int leftOut) {
    double[] all = points.values();
    logarithmic =
        points.quantity().logarithmic() && DoubleStream.of(all).noneMatch(value -> value <= 0);
    var byPlace = new LinkedHashMap<Coordinate, DoubleSummaryStatistics>();
    for (int i : points.known()) {
      Parallel.checkInterrupt();
      Place place = points.places().get(i);
      double longitude =
          Longitudes.near(
              place.longitude(), extent.isNull() ? place.longitude() : extent.centre().x);
      extent.expandToInclude(longitude, place.latitude());
      if (i != leftOut) {
        byPlace
            .computeIfAbsent(
                new Coordinate(longitude, place.latitude()), key -> new DoubleSummaryStatistics())
            .accept(logarithmic ? Math.log(all[i]) : all[i]);
      }
    }
    Require.that(
        !extent.isNull(),
        ("No place has a value to interpolate. " + String.join(" ", points.warnings())).strip());
    eastScale = Math.cos(Math.toRadians(extent.centre().y));
    values = byPlace.values().stream().mapToDouble(DoubleSummaryStatistics::getAverage).toArray();
    var vertices = new ArrayList<Vertex>();
    // Tinfour keeps a value as a float, so a vertex carries only the index of ours.
    byPlace
        .keySet()
        .forEach(at -> vertices.add(new Vertex(east(at.x), north(at.y), vertices.size())));
    triangles = new IncrementalTin(1);
    triangles.setResolutionRuleForMergedVertices(VertexMergerGroup.ResolutionRule.MinValue);
    if (vertices.size() > VERTICES_AT_A_TIME) {
      // Each search for a triangle starts at the one before, so neighbours should follow one
      // another.
      new HilbertSort().sort(vertices);
    }
    for (int from = 0; vertices.size() >= 3 && from < vertices.size(); from += VERTICES_AT_A_TIME) {
      Parallel.checkInterrupt();
      triangles.add(
          vertices.subList(from, Math.min(vertices.size(), from + VERTICES_AT_A_TIME)), null);
    }
    hull =
        triangles.getPerimeter().stream()
            .map(side -> new LineSegment(corner(side.getA()), corner(side.getB())))
            .toList();
  }

  private Coordinate corner(Vertex vertex) {
    return new Coordinate(vertex.getX(), vertex.getY(), values[(int) vertex.getZ()]);
  }

  /**
   * The points' extent is about 1000 units across, whatever its size, for Tinfour's fixed
   * tolerances.
   */
  private double north(double latitude) {
    return (latitude - extent.getMinY()) * 1000 / Math.max(SAME_PLACE, extent.maxExtent());
  }

  private double east(double longitude) {
    return (longitude - extent.getMinX())
        * eastScale
        * 1000
        / Math.max(SAME_PLACE, extent.maxExtent());
  }

  /** A map with about square cells, {@code cells} of them along its longer side. */
  public static GridMap map(PointValues given, int cells) {
    PointValues points = Screening.of(given);
    Require.between(
        "The number of cells along the map", cells, 2, Math.sqrt((double) Limits.GRID_CELLS));
    var surface = new Interpolation(points, -1);
    Require.that(
        surface.triangles.isBootstrapped(),
        ("A map needs values at three places or more that are not in one line. "
                + String.join(" ", points.warnings()))
            .strip());
    Envelope extent = surface.extent;
    double step = Math.max(extent.getWidth() * surface.eastScale, extent.getHeight()) / cells;
    double[] longitudes =
        GridMap.centres(
            extent.getMinX(),
            extent.getWidth(),
            (int) Math.max(1, Math.round(extent.getWidth() * surface.eastScale / step)));
    double[] latitudes =
        GridMap.centres(
            extent.getMinY(),
            extent.getHeight(),
            (int) Math.max(1, Math.round(extent.getHeight() / step)));
    double[][] grid =
        Parallel.map(
                "Interpolating",
                longitudes.length,
                column -> {
                  var interpolator = new NaturalNeighborInterpolator(surface.triangles);
                  return DoubleStream.of(latitudes)
                      .map(latitude -> surface.at(interpolator, latitude, longitudes[column]))
                      .toArray();
                })
            .toArray(double[][]::new);
    var warnings = new ArrayList<>(points.warnings());
    Screening.strays(IntStream.of(points.known()).mapToObj(points.places()::get).toList())
        .ifPresent(warnings::add);
    if (surface.values.length < points.known().length) {
      warnings.add(
          "Points that share a place were averaged: "
              + points.known().length
              + " became "
              + surface.values.length
              + ".");
    }
    return new GridMap(
        points.quantity(),
        extent,
        grid,
        points.provenance().withStep("interpolate by natural neighbours").withCitations(SIBSON),
        warnings);
  }

  /**
   * The value at a place without the point of the same name, if there is one; NaN outside the
   * others' hull.
   */
  public static double withoutItself(PointValues points, Place place) {
    return predicted(Screening.of(points), place);
  }

  private static double predicted(PointValues points, Place place) {
    var surface =
        new Interpolation(
            points, points.places().stream().map(Place::name).toList().indexOf(place.name()));
    return surface.triangles.isBootstrapped()
        ? surface.at(
            new NaturalNeighborInterpolator(surface.triangles),
            place.latitude(),
            Longitudes.near(place.longitude(), surface.extent.centre().x))
        : Double.NaN;
  }

  /** Predicts each point from all the others. The corners of the hull cannot be predicted. */
  public static Validation leaveOneOut(PointValues given) {
    PointValues points = Screening.of(given);
    return Validation.of(
        "Interpolation without the point",
        points,
        Parallel.map(
                "Leaving out",
                points.places().size(),
                i -> predicted(points, points.places().get(i)))
            .stream()
            .mapToDouble(value -> value)
            .toArray());
  }

  private double at(NaturalNeighborInterpolator interpolator, double latitude, double longitude) {
    double value =
        interpolator.interpolate(
            east(longitude), north(latitude), vertex -> values[(int) vertex.getZ()]);
    if (Double.isNaN(value)) {
      value = onHull(new Coordinate(east(longitude), north(latitude)));
    }
    return logarithmic ? Math.exp(value) : value;
  }

  /** On the hull itself the weights become those of a straight line; NaN anywhere else. */
  private double onHull(Coordinate at) {
    for (LineSegment side : hull) {
      if (side.distance(at) < ON_HULL) {
        return side.p0.getZ() + side.segmentFraction(at) * (side.p1.getZ() - side.p0.getZ());
      }
    }
    return Double.NaN;
  }
}
