package org.groundnote.noise;

import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.groundnote.core.internal.Limits;
import org.groundnote.core.internal.Parallel;
import org.groundnote.core.internal.Require;
import org.groundnote.core.internal.Statistics;
import org.groundnote.core.internal.Text;
import org.groundnote.signal.internal.WindowTransform;
import org.groundnote.waveform.InstrumentResponse;
import org.groundnote.waveform.Unit;
import org.groundnote.waveform.internal.FlatRuns;

/** The smoothed spectrum of one segment, at one sample rate: the hot loop of {@link Psd}. */
final class Welch {
  final int segmentLength;
  final int segmentStep;

  /** The centres of the bands, rising. */
  final double[] frequenciesHz;

  private final PsdSettings settings;
  private final double rateHz;
  private final double[] taper;
  private final int windowStep;
  private final int windows;
  private final int[] edges;

  /** The first and last line of each band. */
  private final List<int[]> bands = new ArrayList<>();

  private final ConcurrentLinkedQueue<WindowTransform> idle = new ConcurrentLinkedQueue<>();

  Welch(PsdSettings settings, double rateHz) {
    this.settings = settings;
    this.rateHz = rateHz;
    long segment = Math.round(settings.segmentSeconds * rateHz);
    Limits.check("Samples in a segment", segment, Limits.TRACE_SAMPLES);
    long length =
        settings.windowSeconds == 0
            ? Long.highestOneBit(segment / 4)
            : Math.round(settings.windowSeconds * rateHz);
    Limits.check("Samples in a window", length, Limits.FFT_SAMPLES);
    if (length < 16 || length > segment) {
      throw Require.error(
          "At %s Hz a segment has %d samples and a window %d. A window needs at least 16, and must"
              + " fit in a segment; see withSegmentSeconds and withWindowSeconds.",
          Text.number(rateHz), segment, length);
    }
    segmentLength = (int) segment;
    segmentStep = (int) Math.max(1, Math.round(segmentLength * (1 - settings.overlap)));
    taper = settings.taper.weights((int) length);
    windowStep = taper.length - (int) (settings.windowOverlap * taper.length);
    windows = (segmentLength - taper.length) / windowStep + 1;
    frequenciesHz = layBands();
    edges =
        bands.stream()
            .flatMapToInt(band -> IntStream.of(band[0], band[1] + 1))
            .distinct()
            .sorted()
            .toArray();
    Require.that(
        frequenciesHz.length > 0,
        "The windows resolve "
            + Text.number(rateHz / length)
            + " to "
            + Text.number(rateHz / 2)
            + " Hz, and none of it lies in the band of withBand.");
  }

  /** Bands step down from the Nyquist frequency. A band holds its lower edge, and also Nyquist. */
  private double[] layBands() {
    double top = taper.length / 2.0;
    double reach = Math.pow(2, settings.smoothingOctaves / 2);
    var centres = DoubleStream.builder();
    for (int i = (int) (Math.log(top) / Math.log(2) / settings.stepOctaves + 1e-9); i >= 0; i--) {
      double centre = top * Math.pow(2, -i * settings.stepOctaves);
      int first = (int) Math.ceil(centre / reach * (1 - 1e-12));
      double upper = centre * reach;
      int last = upper * (1 + 1e-12) >= top ? (int) top : (int) Math.ceil(upper * (1 - 1e-12)) - 1;
      double centreHz = centre * rateHz / taper.length;
      if (first <= last && centreHz >= settings.lowHz && centreHz <= settings.highHz) {
        bands.add(new int[] {first, last});
        centres.add(centreHz);
      }
    }
    return centres.build().toArray();
  }

  /** What turns the sum of {@code |X|^2} over a segment's windows into power of acceleration. */
  double[] factors(InstrumentResponse response) {
    double[] factors = WindowTransform.densityFactors(taper, rateHz);
    Parallel.inBlocks(
        "Response",
        factors.length - 1,
        4096,
        k ->
            factors[k + 1] /=
                windows
                    * Math.pow(
                        response.amplitude(
                            (k + 1) * rateHz / taper.length, Unit.METRES_PER_SECOND_SQUARED),
                        2));
    return factors;
  }

  /**
   * The level in each band, in dB; empty if the segment has a dropout or a sample that is no
   * number.
   */
  double[] decibels(DoubleBuffer segment, double[] factors) {
    if (FlatRuns.has(segment, Math.max(FlatRuns.shortest(taper.length), (int) rateHz))) {
      return new double[0];
    }
    WindowTransform spectrum =
        Objects.requireNonNullElseGet(idle.poll(), () -> new WindowTransform(taper));
    double[] power = spectrum.powerSum(segment, windowStep, windows);
    idle.add(spectrum);
    for (int k = 1; k < power.length; k++) {
      power[k] *= factors[k];
    }
    // Bands overlap, so each stretch between two edges is summed once.
    double[] sums = new double[edges.length];
    int[] counts = new int[edges.length];
    for (int e = 0; e + 1 < edges.length; e++) {
      double sum = 0;
      double product = 1;
      for (int k = edges[e]; k < edges[e + 1]; k++) {
        // A line at which the response is zero, as some filters are at Nyquist, is passed over.
        if (!Double.isFinite(power[k]) || (power[k] == 0 && !settings.meanPower)) {
          continue;
        }
        counts[e]++;
        // One logarithm serves as many lines as can be multiplied without leaving the doubles.
        double more = product * power[k];
        if (settings.meanPower) {
          sum += power[k];
        } else if (more >= Double.MIN_NORMAL && more <= Double.MAX_VALUE) {
          product = more;
        } else {
          sum += Math.log(product);
          product = power[k];
        }
      }
      sums[e] = sum + Math.log(product);
    }
    double[] levels = bands.stream().mapToDouble(band -> level(sums, counts, band)).toArray();
    return DoubleStream.of(levels).allMatch(Double::isFinite) ? levels : new double[0];
  }

  private double level(double[] sums, int[] counts, int[] band) {
    double sum = 0;
    int count = 0;
    for (int e = Arrays.binarySearch(edges, band[0]); edges[e] <= band[1]; e++) {
      sum += sums[e];
      count += counts[e];
    }
    return settings.meanPower ? Statistics.decibels(sum / count) : 10 / Math.log(10) * sum / count;
  }
}
