package org.groundnote.waveform.internal;

import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.groundnote.core.internal.Statistics;
import org.groundnote.waveform.Trace;

/** Finds where a channel holds one value, or only flickers by a count. */
final class Stillness {
  private static final double STUCK_SECONDS = 1;

  /** Weak noise can stay within a count for a moment, but not for this long. */
  private static final double FLICKER_SECONDS = 10;

  /** A whole trace that spans no more counts than this holds only the digitiser's own noise. */
  private static final int DEAD_COUNTS = 10;

  /** In an earthquake record, stillness is a fault if it follows this share of the whole swing. */
  private static final double SHAKING_SHARE = 0.1;

  /** So does one of this many values, if it is white and long enough to tell. */
  private static final int HISS_COUNTS = 64;

  private static final int HISS_BLOCKS = 100;

  /** Slow motion over activity in white noise: √(6 / 64) / √2. */
  private static final double WHITE = Math.sqrt(3.0 / TraceScan.BLOCK);

  private Stillness() {}

  /** Whether a trace could be dead throughout. A live one shows in its first samples. */
  static boolean hasFewValues(Trace trace) {
    return hasAtMost(trace, DEAD_COUNTS + 1);
  }

  /** The fault of a continuous record that is white noise of a few counts, or none. */
  static List<Fault> hiss(TraceScan scan) {
    if (scan.blocks < HISS_BLOCKS || !hasAtMost(scan.trace, HISS_COUNTS)) {
      return List.of();
    }
    double colour = scan.slowMotion(0, scan.blocks) / scan.activity(0, scan.blocks, 65, 0.5);
    return Math.abs(colour / WHITE - 1) < 0.25
        ? List.of(
            Fault.of(
                scan.trace,
                Fault.Kind.DEAD,
                0,
                scan.trace.size() - 1,
                "it is white noise of a few counts"))
        : List.of();
  }

  private static boolean hasAtMost(Trace trace, int values) {
    DoubleBuffer samples = trace.view();
    return IntStream.range(0, trace.size())
            .mapToDouble(i -> samples.get(i) + 0.0)
            .distinct()
            .limit(values + 1L)
            .count()
        <= values;
  }

  /** The fault of a trace that is dead from end to end, or none. */
  static List<Fault> throughout(TraceScan scan) {
    var levels = new TreeSet<Double>();
    for (int b = 0; b < scan.blocks && levels.size() <= DEAD_COUNTS + 1; b++) {
      int end = scan.low[b] == scan.high[b] ? scan.start(b) + 1 : scan.end(b);
      for (int i = scan.start(b); i < end; i++) {
        levels.add(scan.samples.get(i) + 0.0);
      }
    }
    double quantum = Double.POSITIVE_INFINITY;
    for (double level : levels.headSet(levels.last())) {
      quantum = Math.min(quantum, levels.tailSet(level, false).first() - level);
    }
    double counts = (levels.last() - levels.first()) / quantum;
    // A short trace has few values whatever it records, and so has a lone pulse among zeros.
    boolean dead =
        levels.size() == 1
            ? scan.trace.size() > 1 && Double.isFinite(levels.first())
            : scan.blocks > 2
                && levels.size() <= DEAD_COUNTS + 1
                && counts < levels.size() + 1
                && Statistics.median(scan.activity) > 0;
    return dead
        ? List.of(
            Fault.of(
                scan.trace,
                Fault.Kind.DEAD,
                0,
                scan.trace.size() - 1,
                levels.size() == 1
                    ? "every sample is " + scan.amount(levels.first())
                    : "it takes only " + levels.size() + " values"))
        : List.of();
  }

  /** The stretches that are stuck or dead in a trace that lives elsewhere. */
  static List<Fault> stretches(TraceScan scan, boolean shaking) {
    var faults = new ArrayList<Fault>();
    for (int[] run : Statistics.runs(scan.anyStill ? scan.blocks : 0, b -> scan.still[b])) {
      double low = scan.low[run[0]];
      double high = scan.high[run[0]];
      for (int b = run[0]; b <= run[1]; b++) {
        low = Math.min(low, scan.low[b]);
        high = Math.max(high, scan.high[b]);
      }
      int first = scan.start(run[0]);
      int last = scan.end(run[1]) - 1;
      while (first > 0 && within(scan.samples.get(first - 1), low, high)) {
        first--;
      }
      while (last + 1 < scan.trace.size() && within(scan.samples.get(last + 1), low, high)) {
        last++;
      }
      boolean stuck = low == high;
      double seconds = (last - first + 1) / scan.trace.sampleRateHz();
      boolean padding = stuck && low == 0 && last == scan.trace.size() - 1;
      if (last - first + 1 >= TraceScan.BLOCK
          && seconds >= (stuck ? STUCK_SECONDS : FLICKER_SECONDS)
          && (!shaking || (!padding && followsShaking(scan, run[0])))) {
        faults.add(
            Fault.of(
                scan.trace,
                stuck ? Fault.Kind.STUCK : Fault.Kind.DEAD,
                first,
                last,
                stuck ? "at " + scan.amount(low) : "it only flickers by a count"));
      }
    }
    return faults;
  }

  private static boolean within(double value, double low, double high) {
    return value >= low && value <= high;
  }

  /** The quiet before an earthquake and after it may well be below a count. */
  private static boolean followsShaking(TraceScan scan, int block) {
    return block >= 2
        && Math.max(scan.swing(block - 1), scan.swing(block - 2))
            > SHAKING_SHARE * scan.wholeSwing();
  }
}
