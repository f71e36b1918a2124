package org.groundnote.samples;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.groundnote.array.SensorArray;
import org.groundnote.core.DataKind;
import org.groundnote.core.Provenance;
import org.groundnote.core.Quantity;
import org.groundnote.core.internal.Grids;
import org.groundnote.core.internal.Require;
import org.groundnote.core.internal.Statistics;
import org.groundnote.earth.Layer;
import org.groundnote.earth.LayeredModel;
import org.groundnote.earthquake.Earthquake;
import org.groundnote.earthquake.EarthquakeSet;
import org.groundnote.earthquake.EarthquakeSpectra;
import org.groundnote.earthquake.RatioSettings;
import org.groundnote.earthquake.SpectraSettings;
import org.groundnote.earthquake.SpectralRatios;
import org.groundnote.geo.GridMap;
import org.groundnote.geo.Place;
import org.groundnote.geo.PointValues;
import org.groundnote.geo.internal.Maps;
import org.groundnote.hazard.SourceModel;
import org.groundnote.hvsr.HvsrCurves;
import org.groundnote.hvsr.HvsrSettings;
import org.groundnote.io.internal.PublishedTables;
import org.groundnote.io.internal.table.TableReader;
import org.groundnote.signal.Smoothing;
import org.groundnote.synthetic.EarthquakeSimulationSettings;
import org.groundnote.waveform.Recording;
import org.groundnote.zonation.AssignSettings;
import org.groundnote.zonation.Assignment;
import org.groundnote.zonation.ClusterSettings;
import org.groundnote.zonation.CurveClusters;
import org.groundnote.zonation.Zones;
import tech.tablesaw.api.Table;

/**
 * A simulated stand-in for the Bishkek campaign of Strollo (2010) and Ullah (2016). The stations,
 * the events, the depth of the basin and the velocities near the surface are published. The shape
 * of the basin between them, the noise points and the terrain are ours.
 */
public final class Bishkek {
  private static final String REFERENCE = "BI04";
  private static final Place CENTRE = new Place("Bishkek", 42.86, 74.595);
  private static final Layer BASEMENT = new Layer(0, 5500, 3200, 2700);
  private static final double FARTHEST_KM = 2000;
  private static final List<Place> STATIONS =
      Place.of(TableReader.any(PublishedTables.open("ullah-2016/bishkek-stations"), "Stations"));
  private static final List<Place> POINTS =
      Campaign.survey(177, 24_000, 17_000).stream().map(CENTRE::offsetBy).toList();
  private static final Map<String, Place> SITES =
      Require.byName(
          "site", Stream.concat(STATIONS.stream(), POINTS.stream()).toList(), Place::name);

  private Bishkek() {}

  /** The middle of the city. */
  public static Place centre() {
    return CENTRE;
  }

  /** The 56 events of Table 5.1 of Strollo (2010), with their printed distances from BI08. */
  public static Table events() {
    return TableReader.events(PublishedTables.open("strollo-2010/bishkek-events"));
  }

  /** The 15 stations in the basin. The reference BI04 stands in the mountains. */
  public static List<String> stations() {
    return STATIONS.stream().map(Place::name).filter(name -> !name.equals(REFERENCE)).toList();
  }

  /** The 177 noise points. */
  public static List<String> points() {
    return POINTS.stream().map(Place::name).toList();
  }

  /** Stations and points, with their positions and surface geology. */
  public static Table sites() {
    List<Place> all = List.copyOf(SITES.values());
    return Maps.columns("station", all)
        .text("lithology", all, place -> softness(place) > 0.5 ? "clay and sand" : "gravel")
        .toTable("Sites");
  }

  /** From 0 on the gravel fans to 1 on the plain, whose edge bends south in the west. */
  private static double softness(Place place) {
    double edge = 42.88 - 0.3 * Math.max(0, 74.55 - place.longitude());
    return 1 / (1 + Math.exp((edge - place.latitude()) / 0.003));
  }

  /**
   * The true ground of a site: a basin that deepens from 1 km in the north to 3 km in the south.
   */
  public static LayeredModel ground(String site) {
    Place place = Require.named("site", site, SITES);
    var layers = new ArrayList<Layer>();
    if (site.equals(REFERENCE)) {
      layers.add(Grounds.soil(43, 862)); // scree, which resonates near 5 Hz
    } else {
      double south = Math.max(0, Math.min(1, (42.92 - place.latitude()) / 0.12));
      double stiffening = 1 + 0.33 / (1 + Math.exp((place.latitude() - 42.825) / 0.004));
      if (softness(place) > 0.05) {
        layers.add(Grounds.soil(55 * softness(place), 213));
      }
      layers.add(Grounds.soil(25, 620 * stiffening));
      layers.add(Grounds.soil(60, 880 * stiffening));
      layers.add(Grounds.soil(115, 1150 * Math.sqrt(stiffening)));
      double tertiaryM = 800 + 2000 * south;
      layers.add(new Layer(tertiaryM / 2, 2700, 1380, 2300));
      layers.add(new Layer(tertiaryM / 2, 3100, 1650, 2400));
    }
    layers.add(BASEMENT);
    return LayeredModel.of(layers).withProvenance(simulated(), List.of());
  }

  /** Half an hour of noise at a station or point, as a perfect instrument would record it. */
  public static Recording noise(String site) {
    return Campaign.noise(site, ground(site), 1800, 6);
  }

  /** An array near a station. The thesis's was at BI08. */
  public static SensorArray array(String site) {
    return Campaign.array(site, ground(site), 6, 150, 1800, 32);
  }

  /** The published events at all stations, but for the one in the Sea of Okhotsk. */
  public static EarthquakeSet earthquakes() {
    return Campaign.of(
        Earthquake.of(events()).stream()
            .filter(event -> event.epicentre().distanceKm(CENTRE) < FARTHEST_KM)
            .toList(),
        STATIONS,
        place -> ground(place.name()),
        (event, place) -> true,
        LayeredModel.of(
            List.of(new Layer(50_000, 6100, 3500, 2750), new Layer(0, 8000, 4500, 3300))),
        EarthquakeSimulationSettings.defaults()
            .withSampleRateHz(10)
            .withSecondsBefore(60)
            .withSpreadingExponent(0.9)
            .withQ(400, 0.5));
  }

  /**
   * The seven area sources of Table 9-2 of Ullah (2016), in Mw, with the depths and rakes of their
   * super zones. The outlines are ours, from {@link CentralAsia#outlines()}. So are the ruptures:
   * sized after Wells and Coppersmith (1994), twice as long as wide, and above 50 km.
   */
  public static SourceModel sources() {
    return CentralAsia.aroundBishkek();
  }

  /** The true Vs30 at the stations. */
  public static PointValues trueVs30() {
    List<Place> places =
        STATIONS.stream().filter(place -> !place.name().equals(REFERENCE)).toList();
    return PointValues.of(
            Quantity.VS30,
            places,
            places.stream().mapToDouble(place -> ground(place.name()).vs30()).toArray())
        .withProvenance(simulated(), List.of());
  }

  /** Invented terrain: a plain that steepens southwards into fans and foothills. */
  public static GridMap terrain() {
    double[][] heights = new double[288][];
    for (int column = 0; column < heights.length; column++) {
      double fans = 1 + 0.2 * Math.sin(column / 14.0);
      heights[column] =
          Statistics.tabulate(
              144, row -> 640 + 0.5 * (144 - row) + 900 * fans * Math.exp(-row / 30.0));
    }
    return GridMap.of(Quantity.ELEVATION, 42.75, 42.95, 74.4, 74.8, heights)
        .withProvenance(simulated(), List.of());
  }

  /** The zones of the study, found as its notebook finds them, with ratios to BI04 as responses. */
  public static Zones zones(EarthquakeSet earthquakes) {
    double[] band = Grids.logSpaced(0.1, 2, 60);
    HvsrSettings noise = HvsrSettings.defaults().withWindowSeconds(60).withFrequencies(band);
    List<String> usable = stations().stream().filter(name -> !name.equals("BI16")).toList();
    CurveClusters clusters =
        CurveClusters.of(
            HvsrCurves.compute(usable, Bishkek::noise, noise), 3, ClusterSettings.defaults());
    SpectraSettings windows =
        SpectraSettings.defaults()
            .withWindowSeconds(50)
            .withSmoothing(Smoothing.triangularLog(0.1))
            .withFrequencies(band);
    return Zones.of(
        Assignment.of(
            HvsrCurves.compute(points(), Bishkek::noise, noise),
            clusters,
            sites(),
            AssignSettings.ullah2016()),
        SpectralRatios.ssr(
                EarthquakeSpectra.of(earthquakes, windows), REFERENCE, RatioSettings.defaults())
            .curves());
  }

  private static Provenance simulated() {
    return Provenance.empty().withDataKind(DataKind.SIMULATED);
  }
}
