package org.groundnote.io.internal;

import static org.groundnote.io.internal.CurveFields.MODE;
import static org.groundnote.io.internal.CurveFields.VELOCITY_TYPE;
import static org.groundnote.io.internal.CurveFields.WAVE;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.groundnote.core.internal.Text;
import org.groundnote.io.internal.table.Field;
import org.groundnote.io.internal.table.Heading;
import org.groundnote.io.internal.table.Numbers;
import org.groundnote.io.internal.table.TypedTable;
import org.groundnote.io.internal.table.TypedTable.Row;
import org.groundnote.io.internal.table.Vocabulary;

/** The rows of one curve, in a table that may hold several waves and modes, and gaps. */
final class CurveRows {
  final List<Row> rows;
  final int mode;

  /** What the rows say of wave and kind of velocity, such as "Love group". */
  final String kind;

  private final TypedTable table;

  CurveRows(TypedTable table, Field value) {
    this.table = table;
    rows = new ArrayList<>(table.rows());
    kind = keepOne(WAVE, "r.*") + " " + keepOne(VELOCITY_TYPE, "p.*|c");
    int headed =
        modeIn(table.header(table.indexOf(value))).orElse(table.settings().mode().orElse(0));
    mode = table.has(MODE) ? keepOneMode() : headed;
    leaveOutGaps(value);
  }

  /** Where each mode has a column, the one that was asked for, or else the lowest. */
  static Optional<Integer> columnOfMode(TypedTable table, List<Integer> candidates) {
    var byMode = new TreeMap<Integer, Integer>();
    candidates.forEach(c -> modeIn(table.header(c)).ifPresent(m -> byMode.putIfAbsent(m, c)));
    boolean named = candidates.stream().anyMatch(c -> table.isNamed(table.at(c)));
    boolean asked = table.settings().mode().isPresent();
    // Beside "mode 1", a column that names no mode is the fundamental one.
    candidates.stream()
        .filter(c -> modeIn(table.header(c)).isEmpty() && !byMode.isEmpty())
        .findFirst()
        .ifPresent(c -> byMode.putIfAbsent(0, c));
    if (byMode.isEmpty() || (named && !asked)) {
      return Optional.empty();
    }
    byMode.values().forEach(table.unused()::excuse);
    return Optional.ofNullable(byMode.get(chosen(table, List.copyOf(byMode.keySet()))));
  }

  /** The mode that a heading names: "Mode 1", "1st higher mode", "R1" or "Fundamental". */
  private static OptionalInt modeIn(String heading) {
    List<String> words = Heading.words(Heading.of(heading).name());
    if (words.stream().anyMatch(word -> Vocabulary.is("fundamental", word))) {
      return OptionalInt.of(0);
    }
    boolean named =
        MODE.isMentionedIn(heading)
            || Vocabulary.isAmong("overtone", heading)
            || String.join("", words).matches("[rl]\\d");
    return IntStream.range(0, named ? words.size() : 0)
        .filter(i -> words.get(i).matches("\\d{1,3}"))
        .map(i -> Integer.parseInt(words.get(i)))
        .findFirst();
  }

  private static int chosen(TypedTable table, List<Integer> modes) {
    int mode = table.settings().mode().orElse(modes.get(0));
    if (!modes.contains(mode)) {
      throw table.error("it has no mode " + mode + ", but " + Text.list(modes, 8) + ".");
    }
    if (modes.size() > 1 && table.settings().mode().isEmpty()) {
      table
          .source()
          .doubt(
              Text.format(
                  "of its modes %s, mode %d was read. For another, call %s.",
                  Text.list(modes, 8), mode, table.call(s -> s.withMode(modes.get(1)))));
    }
    return mode;
  }

  private int keepOneMode() {
    int kept = chosen(table, rows.stream().map(CurveRows::modeOf).distinct().sorted().toList());
    leaveOut(row -> modeOf(row) != kept, "another mode");
    return kept;
  }

  private static int modeOf(Row row) {
    String cell = row.text(MODE);
    return cell.matches("\\d{1,6}([.,]0*(e\\+?0*)?)?")
        ? (int) Numbers.plain(cell)
        : modeIn("mode " + cell)
            .orElseThrow(() -> row.error("the mode " + Text.quoted(cell) + " is no whole number."));
  }

  /** Keeps the rows that have one word in a column: the usual word, if it is there. */
  private String keepOne(Field field, String usual) {
    if (!table.has(field) || table.holdsNumbers(table.indexOf(field))) {
      table.release(field);
      return "";
    }
    List<String> words =
        rows.stream()
            .map(row -> row.text(field))
            .distinct()
            .sorted(Comparator.comparing(word -> !Field.squash(word).matches(usual)))
            .toList();
    if (words.size() > 1) {
      String heading = table.header(table.indexOf(field));
      leaveOut(row -> !row.text(field).equals(words.get(0)), "another " + field.name());
      table
          .source()
          .doubt(
              Text.format(
                  "only the rows of %s were read. For others, call %s.",
                  Text.quoted(words.get(0)),
                  table.call(s -> s.withRowsWhere(heading, words.get(1)))));
    }
    return words.get(0);
  }

  /** Nines mark a gap only if they are unlike the other values: -99 may be a level in dB. */
  private void leaveOutGaps(Field value) {
    var others =
        rows.stream()
            .filter(row -> row.has(value) && !Numbers.isSentinel(row.peek(value)))
            .collect(Collectors.summarizingDouble(row -> row.number(value)));
    double largest = Math.max(Math.abs(others.getMin()), Math.abs(others.getMax()));
    leaveOutAndSay(
        row ->
            !row.has(value)
                || (Numbers.isSentinel(row.peek(value))
                    && (Math.abs(row.number(value)) > 3 * largest
                        || (row.number(value) < 0 && others.getMin() >= 0))),
        "without a value");
  }

  void leaveOutAndSay(Predicate<Row> test, String reason) {
    List<Integer> lines = leaveOut(test, reason).stream().map(Row::lineNumber).toList();
    if (!lines.isEmpty()) {
      table
          .source()
          .doubt(
              Text.format(
                  "left out %s %s (line %s).",
                  Text.count(lines.size(), "row"), reason, Text.list(lines, 5)));
    }
  }

  private List<Row> leaveOut(Predicate<Row> test, String reason) {
    List<Row> left = rows.stream().filter(test).toList();
    table.leaveOut(left, reason);
    rows.removeIf(test);
    return left;
  }
}
