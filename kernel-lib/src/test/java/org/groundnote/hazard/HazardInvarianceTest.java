package org.groundnote.hazard;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.groundnote.Groundnote.deterministicHazard;
import static org.groundnote.Groundnote.hazard;
import static org.groundnote.Groundnote.sources;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.groundnote.core.Quantity;
import org.groundnote.core.internal.Grids;
import org.groundnote.geo.Area;
import org.groundnote.geo.Place;
import org.groundnote.geo.PointValues;
import org.groundnote.geo.Sites;
import org.groundnote.geo.internal.Longitudes;
import org.groundnote.testing.Shuffled;

/** What must not matter to a hazard. */
class HazardInvarianceTest {
  private static final HazardSettings USUAL = HazardSettings.defaults().withFaultStepKm(2);
  private static final List<GroundMotionModel> MODELS =
      List.of(
          GroundMotionModels.boore2014(),
          GroundMotionModels.akkar2014(Distance.HYPOCENTRAL),
          GroundMotionModels.sadigh1997());

  /** A seeded region about a meridian, with a source of each kind. */
  private record Region(long seed, double east) {
    Place at(double latitude, double offset) {
      return new Place("At " + latitude, latitude, Longitudes.near(east + offset, 0));
    }

    GroundMotionModel model() {
      return MODELS.get(Math.floorMod(seed, MODELS.size()));
    }

    Place site() {
      var dice = new Random(seed);
      return at(dice.nextDouble(41.7, 42.3), dice.nextDouble(-0.4, 0.4));
    }

    SeismicSource strip(double from, double to) {
      return SeismicSource.area(
          Area.of("Area", List.of(at(41.6, from), at(41.6, to), at(42.4, to), at(42.4, from))),
          Magnitudes.gutenbergRichter(3.7 + Math.log10(to - from), 1, 5, 6.8));
    }

    List<SeismicSource> all() {
      var dice = new Random(seed + 1);
      return List.of(
          strip(-0.5, 0.5),
          SeismicSource.fault(
                  "Fault",
                  List.of(at(42.2, -0.3), at(42.3, 0.3)),
                  dice.nextDouble(30, 90),
                  90,
                  2,
                  16,
                  Magnitudes.gutenbergRichter(3.5, 1, 6, 7))
              .withTraceAtTopEdge(),
          SeismicSource.point(
              at(41.9, 0.2), Magnitudes.gutenbergRichter(dice.nextDouble(2, 4), 1, 5, 6.5)));
    }

    HazardResult hazardOf(List<SeismicSource> some, HazardSettings settings) {
      return hazard(SourceModel.of(some), model(), site(), settings);
    }
  }

  @Property(tries = 6, seed = "1")
  void orderAndLongitudeChangeNothing(@ForAll long seed, @ForAll boolean dateLine) {
    var here = new Region(seed, 74);
    var there = new Region(seed, dateLine ? 180 : -0.1);
    SourceModel shuffled = SourceModel.of(Shuffled.of(there.all(), seed));
    Sites sites =
        Sites.of(Shuffled.of(List.of(there.site(), there.at(42, 0.1), there.at(42.1, -0.1)), seed));
    HazardResult first = here.hazardOf(here.all(), USUAL);
    HazardResult second = hazard(shuffled, here.model(), sites, USUAL).at(there.site());
    assertThat(second.level(0.1)).isCloseTo(first.level(0.1), withinPercentage(1e-4));
    assertThat(second.disaggregate(0.1).meanThresholdEpsilon())
        .isCloseTo(first.disaggregate(0.1).meanThresholdEpsilon(), within(1e-6));
    assertThat(deterministicHazard(shuffled, here.model(), there.site()).values().values())
        .containsExactly(
            deterministicHazard(SourceModel.of(here.all()), here.model(), here.site())
                .values()
                .values(),
            within(1e-6));
  }

  @Property(tries = 6, seed = "2")
  void aSourceMayBeSplitInPlaceOrInMagnitude(@ForAll long seed) {
    var region = new Region(seed, 74);
    double cut = new Random(seed).nextDouble(-0.4, 0.4);
    SeismicSource west = region.strip(-0.5, cut);
    Magnitudes law = west.magnitudes();
    List<SeismicSource> parts =
        List.of(
            region.strip(cut, 0.5),
            west.withMagnitudes(law.withMaximum(5.93)),
            west.withMagnitudes(Magnitudes.gutenbergRichter(law.a(), 1, 5.93, 6.8)));
    assertThat(region.hazardOf(parts, USUAL).level(0.02))
        .isCloseTo(
            region.hazardOf(List.of(region.strip(-0.5, 0.5)), USUAL).level(0.02),
            withinPercentage(0.5));
  }

  @Property(tries = 6, seed = "3")
  void branchesMayBeSplitAndReordered(@ForAll long seed) {
    var region = new Region(seed, 74);
    SeismicSource point =
        region.all().get(2).withMagnitudes(Magnitudes.gutenbergRichter(4, 1, 5, 7));
    double part = new Random(seed).nextDouble(0.05, 0.45);
    LogicTree whole =
        LogicTree.empty()
            .withSources(sources(point), 1)
            .withModel(MODELS.get(0), 0.5)
            .withModel(MODELS.get(1), 0.3)
            .withModel(MODELS.get(2), 0.2);
    LogicTree split =
        LogicTree.empty()
            .withSources(sources(point), 0.6)
            .withSources(sources(point), 0.4)
            .withModel(MODELS.get(2), 0.2)
            .withModel(GroundMotionModels.boore2014(), part)
            .withModel(MODELS.get(1), 0.3)
            .withModel(MODELS.get(0), 0.5 - part);
    HazardResult first = hazard(whole, region.site());
    HazardResult second = hazard(split, region.site());
    assertThat(second.level(0.1)).isCloseTo(first.level(0.1), withinPercentage(1e-6));
    for (double share : new double[] {0.16, 0.6, 0.84}) {
      assertThat(second.quantile(share).level(0.1))
          .isCloseTo(first.quantile(share).level(0.1), withinPercentage(1e-6));
    }
    // A mean of probabilities depends on the years, but the mean rate does not.
    assertThat(hazard(split, region.site(), USUAL.withExposureYears(1)).rateCurve(Measure.PGA).y())
        .containsExactly(first.rateCurve(Measure.PGA).y(), within(1e-12));
  }

  @Property(tries = 20, seed = "4")
  void levelsChangeNoAnswer(@ForAll long seed) {
    var region = new Region(seed, 74);
    var dice = new Random(seed);
    List<SeismicSource> some = region.all().subList(1 + dice.nextInt(2), 3);
    HazardSettings settings = USUAL.withTruncation(dice.nextInt(1, 4));
    HazardResult coarse =
        region.hazardOf(
            some, settings.withLevels(Measure.PGA, Grids.logSpaced(1e-3, 20, dice.nextInt(2, 60))));
    HazardResult fine =
        region.hazardOf(some, settings.withLevels(Measure.PGA, Grids.logSpaced(1e-3, 20, 1000)));
    for (double probability : new double[] {0.04, 0.01, 1e-3, 1e-4}) {
      assertThat(coarse.level(probability)).isCloseTo(fine.level(probability), withinPercentage(1));
    }
  }

  @Property(tries = 9, seed = "5")
  void stepsChangeLittleOrAreWarnedOf(@ForAll long seed) {
    var region = new Region(seed, 74);
    double fine = region.hazardOf(region.all(), USUAL).level(0.02);
    HazardResult coarsest =
        region.hazardOf(
            region.all(), USUAL.withMagnitudeStep(0.25).withAreaStepKm(20).withFaultStepKm(5));
    assertThat(coarsest.warnings()).noneMatch(line -> line.contains("coarse"));
    assertThat(coarsest.level(0.02)).isCloseTo(fine, withinPercentage(3));
    assertThat(
            region
                .hazardOf(
                    region.all(), USUAL.withMagnitudeStep(1).withAreaStepKm(99).withFaultStepKm(30))
                .warnings())
        .filteredOn(line -> line.contains("coarse"))
        .hasSize(3);
  }

  @Property(tries = 4, seed = "6")
  void aSiteModelTakesAnyUnitAndNoCode(@ForAll long seed) {
    var region = new Region(seed, 74);
    List<Place> places = List.of(region.site(), region.at(42, 0));
    double vs30 = new Random(seed).nextDouble(200, 900);
    SourceModel point = sources(region.all().get(1));
    HazardResult result =
        hazard(
            point,
            MODELS.get(0),
            Sites.of(places),
            SiteModel.vs30(
                PointValues.of(
                    new Quantity("Vs30", "km/s", false),
                    places,
                    new double[] {vs30 / 1000, -999})));
    assertThat(result.at(region.site()).level(0.1))
        .isCloseTo(
            hazard(point, MODELS.get(0), region.site(), SiteModel.uniform(vs30)).level(0.1),
            withinPercentage(1e-6));
    assertThat(result.values(Measure.PGA, 0.1).values()[1]).isNaN();
    assertThat(result.warnings()).anyMatch(line -> line.contains("-999"));
  }
}
