package org.groundnote.earthquake;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.math3.stat.StatUtils;
import org.groundnote.core.Provenance;
import org.groundnote.core.internal.Columns;
import org.groundnote.core.internal.Parallel;
import org.groundnote.core.internal.Require;
import org.groundnote.core.internal.Statistics;
import org.groundnote.core.internal.TableResult;
import org.groundnote.core.internal.Text;
import org.groundnote.earth.LayeredModel;
import org.groundnote.geo.Place;
import org.groundnote.geo.internal.Maps;
import org.groundnote.plot.Figure;
import org.groundnote.plot.Palette;
import org.groundnote.plot.Plottable;
import org.groundnote.plot.Style;
import tech.tablesaw.api.Table;

/** The hypocentres of a set of events. */
public final class Locations extends TableResult implements Plottable {
  private static final long serialVersionUID = 1;

  private final Map<String, Location> located;
  private final Map<String, Earthquake> bulletin;

  private Locations(
      List<Location> located,
      Map<String, Earthquake> bulletin,
      Provenance provenance,
      List<String> warnings) {
    super("Locations", provenance, warnings);
    this.located = Require.byName("event", located, location -> location.earthquake().name());
    this.bulletin = bulletin;
  }

  /**
   * Locates each event from its given and automatic picks, by weighted least squares in flat
   * layers.
   */
  public static Locations of(EarthquakeSet set, LayeredModel crust) {
    return of(
        set.allPicks(), set.stations(), set.events(), crust, set.provenance(), new Omissions());
  }

  /** Locates the events of tables from {@code readPicks} and {@code readStations}. */
  public static Locations of(Table picks, Table stations, LayeredModel crust) {
    var omitted = new Omissions();
    return of(
        Pick.read(picks, List.of(), omitted).values(),
        EarthquakeSet.distinct(Place.of(stations), omitted),
        List.of(),
        crust,
        Provenance.empty(),
        omitted);
  }

  private static Locations of(
      Collection<Pick> picks,
      List<Place> stations,
      List<Earthquake> events,
      LayeredModel crust,
      Provenance source,
      Omissions omitted) {
    Map<String, Place> places = Require.byName("station", stations, Place::name);
    Map<String, Earthquake> bulletin = Require.byName("event", events, Earthquake::name);
    var byEvent = new LinkedHashMap<String, List<Pick>>();
    events.forEach(event -> byEvent.put(event.name(), new ArrayList<>()));
    for (Pick pick : picks) {
      List<Pick> own = byEvent.computeIfAbsent(pick.event(), event -> new ArrayList<>());
      if (!places.containsKey(pick.station())) {
        omitted.add("No coordinates", "", pick.station());
      } else if (pick.weight() > 0) {
        own.add(pick);
      }
    }
    Provenance provenance = source.and(crust.provenance()).withStep("locate");
    List<String> names = List.copyOf(byEvent.keySet());
    List<Optional<Location>> found =
        Parallel.map(
            "Locating",
            names.size(),
            i -> {
              List<Pick> own = byEvent.getOrDefault(names.get(i), List.of());
              Earthquake known = bulletin.get(names.get(i));
              return own.size() < 4 || own.stream().map(Pick::station).distinct().count() < 3
                  ? Optional.empty()
                  : new Locator(crust, own, places)
                      .locate(
                          names.get(i), known == null ? Double.NaN : known.magnitude(), provenance);
            });
    for (int i = 0; i < names.size(); i++) {
      Location location = found.get(i).orElse(null);
      if (location == null) {
        omitted.add(
            "Not located, for want of four consistent picks at three stations", names.get(i), "");
      } else {
        for (String doubt : location.doubts()) {
          omitted.add(doubt, names.get(i), "");
        }
      }
    }
    List<Location> located = found.stream().flatMap(Optional::stream).toList();
    Require.that(
        !located.isEmpty(),
        "No event has four consistent picks at three stations with coordinates. Add picks with"
            + " withPicks(...) or withAutomaticPicks().");
    return new Locations(located, bulletin, provenance, omitted.after(List.of()));
  }

  /** Every event that was located. */
  public List<Location> list() {
    return List.copyOf(located.values());
  }

  /** The location of an event. */
  public Location get(String event) {
    return Require.named("located event", event, located);
  }

  private double shiftKm(Location location) {
    Earthquake known = bulletin.get(location.earthquake().name());
    return known == null
        ? Double.NaN
        : known.epicentre().distanceKm(location.earthquake().epicentre());
  }

  /** The epicentres with their ellipses, and the bulletin's. */
  @Override
  public Figure plot() {
    Figure map =
        Maps.marked(
            Figure.map(),
            bulletin.values().stream().map(Earthquake::epicentre).toList(),
            Style.labelled("Bulletin")
                .withColor(Palette.ORANGE)
                .withMarker(Style.Marker.CIRCLE, 14));
    for (Location location : located.values()) {
      map = location.drawnOn(map);
    }
    return map.withDataKind(provenance().dataKind());
  }

  @Override
  protected Columns columns() {
    List<Location> all = list();
    return new Columns()
        .text("event", all, l -> l.earthquake().name())
        .times("time_utc", all.stream().map(l -> l.earthquake().origin()).toList())
        .numbers("latitude", all, l -> l.earthquake().latitude())
        .numbers("longitude", all, l -> l.earthquake().longitude())
        .numbers("depth_km", all, l -> l.earthquake().depthKm())
        .numbers("magnitude", all, l -> l.earthquake().magnitude())
        .integers("picks", all, Location::pickCount)
        .numbers("rms_s", all, Location::rmsSeconds)
        .numbers("gap_degrees", all, Location::gapDegrees)
        .numbers("major_km", all, l -> l.errors().majorKm())
        .numbers("minor_km", all, l -> l.errors().minorKm())
        .numbers("major_azimuth_degrees", all, l -> l.errors().azimuthDegrees())
        .numbers("depth_error_km", all, l -> l.errors().depthKm())
        .numbers("shift_km", all, this::shiftKm);
  }

  @Override
  public String toString() {
    double[] shifts = list().stream().mapToDouble(this::shiftKm).filter(Double::isFinite).toArray();
    return Text.count(located.size(), "event")
        + " located"
        + (shifts.length == 0
            ? "."
            : Text.format(
                ", %.2f km from the bulletin's epicentres (median) and %.2f km at most.",
                Statistics.median(shifts), StatUtils.max(shifts)));
  }
}
