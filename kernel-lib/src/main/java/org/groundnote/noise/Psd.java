package org.groundnote.noise;

import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.groundnote.core.Citation;
import org.groundnote.core.Provenance;
import org.groundnote.core.internal.Parallel;
import org.groundnote.core.internal.Text;
import org.groundnote.core.internal.Times;
import org.groundnote.io.internal.Batch;
import org.groundnote.io.internal.FileSearch;
import org.groundnote.io.internal.RecordingStream;
import org.groundnote.waveform.InstrumentResponse;
import org.groundnote.waveform.Inventory;
import org.groundnote.waveform.Recording;
import org.groundnote.waveform.Trace;
import org.groundnote.waveform.internal.Channel;
import org.groundnote.waveform.internal.Fault;
import org.groundnote.waveform.internal.TraceJoiner;
import org.jspecify.annotations.Nullable;

/**
 * Power spectra of ground acceleration through time, and their distribution (McNamara and Buland
 * 2004).
 *
 * <p>Each segment is cut into windows, which are detrended, tapered by w and transformed to X. Its
 * one-sided density is {@code 2 mean(|X|^2) / (fs sum(w^2) |R|^2)}, for the response R to
 * acceleration (Welch 1967). It is averaged over bands of equal width in octaves, and given in dB
 * re 1 (m/s²)²/Hz. Segments start again after each gap.
 */
public final class Psd {
  private static final Citation MCNAMARA =
      new Citation(
          "McNamara, D. E., and Buland, R. P.",
          2004,
          "Ambient noise levels in the continental United States",
          "Bulletin of the Seismological Society of America 94, 1517-1527");
  private static final double HOUR = 3600;

  private final @Nullable Inventory responses;
  private final PsdSettings settings;
  private final Map<String, Feed> feeds = new LinkedHashMap<>();
  private final Set<String> warnings = new LinkedHashSet<>();

  private Psd(@Nullable Inventory responses, PsdSettings settings) {
    this.responses = responses;
    this.settings = settings;
  }

  /**
   * The spectra of every channel of a recording.
   *
   * @param responses null for a record that is already ground motion
   */
  public static PsdResult compute(
      Recording record, @Nullable Inventory responses, PsdSettings settings) {
    double longest =
        record.traces().stream().mapToDouble(t -> t.size() / t.sampleRateHz()).max().orElseThrow();
    var psd = new Psd(responses, fitted(settings, longest));
    psd.add(record.traces());
    return psd.result(record.provenance(), record.warnings());
  }

  /**
   * The same for files, folders or patterns, read one at a time in the order of their names. Only
   * the spectra are kept, about a kilobyte each, so memory does not grow with the samples.
   */
  public static PsdResult ofFiles(
      String files, @Nullable Inventory responses, PsdSettings settings) {
    var psd =
        new Psd(
            responses, settings.segmentSeconds == 0 ? settings.withSegmentSeconds(HOUR) : settings);
    Batch<Trace> read =
        RecordingStream.read(
            FileSearch.findAll(files), traces -> psd.add(TraceJoiner.join(traces, note -> {})));
    return psd.result(read.provenance(), read.warnings());
  }

  /** The settings with a length of segment, if they have none, for the longest unbroken stretch. */
  static PsdSettings fitted(PsdSettings settings, double longestSeconds) {
    double fitting =
        longestSeconds >= HOUR
            ? HOUR
            : Math.max(settings.windowSeconds, Math.ceil(longestSeconds / 2 - 0.5));
    return settings.segmentSeconds == 0
        ? settings.withSegmentSeconds(Math.max(1, fitting))
        : settings;
  }

  static Provenance provenance(
      Provenance input, @Nullable Inventory responses, PsdSettings settings) {
    return input
        .withInputs(responses == null ? List.of() : responses.provenance().inputs())
        .withStep("noise spectra")
        .withSettings(settings.inWords())
        .withCitations(MCNAMARA, Peterson.CITATION);
  }

  static String otherRate(Trace trace, double rateHz) {
    return trace.id()
        + " changes from "
        + Text.number(rateHz, 8)
        + " to "
        + Text.number(trace.sampleRateHz(), 8)
        + " samples a second; the data at the second rate were left out.";
  }

  private void add(List<Trace> traces) {
    for (Channel channel : Channel.of(traces)) {
      for (Trace trace : channel.traces()) {
        feeds.computeIfAbsent(trace.id(), id -> new Feed(trace)).add(trace);
      }
    }
  }

  private PsdResult result(Provenance input, List<String> inputWarnings) {
    return PsdResult.of(
        feeds.values().stream().map(feed -> feed.spectra).toList(),
        provenance(input, responses, settings),
        Stream.concat(inputWarnings.stream(), warnings.stream()).toList());
  }

  /** One channel as it arrives. It keeps the samples that the next segment will need. */
  private final class Feed {
    final ChannelSpectra spectra;
    private final double rateHz;
    private final Welch welch;
    private @Nullable Trace rest;
    private @Nullable Object responseInUse;
    private double[] factors = {};

    Feed(Trace first) {
      rateHz = first.sampleRateHz();
      welch = new Welch(settings, rateHz);
      spectra =
          new ChannelSpectra(
              first.id(),
              welch.frequenciesHz,
              welch.segmentLength / rateHz,
              welch.segmentStep / rateHz);
    }

    void add(Trace trace) {
      if (!Channel.sameRate(rateHz, trace.sampleRateHz())) {
        warnings.add(otherRate(trace, rateHz));
        return;
      }
      spectra.cover(trace.start(), trace.timeOf(trace.size()));
      Trace earlier = rest;
      int next = 0;
      if (earlier != null) {
        // Files of an archive often repeat the last few samples of the one before.
        long repeated =
            Math.round(
                Times.secondsBetween(trace.start(), earlier.timeOf(earlier.size())) * rateHz);
        if (repeated >= 0 && repeated <= earlier.size() && repeated < trace.size()) {
          int fresh = (int) Math.min(trace.size() - repeated, welch.segmentLength);
          Trace bridge =
              earlier.withSamples(
                  earlier.start(),
                  rateHz,
                  (long) earlier.size() + fresh,
                  out -> {
                    earlier.view().get(out, 0, earlier.size());
                    trace.view().get((int) repeated, out, earlier.size(), fresh);
                  });
          next = addSegments(bridge, 0, earlier.size()) - earlier.size();
          if (next < 0) {
            return; // the bridge holds all of this short trace, and is now the rest
          }
          next += (int) repeated;
        }
      }
      addSegments(trace, next, trace.size());
    }

    /** Adds the segments that start in a range of samples, and gives the start of the next. */
    private int addSegments(Trace trace, int from, int before) {
      int lastStart = Math.min(before - 1, trace.size() - welch.segmentLength);
      int count = lastStart < from ? 0 : (lastStart - from) / welch.segmentStep + 1;
      List<double[]> scales =
          IntStream.range(0, count)
              .mapToObj(i -> factorsAt(trace, from + i * welch.segmentStep))
              .toList();
      // Segments overlap, so one check of the trace is half the work of checking each.
      CompletableFuture<List<Fault>> faults =
          Parallel.meanwhile(() -> count == 0 ? List.of() : SegmentLevels.faultsOf(trace));
      List<double[]> levels =
          Parallel.map(
              "Spectra of " + trace.id(),
              count,
              i ->
                  welch.decibels(
                      trace.view().slice(from + i * welch.segmentStep, welch.segmentLength),
                      scales.get(i)));
      for (int i = 0; i < count; i++) {
        long first = from + (long) i * welch.segmentStep;
        Instant start = trace.timeOf(first);
        Instant end = trace.timeOf(first + welch.segmentLength);
        spectra.add(
            start,
            SegmentLevels.of(
                levels.get(i),
                faults.join().stream().filter(fault -> fault.touches(start, end)).toList()));
      }
      int next = from + count * welch.segmentStep;
      rest = next < trace.size() ? trace.slice(next, trace.size()) : null;
      return next;
    }

    private double[] factorsAt(Trace trace, int index) {
      Instant time = trace.timeOf(index);
      InstrumentResponse response = Correction.responseOf(trace, time, responses);
      Object key = responses == null ? trace.unit() : response;
      if (!key.equals(responseInUse)) {
        responseInUse = key;
        factors = welch.factors(response);
        String doubt = responses == null ? "" : responses.epoch(trace.id(), time).doubt();
        if (!doubt.isEmpty()) {
          warnings.add(trace.id() + ": " + doubt);
        }
      }
      return factors;
    }
  }
}
