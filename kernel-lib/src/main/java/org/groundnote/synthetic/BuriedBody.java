package org.groundnote.synthetic;

import java.io.Serializable;
import java.util.List;
import java.util.random.RandomGenerator;
import org.groundnote.core.Curve;
import org.groundnote.core.DataKind;
import org.groundnote.core.Provenance;
import org.groundnote.core.internal.Grids;
import org.groundnote.core.internal.Limits;
import org.groundnote.core.internal.Parallel;
import org.groundnote.core.internal.Require;
import org.groundnote.core.internal.Seeds;
import org.groundnote.core.internal.Statistics;
import org.groundnote.core.internal.Text;
import org.groundnote.earth.Dispersion;
import org.groundnote.earth.LayeredModel;
import org.groundnote.geo.Position;
import org.groundnote.signal.internal.Fft;
import org.groundnote.waveform.Recording;
import org.groundnote.waveform.Trace;
import org.groundnote.waveform.Unit;

/**
 * A round body of other ground, in noise of fundamental Rayleigh waves from all sides. They are
 * membrane waves with the local phase velocity (Tanimoto 1990), for which the scattering by a
 * circle is an exact series of Bessel functions. So they bend and diffract, and no grid is
 * involved.
 *
 * @param around the ground outside the circle
 * @param inside the ground within it
 */
public record BuriedBody(LayeredModel around, LayeredModel inside, Position centre, double radiusM)
    implements Serializable {
  private static final double BLOCK_SECONDS = 20;
  private static final double LOWEST_HZ = 0.5;

  /** Each sensor's own noise, as a share of the waves' amplitude. */
  private static final double OWN_NOISE = 0.3;

  /** Checks the radius. */
  public BuriedBody {
    Require.positive("radiusM", radiusM);
  }

  /** The true phase velocity at a position, in m/s. */
  public double phaseVelocity(double eastM, double northM, double frequencyHz) {
    return velocities(
            Math.hypot(eastM - centre.eastM(), northM - centre.northM()) < radiusM
                ? inside
                : around,
            new double[] {frequencyHz})
        .y()[0];
  }

  private static Curve velocities(LayeredModel model, double[] frequenciesHz) {
    Curve curve = Dispersion.rayleigh(model, frequenciesHz, 1).phaseVelocity(0);
    Require.that(
        curve.size() == frequenciesHz.length,
        "This ground does not guide Rayleigh waves at all frequencies. Give it a faster"
            + " half-space.");
    return curve;
  }

  /** Vertical velocity at these sensors. */
  public Recording noise(List<Position> sensors, double seconds, double sampleRateHz, long seed) {
    Simulated.requireNames(sensors);
    int length =
        Fft.powerOfTwo(
            (int) (BLOCK_SECONDS * Require.between("sampleRateHz", sampleRateHz, 4, 2000)));
    long count = (long) (Require.between("seconds", seconds, 1, 1e7) * sampleRateHz);
    Limits.check("Samples in a simulated trace", count, Limits.TRACE_SAMPLES);
    int blocks = (int) (count / (length / 2)) + 2;
    Limits.checkMemory(
        "This simulation", 8L * sensors.size() * (2 * count + (long) blocks * length));
    double[] band = Grids.logSpaced(LOWEST_HZ, sampleRateHz / 2, 200);
    Curve outer = velocities(around, band);
    Curve inner = velocities(inside, band);
    double[][][] spectra = new double[sensors.size()][blocks][length + 2];
    Parallel.forEach(
        "Simulating noise",
        length / 2,
        k -> {
          double f = k * sampleRateHz / length;
          if (f >= LOWEST_HZ) {
            double size =
                length
                    * Math.sqrt(Simulated.rockNoise(f, 1, 1) * sampleRateHz / length / 4)
                    * Simulated.antiAlias(f, sampleRateHz);
            addLine(
                new CircleScattering(
                        2 * Math.PI * f / outer.at(f), 2 * Math.PI * f / inner.at(f), radiusM)
                    .modes(sensors, centre),
                size,
                Seeds.random(seed, 1, k),
                spectra,
                k);
          }
        });
    double[] window = Statistics.tabulate(length, i -> Math.sin(Math.PI * (i + 0.5) / length));
    List<Trace> traces =
        Parallel.map(
            "Simulating noise",
            sensors.size(),
            s ->
                Trace.of(
                        "XX." + sensors.get(s).name() + "..HHZ",
                        NoiseSimulationSettings.defaults().start,
                        sampleRateHz,
                        count,
                        out -> {
                          for (int b = 0; b < blocks; b++) {
                            Fft.inverse(spectra[s][b], length);
                            int offset = (b - 1) * (length / 2);
                            for (int i = Math.max(0, -offset);
                                i < Math.min(length, out.length - offset);
                                i++) {
                              out[offset + i] += window[i] * spectra[s][b][i];
                            }
                          }
                        })
                    .withUnit(Unit.METRES_PER_SECOND));
    return Recording.of(traces)
        .withProvenance(
            Provenance.empty()
                .withDataKind(DataKind.SIMULATED)
                .withSeed(seed)
                .withStep("simulate noise around a body of " + Text.number(radiusM) + " m radius"),
            List.of());
  }

  /** In noise from all sides, each mode has an independent Gaussian amplitude. */
  private static void addLine(
      double[][][] modes, double size, RandomGenerator random, double[][][] spectra, int k) {
    for (int b = 0; b < spectra[0].length; b++) {
      double[] re = Statistics.tabulate(modes[0][0].length, n -> random.nextGaussian());
      double[] im = Statistics.tabulate(re.length, n -> random.nextGaussian());
      for (int s = 0; s < modes.length; s++) {
        double sumRe = OWN_NOISE * random.nextGaussian();
        double sumIm = OWN_NOISE * random.nextGaussian();
        for (int n = 0; n < re.length; n++) {
          sumRe += re[n] * modes[s][0][n] - im[n] * modes[s][1][n];
          sumIm += re[n] * modes[s][1][n] + im[n] * modes[s][0][n];
        }
        spectra[s][b][2 * k] = size * sumRe;
        spectra[s][b][2 * k + 1] = size * sumIm;
      }
    }
  }
}
