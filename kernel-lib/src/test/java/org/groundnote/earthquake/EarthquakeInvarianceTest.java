package org.groundnote.earthquake;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.groundnote.testing.Faulty.changed;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.groundnote.core.internal.Grids;
import org.groundnote.core.internal.Statistics;
import org.groundnote.earth.Layer;
import org.groundnote.earth.LayeredModel;
import org.groundnote.geo.Place;
import org.groundnote.geo.Position;
import org.groundnote.geo.internal.Maps;
import org.groundnote.testing.Checks;
import org.groundnote.testing.Faulty;
import org.groundnote.testing.Signals;
import org.groundnote.waveform.Recording;
import org.groundnote.waveform.Trace;
import org.junit.jupiter.api.Test;

/** Earthquake methods under changes that must not matter, with faults, and on their bounds. */
class EarthquakeInvarianceTest {
  private static final LayeredModel CRUST =
      LayeredModel.of(List.of(new Layer(0, 6000, 3500, 2700)));
  private static final SpectraSettings SPECTRA =
      SpectraSettings.defaults().withFrequencies(Grids.logSpaced(1, 8, 6));
  private static final RatioSettings RATIOS = RatioSettings.defaults().withMinimumEvents(2);

  private static Trace burst(String id, Instant start, int seed) {
    double[] noise = new Random(id.hashCode() + seed).doubles(1500, -1, 1).toArray();
    return Trace.of(
        id,
        start,
        25,
        Statistics.tabulate(
            1500, i -> noise[i] * (1 + 300 * Math.exp(-Math.pow((i - 750) / 70.0, 2)))));
  }

  private static EarthquakeSet set(
      double longitude, int seconds, double depthKm, long order, Faulty.Change change) {
    var centre = new Place("", 40, longitude);
    var stations =
        new ArrayList<>(
            IntStream.range(0, 4)
                .mapToObj(
                    s ->
                        centre.offsetBy(
                            new Position(
                                "S" + s,
                                (9e3 + 2e3 * s) * Math.sin(1.6 * s),
                                12e3 * Math.cos(1.6 * s))))
                .toList());
    var events = new ArrayList<Earthquake>();
    var traces = new ArrayList<Trace>();
    for (int e = 0; e < 3; e++) {
      Instant start = Signals.START.plusSeconds(seconds + 1000L * e);
      events.add(
          new Earthquake("E" + e, start.plusSeconds(22), 40 + 0.02 * e, longitude, depthKm, 3));
      for (Place station : stations) {
        for (String channel : List.of("..HHN", "..HHE", "..HHZ")) {
          traces.add(burst("XX." + station.name() + channel, start, e));
        }
      }
    }
    List.<List<?>>of(stations, events, traces)
        .forEach(list -> Collections.shuffle(list, new Random(order)));
    return EarthquakeSet.of(
            events, stations, changed(Recording.of(traces), "", change).withUnit("um/s"))
        .withTravelTimes(CRUST);
  }

  /** From the times that the model gives, which count only once they are picks of their own. */
  private static Locations located(EarthquakeSet set) {
    return Locations.of(
        set.picks().selectColumns("event", "station", "phase", "time_utc"),
        Maps.columns("station", set.stations()).toTable("Stations"),
        CRUST);
  }

  private static double[] answers(EarthquakeSet set) {
    EarthquakeSpectra spectra = EarthquakeSpectra.of(set, SPECTRA);
    GitSettings path = GitSettings.defaults().withReference("S0").withQ(200, 0).withBootstraps(0);
    return new double[] {
      SpectralRatios.ehv(spectra.along(Component.RADIAL), RATIOS).curve("S1").at(3),
      SpectralRatios.ssr(spectra, "S0", RATIOS).curve("S2").at(3),
      SpectralRatios.ofResponse(set, "S0", new double[] {0.3, 1}, RATIOS).curve("S2").at(1),
      SirResult.of(set, "S0", RATIOS).at("S3"),
      Git.compute(spectra, path).sites().curves().get(1).at(3)
    };
  }

  @Property(tries = 3, seed = "1")
  void gainOffsetOrderTimeAndLongitudeDoNotMatter(
      @ForAll @IntRange(min = -6, max = 3) int power,
      @ForAll @IntRange(min = -9000, max = 9000) int offset,
      @ForAll int seconds) {
    EarthquakeSet other =
        set(179.99, seconds, 9, offset, (i, v) -> (v + offset) * Math.pow(10, power));
    assertThat(Checks.misfit(answers(other), answers(set(13, 0, 9, 0, (i, v) -> v)), 100))
        .isLessThan(1e-4);
    Location found = located(other).get("E0");
    assertThat(found.earthquake().longitude()).isCloseTo(179.99, within(5e-4));
    assertThat(found.earthquake().depthKm()).isCloseTo(9, within(0.05)); // picks are kept to 1 ms
    assertThat(found.warnings()).isEmpty();
  }

  @Property(tries = 3, seed = "1")
  void aBoreholeRatioIgnoresOffsetGainAndOrder(
      @ForAll @IntRange(min = -9000, max = 9000) int offset) {
    Trace top = burst("XX.S.A.HNE", Signals.START, 0);
    Trace deep = burst("XX.S.B.HNE", Signals.START, 0);
    List<double[]> ratios =
        List.of(
                Recording.of(top, deep),
                changed(Recording.of(deep, top), "", (i, v) -> 1e-3 * (v + offset)))
            .stream()
            .map(
                r ->
                    VerticalArray.of(r, Map.of("A", 0, "B", 50))
                        .ratios(BoreholeSettings.defaults())
                        .curve("B")
                        .y())
            .toList();
    assertThat(Checks.misfit(ratios.get(1), ratios.get(0), 100)).isLessThan(1e-6);
  }

  @Test
  void aSpikeADepthOnTheSurfaceAndUnusedSettingsAreWarnedOf() {
    EarthquakeSet set = set(13, 0, 0, 0, (i, v) -> i == 1000 ? 5000 : v);
    assertThat(located(set).warnings().toString()).contains("The depth ends at the surface");
    EarthquakeSpectra spectra = EarthquakeSpectra.of(set, SPECTRA);
    assertThat(SpectralRatios.ehv(spectra, RATIOS.withSpreadingExponent(0)).warnings().toString())
        .contains(
            "Faulty (spike), but used", "HHZ at 2021-03-04 ", "withSpreadingExponent is not used");
    GitSettings smooth = GitSettings.defaults().withQ(200, 0).withSmoothness(5).withBootstraps(0);
    assertThat(Git.compute(spectra, smooth).warnings().toString())
        .contains("withSmoothness is not used");
  }
}
