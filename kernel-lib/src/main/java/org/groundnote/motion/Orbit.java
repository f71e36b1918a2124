package org.groundnote.motion;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.groundnote.core.internal.Parallel;
import org.groundnote.core.internal.Statistics;

/**
 * The path of an oscillator under two horizontal records. Its peak in any direction lies on the
 * path's convex hull, so only the samples near the hull are turned through every angle.
 */
final class Orbit {
  private static final int ANGLES = 180;
  private static final double[] COS =
      Statistics.tabulate(ANGLES, k -> Math.cos(Math.PI * k / ANGLES));
  private static final double[] SIN =
      Statistics.tabulate(ANGLES, k -> Math.sin(Math.PI * k / ANGLES));

  private final double[] first;
  private final double[] second;
  private final double[] x;
  private final double[] vx;
  private final double[] y;
  private final double[] vy;
  private final int[] every;
  private final int[] kept;

  /** Room for one oscillator after another, on one thread. */
  Orbit(double[] first, double[] second) {
    this.first = first;
    this.second = second;
    x = new double[first.length];
    vx = new double[first.length];
    y = new double[first.length];
    vy = new double[first.length];
    every = IntStream.range(0, first.length).toArray();
    kept = new int[first.length];
  }

  /** The peak displacement along each direction, 1° apart. */
  double[] peaks(Oscillator oscillator, boolean atSamples) {
    double stray = oscillator.follow(first, second, x, vx, y, vy);
    double margin = atSamples ? 0 : stray;
    int[] outer = nearHull(nearHull(every, 2, margin), 10, margin);
    double[] peaks = new double[ANGLES];
    for (int k = 0; k < ANGLES && outer.length > 0; k++) {
      Parallel.checkInterrupt();
      peaks[k] = Math.abs(along(k, x, y, farthest(k, outer)));
      if (!atSamples) {
        peaks[k] = between(oscillator, k, peaks[k], outer, margin);
      }
    }
    return peaks;
  }

  private double between(Oscillator oscillator, int k, double known, int[] outer, double margin) {
    int last = x.length - 1;
    double peak = known;
    int next = 0;
    for (int i : outer) {
      if (Math.abs(along(k, x, y, i)) + margin > peak) {
        for (next = Math.max(next, i - 1); next <= i && next < last; next++) {
          peak =
              oscillator.peakInStep(
                  peak,
                  along(k, x, y, next),
                  along(k, vx, vy, next),
                  along(k, first, second, next),
                  along(k, first, second, next + 1));
        }
      }
    }
    return oscillator.peakAfter(peak, along(k, x, y, last), along(k, vx, vy, last));
  }

  /**
   * The samples that are not deep inside the polygon of the farthest ones in a few directions, and
   * of their mirror images.
   */
  private int[] nearHull(int[] among, int directions, double margin) {
    if (among.length == 0) {
      return among;
    }
    double[] cornerX = new double[directions + 1];
    double[] cornerY = new double[directions + 1];
    int longest = longestDirection(among);
    for (int d = 0; d < directions; d++) {
      int turned = longest + d * ANGLES / directions;
      int i = farthest(turned % ANGLES, among);
      double side = (along(turned % ANGLES, x, y, i) < 0) == (turned < ANGLES) ? -1 : 1;
      cornerX[d] = side * x[i];
      cornerY[d] = side * y[i];
    }
    cornerX[directions] = -cornerX[0];
    cornerY[directions] = -cornerY[0];
    double rounding = 1e-9 * Math.hypot(cornerX[0], cornerY[0]);
    double[] normalX = Statistics.tabulate(directions, d -> cornerY[d + 1] - cornerY[d]);
    double[] normalY = Statistics.tabulate(directions, d -> cornerX[d] - cornerX[d + 1]);
    double[] limits = new double[directions];
    double inscribed = Double.POSITIVE_INFINITY;
    for (int d = 0; d < directions; d++) {
      double length = Math.hypot(normalX[d], normalY[d]);
      limits[d] =
          length == 0
              ? Double.POSITIVE_INFINITY
              : normalX[d] * cornerX[d] + normalY[d] * cornerY[d] - (margin + rounding) * length;
      inscribed = Math.min(inscribed, Math.max(0, limits[d] / length));
    }
    int count = 0;
    for (int i : among) {
      if (x[i] * x[i] + y[i] * y[i] >= inscribed * inscribed) {
        for (int d = 0; d < directions; d++) {
          if (Math.abs(normalX[d] * x[i] + normalY[d] * y[i]) >= limits[d]) {
            kept[count++] = i;
            break;
          }
        }
      }
    }
    return Arrays.copyOf(kept, count);
  }

  private int longestDirection(int[] among) {
    int best = among[0];
    double longest = 0;
    for (int i : among) {
      if (x[i] * x[i] + y[i] * y[i] > longest) {
        longest = x[i] * x[i] + y[i] * y[i];
        best = i;
      }
    }
    return Math.floorMod(Math.round(Math.atan2(y[best], x[best]) * ANGLES / Math.PI), ANGLES);
  }

  private int farthest(int k, int[] among) {
    double cos = COS[k];
    double sin = SIN[k];
    int best = among[0];
    double farthest = -1;
    for (int i : among) {
      double distance = Math.abs(cos * x[i] + sin * y[i]);
      if (distance > farthest) {
        farthest = distance;
        best = i;
      }
    }
    return best;
  }

  private static double along(int k, double[] one, double[] other, int i) {
    return COS[k] * one[i] + SIN[k] * other[i];
  }
}
