package org.groundnote.array;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.stream.DoubleStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.groundnote.core.BoundsKind;
import org.groundnote.core.Curve;
import org.groundnote.core.Quantity;
import org.groundnote.core.internal.Grids;

class MergeTest {
  private static Curve flat(String name, double fromHz, double toHz, int points, double velocity) {
    double[] f = Grids.logSpaced(fromHz, toHz, points);
    return Curve.of(
        Quantity.FREQUENCY,
        f,
        new Quantity(name, "m/s", false),
        DoubleStream.of(f).map(hz -> velocity).toArray());
  }

  private static Curve flat(double fromHz, double toHz, double velocity) {
    return flat("Phase velocity", fromHz, toHz, 5, velocity);
  }

  private static Curve bounded(Curve curve, double sigma, BoundsKind kind) {
    double factor = Math.exp(sigma * kind.sigmas());
    return curve.withBounds(
        DoubleStream.of(curve.y()).map(v -> v / factor).toArray(),
        DoubleStream.of(curve.y()).map(v -> v * factor).toArray(),
        kind);
  }

  @Example
  void aTightCurveDoesNotHideOneThatDisagrees() {
    BoundsKind kind = BoundsKind.confidence(95);
    Curve merged =
        DispersionCurves.merge(
            bounded(flat(2, 8, 400), 0.003, kind), bounded(flat(2, 8, 440), 0.02, kind));
    assertThat(merged.warnings()).singleElement().asString().contains("10 %", "from 2 to 8 Hz");
    assertThat(merged.lower().at(4)).isLessThan(400);
    assertThat(merged.upper().at(4)).isCloseTo(440, within(1e-9));
    assertThat(merged.boundsKind()).isEqualTo(kind);
    Curve bare = DispersionCurves.merge(flat(2, 8, 400), flat(2, 8, 440));
    assertThat(bare.boundsKind()).isEqualTo(BoundsKind.RANGE);
    assertThat(bare.lower().at(4)).isCloseTo(400, within(1e-9));
  }

  @Example
  void curvesThatAgreeAreQuietAndTheirErrorFallsByRootTwo() {
    Curve one = bounded(flat(2, 8, 400), 0.04, BoundsKind.LOG_SIGMA);
    Curve merged = DispersionCurves.merge(one, one);
    assertThat(merged.warnings()).isEmpty();
    assertThat(Math.log(merged.upper().at(4) / 400)).isCloseTo(0.04 / Math.sqrt(2), within(1e-12));
  }

  @Example
  void boundsSurviveACurveWithoutAny() {
    Curve sure = bounded(flat(2, 8, 400), 0.02, BoundsKind.LOG_SIGMA);
    Curve merged = DispersionCurves.merge(sure, flat(8, 20, 400));
    assertThat(merged.lower().at(2)).isCloseTo(sure.lower().at(2), within(1e-9));
    assertThat(merged.upper().at(20)).isCloseTo(sure.upper().at(2), within(1e-9));
    assertThat(merged.warnings()).singleElement().asString().contains("without bounds", "±2 %");
  }

  @Example
  void differentWavesAreNeverMixedInSilence() {
    Curve phase = flat(2, 8, 400);
    Curve group = flat("Group velocity", 2, 8, 5, 400);
    for (Curve other : new Curve[] {group, phase.withMode(1), phase.asLoveWave()}) {
      assertThat(DispersionCurves.merge(phase, other).warnings())
          .singleElement()
          .asString()
          .contains("different waves");
      Curve alike = DispersionCurves.merge(other, other);
      assertThat(alike.warnings()).isEmpty();
      assertThat(alike.withLabel("")).hasToString(other.toString());
    }
  }

  @Property(tries = 30, seed = "1")
  void orderUnitsSamplingAndTheKindOfBoundsDoNotMatter(@ForAll long seed) {
    var dice = new Random(seed);
    double velocity = dice.nextDouble(300, 500);
    double sigma = dice.nextDouble(0.01, 0.1);
    Curve a = bounded(flat(2, 8, 400), 0.03, BoundsKind.LOG_SIGMA);
    Curve expected =
        DispersionCurves.merge(a, bounded(flat(4, 16, velocity), sigma, BoundsKind.LOG_SIGMA));
    Curve finer =
        bounded(flat("Phase velocity", 4, 16, 17, velocity), sigma, BoundsKind.confidence(95));
    Curve merged = DispersionCurves.merge(finer.inUnits("s", "km/s"), a);
    for (double f : expected.x()) {
      assertThat(merged.at(f)).isCloseTo(expected.at(f), within(1e-6));
      assertThat(merged.lower().at(f)).isCloseTo(expected.lower().at(f), within(1e-6));
      assertThat(merged.upper().at(f)).isCloseTo(expected.upper().at(f), within(1e-6));
    }
    assertThat(merged.warnings()).isEqualTo(expected.warnings());
  }
}
