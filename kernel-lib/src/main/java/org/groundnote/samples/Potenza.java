package org.groundnote.samples;

import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.groundnote.core.DataKind;
import org.groundnote.core.Provenance;
import org.groundnote.core.Quantity;
import org.groundnote.core.internal.Grids;
import org.groundnote.core.internal.Parallel;
import org.groundnote.core.internal.Require;
import org.groundnote.core.internal.Statistics;
import org.groundnote.earth.Layer;
import org.groundnote.earth.LayeredModel;
import org.groundnote.earth.Transfer;
import org.groundnote.earth.TransferResult;
import org.groundnote.earth.TransferSettings;
import org.groundnote.earthquake.Earthquake;
import org.groundnote.earthquake.EarthquakeSet;
import org.groundnote.geo.Area;
import org.groundnote.geo.Areas;
import org.groundnote.geo.Place;
import org.groundnote.geo.PointValues;
import org.groundnote.geo.Position;
import org.groundnote.geo.internal.Maps;
import org.groundnote.io.internal.PublishedTables;
import org.groundnote.io.internal.table.TableReader;
import org.groundnote.motion.ResponseSpectra;
import org.groundnote.motion.ResponseSpectrumSettings;
import org.groundnote.plot.CurveSet;
import org.groundnote.signal.internal.Fft;
import org.groundnote.synthetic.EarthquakeSimulationSettings;
import org.groundnote.waveform.Recording;
import org.groundnote.waveform.Trace;
import org.groundnote.waveform.Unit;
import org.groundnote.waveform.internal.Spectral;
import tech.tablesaw.api.Table;

/**
 * A simulated campaign after Strollo et al. (2012). The crust, Q, the numbers of sites and events
 * and the ranges of magnitude, distance and resonance are published. Positions, events, soil,
 * lithology and districts are ours, and so is the name S1.
 */
public final class Potenza {
  private static final Place CENTRE = new Place("Potenza", 40.64, 15.80);
  private static final double SIDE_M = 4000;
  private static final Layer ROCK = new Layer(0, 1900, 1000, 2200);
  private static final EarthquakeSimulationSettings PATH =
      EarthquakeSimulationSettings.defaults().withSampleRateHz(50).withQ(32.1, 1.7);
  private static final List<Earthquake> EVENTS =
      Campaign.scattered(26, CENTRE, "2004-10-01", 5, 71, 2.2, 3.8);

  private static final List<Place> STATIONS =
      Stream.of(
              new Position("RS", -1600, 1500),
              new Position("RG", -1500, -300),
              new Position("MU", 100, 900),
              new Position("TF", -700, -1400),
              new Position("CD", -400, 500),
              new Position("RT", 1350, -400),
              new Position("SC", 500, 1700),
              new Position("GL", -1100, 900),
              new Position("OC", 300, -500),
              new Position("PA", 900, 300),
              new Position("GT", 1600, 800),
              new Position("GM", 650, -1400),
              new Position("SP", -1300, -1600),
              new Position("S1", -500, -100))
          .map(CENTRE::offsetBy)
          .toList();

  private static final List<Place> POINTS =
      Campaign.survey(233, SIDE_M, SIDE_M).stream().map(CENTRE::offsetBy).toList();
  private static final Map<String, Place> SITES =
      Require.byName(
          "site", Stream.concat(STATIONS.stream(), POINTS.stream()).toList(), Place::name);

  /**
   * Two instruments moved from site to site. Each pair is the first event and the one after the
   * last.
   */
  private static final Map<String, List<Integer>> STAYS =
      Map.of(
          "SC",
          List.of(0, 6),
          "GL",
          List.of(6, 16),
          "OC",
          List.of(16, 26),
          "PA",
          List.of(0, 11),
          "RT",
          List.of(11, 26));

  private Potenza() {}

  /** The velocity model of Table 1. Its densities are ours. */
  public static LayeredModel crust() {
    return LayeredModel.of(
            TableReader.any(PublishedTables.open("strollo-2012/crust"), "Crust").stream()
                .map(
                    row ->
                        new Layer(
                            1000 * row.getNumber("thickness_km"),
                            1000 * row.getNumber("vp_km_s"),
                            1000 * row.getNumber("vp_km_s") / row.getNumber("vp_over_vs"),
                            row.getNumber("density_kg_m3")))
                .toList())
        .withProvenance(
            Provenance.empty()
                .withDataKind(DataKind.PUBLISHED_INPUTS)
                .withCitations(PublishedTables.STROLLO_2012),
            List.of());
  }

  /** The 14 sites that recorded earthquakes. */
  public static List<String> stations() {
    return STATIONS.stream().map(Place::name).toList();
  }

  /** The 233 sites that recorded only noise. */
  public static List<String> points() {
    return POINTS.stream().map(Place::name).toList();
  }

  /** The position and lithology of the stations and the points. */
  public static Table sites() {
    List<Place> all = List.copyOf(SITES.values());
    return Maps.columns("station", all)
        .text("lithology", all, place -> lithology(place.seenFrom(CENTRE)))
        .toTable("Sites");
  }

  private static double valley(Position at) {
    return Math.exp(-Math.pow((at.eastM() - 1400 - 0.2 * at.northM()) / 600, 2));
  }

  private static double hollow(Position at, double eastM, double northM, double radiusM) {
    return Math.exp(-Math.pow(Math.hypot(at.eastM() - eastM, at.northM() - northM) / radiusM, 2));
  }

  private static String lithology(Position at) {
    return valley(at) > 0.35 ? "alluvium" : at.northM() < -900 ? "marly limestone" : "silty clay";
  }

  /** The true ground of a site: up to 30 m of soil in a valley to the east and in two hollows. */
  public static LayeredModel ground(String site) {
    Position at = Require.named("site", site, SITES).seenFrom(CENTRE);
    double thicknessM =
        27 * valley(at) + 24 * hollow(at, -300, 500, 700) + 17 * hollow(at, -700, -1500, 800);
    return thicknessM < 1
        ? LayeredModel.of(List.of(ROCK))
        : Grounds.sediment(thicknessM, 320, ROCK);
  }

  /** The true amplification of S waves at the stations, against the rock. */
  public static CurveSet trueSites(double... frequenciesHz) {
    return CurveSet.of(
        "Truth",
        stations().stream()
            .map(
                site ->
                    Transfer.sh(ground(site), frequenciesHz, TransferSettings.defaults())
                        .curve()
                        .withLabel(site)
                        .withProvenance(simulated(), List.of()))
            .toList());
  }

  /**
   * The 26 events at the town's stations and at 13 regional ones on rock, with the true hypocentres
   * and arrivals.
   */
  public static EarthquakeSet earthquakes() {
    Stream<Place> regional =
        IntStream.range(0, 13)
            .mapToObj(i -> Campaign.towards(CENTRE, "R" + (i + 1), 20 + 5.0 * i, 137.5 * i));
    return Campaign.of(
        EVENTS,
        Stream.concat(STATIONS.stream(), regional).toList(),
        place -> ground(SITES.containsKey(place.name()) ? place.name() : "RS"),
        (event, place) -> {
          List<Integer> stay = STAYS.getOrDefault(place.name(), List.of(0, EVENTS.size()));
          return event >= stay.get(0) && event < stay.get(1);
        },
        crust(),
        PATH);
  }

  /** Twenty minutes of noise at a site. */
  public static Recording noise(String site) {
    return Campaign.noise(site, ground(site), 1200, 25);
  }

  /**
   * The true SIR at every site: the records of RS pass through its soil, and the median ratio of
   * Housner intensities is taken.
   */
  public static PointValues trueSir() {
    int length = 4096;
    List<Trace> rock =
        EVENTS.stream()
            .filter(event -> event.magnitude() >= 3)
            .map(
                event ->
                    Campaign.simulate(
                            event,
                            STATIONS.subList(0, 1),
                            place -> ground("RS"),
                            crust(),
                            PATH.withSecondsBefore(1))
                        .recording()
                        .trace(0))
            .map(
                trace ->
                    trace
                        .convertTo(Unit.METRES_PER_SECOND_SQUARED)
                        .slice(0, Math.min(trace.size(), 2000)))
            .toList();
    double[] frequencies =
        Statistics.tabulate(
            Fft.bins(length), k -> Math.max(k, 0.5) * rock.get(0).sampleRateHz() / length);
    ResponseSpectrumSettings periods =
        ResponseSpectrumSettings.defaults().withPeriodsSeconds(Grids.logSpaced(0.2, 2, 60));
    ToDoubleFunction<Trace> housner =
        trace -> ResponseSpectra.compute(trace, periods).housnerIntensityM(0.2, 2);
    double[] onRock = rock.stream().mapToDouble(housner).toArray();
    List<Place> all = List.copyOf(SITES.values());
    List<Double> ratios =
        Parallel.map(
            "True SIR",
            all.size(),
            i -> {
              TransferResult soil =
                  Transfer.sh(
                      ground(all.get(i).name()), new double[] {1}, TransferSettings.defaults());
              Complex[] gains =
                  DoubleStream.of(frequencies).mapToObj(soil::at).toArray(Complex[]::new);
              return Statistics.median(
                  Statistics.tabulate(
                      rock.size(),
                      e ->
                          housner.applyAsDouble(
                                  Spectral.filtered(
                                      rock.get(e), rock.get(e).samples(), length, k -> gains[k]))
                              / onRock[e]));
            });
    return PointValues.of(
            new Quantity("SIR", "", false),
            all,
            ratios.stream().mapToDouble(ratio -> ratio).toArray())
        .withProvenance(simulated(), List.of());
  }

  /** Nine districts that tile the town. */
  public static Areas districts() {
    BiFunction<Integer, Integer, Place> corner =
        (column, row) ->
            CENTRE.offsetBy(
                new Position(
                    "",
                    SIDE_M * (column / 3.0 - 0.5)
                        + (column % 3 == 0 ? 0 : 220 * Math.sin(2.0 * row + column)),
                    SIDE_M * (row / 3.0 - 0.5)
                        + (row % 3 == 0 ? 0 : 220 * Math.cos(2.0 * column + row))));
    List<String> names =
        List.of(
            "South-west",
            "South",
            "South-east",
            "West",
            "Centre",
            "East",
            "North-west",
            "North",
            "North-east");
    return Areas.of(
            Statistics.indices(9).stream()
                .map(
                    i ->
                        Area.of(
                            names.get(i),
                            List.of(
                                corner.apply(i % 3, i / 3),
                                corner.apply(i % 3 + 1, i / 3),
                                corner.apply(i % 3 + 1, i / 3 + 1),
                                corner.apply(i % 3, i / 3 + 1))))
                .toList())
        .withProvenance(simulated(), List.of());
  }

  private static Provenance simulated() {
    return Provenance.empty().withDataKind(DataKind.SIMULATED);
  }
}
