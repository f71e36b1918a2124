package org.groundnote.inversion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.groundnote.testing.Checks.refused;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.apache.commons.math3.util.MathArrays;
import org.groundnote.core.Curve;
import org.groundnote.core.internal.Grids;
import org.groundnote.core.internal.Statistics;
import org.groundnote.earth.Dispersion;
import org.groundnote.earth.Layer;
import org.groundnote.earth.LayeredModel;
import org.groundnote.testing.Checks;
import org.groundnote.testing.Reference;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Curves from an independent solver. */
class InversionTest {
  private static LayeredModel truth(String name) {
    return LayeredModel.read(Reference.file("dispersion/" + name + ".model.csv"));
  }

  static Curve curve(String name, String wave, int mode, double noise) {
    var rows =
        Reference.rows("dispersion/" + name + ".curves.csv").stream()
            .filter(row -> row.get("wave").equals(wave) && Reference.number(row, "mode") == mode)
            .toList();
    var random = new Random(0);
    return Curve.of(
        rows.stream().mapToDouble(row -> Reference.number(row, "frequency_hz")).toArray(),
        rows.stream()
            .mapToDouble(
                row -> Reference.number(row, "phase_m_s") * (1 + noise * random.nextGaussian()))
            .toArray());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "deep_basin",
        "gradient",
        "high_poisson",
        "low_velocity_layer",
        "soft_over_rock",
        "stiff_crust",
        "two_channels",
        "very_strong_contrast",
        "weak_contrast"
      })
  void vs30IsRecoveredWithBoundsFromTheData(String name) {
    Curve data = curve(name, "rayleigh", 0, 0.03);
    InversionResult result =
        Inversion.compute(List.of(Target.of(data)), InversionSettings.defaults());
    assertThat(result.vs30().best()).isCloseTo(truth(name).vs30(), withinPercentage(5));
    double[] forward = Dispersion.rayleigh(result.best(), data.x(), 1).phaseVelocity(0).y();
    assertThat(
            Statistics.rms(Statistics.tabulate(forward.length, k -> forward[k] / data.y()[k] - 1)))
        .isCloseTo(result.misfit(), within(1e-12));
  }

  private static final InversionSettings ONE_LAYER =
      InversionSettings.defaults()
          .withBounds(LayerBounds.layer(2, 100, 50, 900), LayerBounds.halfSpace(300, 3000))
          .withReversals(false)
          .withSearch(2, 20, 12);

  @Test
  void loveAndHigherModesFixTheLayerOnAnyNumberOfThreads() throws Exception {
    List<Target> targets =
        List.of(
            Target.love(curve("soft_over_rock", "love", 0, 0), 0),
            Target.rayleigh(curve("soft_over_rock", "rayleigh", 1, 0), 1));
    InversionResult result = Checks.serialised(Inversion.compute(targets, ONE_LAYER));
    assertThat(result.bedrockDepthM(800).best()).isCloseTo(25, withinPercentage(1));
    assertThat(result.best().halfSpace().vsMPerS()).isCloseTo(1000, withinPercentage(2));
    assertThat(Checks.onThreads(1, () -> Inversion.compute(targets, ONE_LAYER)).best().layers())
        .isEqualTo(result.best().layers());
  }

  @Test
  void hvAloneWarnsAndAKnownDepthSettlesIt() {
    String file = "dispersion/soft_over_rock.diffuse_hv.csv";
    Target hv =
        Target.hvsr(
            Curve.of(
                    Reference.column(file, "frequency_hz"),
                    MathArrays.scale(Math.sqrt(0.5), Reference.column(file, "hv_contour")))
                .between(0.8, 8));
    InversionResult result = Inversion.compute(List.of(hv), ONE_LAYER.withBedrockDepthM(25));
    assertThat(result.misfitOf(truth("soft_over_rock"))).isLessThan(0.03);
    assertThat(result.best().halfSpaceDepthM()).isCloseTo(25, within(1e-6));
    assertThat(result.best().layers().get(0).vsMPerS()).isCloseTo(200, withinPercentage(5));
    assertThat(String.join(" ", result.warnings())).contains("thickness over velocity");
  }

  @Test
  void theResolutionMatrixPredictsTheAnswerToASmallChange() {
    LayeredModel start = truth("weak_contrast");
    var layers = new ArrayList<>(start.layers());
    Layer second = layers.get(1);
    layers.set(
        1,
        new Layer(
            second.thicknessM(),
            1.01 * second.vpMPerS(),
            1.01 * second.vsMPerS(),
            second.densityKgPerM3()));
    LinearInversion result =
        LinearInversion.of(
            List.of(
                Target.of(
                    Dispersion.rayleigh(LayeredModel.of(layers), Grids.logSpaced(3, 30, 20), 1)
                        .phaseVelocity(0))),
            LinearSettings.defaults().withStart(start).withSmoothing(0.2));
    for (int i = 0; i < 3; i++) {
      assertThat(
              Math.log(result.model().layers().get(i).vsMPerS() / start.layers().get(i).vsMPerS())
                  / Math.log(1.01))
          .isCloseTo(result.resolution()[i][1], within(0.02));
    }
    assertThat(
            LinearInversion.of(
                    List.of(Target.of(curve("gradient", "rayleigh", 0, 0.03))),
                    LinearSettings.defaults())
                .model()
                .vs30())
        .isCloseTo(truth("gradient").vs30(), withinPercentage(5));
  }

  @Test
  void badInputIsRefused() {
    refused(() -> Target.of(Curve.of(new double[] {1, 2, 3}, new double[] {0.5, 0.3, 0.2})), "m/s");
    refused(
        () -> InversionSettings.defaults().withBounds(LayerBounds.layer(1, 5, 100, 200)),
        "halfSpace");
    refused(
        () ->
            Inversion.compute(
                List.of(Target.of(Curve.of(new double[] {1, 2, 3}, new double[] {500, 300, 200}))),
                ONE_LAYER.withBedrockDepthM(500)),
        "bedrock",
        "100");
  }
}
