package org.groundnote.io.internal.table;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Picks that stand side by side, in a column for each phase: "P time", "S arrival" or "Tp". */
final class PhaseColumns {
  private static final Pattern PHASE = Pattern.compile("t?([ps][gnb]?)");

  record Pick(TypedTable.Row row, String phase, Instant time) {}

  private PhaseColumns() {}

  /** The picks row by row; none if the table has no such columns. */
  static List<Pick> read(TypedTable table) {
    var picks = new ArrayList<Pick>();
    for (int column : Qualifiers.free(table)) {
      phaseIn(table.header(column)).ifPresent(phase -> picks.addAll(read(table, column, phase)));
    }
    picks.sort(Comparator.comparingInt(pick -> pick.row.lineNumber()));
    return picks;
  }

  private static List<Pick> read(TypedTable table, int column, String phase) {
    Field own = Field.headed("time of " + phase);
    table.assign(own, column);
    List<TypedTable.Row> rows = table.rows().stream().filter(row -> row.has(own)).toList();
    if (rows.isEmpty()) {
      return List.of();
    }
    var moments = new Moments(table, column);
    for (TypedTable.Row row : rows) {
      if (moments.takesClockFromDate(row, row.text(own))) {
        throw row.error("the time of " + phase + " needs its date, or a column of dates alone.");
      }
    }
    var times = moments.read(rows).iterator();
    table.release(Moments.TIME);
    return rows.stream().map(row -> new Pick(row, phase, times.next())).toList();
  }

  private static Optional<String> phaseIn(String heading) {
    // Ts is also how Turkish time is marked.
    String words =
        Field.squash(Field.nameIn(heading)).equals("ts")
            ? "s"
            : String.join(
                "",
                TimeZones.otherWords(Moments.TIME, Field.nameIn(heading)).stream()
                    .filter(word -> !Qualifiers.isAny(word, "arrival", "time", "filler"))
                    .toList());
    Matcher name = PHASE.matcher(words);
    // S-P is an interval, and would leave two letters.
    return name.matches()
        ? Optional.of(
            name.group(1).substring(0, 1).toUpperCase(Locale.ROOT) + name.group(1).substring(1))
        : Optional.empty();
  }
}
