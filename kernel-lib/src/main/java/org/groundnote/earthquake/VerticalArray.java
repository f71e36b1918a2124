package org.groundnote.earthquake;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.groundnote.core.Provenance;
import org.groundnote.core.Quantity;
import org.groundnote.core.internal.Columns;
import org.groundnote.core.internal.Require;
import org.groundnote.core.internal.TableResult;
import org.groundnote.core.internal.Text;
import org.groundnote.core.internal.Times;
import org.groundnote.plot.CurveSet;
import org.groundnote.plot.Figure;
import org.groundnote.plot.Plottable;
import org.groundnote.waveform.Inventory;
import org.groundnote.waveform.Recording;
import org.groundnote.waveform.Trace;
import org.groundnote.waveform.Unit;

/**
 * The records of sensors at the surface and down a borehole, over one span of time. Every operation
 * gives a new array. Dead, clipped and spiky channels are named in {@link #warnings()}.
 *
 * <p>Reference: Parolai (2012), section 14.2.3.
 */
public final class VerticalArray extends TableResult implements Plottable {
  private static final long serialVersionUID = 1;
  final List<BoreholeSensor> levels;

  /** The warnings that do not depend on the window or on the channels kept. */
  private final List<String> notes;

  private VerticalArray(List<BoreholeSensor> levels, Provenance provenance, List<String> notes) {
    super("Vertical array", provenance, checked(levels, notes));
    this.levels = levels;
    this.notes = List.copyOf(notes);
  }

  private static List<String> checked(List<BoreholeSensor> levels, List<String> notes) {
    BoreholeFaults.requireArray(levels);
    return Stream.concat(notes.stream(), BoreholeFaults.of(BoreholeSensor.traces(levels)).stream())
        .toList();
  }

  /**
   * Joins records, in one unit and at one rate, with their sensors' depths. Horizontals must point
   * north and east, and one sensor must be within 1 m of the surface.
   *
   * @param depthsM below the ground, by location code, station or {@code STATION.LOCATION}
   */
  public static VerticalArray of(Recording records, Map<String, ? extends Number> depthsM) {
    var notes = new ArrayList<>(records.warnings());
    List<BoreholeSensor> levels = BoreholeLayout.sensors(records, depthsM, notes::add);
    return new VerticalArray(levels, records.provenance(), notes);
  }

  /**
   * The same with the depths of StationXML. Where it gives all sensors one depth, their elevations
   * are used, and the highest is taken as the surface. Responses are not removed.
   */
  public static VerticalArray of(Recording records, Inventory inventory) {
    var notes = new ArrayList<>(records.warnings());
    Map<String, Double> depthsM = BoreholeLayout.depths(records, inventory, notes::add);
    return of(
        records.withProvenance(
            records.provenance().withInputs(inventory.provenance().inputs()), notes),
        depthsM);
  }

  /** The sensors' names, from the top down. */
  public List<String> sensors() {
    return levels.stream().map(BoreholeSensor::name).toList();
  }

  /** A sensor's depth below the ground. */
  public double depthM(String sensor) {
    return level(sensor).depthM();
  }

  /** The traces, from the top down. */
  public Recording recording() {
    return Recording.of(BoreholeSensor.traces(levels)).withProvenance(provenance(), warnings());
  }

  /** The east, north or vertical motion of a sensor, in m/s². Counts are refused. */
  public Trace acceleration(String sensor, Component component) {
    Map<Component, Trace> channels = level(sensor).channels();
    Trace trace = channels.get(component);
    if (trace == null) {
      throw Require.error(
          "The sensor %s has no channel %s. It has %s.",
          sensor, component, Text.list(channels.keySet(), 3));
    }
    return trace.convertTo(Unit.METRES_PER_SECOND_SQUARED);
  }

  /** The samples between two times, counted from the array's first; both ends are included. */
  public VerticalArray cut(double fromSeconds, double toSeconds) {
    // One trace sets the indices, so that all keep one length.
    Recording window =
        Recording.of(first()).withProvenance(provenance(), List.of()).cut(fromSeconds, toSeconds);
    int from =
        (int)
            Math.round(
                Times.secondsBetween(first().start(), window.start()) * first().sampleRateHz());
    int to = from + window.trace(0).size();
    return new VerticalArray(
        levels.stream().map(level -> level.map(trace -> trace.slice(from, to))).toList(),
        window.provenance(),
        notes);
  }

  /**
   * The array without some channels. Each is a sensor ({@code "D3"}), a sensor's channel ({@code
   * "D3.HNE"}), or a pattern of {@link Recording#select}, such as an id or {@code "E"}.
   */
  public VerticalArray without(String... channels) {
    var unwanted = new HashSet<String>();
    for (String pattern : channels) {
      List<String> named =
          levels.stream()
              .flatMap(
                  level ->
                      level.channels().values().stream()
                          .filter(
                              t ->
                                  pattern.equalsIgnoreCase(level.name())
                                      || pattern.equalsIgnoreCase(
                                          level.name() + "." + t.channel())))
              .map(Trace::id)
              .toList();
      unwanted.addAll(named.isEmpty() ? recording().select(pattern).ids() : named);
    }
    return new VerticalArray(
        levels.stream()
            .map(level -> level.map(trace -> unwanted.contains(trace.id()) ? null : trace))
            .filter(level -> !level.channels().isEmpty())
            .toList(),
        provenance().withStep("leave out " + String.join(", ", channels)),
        notes);
  }

  /**
   * For each sensor below the surface, the smoothed Fourier amplitude at the surface over its own,
   * as the geometric mean of the horizontals that both have. The borehole record holds the
   * down-going wave too, so this is not the amplification over outcropping rock.
   */
  public CurveSet ratios(BoreholeSettings settings) {
    return new BoreholeSpectra(this, settings).ratios();
  }

  /** Each sensor's horizontals, deconvolved by those at the surface; see {@link BoreholeWaves}. */
  public BoreholeWaves waves(BoreholeSettings settings) {
    return new BoreholeSpectra(this, settings).waves();
  }

  Trace first() {
    return BoreholeSensor.traces(levels).get(0);
  }

  private BoreholeSensor level(String sensor) {
    return Require.named("sensor", sensor, Require.byName("sensor", levels, BoreholeSensor::name));
  }

  /** The records against depth, all on one scale, with a panel for each component. */
  @Override
  public Figure plot() {
    return BoreholeFigures.records(this);
  }

  @Override
  protected Columns columns() {
    List<Trace> traces = BoreholeSensor.traces(levels);
    List<BoreholeSensor> owners =
        levels.stream().flatMap(s -> Collections.nCopies(s.channels().size(), s).stream()).toList();
    return new Columns()
        .text("sensor", owners, BoreholeSensor::name)
        .numbers("depth_m", owners, BoreholeSensor::depthM)
        .text("channel", traces, Trace::id)
        .numbers(
            new Quantity("Peak", first().unit().toString(), false),
            traces.stream().mapToDouble(BoreholeSensor::peak).toArray());
  }

  @Override
  public String toString() {
    return Text.format(
        "Vertical array of %s, %s in %s: %s",
        Text.count(levels.size(), "sensor"),
        Text.duration(first().size() / first().sampleRateHz()),
        first().unit(),
        Text.list(levels, 12));
  }
}
