package org.groundnote.io.internal.table;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * One reading of a file's lines as a table: its header, if any, and its rows.
 *
 * @param matched how many of the wanted columns the header names
 */
record Layout(List<String> header, int headerLine, List<Line> rows, int matched) {
  /** How far down a header or the first row of numbers is looked for. */
  static final int SEARCHED_LINES = 120;

  static Layout of(List<Line> lines, List<Field> fields) {
    int searched = Math.min(lines.size(), SEARCHED_LINES);
    int best = -1;
    int bestMatched = 0;
    for (int i = 0; i < searched; i++) {
      Line line = lines.get(i);
      if (isHeadedByNumbers(lines, i, fields)) {
        return headed(lines, i, fields);
      }
      if (line.numeric() > 0 && 2 * line.numeric() >= line.filled()) {
        continue;
      }
      int matched = HeaderRows.matched(line.cells(), fields);
      if (matched > bestMatched && (!line.comment() || headsNextRow(lines, i))) {
        best = i;
        bestMatched = matched;
      }
    }
    if (bestMatched >= 2) {
      return headed(lines, best, fields);
    }
    int first =
        IntStream.range(0, searched).filter(i -> isNumbers(lines.get(i))).findFirst().orElse(-1);
    if (first < 0) {
      best = best >= 0 ? best : wordsOverNumbers(lines);
      return best >= 0
          ? headed(lines, best, fields)
          : new Layout(List.of(), 0, rowsFrom(lines, 0), 0);
    }
    int above = first - 1;
    while (above >= 0
        && (isRule(lines.get(above)) || (above > 0 && HeaderRows.isUnits(lines.get(above))))) {
      above--;
    }
    if (best >= 0 && best == above - 1 && HeaderRows.around(lines, best, fields).end() > above) {
      return headed(lines, best, fields);
    }
    if (above >= 0
        && (spans(lines.get(above), lines.get(first), above == best)
            || headsWiderRow(lines.get(above), lines.subList(first, searched)))
        && lines.get(above).numeric() == 0) {
      return headed(lines, above, fields);
    }
    return best >= 0 && best < first && spans(lines.get(best), lines.get(first), false)
        ? headed(lines, best, fields)
        : new Layout(List.of(), 0, rowsFrom(lines, firstRow(lines, first)), 0);
  }

  /**
   * The first line, if it is all words and the next has a number: unknown headings over a text
   * column.
   */
  private static int wordsOverNumbers(List<Line> lines) {
    List<Line> rows = rowsFrom(lines.subList(0, Math.min(lines.size(), SEARCHED_LINES)), 0);
    return rows.size() > 1
            && rows.get(0).numeric() == 0
            && rows.get(0).cells().stream().noneMatch(Numbers::isMissing)
            && rows.get(1).numeric() > 0
            && rows.get(0).width() == rows.get(1).width()
        ? lines.indexOf(rows.get(0))
        : -1;
  }

  /** A header such as "period, 475, 2475", over the first rows of numbers. */
  private static boolean isHeadedByNumbers(List<Line> lines, int index, List<Field> fields) {
    Line line = lines.get(index);
    return line.numeric() > 0
        && line.numeric() == line.filled() - 1
        && index + 2 < lines.size()
        && isNumbers(lines.get(index + 1))
        && lines.get(index + 1).width() == line.width()
        && !line.comment()
        && line.width() > 2
        && fields.stream().anyMatch(field -> field.fits(line.cell(0)))
        && lines.subList(0, index).stream().noneMatch(above -> above.width() == line.width());
  }

  /** Whether a line is as wide as a row. Its last headings may be empty, unless it is a title. */
  private static boolean spans(Line line, Line row, boolean namesField) {
    return line.width() == row.width()
        || (line.cells().size() == row.width() && (namesField || line.filled() > 1));
  }

  /** The first rows may lack their last values, as those of a higher mode do. */
  private static boolean headsWiderRow(Line line, List<Line> rows) {
    return line.width() > rows.get(0).width()
        && !line.comment()
        && (line.width() == rows.get(0).cells().size()
            || rows.stream().anyMatch(row -> isNumbers(row) && row.width() == line.width()));
  }

  /** Rows with a typing mistake above the first clean row are rows too, and must not be dropped. */
  private static int firstRow(List<Line> lines, int firstClean) {
    int first = firstClean;
    while (first > 0
        && !lines.get(first - 1).comment()
        && lines.get(first - 1).width() == lines.get(firstClean).width()
        && Numbers.looksNumeric(lines.get(first - 1).cell(0))) {
      first--;
    }
    return first;
  }

  private static boolean isNumbers(Line line) {
    return !line.comment()
        && line.numeric() > 0
        && line.cells().stream().allMatch(c -> Numbers.looksNumeric(c) || Numbers.isMissing(c));
  }

  private static boolean headsNextRow(List<Line> lines, int index) {
    return lines.stream()
        .skip(index + 1L)
        .filter(line -> !line.comment() && !isRule(line) && !HeaderRows.isUnits(line))
        .findFirst()
        .filter(
            next ->
                next.numeric() > 0
                    && next.cells().size() >= lines.get(index).width()
                    && next.width() <= lines.get(index).cells().size())
        .isPresent();
  }

  private static Layout headed(List<Line> lines, int index, List<Field> fields) {
    Line line = lines.get(index);
    HeaderRows header = HeaderRows.around(lines, index, fields);
    List<Line> rows = rowsFrom(lines, header.end());
    int width = new Line(0, header.cells(), false).width();
    rows.replaceAll(row -> row.width() > width ? row.withDateAndTimeJoined() : row);
    List<List<String>> repeated =
        lines.subList(index, header.end()).stream().map(Line::cells).toList();
    rows.removeIf(row -> repeated.contains(row.cells())); // files pasted together
    return new Layout(
        header.cells(), line.number(), rows, HeaderRows.matched(header.cells(), fields));
  }

  static boolean isRule(Line line) {
    return line.cell(0).length() != 1
        && line.cells().stream()
            .allMatch(cell -> cell.chars().allMatch(c -> "-=_+:| ".indexOf(c) >= 0));
  }

  private static List<Line> rowsFrom(List<Line> lines, int from) {
    return lines.stream()
        .skip(from)
        .filter(line -> !line.comment() && !isRule(line))
        .collect(Collectors.toCollection(ArrayList::new));
  }

  /** Whether there is a header, and every row has just as many cells. */
  boolean isEven() {
    return header.size() > 1
        && !rows.isEmpty()
        && rows.stream()
            .allMatch(row -> row.cells().size() == header.size() && row.width() == row.filled());
  }

  /** The line on which the table starts; 0 if there is none. */
  int top() {
    return headerLine > 0 || rows.isEmpty() ? headerLine : rows.get(0).number();
  }

  /** The number of columns. */
  int width() {
    return header.isEmpty() ? rows.stream().findFirst().map(Line::width).orElse(0) : header.size();
  }

  /**
   * How well this reading fits: named columns, rows as wide as the header, cells that are numbers.
   */
  double score() {
    int named = new Line(0, header, false).width();
    double even =
        rows.stream()
            .filter(row -> row.width() <= width() && row.cells().size() >= Math.max(2, named))
            .count();
    double numeric = rows.stream().mapToDouble(row -> row.numeric() / (double) row.filled()).sum();
    return matched + (3 * even + 2 * numeric) / Math.max(1, rows.size());
  }
}
