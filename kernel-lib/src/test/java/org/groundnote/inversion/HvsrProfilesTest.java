package org.groundnote.inversion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.groundnote.testing.Checks.refused;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.groundnote.core.Curve;
import org.groundnote.core.Quantity;
import org.groundnote.core.internal.Curves;
import org.groundnote.core.internal.Grids;
import org.groundnote.core.internal.Statistics;
import org.groundnote.earth.Layer;
import org.groundnote.earth.LayeredModel;
import org.groundnote.earth.ThicknessLaw;
import org.groundnote.geo.Place;
import org.groundnote.geo.PointValues;
import org.groundnote.geo.Transect;
import org.groundnote.geo.internal.Maps;
import org.groundnote.hvsr.Resonances;
import org.groundnote.plot.CurveSet;
import org.groundnote.testing.Reference;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tech.tablesaw.api.Table;

class HvsrProfilesTest {
  /** A thousandth of a degree on the sphere of 6371 km. */
  private static final double STEP_M = 6371 * Math.PI / 180;

  /** Along the equator, across the date line. */
  private static final List<Place> PLACES =
      List.of(
          new Place("A", 0, 179.995),
          new Place("B", 0, -179.995),
          new Place("Rock", 0.0005, 180),
          new Place("Far", 0.02, 180));

  private static final Table SITES = Maps.columns("station", PLACES).toTable("Sites");
  private static final Transect LINE = Transect.between(SITES, "A", "B");

  private static Curve bump(String site, double f0, double height) {
    double[] f = Grids.logSpaced(0.25, 16, 121);
    return Curve.of(
            f,
            DoubleStream.of(f)
                .map(x -> 1 + height * Math.exp(-Math.pow(4 * Math.log(x / f0), 2)))
                .toArray())
        .withLabel(site);
  }

  private static final CurveSet BUMPS =
      CurveSet.of(
          "H/V",
          List.of(bump("B", 4, 4), bump("A", 1, 4), bump("Rock", 2, 0.2), bump("Far", 2, 4)));

  private static LayeredModel truth(String name) {
    return LayeredModel.read(Reference.file("dispersion/" + name + ".model.csv"));
  }

  /**
   * An independent contour integral. Ground that is stretched downwards has the same curve at lower
   * frequencies.
   */
  private static Curve independent(String name, String site, double stretch) {
    String file = "dispersion/" + name + ".diffuse_hv.csv";
    return Curve.of(
            MathArrays.scale(1 / stretch, Reference.column(file, "frequency_hz")),
            MathArrays.scale(Math.sqrt(0.5), Reference.column(file, "hv_contour")))
        .withLabel(site);
  }

  private static double peak(CrossSection section, int column) {
    double[] values = section.values()[column];
    return Curves.where(values, section.levels())[
        Statistics.indexOfMax(Curves.where(values, values))];
  }

  @Test
  void sectionsPlacePeaksByDistanceAndQuarterWavelength() {
    CrossSection byFrequency = HvsrSections.byFrequency(BUMPS, SITES, LINE);
    assertThat(byFrequency.sites()).containsExactly("A", "Rock", "B");
    assertThat(byFrequency.distancesM())
        .containsExactly(new double[] {0, 5 * STEP_M, 10 * STEP_M}, within(0.01));
    assertThat(byFrequency.warnings()).singleElement().asString().contains("Far (2224 m)");
    assertThat(peak(byFrequency, 2)).isCloseTo(4, withinPercentage(2));
    ThicknessLaw law = ThicknessLaw.fromVelocity(400, 0);
    CrossSection byDepth = HvsrSections.byDepth(BUMPS, SITES, LINE, law);
    assertThat(peak(byDepth, 0)).isCloseTo(100, within(0.75));
    assertThat(peak(byDepth, 2)).isCloseTo(25, within(0.75));
    assertThat(byDepth.values()[0][0]).isNaN();
    assertThat(byDepth.plot().toImage(0.3).getWidth()).isGreaterThan(100);
    PointValues depths = Resonances.of(BUMPS, SITES, 0, 0).depthsM(law);
    assertThat(depths.at("Far")).isCloseTo(50, within(1e-6));
    assertThat(depths.at("Rock")).isNaN();
    assertThat(LINE.withinM(3000).sites(SITES)).hasSize(4).startsWith("A").endsWith("B");
    assertThat(LINE.offsetM(new Place("Beyond", 0, -179.992))).isCloseTo(3 * STEP_M, within(0.01));
  }

  /** The curves are exact, so only their resampling and the search's tolerance are left. */
  @ParameterizedTest
  @ValueSource(strings = {"deep_basin", "gradient", "soft_over_rock"})
  void depthIsRecoveredFromIndependentCurves(String name) {
    LayeredModel truth = truth(name);
    var layers = new ArrayList<>(truth.layers());
    layers.set(layers.size() - 2, layers.get(layers.size() - 2).withThicknessM(5000));
    HvsrProfiles fit =
        HvsrInversion.forDepth(
            CurveSet.of("H/V", List.of(independent(name, "A", 1))), SITES, LayeredModel.of(layers));
    assertThat(fit.depthsM().at("A")).isCloseTo(truth.halfSpaceDepthM(), withinPercentage(1));
  }

  @Test
  void aSectionFollowsTheBedrockBetweenSites() {
    CurveSet curves =
        CurveSet.of(
            "H/V",
            List.of(
                independent("soft_over_rock", "A", 1),
                independent("soft_over_rock", "B", 2),
                bump("Rock", 2, 0.2)));
    HvsrProfiles fit = HvsrInversion.forDepth(curves, SITES, truth("soft_over_rock"));
    assertThat(fit.warnings()).singleElement().asString().contains("Rock (no clear peak)");
    assertThat(fit.depthsM().at("Rock")).isNaN();
    CrossSection section = fit.section(LINE);
    double[] middle = section.values()[section.distancesM().length / 2];
    assertThat(middle[0]).isCloseTo(200, within(1e-9));
    assertThat(StatUtils.max(Curves.where(middle, section.levels()))).isCloseTo(37.5, within(0.75));
    refused(() -> fit.profile("Rock"), "Rock");
  }

  @Test
  void velocityIsRecoveredAtAKnownDepthFromAWrongStart() {
    CurveSet curves =
        CurveSet.of(
            "H/V",
            List.of(independent("soft_over_rock", "A", 1), independent("soft_over_rock", "B", 1)));
    LayeredModel start =
        LayeredModel.of(
            List.of(new Layer(10, 660, 300, 1900), truth("soft_over_rock").halfSpace()));
    HvsrProfiles fit =
        HvsrInversion.forVelocity(
            curves,
            PointValues.of(Quantity.BEDROCK_DEPTH, PLACES.subList(0, 2), new double[] {25, 0.025}),
            start);
    assertThat(fit.meanVs().at("A")).isCloseTo(200, withinPercentage(5));
    assertThat(fit.depthsM().at("A")).isCloseTo(25, within(1e-9));
    assertThat(fit.warnings()).singleElement().asString().contains("B (its depth");
  }

  @Property(tries = 2, seed = "1")
  void theOrderOfSitesAndTheirLongitudeDoNotMatter(@ForAll long seed) {
    List<Curve> curves = List.of(bump("A", new Random(seed).nextDouble(1, 3), 4), bump("B", 4, 4));
    CurveSet plain = CurveSet.of("H/V", curves);
    CurveSet turned = CurveSet.of("H/V", List.of(curves.get(1), curves.get(0)));
    Table moved =
        Maps.columns("station", List.of(new Place("B", 0, 20.005), new Place("A", 0, 19.995)))
            .toTable("Sites");
    LayeredModel known =
        LayeredModel.of(List.of(new Layer(500, 500, 200, 1900), new Layer(0, 2000, 1000, 2500)));
    assertThat(HvsrInversion.forDepth(turned, moved, known).depthsM().at("A"))
        .isCloseTo(
            HvsrInversion.forDepth(plain, SITES, known).depthsM().at("A"), withinPercentage(0.1));
    ThicknessLaw law = ThicknessLaw.fromVelocity(200, 0);
    Transect line = Transect.between(moved, "A", "B");
    assertThat(peak(HvsrSections.byDepth(turned, moved, line, law), 0))
        .isCloseTo(peak(HvsrSections.byDepth(plain, SITES, LINE, law), 0), within(1e-6));
  }

  /** The damping of these fits is fixed, and we know no curve that takes it to the last step. */
  @Test
  void aSiteThatStillMovedAtTheLastStepIsNamed() {
    CurveSet curves = BUMPS.select("A", "B");
    LayeredModel model =
        LayeredModel.of(List.of(new Layer(25, 500, 200, 1900), new Layer(0, 2000, 1000, 2500)));
    HvsrProfiles fit =
        HvsrInversion.each(
            curves,
            HvsrInversion.resonances(curves, SITES),
            "Fit",
            curves.provenance(),
            List.of(),
            (place, f0) ->
                new HvsrProfiles.Site(
                    place, f0, Target.hvsr(curves.curve(place.name())), model, 0.1, f0 < 2));
    assertThat(fit.warnings()).singleElement().asString().endsWith("still moved at B.");
  }

  @Test
  void badInputIsRefused() {
    Layer rock = new Layer(0, 2000, 1000, 2500);
    LayeredModel known = LayeredModel.of(List.of(new Layer(25, 500, 200, 1900), rock));
    refused(() -> Transect.between(SITES, "A", "A"), "apart");
    refused(
        () -> HvsrSections.byFrequency(BUMPS.select("A", "Far"), SITES, LINE), "two sites", "Far");
    refused(() -> HvsrInversion.forDepth(BUMPS, SITES, LayeredModel.of(List.of(rock))), "sediment");
    refused(() -> HvsrInversion.forDepth(BUMPS.select("Rock"), SITES, known), "no clear peak");
    refused(
        () -> HvsrInversion.forVelocity(BUMPS, Resonances.of(BUMPS, SITES, 0, 0).values(), known),
        "depths in m");
  }
}
