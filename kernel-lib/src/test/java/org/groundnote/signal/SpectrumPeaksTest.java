package org.groundnote.signal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.DoubleBuffer;
import java.util.Random;
import org.groundnote.core.internal.Statistics;
import org.groundnote.signal.internal.SpectrumPeaks;
import org.groundnote.signal.internal.WindowTransform;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SpectrumPeaksTest {
  @ParameterizedTest
  @CsvSource({"2, 2", "1000, 333", "4096, 4096", "4096, 5", "8192, 5001", "16384, 8192"})
  void theyAreThePeaksOfTheSamplesThatCount(int length, int samples) {
    var random = new Random(length);
    // One grows and one fades, so a sample too many or too few shows.
    double[][] signals = {
      Statistics.tabulate(length, j -> j + 0.1 * random.nextDouble()),
      Statistics.tabulate(length, j -> j - length + 0.1 * random.nextDouble())
    };
    double[][] lines = new double[4][length / 2 + 1];
    var fft =
        new WindowTransform(Taper.cosine(0).weights(length), Detrend.NONE, length, length / 2 + 1);
    fft.transform(DoubleBuffer.wrap(signals[0]), 0, lines[0], lines[1]);
    fft.transform(DoubleBuffer.wrap(signals[1]), 0, lines[2], lines[3]);
    assertThat(new SpectrumPeaks(length, samples).of(lines[0], lines[1], lines[2], lines[3]))
        .containsExactly(new double[] {signals[0][samples - 1], -signals[1][0]}, within(1e-9));
  }
}
