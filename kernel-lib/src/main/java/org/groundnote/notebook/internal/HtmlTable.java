package org.groundnote.notebook.internal;

import java.util.List;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.groundnote.core.internal.Parallel;
import org.groundnote.core.internal.Text;
import org.groundnote.core.internal.Times;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.InstantColumn;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;
import tech.tablesaw.columns.Column;

/** A table as HTML. A long one scrolls under its headings. */
final class HtmlTable {
  private static final int ROWS_WITHOUT_SCROLLING = 25;

  /** A browser slows down past this many cells, so a larger table leaves out its middle. */
  private static final int MOST_CELLS = 100_000;

  private static final int USUAL_DIGITS = 4;
  private static final int POSITION_DIGITS = 10;
  private static final Pattern POSITION =
      Pattern.compile(
          "(?i)(?<![a-z])(lat|latitude|lon|long|longitude|east|easting|north|northing|x|y)"
              + "(?![a-z])");
  private static final String STICKY =
      " style=\"position:sticky;top:0;background:var(--jp-layout-color0,Canvas)\"";

  private HtmlTable() {}

  static String of(Table table) {
    int rows = table.rowCount();
    int half = Math.max(1, MOST_CELLS / Math.max(1, table.columnCount()) / 2);
    int[] shown =
        IntStream.range(0, rows).filter(row -> row < half || row >= rows - half).toArray();
    boolean scrolls = rows > ROWS_WITHOUT_SCROLLING;
    var html = new StringBuilder("<table style=\"margin:0\">");
    html.append("<caption style=\"caption-side:top;text-align:left;white-space:nowrap;")
        .append("padding:4px 0\">" + Html.text(String.valueOf(table.name())) + "</caption>")
        .append("<thead" + (scrolls ? STICKY : "") + "><tr>");
    List<Column<?>> columns = table.columns();
    columns.forEach(column -> html.append(cell("th", column, column.name())));
    html.append("</tr></thead><tbody>");
    List<IntFunction<String>> texts = columns.stream().map(each -> texts(each, shown)).toList();
    for (int row : shown) {
      Parallel.checkInterrupt();
      if (shown.length < rows && row == rows - half) {
        html.append("<tr>" + "<td>⋮</td>".repeat(columns.size()) + "</tr>");
      }
      html.append("<tr>");
      for (int i = 0; i < columns.size(); i++) {
        Column<?> column = columns.get(i);
        html.append(cell("td", column, column.isMissing(row) ? "" : texts.get(i).apply(row)));
      }
      html.append("</tr>");
    }
    html.append("</tbody></table>");
    if (!scrolls) {
      return html.toString();
    }
    String leftOut =
        shown.length == rows
            ? "; scroll for more"
            : Text.format(
                ", of which the first and the last %d are shown; inRange(from, to) gives others",
                half);
    return Text.format(
        "<div tabindex=\"0\""
            + " style=\"max-height:420px;overflow:auto;width:fit-content;max-width:100%%\">%s</div><div"
            + " style=\"%smargin-top:8px\">%d rows%s</div>",
        html, Html.FONT, rows, leftOut);
  }

  private static IntFunction<String> texts(Column<?> column, int[] rows) {
    if (column instanceof InstantColumn times) {
      return row -> Times.text(times.get(row));
    }
    if (!(column instanceof DoubleColumn numbers)) {
      return column::getString;
    }
    double[] values = IntStream.of(rows).mapToDouble(numbers::getDouble).toArray();
    int digits = POSITION.matcher(column.name()).find() ? POSITION_DIGITS : digitsFor(values);
    return row -> {
      double value = numbers.getDouble(row);
      int whole = Math.abs(value) < 1e10 ? (int) Math.log10(Math.max(1, Math.abs(value))) + 1 : 0;
      return Text.number(value, Math.max(digits, whole));
    };
  }

  /** Numbers that someone typed stay as they are, and a rising axis shows no value twice. */
  private static int digitsFor(double[] values) {
    if (DoubleStream.of(values)
        .filter(Double::isFinite)
        .allMatch(value -> Double.parseDouble(Text.number(value, POSITION_DIGITS)) == value)) {
      return POSITION_DIGITS;
    }
    boolean rising = IntStream.range(1, values.length).allMatch(i -> values[i] > values[i - 1]);
    int digits = USUAL_DIGITS;
    while (rising && digits < POSITION_DIGITS && repeats(values, digits)) {
      digits++;
    }
    return digits;
  }

  private static boolean repeats(double[] values, int digits) {
    return DoubleStream.of(values).mapToObj(value -> Text.number(value, digits)).distinct().count()
        < values.length;
  }

  private static String cell(String tag, Column<?> column, String content) {
    String style = column instanceof StringColumn ? " style=\"text-align:left\"" : "";
    return "<" + tag + style + ">" + Html.text(content) + "</" + tag + ">";
  }
}
