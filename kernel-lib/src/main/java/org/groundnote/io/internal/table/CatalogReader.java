package org.groundnote.io.internal.table;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.groundnote.core.Provenance;
import org.groundnote.core.internal.Text;
import org.groundnote.geo.Place;
import org.groundnote.io.TableSettings;
import org.groundnote.io.internal.Lookalike;
import org.groundnote.io.internal.Source;
import org.groundnote.io.internal.metadata.QuakeMl;
import org.groundnote.io.internal.metadata.QuakeMlEvent;

/** Reads catalogues: typed tables, the agencies' CSV and text, GeoJSON and QuakeML. */
public final class CatalogReader {
  private static final Field EPICENTRE_ERROR =
      Field.of("epicentre-error").unit("km", 1).unit("m", 1e-3);
  private static final List<Field> FIELDS =
      Stream.concat(
              TableReader.EVENT_FIELDS.stream(),
              Stream.of(EventDates.DECIMAL_YEAR, Magnitudes.ERROR, EPICENTRE_ERROR))
          .toList();

  /**
   * The earthquakes in the order of the file. What was left out is among the source's warnings.
   *
   * @param provenance with the account of the columns
   */
  public record Contents(List<EventRow> events, Provenance provenance) {}

  private CatalogReader() {}

  public static Contents read(Source source, TableSettings settings) {
    Provenance provenance = Provenance.empty().withInputs(List.of(source.asInput()));
    if (QuakeMl.recognises(source)) {
      return new Contents(quakeMl(source, settings), provenance);
    }
    TypedTable table = TableReader.readEvents(source, FIELDS, settings);
    List<EventRow> events = events(table);
    return new Contents(events, provenance.withStep("read " + table.account()));
  }

  private static List<EventRow> quakeMl(Source source, TableSettings settings) {
    List<QuakeMlEvent> earthquakes =
        EventTypes.earthquakes(QuakeMl.read(source), QuakeMlEvent::type, source, settings);
    List<QuakeMlEvent> whole =
        earthquakes.stream()
            .filter(
                event ->
                    event.hasOrigin()
                        && Double.isFinite(
                            event.magnitude() + event.latitude() + event.longitude()))
            .toList();
    noteIncomplete(source, earthquakes.size() - whole.size());
    return Lookalike.guarded(
        source, "QuakeML", () -> whole.stream().map(CatalogReader::row).toList());
  }

  private static EventRow row(QuakeMlEvent event) {
    return new EventRow(
        new Place(event.name(), event.latitude(), event.longitude()),
        EventDate.parse(event.time()),
        event.depthKm(),
        event.magnitude(),
        event.magnitudeType(),
        event.epicentreErrorKm(),
        event.magnitudeError());
  }

  private record Entry(TypedTable.Row row, Place at, Magnitudes.Magnitude size) {}

  private static List<EventRow> events(TypedTable table) {
    var moments = new Moments(table);
    var magnitudes = new Magnitudes(table);
    magnitudes.require();
    var places = new Places(table);
    EventTypes.locate(table);
    List<TypedTable.Row> earthquakes =
        EventTypes.earthquakes(
            table.rows(), row -> row.text(EventTypes.EVENT_TYPE), table.source(), table.settings());
    var entries = new ArrayList<Entry>();
    for (TypedTable.Row row : earthquakes) {
      if (places.isWholeIn(row)) {
        magnitudes.of(row).ifPresent(size -> entries.add(new Entry(row, places.place(row), size)));
      }
    }
    dropOrigin(table.source(), entries);
    List<TypedTable.Row> rows = entries.stream().map(Entry::row).toList();
    table.leaveOut(without(table.rows(), earthquakes), "no earthquake");
    table.leaveOut(without(earthquakes, rows), "no magnitude or epicentre");
    noteIncomplete(table.source(), earthquakes.size() - rows.size());
    List<EventDate> dates = EventDates.read(table, moments, rows);
    double[] depths = Depths.read(table, rows);
    List<EventRow> events =
        IntStream.range(0, rows.size())
            .mapToObj(i -> event(table, entries.get(i), dates.get(i), depths[i], i))
            .toList();
    EventTypes.warnOfRemarks(table, rows);
    magnitudes.warn();
    moments.warnOfUnused(table.rows().get(0));
    places.warnOfUnused();
    table.unused().warnOf(EventTypes.EVENT_TYPE);
    return events;
  }

  /** 0° 0°, far from every other event, stands for no epicentre. */
  private static void dropOrigin(Source source, List<Entry> entries) {
    List<Entry> atOrigin = entries.stream().filter(entry -> Places.isOrigin(entry.at)).toList();
    if (!atOrigin.isEmpty() && Places.originMeansNone(entries.stream().map(Entry::at).toList())) {
      boolean dropped =
          atOrigin.size() < entries.size() && entries.removeAll(new HashSet<>(atOrigin));
      source.doubt(
          "line "
              + Text.list(atOrigin.stream().map(entry -> entry.row.lineNumber()).toList(), 5)
              + " lies at 0° 0°, which "
              + (dropped ? "was taken to mean" : "often stands for")
              + " no epicentre.");
    }
  }

  private static List<TypedTable.Row> without(List<TypedTable.Row> all, List<TypedTable.Row> kept) {
    var known = new HashSet<>(kept);
    return all.stream().filter(row -> !known.contains(row)).toList();
  }

  private static void noteIncomplete(Source source, int count) {
    if (count > 0) {
      source.warn(
          "left out " + Text.count(count, "event") + " without a magnitude or an epicentre.");
    }
  }

  private static EventRow event(
      TypedTable table, Entry entry, EventDate date, double depthKm, int index) {
    TypedTable.Row row = entry.row;
    String name =
        row.has(TableReader.EVENT) ? row.code(TableReader.EVENT) : Integer.toString(index + 1);
    if (entry.size.value() > (entry.size.scale().equals("K") ? 20 : 10)) {
      throw row.error(
          "a magnitude of "
              + Text.exact(entry.size.value())
              + " is too large. Leave it empty if it is unknown, or name a column of energy classes"
              + " K, as in "
              + table.call(settings -> settings.withColumn(entry.size.column() + 1, "K")));
    }
    double errorKm = row.numberOr(EPICENTRE_ERROR, Double.NaN);
    return new EventRow(
        new Place(name, entry.at.latitude(), entry.at.longitude()),
        date,
        depthKm,
        entry.size.value(),
        entry.size.scale(),
        errorKm >= 0 ? errorKm : Double.NaN,
        entry.size.error());
  }
}
