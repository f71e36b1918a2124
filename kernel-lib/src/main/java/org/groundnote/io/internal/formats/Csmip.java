package org.groundnote.io.internal.formats;

import static org.groundnote.io.internal.formats.Header.find;
import static org.groundnote.io.internal.formats.Header.match;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import org.groundnote.core.internal.Require;
import org.groundnote.io.internal.Source;
import org.groundnote.io.internal.table.Dates;
import org.groundnote.waveform.Trace;

/**
 * The California Strong Motion Instrumentation Program's V1 and V2 files, from film or digital.
 * Chile's RENADIC writes V1 too. Each channel has a text header, blocks of integers and of reals,
 * its series, and a line that starts with {@code /&}.
 */
final class Csmip extends Accelerogram {
  private static final String SERIES =
      "^ *(\\d+) +(?:accelerogram points|points of (?:acc|vel|dis)\\w* data)(.*)";
  private static final String CHANNEL = "^ *chan(?:nel)? *(\\d+) *: *(.*?)(?: {3}|\\(|$)";
  static final String START = "(?:start|trigger) time: *(\\d[-\\d/ ]+,? +[\\d: .]+[a-z]*)";
  private static final int V1_NUMBER_LINES = 14;
  private static final int PAIR_WIDTH = 7;
  private static final int USUAL_WIDTH = 10;

  /** A station with more channels is an array, in a building or a borehole. */
  static final int CHANNELS_OF_ONE_SENSOR = 4;

  /** A series, with the number of its channel. */
  private record Numbered(String number, boolean inArray, Trace trace) {}

  @Override
  public String name() {
    return "CSMIP";
  }

  @Override
  public boolean recognises(Source source) {
    return match("^ *uncorrected accelerogram data", source.head()).isPresent()
        && match(CHANNEL, source.head()).isPresent();
  }

  @Override
  List<Trace> everyQuantity(Source source) {
    Require.that(
        match("\\Aresponse", source.head()).isEmpty(),
        "It holds spectra (V3), not a time series. Read the V2 file of this record.");
    var cards = new Cards(source);
    var all = new ArrayList<Numbered>();
    while (cards.hasMore()) {
      String header = cards.text();
      if (!cards.hasMore() && !all.isEmpty()) {
        source.warn("it is cut short in the header of a channel.");
        break;
      }
      all.addAll(channel(source, cards, header));
    }
    boolean array =
        all.stream().anyMatch(Numbered::inArray)
            || all.stream().map(series -> series.trace.id()).distinct().count()
                < all.stream().map(Numbered::number).distinct().count();
    return all.stream()
        .map(
            series ->
                series.trace.withId(
                    Codes.id(
                        "",
                        series.trace.station(),
                        array ? series.number : "",
                        series.trace.channel())))
        .toList();
  }

  private static List<Numbered> channel(Source source, Cards cards, String header) {
    MatchResult label =
        match(CHANNEL, header).orElseThrow(() -> Require.error("A header names no channel."));
    Direction direction = Direction.of(label.group(2));
    String id = Codes.id("", station(header), "", direction.channel());
    Instant start = start(source, header);
    var traces = new ArrayList<Trace>();
    if (match("^ *corrected accelerogram", header).isPresent()) {
      cards.skipNumbers();
    } else {
      cards.take(V1_NUMBER_LINES);
    }
    for (Optional<MatchResult> line = match(SERIES, cards.peek());
        line.isPresent();
        line = match(SERIES, cards.peek())) {
      cards.take(1);
      traces.add(series(source, cards, line.get(), id, start));
    }
    if (traces.isEmpty()) {
      long count = (long) number("number of points", "no\\. of points *= *(\\d+)", header);
      traces.add(
          Header.unit(source, find("units of .* are +sec and +([\\w/]+)", header))
              .toSi(fromPairs(source, id, start, cards.pairs(count, PAIR_WIDTH))));
    }
    cards.skip("/&");
    boolean inArray =
        Header.firstNumber(find("chns of +(\\d+)", header)).orElse(0) > CHANNELS_OF_ONE_SENSOR;
    return traces.stream()
        .map(trace -> new Numbered(label.group(1), inArray, direction.orient(trace)))
        .toList();
  }

  /** The line above a series gives its length, step, unit and format. */
  private static Trace series(
      Source source, Cards cards, MatchResult line, String id, Instant start) {
    String rest = line.group(2);
    double step = number("sample interval", " at +([\\d.]+)", rest);
    double rateHz = match("pts/sec", rest).isPresent() ? step : Rates.fromInterval(step, 1e-12);
    double[] samples = cards.samples(Long.parseLong(line.group(1)), Cards.width(rest, USUAL_WIDTH));
    return Header.unit(source, find("(?:units(?: of|:)?|, +in(?! units)) +([\\w/]+)", rest))
        .toSi(Trace.of(id, start, rateHz, samples));
  }

  /** Its number, or else the name on the next line. */
  private static String station(String header) {
    String code = find("^ *station (?:no|id)\\.? {0,3}(\\w+)\\s", header);
    return code.isEmpty() ? find("^ *station (?:no|id).*\\n(.*?)(?: {2}| S/N|$)", header) : code;
  }

  private static Instant start(Source source, String header) {
    String text = find(START, header);
    // Film goes back to 1933, and then the event's line has the century.
    String year = find("^\\d+[-/] *\\d+[-/](\\d\\d)(?!\\d)", text);
    if (!year.isEmpty() && match(", +19" + year + "\\b", header).isPresent()) {
      text = text.replaceFirst("^(\\d+[-/] *\\d+[-/])", "$119");
    }
    return Starts.parse(source, text, Dates.Order.MONTH_FIRST);
  }
}
