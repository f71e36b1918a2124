package org.groundnote.earthquake;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.groundnote.core.Curve;
import org.groundnote.core.Provenance;
import org.groundnote.core.Quantity;
import org.groundnote.core.internal.Limits;
import org.groundnote.core.internal.Parallel;
import org.groundnote.core.internal.Require;
import org.groundnote.core.internal.Statistics;
import org.groundnote.core.internal.Text;
import org.groundnote.core.internal.Times;
import org.groundnote.io.internal.PublishedTables;
import org.groundnote.plot.CurveSet;
import org.groundnote.signal.internal.Fft;
import org.groundnote.signal.internal.Smoother;
import org.groundnote.waveform.Trace;
import org.groundnote.waveform.internal.RecordCheck;

/**
 * Divides the spectra of a vertical array, each demeaned, tapered and padded to twice its length.
 */
final class BoreholeSpectra {
  private static final Quantity RATIO = new Quantity("Surface / borehole", "", true);
  private static final int FEWEST_CYCLES = 2;

  private final VerticalArray array;
  private final BoreholeSettings settings;
  private final double seconds;
  private final double nyquistHz;
  private final int length;
  private final double stepHz;
  private final double[] taper;
  private final List<String> warnings;
  private final Map<Component, double[]> surface = new EnumMap<>(Component.class);
  private final List<BoreholeSensor> below = new ArrayList<>();

  BoreholeSpectra(VerticalArray array, BoreholeSettings settings) {
    this.array = array;
    this.settings = settings;
    Trace first = array.first();
    seconds = first.size() / first.sampleRateHz();
    nyquistHz = first.sampleRateHz() / 2;
    Limits.checkMemory("The spectra of the vertical array", 200L * first.size());
    length = Fft.powerOfTwo(2 * first.size());
    stepHz = first.sampleRateHz() / length;
    taper = settings.taper.weights(first.size());
    warnings = new ArrayList<>(array.warnings());
    array
        .levels
        .get(0)
        .channels()
        .forEach(
            (component, trace) -> {
              if (component != Component.VERTICAL) {
                surface.put(component, spectrum(trace));
              }
            });
    for (BoreholeSensor sensor : array.levels.subList(1, array.levels.size())) {
      if (Collections.disjoint(sensor.channels().keySet(), surface.keySet())) {
        warnings.add(sensor + " shares no horizontal with the surface and was left out.");
      } else {
        below.add(sensor);
      }
    }
    Require.that(!below.isEmpty(), "No sensor shares a horizontal component with the surface.");
  }

  /** The spectrum, with its phase counted from the array's first sample. */
  private double[] spectrum(Trace trace) {
    if (RecordCheck.isConstant(trace)) {
      throw Require.error("%s", BoreholeFaults.sentence(trace, "is dead"));
    }
    double[] samples = BoreholeSensor.demeaned(trace);
    double[] lines = Fft.buffer(length);
    for (int i = 0; i < samples.length; i++) {
      lines[i] = samples[i] * taper[i];
    }
    Fft.forward(lines, length);
    double late = Times.secondsBetween(array.first().start(), trace.start());
    for (int k = 0; late != 0 && 2 * k < lines.length; k++) {
      double turn = -2 * Math.PI * k * stepHz * late;
      double re = lines[2 * k];
      lines[2 * k] = re * Math.cos(turn) - lines[2 * k + 1] * Math.sin(turn);
      lines[2 * k + 1] = re * Math.sin(turn) + lines[2 * k + 1] * Math.cos(turn);
    }
    return lines;
  }

  /** The sensor's spectra of the components that the surface has too. */
  private Map<Component, double[]> spectra(BoreholeSensor sensor) {
    var spectra = new EnumMap<Component, double[]>(Component.class);
    sensor
        .channels()
        .forEach(
            (component, trace) -> {
              if (surface.containsKey(component)) {
                spectra.put(component, spectrum(trace));
              }
            });
    return spectra;
  }

  private static double power(double[] lines, int k) {
    return lines[2 * k] * lines[2 * k] + lines[2 * k + 1] * lines[2 * k + 1];
  }

  private static double[] amplitudes(double[] lines) {
    return Statistics.tabulate(lines.length / 2, k -> Math.sqrt(power(lines, k)));
  }

  private Provenance provenance(String step, Map<String, String> words) {
    return array
        .provenance()
        .withStep(step)
        .withSettings(words)
        .withCitations(PublishedTables.PAROLAI_2012);
  }

  CurveSet ratios() {
    double[] f =
        Arrays.stream(settings.frequenciesHz)
            .filter(hz -> hz >= FEWEST_CYCLES / seconds && hz <= nyquistHz)
            .toArray();
    String supported =
        Text.format(
            "Records of %s at %s Hz hold no frequencies below %s or above %s Hz.",
            Text.duration(seconds),
            Text.number(2 * nyquistHz),
            Text.number(FEWEST_CYCLES / seconds),
            Text.number(nyquistHz));
    Require.that(f.length > 1, supported + " Use a longer window, or withFrequencies(...).");
    if (f.length < settings.frequenciesHz.length) {
      warnings.add(supported + " The ratios end there.");
    }
    Smoother smoother = Smoother.of(settings.smoothing, f, stepHz, Fft.bins(length));
    Provenance provenance = provenance("surface-to-borehole ratios", settings.ofRatios());
    var curves = new ArrayList<Curve>();
    for (BoreholeSensor sensor : below) {
      Map<Component, double[]> spectra = spectra(sensor);
      double[] ratio = Statistics.tabulate(f.length, i -> 1);
      spectra.forEach(
          (component, lines) -> {
            double[][] pair =
                smoother.apply(
                    amplitudes(Objects.requireNonNull(surface.get(component))), amplitudes(lines));
            Arrays.setAll(
                ratio, i -> ratio[i] * Math.pow(pair[0][i] / pair[1][i], 1.0 / spectra.size()));
          });
      curves.add(
          Curve.of(Quantity.FREQUENCY, f, RATIO, ratio)
              .withLabel(sensor.name())
              .withProvenance(provenance, warnings));
    }
    return CurveSet.of("Surface over borehole", curves);
  }

  BoreholeWaves waves() {
    if (settings.highHz >= nyquistHz) {
      throw Require.error(
          "The band must end below the Nyquist frequency, %s Hz; got %s Hz. Use withBand(...).",
          Text.number(nyquistHz), Text.number(settings.highHz));
    }
    double needed =
        Math.max(
            4 * settings.maxLagSeconds,
            FEWEST_CYCLES / Math.min(settings.lowHz, settings.highHz - settings.lowHz));
    if (seconds < needed) {
      throw Require.error(
          "The window of %s is too short: this band and longest lag need %s. Use a longer one,"
              + " withBand(...) or withMaximumLagSeconds(...).",
          Text.duration(seconds), Text.duration(needed));
    }
    var band = new LagBand(settings, stepHz);
    var arrivals = new ArrayList<BoreholeArrival>();
    for (BoreholeSensor sensor : below) {
      Parallel.checkInterrupt();
      Map<Component, double[]> spectra = spectra(sensor);
      double[] quotient = new double[2 * band.count];
      double[] passed = new double[band.count];
      spectra.forEach(
          (component, b) -> {
            double[] s = Objects.requireNonNull(surface.get(component));
            double floor =
                settings.level
                    * IntStream.range(0, band.count)
                        .mapToDouble(j -> power(s, band.first + j))
                        .sum()
                    / band.count;
            for (int j = 0; j < band.count; j++) {
              int k = band.first + j;
              double power = power(s, k);
              double divisor =
                  spectra.size() * (settings.tikhonov ? power + floor : Math.max(power, floor));
              quotient[2 * j] += (b[2 * k] * s[2 * k] + b[2 * k + 1] * s[2 * k + 1]) / divisor;
              quotient[2 * j + 1] += (b[2 * k + 1] * s[2 * k] - b[2 * k] * s[2 * k + 1]) / divisor;
              passed[j] += power / divisor;
            }
          });
      arrivals.add(new PulsePicker(band, quotient, passed).pick(sensor));
    }
    return new BoreholeWaves(
        arrivals, provenance("deconvolve by the surface record", settings.ofWaves()), warnings);
  }
}
