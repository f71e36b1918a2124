package org.groundnote.earth;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.groundnote.Groundnote.halfSpace;
import static org.groundnote.Groundnote.layer;
import static org.groundnote.Groundnote.logSpaced;
import static org.groundnote.Groundnote.love;
import static org.groundnote.Groundnote.model;
import static org.groundnote.Groundnote.rayleigh;
import static org.groundnote.testing.Checks.refused;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.groundnote.Groundnote;
import org.groundnote.core.Curve;
import org.groundnote.core.Result;
import org.groundnote.core.internal.Parallel;
import org.groundnote.earth.internal.Medium;
import org.groundnote.earth.internal.ModeFinder;
import org.groundnote.earth.internal.ModeShape;
import org.groundnote.plot.Plottable;
import org.groundnote.testing.Checks;
import org.junit.jupiter.api.Test;

class DispersionTest {
  private static final LayeredModel SOFT =
      model(layer(25, 500, 200, 1900), halfSpace(2000, 1000, 2500));
  private static final LayeredModel CHANNELS =
      model(
          layer(6, 450, 180, 1700),
          layer(14, 1200, 540, 2100),
          layer(9, 1450, 200, 1850),
          halfSpace(2300, 1000, 2300));
  private static final LayeredModel POISSON_SOLID =
      model(halfSpace(Math.sqrt(3) * 1000, 1000, 2000));

  private static double logUniform(Random random, double low, double high) {
    return low * Math.pow(high / low, random.nextDouble());
  }

  /** Reversals, stiff crusts, strong contrasts and Poisson ratios from below 0 to 0.499. */
  static LayeredModel randomModel(Random random, int layers) {
    var list = new ArrayList<Layer>();
    for (int i = 0; i <= layers; i++) {
      double vs = i < layers ? logUniform(random, 60, 1200) : logUniform(random, 400, 3500);
      list.add(
          new Layer(
              i < layers ? logUniform(random, 1, 60) : 0,
              Math.min(8000, vs * logUniform(random, 1.3, random.nextBoolean() ? 2.5 : 22)),
              vs,
              1200 + 1600 * random.nextDouble()));
    }
    return LayeredModel.of(list);
  }

  private static double[] confirmedModes(
      LayeredModel model, boolean love, double frequencyHz, int points) {
    double[] all =
        new ModeFinder(new Medium(model.layers()), love).velocities(frequencyHz, Integer.MAX_VALUE);
    DenseScan.confirm(model, love, frequencyHz, all, points);
    for (int wanted : new int[] {1, 3}) {
      assertThat(new ModeFinder(new Medium(model.layers()), love).velocities(frequencyHz, wanted))
          .as("%s Hz, %s", frequencyHz, model.layers())
          .containsExactly(Arrays.copyOf(all, Math.min(wanted, all.length)), within(1e-6));
    }
    return all;
  }

  @Test
  void thousandsOfRandomModelsAgreeWithADenseScanOnEveryMode() {
    List<Integer> counts =
        Parallel.map(
            "models",
            3000,
            seed -> {
              var random = new Random(1_000_003L * seed);
              LayeredModel model = randomModel(random, 1 + random.nextInt(6));
              return confirmedModes(
                      model,
                      seed % 4 == 0,
                      model.quarterWavelengthHz() * logUniform(random, 0.4, 16),
                      500)
                  .length;
            });
    assertThat(counts.stream().mapToInt(n -> n).sum()).isGreaterThan(6000);
  }

  @Test
  void aBranchThatBendsBackIsFoundDownToWhereItsTwoRootsMeet() {
    LayeredModel model = model(layer(30, 1400, 110, 1600), halfSpace(4800, 2600, 2600));
    IntFunction<Integer> backward =
        i ->
            (int)
                DoubleStream.of(confirmedModes(model, false, 2.3 + i * 0.002, 4000))
                    .filter(
                        c ->
                            new ModeShape(new Medium(model.layers()), false, 2.3 + i * 0.002, c)
                                    .groupVelocity()
                                < 0)
                    .count();
    List<Integer> counts = Parallel.map("frequencies", 300, backward);
    assertThat(counts).contains(0, 1);
    // Halve the way to the frequency at which the pair is born; its roots then nearly coincide.
    double without = 2.3 + (counts.indexOf(1) - 1) * 0.002;
    double with = without + 0.002;
    var finder = new ModeFinder(new Medium(model.layers()), false);
    int few = finder.velocities(without, 99).length;
    for (int i = 0; i < 24; i++) {
      double middle = (with + without) / 2;
      with = finder.velocities(middle, 99).length > few ? middle : with;
      without = with == middle ? without : middle;
    }
    double[] born = confirmedModes(model, false, with, 100);
    assertThat(
            IntStream.range(1, born.length)
                .mapToDouble(i -> born[i] / born[i - 1] - 1)
                .min()
                .orElseThrow())
        .isLessThan(1e-3);
  }

  @Test
  void aHundredLayersAndHighFrequencyTimesThickness() {
    LayeredModel hundred = randomModel(new Random(3), 100);
    assertThat(confirmedModes(hundred, false, 1.5, 3000).length).isGreaterThan(5);
    assertThat(confirmedModes(hundred, true, 1.5, 3000).length).isGreaterThan(5);
    // 1000 wavelengths in the layer: its own Rayleigh wave, and a Love mode for each cut-off
    // passed.
    LayeredModel thick =
        model(layer(2000, Math.sqrt(3) * 200, 200, 1900), halfSpace(2000, 1000, 2500));
    var waves = rayleigh(thick, new double[] {100});
    assertThat(List.of(waves.phaseVelocity(0).at(100), waves.groupVelocity(0).at(100)))
        .allMatch(v -> Math.abs(v / (200 * Math.sqrt(2 - 2 / Math.sqrt(3))) - 1) < 1e-8);
    assertThat(new ModeFinder(new Medium(thick.layers()), true).velocities(100, Integer.MAX_VALUE))
        .hasSize(1 + (int) (2 * 100 * 2000 * Math.sqrt(1 / 4e4 - 1e-6)));
  }

  @Test
  void twinChannelsGiveBothOfTwoModesThatNearlyTouch() {
    // The buried channel is the surface layer and its mirror image, so each Love mode has a twin.
    double[] modes =
        new ModeFinder(
                new Medium(
                    List.of(
                        layer(10, 400, 200, 1800),
                        layer(45, 1600, 800, 2200),
                        layer(20, 400, 200, 1800),
                        halfSpace(1600, 800, 2200))),
                true)
            .velocities(15, 3);
    double alone =
        love(model(layer(10, 400, 200, 1800), halfSpace(1600, 800, 2200)), new double[] {15})
            .phaseVelocity(0)
            .at(15);
    assertThat(Arrays.copyOf(modes, 2)).containsExactly(new double[] {alone, alone}, within(1e-5));
    assertThat(modes[2]).isGreaterThan(1.1 * alone);
  }

  @Test
  void aPoissonSolidHasItsClosedForms() {
    var waves = rayleigh(POISSON_SOLID, new double[] {2});
    double c = 1000 * Math.sqrt(2 - 2 / Math.sqrt(3));
    assertThat(waves.phaseVelocity(0).at(2)).isCloseTo(c, within(1e-7));
    assertThat(waves.ellipticity(0).at(2)).isCloseTo(-0.68125, within(1e-5));
    assertThat(waves.phaseVelocity(1).size()).isZero();
    // Lamb's vertical Rayleigh wave is 0.1835 k P / (2 mu) H0(k r) (Miller and Pursey 1954).
    assertThat(waves.mediumResponse(0).at(2) * 2e9 / (4 * Math.PI / c))
        .isCloseTo(0.1835, within(1e-4));
    // Bullen's shape: 1.4679 exp(-0.3933 k z) - 0.8475 exp(-0.8475 k z), for the vertical.
    Curve vertical = waves.mode(0, 2).vertical();
    assertThat(vertical.at(c / (4 * Math.PI)) / vertical.at(0))
        .isCloseTo(
            (1.4679 * Math.exp(-0.3933) - 0.8475 * Math.exp(-0.8475)) / 0.6204, within(2e-4));
    assertThat(love(POISSON_SOLID, new double[] {2}).warnings())
        .singleElement()
        .asString()
        .contains("none is trapped");
    // Sánchez-Sesma et al. (2011) give 1.33 for the diffuse field.
    assertThat(Groundnote.theoreticalHvsr(POISSON_SOLID, new double[] {2}).diffuseField().at(2))
        .isCloseTo(1.33, within(0.005));
  }

  @Test
  void loveWavesInOneLayerObeyTheirEquationAndCutOffs() {
    double cutOffHz = 1 / (2 * 25 * Math.sqrt(1 / 4e4 - 1e-6));
    var waves = love(SOFT, new double[] {0.99999 * cutOffHz, 1.00001 * cutOffHz, 20});
    assertThat(waves.phaseVelocity(1).x()).containsExactly(1.00001 * cutOffHz, 20);
    refused(() -> waves.phaseVelocity(1).at(0.99999 * cutOffHz), "Love mode 1", "no value");
    refused(() -> waves.mode(9, 20), "does not exist", "5 modes");
    for (int mode = 0; mode < 5; mode++) {
      double c = waves.phaseVelocity(mode).at(20);
      double q = 40 * Math.PI * Math.sqrt(1 / 4e4 - 1 / (c * c));
      double decay = 40 * Math.PI * Math.sqrt(1 / (c * c) - 1e-6);
      assertThat(25 * q)
          .isCloseTo(Math.atan(2.5e9 * decay / (7.6e7 * q)) + mode * Math.PI, within(1e-8));
      double inLayer = 12.5 + Math.sin(50 * q) / (4 * q);
      double inRock = Math.pow(Math.cos(25 * q), 2) / (2 * decay);
      assertThat(waves.mediumResponse(mode).at(20))
          .isCloseTo(1 / (2 * (7.6e7 * inLayer + 2.5e9 * inRock)), withinPercentage(1e-4));
    }
  }

  @Test
  void aValueNeverDependsOnTheOtherFrequenciesOrTheThreads() {
    double[] f = logSpaced(1, 80, 900);
    Curve all = Checks.onThreads(4, () -> rayleigh(CHANNELS, f).phaseVelocity(2));
    for (int i : new int[] {600, 750, 899}) {
      assertThat(rayleigh(CHANNELS, new double[] {90, f[i], 3}).phaseVelocity(2).at(f[i]))
          .isEqualTo(all.at(f[i]));
    }
  }

  @Test
  void groupVelocityAndSensitivitiesEqualFiniteDifferences() {
    for (boolean isLove : List.of(true, false)) {
      BiFunction<LayeredModel, Double, Mode> second =
          (model, f) ->
              (isLove ? love(model, new double[] {f}) : rayleigh(model, new double[] {f}))
                  .mode(1, f);
      Mode mode = second.apply(CHANNELS, 18.0);
      assertThat(mode.groupVelocity())
          .isCloseTo(
              0.002
                  / (18.001 / second.apply(CHANNELS, 18.001).phaseVelocity()
                      - 17.999 / second.apply(CHANNELS, 17.999).phaseVelocity()),
              withinPercentage(1e-3));
      for (int p = 0; p < 4; p++) {
        for (int i = 0; i < (p == 0 ? 3 : 4); i++) {
          double[] ends = new double[2];
          for (int side = 0; side < 2; side++) {
            var layers = new ArrayList<>(CHANNELS.layers());
            double[] v = {
              layers.get(i).thicknessM(),
              layers.get(i).vpMPerS(),
              layers.get(i).vsMPerS(),
              layers.get(i).densityKgPerM3()
            };
            v[p] += side == 0 ? -0.001 : 0.001;
            layers.set(i, new Layer(v[0], v[1], v[2], v[3]));
            ends[side] = second.apply(LayeredModel.of(layers), 18.0).phaseVelocity();
          }
          double expected = (ends[1] - ends[0]) / 0.002;
          assertThat(
                  mode.sensitivity(
                          List.of(
                                  Mode.Parameter.THICKNESS,
                                  Mode.Parameter.VP,
                                  Mode.Parameter.VS,
                                  Mode.Parameter.DENSITY)
                              .get(p))[i])
              .isCloseTo(expected, within(1e-5 + 1e-4 * Math.abs(expected)));
        }
      }
    }
  }

  @Test
  void apparentVelocityAndSurfaceWaveHvFollowTheirFormulas() {
    double[] f = {9};
    var waves = rayleigh(SOFT, f);
    double power = 0;
    double cosines = 0;
    double horizontal = 0;
    double vertical = 0;
    for (int mode = 0; waves.phaseVelocity(mode).size() > 0; mode++) {
      double c = waves.phaseVelocity(mode).at(9);
      double weight = Math.pow(waves.mediumResponse(mode).at(9), 2) * c;
      double e2 = Math.pow(waves.ellipticity(mode).at(9), 2);
      power += weight;
      cosines += weight * Math.cos(18 * Math.PI * 5 / c);
      vertical += weight * c * (1 + e2 / 2);
      horizontal += weight * c * e2 * (1 + e2 / 2);
    }
    for (int mode = 0; love(SOFT, f).phaseVelocity(mode).size() > 0; mode++) {
      horizontal +=
          Math.pow(
                  love(SOFT, f).mediumResponse(mode).at(9)
                      * love(SOFT, f).phaseVelocity(mode).at(9),
                  2)
              / 2;
    }
    assertThat(waves.apparentVelocity(99, 5).at(9))
        .isCloseTo(18 * Math.PI * 5 / Math.acos(cosines / power), withinPercentage(1e-7));
    assertThat(waves.apparentVelocity(1, 0).at(9))
        .isCloseTo(waves.phaseVelocity(0).at(9), withinPercentage(1e-7));
    assertThat(waves.apparentVelocity(99, 50).size()).isZero();
    var hv = Groundnote.theoreticalHvsr(SOFT, f);
    assertThat(hv.surfaceWaves().at(9))
        .isCloseTo(Math.sqrt(horizontal / vertical), withinPercentage(1e-7));
    assertThat(hv.perComponent().ellipticity().at(9))
        .isCloseTo(Math.abs(waves.ellipticity(0).at(9)) / Math.sqrt(2), withinPercentage(1e-7));
  }

  @Test
  void anyModelGivesFiniteCurvesFiguresAndTables() throws Exception {
    var random = new Random(10);
    for (int i = 0; i < 12; i++) {
      LayeredModel model = i == 0 ? POISSON_SOLID : randomModel(random, 1 + random.nextInt(5));
      double[] f = logSpaced(0.2, 25, 12);
      for (Result result :
          List.of(
              model,
              rayleigh(model, f),
              love(model, f),
              Groundnote.theoreticalHvsr(model, f),
              Groundnote.shTransfer(model, f))) {
        assertThat(Checks.serialised(result).toString() + result.table().name())
            .doesNotContain("NaN");
        assertThat(((Plottable) result).plot().toImage(0.5).getWidth()).isEqualTo(380);
      }
      assertThat(Groundnote.theoreticalHvsr(model, f).diffuseField().size()).isEqualTo(12);
    }
  }
}
