package org.groundnote.core;

import java.io.Serializable;
import org.groundnote.core.internal.Require;
import org.groundnote.core.internal.Text;
import org.groundnote.core.internal.Units;

/**
 * What an axis of a curve measures.
 *
 * @param unit as printed, such as {@code m/s}; empty for a ratio
 * @param logarithmic whether it is drawn, and as an abscissa interpolated, on a log scale
 */
public record Quantity(String name, String unit, boolean logarithmic) implements Serializable {
  /** Frequency in Hz, on a log scale. */
  public static final Quantity FREQUENCY = new Quantity("Frequency", "Hz", true);

  /** The period of an oscillator in s, on a log scale. */
  public static final Quantity PERIOD = new Quantity("Period", "s", true);

  /** The height of the ground above sea level. */
  public static final Quantity ELEVATION = new Quantity("Elevation", "m", false);

  /** The thickness of the sediments. */
  public static final Quantity BEDROCK_DEPTH = new Quantity("Depth to bedrock", "m", false);

  /** The travel-time average of the shear-wave velocity in the top 30 m. */
  public static final Quantity VS30 = new Quantity("Vs30", "m/s", false);

  Quantity withUnit(String other) {
    return new Quantity(name, other.equals(unit) ? unit : Units.printed(other), logarithmic);
  }

  double factorTo(String other) {
    return Units.factor(unit, other)
        .orElseThrow(
            () ->
                unit.isEmpty()
                    ? Require.error(
                        "%s has no unit, so it cannot be converted to %s. State one with"
                            + " Curve.of(xQuantity, x, yQuantity, y).",
                        name, Text.quoted(other))
                    : Require.error(
                        "%s cannot be converted to %s. Give a unit of the same kind, written like"
                            + " g, gal, cm/s2, km/s, mm, ms or kPa.",
                        this, Text.quoted(other)));
  }

  /** Name and unit, as on an axis: {@code Frequency (Hz)}. */
  @Override
  public String toString() {
    return unit.isEmpty() ? name : name + " (" + unit + ")";
  }
}
