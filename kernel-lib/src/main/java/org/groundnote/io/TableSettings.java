package org.groundnote.io;

import java.io.Serializable;
import java.time.DateTimeException;
import java.time.ZoneId;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.groundnote.core.internal.Require;
import org.groundnote.core.internal.Text;
import org.groundnote.io.internal.Source;
import org.jspecify.annotations.Nullable;

/**
 * What a table does not say itself, so that no file needs editing. Start from {@link #defaults()};
 * each {@code with} returns a copy. Columns and sheets are counted from 1.
 */
public final class TableSettings implements Serializable {
  private static final long serialVersionUID = 1;

  private Map<String, String> meanings = Map.of();
  private List<String> columns = List.of();
  private Map<String, String> rowsWhere = Map.of();
  private @Nullable String sheet;
  private @Nullable ZoneId timeZone;
  private @Nullable Integer epsg;
  private @Nullable Integer mode;
  private @Nullable Boolean decimalComma;
  private @Nullable Boolean dayFirst;
  private boolean allEventTypes;
  private String code = "TableSettings.defaults()";

  private TableSettings() {}

  /** Everything is taken from the file. */
  public static TableSettings defaults() {
    return new TableSettings();
  }

  /**
   * Reads the column under a heading as if it were headed {@code meaning}, such as {@code "Vs
   * (km/s)"}. If the meaning has no unit, that of the file's heading holds.
   */
  public TableSettings withColumn(String heading, String meaning) {
    return copy(s -> s.meanings = with(meanings, heading, meaning), "withColumn", heading, meaning);
  }

  /** The same for a column by its number. */
  public TableSettings withColumn(int number, String meaning) {
    return copy(
        s -> s.meanings = with(meanings, numbered(number), meaning), "withColumn", number, meaning);
  }

  /** Names the columns from the left. One named {@code ""}, or not named, is left out. */
  public TableSettings withColumns(String... meanings) {
    Require.that(meanings.length > 0, "Name at least one column.");
    return copy(s -> s.columns = List.of(meanings), "withColumns", (Object[]) meanings);
  }

  /** Leaves out the column under a heading, with no warning about it. */
  public TableSettings withoutColumn(String heading) {
    return copy(s -> s.meanings = with(meanings, heading, ""), "withoutColumn", heading);
  }

  /** The same for a column by its number. */
  public TableSettings withoutColumn(int number) {
    return copy(s -> s.meanings = with(meanings, numbered(number), ""), "withoutColumn", number);
  }

  /** Reads only the rows that have this value under a heading, such as one site of several. */
  public TableSettings withRowsWhere(String heading, String value) {
    return copy(
        s -> s.rowsWhere = with(rowsWhere, heading, value), "withRowsWhere", heading, value);
  }

  /** Reads the sheet of a workbook that has this name, even if it is hidden. */
  public TableSettings withSheet(String name) {
    return copy(s -> s.sheet = name, "withSheet", name);
  }

  /** The same for a sheet by its number. */
  public TableSettings withSheet(int number) {
    return copy(s -> s.sheet = numbered(number), "withSheet", number);
  }

  /** The zone of times that state none, such as {@code "Europe/Rome"} or {@code "+06:00"}. */
  public TableSettings withTimeZone(String zone) {
    try {
      return copy(s -> s.timeZone = ZoneId.of(zone.strip()), "withTimeZone", zone);
    } catch (DateTimeException e) {
      throw Require.error(
          "There is no time zone %s. Write one such as \"Europe/Rome\", \"+06:00\" or \"UTC\".",
          Text.quoted(zone));
    }
  }

  /** The coordinate system of the positions, such as 23035 for ED50 / UTM zone 35N. */
  public TableSettings withEpsg(int code) {
    Require.that(code > 0, "An EPSG code is positive, such as 4326, not " + code + ".");
    return copy(s -> s.epsg = code, "withEpsg", code);
  }

  /** The mode to read from a file of dispersion curves; 0 is the fundamental one. */
  public TableSettings withMode(int mode) {
    Require.that(mode >= 0, "Modes are counted from 0, so there is no mode " + mode + ".");
    return copy(s -> s.mode = mode, "withMode", mode);
  }

  /** Keeps blasts and the other events that a catalogue marks as no earthquake. */
  public TableSettings withAllEventTypes() {
    return copy(s -> s.allEventTypes = true, "withAllEventTypes");
  }

  /** 1,234 is a little more than one, and 1.234 more than a thousand. */
  public TableSettings withDecimalComma() {
    return copy(s -> s.decimalComma = true, "withDecimalComma");
  }

  /** 1.234 is a little more than one, and 1,234 more than a thousand. */
  public TableSettings withDecimalPoint() {
    return copy(s -> s.decimalComma = false, "withDecimalPoint");
  }

  /** 01/02/2019 is the first of February. */
  public TableSettings withDayFirst() {
    return copy(s -> s.dayFirst = true, "withDayFirst");
  }

  /** 01/02/2019 is the second of January. */
  public TableSettings withMonthFirst() {
    return copy(s -> s.dayFirst = false, "withMonthFirst");
  }

  /** The meanings by heading, or by number as in {@code #3}; empty for a column left out. */
  public Map<String, String> meanings() {
    return meanings;
  }

  /** The meanings of all columns from the left, if they were given. */
  public List<String> columns() {
    return columns;
  }

  /** The value that a row must have under each heading. */
  public Map<String, String> rowsWhere() {
    return rowsWhere;
  }

  /** The sheet's name, or its number as in {@code #2}. */
  public Optional<String> sheet() {
    return Optional.ofNullable(sheet);
  }

  /** The zone of times that state none. */
  public Optional<ZoneId> timeZone() {
    return Optional.ofNullable(timeZone);
  }

  /** The EPSG code of the positions. */
  public OptionalInt epsg() {
    return epsg == null ? OptionalInt.empty() : OptionalInt.of(epsg);
  }

  /** The mode of a dispersion curve. */
  public OptionalInt mode() {
    return mode == null ? OptionalInt.empty() : OptionalInt.of(mode);
  }

  /** Whether events that are no earthquakes are kept. */
  public boolean keepsAllEventTypes() {
    return allEventTypes;
  }

  /** Whether the decimal mark is a comma; empty if the file decides. */
  public Optional<Boolean> decimalComma() {
    return Optional.ofNullable(decimalComma);
  }

  /** Whether the day stands before the month; empty if the file decides. */
  public Optional<Boolean> dayFirst() {
    return Optional.ofNullable(dayFirst);
  }

  private static String numbered(int number) {
    Require.that(number > 0, "Columns and sheets are counted from 1, not from " + number + ".");
    return "#" + number;
  }

  private static Map<String, String> with(Map<String, String> map, String key, String value) {
    var more = new LinkedHashMap<>(map);
    more.remove(key); // the latest word comes last, and so holds
    more.put(key, value.strip());
    return Collections.unmodifiableMap(more);
  }

  private TableSettings copy(Consumer<TableSettings> change, String method, Object... arguments) {
    var copy = new TableSettings();
    copy.meanings = meanings;
    copy.columns = columns;
    copy.rowsWhere = rowsWhere;
    copy.sheet = sheet;
    copy.timeZone = timeZone;
    copy.epsg = epsg;
    copy.mode = mode;
    copy.decimalComma = decimalComma;
    copy.dayFirst = dayFirst;
    copy.allEventTypes = allEventTypes;
    copy.code =
        Stream.of(arguments)
            .map(each -> each instanceof String text ? Source.literal(text) : each.toString())
            .collect(Collectors.joining(", ", code + "." + method + "(", ")"));
    change.accept(copy);
    return copy;
  }

  /** The Java that makes these settings. */
  @Override
  public String toString() {
    return code;
  }
}
