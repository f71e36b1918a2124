package org.groundnote.noise;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;
import org.groundnote.core.Citation;
import org.groundnote.core.Provenance;
import org.groundnote.core.internal.Limits;
import org.groundnote.core.internal.Parallel;
import org.groundnote.core.internal.Require;
import org.groundnote.core.internal.Statistics;
import org.groundnote.core.internal.Text;
import org.groundnote.signal.Taper;
import org.groundnote.signal.internal.Fft;
import org.groundnote.signal.internal.WindowTransform;
import org.groundnote.waveform.InstrumentResponse;
import org.groundnote.waveform.Inventory;
import org.groundnote.waveform.Recording;
import org.groundnote.waveform.Trace;
import org.groundnote.waveform.Unit;
import org.groundnote.waveform.internal.Channel;
import org.groundnote.waveform.internal.CommonSpan;
import org.groundnote.waveform.internal.Fault;
import org.groundnote.waveform.internal.FlatRuns;
import org.groundnote.waveform.internal.RecordCheck;
import org.groundnote.waveform.internal.StatedUnit;
import org.groundnote.waveform.internal.ThreeComponents;
import org.jspecify.annotations.Nullable;

/** The cross-spectra of sensors side by side, and the self-noise that follows from them. */
final class SideBySide {
  private static final Citation HOLCOMB =
      new Citation(
          "Holcomb, L. G.",
          1989,
          "A direct method for calculating instrument noise levels in side-by-side seismometer"
              + " evaluations",
          "U.S. Geological Survey Open-File Report 89-214");
  private static final Citation SLEEMAN =
      new Citation(
          "Sleeman, R., van Wettum, A., and Trampert, J.",
          2006,
          "Three-channel correlation analysis: a new technique to measure instrumental noise of"
              + " digitizers and seismic sensors",
          "Bulletin of the Seismological Society of America 96, 258-271");

  /** With n windows the estimate is low by about 1 / n. */
  private static final int FEWEST_WINDOWS = 5;

  private static final int ENOUGH_WINDOWS = 20;

  private final Recording recording;
  private final SelfNoiseSettings settings;
  private final List<Channel> channels;
  private final List<String> warnings;
  private final boolean calibrated;
  private final double stepHz;

  /** By sensor, sensor and line: sums over the windows at first, and densities in the end. */
  private final double[][][] re;

  private final double[][][] im;
  private final NavigableSet<Instant> usedStarts = new TreeSet<>();
  private int windows;

  SideBySide(Recording recording, @Nullable Inventory responses, SelfNoiseSettings settings) {
    this.recording = recording;
    this.settings = settings;
    channels = Channel.of(recording.traces());
    warnings = new ArrayList<>(recording.warnings());
    requireSensors();
    Trace first = channels.get(0).first();
    calibrated = responses != null || StatedUnit.isMotion(first.unit());
    long length = Math.round(settings.windowSeconds * first.sampleRateHz());
    Require.between("The samples in a window", (double) length, 16, (double) Limits.FFT_SAMPLES);
    stepHz = first.sampleRateHz() / (double) length;
    re = new double[channels.size()][channels.size()][Fft.bins((int) length)];
    im = new double[channels.size()][channels.size()][Fft.bins((int) length)];
    // The periodic Hann window, whose shifted copies add up to a constant.
    double[] taper = Arrays.copyOf(Taper.hann().weights((int) length + 1), (int) length);
    CommonSpan.of(channels).forEach(span -> sum(span, taper));
    if (windows < FEWEST_WINDOWS) {
      throw Require.error(
          "The sensors share %s of %s s, and the estimate needs at least %d. Record for longer, or"
              + " shorten them with withWindowSeconds.",
          Text.count(windows, "usable window"),
          Text.number(settings.windowSeconds, 4),
          FEWEST_WINDOWS);
    }
    warnings.addAll(
        Fault.sentences(
            Fault.failing(RecordCheck.ofNoise(recording.traces())).stream()
                .filter(fault -> fault.touches(usedStarts, settings.windowSeconds))
                .toList()));
    scale(WindowTransform.densityFactors(taper, first.sampleRateHz()), responses);
  }

  private void requireSensors() {
    List<String> components = channels.stream().map(Channel::component).distinct().toList();
    boolean oneSensor = ThreeComponents.bySensor(channels).size() == 1;
    if (channels.size() < 2
        || channels.size() > 3
        || (components.size() > 1 && (oneSensor || components.contains("Z")))) {
      throw Require.error(
          "Self-noise needs the same component of two or three sensors side by side, but there is"
              + " %s. Choose them with select(\"Z\") or the like.",
          Text.list(recording.ids(), 6));
    }
    ThreeComponents.requireAlike(channels, ThreeComponents.nameOf(recording));
  }

  private void sum(CommonSpan span, double[] taper) {
    List<WindowTransform> spectra =
        channels.stream().map(channel -> new WindowTransform(taper)).toList();
    int step = (int) Math.max(1, Math.round(taper.length * (1 - settings.overlap)));
    for (int offset = 0; offset + taper.length <= span.size(); offset += step) {
      Parallel.checkInterrupt();
      boolean usable = true;
      for (int c = 0; c < channels.size(); c++) {
        if (!spectra.get(c).transform(span.samples(c), offset)
            || FlatRuns.has(
                span.samples(c).slice(offset, taper.length), FlatRuns.shortest(taper.length))) {
          warnings.add(
              "Windows in which "
                  + channels.get(c).id()
                  + " is flat or not a number were left out.");
          usable = false;
        }
        delay(spectra.get(c), span.lagSeconds(c));
      }
      if (usable) {
        windows++;
        usedStarts.add(span.timeOf(offset));
        addProducts(spectra);
      }
    }
  }

  /** Two digitisers need not sample at the same instants, which would show as a phase. */
  private void delay(WindowTransform spectrum, double seconds) {
    for (int k = 1; k < spectrum.re.length && seconds != 0; k++) {
      Complex line =
          new Complex(spectrum.re[k], spectrum.im[k])
              .multiply(ComplexUtils.polar2Complex(1, -2 * Math.PI * k * stepHz * seconds));
      spectrum.re[k] = line.getReal();
      spectrum.im[k] = line.getImaginary();
    }
  }

  private void addProducts(List<WindowTransform> spectra) {
    for (int i = 0; i < re.length; i++) {
      for (int j = 0; j < re.length; j++) {
        WindowTransform a = spectra.get(i);
        WindowTransform b = spectra.get(j);
        for (int k = 0; k < a.re.length; k++) {
          re[i][j][k] += a.re[k] * b.re[k] + a.im[k] * b.im[k];
          im[i][j][k] += a.re[k] * b.im[k] - a.im[k] * b.re[k];
        }
      }
    }
  }

  private void scale(double[] density, @Nullable Inventory responses) {
    List<InstrumentResponse> gains =
        channels.stream()
            .map(Channel::first)
            .map(
                trace ->
                    calibrated
                        ? Correction.responseOf(trace, trace.start(), responses)
                        : InstrumentResponse.accelerometer(1))
            .toList();
    for (Channel channel : channels) {
      String doubt =
          responses == null || StatedUnit.isMotion(channel.first().unit())
              ? ""
              : responses.epoch(channel.id(), channel.first().start()).doubt();
      if (!doubt.isEmpty()) {
        warnings.add(channel.id() + ": " + doubt);
      }
    }
    for (int k = 1; k < density.length; k++) {
      double f = k * stepHz;
      List<Complex> gain =
          gains.stream().map(g -> g.at(f, Unit.METRES_PER_SECOND_SQUARED)).toList();
      for (int i = 0; i < re.length; i++) {
        for (int j = 0; j < re.length; j++) {
          Complex value =
              cross(i, j, k)
                  .multiply(density[k] / windows)
                  .divide(gain.get(i).conjugate().multiply(gain.get(j)));
          re[i][j][k] = value.getReal();
          im[i][j][k] = value.getImaginary();
        }
      }
    }
  }

  private Complex cross(int i, int j, int line) {
    return new Complex(re[i][j][line], im[i][j][line]);
  }

  private double coherenceSquared(int i, int j, int line) {
    return Math.pow(cross(i, j, line).abs(), 2) / (re[i][i][line] * re[j][j][line]);
  }

  private double noise(int i, int line) {
    int j = (i + 1) % re.length;
    int k = (i + 2) % re.length;
    return re.length == 2
        ? re[i][i][line] * (1 - Math.sqrt(coherenceSquared(i, j, line)))
        : re[i][i][line]
            - cross(j, i, line).multiply(cross(i, k, line)).divide(cross(j, k, line)).getReal();
  }

  /** A third sensor removes the bias that the first one's noise puts on the ratio. */
  private Complex relativeResponse(int sensor, int line) {
    int against = re.length == 2 ? 0 : 3 - sensor;
    return sensor == 0 ? Complex.ONE : cross(against, sensor, line).divide(cross(against, 0, line));
  }

  /** The first and last line of each band; the lowest line holds what the detrending left. */
  private List<int[]> bands() {
    var bands = new ArrayList<int[]>();
    int top = re[0][0].length - 1;
    for (int first = 2; first <= top; ) {
      int last =
          Math.min(
              top, Math.max(first, (int) (first * Math.pow(2, settings.smoothingOctaves)) - 1));
      bands.add(new int[] {first, last});
      first = last + 1;
    }
    return bands;
  }

  SelfNoiseResult result() {
    List<int[]> bands = bands();
    Function<IntToDoubleFunction, double[]> averaged =
        atLine ->
            bands.stream()
                .mapToDouble(
                    b ->
                        IntStream.rangeClosed(b[0], b[1])
                            .mapToDouble(atLine)
                            .average()
                            .orElseThrow())
                .toArray();
    var sensors = new ArrayList<SelfNoiseResult.Estimate>();
    for (int c = 0; c < channels.size(); c++) {
      int i = c;
      double[] power = averaged.apply(k -> re[i][i][k]);
      double[] noise = averaged.apply(k -> noise(i, k));
      double[] real = averaged.apply(k -> relativeResponse(i, k).getReal());
      double[] imaginary = averaged.apply(k -> relativeResponse(i, k).getImaginary());
      // Below this the difference of two powers is rounding.
      Arrays.setAll(noise, b -> noise[b] > 1e-13 * power[b] ? noise[b] : Double.NaN);
      long lost = DoubleStream.of(noise).filter(Double::isNaN).count();
      Require.that(
          lost < noise.length,
          channels.get(i).id()
              + " shares all of its signal with another channel, so it is a copy and not a second"
              + " sensor.");
      if (lost > 0) {
        warnings.add(
            "For "
                + channels.get(i).id()
                + " the estimate is not positive at "
                + lost
                + " of "
                + noise.length
                + " frequencies, which are left out. Its noise is too far below the others' to"
                + " measure there.");
      }
      sensors.add(
          new SelfNoiseResult.Estimate(
              channels.get(i).id(),
              power,
              noise,
              averaged.apply(k -> coherenceSquared(0, i, k)),
              Statistics.tabulate(real.length, b -> Math.hypot(real[b], imaginary[b])),
              Statistics.tabulate(
                  real.length, b -> Math.toDegrees(Math.atan2(imaginary[b], real[b])))));
    }
    addDoubts(sensors);
    Provenance provenance =
        recording
            .provenance()
            .withStep("measure self-noise")
            .withSettings(settings.inWords())
            .withCitations(re.length == 2 ? HOLCOMB : SLEEMAN);
    return new SelfNoiseResult(
        averaged.apply(k -> k * stepHz), sensors, calibrated, windows, provenance, warnings);
  }

  private void addDoubts(List<SelfNoiseResult.Estimate> sensors) {
    if (!calibrated) {
      warnings.add(
          "Without a response the levels are in counts, so they cannot be set against Peterson's"
              + " models or against each other.");
    }
    if (windows < ENOUGH_WINDOWS) {
      warnings.add(
          "Only "
              + windows
              + " windows were averaged, so the estimate scatters and is too low. Record for"
              + " longer, or shorten the windows.");
    }
    for (SelfNoiseResult.Estimate sensor : sensors) {
      if (Statistics.percentile(sensor.coherence, 90) < 0.5) {
        warnings.add(
            sensor.id
                + " shares little with "
                + sensors.get(0).id
                + ". Check that they stood side by side and that their clocks agree; the estimate"
                + " is only an upper bound.");
      }
    }
  }
}
