package org.groundnote.hazard;

import java.io.Serializable;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.groundnote.core.internal.Require;
import org.groundnote.core.internal.Text;
import org.groundnote.plot.Figure;
import org.groundnote.plot.Plottable;

/**
 * Panels of the medians of ground-motion models, all on the same axes. Several models share each
 * panel; a single model gets a curve for each magnitude or distance instead. A curve is dashed
 * outside its model's range of validity. Each model takes the distance as being of its own kind.
 */
public final class Trellis implements Plottable, Serializable {
  private static final long serialVersionUID = 1;
  private static final int MOST_VALUES = 7;

  // Arrays that are never changed or handed out.
  final GroundMotionModel[] models;
  Measure measure;
  double[] magnitudes = {5, 6, 7};
  double[] distancesKm = {10, 30, 100};
  double[] depthsKm = {10};
  Scenario base = Scenario.of(6, 10);

  private Trellis(GroundMotionModel[] models) {
    this.models = models;
    measure = models[0].usualMeasure();
  }

  /** PGA or intensity of strike-slip events at 10 km depth, on a site of 760 m/s. */
  public static Trellis of(GroundMotionModel... models) {
    Require.between("The number of models", models.length, 1, MOST_VALUES);
    return new Trellis(models.clone());
  }

  /** Another measure, for the plots against distance and magnitude. */
  public Trellis withMeasure(Measure measure) {
    return copy(t -> t.measure = measure);
  }

  /** The magnitudes of the plot against distance and of the spectra; 5, 6 and 7 by default. */
  public Trellis withMagnitudes(double... magnitudes) {
    return copy(
        t -> t.magnitudes = checked("magnitudes", magnitudes, m -> Scenario.of(m, 0).magnitude()));
  }

  /**
   * The distances of the plot against magnitude and of the spectra; 10, 30 and 100 km by default.
   */
  public Trellis withDistancesKm(double... km) {
    return copy(t -> t.distancesKm = checked("distances", km, r -> Scenario.of(6, r).distanceKm()));
  }

  /** The depths of the hypocentre. Each gets its own panels. */
  public Trellis withDepthsKm(double... km) {
    return copy(t -> t.depthsKm = checked("depths", km, h -> base.withDepthKm(h).depthKm()));
  }

  /** Another rake: 0 is strike-slip, 90 reverse and −90 normal. */
  public Trellis withRakeDegrees(double degrees) {
    return copy(t -> t.base = base.withRakeDegrees(degrees));
  }

  /** Another Vs30, in m/s. */
  public Trellis withVs30(double mPerS) {
    return copy(t -> t.base = base.withVs30(mPerS));
  }

  /** The measure from 1 to 300 km. */
  public Figure plotAgainstDistance() {
    return new TrellisFigures(this).plotAgainstDistance();
  }

  /** The measure from magnitude 4 to 8.5. */
  public Figure plotAgainstMagnitude() {
    return new TrellisFigures(this).plotAgainstMagnitude();
  }

  /** Response spectra, over the periods that each model has. */
  public Figure plotSpectra() {
    return new TrellisFigures(this).spectra();
  }

  /** The plot against distance. */
  @Override
  public Figure plot() {
    return plotAgainstDistance();
  }

  @Override
  public String toString() {
    return "Trellis of " + measure + " by " + Text.list(List.of(models), MOST_VALUES);
  }

  private static double[] checked(String what, double[] values, DoubleUnaryOperator check) {
    Require.between("The number of " + what, values.length, 1, MOST_VALUES);
    return DoubleStream.of(values).map(check).toArray();
  }

  private Trellis copy(Consumer<Trellis> change) {
    var copy = new Trellis(models);
    copy.measure = measure;
    copy.magnitudes = magnitudes;
    copy.distancesKm = distancesKm;
    copy.depthsKm = depthsKm;
    copy.base = base;
    change.accept(copy);
    return copy;
  }
}
