package org.groundnote.hvsr;

import java.nio.DoubleBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.apache.commons.math3.util.MathArrays;
import org.groundnote.core.internal.Limits;
import org.groundnote.core.internal.Lognormal;
import org.groundnote.core.internal.Parallel;
import org.groundnote.core.internal.Text;
import org.groundnote.signal.internal.Fft;
import org.groundnote.signal.internal.Smoother;
import org.groundnote.signal.internal.WindowTransform;
import org.groundnote.waveform.internal.FiniteSamples;
import org.groundnote.waveform.internal.HorizontalPair;

/** The smoothed spectra of every window: the hot loop of H/V. */
final class WindowSpectra {
  /** Tasks are cut by the number of windows alone, so sums do not depend on the threads. */
  private static final int MOST_TASKS = 32;

  static final int VERTICAL = 2;

  private final Windowing windows;
  private final HvsrSettings settings;
  private final List<Horizontals> horizontals;
  private final int fftLength;
  private final double[] taper;
  private final Smoother smoother;
  private final int bins;

  /** North and east are half of the smoothing, and a ratio does not need them. */
  private final int firstSmoothed;

  private final ConcurrentLinkedQueue<Workspace> idle = new ConcurrentLinkedQueue<>();

  /** The weights of the two channels in north and in east; identity if they need no turning. */
  private final double[] north;

  private final double[] east;

  /** For each window: north, east, vertical, and then each of the combined horizontals. */
  private final double[][][] smoothed;

  private final double[][][] lnComponents;

  /** The unsmoothed horizontal power, summed over the windows that passed the screening. */
  final double[] horizontalPower;

  WindowSpectra(
      Windowing windows,
      HorizontalPair pair,
      HvsrSettings settings,
      List<Horizontals> horizontals,
      double[] frequenciesHz,
      Set<Integer> screenedOut,
      boolean withComponents) {
    this.windows = windows;
    firstSmoothed = withComponents ? 0 : VERTICAL;
    this.settings = settings;
    this.horizontals = horizontals;
    boolean turn =
        pair.isOriented()
            || horizontals.stream().anyMatch(h -> h.kind() == Horizontals.Kind.AZIMUTH);
    north = turn ? pair.weightsAlong(0) : new double[] {1, 0};
    east = turn ? pair.weightsAlong(90) : new double[] {0, 1};
    long padded =
        Math.max(
            settings.minimumFftSamples(),
            (long) Math.ceil(Math.max(1, settings.padding()) * windows.length));
    Limits.check("Samples in a padded window", padded, Limits.FFT_SAMPLES);
    int count = windows.slots.size();
    Limits.checkMemory(
        "H/V of " + Text.count(count, "window"),
        8L * count * frequenciesHz.length * (6 + 3L * horizontals.size()));
    fftLength = settings.padding() == 0 ? windows.length : Fft.powerOfTwo((int) padded);
    // The sample interval makes amplitudes those of the continuous transform.
    taper = settings.taper().weights(windows.length);
    MathArrays.scaleInPlace(1 / windows.rateHz, taper);
    smoother = Smoother.of(settings.smoothing(), frequenciesHz, stepHz(), Fft.bins(fftLength));
    bins = smoother.binsNeeded();
    smoothed = new double[count][VERTICAL + 1 + horizontals.size()][];
    lnComponents = new double[count][withComponents ? VERTICAL + 1 : 0][];
    int pairs = (count + 1) / 2;
    int tasks = Math.min(MOST_TASKS, pairs);
    horizontalPower = new double[bins];
    for (double[] power :
        Parallel.map(
            "H/V",
            tasks,
            t ->
                run(
                    2 * (t * pairs / tasks),
                    Math.min(count, 2 * ((t + 1) * pairs / tasks)),
                    screenedOut))) {
      add(power, horizontalPower);
    }
  }

  double stepHz() {
    return windows.rateHz / fftLength;
  }

  /** The logarithm of the smoothed north (0), east (1) or vertical (2) amplitude in a window. */
  double[] lnComponent(int window, int component) {
    return lnComponents[window][component];
  }

  /** H/V of a window, for one of the horizontals; empty if it is not positive and finite. */
  double[] ratio(int window, int horizontal) {
    double[] ratio = smoothed[window][VERTICAL + 1 + horizontal].clone();
    for (int i = 0; i < ratio.length; i++) {
      ratio[i] /= smoothed[window][VERTICAL][i];
      if (!(ratio[i] > 0 && ratio[i] < Double.POSITIVE_INFINITY)) {
        return new double[0];
      }
    }
    return ratio;
  }

  /** The arrays that one thread works in. */
  private final class Workspace {
    final WindowTransform fft = new WindowTransform(taper, settings.detrend(), fftLength, bins);
    final double[][] re = {fft.re, new double[bins]};
    final double[][] im = {fft.im, new double[bins]};

    /** Of two windows, since the smoothing is fastest with four spectra at a time. */
    final double[][][] amplitudes = new double[2][VERTICAL + 1 + horizontals.size()][bins];
  }

  private double[] run(int from, int to, Set<Integer> screenedOut) {
    Workspace work = Objects.requireNonNullElseGet(idle.poll(), Workspace::new);
    double[] power = new double[bins];
    for (int w = from; w < to; w++) {
      Parallel.checkInterrupt();
      double[][] amplitudes = work.amplitudes[w % 2];
      amplitudes(windows.slots.get(w), work, amplitudes);
      if (!screenedOut.contains(w)) {
        addPower(amplitudes[0], amplitudes[1], power);
      }
      if (w % 2 == 1 || w == to - 1) {
        smooth(w - w % 2, 1 + w % 2, work);
      }
    }
    idle.add(work);
    return power;
  }

  private void amplitudes(Windowing.Slot slot, Workspace work, double[][] out) {
    transform(slot, 0, work, 0);
    transform(slot, 1, work, 1);
    if (north[0] != 1 || north[1] != 0 || east[0] != 0 || east[1] != 1) {
      turn(work.re[0], work.re[1]);
      turn(work.im[0], work.im[1]);
    }
    hypot(work.re[0], work.im[0], 1, out[0]);
    hypot(work.re[1], work.im[1], 1, out[1]);
    for (int h = 0; h < horizontals.size(); h++) {
      combine(horizontals.get(h), work, out, out[VERTICAL + 1 + h]);
    }
    transform(slot, VERTICAL, work, 0);
    hypot(work.re[0], work.im[0], 1, out[VERTICAL]);
  }

  private void transform(Windowing.Slot slot, int channel, Workspace work, int into) {
    DoubleBuffer samples = slot.span().samples(channel);
    if (!work.fft.transform(samples, slot.offset(), work.re[into], work.im[into])) {
      throw new FiniteSamples.Found(slot.span().trace(channel));
    }
  }

  private void smooth(int firstWindow, int count, Workspace work) {
    int each = smoothed[0].length - firstSmoothed;
    double[][] spectra = new double[count * each][];
    for (int w = 0; w < count; w++) {
      System.arraycopy(work.amplitudes[w], firstSmoothed, spectra, w * each, each);
    }
    double[][] curves = smoother.apply(spectra);
    for (int w = 0; w < count; w++) {
      double[][] own = smoothed[firstWindow + w];
      System.arraycopy(curves, w * each, own, firstSmoothed, each);
      Arrays.setAll(lnComponents[firstWindow + w], c -> Lognormal.ln(own[c]));
    }
  }

  private static void add(double[] part, double[] sum) {
    for (int k = 0; k < sum.length; k++) {
      sum[k] += part[k];
    }
  }

  private void turn(double[] first, double[] second) {
    for (int k = 0; k < first.length; k++) {
      double toNorth = north[0] * first[k] + north[1] * second[k];
      second[k] = east[0] * first[k] + east[1] * second[k];
      first[k] = toNorth;
    }
  }

  private static void hypot(double[] a, double[] b, double share, double[] out) {
    for (int k = 0; k < out.length; k++) {
      out[k] = Math.sqrt(share * (a[k] * a[k] + b[k] * b[k]));
    }
  }

  private static void geometricMean(double[] a, double[] b, double[] out) {
    for (int k = 0; k < out.length; k++) {
      out[k] = Math.sqrt(a[k] * b[k]);
    }
  }

  private static void addPower(double[] n, double[] e, double[] power) {
    for (int k = 0; k < power.length; k++) {
      power[k] += n[k] * n[k] + e[k] * e[k];
    }
  }

  private static void combine(
      Horizontals rule, Workspace work, double[][] amplitudes, double[] out) {
    switch (rule.kind()) {
      case GEOMETRIC_MEAN -> geometricMean(amplitudes[0], amplitudes[1], out);
      case QUADRATIC_MEAN -> hypot(amplitudes[0], amplitudes[1], 0.5, out);
      case TOTAL -> hypot(amplitudes[0], amplitudes[1], 1, out);
      case AZIMUTH -> {
        double cos = Math.cos(Math.toRadians(rule.azimuthDegrees()));
        double sin = Math.sin(Math.toRadians(rule.azimuthDegrees()));
        for (int k = 0; k < out.length; k++) {
          double re = cos * work.re[0][k] + sin * work.re[1][k];
          double im = cos * work.im[0][k] + sin * work.im[1][k];
          out[k] = Math.sqrt(re * re + im * im);
        }
      }
    }
  }
}
