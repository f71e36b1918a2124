package org.groundnote.earthquake;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.groundnote.testing.Checks.refused;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleFunction;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.apache.commons.math3.complex.Complex;
import org.groundnote.Groundnote;
import org.groundnote.core.Curve;
import org.groundnote.core.Provenance;
import org.groundnote.core.Tabular;
import org.groundnote.core.internal.Statistics;
import org.groundnote.earth.Layer;
import org.groundnote.earth.LayeredModel;
import org.groundnote.earth.Transfer;
import org.groundnote.earth.TransferSettings;
import org.groundnote.signal.Smoothing;
import org.groundnote.signal.internal.Fft;
import org.groundnote.testing.Checks;
import org.groundnote.testing.Faulty;
import org.groundnote.testing.Quakes;
import org.groundnote.testing.Signals;
import org.groundnote.waveform.ChannelEpoch;
import org.groundnote.waveform.Inventory;
import org.groundnote.waveform.Recording;
import org.groundnote.waveform.Trace;
import org.groundnote.waveform.Unit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Against a uniform layer's closed form, the transfer function of layers, and faulty records. */
class VerticalArrayTest {
  private static final int SIZE = 8192;
  private static final double RATE_HZ = 100;
  private static final BoreholeSettings USUAL = BoreholeSettings.defaults();
  private static final Map<String, Integer> DEPTHS = Map.of("A", 0, "B", 50);
  private static final Trace TOP = record("A", f -> Complex.ONE);
  private static final Trace DEEP = record("B", f -> layer(f, 0.25, 20));

  /** Motion at the base over that at the top: cos(k H), with the complex velocity Vs √(1 + i/Q). */
  private static Complex layer(double f, double seconds, double q) {
    return new Complex(2 * Math.PI * f * seconds).divide(new Complex(1, 1 / q).sqrt()).cos();
  }

  /** One burst of white noise, through a filter, up to 30 Hz. */
  private static Trace record(String sensor, DoubleFunction<Complex> filter) {
    double[] noise = Signals.white(1, SIZE);
    double[] x = Fft.buffer(SIZE);
    Arrays.setAll(
        x, i -> i < SIZE ? noise[i] * Math.exp(-Math.pow((i - SIZE / 2.0) / 1000, 2)) : 0);
    Fft.forward(x, SIZE);
    for (int k = 0; k <= SIZE / 2; k++) {
      double f = k * RATE_HZ / SIZE;
      Complex line =
          f > 30 ? Complex.ZERO : filter.apply(f).multiply(new Complex(x[2 * k], x[2 * k + 1]));
      x[2 * k] = line.getReal();
      x[2 * k + 1] = line.getImaginary();
    }
    Fft.inverse(x, SIZE);
    return trace(sensor, Arrays.copyOf(x, SIZE));
  }

  private static Trace trace(String sensor, double[] samples) {
    return Trace.of("XX.S." + sensor + ".HNE", Signals.START, RATE_HZ, samples).withUnit("m/s2");
  }

  private static VerticalArray pair(Trace deep) {
    return VerticalArray.of(Recording.of(TOP, deep), DEPTHS);
  }

  private static double[] column(Tabular result, String name) {
    return result.table().doubleColumn(name).asDoubleArray();
  }

  @Test
  void theRatioOfALayerIsOneOverItsCosine() {
    Curve ratio =
        pair(DEEP)
            .ratios(
                USUAL
                    .withSmoothing(Smoothing.triangularLog(0.001))
                    .withFrequencies(Groundnote.logSpaced(0.3, 20, 100)))
            .curve("B");
    // The smoothing is so narrow that it does not round the peaks.
    assertThat(
            Checks.misfit(
                ratio.y(),
                Arrays.stream(ratio.x()).map(f -> 1 / layer(f, 0.25, 20).abs()).toArray(),
                100))
        .isLessThan(0.02);
  }

  @ParameterizedTest
  @ValueSource(doubles = {8, 20, 100})
  void aDampedLayerGivesItsVsAndQ(double q) {
    VerticalArray array = pair(record("B", f -> layer(f, 0.25, q)));
    for (BoreholeSettings settings :
        List.of(USUAL, USUAL.withTikhonov(0.1), USUAL.withWaterLevel(0.5))) {
      BoreholeWaves waves = array.waves(settings);
      assertThat(waves.meanVs("B")).isCloseTo(200, withinPercentage(1));
      assertThat(waves.meanQ("B").orElseThrow()).isCloseTo(q, withinPercentage(3));
    }
  }

  @Test
  void regularisationScalesAFlatSpectrumAsDocumented() {
    double[] impulse = Statistics.tabulate(SIZE, i -> (i == SIZE / 2 ? 1 : 0) + 1e-9 * (i % 2));
    var same = VerticalArray.of(Recording.of(trace("A", impulse), trace("B", impulse)), DEPTHS);
    assertThat(same.waves(USUAL.withWaterLevel(0.5)).wave("B").at(0)).isCloseTo(1, within(1e-4));
    assertThat(same.waves(USUAL.withTikhonov(0.5)).wave("B").at(0))
        .isCloseTo(1 / 1.5, within(1e-4));
    refused(() -> same.waves(USUAL).profile(), "No travel time", "merge");
  }

  @Test
  void layersComeBackAndThinOnesAreMerged() throws Exception {
    var ground =
        LayeredModel.of(
            List.of(
                new Layer(30, 600, 200, 1900).withQ(15), new Layer(0, 900, 300, 1900).withQ(30)));
    Map<String, Integer> depths = Map.of("A", 0, "B", 2, "C", 30, "D", 31, "E", 90);
    var traces = new ArrayList<Trace>();
    depths.forEach(
        (name, depth) -> {
          var down =
              TransferSettings.defaults()
                  .withInput(TransferSettings.Motion.WITHIN, 0)
                  .withOutput(TransferSettings.Motion.WITHIN, depth);
          traces.add(record(name, Transfer.sh(ground, new double[] {1}, down)::at));
        });
    BoreholeProfile profile =
        Checks.serialised(VerticalArray.of(Recording.of(traces), depths).waves(USUAL)).profile();
    assertThat(column(profile, "bottom_m")).containsExactly(30, 90);
    assertThat(Checks.misfit(column(profile, "vs_m_s"), new double[] {200, 300}, 100))
        .isLessThan(0.03);
    // The reflection at 30 m, which the method ignores, adds to the pulses at 90 m.
    assertThat(Checks.misfit(column(profile, "q"), new double[] {15, 30}, 100)).isLessThan(0.1);
    assertThat(profile.table().stringColumn("merged_across").asList()).containsExactly("B", "D");
    LayeredModel model = profile.model(1800, 3);
    double vs = column(profile, "vs_m_s")[1];
    assertThat(model.halfSpace()).isEqualTo(new Layer(0, 3 * vs, vs, 1800));
    assertThat(model.halfSpaceDepthM()).isEqualTo(90);
    assertThat(model.warnings())
        .anyMatch(w -> w.contains("1800 kg/m³"))
        .anyMatch(w -> w.contains("30 to 90 m are merged"));
    assertThat(profile.plot().toImage(0.5).getWidth()).isEqualTo(350);
  }

  @Test
  void aDeepestSensorThatAddsNoTimeJoinsTheIntervalAbove() {
    var records = Recording.of(TOP, DEEP, record("C", f -> layer(f, 0.251, 20)));
    BoreholeProfile profile =
        VerticalArray.of(records, Map.of("A", 0, "B", 50, "C", 52)).waves(USUAL).profile();
    assertThat(column(profile, "bottom_m")).containsExactly(52);
  }

  @Test
  void whatTheWavesDoNotShowIsNotGiven() {
    double[] elastic = record("B", f -> layer(f, 0.25, 1e9)).samples();
    BoreholeWaves waves =
        pair(trace("B", Signals.mix(1, elastic, 0.05, Signals.white(2, SIZE)))).waves(USUAL);
    assertThat(waves.meanQ("B")).isEmpty();
    assertThat(waves.profile().warnings()).containsExactly("Q is not resolved from 0 to 50 m.");
    for (int seed = 2; seed < 12; seed++) {
      BoreholeWaves unrelated = pair(trace("B", Signals.white(seed, SIZE))).waves(USUAL);
      refused(() -> unrelated.meanVs("B"), "No travel time at B");
    }
    refused(
        () -> pair(record("B", f -> layer(f, 0.25, 20).negate())).waves(USUAL).meanVs("B"),
        "polarity");
    refused(
        () -> pair(DEEP).waves(USUAL.withMaximumLagSeconds(0.3)).meanVs("B"),
        "withMaximumLagSeconds");
  }

  @Test
  void recordsAreAlignedByTimeToAFractionOfASample() {
    Trace late =
        record("B", f -> layer(f, 0.25, 20).multiply(new Complex(0, 2 * Math.PI * f * 0.304).exp()))
            .withStart(Signals.START.plusMillis(304));
    VerticalArray array = pair(late);
    assertThat(array.warnings()).singleElement().asString().contains("longest time that all cover");
    assertThat(column(array.waves(USUAL), "upgoing_s")[0])
        .isCloseTo(column(pair(DEEP).waves(USUAL), "upgoing_s")[0], within(1e-4));
    assertThat(array.cut(10, 20).recording().traces()).allMatch(t -> t.size() == 1001);
  }

  @Test
  void sensorsAreNamedByStationOrByTheMetadata() {
    var records = Recording.of(DEEP.withId("XX.LOW..HNE"), TOP.withId("XX.TOP..HNE"));
    assertThat(VerticalArray.of(records, Map.of("LOW", 50, "TOP", 0)).sensors())
        .containsExactly("TOP", "LOW");
    var top =
        new ChannelEpoch("XX.TOP..HNE", Instant.MIN, Instant.MAX).withElevationAndDepth(100, 0);
    var low = new ChannelEpoch("XX.LOW..HNE", Instant.MIN, Instant.MAX);
    var array =
        VerticalArray.of(
            records,
            new Inventory(List.of(top, low.withElevationAndDepth(100, 50)), Provenance.empty()));
    assertThat(array.depthM("LOW")).isEqualTo(50);
    assertThat(array.acceleration("LOW", Component.EAST).samples()).isEqualTo(DEEP.samples());
    refused(
        () -> VerticalArray.of(records, new Inventory(List.of(top, low), Provenance.empty())),
        "Give the depths yourself");
  }

  @Test
  void faultsAreNamed() {
    Recording both = Recording.of(TOP, DEEP);
    refused(
        () -> VerticalArray.of(both, Map.of("A", 10, "B", 50)),
        "no sensor at the surface",
        "A (10 m)");
    refused(() -> VerticalArray.of(both, Map.of("A", 0, "B", 0)), "same depth");
    refused(() -> VerticalArray.of(both, Map.of("A", 0, "B", -50)), "below the ground");
    refused(() -> VerticalArray.of(both, Map.of("A", 0, "X", 50)), "\"X\"", "XX.S.B.HNE");
    refused(() -> pair(DEEP.withStart(Signals.START.plusSeconds(900))), "do not overlap");
    refused(() -> pair(DEEP.withUnit(Unit.COUNTS)), "counts", "m/s²");
    refused(() -> pair(DEEP.withChannel("HN1")), "direction", "HN1");
    refused(() -> pair(DEEP.withChannel("HNN")).ratios(USUAL), "shares a horizontal");
    refused(() -> pair(Recording.of(DEEP).resample(50).trace(0)), "resample");
    refused(() -> pair(DEEP).acceleration("B", Component.NORTH), "NORTH", "EAST");
    refused(() -> pair(DEEP).without("B"), "two sensors");
    refused(() -> pair(DEEP).cut(40, 41).waves(USUAL), "too short");
    refused(() -> pair(DEEP).waves(USUAL.withBand(1, 60)), "Nyquist");
    refused(() -> USUAL.withWaterLevel(60), "0.01 is 1 %");

    var raw =
        VerticalArray.of(
            Recording.of(TOP.withUnit(Unit.COUNTS), DEEP.withUnit(Unit.COUNTS)), DEPTHS);
    assertThat(raw.ratios(USUAL).warnings()).singleElement().asString().contains("one gain");
    refused(() -> raw.acceleration("A", Component.EAST), "counts");

    VerticalArray dead = pair(trace("B", new double[SIZE]));
    assertThat(dead.warnings()).singleElement().asString().contains("XX.S.B.HNE is dead");
    refused(() -> dead.waves(USUAL), "dead", "without(");
    double[] spiky = DEEP.samples();
    spiky[100] = 50;
    assertThat(pair(trace("B", spiky)).warnings())
        .singleElement()
        .asString()
        .contains("XX.S.B.HNE has spikes");
    assertThat(pair(trace("B", spiky)).cut(10, 70).warnings()).isEmpty();
    spiky[100] = Double.NaN;
    refused(() -> pair(trace("B", spiky)), "NaN");
  }

  /** A gain of one sensor moves neither pulse, and lifts both alike. */
  @Property(tries = 4, seed = "1", shrinking = ShrinkingMode.OFF)
  void wavesIgnoreGainsOffsetsUnitOrderAndTime(@ForAll int seed) {
    var random = new Random(seed);
    Recording other =
        Faulty.disguised(Recording.of(TOP, DEEP), seed, () -> 0.2 + random.nextDouble())
            .withUnit("cm/s2");
    BoreholeWaves waves = VerticalArray.of(other, DEPTHS).waves(USUAL);
    BoreholeWaves plain = pair(DEEP).waves(USUAL);
    assertThat(waves.meanVs("B")).isCloseTo(plain.meanVs("B"), withinPercentage(1e-4));
    assertThat(waves.meanQ("B").orElseThrow())
        .isCloseTo(plain.meanQ("B").orElseThrow(), withinPercentage(1e-4));
    assertThat(waves.warnings()).isEmpty();
  }

  @Test
  void aSensorOfFewCountsIsQuestionedButUsed() {
    VerticalArray weak = pair(Faulty.changed(Recording.of(DEEP), "", Faulty.flicker()).trace(0));
    Quakes.warns(weak.waves(USUAL), "XX.S.B.HNE is dead");
    assertThat(weak.ratios(USUAL).warnings().toString()).contains("XX.S.B.HNE is dead");
  }
}
