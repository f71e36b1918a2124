package org.groundnote.io.internal.formats;

import static org.groundnote.io.internal.formats.Header.find;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.groundnote.io.internal.Source;
import org.groundnote.waveform.Trace;

/** The V1 files of Iran's Building and Housing Research Center. They state no start time. */
final class Bhrc extends Accelerogram {
  private static final int NUMBER_LINES = 14;
  private static final int WIDTH = 13;

  /** The duration that gives the rate has three decimals. */
  private static final double DURATION_ROUNDING_SECONDS = 1e-3;

  @Override
  public String name() {
    return "BHRC";
  }

  @Override
  public boolean recognises(Source source) {
    return source.head().startsWith("* VOL1DS");
  }

  @Override
  List<Trace> everyQuantity(Source source) {
    var cards = new Cards(source);
    var traces = new ArrayList<Trace>();
    while (cards.hasMore()) {
      String text = cards.text();
      cards.take(NUMBER_LINES);
      String letter = find("^comp +([a-z])", text);
      String azimuth = find("azimuth.*\\b" + letter + " +(\\d+)", text);
      Direction direction = Direction.of(azimuth.isEmpty() ? letter : azimuth);
      double count = number("number of points", "no\\. of points *= *(\\d+)", text);
      double seconds = number("duration", "duration *= *([\\d.]+)", text);
      Trace stored =
          Trace.of(
              Codes.id("", find("^(.*?) +station ", text), "", direction.channel()),
              Instant.EPOCH,
              Rates.fromInterval(seconds / count, DURATION_ROUNDING_SECONDS / seconds),
              cards.samples((long) count, WIDTH));
      traces.add(
          direction.orient(
              Header.unit(source, find("units are seconds and +(\\S+)", text)).toSi(stored)));
      cards.skip("/&");
    }
    return traces;
  }
}
