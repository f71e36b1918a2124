package org.groundnote.catalog;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.groundnote.core.Provenance;
import org.groundnote.core.internal.Columns;
import org.groundnote.core.internal.Require;
import org.groundnote.core.internal.TableResult;
import org.groundnote.core.internal.Text;
import org.groundnote.geo.Area;
import org.groundnote.geo.Place;
import org.groundnote.geo.internal.Maps;
import org.groundnote.io.TableSettings;
import org.groundnote.io.internal.Source;
import org.groundnote.io.internal.table.CatalogReader;
import org.groundnote.io.internal.table.EventDate;
import org.groundnote.io.internal.table.PointTables;
import org.groundnote.plot.Figure;
import org.groundnote.plot.Plottable;

/**
 * Earthquakes in the order of time. Each selection gives a new catalogue and includes its limits.
 */
public final class Catalog extends TableResult implements Plottable {
  private static final long serialVersionUID = 1;
  private final List<CatalogEvent> events;

  /** The decimal year at which observation began. A selection by place or size keeps it. */
  final double start;

  /** The decimal year at which observation ended. A selection by place or size keeps it. */
  final double end;

  private Catalog(
      List<CatalogEvent> events,
      double start,
      double end,
      Provenance provenance,
      List<String> warnings) {
    super("Catalogue", provenance, warnings);
    this.events = events;
    this.start = start;
    this.end = end;
  }

  /** A catalogue of these events, which ends with the last of them. */
  public static Catalog of(List<CatalogEvent> events) {
    Require.that(!events.isEmpty(), "A catalogue needs at least one event.");
    List<CatalogEvent> sorted =
        events.stream().sorted(Comparator.comparingDouble(CatalogEvent::decimalYear)).toList();
    return new Catalog(
        sorted,
        sorted.get(0).decimalYear(),
        sorted.get(sorted.size() - 1).decimalYear(),
        Provenance.empty(),
        List.of());
  }

  /** Reads a table, an agency's CSV or text, GeoJSON or QuakeML. */
  public static Catalog read(Path path) {
    return read(path, TableSettings.defaults());
  }

  /** The same, with what the file does not say itself, such as its columns or its time zone. */
  public static Catalog read(Path path, TableSettings settings) {
    Source source = PointTables.open(path, "readCatalog");
    CatalogReader.Contents contents = CatalogReader.read(source, settings);
    List<CatalogEvent> events = contents.events().stream().map(CatalogEvent::new).toList();
    Require.that(
        !events.isEmpty(),
        (source.name()
                + " has no earthquake with an epicentre and a magnitude. "
                + String.join(" ", source.warnings()))
            .strip());
    int repeated = events.size() - new HashSet<>(events).size();
    if (repeated > 0) {
      source.warn("it repeats " + Text.count(repeated, "event") + ", name and all.");
    }
    source.announce();
    return of(events).withProvenance(contents.provenance(), source.warnings());
  }

  /** A copy with this origin and these warnings. */
  public Catalog withProvenance(Provenance provenance, List<String> warnings) {
    return new Catalog(events, start, end, provenance, warnings);
  }

  /** The number of events. */
  public int size() {
    return events.size();
  }

  /** The events, oldest first. */
  public List<CatalogEvent> events() {
    return events;
  }

  /** The last year of observation. A selection by place, depth or magnitude keeps it. */
  public int lastYear() {
    return (int) Math.floor(end);
  }

  /** The events with an epicentre in the area or on its edge. */
  public Catalog within(Area area) {
    return select(event -> area.contains(event.epicentre()), "within " + area.name());
  }

  /** The events with an epicentre at most this far from a place. */
  public Catalog within(Place centre, double radiusKm) {
    Require.positive("radiusKm", radiusKm);
    return select(
        event -> centre.distanceKm(event.epicentre()) <= radiusKm,
        "within " + Text.number(radiusKm) + " km of " + centre.name());
  }

  /** The events from one magnitude to another. */
  public Catalog withMagnitudes(double min, double max) {
    return select(
        event -> event.magnitude() >= min - Bins.SLACK && event.magnitude() <= max + Bins.SLACK,
        range("magnitudes", min, max));
  }

  /** The events from one depth to another. Those of unknown depth are left out. */
  public Catalog withDepthsKm(double minKm, double maxKm) {
    return select(
        event -> event.depthKm() >= minKm && event.depthKm() <= maxKm,
        range("depths", minKm, maxKm) + " km");
  }

  /** The events from the start of one year to the end of another. */
  public Catalog withYears(int first, int last) {
    Catalog chosen =
        select(event -> event.year() >= first && event.year() <= last, range("years", first, last));
    return new Catalog(
        chosen.events,
        Math.max(start, first),
        Math.min(end, Math.nextDown(last + 1.0)),
        chosen.provenance(),
        warnings());
  }

  /** The events that pass a test, such as {@code completeness::includes}. */
  public Catalog where(Predicate<CatalogEvent> test) {
    return select(test, "selected by a test");
  }

  private static String range(String what, double min, double max) {
    if (!(min <= max)) {
      throw Require.error(
          "The %s run from %s to %s. Give the lower limit first.",
          what, Text.exact(min), Text.exact(max));
    }
    return what + " " + Text.exact(min) + " to " + Text.exact(max);
  }

  private Catalog select(Predicate<CatalogEvent> test, String step) {
    return holding(events.stream().filter(test).toList(), provenance().withStep(step));
  }

  /** Other events, in the order of time, of the same observation. */
  Catalog holding(List<CatalogEvent> chosen, Provenance provenance) {
    return new Catalog(chosen, start, end, provenance, warnings());
  }

  /**
   * Converts the magnitudes that are on the relation's scale or name none. The others stay. An
   * error of magnitude is scaled by the relation's slope.
   */
  public Catalog converted(MagnitudeRelation relation) {
    if (!events.isEmpty() && events.stream().noneMatch(relation::appliesTo)) {
      throw Require.error(
          "No event has a magnitude for %s. The catalogue has %s.",
          relation, Text.list(scales(), 6));
    }
    Catalog converted =
        holding(
            events.stream()
                .map(event -> relation.appliesTo(event) ? relation.convert(event) : event)
                .toList(),
            provenance().withStep("converted by " + relation));
    long unnamed = events.stream().filter(event -> event.magnitudeType().isEmpty()).count();
    if (unnamed == 0 || unnamed == size()) {
      return converted;
    }
    var all = new ArrayList<>(warnings());
    all.add(
        Text.count(unnamed, "magnitude")
            + " without a scale counted as "
            + relation.from
            + " in the conversion, though others name theirs.");
    return converted.withProvenance(converted.provenance(), all);
  }

  /** A map of the epicentres, marked by magnitude. */
  @Override
  public Figure plot() {
    return CatalogFigures.map(this);
  }

  /** Depth against magnitude. */
  public Figure plotDepths() {
    return CatalogFigures.depths(this);
  }

  /** A map that tells the events down to this depth from the deeper ones. */
  public Figure plotDepthMap(double limitKm) {
    return CatalogFigures.depthMap(this, Require.finite("limitKm", limitKm));
  }

  /** The number of events in cells of magnitude and depth. */
  public Figure plotDepthCounts() {
    return CatalogFigures.depthCounts(this);
  }

  /** Magnitude against time. */
  public Figure plotAgainstTime() {
    return CatalogFigures.times(this);
  }

  double[] values(ToDoubleFunction<CatalogEvent> value) {
    return events.stream().mapToDouble(value).toArray();
  }

  /** The named scales, where upper and lower case count as one. */
  private Set<String> scales() {
    var scales = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    events.stream()
        .map(CatalogEvent::magnitudeType)
        .filter(type -> !type.isEmpty())
        .forEach(scales::add);
    return scales;
  }

  String magnitudeLabel() {
    Set<String> scales = scales();
    return scales.size() == 1 ? "Magnitude " + scales.iterator().next() : "Magnitude";
  }

  /** The warnings that statistics of this catalogue begin with. */
  List<String> warningsForStatistics() {
    var all = new ArrayList<>(warnings());
    Set<String> scales = scales();
    if (scales.size() > 1) {
      all.add(
          "The magnitudes are on several scales ("
              + Text.list(scales, 6)
              + "). Convert them to one.");
    }
    return all;
  }

  void requireEvents(String purpose) {
    Require.that(
        !events.isEmpty(), "The catalogue has no event " + purpose + ". Widen the selection.");
  }

  @Override
  protected Columns columns() {
    List<EventDate> dates = events.stream().map(event -> event.row.date()).toList();
    return new Columns()
        .text("event", events, CatalogEvent::name)
        .integers("year", dates, EventDate::year)
        .numbers("month", dates, date -> date.month() == 0 ? Double.NaN : date.month())
        .numbers("day", dates, date -> date.day() == 0 ? Double.NaN : date.day())
        .numbers("hour", dates, date -> Math.floor(date.seconds() / 3600))
        .numbers("minute", dates, date -> Math.floor(date.seconds() % 3600 / 60))
        .numbers("second", dates, date -> Math.rint(date.seconds() % 60 * 1e6) / 1e6)
        .numbers("latitude", events, CatalogEvent::latitude)
        .numbers("longitude", events, CatalogEvent::longitude)
        .numbers("depth_km", events, CatalogEvent::depthKm)
        .numbers("magnitude", events, CatalogEvent::magnitude)
        .text("magnitude_type", events, CatalogEvent::magnitudeType)
        .numbers("epicentre_error_km", events, CatalogEvent::epicentreErrorKm)
        .numbers("magnitude_error", events, CatalogEvent::magnitudeError);
  }

  @Override
  public String toString() {
    if (events.isEmpty()) {
      return "Catalogue without events";
    }
    long noDepth = events.stream().filter(event -> Double.isNaN(event.depthKm())).count();
    Set<String> scales = scales();
    return Text.format(
        "Catalogue of %s, years %d to %d, magnitudes%s%s%s",
        Text.count(size(), "event"),
        events.get(0).year(),
        lastYear(),
        Maps.range(DoubleStream.of(values(CatalogEvent::magnitude))).substring(1),
        scales.isEmpty() ? "" : " (" + Text.list(scales, 6) + ")",
        noDepth == 0 ? "" : "; " + noDepth + " without a depth");
  }
}
