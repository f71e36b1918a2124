package org.groundnote.earthquake;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.groundnote.core.internal.Parallel;
import org.groundnote.core.internal.Times;
import org.groundnote.motion.ResponseSpectra;
import org.groundnote.motion.ResponseSpectrum;
import org.groundnote.motion.ResponseSpectrumSettings;
import org.groundnote.waveform.Recording;
import org.groundnote.waveform.Trace;

/**
 * The 5 % damped response spectra of the two horizontals of each record, for ratios between
 * stations.
 */
final class Shaking {
  private static final double LEAST_SNR = 3;

  /** North and east, of the event and of the noise before it; the latter may be empty. */
  record Spectra(
      StationRecord record, List<ResponseSpectrum> signal, List<ResponseSpectrum> noise) {
    /** A measure of one component, or NaN if the noise is more than a third of it. */
    double reliable(int component, ToDoubleFunction<ResponseSpectrum> measure) {
      double value = measure.applyAsDouble(signal.get(component));
      return noise.isEmpty() || value >= LEAST_SNR * measure.applyAsDouble(noise.get(component))
          ? value
          : Double.NaN;
    }
  }

  private Shaking() {}

  static List<Spectra> of(EarthquakeSet set, double[] periodsSeconds, Omissions omitted) {
    ResponseSpectrumSettings settings =
        ResponseSpectrumSettings.defaults().withPeriodsSeconds(periodsSeconds);
    var usable = new ArrayList<StationRecord>();
    for (StationRecord record : set.records) {
      if (record.weightsAlong(Component.NORTH).isPresent()
          && record.horizontals().stream()
              .allMatch(
                  trace ->
                      trace
                          .end()
                          .isAfter(
                              Times.plus(record.event().origin(), record.distanceKm() / 3 + 2)))) {
        usable.add(record);
      } else if (!record.horizontals().isEmpty()) {
        omitted.add(
            "The horizontals end early, or cannot be turned to north and east",
            record.event().name(),
            record.station().name());
      }
    }
    return Parallel.map(
        "Response spectra", usable.size(), i -> spectra(set, usable.get(i), settings));
  }

  private static Spectra spectra(
      EarthquakeSet set, StationRecord record, ResponseSpectrumSettings settings) {
    Instant onset =
        Times.plus(
            set.arrival(record, Phase.P)
                .orElse(Times.plus(record.event().origin(), record.distanceKm() / 8)),
            -1);
    Instant end =
        Collections.min(
            List.of(Times.plus(onset, record.distanceKm() / 2 + 40), set.quietUntil(record)));
    List<Trace> motion =
        Recording.of(record.horizontals().stream().map(set::acceleration).toList())
            .rotateToNorthEast()
            .traces()
            .stream()
            .sorted(Comparator.comparing(Trace::channel).reversed())
            .toList();
    boolean hasNoise =
        motion.stream().allMatch(trace -> Times.secondsBetween(trace.start(), onset) > 5);
    return new Spectra(
        record,
        motion.stream()
            .map(
                trace ->
                    ResponseSpectra.compute(StationRecord.between(trace, onset, end), settings))
            .toList(),
        hasNoise
            ? motion.stream()
                .map(
                    trace ->
                        ResponseSpectra.compute(
                            StationRecord.between(
                                trace,
                                Collections.max(
                                    List.of(Times.plus(trace.start(), 1), Times.plus(onset, -20))),
                                onset),
                            settings))
                .toList()
            : List.of());
  }
}
