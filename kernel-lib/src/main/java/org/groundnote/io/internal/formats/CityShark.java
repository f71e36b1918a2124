package org.groundnote.io.internal.formats;

import java.time.Instant;
import java.util.List;
import java.util.stream.IntStream;
import org.groundnote.core.internal.Require;
import org.groundnote.io.internal.Source;
import org.groundnote.waveform.Trace;
import org.groundnote.waveform.Unit;

/** The CityShark recorder's text: counts of the vertical, north and east of each sensor. */
final class CityShark implements WaveformFormat {
  private static final int MOST_CHANNELS = 99;

  @Override
  public String name() {
    return "CityShark";
  }

  @Override
  public boolean recognises(Source source) {
    return source.head().contains("Original file name") && source.head().contains("Starting date");
  }

  @Override
  public List<Trace> read(Source source) {
    var header = new Header(source.text());
    int width =
        (int)
            Require.between(
                "Its number of channels",
                header.optionalNumber("Channel number").orElse(3),
                1,
                MOST_CHANNELS);
    double[][] columns =
        NumberText.columns(
            source, source.text(), header.end, width, (long) header.number("Sample number"));
    String date = header.text("Starting date");
    Instant start =
        Starts.parse(
            source, date + " " + header.time("Starting time"), Starts.dayFirstIfPossible(date));
    double rateHz = new ColumnHeader(source, source.text()).rateHz();
    Require.that(!Double.isNaN(rateHz), "Its header gives no sample rate.");
    return IntStream.range(0, width)
        .mapToObj(c -> Trace.of(id(source, c, width), start, rateHz, columns[c]))
        .map(trace -> trace.withUnit(Unit.COUNTS))
        .toList();
  }

  /** With several sensors, the location is the sensor's number. */
  private static String id(Source source, int column, int width) {
    return Codes.id(
        "",
        source.stem(),
        width > 3 && width % 3 == 0 ? Integer.toString(1 + column / 3) : "",
        width % 3 == 0
            ? "ZNE".substring(column % 3, column % 3 + 1)
            : Integer.toString(column + 1));
  }
}
