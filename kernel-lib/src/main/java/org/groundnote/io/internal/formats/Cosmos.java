package org.groundnote.io.internal.formats;

import static org.groundnote.core.internal.Gravity.G;
import static org.groundnote.io.internal.formats.Header.find;
import static org.groundnote.io.internal.formats.Header.match;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.groundnote.core.internal.Require;
import org.groundnote.io.internal.Source;
import org.groundnote.io.internal.table.Dates;
import org.groundnote.waveform.Trace;
import org.groundnote.waveform.Unit;
import org.groundnote.waveform.internal.StatedUnit;

/**
 * COSMOS version 1.20: counts (V0), uncorrected (V1) and corrected (V2) series. A line above each
 * block gives its length and format. Header values are numbered from 1, as the format does.
 */
final class Cosmos extends Accelerogram {
  private static final String TEXT_LINES = "\\A.*\\(format v[\\d.]+ with +(\\d+) text lines";
  private static final String COUNT = "\\A *(\\d+)";
  private static final double UNKNOWN = -999;

  private record Block(List<Double> values) {
    static Block read(Cards cards, int usualWidth) {
      String line = cards.take(1);
      double[] values =
          cards.header((int) number("count of values", COUNT, line), Cards.width(line, usualWidth));
      return new Block(DoubleStream.of(values).boxed().toList());
    }

    /** NaN where it is unknown. */
    double get(int number) {
      return number > values.size() || values.get(number - 1) == UNKNOWN
          ? Double.NaN
          : values.get(number - 1);
    }
  }

  @Override
  public String name() {
    return "COSMOS";
  }

  @Override
  public boolean recognises(Source source) {
    return match(TEXT_LINES, source.head()).isPresent();
  }

  @Override
  List<Trace> everyQuantity(Source source) {
    var cards = new Cards(source);
    var traces = new ArrayList<Trace>();
    while (cards.hasMore()) {
      Require.that(
          match("spectr", cards.peek()).isEmpty(),
          "It holds spectra (V3), not a time series. Read the V2 file of this record.");
      traces.add(series(source, cards));
      cards.skip("End-of-data");
      cards.skip("/&");
    }
    return traces;
  }

  private static Trace series(Source source, Cards cards) {
    String text = cards.take((int) number("count of text lines", TEXT_LINES, cards.peek()));
    Block integers = Block.read(cards, 8);
    Block reals = Block.read(cards, 15);
    String comments =
        match("comment", cards.peek()).isPresent()
            ? cards.take(1 + (int) number("count of comments", COUNT, cards.peek()))
            : "";
    String line = cards.take(1);
    // Real 34 is the step of the raw record, which processing may have resampled.
    double interval = reals.get(62) > 0 ? reals.get(62) / 1000 : reals.get(34);
    Require.that(interval > 0, "Its header gives no sample interval (real value 62 or 34).");
    double[] samples =
        cards.samples((long) number("number of points", COUNT, line), Cards.width(line, 10));
    Direction direction = direction(text, integers);
    Trace stored =
        Trace.of(
            id(text, comments, integers, direction),
            start(source, text, integers, reals),
            Rates.fromInterval(interval, Rates.FLOAT_TOLERANCE),
            samples);
    StatedUnit unit = Header.unit(source, find("units *= *([\\w/]+)", line));
    // Microvolts a count, over the sensor's volts a g and the recorder's gain.
    double gPerCount = 1e-6 * reals.get(22) / reals.get(42) / reals.get(47);
    boolean calibrated = unit.unit() == Unit.COUNTS && integers.get(2) == 1 && gPerCount > 0;
    return direction.orient(
        (calibrated && Double.isFinite(gPerCount)
                ? new StatedUnit(Unit.METRES_PER_SECOND_SQUARED, G * gPerCount)
                : unit)
            .toSi(stored));
  }

  /** Integer 54 is from true north; 55 is from the structure's own north, which 21 gives. */
  private static Direction direction(String text, Block integers) {
    double azimuth = integers.get(54);
    double relative = integers.get(55);
    if (azimuth >= 1 && azimuth <= 360) {
      return Direction.azimuth(azimuth);
    }
    return relative >= 1 && relative <= 360 && integers.get(21) >= 0
        ? Direction.azimuth(relative + integers.get(21))
        : Direction.of(find("^sta chan[^:]*:(.*?)(?:\\(|$)", text));
  }

  private static String id(String text, String comments, Block integers, Direction direction) {
    String[] scnl = find("<SCNL> *(\\S+)", comments).split("\\.", -1);
    if (scnl.length == 4) {
      return Codes.id(scnl[2], scnl[0], scnl[3].replace("--", ""), scnl[1]);
    }
    return Codes.id(
        find("code: *(\\w+) *-", text),
        find("code:[\\w ]*-(\\w+)", text),
        integers.get(23) > Csmip.CHANNELS_OF_ONE_SENSOR ? find("^sta chan *(\\d+)", text) : "",
        direction.channel());
  }

  private static Instant start(Source source, String text, Block integers, Block reals) {
    double[] parts = {
      integers.get(40), integers.get(42), integers.get(43), integers.get(44), integers.get(45)
    };
    return DoubleStream.of(parts).allMatch(part -> part >= 0) && reals.get(30) >= 0
        ? Starts.of(source, parts[0], parts[1], parts[2], parts[3], parts[4], reals.get(30))
        : Starts.parse(source, find(Csmip.START, text), Dates.Order.MONTH_FIRST);
  }
}
