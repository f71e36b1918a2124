package org.groundnote.samples;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.groundnote.array.SensorArray;
import org.groundnote.core.DataKind;
import org.groundnote.core.Provenance;
import org.groundnote.core.internal.Columns;
import org.groundnote.core.internal.Grids;
import org.groundnote.core.internal.Parallel;
import org.groundnote.core.internal.Require;
import org.groundnote.core.internal.Seeds;
import org.groundnote.core.internal.Statistics;
import org.groundnote.core.internal.Text;
import org.groundnote.earth.LayeredModel;
import org.groundnote.earthquake.Earthquake;
import org.groundnote.earthquake.EarthquakeSet;
import org.groundnote.earthquake.Phase;
import org.groundnote.geo.Place;
import org.groundnote.geo.Position;
import org.groundnote.synthetic.BruneSource;
import org.groundnote.synthetic.EarthquakeSimulation;
import org.groundnote.synthetic.EarthquakeSimulationSettings;
import org.groundnote.synthetic.EarthquakeSimulator;
import org.groundnote.synthetic.NoiseSimulationSettings;
import org.groundnote.synthetic.NoiseSimulator;
import org.groundnote.synthetic.SimulatedSite;
import org.groundnote.waveform.Recording;

/** Simulates what a network records of a list of earthquakes. */
final class Campaign {
  private static final long READING = 81;
  private static final double STRESS_DROP_PA = 3e6;

  private Campaign() {}

  /**
   * Each station's records of the events that {@code running} says it was there for, with the true
   * arrivals as picks.
   */
  static EarthquakeSet of(
      List<Earthquake> events,
      List<Place> stations,
      Function<Place, LayeredModel> ground,
      BiPredicate<Integer, Place> running,
      LayeredModel crust,
      EarthquakeSimulationSettings settings) {
    Map<String, LayeredModel> grounds =
        stations.stream().collect(Collectors.toMap(Place::name, ground));
    List<EarthquakeSimulation> simulated =
        Parallel.map(
            "Simulating earthquakes",
            events.size(),
            e ->
                simulate(
                    events.get(e),
                    stations.stream().filter(station -> running.test(e, station)).toList(),
                    station -> Require.named("station", station.name(), grounds),
                    crust,
                    settings));
    record Arrival(String event, String station, Phase phase, Instant time) {}
    List<Arrival> arrivals =
        Statistics.indices(events.size()).stream()
            .flatMap(
                e ->
                    simulated.get(e).arrivals().stream()
                        .flatMap(
                            a ->
                                Stream.of(
                                    new Arrival(events.get(e).name(), a.station(), Phase.P, a.p()),
                                    new Arrival(
                                        events.get(e).name(), a.station(), Phase.S, a.s()))))
            .toList();
    Recording all =
        Recording.of(simulated.stream().flatMap(one -> one.recording().traces().stream()).toList())
            .withProvenance(
                Provenance.empty()
                    .withDataKind(DataKind.SIMULATED)
                    .withStep("simulate " + Text.count(events.size(), "earthquake")),
                List.of());
    return EarthquakeSet.of(events, stations, all)
        .withPicks(
            new Columns()
                .text("event", arrivals, Arrival::event)
                .text("station", arrivals, Arrival::station)
                .text("phase", arrivals, a -> a.phase.name())
                .times("time_utc", arrivals.stream().map(Arrival::time).toList())
                .toTable("Picks"));
  }

  static EarthquakeSimulation simulate(
      Earthquake event,
      List<Place> stations,
      Function<Place, LayeredModel> ground,
      LayeredModel crust,
      EarthquakeSimulationSettings settings) {
    return EarthquakeSimulator.simulate(
        crust,
        new BruneSource(
            event.origin(),
            new Position(event.name(), 0, 0),
            1000 * event.depthKm(),
            event.magnitude(),
            STRESS_DROP_PA),
        stations.stream()
            .map(
                station ->
                    new SimulatedSite(station.seenFrom(event.epicentre()), ground.apply(station)))
            .toList(),
        settings);
  }

  /**
   * Events a week apart in all directions, evenly spread in ln distance, and stronger the farther
   * they are.
   */
  static List<Earthquake> scattered(
      int count,
      Place centre,
      String firstDay,
      double nearKm,
      double farKm,
      double smallest,
      double largest) {
    RandomGenerator random = Seeds.random(1, READING, count);
    List<Double> shares =
        DoubleStream.of(Grids.linearSpaced(0, 1, count))
            .boxed()
            .collect(Collectors.toCollection(ArrayList::new));
    Collections.shuffle(shares, new Random(random.nextLong()));
    return Statistics.indices(count).stream()
        .map(
            e -> {
              Place at =
                  towards(
                      centre,
                      "",
                      nearKm * Math.pow(farKm / nearKm, shares.get(e)),
                      random.nextDouble(360));
              double magnitude =
                  Math.rint(
                          10
                              * (smallest
                                  + (largest - smallest)
                                      * (shares.get(e) + random.nextDouble())
                                      / 2))
                      / 10;
              return new Earthquake(
                  Integer.toString(e + 1),
                  Instant.parse(firstDay + "T03:00:00Z").plus(Duration.ofDays(7L * e)),
                  at.latitude(),
                  at.longitude(),
                  Math.rint(random.nextDouble(5, 18)),
                  magnitude);
            })
        .toList();
  }

  static Place towards(Place centre, String name, double km, double azimuthDegrees) {
    return centre.offsetBy(
        new Position(
            name,
            1000 * km * Math.sin(Math.toRadians(azimuthDegrees)),
            1000 * km * Math.cos(Math.toRadians(azimuthDegrees))));
  }

  /**
   * One point in each cell of a grid over a rectangle, at random within it, as a field crew would
   * find room.
   */
  static List<Position> survey(int count, double widthM, double heightM) {
    int columns = (int) Math.ceil(Math.sqrt(count * widthM / heightM));
    int rows = (count + columns - 1) / columns;
    RandomGenerator random = Seeds.random(2, READING, count);
    return Statistics.indices(count).stream()
        .map(
            i -> {
              int cell = (int) ((long) i * columns * rows / count);
              int row = cell / columns;
              return new Position(
                  Text.format("N%03d", i + 1),
                  widthM * ((cell % columns + random.nextDouble(0.1, 0.9)) / columns - 0.5),
                  heightM * ((row + random.nextDouble(0.1, 0.9)) / rows - 0.5));
            })
        .toList();
  }

  static Recording noise(String site, LayeredModel ground, double seconds, double rateHz) {
    return NoiseSimulator.simulate(
            ground,
            NoiseSimulationSettings.defaults()
                .withDurationSeconds(seconds)
                .withSampleRateHz(rateHz)
                .withSeed(site.hashCode())
                .withStations(List.of(new Position(site, 0, 0))))
        .recording();
  }

  /** A centre and twelve sensors on a spiral that ends in a ring. */
  static SensorArray array(
      String site,
      LayeredModel ground,
      double innerM,
      double outerM,
      double seconds,
      double rateHz) {
    double[] radii =
        DoubleStream.of(Grids.logSpaced(innerM, 3 * outerM, 12))
            .map(r -> Math.min(r, outerM))
            .toArray();
    List<Position> layout =
        IntStream.rangeClosed(0, 12)
            .mapToObj(
                i ->
                    new Position(
                        "S" + i,
                        i == 0 ? 0 : radii[i - 1] * Math.sin(2.4 * i),
                        i == 0 ? 0 : radii[i - 1] * Math.cos(2.4 * i)))
            .toList();
    return SensorArray.of(
        NoiseSimulator.simulate(
                ground,
                NoiseSimulationSettings.defaults()
                    .withDurationSeconds(seconds)
                    .withSampleRateHz(rateHz)
                    .withSeed(site.hashCode())
                    .withStations(layout))
            .recording(),
        layout);
  }
}
