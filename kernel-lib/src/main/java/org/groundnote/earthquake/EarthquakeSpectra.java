package org.groundnote.earthquake;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.groundnote.core.Provenance;
import org.groundnote.core.Quantity;
import org.groundnote.core.internal.Columns;
import org.groundnote.core.internal.Parallel;
import org.groundnote.core.internal.Require;
import org.groundnote.core.internal.TableResult;
import org.groundnote.core.internal.Text;
import org.groundnote.plot.Axis;
import org.groundnote.plot.Figure;
import org.groundnote.plot.Palette;
import org.groundnote.plot.Plottable;
import org.groundnote.plot.Style;
import org.groundnote.waveform.internal.StatedUnit;
import tech.tablesaw.api.Table;

/**
 * Smoothed Fourier amplitudes of ground velocity, |FFT| · Δt in m, of the signal and the noise of
 * each record.
 */
public final class EarthquakeSpectra extends TableResult implements Plottable {
  private static final long serialVersionUID = 1;

  final double[] frequenciesHz;
  final List<RecordSpectra> records;
  final Component component;
  final Omissions omitted;

  /** The warnings that are not about single records. */
  final List<String> notes;

  /** The stations whose amplitudes are still counts. */
  final Set<String> inCounts;

  private final double minimumSnr;

  private EarthquakeSpectra(
      double[] frequenciesHz,
      List<RecordSpectra> records,
      Component component,
      double minimumSnr,
      Set<String> inCounts,
      Omissions omitted,
      Provenance provenance,
      List<String> notes) {
    super("Earthquake spectra", provenance, omitted.after(notes));
    this.frequenciesHz = frequenciesHz;
    this.records = List.copyOf(records);
    this.component = component;
    this.minimumSnr = minimumSnr;
    this.inCounts = inCounts;
    this.omitted = omitted;
    this.notes = notes;
  }

  /**
   * Cuts each record's windows, removes a line, tapers 5 % at each end, divides by the response and
   * smooths.
   */
  public static EarthquakeSpectra of(EarthquakeSet set, SpectraSettings settings) {
    var maker = new SpectraMaker(set, settings);
    List<StationRecord> usable =
        set.records.stream().filter(record -> !record.traces().isEmpty()).toList();
    List<Omissions> reasons = usable.stream().map(record -> new Omissions()).toList();
    List<RecordSpectra> spectra =
        Parallel.map(
                "Spectra",
                usable.size(),
                i ->
                    Windows.of(set, usable.get(i), settings, reasons.get(i))
                        .map(windows -> maker.of(usable.get(i), windows)))
            .stream()
            .flatMap(Optional::stream)
            .toList();
    var omitted = new Omissions();
    reasons.forEach(omitted::addAll);
    omitted.addAll(set.omitted);
    Require.that(
        !spectra.isEmpty(),
        "No record has a window. "
            + String.join(" ", omitted.after(List.of()).stream().limit(1).toList()));
    Set<String> inCounts =
        usable.stream()
            .filter(
                record ->
                    record.traces().stream()
                        .anyMatch(
                            trace ->
                                !StatedUnit.isMotion(trace.unit())
                                    && set.response(trace).isEmpty()))
            .map(record -> record.station().name())
            .collect(Collectors.toCollection(TreeSet::new));
    return new EarthquakeSpectra(
        settings.frequenciesHz,
        spectra,
        Component.HORIZONTAL,
        3,
        inCounts,
        omitted,
        set.provenance().withSettings(settings.inWords()),
        set.notes());
  }

  /**
   * Spectra from a table like this result's own: event, station, hypocentral_km, frequency_hz, and
   * columns such as signal_e and noise_z.
   */
  public static EarthquakeSpectra of(Table table) {
    double[] frequencies = SpectraTable.frequencies(table);
    List<RecordSpectra> records = SpectraTable.records(table, frequencies);
    boolean noiseless = records.stream().allMatch(record -> record.noise().isEmpty());
    return new EarthquakeSpectra(
        frequencies,
        records,
        Component.HORIZONTAL,
        noiseless ? 0 : 3,
        Set.of(),
        new Omissions(),
        Provenance.empty(),
        noiseless ? List.of("The table holds no noise, so every amplitude counts.") : List.of());
  }

  /** The component that ratios and inversions use; horizontal by default. */
  public EarthquakeSpectra along(Component component) {
    Require.that(
        records.stream().anyMatch(record -> record.signal().containsKey(component)),
        "No record has the "
            + component.inWords()
            + " component. Rotation needs the azimuths of the horizontals.");
    return new EarthquakeSpectra(
        frequenciesHz, records, component, minimumSnr, inCounts, omitted, provenance(), notes);
  }

  /** The least ratio of signal to noise at which a frequency of a record counts; 3 by default. */
  public EarthquakeSpectra withMinimumSignalToNoise(double ratio) {
    return new EarthquakeSpectra(
        frequenciesHz,
        records,
        component,
        Require.nonNegative("The ratio of signal to noise", ratio),
        inCounts,
        omitted,
        provenance(),
        notes);
  }

  /** The logarithms of a record's reliable amplitudes. A record without any is listed. */
  double[] ln(RecordSpectra record, Component direction, Omissions unused) {
    double[] values = record.lnReliable(direction, minimumSnr, frequenciesHz.length);
    if (DoubleStream.of(values).allMatch(Double::isNaN)) {
      unused.add(
          record.signal().containsKey(direction)
              ? "Too near the noise at every frequency"
              : "No " + direction.inWords() + " component",
          record.event(),
          record.station());
    }
    return values;
  }

  List<String> stations() {
    return records.stream().map(RecordSpectra::station).distinct().sorted().toList();
  }

  void requireStation(String name) {
    Require.named(
        "station with spectra", name, Require.byName("station", stations(), station -> station));
  }

  /**
   * The notes for a method that compares stations, which a difference of instruments would mislead.
   */
  List<String> notesAcrossStations() {
    Require.that(
        inCounts.isEmpty() || inCounts.containsAll(stations()),
        "The records of "
            + Text.list(inCounts, 6)
            + " are counts, but the others are ground motion. Add withResponses(...).");
    return Stream.concat(
            notes.stream(),
            inCounts.isEmpty()
                ? Stream.empty()
                : Stream.of(
                    "The records are counts, so this holds only if all instruments are alike. Add"
                        + " withResponses(...)."))
        .toList();
  }

  Provenance provenanceWith(Map<String, String> settings) {
    var words = new LinkedHashMap<>(provenance().settings());
    words.put("component", component.inWords());
    words.put("least signal to noise", Text.number(minimumSnr));
    words.putAll(settings);
    return provenance().withSettings(words);
  }

  /** Every record that is missing or was left out, with the reason. */
  public Table problems() {
    return omitted.table();
  }

  /** The signal and noise of all records. */
  @Override
  public Figure plot() {
    return plot(records).withTitle("All records, " + component.inWords());
  }

  /** The signal and noise of each event at a station. */
  public Figure plot(String station) {
    requireStation(station);
    return plot(records.stream().filter(record -> record.station().equals(station)).toList())
        .withTitle(station + ", " + component.inWords());
  }

  private Figure plot(List<RecordSpectra> shown) {
    Figure chart =
        Figure.of(
            Axis.of(Quantity.FREQUENCY),
            Axis.log("Fourier amplitude (" + (inCounts.isEmpty() ? "m" : "counts · s") + ")"));
    for (boolean signal : new boolean[] {false, true}) {
      for (RecordSpectra record : shown) {
        double[] values = (signal ? record.signal() : record.noise()).get(component);
        chart =
            values == null
                ? chart
                : chart.line(
                    frequenciesHz,
                    values,
                    Style.labelled(signal ? "Signal" : "Noise")
                        .withColor(signal ? Palette.BLUE : Palette.ORANGE)
                        .withWidth(1.2)
                        .withOpacity(shown.size() > 30 ? 0.35 : 0.8));
      }
    }
    return chart.withOneLegend().withDataKind(provenance().dataKind());
  }

  @Override
  protected Columns columns() {
    return SpectraTable.columns(records, frequenciesHz);
  }

  @Override
  public String toString() {
    return "Spectra of "
        + Text.count(records.size(), "record")
        + " at "
        + Text.count(stations().size(), "station")
        + ", from "
        + Text.number(frequenciesHz[0])
        + " to "
        + Text.number(frequenciesHz[frequenciesHz.length - 1])
        + " Hz.";
  }
}
