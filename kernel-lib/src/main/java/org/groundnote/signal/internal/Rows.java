package org.groundnote.signal.internal;

/**
 * The steps of {@link FourStep}, each on whole rows.
 *
 * <p>The compiler turns a loop into vector instructions only if it is small, uses one index for all
 * its arrays, and is spelt in certain ways. These are so on Java 17 and on 25: measure on both
 * after any change. {@code Math.fma} is avoided, since it is very slow on processors that lack it.
 */
final class Rows {
  private Rows() {}

  /**
   * Rows of at least this width. With its header each fills a multiple of 32 bytes, so that all
   * start alike within a vector, and none spans a power of two, which would crowd the cache's sets.
   */
  static double[][] matrix(int rows, int width) {
    return new double[rows][(width + 3) / 4 * 4 + 2];
  }

  /** a + b and a − b. */
  static void butterfly(double[] a, double[] b, int width) {
    for (int i = 0; i < width; i++) {
      double x = a[i];
      double y = b[i];
      a[i] = x + y;
      b[i] = x - y;
    }
  }

  /** a + w b and a − w b, for one complex w. */
  static void butterfly(
      double[] aRe, double[] aIm, double[] bRe, double[] bIm, double cos, double sin, int width) {
    double minusSin = -sin;
    for (int i = 0; i < width; i++) {
      double xRe = aRe[i];
      double xIm = aIm[i];
      double yRe = bRe[i];
      double yIm = bIm[i];
      double re = yRe * cos - yIm * sin;
      double im = yIm * cos - yRe * minusSin;
      aRe[i] = xRe + re;
      bRe[i] = xRe - re;
      aIm[i] = xIm + im;
      bIm[i] = xIm - im;
    }
  }

  /** The same with a w for each column. */
  static void butterfly(
      double[] aRe,
      double[] aIm,
      double[] bRe,
      double[] bIm,
      double[] cos,
      double[] sin,
      int width) {
    for (int i = 0; i < width; i++) {
      double c = cos[i];
      double s = sin[i];
      double xRe = aRe[i];
      double xIm = aIm[i];
      double yRe = bRe[i];
      double yIm = bIm[i];
      double re = yRe * c - yIm * s;
      double im = yRe * s + yIm * c;
      aRe[i] = xRe + re;
      bRe[i] = xRe - re;
      aIm[i] = xIm + im;
      bIm[i] = xIm - im;
    }
  }

  static void negate(double[] row, int width) {
    for (int i = 0; i < width; i++) {
      row[i] = -row[i];
    }
  }

  /** Adds {@code re² + im²}. */
  static void addPower(double[] re, double[] im, double[] power, int width) {
    for (int i = 0; i < width; i++) {
      power[i] += re[i] * re[i] + im[i] * im[i];
    }
  }

  /** Raises each of {@code most} to the size of the row's value. */
  static void raise(double[] most, double[] row, int width) {
    for (int i = 0; i < width; i++) {
      most[i] = Math.max(most[i], Math.abs(row[i]));
    }
  }

  /** Four rows at a time, so that neighbours in memory are written together. */
  static void transpose(double[][] from, double[][] to) {
    for (int row = 0; row < from.length; row += 4) {
      transpose(from[row], from[row + 1], from[row + 2], from[row + 3], to, row);
    }
  }

  private static void transpose(
      double[] a, double[] b, double[] c, double[] d, double[][] to, int at) {
    for (int column = 0; column < to.length; column++) {
      double[] target = to[column];
      target[at + 3] = d[column];
      target[at] = a[column];
      target[at + 1] = b[column];
      target[at + 2] = c[column];
    }
  }
}
