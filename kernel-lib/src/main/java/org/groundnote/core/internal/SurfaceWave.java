package org.groundnote.core.internal;

import java.util.Locale;
import org.groundnote.core.Curve;
import org.groundnote.core.Quantity;

/** Which wave a dispersion curve is of. One that does not say is the fundamental Rayleigh phase. */
public record SurfaceWave(boolean love, int mode, boolean group) {
  private static final Quantity VELOCITY = new Quantity("Velocity", "m/s", false);

  public static SurfaceWave of(Curve curve) {
    return new SurfaceWave(
        curve.isLoveWave(),
        curve.mode(),
        curve.yQuantity().name().toLowerCase(Locale.ROOT).contains("group"));
  }

  /** A curve in m/s against Hz, if its units are like these. */
  public static Curve inSi(Curve curve) {
    return Conversion.towards(curve, Quantity.FREQUENCY, VELOCITY);
  }

  /** Whether the values have a unit that is known, and is no velocity's. */
  public static boolean isNoVelocity(Curve curve) {
    String unit = curve.yQuantity().unit();
    return Units.isKnown(unit) && Units.factor(unit, VELOCITY.unit()).isEmpty();
  }

  public Quantity quantity() {
    return new Quantity(group ? "Group velocity" : "Phase velocity", VELOCITY.unit(), false);
  }

  /** A curve marked with this wave and mode. */
  public Curve marked(Curve curve) {
    return (love ? curve.asLoveWave() : curve).withMode(mode);
  }

  @Override
  public String toString() {
    return (love ? "Love" : "Rayleigh") + " mode " + mode + (group ? " group velocity" : "");
  }
}
