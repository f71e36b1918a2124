package org.groundnote.pitfalls;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.groundnote.Groundnote.hazard;
import static org.groundnote.Groundnote.readSources;
import static org.groundnote.Groundnote.recurrence;
import static org.groundnote.Groundnote.sources;
import static org.groundnote.pitfalls.Inputs.warningsOf;
import static org.groundnote.testing.Checks.misfit;
import static org.groundnote.testing.Checks.refused;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.groundnote.catalog.Catalog;
import org.groundnote.catalog.CatalogEvent;
import org.groundnote.catalog.Completeness;
import org.groundnote.catalog.Recurrence;
import org.groundnote.catalog.RecurrenceSettings;
import org.groundnote.geo.Area;
import org.groundnote.geo.Place;
import org.groundnote.hazard.GroundMotionModel;
import org.groundnote.hazard.GroundMotionModels;
import org.groundnote.hazard.HazardResult;
import org.groundnote.hazard.HazardSettings;
import org.groundnote.hazard.Magnitudes;
import org.groundnote.hazard.Measure;
import org.groundnote.hazard.Prediction;
import org.groundnote.hazard.Scenario;
import org.groundnote.hazard.SeismicSource;
import org.groundnote.hazard.SourceModel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Polygons, bins and levels that are awkward for hazard. */
class RatesTest {
  private static final GroundMotionModel MODEL = GroundMotionModels.booreAtkinson2008();
  private static final Magnitudes LAW = Magnitudes.gutenbergRichter(3, 1, 5, 7);
  private static final double TOTAL = 1e-2 - 1e-4;
  private static final Place SITE = new Place("Town", 42, 74);

  /** Every earthquake exceeds the first level, so its rate is the total. */
  private static double[] rates(SourceModel sources, Place site, HazardSettings settings) {
    return hazard(sources, MODEL, site, settings.withLevels(Measure.PGA, 1e-9, 0.01, 0.1))
        .rateCurve(Measure.PGA)
        .y();
  }

  private static SourceModel area(List<Place> corners) {
    return sources(SeismicSource.area(Area.of("Zone", corners), LAW));
  }

  private static List<Place> triangle(double degrees) {
    return List.of(
        new Place("", 42.11, 74.13),
        new Place("", 42.11, 74.13 + degrees),
        new Place("", 42.11 + degrees, 74.13));
  }

  @Test
  void aClockwisePolygonIsTheSameSource() {
    var clockwise = new ArrayList<>(triangle(0.7));
    Collections.reverse(clockwise);
    for (HazardSettings settings : List.of(HazardSettings.defaults(), HazardSettings.openQuake())) {
      assertThat(rates(area(clockwise), SITE, settings))
          .containsExactly(rates(area(triangle(0.7)), SITE, settings), within(1e-12));
    }
  }

  @Test
  void aPolygonSmallerThanTheStepIsAPointWithItsWholeRate() {
    double[] point =
        rates(
            sources(SeismicSource.point(triangle(0).get(0), LAW)), SITE, HazardSettings.defaults());
    for (HazardSettings settings : List.of(HazardSettings.defaults(), HazardSettings.openQuake())) {
      double[] found = rates(area(triangle(0.001)), SITE, settings.withAreaStepKm(20));
      assertThat(found[0]).isCloseTo(TOTAL, within(1e-12));
      // The polygon reaches 0.1 km from the point, which lies 16 km away.
      assertThat(misfit(found, point, 100)).isLessThan(0.02);
    }
  }

  @Test
  void aBowTieIsNamedAndTheOtherSourceKeepsItsRate(@TempDir Path folder) throws IOException {
    String feature =
        """
        {"type": "Feature", "properties": {"name": "%s", "a": 3, "b": 1, "mmin": 5, "mmax": 7, "depth": 9},
         "geometry": {"type": "Polygon", "coordinates": [[[74, 42], %s, [74, 42.5], [74, 42]]]}}
        """;
    SourceModel both =
        readSources(
            Files.writeString(
                folder.resolve("zones.geojson"),
                feature.formatted("Bow", "[74.5, 42.5], [74.5, 42]")
                    + feature.formatted("Box", "[74.5, 42], [74.5, 42.5]")));
    assertThat(warningsOf(hazard(both, MODEL, SITE))).contains("Bow").doesNotContain("Box");
    assertThat(rates(both, SITE, HazardSettings.defaults())[0]).isCloseTo(2 * TOTAL, within(1e-12));
  }

  @Test
  void aSourceAcrossTheDateLineIsThreeDegreesAway() {
    BiFunction<Double, Double, double[]> between =
        (site, source) ->
            rates(
                sources(SeismicSource.point(new Place("Source", -60, source), LAW)),
                new Place("Town", -60, site),
                HazardSettings.defaults());
    assertThat(between.apply(178.0, -179.0))
        .containsExactly(between.apply(10.0, 13.0), within(1e-12))
        .satisfies(found -> assertThat(found[1]).isPositive());
  }

  @Test
  void aSteepCurveOnFiveLevelsGivesTheTrueLevelAndIsNeverClamped() {
    HazardResult result =
        hazard(
            sources(SeismicSource.point(new Place("Source", 42.2, 74), Magnitudes.single(6, 0.05))),
            MODEL,
            SITE,
            HazardSettings.defaults().withLevels(Measure.PGA, 0.02, 0.04, 0.08, 0.16, 0.32));
    double[] rates = result.rateCurve(Measure.PGA).y();
    assertThat(rates[3] / rates[4]).isGreaterThan(10);
    // The quantile of the normal cut at 3 sigma. A line between the two levels is 5 % too low.
    double rate = Math.sqrt(rates[3] * rates[4]);
    var normal = new NormalDistribution();
    double cut = normal.cumulativeProbability(-3);
    double epsilon = -normal.inverseCumulativeProbability(cut + rate / 0.05 * (1 - 2 * cut));
    Prediction motion =
        MODEL.predict(Measure.PGA, Scenario.of(6, SITE.distanceKm(new Place("", 42.2, 74))));
    assertThat(result.level(-Math.expm1(-50 * rate)))
        .isCloseTo(motion.median() * Math.exp(epsilon * motion.sigma()), withinPercentage(1));
    refused(() -> result.level(rates[4]), "no level", "withLevels");
    refused(() -> result.level(0.999), "no level", "withLevels");
  }

  // By hand. For 12, 1 and 0 events the mean index is 1/13, so 25q² + 12q - 1 = 0; see below.
  @Test
  void weichertCountsEmptyTopBinsUpToTheMaximum() {
    Catalog catalog =
        Catalog.of(
            IntStream.range(0, 13)
                .mapToObj(i -> CatalogEvent.of(SITE, 2000 + i / 2.0, 10, i < 12 ? 4 : 5))
                .toList());
    var complete = Completeness.of(new double[] {4}, new int[] {2000}, 2009);
    var wide = RecurrenceSettings.defaults().withBinWidth(1);
    assertThat(recurrence(catalog, complete, wide).b()).isCloseTo(Math.log10(12), within(1e-9));
    for (double maximum : new double[] {6.4, 7}) {
      Recurrence law = recurrence(catalog, complete, wide.withMaximumMagnitude(maximum));
      assertThat(law.b()).isCloseTo(-Math.log10((Math.sqrt(244) - 12) / 50), within(1e-9));
      assertThat(law.rateAbove(4)).isCloseTo(1.3, within(1e-9));
      assertThat(law.plot().toImage(0.5).getWidth()).isPositive();
    }
  }

  // By hand. Bins of equal years that hold 12, 0 and 1 events have a mean index of 2/13. With
  // q = 10^-b, Weichert's equation is (q + 2q²) / (1 + q + q²) = 2/13, or 24q² + 11q - 2 = 0.
  @Test
  void weichertCountsAnEmptyBinUnderTheLargestEvent() {
    Catalog catalog =
        Catalog.of(
            IntStream.range(0, 13)
                .mapToObj(i -> CatalogEvent.of(SITE, 2000 + i / 2.0, 10, i < 12 ? 4 : 6))
                .toList());
    Recurrence law =
        recurrence(
            catalog,
            Completeness.of(new double[] {4}, new int[] {2000}, 2009),
            RecurrenceSettings.defaults().withBinWidth(1));
    assertThat(law.b()).isCloseTo(-Math.log10((Math.sqrt(313) - 11) / 48), within(1e-9));
    assertThat(law.rateAbove(4)).isCloseTo(1.3, within(1e-9));
  }
}
