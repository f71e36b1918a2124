package org.groundnote.io.internal.table;

import java.util.List;
import org.groundnote.io.internal.Archives;

/** The titles and comments above a table, which may name its datum or its time zone. */
final class Notes {
  private Notes() {}

  static List<String> above(TypedTable table) {
    return Archives.isWorkbook(table.source())
        ? table.sheetTitles()
        : table
            .source()
            .text()
            .lines()
            .limit(Math.max(0, table.rows().get(0).lineNumber() - 2L))
            .map(String::strip)
            .toList();
  }
}
