package org.groundnote.inversion;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.groundnote.core.Curve;
import org.groundnote.core.internal.Grids;
import org.groundnote.core.internal.Require;
import org.groundnote.core.internal.SurfaceWave;
import org.groundnote.core.internal.Text;

/** Checks a user's curve against what a {@link Target} takes it for, and brings it to SI units. */
final class TargetCurves {
  /** H/V costs far more than dispersion, and its smoothing leaves few independent values. */
  private static final int HV_POINTS = 24;

  private TargetCurves() {}

  /** A curve that says it is of another wave is fitted as asked, with a warning. */
  static Curve velocities(Curve given, SurfaceWave asked) {
    Require.that(
        !SurfaceWave.isNoVelocity(given),
        "A dispersion curve holds velocities, but this is "
            + given.yQuantity()
            + ". readDispersion converts slowness.");
    Curve curve = checked(given);
    Require.that(
        StatUtils.min(curve.y()) >= 20 && StatUtils.max(curve.y()) < 2e4,
        "Phase velocities must be in m/s, but these run from "
            + Text.number(StatUtils.min(curve.y()))
            + " to "
            + Text.number(StatUtils.max(curve.y()))
            + ". For H/V use Target.hvsr; readDispersion converts km/s and slowness.");
    SurfaceWave own = SurfaceWave.of(curve);
    boolean differs =
        (own.love() && !asked.love())
            || (own.group() && !asked.group())
            || (own.mode() > 0 && own.mode() != asked.mode());
    return differs
        ? warned(
            curve,
            "A curve of "
                + own
                + " is fitted as "
                + asked
                + ". Target.of(curve) takes it for what it is.")
        : curve;
  }

  static Curve ratios(Curve given) {
    Curve curve = checked(given);
    if (!curve.yQuantity().unit().isEmpty()) {
      curve = warned(curve, curve.yQuantity() + " is fitted as H/V, which has no unit.");
    }
    if (curve.size() <= HV_POINTS) {
      return curve;
    }
    double[] f = Grids.logSpaced(curve.x()[0], curve.x()[curve.size() - 1], HV_POINTS);
    return Curve.of(
            curve.xQuantity(), f, curve.yQuantity(), DoubleStream.of(f).map(curve::at).toArray())
        .withProvenance(curve.provenance(), curve.warnings());
  }

  private static Curve checked(Curve given) {
    Curve curve = SurfaceWave.inSi(given);
    Require.that(
        curve.size() >= 3 && curve.xQuantity().unit().equals("Hz") && curve.x()[0] > 0,
        "A curve to invert needs three points or more, against frequencies above 0 Hz.");
    Require.that(StatUtils.min(curve.y()) > 0, "A curve to invert must be positive.");
    return curve;
  }

  private static Curve warned(Curve curve, String warning) {
    List<String> all = Stream.concat(curve.warnings().stream(), Stream.of(warning)).toList();
    return curve.withProvenance(curve.provenance(), all);
  }
}
