package org.groundnote.earthquake;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.groundnote.core.internal.Columns;
import org.groundnote.core.internal.Text;
import org.groundnote.core.internal.Times;
import org.groundnote.waveform.internal.Fault;
import tech.tablesaw.api.Table;

/**
 * The records that a step could not use, each with its reason. It is filled once, then only read.
 */
final class Omissions implements Serializable {
  private static final long serialVersionUID = 1;

  private record Entry(String reason, String event, String station, List<Fault> faults)
      implements Serializable {
    /** Such as "event 7 at A", with the channel and the time of the first fault. */
    String inWords() {
      String record =
          event.isEmpty() || station.isEmpty()
              ? event + station
              : (event.matches("\\d+") ? "event " : "") + event + " at " + station;
      return faults.stream()
          .min(Comparator.comparing(Fault::from))
          .map(first -> record + " (" + first.channel() + " at " + Times.text(first.from()) + ")")
          .orElse(record);
    }
  }

  private final Set<Entry> entries = new LinkedHashSet<>();

  void add(String reason, String event, String station) {
    add(reason, event, station, List.of());
  }

  void add(String reason, String event, String station, List<Fault> faults) {
    entries.add(new Entry(reason, event, station, faults));
  }

  void addAll(Omissions others) {
    entries.addAll(others.entries);
  }

  Omissions copy() {
    var copy = new Omissions();
    copy.addAll(this);
    return copy;
  }

  /** One line for each reason, after the lines given. */
  List<String> after(List<String> warnings) {
    var lines = new ArrayList<>(warnings);
    entries.stream()
        .collect(Collectors.groupingBy(Entry::reason, LinkedHashMap::new, Collectors.toList()))
        .forEach(
            (reason, group) ->
                lines.add(
                    reason
                        + ": "
                        + Text.list(group.stream().map(Entry::inWords).toList(), 6)
                        + "."));
    return lines;
  }

  Table table() {
    List<Entry> all = List.copyOf(entries);
    return new Columns()
        .text("event", all, Entry::event)
        .text("station", all, Entry::station)
        .text("problem", all, Entry::reason)
        .text("detail", all, entry -> String.join(" ", Fault.sentences(entry.faults)))
        .toTable("Problems");
  }
}
