package org.groundnote.hazard;

import java.io.Serializable;
import org.groundnote.core.Quantity;
import org.groundnote.core.internal.Require;
import org.groundnote.core.internal.Text;
import org.jspecify.annotations.Nullable;

/**
 * A measure of shaking, in the unit that hazard maps use: PGA and spectral acceleration (5 %
 * damping) in g, PGV in cm/s, and macroseismic intensity in degrees.
 */
public final class Measure implements Serializable {
  private static final long serialVersionUID = 1;

  /** Peak ground acceleration, in g. */
  public static final Measure PGA = new Measure("PGA", "g", 0);

  /** Peak ground velocity, in cm/s. */
  public static final Measure PGV = new Measure("PGV", "cm/s", Double.NaN);

  /** Macroseismic intensity. It scatters normally, and the others lognormally. */
  public static final Measure INTENSITY = new Measure("Intensity", "", Double.NaN);

  private final String name;
  private final String unit;
  private final double periodSeconds;

  private Measure(String name, String unit, double periodSeconds) {
    this.name = name;
    this.unit = unit;
    this.periodSeconds = periodSeconds;
  }

  /** Spectral acceleration at a period, in g. */
  public static Measure sa(double periodSeconds) {
    return new Measure(
        "SA(" + Text.exact(Require.positive("The period", periodSeconds)) + " s)",
        "g",
        periodSeconds);
  }

  /** The period; 0 for PGA, and NaN for PGV and intensity. */
  public double periodSeconds() {
    return periodSeconds;
  }

  /** Its name and unit. */
  public Quantity quantity() {
    return new Quantity(name, unit, !unit.isEmpty());
  }

  /** A level on the scale where it scatters normally. */
  double toNormal(double level) {
    return unit.isEmpty() ? level : Math.log(level);
  }

  double fromNormal(double value) {
    return unit.isEmpty() ? value : Math.exp(value);
  }

  /** The level a share of the way from one to another, on that scale. */
  double between(double from, double to, double share) {
    return fromNormal((1 - share) * toNormal(from) + share * toNormal(to));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Measure measure && name.equals(measure.name);
  }

  @Override
  public int hashCode() {
    return name.hashCode();
  }

  @Override
  public String toString() {
    return name;
  }
}
