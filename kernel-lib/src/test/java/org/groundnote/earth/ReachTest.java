package org.groundnote.earth;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.groundnote.Groundnote.halfSpace;
import static org.groundnote.Groundnote.layer;
import static org.groundnote.Groundnote.logSpaced;
import static org.groundnote.Groundnote.love;
import static org.groundnote.Groundnote.model;
import static org.groundnote.Groundnote.pTransfer;
import static org.groundnote.Groundnote.rayleigh;
import static org.groundnote.Groundnote.shTransfer;
import static org.groundnote.Groundnote.theoreticalHvsr;
import static org.groundnote.testing.Checks.misfit;
import static org.groundnote.testing.Quakes.warns;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.groundnote.core.BoundsKind;
import org.groundnote.testing.Quakes;
import org.junit.jupiter.api.Test;

/** Answers that lie outside the frequencies, the layers or the boreholes that were given. */
class ReachTest {
  private static final LayeredModel BASIN =
      model(layer(400, 1600, 400, 1900), halfSpace(4000, 2000, 2500));

  private static LayeredModel ground(long seed, int pieces) {
    var dice = new Random(seed);
    var layers = new ArrayList<Layer>();
    for (int i = 0; i < 3; i++) {
      double vs = dice.nextDouble(150, 600);
      layers.addAll(
          Collections.nCopies(pieces, layer(dice.nextDouble(3, 60) / pieces, 2.5 * vs, vs, 1900)));
    }
    layers.add(halfSpace(3000, 1500, 2400));
    return LayeredModel.of(layers);
  }

  @Test
  void theFundamentalIsFoundBelowOrBetweenTheFrequencies() {
    TransferResult late = shTransfer(BASIN, logSpaced(0.5, 30, 400));
    assertThat(late.f0()).isCloseTo(400.0 / (4 * 400), within(1e-6));
    assertThat(late.a0()).isCloseTo(2000.0 * 2500 / (400 * 1900), within(1e-6));
    warns(late, "0.25 Hz", "below");
    assertThat(pTransfer(BASIN, logSpaced(2, 30, 400)).f0()).isCloseTo(1, within(1e-6));
    warns(shTransfer(BASIN, new double[] {0.01, 0.5, 0.6, 0.75, 1}), "0.25 Hz", "between");
    warns(shTransfer(BASIN, logSpaced(0.3, 0.45, 9)), "0.25 Hz", "below");
    assertThat(shTransfer(BASIN.withDamping(0.02, 0), logSpaced(0.1, 30, 400)).warnings())
        .isEmpty();
  }

  @Test
  void theoreticalCurvesSayThatTheyLackThePeakOrTheDamping() {
    warns(theoreticalHvsr(BASIN, logSpaced(0.5, 2, 4)).diffuseField(), "0.25 Hz", "below");
    warns(theoreticalHvsr(BASIN, logSpaced(0.02, 0.1, 4)), "0.25 Hz", "above");
    warns(rayleigh(BASIN, logSpaced(0.5, 2, 4)).ellipticity(0), "0.25 Hz", "below");
    warns(theoreticalHvsr(BASIN.withDamping(0.02, 0), logSpaced(0.1, 1, 4)), "damping", "not used");
    assertThat(theoreticalHvsr(BASIN, logSpaced(0.1, 1, 4)).warnings()).isEmpty();
    assertThat(rayleigh(BASIN, logSpaced(0.5, 2, 4)).phaseVelocity(1).mode()).isEqualTo(1);
  }

  @Test
  void aVs30FromShallowLayersIsDoubted() {
    LayeredModel shallow = model(layer(8, 400, 160, 1800), halfSpace(600, 250, 1900));
    warns(shallow, "end at 8 m", "250 m/s");
    assertThat(rayleigh(shallow, logSpaced(5, 20, 3)).warnings()).isEmpty();
    assertThat(model(layer(8, 400, 160, 1800), halfSpace(2000, 900, 2300)).warnings()).isEmpty();
    assertThat(model(layer(25, 400, 160, 1800), halfSpace(900, 450, 2000)).warnings()).isEmpty();
  }

  @Test
  void aLawSaysWhereItExtrapolates() {
    ThicknessLaw law = ThicknessLaw.fit(new double[] {1, 2, 4}, new double[] {100, 41, 14});
    assertThat(Quakes.notices(() -> law.thicknessM(0.2))).contains("1 to 4 Hz", "extrapolation");
    assertThat(Quakes.notices(() -> law.thicknessM(3))).isEmpty();
    warns(ThicknessLaw.parolai2002().curve(0.1, 1), "0.1 Hz", "extrapolation");
    assertThat(law.curve(1, 4).boundsKind()).isEqualTo(BoundsKind.prediction(95));
    assertThat(ThicknessLaw.fit(new double[] {4, 1, 2}, new double[] {14, 100, 41}).thicknessM(3))
        .isCloseTo(law.thicknessM(3), within(1e-9));
  }

  @Property(tries = 15, seed = "1")
  void theFrequenciesDoNotMoveTheFundamental(
      @ForAll long seed,
      @ForAll @IntRange(min = 1, max = 50) int tenthsHz,
      @ForAll @IntRange(min = 5, max = 300) int count) {
    LayeredModel ground = ground(seed, 1).withDamping(0.02, 0.005);
    double[] fine = logSpaced(0.05, 10, 2000);
    double[] sizes = shTransfer(ground, fine).curve().y();
    int first =
        IntStream.range(0, fine.length - 1)
            .filter(i -> sizes[i] > 1.01 && sizes[i + 1] < sizes[i])
            .findFirst()
            .orElseThrow();
    TransferResult coarse = shTransfer(ground, logSpaced(tenthsHz / 10.0, 30, count));
    if (coarse.hasPeak()) {
      assertThat(coarse.f0()).isCloseTo(fine[first], withinPercentage(0.3));
    } else {
      warns(coarse, "fundamental");
    }
  }

  @Property(tries = 3, seed = "2")
  void finerLayersAndTheOrderOfFrequenciesDoNotMatter(@ForAll long seed) {
    List<BiFunction<LayeredModel, double[], double[]>> methods =
        List.of(
            (m, f) -> shTransfer(m, f).curve().y(),
            (m, f) -> pTransfer(m, f).curve().y(),
            (m, f) -> rayleigh(m, f).groupVelocity(0).y(),
            (m, f) -> rayleigh(m, f).ellipticity(0).y(),
            (m, f) -> rayleigh(m, f).apparentVelocity().y(),
            (m, f) -> love(m, f).phaseVelocity(0).y(),
            (m, f) -> theoreticalHvsr(m, f).diffuseField().y(),
            (m, f) -> m.quarterWavelengthAmplification(f).y(),
            (m, f) ->
                new double[] {
                  m.vs30(),
                  m.quarterWavelengthHz(),
                  m.sTravelTimeSeconds(5, 900),
                  m.pTravelTimeSeconds(300, 50)
                });
    for (BiFunction<LayeredModel, double[], double[]> method : methods) {
      assertThat(
              misfit(
                  method.apply(ground(seed, 3), new double[] {6, 0.7, 2, 6}),
                  method.apply(ground(seed, 1), new double[] {0.7, 2, 6}),
                  100))
          .isLessThan(1e-5);
    }
    assertThat(ground(seed, 3).eurocode8Class()).isEqualTo(ground(seed, 1).eurocode8Class());
  }

  @Test
  void theSearchForOneModeStopsAtAnInterrupt() {
    DispersionResult waves = love(BASIN, new double[] {1});
    Thread.currentThread().interrupt();
    try {
      assertThatThrownBy(() -> waves.mode(3, 20)).isInstanceOf(CancellationException.class);
    } finally {
      Thread.interrupted();
    }
  }
}
