package org.groundnote.io.internal.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.groundnote.core.internal.Text;
import org.groundnote.io.internal.Source;

/**
 * Settles numbers that are stored as text in a workbook's column of per cent. Text shows no format,
 * so 0.5 may be the fraction, as in the cells around it, or the per cent that those show.
 */
final class PerCentTexts {
  private PerCentTexts() {}

  /** The lines, with each such text read in the way that is nearer to its closest neighbour. */
  static List<Line> settled(List<Line> lines, Source source) {
    if (lines.stream().noneMatch(line -> line.formats().contains(Line.PER_CENT))) {
      return lines;
    }
    var settled = new ArrayList<>(lines);
    int width = lines.stream().mapToInt(Line::width).max().orElse(0);
    for (int column = 0; column < width; column++) {
      settle(settled, column, source);
    }
    return settled;
  }

  private static void settle(List<Line> lines, int column, Source source) {
    List<Integer> formatted = notZero(lines, column, Line.PER_CENT);
    List<Integer> texts = notZero(lines, column, "");
    // Beside other numbers, the column lists unlike things.
    if (texts.isEmpty() || formatted.size() <= notZero(lines, column, Line.NUMBER).size()) {
      return;
    }
    var readings = new ArrayList<String>();
    for (int row : texts) {
      int nearest =
          formatted.stream().min(Comparator.comparingInt(r -> Math.abs(r - row))).orElseThrow();
      Line line = lines.get(row);
      double typed = Numbers.plain(line.cell(column));
      // A tenfold ratio is halfway between the two readings.
      boolean shown = Math.abs(typed / Numbers.plain(lines.get(nearest).cell(column))) > 10;
      double fraction = shown ? typed / 100 : typed;
      lines.set(row, line.withCell(column, Text.number(fraction, 15), Line.PER_CENT));
      readings.add(
          Text.format(
              "%s on line %d as %s %%",
              Text.quoted(line.cell(column)), line.number(), Text.number(100 * fraction, 12)));
    }
    source.doubt(
        Text.format(
            "column %d has text among its per cent. To fit the cells around it, it was read so:"
                + " %s.",
            column + 1, Text.list(readings, 4)));
  }

  /** The rows whose cell has this format and is a number other than 0. */
  private static List<Integer> notZero(List<Line> lines, int column, String format) {
    return IntStream.range(0, lines.size())
        .filter(row -> lines.get(row).format(column).equals(format))
        .filter(row -> Math.abs(Numbers.plain(lines.get(row).cell(column))) > 0)
        .boxed()
        .toList();
  }
}
