package org.groundnote.signal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.DoubleBuffer;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;
import org.groundnote.Groundnote;
import org.groundnote.core.internal.Statistics;
import org.groundnote.signal.internal.Fft;
import org.groundnote.signal.internal.Smoother;
import org.groundnote.signal.internal.Trends;
import org.groundnote.signal.internal.WindowTransform;
import org.groundnote.testing.Checks;
import org.groundnote.testing.Signals;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SignalTest {
  @Property(tries = 40, seed = "1")
  void paddedTransformEqualsCommonsMath(
      @ForAll @IntRange(min = 4, max = 17) int power,
      @ForAll @DoubleRange(min = 0.01, max = 1) double filled) {
    int length = 1 << power;
    double[] samples = Signals.white(power, (int) Math.ceil(filled * length));
    Complex[] expected =
        new FastFourierTransformer(DftNormalization.STANDARD)
            .transform(Arrays.copyOf(samples, length), TransformType.FORWARD);
    double[] ones = Taper.cosine(0).weights(samples.length);
    var fft = new WindowTransform(ones, Detrend.NONE, length, Fft.bins(length));
    // What an earlier window leaves behind must not matter.
    fft.transform(DoubleBuffer.wrap(Signals.white(99, length)), 0);
    fft.transform(DoubleBuffer.wrap(samples), 0);
    double[] re = fft.re;
    double[] im = fft.im;
    double[] twice = fft.powerSum(DoubleBuffer.wrap(samples), 0, 2);
    assertThat(
            IntStream.range(0, re.length)
                .mapToDouble(k -> Math.abs(Math.sqrt(twice[k] / 2) - expected[k].abs()))
                .max()
                .orElseThrow())
        .isLessThan(1e-8);
    assertThat(
            IntStream.range(0, re.length)
                .mapToDouble(k -> expected[k].subtract(new Complex(re[k], im[k])).abs())
                .max()
                .orElseThrow())
        .isLessThan(1e-8);
  }

  @Property(tries = 40, seed = "2")
  void windowsInRowsEqualThePlainSteps(
      @ForAll @IntRange(min = 16, max = 9000) int samples,
      @ForAll Detrend detrend,
      @ForAll boolean padded) {
    int length = padded ? Fft.powerOfTwo(2 * samples) : samples;
    double[] noise = Signals.white(3, samples + 7);
    double[] record = Statistics.tabulate(noise.length, i -> 1e4 + 0.5 * i + noise[i]);
    double[] taper = Taper.cosine(0.05).weights(samples);
    double[] window = Arrays.copyOfRange(record, 7, record.length);
    Trends.remove(detrend, window);
    double[] plain =
        Statistics.tabulate(2 * Fft.bins(length), i -> i < samples ? window[i] * taper[i] : 0);
    Fft.forward(plain, length);
    var fft = new WindowTransform(taper, detrend, length, Fft.bins(length));
    fft.transform(DoubleBuffer.wrap(record), 7);
    // Rounding: some 1e-15 of the sum of the samples, which reaches 1e8.
    assertThat(Statistics.tabulate(plain.length, i -> (i % 2 == 0 ? fft.re : fft.im)[i / 2]))
        .containsExactly(plain, within(1e-6));
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 15, 60, 97, 6001})
  void anyLengthMatchesTheDefinitionAndComesBack(int length) {
    double[] samples = Signals.white(5, length);
    double[] buffer = Arrays.copyOf(samples, Fft.buffer(length).length);
    Fft.forward(buffer, length);
    for (int k : new int[] {0, 1, length / 2}) {
      DoubleUnaryOperator angle = j -> -2 * Math.PI * j * k / length;
      assertThat(buffer[2 * k])
          .isCloseTo(
              IntStream.range(0, length)
                  .mapToDouble(j -> samples[j] * Math.cos(angle.applyAsDouble(j)))
                  .sum(),
              within(1e-9));
      assertThat(buffer[2 * k + 1])
          .isCloseTo(
              IntStream.range(0, length)
                  .mapToDouble(j -> samples[j] * Math.sin(angle.applyAsDouble(j)))
                  .sum(),
              within(1e-9));
    }
    Fft.inverse(buffer, length);
    assertThat(Arrays.copyOf(buffer, length)).containsExactly(samples, within(1e-12));
  }

  @Test
  void tapersAndWindowsFollowTheirDocumentedFormulas() {
    assertThat(Taper.hann().weights(5))
        .containsExactly(new double[] {0, 0.5, 1, 0.5, 0}, within(1e-15));
    assertThat(Taper.cosine(0.25).weights(9))
        .containsExactly(new double[] {0, 0.5, 1, 1, 1, 1, 1, 0.5, 0}, within(1e-15));
    assertThat(Taper.cosine(0).weights(3)).containsOnly(1);
    assertThat(Smoothing.konnoOhmachi(40).weight(Math.pow(10, Math.PI / 80)))
        .isCloseTo(Math.pow(2 / Math.PI, 4), within(1e-12));
    assertThat(Smoothing.hanning(0.1).weight(1.05)).isCloseTo(0.5, within(1e-12));
    assertThat(Smoothing.triangularLog(0.2).weight(Math.pow(10, -0.05)))
        .isCloseTo(0.5, within(1e-12));
    Checks.refused(() -> Taper.cosine(5), "0.05 is 5 %");
  }

  @Test
  void hanningSmoothingOfAParabolaAddsTheWindowsVariance() {
    // A cosine bell of half-width h has the variance h^2 (1/3 - 2/pi^2); here h is 1 Hz.
    double[] parabola = IntStream.range(0, 20000).mapToDouble(k -> k * k * 1e-6).toArray();
    assertThat(
            Smoother.of(Smoothing.hanning(0.1), new double[] {10}, 1e-3, 20000)
                .apply(parabola)[0][0])
        .isCloseTo(100 + 1 / 3.0 - 2 / (Math.PI * Math.PI), within(1e-8));
  }

  @Test
  void smoothingOneSpectrumOrManyGivesTheSame() {
    var smoother =
        Smoother.of(Smoothing.konnoOhmachi(40), Groundnote.logSpaced(0.05, 20, 30), 0.1, 500);
    double[][] many =
        IntStream.range(1, 7).mapToObj(seed -> Signals.white(seed, 500)).toArray(double[][]::new);
    for (int i = 0; i < many.length; i++) {
      assertThat(smoother.apply(many)[i])
          .isEqualTo(smoother.apply(many[i])[0])
          .doesNotContain(Double.NaN);
    }
  }
}
