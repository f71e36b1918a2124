package org.groundnote.array;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.groundnote.array.VelocityMap.Kind;
import org.groundnote.core.Curve;
import org.groundnote.core.Quantity;
import org.groundnote.earth.Layer;
import org.groundnote.earth.LayeredModel;
import org.groundnote.geo.Place;
import org.groundnote.geo.Position;
import org.groundnote.geo.internal.Maps;
import org.groundnote.synthetic.BuriedBody;
import org.groundnote.testing.Checks;
import org.groundnote.testing.Faulty;
import org.groundnote.waveform.Recording;
import org.junit.jupiter.api.Test;

/** Pair velocities and tomography under changes that must not matter, and with idle settings. */
class PairInvarianceTest {
  private static final double[] FREQUENCIES = {6, 8};
  private static final CorrelationSettings USUAL = CorrelationSettings.defaults();
  private static final List<Position> LAYOUT =
      IntStream.range(0, 12)
          .mapToObj(
              i ->
                  new Position(
                      "S" + i,
                      14 * Math.sqrt(i) * Math.sin(2.4 * i),
                      14 * Math.sqrt(i) * Math.cos(2.4 * i)))
          .toList();
  private static final Recording NOISE =
      new BuriedBody(ground(320), ground(260), new Position("", 10, 0), 20)
          .noise(LAYOUT, 400, 40, 1);
  private static final SensorArray ARRAY = SensorArray.of(NOISE, LAYOUT);
  private static final Correlations PAIRS = Correlations.of(ARRAY, USUAL);

  private static LayeredModel ground(double vs) {
    return LayeredModel.of(List.of(new Layer(18, 700, vs, 1900), new Layer(0, 1200, 520, 2000)));
  }

  private static PairVelocities velocities(Correlations pairs, Kind kind) {
    return PairVelocities.of(
        pairs, kind, FREQUENCIES, PairSettings.defaults().withWavelengths(0.5, 10));
  }

  private static double[] map(Correlations pairs) {
    return Tomography.of(velocities(pairs, Kind.PHASE), TomographySettings.defaults())
        .map(8)
        .table()
        .doubleColumn(3)
        .asDoubleArray();
  }

  /** Degrees place the sensors to some 1e-5 of their distances. */
  @Property(tries = 3, seed = "1", shrinking = ShrinkingMode.OFF)
  void gainsOffsetsUnitOrderTimeAndLongitudeDoNotMatter(@ForAll int seed) {
    var random = new Random(seed);
    var centre = new Place("", -41, 179.99995);
    Correlations other =
        Correlations.of(
            SensorArray.of(
                Faulty.disguised(NOISE, seed, () -> Math.pow(10, random.nextInt(12) - 9))
                    .withUnit("nm/s"),
                Maps.columns(
                        "station",
                        Faulty.shuffled(LAYOUT, seed).stream().map(centre::offsetBy).toList())
                    .toTable("Sensors")),
            USUAL);
    for (Kind kind : Kind.values()) {
      assertThat(
              Checks.misfit(
                  velocities(other, kind).curve().y(), velocities(PAIRS, kind).curve().y(), 100))
          .as(kind.name())
          .isLessThan(1e-4);
      assertThat(velocities(other, kind).table().rowCount())
          .isEqualTo(velocities(PAIRS, kind).table().rowCount());
    }
    assertThat(Checks.misfit(map(other), map(PAIRS), 100)).isLessThan(1e-4);
  }

  @Test
  void correlationSettingsThatCannotBeHonouredAreWarnedOf() {
    assertThat(Correlations.of(ARRAY, USUAL.withBand(4, 8).asPrepared()).warnings().toString())
        .contains("withBand is not applied");
    assertThat(Correlations.of(ARRAY, USUAL.withRunningMeanSeconds(0.03)).warnings().toString())
        .contains("acts as withOneBit()");
    assertThat(
            Correlations.of(ARRAY, USUAL.asPrepared().withBand(4, 8).withRunningMeanSeconds(1))
                .warnings())
        .isEmpty();
  }

  @Test
  void aReferenceThatEndsEarlyIsWarnedOf() {
    assertThat(withReferenceUpTo(7).toString()).contains("runs only from 5 to 7 Hz");
    assertThat(withReferenceUpTo(8)).isEmpty();
  }

  private static List<String> withReferenceUpTo(double hz) {
    Curve reference =
        Curve.of(
            Quantity.FREQUENCY,
            new double[] {5, hz},
            Kind.PHASE.quantity(),
            new double[] {430, 380});
    return PairVelocities.of(
            PAIRS, Kind.PHASE, FREQUENCIES, PairSettings.defaults().withReference(reference))
        .warnings();
  }
}
