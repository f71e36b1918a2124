package org.groundnote.inversion;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.groundnote.core.Curve;
import org.groundnote.core.Provenance;
import org.groundnote.core.internal.Columns;
import org.groundnote.core.internal.Grids;
import org.groundnote.core.internal.Parallel;
import org.groundnote.core.internal.Require;
import org.groundnote.core.internal.Statistics;
import org.groundnote.core.internal.TableResult;
import org.groundnote.core.internal.Text;
import org.groundnote.earth.Layer;
import org.groundnote.earth.LayeredModel;
import org.groundnote.io.internal.PublishedTables;
import org.groundnote.plot.Axis;
import org.groundnote.plot.Figure;
import org.groundnote.plot.Plottable;

/** A smooth profile from repeated linear steps, with its resolution. */
public final class LinearInversion extends TableResult implements Plottable {
  private static final long serialVersionUID = 1;

  static final double POOR_FIT = 0.06;

  private static final int LAYERS = 12;
  private static final int MOST_STEPS = 40;

  /** The curve that says most about Vs, whatever the order in which they were given. */
  private static final Comparator<Target> FOR_A_START =
      Comparator.<Target>comparingInt(target -> target.wave().mode())
          .thenComparing(Target::isGroup)
          .thenComparing(target -> target.wave().love())
          .thenComparingDouble(target -> target.curve().x()[0])
          .thenComparingDouble(target -> -StatUtils.sum(target.curve().y()));

  private final List<Target> targets;
  private final LayeredModel model;
  private final RealMatrix resolution;

  /** Whether the steps ended at a minimum, and not at their limit. */
  final boolean settled;

  private LinearInversion(
      List<Target> targets,
      LayeredModel model,
      RealMatrix resolution,
      boolean settled,
      Provenance provenance,
      List<String> warnings) {
    super("Linearised inversion", provenance, warnings);
    this.targets = List.copyOf(targets);
    this.model = model.withProvenance(provenance, List.of());
    this.resolution = resolution;
    this.settled = settled;
  }

  /**
   * Minimises misfit² + ε² |m|² + λ² |D m|² by Gauss-Newton steps, where m is each layer's change
   * of ln Vs from the start and D takes differences between neighbours. The resolution matrix is
   * (JᵀJ + ε² I + λ² DᵀD)⁻¹ JᵀJ (Menke 1989).
   */
  public static LinearInversion of(List<Target> targets, LinearSettings settings) {
    LinearInversion fit = fit(targets, settings);
    return new LinearInversion(
        targets, fit.model, fit.resolution, fit.settled, fit.provenance(), fit.doubts());
  }

  private List<String> doubts() {
    // The search for the depth is slow, and long waves are sure to pass 30 m.
    double depthM =
        Reach.of(targets).deepestM() > 60
            ? Double.POSITIVE_INFINITY
            : Sensitivity.deepestM(targets, model);
    var warnings = new ArrayList<>(FitChecks.warnings(targets, model, depthM));
    if (misfit() > POOR_FIT) {
      warnings.add(
          Text.format(
              "The profile misses the data by %.0f %%. Try less smoothing, another start, or"
                  + " invert(...).",
              100 * misfit()));
    }
    if (!settled) {
      warnings.add(
          "The search reached its bound of "
              + MOST_STEPS
              + " steps while the profile still moved. Try more damping, or another start.");
    }
    int points = Parsimony.points(targets);
    if (resolution.getTrace() > points - 0.5) {
      warnings.add(
          "The profile has as many free values as the data have points, "
              + points
              + ", so a small misfit proves nothing. Use more smoothing or more points.");
    }
    return warnings;
  }

  /** The same without its warnings, for callers that fit many curves and give their own. */
  static LinearInversion fit(List<Target> targets, LinearSettings settings) {
    Provenance provenance =
        Target.provenance(targets)
            .withCitations(PublishedTables.PAROLAI_2012)
            .withSettings(settings.inWords());
    List<Layer> start = (settings.start == null ? startFrom(targets) : settings.start).layers();
    int n = start.size();
    RealMatrix penalty =
        MatrixUtils.createRealIdentityMatrix(n).scalarMultiply(settings.damping * settings.damping);
    for (int i = 0; i + 1 < n; i++) {
      for (int corner = 0; corner < 4; corner++) {
        penalty.addToEntry(
            i + corner / 2,
            i + corner % 2,
            (corner % 3 == 0 ? 1 : -1) * settings.smoothing * settings.smoothing);
      }
    }
    Function<RealVector, RealVector> residuals =
        m -> new ArrayRealVector(Target.residuals(targets, scaled(start, m)));
    ToDoubleFunction<RealVector> cost =
        m -> Math.pow(residuals.apply(m).getNorm(), 2) + m.dotProduct(penalty.operate(m));
    RealVector m = new ArrayRealVector(n);
    for (int step = 0; ; step++) {
      Parallel.checkInterrupt();
      RealVector at = m;
      RealVector here = residuals.apply(at);
      RealMatrix slopes =
          targets.stream().allMatch(Target::isOneMode)
              ? MatrixUtils.createRealMatrix(Target.slopes(targets, scaled(start, at))).transpose()
              : differences(residuals, at, here);
      RealMatrix normal = slopes.multiply(slopes.transpose());
      DecompositionSolver solver = new LUDecomposition(normal.add(penalty), 0).getSolver();
      RealVector move = solver.solve(slopes.operate(here).add(penalty.operate(at)));
      double before = Math.pow(here.getNorm(), 2) + at.dotProduct(penalty.operate(at));
      Optional<RealVector> better =
          DoubleStream.iterate(Math.min(1, 0.3 / move.getLInfNorm()), share -> share / 2)
              .limit(8)
              .mapToObj(share -> at.subtract(move.mapMultiply(share)))
              .filter(next -> cost.applyAsDouble(next) < 0.9999 * before)
              .findFirst();
      if (better.isEmpty() || step == MOST_STEPS) {
        return new LinearInversion(
            targets,
            LayeredModel.of(scaled(start, at)),
            solver.solve(normal),
            better.isEmpty(),
            provenance,
            List.of());
      }
      m = better.get();
    }
  }

  /** A row of derivatives for each layer, where no closed form gives them. */
  private static RealMatrix differences(
      Function<RealVector, RealVector> residuals, RealVector at, RealVector here) {
    return MatrixUtils.createRealMatrix(
        Parallel.map(
                "Derivatives",
                at.getDimension(),
                i -> {
                  RealVector moved = at.copy();
                  moved.addToEntry(i, 1e-3);
                  return residuals.apply(moved).subtract(here).mapDivide(1e-3).toArray();
                })
            .toArray(double[][]::new));
  }

  private static List<Layer> scaled(List<Layer> start, RealVector m) {
    return Statistics.indices(start.size()).stream()
        .map(i -> faster(start.get(i), Math.exp(m.getEntry(i))))
        .toList();
  }

  /** A layer with both velocities multiplied. */
  static Layer faster(Layer layer, double factor) {
    return new Layer(
        layer.thicknessM(),
        factor * layer.vpMPerS(),
        factor * layer.vsMPerS(),
        layer.densityKgPerM3(),
        layer.qp(),
        layer.qs());
  }

  /** At a depth of 0.4 wavelengths, Vs is about 1.1 times the phase velocity. */
  private static LayeredModel startFrom(List<Target> targets) {
    Curve curve =
        targets.stream()
            .filter(target -> !target.isHv())
            .min(FOR_A_START)
            .map(Target::roughPhase)
            .orElseThrow(
                () ->
                    Require.error(
                        "H/V alone gives no start. Add one with LinearSettings.withStart(model)."));
    double[] lengths = MathArrays.ebeDivide(curve.y(), curve.x());
    double[] bottoms =
        Grids.logSpaced(
            StatUtils.min(lengths) / 3,
            Math.max(StatUtils.min(lengths), StatUtils.max(lengths) / 2),
            LAYERS);
    var layers = new ArrayList<Layer>();
    double vs = 0;
    for (int i = 0; i <= LAYERS; i++) {
      double depth = i < LAYERS ? bottoms[i] : 2 * bottoms[LAYERS - 1];
      vs =
          Math.max(
              vs,
              1.1
                  * curve
                      .y()[
                      Statistics.indexOfMax(
                          DoubleStream.of(lengths)
                              .map(length -> -Math.abs(Math.log(0.4 * length / depth)))
                              .toArray())]);
      layers.add(
          new Layer(
              i == LAYERS ? 0 : bottoms[i] - (i == 0 ? 0 : bottoms[i - 1]),
              Math.min(3 * vs, Math.max(1.8 * vs, 1290 + 1.11 * vs)),
              vs,
              LayerBounds.usualDensity(vs)));
    }
    return LayeredModel.of(layers);
  }

  /** The profile. */
  public LayeredModel model() {
    return model;
  }

  /** Its misfit, as {@link Inversion#compute} defines it. */
  public double misfit() {
    return Target.misfit(targets, model.layers());
  }

  /** Row i says which true layers are averaged into layer i. A diagonal of 1 is full resolution. */
  public double[][] resolution() {
    return resolution.getData();
  }

  /** The profile beside the fit. */
  @Override
  public Figure plot() {
    return InversionFigures.beside(
            InversionFigures.profiles(
                List.of(), List.of(), model, Sensitivity.deepestM(targets, model)),
            targets,
            List.of(),
            model)
        .withDataKind(provenance().dataKind());
  }

  /** The resolution matrix, against the depth of each layer's middle. */
  public Figure plotResolution() {
    double[] tops = model.topsM();
    double[] depths =
        Statistics.tabulate(
            tops.length,
            i -> i + 1 < tops.length ? (tops[i] + tops[i + 1]) / 2 : Math.max(1, 1.2 * tops[i]));
    return Figure.of(Axis.log("True depth (m)"), Axis.log("Depth in the result (m)").reversed())
        .heatMap(depths, depths, resolution.transpose().getData(), Axis.linear("Resolution"))
        .withSize(500, 420)
        .withDataKind(provenance().dataKind());
  }

  @Override
  protected Columns columns() {
    List<Layer> layers = model.layers();
    return new Columns()
        .numbers("thickness_m", layers, Layer::thicknessM)
        .numbers("vp_m_s", layers, Layer::vpMPerS)
        .numbers("vs_m_s", layers, Layer::vsMPerS)
        .numbers("density_kg_m3", layers, Layer::densityKgPerM3)
        .numbers("resolution", Statistics.tabulate(layers.size(), i -> resolution.getEntry(i, i)));
  }

  @Override
  public String toString() {
    return Text.format(
        "Misfit %s, Vs30 = %.0f m/s. The data resolve about %.1f independent values.",
        Text.number(misfit(), 2), model.vs30(), resolution.getTrace());
  }
}
