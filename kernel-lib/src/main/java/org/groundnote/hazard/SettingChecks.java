package org.groundnote.hazard;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.groundnote.core.internal.Text;

/**
 * The settings that a calculation cannot honour, and steps so coarse that they show in its answer.
 */
final class SettingChecks {
  private static final double COARSE_MAGNITUDES = 0.25;
  private static final double COARSE_AREA_KM = 20;
  private static final double COARSE_FAULT_KM = 5;

  private SettingChecks() {}

  static List<String> ofCurves(
      List<SeismicSource> sources, GroundMotionModel model, HazardSettings settings) {
    List<String> warnings = ofRuptures(sources, model, settings);
    List<Measure> idle =
        settings.levels.keySet().stream()
            .filter(m -> !settings.measuresFor(model).contains(m))
            .toList();
    if (!idle.isEmpty()) {
      warnings.add(
          "The levels of "
              + Text.list(idle, 6)
              + " are not used. Add the measure with HazardSettings.withMeasures.");
    }
    boolean laws = sources.stream().anyMatch(source -> source.magnitudes().isLaw());
    if (laws && settings.magnitudeStep > COARSE_MAGNITUDES) {
      warnings.add(coarse(Text.number(settings.magnitudeStep) + " in magnitude"));
    }
    if (!laws && settings.magnitudeStep != HazardSettings.defaults().magnitudeStep) {
      warnings.add(
          "withMagnitudeStep changes nothing: all rates are given for their own magnitudes.");
    }
    return warnings;
  }

  static List<String> ofScenarios(
      List<SeismicSource> sources, GroundMotionModel model, HazardSettings settings) {
    List<String> warnings = ofRuptures(sources, model, settings);
    HazardSettings usual = HazardSettings.defaults();
    List<String> idle =
        Stream.of(
                settings.levels.isEmpty() ? "" : "withLevels",
                settings.years == usual.years ? "" : "withExposureYears",
                settings.truncation == usual.truncation ? "" : "withTruncation",
                settings.magnitudeStep == usual.magnitudeStep ? "" : "withMagnitudeStep")
            .filter(name -> !name.isEmpty())
            .toList();
    if (!idle.isEmpty()) {
      warnings.add(
          "A deterministic hazard has no probabilities, and does not use "
              + Text.list(idle, 4)
              + ".");
    }
    return warnings;
  }

  private static List<String> ofRuptures(
      List<SeismicSource> sources, GroundMotionModel model, HazardSettings settings) {
    var warnings = new ArrayList<String>();
    if (sources.stream().allMatch(s -> s.magnitudes().maximum() < settings.leastMagnitude)) {
      warnings.add(
          "No source has earthquakes of M "
              + Text.number(settings.leastMagnitude)
              + " or more, so withMinimumMagnitude leaves none.");
    }
    if (!model.seesPlanes()
        && sources.stream().anyMatch(s -> !s.isFault() && s.style.scaling() != Scaling.POINT)) {
      warnings.add(
          model
              + " measures to where a rupture begins, so the size of ruptures changes nothing at"
              + " points and in areas.");
    }
    if (settings.areaStepKm > COARSE_AREA_KM && sources.stream().anyMatch(s -> s.area != null)) {
      warnings.add(coarse(Text.number(settings.areaStepKm) + " km in areas"));
    }
    if (settings.faultStepKm > COARSE_FAULT_KM
        && sources.stream().anyMatch(SeismicSource::isFault)) {
      warnings.add(coarse(Text.number(settings.faultStepKm) + " km on faults"));
    }
    return warnings;
  }

  private static String coarse(String step) {
    return "A step of "
        + step
        + " is so coarse that the levels may depend on it. Compare with a finer one.";
  }
}
