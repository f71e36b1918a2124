package org.groundnote.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.math3.util.MathArrays;
import org.groundnote.core.Result;
import org.groundnote.core.internal.Statistics;
import org.groundnote.waveform.Recording;
import org.groundnote.waveform.Trace;
import org.groundnote.waveform.Unit;

/** Made-up ground motion whose derivatives are known exactly, and assertions about results. */
public final class Quakes {
  private Quakes() {}

  /** Forty seconds at 100 Hz: twelve Gaussian wave packets from 1 to 8 Hz, of about 1 m/s². */
  public static Trace of(long seed, String channel, Unit motion) {
    var dice = new Random(seed);
    double[] samples = new double[4000];
    for (int packet = 0; packet < 12; packet++) {
      double w = 2 * Math.PI * dice.nextDouble(1, 8);
      double middle = dice.nextDouble(14, 24);
      double phase = dice.nextDouble(2 * Math.PI);
      for (int i = 0; i < samples.length; i++) {
        double t = i / 100.0 - middle;
        double cos = Math.cos(w * t + phase);
        double sin = Math.sin(w * t + phase);
        double shape =
            switch (motion) {
              case METRES -> cos;
              case METRES_PER_SECOND -> -t * cos - w * sin;
              default -> (t * t - 1 - w * w) * cos + 2 * t * w * sin;
            };
        samples[i] += 0.5 * Math.exp(-t * t / 2) * shape / (w * w);
      }
    }
    return Signals.trace(channel, samples).withUnit(motion);
  }

  public static Trace acceleration(long seed) {
    return of(seed, "HNE", Unit.METRES_PER_SECOND_SQUARED);
  }

  /** The trace with something added to each sample. */
  public static Trace plus(Trace trace, IntToDoubleFunction added) {
    return trace.withSamples(
        trace.start(),
        trace.sampleRateHz(),
        trace.size(),
        out -> Arrays.setAll(out, i -> trace.view().get(i) + added.applyAsDouble(i)));
  }

  /** The largest difference, as a share of the expected peak. */
  public static double difference(double[] actual, double[] expected) {
    return Statistics.peak(MathArrays.ebeSubtract(actual, expected)) / Statistics.peak(expected);
  }

  public static double difference(Recording actual, Recording expected) {
    return difference(actual.trace(0).samples(), expected.trace(0).samples());
  }

  /** One of the result's warnings holds all these words. */
  public static void warns(Result result, String... words) {
    assertThat(result.warnings()).anySatisfy(warning -> assertThat(warning).contains(words));
  }

  /** The notices that a call shows, which go to standard error outside a notebook. */
  public static String notices(Runnable call) {
    PrintStream usual = System.err;
    var shown = new ByteArrayOutputStream();
    System.setErr(new PrintStream(shown, true, StandardCharsets.UTF_8));
    try {
      call.run();
    } finally {
      System.setErr(usual);
    }
    return shown.toString(StandardCharsets.UTF_8);
  }
}
