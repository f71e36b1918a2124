package org.groundnote.array;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.groundnote.core.internal.Parallel;
import org.groundnote.core.internal.Statistics;
import org.groundnote.geo.Position;

/**
 * Evaluates aᴴ M a for the steering vectors a of a grid of slownesses, which point to the source.
 * The phase of a pair splits into an east and a north factor, so a row of the grid costs two
 * multiplications for each pair and node.
 */
final class SlownessGrid {
  final double[] east;
  final double[] north;

  /** By pair and node. */
  private final double[][] eastCos;

  private final double[][] eastSin;
  private final double[][] northCos;
  private final double[][] northSin;

  SlownessGrid(List<Position> positions, double frequencyHz, double[] east, double[] north) {
    this.east = east;
    this.north = north;
    int pairs = positions.size() * (positions.size() - 1) / 2;
    eastCos = new double[pairs][east.length];
    eastSin = new double[pairs][east.length];
    northCos = new double[pairs][north.length];
    northSin = new double[pairs][north.length];
    fill(
        positions.stream()
            .mapToDouble(p -> 2 * Math.PI * frequencyHz * (p.eastM() - positions.get(0).eastM()))
            .toArray(),
        east,
        eastCos,
        eastSin);
    fill(
        positions.stream()
            .mapToDouble(p -> 2 * Math.PI * frequencyHz * (p.northM() - positions.get(0).northM()))
            .toArray(),
        north,
        northCos,
        northSin);
  }

  private static void fill(double[] scaled, double[] nodes, double[][] cos, double[][] sin) {
    for (int node = 0; node < nodes.length; node++) {
      double slowness = nodes[node];
      double[] c = Statistics.tabulate(scaled.length, i -> Math.cos(scaled[i] * slowness));
      double[] s = Statistics.tabulate(scaled.length, i -> Math.sin(scaled[i] * slowness));
      for (int i = 0, pair = 0; i < scaled.length; i++) {
        for (int j = i + 1; j < scaled.length; j++, pair++) {
          cos[pair][node] = c[j] * c[i] + s[j] * s[i];
          sin[pair][node] = s[j] * c[i] - c[j] * s[i];
        }
      }
    }
  }

  /** The values along north at one east node. */
  void row(Coherency matrix, int node, double[] out) {
    Parallel.checkInterrupt();
    double trace = 0;
    for (int i = 0; i < matrix.size; i++) {
      trace += matrix.re(i, i);
    }
    Arrays.fill(out, trace);
    for (int i = 0, pair = 0; i < matrix.size; i++) {
      for (int j = i + 1; j < matrix.size; j++, pair++) {
        double a =
            2 * (matrix.re(i, j) * eastCos[pair][node] - matrix.im(i, j) * eastSin[pair][node]);
        double b =
            -2 * (matrix.re(i, j) * eastSin[pair][node] + matrix.im(i, j) * eastCos[pair][node]);
        double[] cos = northCos[pair];
        double[] sin = northSin[pair];
        for (int k = 0; k < out.length; k++) {
          out[k] += a * cos[k] + b * sin[k];
        }
      }
    }
  }

  double[][] all(Coherency matrix) {
    double[][] values = new double[east.length][north.length];
    for (int node = 0; node < east.length; node++) {
      row(matrix, node, values[node]);
    }
    return values;
  }

  /** The matrix Σ power · a aᴴ of independent waves at the nodes. */
  Coherency matrixOf(double[][] power, int sensors) {
    var matrix = new Coherency(sensors);
    double total = Stream.of(power).mapToDouble(StatUtils::sum).sum();
    for (int i = 0, pair = 0; i < sensors; i++) {
      matrix.set(i, i, total, 0);
      for (int j = i + 1; j < sensors; j++, pair++) {
        Parallel.checkInterrupt();
        double re = 0;
        double im = 0;
        for (int node = 0; node < east.length; node++) {
          double cos = 0;
          double sin = 0;
          for (int k = 0; k < north.length; k++) {
            cos += power[node][k] * northCos[pair][k];
            sin += power[node][k] * northSin[pair][k];
          }
          re += cos * eastCos[pair][node] - sin * eastSin[pair][node];
          im -= sin * eastCos[pair][node] + cos * eastSin[pair][node];
        }
        matrix.set(i, j, re, im);
      }
    }
    return matrix;
  }

  /** The east and north slowness of the greatest value times {@code sign}, within a radius. */
  double[] peak(Coherency matrix, int sign, double radius) {
    double[] row = new double[north.length];
    double[] at = new double[2];
    double best = Double.NEGATIVE_INFINITY;
    for (int node = 0; node < east.length; node++) {
      row(matrix, node, row);
      for (int k = 0; k < row.length; k++) {
        if (sign * row[k] > best
            && east[node] * east[node] + north[k] * north[k] <= radius * radius) {
          best = sign * row[k];
          at[0] = east[node];
          at[1] = north[k];
        }
      }
    }
    return at;
  }
}
