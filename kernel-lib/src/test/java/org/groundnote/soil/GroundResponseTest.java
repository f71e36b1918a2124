package org.groundnote.soil;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.groundnote.testing.Checks.misfit;
import static org.groundnote.testing.Checks.onThreads;
import static org.groundnote.testing.Checks.refused;
import static org.groundnote.testing.Checks.serialised;

import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.apache.commons.math3.util.MathArrays;
import org.groundnote.Groundnote;
import org.groundnote.core.Curve;
import org.groundnote.core.internal.Gravity;
import org.groundnote.core.internal.Statistics;
import org.groundnote.earth.Layer;
import org.groundnote.earth.LayeredModel;
import org.groundnote.earth.Transfer;
import org.groundnote.earth.TransferResult;
import org.groundnote.earth.TransferSettings;
import org.groundnote.earth.TransferSettings.Motion;
import org.groundnote.geo.Place;
import org.groundnote.hazard.Amplification;
import org.groundnote.hazard.GroundMotionModels;
import org.groundnote.hazard.Magnitudes;
import org.groundnote.hazard.Measure;
import org.groundnote.hazard.SeismicSource;
import org.groundnote.hazard.SiteModel;
import org.groundnote.hazard.SourceModel;
import org.groundnote.waveform.Recording;
import org.groundnote.waveform.Trace;
import org.groundnote.waveform.Unit;
import org.groundnote.waveform.internal.Spectral;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class GroundResponseTest {
  private static final LayeredModel MODEL =
      LayeredModel.of(
          List.of(
              new Layer(8, 400, 160, 1800),
              new Layer(22, 700, 300, 1950),
              new Layer(0, 2000, 900, 2300).withQ(100)));
  private static final SoilCurves SOIL = SoilCurves.darendeli(15, 1);
  private static final SoilSettings USUAL = SoilSettings.defaults();

  /** Ten seconds of noise below 12 Hz, between silences. */
  static Recording quake(double peakG, long seed) {
    var random = new Random(seed);
    Recording noise =
        Recording.of(
                Trace.of(
                        "XX.R" + seed + "..HNE",
                        Instant.EPOCH,
                        100,
                        Statistics.tabulate(
                            1600,
                            i ->
                                i < 200 || i > 1200
                                    ? 0
                                    : Math.pow(Math.sin(Math.PI * (i - 200) / 1000), 2)
                                        * random.nextGaussian()))
                    .withUnit("g"))
            .bandpass(0.7, 9);
    return noise.scaled(peakG * Gravity.G / Statistics.peak(noise.trace(0).samples()));
  }

  private static double[] samples(Recording motion) {
    return motion.trace(0).samples();
  }

  private static double difference(double[] a, double[] b) {
    return Statistics.rms(MathArrays.ebeSubtract(a, b)) / Statistics.rms(b);
  }

  @ParameterizedTest
  @CsvSource({
    "OUTCROP, 30",
    "WITHIN, 30",
    "WITHIN, 13.3",
    "OUTCROP, 5",
    "OUTCROP, 0",
    "WITHIN, 55"
  })
  void linearMotionFollowsTheTransferFunction(Motion kind, double depthM) {
    LayeredModel model = MODEL.withDamping(0.04, 0.01);
    Trace record = quake(0.1, 1).trace(0);
    SoilSettings settings =
        kind == Motion.WITHIN ? USUAL.withWithinAtM(depthM) : USUAL.withOutcropAtM(depthM);
    SoilResult result =
        SoilResponse.compute(
            model,
            SoilCurves.elastic(),
            Recording.of(record),
            settings.linear().withMaximumFrequencyHz(50));
    TransferResult transfer =
        Transfer.sh(
            model,
            new double[] {1},
            TransferSettings.defaults().withInput(kind, depthM).withOutput(Motion.WITHIN, 3.7));
    assertThat(
            difference(
                samples(result.within(3.7)),
                Spectral.filtered(
                        record, record.samples(), 4096, k -> transfer.at(k * 100.0 / 4096))
                    .samples()))
        .isLessThan(1e-4);
  }

  @Test
  void stressIsTheInertiaOfTheSoilAbove() {
    for (SoilSettings settings : List.of(USUAL, USUAL.nonlinear(SoilModel.MKZ))) {
      SoilResult result = SoilResponse.compute(MODEL, SOIL, quake(0.15, 1), settings);
      double depth = result.peakStrain().x()[0];
      double[] inertia = MathArrays.scale(1800 * depth / 1000, samples(result.surface()));
      assertThat(difference(result.stress(depth).y(), inertia)).isLessThan(0.08);
    }
  }

  @Test
  void deconvolutionFindsTheBedrockAgain() {
    Recording rock = quake(0.1, 1);
    SoilSettings tight = USUAL.withTolerance(1e-5);
    SoilResult down =
        SoilResponse.compute(
            MODEL,
            SOIL,
            SoilResponse.compute(MODEL, SOIL, rock, tight).surface(),
            tight.withOutcropAtM(0));
    assertThat(difference(samples(down.bedrock()), samples(rock))).isLessThan(0.01);
    assertThat(down.toString()).contains("on bedrock");
  }

  @ParameterizedTest
  @EnumSource(SoilModel.class)
  void allAnalysesAgreeAtSmallStrain(SoilModel model) {
    for (SoilSettings input : List.of(USUAL, USUAL.withWithinAtM(21.7))) {
      Recording weak = quake(1e-6, 2);
      SoilResult linear = SoilResponse.compute(MODEL, SOIL, weak, input.linear());
      assertThat(
              difference(
                  samples(
                      SoilResponse.compute(MODEL, SOIL, weak, input.withTolerance(1e-8)).surface()),
                  samples(linear.surface())))
          .isLessThan(0.01);
      SoilResult inTime =
          SoilResponse.compute(
              MODEL, SOIL, weak, input.nonlinear(model).withMaximumFrequencyHz(50));
      assertThat(misfit(inTime.responseRatio().y(), linear.responseRatio().y(), 100))
          .isLessThan(0.03);
      assertThat(difference(samples(inTime.surface()), samples(linear.surface()))).isLessThan(0.05);
    }
  }

  @Test
  void verySoftSoilUnderOneGEndsAndSaysWhere() throws Exception {
    var mud = LayeredModel.of(List.of(new Layer(30, 1500, 120, 1600), MODEL.halfSpace()));
    SoilResult result =
        serialised(
            SoilResponse.compute(
                mud, SOIL, quake(1, 3).lowpass(3).scaled(2), USUAL.withMaximumIterations(4)));
    assertThat(result.converged()).isFalse();
    assertThat(result.toString()).contains("NOT converged");
    assertThat(String.join(" ", result.warnings()))
        .contains("did not converge: after 4 iterations", "in layer 1 at", "beyond the 0.4 %");
    for (SoilModel model : SoilModel.values()) {
      assertThat(SoilResponse.compute(mud, SOIL, quake(1, 3), USUAL.nonlinear(model)).pgaRatio())
          .isBetween(0.01, 1.0);
    }
    assertThat(SoilResponse.compute(mud, SOIL, quake(0.3, 3), USUAL.linear()).warnings())
        .anyMatch(line -> line.contains("has softened"));
  }

  @Test
  void aDeepDampedColumnDoesNotOverflow() {
    var basin =
        LayeredModel.of(List.of(new Layer(4000, 600, 150, 2000).withQ(2), MODEL.halfSpace()));
    assertThat(
            SoilResponse.compute(
                    basin,
                    SoilCurves.elastic(),
                    quake(0.1, 1),
                    USUAL.linear().withMaximumFrequencyHz(0.5).withFftLength(8192))
                .pgaRatio())
        .isBetween(0.0, 0.1);
  }

  @Test
  void wrongInputsAreNamed() {
    Recording quake = quake(0.1, 1);
    refused(
        () -> SoilResponse.compute(MODEL, SoilCurves.byLayer(SOIL, SOIL, SOIL), quake, USUAL),
        "2 layers",
        "3 soil curves");
    refused(() -> SoilResponse.compute(MODEL, SOIL, quake.scaled(981), USUAL), "Check its unit");
    refused(() -> SoilResponse.compute(MODEL, SOIL, quake.and(quake(0.1, 2)), USUAL), "one trace");
    refused(
        () ->
            SoilResponse.compute(
                MODEL, SOIL, Recording.of(quake.trace(0).withUnit(Unit.COUNTS)), USUAL),
        "not ground motion");
    refused(
        () ->
            SoilResponse.compute(
                MODEL, SOIL, quake, USUAL.nonlinear(SoilModel.MKZ).withOutcropAtM(0)),
        "downwards");
    refused(
        () ->
            SoilResponse.compute(
                    MODEL, SOIL, quake, USUAL.nonlinear(SoilModel.MKZ).withWithinAtM(10))
                .within(20),
        "ends at its input");
    refused(() -> USUAL.withTolerance(2), "0.01 is 1 %");
  }

  @Test
  void weightingMultipliesASineByTheCurve() {
    Curve hv = Curve.of(new double[] {1, 4, 16}, new double[] {2, 6, 4});
    Map.of(2.0, 4.0, 0.3, 1.0, 16 * Math.sqrt(2), 2.0)
        .forEach(
            (f, gain) -> {
              double[] sine = Statistics.tabulate(8000, i -> Math.sin(2 * Math.PI * f * i / 100));
              Recording weighted =
                  HvsrWeighting.apply(
                      Recording.of(Trace.of("XX.A..HNE", Instant.EPOCH, 100, sine)), hv);
              assertThat(
                      difference(
                          Arrays.copyOfRange(samples(weighted), 3000, 5000),
                          MathArrays.scale(gain, Arrays.copyOfRange(sine, 3000, 5000))))
                  .isLessThan(0.005);
            });
    assertThat(
            SoilResponse.compute(MODEL, SOIL, HvsrWeighting.apply(quake(0.01, 1), hv), USUAL)
                .warnings())
        .anyMatch(line -> line.contains("twice"));
  }

  @Test
  void randomProfilesHaveTheirScatterAndTorosCorrelation() {
    var random = new Random(1);
    List<LayeredModel> all =
        Stream.generate(() -> SoilSuite.varied(MODEL, 0.2, random)).limit(4000).toList();
    IntFunction<double[]> ln =
        i ->
            all.stream()
                .mapToDouble(
                    each ->
                        Math.log(each.layers().get(i).vsMPerS() / MODEL.layers().get(i).vsMPerS()))
                .toArray();
    assertThat(Statistics.rms(ln.apply(1))).isCloseTo(0.2, within(0.01));
    // By hand, for middles at 4 and 19 m: 0.367 + 0.633 · 0.99 exp(−15/3.9).
    assertThat(MathArrays.linearCombination(ln.apply(0), ln.apply(1)) / 4000 / 0.04)
        .isCloseTo(0.38, within(0.04));
  }

  @Test
  void aSuiteGivesASiteModel() throws Exception {
    SuiteSettings settings =
        SuiteSettings.defaults().withPeriodsSeconds(0, 0.4).withProfiles(3).withScales(0.1, 1, 4);
    Recording motions = quake(0.1, 1).and(quake(0.1, 2));
    SoilSuite suite = serialised(SoilSuite.of(MODEL, SOIL, motions, settings));
    Amplification factor = suite.amplification();
    assertThat(suite.table().rowCount()).isEqualTo(18);
    assertThat(factor.at(Measure.PGA, 0.4).median())
        .isLessThan(0.7 * factor.at(Measure.PGA, 0.01).median());
    assertThat(factor.at(Measure.PGA, 0.1).sigma()).isPositive();
    assertThat(
            onThreads(1, () -> SoilSuite.of(MODEL, SOIL, motions, settings))
                .amplification()
                .at(Measure.PGA, 0.1))
        .isEqualTo(factor.at(Measure.PGA, 0.1));

    // One linear run is a fixed ratio, which must shift the hazard by as much.
    SoilSuite one =
        SoilSuite.of(
            MODEL,
            SOIL,
            quake(0.1, 1),
            settings.withProfiles(0).withScales(1).withAnalysis(USUAL.linear()));
    var sources =
        SourceModel.of(
            List.of(
                SeismicSource.point(
                    new Place("", 42.2, 74), Magnitudes.gutenbergRichter(4, 1, 5, 7))));
    ToDoubleFunction<SiteModel> level =
        ground ->
            Groundnote.hazard(
                    sources, GroundMotionModels.boore2014(), new Place("", 42, 74), ground)
                .level(0.1);
    assertThat(
            level.applyAsDouble(one.amplification()) / level.applyAsDouble(SiteModel.uniform(900)))
        .isCloseTo(
            SoilResponse.compute(MODEL, SOIL, quake(0.1, 1), USUAL.linear()).pgaRatio(),
            withinPercentage(2));
  }
}
