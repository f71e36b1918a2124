package org.groundnote.soil;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.util.MathArrays;
import org.groundnote.Groundnote;
import org.groundnote.core.Provenance;
import org.groundnote.core.internal.Gravity;
import org.groundnote.core.internal.Statistics;
import org.groundnote.earth.Layer;
import org.groundnote.earth.LayeredModel;
import org.groundnote.earth.TransferSettings.Modulus;
import org.groundnote.motion.ResponseSpectra;
import org.groundnote.motion.ResponseSpectrumSettings;
import org.groundnote.signal.internal.Fft;
import org.groundnote.testing.Reference;
import org.groundnote.waveform.Recording;
import org.groundnote.waveform.Trace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Results of SHAKE, Strata, pystrata and DEEPSOIL, with the tolerances of their README. */
class OtherProgramsTest {
  private static final String FOLDER = "site-response/";
  private static final SoilSettings AS_GIVEN = SoilSettings.defaults().withoutSublayers();

  private static double[] column(String file, String name) {
    return Reference.column(FOLDER + file, name);
  }

  private static Layer layer(Map<String, String> row, double damping) {
    double vs = Reference.number(row, "vs_m_s");
    return new Layer(
            Reference.number(row, "thickness_m"),
            2 * vs,
            vs,
            1000 * Reference.number(row, "unit_weight_kn_m3") / Gravity.G)
        .withQ(0.5 / damping);
  }

  private static LayeredModel model(String file) {
    return LayeredModel.of(
        Reference.rows(FOLDER + file).stream()
            .map(
                row ->
                    layer(
                        row,
                        row.getOrDefault("damping_pct", "").isEmpty()
                            ? 0
                            : Reference.number(row, "damping_pct") / 100))
            .toList());
  }

  private static double[] values(
      String program, String soil, String property, String name, double factor) {
    return Reference.rows(FOLDER + "equivalent-linear/" + program + "_curves.csv").stream()
        .filter(row -> row.get("curve").equals(soil) && row.get("property").equals(property))
        .mapToDouble(row -> factor * Reference.number(row, name))
        .toArray();
  }

  private static SoilCurves curves(String program) {
    return SoilCurves.byLayer(
        Reference.rows(FOLDER + "equivalent-linear/" + program + "_profile.csv").stream()
            .map(row -> row.get("curve"))
            .filter(soil -> !soil.isEmpty())
            .map(
                soil -> {
                  Material table =
                      SoilTables.checked(
                          values(program, soil, "g_over_gmax", "strain_pct", 0.01),
                          values(program, soil, "g_over_gmax", "value", 1),
                          values(program, soil, "damping_pct", "strain_pct", 0.01),
                          values(program, soil, "damping_pct", "value", 0.01));
                  return SoilCurves.one(soil, setting -> table, Provenance.empty());
                })
            .toArray(SoilCurves[]::new));
  }

  private static Recording inG(double[] samples, double stepSeconds) {
    return Recording.of(
        Trace.of("XX.ROCK..HNE", Instant.EPOCH, 1 / stepSeconds, samples).withUnit("g"));
  }

  private static double[] psaG(
      Recording motion, double[] periods, ResponseSpectrumSettings.Method method) {
    return MathArrays.scale(
        1 / Gravity.G,
        ResponseSpectra.compute(
                motion,
                ResponseSpectrumSettings.defaults().withPeriodsSeconds(periods).withMethod(method))
            .psa()
            .y());
  }

  private static void assertClose(
      String what, double[] ours, double[] theirs, IntPredicate counts, double percent) {
    double worst =
        IntStream.range(0, theirs.length)
            .filter(counts)
            .mapToDouble(i -> 100 * Math.abs(ours[i] / theirs[i] - 1))
            .max()
            .orElseThrow();
    assertThat(worst).as(what + ", in per cent").isLessThan(percent);
  }

  private static void assertHistory(double[] ours, double[] theirs) {
    assertThat(Statistics.peak(MathArrays.ebeSubtract(Arrays.copyOf(ours, theirs.length), theirs)))
        .isLessThan(1e-3 * Statistics.peak(theirs));
  }

  @ParameterizedTest
  @ValueSource(strings = {"damped", "undamped"})
  void linearDeepsoil(String name) {
    String file = "linear/deepsoil_" + name;
    Recording motion =
        inG(
            Reference.lines(FOLDER + "motions/ChiChi.txt").stream()
                .skip(1)
                .filter(line -> !line.isBlank())
                .mapToDouble(line -> Double.parseDouble(line.strip().split("\\s+", -1)[1]))
                .toArray(),
            0.005);
    SoilResult result =
        SoilResponse.compute(
            model(file + ".profile.csv"),
            SoilCurves.elastic(),
            motion,
            SoilSettings.defaults().linear());
    assertHistory(
        MathArrays.scale(1 / Gravity.G, result.surface().trace(0).samples()),
        column(file + ".history.csv", "surface_accel_g"));
    assertHistory(result.strain(10).y(), column(file + ".history.csv", "strain_10m_pct"));
    assertClose(
        "PSA",
        psaG(
            result.surface(),
            column(file + ".spectrum.csv", "period_s"),
            ResponseSpectrumSettings.Method.BAND_LIMITED),
        column(file + ".spectrum.csv", "deepsoil_psa_g"),
        i -> true,
        1);
  }

  @Test
  void shake() {
    String file = "equivalent-linear/shake_";
    SoilResult result =
        SoilResponse.compute(
            model(file + "profile.csv"),
            curves("shake"),
            inG(column(file + "motion.csv", "accel_g"), 0.02),
            AS_GIVEN.withStrainRatio(0.5));
    assertThat(result.converged()).isTrue();
    assertThat(result.warnings()).isEmpty();
    assertClose(
        "strain",
        result.peakStrain().y(),
        column(file + "layers.csv", "shake_max_strain_pct"),
        i -> true,
        1);
    assertThat(result.table().doubleColumn("g_over_gmax").asDoubleArray())
        .containsExactly(column(file + "layers.csv", "shake_g_over_gmax"), within(0.002));
    assertThat(result.table().doubleColumn("damping_pct").asDoubleArray())
        .containsExactly(column(file + "layers.csv", "shake_damping_pct"), within(0.1));
    assertClose(
        "PGA",
        new double[] {result.peakAcceleration().at(0) / Gravity.G},
        new double[] {0.1904},
        i -> true,
        1);
    double[] periods = column(file + "spectrum.csv", "period_s");
    assertClose(
        "PSA",
        psaG(result.surface(), periods, ResponseSpectrumSettings.Method.AT_SAMPLES),
        column(file + "spectrum.csv", "shake_psa_g"),
        i -> periods[i] >= 0.12,
        1);
  }

  /**
   * The peak of an oscillator solved in frequency, on the record as it is: the way of both
   * programs.
   */
  private static double[] psaInFrequency(Recording motion, double[] periods) {
    Trace trace = motion.trace(0);
    int length = trace.size();
    double[] spectrum = Arrays.copyOf(trace.samples(), length + 2);
    Fft.forward(spectrum, length);
    return DoubleStream.of(periods)
        .map(
            period -> {
              double[] lines = new double[spectrum.length];
              for (int k = 0; k <= length / 2; k++) {
                double ratio = period * k * trace.sampleRateHz() / length;
                Complex line =
                    new Complex(spectrum[2 * k], spectrum[2 * k + 1])
                        .divide(new Complex(1 - ratio * ratio, 0.1 * ratio));
                lines[2 * k] = line.getReal();
                lines[2 * k + 1] = line.getImaginary();
              }
              Fft.inverse(lines, length);
              return Statistics.peak(lines, length) / Gravity.G;
            })
        .toArray();
  }

  @ParameterizedTest
  @CsvSource({
    "TCU138-W, 1.17",
    "B-BAG270, 1.48",
    "GIL067, 1",
    "G01230, 1.41",
    "H12180, 1.15",
    "LV3090, 1.3"
  })
  void strataAndPystrata(String name, double scale) {
    String file = "equivalent-linear/strata_";
    Recording motion =
        Groundnote.read(Reference.file(FOLDER + "motions/" + name + ".AT2")).scaled(scale);
    SoilSettings settings = AS_GIVEN.withFftLength(Fft.powerOfTwo(motion.trace(0).size()));
    double[] periods = column(file + "spectra.csv", "period_s");
    SoilResult likePystrata =
        SoilResponse.compute(
            model(file + "profile.csv"),
            curves("strata"),
            motion,
            settings.withModulus(Modulus.UNIT_SIZE).withTolerance(1e-5));
    assertClose(
        "strain " + likePystrata.iterations(),
        likePystrata.peakStrain().y(),
        column(file + "layers.csv", name + "_pystrata_max_strain_pct"),
        i -> true,
        2);
    assertClose(
        "PSA of pystrata",
        psaInFrequency(likePystrata.surface(), periods),
        column(file + "spectra.csv", name + "_pystrata_g"),
        i -> true,
        2);
    SoilResult likeStrata =
        SoilResponse.compute(model(file + "profile.csv"), curves("strata"), motion, settings);
    assertClose(
        "PSA of Strata",
        psaInFrequency(likeStrata.surface(), periods),
        column(file + "spectra.csv", name + "_strata_g"),
        i -> true,
        6);
  }

  @ParameterizedTest
  @CsvSource({"soil1, 0.36", "soil2, 2.2", "soil3, 5.6", "soil4, 7.7"})
  void darendelisCurvesInStrata(String soil, double atmospheres) {
    Material ours = Material.Darendeli.of(0, 1, 101_325 * atmospheres);
    double[] strains = values("strata", soil, "g_over_gmax", "strain_pct", 0.01);
    assertClose(
        "G/Gmax",
        DoubleStream.of(strains).map(ours::modulus).toArray(),
        values("strata", soil, "g_over_gmax", "value", 1),
        i -> true,
        0.1);
    assertClose(
        "damping",
        DoubleStream.of(strains).map(ours::damping).toArray(),
        values("strata", soil, "damping_pct", "value", 0.01),
        i -> true,
        0.5);
  }

  @ParameterizedTest
  @ValueSource(strings = {"a", "b", "c"})
  void nonlinearDeepsoil(String name) {
    String file = "nonlinear/deepsoil_" + name;
    List<Map<String, String>> rows = Reference.rows(FOLDER + file + ".profile.csv");
    var model =
        LayeredModel.of(
            Stream.concat(
                    rows.stream().map(row -> layer(row, 0)),
                    Stream.of(new Layer(0, 480, 240, 20_000 / Gravity.G).withQ(10)))
                .toList());
    SoilCurves curves =
        SoilCurves.byLayer(
            rows.stream()
                .map(
                    row ->
                        SoilCurves.gqh(
                                Reference.number(row, "strength_kpa"),
                                Reference.number(row, "small_strain_damping"),
                                Statistics.tabulate(
                                    5, i -> Reference.number(row, "theta" + (i + 1))))
                            .withDampingReduction(
                                Reference.number(row, "p1"),
                                Reference.number(row, "p2"),
                                Reference.number(row, "p3")))
                .toArray(SoilCurves[]::new));
    SoilResult result =
        SoilResponse.compute(
            model,
            curves,
            inG(
                column(file + ".history.csv", "input_accel_g"),
                column(file + ".history.csv", "time_s")[1]),
            AS_GIVEN.nonlinear(SoilModel.GQH));
    assertClose(
        "PGA",
        new double[] {result.peakAcceleration().at(0) / Gravity.G},
        new double[] {column(file + ".layers.csv", "pga_g")[0]},
        i -> true,
        15);
    double[] periods = column(file + ".spectrum.csv", "period_s");
    double[] ours = psaG(result.surface(), periods, ResponseSpectrumSettings.Method.BAND_LIMITED);
    double[] theirs = column(file + ".spectrum.csv", "surface_psa_g");
    assertClose("PSA above 1 s", ours, theirs, i -> periods[i] > 1, 15);
    assertClose("PSA above 0.3 s", ours, theirs, i -> periods[i] >= 0.3, 30);
    assertClose("PSA", ours, theirs, i -> true, 50);
    assertThat(result.warnings()).anyMatch(line -> line.contains("the soil fails"));
  }
}
