package org.groundnote.hazard;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.groundnote.Groundnote.deterministicHazard;
import static org.groundnote.Groundnote.hazard;
import static org.groundnote.Groundnote.readSources;
import static org.groundnote.Groundnote.sources;
import static org.groundnote.testing.Checks.refused;

import java.nio.file.Path;
import java.util.List;
import org.groundnote.geo.Place;
import org.groundnote.geo.Position;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Names mean what the field means by them. */
class ConventionsTest {
  private static final Place TOWN = new Place("T", 42.85, 74.6);
  private static final GroundMotionModel BOORE = GroundMotionModels.boore2014();

  private static Place at(double eastKm, double northKm) {
    return TOWN.offsetBy(new Position("S", 1000 * eastKm, 1000 * northKm));
  }

  private static SourceModel earthquake(double rate) {
    return sources(SeismicSource.point(at(20, 0), Magnitudes.single(6.5, rate)));
  }

  @Test
  void aTreesRateCurveIsTheMeanRate() {
    LogicTree tree =
        LogicTree.empty()
            .withSources(earthquake(0.521), 0.5)
            .withSources(earthquake(0.052), 0.5)
            .withModel(BOORE, 1);
    for (HazardSettings settings : List.of(HazardSettings.defaults(), HazardSettings.openQuake())) {
      HazardResult result = hazard(tree, TOWN, settings);
      assertThat(result.rateCurve(Measure.PGA).y()[0]).isCloseTo(0.2865, within(1e-12));
      assertThat(result.table().doubleColumn("rate_per_year").get(0))
          .isCloseTo(0.2865, within(1e-12));
    }
    HazardResult mean = hazard(tree, TOWN);
    HazardResult alone = hazard(earthquake(0.2865), BOORE, TOWN);
    assertThat(mean.rateCurve(Measure.PGA).y())
        .containsExactly(alone.rateCurve(Measure.PGA).y(), within(1e-12));
    // Its probabilities are the mean of the branches', and its levels are read from those.
    assertThat(mean.curve().y()[0])
        .isCloseTo(1 - (Math.exp(-50 * 0.521) + Math.exp(-50 * 0.052)) / 2, within(1e-12));
    assertThat(mean.level(0.1)).isLessThan(alone.level(0.1));
  }

  /** The cut normal passes 0.997 with the probability 0.1584; the level is read within 0.2 %. */
  @Test
  void bothEpsilonsAreOfferedAndNamed() {
    Disaggregation parts = hazard(earthquake(0.0133), BOORE, TOWN).disaggregate(0.1);
    assertThat(parts.meanThresholdEpsilon()).isCloseTo(0.995, within(0.003));
    assertThat(parts.meanEpsilon()).isCloseTo(1.506, within(0.003));
    assertThat(parts.toString()).contains("1.0 at the threshold", "1.5 for the exceeding motions");
    assertThat(parts.table().doubleColumn("mean_threshold_epsilon").mean())
        .isCloseTo(0.995, within(0.003));
  }

  /** OpenQuake's WC1994 takes both limits as strike-slip. */
  @ParameterizedTest
  @CsvSource({"135, 95.5", "-135, 95.5", "45, 95.5", "-45, 95.5", "134.9, 77.6", "-45.1, 112.2"})
  void wellsAndCoppersmithAtTheLimitsOfRake(double rake, double km2) {
    assertThat(Scaling.WELLS_COPPERSMITH.areaKm2(6, rake)).isCloseTo(km2, within(0.05));
  }

  @Test
  void aTraceLiesAtTheSurfaceOrAboveTheTopEdge(@TempDir Path folder) {
    // It dips east by 45° from 5 km down, and the town lies 10 km west of its trace.
    SeismicSource surface =
        SeismicSource.fault(
            "F", List.of(at(10, -20), at(10, 20)), 45, 90, 5, 15, Magnitudes.single(8, 0.01));
    SeismicSource edge = surface.withTraceAtTopEdge().withMagnitudes(Magnitudes.single(7.9, 0.01));
    assertThat(surface.traceDepthKm()).isZero();
    assertThat(edge.withLayerKm(3, 15).traceDepthKm()).isEqualTo(3);
    assertThat(surface.toString()).contains("trace at the surface");
    assertThat(edge.toString()).contains("above its top edge");
    Path file = folder.resolve("blind.xml");
    sources(edge).save(file);
    GroundMotionModel toRupture = GroundMotionModels.sadigh1997();
    assertThat(distanceKm(sources(surface), BOORE)).isCloseTo(15, within(0.01));
    assertThat(distanceKm(sources(surface), toRupture)).isCloseTo(Math.hypot(15, 5), within(0.01));
    for (SourceModel blind : List.of(sources(edge), readSources(file.toString()))) {
      assertThat(distanceKm(blind, BOORE)).isCloseTo(10, within(0.01));
      assertThat(distanceKm(blind, toRupture)).isCloseTo(Math.hypot(10, 5), within(0.01));
    }
    refused(SmallModel.POINT::withTraceAtTopEdge, "Only a fault");
  }

  private static double distanceKm(SourceModel model, GroundMotionModel motion) {
    return deterministicHazard(model, motion, TOWN).table().doubleColumn("distance_km").get(0);
  }
}
