package org.groundnote.soil;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.groundnote.core.internal.Text;
import org.groundnote.earth.LayeredModel;
import org.groundnote.soil.SoilCurves.Soil;
import org.groundnote.soil.SoilSettings.Analysis;

/**
 * Names what was set, in the settings, the curves or the model, and what the analysis cannot use.
 */
final class UnusedSettings {
  private static final SoilSettings USUAL = SoilSettings.defaults();

  private final List<String> warnings = new ArrayList<>();

  private UnusedSettings() {}

  /** One sentence for each. A setting that has its default value is not named. */
  static List<String> of(LayeredModel model, SoilCurves curves, SoilSettings settings) {
    var unused = new UnusedSettings();
    unused.checkAnalysis(settings);
    unused.checkCurves(curves, settings);
    unused.checkDamping(model, curves);
    return unused.warnings;
  }

  /** The same for a suite, with those of its analysis. */
  static List<String> of(LayeredModel model, SoilCurves curves, SuiteSettings settings) {
    var unused = new UnusedSettings();
    unused.warnings.addAll(of(model, curves, settings.soil));
    SuiteSettings usual = SuiteSettings.defaults();
    boolean strainVaries = settings.strainSigma != usual.strainSigma && settings.strainSigma > 0;
    if (settings.profiles == 0) {
      String why = "withProfiles(0) takes the given profile alone";
      unused.note(settings.vsSigma != usual.vsSigma && settings.vsSigma > 0, "withVsSigma", why);
      unused.note(strainVaries, "withStrainSigma", why);
      unused.note(settings.seed != usual.seed, "withSeed", why);
    } else {
      unused.note(
          strainVaries
              && (settings.soil.analysis == Analysis.LINEAR
                  || curves.soils.stream().noneMatch(UnusedSettings::isFitted)),
          "withStrainSigma",
          "it moves no linear analysis, no elastic soil and no given backbone");
    }
    return unused.warnings;
  }

  private void checkAnalysis(SoilSettings settings) {
    if (settings.analysis != Analysis.EQUIVALENT_LINEAR) {
      String why = "it belongs to the equivalent-linear method";
      note(settings.strainRatio != USUAL.strainRatio, "withStrainRatio", why);
      note(settings.tolerance != USUAL.tolerance, "withTolerance", why);
      note(settings.mostIterations != USUAL.mostIterations, "withMaximumIterations", why);
    }
    if (settings.analysis == Analysis.NONLINEAR) {
      String why = "a nonlinear analysis works in time, not in frequency";
      note(settings.modulus != USUAL.modulus, "withModulus", why);
      note(settings.fftLength != USUAL.fftLength, "withFftLength", why);
    }
  }

  private void checkCurves(SoilCurves curves, SoilSettings settings) {
    boolean inTime = settings.analysis == Analysis.NONLINEAR;
    for (Soil soil : curves.soils) {
      String strength = "withStrengthKPa of " + soil.name();
      if (!Double.isNaN(soil.strengthPa())) {
        note(!isFitted(soil), strength, "an elastic soil or a given backbone is taken as it is");
        note(
            isFitted(soil) && !(inTime && settings.model == SoilModel.GQH),
            strength,
            "only nonlinear(SoilModel.GQH) limits the stress to a strength");
      }
      if (inTime && soil.maker().in(SoilCurves.TYPICAL) instanceof Hysteresis given) {
        SoilModel own = given.backbone() instanceof Backbone.Gqh ? SoilModel.GQH : SoilModel.MKZ;
        note(
            own != settings.model,
            "The soil model " + settings.model + " for " + soil.name(),
            "a given backbone is taken as it is");
      }
    }
    note(
        settings.waterTableM != USUAL.waterTableM
            && curves.soils.stream().noneMatch(Soil::dependsOnStress),
        "withWaterTableM",
        "these curves do not depend on the stress, and pore pressure is not modelled");
  }

  private void checkDamping(LayeredModel model, SoilCurves curves) {
    List<Integer> overruled =
        IntStream.range(0, model.layers().size() - 1)
            .filter(i -> Double.isFinite(model.layers().get(i).qs()))
            .filter(i -> !isElastic(curves.soils.get(i % curves.soils.size())))
            .mapToObj(i -> i + 1)
            .toList();
    note(
        !overruled.isEmpty(),
        "The Q or damping of layer " + Text.list(overruled, 6),
        "the soil curves give the damping there, unless they are SoilCurves.elastic()");
  }

  private static boolean isElastic(Soil soil) {
    return soil.maker().in(SoilCurves.TYPICAL) instanceof Material.Elastic;
  }

  /** Whether a nonlinear analysis fits a backbone to this soil. */
  private static boolean isFitted(Soil soil) {
    return !isElastic(soil) && !(soil.maker().in(SoilCurves.TYPICAL) instanceof Hysteresis);
  }

  private void note(boolean isUnused, String setting, String why) {
    if (isUnused) {
      warnings.add(setting + " is not used: " + why + ".");
    }
  }
}
