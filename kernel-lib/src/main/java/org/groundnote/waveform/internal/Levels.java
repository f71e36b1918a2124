package org.groundnote.waveform.internal;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.groundnote.core.internal.Statistics;
import org.groundnote.core.internal.Text;
import org.groundnote.core.internal.Times;

/**
 * Compares how lively the three components of a sensor are, piece by piece. Fast motion is the
 * change from sample to sample, and slow motion that from block to block. A dead channel's hiss or
 * hum can be as fast as the ground, but has no slow motion.
 */
final class Levels {
  /** The strongest resonances lift one component some ten times above another. */
  private static final double RATIO = 25;

  /** A gain that is wrong for one piece is wrong for all, if most differ by this much. */
  private static final double LASTING_RATIO = 6;

  /** Wind or traffic do not change both motions of one component alone by this much. */
  private static final double DROP = 8;

  /** Slow over fast motion is 0.22 for white noise, and less for hum. */
  private static final double HISS = 0.4;

  private static final int PIECE_BLOCKS = 48;

  /** A component in a piece. The motions are NaN where it has no live samples. */
  private record Part(TraceScan scan, int from, int to, double fast, double slow) {
    boolean hisses() {
      return slow < HISS * fast;
    }

    /** Whether it only hisses while another plainly hears the ground. */
    boolean isDeafBeside(Part other) {
      return hisses() && other.steadySlow() > Math.max(2 * HISS * other.fast, RATIO * slow);
    }

    /** That of the calmest quarter, so that a spike or a jolt is not taken for the ground. */
    private double steadySlow() {
      int quarter = (to - from) / 4;
      double least = slow;
      for (int q = 0; q < 4; q++) {
        least = Math.min(least, scan.slowMotion(from + q * quarter, from + (q + 1) * quarter));
      }
      return least;
    }

    Fault fault(Fault.Kind kind, String evidence) {
      return Fault.of(
          scan.trace,
          kind,
          scan.start(edge(from, -1)),
          Math.min(scan.trace.size() - 1, scan.end(edge(to - 1, 1))),
          evidence);
    }

    /** A fault starts within a piece, so it takes in the next blocks that are at its level. */
    private int edge(int block, int step) {
      int last = block;
      for (int b = block + step;
          b >= 0 && b < scan.blocks && Math.abs(b - block) < PIECE_BLOCKS;
          b += step) {
        if (!(scan.activity[b] < 2 * fast && scan.activity[b] > fast / 2)) {
          break;
        }
        last = b;
      }
      return last;
    }
  }

  /** The three components of each piece. */
  private final List<Part[]> pieces = new ArrayList<>();

  private final boolean shaking;

  private Levels(List<List<TraceScan>> triple, boolean shaking) {
    this.shaking = shaking;
    for (TraceScan clock : triple.get(0)) {
      int count = shaking ? 1 : Math.max(1, clock.blocks / PIECE_BLOCKS);
      for (int p = 0; p < count; p++) {
        Instant start = clock.trace.timeOf(clock.start(p * PIECE_BLOCKS));
        Instant end =
            clock.trace.timeOf(
                p == count - 1 ? clock.trace.size() : clock.start((p + 1) * PIECE_BLOCKS));
        var parts = new ArrayList<Part>(3);
        for (List<TraceScan> scans : triple) {
          addPart(scans, start, end, parts);
        }
        if (parts.size() == 3) {
          pieces.add(parts.toArray(new Part[3]));
        }
      }
    }
  }

  /** The faults among the traces of each of three components. */
  static List<Fault> of(List<List<TraceScan>> triple, boolean shaking) {
    var levels = new Levels(triple, shaking);
    var faults = new ArrayList<Fault>();
    for (int c = 0; c < 3; c++) {
      List<Fault> unlike = levels.unlike(c);
      faults.addAll(Fault.joined(unlike.isEmpty() && !shaking ? levels.dropped(c) : unlike));
    }
    return faults;
  }

  /** Of the trace that holds the middle of a stretch, if one does. */
  private void addPart(List<TraceScan> scans, Instant start, Instant end, List<Part> parts) {
    for (TraceScan scan : scans) {
      double blocksASecond = scan.trace.sampleRateHz() / TraceScan.BLOCK;
      double first = Times.secondsBetween(scan.trace.start(), start) * blocksASecond;
      double last = Times.secondsBetween(scan.trace.start(), end) * blocksASecond;
      if (first + last >= 0 && first + last < 2.0 * scan.blocks) {
        int from = (int) Math.max(0, Math.round(first));
        int to = (int) Math.min(scan.blocks, Math.ceil(last - 1e-6));
        parts.add(
            shaking
                ? new Part(scan, from, to, scan.activity(from, to, 512, 0.95), Double.NaN)
                : new Part(
                    scan,
                    from,
                    to,
                    scan.activity(from, to, 5, 0.5),
                    to - from < PIECE_BLOCKS / 2 ? Double.NaN : scan.slowMotion(from, to)));
        return;
      }
    }
  }

  private List<Fault> unlike(int c) {
    var faults = new ArrayList<Fault>();
    double[] ratios = new double[pieces.size()];
    boolean gain = false;
    for (int p = 0; p < ratios.length; p++) {
      Part own = pieces.get(p)[c];
      Part one = pieces.get(p)[(c + 1) % 3];
      Part other = pieces.get(p)[(c + 2) % 3];
      double weaker = Math.min(one.fast, other.fast) / own.fast;
      double stronger = own.fast / Math.max(one.fast, other.fast);
      ratios[p] = Math.max(weaker, stronger);
      if (own.isDeafBeside(one) || own.isDeafBeside(other)) {
        String times = Text.number(Math.max(one.slow, other.slow) / own.slow, 2);
        faults.add(
            own.fault(
                Fault.Kind.UNLIKE,
                "only hiss or hum, and " + times + " times weaker at long periods: dead"));
      } else if (weaker > RATIO) {
        faults.add(
            own.fault(
                Fault.Kind.UNLIKE,
                Text.number(weaker, 2) + " times weaker: dead, or in another gain or unit"));
        gain = true;
      } else if (stronger > RATIO && !(one.isDeafBeside(own) && other.isDeafBeside(own))) {
        faults.add(
            own.fault(
                Fault.Kind.UNLIKE,
                Text.number(stronger, 2) + " times stronger: in another gain or unit"));
        gain = true;
      }
    }
    if (gain) {
      String evidence = faults.get(0).evidence();
      // The lower quartile, so that a fault of the later half does not condemn the earlier.
      double[] known = Arrays.stream(ratios).filter(Double::isFinite).toArray();
      if (known.length > 0 && Statistics.percentile(known, 25) > LASTING_RATIO) {
        return pieces.stream().map(piece -> piece[c].fault(Fault.Kind.UNLIKE, evidence)).toList();
      }
    }
    return faults;
  }

  /** Where a component falls far below its own level elsewhere, and the other two do not. */
  private List<Fault> dropped(int c) {
    var faults = new ArrayList<Fault>();
    Part[][] known =
        pieces.stream().filter(piece -> piece[c].fast * piece[c].slow > 0).toArray(Part[][]::new);
    if (known.length < 3) {
      return faults;
    }
    Arrays.sort(known, Comparator.comparingDouble(piece -> piece[c].slow));
    // Not the very top, which may be a passing lorry.
    Part[] usual = known[(int) (0.8 * (known.length - 1))];
    for (Part[] piece : known) {
      double fast = usual[c].fast / piece[c].fast;
      double slow = usual[c].slow / piece[c].slow;
      double drop = Math.min(fast, slow);
      for (int k = 1; k < 3 && drop > DROP; k++) {
        int o = (c + k) % 3;
        drop =
            Math.min(
                drop,
                Math.min(
                    fast * piece[o].fast / usual[o].fast, slow * piece[o].slow / usual[o].slow));
      }
      if (drop > DROP) {
        faults.add(
            piece[c].fault(
                Fault.Kind.UNLIKE,
                Text.number(slow, 2) + " times weaker than at other times: its gain changed"));
      }
    }
    return faults;
  }
}
