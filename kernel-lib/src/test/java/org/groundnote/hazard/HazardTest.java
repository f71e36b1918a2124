package org.groundnote.hazard;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.groundnote.testing.Checks.misfit;
import static org.groundnote.testing.Checks.onThreads;
import static org.groundnote.testing.Checks.refused;
import static org.groundnote.testing.Checks.serialised;

import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.groundnote.core.Curve;
import org.groundnote.core.internal.Grids;
import org.groundnote.geo.Area;
import org.groundnote.geo.Grid;
import org.groundnote.geo.Place;
import org.groundnote.geo.Position;
import org.groundnote.geo.Sites;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HazardTest {
  private static final Place SITE = new Place("Town", 42, 74);
  private static final HazardSettings USUAL = HazardSettings.defaults();
  private static final GroundMotionModel BA08 = GroundMotionModels.booreAtkinson2008();
  private static final Magnitudes LAW = Magnitudes.gutenbergRichter(4, 1, 5, 7.27);

  private static GroundMotionModel simple(Distance distance, double sigma) {
    return GroundMotionModel.of(
        "Simple",
        distance,
        (measure, s) -> new Prediction(Math.exp(s.magnitude() - 5) / (s.distanceKm() + 10), sigma));
  }

  private static HazardResult hazard(
      GroundMotionModel model, Sites sites, HazardSettings settings, SeismicSource... sources) {
    return Hazard.compute(SourceModel.of(List.of(sources)), model, sites, Hazard.ROCK, settings);
  }

  private static double[] rates(HazardResult result) {
    return result.rateCurve(Measure.PGA).y();
  }

  private static SeismicSource area(double east) {
    return SeismicSource.area(
            Area.of(
                "Area",
                List.of(
                    new Place("", 41.5, east - 0.6),
                    new Place("", 41.7, east + 0.7),
                    new Place("", 42.4, east + 0.2))),
            LAW)
        .withRuptures(Scaling.WELLS_COPPERSMITH, 2)
        .withLayerKm(0, 20)
        .withMechanisms(new Mechanism(60, 45, 90, 0.7), new Mechanism(130, 90, 0, 0.3));
  }

  private static SeismicSource fault(double east) {
    return SeismicSource.fault(
        "Fault",
        List.of(
            new Place("", 42.2, east - 0.4),
            new Place("", 42.3, east),
            new Place("", 42.25, east + 0.5)),
        50,
        90,
        2,
        16,
        LAW);
  }

  private static SeismicSource point(double km) {
    return SeismicSource.point(
        SITE.offsetBy(new Position("Point", 0, 1000 * km)), Magnitudes.single(6, 0.01));
  }

  @Test
  void onePointGivesTheTruncatedLognormal() {
    var normal = new NormalDistribution();
    Curve curve =
        hazard(
                simple(Distance.HYPOCENTRAL, 0.6),
                SITE,
                USUAL.withLevels(Measure.PGA, 0.001, 0.05, 0.1, 0.3, 2),
                point(24))
            .curve();
    for (double level : curve.x()) {
      double z = Math.max(-3, Math.min(3, Math.log(level / (Math.E / 36)) / 0.6));
      double expected = -Math.expm1(-0.5 * normal.probability(z, 3) / normal.probability(-3, 3));
      assertThat(curve.at(level)).isCloseTo(expected, within(2e-3 * expected + 1e-15));
    }
  }

  @Test
  void aDiscWithoutScatterGivesTheShareOfItsArea() {
    var disc =
        Area.of(
            "Disc",
            IntStream.range(0, 360)
                .mapToObj(
                    i ->
                        SITE.offsetBy(
                            new Position(
                                "",
                                1e5 * Math.sin(Math.toRadians(i)),
                                1e5 * Math.cos(Math.toRadians(i)))))
                .toList());
    // The level is exceeded within 50 km.
    HazardResult result =
        hazard(
            simple(Distance.EPICENTRAL, 0.6),
            SITE,
            USUAL.withTruncation(0).withAreaStepKm(1).withLevels(Measure.PGA, Math.E / 60, 1),
            SeismicSource.area(disc, Magnitudes.single(6, 1)));
    assertThat(rates(result)[0]).isCloseTo(0.25, withinPercentage(0.3));
  }

  @Test
  void distancesToADippingPlaneAreThoseOfGeometry() {
    Place site = SITE.offsetBy(new Position("East", 30_000, 0));
    Magnitudes large = Magnitudes.single(8, 1);
    // Both planes run north through SITE's meridian, dip east by 45 degrees and end 10 km down.
    SeismicSource fault =
        SeismicSource.fault(
            "F",
            List.of(
                SITE.offsetBy(new Position("", 0, -20_000)),
                SITE.offsetBy(new Position("", 0, 20_000))),
            45,
            90,
            0,
            10,
            large);
    SeismicSource point =
        SeismicSource.point(SITE.offsetBy(new Position("P", 2000, 0)), large)
            .withDepthKm(2)
            .withLayerKm(0, 10)
            .withRuptures(Scaling.PEER, 1)
            .withMechanisms(new Mechanism(0, 45, 90, 1));
    for (SeismicSource source : List.of(fault, point)) {
      Map.of(Distance.JOYNER_BOORE, 20.0, Distance.RUPTURE, Math.hypot(20, 10))
          .forEach(
              (distance, km) ->
                  assertThat(
                          DeterministicHazard.of(
                                  SourceModel.of(List.of(source)),
                                  simple(distance, 0.5),
                                  site,
                                  Hazard.ROCK,
                                  1,
                                  USUAL)
                              .values()
                              .at("East"))
                      .isCloseTo(Math.exp(3.5) / (km + 10), withinPercentage(0.02)));
    }
  }

  @Test
  void theTablesEqualTheDirectSum() {
    for (GroundMotionModel model : List.of(BA08, GroundMotionModels.sadigh1997())) {
      var integral =
          new RateIntegral(
              new Forecast(List.of(area(74), fault(74)), model, USUAL.withFaultStepKm(3)),
              400,
              new Levels(List.of(Measure.PGA), m -> Grids.logSpaced(0.01, 1, 12)));
      assertThat(misfit(integral.at(List.of(SITE))[0], integral.directly(SITE), 100))
          .isLessThan(2e-3);
    }
  }

  @ParameterizedTest
  @CsvSource({"0.1, 5, 7.27", "0.37, 13, 7.27", "0.25, 80, 5.01", "2, 2, 8.33"})
  void ratesAreConserved(double bin, double stepKm, double largest) {
    HazardSettings settings =
        USUAL
            .withMagnitudeStep(bin)
            .withAreaStepKm(stepKm)
            .withFaultStepKm(Math.min(50, stepKm))
            .withLevels(Measure.PGA, 1e-9, 1);
    for (SeismicSource source : List.of(area(74), fault(74), point(5))) {
      assertThat(
              rates(hazard(BA08, SITE, settings, source.withMagnitudes(LAW.withMaximum(largest))))[
                  0])
          .isCloseTo(0.1 - Math.pow(10, 4 - largest), withinPercentage(1e-8));
    }
  }

  @Test
  void theDateLineChangesNothing() {
    HazardSettings settings = USUAL.withLevels(Measure.PGA, 0.01, 0.1, 0.5);
    assertThat(
            misfit(
                rates(hazard(BA08, new Place("", 42, -179.9), settings, area(180.1), fault(180.1))),
                rates(hazard(BA08, SITE, settings, area(74), fault(74))),
                100))
        .isLessThan(1e-6);
  }

  @Test
  void aMapIsItsSitesOnAnyNumberOfThreads() throws Exception {
    Grid grid = Grid.of(41.5, 42.5, 73.5, 74.5, 0.2);
    HazardResult map = serialised(hazard(BA08, grid, USUAL, area(74)));
    Place middle = grid.places().get(12);
    assertThat(map.map(0.1).at(middle))
        .isEqualTo(onThreads(1, () -> hazard(BA08, middle, USUAL, area(74))).level(0.1));
  }

  @Test
  void aTreeAveragesProbabilitiesAndShiftsTheLargestMagnitude() {
    SourceModel sources = SourceModel.of(List.of(point(20).withMagnitudes(LAW)));
    LogicTree tree =
        LogicTree.empty()
            .withSources(sources, 1)
            .withModel(BA08, 1)
            .withMaximumShift(-1, 0.2)
            .withMaximumShift(0, 0.6)
            .withMaximumShift(1, 0.2);
    HazardResult result =
        Hazard.compute(tree, SITE, Hazard.ROCK, USUAL.withLevels(Measure.PGA, 0.2, 0.4));
    double[] each =
        DoubleStream.of(6.27, 7.27, 8.27)
            .map(
                m ->
                    hazard(
                            BA08,
                            SITE,
                            USUAL.withLevels(Measure.PGA, 0.2, 0.4),
                            point(20).withMagnitudes(LAW.withMaximum(m)))
                        .curve()
                        .at(0.2))
            .toArray();
    assertThat(result.curve().at(0.2))
        .isCloseTo(0.2 * each[0] + 0.6 * each[1] + 0.2 * each[2], within(1e-9));
    assertThat(result.quantile(0.1).curve().at(0.2)).isCloseTo(each[0], within(1e-9));
    assertThat(result.quantile(0.9).curve().at(0.2))
        .isCloseTo((each[1] + each[2]) / 2, within(1e-9));
    refused(
        () -> Hazard.compute(tree.withModel(BA08, 0.5), SITE, Hazard.ROCK, USUAL), "add up to 1.5");
  }

  @Test
  void disaggregationSumsToTheTotal() {
    Disaggregation parts =
        hazard(BA08, SITE, USUAL.withFaultStepKm(3), area(74), fault(74)).disaggregate(0.1);
    assertThat(parts.table().doubleColumn("rate_per_year").sum())
        .isCloseTo(parts.rate(), withinPercentage(1e-8));
    assertThat(parts.share("Area") + parts.share("Fault")).isCloseTo(1, within(1e-10));
    // The level itself was interpolated on the curve.
    assertThat(parts.rate()).isCloseTo(-Math.log(0.9) / 50, withinPercentage(1));
  }

  @Test
  void theMeanEpsilonOfTheMedianIsThatOfAHalfNormal() {
    Disaggregation parts =
        hazard(
                simple(Distance.EPICENTRAL, 0.6),
                SITE,
                USUAL.withTruncation(Double.POSITIVE_INFINITY),
                point(24))
            .disaggregate(-Math.expm1(-0.25));
    assertThat(parts.meanEpsilon()).isCloseTo(Math.sqrt(2 / Math.PI), within(0.01));
    assertThat(parts.meanDistanceKm()).isCloseTo(24, within(1e-3));
    assertThat(parts.meanMagnitude()).isCloseTo(6, within(1e-12));
  }

  @Test
  void aProbabilityOutsideTheCurveIsNeverClamped() {
    HazardResult narrow =
        hazard(
            BA08,
            Sites.of(List.of(SITE, new Place("Far", 50, 74))),
            USUAL.withLevels(Measure.PGA, 0.001, 0.002),
            point(10));
    refused(() -> narrow.at("Town").level(0.1), "no level for 0.1", "withLevels");
    refused(() -> narrow.at("Far").level(0.1), "No source is in reach");
    refused(() -> narrow.at("Town").level(10), "Write 10 % as 0.1");
    assertThat(narrow.values(Measure.PGA, 0.1).values()).containsOnly(Double.NaN);
    assertThat(narrow.values(Measure.PGA, 0.1).warnings().toString())
        .contains("below the lowest", "above the highest");
    assertThat(narrow.plot().toImage(1).getWidth()).isPositive();
  }

  @Test
  void useOutsideAModelsRangeWarns() {
    assertThat(hazard(BA08, SITE, USUAL, point(10)).warnings()).isEmpty();
    assertThat(
            hazard(BA08, SITE, USUAL, point(10).withMagnitudes(Magnitudes.single(4, 1))).warnings())
        .hasSize(1);
  }
}
