package org.groundnote.io.internal.table;

import static org.groundnote.io.internal.table.StationReader.STATION;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.groundnote.core.internal.Columns;
import org.groundnote.core.internal.Notices;
import org.groundnote.core.internal.UserFiles;
import org.groundnote.io.TableSettings;
import org.groundnote.io.internal.Source;
import org.groundnote.io.internal.metadata.QuakeMl;
import org.groundnote.io.internal.metadata.QuakeMlEvent;
import tech.tablesaw.api.NumericColumn;
import tech.tablesaw.api.Table;

/** Reads stations, events, picks and any other table onto Tablesaw, under fixed column names. */
public final class TableReader {
  static final Field EVENT = Field.of("event");
  private static final Field OTHER_CODE = Field.of("other-code");

  /** What a list of events or a catalogue may hold. */
  static final List<Field> EVENT_FIELDS =
      Stream.of(
              List.of(
                  EVENT,
                  Depths.DEPTH,
                  Scales.ANY,
                  Magnitudes.TYPE,
                  EventTypes.EVENT_TYPE,
                  EventTypes.ANY_TYPE),
              Places.FIELDS,
              Moments.FIELDS)
          .flatMap(List::stream)
          .toList();

  private TableReader() {}

  public static Table stations(Path path) {
    return stations(path, TableSettings.defaults());
  }

  public static Table stations(Path path, TableSettings settings) {
    return StationReader.stations(PointTables.open(path, "readStations"), settings);
  }

  public static Table events(Path path) {
    return events(path, TableSettings.defaults());
  }

  public static Table events(Path path, TableSettings settings) {
    return events(PointTables.open(path, "readEvents"), settings);
  }

  /** The same from an open source. */
  public static Table events(Source source) {
    return events(source, TableSettings.defaults());
  }

  private static Table events(Source source, TableSettings settings) {
    if (QuakeMl.recognises(source)) {
      List<QuakeMlEvent> events = QuakeMl.read(source);
      EventTypes.mention(events.stream().map(QuakeMlEvent::type).toList(), source, settings);
      source.announce();
      return QuakeMl.table(source, events);
    }
    TypedTable table = readEvents(source, EVENT_FIELDS, settings);
    List<TypedTable.Row> rows = table.rows();
    var moments = new Moments(table);
    List<Integer> indices = IntStream.range(0, rows.size()).boxed().toList();
    var out =
        new Columns()
            .text(
                "event",
                indices,
                i -> table.has(EVENT) ? rows.get(i).code(EVENT) : Integer.toString(i + 1))
            .times("time_utc", moments.read(rows));
    var places = new Places(table);
    places.add(rows, out);
    var magnitudes = new Magnitudes(table);
    List<Optional<Magnitudes.Magnitude>> sizes = rows.stream().map(magnitudes::of).toList();
    out.numbers("depth_km", Depths.read(table, rows))
        .numbers(
            "magnitude", sizes, size -> size.map(Magnitudes.Magnitude::value).orElse(Double.NaN))
        .text(
            "magnitude_type",
            sizes,
            size -> size.map(Magnitudes.Magnitude::scale).orElse(magnitudes.scale()));
    EventTypes.locate(table);
    EventTypes.mention(
        rows.stream().map(row -> row.text(EventTypes.EVENT_TYPE)).toList(), source, settings);
    magnitudes.warn();
    moments.warnOfUnused(rows.get(0));
    places.warnOfUnused();
    var kept = new ArrayList<>(magnitudes.lesserColumns());
    kept.addAll(places.columnsToKeep());
    kept.add(table.indexOf(EventTypes.EVENT_TYPE));
    kept.add(table.indexOf(TimeZones.ZONE));
    return finish(table, rows, out, kept, "Events");
  }

  /**
   * Columns of magnitudes and types only reveal the header; their own readers choose among them.
   */
  static TypedTable readEvents(Source source, List<Field> fields, TableSettings settings) {
    TypedTable table =
        TypedTable.read(
            PointTables.asTable(AgencyLists.asTable(source, settings), settings),
            fields,
            AgencyLists.completed(source, settings));
    table.release(Scales.ANY);
    table.release(EventTypes.ANY_TYPE);
    return table;
  }

  public static Table picks(Path path) {
    return picks(path, TableSettings.defaults());
  }

  public static Table picks(Path path, TableSettings settings) {
    return PickReader.picks(TypedTable.open(path, "readPicks"), settings);
  }

  /** Any table, under its own headings. */
  public static Table any(Path path) {
    return any(path, TableSettings.defaults());
  }

  public static Table any(Path path, TableSettings settings) {
    return any(PointTables.open(path, "readTable"), UserFiles.name(path), settings);
  }

  /** The same for bytes that are already read. */
  public static Table any(Source source, String title) {
    return any(source, title, TableSettings.defaults());
  }

  private static Table any(Source source, String title, TableSettings settings) {
    TypedTable table =
        TypedTable.read(
            PointTables.asTable(source, settings),
            with(EVENT_FIELDS, STATION, PickReader.PHASE),
            List.of(),
            settings);
    if (settings.epsg().isPresent() || settings.timeZone().isPresent()) {
      source.warn(
          "readTable converts no positions or times. For that, call readStations or readEvents.");
    }
    return finish(table, table.rows(), new Columns(), List.of(), title);
  }

  static List<Field> with(List<Field> shared, Field... own) {
    return Stream.concat(Stream.of(own), shared.stream()).toList();
  }

  /** Adds the columns that no field took, and shows the warnings, which a table cannot carry. */
  static Table finish(
      TypedTable table,
      List<TypedTable.Row> rows,
      Columns out,
      List<Integer> alsoKept,
      String kind) {
    for (int c = 0; c < table.width(); c++) {
      Field field = table.at(c);
      List<TypedTable.Row> filled = rows.stream().filter(row -> row.has(field)).toList();
      if ((table.isTaken(c) && !alsoKept.contains(c))
          || (filled.isEmpty() && table.header(c).isEmpty())) {
        continue;
      }
      String name = table.header(c).isEmpty() ? field.name().replace(' ', '_') : table.header(c);
      boolean code =
          OTHER_CODE.fits(name)
              || STATION.fits(name)
              || EVENT.fits(name)
              || filled.stream().anyMatch(row -> row.text(field).matches("0\\d+"));
      if (!code && filled.stream().allMatch(row -> Numbers.looksNumeric(row.text(field)))) {
        out.numbers(name, rows, row -> row.numberOr(field, Double.NaN));
      } else {
        out.text(name, rows, row -> row.text(field));
      }
    }
    table.source().warnings().forEach(Notices::show);
    return out.toTable(table.title(kind));
  }

  /** Saves a table as CSV that is the same under every locale and runs no formula. */
  public static void save(Table table, Path path) {
    var out = new Columns();
    List<Integer> rows = IntStream.range(0, table.rowCount()).boxed().toList();
    for (var column : table.columns()) {
      if (column instanceof NumericColumn<?> numbers) {
        out.numbers(
            column.name(),
            rows,
            row -> numbers.isMissing(row) ? Double.NaN : numbers.getDouble(row));
      } else {
        out.text(
            column.name(),
            rows,
            row -> column.isMissing(row) ? "" : String.valueOf(column.get(row)));
      }
    }
    out.save(path, "A table");
  }
}
