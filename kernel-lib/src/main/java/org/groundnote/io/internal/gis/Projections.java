package org.groundnote.io.internal.gis;

import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.groundnote.core.GroundnoteException;
import org.groundnote.core.internal.Require;
import org.groundnote.core.internal.Text;
import org.locationtech.proj4j.CRSFactory;
import org.locationtech.proj4j.CoordinateTransform;
import org.locationtech.proj4j.CoordinateTransformFactory;
import org.locationtech.proj4j.Proj4jException;
import org.locationtech.proj4j.ProjCoordinate;

/** Turns the x and y of a GIS file into longitude and latitude on WGS 84, by Proj4J. */
final class Projections {
  private static final String WGS84 = "+datum=WGS84";

  /** Datums within about a metre of WGS 84. Older ones are up to hundreds of metres away. */
  private static final Pattern MODERN =
      Pattern.compile(
          "(?i)DATUM\\[\"[^\"]*(WGS.{0,2}(19)?84|World.Geodetic.System.1984)|SPHEROID\\[\"GRS.?(19)?80");

  /** Older datums by a part of their name, with the ellipsoid and the usual shift to WGS 84. */
  private static final Map<String, String> OLDER =
      Map.of(
          "montemario", "+ellps=intl +towgs84=-104.1,-49.1,-9.9,0.971,-2.917,0.714,-11.68",
          "european(datum)?1950", "+ellps=intl +towgs84=-87,-98,-121",
          "pulkovo1942$", "+ellps=krass +towgs84=23.92,-141.27,-80.9,0,0.35,0.82,-0.12",
          "ggrs1987|greekgeodetic", "+ellps=GRS80 +towgs84=-199.87,74.79,246.62",
          "israel", "+ellps=GRS80 +towgs84=23.772,17.49,17.859,-0.3132,-1.85274,1.67299,-5.4262");

  private static final Map<String, String> METHODS =
      Map.of(
          "transverse_mercator",
          "tmerc",
          "gauss_kruger",
          "tmerc",
          "lambert_conformal_conic",
          "lcc",
          "lambert_conformal_conic_2sp",
          "lcc",
          "lambert_azimuthal_equal_area",
          "laea",
          "albers",
          "aea",
          "albers_conic_equal_area",
          "aea");
  private static final Map<String, String> PARAMETERS =
      Map.of(
          "central_meridian",
          "lon_0",
          "longitude_of_center",
          "lon_0",
          "latitude_of_origin",
          "lat_0",
          "latitude_of_center",
          "lat_0",
          "scale_factor",
          "k",
          "false_easting",
          "x_0",
          "false_northing",
          "y_0",
          "standard_parallel_1",
          "lat_1",
          "standard_parallel_2",
          "lat_2");
  private static final String WEB_MERCATOR = "+proj=merc +a=6378137 +b=6378137 +nadgrids=@null";

  /** A conversion to WGS 84 that also runs backwards. Files already in WGS 84 need none. */
  record Reversible(CoordinateTransform to, CoordinateTransform from, double metresPerUnit)
      implements UnaryOperator<double[]> {
    @Override
    public double[] apply(double[] xy) {
      return convert(to, xy, metresPerUnit, 1);
    }

    /** The file's x and y at a longitude and latitude. */
    double[] fromDegrees(double longitude, double latitude) {
      return convert(from, new double[] {longitude, latitude}, 1, metresPerUnit);
    }
  }

  private Projections() {}

  /** By a name such as {@code urn:ogc:def:crs:EPSG::32633}. */
  static UnaryOperator<double[]> named(String name, String file) {
    String code = name.replaceAll(".*\\D", "");
    if (code.equals("84") || code.equals("4326")) {
      return UnaryOperator.identity();
    }
    try {
      CoordinateSystem system =
          CoordinateSystem.ofEpsg(code.matches("\\d{1,6}") ? Integer.parseInt(code) : 0);
      return xy -> system.toWgs84(xy[0], xy[1]);
    } catch (GroundnoteException unknown) {
      throw unsupported(name, file);
    }
  }

  /** By the well-known text of a .prj file. */
  static UnaryOperator<double[]> described(String whole, String file) {
    String wkt = whole.replaceAll("(?s)^\\s*COMPD_CS\\[\"[^\"]*\",|VERT_?CS\\[.*", "");
    String name = last(wkt, "^\\s*\\w+\\[\"([^\"]*)", "an unknown system");
    String datum =
        older(last(wkt, "DATUM\\[\"([^\"]*)", "")).orElse(MODERN.matcher(wkt).find() ? WGS84 : "");
    if (datum.isEmpty()
        || Double.parseDouble(last(wkt, "PRIMEM\\[\"[^\"]*\",\\s*(-?\\d+\\.?\\d*)", "0")) != 0) {
      throw unsupported(name, file);
    }
    if (!wkt.strip().startsWith("PROJ")) {
      return datum.equals(WGS84) ? UnaryOperator.identity() : inverse("+proj=longlat " + datum, 1);
    }
    if (name.matches("(?i).*(web|pseudo).mercator.*")) {
      return inverse(WEB_MERCATOR, 1);
    }
    String method = METHODS.get(last(wkt, "PROJECTION\\[\"([^\"]*)", "").toLowerCase(Locale.ROOT));
    if (method == null) {
      throw unsupported(name, file);
    }
    double metres = Double.parseDouble(last(wkt, "UNIT\\[\"[^\"]*\",\\s*(\\d+\\.?\\d*)", "1"));
    var text = new StringBuilder("+proj=" + method + " " + datum);
    Pattern.compile("PARAMETER\\[\"([^\"]*)\",\\s*(-?\\d+\\.?\\d*)")
        .matcher(wkt)
        .results()
        .forEach(
            found -> {
              String key = PARAMETERS.get(found.group(1).toLowerCase(Locale.ROOT));
              if (key == null) {
                throw unsupported(name, file);
              }
              text.append(
                  Text.format(
                      " +%s=%.12f",
                      key,
                      Double.parseDouble(found.group(2)) * (key.matches("[xy]_0") ? metres : 1)));
            });
    return inverse(text.toString(), metres);
  }

  private static Optional<String> older(String datum) {
    String letters = datum.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]", "");
    return OLDER.entrySet().stream()
        .filter(entry -> Pattern.compile(entry.getKey()).matcher(letters).find())
        .map(Map.Entry::getValue)
        .findFirst();
  }

  private static String last(String text, String pattern, String fallback) {
    return Pattern.compile(pattern)
        .matcher(text)
        .results()
        .reduce((a, b) -> b)
        .map(found -> found.group(1))
        .orElse(fallback);
  }

  static UnaryOperator<double[]> inverse(String parameters, double metresPerUnit) {
    var systems = new CRSFactory();
    var file = systems.createFromParameters("file", parameters);
    var degrees = systems.createFromParameters("WGS 84", "+proj=longlat " + WGS84);
    var transforms = new CoordinateTransformFactory();
    return new Reversible(
        transforms.createTransform(file, degrees),
        transforms.createTransform(degrees, file),
        metresPerUnit);
  }

  private static double[] convert(
      CoordinateTransform transform, double[] xy, double unitIn, double unitOut) {
    try {
      var result = new ProjCoordinate();
      synchronized (transform) { // conversions are shared, and Proj4J's keep state
        transform.transform(new ProjCoordinate(xy[0] * unitIn, xy[1] * unitIn), result);
      }
      return new double[] {result.x / unitOut, result.y / unitOut};
    } catch (Proj4jException | IllegalStateException e) {
      throw new GroundnoteException(
          "The point " + Arrays.toString(xy) + " lies outside the projection that its file names.",
          e);
    }
  }

  private static GroundnoteException unsupported(String name, String file) {
    return Require.error(
        "%s is in %s, which Groundnote cannot convert. Export it as WGS 84 (EPSG:4326).",
        file, Text.quoted(name));
  }
}
