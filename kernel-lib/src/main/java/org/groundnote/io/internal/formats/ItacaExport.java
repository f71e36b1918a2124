package org.groundnote.io.internal.formats;

import static org.groundnote.io.internal.formats.Header.find;

import java.time.Instant;
import java.util.List;
import org.groundnote.io.internal.Source;
import org.groundnote.waveform.Trace;

/** ITACA's short export, such as {@code .cor.acc}. It has the earthquake's time but no start. */
final class ItacaExport extends Accelerogram {
  private static final int WIDTH = 14;

  @Override
  public String name() {
    return "ITACA";
  }

  @Override
  public boolean recognises(Source source) {
    return source.head().startsWith("Event Date & Time")
        && source.head().contains("Time Increment");
  }

  @Override
  List<Trace> everyQuantity(Source source) {
    var cards = new Cards(source);
    String text = cards.text();
    var header = new Header(text);
    Direction direction = Direction.of(header.text("Orientation"));
    Trace stored =
        Trace.of(
            Codes.id(
                "",
                find("\\A([^/]*)", header.text("Station Code / Name")),
                "",
                direction.channel()),
            Instant.EPOCH,
            Rates.fromInterval(header.number("Time Increment"), Rates.FLOAT_TOLERANCE),
            cards.samples((long) header.number("Number of Data"), WIDTH));
    return List.of(
        direction.orient(Header.unit(source, find("time series in +(\\S+)", text)).toSi(stored)));
  }
}
