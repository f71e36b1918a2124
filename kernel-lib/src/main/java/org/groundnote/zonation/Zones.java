package org.groundnote.zonation;

import java.io.Serializable;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.groundnote.core.Curve;
import org.groundnote.core.Provenance;
import org.groundnote.core.internal.Columns;
import org.groundnote.core.internal.Parallel;
import org.groundnote.core.internal.Require;
import org.groundnote.core.internal.Statistics;
import org.groundnote.core.internal.TableResult;
import org.groundnote.core.internal.Text;
import org.groundnote.core.internal.UserFiles;
import org.groundnote.geo.Place;
import org.groundnote.geo.internal.GeoJsonWriter;
import org.groundnote.geo.internal.Maps;
import org.groundnote.geo.internal.Screening;
import org.groundnote.plot.CurveSet;
import org.groundnote.plot.Figure;
import org.groundnote.plot.Plottable;
import tech.tablesaw.api.Table;

/**
 * Zones of a town, each with its response. A place belongs to the zone of the nearest classified
 * site, if one is in reach. Zones are numbered from 1, like the clusters that they come from.
 */
public final class Zones extends TableResult implements Plottable {
  private static final long serialVersionUID = 1;
  private static final double REACH_IN_SPACINGS = 3;

  record Zone(List<Place> stations, List<Place> points, Curve response) implements Serializable {
    Stream<Place> sites() {
      return Stream.concat(stations.stream(), points.stream());
    }
  }

  final List<Zone> zones;
  private final double reachKm;

  Zones(List<Zone> zones, double reachKm, Provenance provenance, List<String> warnings) {
    super(
        "Zones",
        provenance,
        Stream.concat(
                warnings.stream(),
                Screening.ofPlaces(zones.stream().flatMap(Zone::sites).toList()).stream())
            .toList());
    Require.that(
        !zones.isEmpty() && zones.stream().noneMatch(zone -> zone.stations.isEmpty()),
        "Each zone needs a station.");
    this.zones = List.copyOf(zones);
    this.reachKm = Require.positive("The reach in km", reachKm);
  }

  /**
   * The zones of an assignment. Each has the geometric mean of its stations' curves as its
   * response. The reach is three times the median distance between neighbouring sites.
   */
  public static Zones of(Assignment assigned, CurveSet responses) {
    var zones = new ArrayList<Zone>();
    var warnings = new ArrayList<>(assigned.warnings());
    Provenance provenance =
        responses
            .provenance()
            .and(assigned.provenance())
            .withSettings(assigned.provenance().settings());
    for (int group = 0; group < assigned.groupCount(); group++) {
      List<Place> stations = assigned.stationsOf(group);
      zones.add(
          new Zone(
              stations, assigned.pointsOf(group), mean(group + 1, stations, responses, warnings)));
    }
    return withUsualReach(zones, provenance, warnings);
  }

  /** The zones of clustered sites alone, each with the geometric mean of its curves. */
  public static Zones of(CurveClusters clusters, Table sites) {
    List<Place> places = Site.of(clusters.curves(), sites).stream().map(Site::place).toList();
    var zones = new ArrayList<Zone>();
    var warnings = new ArrayList<>(clusters.warnings());
    for (int number = 1; number <= clusters.count(); number++) {
      List<String> members = clusters.members(number);
      List<Place> stations =
          places.stream().filter(place -> members.contains(place.name())).toList();
      zones.add(new Zone(stations, List.of(), mean(number, stations, clusters.curves(), warnings)));
    }
    return withUsualReach(zones, clusters.provenance(), warnings);
  }

  private static Zones withUsualReach(
      List<Zone> zones, Provenance provenance, List<String> warnings) {
    List<Place> all = zones.stream().flatMap(Zone::sites).toList();
    double spacingKm =
        Statistics.median(
            all.stream()
                .mapToDouble(
                    a -> {
                      Parallel.checkInterrupt();
                      return all.stream()
                          .mapToDouble(a::distanceKm)
                          .filter(km -> km > 0)
                          .min()
                          .orElse(1);
                    })
                .toArray());
    return new Zones(zones, REACH_IN_SPACINGS * spacingKm, provenance, warnings);
  }

  private static Curve mean(
      int number, List<Place> stations, CurveSet responses, List<String> warnings) {
    List<String> names = stations.stream().map(Place::name).toList();
    List<Curve> curves =
        names.stream().filter(responses.sites()::contains).map(responses::curve).toList();
    Require.that(
        !curves.isEmpty(),
        "Zone " + number + " has no response: the curves lack " + Text.list(names, 8) + ".");
    if (curves.size() < names.size()) {
      warnings.add(
          "The response of zone "
              + number
              + " rests on "
              + curves.size()
              + " of its "
              + names.size()
              + " stations.");
    }
    double[] x =
        curves.stream().flatMapToDouble(c -> DoubleStream.of(c.x())).distinct().sorted().toArray();
    return CurveMeans.of(curves, x);
  }

  /** The same zones, each with the geometric mean of other curves at its stations. */
  public Zones withResponses(CurveSet responses) {
    var notes = new ArrayList<>(responses.warnings());
    List<Zone> changed =
        Statistics.indices(count()).stream()
            .map(
                z ->
                    new Zone(
                        zones.get(z).stations,
                        zones.get(z).points,
                        mean(z + 1, zones.get(z).stations, responses, notes)))
            .toList();
    return new Zones(changed, reachKm, provenance().and(responses.provenance()), notes);
  }

  /** Opens the {@code .json} file of {@link #save(Path)}. */
  public static Zones read(Path path) {
    return ZonesJson.read(path);
  }

  /** How far a zone reaches beyond its sites. */
  public double reachKm() {
    return reachKm;
  }

  /** A copy with another reach. */
  public Zones withReachKm(double km) {
    return new Zones(zones, km, provenance(), warnings());
  }

  /** The number of zones. */
  public int count() {
    return zones.size();
  }

  private Zone zone(int number) {
    Require.between("The zone", number, 1, count());
    return zones.get(number - 1);
  }

  /** The stations of a zone. */
  public List<Place> stations(int zone) {
    return zone(zone).stations;
  }

  /** The stations and points of all zones. */
  public List<Place> sites() {
    return zones.stream().flatMap(Zone::sites).toList();
  }

  /** A zone's mean response, with one standard deviation among its stations as bounds. */
  public Curve response(int zone) {
    return zone(zone).response.withLabel("Zone " + zone).withProvenance(provenance(), List.of());
  }

  /** The zone of a place, if it has one. */
  public OptionalInt zoneAt(Place place) {
    double[] closeness =
        zones.stream()
            .mapToDouble(zone -> -zone.sites().mapToDouble(place::distanceKm).min().orElseThrow())
            .toArray();
    int nearest = Statistics.indexOfMax(closeness);
    return -closeness[nearest] <= reachKm ? OptionalInt.of(nearest + 1) : OptionalInt.empty();
  }

  /** The stations and points on a map, by zone. */
  @Override
  public Figure plot() {
    return ZoneFigures.map(this);
  }

  /** The mean response and the spread of each zone. */
  public Figure plotResponses() {
    return ZoneFigures.responses(this);
  }

  @Override
  protected Columns columns() {
    List<Integer> numbers =
        Statistics.indices(count()).stream()
            .flatMap(z -> zones.get(z).sites().map(site -> z + 1))
            .toList();
    return Maps.columns("station", sites()).integers("zone", numbers, z -> z);
  }

  /** Saves everything as {@code .json}, or the sites as {@code .geojson} or {@code .csv}. */
  @Override
  public void save(Path path) {
    switch (UserFiles.extension(path)) {
      case "json" -> ZonesJson.write(this, path);
      case "geojson", "csv" ->
          GeoJsonWriter.save(
              path,
              "Zones",
              columns(),
              sites().stream().map(p -> GeoJsonWriter.point(p.latitude(), p.longitude())).toList());
      default -> throw UserFiles.unknownExtension(path, "A zonation", ".json, .geojson or .csv");
    }
  }

  @Override
  public String toString() {
    return Statistics.indices(count()).stream()
            .map(
                z ->
                    "Zone "
                        + (z + 1)
                        + ": "
                        + Text.count(zones.get(z).stations.size(), "station")
                        + " and "
                        + Text.count(zones.get(z).points.size(), "point")
                        + ". ")
            .collect(Collectors.joining())
        + "They reach "
        + Text.number(reachKm, 2)
        + " km beyond their sites.";
  }
}
