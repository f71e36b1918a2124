package org.groundnote.waveform.internal;

import java.nio.DoubleBuffer;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.groundnote.core.internal.Text;
import org.groundnote.core.internal.Times;
import org.groundnote.waveform.Trace;

/** Joins the pieces of each channel, and reports its gaps and overlaps. */
public final class TraceJoiner {
  /** A trace from one of its samples on. */
  private record Part(Trace trace, int from) {
    int size() {
      return trace.size() - from;
    }
  }

  private final List<Trace> joined = new ArrayList<>();
  private final List<Part> run = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();
  private int gaps;
  private double gapSeconds;
  private int conflicts;
  private long repeatedSamples;

  private TraceJoiner() {}

  /**
   * Pieces that follow within half a sample become one trace, and repeated samples are dropped.
   * Neither a leap second nor a slightly different rate splits a trace. Pieces that overlap with
   * different values both stay, since we cannot know which is right.
   */
  public static List<Trace> join(List<Trace> pieces, Consumer<String> warn) {
    var all = new ArrayList<Trace>();
    for (Channel channel : Channel.of(pieces)) {
      var joiner = new TraceJoiner();
      channel.traces().forEach(joiner::add);
      joiner.closeRun();
      joiner.report(channel.id(), warn);
      all.addAll(joiner.joined);
    }
    return all;
  }

  private void add(Trace piece) {
    if (!run.isEmpty()) {
      Trace last = run.get(run.size() - 1).trace;
      double lateSeconds = Times.secondsBetween(last.timeOf(last.size()), piece.start());
      long overlap = -Math.round(lateSeconds * last.sampleRateHz());
      boolean alike =
          Channel.sameRate(run.get(0).trace.sampleRateHz(), piece.sampleRateHz())
              && last.unit() == piece.unit();
      if (alike && overlap >= 0 && repeats(piece, overlap)) {
        repeatedSamples += Math.min(overlap, piece.size());
        if (overlap < piece.size()) {
          run.add(new Part(piece, (int) overlap));
        }
        return;
      }
      Instant end = last.timeOf(last.size());
      if (alike && Seam.isLeapSecond(end, piece.start(), last.sampleRateHz())) {
        notes.add(Seam.leapNote(piece.id(), end));
        run.add(new Part(piece, 0));
        return;
      }
      if (overlap > 0) {
        conflicts++;
      } else if (overlap < 0) {
        gaps++;
        gapSeconds += lateSeconds;
      }
      closeRun();
    }
    run.add(new Part(piece, 0));
  }

  /** Whether the piece, begun {@code overlap} samples before the run ends, has the run's values. */
  private boolean repeats(Trace piece, long overlap) {
    long end = overlap;
    for (int i = run.size() - 1; i >= 0 && end > 0; i--) {
      Part part = run.get(i);
      long begin = end - part.size();
      int from = (int) Math.min(piece.size(), Math.max(0, begin));
      int count = (int) Math.min(end, piece.size()) - from;
      if (count > 0
          && !piece
              .view()
              .slice(from, count)
              .equals(part.trace.view().slice((int) (part.from + from - begin), count))) {
        return false;
      }
      end = begin;
    }
    return true;
  }

  private void closeRun() {
    Trace first = run.get(0).trace;
    double rateHz = first.sampleRateHz();
    double drift =
        run.stream()
            .mapToDouble(part -> Seam.driftSeconds(part.size(), part.trace.sampleRateHz(), rateHz))
            .sum();
    if (Math.abs(drift) * rateHz >= 1) {
      notes.add(Seam.driftNote(first.id(), drift, rateHz));
    }
    joined.add(
        run.size() == 1
            ? first
            : first.withSamples(
                first.start(),
                first.sampleRateHz(),
                run.stream().mapToLong(Part::size).sum(),
                samples -> {
                  var out = DoubleBuffer.wrap(samples);
                  run.forEach(part -> out.put(part.trace.view().position(part.from)));
                }));
    run.clear();
  }

  private void report(String id, Consumer<String> warn) {
    notes.forEach(warn);
    if (gaps > 0) {
      warn.accept(
          id + " has " + Text.count(gaps, "gap") + ", " + Text.duration(gapSeconds) + " in all.");
    }
    if (repeatedSamples > 0) {
      warn.accept(id + ": " + Text.count(repeatedSamples, "repeated sample") + " dropped.");
    }
    if (conflicts > 0) {
      warn.accept(
          id
              + " has "
              + Text.count(conflicts, "overlap")
              + " with different values; both versions are kept as separate traces.");
    }
  }
}
