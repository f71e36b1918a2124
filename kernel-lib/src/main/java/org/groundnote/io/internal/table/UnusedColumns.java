package org.groundnote.io.internal.table;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.groundnote.core.internal.Text;
import org.groundnote.io.internal.table.TypedTable.Row;

/** The columns of a table that no reader has asked for, and what the user is told of them. */
public final class UnusedColumns {
  private final TypedTable table;
  private final ColumnMap columns;
  private final Headings headings;

  /** The columns that were warned of, or that a reader has set aside with reason. */
  private final Set<Integer> excused = new HashSet<>();

  UnusedColumns(TypedTable table, ColumnMap columns, Headings headings) {
    this.table = table;
    this.columns = columns;
    this.headings = headings;
  }

  /** Keeps a column out of the warnings. The account still lists it. */
  public void excuse(int column) {
    excused.add(column);
  }

  /** Warns by name of those that mention any of these fields. */
  public void warnOf(Field... meaningful) {
    warn(c -> Stream.of(meaningful).anyMatch(field -> field.isMentionedIn(table.header(c))));
  }

  /** Warns by name of those that hold numbers, except for these fields. */
  public void warnOfNumbers(Field... harmless) {
    warn(
        c ->
            table.holdsNumbers(c)
                && !countsRows(c)
                && HeaderRows.matched(List.of(table.header(c)), List.of(harmless)) == 0);
  }

  /** A first column of 1, 2, 3 and so on, whatever it is called. */
  private boolean countsRows(int column) {
    List<Row> rows = table.rows();
    return column == 0
        && rows.size() > 2
        && Heading.of(table.header(column)).unit().isEmpty()
        && IntStream.range(0, rows.size())
            .allMatch(i -> rows.get(i).cell(column).equals(Integer.toString(i + 1)));
  }

  private void warn(IntPredicate doubtful) {
    List<Integer> unused =
        table.where(
            c -> isUnused(c) && !headings.isIgnored(c) && !excused.contains(c) && doubtful.test(c));
    if (!unused.isEmpty()) {
      excused.addAll(unused);
      table
          .source()
          .doubt(
              Text.format(
                  "%s %s not used. Say what a column is with withColumn, or leave it out: %s.",
                  Text.list(unused.stream().map(table::label).toList(), 8),
                  unused.size() == 1 ? "was" : "were",
                  table.callNaming(table.at(unused.get(0)), "")));
    }
  }

  /** Those that were not even kept under their own heading, as the account names them. */
  Stream<String> labels() {
    return table.where(c -> !columns.isKept(c) && isUnused(c)).stream().map(table::label);
  }

  private boolean isUnused(int column) {
    return !columns.isRead(column)
        && table.rows().stream().anyMatch(row -> row.has(table.at(column)));
  }

  /**
   * Where two rows belong to different sets, a sentence with the call that reads the first set. It
   * goes by the free column with the fewest values that tells them apart, and is empty if none
   * does.
   */
  public String adviceToPart(Row one, Row other) {
    List<Row> rows = table.rows();
    ToLongFunction<Integer> values = c -> rows.stream().map(r -> r.cell(c)).distinct().count();
    return table.where(c -> !table.isTaken(c) && !one.cell(c).equals(other.cell(c))).stream()
        .filter(c -> 2 * values.applyAsLong(c) <= rows.size())
        .min(Comparator.comparingLong(values))
        .map(c -> table.call(s -> s.withRowsWhere(key(c), one.cell(c))))
        .map(call -> " To read one set of rows, call " + call + ".")
        .orElse("");
  }

  private String key(int column) {
    return table.header(column).isEmpty() ? "#" + (column + 1) : table.header(column);
  }
}
