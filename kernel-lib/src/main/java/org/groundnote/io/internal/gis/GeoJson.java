package org.groundnote.io.internal.gis;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.groundnote.core.GroundnoteException;
import org.groundnote.core.internal.Text;
import org.groundnote.io.internal.Json;
import org.groundnote.io.internal.Source;
import org.json.JSONArray;
import org.json.JSONException;
import org.json.JSONObject;
import org.json.JSONTokener;

/**
 * The polygons and points of a GeoJSON file (RFC 7946), or of its forerunner that could name a
 * projection.
 */
final class GeoJson {
  /** Comment lines, and the fence of text that was pasted from Markdown. */
  private static final String PREAMBLE = "(?:\\s*+(?://|```).*+)*+\\s*+";

  private static final Pattern START = Pattern.compile(PREAMBLE + "\\[?\\s*\\{");

  private interface FeatureReader<T> {
    T read(JSONObject feature, UnaryOperator<double[]> toDegrees);
  }

  private GeoJson() {}

  static boolean recognises(Source source) {
    return START.matcher(source.head()).lookingAt();
  }

  static List<Feature> read(Source source) {
    return read(
        source,
        (feature, toDegrees) ->
            new Feature(polygons(geometry(feature), toDegrees), properties(feature)));
  }

  /** A point for each feature, and each of a MultiPoint. Other features have no coordinates. */
  static List<Waypoint> points(Source source) {
    return read(
            source,
            (feature, toDegrees) -> {
              List<JSONArray> positions = positions(geometry(feature));
              return positions.isEmpty()
                  ? Stream.of(Waypoint.nowhere(properties(feature)))
                  : positions.stream().map(xyz -> point(xyz, toDegrees, feature)).toList().stream();
            })
        .stream()
        .flatMap(points -> points)
        .toList();
  }

  private static List<JSONArray> positions(JSONObject geometry) {
    return switch (geometry.optString("type").strip().toLowerCase(Locale.ROOT)) {
      case "point" -> List.of(geometry.getJSONArray("coordinates"));
      case "multipoint" -> arrays(geometry.getJSONArray("coordinates")).toList();
      case "geometrycollection" ->
          Json.objects(geometry, "geometries", GeoJson::positions).stream()
              .flatMap(List::stream)
              .toList();
      default -> List.of();
    };
  }

  private static Waypoint point(
      JSONArray xyz, UnaryOperator<double[]> toDegrees, JSONObject feature) {
    if (xyz.isEmpty()) {
      return Waypoint.nowhere(properties(feature));
    }
    double[] at = toDegrees.apply(corner(xyz));
    return new Waypoint(at[0], at[1], xyz.optDouble(2), properties(feature));
  }

  private static JSONObject geometry(JSONObject feature) {
    return feature.has("geometry") ? feature.optJSONObject("geometry", new JSONObject()) : feature;
  }

  private static <T> List<T> read(Source source, FeatureReader<T> reader) {
    try {
      var features = new ArrayList<T>();
      // Some programs write one feature a line, or a bare list of them.
      var text = new JSONTokener(source.text().replaceAll("(?m)^[ \\t]*+(//|```).*", ""));
      for (char next = text.nextClean(); next != 0; next = text.nextClean()) {
        text.back();
        JSONArray documents =
            next == '[' ? new JSONArray(text) : new JSONArray().put(new JSONObject(text));
        for (int i = 0; i < documents.length(); i++) {
          features.addAll(features(documents.getJSONObject(i), source.name(), reader));
        }
      }
      return features;
    } catch (JSONException e) {
      throw new GroundnoteException(
          source.name()
              + " is not valid GeoJSON: "
              + Text.quoted(String.valueOf(e.getMessage()))
              + ".",
          e);
    }
  }

  private static <T> List<T> features(JSONObject document, String file, FeatureReader<T> reader) {
    UnaryOperator<double[]> toDegrees =
        Projections.named(
            String.valueOf(
                Objects.requireNonNullElse(document.optQuery("/crs/properties/name"), "EPSG:4326")),
            file);
    List<JSONObject> features =
        document.has("features")
            ? Json.objects(document, "features", feature -> feature)
            : List.of(document);
    return features.stream().map(feature -> reader.read(feature, toDegrees)).toList();
  }

  private static Map<String, String> properties(JSONObject feature) {
    var properties = new TreeMap<String, String>();
    if (!feature.isNull("id")) {
      properties.put("id", feature.get("id").toString());
    }
    JSONObject given = feature.optJSONObject("properties", new JSONObject());
    given.keySet().stream()
        .filter(key -> !given.isNull(key))
        .forEach(key -> properties.put(key, given.get(key).toString().strip()));
    return properties;
  }

  private static List<List<double[][]>> polygons(
      JSONObject geometry, UnaryOperator<double[]> toDegrees) {
    return switch (geometry.optString("type").strip().toLowerCase(Locale.ROOT)) {
      case "polygon" -> List.of(rings(geometry.getJSONArray("coordinates"), toDegrees));
      case "multipolygon" ->
          arrays(geometry.getJSONArray("coordinates"))
              .map(polygon -> rings(polygon, toDegrees))
              .toList();
      case "geometrycollection" ->
          Json.objects(geometry, "geometries", part -> polygons(part, toDegrees)).stream()
              .flatMap(List::stream)
              .toList();
      default -> List.of();
    };
  }

  private static List<double[][]> rings(JSONArray polygon, UnaryOperator<double[]> toDegrees) {
    return arrays(polygon)
        .map(ring -> arrays(ring).map(xy -> toDegrees.apply(corner(xy))).toArray(double[][]::new))
        .toList();
  }

  private static double[] corner(JSONArray xy) {
    if (!Double.isFinite(xy.optDouble(0) + xy.optDouble(1))) {
      throw new JSONException("bad corner " + xy.toList());
    }
    return new double[] {xy.getDouble(0), xy.getDouble(1)};
  }

  private static Stream<JSONArray> arrays(JSONArray array) {
    return IntStream.range(0, array.length()).mapToObj(array::getJSONArray);
  }
}
