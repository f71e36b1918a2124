package org.groundnote.waveform.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.groundnote.core.internal.Statistics;

/** Finds where a trace was cut off at its highest or its lowest value. */
final class Clipping {
  private static final double FULL_SCALE_24_BIT = 0x1p23;

  /**
   * Shares of the swing near the extreme: what counts as at the extreme, and what as just below it.
   */
  private static final double AT = 0.001;

  private static final double BELOW = 0.01;

  /** A sine, the flattest of natural crests, has half as many samples at the top as below it. */
  private static final double PILE = 3;

  private static final int PILE_SAMPLES = 8;
  private static final int PLATEAU_SAMPLES = 3;

  /** A true crest that rounds to equal samples is approached in steps of a few counts. */
  private static final double STEP_TO_PLATEAU = 50;

  private static final double DROPOUT_JUMP = 4;

  private final TraceScan scan;
  private final boolean[] usable;

  /** 1 for the top, and -1 for the bottom, which is turned over to be treated as a top. */
  private final int sign;

  private final double extreme;

  private Clipping(TraceScan scan, boolean[] usable, int sign) {
    this.scan = scan;
    this.usable = usable;
    this.sign = sign;
    double most = Double.NEGATIVE_INFINITY;
    for (int b = 0; b < scan.blocks; b++) {
      most = top(b) > most && usable[b] ? top(b) : most;
    }
    extreme = most;
  }

  /**
   * The clipped stretches.
   *
   * @param limitCounts the size beyond which counts are clipped; NaN for a 24-bit digitiser's
   */
  static List<Fault> of(TraceScan scan, double limitCounts, boolean shaking) {
    // A gap that was filled with zeros may lie beyond the signal, and is no clipping.
    boolean[] usable = new boolean[scan.blocks];
    for (int b = 0; b < scan.blocks; b++) {
      usable[b] =
          scan.isFinite(b)
              && !(scan.anyStill
                  && (isZeros(scan, b - 1) || isZeros(scan, b) || isZeros(scan, b + 1)));
    }
    var sides = List.of(new Clipping(scan, usable, 1), new Clipping(scan, usable, -1));
    double swing = sides.get(0).extreme + sides.get(1).extreme;
    double peak = Math.max(sides.get(0).extreme, sides.get(1).extreme);
    boolean nearLimit =
        !StatedUnit.isMotion(scan.trace.unit())
            && (Double.isNaN(limitCounts)
                ? Math.abs(peak / FULL_SCALE_24_BIT - 1) <= 0.1 && peak == Math.rint(peak)
                : peak > limitCounts);
    double limit = Double.isNaN(limitCounts) ? 0.9 * FULL_SCALE_24_BIT : limitCounts;
    var faults = new ArrayList<Fault>();
    for (Clipping side : sides) {
      int[] top = side.blocksReaching(side.extreme - AT * swing);
      // Nearly always the extreme is a single crest, and there is no more to look at.
      boolean several =
          swing > 0 && side.reaching(top, side.extreme - AT * swing).length >= PLATEAU_SAMPLES;
      double near = several ? side.usualSwing(top) : 0;
      if (several && (side.pilesUp(near) || side.hasPlateau())) {
        double level = side.extreme - AT * near;
        faults.addAll(
            !shaking && side.isDropout()
                ? side.beyond(level, Fault.Kind.STUCK, "at 0, as in gaps filled with zeros")
                : side.beyond(
                    level, Fault.Kind.CLIPPED, "at " + scan.amount(side.sign * side.extreme)));
      } else if (nearLimit) {
        faults.addAll(
            side.beyond(limit, Fault.Kind.CLIPPED, "beyond " + scan.amount(side.sign * limit)));
      }
    }
    return Fault.joined(faults);
  }

  private static boolean isZeros(TraceScan scan, int block) {
    return block >= 0 && block < scan.blocks && scan.low[block] == 0 && scan.high[block] == 0;
  }

  private double top(int block) {
    return sign > 0 ? scan.high[block] : -scan.low[block];
  }

  private double at(int index) {
    return sign * scan.samples.get(Math.max(0, Math.min(scan.trace.size() - 1, index)));
  }

  /** Beside one huge spike, all other samples lie at the extreme. Their own swing tells better. */
  private double usualSwing(int[] blocks) {
    double[] swings = IntStream.of(blocks).mapToDouble(scan::swing).sorted().toArray();
    return swings[(swings.length - 1) / 2];
  }

  private int[] blocksReaching(double level) {
    var found = IntStream.builder();
    for (int b = 0; b < scan.blocks; b++) {
      if (top(b) >= level && usable[b]) {
        found.add(b);
      }
    }
    return found.build().toArray();
  }

  /** The indices of the samples that reach a level. */
  private int[] reaching(double level) {
    return reaching(blocksReaching(level), level);
  }

  private int[] reaching(int[] blocks, double level) {
    return IntStream.of(blocks)
        .flatMap(b -> IntStream.range(scan.start(b), scan.end(b)))
        .filter(i -> at(i) >= level)
        .toArray();
  }

  /** Whether far more samples lie at the extreme than just below it, and some side by side. */
  private boolean pilesUp(double swing) {
    double level = extreme - AT * swing;
    int[] pile = reaching(level);
    if (pile.length < PILE_SAMPLES
        || Arrays.stream(pile).noneMatch(i -> i > 0 && at(i - 1) >= level)) {
      return false;
    }
    // Coarse counts leave nothing just below, so the next count down is always taken in.
    double next = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < scan.trace.size(); i++) {
      next = at(i) < level && at(i) > next ? at(i) : next;
    }
    int below = reaching(Math.min(next, extreme - BELOW * swing)).length - pile.length;
    // A smooth crest is one stay, of any length. So is a drift that levels off.
    long stays = Arrays.stream(pile).filter(i -> i == 0 || at(i - 1) < level).count();
    return pile.length > PILE * below && stays >= 2;
  }

  /** The ground runs into a limit, but a dropout jumps to zero from far away. */
  private boolean isDropout() {
    if (extreme != 0) {
      return false;
    }
    double[] entries =
        IntStream.of(reaching(0)).mapToDouble(i -> -at(i - 1)).filter(jump -> jump > 0).toArray();
    return entries.length > 0
        && Statistics.median(entries) > DROPOUT_JUMP * scan.activity(0, scan.blocks, 65, 0.5);
  }

  private boolean hasPlateau() {
    int[] equal = reaching(extreme);
    for (int[] run : Statistics.runs(equal.length - 1, k -> equal[k + 1] == equal[k] + 1)) {
      int first = equal[run[0]];
      int last = equal[run[1] + 1];
      if (last - first + 1 >= PLATEAU_SAMPLES
          && extreme - Math.min(at(first - 1), at(last + 1)) >= STEP_TO_PLATEAU * quantum(first)) {
        return true;
      }
    }
    return false;
  }

  /** The least difference between two values near a sample. */
  private double quantum(int index) {
    int from = Math.max(0, index - 1024);
    double[] levels = new double[Math.min(scan.trace.size() - from, 2048)];
    scan.samples.get(from, levels);
    Arrays.sort(levels);
    double least = Double.POSITIVE_INFINITY;
    for (int i = 1; i < levels.length; i++) {
      double step = levels[i] - levels[i - 1];
      least = step > 0 && step < least ? step : least;
    }
    return least;
  }

  /** The samples that reach a level, with those under a block apart as one stretch. */
  private List<Fault> beyond(double level, Fault.Kind kind, String evidence) {
    int[] found = reaching(level);
    var faults = new ArrayList<Fault>();
    for (int first = 0, k = 0; k < found.length; k++) {
      if (k + 1 == found.length || found[k + 1] - found[k] > TraceScan.BLOCK) {
        faults.add(Fault.of(scan.trace, kind, found[first], found[k], evidence));
        first = k + 1;
      }
    }
    return faults;
  }
}
