package org.groundnote.array;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.groundnote.core.BoundsKind;
import org.groundnote.core.Curve;
import org.groundnote.core.Provenance;
import org.groundnote.core.Quantity;
import org.groundnote.core.internal.Curves;
import org.groundnote.core.internal.Require;
import org.groundnote.core.internal.Statistics;
import org.groundnote.core.internal.SurfaceWave;
import org.groundnote.core.internal.Text;

/** Joins dispersion curves in ln velocity; see {@link DispersionCurves#merge}. */
final class CurveMerger {
  /** No curve weighs more than one known to half a per cent. */
  private static final double LEAST_WIDTH = 0.005;

  /** Methods differ by some per cent at one site, which their bounds do not hold. */
  private static final double USUAL_DIFFERENCE = 0.08;

  private static final double ANOTHER_MODE = 0.15;

  /** Ratios of frequencies: a band is no gap below the first, and always one above the second. */
  private static final double LEAST_GAP = 1.25;

  private static final double WIDEST_STEP = 2;

  /** A value of ln velocity, and how far its bounds lie below and above it. */
  private record Value(double ln, double below, double above) {}

  /**
   * The difference is the greatest between curves, NaN for one; outside, their bounds do not meet.
   */
  private record Point(double hz, Value value, double difference, boolean outside) {}

  private final List<Curve> curves;
  private final List<BoundsKind> kinds;
  private final BoundsKind kind;
  private final double usualWidth;

  CurveMerger(List<Curve> given) {
    Require.that(
        !given.isEmpty() && given.stream().allMatch(c -> c.size() > 0 && StatUtils.min(c.y()) > 0),
        "Give at least one curve, with positive velocities.");
    curves = given.stream().map(SurfaceWave::inSi).toList();
    List<Curve> bounded = curves.stream().filter(Curve::hasBounds).toList();
    kinds = bounded.stream().map(Curve::boundsKind).distinct().toList();
    kind =
        kinds.size() == 1
            ? kinds.get(0)
            : kinds.stream().allMatch(one -> one.sigmas() > 0)
                ? BoundsKind.LOG_SIGMA
                : BoundsKind.UNSTATED;
    usualWidth =
        bounded.isEmpty()
            ? 0
            : Statistics.median(
                bounded.stream()
                    .flatMapToDouble(c -> DoubleStream.of(c.x()).map(f -> measured(c, f).above))
                    .toArray());
  }

  Curve merged() {
    var points = new ArrayList<Point>();
    for (double f :
        curves.stream().flatMapToDouble(c -> DoubleStream.of(c.x())).sorted().toArray()) {
      if (points.isEmpty() || f > 1.02 * points.get(points.size() - 1).hz) {
        points.add(at(f));
      }
    }
    List<Point> apart = disagreeing(points);
    SurfaceWave wave = waves().get(0);
    Curve merged =
        wave.marked(
                Curve.of(
                    Quantity.FREQUENCY,
                    points.stream().mapToDouble(Point::hz).toArray(),
                    wave.quantity(),
                    points.stream().mapToDouble(p -> Math.exp(p.value.ln)).toArray()))
            .withLabel("Merged")
            .withProvenance(
                curves.stream()
                    .map(Curve::provenance)
                    .reduce(Provenance::and)
                    .orElseThrow()
                    .withStep("merge"),
                warnings(apart));
    return kinds.isEmpty() && apart.isEmpty()
        ? merged
        : merged.withBounds(
            points.stream().mapToDouble(p -> Math.exp(p.value.ln - p.value.below)).toArray(),
            points.stream().mapToDouble(p -> Math.exp(p.value.ln + p.value.above)).toArray(),
            kinds.isEmpty() ? BoundsKind.RANGE : kind);
  }

  /** Single points scatter more than methods differ, so the lesser limit applies to the median. */
  private static List<Point> disagreeing(List<Point> points) {
    double[] differences =
        points.stream().mapToDouble(Point::difference).filter(Double::isFinite).toArray();
    boolean lasting = differences.length > 0 && Statistics.median(differences) > USUAL_DIFFERENCE;
    return points.stream()
        .filter(p -> p.difference > ANOTHER_MODE || (lasting && p.outside))
        .toList();
  }

  /** Bounds of unlike kinds are brought to one deviation, where their kind says how. */
  private Value measured(Curve curve, double f) {
    double velocity = curve.at(f);
    double sigmas =
        kinds.size() > 1 && curve.boundsKind().sigmas() > 0 ? curve.boundsKind().sigmas() : 1;
    // A linear bound may reach below zero, which has no logarithm.
    double lower = Math.max(0.01 * velocity, curve.lower().at(f));
    return new Value(
        Math.log(velocity),
        Math.max(0, Math.log(velocity / lower)) / sigmas,
        Math.log(Math.max(1, curve.upper().at(f) / velocity)) / sigmas);
  }

  private Point at(double f) {
    List<Value> here =
        curves.stream()
            .filter(c -> Curves.covers(c.x(), f))
            .map(
                c ->
                    c.hasBounds()
                        ? measured(c, f)
                        : new Value(Math.log(c.at(f)), usualWidth, usualWidth))
            .toList();
    if (here.size() == 1) {
      return new Point(f, here.get(0), Double.NaN, false);
    }
    double[] ln = here.stream().mapToDouble(Value::ln).toArray();
    double[] weights = here.stream().mapToDouble(value -> weight(value.above)).toArray();
    double mean = MathArrays.linearCombination(ln, weights) / StatUtils.sum(weights);
    double difference = StatUtils.max(ln) - StatUtils.min(ln);
    boolean outside =
        here.stream().anyMatch(a -> here.stream().anyMatch(b -> b.ln - a.ln > a.above + b.below));
    double below = 0;
    double above = 0;
    if (!kinds.isEmpty()) {
      below =
          Math.hypot(
              1 / Math.sqrt(here.stream().mapToDouble(value -> weight(value.below)).sum()),
              difference / 2);
      above = Math.hypot(1 / Math.sqrt(StatUtils.sum(weights)), difference / 2);
    }
    if (outside || difference > ANOTHER_MODE) {
      below = Math.max(below, mean - StatUtils.min(ln));
      above = Math.max(above, StatUtils.max(ln) - mean);
    }
    return new Point(f, new Value(mean, below, above), difference, outside);
  }

  private static double weight(double width) {
    return Math.pow(Math.max(LEAST_WIDTH, width), -2);
  }

  /** The waves of the curves, the most usual first, whatever their order. */
  private List<SurfaceWave> waves() {
    return curves.stream()
        .map(SurfaceWave::of)
        .distinct()
        .sorted(
            Comparator.comparing(SurfaceWave::group)
                .thenComparing(SurfaceWave::love)
                .thenComparing(SurfaceWave::mode))
        .toList();
  }

  /** The bands that no curve covers, unless they are hardly wider than the curves' own steps. */
  private List<String> gaps() {
    var gaps = new ArrayList<String>();
    double reached = Double.NaN;
    double lastStep = 1;
    for (double[] hz :
        curves.stream().map(Curve::x).sorted(Comparator.comparingDouble(x -> x[0])).toList()) {
      int last = hz.length - 1;
      double step = Math.max(lastStep, hz[Math.min(1, last)] / hz[0]);
      if (hz[0] / reached > Math.max(LEAST_GAP, Math.min(WIDEST_STEP, step * step))) {
        gaps.add("from " + Text.number(reached) + " to " + Text.number(hz[0]) + " Hz");
      }
      if (Double.isNaN(reached) || hz[last] > reached) {
        reached = hz[last];
        lastStep = hz[last] / hz[Math.max(0, last - 1)];
      }
    }
    return gaps;
  }

  private List<String> warnings(List<Point> apart) {
    var warnings = new ArrayList<String>();
    List<String> gaps = gaps();
    if (!gaps.isEmpty()) {
      warnings.add(
          "No curve has a point "
              + Text.list(gaps, 4)
              + ". There, at(...) and figures give a straight line, which is no measurement.");
    }
    if (waves().size() > 1) {
      warnings.add(
          "These curves are of different waves ("
              + Text.list(waves(), 4)
              + "), so their mean is of none. Give them to invert(...) side by side instead.");
    }
    for (Curve curve : curves) {
      if (SurfaceWave.isNoVelocity(curve)
          || curve.yQuantity().name().contains("H/V")
          || !curve.xQuantity().unit().equals("Hz")) {
        warnings.add(
            curve.yQuantity()
                + " against "
                + curve.xQuantity()
                + " was merged as if it were m/s against Hz.");
      }
    }
    if (!apart.isEmpty()) {
      double worst = apart.stream().mapToDouble(Point::difference).max().orElseThrow();
      String first = Text.number(apart.get(0).hz);
      warnings.add(
          Text.format(
              "The curves differ by up to %.0f %% %s Hz, where the bounds are widened to hold them"
                  + " all. %s them with between(...).",
              100 * Math.expm1(worst),
              apart.size() == 1
                  ? "at " + first
                  : "from " + first + " to " + Text.number(apart.get(apart.size() - 1).hz),
              worst > ANOTHER_MODE
                  ? "They may be different modes; trim"
                  : "Plot them together, and trim"));
    }
    if (!kinds.isEmpty() && !curves.stream().allMatch(Curve::hasBounds)) {
      warnings.add(
          "A curve without bounds was given the median width of the others, ±"
              + Text.number(100 * Math.expm1(usualWidth), 2)
              + " %.");
    }
    if (kinds.size() > 1 && kind.equals(BoundsKind.UNSTATED)) {
      warnings.add(
          "The bounds are of unlike kinds ("
              + Text.list(kinds, 4)
              + "). A range and unstated bounds were weighed as ±1σ; state them with"
              + " withBounds(lower, upper, kind).");
    }
    curves.forEach(curve -> warnings.addAll(curve.warnings()));
    return warnings.stream().distinct().toList();
  }
}
