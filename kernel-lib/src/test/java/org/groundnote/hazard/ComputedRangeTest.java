package org.groundnote.hazard;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.groundnote.Groundnote.deterministicHazard;
import static org.groundnote.Groundnote.hazard;
import static org.groundnote.Groundnote.sources;
import static org.groundnote.testing.Checks.serialised;

import java.nio.file.Path;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.groundnote.core.BoundsKind;
import org.groundnote.core.Curve;
import org.groundnote.core.Quantity;
import org.groundnote.core.Result;
import org.groundnote.core.internal.Grids;
import org.groundnote.core.internal.Text;
import org.groundnote.geo.Grid;
import org.groundnote.geo.GridMap;
import org.groundnote.geo.Place;
import org.groundnote.geo.Position;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** No answer comes unwarned from outside what was computed, or from a setting that was not used. */
class ComputedRangeTest {
  private static final Place TOWN = new Place("T", 42.85, 74.6);
  private static final GroundMotionModel BOORE = GroundMotionModels.boore2014();
  private static final HazardSettings USUAL = HazardSettings.defaults();
  private static final SeismicSource NEAR =
      point(42.9, 75.3, Magnitudes.gutenbergRichter(4, 1, 5, 6.5));
  private static final SeismicSource SMALL =
      point(42.85, 75.3, Magnitudes.gutenbergRichter(2.6, 1, 5, 5.5));
  private static final SeismicSource FAR =
      point(42.85, 77.2, Magnitudes.gutenbergRichter(5, 0.8, 5, 8.3));

  private static SeismicSource point(double latitude, double longitude, Magnitudes magnitudes) {
    return SeismicSource.point(new Place("P" + longitude, latitude, longitude), magnitudes);
  }

  private static String warnings(Result result) {
    return String.join(" ", result.warnings());
  }

  private static Place east(double km) {
    return TOWN.offsetBy(new Position("S", 1000 * km, 0));
  }

  @Test
  void aLevelBesideAZeroRateIsRefined() {
    for (double[] levels : new double[][] {{0.01, 0.05, 0.1, 0.5, 1}, {0.001, 10}}) {
      HazardResult result =
          hazard(sources(NEAR), BOORE, TOWN, USUAL.withLevels(Measure.PGA, levels));
      assertThat(result.level(0.02)).isCloseTo(0.107, within(0.001));
      assertThat(result.curve().x()).containsExactly(levels);
      assertThat(result.table().doubleColumn("rate_per_year").asDoubleArray())
          .containsExactly(result.rateCurve(Measure.PGA).y());
      // The level is read within 1 %, where the rate falls as its fourth power.
      assertThat(result.disaggregate(0.02).rate())
          .isCloseTo(-Math.log(0.98) / 50, withinPercentage(4));
    }
  }

  /** One earthquake has the level median × exp(σ z), for the quantile z of the cut normal. */
  @ParameterizedTest
  @CsvSource({"0, 0.01", "1, 0.1", "2, 1", "3, 5", "3, 0.00215"})
  void theLevelOfOneEarthquakeIsItsQuantile(double cut, double rate) {
    var normal = new NormalDistribution();
    double share = -Math.log(0.9) / 50 / rate;
    double z =
        normal.inverseCumulativeProbability(
            normal.cumulativeProbability(cut) - share * normal.probability(-cut, cut));
    SourceModel one = sources(SeismicSource.point(east(20), Magnitudes.single(6.5, rate)));
    Measure measure = Measure.sa(1);
    Prediction motion = BOORE.predict(measure, Scenario.of(6.5, 20));
    double expected = motion.median() * Math.exp(z * motion.sigma());
    HazardSettings settings = USUAL.withTruncation(cut).withPeriodsSeconds(0, 1);
    assertThat(hazard(one, BOORE, TOWN, settings).spectrum(0.1).at(1))
        .isCloseTo(expected, withinPercentage(1));
    var twice = Amplification.of((m, rock) -> new Prediction(2, 0), 760);
    assertThat(hazard(one, BOORE, TOWN, twice, settings).level(measure, 0.1))
        .isCloseTo(2 * expected, withinPercentage(1));
  }

  @Test
  void aRefinedMapOfTilesIsItsSitesAndSurvivesSerialising() throws Exception {
    Grid grid = Grid.of(42.4, 43.4, 74, 75.2, 0.03);
    HazardSettings coarse = USUAL.withTruncation(1).withLevels(Measure.PGA, 0.001, 0.1, 5);
    GridMap map = serialised(hazard(sources(NEAR), BOORE, grid, coarse)).map(0.002);
    HazardSettings fine = coarse.withLevels(Measure.PGA, Grids.logSpaced(0.01, 2, 1000));
    for (int cell : new int[] {0, 700, 1359}) {
      Place site = grid.places().get(cell);
      assertThat(map.at(site))
          .isCloseTo(hazard(sources(NEAR), BOORE, site, fine).level(0.002), withinPercentage(1));
    }
  }

  @Test
  void everyModelWarnsOfDepth() {
    GroundMotionModel.Equation plain =
        (measure, s) -> new Prediction(Math.exp(s.magnitude() - 5) / (s.distanceKm() + 10), 0.6);
    var deepOnly = GroundMotionModel.of("Slab", Distance.HYPOCENTRAL, 50, 200, plain);
    assertThat(hazard(sources(NEAR.withDepthKm(150)), deepOnly, TOWN).warnings()).isEmpty();
    assertThat(warnings(hazard(sources(NEAR), deepOnly, TOWN)))
        .contains("depths from 50 to 200 km");
    for (GroundMotionModel model :
        List.of(
            GroundMotionModel.of("Mine", Distance.JOYNER_BOORE, plain),
            BOORE,
            GroundMotionModels.booreAtkinson2008(),
            GroundMotionModels.akkar2014(),
            GroundMotionModels.akkar2014(Distance.HYPOCENTRAL),
            GroundMotionModels.sadigh1997(),
            GroundMotionModels.ullah2016(),
            GroundMotionModels.bindi2011(),
            GroundMotionModels.bindi2011FixedDepth())) {
      assertThat(hazard(sources(NEAR.withDepthKm(25)), model, TOWN).warnings()).isEmpty();
      SeismicSource slab =
          SeismicSource.fault(
              "Slab", List.of(east(10), east(40)), 80, 90, 100, 140, Magnitudes.single(7, 0.01));
      for (SeismicSource deep : List.of(NEAR.withDepthKm(150), NEAR.withDepthKm(300), slab)) {
        assertThat(warnings(hazard(sources(deep), model, TOWN))).contains("range of depths");
        assertThat(warnings(deterministicHazard(sources(deep), model, TOWN)))
            .contains("range of depths");
      }
    }
  }

  @Test
  void sourcesPastTheReachAreWarnedOfIfTheyMatter() {
    SourceModel both = sources(SMALL, FAR);
    HazardResult wide = hazard(both, BOORE, TOWN, USUAL.withReachKm(300));
    assertThat(wide.level(0.5)).isCloseTo(0.032, within(0.001));
    assertThat(wide.warnings()).isEmpty();
    assertThat(warnings(hazard(both, BOORE, TOWN)))
        .contains(
            "beyond the reach of 200 km",
            "475 years",
            "about " + Text.number(wide.level(0.1), 2) + " g");
    for (Result result :
        List.of(
            hazard(both, BOORE, Grid.of(42.5, 43, 74, 75.5, 0.05)).map(0.1),
            hazard(both, BOORE, TOWN, Amplification.of((m, rock) -> new Prediction(2, 0.3), 760)),
            hazard(
                LogicTree.empty()
                    .withSources(both, 0.5)
                    .withSources(sources(SMALL), 0.5)
                    .withModel(BOORE, 1),
                TOWN),
            deterministicHazard(
                sources(SMALL.withMagnitudes(Magnitudes.single(5, 0.01)), FAR), BOORE, TOWN))) {
      assertThat(warnings(result)).contains("withReachKm");
    }
    SourceModel harmless = sources(NEAR, FAR.withMagnitudes(NEAR.magnitudes()));
    assertThat(hazard(harmless, BOORE, TOWN).warnings()).isEmpty();
    assertThat(deterministicHazard(harmless, BOORE, TOWN).warnings()).isEmpty();
  }

  @Test
  void aModelThatRefusesFarDistancesKeepsItsResult() {
    var mine =
        GroundMotionModel.of(
            "Mine",
            Distance.EPICENTRAL,
            (m, s) -> new Prediction(0.21 - 0.001 * s.distanceKm(), 0.5));
    assertThat(warnings(hazard(sources(NEAR, FAR), mine, TOWN)))
        .contains("Whether they matter is unknown");
  }

  @Test
  void aSettingThatCannotBeHonouredIsNamed(@TempDir Path folder) {
    SourceModel near = sources(NEAR);
    assertThat(warnings(hazard(near, BOORE, TOWN, USUAL.withLevels(Measure.PGV, 1, 10))))
        .contains("levels of PGV are not used");
    assertThat(warnings(hazard(near, BOORE, TOWN, USUAL.withMinimumMagnitude(7))))
        .contains("leaves none");
    assertThat(
            warnings(hazard(sources(SmallModel.POINT), BOORE, TOWN, USUAL.withMagnitudeStep(0.2))))
        .contains("withMagnitudeStep changes nothing");
    assertThat(warnings(hazard(sources(SmallModel.POINT), GroundMotionModels.ullah2016(), TOWN)))
        .contains("size of ruptures");
    var scattered = Amplification.of((m, rock) -> new Prediction(2, 0.3), 760);
    assertThat(
            warnings(
                DeterministicHazard.of(
                    near, BOORE, TOWN, scattered, 1, USUAL.withTruncation(2).withExposureYears(1))))
        .contains("withExposureYears, withTruncation", "scatter is not used");
    Path figure = folder.resolve("trellis.svg");
    Trellis.of(GroundMotionModels.sadigh1997()).withVs30(800).withDepthsKm(5).plot().save(figure);
    assertThat(figure).content().contains("ignores Vs30 and depth");
  }

  @Test
  void aMagnitudeWithoutARateIsNoScenario() {
    SeismicSource padded =
        NEAR.withMagnitudes(
            Magnitudes.incremental(new double[] {6, 7, 8}, new double[] {0.1, 0.01, 0}));
    assertThat(
            deterministicHazard(sources(padded), BOORE, TOWN)
                .table()
                .doubleColumn("magnitude")
                .get(0))
        .isEqualTo(7);
  }

  @Test
  void aFitOfAmplificationTakesAnyUnitAndWarnsOnItsBound() {
    DoubleFunction<Curve> spectrum =
        g ->
            Curve.of(
                Quantity.PERIOD,
                new double[] {0.1, 1},
                new Quantity("SA", "g", false),
                new double[] {g, g});
    double[] strengths = Grids.logSpaced(0.02, 1, 8);
    List<Curve> rock = DoubleStream.of(strengths).mapToObj(spectrum).toList();
    Amplification twice =
        Amplification.fit(
            rock,
            DoubleStream.of(strengths)
                .mapToObj(g -> spectrum.apply(2 * g).inUnit("cm/s2"))
                .toList(),
            760);
    assertThat(twice.at(Measure.sa(1), 0.2).median()).isCloseTo(2, within(1e-9));
    assertThat(twice.curve(0.1).boundsKind()).isEqualTo(BoundsKind.LOG_SIGMA);
    assertThat(twice.warnings()).isEmpty();
    assertThat(
            warnings(
                Amplification.fit(
                    rock,
                    DoubleStream.of(strengths)
                        .mapToObj(g -> spectrum.apply(0.1 / Math.sqrt(g)))
                        .toList(),
                    760)))
        .contains("ends on its bound");
  }
}
