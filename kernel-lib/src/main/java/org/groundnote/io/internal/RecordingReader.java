package org.groundnote.io.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.groundnote.core.internal.Require;
import org.groundnote.io.TableSettings;
import org.groundnote.io.internal.formats.PlainColumns;
import org.groundnote.io.internal.formats.WaveformFormats;
import org.groundnote.waveform.Recording;
import org.groundnote.waveform.Trace;
import org.groundnote.waveform.internal.TraceJoiner;

/** Reads waveform files of any format into one recording. */
public final class RecordingReader {
  private RecordingReader() {}

  public static Recording read(String... paths) {
    return read(FileSearch.findAll(paths));
  }

  public static Recording read(Path... paths) {
    return read(FileSearch.findAll(paths));
  }

  /** Reads files that a search found. */
  public static Recording read(List<FileSearch.Found> files) {
    return join(Batch.read(files, "waveform", WaveformFormats::read));
  }

  public static Recording read(Source source) {
    return join(Batch.read(source, WaveformFormats::read).requireSome("waveform", source.name()));
  }

  /**
   * Plain columns at a rate that the user states, with the channels that the user names, if any.
   */
  public static Recording readColumns(Path path, double sampleRateHz, String... channels) {
    Require.positive("sampleRateHz", sampleRateHz);
    return columns(path, sampleRateHz, List.of(channels), TableSettings.defaults());
  }

  /** Plain columns as the user describes them, with a time column or a rate in their header. */
  public static Recording readColumns(Path path, TableSettings settings) {
    return columns(path, Double.NaN, List.of(), settings);
  }

  public static Recording readColumns(Path path, TableSettings settings, double sampleRateHz) {
    return columns(path, Require.positive("sampleRateHz", sampleRateHz), List.of(), settings);
  }

  private static Recording columns(
      Path path, double rateHz, List<String> channels, TableSettings settings) {
    return join(
        Batch.read(
            FileSearch.findAll(path),
            "waveform",
            source ->
                Lookalike.guarded(
                    source,
                    "plain columns",
                    () -> PlainColumns.read(source, rateHz, channels, settings))));
  }

  private static Recording join(Batch<Trace> pieces) {
    var warnings = new ArrayList<>(pieces.warnings());
    List<Trace> traces = TraceJoiner.join(pieces.items(), warnings::add);
    return Recording.of(traces).withProvenance(pieces.provenance(), warnings);
  }
}
