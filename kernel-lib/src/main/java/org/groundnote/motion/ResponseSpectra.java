package org.groundnote.motion;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.DoubleStream;
import org.groundnote.core.Citation;
import org.groundnote.core.Provenance;
import org.groundnote.core.internal.Limits;
import org.groundnote.core.internal.Parallel;
import org.groundnote.core.internal.Require;
import org.groundnote.core.internal.Statistics;
import org.groundnote.core.internal.Text;
import org.groundnote.motion.internal.Accelerograms;
import org.groundnote.signal.internal.Fft;
import org.groundnote.waveform.Recording;
import org.groundnote.waveform.Trace;

/**
 * Response spectra: the peak displacement SD of an oscillator {@code u'' + 2 z w u' + w² u = -a(t)}
 * that starts at rest, against its period. Pseudo-velocity is {@code w SD} and pseudo-acceleration
 * {@code w² SD}. A clear offset is removed from the record first, with a warning.
 */
public final class ResponseSpectra {
  private static final Citation NIGAM_JENNINGS =
      new Citation(
          "Nigam, N. C., and Jennings, P. C.",
          1969,
          "Calculation of response spectra from strong-motion earthquake records",
          "Bulletin of the Seismological Society of America 59, 909-922");
  private static final Citation BOORE =
      new Citation(
          "Boore, D. M.",
          2010,
          "Orientation-independent, nongeometric-mean measures of seismic intensity from two"
              + " horizontal components of motion",
          "Bulletin of the Seismological Society of America 100, 1830-1835");

  /**
   * Straight lines between this many times more samples are within 0.6 % of a sine at 0.7 of
   * Nyquist.
   */
  private static final int OVERSAMPLING = 8;

  private static final int PERIODS_IN_A_BANK = 128;

  private ResponseSpectra() {}

  /** The spectrum of a trace of ground motion. */
  public static ResponseSpectrum compute(Trace trace, ResponseSpectrumSettings settings) {
    return compute(Recording.of(trace), settings);
  }

  /** The spectrum of a recording's only trace, with the recording's provenance. */
  public static ResponseSpectrum compute(Recording recording, ResponseSpectrumSettings settings) {
    Trace trace = Accelerograms.only(recording);
    Provenance provenance = recording.provenance();
    var warnings = new ArrayList<>(recording.warnings());
    Trace record = Accelerograms.of(trace, warnings::add);
    double[] acceleration = prepared(record.samples(), settings);
    double[] periods = settings.periodsSeconds;
    int banks = (periods.length + PERIODS_IN_A_BANK - 1) / PERIODS_IN_A_BANK;
    double[] peaks =
        Parallel.map(
                "Response spectrum",
                banks,
                bank ->
                    new OscillatorBank(
                            Arrays.copyOfRange(
                                periods,
                                bank * periods.length / banks,
                                (bank + 1) * periods.length / banks),
                            settings.damping,
                            step(trace, settings))
                        .peaks(
                            acceleration,
                            settings.method == ResponseSpectrumSettings.Method.AT_SAMPLES))
            .stream()
            .flatMapToDouble(DoubleStream::of)
            .toArray();
    PeriodLimits.check(record, periods, warnings::add);
    PeriodLimits.checkBaseline(record, periods, peaks, warnings::add);
    return new ResponseSpectrum(
        trace.id(), settings, peaks, provenance.withCitations(NIGAM_JENNINGS), warnings);
  }

  private static double[] prepared(double[] acceleration, ResponseSpectrumSettings settings) {
    if (settings.method != ResponseSpectrumSettings.Method.BAND_LIMITED) {
      return acceleration;
    }
    Limits.check(
        "Samples of a band-limited record",
        (long) OVERSAMPLING * acceleration.length,
        Limits.FFT_SAMPLES);
    return Fft.interpolated(acceleration, OVERSAMPLING);
  }

  private static double step(Trace trace, ResponseSpectrumSettings settings) {
    return 1
        / trace.sampleRateHz()
        / (settings.method == ResponseSpectrumSettings.Method.BAND_LIMITED ? OVERSAMPLING : 1);
  }

  /**
   * RotD50 (Boore 2010) for {@code percentile} 50: the median, over directions 1° apart, of the
   * spectrum of the motion along each. The recording holds two horizontals at right angles, and
   * perhaps a vertical.
   */
  public static ResponseSpectrum rotD(
      Recording recording, double percentile, ResponseSpectrumSettings settings) {
    Require.between("percentile", percentile, 0, 100);
    var warnings = new ArrayList<>(recording.warnings());
    List<Trace> pair = Accelerograms.horizontals(recording, warnings::add);
    double[] first = prepared(pair.get(0).samples(), settings);
    double[] second = prepared(pair.get(1).samples(), settings);
    double dt = step(pair.get(0), settings);
    boolean atSamples = settings.method == ResponseSpectrumSettings.Method.AT_SAMPLES;
    double[] peaks = new double[settings.periodsSeconds.length];
    var idle = new ConcurrentLinkedQueue<Orbit>();
    Parallel.forEach(
        "RotD",
        peaks.length,
        p -> {
          Orbit orbit = Objects.requireNonNullElseGet(idle.poll(), () -> new Orbit(first, second));
          var oscillator = new Oscillator(settings.periodsSeconds[p], settings.damping, dt);
          peaks[p] = Statistics.percentile(orbit.peaks(oscillator, atSamples), percentile);
          idle.add(orbit);
        });
    for (Trace record : pair) {
      PeriodLimits.check(record, settings.periodsSeconds, warnings::add);
      PeriodLimits.checkBaseline(record, settings.periodsSeconds, peaks, warnings::add);
    }
    return new ResponseSpectrum(
        "RotD" + Text.number(percentile),
        settings,
        peaks,
        recording.provenance().withCitations(NIGAM_JENNINGS, BOORE),
        warnings);
  }
}
