package org.groundnote.motion.internal;

import java.nio.DoubleBuffer;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.groundnote.core.internal.Gravity;
import org.groundnote.core.internal.Require;
import org.groundnote.core.internal.Statistics;
import org.groundnote.core.internal.Text;
import org.groundnote.core.internal.Times;
import org.groundnote.signal.Detrend;
import org.groundnote.signal.internal.Baselines;
import org.groundnote.waveform.Recording;
import org.groundnote.waveform.Trace;
import org.groundnote.waveform.Unit;
import org.groundnote.waveform.internal.Channel;
import org.groundnote.waveform.internal.CommonSpan;
import org.groundnote.waveform.internal.Fault;
import org.groundnote.waveform.internal.HorizontalPair;
import org.groundnote.waveform.internal.RecordCheck;
import org.groundnote.waveform.internal.StatedUnit;
import org.groundnote.waveform.internal.ThreeComponents;

/** Checks that records are ground motion, and turns them into acceleration. */
public final class Accelerograms {
  private static final double STRONGEST_G = 5;

  /** An offset is left if it adds less than this share of the peak velocity. */
  private static final double LEAST_OFFSET = 0.02;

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

  /**
   * The trace as acceleration without a clear offset. What is removed, and what to doubt, goes to
   * {@code warn}.
   */
  public static Trace of(Trace trace, Consumer<String> warn) {
    return acceleration(levelled(trace, warn), warn);
  }

  /** The same for a trace that is {@link #levelled}. */
  public static Trace acceleration(Trace levelled, Consumer<String> warn) {
    Trace acceleration = levelled.convertTo(Unit.METRES_PER_SECOND_SQUARED);
    doubt(acceleration).ifPresent(warn);
    CutShaking.doubt(acceleration).ifPresent(warn);
    return acceleration;
  }

  /**
   * The trace in its own unit, checked for faults, and without its mean if that is clearly the
   * sensor's and matters.
   */
  public static Trace levelled(Trace trace, Consumer<String> warn) {
    if (!StatedUnit.isMotion(trace.unit())) {
      throw Require.error(
          "%s is in %s, not ground motion. Use removeResponse(...), or declare its unit with"
              + " withUnit(\"g\").",
          trace.id(), trace.unit());
    }
    Require.that(trace.size() > 1, trace.id() + " has only one sample.");
    double[] samples = trace.samples();
    Require.finite("The samples of " + trace.id(), samples);
    warnOfFaults(List.of(trace), warn);
    if (!meanMatters(trace, samples)) {
      return trace;
    }
    double offset = Baselines.clearOffset(samples);
    if (offset == 0) {
      return trace;
    }
    warn.accept(
        trace.id()
            + " lies on an offset of "
            + Text.number(offset)
            + " "
            + trace.unit()
            + ", which was removed.");
    return Recording.of(trace).detrend(Detrend.MEAN).trace(0);
  }

  private static void warnOfFaults(List<Trace> traces, Consumer<String> warn) {
    Fault.sentences(RecordCheck.ofShaking(traces).stream().filter(Fault::fails).toList())
        .forEach(warn);
  }

  /** By the velocity that it adds. That of a processed record is rounding. */
  private static boolean meanMatters(Trace trace, double[] samples) {
    double mean = Math.abs(StatUtils.mean(samples));
    double rate = trace.sampleRateHz();
    return switch (trace.unit()) {
      case METRES_PER_SECOND_SQUARED ->
          mean * samples.length / rate
              > LEAST_OFFSET * Statistics.peak(Baselines.integral(samples, rate));
      case METRES_PER_SECOND -> mean > LEAST_OFFSET * Statistics.peak(samples);
      default -> false;
    };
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
  public static List<Trace> horizontals(Recording recording, Consumer<String> warn) {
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
    List<Channel> channels =
        level.stream().map(trace -> new Channel(List.of(of(trace, warn)))).toList();
    // Together they also show a channel that is dead beside the other, or has another gain.
    warnOfFaults(level, warn);
    ThreeComponents.requireAlike(channels, ThreeComponents.nameOf(recording));
    List<CommonSpan> spans = CommonSpan.of(channels);
    Require.that(
        !spans.isEmpty() && spans.get(0).size() > 1,
        "The two horizontals were not recorded at the same time.");
    CommonSpan span = spans.get(0);
    int lost = Math.max(level.get(0).size(), level.get(1).size()) - span.size();
    if (channels.stream().anyMatch(channel -> isPeakOutside(channel.first(), span))
        || lost > span.size() / 10) {
      warn.accept(
          "The horizontals were cut to the "
              + Text.duration(span.size() / level.get(0).sampleRateHz())
              + " that both cover, which leaves out much of one. Check their start times.");
    }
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

  private static boolean isPeakOutside(Trace trace, CommonSpan span) {
    Instant peak =
        trace.timeOf(
            Statistics.indexOfMax(DoubleStream.of(trace.samples()).map(Math::abs).toArray()));
    double index = Times.secondsBetween(span.timeOf(0), peak) * trace.sampleRateHz();
    return index < -1 || index > span.size();
  }
}
