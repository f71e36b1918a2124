package org.groundnote.geo;

import java.io.Serializable;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.groundnote.core.internal.Parallel;
import org.groundnote.core.internal.Sphere;
import org.groundnote.core.internal.Text;
import org.groundnote.geo.internal.Longitudes;
import org.groundnote.geo.internal.Shapes;
import org.locationtech.jts.algorithm.locate.SimplePointInAreaLocator;
import org.locationtech.jts.densify.Densifier;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateFilter;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Point;

/**
 * A named polygon, perhaps in parts and with holes. Its sides are straight in latitude and
 * longitude.
 */
public final class Area implements Serializable {
  private static final long serialVersionUID = 1;

  final Geometry shape;
  private final String name;
  private final Map<String, String> properties;

  private Area(String name, Geometry shape, Map<String, String> properties) {
    this.name = name;
    this.shape = shape;
    this.properties = Collections.unmodifiableMap(new LinkedHashMap<>(properties));
  }

  /** The area within these corners, which may run either way round. */
  public static Area of(String name, List<Place> corners) {
    return ofRings(name, List.of(corners));
  }

  /** An area of several rings. A ring inside another is a hole. */
  public static Area ofRings(String name, List<List<Place>> rings) {
    return new Area(
        name,
        Shapes.of(
            name,
            rings.stream()
                .map(
                    ring ->
                        ring.stream()
                            .map(p -> new double[] {p.longitude(), p.latitude()})
                            .toArray(double[][]::new))
                .toList()),
        Map.of());
  }

  /** A copy with these attributes. */
  public Area withProperties(Map<String, String> properties) {
    return new Area(name, shape, properties);
  }

  /** The name. */
  public String name() {
    return name;
  }

  /** The attributes that its file gave. */
  public Map<String, String> properties() {
    return properties;
  }

  /** Whether a place lies inside or on the outline. */
  public boolean contains(Place place) {
    var at =
        new Coordinate(
            Longitudes.near(place.longitude(), shape.getEnvelopeInternal().centre().x),
            place.latitude());
    return SimplePointInAreaLocator.isContained(at, shape);
  }

  /** The size on the sphere: R² times the area in the plane of longitude and sine of latitude. */
  public double areaKm2() {
    Parallel.checkInterrupt();
    // The densified shape shares its corners with ours.
    Geometry equalArea = Densifier.densify(shape, 0.05).copy();
    equalArea.apply(
        (CoordinateFilter)
            c ->
                c.setCoordinate(
                    new Coordinate(Math.toRadians(c.x), Math.sin(Math.toRadians(c.y)))));
    return Sphere.RADIUS_KM * Sphere.RADIUS_KM * equalArea.getArea();
  }

  /** A place well inside, under the area's name. */
  public Place middle() {
    Point centroid = shape.getCentroid();
    Point inside = shape.contains(centroid) ? centroid : shape.getInteriorPoint();
    return new Place(name, inside.getY(), Longitudes.near(inside.getX(), 0));
  }

  /** Its closed outlines and holes, as {@link #ofRings} takes them. */
  public List<List<Place>> rings() {
    return Shapes.polygons(shape).stream()
        .flatMap(polygon -> Shapes.rings(polygon).stream())
        .map(ring -> Stream.of(ring).map(c -> new Place("", c.y, c.x)).toList())
        .toList();
  }

  /** One coordinate of every corner, with NaN after each ring. */
  double[] outline(ToDoubleFunction<Coordinate> coordinate) {
    return Shapes.polygons(shape).stream()
        .flatMap(polygon -> Shapes.rings(polygon).stream())
        .flatMapToDouble(
            ring ->
                DoubleStream.concat(
                    Stream.of(ring).mapToDouble(coordinate), DoubleStream.of(Double.NaN)))
        .toArray();
  }

  @Override
  public String toString() {
    return name + " (" + Text.number(areaKm2()) + " km²)";
  }
}
