package org.groundnote.io.internal.table;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.groundnote.core.internal.Limits;
import org.groundnote.core.internal.Require;
import org.groundnote.core.internal.Text;
import org.groundnote.io.TableSettings;
import org.groundnote.io.internal.Archives;
import org.groundnote.io.internal.Lookalike;
import org.groundnote.io.internal.Source;

/** The cells of a file, by the separator or from the sheet that fits the wanted columns best. */
record Grid(Layout layout, Separator separator, List<String> titles) {
  private static final long MEMORY_PER_BYTE = 25;

  static Grid of(Source source, List<Field> wanted, TableSettings settings, Account account) {
    Limits.check("Bytes in " + source.name(), source.bytes().length, Limits.TABLE_BYTES);
    Limits.checkMemory(
        "Reading " + source.name() + " as a table", MEMORY_PER_BYTE * source.bytes().length);
    List<Field> clues =
        Stream.concat(
                wanted.stream(),
                Stream.concat(
                        settings.meanings().keySet().stream(),
                        settings.rowsWhere().keySet().stream())
                    .filter(heading -> !heading.matches("#\\d+"))
                    .map(Field::headed))
            .toList();
    if (Archives.isWorkbook(source)) {
      return sheet(source, clues, settings, account);
    }
    if (Lookalike.kind(source).filter(kind -> !kind.contains("readCurve")).isPresent()
        || !TextDecoder.isText(source.text())) {
      throw Require.error("%s %s. It is not a table.", source.name(), Lookalike.describe(source));
    }
    Require.that(settings.sheet().isEmpty(), source.name() + " is no workbook, and has no sheets.");
    Separator best = Separator.TAB;
    double bestScore = -1;
    int tabbedWidth = -1;
    for (Separator separator : Separator.values()) {
      Layout tried = Layout.of(separator.split(source.text(), 2 * Layout.SEARCHED_LINES), clues);
      tabbedWidth = separator == Separator.TAB && tried.isEven() ? tried.width() : tabbedWidth;
      // Where tabs part the same columns, the blanks within a heading part nothing.
      int width = tried.rows().isEmpty() ? 0 : tried.rows().get(0).width();
      double score = separator.isBlank() && width == tabbedWidth ? -1 : tried.score();
      if (score > bestScore + 1e-9) {
        best = separator;
        bestScore = score;
      }
    }
    List<Line> lines = best.split(source.text(), Integer.MAX_VALUE);
    return new Grid(noteSkipped(lines, Layout.of(lines, clues), source, account), best, List.of());
  }

  void checkWidth(Line line, Source source) {
    boolean headed = separator.isBlank() && !layout.header().isEmpty();
    int expected = headed ? new Line(0, layout.header(), false).width() : layout.width();
    // Between blanks an empty cell cannot be seen, so the cells after it would shift.
    if (line.width() > expected || (separator.isBlank() && line.width() < expected)) {
      if (Numbers.looksNumeric(layout.rows().get(0).cell(0))
          && !Numbers.looksNumeric(line.cell(0))) {
        throw line.error(
            source,
            Text.quoted(String.join(" ", line.cells()).strip())
                + " stands between rows of numbers, so this is a program's own format and no plain"
                + " table.");
      }
      String hint =
          line.width() < expected
              ? "Write NA for a missing value."
              : separator == Separator.COMMA
                  ? "If its numbers have decimal commas, part the columns with semicolons."
                  : "Put text that holds a separator in quotes.";
      throw line.error(
          source,
          Text.format(
              "it has %s, but the table has %s. %s",
              Text.count(line.width(), "value"), Text.count(expected, "column"), hint));
    }
  }

  /** Mentions lines that look like rows but are none. A station may be called #1. */
  private static Layout noteSkipped(
      List<Line> lines, Layout layout, Source source, Account account) {
    int top = layout.top();
    List<Line> rowLike =
        lines.stream()
            .filter(line -> line.comment() || line.number() < top)
            .filter(line -> line.width() == layout.width() && 2 * line.numeric() >= line.width())
            .toList();
    List<Integer> muted =
        rowLike.stream()
            .filter(line -> line.comment() && line.number() > top && layout.headerLine() > 0)
            .map(Line::number)
            .toList();
    if (!muted.isEmpty()) {
      account.leaveOut(muted, "comments");
      source.doubt(
          "line "
              + Text.list(muted, 5)
              + " looks like a row, but starts with a comment mark and was left out.");
    }
    List<Integer> above =
        rowLike.stream()
            .filter(line -> !line.comment() && line.numeric() > 1)
            .map(Line::number)
            .toList();
    if (!above.isEmpty()) {
      source.doubt(
          "line "
              + Text.list(above, 5)
              + " looks like a row, but stands above the table and was left out.");
    }
    account.leaveOut(
        lines.stream()
            .takeWhile(line -> line.number() < top)
            .filter(line -> !line.comment())
            .map(Line::number)
            .toList(),
        "above the table");
    return layout;
  }

  /** The sheet that was asked for, or the first visible one that names most of the columns. */
  private static Grid sheet(
      Source source, List<Field> clues, TableSettings settings, Account account) {
    List<Workbook.Page> sheets = Workbook.sheets(source);
    Require.that(!sheets.isEmpty(), source.name() + ": it has no rows of data.");
    String asked = settings.sheet().orElse(null);
    Workbook.Page read =
        sheets.stream()
            .filter(
                sheet ->
                    asked == null
                        || asked.strip().equalsIgnoreCase(sheet.name().strip())
                        || asked.equals("#" + sheet.number()))
            .max(
                Comparator.comparing((Workbook.Page sheet) -> !sheet.hidden())
                    .thenComparingInt(sheet -> Layout.of(sheet.lines(), clues).matched()))
            .orElseThrow(
                () ->
                    Require.error(
                        "%s has no sheet %s with data. It has %s.",
                        source.name(),
                        Text.quoted(String.valueOf(asked)),
                        Text.list(sheets.stream().map(s -> Text.quoted(s.name())).toList(), 12)));
    List<Workbook.Page> others = sheets.stream().filter(s -> s.number() != read.number()).toList();
    if (!others.isEmpty()) {
      account.sheets(read.name(), others.stream().map(Workbook.Page::name).toList());
    }
    if (!others.isEmpty() && asked == null) {
      source.doubt(
          Text.format(
              "of its %d sheets, %s was read, and not %s. For another, call %s.",
              sheets.size(),
              Text.quoted(read.name()),
              Text.list(
                  others.stream()
                      .map(s -> Text.quoted(s.name()) + (s.hidden() ? " (hidden)" : ""))
                      .toList(),
                  6),
              source.call(settings.withSheet(others.get(0).name()))));
    }
    Layout layout = noteSkipped(read.lines(), Layout.of(read.lines(), clues), source, account);
    return new Grid(
        layout,
        Separator.TAB,
        read.lines().stream()
            .takeWhile(line -> line.number() < layout.top())
            .map(line -> String.join(" ", line.cells()).strip())
            .toList());
  }
}
