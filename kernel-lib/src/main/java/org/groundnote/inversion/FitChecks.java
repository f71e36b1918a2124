package org.groundnote.inversion;

import java.util.ArrayList;
import java.util.List;
import org.groundnote.core.internal.Text;
import org.groundnote.earth.LayeredModel;

/** What to doubt in a profile, whichever inversion found it. */
final class FitChecks {
  static final String GROUP_ALONE =
      "Group velocity alone can leave Vs 15 % off at a good fit. Add phase velocities if you can.";

  private FitChecks() {}

  static List<String> warnings(List<Target> targets, LayeredModel model, double resolvedDepthM) {
    var warnings = new ArrayList<String>();
    targets.forEach(target -> warnings.addAll(target.curve().warnings()));
    if (targets.stream().allMatch(Target::isHv)) {
      warnings.add(
          "H/V alone fixes only thickness over velocity: twice as thick and twice as fast fits as"
              + " well. Add a dispersion curve, a known depth or tight bounds.");
    } else if (Reach.of(targets).thinnestM() > 10) {
      warnings.add("The shortest wave is over 50 m long, so Vs30 is poorly known.");
    }
    if (resolvedDepthM < 30) {
      warnings.add(
          "The data see only " + Text.number(resolvedDepthM, 2) + " m deep, so Vs30 is a guess.");
    }
    if (targets.stream().allMatch(Target::isGroup)) {
      warnings.add(GROUP_ALONE);
    }
    for (Target target : targets) {
      long missing = target.pointsWithoutMode(model.layers());
      if (missing > 0) {
        warnings.add(
            Text.format(
                "The model has no %s at %d of %d points, where its half-space's Vs was fitted"
                    + " instead. Check the mode, or trim the curve.",
                target.wave(), missing, target.curve().size()));
      }
    }
    return warnings;
  }
}
