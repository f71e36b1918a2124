package org.groundnote.waveform.internal;

import java.nio.DoubleBuffer;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.groundnote.core.internal.Times;
import org.groundnote.waveform.Trace;

/** A stretch of time in which several channels all have data, as an offset into a trace of each. */
public final class CommonSpan {
  /** An interval of one trace that no other trace of its channel disputes; the end is exclusive. */
  private record Cover<T>(T trace, Instant from, Instant to) {}

  /** An interval in which each channel has one undisputed trace; the end is exclusive. */
  public record Shared<T>(List<T> traces, Instant from, Instant to) {}

  /** Rates this close differ only because some formats store floats. */
  private static final double ROUNDING = 1e-6;

  private final List<Trace> traces;
  private final int[] offsets;
  private final int size;

  private CommonSpan(List<Trace> traces, Instant from, Instant to) {
    this.traces = traces;
    offsets = traces.stream().mapToInt(t -> indexAt(t, from)).toArray();
    size =
        IntStream.range(0, offsets.length)
            .map(i -> indexAt(traces.get(i), to) - offsets[i])
            .min()
            .orElse(0);
  }

  /** The spans of channels of one rate, in time order, matched to the nearest sample. */
  public static List<CommonSpan> of(List<Channel> channels) {
    return shared(
            channels.stream().map(Channel::traces).toList(),
            Trace::start,
            trace -> trace.timeOf(trace.size()))
        .stream()
        .flatMap(CommonSpan::inStep)
        .filter(span -> span.size > 0)
        .toList();
  }

  /** Channels whose rates differ slightly are matched anew before they drift a sample apart. */
  private static Stream<CommonSpan> inStep(Shared<Trace> part) {
    DoubleSummaryStatistics rates =
        part.traces.stream().mapToDouble(Trace::sampleRateHz).summaryStatistics();
    double spreadHz = rates.getMax() - rates.getMin();
    double seconds = Times.secondsBetween(part.from, part.to);
    int count =
        spreadHz > ROUNDING * rates.getMax() && Channel.sameRate(rates.getMax(), rates.getMin())
            ? (int) Math.ceil(seconds * spreadHz)
            : 1;
    return IntStream.range(0, count)
        .mapToObj(
            i ->
                new CommonSpan(
                    part.traces,
                    Times.plus(part.from, seconds * i / count),
                    i == count - 1 ? part.to : Times.plus(part.from, seconds * (i + 1) / count)));
  }

  /** The same by times alone, for anything that stands for traces in the order of their starts. */
  public static <T> List<Shared<T>> shared(
      List<List<T>> channels, Function<T, Instant> start, Function<T, Instant> end) {
    List<List<Cover<T>>> covers =
        channels.stream().map(traces -> covers(traces, start, end)).toList();
    int[] at = new int[channels.size()];
    var spans = new ArrayList<Shared<T>>();
    while (IntStream.range(0, at.length).allMatch(c -> at[c] < covers.get(c).size())) {
      List<Cover<T>> current =
          IntStream.range(0, at.length).mapToObj(c -> covers.get(c).get(at[c])).toList();
      Instant from = Collections.max(current.stream().map(Cover::from).toList());
      Cover<T> endsFirst = Collections.min(current, Comparator.comparing(Cover::to));
      if (from.isBefore(endsFirst.to)) {
        spans.add(new Shared<>(current.stream().map(Cover::trace).toList(), from, endsFirst.to));
      }
      at[current.indexOf(endsFirst)]++;
    }
    return spans;
  }

  private static <T> List<Cover<T>> covers(
      List<T> traces, Function<T, Instant> start, Function<T, Instant> end) {
    var covers = new ArrayList<Cover<T>>();
    Cover<T> open = null;
    Instant disputedUntil = Instant.MIN;
    for (T trace : traces) {
      var next = new Cover<>(trace, later(start.apply(trace), disputedUntil), end.apply(trace));
      if (open != null) {
        Instant cut = earlier(open.to, start.apply(trace));
        if (open.from.isBefore(cut)) {
          covers.add(new Cover<>(open.trace, open.from, cut));
        }
        disputedUntil = later(disputedUntil, earlier(open.to, next.to));
        Cover<T> longer = open.to.isAfter(next.to) ? open : next;
        next = new Cover<>(longer.trace, later(longer.from, disputedUntil), longer.to);
      }
      open = next;
    }
    if (open != null && open.from.isBefore(open.to)) {
      covers.add(open);
    }
    return covers;
  }

  private static Instant later(Instant a, Instant b) {
    return a.isAfter(b) ? a : b;
  }

  private static Instant earlier(Instant a, Instant b) {
    return a.isBefore(b) ? a : b;
  }

  private static int indexAt(Trace trace, Instant time) {
    long index = Math.round(Times.secondsBetween(trace.start(), time) * trace.sampleRateHz());
    return (int) Math.max(0, Math.min(trace.size(), index));
  }

  /** The number of samples on each channel. */
  public int size() {
    return size;
  }

  public Instant timeOf(int index) {
    return traces.get(0).timeOf((long) offsets[0] + index);
  }

  public Trace trace(int channel) {
    return traces.get(channel);
  }

  /** The span's samples on one channel. */
  public DoubleBuffer samples(int channel) {
    return traces.get(channel).view().slice(offsets[channel], size);
  }

  /** How much later a channel samples than the first, within half a sample either way. */
  public double lagSeconds(int channel) {
    return Times.secondsBetween(timeOf(0), traces.get(channel).timeOf(offsets[channel]));
  }
}
