package org.groundnote.samples;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.commons.math3.stat.StatUtils;
import org.groundnote.core.DataKind;
import org.groundnote.core.internal.Require;
import org.groundnote.core.internal.Text;
import org.groundnote.earth.Layer;
import org.groundnote.earth.LayeredModel;
import org.groundnote.earth.ThicknessLaw;
import org.groundnote.earthquake.EarthquakeSet;
import org.groundnote.geo.Place;
import org.groundnote.geo.Position;
import org.groundnote.io.internal.PublishedTables;
import org.groundnote.noise.Instrument;
import org.groundnote.noise.Instruments;
import org.groundnote.noise.SelfNoise;
import org.groundnote.synthetic.EarthquakeSimulationSettings;
import org.groundnote.synthetic.NoiseSimulationSettings;
import org.groundnote.synthetic.NoiseSimulator;
import org.groundnote.waveform.Recording;
import org.groundnote.waveform.Trace;
import org.groundnote.waveform.Unit;

/**
 * Simulated stand-ins for the noise campaigns of Strollo (2010), chapter 2, as ground acceleration.
 *
 * <p>From the thesis come the stations, their resonances, thicknesses and instruments, and which
 * days were stormy. The velocity profiles, the levels of noise, the gains and the shortened
 * schedule are our own.
 */
public final class CologneGubbio {
  private static final double DAY = 86400;
  private static final double RATE_HZ = 8;
  private static final Layer ROCK = new Layer(0, 5400, 3100, 2700);
  private static final Map<String, Double> F0_HZ =
      new TreeMap<>(
          Map.of(
              "K38", 0.18, "K33", 0.17, "K32", 0.49, "K13", 0.49, "K25", 0.87, "GU07", 0.30, "GU09",
              0.55, "GU10", 0.0));
  private static final Map<String, Double> THICKNESS_M = Map.of("GU07", 680.0, "GU09", 420.0);

  private CologneGubbio() {}

  /**
   * The true ground of K38, K33, K32, K13 or K25 at Cologne, or of GU07, GU09 or GU10 at Gubbio.
   */
  public static LayeredModel ground(String station) {
    Double f0 = F0_HZ.get(station);
    if (f0 == null) {
      throw Require.error(
          "There is no station %s. Choose from %s.",
          Text.quoted(station), Text.list(F0_HZ.keySet(), 9));
    }
    LayeredModel model =
        f0 == 0
            ? LayeredModel.of(List.of(ROCK))
            : Grounds.peakingAt(
                f0,
                THICKNESS_M.getOrDefault(station, ThicknessLaw.parolai2002().curve(f0).y()[0]),
                ROCK);
    return model.withProvenance(
        model
            .provenance()
            .withDataKind(DataKind.SIMULATED)
            .withCitations(PublishedTables.STROLLO_2010),
        List.of());
  }

  /** Half an hour at K38 from midnight on 15 May 2001, with weak microseisms and no self-noise. */
  public static Recording quietNight() {
    return simulate(
        "K38",
        NoiseSimulationSettings.defaults()
            .withStart(Instant.parse("2001-05-15T00:00:00Z"))
            .withSampleRateHz(25)
            .withMicroseismDb(-15));
  }

  /**
   * Two weeks at a Cologne station from 14 May 2001: 900 s of every four hours. K38 is broadband.
   * The others have the self-noise of an L4C on a PDAS at gain 100, and K13 a machine at 2 Hz.
   */
  public static Recording cologne(String station) {
    Recording ground =
        simulate(
            station,
            campaign("2001-05-14", 900, -12, -15, -6, 0, -2, -6, -9, -7, -4, -6, -9, -10, -14, -8));
    return station.equals("K38")
        ? ground
        : recorded(station.equals("K13") ? withMachine(ground) : ground, "PDAS", 100);
  }

  /**
   * 12 to 17 July 2005 at a Gubbio station, on a REFTEK at gain 1: three calm days, and three
   * calmer.
   */
  public static Recording gubbioInJuly(String station) {
    return recorded(
        simulate(station, campaign("2005-07-12", 600, -17, -15, -19, -29, -30, -30)), "REFTEK", 1);
  }

  /** 29 November to 5 December 2005, on an EDL at gain 10, with strong microseisms. */
  public static Recording gubbioInDecember(String station) {
    return recorded(
        simulate(station, campaign("2005-11-29", 600, 0, 3, -1, -4, 2, 0, -3)), "EDL", 10);
  }

  /**
   * 27 local earthquakes at GU07 and GU09, with their true arrivals. Places, times and the crust
   * are ours.
   */
  public static EarthquakeSet gubbioEarthquakes() {
    var town = new Place("GU07", 43.32, 12.57);
    return Campaign.of(
        Campaign.scattered(27, town, "2005-07-01", 8, 60, 0.8, 4.7),
        List.of(town, Campaign.towards(town, "GU09", 1, 220)),
        place -> ground(place.name()),
        (event, place) -> true,
        LayeredModel.of(List.of(ROCK)),
        EarthquakeSimulationSettings.defaults()
            .withSampleRateHz(25)
            .withSecondsBefore(60)
            .withNoiseDb(-15));
  }

  private static NoiseSimulationSettings campaign(
      String firstDay, double onSeconds, double... microseismDb) {
    return NoiseSimulationSettings.defaults()
        .withStart(Instant.parse(firstDay + "T00:00:00Z"))
        .withDurationSeconds(microseismDb.length * DAY)
        .withSampleRateHz(RATE_HZ)
        .withDutyCycle(onSeconds, DAY / 6)
        .withMicroseismDb(microseismDb)
        .withNightDb(-15)
        .withWeekendDb(-6);
  }

  private static Recording simulate(String station, NoiseSimulationSettings settings) {
    return NoiseSimulator.simulate(
            ground(station),
            settings
                .withSeed(station.hashCode())
                .withStations(List.of(new Position(station, 0, 0))))
        .recording()
        .convertTo(Unit.METRES_PER_SECOND_SQUARED);
  }

  private static Recording recorded(Recording ground, String digitiser, double gain) {
    return SelfNoise.add(
        ground,
        new Instrument(Instruments.sensor("L4C"), Instruments.digitiser(digitiser, gain)),
        1);
  }

  /** A machine that shakes sideways at 2 Hz, as strongly as all the other noise together. */
  private static Recording withMachine(Recording ground) {
    var traces = new ArrayList<Trace>();
    for (Trace trace : ground.traces()) {
      double[] samples = trace.samples();
      double size = trace.channel().endsWith("Z") ? 0 : Math.sqrt(2 * StatUtils.variance(samples));
      traces.add(
          trace.withSamples(
              trace.start(),
              RATE_HZ,
              samples.length,
              out ->
                  Arrays.setAll(
                      out, i -> samples[i] + size * Math.sin(4 * Math.PI * i / RATE_HZ))));
    }
    return Recording.of(traces)
        .withProvenance(ground.provenance().withStep("add a machine at 2 Hz"), ground.warnings());
  }
}
