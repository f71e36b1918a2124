package org.groundnote.catalog;

import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.polynomials.PolynomialFunction;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.fitting.PolynomialCurveFitter;
import org.apache.commons.math3.fitting.WeightedObservedPoints;
import org.apache.commons.math3.fitting.leastsquares.LeastSquaresBuilder;
import org.apache.commons.math3.fitting.leastsquares.LeastSquaresOptimizer;
import org.apache.commons.math3.fitting.leastsquares.LevenbergMarquardtOptimizer;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.linear.SingularMatrixException;
import org.apache.commons.math3.util.Pair;
import org.groundnote.core.DataKind;
import org.groundnote.core.GroundnoteException;
import org.groundnote.core.Provenance;
import org.groundnote.core.internal.Columns;
import org.groundnote.core.internal.Grids;
import org.groundnote.core.internal.Parallel;
import org.groundnote.core.internal.Require;
import org.groundnote.core.internal.Statistics;
import org.groundnote.core.internal.TableResult;
import org.groundnote.core.internal.Text;
import org.groundnote.plot.Axis;
import org.groundnote.plot.Figure;
import org.groundnote.plot.Palette;
import org.groundnote.plot.Plottable;
import org.groundnote.plot.Style;

/**
 * Orthogonal regression between two magnitude scales, both of which have errors.
 *
 * <p>It minimises the sum of dx² + dy²/η, where (dx, dy) leads from a pair to the curve and η is
 * the variance of y's error over that of x. Ordinary least squares, which takes x as exact, gives
 * too flat a slope.
 */
public final class MagnitudeRegression extends TableResult implements Plottable {
  private static final long serialVersionUID = 1;
  private static final int MOST_STEPS = 500;
  private final double[] x;
  private final double[] y;
  private final MagnitudeRelation orthogonal;
  private final MagnitudeRelation ordinary;
  private final double[] errors;

  private MagnitudeRegression(
      double[] x,
      double[] y,
      MagnitudeRelation orthogonal,
      MagnitudeRelation ordinary,
      double[] errors,
      Provenance provenance,
      List<String> warnings) {
    super("Regression of magnitudes", provenance, warnings);
    this.x = x;
    this.y = y;
    this.orthogonal = orthogonal;
    this.ordinary = ordinary;
    this.errors = errors;
  }

  /** Fits a line (degree 1) or a parabola (2), with equal errors on both scales. */
  public static MagnitudeRegression of(String from, double[] x, String to, double[] y, int degree) {
    return of(from, x, to, y, degree, 1);
  }

  /**
   * Fits a line (degree 1) or a parabola (2). Pairs with a NaN, or a code such as −999, are left
   * out.
   *
   * @param varianceRatio η, the variance of y's error over that of x
   */
  public static MagnitudeRegression of(
      String from, double[] x, String to, double[] y, int degree, double varianceRatio) {
    Require.sameLength(from, x, to, y);
    Require.between("The degree", degree, 1, 2);
    Require.positive("varianceRatio", varianceRatio);
    int[] given = IntStream.range(0, x.length).filter(i -> Double.isFinite(x[i] + y[i])).toArray();
    int[] pairs = IntStream.of(given).filter(i -> isMagnitude(x[i]) && isMagnitude(y[i])).toArray();
    double[] xs = IntStream.of(pairs).mapToDouble(i -> x[i]).toArray();
    double[] ys = IntStream.of(pairs).mapToDouble(i -> y[i]).toArray();
    if (pairs.length < degree + 2 || DoubleStream.of(xs).distinct().count() <= degree) {
      throw Require.error(
          "A fit of degree %d needs %d pairs with %d different values of %s.",
          degree, degree + 2, degree + 1, from);
    }
    var points = new WeightedObservedPoints();
    IntStream.range(0, xs.length).forEach(i -> points.add(xs[i], ys[i]));
    double[] ordinary = PolynomialCurveFitter.create(degree).fit(points.toList());
    try {
      LeastSquaresOptimizer.Optimum best =
          new LevenbergMarquardtOptimizer()
              .withCostRelativeTolerance(1e-14)
              .optimize(
                  new LeastSquaresBuilder()
                      .start(ordinary)
                      .target(new double[xs.length])
                      .model(c -> distances(c.toArray(), xs, ys, varianceRatio))
                      .maxIterations(MOST_STEPS)
                      .maxEvaluations(10 * MOST_STEPS)
                      .build());
      double scatter = best.getCost() / Math.sqrt(xs.length - degree - 1.0);
      return new MagnitudeRegression(
          xs,
          ys,
          MagnitudeRelation.of(from, to, best.getPoint().toArray()),
          MagnitudeRelation.of(from, to, ordinary),
          best.getSigma(1e-14).mapMultiply(scatter).toArray(),
          Provenance.empty()
              .withSettings(Map.of("ratio of error variances", Text.number(varianceRatio))),
          pairs.length == given.length
              ? List.of()
              : List.of(
                  "Left out "
                      + Text.count(given.length - pairs.length, "pair")
                      + " with a value that is no magnitude, such as -999."));
    } catch (MathIllegalStateException | SingularMatrixException e) {
      throw new GroundnoteException(
          "The pairs of " + from + " and " + to + " follow no curve of degree " + degree + ".", e);
    }
  }

  /** Energy classes reach about 20, and the logarithm of a moment in dyne-cm about 30. */
  private static boolean isMagnitude(double value) {
    return value > -9 && value < 50;
  }

  /** The signed distances to the curve, and their derivatives by its coefficients. */
  private static Pair<RealVector, RealMatrix> distances(
      double[] c, double[] x, double[] y, double ratio) {
    var curve = new PolynomialFunction(c);
    PolynomialFunction slope = curve.polynomialDerivative();
    double[] distances = new double[x.length];
    double[][] derivatives = new double[x.length][c.length];
    for (int i = 0; i < x.length; i++) {
      // The nearest point of the curve, by repeated projection on its tangent.
      Parallel.checkInterrupt();
      double foot = x[i];
      double move = 1;
      for (int step = 0; step < MOST_STEPS && Math.abs(move) > 1e-13; step++) {
        double s = slope.value(foot);
        move = (ratio * (x[i] - foot) + s * (y[i] - curve.value(foot))) / (ratio + s * s);
        foot += move;
      }
      double s = slope.value(foot);
      double norm = Math.sqrt(ratio + s * s);
      distances[i] = (curve.value(foot) + s * (x[i] - foot) - y[i]) / norm;
      for (int power = 0; power < c.length; power++) {
        derivatives[i][power] = Math.pow(foot, power) / norm;
      }
    }
    return new Pair<>(new ArrayRealVector(distances), new Array2DRowRealMatrix(derivatives));
  }

  /** A copy labelled with the kind of data that the pairs are. */
  public MagnitudeRegression withDataKind(DataKind kind) {
    return new MagnitudeRegression(
        x, y, orthogonal, ordinary, errors, provenance().withDataKind(kind), warnings());
  }

  /** The orthogonal fit. */
  public MagnitudeRelation relation() {
    return orthogonal;
  }

  /** The standard errors of its coefficients, the constant first. */
  public double[] errors() {
    return errors.clone();
  }

  /** The ordinary least-squares fit, for comparison. */
  public MagnitudeRelation leastSquares() {
    return ordinary;
  }

  /** The pairs and both fits. */
  @Override
  public Figure plot() {
    var range = DoubleStream.of(x).summaryStatistics();
    double[] at = Grids.linearSpaced(range.getMin(), range.getMax(), 100);
    return CatalogFigures.titled(
        Figure.of(Axis.linear(orthogonal.from), Axis.linear(orthogonal.to))
            .points(x, y, CatalogFigures.dots(Text.count(x.length, "event"), Palette.SKY, x.length))
            .line(
                at,
                DoubleStream.of(at).map(ordinary::value).toArray(),
                Style.labelled("Least squares").withColor(Palette.BLACK).dashed())
            .line(
                at,
                DoubleStream.of(at).map(orthogonal::value).toArray(),
                Style.labelled("Orthogonal").withColor(Palette.VERMILION)),
        orthogonal.toString(),
        this);
  }

  @Override
  protected Columns columns() {
    return new Columns()
        .integers("power", Statistics.indices(errors.length), i -> i)
        .numbers("orthogonal", orthogonal.coefficients())
        .numbers("standard_error", errors)
        .numbers("least_squares", ordinary.coefficients());
  }

  @Override
  public String toString() {
    return orthogonal + ", by orthogonal regression of " + Text.count(x.length, "pair");
  }
}
