import java.nio.DoubleBuffer;
import java.util.Arrays;
import java.util.Random;
import org.groundnote.core.internal.Parallel;
import org.groundnote.signal.Detrend;
import org.groundnote.signal.internal.WindowTransform;

/** The steps that the jobs are made of, each alone on one core. They show how near a limit is. */
final class Floors {
  private static final double[] NOISE = new Random(1).doubles(1 << 16).toArray();

  private Floors() {}

  /** Repeats a step. The answer only keeps the compiler from dropping the work. */
  static double[] run(String step, int count) {
    double answer =
        switch (step) {
          case "padded" -> transforms(6001, 32768, 7800, count);
          case "full" -> transforms(65536, 65536, 0, count);
          case "multiply" -> multiplyAndAdd(count);
          case "exp" -> exponentials(count);
          case "spread" -> Parallel.map("", count, task -> exponentials(50_000)).get(0);
          default -> throw new IllegalArgumentException("Unknown step " + step);
        };
    return new double[] {answer};
  }

  private static double transforms(int samples, int length, int lines, int count) {
    var fft = new WindowTransform(Arrays.copyOf(NOISE, samples), Detrend.LINEAR, length, lines);
    for (int i = 0; i < count; i++) {
      fft.transform(DoubleBuffer.wrap(NOISE), 0);
    }
    return Arrays.stream(fft.re).sum();
  }

  private static double multiplyAndAdd(int count) {
    double[] sums = new double[1000];
    for (int row = 0; row < count / sums.length; row++) {
      addScaled(sums, NOISE, row);
    }
    return sums[1];
  }

  private static void addScaled(double[] sums, double[] values, double factor) {
    for (int i = 0; i < sums.length; i++) {
      sums[i] += factor * values[i];
    }
  }

  private static double exponentials(int count) {
    double sum = 0;
    for (int i = 0; i < count; i++) {
      sum += Math.exp(NOISE[i % NOISE.length]);
    }
    return sum;
  }
}
