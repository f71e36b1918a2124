package org.groundnote.io.internal.formats;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.groundnote.core.internal.Require;
import org.groundnote.core.internal.Text;
import org.groundnote.io.internal.Source;
import org.groundnote.io.internal.table.Dates;
import org.groundnote.io.internal.table.Numbers;
import org.groundnote.waveform.Trace;

/** The SLIST and TSPAIR text formats: a TIMESERIES line before each trace. */
final class Slist implements WaveformFormat {
  private static final String MARK = "TIMESERIES ";
  private static final Pattern HEADER =
      Pattern.compile(
          "TIMESERIES (\\S*), (\\d+) samples, (\\S+) sps, (\\S+), (SLIST|TSPAIR), \\w+,?(.*)");

  @Override
  public String name() {
    return "SLIST and TSPAIR";
  }

  @Override
  public boolean recognises(Source source) {
    return source.head().startsWith(MARK);
  }

  @Override
  public List<Trace> read(Source source) {
    var traces = new ArrayList<Trace>();
    for (String section : source.text().stripLeading().split("(?m)^(?=" + MARK + ")", -1)) {
      Matcher header = HEADER.matcher(section);
      Require.that(
          header.lookingAt(), "A TIMESERIES line is damaged: " + Text.quoted(section) + ".");
      String body = section.substring(header.end());
      if (header.group(5).equals("TSPAIR")) {
        body = body.replaceAll("(?m)^[ \\t]*\\S+", "");
      }
      double[] samples = NumberText.columns(source, body, 0, 1, Long.parseLong(header.group(2)))[0];
      String[] codes = (header.group(1) + "___").split("_", -1);
      Instant start = Starts.parse(source, header.group(4), Dates.Order.UNKNOWN);
      traces.add(
          Header.unit(source, header.group(6).strip())
              .toSi(
                  Trace.of(
                      Codes.id(codes[0], codes[1], codes[2], codes[3]),
                      start,
                      Numbers.plain(header.group(3)),
                      samples)));
    }
    return traces;
  }
}
