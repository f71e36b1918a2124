package org.groundnote.io.internal.formats;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.groundnote.core.internal.Require;
import org.groundnote.core.internal.Text;
import org.groundnote.io.TableSettings;
import org.groundnote.io.internal.Archives;
import org.groundnote.io.internal.Lookalike;
import org.groundnote.io.internal.Source;
import org.groundnote.io.internal.table.Field;
import org.groundnote.io.internal.table.TypedTable;
import org.groundnote.waveform.Trace;
import org.groundnote.waveform.internal.ChannelCodes;
import org.groundnote.waveform.internal.StatedUnit;

/** Samples in plain columns, with a time column or a stated rate. */
public final class PlainColumns {
  private static final Field TIME = Field.named("time").unit("UTC s ms", 1);
  private static final Field COMPONENT =
      Field.named("Z, V, UD, up, vertical, NS, EW, N, E, north, east, acceleration, velocity");
  private static final Field OTHER_TABLE =
      Field.named("frequency, freq, period, thickness, depth, station, latitude, lat")
          .unit("Hz s m km", 1);

  private final Source source;
  private final ColumnHeader header;
  private final TypedTable table;
  private final List<String> channels;
  private final List<ColumnName> headings;

  private PlainColumns(
      Source source, ColumnHeader header, List<String> channels, TableSettings settings) {
    this.source = source;
    this.header = header;
    this.channels = channels;
    table =
        TypedTable.read(
            withoutCutRow(source), List.of(TIME, COMPONENT, OTHER_TABLE), List.of(), settings);
    headings =
        IntStream.range(0, table.width()).mapToObj(table::header).map(ColumnName::of).toList();
    for (int c : table.where(c -> OTHER_TABLE.fits(table.header(c)))) {
      throw table.error(
          Text.format(
              "it has a column %s, so it is no waveform. Use readCurve or readTable. If it is one,"
                  + " use %s.",
              Text.quoted(table.header(c)), table.call(s -> table.naming(s, c, ""))));
    }
  }

  /** With NaN for the rate, it must be in the file. Without channels, the headings name them. */
  public static List<Trace> read(
      Source file, double rateHz, List<String> channels, TableSettings settings) {
    Source source = file.readBy("readColumns");
    Lookalike.kind(source)
        .filter(kind -> !Archives.isWorkbook(source))
        .ifPresent(
            kind -> {
              throw Require.error("%s looks like %s. It is not a table.", source.name(), kind);
            });
    boolean text = !source.head().isEmpty();
    var header = new ColumnHeader(source, text ? source.text() : "", settings);
    double inHeader = Double.isNaN(rateHz) ? header.rateHz() : header.rateHzIfSound();
    if (Math.abs(inHeader / rateHz - 1) > 0.01) {
      source.warn(
          Text.format(
              "its header gives %s samples a second, but it was read at %s as asked.",
              Text.number(inHeader, 6), Text.number(rateHz, 6)));
    }
    double statedHz = Double.isNaN(rateHz) ? inHeader : rateHz;
    header.warnOfScales();
    boolean described = !settings.columns().isEmpty() || !settings.meanings().isEmpty();
    Optional<Trace> series =
        text && !described ? OneSeries.read(source, header, statedHz, channels) : Optional.empty();
    series.ifPresent(trace -> source.account("its numbers as one series, " + trace.id()));
    return series
        .map(List::of)
        .orElseGet(() -> new PlainColumns(source, header, channels, settings).traces(statedHz));
  }

  private String wayThrough() {
    return "Name every column, with \"\" for one to leave out, as in "
        + table.call(s -> s.withColumns("time (s)", "", "Z (mm/s)"))
        + ".";
  }

  /** A recorder that loses power stops within a row. */
  private static Source withoutCutRow(Source source) {
    String text = source.head().isEmpty() ? "" : source.text();
    int last = text.lastIndexOf('\n');
    if (last <= 0 || text.substring(last).isBlank()) {
      return source;
    }
    double[] above = NumberText.line(text.substring(text.lastIndexOf('\n', last - 1) + 1, last));
    if (NumberText.line(text.substring(last)).length >= above.length
        || Double.isNaN(above[above.length - 1])
        || !text.substring(last).matches("[-+\\d.,eE\\s]*")) {
      return source;
    }
    source.warn("its last row is cut short and was left out.");
    return source.member(source.name(), text.substring(0, last).getBytes(StandardCharsets.UTF_8));
  }

  private List<Trace> traces(double rateHz) {
    var times = new ColumnTimes(table, headings, rateHz, header::start);
    header.checkLength(times.count(), rateHz);
    List<Integer> columns =
        IntStream.range(0, table.width()).filter(c -> holdsSamples(c, times)).boxed().toList();
    if (columns.isEmpty()) {
      throw table.error("none of its columns holds samples. " + wayThrough());
    }
    List<ColumnName> names = names(columns);
    List<String> ids = names.stream().map(name -> name.id(header.station())).toList();
    if (Set.copyOf(ids).size() < ids.size()) {
      throw table.error(
          "two columns have the same name. Name them with readColumns(path, rateHz, channels...).");
    }
    var traces = new ArrayList<Trace>();
    var uses = new TreeMap<Integer, String>(times.uses());
    for (int i = 0; i < columns.size(); i++) {
      String unit = names.get(i).unit().isEmpty() ? header.unit() : names.get(i).unit();
      StatedUnit stated = Header.unit(source, unit);
      uses.put(
          columns.get(i),
          "channel "
              + ids.get(i)
              + (stated.equals(StatedUnit.UNKNOWN) ? " (unit unknown)" : " in " + unit));
      boolean down = names.get(i).pointsDown();
      if (down) {
        source.warn(
            Text.quoted(names.get(i).name())
                + " became Z with a dip of 90°. Its samples keep their sign, and are positive"
                + " downwards.");
      }
      times.traces(columns.get(i), ids.get(i)).stream()
          .map(stated::toSi)
          .forEach(trace -> traces.add(down ? Direction.DOWN.orient(trace) : trace));
    }
    source.account(table.account(uses));
    return traces;
  }

  private boolean holdsSamples(int column, ColumnTimes times) {
    if (times.isTaken(column) || table.isTaken(column)) {
      return false;
    }
    Field field = table.at(column);
    boolean numbers = table.holdsNumbers(column);
    if (numbers && !times.isNoSignal(column)) {
      return true;
    }
    String name = table.header(column);
    // Our own files give the time twice.
    if (!name.equals("time_s")
        && (!name.isEmpty() || table.rows().stream().anyMatch(row -> row.has(field)))) {
      source.warn(
          Text.format(
              "the column %s %s and was left out.",
              name.isEmpty() ? Integer.toString(column + 1) : Text.quoted(name),
              numbers ? "tells the time" : "holds no numbers"));
    }
    return false;
  }

  /** The caller's names, else the headings, else the header's list, else numbers. */
  private List<ColumnName> names(List<Integer> columns) {
    if (!channels.isEmpty() && channels.size() != columns.size()) {
      throw table.error(
          Text.format(
              "it has %s of samples, but %d channels were named. %s",
              Text.count(columns.size(), "column"), channels.size(), wayThrough()));
    }
    List<String> labels = header.labels();
    var names = new ArrayList<ColumnName>();
    for (int i = 0; i < columns.size(); i++) {
      ColumnName own = headings.get(columns.get(i));
      if (!channels.isEmpty()) {
        own = renamed(columns.get(i), ColumnName.of(channels.get(i)));
      } else if (labels.size() == columns.size() && !own.isOriented()) {
        own = renamed(columns.get(i), ColumnName.of(labels.get(i)));
      }
      boolean numbered = own.name().isEmpty() && columns.size() > 1;
      names.add(numbered ? new ColumnName(Integer.toString(i + 1), own.unit()) : own);
    }
    // Beside north and east, U is up; beside V and W it is an oblique axis.
    Set<String> codes = names.stream().map(ColumnName::channel).collect(Collectors.toSet());
    names.replaceAll(
        name ->
            name.channel().equals("U") && codes.equals(Set.of("U", "N", "E"))
                ? new ColumnName("Z", name.unit())
                : name);
    return names;
  }

  /** A column under a given name. It keeps its unit unless the name has one. */
  private ColumnName renamed(int column, ColumnName given) {
    ColumnName own = ColumnName.of(table.header(column));
    boolean otherDirection =
        own.isOriented()
            && given.isOriented()
            && !ChannelCodes.component(own.channel())
                .equals(ChannelCodes.component(given.channel()));
    boolean otherUnit =
        !own.unit().isEmpty()
            && !given.unit().isEmpty()
            && !StatedUnit.parse(own.unit()).equals(StatedUnit.parse(given.unit()));
    if (otherDirection || otherUnit) {
      source.warn(
          Text.format(
              "the column headed %s was read as %s, as asked.",
              Text.quoted(table.header(column)), (given.name() + " " + given.unit()).strip()));
    }
    return new ColumnName(given.name(), given.unit().isEmpty() ? own.unit() : given.unit());
  }
}
