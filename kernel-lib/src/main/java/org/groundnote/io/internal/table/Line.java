package org.groundnote.io.internal.table;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.groundnote.core.GroundnoteException;
import org.groundnote.io.internal.Source;

/**
 * The cells of one line that is not blank.
 *
 * @param number counted from 1, as an editor or a spreadsheet shows it
 * @param comment whether it began with a comment mark, which the cells leave out
 * @param formats of a workbook's cells: empty for text, {@link #NUMBER}, {@link #PER_CENT}, or the
 *     unit that a number is shown with
 */
record Line(int number, List<String> cells, boolean comment, List<String> formats) {
  static final String NUMBER = "0";

  /** The cell holds a fraction, and shows a hundred times that. */
  static final String PER_CENT = "0%";

  private static final Pattern SHEET_ERROR = Pattern.compile("#(N/[AD]|[\\p{Lu}/0]{3,}[!?])");

  Line(int number, List<String> cells, boolean comment) {
    this(number, cells, comment, List.of());
  }

  String format(int column) {
    return column >= 0 && column < formats.size() ? formats.get(column) : "";
  }

  /** A workbook's line with one cell replaced. */
  Line withCell(int column, String cell, String format) {
    var otherCells = new ArrayList<>(cells);
    var otherFormats = new ArrayList<>(formats);
    otherCells.set(column, cell);
    otherFormats.set(column, format);
    return new Line(number, otherCells, comment, otherFormats);
  }

  /** Whether a spreadsheet's #DIV/0! or the like stands here, which is a cell and no comment. */
  static boolean isSheetError(String text, int at) {
    return SHEET_ERROR.matcher(text).region(at, text.length()).lookingAt();
  }

  GroundnoteException error(Source source, String message) {
    return new GroundnoteException(source.name() + ", line " + number + ": " + message);
  }

  String cell(int column) {
    return column >= 0 && column < cells.size() ? cells.get(column) : "";
  }

  /** The number of cells up to the last that is not empty. */
  int width() {
    int width = cells.size();
    while (width > 0 && cells.get(width - 1).isEmpty()) {
      width--;
    }
    return width;
  }

  long filled() {
    return cells.stream().filter(cell -> !cell.isEmpty()).count();
  }

  long numeric() {
    return cells.stream().filter(Numbers::looksNumeric).count();
  }

  /** For a blank between a date and its time, where blanks also part the columns. */
  Line withDateAndTimeJoined() {
    var joined = new ArrayList<String>();
    for (String cell : cells) {
      int last = joined.size() - 1;
      if (last >= 0
          && cell.matches("\\d{1,2}:\\d\\d.*")
          && joined.get(last).matches("\\d+[-/.]\\w+[-/.]\\d+")) {
        joined.set(last, joined.get(last) + " " + cell);
      } else {
        joined.add(cell);
      }
    }
    return joined.size() == cells.size() ? this : new Line(number, joined, comment);
  }
}
