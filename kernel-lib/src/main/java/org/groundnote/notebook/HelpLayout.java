package org.groundnote.notebook;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.groundnote.core.internal.Text;

/** The pieces of HTML that pages of help are made of. */
final class HelpLayout {
  private static final String CELL = "<td style=\"text-align:left;vertical-align:top\">";

  private HelpLayout() {}

  static <T> String table(List<T> rows, Function<T, String> code, Function<T, String> html) {
    return rows.stream()
        .map(
            row ->
                ("<tr>" + CELL + "<code>" + Text.html(code.apply(row)) + "</code></td>")
                    + (CELL + html.apply(row) + "</td></tr>"))
        .collect(
            Collectors.joining(
                "", "<table style=\"margin:4px 0;width:100%;table-layout:auto\">", "</table>"));
  }

  static String folded(String summary, String content) {
    return "<details><summary style=\"cursor:pointer\">"
        + summary
        + "</summary>"
        + content
        + "</details>";
  }

  static String heading(String text) {
    return "<h4>" + text + "</h4>";
  }

  static String block(String html) {
    return "<pre style=\"margin:4px"
        + " 0;padding:8px;white-space:pre-wrap;background:rgba(128,128,128,0.12)\">"
        + html
        + "</pre>";
  }
}
