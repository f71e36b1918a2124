package org.groundnote.hazard;

import java.util.List;
import org.groundnote.core.Citation;
import org.groundnote.core.internal.Require;

/** Akkar, Sandıkkaya and Bommer (2014), which has a table for each of three distances. */
final class Akkar2014 extends GroundMotionModel {
  private static final long serialVersionUID = 1;
  private static final String NAME = "Akkar et al. (2014)";
  private static final Citation CITATION =
      new Citation(
          "Akkar, S., Sandıkkaya, M. A., and Bommer, J. J.",
          2014,
          "Empirical ground-motion models for point- and extended-source crustal earthquake"
              + " scenarios in Europe and the Middle East",
          "Bulletin of Earthquake Engineering 12, 359-387");
  private static final List<ValidRange> RANGES =
      List.of(
          ValidRange.magnitude(4, 8),
          ValidRange.distanceKm(200),
          ValidRange.depthKm(0, 30),
          ValidRange.vs30(150, 1200));

  // The coefficients that are the same at every period and for every distance.
  private static final double A2 = 0.0029;
  private static final double A5 = 0.2529;
  private static final double A6_KM = 7.5;
  private static final double A7 = -0.5096;
  private static final double HINGE = 6.75;
  private static final double REFERENCE_VS30 = 750;
  private static final double LIMITING_VS30 = 1000;
  private static final double C = 2.5;
  private static final double N = 3.2;

  private record Row(
      double a1, double a3, double a4, double a8, double a9, double b1, double b2, double sigma) {
    double logRockMotion(Scenario scenario) {
      double m = scenario.magnitude();
      double r = scenario.distanceKm();
      return a1
          + (m <= HINGE ? A2 : A7) * (m - HINGE)
          + a3 * (8.5 - m) * (8.5 - m)
          + (a4 + A5 * (m - HINGE)) * 0.5 * Math.log(r * r + A6_KM * A6_KM)
          + Faulting.of(scenario, 45).choose(0, a8, a9);
    }
  }

  private static final Coefficients<Row> JOYNER_BOORE = read("joyner-boore");
  private static final Coefficients<Row> EPICENTRAL = read("epicentral");
  private static final Coefficients<Row> HYPOCENTRAL = read("hypocentral");

  Akkar2014(Distance distance) {
    super(nameFor(distance), distance);
  }

  private static String nameFor(Distance distance) {
    return switch (distance) {
      case JOYNER_BOORE -> NAME;
      case EPICENTRAL -> "Akkar et al. (2014, Repi)";
      case HYPOCENTRAL -> "Akkar et al. (2014, Rhypo)";
      case RUPTURE ->
          throw Require.error(
              "%s has no form for the rupture distance. Choose JOYNER_BOORE, EPICENTRAL or"
                  + " HYPOCENTRAL.",
              NAME);
    };
  }

  private static Coefficients<Row> read(String form) {
    return new Coefficients<>(
        NAME,
        "akkar-2014/" + form,
        c ->
            new Row(
                c.applyAsDouble("a1"),
                c.applyAsDouble("a3"),
                c.applyAsDouble("a4"),
                c.applyAsDouble("a8"),
                c.applyAsDouble("a9"),
                c.applyAsDouble("b1"),
                c.applyAsDouble("b2"),
                Math.hypot(c.applyAsDouble("tau"), c.applyAsDouble("phi"))));
  }

  private Coefficients<Row> table() {
    return distance() == Distance.JOYNER_BOORE
        ? JOYNER_BOORE
        : distance() == Distance.EPICENTRAL ? EPICENTRAL : HYPOCENTRAL;
  }

  @Override
  public Prediction predict(Measure measure, Scenario scenario) {
    Row row = table().of(measure);
    double logRatio = Math.log(Math.min(scenario.vs30(), LIMITING_VS30) / REFERENCE_VS30);
    double log = row.logRockMotion(scenario) + row.b1 * logRatio;
    if (logRatio < 0) {
      double pga = Math.exp(table().of(Measure.PGA).logRockMotion(scenario));
      double stiffness = Math.exp(N * logRatio);
      log += row.b2 * Math.log((pga + C * stiffness) / ((pga + C) * stiffness));
    }
    return new Prediction(Math.exp(log), row.sigma);
  }

  @Override
  public List<String> warnings(Scenario scenario) {
    return ValidRange.warnings(name(), RANGES, scenario);
  }

  @Override
  boolean usesDepth() {
    return false;
  }

  @Override
  double[] periodsSeconds() {
    return table().periodsSeconds();
  }

  @Override
  List<Citation> citations() {
    return List.of(CITATION);
  }
}
