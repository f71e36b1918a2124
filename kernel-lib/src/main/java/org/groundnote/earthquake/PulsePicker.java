package org.groundnote.earthquake;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.groundnote.core.Curve;
import org.groundnote.core.Quantity;
import org.groundnote.core.internal.Statistics;
import org.groundnote.earthquake.BoreholeArrival.Measured;

/**
 * Reads the travel time and the loss from one deconvolved record.
 *
 * <p>Under a uniform layer with travel time T and {@code t* = T / Q}, the quotient is {@code cos(2
 * pi f T) cosh(pi f t*) + i sin(2 pi f T) sinh(pi f t*)}. Without loss it is real, whatever the
 * layering, so the part of the record that is odd in the lag measures the loss. Nothing arrives
 * beyond the lag T, so what the layer does not explain there measures the noise.
 */
final class PulsePicker {
  /**
   * Nearer than the crest of a pulse's first side lobe, two pulses push each other's peaks apart.
   */
  private static final double CYCLES_APART = 1.25;

  /** The largest of a few tens of independent values of noise rarely reaches this. */
  private static final double ABOVE_NOISE = 4;

  private final LagBand band;
  private final double[] passed;
  private final double[] wave;

  /** The top of the flat band whose pulse is as sharp as the one that passed. */
  private final double topHz;

  /**
   * The lines are the regularised quotient, and {@code passed} is what is left of a one in each.
   */
  PulsePicker(LagBand band, double[] lines, double[] passed) {
    this.band = band;
    this.passed = passed;
    wave = band.toLags(lines);
    topHz = Math.sqrt(3 * mean(f -> f * f) / mean(f -> 1));
  }

  private double mean(DoubleUnaryOperator ofFrequency) {
    double sum = 0;
    for (int j = 0; j < band.count; j++) {
      sum += passed[j] * ofFrequency.applyAsDouble(band.frequencyHz(j));
    }
    return sum / band.count;
  }

  BoreholeArrival pick(BoreholeSensor sensor) {
    int up = up(wave);
    int down = down(wave);
    if (Arrays.stream(wave).min().orElseThrow() < -Math.max(wave[up], wave[down])) {
      return unpicked(
          sensor,
          "its largest pulse is negative; check the sensor's polarity and azimuth, and the longest"
              + " lag");
    }
    if (up == band.zero || down == band.zero) {
      return unpicked(sensor, "the two waves merge in this band");
    }
    String tooLong = "its largest pulses lie too near the longest lag; raise withMaximumLagSeconds";
    if (up == 0 || down == wave.length - 1) {
      return unpicked(sensor, tooLong);
    }
    double upSeconds = peakSeconds(wave, up);
    double downSeconds = peakSeconds(wave, down);
    double time = (downSeconds - upSeconds) / 2;
    if (Math.abs(upSeconds + downSeconds) * topHz > 0.5) {
      return unpicked(
          sensor, "its largest pulses do not mirror each other; check the noise and the clocks");
    }
    if (2 * time * topHz < CYCLES_APART) {
      return arrival(
          sensor,
          upSeconds,
          downSeconds,
          Measured.NONE,
          Measured.NONE,
          "the two waves overlap in this band");
    }
    int quiet = (int) Math.ceil((time + 1 / topHz) / band.stepSeconds);
    if ((band.zero - quiet) * band.stepSeconds * topHz < 2) {
      return unpicked(sensor, tooLong);
    }
    double height = (wave[up] + wave[down]) / 2;
    double observed = (wave[up] - wave[down]) / 2 / height;
    double tStar = tStar(time, observed);
    time -= pickBias(time, tStar);
    double[] layer = band.toLags(layer(time, tStar));
    double scale = 2 * height / (layer[up] + layer[down]);
    double noise =
        Statistics.rms(
            IntStream.range(0, wave.length)
                .filter(i -> Math.abs(i - band.zero) >= quiet)
                .mapToDouble(i -> wave[i] - scale * layer[i])
                .toArray());
    if (!(Math.min(wave[up], wave[down]) > ABOVE_NOISE * noise)) {
      return unpicked(sensor, "its pulses do not stand out of the noise");
    }
    // A slope s moves a sinc's peak by 3 s / w². Noise adds one, and so does the other pulse's
    // tail.
    double w = 2 * Math.PI * topHz;
    double relativeNoise = noise / height / Math.sqrt(2);
    double timeError = Math.hypot(Math.sqrt(3) * relativeNoise / w, 3 / (w * w * 2 * time));
    double slope = (asymmetry(time, tStar + 0.01 / topHz) - asymmetry(time, tStar)) * topHz / 0.01;
    return arrival(
        sensor,
        upSeconds,
        downSeconds,
        new Measured(time, timeError),
        new Measured(tStar, relativeNoise / Math.abs(slope)),
        "");
  }

  private int up(double[] values) {
    return Statistics.indexOfMax(Arrays.copyOfRange(values, 0, band.zero + 1));
  }

  private int down(double[] values) {
    return band.zero + Statistics.indexOfMax(Arrays.copyOfRange(values, band.zero, values.length));
  }

  /**
   * How much too long the picks make the layer's travel time: each pulse's tail moves the other.
   */
  private double pickBias(double time, double tStar) {
    if (Double.isNaN(tStar)) {
      return 0;
    }
    double[] layer = band.toLags(layer(time, tStar));
    double bias = (down(layer) - up(layer)) * band.stepSeconds / 2 - time;
    // Beyond a quarter of a cycle, the peak found is another lobe.
    return Math.abs(bias) * topHz < 0.25
        ? (peakSeconds(layer, down(layer)) - peakSeconds(layer, up(layer))) / 2 - time
        : 0;
  }

  /** The vertex of the parabola through a peak and its neighbours. */
  private double peakSeconds(double[] wave, int i) {
    return (i - band.zero + Statistics.vertex(wave, i)) * band.stepSeconds;
  }

  /** The layer's (up - down) / (up + down), for the heights of its pulses in this band. */
  private double asymmetry(double time, double tStar) {
    return mean(f -> Math.sinh(Math.PI * f * tStar) * Math.pow(Math.sin(2 * Math.PI * f * time), 2))
        / mean(f -> Math.cosh(Math.PI * f * tStar) * Math.pow(Math.cos(2 * Math.PI * f * time), 2));
  }

  /** The t* that gives this asymmetry. It is negative where the down-going wave is the larger. */
  private double tStar(double time, double observed) {
    double most = 2 / topHz;
    UnivariateFunction misfit = tStar -> asymmetry(time, tStar) - observed;
    return misfit.value(-most) * misfit.value(most) < 0
        ? new BrentSolver(1e-6 * most).solve(200, misfit, -most, most)
        : Double.NaN;
  }

  private double[] layer(double time, double tStar) {
    double[] lines = new double[2 * band.count];
    for (int j = 0; j < band.count; j++) {
      double turn = Math.PI * band.frequencyHz(j);
      lines[2 * j] = passed[j] * Math.cos(2 * turn * time) * Math.cosh(turn * tStar);
      lines[2 * j + 1] = passed[j] * Math.sin(2 * turn * time) * Math.sinh(turn * tStar);
    }
    return lines;
  }

  private BoreholeArrival unpicked(BoreholeSensor sensor, String why) {
    return arrival(sensor, Double.NaN, Double.NaN, Measured.NONE, Measured.NONE, why);
  }

  private BoreholeArrival arrival(
      BoreholeSensor sensor, double up, double down, Measured time, Measured tStar, String doubt) {
    Curve curve =
        Curve.of(
                BoreholeWaves.LAG,
                band.lagsSeconds(),
                new Quantity("Deconvolved motion", "", false),
                wave)
            .withLabel(sensor.name());
    return new BoreholeArrival(sensor.name(), sensor.depthM(), curve, up, down, time, tStar, doubt);
  }
}
