package org.groundnote.waveform.internal;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.groundnote.core.internal.Statistics;
import org.groundnote.core.internal.Text;
import org.groundnote.core.internal.Times;
import org.groundnote.waveform.Trace;

/** Finds the component of a triple that differs from the other two in sensor, unit or level. */
final class Likeness {
  /** The strongest resonances lift one component some ten times above another. */
  private static final double LEVEL_RATIO = 25;

  private static final double BURST_RATIO = 10;

  /** Noise is compared in pieces of this many blocks, so that a channel may fail midway. */
  private static final int PIECE_BLOCKS = 48;

  private static final Pattern SEED_CODE = Pattern.compile("[A-Z][HLNP][ZNE123RT]");

  private Likeness() {}

  /**
   * The faults of every triple among some traces.
   *
   * @param scans by channel, without those that are dead throughout
   */
  static List<Fault> of(List<Trace> traces, Map<String, List<TraceScan>> scans, boolean shaking) {
    var faults = new ArrayList<Fault>();
    for (List<Channel> triple : triples(Channel.of(traces))) {
      List<Fault> stated = odd(triple, Likeness::unit);
      stated = stated.isEmpty() ? odd(triple, Likeness::sensor) : stated;
      faults.addAll(stated);
      for (int c = 0; c < 3 && stated.isEmpty(); c++) {
        List<TraceScan> one = scans.getOrDefault(triple.get((c + 1) % 3).id(), List.of());
        List<TraceScan> other = scans.getOrDefault(triple.get((c + 2) % 3).id(), List.of());
        for (TraceScan own : scans.getOrDefault(triple.get(c).id(), List.of())) {
          List<Fault> unlike = levels(own, one, other, shaking);
          faults.addAll(unlike.isEmpty() && shaking ? burst(own, one, other) : unlike);
        }
      }
    }
    return faults;
  }

  /** Three components at one station count as a triple, whatever their codes. */
  private static List<List<Channel>> triples(List<Channel> channels) {
    Collection<List<Channel>> stations =
        channels.stream()
            .collect(
                Collectors.groupingBy(
                    channel -> channel.first().station(), LinkedHashMap::new, Collectors.toList()))
            .values();
    return stations.stream()
        .flatMap(own -> (isTriple(own) ? List.of(own) : ThreeComponents.bySensor(own)).stream())
        .filter(Likeness::isTriple)
        .toList();
  }

  private static boolean isTriple(List<Channel> channels) {
    return channels.size() == 3
        && channels.stream().filter(HorizontalPair::isVertical).count() == 1
        && HorizontalPair.find(channels).isPresent();
  }

  private static String unit(Trace trace) {
    return "in " + (StatedUnit.isMotion(trace.unit()) ? trace.unit() : "counts");
  }

  /** What a SEED code says of the sensor. It does not matter once the response is removed. */
  static String sensor(Trace trace) {
    String code = trace.channel();
    if (StatedUnit.isMotion(trace.unit()) || !SEED_CODE.matcher(code).matches()) {
      return "";
    }
    return switch (code.charAt(1)) {
      case 'N' -> "from an accelerometer";
      case 'L' -> "from a low-gain sensor";
      default ->
          code.charAt(1) == 'P' || "GDES".indexOf(code.charAt(0)) >= 0
              ? "from a short-period seismometer"
              : "from a broadband seismometer";
    };
  }

  /** The channels that share a trait with neither of the others. */
  private static List<Fault> odd(List<Channel> triple, Function<Trace, String> trait) {
    List<String> traits = triple.stream().map(channel -> trait.apply(channel.first())).toList();
    var faults = new ArrayList<Fault>();
    for (int c = 0; c < 3 && !traits.contains(""); c++) {
      String own = traits.get(c);
      if (traits.indexOf(own) == traits.lastIndexOf(own)) {
        List<Trace> traces = triple.get(c).traces();
        faults.add(
            new Fault(
                triple.get(c).id(),
                Fault.Kind.UNLIKE,
                traces.get(0).start(),
                traces.get(traces.size() - 1).end(),
                Text.format(
                    "it is %s, but %s is %s",
                    own, triple.get((c + 1) % 3).first().channel(), traits.get((c + 1) % 3))));
      }
    }
    return faults;
  }

  private static List<Fault> levels(
      TraceScan own, List<TraceScan> one, List<TraceScan> other, boolean shaking) {
    var faults = new ArrayList<Fault>();
    int pieces = shaking ? 1 : Math.max(1, own.blocks / PIECE_BLOCKS);
    for (int p = 0; p < pieces; p++) {
      int from = p * PIECE_BLOCKS;
      int to = p == pieces - 1 ? own.blocks : from + PIECE_BLOCKS;
      double level = level(own, from, to, shaking);
      Instant start = own.trace.timeOf(own.start(from));
      Instant end = own.trace.timeOf(Math.min(own.trace.size() - 1, own.end(to - 1)));
      double first = level(one, start, end, shaking);
      // The third is looked at only where two differ.
      if (level * LEVEL_RATIO < first || level > LEVEL_RATIO * first) {
        double second = level(other, start, end, shaking);
        double weaker = Math.min(first, second) / level;
        double stronger = level / Math.max(first, second);
        if (weaker > LEVEL_RATIO || stronger > LEVEL_RATIO) {
          faults.add(
              new Fault(
                  own.trace.id(),
                  Fault.Kind.UNLIKE,
                  start,
                  end,
                  weaker > LEVEL_RATIO
                      ? Text.number(weaker, 2) + " times weaker: dead, or in another gain or unit"
                      : Text.number(stronger, 2) + " times stronger: in another gain or unit"));
        }
      }
    }
    return Fault.joined(faults);
  }

  /** A burst of spikes rings as the ground does, but the other components do not share it. */
  private static List<Fault> burst(TraceScan own, List<TraceScan> one, List<TraceScan> other) {
    int block = Statistics.indexOfMax(own.jump);
    double others =
        Stream.concat(one.stream(), other.stream())
            .mapToDouble(scan -> scan.jump[Statistics.indexOfMax(scan.jump)])
            .max()
            .orElse(Double.NaN);
    if (one.isEmpty() || other.isEmpty() || !(own.jump[block] > BURST_RATIO * others)) {
      return List.of();
    }
    int at = Jumps.largestChange(own, block);
    return List.of(
        Fault.of(own.trace, Fault.Kind.SPIKE, at, at, "which the other components lack"));
  }

  /** Of the trace that holds the middle of a stretch; NaN if none does. */
  private static double level(List<TraceScan> scans, Instant start, Instant end, boolean shaking) {
    for (TraceScan scan : scans) {
      double blocksASecond = scan.trace.sampleRateHz() / TraceScan.BLOCK;
      double from = Times.secondsBetween(scan.trace.start(), start) * blocksASecond;
      double to = Times.secondsBetween(scan.trace.start(), end) * blocksASecond;
      if (from + to >= 0 && from + to < 2.0 * scan.blocks) {
        return level(
            scan,
            (int) Math.max(0, Math.round(from)),
            (int) Math.min(scan.blocks, Math.ceil(to - 1e-6)),
            shaking);
      }
    }
    return Double.NaN;
  }

  private static double level(TraceScan scan, int from, int to, boolean shaking) {
    return shaking ? scan.activity(from, to, 512, 0.95) : scan.activity(from, to, 5, 0.5);
  }
}
