package org.groundnote.synthetic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.groundnote.testing.Checks.onThreads;
import static org.groundnote.testing.Checks.refused;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.groundnote.core.DataKind;
import org.groundnote.earth.Layer;
import org.groundnote.earth.LayeredModel;
import org.groundnote.earth.Transfer;
import org.groundnote.earth.TransferSettings;
import org.groundnote.geo.Position;
import org.groundnote.waveform.Recording;
import org.junit.jupiter.api.Test;

class SeismogramsTest {
  private static final double VS = 2000;
  private static final double VP = 4000;
  private static final double RHO = 2500;
  private static final double MU = RHO * VS * VS;
  private static final double POISSON = 1.0 / 3;
  private static final Layer ROCK = new Layer(0, VP, VS, RHO);
  private static final LayeredModel HALF_SPACE = model(ROCK);
  private static final double DEPTH = 1000;
  private static final Position ABOVE = new Position("A", 0, 0);
  private static final List<Position> NEAR =
      List.of(ABOVE, new Position("B", 700, 400), new Position("C", -900, -1500));

  @Test
  void aForceLeavesMindlinsDisplacement() {
    for (Position at : NEAR) {
      double x = at.eastM();
      double y = at.northM();
      double r = Math.sqrt(x * x + y * y + DEPTH * DEPTH);
      double r3 = r * r * r;
      double c = (1 - 2 * POISSON) / (r * (r + DEPTH));
      double cross = 1 / r3 - c / (r + DEPTH);
      double direct = 1 / r + c * r;
      double lift = DEPTH / r3 - c;
      double spread = DEPTH / r3 + c;
      // A force of (1, 2, 3) times 4 pi mu, east, north and up.
      double[] expected = {
        direct + x * cross * (x + 2 * y) + 3 * x * spread,
        2 * direct + y * cross * (x + 2 * y) + 3 * y * spread,
        lift * (x + 2 * y) + 3 * (2 * (1 - POISSON) / r + DEPTH * DEPTH / r3)
      };
      double f = 4 * Math.PI * MU;
      assertClose(lasting(PointSource.force(DEPTH, f, 2 * f, 3 * f), at), expected, 1e-3);
    }
  }

  @Test
  void anExplosionLeavesMogisDisplacement() {
    for (Position at : NEAR) {
      double r = Math.hypot(ABOVE.distanceM(at), DEPTH);
      double scale = (1 - POISSON) * 1e15 / (RHO * VP * VP) / (Math.PI * r * r * r);
      double[] expected = {scale * at.eastM(), scale * at.northM(), scale * DEPTH};
      assertClose(lasting(PointSource.explosion(DEPTH, 1e15), at), expected, 1e-3);
    }
  }

  @Test
  void aFaultLeavesOkadasDisplacement() {
    double east = Math.sin(Math.toRadians(25));
    double north = Math.cos(Math.toRadians(25));
    for (Position at : NEAR) {
      double[] u =
          okada(
              at.eastM() * east + at.northM() * north,
              at.northM() * east - at.eastM() * north,
              Math.toRadians(60),
              Math.toRadians(35));
      double[] expected = {u[0] * east - u[1] * north, u[0] * north + u[1] * east, u[2]};
      assertClose(lasting(PointSource.fault(DEPTH, MU, 25, 60, 35), at), expected, 1e-3);
    }
  }

  @Test
  void aShallowForceTendsToPekerissSolutionOfLambsProblem() {
    var solid = model(new Layer(0, VS * Math.sqrt(3), VS, RHO));
    var at = List.of(new Position("A", VS, 0)); // S takes one second
    double[][] up = new double[2][];
    for (int i = 0; i < 2; i++) {
      var source = PointSource.force(5.0 * (i + 1), 0, 0, 32 * Math.PI * MU * VS);
      up[i] = Seismograms.compute(solid, source, at, settings(2.5, 25, 1)).trace(2).samples();
    }
    // The closed form is for a force on the surface, so extrapolate to no depth.
    double[] surface =
        IntStream.range(0, up[0].length).mapToDouble(i -> 2 * up[0][i] - up[1][i]).toArray();
    assertClose(surface, sampled(surface.length, 25, SeismogramsTest::pekeris), 5e-3);
  }

  @Test
  void farAboveAForceComeTwiceStokessFarFieldAndItsEchoFromBelow() {
    double reflection = (RHO - 1.5 * 3000) / (RHO + 1.5 * 3000);
    double[][] limits = new double[4][32];
    for (int n = 1; n <= 2; n++) {
      double depth = 32_000.0 * n;
      var ground = model(ROCK.withThicknessM(1.25 * depth), new Layer(0, 1.5 * VP, 1.5 * VS, 3000));
      var record =
          Seismograms.compute(
              ground,
              PointSource.force(depth, 1, 0, 1),
              List.of(ABOVE),
              settings(24 * n + 1, 32, 0.5));
      for (int wave = 0; wave < 4; wave++) {
        double v = wave % 2 == 0 ? VS : VP;
        double path = wave < 2 ? depth : 1.5 * depth;
        double far = 2 * (wave < 2 ? 1 : reflection) / (4 * Math.PI * RHO * v * v * path);
        double[] samples = record.trace(2 * (wave % 2)).samples();
        for (int i = 0; i < 32; i++) {
          limits[wave][i] += toInfinity(n) * samples[(int) (32 * path / v) - 8 + i] / far;
        }
      }
    }
    for (double[] limit : limits) {
      assertClose(limit, sampled(32, 32, t -> pulse(t - 0.25, 0.5)), 0.02);
    }
  }

  @Test
  void soilOverADeepSourceHasTheShTransferFunction() {
    var soil = model(new Layer(50, 600, 200, 1800), ROCK);
    double[] hz = {0.5, 0.8, 1, 1.5, 2, 3};
    Complex[] ratios = new Complex[hz.length];
    Arrays.fill(ratios, Complex.ZERO);
    for (int n = 1; n <= 2; n++) {
      var source = PointSource.force(20_000.0 * n, 1, 0, 0);
      double[] onSoil = east(soil, source, 20 + 10 * n);
      double[] onRock = east(HALF_SPACE, source, 20 + 10 * n);
      for (int i = 0; i < hz.length; i++) {
        ratios[i] =
            ratios[i].add(
                spectrum(onSoil, hz[i]).divide(spectrum(onRock, hz[i])).multiply(toInfinity(n)));
      }
    }
    var transfer = Transfer.sh(soil, hz, TransferSettings.defaults());
    for (int i = 0; i < hz.length; i++) {
      // The soil takes the place of 50 m of rock.
      Complex expected =
          transfer.at(hz[i]).multiply(new Complex(0, 2 * Math.PI * hz[i] * 50 / VS).exp());
      assertThat(ratios[i].divide(expected).subtract(1).abs()).isLessThan(0.02);
    }
  }

  @Test
  void dampingFollowsQAndIsCausal() {
    var source = PointSource.force(20_000, 1, 0, 0);
    double[] damped = east(model(ROCK.withQ(200, 50)), source, 16);
    double[] elastic = east(HALF_SPACE, source, 16);
    for (double f : new double[] {1, 2, 3}) {
      // Futterman (1962), which is first order in 1 / Q, for a travel time of 10 s.
      double seconds = 10 / (1 + Math.log(f) / (Math.PI * 50));
      Complex expected =
          new Complex(-Math.PI * f * seconds / 50, 2 * Math.PI * f * (10 - seconds)).exp();
      Complex ratio = spectrum(damped, f).divide(spectrum(elastic, f));
      assertThat(ratio.divide(expected).subtract(1).abs()).isLessThan(2.0 / 50);
    }
  }

  @Test
  void splittingLayersChangesNothing() {
    Layer soil = new Layer(100, 900, 300, 1900).withQ(20);
    Layer thick = new Layer(30_000, VP, VS, RHO);
    Layer mantle = new Layer(0, 7000, 4000, 3200);
    var whole = model(soil, thick, mantle);
    var split =
        model(
            soil.withThicknessM(30),
            soil.withThicknessM(70),
            thick.withThicknessM(900),
            thick.withThicknessM(100),
            thick.withThicknessM(29_000),
            mantle.withThicknessM(500),
            mantle);
    var source = PointSource.fault(DEPTH, 1e15, 25, 60, 35);
    var settings = settings(4, 25, 0.1);
    assertClose(
        all(Seismograms.compute(split, source, NEAR, settings)),
        all(Seismograms.compute(whole, source, NEAR, settings)),
        1e-8);
  }

  @Test
  void aRecordIsTheStartOfALongerOne() {
    // Undamped soil rings on, and would wrap around.
    var soil = model(new Layer(100, 900, 200, 1900), ROCK);
    var source = PointSource.fault(DEPTH, 1e15, 25, 60, 35);
    var longer = Seismograms.compute(soil, source, NEAR, settings(24, 12, 0.1));
    var shorter = Seismograms.compute(soil, source, NEAR, settings(6, 12, 0.1));
    assertClose(
        all(shorter),
        longer.traces().stream().flatMapToDouble(t -> Arrays.stream(t.samples(), 0, 72)).toArray(),
        1e-3);
  }

  @Test
  void besselFunctionsMatchTheirIntegral() {
    for (double x : new double[] {0, 1e-5, 0.3, 7, 24, 26, 1999, 2001, 30_000}) {
      for (int n = 0; n < 4; n++) {
        double sum = 0;
        for (int i = 0; i < 40_000; i++) {
          double angle = Math.PI * (i + 0.5) / 40_000;
          sum += Math.cos(n * angle - x * Math.sin(angle));
        }
        assertThat(WavenumberSum.bessel(x)[n]).isCloseTo(sum / 40_000, within(1e-9));
      }
    }
  }

  @Test
  void theRecordIsLabelledAndTheSameOnAnyNumberOfThreads() {
    var source = PointSource.explosion(DEPTH, 1e12);
    var settings = settings(0.8, 25, 0.1);
    var record = onThreads(3, () -> Seismograms.compute(HALF_SPACE, source, NEAR, settings));
    assertThat(record.provenance().dataKind()).isEqualTo(DataKind.SIMULATED);
    assertThat(record.provenance().citations()).isNotEmpty();
    assertThat(record.ids()).startsWith("XX.A..HHE", "XX.A..HHN", "XX.A..HHZ").hasSize(9);
    assertThat(record.warnings()).anyMatch(text -> text.contains("S wave reaches 1 receiver"));
    assertThat(all(onThreads(1, () -> Seismograms.compute(HALF_SPACE, source, NEAR, settings))))
        .isEqualTo(all(record));
  }

  @Test
  void badInputIsRefused() {
    var source = PointSource.explosion(DEPTH, 1);
    var defaults = SeismogramSettings.defaults();
    refused(() -> PointSource.explosion(0, 1), "depthM");
    refused(() -> PointSource.explosion(1, -1), "momentNm");
    refused(() -> PointSource.force(1, 0, 0, 0), "zero");
    refused(() -> PointSource.force(1, 0, Double.NaN, 0), "northN");
    refused(() -> PointSource.fault(1, 1, 0, 91, 0), "dipDegrees");
    refused(() -> defaults.withRiseSeconds(0), "riseSeconds");
    refused(() -> Seismograms.compute(HALF_SPACE, source, List.of(), defaults), "at least one");
    refused(() -> Seismograms.compute(HALF_SPACE, source, List.of(ABOVE, ABOVE), defaults), "name");
    refused(
        () -> Seismograms.compute(HALF_SPACE, source, NEAR, defaults.withDurationSeconds(0.01)),
        "2 samples");
    refused(
        () -> Seismograms.compute(HALF_SPACE, source, NEAR, defaults.withDurationSeconds(86_400)),
        "Frequencies");
    refused(
        () -> Seismograms.compute(HALF_SPACE, PointSource.explosion(0.1, 1), NEAR, defaults),
        "deeper source");
  }

  /** Weights for sources 1 and 2 times as deep, which cancel the near field's 1 / depth. */
  private static double toInfinity(int n) {
    return n == 1 ? -1 : 2;
  }

  /** Okada's (1985) point source of unit potency: along strike, to the left of it, and up. */
  private static double[] okada(double x, double y, double dip, double rake) {
    double d = DEPTH;
    double r = Math.sqrt(x * x + y * y + d * d);
    double r3 = r * r * r;
    double sin = Math.sin(dip);
    double cos = Math.cos(dip);
    double p = y * cos + d * sin;
    double q = 3 * (y * sin - d * cos) / Math.pow(r, 5);
    double m = 1 - 2 * POISSON;
    double square = (r + d) * (r + d);
    double i1 = m * y * (1 / (r * square) - x * x * (3 * r + d) / (r3 * square * (r + d)));
    double i2 = m * x * (1 / (r * square) - y * y * (3 * r + d) / (r3 * square * (r + d)));
    double i3 = m * x / r3 - i2;
    double i4 = -m * x * y * (2 * r + d) / (r3 * square);
    double i5 = m * (1 / (r * (r + d)) - x * x * (2 * r + d) / (r3 * square));
    double along = -Math.cos(rake) / (2 * Math.PI);
    double upDip = -Math.sin(rake) / (2 * Math.PI);
    return new double[] {
      along * (x * x * q + i1 * sin) + upDip * (x * p * q - i3 * sin * cos),
      along * (x * y * q + i2 * sin) + upDip * (y * p * q - i1 * sin * cos),
      along * (x * d * q + i4 * sin) + upDip * (d * p * q - i5 * sin * cos)
    };
  }

  /** Pekeris's (1955) vertical motion under a step, as the velocity for a rise time of 1 s. */
  private static double pekeris(double t) {
    double root = Math.sqrt(3);
    double rayleigh = Math.sqrt(3 + root) / 2;
    double last = Math.sqrt(rayleigh - 1 / root);
    int steps = 20_000;
    double velocity = 12 * pulse(t - rayleigh, 1);
    for (int i = 0; i < steps; i++) {
      // Integrating over the root of the time to the Rayleigh wave removes its singularity.
      double u = last * (i + 0.5) / steps;
      double tau = rayleigh - u * u;
      double pole = 6 - Math.sqrt((3 * root + 5) / (rayleigh * rayleigh - tau * tau));
      double step =
          tau > 1
              ? 2 * pole
              : pole
                  - root / Math.sqrt(tau * tau - 0.25)
                  + Math.sqrt((3 * root - 5) / (tau * tau + (root - 3) / 4));
      double slope = t > tau && t < tau + 1 ? 2 * Math.PI * Math.sin(2 * Math.PI * (t - tau)) : 0;
      velocity += step * slope * 2 * u * last / steps;
    }
    return velocity;
  }

  private static double pulse(double t, double rise) {
    return t > 0 && t < rise ? 2 * Math.pow(Math.sin(Math.PI * t / rise), 2) / rise : 0;
  }

  private static double[] lasting(PointSource source, Position at) {
    return Seismograms.compute(HALF_SPACE, source, List.of(at), settings(50, 4, 8))
        .traces()
        .stream()
        .mapToDouble(trace -> Arrays.stream(trace.samples()).sum() / 4)
        .toArray();
  }

  private static double[] east(LayeredModel model, PointSource source, double seconds) {
    return Seismograms.compute(model, source, List.of(ABOVE), settings(seconds, 10, 0.3))
        .trace(0)
        .samples();
  }

  private static Complex spectrum(double[] at10Hz, double f) {
    Complex sum = Complex.ZERO;
    for (int i = 0; i < at10Hz.length; i++) {
      sum = sum.add(new Complex(0, -2 * Math.PI * f * i / 10).exp().multiply(at10Hz[i]));
    }
    return sum;
  }

  private static double[] sampled(int count, double rateHz, DoubleUnaryOperator signal) {
    return IntStream.range(0, count).mapToDouble(i -> signal.applyAsDouble(i / rateHz)).toArray();
  }

  private static double[] all(Recording record) {
    return record.traces().stream().flatMapToDouble(t -> Arrays.stream(t.samples())).toArray();
  }

  /** The largest difference over the peak; sample-by-sample ratios fail where a wave crosses 0. */
  private static double misfit(double[] actual, double[] expected) {
    assertThat(actual).hasSameSizeAs(expected);
    return IntStream.range(0, actual.length)
            .mapToDouble(i -> Math.abs(actual[i] - expected[i]))
            .max()
            .orElseThrow()
        / Arrays.stream(expected).map(Math::abs).max().orElseThrow();
  }

  private static void assertClose(double[] actual, double[] expected, double tolerance) {
    assertThat(misfit(actual, expected)).isBetween(0.0, tolerance);
  }

  private static SeismogramSettings settings(double seconds, double rateHz, double rise) {
    return SeismogramSettings.defaults()
        .withDurationSeconds(seconds)
        .withSampleRateHz(rateHz)
        .withRiseSeconds(rise);
  }

  private static LayeredModel model(Layer... layers) {
    return LayeredModel.of(List.of(layers));
  }
}
