package org.groundnote.catalog;

import java.io.Serializable;
import org.apache.commons.math3.analysis.polynomials.PolynomialFunction;
import org.groundnote.core.internal.Require;
import org.groundnote.core.internal.Text;

/** A polynomial that turns magnitudes of one scale into those of another. */
public final class MagnitudeRelation implements Serializable {
  private static final long serialVersionUID = 1;
  final String from;
  final String to;
  private final double[] coefficients;
  private final double least;

  private MagnitudeRelation(String from, String to, double least, double... coefficients) {
    this.from = from;
    this.to = to;
    this.least = least;
    this.coefficients = coefficients.clone();
  }

  /** to = c0 + c1 from + c2 from² and so on. The scales are names such as ML and Mw. */
  public static MagnitudeRelation of(String from, String to, double... coefficients) {
    Require.that(coefficients.length >= 2, "A relation needs at least a constant and a slope.");
    Require.finite("coefficients", coefficients);
    return new MagnitudeRelation(from, to, Double.NEGATIVE_INFINITY, coefficients);
  }

  /** MLH = 0.47 K − 1.15 in Central Asia, K being the energy class (Ullah 2016, eq. 6.1). */
  public static MagnitudeRelation mlhFromEnergyClass() {
    return of("K", "MLH", -1.15, 0.47);
  }

  /** MLH = 1.34 mb − 1.89 in Central Asia (Ullah 2016, eq. 6.2). */
  public static MagnitudeRelation mlhFromMb() {
    return of("mb", "MLH", -1.89, 1.34);
  }

  /**
   * Mw = 0.14 MLH² − 0.82 MLH + 5.97 (Ullah 2016, eq. 9.1). It refuses magnitudes below 4: the
   * parabola turns at MLH 2.9 and never gives less than Mw 4.77.
   */
  public static MagnitudeRelation mwFromMlh() {
    return new MagnitudeRelation("MLH", "Mw", 4, 5.97, -0.82, 0.14);
  }

  /** The coefficients, the constant first. */
  public double[] coefficients() {
    return coefficients.clone();
  }

  /** The magnitude on the new scale. */
  public double apply(double magnitude) {
    if (Require.finite("The magnitude", magnitude) < least - Bins.SLACK) {
      throw Require.error(
          "%s holds from %s %s up, not for %s. Select with withMagnitudes first.",
          this, from, Text.exact(least), Text.exact(magnitude));
    }
    return value(magnitude);
  }

  double value(double magnitude) {
    return new PolynomialFunction(coefficients).value(magnitude);
  }

  boolean appliesTo(CatalogEvent event) {
    String type = event.magnitudeType();
    // Case is free, but the broadband mB is not mb, and the Swiss local MLh is not MLH.
    return type.isEmpty()
        || (type.equalsIgnoreCase(from) && type.matches("mB|MLh") == from.matches("mB|MLh"));
  }

  CatalogEvent convert(CatalogEvent event) {
    double slope =
        new PolynomialFunction(coefficients).polynomialDerivative().value(event.magnitude());
    return event.with(
        apply(event.magnitude()),
        to,
        event.epicentreErrorKm(),
        Math.abs(slope) * event.magnitudeError());
  }

  @Override
  public String toString() {
    var text = new StringBuilder(to + " =");
    for (int power = coefficients.length - 1; power >= 0; power--) {
      boolean leading = power == coefficients.length - 1;
      text.append(coefficients[power] < 0 ? (leading ? " −" : " − ") : (leading ? " " : " + "))
          .append(Text.number(Math.abs(coefficients[power]), 4))
          .append(power == 0 ? "" : " " + from)
          .append(power < 2 ? "" : power == 2 ? "²" : "^" + power);
    }
    return text.toString();
  }
}
