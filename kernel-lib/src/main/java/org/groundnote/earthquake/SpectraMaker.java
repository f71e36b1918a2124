package org.groundnote.earthquake;

import java.time.Instant;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.util.MathArrays;
import org.groundnote.core.internal.Statistics;
import org.groundnote.core.internal.Times;
import org.groundnote.signal.Detrend;
import org.groundnote.signal.internal.Fft;
import org.groundnote.signal.internal.Smoother;
import org.groundnote.signal.internal.Trends;
import org.groundnote.waveform.DenoiseSettings;
import org.groundnote.waveform.Denoising;
import org.groundnote.waveform.InstrumentResponse;
import org.groundnote.waveform.Trace;
import org.groundnote.waveform.Unit;
import org.groundnote.waveform.internal.StatedUnit;

/** Windows, transforms, corrects, rotates and smooths the records of a set. */
final class SpectraMaker {
  /** Above this share of the sample rate, a digitiser's filter cuts in. */
  private static final double HIGHEST_SHARE_OF_RATE = 0.4;

  /** Smoothing a short window's few lines would be biased. */
  private static final int PADDING = 4;

  private record Grid(double rateHz, int length) {}

  private final EarthquakeSet set;
  private final SpectraSettings settings;
  private final Map<Grid, Smoother> smoothers = new ConcurrentHashMap<>();
  private final Map<List<Object>, Complex[]> gains = new ConcurrentHashMap<>();

  SpectraMaker(EarthquakeSet set, SpectraSettings settings) {
    this.set = set;
    this.settings = settings;
  }

  RecordSpectra of(StationRecord record, Windows windows) {
    Map<Component, double[]> signal =
        amplitudes(denoised(record, windows), windows.signal(), windows.signalSeconds());
    Map<Component, double[]> noise =
        windows.noiseSeconds() == 0
            ? Map.of()
            : amplitudes(record, windows.noise(), windows.noiseSeconds());
    // The amplitude of stationary noise grows with the root of the window's length.
    noise
        .values()
        .forEach(
            values ->
                MathArrays.scaleInPlace(
                    Math.sqrt(windows.signalSeconds() / windows.noiseSeconds()), values));
    return new RecordSpectra(
        record.event().name(),
        record.station().name(),
        record.distanceKm(),
        windows.signalSeconds(),
        signal,
        noise);
  }

  private StationRecord denoised(StationRecord record, Windows windows) {
    DenoiseSettings denoising = settings.denoising;
    if (denoising == null) {
      return record;
    }
    Instant noiseEnd = Times.plus(windows.noise(), windows.noiseSeconds());
    UnaryOperator<Trace> clean =
        trace ->
            Denoising.apply(
                trace,
                denoising.withNoiseWindowSeconds(0, Times.secondsBetween(trace.start(), noiseEnd)));
    Trace vertical = record.vertical();
    return new StationRecord(
        record.event(),
        record.station(),
        record.horizontals().stream().map(clean).toList(),
        vertical == null ? null : clean.apply(vertical),
        record.problems());
  }

  private Map<Component, double[]> amplitudes(StationRecord record, Instant start, double seconds) {
    var found = new EnumMap<Component, double[]>(Component.class);
    Trace vertical = record.vertical();
    if (vertical != null) {
      found.put(
          Component.VERTICAL, smoothed(vertical, seconds, transform(vertical, start, seconds)));
    }
    if (!record.horizontals().isEmpty()) {
      Trace one = record.horizontals().get(0);
      Trace other = record.horizontals().get(1);
      Complex[] a = transform(one, start, seconds);
      Complex[] b = transform(other, start, seconds);
      for (Component direction :
          List.of(Component.EAST, Component.NORTH, Component.RADIAL, Component.TRANSVERSE)) {
        record
            .weightsAlong(direction)
            .ifPresent(
                w ->
                    found.put(
                        direction,
                        smoothed(
                            one,
                            seconds,
                            IntStream.range(0, Math.min(a.length, b.length))
                                .mapToObj(k -> a[k].multiply(w[0]).add(b[k].multiply(w[1])))
                                .toArray(Complex[]::new))));
      }
      double[] east = found.get(Component.EAST);
      double[] north = found.get(Component.NORTH);
      found.put(
          Component.HORIZONTAL,
          east != null && north != null
              ? RecordSpectra.quadraticMean(east, north)
              : RecordSpectra.quadraticMean(
                  smoothed(one, seconds, a), smoothed(other, seconds, b)));
    }
    return found;
  }

  private static int count(Trace trace, double seconds) {
    return Math.max(2, (int) Math.round(seconds * trace.sampleRateHz()));
  }

  private static Grid grid(Trace trace, double seconds) {
    return new Grid(
        Math.rint(1e4 * trace.sampleRateHz()) / 1e4,
        Fft.powerOfTwo(PADDING * count(trace, seconds)));
  }

  private Smoother smoother(Grid grid) {
    Smoother known = smoothers.get(grid);
    if (known == null) {
      known =
          Smoother.of(
              settings.smoothing,
              settings.frequenciesHz,
              grid.rateHz / grid.length,
              Fft.bins(grid.length));
      smoothers.put(grid, known);
    }
    return known;
  }

  /** The Fourier transform of ground velocity, with its phase counted from {@code start}. */
  private Complex[] transform(Trace trace, Instant start, double seconds) {
    Grid grid = grid(trace, seconds);
    int count = Math.min(trace.size(), count(trace, seconds));
    int from = Math.max(0, Math.min(trace.size() - count, StationRecord.indexAt(trace, start)));
    double[] samples = trace.slice(from, from + count).samples();
    Trends.remove(Detrend.LINEAR, samples);
    double[] buffer =
        Arrays.copyOf(
            MathArrays.ebeMultiply(samples, Windows.TAPER.weights(count)), grid.length + 2);
    Fft.forward(buffer, grid.length);
    Complex[] gain = gain(trace, grid);
    double turn =
        -2 * Math.PI * Times.secondsBetween(start, trace.timeOf(from)) * grid.rateHz / grid.length;
    return IntStream.range(0, gain.length)
        .mapToObj(
            k ->
                gain[k].abs() > 0
                    ? new Complex(buffer[2 * k], buffer[2 * k + 1])
                        .multiply(
                            new Complex(
                                Math.cos(turn * k) / grid.rateHz, Math.sin(turn * k) / grid.rateHz))
                        .divide(gain[k])
                    : Complex.ZERO)
        .toArray(Complex[]::new);
  }

  private Complex[] gain(Trace trace, Grid grid) {
    Optional<InstrumentResponse> known = set.response(trace);
    return gains.computeIfAbsent(
        List.of(known, trace.unit(), grid),
        key -> {
          InstrumentResponse response =
              known.orElse(
                  InstrumentResponse.of(
                      StatedUnit.isMotion(trace.unit()) ? trace.unit() : Unit.METRES_PER_SECOND,
                      f -> Complex.ONE));
          return IntStream.range(0, Fft.bins(grid.length))
              .mapToObj(
                  k ->
                      k == 0
                          ? Complex.ZERO
                          : response.at(k * grid.rateHz / grid.length, Unit.METRES_PER_SECOND))
              .toArray(Complex[]::new);
        });
  }

  private double[] smoothed(Trace trace, double seconds, Complex[] lines) {
    double[] values =
        smoother(grid(trace, seconds))
            .apply(Stream.of(lines).mapToDouble(Complex::abs).toArray())[0];
    double[] f = settings.frequenciesHz;
    return Statistics.tabulate(
        f.length,
        k ->
            f[k] * seconds >= 1 && f[k] <= HIGHEST_SHARE_OF_RATE * trace.sampleRateHz()
                ? values[k]
                : Double.NaN);
  }
}
