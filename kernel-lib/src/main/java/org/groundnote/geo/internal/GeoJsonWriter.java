package org.groundnote.geo.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.groundnote.core.internal.Columns;
import org.groundnote.core.internal.Parallel;
import org.groundnote.core.internal.UserFiles;
import org.json.JSONArray;
import org.json.JSONObject;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;

/** Saves a table with a shape for each row as GeoJSON (RFC 7946), or without the shapes as CSV. */
public final class GeoJsonWriter {
  private GeoJsonWriter() {}

  public static void save(
      Path path, String what, Columns columns, List<? extends Geometry> shapes) {
    switch (UserFiles.extension(path)) {
      case "csv" -> columns.save(path, what);
      case "geojson", "json" -> {
        var features =
            new StringJoiner(",\n", "{\"type\":\"FeatureCollection\",\"features\":[\n", "\n]}\n");
        for (int i = 0; i < shapes.size(); i++) {
          Parallel.checkInterrupt();
          features.add(
              new JSONObject()
                  .put("type", "Feature")
                  .put("properties", columns.row(i))
                  .put("geometry", geometry(shapes.get(i)))
                  .toString());
        }
        UserFiles.write(path, features.toString());
      }
      default -> throw UserFiles.unknownExtension(path, what, ".geojson or .csv");
    }
  }

  public static Point point(double latitude, double longitude) {
    return Shapes.FACTORY.createPoint(new Coordinate(Longitudes.near(longitude, 0), latitude));
  }

  private static JSONObject geometry(Geometry shape) {
    if (shape instanceof Point point) {
      return new JSONObject()
          .put("type", "Point")
          .put("coordinates", List.of(point.getX(), point.getY()));
    }
    var polygons = new JSONArray();
    // The format wants a shape cut at the 180th meridian, and its outer rings anticlockwise.
    for (int turn = -360; turn <= 360; turn += 360) {
      int shift = turn;
      var world = new Envelope(turn - 180.0, turn + 180.0, -90, 90);
      if (world.intersects(shape.getEnvelopeInternal())) {
        Geometry part =
            world.contains(shape.getEnvelopeInternal()) ? shape : Shapes.clipped(shape, world);
        for (Polygon polygon : Shapes.polygons(part.norm().reverse())) {
          polygons.put(
              Shapes.rings(polygon).stream()
                  .map(ring -> Stream.of(ring).map(c -> List.of(c.x - shift, c.y)).toList())
                  .toList());
        }
      }
    }
    return new JSONObject().put("type", "MultiPolygon").put("coordinates", polygons);
  }
}
