package org.groundnote.signal.internal;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.groundnote.core.internal.Statistics;

/**
 * An FFT of a long power of two, laid out as a matrix as in Bailey's (1990) four-step method, so
 * that every butterfly joins two whole {@link Rows}. JTransforms cannot use vector instructions.
 *
 * <p>The samples are the coefficients of a polynomial, and the lines are its values at the roots of
 * unity. A block that is the remainder by {@code z^2h - w^2} splits into {@code low ± w high}, the
 * remainders by {@code z^h ∓ w}. The first pass splits until each row holds the lines with one
 * residue modulo the number of rows. Those rows become columns, and the second pass splits them all
 * at once. A real signal needs only half of the residues, and padding spares the first splits.
 *
 * <p>One instance serves one thread.
 */
final class FourStep {
  private static final Map<Integer, Roots> ROOTS = new ConcurrentHashMap<>();

  private final Roots roots;
  private final int rows;
  private final int columns;
  private final int residues;
  private final double[][] signal;

  /** The rows of {@link #signal} that hold each residue after the first pass. */
  private final double[][] residueRe;

  private final double[][] residueIm;
  private final double[][] re;
  private final double[][] im;

  static boolean suits(int samples) {
    return Integer.bitCount(samples) == 1 && samples >= 1 << 12 && samples <= 1 << 20;
  }

  static FourStep ofReal(int length) {
    return new FourStep(length, true);
  }

  static FourStep ofComplex(int length) {
    return new FourStep(length, false);
  }

  private FourStep(int length, boolean real) {
    rows = 1 << ((Integer.numberOfTrailingZeros(length) + (real ? 2 : 1)) / 2);
    columns = length / rows;
    residues = real ? rows / 2 + 1 : rows;
    roots =
        ROOTS.computeIfAbsent(real ? -length : length, key -> new Roots(rows, columns, residues));
    signal = Rows.matrix(real ? rows : 2 * rows, columns);
    // One allocation, so that all the rows of a butterfly start alike within a vector.
    double[][] turned = Rows.matrix(2 * columns, residues);
    re = Arrays.copyOfRange(turned, 0, columns);
    im = Arrays.copyOfRange(turned, columns, 2 * columns);
    residueRe = new double[(residues + 3) / 4 * 4][];
    Arrays.fill(residueRe, new double[columns]);
    residueIm = residueRe.clone();
  }

  /** Where the real samples go before a transform: {@link #columns()} to a row. */
  double[][] input(int samples) {
    return Arrays.copyOf(signal, (samples + columns - 1) / columns);
  }

  int columns() {
    return columns;
  }

  /** Transforms the first rows of {@link #input}, padded with zeros, and overwrites them. */
  void transform(int usedRows) {
    int filled = Math.max(2, Fft.powerOfTwo(usedRows));
    // Halving the rows parts the remainder by z^h + 1 from that by z^h - 1. The first is real, so
    // its halves are the real and the imaginary part of the remainder by z^(h/2) - i.
    for (int half = rows / 2; half >= 1; half /= 2) {
      if (half >= filled) {
        repeat(usedRows, half);
      } else {
        if (2 * half == filled) {
          clear(usedRows, filled);
        }
        for (int row = 0; row < half; row++) {
          Rows.butterfly(signal[row], signal[row + half], columns);
        }
      }
      if (half > 1) {
        splitRows(half, half + half / 2, half / 2, 3 * rows / (2 * half), 2 * rows / half);
      }
    }
    residueRe[0] = signal[0];
    residueRe[rows / 2] = signal[1];
    secondPass();
  }

  /** Transforms {@code real + i imaginary}. */
  void transform(double[] real, double[] imaginary) {
    load(real, 0);
    load(imaginary, rows);
    splitRows(0, rows, rows, 0, 1);
    secondPass();
  }

  /** The first lines of the real signal that was transformed last. */
  void copyLines(double[] outRe, double[] outIm) {
    for (int first = 0; first < outRe.length; first += rows) {
      int count = Math.min(rows, outRe.length - first);
      int row = rowOf(first);
      System.arraycopy(re[row], 0, outRe, first, Math.min(count, residues));
      System.arraycopy(im[row], 0, outIm, first, Math.min(count, residues));
      mirror(re[columns - 1 - row], im[columns - 1 - row], outRe, outIm, first, count);
    }
  }

  /** The residues that were left out are the conjugates of those at the negative frequencies. */
  private void mirror(
      double[] rowRe, double[] rowIm, double[] outRe, double[] outIm, int first, int count) {
    for (int i = residues; i < count; i++) {
      outRe[first + i] = rowRe[rows - i];
      outIm[first + i] = -rowIm[rows - i];
    }
  }

  /** An empty sum for {@link #addPower}, whose lines are in no useful order. */
  double[][] newPowerSum() {
    return Rows.matrix(columns, residues);
  }

  /** Adds {@code |X|^2} of the last transform. */
  void addPower(double[][] sum) {
    for (int row = 0; row < columns; row++) {
      Rows.addPower(re[row], im[row], sum[row], residues);
    }
  }

  /** The first lines of such a sum, in order. */
  void copyPower(double[][] sum, double[] power) {
    for (int first = 0; first < power.length; first += rows) {
      double[] row = sum[rowOf(first)];
      double[] mirror = sum[columns - 1 - rowOf(first)];
      for (int i = 0; i < Math.min(rows, power.length - first); i++) {
        power[first + i] = i < residues ? row[i] : mirror[rows - i];
      }
    }
  }

  /**
   * The largest size of the real and of the imaginary part among the first lines of the complex
   * signal that was transformed last.
   */
  double[] peaks(int lines) {
    return new double[] {peak(re, lines), peak(im, lines)};
  }

  private double peak(double[][] part, int lines) {
    double[] most = new double[rows];
    for (int first = 0; first < lines; first += rows) {
      Rows.raise(most, part[rowOf(first)], Math.min(rows, lines - first));
    }
    return Statistics.peak(most);
  }

  /** The second pass leaves its rows in bit-reversed order. */
  private int rowOf(int line) {
    return Integer.reverse(line / rows) >>> (32 - Integer.numberOfTrailingZeros(columns));
  }

  private void load(double[] samples, int firstRow) {
    for (int row = 0; row < rows; row++) {
      System.arraycopy(samples, row * columns, signal[firstRow + row], 0, columns);
    }
  }

  /** A polynomial is its own remainder by one of a higher degree. */
  private void repeat(int usedRows, int half) {
    for (int row = 0; row < usedRows; row++) {
      System.arraycopy(signal[row], 0, signal[half + row], 0, columns);
    }
    clear(half + usedRows, 2 * half);
  }

  private void clear(int fromRow, int toRow) {
    for (int row = fromRow; row < toRow; row++) {
      System.arraycopy(roots.zeros, 0, signal[row], 0, columns);
    }
  }

  /**
   * Splits the block of the lines {@code residue} modulo {@code modulus}. Going depth first keeps
   * the small blocks in the fastest cache.
   */
  private void splitRows(int firstRe, int firstIm, int count, int residue, int modulus) {
    if (count == 1) {
      boolean mirrored = residue >= residues;
      if (mirrored) {
        Rows.negate(signal[firstIm], columns);
      }
      residueRe[mirrored ? rows - residue : residue] = signal[firstRe];
      residueIm[mirrored ? rows - residue : residue] = signal[firstIm];
      return;
    }
    int half = count / 2;
    for (int j = 0; j < half; j++) {
      Rows.butterfly(
          signal[firstRe + j],
          signal[firstIm + j],
          signal[firstRe + j + half],
          signal[firstIm + j + half],
          roots.rowCos[residue * half],
          roots.rowSin[residue * half],
          columns);
    }
    splitRows(firstRe, firstIm, half, residue, 2 * modulus);
    splitRows(firstRe + half, firstIm + half, half, residue + modulus, 2 * modulus);
  }

  private void secondPass() {
    Rows.transpose(residueRe, re);
    Rows.transpose(residueIm, im);
    splitColumns(0, columns, 0, 1);
  }

  /** The same for every residue r at once, on the lines {@code r + rows × block}. */
  private void splitColumns(int first, int count, int block, int blocks) {
    int half = count / 2;
    double[] cos = roots.cos[blocks + block];
    double[] sin = roots.sin[blocks + block];
    for (int a = first; a < first + half; a++) {
      Rows.butterfly(re[a], im[a], re[a + half], im[a + half], cos, sin, residues);
    }
    if (half > 1) {
      splitColumns(first, half, block, 2 * blocks);
      splitColumns(first + half, half, block + blocks, 2 * blocks);
    }
  }

  /** The roots of unity of one layout, shared by all threads. */
  private static final class Roots {
    /** {@code exp(-2 pi i k / rows)}. */
    final double[] rowCos;

    final double[] rowSin;

    /** The w of each residue in each block of the second pass. */
    final double[][] cos;

    final double[][] sin;
    final double[] zeros;

    Roots(int rows, int columns, int residues) {
      rowCos = Statistics.tabulate(rows, k -> Math.cos(2 * Math.PI * k / rows));
      rowSin = Statistics.tabulate(rows, k -> -Math.sin(2 * Math.PI * k / rows));
      zeros = new double[columns];
      cos = Rows.matrix(columns, residues);
      sin = Rows.matrix(columns, residues);
      for (int at = 1; at < columns; at++) {
        int blocks = Integer.highestOneBit(at);
        for (int residue = 0; residue < residues; residue++) {
          double angle = Math.PI * (residue + rows * (at - blocks)) / (rows * blocks);
          cos[at][residue] = Math.cos(angle);
          sin[at][residue] = -Math.sin(angle);
        }
      }
    }
  }
}
