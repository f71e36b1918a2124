package org.groundnote.testing;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.function.UnaryOperator;
import org.groundnote.core.internal.Statistics;
import org.groundnote.waveform.InstrumentResponse;
import org.groundnote.waveform.Inventory;
import org.groundnote.waveform.Recording;
import org.groundnote.waveform.Trace;
import org.groundnote.waveform.Unit;

/** Plants faults in records. */
public final class Faulty {
  /** A new value from a sample's index and its old value. */
  public interface Change {
    double at(int index, double value);
  }

  private Faulty() {}

  /** One of the made-up files of faulty records. */
  public static Path file(String name) {
    return Path.of("src/test/resources/org/groundnote/health", name);
  }

  public static Recording each(Recording record, UnaryOperator<Trace> change) {
    return Recording.of(record.traces().stream().map(change).toList());
  }

  /** Changes the samples of the traces whose id ends so. */
  public static Recording changed(Recording record, String idEnd, Change change) {
    return each(
        record,
        trace ->
            trace.id().endsWith(idEnd)
                ? trace.withSamples(
                    trace.start(),
                    trace.sampleRateHz(),
                    trace.size(),
                    out -> Arrays.setAll(out, i -> change.at(i, trace.view().get(i))))
                : trace);
  }

  public static <T> List<T> shuffled(List<T> items, long seed) {
    var copy = new ArrayList<>(items);
    Collections.shuffle(copy, new Random(seed));
    return copy;
  }

  /** The traces in another order and {@code seed} seconds later, each with an offset and a gain. */
  public static Recording disguised(Recording record, int seed, DoubleSupplier gains) {
    var random = new Random(seed);
    return each(
        Recording.of(shuffled(record.traces(), seed)),
        trace -> {
          double gain = gains.getAsDouble();
          double offset = 10 * Statistics.peak(trace.samples()) * random.nextGaussian();
          return changed(Recording.of(trace), "", (i, value) -> gain * (value + offset))
              .trace(0)
              .withUnit(Unit.UNKNOWN)
              .withStart(trace.start().plusSeconds(seed));
        });
  }

  /** Responses with a pole in the right half-plane. */
  public static Inventory unstableResponses() {
    return Inventory.of(
        InstrumentResponse.polesAndZeros(
            Unit.METRES_PER_SECOND, 1, new double[0][], new double[][] {{2, 0}}));
  }

  /** What a digitiser gives with nothing at its input: -1, 0 or 1. */
  public static Change flicker() {
    var random = new Random(5);
    return (i, value) -> random.nextInt(3) - 1;
  }

  /** The site of {@link Signals#site} in whole counts, some 300 strong on the vertical. */
  public static Recording counts() {
    return changed(Signals.site(), "", (i, value) -> Math.rint(1000 * value));
  }
}
