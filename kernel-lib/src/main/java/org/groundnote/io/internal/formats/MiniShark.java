package org.groundnote.io.internal.formats;

import java.time.Instant;
import java.util.List;
import java.util.stream.IntStream;
import org.groundnote.core.internal.Require;
import org.groundnote.io.internal.Source;
import org.groundnote.io.internal.table.Dates;
import org.groundnote.waveform.Trace;
import org.groundnote.waveform.Unit;
import org.groundnote.waveform.internal.StatedUnit;

/** The MiniShark recorder's text: a header of comments, then the vertical, north and east. */
final class MiniShark implements WaveformFormat {
  @Override
  public String name() {
    return "MiniShark";
  }

  @Override
  public boolean recognises(Source source) {
    return source.head().contains("#Sample rate (sps):")
        && source.head().contains("#Sample number:");
  }

  /**
   * Counts are divided by the gain and the conversion factor, as hvsrpy does. The file names no
   * unit.
   */
  @Override
  public List<Trace> read(Source source) {
    var header = new Header(source.text());
    double[][] columns =
        NumberText.columns(
            source, source.text(), header.end, 3, (long) header.number("Sample number"));
    var scale =
        new StatedUnit(
            Unit.UNKNOWN,
            1
                / Require.positive(
                    "Gain times conversion factor",
                    header.number("Gain") * header.number("Conversion factor")));
    Instant start =
        Starts.parse(
            source,
            (header.text("Start date", "Date") + " " + header.text("Start time", "Time")).strip(),
            Dates.Order.UNKNOWN);
    return IntStream.range(0, 3)
        .mapToObj(
            c ->
                scale.toSi(
                    Trace.of(
                        Codes.id("", source.stem(), "", "ZNE".substring(c, c + 1)),
                        start,
                        header.number("Sample rate (sps)"),
                        columns[c])))
        .toList();
  }
}
