package org.groundnote.io.internal.formats;

import static org.groundnote.io.internal.formats.Header.match;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.groundnote.core.internal.Text;
import org.groundnote.io.internal.Source;
import org.groundnote.waveform.Trace;

/**
 * The text that Grilla exports from a Tromino, with a line of headings and one of units. Its tens
 * of megabytes are read without the table reader. Other layouts go to {@link PlainColumns}.
 */
final class Tromino implements WaveformFormat {
  private static final String HEADINGS =
      "^ *(\\w[\\w \\t]*)\\R[ \\t]*((?:\\[[^\\]\\n]*\\][ \\t]*)+)\\R\\s*[-+]?\\d[-+\\d.,eE \\t]*$";

  @Override
  public String name() {
    return "Tromino";
  }

  @Override
  public boolean recognises(Source source) {
    return ColumnHeader.isTromino(source.head())
        && match(HEADINGS, source.head())
            .filter(found -> words(found.group(1)).size() == words(found.group(2)).size())
            .isPresent()
        && match("^(sampling|freq)", source.head()).isPresent();
  }

  @Override
  public List<Trace> read(Source source) {
    String text = NumberText.quietly(source);
    var header = new ColumnHeader(source, text);
    var lines = match(HEADINGS, text).orElseThrow();
    List<String> names = words(lines.group(1));
    List<String> units = words(lines.group(2));
    double rateHz = header.rateHz();
    double[][] columns = NumberText.rows(source, text, lines.end(2), names.size());
    header.checkLength(columns[0].length, rateHz);
    Instant start = header.start();
    var traces = new ArrayList<Trace>();
    for (int c = 0; c < names.size(); c++) {
      var heading = ColumnName.of(names.get(c) + " " + units.get(c));
      if (heading.isTime()) {
        source.warn("its timing channel " + Text.quoted(names.get(c)) + " was left out.");
      } else {
        int repeat = Collections.frequency(names.subList(0, c), names.get(c));
        String location = repeat == 0 ? "" : Integer.toString(repeat + 1);
        String id = Codes.id("", header.station(), location, heading.channel());
        traces.add(
            Header.unit(source, heading.unit()).toSi(Trace.of(id, start, rateHz, columns[c])));
      }
    }
    return traces;
  }

  private static List<String> words(String line) {
    return List.of(line.strip().split("\\s+", -1));
  }
}
