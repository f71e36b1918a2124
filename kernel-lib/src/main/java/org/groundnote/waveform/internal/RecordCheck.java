package org.groundnote.waveform.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.stream.Stream;
import org.groundnote.core.internal.Hidden;
import org.groundnote.core.internal.Parallel;
import org.groundnote.core.internal.Statistics;
import org.groundnote.waveform.Trace;

/**
 * The health check that every method shares. No rule depends on a gain, a unit or the time, but for
 * the limit of a 24-bit digitiser. {@code docs/record-health.md} gives the rules.
 */
public final class RecordCheck {
  /**
   * An earthquake record is at most this long, and this much louder at its top than at its foot.
   */
  private static final double EVENT_SECONDS = 600;

  private static final double EVENT_RISE = 4;

  /** Raw counts always sit off zero, so only an offset of this many whole swings is named. */
  private static final double COUNTS_OFFSET = 20;

  /** Ground motion has no mean. */
  private static final double MOTION_OFFSET = 0.05;

  private static final EarlierFaults EARLIER =
      Hidden.instance(EarlierFaults.class, "org.groundnote.waveform.RawFaults$Lookup");

  private RecordCheck() {}

  /** The faults of ambient noise or any other continuous record, by channel and then by time. */
  public static List<Fault> ofNoise(List<Trace> traces) {
    return check(traces, false, Double.NaN);
  }

  /**
   * The faults of an earthquake record. Stillness before and after the shaking is none, and neither
   * are zeros at the end or a jump that is small beside the shaking.
   */
  public static List<Fault> ofShaking(List<Trace> traces) {
    return ofShaking(traces, Double.NaN);
  }

  /** The same, where counts beyond a limit are clipped; NaN stands for a 24-bit digitiser's. */
  public static List<Fault> ofShaking(List<Trace> traces, double limitCounts) {
    return check(traces, true, limitCounts);
  }

  /** Whether most traces are short and far louder in one part than in another. */
  public static boolean looksLikeShaking(List<Trace> traces) {
    long events =
        traces.stream()
            .filter(trace -> trace.size() <= EVENT_SECONDS * trace.sampleRateHz())
            .map(TraceScan::new)
            .filter(
                scan ->
                    scan.activity(0, scan.blocks, 512, 0.95)
                        > EVENT_RISE * scan.activity(0, scan.blocks, 512, 0.05))
            .count();
    return 2 * events > traces.size();
  }

  /** Whether a trace is dead from end to end, or holds one value for half its length. */
  public static boolean isDead(Trace trace) {
    return isConstant(trace)
        || (Stillness.hasFewValues(trace) && !Stillness.throughout(new TraceScan(trace)).isEmpty());
  }

  /** Whether a trace holds one value for half its length, so that no method can use it. */
  public static boolean isConstant(Trace trace) {
    return FlatRuns.has(trace.view(), Math.max(2, trace.size() / 2));
  }

  /** Where a trace that {@link #isDead} is so. */
  public static List<Fault> ofDead(Trace trace) {
    var scan = new TraceScan(trace);
    return Stream.of(Stillness.throughout(scan), Stillness.stretches(scan, false))
        .filter(faults -> !faults.isEmpty())
        .findFirst()
        .orElse(List.of(Fault.of(trace, Fault.Kind.DEAD, 0, trace.size() - 1, "")));
  }

  /** Such as "from an accelerometer", by the channel's code; empty if unknown or of no account. */
  public static String sensorOf(Trace trace) {
    return Likeness.sensor(trace);
  }

  private static List<Fault> check(List<Trace> traces, boolean shaking, double limitCounts) {
    record Checked(TraceScan scan, List<Fault> faults, boolean dead) {}
    var faults = new ArrayList<Fault>();
    var living = new HashMap<String, List<TraceScan>>();
    for (Checked one :
        Parallel.map(
            "Checking the record",
            traces.size(),
            i -> {
              var scan = new TraceScan(traces.get(i));
              List<Fault> dead = Stillness.throughout(scan);
              dead = dead.isEmpty() && !shaking ? Stillness.hiss(scan) : dead;
              return new Checked(
                  scan,
                  withEarlier(
                      scan.trace, dead.isEmpty() ? ofLiving(scan, shaking, limitCounts) : dead),
                  !dead.isEmpty());
            })) {
      faults.addAll(one.faults);
      if (!one.dead) {
        living.computeIfAbsent(one.scan.trace.id(), id -> new ArrayList<>()).add(one.scan);
      }
    }
    List<Fault> unlike =
        Likeness.of(traces, living, shaking).stream()
            // A spike that stands alone is found twice.
            .filter(
                fault ->
                    fault.kind() != Fault.Kind.SPIKE
                        || faults.stream()
                            .noneMatch(
                                known -> known.fails() && known.channel().equals(fault.channel())))
            .toList();
    faults.addAll(unlike);
    faults.sort(Comparator.comparing(Fault::channel).thenComparing(Fault::from));
    return List.copyOf(faults);
  }

  /** Adds what the raw samples showed, which processing may have hidden. */
  private static List<Fault> withEarlier(Trace trace, List<Fault> found) {
    List<Fault> earlier = EARLIER.of(trace);
    if (earlier.isEmpty()) {
      return found;
    }
    List<Fault> all = Stream.concat(earlier.stream(), found.stream()).toList();
    return Stream.of(Fault.Kind.values())
        .flatMap(kind -> Fault.joined(Fault.only(all, kind)).stream())
        .toList();
  }

  private static List<Fault> ofLiving(TraceScan scan, boolean shaking, double limitCounts) {
    var faults = new ArrayList<>(Stillness.stretches(scan, shaking));
    faults.addAll(Clipping.of(scan, limitCounts, shaking));
    faults.addAll(Jumps.of(scan, shaking));
    faults.addAll(offset(scan));
    for (int[] run : Statistics.runs(scan.allFinite ? 0 : scan.blocks, b -> !scan.isFinite(b))) {
      int first = scan.start(run[0]);
      int last = scan.end(run[1]) - 1;
      while (first < last && Double.isFinite(scan.samples.get(first))) {
        first++;
      }
      while (last > first && Double.isFinite(scan.samples.get(last))) {
        last--;
      }
      faults.add(Fault.of(scan.trace, Fault.Kind.NOT_A_NUMBER, first, last, ""));
    }
    return faults;
  }

  private static List<Fault> offset(TraceScan scan) {
    double sum = 0;
    for (int b = 0; b < scan.blocks; b++) {
      sum += scan.mean[b] * (scan.end(b) - scan.start(b));
    }
    double mean = sum / scan.trace.size();
    double share = StatedUnit.isMotion(scan.trace.unit()) ? MOTION_OFFSET : COUNTS_OFFSET;
    return scan.blocks > 2 && Math.abs(mean) > share * scan.wholeSwing()
        ? List.of(
            Fault.of(
                scan.trace, Fault.Kind.OFFSET, 0, scan.trace.size() - 1, "of " + scan.amount(mean)))
        : List.of();
  }
}
