package org.groundnote.waveform;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.util.MathArrays;
import org.groundnote.Groundnote;
import org.groundnote.core.internal.Grids;
import org.groundnote.core.internal.Statistics;
import org.groundnote.testing.Checks;
import org.groundnote.testing.Reference;
import org.groundnote.testing.Signals;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DenoisingTest {
  private static final DenoiseSettings DEFAULTS = DenoiseSettings.defaults();

  private static Trace like(Trace trace, double[] samples) {
    return Trace.of(trace.id(), trace.start(), trace.sampleRateHz(), samples);
  }

  private static double snrDb(double[] clean, double[] found) {
    return 20
        * Math.log10(Statistics.rms(clean) / Statistics.rms(MathArrays.ebeSubtract(found, clean)));
  }

  private static double[] burst(int count) {
    return Statistics.tabulate(
        count, i -> 20 * Math.cos(0.3 * i) * Math.exp(-Math.pow((i - 0.6 * count) / 100, 2)));
  }

  // By hand, with lambda = 2 and gamma = 1; at u = 1/2, 0.5 * 2 * 0.25 * 2.25 = 0.5625.
  @ParameterizedTest
  @CsvSource({
    "0.5, 0.9, 0",
    "0.5, 1.5, 0.5625",
    "0.5, 1.9999999, 1",
    "0.5, 5, 4",
    "0, 1.5, 0",
    "0, 5, 3",
    "1, 5, 5"
  })
  void theThresholdFunction(double alpha, double modulus, double expected) {
    assertThat(Denoising.thresholded(modulus, 2, DEFAULTS.withAlpha(alpha).withGamma(0.5)))
        .isCloseTo(expected, within(1e-6));
  }

  @ParameterizedTest
  @CsvSource({"0.3, false", "1, false", "1, true"})
  void aRealEarthquakeGainsMoreThanByTheBestBandPass(double noiseOverSignal, boolean coloured) {
    Trace clean =
        Groundnote.read(Reference.file("borehole/NP.8040.D0.HNE.mseed").toString())
            .cut(0, 150)
            .detrend()
            .resample(50)
            .trace(0);
    double[] x = clean.samples();
    double[] noise = Signals.white(5, x.length);
    noise = coloured ? Signals.resonant(noise, 6, 5) : noise;
    Trace noisy =
        like(
            clean,
            Signals.mix(1, x, noiseOverSignal * Statistics.rms(x) / Statistics.rms(noise), noise));
    double best = Double.NEGATIVE_INFINITY;
    for (double low : Grids.logSpaced(0.01, 2, 20)) {
      for (double high : Grids.logSpaced(1.1 * low, 24, 30)) {
        best = Math.max(best, snrDb(x, Recording.of(noisy).bandpass(low, high).trace(0).samples()));
      }
    }
    double blind = snrDb(x, Denoising.apply(noisy, DEFAULTS).samples());
    double windowed =
        snrDb(x, Denoising.apply(noisy, DEFAULTS.withNoiseWindowSeconds(0, 30)).samples());
    assertThat(blind).isGreaterThan(best);
    assertThat(windowed).isGreaterThan(best);
  }

  @Test
  void noiseOfAnyColourGoesAndAnOffsetDriftLeavesNoEdges() {
    double[] noise = Signals.resonant(Signals.white(2, 20_000), 4, 10);
    Trace trace = Signals.trace("HHZ", Statistics.tabulate(noise.length, i -> noise[i] + 1e4 + i));
    for (var settings : List.of(DEFAULTS, DEFAULTS.withNoiseWindowSeconds(0, 100))) {
      double left =
          Statistics.rms(Denoising.apply(trace, settings).samples()) / Statistics.rms(noise);
      assertThat(left).isLessThan(0.25);
    }
  }

  // A steady sine of amplitude A has |S| = A / 2 at most, and white noise of variance 1 has a mean
  // |S|^2 of f / (2 sqrt(pi)), with f in cycles a sample. Soft thresholding by lambda leaves
  // A * sum G max(0, G - 2 lambda / A) / sum G^2 over the voices.
  @Test
  void aNoiseWindowSetsTheThresholdOfTheory() {
    double[] x = Signals.white(3, 60_000);
    double[] sine = Signals.sine(10, x.length);
    Arrays.setAll(x, i -> i < 40_000 ? Math.sqrt(12) * x[i] : 2 * sine[i]);
    double[] kept =
        Denoising.apply(
                Signals.trace("HHZ", x), DEFAULTS.withAlpha(0).withNoiseWindowSeconds(0, 400))
            .samples();
    double above = 0;
    double below = 0;
    for (double f : Grids.logSpaced(0.03, 0.5, 500)) {
      double gauss = Math.exp(-2 * Math.pow(Math.PI * (0.1 - f) / f, 2));
      above += gauss * Math.max(0, gauss - 3 * Math.sqrt(f / (2 * Math.sqrt(Math.PI))));
      below += gauss * gauss;
    }
    // The median of some 4,000 independent values scatters by about 1.5 %.
    assertThat(Statistics.rms(Arrays.copyOfRange(kept, 45_000, 55_000)) / Math.sqrt(2))
        .isCloseTo(above / below, within(0.02));
  }

  @Test
  void aRecordingKeepsItsHistoryAndItsNumbersOnAnyThreads() {
    Trace trace = Signals.trace("HHZ", Signals.mix(1, burst(3001), 1, Signals.white(1, 3001)));
    var recording = Recording.of(trace, Signals.trace("HHN", new double[3001]));
    Recording result = Checks.onThreads(3, () -> Denoising.apply(recording, DEFAULTS));
    assertThat(result.trace(0).samples()).isEqualTo(Denoising.apply(trace, DEFAULTS).samples());
    assertThat(result.trace(1).samples()).containsOnly(0);
    assertThat(result.provenance().toString()).contains("de-noise", "Parolai");
  }

  /** Runs in a small heap of its own. */
  static final class LongRecord {
    private LongRecord() {}

    public static void main(String[] arguments) {
      double[] clean = burst(1_000_000);
      Trace noisy = Signals.trace("HHZ", Signals.mix(1, clean, 1, Signals.white(1, clean.length)));
      double[] found = Denoising.apply(noisy, DEFAULTS).samples();
      assertThat(snrDb(clean, found) - snrDb(clean, noisy.samples())).isGreaterThan(12);
    }
  }

  @Test
  void aMillionSamplesFitIn200Megabytes() throws Exception {
    Process java =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx200m",
                "-cp",
                System.getProperty("java.class.path"),
                LongRecord.class.getName())
            .redirectErrorStream(true)
            .start();
    String output = new String(java.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(java.waitFor()).as(output).isZero();
  }

  @Test
  void mistakesAreNamed() {
    Trace trace = Signals.trace("HHZ", Signals.white(1, 1000));
    Checks.refused(
        () -> Denoising.apply(trace, DEFAULTS.withNoiseWindowSeconds(5, 11)),
        "noise window",
        "0 to 10");
    Checks.refused(
        () -> Denoising.apply(trace, DEFAULTS.withNoiseWindowSeconds(1, 1.02)), "8 samples");
    Checks.refused(() -> DEFAULTS.withNoiseWindowSeconds(5, 2), "fromSeconds");
    Checks.refused(() -> DEFAULTS.withAlpha(2), "alpha");
    Checks.refused(() -> DEFAULTS.withGamma(2), "gamma");
    Checks.refused(() -> DEFAULTS.withThreshold(-1), "threshold");
    assertThat(Denoising.apply(trace.slice(0, 8), DEFAULTS).size()).isEqualTo(8);
  }
}
