package org.groundnote.io.internal.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.groundnote.core.internal.Columns;
import org.groundnote.core.internal.Notices;
import org.groundnote.core.internal.Text;
import org.groundnote.core.internal.UserFiles;
import org.groundnote.geo.Place;
import org.groundnote.io.internal.Source;
import org.groundnote.io.internal.metadata.QuakeMl;
import org.groundnote.io.internal.metadata.StationXml;
import tech.tablesaw.api.NumericColumn;
import tech.tablesaw.api.Table;

/** Reads stations, events, picks and any other table onto Tablesaw, under fixed column names. */
public final class TableReader {
  private static final Field STATION =
      Field.named(
          "station, station code, sta, stn, site, code, station id, site id, site code, station"
              + " name, name, id, point, sensor, stazione, sito, codice, nome, istasyon, kod,"
              + " станция, код, пункт");
  private static final Field NETWORK = Field.named("network, net, network code, rete, ağ, сеть");
  private static final Field ELEVATION =
      Field.length("elevation, elev, altitude, alt, height, z, quota, yükseklik, rakım, высота")
          .unit("masl mslm", 1);
  static final Field EVENT = Field.named("event, event id, evid, id, evento, deprem, событие");
  static final Field DEPTH =
      Field.named("depth, dep, focal depth, fdepth, profondità, prof, derinlik, глубина")
          .unit("km км", 1)
          .unit("m м", 1e-3);
  static final Field MAGNITUDE =
      Field.named("magnitude, mag, Mw, ML, M, MLH, Ms, mb, Md, magnitudo, büyüklük, магнитуда");
  static final Field MAGNITUDE_TYPE = Field.named("magnitude type, mag type");
  private static final Field PHASE = Field.named("phase, phase hint, wave, fase, faz, фаза");
  private static final Field CHANNEL =
      Field.named("channel, cha, chan, component, comp, canale, kanal, канал");
  private static final Field UNCERTAINTY =
      Field.named("uncertainty, error, sigma").unit("s sec", 1).unit("ms", 1e-3);
  private static final Field OTHER_CODE =
      Field.named(
          "location, loc, channel, component, network, net, station, sta, site, code, id, name,"
              + " event, zone");
  private static final double DEEPEST_KM = 800;

  private TableReader() {}

  public static Table stations(Path path) {
    Source source = TypedTable.open(path);
    return StationXml.recognises(source)
        ? StationXml.stations(source)
        : stations(source).toTable("Stations");
  }

  /** The places of {@link #stations}, where it can without Tablesaw, which is slow to start. */
  public static List<Place> places(Path path) {
    Source source = TypedTable.open(path);
    if (StationXml.recognises(source)) {
      return Place.of(StationXml.stations(source));
    }
    Columns stations = stations(source);
    var places = new ArrayList<Place>();
    for (int i = 0; i < stations.rows(); i++) {
      Map<String, Object> row = stations.row(i);
      if (row.get("station") instanceof String name
          && row.get("latitude") instanceof Double latitude
          && row.get("longitude") instanceof Double longitude) {
        places.add(new Place(name, latitude, longitude));
      } else {
        return Place.of(stations.toTable("Stations")); // which says what is missing
      }
    }
    return places;
  }

  private static Columns stations(Source source) {
    TypedTable table = TypedTable.read(source, with(Places.FIELDS, STATION, NETWORK, ELEVATION));
    if (!table.hasHeader() && (table.width() == 3 || table.width() == 4)) {
      List<Field> usual = List.of(STATION, Places.X, Places.Y, ELEVATION);
      IntStream.range(0, table.width()).forEach(c -> table.assign(usual.get(c), c));
      source.warn(
          "it has no header, so its columns were taken as station, x and y in metres"
              + (table.width() == 4 ? ", and elevation." : "."));
    }
    table.require(STATION);
    var out =
        new Columns()
            .text("network", table.rows(), row -> row.text(NETWORK))
            .text("station", table.rows(), row -> row.code(STATION));
    Places.add(table, out);
    out.numbers("elevation_m", table.rows(), row -> row.numberOr(ELEVATION, Double.NaN));
    var lines = new HashMap<String, Integer>();
    for (TypedTable.Row row : table.rows()) {
      Integer earlier = lines.put(row.text(NETWORK) + "." + row.text(STATION), row.lineNumber());
      if (earlier != null) {
        source.warn(
            "station "
                + Text.quoted(row.text(STATION))
                + " is on line "
                + earlier
                + " and again on line "
                + row.lineNumber()
                + ".");
      }
    }
    return finish(table, out);
  }

  public static Table events(Path path) {
    return events(TypedTable.open(path));
  }

  /** The same from an open source. */
  public static Table events(Source source) {
    if (QuakeMl.recognises(source)) {
      return QuakeMl.events(source);
    }
    TypedTable table =
        TypedTable.read(
            source,
            with(
                Stream.concat(Places.FIELDS.stream(), Moments.FIELDS.stream()).toList(),
                EVENT,
                DEPTH,
                MAGNITUDE,
                MAGNITUDE_TYPE));
    List<TypedTable.Row> rows = table.rows();
    List<Integer> indices = IntStream.range(0, rows.size()).boxed().toList();
    var out =
        new Columns()
            .text(
                "event",
                indices,
                i -> table.has(EVENT) ? rows.get(i).code(EVENT) : Integer.toString(i + 1))
            .times("time_utc", Moments.read(table));
    Places.add(table, out);

    String heading = table.has(MAGNITUDE) ? table.header(table.indexOf(MAGNITUDE)) : "";
    String scale = scaleIn(heading);
    out.numbers("depth_km", rows, TableReader::depthKm)
        .numbers("magnitude", rows, row -> row.numberOr(MAGNITUDE, Double.NaN))
        .text(
            "magnitude_type",
            rows,
            row -> row.has(MAGNITUDE_TYPE) ? row.text(MAGNITUDE_TYPE) : scale);
    return finish(table, out).toTable("Events");
  }

  /** A heading such as ML names the scale too. */
  static String scaleIn(String heading) {
    return Stream.of("Mw", "ML", "MLH", "Ms", "mb", "Md")
        .filter(
            name -> name.equalsIgnoreCase(heading) || name.equalsIgnoreCase(Field.unitIn(heading)))
        .findFirst()
        .orElse("");
  }

  static double depthKm(TypedTable.Row row) {
    double depth = row.numberOr(DEPTH, Double.NaN);
    if (depth > DEEPEST_KM) {
      throw row.error(
          "a depth of "
              + Text.exact(depth)
              + " km is below any earthquake. If it is in metres, name the column depth_m.");
    }
    return depth;
  }

  public static Table picks(Path path) {
    Source source = TypedTable.open(path);
    if (QuakeMl.recognises(source)) {
      return QuakeMl.picks(source);
    }
    // Here a bare "id" could be the event's, the station's or the pick's own.
    Field event = EVENT.without("id");
    Field station = STATION.without("id");
    TypedTable table =
        TypedTable.read(
            source, with(Moments.FIELDS, event, NETWORK, station, CHANNEL, PHASE, UNCERTAINTY));
    table.require(station, PHASE);
    List<TypedTable.Row> rows = table.rows();
    var out =
        new Columns()
            .text("event", rows, row -> row.text(event).isEmpty() ? "" : row.code(event))
            .text("network", rows, row -> row.text(NETWORK))
            .text("station", rows, row -> row.code(station))
            .text("channel", rows, row -> row.text(CHANNEL))
            .text("phase", rows, row -> row.code(PHASE))
            .times("time_utc", Moments.read(table))
            .numbers("uncertainty_s", rows, row -> row.numberOr(UNCERTAINTY, Double.NaN));
    return finish(table, out).toTable("Picks");
  }

  /** Any table, under its own headings. */
  public static Table any(Path path) {
    return any(TypedTable.open(path), UserFiles.name(path));
  }

  /** The same for bytes that are already read. */
  public static Table any(Source source, String title) {
    TypedTable table =
        TypedTable.read(
            source,
            with(
                Stream.concat(Places.FIELDS.stream(), Moments.FIELDS.stream()).toList(),
                STATION,
                EVENT,
                DEPTH,
                MAGNITUDE,
                PHASE),
            List.of());
    return finish(table, new Columns()).toTable(title);
  }

  private static List<Field> with(List<Field> shared, Field... own) {
    return Stream.concat(Stream.of(own), shared.stream()).toList();
  }

  /** Adds the columns that no field took, and shows the warnings, which a table cannot carry. */
  private static Columns finish(TypedTable table, Columns out) {
    for (int c = 0; c < table.width(); c++) {
      Field field = table.at(c);
      List<TypedTable.Row> filled = table.rows().stream().filter(row -> row.has(field)).toList();
      if (table.isTaken(c) || (filled.isEmpty() && table.header(c).isEmpty())) {
        continue;
      }
      String name = table.header(c).isEmpty() ? field.name().replace(' ', '_') : table.header(c);
      boolean code =
          OTHER_CODE.fits(name)
              || STATION.fits(name)
              || EVENT.fits(name)
              || filled.stream().anyMatch(row -> row.text(field).matches("0\\d+"));
      if (!code && filled.stream().allMatch(row -> Numbers.looksNumeric(row.text(field)))) {
        out.numbers(name, table.rows(), row -> row.numberOr(field, Double.NaN));
      } else {
        out.text(name, table.rows(), row -> row.text(field));
      }
    }
    table.source().warnings().forEach(Notices::show);
    return out;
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
