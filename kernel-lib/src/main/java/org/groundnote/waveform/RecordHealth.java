package org.groundnote.waveform;

import java.util.List;
import java.util.stream.Stream;
import org.groundnote.core.internal.Columns;
import org.groundnote.core.internal.TableResult;
import org.groundnote.core.internal.Text;
import org.groundnote.plot.Figure;
import org.groundnote.plot.Plottable;
import org.groundnote.waveform.internal.Fault;
import org.groundnote.waveform.internal.RecordCheck;

/**
 * What is wrong with a recording: dead or stuck channels, clipping, spikes, steps, offsets, and a
 * component that is unlike the other two. The table has a row for each fault, with its time.
 */
public final class RecordHealth extends TableResult implements Plottable {
  private static final long serialVersionUID = 1;

  private final Recording recording;
  private final List<Fault> faults;
  private final boolean shaking;

  private RecordHealth(Recording recording, List<Fault> faults, boolean shaking) {
    super(
        "Faults",
        recording.provenance().withStep("check the record's health"),
        Stream.concat(
                recording.warnings().stream(), Fault.sentences(Fault.failing(faults)).stream())
            .toList());
    this.recording = recording;
    this.faults = faults;
    this.shaking = shaking;
  }

  /**
   * Checks every channel. A record of at most ten minutes that is far louder in one part than in
   * another is checked as an earthquake, whose quiet start and sharp peaks are no faults.
   */
  public static RecordHealth of(Recording recording) {
    List<Trace> traces = recording.traces();
    boolean shaking = RecordCheck.looksLikeShaking(traces);
    return new RecordHealth(
        recording, shaking ? RecordCheck.ofShaking(traces) : RecordCheck.ofNoise(traces), shaking);
  }

  /** The id of each channel with a fault. An offset alone does not fail a channel. */
  public List<String> failedChannels() {
    return Fault.channels(Fault.failing(faults));
  }

  /** The traces, with each fault marked. */
  @Override
  public Figure plot() {
    return RecordingFigures.traces(recording, faults).withOneLegend();
  }

  @Override
  protected Columns columns() {
    return new Columns()
        .text("channel", faults, Fault::channel)
        .text("fault", faults, fault -> fault.kind().noun())
        .times("from_utc", faults.stream().map(Fault::from).toList())
        .times("to_utc", faults.stream().map(Fault::to).toList())
        .text("evidence", faults, Fault::evidence);
  }

  @Override
  public String toString() {
    List<String> failed = failedChannels();
    List<String> offset = Fault.channels(faults.stream().filter(fault -> !fault.fails()).toList());
    return Text.format(
            "%d of %s passed, checked as %s.",
            recording.ids().size() - failed.size(),
            Text.count(recording.ids().size(), "channel"),
            shaking ? "an earthquake record" : "a continuous record")
        + (failed.isEmpty() ? "" : " Failed: " + Text.list(failed, 8) + ".")
        + (offset.isEmpty()
            ? ""
            : " With an offset, which detrend() removes: " + Text.list(offset, 8) + ".");
  }
}
