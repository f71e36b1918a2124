package org.groundnote.inversion;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.apache.commons.math3.util.MathArrays;
import org.groundnote.core.Curve;
import org.groundnote.core.Provenance;
import org.groundnote.core.Quantity;
import org.groundnote.core.internal.Parallel;
import org.groundnote.core.internal.Require;
import org.groundnote.core.internal.Statistics;
import org.groundnote.core.internal.SurfaceWave;
import org.groundnote.core.internal.Text;
import org.groundnote.earth.Layer;
import org.groundnote.earth.LayeredModel;
import org.groundnote.earth.internal.Medium;
import org.groundnote.earth.internal.ModeFinder;
import org.groundnote.earth.internal.ModeShape;
import org.groundnote.earth.internal.Wavefield;
import org.groundnote.plot.Axis;
import org.groundnote.plot.Figure;
import org.groundnote.plot.Palette;
import org.groundnote.plot.Style;

/** A measured curve that an inversion should fit, and the theory that predicts it. */
public final class Target implements Serializable {
  private static final long serialVersionUID = 1;

  private static final int APPARENT_MODES = 4;
  private static final double HV_WEIGHT = 0.1;

  private enum Kind {
    MODE,
    GROUP,
    APPARENT,
    HV
  }

  private final Kind kind;
  private final boolean love;
  private final int mode;
  private final Curve curve;
  final double weight;
  private final double[] frequenciesHz;
  private final double[] observed;

  private Target(Kind kind, boolean love, int mode, Curve curve, double weight) {
    this.kind = kind;
    this.love = love;
    this.mode = (int) Require.between("The mode (0 is the fundamental)", mode, 0, 50);
    this.curve = curve;
    this.weight = weight;
    frequenciesHz = curve.x();
    observed = curve.y();
  }

  /**
   * H/V if the curve is named so. Else the wave, mode and kind of velocity that the curve states,
   * and by default the phase velocity of the fundamental Rayleigh mode.
   */
  public static Target of(Curve curve) {
    return curve.yQuantity().name().contains("H/V")
        ? hvsr(curve)
        : oneMode(curve, curve.isLoveWave(), curve.mode());
  }

  /**
   * A Rayleigh mode; 0 is the fundamental. It is a phase velocity, unless named a group velocity.
   */
  public static Target rayleigh(Curve velocities, int mode) {
    return oneMode(velocities, false, mode);
  }

  /** The group velocity of the fundamental Rayleigh mode, whatever the curve's name. */
  static Target group(Curve velocities) {
    return new Target(
        Kind.GROUP,
        false,
        0,
        TargetCurves.velocities(velocities, new SurfaceWave(false, 0, true)),
        1);
  }

  /** A Love mode. It is a phase velocity, unless named a group velocity. */
  public static Target love(Curve velocities, int mode) {
    return oneMode(velocities, true, mode);
  }

  private static Target oneMode(Curve velocities, boolean love, int mode) {
    var wave = new SurfaceWave(love, mode, SurfaceWave.of(velocities).group());
    return new Target(
        wave.group() ? Kind.GROUP : Kind.MODE,
        love,
        mode,
        TargetCurves.velocities(velocities, wave),
        1);
  }

  /**
   * The velocity that an array sees of the first four Rayleigh modes together (Tokimatsu et al.
   * 1992).
   */
  public static Target apparentRayleigh(Curve velocities) {
    return apparent(velocities, false);
  }

  /** The same for Love waves. */
  public static Target apparentLove(Curve velocities) {
    return apparent(velocities, true);
  }

  private static Target apparent(Curve velocities, boolean love) {
    return new Target(
        Kind.APPARENT,
        love,
        0,
        TargetCurves.velocities(velocities, new SurfaceWave(love, 0, false)),
        1);
  }

  /**
   * The mean of the horizontals over the vertical, predicted by a diffuse field of all modes and
   * body waves. A longer curve is resampled to 24 points.
   */
  public static Target hvsr(Curve ratios) {
    return new Target(Kind.HV, false, 0, TargetCurves.ratios(ratios), HV_WEIGHT);
  }

  /**
   * Its weight in the squared misfit. By default dispersion has 1 and H/V, which is less certain,
   * 0.1.
   */
  public Target withWeight(double weight) {
    return new Target(kind, love, mode, curve, Require.positive("The weight", weight));
  }

  /** The points that are fitted. */
  public Curve curve() {
    return curve;
  }

  /**
   * What a model predicts at those points. Below its cut-off, a mode is given the half-space's Vs.
   */
  public Curve predicted(LayeredModel model) {
    return wave()
        .marked(
            Curve.of(Quantity.FREQUENCY, frequenciesHz, curve.yQuantity(), predict(model.layers())))
        .withLabel("Model");
  }

  boolean isHv() {
    return kind == Kind.HV;
  }

  boolean isGroup() {
    return kind == Kind.GROUP;
  }

  SurfaceWave wave() {
    return new SurfaceWave(love, mode, isGroup());
  }

  /** How many points lie below the cut-off of their mode in a model. */
  long pointsWithoutMode(List<Layer> layers) {
    double cutOff = layers.get(layers.size() - 1).vsMPerS();
    return isHv()
        ? 0
        : DoubleStream.of(predict(layers)).filter(velocity -> velocity == cutOff).count();
  }

  double[] predict(List<Layer> layers) {
    var medium = new Medium(layers);
    var finder = new ModeFinder(medium, love);
    double cutOff = layers.get(layers.size() - 1).vsMPerS();
    return Statistics.tabulate(
        frequenciesHz.length,
        k -> {
          Parallel.checkInterrupt();
          double f = frequenciesHz[k];
          if (kind == Kind.HV) {
            var field = new Wavefield(medium, f, Wavefield.ROUGH);
            return Math.sqrt(
                (field.modalHorizontal() + field.bodyHorizontal)
                    / (field.modalVertical() + field.bodyVertical)
                    / 2);
          }
          double[] found = finder.velocities(f, kind == Kind.APPARENT ? APPARENT_MODES : mode + 1);
          if (found.length <= mode) {
            return cutOff;
          }
          return switch (kind) {
            case MODE -> found[mode];
            case GROUP -> new ModeShape(medium, love, f, found[mode]).groupVelocity();
            default -> ModeShape.apparentVelocity(medium, love, f, found, 0);
          };
        });
  }

  /**
   * The curve as phase velocity, for a start. Where c falls as f^−a, so does the group velocity U,
   * and c = (1 + a) U.
   */
  Curve roughPhase() {
    if (kind != Kind.GROUP) {
      return curve;
    }
    var line = new SimpleRegression();
    for (int k = 0; k < observed.length; k++) {
      line.addData(Math.log(frequenciesHz[k]), Math.log(observed[k]));
    }
    return Curve.of(frequenciesHz, MathArrays.scale(1 + Math.max(0, -line.getSlope()), observed));
  }

  /** Whether {@link #slopes} applies. */
  boolean isOneMode() {
    return kind == Kind.MODE || kind == Kind.GROUP;
  }

  /**
   * For each point, the derivatives of its residual by the logarithm of a factor on each layer's Vp
   * and Vs, from the mode's shape. From 1/U = d(f/c)/df follows δU = U² d(f δc / c²)/df for a group
   * velocity.
   */
  private double[][] slopes(List<Layer> layers, double scale) {
    var medium = new Medium(layers);
    var finder = new ModeFinder(medium, love);
    int n = layers.size();
    double[][] rows = new double[observed.length][n];
    for (int k = 0; k < rows.length; k++) {
      double f = frequenciesHz[k];
      Parallel.checkInterrupt();
      double step = 1e-4 * f;
      double[] at = kind == Kind.GROUP ? new double[] {f - step, f + step} : new double[] {f};
      for (double hz : at) {
        double[] found = finder.velocities(hz, mode + 1);
        if (found.length <= mode) {
          Arrays.fill(rows[k], 0);
          rows[k][n - 1] = scale * layers.get(n - 1).vsMPerS() / observed[k];
          break;
        }
        var shape = new ModeShape(medium, love, hz, found[mode]);
        double factor = kind == Kind.GROUP ? hz / (found[mode] * found[mode]) / (2 * (hz - f)) : 1;
        for (int i = 0; i < n; i++) {
          double[] by = shape.derivatives(i);
          rows[k][i] +=
              factor * (by[1] * layers.get(i).vpMPerS() + by[2] * layers.get(i).vsMPerS());
        }
        if (hz >= f) {
          double squared = kind == Kind.GROUP ? Math.pow(shape.groupVelocity(), 2) : 1;
          MathArrays.scaleInPlace(scale * squared / observed[k], rows[k]);
        }
      }
    }
    return rows;
  }

  /**
   * The derivatives of {@link #residuals(List, List)}: a row for each point, a column for each
   * layer.
   */
  static double[][] slopes(List<Target> targets, List<Layer> layers) {
    return targets.stream()
        .flatMap(target -> Stream.of(target.slopes(layers, target.shareOf(targets))))
        .toArray(double[][]::new);
  }

  private double shareOf(List<Target> targets) {
    return Math.sqrt(
        weight / targets.stream().mapToDouble(target -> target.weight).sum() / observed.length);
  }

  /** Relative for velocities, and logarithmic for H/V. */
  double[] residuals(List<Layer> layers) {
    double[] predicted = predict(layers);
    return Statistics.tabulate(
        predicted.length,
        k -> {
          double residual =
              isHv() ? Math.log(predicted[k] / observed[k]) : predicted[k] / observed[k] - 1;
          return Double.isFinite(residual) ? residual : 10;
        });
  }

  /** The residuals of all targets, scaled so that their length is the misfit. */
  static double[] residuals(List<Target> targets, List<Layer> layers) {
    return MathArrays.concatenate(
        targets.stream()
            .map(target -> MathArrays.scale(target.shareOf(targets), target.residuals(layers)))
            .toArray(double[][]::new));
  }

  static double misfit(List<Target> targets, List<Layer> layers) {
    return MathArrays.safeNorm(residuals(targets, layers));
  }

  static Provenance provenance(List<Target> targets) {
    Require.that(!targets.isEmpty(), "Give at least one curve to invert.");
    return targets.stream()
        .map(target -> target.curve.provenance())
        .reduce(Provenance::and)
        .orElseThrow()
        .withStep("invert " + targets);
  }

  Figure plotFit(List<LayeredModel> good, LayeredModel best) {
    Figure chart =
        Figure.of(
            Axis.of(Quantity.FREQUENCY),
            Axis.linear(
                isHv() ? "H/V" : (kind == Kind.GROUP ? "Group" : "Phase") + " velocity (m/s)"));
    for (LayeredModel model : good) {
      chart = chart.curve(predicted(model), InversionFigures.GOOD);
    }
    return chart
        .curve(predicted(best), InversionFigures.BEST)
        .points(
            frequenciesHz,
            observed,
            Style.labelled("Data").withColor(Palette.BLACK).withMarker(Style.Marker.CIRCLE, 5));
  }

  @Override
  public String toString() {
    return (isHv()
            ? "H/V"
            : kind == Kind.APPARENT
                ? (love ? "Love" : "Rayleigh") + ", apparent"
                : wave().toString())
        + " with weight "
        + Text.number(weight);
  }
}
