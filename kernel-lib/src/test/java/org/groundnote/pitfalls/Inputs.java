package org.groundnote.pitfalls;

import static org.groundnote.Groundnote.halfSpace;
import static org.groundnote.Groundnote.layer;
import static org.groundnote.Groundnote.model;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.groundnote.array.ArraySettings;
import org.groundnote.core.Result;
import org.groundnote.earth.LayeredModel;
import org.groundnote.geo.Position;
import org.groundnote.testing.Signals;
import org.groundnote.waveform.Recording;
import org.groundnote.waveform.Trace;

/** Small inputs, and the ways in which a field day spoils them. */
final class Inputs {
  static final List<Position> LAYOUT =
      IntStream.range(0, 5)
          .mapToObj(
              i -> new Position("S" + i, 9 * i * Math.sin(2.4 * i), 9 * i * Math.cos(2.4 * i)))
          .toList();

  static final ArraySettings THREE_BANDS =
      ArraySettings.defaults().withWindowSeconds(10).withFrequencies(4, 6, 9);

  static final LayeredModel SOIL = model(layer(25, 500, 200, 1900), halfSpace(2000, 1000, 2500));

  private Inputs() {}

  /** Two minutes at each sensor of {@link #LAYOUT}. */
  static Recording verticals(IntFunction<double[]> samples) {
    return Recording.of(
        IntStream.range(0, LAYOUT.size())
            .mapToObj(s -> Signals.trace("HHZ", samples.apply(s)).withId("XX.S" + s + "..HHZ"))
            .toList());
  }

  /** White noise that shares nothing with that of another seed. */
  static double[] noise(int seed) {
    return new SplittableRandom(seed).doubles(12_000, -1, 1).toArray();
  }

  static double[] withNaN(double[] samples, int index) {
    double[] spoilt = samples.clone();
    spoilt[index] = Double.NaN;
    return spoilt;
  }

  /** Five seconds of shaking, with a peak of about this size in a unit. */
  static Trace shaking(String station, double size, String unit) {
    double[] samples =
        Signals.mix(0.7 * size, Signals.sine(2, 500), 0.3 * size, Signals.sine(7, 500));
    return Signals.trace("HNE", samples).withId("XX." + station + "..HNE").withUnit(unit);
  }

  static String warningsOf(Result result) {
    return String.join("\n", result.warnings());
  }
}
