package org.groundnote.waveform.internal;

import java.io.Serializable;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.NavigableSet;
import java.util.stream.Collectors;
import org.groundnote.core.internal.Text;
import org.groundnote.core.internal.Times;
import org.groundnote.waveform.Trace;

/**
 * A stretch of one channel that does not show the ground's motion.
 *
 * @param channel the channel's id
 * @param to the time of the stretch's last sample
 * @param evidence what was seen, as a phrase; may be empty
 */
public record Fault(String channel, Kind kind, Instant from, Instant to, String evidence)
    implements Serializable {
  /** What is wrong. The names are saved in files. */
  public enum Kind {
    DEAD("dead", "is dead"),
    STUCK("stuck", "is stuck"),
    CLIPPED("clipped", "is clipped"),
    SPIKE("spike", "has a spike"),
    STEP("step", "has a step"),
    OFFSET("offset", "has an offset"),
    UNLIKE("unlike the others", "is unlike the other components"),
    NOT_A_NUMBER("not a number", "has samples that are no numbers");

    private final String noun;
    private final String predicate;

    Kind(String noun, String predicate) {
      this.noun = noun;
      this.predicate = predicate;
    }

    /** As a table names it. */
    public String noun() {
      return noun;
    }
  }

  /** From one sample of a trace to another, both included. */
  static Fault of(Trace trace, Kind kind, int first, int last, String evidence) {
    return new Fault(trace.id(), kind, trace.timeOf(first), trace.timeOf(last), evidence);
  }

  /** Whether the channel fails. An offset does not fail it, since removing the mean mends that. */
  public boolean fails() {
    return kind != Kind.OFFSET;
  }

  /** Those that fail their channel. */
  public static List<Fault> failing(List<Fault> faults) {
    return faults.stream().filter(Fault::fails).toList();
  }

  /** Whether one of some faults is of a kind. */
  public static boolean any(List<Fault> faults, Kind kind) {
    return faults.stream().anyMatch(fault -> fault.kind == kind);
  }

  /** Those of a kind. */
  public static List<Fault> only(List<Fault> faults, Kind kind) {
    return faults.stream().filter(fault -> fault.kind == kind).toList();
  }

  /** The id of each channel that has one of the faults. */
  public static List<String> channels(List<Fault> faults) {
    return faults.stream().map(Fault::channel).distinct().toList();
  }

  /** Whether one of some windows holds it, given their starts and their length. */
  public boolean touches(NavigableSet<Instant> starts, double seconds) {
    Instant last = starts.floor(to);
    return last != null && touches(last, Times.plus(last, seconds));
  }

  /** Whether it lies in a stretch of time, whose end is excluded. */
  public boolean touches(Instant start, Instant end) {
    return from.isBefore(end) && !to.isBefore(start);
  }

  /** One sentence for each channel and kind, with the times. What was found twice counts once. */
  public static List<String> sentences(Collection<Fault> faults) {
    return faults.stream()
        .collect(
            Collectors.groupingBy(
                fault -> List.of(fault.channel, fault.kind),
                LinkedHashMap::new,
                Collectors.toList()))
        .values()
        .stream()
        .map(alike -> sentence(joined(alike)))
        .toList();
  }

  /** Faults of one channel and kind in time order, with those that overlap made one. */
  static List<Fault> joined(List<Fault> alike) {
    var joined = new ArrayList<Fault>();
    for (Fault next : alike.stream().sorted(Comparator.comparing(Fault::from)).toList()) {
      Fault last = joined.isEmpty() ? null : joined.get(joined.size() - 1);
      if (last == null || next.from.isAfter(last.to)) {
        joined.add(next);
      } else if (next.to.isAfter(last.to)) {
        joined.set(
            joined.size() - 1,
            new Fault(last.channel, last.kind, last.from, next.to, last.evidence));
      }
    }
    return joined;
  }

  private static String sentence(List<Fault> alike) {
    Fault first = alike.get(0);
    Fault last = alike.get(alike.size() - 1);
    boolean instant = first.kind == Kind.SPIKE || first.kind == Kind.STEP;
    String what =
        instant && alike.size() > 1
            ? "has " + Text.count(alike.size(), first.kind.noun)
            : first.kind.predicate + (alike.size() > 1 ? " " + alike.size() + " times" : "");
    String when =
        alike.size() > 1
            ? ", first at " + Times.text(first.from) + " and last at " + Times.text(last.from)
            : instant || first.from.equals(first.to)
                ? " at " + Times.text(first.from)
                : " from "
                    + Times.text(first.from)
                    + " for "
                    + Text.duration(Times.secondsBetween(first.from, first.to));
    return first.channel
        + " "
        + what
        + when
        + (first.evidence.isEmpty() ? "" : " (" + first.evidence + ")")
        + ".";
  }
}
