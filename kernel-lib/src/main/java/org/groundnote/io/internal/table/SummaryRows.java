package org.groundnote.io.internal.table;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.groundnote.core.internal.Text;
import org.groundnote.io.internal.Source;

/** Tells notes and rows such as "Average" from data. */
final class SummaryRows {
  private static final int LONGEST_LABEL = 40;

  private SummaryRows() {}

  /**
   * The rows of data. What goes is told to the source and the account.
   *
   * @param asTyped whether any table is wanted, in which "mean" may well name a row of data
   */
  static List<Line> without(Layout layout, boolean asTyped, Source source, Account account) {
    List<Line> lines = layout.rows();
    int end = lines.size();
    while (end > 1 && layout.width() > 1 && isFootnote(lines.get(end - 1))) {
      leaveOut(lines.get(--end), "a note", source, account);
    }
    List<Line> rows = lines.subList(0, end);
    var data = new ArrayList<Line>();
    for (int i = 0; i < end; i++) {
      int column = labelColumn(rows.get(i));
      boolean summary = column >= 0 && !data.isEmpty() && isSummary(rows, i, column, data);
      if (summary && (!asTyped || holdsNumbers(data, column))) {
        leaveOut(rows.get(i), "a summary", source, account);
        continue;
      }
      if (summary && i == end - 1) {
        source.doubt(
            "line " + rows.get(i).number() + " looks like a summary, but was kept as a row.");
      }
      data.add(rows.get(i));
    }
    return data;
  }

  private static void leaveOut(Line line, String kind, Source source, Account account) {
    account.leaveOut(List.of(line.number()), kind);
    source.doubt(
        Text.format(
            "line %d was taken for %s and left out: %s.",
            line.number(), kind, Text.quoted(String.join(" ", line.cells()).strip())));
  }

  private static boolean isFootnote(Line line) {
    return (line.numeric() == 0 && line.filled() == 1 && line.cell(0).contains(" "))
        || Vocabulary.is("note", line.cell(0).replaceFirst(":.*", ""))
        || Vocabulary.is("total", line.cell(0).replaceFirst(":.*", ""));
  }

  /** Where a row's first text stands, if that is a word such as "Average"; else -1. */
  private static int labelColumn(Line line) {
    int column = 0;
    while (column < line.cells().size() && line.cell(column).isEmpty()) {
      column++;
    }
    String cell = line.cell(column);
    if (cell.length() < 2 || cell.length() > LONGEST_LABEL || !Character.isLetter(cell.charAt(0))) {
      return -1;
    }
    // "Average Vs" is one, but "Media 2" may be a site.
    String first = cell.split("[\\s:=]", 2)[0];
    boolean numbered = Character.isDigit(cell.charAt(cell.length() - 1)) && !cell.contains("30");
    return isSummaryWord(cell) || (!numbered && first.length() > 4 && isSummaryWord(first))
        ? column
        : -1;
  }

  private static boolean isSummaryWord(String text) {
    // A weighted average is an average, but medium sand is a soil.
    String bare =
        Heading.words(text).stream()
            .filter(word -> !Vocabulary.is("kind-of-mean", word))
            .collect(Collectors.joining());
    return Stream.of(text, bare)
        .anyMatch(word -> Vocabulary.is("summary", word) || Vocabulary.is("total", word));
  }

  private static boolean isSummary(List<Line> rows, int index, int column, List<Line> above) {
    Line row = rows.get(index);
    String label = row.cell(column);
    Line last = above.get(above.size() - 1);
    if (holdsNumbers(above, column)) {
      return true;
    }
    if (label.equals(last.cell(column))
        || (index + 1 < rows.size() && label.equals(rows.get(index + 1).cell(column)))) {
      return false; // the name of a group of rows
    }
    // A station may be called MAX, so there the arithmetic decides.
    boolean couldBeName = label.matches("\\p{Lu}{2,5}") || !isSummaryWord(label);
    return !couldBeName
        || row.numeric() < last.numeric()
        || IntStream.range(0, row.width())
            .filter(c -> !Double.isNaN(Numbers.plain(row.cell(c))))
            .allMatch(c -> sumsUp(row.cell(c), above, c));
  }

  private static boolean holdsNumbers(List<Line> rows, int column) {
    return rows.stream().limit(20).allMatch(row -> Numbers.looksNumeric(row.cell(column)));
  }

  /** Whether a cell is a statistic of those above it, to the digits that it shows. */
  private static boolean sumsUp(String cell, List<Line> above, int column) {
    var values =
        new DescriptiveStatistics(
            above.stream()
                .mapToDouble(row -> Numbers.plain(row.cell(column)))
                .filter(Double::isFinite)
                .toArray());
    double value = Numbers.plain(cell);
    double rounding = 0.51 * BigDecimal.valueOf(value).ulp().doubleValue();
    double tolerance = value % 1 == 0 ? 0.51 : rounding;
    return DoubleStream.of(
            values.getMean(),
            values.getSum(),
            values.getMin(),
            values.getMax(),
            values.getPercentile(50),
            values.getStandardDeviation())
        .anyMatch(statistic -> Math.abs(statistic - value) <= tolerance);
  }
}
