package org.groundnote.motion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.groundnote.Groundnote.intensityMeasures;
import static org.groundnote.Groundnote.logSpaced;
import static org.groundnote.Groundnote.read;
import static org.groundnote.Groundnote.responseSpectrum;
import static org.groundnote.Groundnote.rotD50;
import static org.groundnote.testing.Checks.misfit;
import static org.groundnote.testing.Checks.refused;
import static org.groundnote.testing.Reference.number;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.groundnote.core.internal.Statistics;
import org.groundnote.motion.ResponseSpectrumSettings.Method;
import org.groundnote.testing.Checks;
import org.groundnote.testing.Reference;
import org.groundnote.testing.Signals;
import org.groundnote.waveform.Orientation;
import org.groundnote.waveform.Recording;
import org.groundnote.waveform.Trace;
import org.groundnote.waveform.Unit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class ResponseSpectraTest {
  private static final double G = 9.80665;
  private static final String SPECTRA = "site-response/spectra/";

  private static Trace motion(String channel, double rateHz, double... samples) {
    return Trace.of("XX.P1..HN" + channel, Signals.START, rateHz, samples)
        .withUnit(Unit.METRES_PER_SECOND_SQUARED);
  }

  private static Recording peer(String name) {
    return read(Reference.file("site-response/motions/" + name + ".AT2"));
  }

  private static ResponseSpectrumSettings at(double... periods) {
    return ResponseSpectrumSettings.defaults().withPeriodsSeconds(periods);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.05, 0.3, 0.9})
  void aSuddenLoadOvershootsAsInTheClosedFormHoweverShortThePeriod(double damping) {
    // The load is eased off over many cycles, so the first swing is the largest.
    var load = motion("N", 50, Statistics.tabulate(4001, i -> Math.min(1, 2 - i / 2000.0)));
    double overshoot = 1 + Math.exp(-Math.PI * damping / Math.sqrt(1 - damping * damping));
    for (double psa :
        responseSpectrum(load, at(logSpaced(1e-3, 5, 40)).withDamping(damping)).psa().y()) {
      assertThat(psa).isCloseTo(overshoot, within(1e-9));
    }
  }

  @Test
  void aShortPulseLeavesTheFreeSwingOfTheClosedFormHoweverLongThePeriod() {
    double dt = 0.001;
    double[] periods = logSpaced(0.01, 1000, 30);
    double[] expected =
        DoubleStream.of(periods)
            .map(
                t ->
                    dt
                        * t
                        / (2 * Math.PI)
                        * Math.pow(Math.sin(Math.PI * dt / t) / (Math.PI * dt / t), 2))
            .toArray();
    var spectrum = responseSpectrum(motion("N", 1 / dt, 0, 1, 0), at(periods).withDamping(0));
    assertThat(misfit(spectrum.sd().y(), expected, 100)).isLessThan(1e-10);
  }

  @Test
  void aSineOfFourSamplesACycleResonatesFullyOnlyWhenBandLimited() {
    var sine =
        motion(
            "N",
            100,
            Statistics.tabulate(
                2000,
                i -> Math.sin(Math.PI * i / 2 + 0.6) * Math.pow(Math.sin(Math.PI * i / 2000), 2)));
    assertThat(responseSpectrum(sine, at(0.04).withMethod(Method.BAND_LIMITED)).psa().y()[0])
        .isCloseTo(1 / (2 * 0.05), withinPercentage(0.5));
    // Straight lines keep sinc² of the sine.
    assertThat(responseSpectrum(sine, at(0.04)).psa().y()[0])
        .isCloseTo(10 * 8 / (Math.PI * Math.PI), withinPercentage(0.5));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.05, 0.6})
  void peaksBetweenSamplesAreThoseOfTheSameLinesSampledFinely(double damping) {
    double[] coarse = Arrays.copyOf(Signals.white(3, 150), 400);
    double[] fine =
        Statistics.tabulate(
            399 * 1000,
            i -> coarse[i / 1000] + (coarse[i / 1000 + 1] - coarse[i / 1000]) * (i % 1000) / 1000);
    var settings = at(logSpaced(0.004, 2, 150)).withDamping(damping);
    assertThat(
            misfit(
                responseSpectrum(motion("N", 100, coarse), settings).sd().y(),
                responseSpectrum(motion("N", 1e5, fine), settings.withMethod(Method.AT_SAMPLES))
                    .sd()
                    .y(),
                100))
        .isLessThan(3.1e-5); // 1 - cos(pi / 400), for 400 fine samples in the shortest cycle
  }

  @ParameterizedTest
  @EnumSource(Method.class)
  void rotDIsThePercentileOfTheSpectraOfTheTurnedRecord(Method method) {
    var settings = at(logSpaced(0.002, 20, 25)).withMethod(method);
    double[] north = Signals.white(1, 300);
    for (double spread : new double[] {1, 0.02, 0}) {
      double[] east = Signals.mix(0.4, north, spread, Signals.white(2, 300));
      List<double[]> turned =
          IntStream.range(0, 180)
              .mapToDouble(Math::toRadians)
              .mapToObj(a -> Signals.mix(Math.cos(a), north, Math.sin(a), east))
              .map(along -> responseSpectrum(motion("N", 100, along), settings).sd().y())
              .toList();
      var both = Recording.of(motion("N", 100, north), motion("E", 100, east));
      for (double percentile : new double[] {0, 50, 100}) {
        double[] expected =
            Statistics.tabulate(
                25, p -> Statistics.percentile(Statistics.column(turned, p), percentile));
        assertThat(misfit(ResponseSpectra.rotD(both, percentile, settings).sd().y(), expected, 100))
            .isLessThan(1e-8);
      }
    }
  }

  @Test
  void rotD50IgnoresTheVerticalTheSensorsAzimuthAndTheThreads() {
    double[] north = Signals.white(1, 500);
    double[] east = Signals.white(2, 500);
    var plain = Recording.of(motion("N", 100, north), motion("E", 100, east));
    var turned =
        Recording.of(
            motion("Z", 100, Signals.white(3, 500)),
            motion("1", 100, Signals.mix(Math.sqrt(0.75), north, 0.5, east))
                .withOrientation(new Orientation(30, 0)),
            motion("2", 100, Signals.mix(-0.5, north, Math.sqrt(0.75), east))
                .withOrientation(new Orientation(120, 0)));
    assertThat(
            misfit(
                rotD50(turned).psa().y(), Checks.onThreads(1, () -> rotD50(plain)).psa().y(), 100))
        .isLessThan(1e-9);
  }

  @Test
  void spectraMatchEqsigAndPyrotd() {
    String file = SPECTRA + "psa_5pct.csv";
    double[] periods = Reference.column(file, "period_s");
    for (Map<String, String> row : Reference.rows(SPECTRA + "intensity_measures.csv")) {
      String name = String.valueOf(row.get("motion"));
      Recording record = peer(name);
      double dt = number(row, "dt_s");
      double[] eqsig = Reference.column(file, name + "_eqsig_g");
      double[] pyrotd = Reference.column(file, name + "_pyrotd_g");
      for (Method method : Method.values()) {
        double[] psa = responseSpectrum(record, at(periods).withMethod(method)).psa().y();
        for (int i = 0; i < periods.length; i++) {
          double t = periods[i];
          String where = name + " " + method + " at " + t;
          assertThat(psa[i] / G)
              .as(where)
              .isCloseTo(
                  pyrotd[i],
                  withinPercentage(t > 2 ? 6 : t >= 20 * dt ? 1 : t >= 10 * dt ? 3 : 30));
          if (method == Method.AT_SAMPLES && t >= 6 * dt) {
            assertThat(psa[i] / G).as(where).isCloseTo(eqsig[i], withinPercentage(0.1));
          }
        }
      }
    }
  }

  @ParameterizedTest
  @EnumSource(Method.class)
  void rotD50MatchesThePeerDatabaseOrPyrotd(Method method) {
    // PEER joins the samples by straight lines, and pyrotd takes them as band-limited.
    String column = method == Method.BAND_LIMITED ? "rotd50_pyrotd_g" : "rotd50_peer_g";
    String file = SPECTRA + "RSN8883.csv";
    var both = peer("RSN8883_14383980_13849360").and(peer("RSN8883_14383980_13849090"));
    double[] psa =
        rotD50(both, at(Reference.column(file, "period_s")).withMethod(method)).psa().y();
    assertThat(
            misfit(
                DoubleStream.of(psa).map(a -> a / G).toArray(),
                Reference.column(file, column),
                100))
        .isLessThan(0.02);
  }

  @Test
  void intensityMeasuresMatchEqsig() {
    for (Map<String, String> row : Reference.rows(SPECTRA + "intensity_measures.csv")) {
      var found = intensityMeasures(peer(String.valueOf(row.get("motion"))));
      Map.of(
              "pga_g",
              found.pga() / G,
              "pgv_m_s",
              found.pgv(),
              "arias_pystrata_m_s",
              found.ariasIntensity(),
              "cav_m_s",
              found.cav(),
              "housner_psv_eqsig_m",
              found.housnerIntensityM())
          .forEach(
              (column, value) ->
                  assertThat(value)
                      .as(row.get("motion") + " " + column)
                      .isCloseTo(number(row, column), withinPercentage(0.5)));
      assertThat(found.durationSeconds())
          .isCloseTo(number(row, "d5_95_s"), within(2 * number(row, "dt_s")));
    }
  }

  @Test
  void intensityMeasuresOfACosineAndAPulseAreTheClosedForms() {
    var found =
        intensityMeasures(
            motion(
                "N", 1000, Statistics.tabulate(10_001, i -> 3 * Math.cos(4 * Math.PI * i / 1000))));
    assertThat(
            misfit(
                new double[] {
                  found.pga(),
                  found.pgv(),
                  found.ariasIntensity(),
                  found.cav(),
                  found.durationSeconds(),
                  found.durationSeconds(0.05, 0.75)
                },
                new double[] {3, 3 / (4 * Math.PI), Math.PI / (2 * G) * 45, 60 / Math.PI, 9, 7},
                100))
        .isLessThan(1e-4);
    assertThat(found.warnings()).isEmpty();
    // After an impulse, PSV is the same at every period.
    var pulse = intensityMeasures(motion("N", 1e4, 0, 1e4, 0));
    double psv = Math.exp(-0.05 * Math.acos(0.05) / Math.sqrt(1 - 0.05 * 0.05));
    assertThat(pulse.housnerIntensityM(0.7, 1.1)).isCloseTo(0.4 * psv, within(1e-6));
    assertThat(pulse.warnings())
        .satisfiesExactly(
            note -> assertThat(note).contains("Check its unit"),
            note -> assertThat(note).contains("drifts"),
            note -> assertThat(note).contains("lasts only"));
  }

  @Test
  void aSilentRecordGivesZerosAndFigures() {
    var silent = motion("N", 100, new double[50]);
    assertThat(responseSpectrum(silent).psa().y()).containsOnly(0);
    assertThat(rotD50(Recording.of(silent, silent.withChannel("HNE"))).psa().y()).containsOnly(0);
    assertThat(intensityMeasures(silent).durationSeconds()).isZero();
    assertThat(intensityMeasures(silent).plot().toHtml()).contains("image/png");
    assertThat(responseSpectrum(silent).plot().toHtml()).contains("image/png");
  }

  @Test
  void badInputIsRefused() {
    var one = motion("N", 100, 0, 1, 0);
    refused(() -> responseSpectrum(Signals.trace("HHZ", new double[9])), "not ground motion");
    refused(() -> responseSpectrum(motion("N", 100, 1)), "one sample");
    refused(() -> responseSpectrum(motion("N", 100, 1, Double.NaN)), "XX.P1..HNN");
    refused(() -> responseSpectrum(Recording.of(one, one.withChannel("HNE"))), "one trace");
    refused(() -> rotD50(Recording.of(one, one.withChannel("HNZ"))), "two horizontal");
    refused(
        () ->
            rotD50(
                Recording.of(one, one.withChannel("HNE").withStart(Signals.START.plusSeconds(9)))),
        "same time");
    refused(
        () -> rotD50(Recording.of(one, one.withStart(Signals.START.plusMillis(10)))),
        "two horizontal");
    refused(() -> at(0, 1), "PGA");
    refused(() -> at(1).withDamping(5), "0.05 is 5 %");
    refused(() -> intensityMeasures(one).durationSeconds(5, 95), "0.05 is 5 %");
    refused(() -> intensityMeasures(one).housnerIntensityM(2, 1), "fromSeconds");
    refused(
        () -> intensityMeasures(one).housnerIntensityM(1, Double.POSITIVE_INFINITY), "toSeconds");
    refused(() -> responseSpectrum(one, at(0.5, 1)).housnerIntensityM(0.1, 2.5), "0.5");
  }
}
