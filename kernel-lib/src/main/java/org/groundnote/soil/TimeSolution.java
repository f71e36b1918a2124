package org.groundnote.soil;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.groundnote.core.internal.Limits;
import org.groundnote.core.internal.Parallel;
import org.groundnote.core.internal.Require;
import org.groundnote.core.internal.Statistics;
import org.groundnote.core.internal.Text;
import org.groundnote.earth.TransferSettings.Motion;
import org.groundnote.signal.internal.Fft;
import org.groundnote.waveform.Trace;

/**
 * The nonlinear analysis: masses at the edges of the sublayers, joined by hysteretic springs, and
 * stepped by central differences. M ü + C u̇ + F(u) = −M a, where u is relative to the input. Under
 * outcrop motion, a dashpot of ρ Vs lets waves leave through the base (Joyner and Chen 1975). Under
 * motion within the ground, the base follows the record.
 */
final class TimeSolution implements Solution {
  private static final long serialVersionUID = 1;
  private static final int MOST_SUBLAYERS = 500;
  private static final long MOST_STEPS = 20_000_000;

  /** A share of the longest step that is stable. */
  private static final double COURANT = 0.7;

  /** The output is filtered by a Lanczos kernel of this many samples each way, against aliasing. */
  private static final int REACH = 8;

  private final List<Sublayer> column;
  private final Hysteresis[] soils;
  private final Motion input;
  private final double[] record;

  /** By sample, then node or sublayer. Single precision halves what a long column holds. */
  private final float[][] accelerations;

  private final float[][] strains;
  private final float[][] stresses;
  private final double[] peaks;

  TimeSolution(List<Sublayer> whole, Trace trace, SoilSettings settings) {
    column = above(whole, settings);
    int n = column.size() - 1;
    Limits.check(
        "Sublayers of a nonlinear analysis (lower withMaximumFrequencyHz)", n, MOST_SUBLAYERS);
    Limits.checkMemory("The histories of this column", 12L * n * trace.size());
    var fits = new HashMap<List<Object>, Hysteresis>();
    soils =
        column.stream()
            .limit(n)
            .map(
                each ->
                    fits.computeIfAbsent(
                        List.of(each.material(), each.strength()),
                        key -> {
                          Parallel.checkInterrupt();
                          return HysteresisFit.of(each.material(), settings.model, each.strength());
                        }))
            .toArray(Hysteresis[]::new);
    input = settings.input;
    record = trace.samples();
    accelerations = new float[record.length][n + 1];
    strains = new float[record.length][n];
    stresses = new float[record.length][n];
    peaks = new double[n];
    run(trace.sampleRateHz());
  }

  /** The ground at the depth of the input becomes the half-space. */
  private static List<Sublayer> above(List<Sublayer> whole, SoilSettings settings) {
    if (Double.isNaN(settings.inputDepthM)) {
      return whole;
    }
    int base = Sublayer.indexAt(whole, settings.inputDepthM);
    Require.that(
        base > 0,
        "A nonlinear analysis cannot carry motion downwards. Use the equivalent-linear method, and"
            + " take its bedrock().");
    var column = new ArrayList<>(whole.subList(0, base));
    Sublayer rock = whole.get(base);
    double extra = settings.inputDepthM - rock.top();
    int slices =
        extra > 1e-6
            ? (int)
                Math.min(MOST_SUBLAYERS + 1, Math.ceil(10 * extra * settings.highestHz / rock.vs()))
            : 0;
    for (int i = 0; i <= slices; i++) {
      column.add(
          new Sublayer(
              rock.layer(),
              rock.top() + extra * i / Math.max(1, slices),
              i < slices ? extra / slices : 0,
              rock.vs(),
              rock.density(),
              rock.material(),
              rock.strength()));
    }
    return column;
  }

  private void run(double rateHz) {
    int n = soils.length;
    double[] thickness = Statistics.tabulate(n, i -> column.get(i).thickness());
    double[] gmax = Statistics.tabulate(n, i -> column.get(i).gmax());
    double[] masses = Statistics.tabulate(n + 1, i -> (i > 0 ? halfMass(i - 1) : 0) + halfMass(i));
    double[] ratios = Statistics.tabulate(n, i -> soils[i].viscous());
    double[][] viscous = ModalDamping.matrix(masses, MathArrays.ebeDivide(gmax, thickness), ratios);
    double crossing = StatUtils.min(Statistics.tabulate(n, i -> thickness[i] / column.get(i).vs()));
    // The viscous forces lag by half a step, which shortens the stable one.
    double needed =
        Math.max(4, Math.ceil((1 + 5 * StatUtils.max(ratios)) / (COURANT * crossing * rateHz)));
    Limits.check("Time steps (is a layer very thin?)", (long) (needed * record.length), MOST_STEPS);
    int substeps = (int) needed;
    double dt = 1 / (rateHz * substeps);
    double[] ground = Fft.interpolated(record, substeps);
    double[] kernel =
        Statistics.tabulate(
            REACH * substeps + 1,
            i -> sinc(i / (double) substeps) * sinc(i / (double) (REACH * substeps)) / substeps);
    double dashpot = column.get(n).density() * column.get(n).vs();
    Element[] elements = Stream.of(soils).map(Element::new).toArray(Element[]::new);
    double[] u = new double[n + 1];
    double[] v = new double[n + 1];
    double[] force = new double[n + 1];
    float[] absolute = new float[n + 1];
    for (int step = 0; step < ground.length; step++) {
      if (step % 256 == 0) {
        Parallel.checkInterrupt();
      }
      Arrays.fill(force, 0);
      for (int j = 0; j < n; j++) {
        subtractScaled(force, viscous[j], v[j] - v[n]);
      }
      force[n] = -StatUtils.sum(force, 0, n);
      for (int i = 0; i < n; i++) {
        double strain = (u[i + 1] - u[i]) / thickness[i];
        double stress = gmax[i] * elements[i].moveTo(strain);
        force[i] += stress;
        force[i + 1] -= stress;
        peaks[i] = Math.max(peaks[i], Math.abs(strain));
        if (step % substeps == 0) {
          strains[step / substeps][i] = (float) strain;
          stresses[step / substeps][i] = (float) stress;
        }
      }
      for (int i = 0; i <= n; i++) {
        double relative = force[i] / masses[i] - ground[step];
        if (i == n) {
          relative =
              input == Motion.WITHIN
                  ? 0
                  : (relative - dashpot * v[n] / masses[n]) / (1 + dashpot * dt / (2 * masses[n]));
        }
        v[i] += dt * relative;
        u[i] += dt * v[i];
        absolute[i] = (float) (relative + ground[step]);
      }
      int nearest = step / substeps;
      for (int s = Math.max(0, nearest - REACH + 1);
          s <= Math.min(record.length - 1, nearest + REACH);
          s++) {
        addScaled(accelerations[s], absolute, (float) kernel[Math.abs(s * substeps - step)]);
      }
    }
  }

  private double halfMass(int sublayer) {
    return column.get(sublayer).density() * column.get(sublayer).thickness() / 2;
  }

  private static double sinc(double x) {
    return x == 0 ? 1 : Math.sin(Math.PI * x) / (Math.PI * x);
  }

  private static void subtractScaled(double[] sum, double[] row, double factor) {
    for (int i = 0; i < row.length; i++) {
      sum[i] -= factor * row[i];
    }
  }

  private static void addScaled(float[] sum, float[] row, float factor) {
    for (int i = 0; i < row.length; i++) {
      sum[i] += factor * row[i];
    }
  }

  @Override
  public List<Sublayer> column() {
    return column;
  }

  private int sublayerAt(double depthM) {
    double base = column.get(soils.length).top();
    Require.that(
        depthM <= base + 1e-6,
        "A nonlinear analysis ends at its input, at " + Text.number(base) + " m.");
    return Math.min(soils.length - 1, Sublayer.indexAt(column, depthM));
  }

  /** Straight between the masses above and below. */
  @Override
  public double[] acceleration(Motion kind, double depthM) {
    int i = sublayerAt(depthM);
    double share = (depthM - column.get(i).top()) / column.get(i).thickness();
    if (kind == Motion.OUTCROP && depthM > 0) {
      Require.that(
          input == Motion.OUTCROP && i + share > soils.length - 1e-6,
          "A nonlinear analysis knows no outcrop motion but that of its input.");
      return record.clone();
    }
    return Statistics.tabulate(
        record.length, s -> (1 - share) * accelerations[s][i] + share * accelerations[s][i + 1]);
  }

  @Override
  public double[] strain(double depthM) {
    int i = sublayerAt(depthM);
    return Statistics.tabulate(record.length, s -> strains[s][i]);
  }

  @Override
  public double[] stress(double depthM) {
    int i = sublayerAt(depthM);
    return Statistics.tabulate(record.length, s -> stresses[s][i]);
  }

  @Override
  public double[] peakStrains() {
    return peaks.clone();
  }

  @Override
  public double modulus(int sublayer) {
    return soils[sublayer].modulus(peaks[sublayer]);
  }

  @Override
  public double damping(int sublayer) {
    return soils[sublayer].damping(peaks[sublayer]);
  }
}
