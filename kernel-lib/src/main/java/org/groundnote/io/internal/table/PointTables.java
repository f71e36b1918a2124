package org.groundnote.io.internal.table;

import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.groundnote.core.internal.Limits;
import org.groundnote.core.internal.Require;
import org.groundnote.core.internal.UserFiles;
import org.groundnote.io.TableSettings;
import org.groundnote.io.internal.Archives;
import org.groundnote.io.internal.Source;
import org.groundnote.io.internal.gis.Waypoint;
import org.groundnote.io.internal.gis.Waypoints;

/** Lays the points of GPX, KML and GeoJSON out as a table, so that all its rules hold for them. */
public final class PointTables {
  private PointTables() {}

  /** As {@link TypedTable#open}, but of a KMZ it takes the KML and leaves the pictures. */
  public static Source open(Path path, String function) {
    if (!UserFiles.extension(path).equals("kmz")) {
      return TypedTable.open(path, function);
    }
    List<Source> maps =
        Archives.open(Source.of(path, Limits.TABLE_BYTES).readBy(function)).stream()
            .filter(Waypoints::recognises)
            .toList();
    Require.that(
        maps.size() == 1, path + " holds " + maps.size() + " KML files. Unpack it, and read one.");
    return maps.get(0);
  }

  /** A file of points as a table with a row for each; any other file as it is. */
  static Source asTable(Source source, TableSettings settings) {
    if (!Waypoints.recognises(source)) {
      return source;
    }
    List<Waypoint> points = Waypoints.read(source);
    List<String> keys =
        points.stream().flatMap(point -> point.attributes().keySet().stream()).distinct().toList();
    boolean degrees =
        points.stream().allMatch(point -> Math.abs(point.x()) <= 360 && Math.abs(point.y()) <= 360);
    if (!degrees && settings.epsg().isEmpty()) {
      throw Require.error(
          "%s is not in longitude and latitude, and does not say what it is in. Give its EPSG code,"
              + " as in %s.",
          source.name(), source.call(settings.withEpsg(32633)));
    }
    var header =
        new ArrayList<>(
            degrees ? List.of("longitude", "latitude") : List.of("easting", "northing"));
    // The feeds of the USGS hold the depth in km where others hold the elevation.
    boolean feed = keys.containsAll(List.of("mag", "time")) && !keys.contains("depth");
    boolean raised = points.stream().anyMatch(point -> !Double.isNaN(point.z()));
    header.add(
        feed
            ? "depth (km)"
            : raised && keys.stream().noneMatch(StationReader.ELEVATION::fits)
                ? "elevation (m)"
                : raised ? "third coordinate" : "");
    // The geometry is the position, whatever an attribute says.
    keys.forEach(
        key ->
            header.add(
                Places.FIELDS.stream().anyMatch(field -> field.fits(key))
                    ? "attribute " + key
                    : key));
    // GIS programs number their features, and that number is no name.
    if (keys.contains("id")
        && keys.stream().anyMatch(key -> !key.equals("id") && StationReader.STATION.fits(key))
        && !feed) {
      header.set(3 + keys.indexOf("id"), "feature id");
    }
    var text = new StringBuilder(line(header.stream()));
    for (Waypoint point : points) {
      text.append(
          line(
              Stream.concat(
                  Stream.of(point.x(), point.y(), point.z()).map(PointTables::number),
                  keys.stream()
                      .map(key -> cell(key, point.attributes().getOrDefault(key, ""), feed)))));
    }
    return source.member(source.name(), text.toString().getBytes(StandardCharsets.UTF_8));
  }

  private static String cell(String key, String value, boolean feed) {
    return feed && key.equals("time") && value.matches("-?\\d{1,15}")
        ? Instant.ofEpochMilli(Long.parseLong(value)).toString()
        : value;
  }

  private static String number(double value) {
    return Double.isFinite(value) ? BigDecimal.valueOf(value).toPlainString() : "";
  }

  private static String line(Stream<String> cells) {
    return cells
        .map(cell -> '"' + cell.replaceAll("\\s+", " ").replace("\"", "\"\"") + '"')
        .collect(Collectors.joining("\t", "", "\n"));
  }
}
