package org.groundnote.waveform.internal;

import java.nio.DoubleBuffer;
import java.util.Arrays;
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

  final Trace trace;
  final DoubleBuffer samples;
  final int blocks;
  final double[] low;
  final double[] high;

  /** NaN or infinite where a sample is. */
  final double[] mean;

  /** The mean and the largest size of the change from one sample to the next. */
  final double[] activity;

  final double[] jump;

  /** Whether the block holds one value, or up to three neighbouring counts. */
  final boolean[] still;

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
      int count = end(b) - start(b);
      samples.get(start(b), block, 0, count);
      measure(b, block, count, samples.get(Math.max(0, start(b) - 1)));
      still[b] = isFinite(b) && isStill(block, count, low[b], high[b]);
    }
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
      // Plain comparisons are several times faster than Math.max, which looks after NaN and -0.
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
  private static boolean isStill(double[] block, int count, double low, double high) {
    double middle = Double.NaN;
    for (int i = 0; i < count; i++) {
      double value = block[i];
      if (value != low && value != high && value != middle) {
        if (!Double.isNaN(middle) || Math.abs(2 * value - low - high) > 1e-3 * (high - low)) {
          return false;
        }
        middle = value;
      }
    }
    return true;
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
    return high[block] - low[block];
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

  /** A value with the trace's unit, for a message. */
  String amount(double value) {
    return Text.number(value) + (trace.unit() == Unit.UNKNOWN ? "" : " " + trace.unit());
  }
}
