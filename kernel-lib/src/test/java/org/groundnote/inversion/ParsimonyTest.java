package org.groundnote.inversion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.groundnote.core.Curve;
import org.groundnote.core.internal.Grids;
import org.groundnote.core.internal.Statistics;
import org.groundnote.earth.Layer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** No more unknowns than data, and no answer that the bounds gave in silence. */
class ParsimonyTest {
  static final Curve SIX =
      Curve.of(new double[] {3, 4, 5, 7, 10, 20}, new double[] {410, 300, 255, 236, 211, 199});
  static final InversionSettings QUICK = InversionSettings.defaults().withSearch(2, 20, 12);

  static InversionResult invert(Curve curve, InversionSettings settings) {
    return Inversion.compute(List.of(Target.of(curve)), settings);
  }

  @Test
  void sixPointsGiveTheSimpleModelAndNoErrorBar() {
    InversionResult result = invert(SIX, InversionSettings.defaults());
    assertThat(result.best().layers().stream().mapToDouble(Layer::vsMPerS).toArray())
        .containsExactly(new double[] {212, 279, 510}, within(10.0));
    assertThat(result.warnings()).isEmpty();
    assertThat(result.toString()).contains("2 layers", "no error bar").doesNotContain("(");
    assertThat(result.vs30().toString()).contains("no error bar");
  }

  @Test
  void askingForMoreUnknownsThanPointsIsWarnedOfAndItsRangeDoesNotCollapse() {
    InversionResult result = invert(SIX, QUICK.withLayers(4));
    assertThat(result.warnings()).anyMatch(w -> w.contains("9 free") && w.contains("6 points"));
    assertThat(result.vs30().high() - result.vs30().low()).isGreaterThan(1);
  }

  // The independent curve of one layer, 25 m of 200 m/s over 1000 m/s. Vs30 may be off by twice the
  // noise.
  @ParameterizedTest
  @CsvSource({"6, 0, 1", "6, 0.03, 6", "12, 0, 1", "12, 0.03, 6"})
  void oneLayerIsFoundAsOneLayer(int points, double noise, double percent) {
    Curve all = InversionTest.curve("soft_over_rock", "rayleigh", 0, noise);
    int step = (all.size() - 1) / (points - 1);
    InversionResult result =
        invert(
            Curve.of(
                Statistics.tabulate(points, i -> all.x()[i * step]),
                Statistics.tabulate(points, i -> all.y()[i * step])),
            InversionSettings.defaults());
    assertThat(result.best().layers()).hasSize(2);
    assertThat(result.vs30().best())
        .isCloseTo(30 / (25 / 200.0 + 5 / 1000.0), withinPercentage(percent));
  }

  @Test
  void aSolutionOnItsBoundIsWarnedOfButAFixedValueIsNot() {
    LayerBounds fixed = LayerBounds.layer(10, 10, 100, 400);
    assertThat(
            invert(
                    SIX,
                    QUICK.withBounds(
                        fixed, LayerBounds.layer(5, 60, 100, 400), LayerBounds.halfSpace(300, 450)))
                .warnings())
        .singleElement()
        .asString()
        .contains("Vs of the half-space (at most 450 m/s)")
        .doesNotContain("layer 1");
    assertThat(
            invert(
                    SIX,
                    QUICK.withBounds(
                        fixed,
                        LayerBounds.layer(35, 60, 100, 400),
                        LayerBounds.halfSpace(300, 3000)))
                .warnings())
        .anyMatch(w -> w.contains("thickness of layer 2 (at least 35 m)"));
  }

  @Test
  void settingsThatOverruleEachOtherAreWarnedOf() {
    LayerBounds[] one = {LayerBounds.layer(2, 100, 50, 900), LayerBounds.halfSpace(300, 3000)};
    assertThat(invert(SIX, QUICK.withLayers(2).withBounds(one)).warnings())
        .anyMatch(w -> w.contains("withLayers(2) was not used"));
    assertThat(invert(SIX, QUICK.withBounds(one).withLayers(2)).warnings())
        .anyMatch(w -> w.contains("bounds were not used"));
  }

  @Test
  void aLinearInversionWarnsOfTooLittleSmoothingAndOfItsLastStep() {
    List<Target> six = List.of(Target.of(SIX));
    assertThat(LinearInversion.of(six, LinearSettings.defaults()).warnings()).isEmpty();
    LinearSettings loose = LinearSettings.defaults().withSmoothing(0).withDamping(1e-6);
    LinearInversion rough = LinearInversion.of(six, loose);
    assertThat(rough.warnings()).anyMatch(w -> w.contains("as many free values"));
    // Without damping, the steps chase the noise of some of these curves to their last.
    assertThat(
            IntStream.range(0, 12)
                .mapToObj(ParsimonyTest::noisy)
                .map(
                    curve ->
                        LinearInversion.of(List.of(Target.of(curve)), loose).warnings().toString())
                .anyMatch(warnings -> warnings.contains("40 steps")))
        .isTrue();
  }

  static Curve noisy(int seed) {
    var dice = new Random(seed);
    double[] f = Grids.logSpaced(3, 20, 10);
    return Curve.of(
        f, Statistics.tabulate(f.length, i -> SIX.at(f[i]) * (1 + 0.03 * dice.nextGaussian())));
  }
}
