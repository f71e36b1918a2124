package org.groundnote.io.internal.table;

import java.util.ArrayList;
import java.util.List;
import org.groundnote.core.internal.Parallel;

/** What parts the cells of a line, in the order in which a tie is settled. */
enum Separator {
  TAB('\t'),
  SEMICOLON(';'),
  COMMA(','),
  BAR('|'),
  BLANKS(' '),
  /** Two blanks or more, for aligned columns whose names hold single blanks. */
  WIDE_BLANKS(' ');

  private final char mark;

  Separator(char mark) {
    this.mark = mark;
  }

  boolean isBlank() {
    return mark == ' ';
  }

  /** The first {@code most} lines that are not blank. A quoted cell may span lines. */
  List<Line> split(String text, int most) {
    var lines = new ArrayList<Line>();
    var cursor = new Cursor(text);
    while (cursor.at < text.length() && lines.size() < most) {
      Line line = unwrapped(cursor.nextLine(this));
      if (line.width() > 0) {
        lines.add(line);
      }
      if (cursor.lineNumber % 65536 == 0) {
        Parallel.checkInterrupt();
      }
    }
    return lines;
  }

  /**
   * A spreadsheet that opens a file with the wrong separator saves a whole line as one quoted cell.
   * Such a cell has quotes of its own or at least three parts, unlike a name such as "Rome, Italy".
   */
  private Line unwrapped(Line line) {
    if (isBlank()
        || line.comment()
        || line.cells().size() != 1
        || line.cell(0).indexOf(mark) < 0
        || line.cell(0).contains("\n")) {
      return line;
    }
    Line inner = new Cursor(line.cell(0)).nextLine(this);
    boolean wasRow = line.cell(0).contains("\"") || inner.width() > 2;
    return wasRow ? new Line(line.number(), inner.cells(), inner.comment()) : line;
  }

  /** A position in the text. */
  private static final class Cursor {
    private static final int LONGEST_QUOTE = 5000;
    private final String text;
    private int at;
    private int lineNumber = 1;
    private int lastWidth;

    Cursor(String text) {
      this.text = text;
    }

    Line nextLine(Separator separator) {
      int number = lineNumber;
      skipPadding(separator);
      boolean comment =
          ("#%!`".indexOf(peek(0)) >= 0 || (peek(0) == '/' && peek(1) == '/'))
              && !Line.isSheetError(text, at);
      while (comment && "#%!/`".indexOf(peek(0)) >= 0) {
        at++;
      }
      var cells = new ArrayList<String>();
      boolean more = true;
      while (more) {
        skipPadding(separator);
        String cell = nextCell(separator, !comment, cells.size());
        if (separator.isBlank()
            && cell.startsWith("#")
            && !Line.isSheetError(cell, 0)
            && !cells.isEmpty()
            && !comment) {
          while (!atLineEnd()) {
            at++;
          }
        } else if (separator.isBlank() && isUnitOfLast(cell, cells)) {
          cells.set(
              cells.size() - 1, cells.get(cells.size() - 1) + " " + cell); // a unit, as in Vs (m/s)
        } else {
          cells.add(cell);
        }
        more = !atLineEnd();
        at += more ? 1 : 0;
      }
      at += peek(0) == '\r' && peek(1) == '\n' ? 2 : 1;
      lineNumber++;
      if (separator.isBlank() && cells.size() > 1 && cells.get(cells.size() - 1).isEmpty()) {
        cells.remove(cells.size() - 1); // blanks at the end of a line part nothing
      }
      lastWidth = cells.size() > 1 ? cells.size() : lastWidth;
      return new Line(number, cells, comment);
    }

    /** In a row of units, each bracket is a cell of its own. */
    private static boolean isUnitOfLast(String cell, List<String> cells) {
      return !cells.isEmpty() && isBracketed(cell) && !isBracketed(cells.get(cells.size() - 1));
    }

    private static boolean isBracketed(String cell) {
      return cell.startsWith("(") || cell.startsWith("[");
    }

    /**
     * Whether a quotation holds a line that looks like a row. Then its marks are ditto marks or
     * slips, and no note of several lines.
     */
    private boolean swallowsRow(int close, Separator separator, int column) {
      List<String> lines = text.substring(at + 1, close).lines().toList();
      for (int i = 0; lines.size() > 1 && i < lines.size(); i++) {
        Line line = new Cursor(lines.get(i).replace('"', ' ')).nextLine(separator);
        int width = line.cells().size() + (i == 0 ? column : 0);
        boolean full = line.cells().size() > 1 && width >= lastWidth;
        if (full ? line.numeric() > 0 || (i > 0 && lastWidth > 2) : line.numeric() > 1) {
          return true;
        }
      }
      return false;
    }

    private String nextCell(Separator separator, boolean quotes, int column) {
      int close = quotes && peek(0) == '"' ? closingQuote() : -1;
      String quoted = "";
      if (close > 0 && !swallowsRow(close, separator, column)) {
        quoted = text.substring(at + 1, close).replace("\"\"", "\"");
        lineNumber += (int) quoted.chars().filter(c -> c == '\n').count();
        at = close + 1;
      }
      int start = at;
      while (!atLineEnd() && !atSeparator(separator)) {
        at++;
      }
      return (quoted + text.substring(start, at))
          .replace('\u00A0', ' ')
          .replace('\u202F', ' ')
          .strip();
    }

    private int closingQuote() {
      for (int i = at + 1; i < Math.min(text.length(), at + LONGEST_QUOTE); i++) {
        if (text.charAt(i) == '"' && !text.startsWith("\"", ++i)) {
          return i - 1;
        }
      }
      return -1;
    }

    private boolean atSeparator(Separator separator) {
      char c = peek(0);
      return switch (separator) {
        case BLANKS -> c == ' ' || c == '\t';
        case WIDE_BLANKS -> c == '\t' || (c == ' ' && (peek(1) == ' ' || peek(1) == '\t'));
        default -> c == separator.mark;
      };
    }

    private void skipPadding(Separator separator) {
      while (peek(0) == ' ' || (peek(0) == '\t' && separator != TAB)) {
        at++;
      }
    }

    private boolean atLineEnd() {
      return peek(0) == '\n' || peek(0) == '\r' || peek(0) == '\u001A';
    }

    private char peek(int ahead) {
      return at + ahead < text.length() ? text.charAt(at + ahead) : '\n';
    }
  }
}
