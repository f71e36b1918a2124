package org.groundnote.io.internal.table;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.groundnote.core.internal.Text;

/** What of a file was not read, gathered on the way, and the sentences that tell it all. */
final class Account {
  static final String NOTHING_TO_TELL = "the columns as headed";
  private static final int MOST_LISTED = 12;

  private final Map<String, List<Integer>> linesByReason = new LinkedHashMap<>();
  private String sheet = "";
  private List<String> otherSheets = List.of();

  void sheets(String read, List<String> others) {
    sheet = read;
    otherSheets = others;
  }

  void leaveOut(List<Integer> lines, String reason) {
    if (!lines.isEmpty()) {
      linesByReason.computeIfAbsent(reason, any -> new ArrayList<>()).addAll(lines);
    }
  }

  String text(List<String> usedColumns, List<String> unusedColumns) {
    var unused = new StringJoiner("; ", ". Not used: ", "").setEmptyValue("");
    if (!unusedColumns.isEmpty()) {
      unused.add(Text.list(unusedColumns, MOST_LISTED));
    }
    linesByReason.forEach(
        (reason, lines) -> unused.add("line " + Text.list(lines, 5) + " (" + reason + ")"));
    if (!otherSheets.isEmpty()) {
      unused.add(
          "sheet " + Text.list(otherSheets.stream().map(Text::quoted).toList(), MOST_LISTED));
    }
    return (sheet.isEmpty() ? "" : "in sheet " + Text.quoted(sheet) + ", ")
        + (usedColumns.isEmpty() ? NOTHING_TO_TELL : String.join(", ", usedColumns))
        + unused;
  }
}
