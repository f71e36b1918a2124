package org.groundnote.earth.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.groundnote.core.internal.Limits;
import org.groundnote.core.internal.Parallel;
import org.groundnote.earth.internal.ModeCounter.Trial;

/**
 * Finds the phase velocities of the slowest modes at a frequency, from nothing but that frequency.
 * One instance serves one thread.
 *
 * <p>The count of modes brackets each root however close its neighbour is. But a Rayleigh branch
 * can bend back under a strong contrast, and a root of negative group velocity lowers the count, so
 * such a pair does not show in it. Where that can happen, the dispersion function is also sampled,
 * divided by the roots that are known, and searched for the dent that a hidden pair leaves in its
 * logarithm.
 */
public final class ModeFinder {
  private static final double TOLERANCE = 1e-11;

  /** Branches bend back only in layers this many times slower than the wave. */
  static final double BACKWARD_RATIO = 1.8;

  /** The largest steps between samples: in ln c, and in k times the thickness of those layers. */
  private static final double LN_STEP = 0.35;

  private static final double PHASE_STEP = 0.7;

  /** A pair between even samples dents the logarithm by at least ln 3; this leaves a margin. */
  private static final double DENT = 0.3;

  private static final double NARROWEST = 1e-7;

  /** A mode, and its effect on the count: -1 if its group velocity is negative. */
  private record Root(double c, int sign) {}

  private final Medium medium;
  private final boolean love;
  private final ModeCounter counter;
  private final List<Root> roots = new ArrayList<>();
  private double omega;

  public ModeFinder(Medium medium, boolean love) {
    this.medium = medium;
    this.love = love;
    counter = new ModeCounter(medium, love);
  }

  /** Up to {@code wanted} phase velocities, rising. A mode below its cut-off is absent. */
  public double[] velocities(double frequencyHz, int wanted) {
    omega = 2 * Math.PI * frequencyHz;
    roots.clear();
    double low = love ? medium.slowestVs : medium.floor[0];
    double high = medium.vs[medium.last];
    double plain = love ? high : Math.min(high, BACKWARD_RATIO * medium.slowestVs);
    if (low < high) {
      Trial top = counter.at(omega, plain, true);
      Limits.check("Modes at one frequency", Math.min(wanted, top.count()), Limits.MODES);
      isolate(new Trial(low, 0, Double.NaN, 0), top, wanted, true);
      if (plain < high && roots.size() < wanted) {
        sampleAbove(
            medium.bottom(omega / plain, plain) == medium.last
                ? top
                : counter.at(omega, plain, false),
            wanted);
      }
    }
    double[] velocities = new double[Math.min(wanted, roots.size())];
    for (int i = 0; i < velocities.length; i++) {
      velocities[i] = roots.get(i).c;
    }
    return velocities;
  }

  /** Adds the roots that the counts show between two trials, in order, until there are enough. */
  private void isolate(Trial low, Trial high, int wanted, boolean shallow) {
    int change = high.count() - low.count();
    if (change == 0 || roots.size() >= wanted) {
      return;
    }
    Parallel.checkInterrupt();
    if (high.c() - low.c() <= TOLERANCE * low.c()) {
      roots.addAll(
          Collections.nCopies(Math.abs(change), new Root(low.c(), Integer.signum(change))));
    } else if (Math.abs(change) == 1) {
      roots.add(
          refine(
              Double.isNaN(low.value()) ? counter.at(omega, low.c(), shallow) : low,
              high,
              shallow));
    } else {
      Trial middle = counter.at(omega, (low.c() + high.c()) / 2, shallow);
      isolate(low, middle, wanted, shallow);
      isolate(middle, high, wanted, shallow);
    }
  }

  /**
   * Chandrupatla's (1997) method: inverse quadratic interpolation where it is safe, else halving.
   */
  private Root refine(Trial low, Trial high, boolean shallow) {
    double a = low.c();
    double b = high.c();
    double fa = low.value();
    double fb = relative(high, low);
    int countA = low.count();
    int countB = high.count();
    double share = Math.max(0.2, Math.min(0.8, fa / (fa - fb)));
    for (int step = 0; ; step++) {
      Trial trial =
          counter.at(omega, a + (share > 0 && share < 1 ? share : 0.5) * (b - a), shallow);
      double c = a;
      double fc = fa;
      if (((trial.count() ^ countA) & 1) != 0) {
        c = b;
        fc = fb;
        b = a;
        fb = fa;
        countB = countA;
      }
      a = trial.c();
      fa = relative(trial, low);
      countA = trial.count();
      double xi = (a - b) / (c - b);
      double phi = (fa - fb) / (fc - fb);
      boolean smooth = phi * phi < xi && (1 - phi) * (1 - phi) < 1 - xi && step < 60;
      share =
          smooth
              ? fa / (fb - fa) * fc / (fb - fc)
                  + (c - a) / (b - a) * fa / (fc - fa) * fb / (fc - fb)
              : 0.5;
      // Done when the bracket is spent, or when interpolation and the secant agree on a tiny step.
      double move = share * (b - a);
      boolean settled =
          smooth
              && Math.abs(c - a) < 1e-3 * a
              && Math.abs(move) < 1e-6 * a
              && Math.abs(move - fa * (c - a) / (fa - fc)) < TOLERANCE * a;
      if (settled || Math.abs(b - a) <= TOLERANCE * a) {
        return new Root(a + move, (countB > countA) == (b > a) ? 1 : -1);
      }
      double least = 0.4 * TOLERANCE * a / Math.abs(b - a);
      share = Math.max(least, Math.min(1 - least, share));
    }
  }

  private static double relative(Trial trial, Trial reference) {
    return trial.scale() == reference.scale()
        ? trial.value()
        : trial.value()
            * Math.exp(Math.max(-300, Math.min(300, trial.scale() - reference.scale())));
  }

  /** Steps up to one sample past the last root that is wanted, then looks for hidden pairs. */
  private void sampleAbove(Trial start, int wanted) {
    double high = medium.vs[medium.last];
    var samples = new ArrayList<Trial>();
    samples.add(start);
    for (Trial low = start; low.c() < high; ) {
      boolean enough = roots.size() >= wanted;
      Trial next = counter.at(omega, nextVelocity(low.c(), high), false);
      isolate(low, next, Integer.MAX_VALUE, false);
      Limits.check("Modes at one frequency", roots.size(), Limits.MODES);
      samples.add(next);
      low = next;
      if (enough) {
        break;
      }
      if (samples.size() % 256 == 0) {
        Parallel.checkInterrupt();
      }
    }
    var levels = new ArrayList<Double>();
    samples.forEach(sample -> levels.add(deflated(sample)));
    for (int i = 1; i < samples.size() - 1; i++) {
      double before = samples.get(i).c() - samples.get(i - 1).c();
      double after = samples.get(i + 1).c() - samples.get(i).c();
      double chord = (levels.get(i - 1) * after + levels.get(i + 1) * before) / (before + after);
      if (chord - levels.get(i) > DENT
          && Math.max(before, after) > NARROWEST * samples.get(i).c()) {
        // The wider side first, which keeps the spacing even.
        int at = after > before ? i + 1 : i;
        Trial middle =
            counter.at(omega, (samples.get(at - 1).c() + samples.get(at).c()) / 2, false);
        boolean news = reconcile(samples.get(at - 1), middle, samples.get(at));
        samples.add(at, middle);
        levels.add(at, deflated(middle));
        for (int j = 0; news && j < samples.size(); j++) {
          levels.set(j, deflated(samples.get(j)));
        }
        i = news ? 0 : Math.max(0, i - 2);
      }
    }
  }

  private double nextVelocity(double c, double high) {
    double far = c * Math.exp(LN_STEP);
    double slowThickness = 0;
    for (int i = 0; i < medium.last; i++) {
      slowThickness +=
          BACKWARD_RATIO * medium.vs[i] <= Math.min(far, high) ? medium.thickness[i] : 0;
    }
    double next = 1 / Math.max(1 / far, 1 / c - PHASE_STEP / (omega * slowThickness));
    // Nothing can be sampled past the half-space's Vs, so the steps halve on the way to it.
    return high - c < (next - c) / 8 ? high : Math.min(next, (c + high) / 2);
  }

  /** Solves an interval again if a new sample's count shows roots that are not known. */
  private boolean reconcile(Trial low, Trial middle, Trial high) {
    int expected =
        low.count()
            + roots.stream()
                .filter(root -> root.c > low.c() && root.c <= middle.c())
                .mapToInt(Root::sign)
                .sum();
    if (middle.count() == expected) {
      return false;
    }
    roots.removeIf(root -> root.c > low.c() && root.c <= high.c());
    isolate(low, middle, Integer.MAX_VALUE, false);
    isolate(middle, high, Integer.MAX_VALUE, false);
    roots.sort(Comparator.comparingDouble(Root::c));
    return true;
  }

  private double deflated(Trial sample) {
    double level = sample.lnSize();
    double product = 1;
    for (Root root : roots) {
      product *= Math.abs(sample.c() - root.c) / (sample.c() + root.c);
      if (product < 1e-200) {
        level -= Math.log(product);
        product = 1;
      }
    }
    return level - Math.log(product);
  }
}
