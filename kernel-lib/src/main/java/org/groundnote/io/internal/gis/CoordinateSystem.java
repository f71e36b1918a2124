package org.groundnote.io.internal.gis;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.groundnote.core.internal.Require;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.proj4j.CRSFactory;
import org.locationtech.proj4j.Proj4jException;

/**
 * A coordinate system of the EPSG dataset, as Proj4J ships it. A datum is shifted to WGS 84 by one
 * Helmert transformation, which is good to some metres.
 *
 * @param parameters in the notation of PROJ
 */
public record CoordinateSystem(String name, String parameters) {
  private static final Pattern DATUM =
      Pattern.compile(" ?\\+(datum|ellps|a|b|towgs84|nadgrids|pm)=\\S+");

  /** A shift is given, or the ellipsoid is that of the satellite datums, which need none. */
  private static final Pattern TIED_TO_WGS84 =
      Pattern.compile("\\+(towgs84|datum)=|\\+ellps=(GRS80|WGS84)|\\+a=637813[67]");

  /** Where Proj4J 1.4.1 lands from 50 m to 2,000 km away from PROJ 9.5. */
  private static final Pattern MISPLACED =
      Pattern.compile(
          "proj=(poly|geocent)|proj=merc .*lat_ts=-?[1-9]|proj=omerc .*evrstSS|units=link"
              + "|longlat .*(b=6378137|intl .towgs84=0,0,0,)");

  /** A better shift for a part of a datum's area, within a box of longitudes and latitudes. */
  private record RegionalShift(String usual, Envelope box, String own) {}

  private static final String ED50 = "towgs84=-87,-98,-121";
  private static final String MONTE_MARIO = "towgs84=-104.1,-49.1,-9.9";

  /** EPSG's "ED50 to WGS 84 (30)" for Turkey, and "Monte Mario (2)" and "(3)" for the islands. */
  private static final List<RegionalShift> REGIONS =
      List.of(
          new RegionalShift(
              ED50, new Envelope(25.62, 44.83, 34.42, 43.45), "-84.1,-101.8,-129.7,0,0,0.468,1.05"),
          new RegionalShift(
              MONTE_MARIO,
              new Envelope(8.08, 9.89, 38.82, 41.31),
              "-168.6,-34,38.6,-0.374,-0.679,-1.379,-9.48"),
          new RegionalShift(
              MONTE_MARIO,
              new Envelope(12.36, 15.71, 36.59, 38.35),
              "-50.2,-50.4,84.8,-0.69,-2.012,0.459,-28.08"));

  private static final Pattern FALSE_EASTING = Pattern.compile("x_0=(\\S+)");
  private static final double UTM_CENTRE_M = 500_000;

  /** Countries stretch one zone over their whole width, as Italy does with UTM 32. */
  private static final double WIDEST_HALF_ZONE_M = 950_000;

  private static final Map<String, Double> UNITS = new ConcurrentHashMap<>();
  private static final Map<String, UnaryOperator<double[]>> CONVERSIONS = new ConcurrentHashMap<>();

  /** Loaded when first asked for. Proj4J's own look-up drops the names. */
  private static final class Dataset {
    static final Map<Integer, CoordinateSystem> BY_CODE = new LinkedHashMap<>();

    static {
      try (InputStream in = CRSFactory.class.getResourceAsStream("/proj4/nad/epsg")) {
        Pattern.compile("(?m)^# (.*)\\R<(\\d+)> (.*?) *<>")
            .matcher(new String(Objects.requireNonNull(in).readAllBytes(), StandardCharsets.UTF_8))
            .results()
            .forEach(
                entry ->
                    BY_CODE.put(
                        Integer.valueOf(entry.group(2)),
                        new CoordinateSystem(
                            entry.group(1) + " (EPSG:" + entry.group(2) + ")", entry.group(3))));
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }

  /** The system of a code. The message of a failure continues a sentence about that code. */
  public static CoordinateSystem ofEpsg(int code) {
    CoordinateSystem system = Dataset.BY_CODE.get(code == 4979 ? 4326 : code);
    if (system == null) {
      throw Require.error("is not a coordinate system that Groundnote knows");
    }
    if (!TIED_TO_WGS84.matcher(system.parameters).find()) {
      throw Require.error("is %s, whose datum has no single shift to WGS 84", system.name);
    }
    if (!system.isConvertible()) {
      throw Require.error("is %s, whose projection Groundnote cannot undo", system.name);
    }
    return system;
  }

  /** The code of the system with this whole name, such as "ED50 / UTM zone 35N". */
  public static Optional<Integer> codeOf(String name) {
    String wanted = letters(name);
    return Dataset.BY_CODE.entrySet().stream()
        .filter(entry -> letters(entry.getValue().name).equals(wanted + "EPSG" + entry.getKey()))
        .map(Map.Entry::getKey)
        .findFirst();
  }

  private static String letters(String name) {
    return name.replaceAll("[^\\p{Alnum}+]", "").toUpperCase(Locale.ROOT);
  }

  private boolean isConvertible() {
    try {
      conversion();
      return !MISPLACED.matcher(parameters).find();
    } catch (Proj4jException unsupported) {
      return false;
    }
  }

  /** Whether its coordinates are angles. */
  public boolean isGeographic() {
    return parameters.startsWith("+proj=longlat");
  }

  /** Whether its datum is within about a metre of WGS 84. */
  public boolean isModern() {
    return !parameters.matches(".*(towgs84=[-0.,]*[1-9]|datum=(?!WGS84|NAD83)|\\+pm=).*");
  }

  /** The length of the unit of its eastings and northings. */
  public double metresPerUnit() {
    return isGeographic()
        ? 1
        : UNITS.computeIfAbsent(
            parameters,
            text ->
                1
                    / new CRSFactory()
                        .createFromParameters(name, text)
                        .getProjection()
                        .getFromMetres());
  }

  /** Whether an easting, in its unit, can be of this system. Only a zone has known limits. */
  public boolean holdsEasting(double easting) {
    Matcher origin = FALSE_EASTING.matcher(parameters);
    double centreM = origin.find() ? Double.parseDouble(origin.group(1)) : UTM_CENTRE_M;
    return !parameters.matches("\\+proj=(utm|tmerc) .*")
        || Math.abs(easting * metresPerUnit() - centreM) < WIDEST_HALF_ZONE_M;
  }

  /** Latitudes and longitudes on the same datum. */
  public CoordinateSystem geographic() {
    return isGeographic() ? this : projected("the datum of " + name, "+proj=longlat");
  }

  /** Another projection on the same datum. */
  public CoordinateSystem projected(String otherName, String projection) {
    var text = new StringBuilder(projection);
    DATUM.matcher(parameters).results().forEach(part -> text.append(part.group()));
    return new CoordinateSystem(otherName, text.toString());
  }

  /** Longitude and latitude on WGS 84, from easting and northing or longitude and latitude. */
  public double[] toWgs84(double x, double y) {
    double[] at = conversion().apply(new double[] {x, y});
    for (RegionalShift region : REGIONS) {
      if (parameters.contains(region.usual) && region.box.contains(at[0], at[1])) {
        String shifted = parameters.replaceFirst("towgs84=\\S+", "towgs84=" + region.own);
        return new CoordinateSystem(name, shifted).conversion().apply(new double[] {x, y});
      }
    }
    return at;
  }

  private UnaryOperator<double[]> conversion() {
    if (isGeographic() && isModern()) {
      return UnaryOperator.identity();
    }
    // Proj4J has no grid for NAD27. This is its mean shift over the United States.
    String known = parameters.replace("+datum=NAD27", "+ellps=clrk66 +towgs84=-8,160,176");
    return CONVERSIONS.computeIfAbsent(known, text -> Projections.inverse(text, 1));
  }
}
