package org.groundnote.io.internal.table;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.groundnote.core.internal.Text;
import org.groundnote.io.TableSettings;
import org.groundnote.io.internal.Source;

/** Tells earthquakes from blasts and the like, by the words of QuakeML and the agencies' codes. */
final class EventTypes {
  static final Field EVENT_TYPE = Field.of("event-type");

  /** May hold the type of the event or of its magnitude. */
  static final Field ANY_TYPE = Field.of("type").repeatable();

  private static final Field REMARK = Field.of("remark");
  private static final List<String> WITHIN =
      Vocabulary.words("no-earthquake-within").stream().map(Field::squash).toList();

  private enum Kind {
    EARTHQUAKE,
    OTHER,
    UNKNOWN
  }

  private EventTypes() {}

  /** Takes a column headed Type for the event's, unless it holds scales of magnitude. */
  static void locate(TypedTable table) {
    if (!table.has(EVENT_TYPE)) {
      table.columnsOf(ANY_TYPE).stream()
          .filter(c -> !table.isTaken(c))
          .filter(
              c ->
                  2 * Qualifiers.cells(table, c).filter(Scales::isScale).count()
                      < Qualifiers.cells(table, c).count())
          .findFirst()
          .ifPresent(c -> table.assign(EVENT_TYPE, c));
    }
  }

  private static Kind kind(String type) {
    if (Numbers.isMissing(type) || Vocabulary.is("earthquake", type)) {
      return Kind.EARTHQUAKE;
    }
    String squashed = Field.squash(type);
    return Vocabulary.is("no-earthquake", type) || WITHIN.stream().anyMatch(squashed::contains)
        ? Kind.OTHER
        : Kind.UNKNOWN;
  }

  /** The events that are not known to be something else. The others are counted in a warning. */
  static <T> List<T> earthquakes(
      List<T> events, Function<T, String> type, Source source, TableSettings settings) {
    if (settings.keepsAllEventTypes()) {
      return events;
    }
    var kinds = new HashMap<String, Kind>();
    Map<Kind, List<T>> byKind =
        events.stream()
            .collect(
                Collectors.groupingBy(
                    event -> kinds.computeIfAbsent(type.apply(event), EventTypes::kind)));
    List<T> others = byKind.getOrDefault(Kind.OTHER, List.of());
    if (!others.isEmpty()) {
      source.warn(
          "left out "
              + Text.count(others.size(), "event")
              + " marked as a blast or another kind than an earthquake ("
              + tally(others, type)
              + "). To keep all, call "
              + source.call(settings.withAllEventTypes())
              + ".");
    }
    List<T> unknown = byKind.getOrDefault(Kind.UNKNOWN, List.of());
    if (!unknown.isEmpty()) {
      source.doubt(
          "kept "
              + Text.count(unknown.size(), "event")
              + " of a type that may not be a natural earthquake ("
              + tally(unknown, type)
              + ").");
    }
    return events.stream().filter(event -> kinds.get(type.apply(event)) != Kind.OTHER).toList();
  }

  /**
   * A remark is free text and may say "not a blast", so it drops no event unless the caller asks.
   */
  static void warnOfRemarks(TypedTable table, List<TypedTable.Row> kept) {
    for (int c : table.where(c -> !table.isTaken(c) && REMARK.isMentionedIn(table.header(c)))) {
      List<String> others =
          kept.stream()
              .map(row -> row.peek(table.at(c)))
              .filter(cell -> cell.length() > 2 && kind(cell) == Kind.OTHER)
              .toList();
      if (!others.isEmpty() && !table.settings().keepsAllEventTypes()) {
        table
            .source()
            .doubt(
                Text.format(
                    "kept %s that %s calls a blast or the like (%s). To leave them out, call %s.",
                    Text.count(others.size(), "event"),
                    table.label(c),
                    tally(others, cell -> cell),
                    table.callNaming(table.at(c), "event type")));
      }
    }
  }

  /** For a list of events, which keeps them all: a blast has picks and records too. */
  static void mention(List<String> types, Source source, TableSettings settings) {
    List<String> others = types.stream().filter(type -> kind(type) == Kind.OTHER).toList();
    if (!others.isEmpty() && !settings.keepsAllEventTypes()) {
      source.doubt(
          "it holds "
              + Text.count(others.size(), "event")
              + " of another kind than an earthquake ("
              + tally(others, type -> type)
              + "), which readCatalog would leave out.");
    }
  }

  private static <T> String tally(List<T> events, Function<T, String> type) {
    Map<String, Long> counts =
        events.stream().collect(Collectors.groupingBy(type, TreeMap::new, Collectors.counting()));
    return Text.list(
        counts.entrySet().stream().map(e -> e.getValue() + " " + Text.quoted(e.getKey())).toList(),
        6);
  }
}
