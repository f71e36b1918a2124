package org.groundnote.zonation;

import java.nio.file.Path;
import java.util.List;
import org.groundnote.core.BoundsKind;
import org.groundnote.core.Curve;
import org.groundnote.core.Quantity;
import org.groundnote.core.internal.UserFiles;
import org.groundnote.geo.Place;
import org.groundnote.io.internal.Json;
import org.json.JSONObject;

/** The file of a zonation; the manual lists its fields. */
final class ZonesJson {
  private static final String FORMAT = "groundnote-zones";
  private static final int VERSION = 1;

  private ZonesJson() {}

  static void write(Zones zones, Path path) {
    JSONObject document =
        Json.document(FORMAT, VERSION)
            .put("reach_km", zones.reachKm())
            .put("provenance", Json.of(zones.provenance()))
            .put("warnings", zones.warnings())
            .put(
                "zones",
                zones.zones.stream()
                    .map(
                        zone ->
                            new JSONObject()
                                .put("stations", of(zone.stations()))
                                .put("points", of(zone.points()))
                                .put("response", of(zone.response())))
                    .toList());
    UserFiles.write(path, document.toString(1));
  }

  static Zones read(Path path) {
    return Json.read(
        path,
        FORMAT,
        VERSION,
        json ->
            new Zones(
                Json.objects(
                    json,
                    "zones",
                    zone ->
                        new Zones.Zone(
                            places(zone, "stations"),
                            places(zone, "points"),
                            curve(zone.getJSONObject("response")))),
                json.getDouble("reach_km"),
                Json.provenance(json.getJSONObject("provenance")),
                Json.strings(json, "warnings")));
  }

  private static List<JSONObject> of(List<Place> places) {
    return places.stream()
        .map(
            p ->
                new JSONObject()
                    .put("name", p.name())
                    .put("latitude", p.latitude())
                    .put("longitude", p.longitude()))
        .toList();
  }

  private static List<Place> places(JSONObject owner, String key) {
    return Json.objects(
        owner,
        key,
        p -> new Place(p.getString("name"), p.getDouble("latitude"), p.getDouble("longitude")));
  }

  private static JSONObject of(Curve curve) {
    return new JSONObject()
        .put("x_quantity", of(curve.xQuantity()))
        .put("y_quantity", of(curve.yQuantity()))
        .put("x", curve.x())
        .put("y", curve.y())
        .put("lower", curve.lower().y())
        .put("upper", curve.upper().y());
  }

  private static Curve curve(JSONObject json) {
    return Curve.of(
            quantity(json.getJSONObject("x_quantity")),
            Json.numbers(json, "x"),
            quantity(json.getJSONObject("y_quantity")),
            Json.numbers(json, "y"))
        .withBounds(Json.numbers(json, "lower"), Json.numbers(json, "upper"), BoundsKind.LOG_SIGMA);
  }

  private static JSONObject of(Quantity quantity) {
    return new JSONObject()
        .put("name", quantity.name())
        .put("unit", quantity.unit())
        .put("logarithmic", quantity.logarithmic());
  }

  private static Quantity quantity(JSONObject json) {
    return new Quantity(
        json.getString("name"), json.getString("unit"), json.getBoolean("logarithmic"));
  }
}
