package org.groundnote.io.internal.formats;

import java.time.Instant;
import java.util.List;
import java.util.Locale;
import org.groundnote.core.internal.Require;
import org.groundnote.io.internal.Source;
import org.groundnote.io.internal.table.Dates;
import org.groundnote.waveform.Trace;

/** The ASCII format of the ESM and ITACA strong-motion databases. */
final class Esm implements WaveformFormat {
  @Override
  public String name() {
    return "ESM";
  }

  @Override
  public boolean recognises(Source source) {
    return source.head().startsWith("EVENT_NAME:");
  }

  @Override
  public List<Trace> read(Source source) {
    var header = new Header(source.text());
    Require.that(
        !header.text("DATA_TYPE").toUpperCase(Locale.ROOT).contains("SPECTR"),
        "It holds a response spectrum, not a time series.");
    double[] samples =
        NumberText.columns(source, source.text(), header.end, 1, (long) header.number("NDATA"))[0];
    String channel = header.text("STREAM", "COMPONENT");
    String id =
        Codes.id(
            header.text("NETWORK"),
            header.text("STATION_CODE"),
            header.text("LOCATION"),
            channel.equals("WE") ? "E" : channel);
    Instant start =
        Starts.parse(
            source, header.text("DATE_TIME_FIRST_SAMPLE_YYYYMMDD_HHMMSS"), Dates.Order.UNKNOWN);
    return List.of(
        Header.unit(source, header.text("UNITS"))
            .toSi(
                Trace.of(
                    id,
                    start,
                    Rates.fromInterval(header.number("SAMPLING_INTERVAL_S"), Rates.FLOAT_TOLERANCE),
                    samples)));
  }
}
