package org.groundnote.io.internal.formats;

import static org.groundnote.io.internal.formats.Header.find;
import static org.groundnote.io.internal.formats.Header.match;

import java.time.Instant;
import java.util.List;
import org.groundnote.core.internal.Require;
import org.groundnote.io.internal.Source;
import org.groundnote.waveform.Trace;
import org.groundnote.waveform.internal.StatedUnit;

/**
 * The USGS's SMC files: 11 lines of text, 48 integers, 50 reals, comments, and one series in
 * centimetres. Without a rate, the series is pairs of time and value.
 */
final class Smc extends Accelerogram {
  private static final String KIND =
      "\\A(\\d) +(?:(?:un)?corrected accelerogram|velocity|displacement|response|fourier|unknown)";

  /** By the digit that the file starts with. */
  private static final List<String> UNITS = List.of("", "cm/s2", "cm/s2", "cm/s", "cm");

  private static final double UNKNOWN_REAL = 1e38;
  private static final int WIDTH = 10;

  // Places in the blocks, from 0. An unknown integer is negative.
  private static final int CHANNEL = 8;
  private static final int CHANNELS = 9;
  private static final int DEGREES_FROM_UP = 12;
  private static final int AZIMUTH = 13;
  private static final int COMMENTS = 15;
  private static final int COUNT = 16;
  private static final int STATION = 29;
  private static final int RATE = 1;

  @Override
  public String name() {
    return "SMC";
  }

  @Override
  public boolean recognises(Source source) {
    return match(KIND, source.head()).isPresent() && source.head().contains("-32768");
  }

  @Override
  List<Trace> everyQuantity(Source source) {
    int kind = Integer.parseInt(find(KIND, source.head()));
    Require.that(kind < UNITS.size(), "It holds spectra, not a time series.");
    var cards = new Cards(source);
    cards.hasMore();
    String text = cards.take(11);
    double[] integers = cards.header(48, WIDTH);
    double[] reals = cards.header(50, 15);
    cards.take((int) Math.max(0, integers[COMMENTS]));
    Direction direction = direction(text, integers);
    String id =
        Codes.id(
            "",
            integers[STATION] > 0
                ? Long.toString((long) integers[STATION])
                : find("^station *=(.*?)(?:component|$)", text),
            integers[CHANNELS] > Csmip.CHANNELS_OF_ONE_SENSOR && integers[CHANNEL] > 0
                ? Long.toString((long) integers[CHANNEL])
                : "",
            direction.channel());
    Instant start =
        Starts.of(
            source,
            integers[1],
            1,
            integers[2],
            Math.max(0, integers[3]),
            Math.max(0, integers[4]),
            Math.max(0, integers[5]) + Math.max(0, integers[6]) / 1000);
    long count = (long) integers[COUNT];
    Trace stored =
        reals[RATE] < UNKNOWN_REAL
            ? Trace.of(id, start, reals[RATE], cards.samples(count, WIDTH))
            : fromPairs(source, id, start, cards.pairs(count / 2, WIDTH));
    if (cards.hasMore()) {
      source.warn("only its first series was read; more text follows it.");
    }
    return List.of(direction.orient(StatedUnit.parse(UNITS.get(kind)).toSi(stored)));
  }

  private static Direction direction(String text, double[] integers) {
    if (integers[DEGREES_FROM_UP] == 90 && integers[AZIMUTH] >= 0) {
      return Direction.azimuth(integers[AZIMUTH]);
    }
    return integers[DEGREES_FROM_UP] == 180
        ? Direction.DOWN
        : integers[DEGREES_FROM_UP] == 0
            ? Direction.UP
            : Direction.of(find("component *=(.*)", text));
  }
}
