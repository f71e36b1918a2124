package org.groundnote.zonation;

import java.io.Serializable;
import java.nio.DoubleBuffer;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.groundnote.core.internal.Parallel;
import org.groundnote.core.internal.Require;
import org.groundnote.core.internal.Seeds;
import org.groundnote.core.internal.Statistics;
import org.groundnote.core.internal.Text;

/**
 * Lloyd's K-means from greedy k-means++ starts (Arthur and Vassilvitskii 2007), run until no point
 * moves. The bounds of Hamerly (2010) skip the points that cannot have moved; Commons Math has
 * none, and is too slow for resampling.
 */
final class KMeans {
  private static final long STARTS = 71;
  private static final int MOST_ROUNDS = 1000;

  /**
   * Clusters are numbered from 0 by their rising mean, whatever the seed and the order of the
   * points.
   */
  @SuppressWarnings("ArrayRecordComponent") // read in place, and never compared
  record Partition(int[] labels, double[][] centres, double inertia) implements Serializable {}

  /**
   * Draws are made from points in this order, so that the order in which they came cannot matter.
   */
  static final Comparator<double[]> BY_LEVEL =
      Comparator.<double[]>comparingDouble(StatUtils::sum).thenComparing(Arrays::compare);

  private final double[][] points;
  private final double[][] centres;
  private final double[][] sums;
  private final int[] counts;
  private final int[] labels;

  /** No less than the distance to a point's own centre, and no more than that to any other. */
  private final double[] upper;

  private final double[] lower;

  private KMeans(double[][] points, double[][] centres) {
    this.points = points;
    this.centres = centres;
    sums = new double[centres.length][points[0].length];
    counts = new int[centres.length];
    labels = new int[points.length];
    Arrays.fill(labels, -1);
    upper = new double[points.length];
    lower = new double[points.length];
  }

  static long distinct(double[][] points, int most) {
    return Stream.of(points).map(DoubleBuffer::wrap).distinct().limit(most).count();
  }

  /** The best of some restarts. The noun names a point in messages. */
  static Partition fit(double[][] points, int k, int restarts, long seed, String noun) {
    Require.that(k >= 1, "Ask for one cluster or more, not " + k + ".");
    Require.that(
        k <= points.length, Text.count(points.length, noun) + " cannot form " + k + " clusters.");
    long distinct = distinct(points, k);
    Require.that(
        distinct == k,
        "Some "
            + noun
            + "s are identical. That leaves "
            + distinct
            + " different, too few for "
            + k
            + " clusters.");
    return Collections.min(
        Parallel.map(
            "Clustering",
            restarts,
            run -> new KMeans(points, starts(points, k, Seeds.random(seed, STARTS, run))).settle()),
        Comparator.comparingDouble(Partition::inertia));
  }

  static double squaredDistance(double[] a, double[] b) {
    // Four sums do not wait for one another.
    double s0 = 0;
    double s1 = 0;
    double s2 = 0;
    double s3 = 0;
    int j = 0;
    for (; j + 3 < a.length; j += 4) {
      s0 += (a[j] - b[j]) * (a[j] - b[j]);
      s1 += (a[j + 1] - b[j + 1]) * (a[j + 1] - b[j + 1]);
      s2 += (a[j + 2] - b[j + 2]) * (a[j + 2] - b[j + 2]);
      s3 += (a[j + 3] - b[j + 3]) * (a[j + 3] - b[j + 3]);
    }
    for (; j < a.length; j++) {
      s0 += (a[j] - b[j]) * (a[j] - b[j]);
    }
    return s0 + s1 + s2 + s3;
  }

  private static double[][] starts(double[][] points, int k, RandomGenerator random) {
    double[][] centres = new double[k][];
    centres[0] = points[random.nextInt(points.length)];
    double[] nearest =
        Statistics.tabulate(points.length, i -> squaredDistance(points[i], centres[0]));
    for (int c = 1; c < k; c++) {
      double total = StatUtils.sum(nearest);
      double[][] candidates = new double[2 + (int) Math.log(k)][];
      for (int t = 0; t < candidates.length; t++) {
        candidates[t] = points[drawn(nearest, total * random.nextDouble())];
      }
      double[][] tried = new double[candidates.length][points.length];
      for (int i = 0; i < points.length; i++) {
        for (int t = 0; t < candidates.length; t++) {
          tried[t][i] = Math.min(nearest[i], squaredDistance(points[i], candidates[t]));
        }
      }
      int best =
          Statistics.indexOfMax(Statistics.tabulate(tried.length, t -> -StatUtils.sum(tried[t])));
      centres[c] = candidates[best];
      nearest = tried[best];
    }
    return centres;
  }

  private static int drawn(double[] weights, double share) {
    double left = share;
    for (int i = 0; i < weights.length; i++) {
      left -= weights[i];
      if (left < 0) {
        return i;
      }
    }
    return Statistics.indexOfMax(weights);
  }

  private Partition settle() {
    boolean moved = true;
    for (int round = 0; moved && round < MOST_ROUNDS; round++) {
      Parallel.checkInterrupt();
      moved = false;
      for (int i = 0; i < points.length; i++) {
        if (labels[i] >= 0 && upper[i] > lower[i]) {
          upper[i] = Math.sqrt(squaredDistance(points[i], centres[labels[i]]));
        }
        if (labels[i] < 0 || upper[i] > lower[i]) {
          moved |= reassign(i);
        }
      }
      refillEmpty();
      moveCentres();
    }
    List<Integer> order =
        Statistics.indices(centres.length).stream()
            .sorted(Comparator.comparingDouble(c -> StatUtils.sum(centres[c])))
            .toList();
    return new Partition(
        IntStream.of(labels).map(order::indexOf).toArray(),
        order.stream().map(c -> centres[c]).toArray(double[][]::new),
        IntStream.range(0, points.length)
            .mapToDouble(i -> squaredDistance(points[i], centres[labels[i]]))
            .sum());
  }

  private boolean reassign(int i) {
    int best = 0;
    double first = Double.POSITIVE_INFINITY;
    double second = Double.POSITIVE_INFINITY;
    for (int c = 0; c < centres.length; c++) {
      double distance = squaredDistance(points[i], centres[c]);
      second = Math.min(second, Math.max(first, distance));
      if (distance < first) {
        first = distance;
        best = c;
      }
    }
    upper[i] = Math.sqrt(first);
    lower[i] = Math.sqrt(second);
    boolean moves = best != labels[i];
    if (moves) {
      transfer(i, best);
    }
    return moves;
  }

  private void transfer(int i, int to) {
    if (labels[i] >= 0) {
      add(points[i], labels[i], -1);
    }
    add(points[i], to, 1);
    labels[i] = to;
  }

  private void add(double[] point, int cluster, int sign) {
    counts[cluster] += sign;
    double[] sum = sums[cluster];
    for (int j = 0; j < point.length; j++) {
      sum[j] += sign * point[j];
    }
  }

  private void refillEmpty() {
    for (int c = 0; c < counts.length; c++) {
      if (counts[c] == 0) {
        int farthest =
            Statistics.indexOfMax(
                Statistics.tabulate(
                    points.length,
                    i ->
                        counts[labels[i]] > 1
                            ? squaredDistance(points[i], centres[labels[i]])
                            : -1));
        transfer(farthest, c);
        lower[farthest] = 0;
      }
    }
  }

  private void moveCentres() {
    double[] shifts = new double[centres.length];
    for (int c = 0; c < centres.length; c++) {
      double[] mean = MathArrays.scale(1.0 / counts[c], sums[c]);
      shifts[c] = Math.sqrt(squaredDistance(mean, centres[c]));
      centres[c] = mean;
    }
    double[] others =
        Statistics.tabulate(
            centres.length,
            own ->
                IntStream.range(0, shifts.length)
                    .filter(c -> c != own)
                    .mapToDouble(c -> shifts[c])
                    .max()
                    .orElse(0));
    for (int i = 0; i < points.length; i++) {
      upper[i] += shifts[labels[i]];
      lower[i] -= others[labels[i]];
    }
  }
}
