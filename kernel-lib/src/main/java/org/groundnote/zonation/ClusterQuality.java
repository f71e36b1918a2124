package org.groundnote.zonation;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.groundnote.core.internal.Parallel;
import org.groundnote.core.internal.Seeds;
import org.groundnote.core.internal.Statistics;

/** How well points fall into their clusters. */
final class ClusterQuality {
  private static final long RESAMPLING = 72;
  private static final int RESAMPLES = 100;
  private static final int BLOCK = 32;

  private ClusterQuality() {}

  /** (B / (k − 1)) / (W / (n − k)), for the sums of squares between and within the clusters. */
  static double calinskiHarabasz(double[][] points, KMeans.Partition partition) {
    double[][] centres = partition.centres();
    int[] counts = counts(partition);
    double[] mean =
        Statistics.tabulate(
            centres[0].length,
            j ->
                IntStream.range(0, counts.length).mapToDouble(c -> counts[c] * centres[c][j]).sum()
                    / points.length);
    double between =
        IntStream.range(0, counts.length)
            .mapToDouble(c -> counts[c] * KMeans.squaredDistance(centres[c], mean))
            .sum();
    return between * (points.length - counts.length) / (partition.inertia() * (counts.length - 1));
  }

  private static int[] counts(KMeans.Partition partition) {
    int[] counts = new int[partition.centres().length];
    for (int label : partition.labels()) {
      counts[label]++;
    }
    return counts;
  }

  /** Each point's silhouette in each partition. They share the distances, which are the cost. */
  static double[][] silhouettes(double[][] points, List<KMeans.Partition> partitions) {
    int n = points.length;
    double[][] byFrequency = new Array2DRowRealMatrix(points, false).transpose().getData();
    List<int[]> counts = partitions.stream().map(ClusterQuality::counts).toList();
    // Points that are together in every partition are summed together.
    Map<List<Integer>, Integer> cells = new LinkedHashMap<>();
    int[] cellOf = new int[n];
    for (int i = 0; i < n; i++) {
      int point = i;
      cellOf[i] =
          cells.computeIfAbsent(
              partitions.stream().map(p -> p.labels()[point]).toList(), key -> cells.size());
    }
    double[][] result = new double[partitions.size()][n];
    Parallel.forEach(
        "Silhouettes",
        (n + BLOCK - 1) / BLOCK,
        block -> {
          int first = block * BLOCK;
          double[][] squares =
              squaredDistances(
                  Arrays.copyOfRange(points, first, Math.min(n, first + BLOCK)), byFrequency);
          for (int b = 0; b < squares.length; b++) {
            double[] toCell = new double[cells.size()];
            for (int j = 0; j < n; j++) {
              toCell[cellOf[j]] += Math.sqrt(squares[b][j]);
            }
            for (int p = 0; p < result.length; p++) {
              double[] sums = new double[counts.get(p).length];
              for (var cell : cells.entrySet()) {
                sums[cell.getKey().get(p)] += toCell[cell.getValue()];
              }
              result[p][first + b] =
                  silhouette(sums, counts.get(p), partitions.get(p).labels()[first + b]);
            }
          }
        });
    return result;
  }

  /** The inner loop runs over points, so that it is vectorised. */
  private static double[][] squaredDistances(double[][] from, double[][] byFrequency) {
    double[][] squares = new double[from.length][byFrequency[0].length];
    for (int b = 0; b < from.length; b++) {
      for (int k = 0; k < byFrequency.length; k++) {
        addSquares(squares[b], byFrequency[k], from[b][k]);
      }
    }
    return squares;
  }

  private static void addSquares(double[] sums, double[] values, double centre) {
    for (int j = 0; j < sums.length; j++) {
      sums[j] += (values[j] - centre) * (values[j] - centre);
    }
  }

  private static double silhouette(double[] sums, int[] counts, int own) {
    double inside = sums[own] / (counts[own] - 1);
    double outside = Double.POSITIVE_INFINITY;
    for (int c = 0; c < counts.length; c++) {
      outside = c == own ? outside : Math.min(outside, sums[c] / counts[c]);
    }
    double value = (outside - inside) / Math.max(inside, outside);
    return counts[own] == 1 || Double.isNaN(value) ? 0 : value;
  }

  /** The share of bootstrap runs after which each point is nearest to its own cluster. */
  static double[] stability(double[][] points, KMeans.Partition partition, long seed) {
    int k = partition.centres().length;
    double[][] sorted = Stream.of(points).sorted(KMeans.BY_LEVEL).toArray(double[][]::new);
    List<int[]> runs =
        Parallel.map(
            "Resampling",
            RESAMPLES,
            run -> {
              RandomGenerator random = Seeds.random(seed, RESAMPLING, run);
              double[][] drawn =
                  Stream.generate(() -> sorted[random.nextInt(points.length)])
                      .limit(points.length)
                      .toArray(double[][]::new);
              // A draw may hold fewer than k different points.
              double[][] centres =
                  KMeans.fit(drawn, (int) KMeans.distinct(drawn, k), 3, random.nextLong(), "curve")
                      .centres();
              int[] labels =
                  Stream.of(points)
                      .mapToInt(
                          point ->
                              Statistics.indexOfMax(
                                  Statistics.tabulate(
                                      centres.length,
                                      c -> -KMeans.squaredDistance(point, centres[c]))))
                      .toArray();
              return matched(labels, partition.labels(), k);
            });
    return Statistics.tabulate(
        points.length,
        i ->
            runs.stream().filter(run -> run[i] == partition.labels()[i]).count()
                / (double) RESAMPLES);
  }

  /** Renames clusters one to one after the original ones, largest overlap first. */
  private static int[] matched(int[] labels, int[] original, int k) {
    double[] overlap = new double[k * k];
    for (int i = 0; i < labels.length; i++) {
      overlap[labels[i] * k + original[i]]++;
    }
    int[] names = new int[k];
    for (int round = 0; round < k; round++) {
      int best = Statistics.indexOfMax(overlap);
      names[best / k] = best % k;
      for (int c = 0; c < k; c++) {
        overlap[best / k * k + c] = -1;
        overlap[c * k + best % k] = -1;
      }
    }
    return IntStream.of(labels).map(label -> names[label]).toArray();
  }
}
