package org.groundnote.array;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.groundnote.core.Curve;
import org.groundnote.core.internal.Grids;
import org.groundnote.core.internal.Parallel;
import org.groundnote.core.internal.Require;
import org.groundnote.core.internal.Statistics;
import org.groundnote.signal.Taper;
import org.groundnote.signal.internal.Bessel;
import org.groundnote.signal.internal.Fft;

/**
 * Phase velocity from the spectrum of a correlation, whose real part is A J₀(2π f r / c) (Aki 1957;
 * Ekström et al. 2009). A fit of J₀ holds at any distance, where a far-field phase would be biased
 * within two wavelengths. A reference curve decides the cycle.
 */
final class PairPhases {
  /**
   * A pair's slowness is sought within this factor of the one expected, and within half a cycle.
   */
  private static final double WIDEST = 1.4;

  private static final int TRIALS = 24;
  private static final double LEAST_LIKENESS = 0.7;

  /**
   * Neighbouring frequencies of the reference differ by 5 %, and its slownesses by at most this.
   */
  private static final double STEEPEST = 1.2;

  /** The slowness over the reference's; NaN with the reason. */
  record Fit(double factor, String fault) {}

  private final Correlations all;
  private final int length;
  private final double stepHz;
  private final int firstLine;
  private final double[] taper;
  private final double[] power;
  private final List<double[]> coherencies;

  /** The reference's slowness at each line from the first. */
  private final double[] slowness;

  PairPhases(Correlations all, PairSettings settings) {
    this.all = all;
    length = Fft.powerOfTwo(2 * all.own.length);
    stepHz = all.rateHz / length;
    firstLine = (int) Math.ceil(all.lowHz / stepHz);
    taper = Taper.cosine(0.25).weights(all.own.length);
    power = spectrum(all.own);
    coherencies =
        Parallel.map(
            "Spectra",
            all.pairs.size(),
            p -> MathArrays.ebeDivide(spectrum(all.pairs.get(p).linear()), power));
    Require.that(
        power.length > 3, "The band is too narrow for such short lags. Widen one of them.");
    Curve reference = settings.reference == null ? fitted(settings) : settings.reference;
    double[] x = reference.x();
    slowness =
        Statistics.tabulate(
            power.length,
            k -> 1 / reference.at(Math.max(x[0], Math.min(x[x.length - 1], frequency(k)))));
  }

  private double frequency(int index) {
    return (firstLine + index) * stepHz;
  }

  private int indexOf(double frequencyHz) {
    return (int)
        Math.max(0, Math.min(power.length - 1, Math.round(frequencyHz / stepHz) - firstLine));
  }

  /** The real part within the band. Tapering the lags smooths it. */
  private double[] spectrum(double[] correlation) {
    double[] buffer = StationPair.lines(MathArrays.ebeMultiply(taper, correlation), length);
    return Statistics.tabulate(
        Math.max(0, (int) (all.highHz / stepHz) + 1 - firstLine), k -> buffer[2 * (firstLine + k)]);
  }

  /** One velocity for all pairs at each frequency, followed both ways from where it fits best. */
  private Curve fitted(PairSettings settings) {
    double[] frequencies =
        Grids.logSpaced(
            frequency(0),
            frequency(power.length - 1),
            2 + (int) (Math.log(all.highHz / all.lowHz) / 0.05));
    double[] velocities =
        Grids.logSpaced(
            settings.slowest,
            settings.fastest,
            2 + (int) (Math.log(settings.fastest / settings.slowest) / 0.01));
    double[] distances = all.pairs.stream().mapToDouble(StationPair::distanceM).toArray();
    List<double[]> gains =
        Parallel.map(
            "Reference curve",
            frequencies.length,
            f -> {
              int k = indexOf(frequencies[f]);
              double[] measured = Statistics.column(coherencies, k);
              return DoubleStream.of(velocities)
                  .map(c -> explained(measured, distances, 2 * Math.PI * frequency(k) / c))
                  .toArray();
            });
    // Where the waves are much longer than the array, any high velocity fits.
    double[] clear =
        Statistics.tabulate(
            frequencies.length,
            f -> {
              int best = Statistics.indexOfMax(gains.get(f));
              return frequencies[f] * distances[distances.length - 1] / velocities[best] > 0.6
                  ? gains.get(f)[best]
                  : -1;
            });
    int start = Statistics.indexOfMax(clear);
    Require.that(
        clear[start] > 0, "No wave in this band is short enough for this array. Raise the band.");
    int[] chosen = new int[frequencies.length];
    chosen[start] = Statistics.indexOfMax(gains.get(start));
    int reach = (int) (Math.log(STEEPEST) / 0.01);
    for (int side : new int[] {-1, 1}) {
      for (int f = start + side; f >= 0 && f < chosen.length; f += side) {
        int from = Math.max(0, chosen[f - side] - reach);
        chosen[f] =
            from
                + Statistics.indexOfMax(
                    Arrays.copyOfRange(
                        gains.get(f),
                        from,
                        Math.min(velocities.length, chosen[f - side] + reach + 1)));
      }
    }
    // The mean of three neighbours, so that a wiggle of the reference is not passed on to every
    // pair.
    return Curve.of(
        frequencies,
        Statistics.tabulate(
            chosen.length,
            f ->
                Math.cbrt(
                    velocities[chosen[Math.max(0, f - 1)]]
                        * velocities[chosen[f]]
                        * velocities[chosen[Math.min(chosen.length - 1, f + 1)]])));
  }

  /** The power that A J₀ explains, for the best A from 0 to 1. */
  private static double explained(double[] measured, double[] distances, double wavenumber) {
    Parallel.checkInterrupt();
    double product = 0;
    double square = 0;
    for (int p = 0; p < measured.length; p++) {
      double model = Bessel.j0(wavenumber * distances[p]);
      product += model * measured[p];
      square += model * model;
    }
    double size = Math.max(0, Math.min(1, product / square));
    return size * (2 * product - size * square);
  }

  double referenceVelocity(double frequencyHz) {
    double at = Math.max(0, Math.min(slowness.length - 1.0, frequencyHz / stepHz - firstLine));
    int below = Math.min(slowness.length - 2, (int) at);
    return 1 / (slowness[below] + (at - below) * (slowness[below + 1] - slowness[below]));
  }

  /**
   * Fits the lines within half a cycle of a frequency, or within a tenth of it if that is more. The
   * curve keeps the reference's shape there. {@code expected} is the factor at a lower frequency.
   */
  Fit fit(int pair, double frequencyHz, double expected) {
    double radians = 2 * Math.PI * all.pairs.get(pair).distanceM();
    double centre = radians * frequencyHz / referenceVelocity(frequencyHz);
    double reach = Math.max(Math.PI, 0.1 * centre);
    double[] phases = Statistics.tabulate(power.length, k -> radians * frequency(k) * slowness[k]);
    int[] used =
        IntStream.range(0, phases.length)
            .filter(
                k ->
                    Math.abs(phases[k] - centre) < reach
                        && Math.abs(frequency(k) / frequencyHz - 1) < 0.5)
            .toArray();
    double[] weights =
        IntStream.of(used)
            .mapToDouble(k -> Math.pow(Math.cos(Math.PI / 2 * (phases[k] - centre) / reach), 2))
            .toArray();
    double[] measured = coherencies.get(pair);
    double span = Math.min(Math.log(WIDEST), 0.9 * Math.PI / centre);
    DoubleUnaryOperator likeness =
        position -> {
          double factor = expected * Math.exp(span * (2 * position / TRIALS - 1));
          double product = 0;
          double model = 0;
          double data = 0;
          for (int i = 0; i < used.length; i++) {
            double value = Bessel.j0(factor * phases[used[i]]);
            product += weights[i] * value * measured[used[i]];
            model += weights[i] * value * value;
            data += weights[i] * measured[used[i]] * measured[used[i]];
          }
          return product / Math.sqrt(model * data);
        };
    double[] scores = Statistics.tabulate(TRIALS + 1, likeness::applyAsDouble);
    int best = used.length < 3 ? 0 : Statistics.indexOfMax(scores);
    if (used.length < 3 || !(scores[best] >= LEAST_LIKENESS)) {
      return new Fit(Double.NaN, "The spectrum is no Bessel function");
    }
    if (best == 0 || best == TRIALS) {
      return new Fit(Double.NaN, "Too far from the reference to tell the cycle");
    }
    return new Fit(
        expected * Math.exp(span * (2 * (best + Statistics.vertex(scores, best)) / TRIALS - 1)),
        "");
  }
}
