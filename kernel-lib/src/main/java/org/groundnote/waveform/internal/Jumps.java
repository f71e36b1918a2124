package org.groundnote.waveform.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Finds spikes and steps. The ground rings after a blow, so a footstep or an earthquake is followed
 * by more large changes. A fault of the recorder stands alone.
 */
final class Jumps {
  /** The samples each way that belong to a spike, and those that it is compared with. */
  private static final int CORE = 4;

  private static final int AROUND = 32;

  /** How many times a jump exceeds the third largest change on either side of it. */
  private static final double ALONE = 8;

  /** A footstep beside the sensor can stand alone too, but it rings, and stays below this. */
  private static final double ALONE_IF_RINGING = 30;

  /** In an earthquake record, a jump below this share of the whole swing may be the shaking. */
  private static final double SHAKING_SHARE = 0.35;

  /** The blocks each way over which a level must hold, and how far a step exceeds their wander. */
  private static final int LEVEL_BLOCKS = 12;

  private static final double LEVEL_CHANGE = 4;

  private Jumps() {}

  static List<Fault> of(TraceScan scan, boolean shaking) {
    double usual = scan.activity(0, scan.blocks, 65, 0.5);
    double least = shaking ? SHAKING_SHARE * scan.wholeSwing() : 0;
    var faults = new ArrayList<Fault>();
    int lastFound = -2 * TraceScan.BLOCK;
    for (int b = 0; b < scan.blocks; b++) {
      if (scan.jump[b] > ALONE * usual && scan.jump[b] >= least && scan.isFinite(b)) {
        int at = largestChange(scan, b);
        if (at - lastFound > CORE
            && scan.jump[b] > ALONE * calm(scan, b)
            && standsAlone(scan, at, usual)) {
          faults.add(spikeOrStep(scan, at));
          lastFound = at;
        }
      }
      if (scan.start(b - 1) > lastFound && shiftsLevel(scan, b)) {
        lastFound = scan.end(b);
        int at = largestChange(scan, b);
        faults.add(step(scan, at, scan.mean[b + 1] - scan.mean[b - 1]));
      }
    }
    return faults;
  }

  /** The least activity of a block and its neighbours. */
  private static double calm(TraceScan scan, int block) {
    return Math.min(
        scan.activity[block],
        Math.min(
            scan.activity[Math.max(0, block - 1)],
            scan.activity[Math.min(scan.blocks - 1, block + 1)]));
  }

  private static double change(TraceScan scan, int index) {
    return Math.abs(scan.samples.get(index) - scan.samples.get(index - 1));
  }

  static int largestChange(TraceScan scan, int block) {
    int at = Math.max(1, scan.start(block));
    for (int i = at + 1; i < scan.end(block); i++) {
      at = change(scan, i) > change(scan, at) ? i : at;
    }
    return at;
  }

  private static boolean standsAlone(TraceScan scan, int at, double usual) {
    double before = thirdLargestChange(scan, at - CORE - AROUND, at - CORE);
    double after = thirdLargestChange(scan, at + CORE + 1, at + CORE + 1 + AROUND);
    // Beside a constant stretch there is nothing to compare with, and its edge is no step.
    return before != 0
        && after != 0
        && Math.max(before, after) > 0
        && change(scan, at)
            > (rings(scan, at) ? ALONE_IF_RINGING : ALONE)
                * Math.max(usual, Math.max(before, after));
  }

  /** A step goes one way, and a spike there and back. More turns than that are ringing. */
  private static boolean rings(TraceScan scan, int at) {
    int legs = 0;
    double direction = 0;
    for (int i = Math.max(1, at - CORE); i <= Math.min(scan.trace.size() - 1, at + CORE); i++) {
      double sign = Math.signum(scan.samples.get(i) - scan.samples.get(i - 1));
      if (change(scan, i) > change(scan, at) / 4 && sign != direction) {
        legs++;
        direction = sign;
      }
    }
    return legs > 2;
  }

  /** Not the largest, so that one spike does not hide the next; -1 beyond the trace's ends. */
  private static double thirdLargestChange(TraceScan scan, int from, int to) {
    int first = Math.max(1, from);
    double[] changes = new double[Math.max(0, Math.min(scan.trace.size(), to) - first)];
    Arrays.setAll(changes, i -> change(scan, first + i));
    Arrays.sort(changes);
    return changes.length < 3 ? -1 : changes[changes.length - 3];
  }

  private static Fault spikeOrStep(TraceScan scan, int at) {
    int first = Math.max(0, at - CORE - 1);
    int last = Math.min(scan.trace.size() - 1, at + CORE);
    double base = scan.samples.get(first);
    double shift = scan.samples.get(last) - base;
    if (Math.abs(shift) > change(scan, at) / 2 && first > 0 && last < scan.trace.size() - 1) {
      return step(scan, at, shift);
    }
    base = first == 0 ? scan.samples.get(last) : base;
    int tip = first;
    for (int i = first; i <= last; i++) {
      tip = Math.abs(scan.samples.get(i) - base) > Math.abs(scan.samples.get(tip) - base) ? i : tip;
    }
    return Fault.of(
        scan.trace, Fault.Kind.SPIKE, tip, tip, "of " + scan.amount(scan.samples.get(tip) - base));
  }

  private static Fault step(TraceScan scan, int at, double shift) {
    return Fault.of(scan.trace, Fault.Kind.STEP, at, at, "of " + scan.amount(shift));
  }

  /** A step that is too small or too slow to stand alone still parts two steady levels. */
  private static boolean shiftsLevel(TraceScan scan, int block) {
    if (block < LEVEL_BLOCKS || block + LEVEL_BLOCKS >= scan.blocks) {
      return false;
    }
    double shift = Math.abs(scan.mean[block + 1] - scan.mean[block - 1]);
    double[] mean = scan.mean;
    // This follows from the tests below, and fails so often that it spares them.
    double wander =
        Math.abs(mean[block + 2] - mean[block + 1])
            + Math.abs(mean[block + 3] - mean[block + 1])
            + Math.abs(mean[block - 2] - mean[block - 1])
            + Math.abs(mean[block - 3] - mean[block - 1]);
    return wander <= 4 * shift / LEVEL_CHANGE
        && holdsLevel(scan, block, -1, shift / LEVEL_CHANGE)
        && holdsLevel(scan, block, 1, shift / LEVEL_CHANGE)
        && shift > 0.25 * (scan.swing(block - 1) + scan.swing(block + 1));
  }

  private static boolean holdsLevel(TraceScan scan, int block, int direction, double wander) {
    for (int k = 1; k <= LEVEL_BLOCKS; k++) {
      int b = block + direction * k;
      if (!scan.isLive(b) || Math.abs(scan.mean[b] - scan.mean[block + direction]) > wander) {
        return false;
      }
    }
    return true;
  }
}
