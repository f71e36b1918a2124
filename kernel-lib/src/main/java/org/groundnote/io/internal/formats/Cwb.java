package org.groundnote.io.internal.formats;

import static org.groundnote.io.internal.formats.Header.find;
import static org.groundnote.io.internal.formats.Header.match;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.groundnote.core.internal.Require;
import org.groundnote.core.internal.Times;
import org.groundnote.io.internal.Source;
import org.groundnote.io.internal.table.Dates;
import org.groundnote.waveform.Trace;
import org.groundnote.waveform.internal.StatedUnit;

/**
 * The text of Taiwan's Central Weather Bureau (CWB, also CWA): a header of comments, then the time
 * and the components in the order of its {@code DataSequence}.
 */
final class Cwb extends Accelerogram {
  @Override
  public String name() {
    return "CWB";
  }

  @Override
  public boolean recognises(Source source) {
    return match("^# *DataSequence *: *Time", source.head()).isPresent();
  }

  @Override
  List<Trace> everyQuantity(Source source) {
    var header = new Header(source.text());
    String[] labels = header.text("DataSequence").substring("Time".length()).split(";", -1);
    int width = 1 + labels.length;
    double rateHz = header.number("SampleRate");
    var cards = new Cards(source);
    cards.text();
    double[] values =
        cards.rows(
            Math.round(rateHz * header.optionalNumber("RecordLength").orElse(0)),
            width,
            Cards.width("(" + header.text("Data") + ")", 10));
    int rows = values.length / width;
    Require.that(
        Math.abs((values[(rows - 1) * width] - values[0]) * rateHz - (rows - 1)) < 0.5,
        "Its time column does not keep to its SampleRate, so rows are missing or damaged.");
    Instant start =
        Times.plus(Starts.parse(source, header.time("StartTime"), Dates.Order.UNKNOWN), values[0]);
    StatedUnit unit = Header.unit(source, find("\\A([\\w/^]*)", header.text("AmplitudeUnit")));
    var traces = new ArrayList<Trace>();
    for (int c = 1; c < width; c++) {
      int column = c;
      Direction direction = Direction.of(find("(\\w+)", labels[c - 1]));
      double sign = labels[c - 1].contains("(-)") ? -1 : 1;
      traces.add(
          unit.toSi(
              Trace.of(
                  Codes.id("", header.text("StationCode"), "", direction.channel()),
                  start,
                  rateHz,
                  IntStream.range(0, rows)
                      .mapToDouble(i -> sign * values[i * width + column])
                      .toArray())));
    }
    return traces;
  }
}
