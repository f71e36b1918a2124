package org.groundnote.hazard;

import java.util.List;
import org.groundnote.core.Citation;

/** Boore, Stewart, Seyhan and Atkinson (2014): the global model, without the basin term. */
final class Boore2014 extends GroundMotionModel {
  private static final long serialVersionUID = 1;
  private static final String NAME = "Boore et al. (2014)";
  private static final Citation CITATION =
      new Citation(
          "Boore, D. M., Stewart, J. P., Seyhan, E., and Atkinson, G. M.",
          2014,
          "NGA-West2 equations for predicting PGA, PGV, and 5% damped PSA for shallow crustal"
              + " earthquakes",
          "Earthquake Spectra 30, 1057-1085");
  private static final List<ValidRange> RANGES =
      List.of(
          ValidRange.magnitude(3, 8.5),
          ValidRange.magnitude(3, 7)
              .only(s -> BooreRock.faulting(s) == Faulting.NORMAL, "on normal faults"),
          ValidRange.distanceKm(400),
          ValidRange.CRUST,
          ValidRange.vs30(150, 1500));
  private static final double REFERENCE_PGA = 0.1;

  private record Site(double c, double vc, double f4, double f5) {}

  private record Scatter(
      double tau1,
      double tau2,
      double phi1,
      double phi2,
      double r1,
      double r2,
      double dphiR,
      double dphiV) {
    double sigma(Scenario scenario) {
      double large = Math.max(0, Math.min(1, scenario.magnitude() - 4.5));
      double tau = tau1 + large * (tau2 - tau1);
      double phi =
          phi1
              + large * (phi2 - phi1)
              + dphiR * logRamp(scenario.distanceKm(), r1, r2)
              - dphiV * (1 - logRamp(scenario.vs30(), 225, 300));
      return Math.sqrt(tau * tau + phi * phi);
    }

    private static double logRamp(double x, double from, double to) {
      return x <= from ? 0 : x >= to ? 1 : Math.log(x / from) / Math.log(to / from);
    }
  }

  private record Row(BooreRock rock, Site site, Scatter scatter) {}

  private static final Coefficients<Row> TABLE =
      new Coefficients<>(
          NAME,
          "boore-2014/coefficients",
          c ->
              new Row(
                  BooreRock.read(c, 1),
                  new Site(
                      c.applyAsDouble("c"),
                      c.applyAsDouble("vc_m_s"),
                      c.applyAsDouble("f4"),
                      c.applyAsDouble("f5")),
                  new Scatter(
                      c.applyAsDouble("tau1"),
                      c.applyAsDouble("tau2"),
                      c.applyAsDouble("phi1"),
                      c.applyAsDouble("phi2"),
                      c.applyAsDouble("r1_km"),
                      c.applyAsDouble("r2_km"),
                      c.applyAsDouble("dphi_r"),
                      c.applyAsDouble("dphi_v"))));
  private static final BooreRock PGA = TABLE.of(Measure.PGA).rock;

  Boore2014() {
    super(NAME, Distance.JOYNER_BOORE);
  }

  @Override
  public Prediction predict(Measure measure, Scenario scenario) {
    Row row = TABLE.of(measure);
    Site site = row.site;
    double vs30 = scenario.vs30();
    double log =
        row.rock.logMotion(scenario) + site.c * Math.log(Math.min(vs30, site.vc) / BooreRock.VS30);
    if (vs30 < BooreRock.VS30) {
      double f2 =
          site.f4 * (Math.exp(site.f5 * (vs30 - 360)) - Math.exp(site.f5 * (BooreRock.VS30 - 360)));
      log += f2 * Math.log(1 + Math.exp(PGA.logMotion(scenario)) / REFERENCE_PGA);
    }
    return new Prediction(Math.exp(log), row.scatter.sigma(scenario));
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
