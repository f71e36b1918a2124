package org.groundnote.earthquake;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.groundnote.testing.Checks.misfit;
import static org.groundnote.testing.Checks.refused;

import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.BiPredicate;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.DoubleStream;
import org.groundnote.core.internal.Columns;
import org.groundnote.core.internal.Grids;
import org.groundnote.core.internal.Statistics;
import org.groundnote.testing.Checks;
import org.groundnote.testing.Quakes;
import org.junit.jupiter.api.Test;
import tech.tablesaw.api.Table;

/** Spectra written down from the model's equation. */
class GitTest {
  private static final double[] F = Grids.logSpaced(0.5, 20, 15);

  private record Line(int event, int station, double km, double f) {}

  private static double site(int station, double f) {
    return 1 + 0.4 * station * f / (f + 2);
  }

  /** Mw 3 + event / 10 with a corner at 4 Hz, for β = 3500 m/s; Q = 80 f^0.7. */
  private static EarthquakeSpectra spectra(
      BiPredicate<Integer, Integer> recorded,
      ToDoubleBiFunction<Integer, Integer> km,
      double scatter,
      long seed) {
    var random = new Random(seed);
    List<Line> lines =
        Statistics.indices(20 * 8).stream()
            .filter(i -> recorded.test(i / 8, i % 8))
            .flatMap(
                i ->
                    DoubleStream.of(F)
                        .mapToObj(f -> new Line(i / 8, i % 8, km.applyAsDouble(i / 8, i % 8), f)))
            .toList();
    return EarthquakeSpectra.of(
        new Columns()
            .text("event", lines, l -> "E" + l.event)
            .text("station", lines, l -> "S" + l.station)
            .numbers("hypocentral_km", lines, Line::km)
            .numbers("frequency_hz", lines, Line::f)
            .numbers(
                "signal_h",
                lines,
                l ->
                    0.7778
                        * Math.pow(10, 1.5 * (3 + l.event / 10.0) + 9.1)
                        / (4 * Math.PI * 2700 * Math.pow(3500, 3) * 1000 * l.km)
                        * 2
                        * Math.PI
                        * l.f
                        / (1 + l.f * l.f / 16)
                        * Math.exp(
                            -Math.PI * l.f * l.km / (3.5 * 80 * Math.pow(l.f, 0.7))
                                + scatter * random.nextGaussian())
                        * site(l.station, l.f))
            .toTable(""));
  }

  private static double scattered(int event, int station) {
    return 8 + 70 * new SplittableRandom(100L * event + station).nextDouble();
  }

  private static final GitSettings AT_S0 = GitSettings.defaults().withReference("S0");

  @Test
  void everyFormOfThePathRecoversSitesQAndSources() throws Exception {
    EarthquakeSpectra exact = spectra((e, s) -> true, GitTest::scattered, 0, 1);
    for (GitSettings settings :
        List.of(AT_S0, AT_S0.withQ(80, 0.7), AT_S0.withFreeAttenuation().withSmoothness(0.1))) {
      GitResult result = Checks.serialised(Git.compute(exact, settings));
      double tolerance = settings.isParametric() ? 1e-6 : 0.01;
      assertThat(
              misfit(result.site("S5").y(), DoubleStream.of(F).map(f -> site(5, f)).toArray(), 100))
          .isLessThan(tolerance);
      assertThat(result.qLaw().q0() / 80).isCloseTo(1, within(tolerance));
      assertThat(result.qLaw().exponent()).isCloseTo(0.7, within(tolerance));
      assertThat(result.brune("E7", 0).momentMagnitude()).isCloseTo(3.7, within(0.01));
      assertThat(result.brune("E7", 0).cornerHz()).isCloseTo(4, within(0.04));
    }
  }

  @Test
  void twoStepsAreRightWhenEachSiteSeesEachDistance() {
    GitResult result =
        Git.compute(
            spectra((e, s) -> e < 16, (e, s) -> 10 + 9 * ((e + s) % 8), 0, 1),
            AT_S0.withTwoSteps().withSmoothness(0.1));
    assertThat(result.site("S5").at(F[7]) / site(5, F[7])).isCloseTo(1, within(1e-6));
    assertThat(result.qLaw().q0() / 80).isCloseTo(1, within(0.02));
  }

  /** In a full table the difference of two sites has the variance 2 σ² / events. */
  @Test
  void theBootstrapGivesTheStandardError() {
    EarthquakeSpectra noisy = spectra((e, s) -> true, GitTest::scattered, 0.3, 2);
    Table sites = Git.compute(noisy, AT_S0.withQ(80, 0.7)).table();
    assertThat(
            sites
                .where(sites.stringColumn("station").isNotEqualTo("S0"))
                .doubleColumn("sigma_ln")
                .mean())
        .isCloseTo(0.3 * Math.sqrt(2.0 / 20), withinPercentage(6));
    assertThat(
            Checks.onThreads(1, () -> Git.compute(noisy, AT_S0.withQ(80, 0.7)))
                .table()
                .doubleColumn("sigma_ln")
                .asDoubleArray())
        .containsExactly(sites.doubleColumn("sigma_ln").asDoubleArray());
  }

  @Test
  void anUnconnectedPartIsNamedAndNotSolved() {
    GitResult result =
        Git.compute(spectra((e, s) -> (e < 10) == (s < 5), GitTest::scattered, 0, 1), AT_S0);
    assertThat(result.sites().sites()).containsExactly("S0", "S1", "S2", "S3", "S4");
    assertThat(String.join(" ", result.warnings())).contains("no event links S5, S6");
  }

  @Test
  void distancesThatCannotResolveQAreRefused() {
    EarthquakeSpectra swarm = spectra((e, s) -> true, (e, s) -> 10 + 5 * s, 0, 1);
    refused(() -> Git.compute(swarm, AT_S0), "cannot tell the attenuation", "withQ");
    refused(() -> Git.compute(swarm, AT_S0.withFreeAttenuation()), "cannot tell the attenuation");
    refused(() -> Git.compute(swarm, AT_S0.withReference("S9")), "S9", "S0");
  }

  @Test
  void aCornerBeyondTheFrequenciesIsWarnedOf() {
    GitResult result =
        Git.compute(spectra((e, s) -> true, GitTest::scattered, 0, 1), AT_S0.withBootstraps(0));
    assertThat(Quakes.notices(() -> result.brune("E7", 0))).isEmpty();
    // Taking out a kappa that the spectra do not have lifts their high end, and hides the corner.
    assertThat(Quakes.notices(() -> result.brune("E7", 0.2)))
        .contains("The corner of event E7", "is not inside");
  }
}
