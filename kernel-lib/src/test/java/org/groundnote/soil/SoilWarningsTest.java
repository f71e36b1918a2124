package org.groundnote.soil;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.groundnote.Groundnote.groundResponse;
import static org.groundnote.Groundnote.groundResponses;
import static org.groundnote.Groundnote.halfSpace;
import static org.groundnote.Groundnote.layer;
import static org.groundnote.Groundnote.model;
import static org.groundnote.Groundnote.weightByHvsr;
import static org.groundnote.testing.Quakes.difference;
import static org.groundnote.testing.Quakes.plus;
import static org.groundnote.testing.Quakes.warns;

import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.groundnote.core.Curve;
import org.groundnote.earth.LayeredModel;
import org.groundnote.earth.TransferSettings;
import org.groundnote.testing.Quakes;
import org.groundnote.waveform.Recording;
import org.groundnote.waveform.Trace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SoilWarningsTest {
  private static final LayeredModel GROUND =
      model(layer(8, 400, 160, 1800), layer(22, 700, 300, 1950), halfSpace(2000, 900, 2300));
  private static final SoilCurves CLAY = SoilCurves.darendeli(15, 1);
  private static final SoilCurves GIVEN = SoilCurves.mkz(1e-3, 1, 0.9, 0.01);
  private static final SoilSettings USUAL = SoilSettings.defaults();
  private static final SoilSettings IN_TIME = USUAL.nonlinear(SoilModel.MKZ);
  private static final Recording WEAK =
      Recording.of(Quakes.acceleration(1)).cut(8, 30).scaled(0.02);

  private static SoilResult run(SoilCurves curves, SoilSettings settings) {
    return groundResponse(GROUND, curves, WEAK, settings);
  }

  /** A setting either changes the motion, or is named in a warning; never both. */
  private static void isUsedOrNamed(SoilResult plain, SoilResult changed, String name) {
    boolean used =
        !Arrays.equals(plain.surface().trace(0).samples(), changed.surface().trace(0).samples());
    assertThat(
            changed.warnings().stream()
                .anyMatch(w -> w.contains(name) && w.contains("is not used")))
        .as(name + " in " + plain.settings.title())
        .isEqualTo(!used);
  }

  @Property(tries = 2, seed = "2")
  void aSuiteIgnoresTheOrderOfMotionsAndAnOffset(@ForAll long seed) {
    Trace east = Recording.of(Quakes.acceleration(seed)).cut(8, 30).trace(0);
    Trace north = WEAK.trace(0).withChannel("HNN");
    SuiteSettings few = SuiteSettings.defaults().withProfiles(2).withPeriodsSeconds(0.2, 0.5);
    SoilSuite first = groundResponses(GROUND, CLAY, Recording.of(List.of(east, north)), few);
    Recording swapped =
        Recording.of(List.of(north.withChannel("HN1"), plus(east, i -> 0.5).withChannel("HN2")));
    assertThat(groundResponses(GROUND, CLAY, swapped, few).amplification().curve(0.1).y())
        .containsExactly(first.amplification().curve(0.1).y(), within(1e-4));
  }

  @Property(tries = 3, seed = "3")
  void weightingIgnoresAnOffsetAGainAndAPeriodAxis(@ForAll long seed) {
    Curve hv = Curve.of(new double[] {0.5, 2, 20}, new double[] {1, 4, 1});
    Trace rock = Quakes.acceleration(seed);
    Recording other = Recording.of(plus(rock, i -> 0.3)).scaled(4);
    assertThat(
            difference(
                weightByHvsr(other, hv.inUnits("s", "")).scaled(0.25),
                weightByHvsr(Recording.of(rock), hv)))
        .isLessThan(1e-9);
  }

  @Test
  void everySettingIsUsedOrNamedInEveryAnalysis() {
    Map<String, UnaryOperator<SoilSettings>> changes =
        Map.of(
            "withStrainRatio", s -> s.withStrainRatio(0.5),
            "withTolerance", s -> s.withTolerance(1e-6),
            "withMaximumIterations", s -> s.withMaximumIterations(1),
            "withModulus", s -> s.withModulus(TransferSettings.Modulus.UNIT_SIZE),
            "withFftLength", s -> s.withFftLength(6000),
            "withWaterTableM", s -> s.withWaterTableM(10),
            "withMaximumFrequencyHz", s -> s.withMaximumFrequencyHz(15),
            "withoutSublayers", SoilSettings::withoutSublayers,
            "withWithinAtM", s -> s.withWithinAtM(30));
    for (SoilSettings analysis :
        List.of(USUAL.linear(), USUAL, IN_TIME, USUAL.nonlinear(SoilModel.GQH))) {
      SoilResult plain = run(CLAY, analysis);
      assertThat(plain.warnings()).isEmpty();
      if (analysis.model != SoilModel.GQH) {
        changes.forEach(
            (name, change) -> isUsedOrNamed(plain, run(CLAY, change.apply(analysis)), name));
      }
      isUsedOrNamed(plain, run(CLAY.withStrengthKPa(100), analysis), "withStrengthKPa");
    }
  }

  @Test
  void whatTheCurvesOverruleIsNamed() {
    isUsedOrNamed(run(GIVEN, USUAL), run(GIVEN, USUAL.withWaterTableM(5)), "withWaterTableM");
    isUsedOrNamed(run(GIVEN, IN_TIME), run(GIVEN, USUAL.nonlinear(SoilModel.IWAN)), "Iwan");
    isUsedOrNamed(run(GIVEN, IN_TIME), run(GIVEN.withStrengthKPa(9), IN_TIME), "withStrengthKPa");
    for (SoilCurves curves : List.of(CLAY, SoilCurves.elastic())) {
      isUsedOrNamed(
          run(curves, USUAL),
          groundResponse(GROUND.withDamping(0.05, 0), curves, WEAK),
          "Q or damping");
    }
  }

  @Test
  void aSuiteNamesWhatItCannotUseAndWhatItRemoves() {
    SuiteSettings one =
        SuiteSettings.defaults().withProfiles(0).withScales(0.5, 1, 2).withPeriodsSeconds(0.3, 1);
    assertThat(groundResponses(GROUND, CLAY, WEAK, one).warnings()).isEmpty();
    SoilSuite suite =
        groundResponses(
            GROUND,
            CLAY.withStrengthKPa(50),
            Recording.of(plus(WEAK.trace(0), i -> 1)),
            one.withVsSigma(0.3).withSeed(5));
    List.of("withVsSigma", "withSeed", "withStrengthKPa", "offset")
        .forEach(word -> warns(suite, word));
    warns(
        groundResponses(GROUND, GIVEN, WEAK, one.withProfiles(1).withStrainSigma(0.5)),
        "withStrainSigma");
  }

  @Test
  void frequenciesAndStrainsBeyondReachAreWarnedOf() {
    warns(run(CLAY, USUAL.withOutcropAtM(0).withMaximumFrequencyHz(3)), "up to 3 Hz");
    warns(run(CLAY, IN_TIME.withoutSublayers()), "energy lies above");
    warns(run(CLAY, USUAL.withoutSublayers()), "one strain stands");
    warns(
        groundResponse(GROUND, CLAY, WEAK.cut(0, 11.99), USUAL.withFftLength(1200)),
        "wraps around");
    warns(groundResponse(GROUND, CLAY, WEAK.resample(4)), "resonates", "record can hold");
    LayeredModel basin = model(layer(2000, 1500, 500, 2000), halfSpace(5000, 2800, 2600));
    SoilResult deep = groundResponse(basin, CLAY, WEAK, USUAL.linear().withoutSublayers());
    assertThat(deep.fourierRatio().x()[0]).isLessThan(500.0 / 4 / 2000);
    warns(
        groundResponse(basin, CLAY, WEAK.cut(5, 15), USUAL.linear().withoutSublayers()),
        "one period");
    SoilCurves shortTable =
        SoilCurves.of(
            "Short", new double[] {1e-6, 1e-5}, new double[] {1, 0.98}, new double[] {0.01, 0.012});
    warns(
        groundResponse(GROUND, shortTable, WEAK.scaled(20)).responseRatio(), "beyond the last row");
  }

  @Property(tries = 3, seed = "1")
  void anOffsetASignTheClockAndCuttingALayerDoNotMatter(@ForAll long seed, @ForAll boolean inTime) {
    Recording motion = Recording.of(Quakes.acceleration(seed)).cut(8, 30);
    // At the usual 25 Hz, other lumped masses move the history by up to 2.6 % of its peak.
    SoilSettings settings = inTime ? IN_TIME.withMaximumFrequencyHz(50) : USUAL;
    Recording plain = groundResponse(GROUND, GIVEN, motion, settings).surface();
    Recording raised =
        Recording.of(plus(motion.trace(0), i -> 0.7).withStart(Instant.EPOCH)).scaled(-1);
    SoilResult other = groundResponse(GROUND, GIVEN, raised, settings);
    assertThat(difference(other.surface().scaled(-1), plain)).isLessThan(1e-4);
    warns(other, "offset of -0.7");
    LayeredModel cut =
        model(
            layer(3, 400, 160, 1800),
            layer(5, 400, 160, 1800),
            layer(22, 700, 300, 1950),
            halfSpace(2000, 900, 2300));
    assertThat(difference(groundResponse(cut, GIVEN, motion, settings).surface(), plain))
        .isLessThan(0.02);
  }

  @Test
  void savingSaysWhatATableCannotHold(@TempDir Path folder) {
    assertThat(Quakes.notices(() -> CLAY.withStrengthKPa(50).save(folder.resolve("a.csv"))))
        .contains("stress is lost", "strength");
    assertThat(Quakes.notices(() -> GIVEN.save(folder.resolve("b.csv")))).isEmpty();
    warns(
        run(SoilCurves.byLayer(GIVEN, GIVEN.withWarnings(List.of("Odd.")).withName("B")), USUAL),
        "Odd.");
  }

  @Test
  void weightingIgnoresAnOffset() {
    Curve hv = Curve.of(new double[] {0.2, 2, 20}, new double[] {2, 5, 1});
    assertThat(
            difference(
                weightByHvsr(Recording.of(plus(WEAK.trace(0), i -> 3)), hv),
                weightByHvsr(WEAK, hv)))
        .isLessThan(1e-9);
  }
}
