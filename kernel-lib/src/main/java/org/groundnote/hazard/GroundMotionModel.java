package org.groundnote.hazard;

import java.io.Serializable;
import java.util.List;
import org.groundnote.core.Citation;
import org.groundnote.core.internal.Grids;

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

  /** A model of your own. It is called from several threads. */
  public static GroundMotionModel of(String name, Distance distance, Equation equation) {
    return new GroundMotionModel(name, distance) {
      private static final long serialVersionUID = 1;

      @Override
      public Prediction predict(Measure measure, Scenario scenario) {
        return equation.predict(measure, scenario);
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
