package org.groundnote.motion.internal;

import java.nio.DoubleBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.groundnote.core.internal.Gravity;
import org.groundnote.core.internal.Require;
import org.groundnote.core.internal.Statistics;
import org.groundnote.core.internal.Text;
import org.groundnote.waveform.Recording;
import org.groundnote.waveform.Trace;
import org.groundnote.waveform.Unit;
import org.groundnote.waveform.internal.Channel;
import org.groundnote.waveform.internal.CommonSpan;
import org.groundnote.waveform.internal.HorizontalPair;
import org.groundnote.waveform.internal.StatedUnit;
import org.groundnote.waveform.internal.ThreeComponents;

/** Checks that records are ground motion, and turns them into acceleration. */
public final class Accelerograms {
  private static final double STRONGEST_G = 5;

  private Accelerograms() {}

  /** The sentence for an accelerogram that is too strong to be in the unit that it states. */
  public static Optional<String> doubt(Trace acceleration) {
    double peakG = Statistics.peak(acceleration.samples()) / Gravity.G;
    return peakG > STRONGEST_G
        ? Optional.of(
            acceleration.id()
                + " reaches "
                + Text.number(peakG, 3)
                + " g, which no earthquake has. Check its unit.")
        : Optional.empty();
  }

  /** The given warnings, and the doubts about these accelerograms. */
  public static List<String> warnings(List<String> given, List<Trace> accelerations) {
    return Stream.concat(given.stream(), accelerations.stream().flatMap(t -> doubt(t).stream()))
        .toList();
  }

  public static Trace of(Trace trace) {
    if (!StatedUnit.isMotion(trace.unit())) {
      throw Require.error(
          "%s is in %s, not ground motion. Use removeResponse(...), or declare its unit with"
              + " withUnit(\"g\").",
          trace.id(), trace.unit());
    }
    Require.that(trace.size() > 1, trace.id() + " has only one sample.");
    Require.finite("The samples of " + trace.id(), trace.samples());
    return trace.convertTo(Unit.METRES_PER_SECOND_SQUARED);
  }

  public static Trace only(Recording recording) {
    if (recording.traces().size() != 1) {
      throw Require.error(
          "This needs one trace, but %s holds %d: %s. Choose one with trace(0), or combine two"
              + " horizontals with rotD50(...).",
          ThreeComponents.nameOf(recording),
          recording.traces().size(),
          Text.list(recording.ids(), 6));
    }
    return recording.trace(0);
  }

  /**
   * Two horizontal accelerograms over their common time, turned to a right angle if their azimuths
   * are known.
   */
  public static List<Trace> horizontals(Recording recording) {
    List<Trace> level =
        recording.traces().stream()
            .filter(
                trace -> trace.orientation().map(o -> Math.abs(o.dipDegrees()) < 45).orElse(true))
            .toList();
    if (level.size() != 2) {
      throw Require.error(
          "RotD needs two horizontal traces, but %s holds %d: %s.",
          ThreeComponents.nameOf(recording), level.size(), Text.list(recording.ids(), 6));
    }
    Require.that(
        !level.get(0).id().equals(level.get(1).id()),
        "RotD needs two horizontal traces, but these are two pieces of " + level.get(0).id() + ".");
    List<Channel> channels = level.stream().map(trace -> new Channel(List.of(of(trace)))).toList();
    ThreeComponents.requireAlike(channels, ThreeComponents.nameOf(recording));
    List<CommonSpan> spans = CommonSpan.of(channels);
    Require.that(
        !spans.isEmpty() && spans.get(0).size() > 1,
        "The two horizontals were not recorded at the same time.");
    CommonSpan span = spans.get(0);
    var pair = new HorizontalPair(channels.get(0), channels.get(1));
    DoubleBuffer first = span.samples(0);
    DoubleBuffer second = span.samples(1);
    return Stream.of(0, 1)
        .map(
            c -> {
              double[] weights =
                  pair.isOriented() ? pair.weightsAlong(90.0 * c) : new double[] {1.0 - c, c};
              return span.trace(c)
                  .withSamples(
                      span.timeOf(0),
                      span.trace(0).sampleRateHz(),
                      span.size(),
                      out ->
                          Arrays.setAll(
                              out, i -> weights[0] * first.get(i) + weights[1] * second.get(i)));
            })
        .toList();
  }
}
