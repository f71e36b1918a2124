package org.groundnote.hazard;

import java.util.List;
import org.groundnote.core.Citation;

/** Sadigh and others (1997), for rock. */
final class Sadigh1997 extends GroundMotionModel {
  private static final long serialVersionUID = 1;
  private static final String NAME = "Sadigh et al. (1997)";
  private static final Citation CITATION =
      new Citation(
          "Sadigh, K., Chang, C.-Y., Egan, J. A., Makdisi, F., and Youngs, R. R.",
          1997,
          "Attenuation relationships for shallow crustal earthquakes based on California strong"
              + " motion data",
          "Seismological Research Letters 68, 180-189");
  private static final List<ValidRange> RANGES =
      List.of(
          ValidRange.magnitude(4, 8),
          ValidRange.distanceKm(100),
          ValidRange.CRUST,
          ValidRange.vs30(750, Double.POSITIVE_INFINITY));
  private static final double REVERSE_FACTOR = 1.2;

  private record Row(
      double c1Small,
      double c1Large,
      double c3,
      double c4,
      double c7,
      double sigma0,
      double sigmaLarge) {}

  private static final Coefficients<Row> TABLE =
      new Coefficients<>(
          NAME,
          "sadigh-1997/rock",
          c ->
              new Row(
                  c.applyAsDouble("c1_small"),
                  c.applyAsDouble("c1_large"),
                  c.applyAsDouble("c3"),
                  c.applyAsDouble("c4"),
                  c.applyAsDouble("c7"),
                  c.applyAsDouble("sigma0"),
                  c.applyAsDouble("sigma_large")));

  Sadigh1997() {
    super(NAME, Distance.RUPTURE);
  }

  @Override
  public Prediction predict(Measure measure, Scenario scenario) {
    Row row = TABLE.of(measure);
    // (8.5 − M)^2.5 has no value above 8.5.
    double m = Math.min(scenario.magnitude(), 8.5);
    double r = scenario.distanceKm();
    boolean small = m <= 6.5;
    double nearFieldKm = Math.exp(small ? 1.29649 + 0.25 * m : -0.48451 + 0.524 * m);
    double log =
        (small ? row.c1Small + m : row.c1Large + 1.1 * m)
            + row.c3 * (8.5 - m) * (8.5 - m) * Math.sqrt(8.5 - m)
            + row.c4 * Math.log(r + nearFieldKm)
            + (row.c7 == 0 ? 0 : row.c7 * Math.log(r + 2));
    boolean reverse = scenario.rakeDegrees() >= 45 && scenario.rakeDegrees() <= 135;
    return new Prediction(
        Math.exp(log) * (reverse ? REVERSE_FACTOR : 1),
        m > 7.21 ? row.sigmaLarge : row.sigma0 - 0.14 * m);
  }

  @Override
  public List<String> warnings(Scenario scenario) {
    return ValidRange.warnings(NAME, RANGES, scenario);
  }

  @Override
  boolean usesDepth() {
    return false;
  }

  @Override
  boolean hasSiteTerm() {
    return false;
  }

  @Override
  double[] periodsSeconds() {
    return TABLE.periodsSeconds();
  }

  @Override
  List<Citation> citations() {
    return List.of(CITATION);
  }
}
