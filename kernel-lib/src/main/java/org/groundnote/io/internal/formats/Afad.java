package org.groundnote.io.internal.formats;

import static org.groundnote.io.internal.formats.Header.find;
import static org.groundnote.io.internal.formats.Header.match;

import java.time.Instant;
import java.util.List;
import java.util.stream.IntStream;
import org.groundnote.io.internal.Source;
import org.groundnote.io.internal.table.Dates;
import org.groundnote.waveform.Trace;
import org.groundnote.waveform.internal.StatedUnit;

/** The three-column text of Türkiye's national network. Its later files have {@link Esm}'s form. */
final class Afad extends Accelerogram {
  @Override
  public String name() {
    return "AFAD";
  }

  @Override
  public boolean recognises(Source source) {
    return match("\\ASTRONG GROUND MOTION RECORDS OF T", source.head()).isPresent();
  }

  @Override
  List<Trace> everyQuantity(Source source) {
    String text = NumberText.quietly(source);
    var header = new Header(text);
    String above = text.substring(0, header.end).strip();
    String[] labels = above.substring(above.lastIndexOf('\n') + 1).strip().split("\\s+", -1);
    double[][] columns =
        NumberText.columns(
            source, text, header.end, labels.length, (long) header.number("NUMBER OF DATA"));
    Instant start = Starts.parse(source, header.time("RECORD TIME"), Dates.Order.DAY_FIRST);
    double rateHz = Rates.fromInterval(header.number("SAMPLING INTERVAL"), Rates.FLOAT_TOLERANCE);
    StatedUnit unit = Header.unit(source, find("PGA VALUES *\\((.*?)\\)", above));
    return IntStream.range(0, labels.length)
        .mapToObj(
            c -> {
              Direction direction = Direction.of(labels[c]);
              String id = Codes.id("TK", header.text("STATION ID"), "", direction.channel());
              return direction.orient(unit.toSi(Trace.of(id, start, rateHz, columns[c])));
            })
        .toList();
  }
}
