package org.groundnote.hazard;

import java.io.Serializable;
import java.util.List;
import org.groundnote.core.Citation;
import org.groundnote.core.internal.Grids;
import org.groundnote.core.internal.Require;

/** Predicts shaking from magnitude, distance and site. */
public abstract class GroundMotionModel implements Serializable {
  private static final long serialVersionUID = 1;

  /** The equation of a model of your own. */
  @FunctionalInterface
  public interface Equation extends Serializable {
    /** The median and the scatter of a measure. */
    Prediction predict(Measure measure, Scenario scenario);
  }

  private final String name;
  private final Distance distance;

  GroundMotionModel(String name, Distance distance) {
    this.name = name;
    this.distance = distance;
  }

  /**
   * A model of your own for crustal earthquakes: it warns of depths beyond 30 km. It is called from
   * several threads.
   */
  public static GroundMotionModel of(String name, Distance distance, Equation equation) {
    return of(name, distance, 0, ValidRange.CRUST_KM, equation);
  }

  /** The same for earthquakes between two depths, such as those of a subducting slab. */
  public static GroundMotionModel of(
      String name, Distance distance, double fromDepthKm, double toDepthKm, Equation equation) {
    Require.below(
        "fromDepthKm",
        Require.nonNegative("fromDepthKm", fromDepthKm),
        "toDepthKm",
        Require.finite("toDepthKm", toDepthKm));
    return new GroundMotionModel(name, distance) {
      private static final long serialVersionUID = 1;

      @Override
      public Prediction predict(Measure measure, Scenario scenario) {
        return equation.predict(measure, scenario);
      }

      @Override
      public List<String> warnings(Scenario scenario) {
        return ValidRange.warnings(
                name(), List.of(ValidRange.depthKm(fromDepthKm, toDepthKm)), scenario)
            .stream()
            .map(
                text ->
                    text
                        + " If it holds for others, say so with GroundMotionModel.of(name,"
                        + " distance, fromDepthKm, toDepthKm, equation).")
            .toList();
      }
    };
  }

  /** The median and the scatter of a measure. */
  public abstract Prediction predict(Measure measure, Scenario scenario);

  /** Its name. */
  public final String name() {
    return name;
  }

  /** The kind of distance that it takes. */
  public final Distance distance() {
    return distance;
  }

  /** A sentence for each input that lies outside the model's published range. */
  public List<String> warnings(Scenario scenario) {
    return List.of();
  }

  /** A published model is known by its name. Two of your own may share one. */
  final boolean isSameAs(GroundMotionModel other) {
    return equals(other)
        || (!citations().isEmpty() && getClass() == other.getClass() && name.equals(other.name));
  }

  /** The measure of a calculation that names none. */
  Measure usualMeasure() {
    return Measure.PGA;
  }

  /** If not, ruptures that differ only in depth share their predictions. */
  boolean usesDepth() {
    return true;
  }

  /** Whether it measures to the rupture and not to where that began. */
  final boolean seesPlanes() {
    return distance == Distance.JOYNER_BOORE || distance == Distance.RUPTURE;
  }

  /** Whether Vs30 changes its predictions. */
  boolean hasSiteTerm() {
    return true;
  }

  /** The periods at which its spectra are drawn. */
  double[] periodsSeconds() {
    return Grids.logSpaced(0.01, 10, 61);
  }

  List<Citation> citations() {
    return List.of();
  }

  @Override
  public final String toString() {
    return name;
  }
}
