package org.groundnote.soil;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.stat.StatUtils;
import org.groundnote.core.internal.Limits;
import org.groundnote.core.internal.Require;
import org.groundnote.core.internal.Statistics;
import org.groundnote.earth.TransferSettings.Motion;
import org.groundnote.signal.internal.Fft;
import org.groundnote.signal.internal.SpectrumPeaks;
import org.groundnote.waveform.Trace;

/**
 * The linear and the equivalent-linear analysis (Schnabel et al. 1972). The latter gives each
 * sublayer the modulus and damping of its effective strain, and repeats until they settle.
 */
final class FrequencySolution implements Solution {
  private static final long serialVersionUID = 1;

  /** The column rings on for this many of its periods before the padded record wraps around. */
  private static final double RINGING_PERIODS = 30;

  private final List<Sublayer> column;
  private final Waves.Shaking shaking;
  private final double[] modulus;
  private final double[] damping;
  private double[] peaks;
  int iterations;

  /** The largest relative change that the last strains ask for, and its sublayer. */
  double change;

  int restless;

  FrequencySolution(List<Sublayer> column, Trace record, SoilSettings settings) {
    this.column = column;
    shaking = shaking(column, record, settings);
    modulus = Statistics.tabulate(column.size(), i -> 1);
    damping = column.stream().mapToDouble(each -> each.material().damping(0)).toArray();
    var transform = new SpectrumPeaks(shaking.length(), shaking.samples());
    peaks = waves().peakStrains(transform);
    if (settings.analysis == SoilSettings.Analysis.EQUIVALENT_LINEAR) {
      iterate(settings, transform);
    }
  }

  private static Waves.Shaking shaking(List<Sublayer> column, Trace record, SoilSettings settings) {
    double rate = record.sampleRateHz();
    double base = column.get(column.size() - 1).top();
    double depth = Double.isNaN(settings.inputDepthM) ? base : settings.inputDepthM;
    double period = Sublayer.periodSeconds(column);
    long padded =
        settings.fftLength > 0
            ? settings.fftLength
            : record.size() + (long) (RINGING_PERIODS * period * rate);
    Limits.check("Samples of the padded record", padded, Limits.FFT_SAMPLES);
    Require.that(
        padded >= record.size(),
        "The FFT of "
            + padded
            + " samples is shorter than the record, which has "
            + record.size()
            + ".");
    int length = settings.fftLength > 0 ? settings.fftLength : Fft.powerOfTwo((int) padded);
    double[] spectrum = Arrays.copyOf(record.samples(), 2 * Fft.bins(length));
    Fft.forward(spectrum, length);
    // Undoing the damping on the way down would blow up the noise at high frequencies.
    for (int i = 0; depth < base - 1e-6 && i < spectrum.length; i++) {
      double beyond = Math.min(1, 4 * ((i >> 1) * rate / length / settings.highestHz - 1));
      spectrum[i] *= beyond <= 0 ? 1 : (1 + Math.cos(Math.PI * beyond)) / 2;
    }
    return new Waves.Shaking(
        spectrum,
        length,
        settings.fftLength > 0 ? length : record.size(),
        rate,
        settings.input,
        depth,
        settings.modulus);
  }

  private void iterate(SoilSettings settings, SpectrumPeaks transform) {
    for (iterations = 1; ; iterations++) {
      double[] nextModulus = modulus.clone();
      double[] nextDamping = damping.clone();
      change = 0;
      for (int i = 0; i < peaks.length && Double.isFinite(peaks[i]); i++) {
        Material material = column.get(i).material();
        nextModulus[i] = material.modulus(settings.strainRatio * peaks[i]);
        nextDamping[i] = material.damping(settings.strainRatio * peaks[i]);
        double own =
            Math.max(
                Math.abs(modulus[i] / nextModulus[i] - 1),
                nextDamping[i] == 0 ? 0 : Math.abs(damping[i] / nextDamping[i] - 1));
        if (own > change) {
          change = own;
          restless = i;
        }
      }
      if (change <= settings.tolerance
          || iterations == settings.mostIterations
          || StatUtils.max(peaks) > 1) {
        return;
      }
      System.arraycopy(nextModulus, 0, modulus, 0, modulus.length);
      System.arraycopy(nextDamping, 0, damping, 0, damping.length);
      peaks = waves().peakStrains(transform);
    }
  }

  private Waves waves() {
    return new Waves(column, modulus, damping, shaking);
  }

  @Override
  public List<Sublayer> column() {
    return column;
  }

  @Override
  public double[] acceleration(Motion kind, double depthM) {
    return waves().acceleration(kind, depthM);
  }

  @Override
  public double[] strain(double depthM) {
    return waves().strain(depthM);
  }

  @Override
  public double[] stress(double depthM) {
    return waves().stress(depthM);
  }

  @Override
  public double[] peakStrains() {
    return peaks.clone();
  }

  @Override
  public double modulus(int sublayer) {
    return modulus[sublayer];
  }

  @Override
  public double damping(int sublayer) {
    return damping[sublayer];
  }
}
