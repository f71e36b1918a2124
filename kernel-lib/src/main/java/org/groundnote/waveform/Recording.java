package org.groundnote.waveform;

import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.groundnote.core.Provenance;
import org.groundnote.core.Result;
import org.groundnote.core.internal.Columns;
import org.groundnote.core.internal.Parallel;
import org.groundnote.core.internal.Require;
import org.groundnote.core.internal.Text;
import org.groundnote.core.internal.Times;
import org.groundnote.plot.Figure;
import org.groundnote.plot.Plottable;
import org.groundnote.signal.Detrend;
import org.groundnote.waveform.internal.ChannelCodes;
import org.groundnote.waveform.internal.FiniteSamples;
import org.groundnote.waveform.internal.RecordingWriter;
import org.groundnote.waveform.internal.StatedUnit;
import org.groundnote.waveform.internal.ThreeComponents;
import org.groundnote.waveform.internal.TraceJoiner;
import tech.tablesaw.api.Table;

/**
 * Traces that belong together. A channel with gaps is several traces. A recording is immutable:
 * every operation gives a new one and notes the step in its provenance.
 */
public final class Recording implements Result, Plottable {
  private static final long serialVersionUID = 1;
  private static final int TRACES_LISTED = 9;

  private final List<Trace> traces;
  private final Provenance provenance;
  private final List<String> warnings;

  private Recording(List<Trace> traces, Provenance provenance, List<String> warnings) {
    Require.that(!traces.isEmpty(), "A recording needs at least one trace.");
    this.traces = List.copyOf(traces);
    this.provenance = provenance;
    this.warnings = warnings.stream().distinct().toList();
  }

  /** A recording of these traces. */
  public static Recording of(Trace... traces) {
    return of(List.of(traces));
  }

  /** A recording of these traces, with the warnings that they took from {@link #trace}. */
  public static Recording of(List<Trace> traces) {
    return new Recording(
        traces,
        Provenance.empty(),
        traces.stream().flatMap(trace -> trace.warnings().stream()).toList());
  }

  /** A copy that records how it was made and what to doubt. */
  public Recording withProvenance(Provenance provenance, List<String> warnings) {
    return new Recording(traces, provenance, warnings);
  }

  /** The traces: channels in the order in which they were read, each in time order. */
  public List<Trace> traces() {
    return traces;
  }

  /**
   * One of the traces, counted from 0. It passes this recording's warnings on to what is computed
   * from it, but for those that name only other channels.
   */
  public Trace trace(int index) {
    Trace trace = traces.get(Require.index("trace", index, traces.size()));
    return trace.warned(
        warnings.stream()
            .filter(
                text ->
                    text.contains(trace.id())
                        || traces.stream().map(Trace::id).noneMatch(text::contains))
            .toList());
  }

  /** The id of each channel. */
  public List<String> ids() {
    return traces.stream().map(Trace::id).distinct().toList();
  }

  /** The code of each station. */
  public List<String> stations() {
    return traces.stream().map(Trace::station).distinct().toList();
  }

  /** The time of the earliest sample. */
  public Instant start() {
    return traces.stream().map(Trace::start).min(Comparator.naturalOrder()).orElseThrow();
  }

  /** The time of the latest sample. */
  public Instant end() {
    return traces.stream().map(Trace::end).max(Comparator.naturalOrder()).orElseThrow();
  }

  /** The time from the earliest sample to the latest. */
  public double durationSeconds() {
    return Times.secondsBetween(start(), end());
  }

  /** The samples between two times, counted from {@link #start()}; both ends are included. */
  public Recording cut(double fromSeconds, double toSeconds) {
    Require.below("fromSeconds", fromSeconds, "toSeconds", toSeconds);
    return cut(
        Times.plus(start(), fromSeconds),
        Times.plus(start(), Math.min(toSeconds, Math.max(fromSeconds, durationSeconds()) + 1)));
  }

  /** The samples between two times; both ends are included. */
  public Recording cut(Instant from, Instant to) {
    var kept = new ArrayList<Trace>();
    for (Trace trace : traces) {
      double first =
          Math.max(
              0,
              Math.ceil(Times.secondsBetween(trace.start(), from) * trace.sampleRateHz() - 1e-4));
      double last =
          Math.min(
              trace.size() - 1,
              Math.floor(Times.secondsBetween(trace.start(), to) * trace.sampleRateHz() + 1e-4));
      if (first <= last) {
        kept.add(trace.slice((int) first, (int) last + 1));
      }
    }
    String span = Times.text(from) + " to " + Times.text(to);
    if (kept.isEmpty()) {
      throw Require.error(
          "There are no samples from %s. The recording runs from %s to %s (%s).",
          span, Times.text(start()), Times.text(end()), Text.duration(durationSeconds()));
    }
    return after("cut from " + span, kept);
  }

  /**
   * The traces that fit any of the patterns. A pattern is a component ({@code "Z"}), a channel
   * ({@code "HH?"}), a station ({@code "STN11"} or {@code "UT.STN11"}) or an id, with {@code *} and
   * {@code ?} as wildcards.
   */
  public Recording select(String... patterns) {
    Set<String> kept = Set.copyOf(ChannelCodes.select(ids(), patterns));
    return after(
        "select " + String.join(", ", patterns),
        traces.stream().filter(trace -> kept.contains(trace.id())).toList());
  }

  /** A copy in which the traces that fit a {@link #select} pattern have another channel code. */
  public Recording withChannel(String pattern, String channel) {
    List<Trace> chosen = select(pattern).traces;
    return after(
        "name " + pattern + " " + channel,
        traces.stream().map(t -> chosen.contains(t) ? t.withChannel(channel) : t).toList());
  }

  /** A copy in which every trace has this station code. */
  public Recording withStation(String station) {
    Require.that(
        stations().size() == 1,
        "The recording has several stations. Choose one with select(...) first.");
    return after(
        "name the station " + station,
        traces.stream()
            .map(t -> t.withId(String.join(".", t.network(), station, t.location(), t.channel())))
            .toList());
  }

  /** Declares the unit of every trace; see {@link Trace#withUnit(String)}. */
  public Recording withUnit(String stated) {
    var notes = new ArrayList<String>();
    List<Trace> declared = traces.stream().map(t -> t.withUnit(stated, notes::add)).toList();
    return after("declare the unit " + stated, declared).warned(notes);
  }

  /** Every trace as another kind of ground motion; see {@link Trace#convertTo}. */
  public Recording convertTo(Unit motion) {
    return process(
        "convert to " + motion, (trace, warn) -> Conversion.convert(trace, motion, warn));
  }

  /**
   * Ground motion, with one response for all channels and {@link
   * ResponseRemovalSettings#defaults()}.
   */
  public Recording removeResponse(InstrumentResponse response, Unit motion) {
    return removeResponse(Inventory.of(response), motion);
  }

  /** Ground motion, with one response for all channels. */
  public Recording removeResponse(
      InstrumentResponse response, Unit motion, ResponseRemovalSettings settings) {
    return removeResponse(Inventory.of(response), motion, settings);
  }

  /** Ground motion, with {@link ResponseRemovalSettings#defaults()}. */
  public Recording removeResponse(Inventory inventory, Unit motion) {
    return removeResponse(inventory, motion, ResponseRemovalSettings.defaults());
  }

  /**
   * Ground motion from counts: {@code X(f) P(f) / R(f)}, for the detrended and tapered trace X, the
   * pre-filter P and the response R of the epoch in which the trace starts. Where {@code |R|} is
   * below the water level it is raised to it, in the unit in which the sensor is flat. Traces also
   * take their orientation from the metadata.
   *
   * @param motion displacement, velocity or acceleration
   */
  public Recording removeResponse(
      Inventory inventory, Unit motion, ResponseRemovalSettings settings) {
    StatedUnit.order(motion);
    var notes = new ArrayList<String>();
    for (Trace trace : traces) {
      ChannelEpoch epoch = inventory.epoch(trace.id(), trace.start());
      if (!epoch.doubt().isEmpty()) {
        notes.add(trace.id() + ": " + epoch.doubt());
      }
      if (epoch.end().isBefore(trace.end())) {
        notes.add(
            "The metadata of "
                + trace.id()
                + " end at "
                + Times.text(epoch.end())
                + ", within the trace. Cut it there.");
      }
    }
    return withOrientation(inventory)
        .warned(notes)
        .process(
            "remove the response to " + motion + " (" + settings + ")",
            (trace, warn) ->
                Deconvolution.removeResponse(
                    trace, inventory.response(trace), motion, settings, warn));
  }

  /** A copy whose traces point where the metadata say. The samples do not change. */
  public Recording withOrientation(Inventory inventory) {
    List<Trace> oriented =
        traces.stream()
            .map(
                t ->
                    inventory
                        .epoch(t.id(), t.start())
                        .orientation()
                        .map(t::withOrientation)
                        .orElse(t))
            .toList();
    return new Recording(
        oriented, provenance.withInputs(inventory.provenance().inputs()), warnings);
  }

  /** The traces of both recordings, with the pieces of each channel joined. */
  public Recording and(Recording other) {
    var notes = new ArrayList<>(warnings);
    notes.addAll(other.warnings);
    List<Trace> joined =
        TraceJoiner.join(
            Stream.concat(traces.stream(), other.traces.stream()).toList(), notes::add);
    return new Recording(joined, provenance.and(other.provenance), notes);
  }

  /** Each trace times a factor. */
  public Recording scaled(double factor) {
    Require.finite("The factor", factor);
    return process(
        "scale by " + Text.number(factor), (trace, warn) -> Processing.scaled(trace, factor));
  }

  /** Each trace without its least-squares straight line. */
  public Recording detrend() {
    return detrend(Detrend.LINEAR);
  }

  /** Each trace without its mean or its least-squares straight line. */
  public Recording detrend(Detrend trend) {
    return process(
        "detrend (" + trend.name().toLowerCase(Locale.ROOT) + ")",
        (trace, warn) -> Processing.detrended(trace, trend));
  }

  /**
   * Removes what is below a corner fc: a four-pole Butterworth filter, run forwards and backwards.
   * The phase is zero, and the gain is {@code 1 / (1 + (tan(pi fc / fs) / tan(pi f / fs))^8)}.
   * Ground motion keeps the pads of the filter unseen, so that {@link #convertTo} does not drift.
   */
  public Recording highpass(double cornerHz) {
    return filter(
        "high-pass above " + Text.number(cornerHz),
        Require.positive("cornerHz", cornerHz),
        Double.POSITIVE_INFINITY);
  }

  /** Removes what is above a corner; the mirror image of {@link #highpass}. */
  public Recording lowpass(double cornerHz) {
    return filter(
        "low-pass below " + Text.number(cornerHz), 0, Require.positive("cornerHz", cornerHz));
  }

  /** Both {@link #highpass} and {@link #lowpass}. */
  public Recording bandpass(double lowHz, double highHz) {
    Require.below(
        "lowHz", Require.positive("lowHz", lowHz), "highHz", Require.positive("highHz", highHz));
    return filter(
        "band-pass from " + Text.number(lowHz) + " to " + Text.number(highHz), lowHz, highHz);
  }

  private Recording filter(String step, double lowHz, double highHz) {
    return process(step + " Hz", (trace, warn) -> Processing.filtered(trace, lowHz, highHz, warn));
  }

  /**
   * Each trace at another rate, from the same start. Frequencies up to 0.8 of the lower Nyquist
   * frequency pass unchanged, and none above it is folded back.
   */
  public Recording resample(double sampleRateHz) {
    Require.positive("sampleRateHz", sampleRateHz);
    return process(
        "resample to " + Text.number(sampleRateHz, 8) + " Hz",
        (trace, warn) -> Processing.resampled(trace, sampleRateHz));
  }

  /**
   * Says where the first horizontal (1, N, R or Y) of each sensor points, clockwise from north. The
   * other is taken to be 90° clockwise from it. The samples do not change.
   */
  public Recording withAzimuth(double azimuthDegrees) {
    return after(
        "first horizontal points to " + Text.number(azimuthDegrees) + "°",
        Rotation.orient(this, azimuthDegrees));
  }

  /**
   * Turns the horizontals so that R points to this azimuth and T 90° clockwise from it: {@code R =
   * N cos a + E sin a}, {@code T = E cos a - N sin a}. For the radial of a wave, give its direction
   * of travel, which is the back-azimuth plus 180°.
   */
  public Recording rotate(double azimuthDegrees) {
    return rotated(Require.finite("azimuthDegrees", azimuthDegrees), "RT");
  }

  /** Turns horizontals of known azimuth to north and east, and a downward vertical up. */
  public Recording rotateToNorthEast() {
    return rotated(0, "NE");
  }

  private Recording rotated(double azimuthDegrees, String letters) {
    var notes = new ArrayList<>(warnings);
    List<Trace> turned =
        Rotation.rotate(this, azimuthDegrees, letters, notes::add).stream()
            .map(Rotation::upward)
            .toList();
    return new Recording(
        turned, provenance.withStep("rotate to " + Text.number(azimuthDegrees) + "°"), notes);
  }

  /** The change is given each trace, and a place for its warnings. */
  private Recording process(String step, BiFunction<Trace, Consumer<String>, Trace> change) {
    List<ArrayList<String>> notes = traces.stream().map(trace -> new ArrayList<String>()).toList();
    List<Trace> changed =
        Parallel.map(
            step,
            traces.size(),
            i ->
                change.apply(
                    FiniteSamples.require(traces.get(i), ThreeComponents.nameOf(this)).remembered(),
                    notes.get(i)::add));
    return after(step, changed).warned(notes.stream().flatMap(List::stream).toList());
  }

  private Recording warned(List<String> more) {
    return new Recording(
        traces, provenance, Stream.concat(warnings.stream(), more.stream()).toList());
  }

  private Recording after(String step, List<Trace> changed) {
    return new Recording(changed, provenance.withStep(step), warnings);
  }

  /** The files that were read and the steps since. */
  @Override
  public Provenance provenance() {
    return provenance;
  }

  /** What reading found, such as gaps and skipped records, and the doubts of the steps since. */
  @Override
  public List<String> warnings() {
    return warnings;
  }

  /**
   * Saves as {@code .mseed}, {@code .sac} (a file for each trace), {@code .saf} or {@code .csv}.
   */
  @Override
  public void save(Path path) {
    RecordingWriter.load().write(this, path);
  }

  /** Each channel against time. */
  @Override
  public Figure plot() {
    return RecordingFigures.traces(this);
  }

  /** One row for each trace. */
  @Override
  public Table table() {
    return new Columns()
        .text("id", traces, Trace::id)
        .text("start_utc", traces, trace -> trace.start().toString())
        .text("end_utc", traces, trace -> trace.end().toString())
        .numbers("sample_rate_hz", traces, Trace::sampleRateHz)
        .integers("samples", traces, Trace::size)
        .text("unit", traces, trace -> trace.unit().toString())
        .toTable("Traces");
  }

  @Override
  public String toString() {
    String listed =
        traces.stream().limit(TRACES_LISTED).map(Trace::toString).collect(Collectors.joining("\n"));
    return traces.size() > TRACES_LISTED
        ? listed + "\nand " + (traces.size() - TRACES_LISTED) + " more; table() lists all"
        : listed;
  }
}
