package org.groundnote.earthquake;

import java.io.Serializable;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BinaryOperator;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.groundnote.core.Provenance;
import org.groundnote.core.internal.Columns;
import org.groundnote.core.internal.Parallel;
import org.groundnote.core.internal.Require;
import org.groundnote.core.internal.TableResult;
import org.groundnote.core.internal.Text;
import org.groundnote.core.internal.Times;
import org.groundnote.earth.LayeredModel;
import org.groundnote.geo.Place;
import org.groundnote.io.TableSettings;
import org.groundnote.plot.Figure;
import org.groundnote.plot.Plottable;
import org.groundnote.waveform.InstrumentResponse;
import org.groundnote.waveform.Inventory;
import org.groundnote.waveform.Recording;
import org.groundnote.waveform.Trace;
import org.groundnote.waveform.Unit;
import org.groundnote.waveform.internal.StatedUnit;
import org.jspecify.annotations.Nullable;
import tech.tablesaw.api.Table;

/**
 * Events, stations, picks and waveforms. Waveforms are matched to events by time. Each {@code with}
 * gives a copy.
 */
public final class EarthquakeSet extends TableResult implements Plottable {
  private static final long serialVersionUID = 1;

  /** What the user gave, from which the records follow. */
  private static final class Parts implements Serializable {
    private static final long serialVersionUID = 1;
    List<Earthquake> events = List.of();
    List<Place> stations = List.of();
    List<Trace> traces = List.of();
    Map<Pick.Key, Pick> picks = new LinkedHashMap<>();
    @Nullable Inventory responses;
    double clipCounts = Double.NaN;
    Provenance provenance = Provenance.empty();
    List<String> warnings = new ArrayList<>();
    Omissions unused = new Omissions();
  }

  private final Parts parts;
  final List<StationRecord> records;
  final Omissions omitted;

  private EarthquakeSet(Parts parts, List<StationRecord> records, Omissions omitted) {
    super("Earthquake records", parts.provenance, omitted.after(notes(parts, records)));
    this.parts = parts;
    this.records = records;
    this.omitted = omitted;
  }

  /** A set from tables as {@code readEvents} and {@code readStations} give them. */
  public static EarthquakeSet of(Table events, Table stations, Recording waveforms) {
    EarthquakeSet set = of(Earthquake.of(events), Place.of(stations), waveforms);
    List<String> shallow =
        events.stream()
            .filter(row -> !Cells.has(row, "depth_km"))
            .map(row -> Cells.text(row, "event"))
            .toList();
    return set.changed(
        p -> shallow.forEach(event -> p.unused.add("No depth, so 10 km is assumed", event, "")));
  }

  /** A set from events, stations and their waveforms, cut or continuous. */
  public static EarthquakeSet of(
      List<Earthquake> events, List<Place> stations, Recording waveforms) {
    Require.that(!events.isEmpty(), "Give at least one event.");
    var parts = new Parts();
    parts.events = List.copyOf(Require.byName("event", events, Earthquake::name).values());
    parts.stations = distinct(stations, parts.unused);
    parts.traces = waveforms.traces();
    parts.provenance = waveforms.provenance();
    // Records cut by event are mostly gaps. One that touches a window is listed with the spectra.
    waveforms.warnings().stream()
        .filter(warning -> !warning.matches("\\S+ has \\S+ gaps?\\b.*"))
        .forEach(parts.warnings::add);
    return checked(parts, match(parts));
  }

  /** Metadata list a station again for each epoch and network. */
  static List<Place> distinct(List<Place> stations, Omissions omitted) {
    var byName = new LinkedHashMap<String, Place>();
    for (Place station : stations) {
      Place earlier = byName.putIfAbsent(station.name(), station);
      if (earlier != null && earlier.distanceKm(station) > 0.05) {
        omitted.add("Two positions, of which the first is used", "", station.name());
      }
    }
    return List.copyOf(byName.values());
  }

  /**
   * Reads a folder and its subfolders: QuakeML and StationXML, or tables named events, stations and
   * picks; and all waveforms.
   */
  public static EarthquakeSet read(Path folder) {
    return EarthquakeFolder.read(folder);
  }

  /** The same, with what each table does not say itself, such as its columns or its time zone. */
  public static EarthquakeSet read(
      Path folder, TableSettings events, TableSettings stations, TableSettings picks) {
    return EarthquakeFolder.read(folder, events, stations, picks);
  }

  private static List<StationRecord> match(Parts parts) {
    Map<String, List<Trace>> byStation =
        parts.traces.stream()
            .collect(Collectors.groupingBy(trace -> trace.station().toUpperCase(Locale.ROOT)));
    List<Place> recording =
        parts.stations.stream()
            .filter(station -> byStation.containsKey(station.name().toUpperCase(Locale.ROOT)))
            .toList();
    if (recording.isEmpty()) {
      throw Require.error(
          "The waveforms are from %s, but the stations are %s. Their codes must agree.",
          Text.list(new TreeSet<>(byStation.keySet()), 5),
          Text.list(parts.stations.stream().map(Place::name).toList(), 5));
    }
    List<StationRecord> records =
        Parallel.map(
            "Checking records",
            parts.events.size() * recording.size(),
            i -> {
              Place station = recording.get(i % recording.size());
              return StationRecord.find(
                  parts.events.get(i / recording.size()),
                  station,
                  byStation.getOrDefault(station.name().toUpperCase(Locale.ROOT), List.of()),
                  parts.responses,
                  parts.clipCounts);
            });
    if (records.stream().allMatch(record -> record.faults().contains(StationRecord.ABSENT))) {
      throw Require.error(
          "No waveform covers an event. The first starts at %s, and the first event is at %s. Both"
              + " must be in UTC.",
          Times.text(parts.traces.get(0).start()), Times.text(parts.events.get(0).origin()));
    }
    return records;
  }

  private static EarthquakeSet checked(Parts parts, List<StationRecord> records) {
    Omissions omitted = parts.unused.copy();
    records.forEach(
        record ->
            record
                .problems()
                .forEach(
                    problem ->
                        omitted.add(
                            problem.reason(),
                            record.event().name(),
                            record.station().name(),
                            problem.faults())));
    Set<String> placed =
        parts.stations.stream()
            .map(station -> station.name().toUpperCase(Locale.ROOT))
            .collect(Collectors.toSet());
    Stream.concat(
            parts.traces.stream().map(Trace::station),
            parts.picks.keySet().stream().map(Pick.Key::station))
        .filter(name -> !placed.contains(name.toUpperCase(Locale.ROOT)))
        .forEach(name -> omitted.add("No coordinates", "", name));
    return new EarthquakeSet(parts, records, omitted);
  }

  private static List<String> notes(Parts parts, List<StationRecord> records) {
    Map<Boolean, List<String>> skipped =
        parts.warnings.stream()
            .collect(Collectors.partitioningBy(warning -> warning.startsWith("Skipped: ")));
    var notes = new ArrayList<>(skipped.getOrDefault(false, List.of()));
    List<String> files = skipped.getOrDefault(true, List.of());
    notes.addAll(
        files.size() <= 3
            ? files
            : List.of(files.get(0) + " So were " + (files.size() - 1) + " more files."));
    var byRate = new TreeMap<Double, Set<String>>();
    records.forEach(
        record ->
            record
                .traces()
                .forEach(
                    trace ->
                        byRate
                            .computeIfAbsent(
                                Math.rint(100 * trace.sampleRateHz()) / 100,
                                rate -> new LinkedHashSet<>())
                            .add(trace.station())));
    if (byRate.size() > 1) {
      notes.add(
          "Sample rates differ, so each record counts up to its own limit: "
              + byRate.entrySet().stream()
                  .map(e -> Text.number(e.getKey()) + " Hz at " + Text.list(e.getValue(), 4))
                  .collect(Collectors.joining("; "))
              + ".");
    }
    return notes;
  }

  private EarthquakeSet changed(Consumer<Parts> change) {
    var copy = new Parts();
    copy.events = parts.events;
    copy.stations = parts.stations;
    copy.traces = parts.traces;
    copy.picks.putAll(parts.picks);
    copy.responses = parts.responses;
    copy.clipCounts = parts.clipCounts;
    copy.provenance = parts.provenance;
    copy.warnings.addAll(parts.warnings);
    copy.unused.addAll(parts.unused);
    change.accept(copy);
    boolean same =
        copy.events.equals(parts.events)
            && copy.stations.equals(parts.stations)
            && Objects.equals(copy.responses, parts.responses)
            && Double.compare(copy.clipCounts, parts.clipCounts) == 0;
    return checked(copy, same ? records : match(copy));
  }

  /** A copy with another record of its origin. The warnings are added. */
  public EarthquakeSet withProvenance(Provenance provenance, List<String> warnings) {
    return changed(
        p -> {
          p.provenance = provenance;
          p.warnings.addAll(warnings);
        });
  }

  /**
   * Adds the picks of a table from {@code readPicks}. They replace earlier ones of the same wave.
   */
  public EarthquakeSet withPicks(Table picks) {
    return withPicks(picks, (earlier, added) -> added);
  }

  EarthquakeSet withPicks(Table picks, BinaryOperator<Pick> choice) {
    return changed(
        p ->
            Pick.read(picks, p.events, p.unused)
                .values()
                .forEach(
                    pick -> {
                      String station =
                          p.stations.stream()
                              .map(Place::name)
                              .filter(pick.station()::equalsIgnoreCase)
                              .findFirst()
                              .orElse(pick.station());
                      var named =
                          new Pick(
                              pick.event(),
                              station,
                              pick.phase(),
                              pick.time(),
                              pick.weight(),
                              pick.source());
                      p.picks.merge(named.key(), named, choice);
                    }));
  }

  /** Drops all arrivals. */
  public EarthquakeSet withoutPicks() {
    return changed(p -> p.picks.clear());
  }

  /** Fills the missing arrivals with first-arrival times in flat layers. */
  public EarthquakeSet withTravelTimes(LayeredModel crust) {
    return changed(
        p -> {
          for (StationRecord record : records) {
            Earthquake event = record.event();
            for (Phase phase : Phase.values()) {
              Instant time =
                  Times.plus(
                      event.origin(),
                      phase.travelSeconds(
                          crust, event.depthKm(), event.epicentre().distanceKm(record.station())));
              var pick =
                  new Pick(
                      event.name(), record.station().name(), phase, time, 0, Pick.Source.MODEL);
              p.picks.putIfAbsent(pick.key(), pick);
            }
          }
          p.provenance = p.provenance.withStep("arrivals from travel times");
        });
  }

  /** Fills the missing arrivals that STA/LTA finds, each refined by Akaike's criterion. */
  public EarthquakeSet withAutomaticPicks() {
    List<List<Pick>> found =
        Parallel.map("Picking", records.size(), i -> Picker.pick(records.get(i)));
    return changed(
        p -> {
          found.stream()
              .flatMap(List::stream)
              .forEach(pick -> p.picks.putIfAbsent(pick.key(), pick));
          p.provenance =
              p.provenance.withStep("pick by STA/LTA and AIC").withCitations(Picker.MAEDA);
        });
  }

  /** The responses that turn counts into ground motion. They also orient the channels. */
  public EarthquakeSet withResponses(Inventory responses) {
    return changed(
        p -> {
          p.responses = responses;
          p.provenance = p.provenance.withInputs(responses.provenance().inputs());
        });
  }

  /**
   * Calls a record clipped if it passes so many counts, in place of the test for a 24-bit full
   * scale.
   */
  public EarthquakeSet withClipCounts(double counts) {
    return changed(p -> p.clipCounts = Require.positive("counts", counts));
  }

  /**
   * Moves the events to the hypocentres found. Arrivals from travel times are dropped, as they no
   * longer hold.
   */
  public EarthquakeSet withLocations(Locations locations) {
    return changed(
        p -> {
          p.events =
              p.events.stream()
                  .map(
                      event ->
                          locations.list().stream()
                              .map(Location::earthquake)
                              .filter(found -> found.name().equals(event.name()))
                              .findFirst()
                              .orElse(event))
                  .toList();
          p.picks.values().removeIf(pick -> pick.source() == Pick.Source.MODEL);
          p.provenance = p.provenance.withStep("locate");
        });
  }

  /** Leaves out the events and stations of these names. */
  public EarthquakeSet without(String... names) {
    var known = new LinkedHashMap<String, String>();
    Stream.concat(
            parts.events.stream().map(Earthquake::name), parts.stations.stream().map(Place::name))
        .forEach(name -> known.put(name, name));
    Set<String> gone =
        Stream.of(names)
            .map(name -> Require.named("event or station", name, known))
            .collect(Collectors.toSet());
    return changed(
        p -> {
          p.events = p.events.stream().filter(event -> !gone.contains(event.name())).toList();
          p.stations =
              p.stations.stream().filter(station -> !gone.contains(station.name())).toList();
          Require.that(!p.events.isEmpty() && !p.stations.isEmpty(), "That would leave no record.");
          p.traces =
              p.traces.stream()
                  .filter(trace -> gone.stream().noneMatch(trace.station()::equalsIgnoreCase))
                  .toList();
          p.picks
              .keySet()
              .removeIf(key -> gone.contains(key.event()) || gone.contains(key.station()));
          p.provenance = p.provenance.withStep("leave out " + String.join(", ", names));
        });
  }

  /** Keeps only these stations. */
  public EarthquakeSet withStations(List<String> names) {
    Map<String, Place> known = Require.byName("station", parts.stations, Place::name);
    names.forEach(name -> Require.named("station", name, known));
    return without(
        known.keySet().stream().filter(name -> !names.contains(name)).toArray(String[]::new));
  }

  /** The events, in the order given. */
  public List<Earthquake> events() {
    return parts.events;
  }

  /** The event of a name. */
  public Earthquake event(String name) {
    return Require.named("event", name, Require.byName("event", parts.events, Earthquake::name));
  }

  /** The stations, also those with picks alone. */
  public List<Place> stations() {
    return parts.stations;
  }

  /** The sound traces of an event, in the unit in which they were read. */
  public Recording recording(String event) {
    return Recording.of(
            recordsOf(event).stream().flatMap(record -> record.traces().stream()).toList())
        .withProvenance(provenance(), List.of());
  }

  /** The sound traces of an event as acceleration, with the responses removed. */
  public Recording motion(String event) {
    List<Trace> traces = recording(event).traces();
    return Recording.of(
            Parallel.map("Removing responses", traces.size(), i -> acceleration(traces.get(i))))
        .withProvenance(provenance(), List.of());
  }

  Trace acceleration(Trace trace) {
    Require.that(
        StatedUnit.isMotion(trace.unit()) || parts.responses != null,
        trace.id() + " is in " + trace.unit() + ", not ground motion. Add withResponses(...).");
    return response(trace)
        .map(
            response ->
                Recording.of(trace)
                    .removeResponse(response, Unit.METRES_PER_SECOND_SQUARED)
                    .trace(0))
        .orElseGet(
            () -> Recording.of(trace).detrend().trace(0).convertTo(Unit.METRES_PER_SECOND_SQUARED));
  }

  List<StationRecord> recordsOf(String name) {
    Earthquake event = event(name);
    List<StationRecord> found =
        records.stream()
            .filter(record -> record.event().equals(event) && !record.traces().isEmpty())
            .toList();
    Require.that(!found.isEmpty(), "Event " + name + " has no sound record. See problems().");
    return found;
  }

  /** The warnings that are not about single records. */
  List<String> notes() {
    return notes(parts, records);
  }

  Collection<Pick> allPicks() {
    return parts.picks.values();
  }

  Optional<Instant> arrival(StationRecord record, Phase phase) {
    return Optional.ofNullable(
            parts.picks.get(new Pick.Key(record.event().name(), record.station().name(), phase)))
        .map(Pick::time);
  }

  /** The earliest time at which a later event can reach the station. */
  Instant quietUntil(StationRecord record) {
    return parts.events.stream()
        .filter(event -> event.origin().isAfter(record.event().origin()))
        .map(event -> Times.plus(event.origin(), event.hypocentralKm(record.station()) / 8))
        .min(Comparator.naturalOrder())
        .orElse(Instant.MAX);
  }

  /** The response of a trace that is not yet ground motion, if the set has responses. */
  Optional<InstrumentResponse> response(Trace trace) {
    return Optional.ofNullable(parts.responses)
        .filter(all -> !StatedUnit.isMotion(trace.unit()))
        .map(all -> all.response(trace));
  }

  /** Every arrival, and where it came from. {@link #withPicks} takes the table back. */
  public Table picks() {
    List<Pick> all = List.copyOf(allPicks());
    return new Columns()
        .text("event", all, Pick::event)
        .text("station", all, Pick::station)
        .text("phase", all, pick -> pick.phase().name())
        .times("time_utc", all.stream().map(Pick::time).toList())
        .numbers("weight", all, Pick::weight)
        .text("source", all, pick -> pick.source().name().toLowerCase(Locale.ROOT))
        .toTable("Picks");
  }

  /** The automatic picker against the picks that were given. */
  public PickErrors checkPicker() {
    return new PickErrors(this, withoutPicks().withAutomaticPicks());
  }

  /** Everything that is missing or faulty, row by row. */
  public Table problems() {
    return omitted.table();
  }

  /** A map of the events and stations. */
  @Override
  public Figure plot() {
    return EarthquakeFigures.map(this);
  }

  /** The verticals of an event against distance, with their arrivals. */
  public Figure plotSection(String event) {
    return EarthquakeFigures.section(this, event);
  }

  /** Which station has which event, and in what state. */
  public Figure plotCoverage() {
    return EarthquakeFigures.coverage(this);
  }

  @Override
  protected Columns columns() {
    return new Columns()
        .text("event", records, r -> r.event().name())
        .text("station", records, r -> r.station().name())
        .numbers("hypocentral_km", records, StationRecord::distanceKm)
        .numbers(
            "back_azimuth_degrees", records, r -> r.station().azimuthDegrees(r.event().epicentre()))
        .integers("components", records, r -> r.traces().size())
        .numbers(
            "sample_rate_hz",
            records,
            r -> r.traces().stream().mapToDouble(Trace::sampleRateHz).min().orElse(Double.NaN))
        .text(
            "arrivals",
            records,
            r ->
                Stream.of(Phase.values())
                    .filter(phase -> arrival(r, phase).isPresent())
                    .map(Phase::name)
                    .collect(Collectors.joining(" ")))
        .text("problems", records, r -> String.join("; ", r.faults()));
  }

  @Override
  public String toString() {
    return Text.count(parts.events.size(), "event")
        + " at "
        + Text.count(parts.stations.size(), "station")
        + ": "
        + Text.count(records.stream().filter(r -> !r.traces().isEmpty()).count(), "usable record")
        + ", "
        + Text.count(parts.picks.size(), "arrival")
        + ".";
  }
}
