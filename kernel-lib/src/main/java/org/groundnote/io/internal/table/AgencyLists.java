package org.groundnote.io.internal.table;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.groundnote.io.TableSettings;
import org.groundnote.io.internal.Source;

/** Lists of events that are no plain tables, or leave unsaid what their agency always does. */
final class AgencyLists {
  private static final Pattern ISC_HEADER =
      Pattern.compile("(?m)^ *EVENTID *,.*DEPFIX *, *AUTHOR *, *TYPE *, *MAG");
  private static final Pattern KOERI_HEADER =
      Pattern.compile(
          "(?m)^ *(Tarih +Saat +Enlem\\(N\\) +Boylam\\(E\\) +Derinlik|Date +Time +Latit\\(N\\)"
              + " +Long\\(E\\) +Depth)\\(km\\) +MD +ML +M\\w +\\w.*");

  /** From the date to the third magnitude, no cell holds a blank or is empty. */
  private static final int KOERI_WORDS = 8;

  private static final Pattern AFAD_START =
      Pattern.compile(
          "Date,Longitude,Latitude,Depth,Rms,Type,Magnitude,Location,EventID\\R"
              + "\\d\\d/\\d\\d/\\d{4} \\d\\d:\\d\\d:\\d\\d,");
  private static final Pattern MONTH_FIRST = Pattern.compile("(?m)^\\d\\d?/(1[3-9]|[23]\\d)/");

  private AgencyLists() {}

  /** A page of the ISC or KOERI as a table on the same lines; any other file as it is. */
  static Source asTable(Source source, TableSettings settings) {
    if (source.head().isEmpty()) {
      return source;
    }
    if (KOERI_HEADER.matcher(source.head()).find()) {
      return koeriTable(source, settings);
    }
    Matcher isc = ISC_HEADER.matcher(source.text());
    return isc.find() ? iscTable(source, isc) : source;
  }

  /** AFAD puts the day first, which a list of a few days cannot show. */
  static TableSettings completed(Source source, TableSettings settings) {
    return settings.dayFirst().isEmpty()
            && AFAD_START.matcher(source.head()).lookingAt()
            && !MONTH_FIRST.matcher(source.text()).find()
        ? settings.withDayFirst()
        : settings;
  }

  /** KOERI's web list of recent events, in Turkish or English. Neither states its time zone. */
  private static Source koeriTable(Source page, TableSettings settings) {
    var lines = new ArrayList<String>();
    boolean begun = false;
    for (String line : page.lines()) {
      if (begun && line.strip().startsWith("<")) {
        break;
      }
      if (!begun && KOERI_HEADER.matcher(line).lookingAt()) {
        begun = true;
        lines.add(koeriHeader(koeriRow(line), page, settings));
      } else {
        lines.add(begun && !line.strip().startsWith("---") ? koeriRow(line) : "");
      }
    }
    return page.withLines(lines);
  }

  private static String koeriHeader(String header, Source page, TableSettings settings) {
    boolean turkish = header.startsWith("Tarih");
    if (settings.timeZone().isEmpty()) {
      page.doubt(
          "KOERI's list states no time zone. Its times were taken as "
              + (turkish ? "Turkish time" : "UTC")
              + ". Otherwise call "
              + page.call(settings.withTimeZone(turkish ? "UTC" : "Europe/Istanbul"))
              + ".");
    }
    // The English list may leave its last column, the kind of solution, without a heading.
    String whole = header.split("\t", -1).length > KOERI_WORDS + 1 ? header : header + "\tSolution";
    return settings.timeZone().isEmpty() ? whole.replace("Saat", "Saat (Europe/Istanbul)") : whole;
  }

  private static String koeriRow(String line) {
    var cells = new ArrayList<>(List.of(line.strip().split(" +", KOERI_WORDS + 1)));
    cells.replaceAll(cell -> cell.equals("-.-") ? "" : cell);
    return String.join("\t", cells).replaceFirst(" {2,}", "\t");
  }

  /**
   * The table within a page of the ISC bulletin, on the same lines. A row there goes on with every
   * agency's magnitude; the first is kept.
   */
  private static Source iscTable(Source page, Matcher header) {
    String text = page.text();
    int width = header.group().split(",", -1).length;
    String table =
        text.substring(0, header.start()).replaceAll("[^\n]", "")
            + header.group().replaceFirst("TYPE *, *MAG$", "MAGTYPE,MAG")
            + text.substring(header.end())
                .lines()
                .skip(1)
                .takeWhile(line -> !line.strip().equals("STOP") && !line.startsWith("<"))
                .map(
                    line ->
                        Stream.of(line.split(",", -1))
                            .limit(width)
                            .collect(Collectors.joining(",")))
                .collect(Collectors.joining("\n", "\n", "\n"));
    return page.member(page.name(), table.getBytes(StandardCharsets.UTF_8));
  }
}
