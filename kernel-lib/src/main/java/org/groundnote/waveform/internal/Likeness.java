package org.groundnote.waveform.internal;

import java.util.ArrayList;
import java.util.Arrays;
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
import org.groundnote.waveform.Trace;

/** Finds the component of a triple that differs from the other two in sensor, unit or level. */
final class Likeness {
  private static final double BURST_RATIO = 10;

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
      List<List<TraceScan>> three =
          triple.stream().map(channel -> scans.getOrDefault(channel.id(), List.of())).toList();
      List<Fault> levels = stated.isEmpty() ? Levels.of(three, shaking) : List.of();
      faults.addAll(levels);
      for (int c = 0; c < 3 && stated.isEmpty() && levels.isEmpty(); c++) {
        List<TraceScan> one = three.get((c + 1) % 3);
        List<TraceScan> other = three.get((c + 2) % 3);
        for (TraceScan own : three.get(c)) {
          faults.addAll(
              shaking
                  ? burst(own, one, other)
                  : copied(own, Stream.concat(one.stream(), other.stream()).toList()));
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

  /** No two channels agree in every block, unless one was wired or saved in place of the other. */
  private static List<Fault> copied(TraceScan own, List<TraceScan> others) {
    return others.stream()
        .filter(other -> own.blocks > 2 && Arrays.equals(own.activity, other.activity))
        .limit(1)
        .map(
            other ->
                Fault.of(
                    own.trace,
                    Fault.Kind.UNLIKE,
                    0,
                    own.trace.size() - 1,
                    "it has the same samples as " + other.trace.channel()))
        .toList();
  }
}
