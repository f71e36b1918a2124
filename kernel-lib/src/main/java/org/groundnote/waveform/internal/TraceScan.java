package org.groundnote.waveform.internal;

import java.nio.DoubleBuffer;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;
import org.groundnote.core.internal.Parallel;
import org.groundnote.core.internal.Text;
import org.groundnote.waveform.Trace;
import org.groundnote.waveform.Unit;

/**
 * A few numbers for each block of a trace. This is the health check's only pass over all samples:
 * its rules read the blocks, and go back to the samples only where a block looks odd.
 */
final class TraceScan {
  static final int BLOCK = 64;

  /** A block is measured in full if it comes this near an extreme, as a share of the swing. */
  private static final double NEAR_EXTREME = 0.015;

  /** Or if a change is this many times the mean change of the block before. */
  private static final double SUDDEN = 6;

  final Trace trace;
  final DoubleBuffer samples;
  final int blocks;

  /** Bounds on a block's values; exact if it is still, or near the extremes of the trace so far. */
  final double[] low;

  final double[] high;

  /** NaN or infinite where a sample is. */
  final double[] mean;

  /** The mean size of the change from one sample to the next. */
  final double[] activity;

  /** The largest such change; may be 0 unless it is the largest so far or far above the usual. */
  final double[] jump;

  /** Whether the block holds one value, or up to three neighbouring counts. */
  final boolean[] still;

  boolean anyStill;
  boolean allFinite = true;

  private double lowest = Double.POSITIVE_INFINITY;
  private double highest = Double.NEGATIVE_INFINITY;
  private double largestJump;

  TraceScan(Trace trace) {
    this.trace = trace;
    samples = trace.view();
    blocks = (trace.size() + BLOCK - 1) / BLOCK;
    low = new double[blocks];
    high = new double[blocks];
    mean = new double[blocks];
    activity = new double[blocks];
    jump = new double[blocks];
    still = new boolean[blocks];
    double[] block = new double[BLOCK];
    for (int b = 0; b < blocks; b++) {
      if (b % 4096 == 0) {
        Parallel.checkInterrupt();
      }
      scan(b, block);
    }
  }

  private void scan(int b, double[] block) {
    int count = end(b) - start(b);
    samples.get(start(b), block, 0, count);
    double before = samples.get(Math.max(0, start(b) - 1));
    still[b] = isStill(block, count);
    if (b == 0 || count < BLOCK || still[b] || !measureIfPlain(b, block, before)) {
      measure(b, block, count, before);
      still[b] &= isFinite(b);
      anyStill |= still[b];
      allFinite &= isFinite(b);
      // A gap that was filled with zeros must not hide the extremes of the signal.
      if (isLive(b) && b > 0 && !still[b - 1] && low[b] != 0 && high[b] != 0) {
        lowest = Math.min(lowest, low[b]);
        highest = Math.max(highest, high[b]);
      }
      largestJump = isFinite(b) ? Math.max(largestJump, jump[b]) : largestJump;
    }
  }

  /**
   * Takes only the sums, and gives up at the first unusual sample. That is four times as fast as
   * finding a block's extremes, whose comparisons the processor cannot predict.
   */
  private boolean measureIfPlain(int b, double[] block, double before) {
    double middle = (highest + lowest) / 2;
    double reach = (0.5 - NEAR_EXTREME) * (highest - lowest);
    double sudden = Math.min(largestJump, SUDDEN * activity[b - 1]);
    double sum = 0;
    double changes = 0;
    double last = before;
    for (int i = 0; i < BLOCK; i += 4) {
      double first = block[i];
      double second = block[i + 1];
      double third = block[i + 2];
      double fourth = block[i + 3];
      double toFirst = Math.abs(first - last);
      double toSecond = Math.abs(second - first);
      double toThird = Math.abs(third - second);
      double toFourth = Math.abs(fourth - third);
      if (!(toFirst < sudden
          && toSecond < sudden
          && toThird < sudden
          && toFourth < sudden
          && Math.abs(first - middle) < reach
          && Math.abs(second - middle) < reach
          && Math.abs(third - middle) < reach
          && Math.abs(fourth - middle) < reach)) {
        return false;
      }
      last = fourth;
      sum += (first + second) + (third + fourth);
      changes += (toFirst + toSecond) + (toThird + toFourth);
    }
    low[b] = middle - reach;
    high[b] = middle + reach;
    mean[b] = sum / BLOCK;
    activity[b] = changes / BLOCK;
    return true;
  }

  private void measure(int b, double[] block, int count, double before) {
    double least = block[0];
    double most = block[0];
    double sum = 0;
    double changes = 0;
    double largest = 0;
    double last = before;
    for (int i = 0; i < count; i++) {
      double value = block[i];
      double change = Math.abs(value - last);
      last = value;
      sum += value;
      changes += change;
      largest = change > largest ? change : largest;
      least = value < least ? value : least;
      most = value > most ? value : most;
    }
    low[b] = least;
    high[b] = most;
    mean[b] = sum / count;
    activity[b] = changes / count;
    jump[b] = largest;
  }

  /** Counts are told by their even spacing, so that a gain or a unit does not matter. */
  private static boolean isStill(double[] block, int count) {
    double first = block[0];
    double second = first;
    double third = first;
    for (int i = 1; i < count; i++) {
      double value = block[i];
      if (value != first && value != second && value != third) {
        if (third != first) {
          return false;
        }
        third = second == first ? first : value;
        second = second == first ? value : second;
      }
    }
    double low = Math.min(first, Math.min(second, third));
    double high = Math.max(first, Math.max(second, third));
    double middle = first + second + third - low - high;
    return third == first || Math.abs(2 * middle - low - high) <= 1e-3 * (high - low);
  }

  int start(int block) {
    return block * BLOCK;
  }

  /** The index after the block's last sample. */
  int end(int block) {
    return (int) Math.min(trace.size(), (block + 1L) * BLOCK);
  }

  boolean isFinite(int block) {
    return Double.isFinite(mean[block]);
  }

  /** Whether the block holds numbers that move. */
  boolean isLive(int block) {
    return isFinite(block) && !still[block];
  }

  double swing(int block) {
    DoubleSummaryStatistics range =
        IntStream.range(start(block), end(block)).mapToDouble(samples::get).summaryStatistics();
    return range.getMax() - range.getMin();
  }

  /** From the lowest number of the trace to the highest. */
  double wholeSwing() {
    double least = Double.POSITIVE_INFINITY;
    double most = Double.NEGATIVE_INFINITY;
    for (int b = 0; b < blocks; b++) {
      least = low[b] < least && isFinite(b) ? low[b] : least;
      most = high[b] > most && isFinite(b) ? high[b] : most;
    }
    return most - least;
  }

  /**
   * A quantile of the activity of up to {@code probes} evenly spread live blocks in a range; NaN
   * without any.
   */
  double activity(int from, int to, int probes, double share) {
    double[] found = new double[Math.max(0, Math.min(probes, to - from))];
    int count = 0;
    for (int p = 0; p < found.length; p++) {
      int b = from + (int) ((p + 0.5) * (to - from) / found.length);
      if (isLive(b) && Double.isFinite(activity[b])) {
        found[count++] = activity[b];
      }
    }
    Arrays.sort(found, 0, count);
    return count == 0 ? Double.NaN : found[(int) Math.round(share * (count - 1))];
  }

  /** The mean size of the second difference of some blocks' means, which no drift adds to. */
  double slowMotion(int from, int to) {
    double sum = 0;
    for (int b = from + 1; b < to - 1; b++) {
      sum += Math.abs(mean[b - 1] - 2 * mean[b] + mean[b + 1]);
    }
    return sum / (to - from - 2);
  }

  /** A value with the trace's unit, for a message. */
  String amount(double value) {
    return Text.number(value) + (trace.unit() == Unit.UNKNOWN ? "" : " " + trace.unit());
  }
}
