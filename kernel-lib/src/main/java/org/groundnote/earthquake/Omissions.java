package org.groundnote.earthquake;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.groundnote.core.internal.Columns;
import org.groundnote.core.internal.Text;
import tech.tablesaw.api.Table;

/**
 * The records that a step could not use, each with its reason. It is filled once, then only read.
 */
final class Omissions implements Serializable {
  private static final long serialVersionUID = 1;

  private record Entry(String reason, String event, String station) implements Serializable {}

  private final Set<Entry> entries = new LinkedHashSet<>();

  void add(String reason, String event, String station) {
    entries.add(new Entry(reason, event, station));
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
                        + Text.list(
                            group.stream()
                                .map(
                                    e ->
                                        e.event.isEmpty() || e.station.isEmpty()
                                            ? e.event + e.station
                                            : (e.event.matches("\\d+") ? "event " : "")
                                                + e.event
                                                + " at "
                                                + e.station)
                                .toList(),
                            6)
                        + "."));
    return lines;
  }

  Table table() {
    List<Entry> all = List.copyOf(entries);
    return new Columns()
        .text("event", all, Entry::event)
        .text("station", all, Entry::station)
        .text("problem", all, Entry::reason)
        .toTable("Problems");
  }
}
