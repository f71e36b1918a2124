package org.groundnote.zonation;

import java.util.ArrayList;
import java.util.List;
import org.groundnote.core.Curve;
import org.groundnote.core.internal.Curves;
import org.groundnote.core.internal.Require;
import org.groundnote.core.internal.Text;
import org.groundnote.core.internal.Units;
import org.groundnote.geo.internal.MissingCodes;
import org.groundnote.plot.CurveSet;

/** Curves made ready for comparing: in one unit, and without codes for missing values. */
final class ComparedCurves {
  private ComparedCurves() {}

  /** As {@link #of}, against frequency and with values in this unit. */
  static CurveSet againstFrequency(CurveSet curves, String unit, List<String> warnings) {
    List<Curve> given = curves.curves();
    List<Curve> alike =
        given.stream()
            .map(
                curve -> {
                  String own = curve.yQuantity().unit();
                  Curve inHz =
                      curve.xQuantity().unit().equals("s") ? curve.inUnits("Hz", own) : curve;
                  return !own.equals(unit) && Units.factor(own, unit).isPresent()
                      ? inHz.inUnit(unit)
                      : inHz;
                })
            .toList();
    if (!unitOf(alike).equals(unit)) {
      warnings.add(
          "Curves of " + given.get(0).yQuantity() + " are compared with curves in another unit.");
    }
    return of(alike.equals(given) ? curves : CurveSet.of(curves.name(), alike), warnings);
  }

  static CurveSet of(CurveSet curves, List<String> warnings) {
    List<Curve> given = curves.curves();
    var coded = new ArrayList<String>();
    var ready = new ArrayList<Curve>();
    for (Curve curve : given) {
      Curve clean = withoutCodes(curve);
      if (clean.size() < curve.size()) {
        coded.add(curve.label());
      }
      ready.add(clean);
    }
    if (!coded.isEmpty()) {
      warnings.add(
          "These curves hold a code such as -999, and those points are left out: "
              + Text.list(coded, 8)
              + ".");
    }
    return ready.equals(given) ? curves : CurveSet.of(curves.name(), ready);
  }

  static String unitOf(List<Curve> curves) {
    return curves.get(0).yQuantity().unit();
  }

  private static Curve withoutCodes(Curve curve) {
    var codes = new MissingCodes(curve.yQuantity(), curve.y());
    if (codes.isEmpty()) {
      return curve;
    }
    Curve rest =
        Curves.finite(curve.xQuantity(), curve.x(), curve.yQuantity(), codes.blanked(curve.y()));
    Require.that(
        rest.size() > 0,
        "The curve of " + curve.label() + " holds nothing but " + codes + ". Leave it out.");
    return rest.withLabel(curve.label()).withProvenance(curve.provenance(), curve.warnings());
  }
}
