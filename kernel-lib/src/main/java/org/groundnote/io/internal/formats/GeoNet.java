package org.groundnote.io.internal.formats;

import static org.groundnote.io.internal.formats.Header.find;
import static org.groundnote.io.internal.formats.Header.match;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.groundnote.core.internal.Times;
import org.groundnote.io.internal.Source;
import org.groundnote.waveform.Trace;
import org.groundnote.waveform.internal.StatedUnit;

/**
 * GeoNet's V1A and V2A files. Each component has 16 lines of text, 40 integers and 60 reals, then
 * acceleration, velocity and displacement in millimetres, all in fields of eight characters.
 */
final class GeoNet extends Accelerogram {
  private static final int TEXT_LINES = 16;
  private static final int WIDTH = 8;
  private static final List<String> UNITS = List.of("mm/s2", "mm/s", "mm");

  // Places in the blocks, from 0.
  private static final int FIRST_COUNT = 33;
  private static final int SECONDS_PUT_IN_FRONT = 21;
  private static final int INTERVAL = 25;

  @Override
  public String name() {
    return "GeoNet";
  }

  @Override
  public boolean recognises(Source source) {
    return match("\\A(un)?corrected accelerogram.*\\R+site ", source.head()).isPresent();
  }

  @Override
  List<Trace> everyQuantity(Source source) {
    var cards = new Cards(source);
    var traces = new ArrayList<Trace>();
    while (cards.hasMore()) {
      String text = cards.take(TEXT_LINES);
      double[] integers = cards.header(40, WIDTH);
      double[] reals = cards.header(60, WIDTH);
      Direction direction = Direction.of(find("^component +(\\S+)", text));
      String id = Codes.id("NZ", find("^site +(\\S+)", text), "", direction.channel());
      // The text has only the earthquake's time.
      Instant recorded =
          Starts.of(
              source,
              integers[8],
              integers[9],
              integers[18],
              integers[19],
              integers[38],
              integers[39] / 1000);
      Instant start =
          recorded.equals(Instant.EPOCH)
              ? recorded
              : Times.plus(recorded, -reals[SECONDS_PUT_IN_FRONT]);
      double rateHz = Rates.fromInterval(reals[INTERVAL], 1e-12);
      double scale = Header.firstNumber(find("in units of +([\\d.]+) +mm", text)).orElse(1);
      for (int q = 0; q < UNITS.size(); q++) {
        long count = (long) integers[FIRST_COUNT + q];
        if (q == 0 || (count > 0 && cards.hasMore())) {
          StatedUnit unit = StatedUnit.parse(UNITS.get(q)).times(scale);
          Trace stored = Trace.of(id, start, rateHz, cards.block(count, WIDTH));
          traces.add(direction.orient(unit.toSi(stored)));
        }
      }
    }
    return traces;
  }
}
