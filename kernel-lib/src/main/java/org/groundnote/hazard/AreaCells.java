package org.groundnote.hazard;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.groundnote.core.internal.Limits;
import org.groundnote.core.internal.Parallel;
import org.groundnote.core.internal.Sphere;
import org.groundnote.geo.Area;
import org.groundnote.geo.Place;
import org.groundnote.geo.Position;
import org.groundnote.geo.internal.Shapes;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateFilter;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/** Cuts an area into epicentres, whose shares add up to one. */
final class AreaCells {

  private static final long MOST_CELLS = 5_000_000;

  /** The side is that of a square of the cell's area, or 0 for a true point. */
  record Cell(double latitude, double longitude, double share, double sideKm) {}

  private AreaCells() {}

  static List<Cell> of(Area area, HazardSettings settings) {
    Limits.check(
        "Cells of the area " + area.name(),
        (long) (area.areaKm2() / Math.pow(settings.areaStepKm, 2)),
        MOST_CELLS);
    Geometry shape =
        Shapes.of(
            area.name(),
            area.rings().stream()
                .map(
                    ring ->
                        ring.stream()
                            .map(p -> new double[] {p.longitude(), p.latitude()})
                            .toArray(double[][]::new))
                .toList());
    List<Cell> cells =
        settings.likeOpenQuake
            ? nodes(shape, settings.areaStepKm)
            : clipped(shape, settings.areaStepKm);
    if (cells.isEmpty()) {
      // An area that falls between the nodes keeps its rate.
      return List.of(new Cell(area.middle().latitude(), area.middle().longitude(), 1, 0));
    }
    double sum = cells.stream().mapToDouble(Cell::share).sum();
    return cells.stream()
        .map(cell -> new Cell(cell.latitude, cell.longitude, cell.share / sum, cell.sideKm))
        .toList();
  }

  /** A cell on the border counts by its part inside, so the result hardly depends on the step. */
  private static List<Cell> clipped(Geometry shape, double stepKm) {
    Envelope box = shape.getEnvelopeInternal();
    int rows = (int) Math.ceil(box.getHeight() * Sphere.KM_PER_DEGREE / stepKm);
    double height = box.getHeight() / rows;
    var cells = new ArrayList<Cell>();
    var locator = new IndexedPointInAreaLocator(shape);
    for (int row = 0; row < rows; row++) {
      Parallel.checkInterrupt();
      double south = box.getMinY() + row * height;
      double shrink = Math.cos(Math.toRadians(south + height / 2));
      Geometry strip =
          Shapes.clipped(
              shape, new Envelope(box.getMinX() - 1, box.getMaxX() + 1, south, south + height));
      Envelope span = strip.getEnvelopeInternal();
      int columns = (int) Math.ceil(span.getWidth() * shrink / height);
      double width = span.getWidth() / columns;
      List<Envelope> borders = borders(strip, south, height);
      for (int column = 0; column < columns; column++) {
        var square =
            new Envelope(
                span.getMinX() + column * width,
                span.getMinX() + (column + 1) * width,
                south,
                south + height);
        if (borders.stream().noneMatch(square::intersects)) {
          Coordinate centre = square.centre();
          double km2 = width * height * shrink * Sphere.KM_PER_DEGREE * Sphere.KM_PER_DEGREE;
          if (locator.locate(centre) == org.locationtech.jts.geom.Location.INTERIOR) {
            cells.add(new Cell(centre.y, centre.x, km2, Math.sqrt(km2)));
          }
          continue;
        }
        Geometry part = Shapes.clipped(strip, square);
        double km2 = part.getArea() * shrink * Sphere.KM_PER_DEGREE * Sphere.KM_PER_DEGREE;
        if (km2 > 0) {
          Coordinate middle = part.getCentroid().getCoordinate();
          cells.add(new Cell(middle.y, middle.x, km2, Math.sqrt(km2)));
        }
      }
    }
    return cells;
  }

  /**
   * The boxes of a strip's edges, but for those along its cuts. Only cells on them need clipping.
   */
  private static List<Envelope> borders(Geometry strip, double south, double height) {
    return Shapes.polygons(strip).stream()
        .flatMap(polygon -> Shapes.rings(polygon).stream())
        .flatMap(
            ring ->
                IntStream.range(1, ring.length).mapToObj(i -> new Envelope(ring[i - 1], ring[i])))
        .filter(
            edge ->
                edge.getMaxY() > south + 1e-9 * height
                    && edge.getMinY() < south + (1 - 1e-9) * height)
        .toList();
  }

  /**
   * Nodes from the north-west corner. The engine's edges are great circles, so an edge along a
   * parallel bows towards the pole, and a row of nodes on it can lie inside.
   */
  private static List<Cell> nodes(Geometry shape, double stepKm) {
    Geometry arched = arched(shape);
    Envelope box = arched.getEnvelopeInternal();
    Coordinate centre = box.centre();
    Geometry flat = arched.copy();
    flat.apply((CoordinateFilter) corner -> corner.setCoordinate(projected(corner, centre)));
    flat.geometryChanged();
    var locator = new IndexedPointInAreaLocator(flat);
    var cells = new ArrayList<Cell>();
    double step = stepKm / Sphere.KM_PER_DEGREE;
    for (int row = 0; row * step < box.getHeight(); row++) {
      Parallel.checkInterrupt();
      double latitude = box.getMaxY() - row * step;
      double width = step / Math.cos(Math.toRadians(latitude));
      for (int column = 0; column * width < box.getWidth(); column++) {
        double longitude = box.getMinX() + column * width;
        if (locator.locate(projected(new Coordinate(longitude, latitude), centre))
            == org.locationtech.jts.geom.Location.INTERIOR) {
          cells.add(new Cell(latitude, longitude, 1, 0));
        }
      }
    }
    return cells;
  }

  /** The orthographic projection about a centre, on a sphere of radius 1. */
  private static Coordinate projected(Coordinate place, Coordinate centre) {
    double latitude = Math.toRadians(place.y);
    double middle = Math.toRadians(centre.y);
    double east = Math.toRadians(place.x - centre.x);
    return new Coordinate(
        Math.cos(latitude) * Math.sin(east),
        Math.cos(middle) * Math.sin(latitude)
            - Math.sin(middle) * Math.cos(latitude) * Math.cos(east));
  }

  private static Geometry arched(Geometry shape) {
    var rings = new ArrayList<double[][]>();
    for (Coordinate[] ring :
        Shapes.polygons(shape).stream()
            .flatMap(polygon -> Shapes.rings(polygon).stream())
            .toList()) {
      var corners = new ArrayList<double[]>();
      for (int i = 0; i + 1 < ring.length; i++) {
        var from = new Place("", ring[i].y, ring[i].x);
        Position to = new Place("", ring[i + 1].y, ring[i + 1].x).seenFrom(from);
        int pieces = Math.max(1, (int) (Math.hypot(to.eastM(), to.northM()) / 100_000));
        for (int k = 0; k < pieces; k++) {
          Place at =
              from.offsetBy(new Position("", to.eastM() * k / pieces, to.northM() * k / pieces));
          corners.add(new double[] {at.longitude(), at.latitude()});
        }
      }
      rings.add(corners.toArray(double[][]::new));
    }
    return Shapes.of("area", rings);
  }
}
