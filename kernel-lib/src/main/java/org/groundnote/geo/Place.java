package org.groundnote.geo;

import java.util.List;
import org.groundnote.core.internal.Require;
import org.groundnote.core.internal.Sphere;
import org.groundnote.core.internal.Text;
import org.groundnote.geo.internal.Longitudes;
import tech.tablesaw.api.Table;

/** A named place on Earth, in degrees of WGS 84. Distances are on a sphere of radius 6371 km. */
public record Place(String name, double latitude, double longitude) implements Sites {

  /** Checks the coordinates. */
  public Place {
    if (!(Math.abs(latitude) <= 90 && Math.abs(longitude) <= 360)) {
      throw Require.error(
          "%s cannot lie at latitude %s and longitude %s. Give degrees, latitude first.",
          Text.quoted(name), Text.number(latitude), Text.number(longitude));
    }
  }

  /** The places in a table from {@code readStations}. */
  public static List<Place> of(Table stations) {
    Require.that(
        stations.containsColumn("latitude") || !stations.containsColumn("x_m"),
        "These stations have x and y, but no latitude and longitude. Add those, or a column"
            + " \"zone\" with their UTM zone.");
    Require.columns("stations", stations, "station", "latitude", "longitude");
    return stations.stream()
        .map(
            row ->
                new Place(
                    row.getString("station"),
                    row.getNumber("latitude"),
                    row.getNumber("longitude")))
        .toList();
  }

  /** The distance along the great circle, by the haversine formula. */
  public double distanceKm(Place other) {
    double north = Math.sin(Math.toRadians(other.latitude - latitude) / 2);
    double east = Math.sin(Math.toRadians(other.longitude - longitude) / 2);
    double haversine =
        north * north
            + Math.cos(Math.toRadians(latitude))
                * Math.cos(Math.toRadians(other.latitude))
                * east
                * east;
    return 2 * Sphere.RADIUS_KM * Math.asin(Math.min(1, Math.sqrt(haversine)));
  }

  /**
   * The direction in which the great circle to another place leaves, clockwise from north, from 0
   * to 360.
   */
  public double azimuthDegrees(Place other) {
    double from = Math.toRadians(latitude);
    double to = Math.toRadians(other.latitude);
    double turn = Math.toRadians(other.longitude - longitude);
    return (Math.toDegrees(
                Math.atan2(
                    Math.sin(turn) * Math.cos(to),
                    Math.cos(from) * Math.sin(to) - Math.sin(from) * Math.cos(to) * Math.cos(turn)))
            + 360)
        % 360;
  }

  /** This place in metres from an origin, by the azimuthal equidistant projection. */
  public Position seenFrom(Place origin) {
    double metres = 1000 * origin.distanceKm(this);
    double azimuth = Math.toRadians(origin.azimuthDegrees(this));
    return new Position(name, metres * Math.sin(azimuth), metres * Math.cos(azimuth));
  }

  /** The place of a local position whose origin is here. It undoes {@link #seenFrom}. */
  public Place offsetBy(Position position) {
    double arc = Math.hypot(position.eastM(), position.northM()) / 1000 / Sphere.RADIUS_KM;
    double azimuth = Math.atan2(position.eastM(), position.northM());
    double from = Math.toRadians(latitude);
    double sine =
        Math.sin(from) * Math.cos(arc) + Math.cos(from) * Math.sin(arc) * Math.cos(azimuth);
    double turn =
        Math.atan2(
            Math.sin(azimuth) * Math.sin(arc) * Math.cos(from),
            Math.cos(arc) - Math.sin(from) * sine);
    return new Place(
        position.name(),
        Math.toDegrees(Math.asin(Math.max(-1, Math.min(1, sine)))),
        Longitudes.near(longitude + Math.toDegrees(turn), 0));
  }

  @Override
  public List<Place> places() {
    return List.of(this);
  }

  @Override
  public String toString() {
    return Text.format("%s (%.5f, %.5f)", name, latitude, longitude);
  }
}
