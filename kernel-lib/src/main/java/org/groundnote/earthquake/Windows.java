package org.groundnote.earthquake;

import java.time.Instant;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.groundnote.core.internal.Statistics;
import org.groundnote.core.internal.Times;
import org.groundnote.signal.Taper;
import org.groundnote.signal.internal.Filters;
import org.groundnote.waveform.Trace;

/**
 * The signal and noise windows of a record. The noise ends 1 s before P, and is as long as the
 * signal if the record allows.
 */
record Windows(Instant signal, double signalSeconds, Instant noise, double noiseSeconds) {
  static final Taper TAPER = Taper.cosine(0.05);

  private static final double GUARD_SECONDS = 1;
  private static final double SHORTEST_S_SECONDS = 4;
  private static final double LONGEST_SECONDS = 90;

  private static final int FEWEST_NOISE_SAMPLES = 10;

  /** Empty, with the reason listed, if the record has no such window. */
  static Optional<Windows> of(
      EarthquakeSet set, StationRecord record, SpectraSettings settings, Omissions omitted) {
    Consumer<String> list =
        reason -> omitted.add(reason, record.event().name(), record.station().name());
    Instant p = set.arrival(record, Phase.P).orElse(null);
    Instant s = set.arrival(record, Phase.S).orElse(null);
    if (p == null || s == null || !p.isBefore(s)) {
      list.accept(
          p == null || s == null
              ? "No P or S time; withTravelTimes(model) or withAutomaticPicks() adds them"
              : "S is picked before P");
      return Optional.empty();
    }
    Instant first = Collections.max(record.traces().stream().map(Trace::start).toList());
    Instant last =
        Collections.min(record.traces().stream().map(trace -> trace.timeOf(trace.size())).toList());
    Instant onset = settings.phase == Phase.P ? p : s;
    Instant limit =
        settings.phase == Phase.P
            ? Times.plus(s, -GUARD_SECONDS)
            : Times.plus(s, Math.max(LONGEST_SECONDS, Times.secondsBetween(p, s)));
    if (!limit.isAfter(Times.plus(onset, 0.2))) {
      list.accept("S follows P too closely for a P window");
      return Optional.empty();
    }
    Instant noiseEnd = Times.plus(p, -GUARD_SECONDS);
    double lead = settings.leadSeconds;
    double seconds =
        settings.phase == Phase.P
            ? Math.min(settings.windowSeconds, lead + Times.secondsBetween(p, limit))
            : settings.windowSeconds;
    if (seconds < settings.windowSeconds) {
      list.accept("The P window is shorter than withWindowSeconds asks, to end before S");
    }
    if (Double.isNaN(seconds)) {
      Instant end = Collections.min(List.of(limit, last, set.quietUntil(record)));
      double wave =
          record.traces().stream()
              .mapToDouble(trace -> energySeconds(trace, noiseEnd, onset, end, settings))
              .max()
              .orElseThrow();
      wave =
          Math.max(
              wave,
              settings.phase == Phase.S
                  ? SHORTEST_S_SECONDS
                  : Math.min(1, Times.secondsBetween(p, limit)));
      // The taper must not reach the onset of a long window.
      lead = Math.max(lead, TAPER.shareAtEachEnd() * (wave + lead));
      seconds = wave + lead;
    }
    Instant start = Times.plus(onset, -lead);
    if (start.isBefore(first) || Times.secondsBetween(start, last) < seconds - 1e-6) {
      list.accept("The window meets a gap or an end of the record");
      return Optional.empty();
    }
    if (Times.plus(start, seconds - 1e-6).isAfter(set.quietUntil(record))) {
      list.accept("The next event arrives in the window");
      return Optional.empty();
    }
    double noiseSeconds = Math.min(seconds, Times.secondsBetween(first, noiseEnd));
    if (settings.denoising != null
        && record.traces().stream()
            .anyMatch(
                trace ->
                    Times.secondsBetween(first, noiseEnd)
                        < Math.max(1, FEWEST_NOISE_SAMPLES / trace.sampleRateHz()))) {
      list.accept("Too little noise before P for de-noising");
      return Optional.empty();
    }
    if (noiseSeconds < Math.min(1, seconds)) {
      list.accept("No noise before P, so used only after withMinimumSignalToNoise(0)");
      noiseSeconds = 0;
    }
    return Optional.of(
        new Windows(start, seconds, Times.plus(noiseEnd, -noiseSeconds), noiseSeconds));
  }

  /** The noise's power is taken off, or it would stretch the window of a small event. */
  private static double energySeconds(
      Trace trace, Instant noiseEnd, Instant onset, Instant end, SpectraSettings settings) {
    double rate = trace.sampleRateHz();
    double[] samples =
        Filters.butterworth(
            trace.samples(),
            rate,
            Math.min(settings.frequenciesHz[0], rate / 10),
            Double.POSITIVE_INFINITY);
    int quiet = Math.min(samples.length, StationRecord.indexAt(trace, noiseEnd));
    double noise = quiet < rate ? 0 : StatUtils.sumSq(samples, 0, quiet) / quiet;
    int from = Math.max(0, StationRecord.indexAt(trace, onset));
    double[] energy =
        Statistics.tabulate(
            Math.max(0, Math.min(samples.length, StationRecord.indexAt(trace, end)) - from),
            i -> samples[from + i] * samples[from + i] - noise);
    Arrays.parallelPrefix(energy, Double::sum);
    double wanted = settings.energyShare * StatUtils.max(energy);
    return IntStream.range(0, energy.length).filter(i -> energy[i] >= wanted).findFirst().orElse(0)
        / rate;
  }
}
