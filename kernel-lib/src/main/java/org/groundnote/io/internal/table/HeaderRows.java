package org.groundnote.io.internal.table;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * The headings of a table, which may take two rows and a row of units.
 *
 * @param end the index of the first line below them
 */
record HeaderRows(List<String> cells, int end) {
  private static final Pattern UNIT =
      Pattern.compile(
          "(?i)[(\\[].*[)\\]]|([kcmn]?m|ft|k?g|t)([/_]c?[sm].{0,3})?|kn[/_]m.{1,2}|utc|counts");

  /** The headings of the line at an index, joined with those of the lines beside it. */
  static HeaderRows around(List<Line> lines, int index, List<Field> fields) {
    var header = new HeaderRows(lines.get(index).cells(), index + 1);
    if (index > 0 && isWords(lines.get(index - 1)) && !lines.get(index - 1).comment()) {
      List<String> above = lines.get(index - 1).cells();
      boolean title = lines.get(index - 1).width() == 1 && !header.cells.get(0).isEmpty();
      header = title ? header : header.orBetter(joined(above, header.cells, fields), 0, fields);
    }
    if (header.end + 1 < lines.size()) {
      Line below = lines.get(header.end);
      if (isWords(below) && !below.comment() && !isUnits(below)) {
        header = header.orBetter(joined(header.cells, below.cells(), fields), 1, fields);
      }
    }
    int next = header.end;
    while (next < lines.size() && Layout.isRule(lines.get(next))) {
      next++;
    }
    return next < lines.size() ? header.withUnits(lines, next, fields) : header;
  }

  /** How many of the fields these headings name. */
  static int matched(List<String> cells, List<Field> fields) {
    return (int)
        fields.stream().filter(f -> cells.stream().anyMatch(c -> f.match(c).isPresent())).count();
  }

  static boolean isUnits(Line line) {
    return line.cells().stream().allMatch(cell -> Numbers.isMissing(cell) || isUnit(cell));
  }

  private static boolean isUnit(String cell) {
    return UNIT.matcher(cell).matches()
        || (!Numbers.looksNumeric(cell) && Vocabulary.unit(cell).isPresent());
  }

  private static boolean isWords(Line line) {
    return line.numeric() == 0 && !Layout.isRule(line);
  }

  private HeaderRows orBetter(List<String> joined, int moreLines, List<Field> fields) {
    return matched(joined, fields) > matched(cells, fields)
        ? new HeaderRows(joined, end + moreLines)
        : this;
  }

  /** A merged cell has its text in its first column, so an upper heading spans those after it. */
  private static List<String> joined(List<String> upper, List<String> lower, List<Field> fields) {
    var cells = new ArrayList<String>();
    String span = "";
    for (int c = 0; c < Math.max(upper.size(), lower.size()); c++) {
      String above = c < upper.size() ? upper.get(c) : "";
      String below = c < lower.size() ? lower.get(c) : "";
      span = above.isEmpty() && !below.isEmpty() ? span : above;
      cells.add(below.isEmpty() || span.isEmpty() ? span + below : joined(span, below, fields));
    }
    return cells;
  }

  private static String joined(String above, String below, List<Field> fields) {
    Heading upper = Heading.of(above);
    String unit =
        upper.symbol().isEmpty() || !Heading.of(below).unit().isEmpty()
            ? ""
            : " (" + upper.unit() + ")";
    String both = (upper.symbol().isEmpty() ? above : upper.name()) + " " + below + unit;
    if (matched(List.of(both), fields) > 0) {
      return both;
    }
    if (matched(List.of(above), fields) > 0) {
      return isUnit(below) ? withUnit(above, below) : both;
    }
    // The upper one only groups, as "Coordinates" does.
    return matched(List.of(below), fields) > 0 ? below + unit : both;
  }

  private HeaderRows withUnits(List<Line> lines, int index, List<Field> fields) {
    Line row = lines.get(index);
    long units = row.cells().stream().filter(HeaderRows::isUnit).count();
    long others = row.cells().stream().filter(c -> !Numbers.isMissing(c) && !isUnit(c)).count();
    boolean overNumbers = index + 1 < lines.size() && lines.get(index + 1).numeric() > 1;
    if (row.numeric() > 0
        || (others > 0 && !(units >= others && overNumbers))
        || (row.comment() && row.filled() < 2)) {
      return this;
    }
    var headings = new ArrayList<>(cells);
    // Between blanks, a column without a unit leaves no cell, so each goes where it can belong.
    boolean gaps = row.formats().isEmpty() && row.cells().size() < cells.size();
    int column = 0;
    for (int i = 0; i < row.cells().size() && column < cells.size(); i++, column++) {
      String unit = row.cell(i).replaceAll("^[(\\[]|[)\\]]$", "");
      if (gaps && row.filled() == row.cells().size()) {
        column =
            IntStream.rangeClosed(column, cells.size() - row.cells().size() + i)
                .filter(c -> takes(cells.get(c), unit, fields))
                .findFirst()
                .orElse(column);
      }
      if (!Numbers.isMissing(unit)) {
        headings.set(column, withUnit(cells.get(column), unit));
      }
    }
    return new HeaderRows(headings, index + 1);
  }

  private static boolean takes(String heading, String unit, List<Field> fields) {
    return fields.stream()
        .anyMatch(f -> !f.units().isEmpty() && f.fits(heading) && !Double.isNaN(f.factorOf(unit)));
  }

  private static String withUnit(String heading, String unit) {
    String bare = unit.replaceAll("^[(\\[]|[)\\]]$", "");
    return Field.unitIn(heading).equals(bare) ? heading : heading + " (" + bare + ")";
  }
}
