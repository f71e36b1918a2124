package org.groundnote.hazard;

import java.util.List;
import org.groundnote.core.Citation;

/** Boore and Atkinson (2008), for a known style of faulting. */
final class BooreAtkinson2008 extends GroundMotionModel {
  private static final long serialVersionUID = 1;
  private static final String NAME = "Boore and Atkinson (2008)";
  private static final Citation CITATION =
      new Citation(
          "Boore, D. M., and Atkinson, G. M.",
          2008,
          "Ground-motion prediction equations for the average horizontal component of PGA, PGV, and"
              + " 5%-damped PSA at spectral periods between 0.01 s and 10.0 s",
          "Earthquake Spectra 24, 99-138");
  private static final List<ValidRange> RANGES =
      List.of(
          ValidRange.magnitude(5, 8),
          ValidRange.distanceKm(200),
          ValidRange.CRUST,
          ValidRange.vs30(180, 1300));

  // Soil is linear below the first rock PGA (g), and fully nonlinear above the second.
  private static final double LINEAR_PGA = 0.03;
  private static final double NONLINEAR_PGA = 0.09;
  private static final double PLATEAU_PGA = 0.06;
  private static final double REFERENCE_PGA = 0.1;

  private record Row(BooreRock rock, double blin, double b1, double b2, double sigma) {}

  private static final Coefficients<Row> TABLE =
      new Coefficients<>(
          NAME,
          "boore-atkinson-2008/coefficients",
          c ->
              new Row(
                  BooreRock.read(c, 2),
                  c.applyAsDouble("blin"),
                  c.applyAsDouble("b1"),
                  c.applyAsDouble("b2"),
                  c.applyAsDouble("sigma")));
  private static final BooreRock PGA = TABLE.of(Measure.PGA).rock;

  BooreAtkinson2008() {
    super(NAME, Distance.JOYNER_BOORE);
  }

  @Override
  public Prediction predict(Measure measure, Scenario scenario) {
    Row row = TABLE.of(measure);
    double vs30 = scenario.vs30();
    double log = row.rock.logMotion(scenario) + row.blin * Math.log(vs30 / BooreRock.VS30);
    if (vs30 < BooreRock.VS30) {
      log += nonlinearSlope(row, vs30) * nonlinearShape(PGA.logMotion(scenario));
    }
    return new Prediction(Math.exp(log), row.sigma);
  }

  /** b1 up to 180 m/s, b2 at 300 m/s and 0 at 760 m/s, linear in log Vs30 between them. */
  private static double nonlinearSlope(Row row, double vs30) {
    if (vs30 <= 180) {
      return row.b1;
    }
    return vs30 <= 300
        ? row.b2 + (row.b1 - row.b2) * Math.log(vs30 / 300) / Math.log(180.0 / 300)
        : row.b2 * Math.log(vs30 / BooreRock.VS30) / Math.log(300 / BooreRock.VS30);
  }

  /** A plateau for weak motion and ln(PGA / 0.1 g) for strong, joined smoothly by a cubic. */
  private static double nonlinearShape(double logRockPga) {
    double x = Math.max(0, logRockPga - Math.log(LINEAR_PGA));
    double dx = Math.log(NONLINEAR_PGA / LINEAR_PGA);
    if (x > dx) {
      return logRockPga - Math.log(REFERENCE_PGA);
    }
    double dy = Math.log(NONLINEAR_PGA / PLATEAU_PGA);
    double t = x / dx;
    return Math.log(PLATEAU_PGA / REFERENCE_PGA) + t * t * (3 * dy - dx - t * (2 * dy - dx));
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
  double[] periodsSeconds() {
    return TABLE.periodsSeconds();
  }

  @Override
  List<Citation> citations() {
    return List.of(CITATION);
  }
}
