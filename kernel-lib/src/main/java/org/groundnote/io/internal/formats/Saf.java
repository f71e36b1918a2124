package org.groundnote.io.internal.formats;

import java.nio.DoubleBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.groundnote.core.internal.Parallel;
import org.groundnote.core.internal.Require;
import org.groundnote.core.internal.Text;
import org.groundnote.core.internal.UserFiles;
import org.groundnote.io.internal.Source;
import org.groundnote.io.internal.table.Dates;
import org.groundnote.waveform.Orientation;
import org.groundnote.waveform.Recording;
import org.groundnote.waveform.Trace;
import org.groundnote.waveform.Unit;
import org.groundnote.waveform.internal.ChannelCodes;
import org.groundnote.waveform.internal.CommonSpan;
import org.groundnote.waveform.internal.StatedUnit;
import org.groundnote.waveform.internal.ThreeComponents;

/** The SESAME ASCII format: a header, then the vertical, north and east in columns. */
final class Saf implements WaveformFormat {
  private static final String SIGNATURE = "SESAME ASCII data format (saf) v. 1";
  private static final String USUAL_ORDER = "ZNE";

  @Override
  public String name() {
    return "SESAME SAF";
  }

  @Override
  public boolean recognises(Source source) {
    return source.head().regionMatches(true, 0, SIGNATURE, 0, "SESAME ASCII".length());
  }

  @Override
  public List<Trace> read(Source source) {
    var header = new Header(source.text());
    double[][] columns =
        NumberText.columns(source, source.text(), header.end, 3, (long) header.number("NDAT"));
    Instant start =
        Starts.parse(
            source,
            header
                .text("START_TIME")
                .replaceFirst(
                    "(\\d+)\\s+(\\d+)\\s+(\\d+)\\s+(\\d+)\\s+(\\d+)\\s+", "$1-$2-$3 $4:$5:"),
            Dates.Order.UNKNOWN);
    StatedUnit unit = Header.unit(source, header.text("UNITS"));
    List<String> named =
        IntStream.range(0, 3)
            .mapToObj(
                c ->
                    ChannelCodes.component(
                        header.text("CH" + c + "_ID").replaceAll("(?i).*[_ ]V$", "Z")))
            .toList();
    boolean complete = named.containsAll(List.of("Z", "N", "E"));
    double rotation = header.optionalNumber("NORTH_ROT").orElse(0);
    var traces = new ArrayList<Trace>();
    for (int c = 0; c < 3; c++) {
      String channel = complete ? named.get(c) : USUAL_ORDER.substring(c, c + 1);
      Trace trace =
          unit.toSi(
              Trace.of(
                  Codes.id("", header.text("STA_CODE"), "", channel),
                  start,
                  header.number("SAMP_FREQ"),
                  columns[c]));
      traces.add(
          channel.equals("Z")
              ? trace
              : trace.withOrientation(
                  new Orientation(rotation + (channel.equals("E") ? 90 : 0), 0)));
    }
    return traces;
  }

  static void write(Recording recording, Path path) {
    ThreeComponents sensor = ThreeComponents.of(recording, "SAF");
    List<CommonSpan> spans = CommonSpan.of(sensor.channels());
    Require.that(
        spans.size() == 1
            && sensor.channels().stream()
                .allMatch(c -> c.traces().size() == 1 && c.first().size() == spans.get(0).size()),
        "SAF needs three channels of the same span, without gaps. Use cut(...), or save as"
            + " .mseed.");
    double[] north = sensor.horizontals().weightsAlong(0);
    double azimuth = spans.get(0).trace(0).orientation().orElseThrow().azimuthDegrees();
    Require.that(
        Math.abs(north[1] + Math.sin(Math.toRadians(azimuth))) < 1e-6
            && sensor.vertical().first().orientation().orElseThrow().dipDegrees() < 0,
        "SAF needs an upward vertical, and a second horizontal 90° clockwise from the first. Use"
            + " rotateToNorthEast().");
    CommonSpan span = spans.get(0);
    Trace first = span.trace(0);
    String header =
        Text.format(
            """
            %s    (this line must not be modified)
            SAMP_FREQ = %s
            NDAT = %d
            START_TIME = %s
            STA_CODE = %s
            NORTH_ROT = %s
            UNITS = %s
            CH0_ID = V
            CH1_ID = N
            CH2_ID = E
            ####--------------------------------
            """,
            SIGNATURE,
            Text.exact(first.sampleRateHz()),
            span.size(),
            DateTimeFormatter.ofPattern("uuuu MM dd HH mm ss.SSSSSS", Locale.ROOT)
                .format(first.start().plusNanos(500).atOffset(ZoneOffset.UTC)),
            first.station(),
            Text.exact(azimuth),
            first.unit() == Unit.UNKNOWN ? "unknown" : first.unit().toString().replace("²", "^2"));
    List<DoubleBuffer> columns = List.of(span.samples(2), span.samples(0), span.samples(1));
    UserFiles.write(
        path,
        out -> {
          out.write(header.getBytes(StandardCharsets.UTF_8));
          for (int i = 0; i < span.size(); i++) {
            Parallel.checkInterrupt();
            out.write(
                (Text.exact(columns.get(0).get(i))
                        + " "
                        + Text.exact(columns.get(1).get(i))
                        + " "
                        + Text.exact(columns.get(2).get(i))
                        + "\n")
                    .getBytes(StandardCharsets.UTF_8));
          }
        });
  }
}
