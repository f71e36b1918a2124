package org.groundnote.io.internal.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.groundnote.core.GroundnoteException;
import org.groundnote.core.internal.Columns;
import org.groundnote.core.internal.Notices;
import org.groundnote.core.internal.Text;
import org.groundnote.geo.Place;
import org.groundnote.io.TableSettings;
import org.groundnote.io.internal.Source;
import org.groundnote.io.internal.gis.Waypoints;
import org.groundnote.io.internal.metadata.StationXml;
import tech.tablesaw.api.Table;

/** Reads stations or sites, with their positions. */
public final class StationReader {
  static final Field STATION = Field.of("station");
  public static final Field FILE = Field.of("record-file");
  private static final Field NUMBER = Field.of("site-number");
  static final Field NETWORK = Field.of("network");
  static final Field ELEVATION = Field.of("elevation").inMetres().unit("masl mslm", 1);
  private static final List<Field> FIELDS =
      Stream.concat(
              Stream.of(STATION, NETWORK, ELEVATION, FILE.repeatable()), Places.FIELDS.stream())
          .toList();

  /**
   * The sites of a survey.
   *
   * @param unplaced why each of the other sites has no position
   * @param files what each site has in a column of file names
   */
  public record Sites(
      List<Place> places, Map<String, String> unplaced, Map<String, List<String>> files) {}

  private final TypedTable table;
  private final Places places;

  /** Whether a point without a name goes by its number. */
  private final boolean numbered;

  private StationReader(Source source, TableSettings settings) {
    table = TypedTable.read(PointTables.asTable(source, settings), FIELDS, settings);
    table.release(FILE); // only a survey reads it
    if (!table.hasHeader() && (table.width() == 3 || table.width() == 4)) {
      table.assignInOrder(List.of(STATION, Places.X, Places.Y, ELEVATION));
      if (settings.meanings().isEmpty()) {
        source.warn(
            "it has no header, so its columns were taken as station, x and y in metres"
                + (table.width() == 4 ? ", and elevation." : "."));
      }
    }
    numbered = Waypoints.recognises(source);
    if (!table.has(STATION) && !numbered) {
      nameByNumber();
    }
    if (!table.has(STATION) && numbered) {
      source.warn(
          "its points have no names, so they were numbered. To name them by an attribute, call "
              + table.call(given -> given.withColumn("its name", "station")));
    } else {
      table.require(STATION);
    }
    places = new Places(table);
    places.warnOfDatumInRemarks();
  }

  /** A column such as "No" names the sites where no other does. */
  private void nameByNumber() {
    List<Integer> numbers = table.where(c -> !table.isTaken(c) && NUMBER.fits(table.header(c)));
    if (numbers.size() != 1) {
      return;
    }
    table.assign(STATION, numbers.get(0));
    Qualifiers.free(table).stream()
        .filter(c -> !table.holdsNumbers(c) && !FILE.fits(table.header(c)))
        .filter(c -> Qualifiers.cells(table, c).distinct().count() == table.rows().size())
        .filter(c -> Qualifiers.cells(table, c).noneMatch(cell -> cell.contains("°")))
        .findFirst()
        .ifPresent(
            c ->
                table
                    .source()
                    .doubt(
                        Text.format(
                            "its sites were named by %s. If %s holds their names, call %s.",
                            table.label(numbers.get(0)),
                            table.label(c),
                            table.callNaming(table.at(c), "station"))));
  }

  /** Notes what a site has in a column of file names, if anything. */
  public static void addFile(Map<String, List<String>> files, String site, String cell) {
    if (!Numbers.isMissing(cell)) {
      files.computeIfAbsent(site, any -> new ArrayList<>()).add(cell);
    }
  }

  private String name(TypedTable.Row row) {
    return numbered && row.text(STATION).isEmpty()
        ? Integer.toString(row.lineNumber() - 1)
        : row.code(STATION);
  }

  static Table stations(Source source, TableSettings settings) {
    return StationXml.recognises(source)
        ? StationXml.stations(source)
        : new StationReader(source, settings).toTable();
  }

  private Table toTable() {
    List<TypedTable.Row> rows = table.rows().stream().filter(places::isIn).toList();
    if (rows.isEmpty()) {
      throw table.error("no row has a position.");
    }
    List<TypedTable.Row> unplaced = table.rows().stream().filter(row -> !places.isIn(row)).toList();
    if (!unplaced.isEmpty()) {
      table.leaveOut(unplaced, "no position");
      table
          .source()
          .warn(
              "left out "
                  + Text.count(unplaced.size(), "row")
                  + " without a position: "
                  + Text.list(
                      unplaced.stream()
                          .map(
                              row ->
                                  Text.quoted(row.text(STATION)) + " on line " + row.lineNumber())
                          .toList(),
                      5)
                  + ".");
    }
    var out =
        new Columns()
            .text("network", rows, row -> row.text(NETWORK))
            .text("station", rows, this::name);
    places.add(rows, out);
    out.numbers("elevation_m", rows, row -> row.measured(ELEVATION));
    var lines = new HashMap<String, Integer>();
    for (TypedTable.Row row : rows) {
      Integer earlier = lines.put(row.text(NETWORK) + "." + name(row), row.lineNumber());
      if (earlier != null) {
        table
            .source()
            .warn(
                "station "
                    + Text.quoted(name(row))
                    + " is on line "
                    + earlier
                    + " and again on line "
                    + row.lineNumber()
                    + ".");
      }
    }
    places.warnOfUnused();
    return TableReader.finish(table, rows, out, places.columnsToKeep(), "Stations");
  }

  /** A fault in one row stops only that site. It does without Tablesaw, which is slow to start. */
  public static Sites sites(Path path, TableSettings settings) {
    Source source = PointTables.open(path, "readStations");
    if (StationXml.recognises(source)) {
      return new Sites(Place.of(StationXml.stations(source)), Map.of(), Map.of());
    }
    return new StationReader(source, settings).toSites();
  }

  private Sites toSites() {
    var found = new ArrayList<Place>();
    var unplaced = new LinkedHashMap<String, String>();
    var files = new LinkedHashMap<String, List<String>>();
    List<Integer> listing = table.where(c -> !table.isTaken(c) && FILE.fits(table.header(c)));
    var faults = new ArrayList<GroundnoteException>();
    for (TypedTable.Row row : table.rows()) {
      String name = "line " + row.lineNumber();
      try {
        name = name(row);
        for (int column : listing) {
          addFile(files, name, row.text(table.at(column)));
        }
        if (places.isIn(row)) {
          Place at = places.place(row);
          found.add(new Place(name, at.latitude(), at.longitude()));
        } else {
          unplaced.put(name, "Its row, on line " + row.lineNumber() + ", has no position.");
        }
      } catch (GroundnoteException e) {
        faults.add(e);
        unplaced.put(name, String.valueOf(e.getMessage()));
      }
    }
    if (found.isEmpty()) {
      throw faults.isEmpty() ? table.error("no row has a position.") : faults.get(0);
    }
    places.warnOfUnused();
    table.source().warnings().forEach(Notices::show);
    return new Sites(found, unplaced, files);
  }
}
