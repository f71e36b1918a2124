package org.groundnote.soil;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.time.Instant;
import java.util.ArrayList;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.groundnote.core.internal.Gravity;
import org.groundnote.core.internal.Statistics;
import org.groundnote.earth.Layer;
import org.groundnote.earth.LayeredModel;
import org.groundnote.motion.ResponseSpectra;
import org.groundnote.motion.ResponseSpectrumSettings;
import org.groundnote.waveform.Recording;
import org.groundnote.waveform.Trace;
import org.junit.jupiter.api.Test;

/**
 * A moderate nonlinear case, as PySeismoSoil 0.7.0 solves it for outcrop motion of an elastic base.
 *
 * <p>Its solver fails on MKZ parameters, so it got HH ones with a transition strain of 10 and a =
 * 5, which are MKZ at all real strains. The same set for modulus and damping gives Masing loops.
 * The spectra are of its surface motion, by exact steps between samples, at 5 % damping.
 *
 * <p>The strains that it lists for the middle of its 30 sublayers are those three quarters down
 * them: at small strain, the top one is 1.5 times the exact value. So each sublayer is halved here,
 * and the lower halves are compared.
 */
class PySeismoSoilTest {
  private static final double[] PERIODS = {0.05, 0.1, 0.15, 0.2, 0.3, 0.5, 0.75, 1, 1.5, 2};

  /** The peer needs some damping; this is as good as none. */
  private static final double UNDAMPED = 1e-4;

  /** Thickness, Vs, density, reference strain, and the peer's number of sublayers. */
  private static final double[][] SOILS = {
    {6, 160, 1800, 6e-4, 9}, {10, 220, 1850, 8e-4, 11}, {14, 320, 1950, 12e-4, 10}
  };

  /** Twenty sines from 0.6 to 8.5 Hz in an envelope, in m/s². A scale of 0.2 gives 0.17 g. */
  private static double rock(double scale, double t) {
    return scale
        * Math.pow(t / 3, 2)
        * Math.exp(2 - 2 * t / 3)
        * Math.min(1, (15 - t) / 2)
        * IntStream.range(0, 20)
            .mapToDouble(k -> Math.sin(2 * Math.PI * 0.6 * Math.pow(1.15, k) * t + k * k))
            .sum();
  }

  private static SoilResult response(double scale, double damping, SoilSettings settings) {
    var layers = new ArrayList<Layer>();
    var curves = new ArrayList<SoilCurves>();
    for (double[] soil : SOILS) {
      for (int i = 0; i < 2 * soil[4]; i++) {
        layers.add(new Layer(soil[0] / (2 * soil[4]), 2 * soil[1], soil[1], soil[2]));
        curves.add(SoilCurves.mkz(soil[3], 1, 0.9, damping));
      }
    }
    layers.add(new Layer(0, 1520, 760, 2200));
    double[] inG = Statistics.tabulate(3000, i -> rock(scale, i / 200.0) / Gravity.G);
    return SoilResponse.compute(
        LayeredModel.of(layers),
        SoilCurves.byLayer(curves.toArray(SoilCurves[]::new)),
        Recording.of(Trace.of("XX.ROCK..HNE", Instant.EPOCH, 200, inG).withUnit("g")),
        settings.withoutSublayers());
  }

  /** Accelerations in m/s², and strains in per cent. */
  @SuppressWarnings("ArrayRecordComponent") // never compared
  private record Peaks(double pga, double[] psa, double[] strains) {
    static Peaks of(SoilResult result) {
      double[] strains = result.peakStrain().y();
      return new Peaks(
          Statistics.peak(result.surface().trace(0).samples()),
          ResponseSpectra.compute(
                  result.surface(),
                  ResponseSpectrumSettings.defaults()
                      .withPeriodsSeconds(PERIODS)
                      .withMethod(ResponseSpectrumSettings.Method.AT_SAMPLES))
              .psa()
              .y(),
          Statistics.tabulate(strains.length / 2, i -> strains[2 * i + 1]));
    }

    static Peaks inTime(double scale, double damping) {
      return of(response(scale, damping, SoilSettings.defaults().nonlinear(SoilModel.MKZ)));
    }

    void assertNear(Peaks other, double pgaPercent, double psaPercent, double strainPercent) {
      assertThat(pga).as("PGA").isCloseTo(other.pga, withinPercentage(pgaPercent));
      for (int i = 0; i < PERIODS.length; i++) {
        assertThat(psa[i])
            .as("PSA at %s s", PERIODS[i])
            .isCloseTo(other.psa[i], withinPercentage(psaPercent));
      }
      assertThat(strains).hasSameSizeAs(other.strains);
      for (int i = 0; i < strains.length; i++) {
        assertThat(strains[i])
            .as("strain %d", i)
            .isCloseTo(other.strains[i], withinPercentage(strainPercent));
      }
    }
  }

  private static double[] numbers(String text) {
    return Stream.of(text.strip().split("\\s+", -1)).mapToDouble(Double::parseDouble).toArray();
  }

  @Test
  void bothAreElasticAtSmallStrain() {
    Peaks.inTime(2e-5, UNDAMPED)
        .assertNear(
            new Peaks(
                0.0003778,
                numbers(
"""
0.0004029 0.0005782 0.001078 0.0007535 0.0007229 0.0006542 0.0004795
0.0002727 0.0001773 6.849e-05
"""),
                numbers(
"""
7.369e-07 1.708e-06 2.651e-06 3.552e-06 4.397e-06 5.174e-06 5.874e-06
6.488e-06 7.012e-06 3.905e-06 4.193e-06 4.445e-06 4.71e-06 4.95e-06
5.157e-06 5.347e-06 5.507e-06 5.637e-06 5.745e-06 5.824e-06 2.646e-06
2.786e-06 3.033e-06 3.265e-06 3.483e-06 3.681e-06 3.853e-06 3.996e-06
4.11e-06 4.199e-06
""")),
            0.5,
            0.5,
            0.5);
  }

  /**
   * Strains reach 0.3 %. Undamped, each mesh rings at its own high frequencies, which moves PGA.
   */
  @Test
  void theLoopsAloneGiveTheSameResponse() {
    Peaks.inTime(0.2, UNDAMPED)
        .assertNear(
            new Peaks(
                2.85,
                numbers(
"""
3.722 4.042 5.561 5.622 5.273 5.956 5.379 2.842 1.975 0.723
"""),
                numbers(
"""
0.006171 0.01647 0.0304 0.04909 0.07475 0.1108 0.1605 0.2251 0.296 0.05302
0.05871 0.06512 0.07289 0.08119 0.0897 0.09778 0.1053 0.1124 0.1183 0.1242
0.02994 0.03206 0.03432 0.03648 0.03851 0.04004 0.04122 0.04228 0.04327
0.04385
""")),
            3,
            1.5,
            1);
  }

  /**
   * The two damp differently. At small strain the peer fits a causal modulus, G (if / 390
   * Hz)^0.023, which is 10 % softer than the given one at a few Hz. Ours keeps the given
   * velocities, as SHAKE does. A trial with such a modulus in our solver closed all of these gaps
   * to 1 %.
   */
  @Test
  void dampingOfTwoPerCentLeavesAKnownGap() {
    Peaks.inTime(2e-5, 0.02)
        .assertNear(Peaks.of(response(2e-5, 0.02, SoilSettings.defaults().linear())), 1, 2, 1);
    Peaks.inTime(0.2, 0.02)
        .assertNear(
            new Peaks(
                2.721,
                numbers(
"""
3.276 3.359 4.789 5.415 4.869 5.759 5.566 2.871 2.049 0.7477
"""),
                numbers(
"""
0.005967 0.01616 0.02968 0.04786 0.073 0.1079 0.1562 0.2179 0.2859 0.05256
0.05925 0.06639 0.07395 0.08209 0.09067 0.0989 0.1065 0.1131 0.1192 0.1249
0.02973 0.03099 0.03226 0.03401 0.03569 0.03712 0.03838 0.03956 0.04047
0.04105
""")),
            8,
            8,
            20);
  }
}
