package org.groundnote.hvsr;

import java.io.Serializable;
import java.util.Arrays;

/**
 * The frequencies that belong to one peak of a mean curve: from the trough below it to the trough
 * above, as indices. A window's peak or that of a ±σ curve speaks of f0 only if it lies here.
 */
record PeakBand(int first, int last) implements Serializable {
  /** SESAME looks for a peak's troughs within this factor. */
  private static final double REACH = 4;

  static PeakBand around(double peakHz, double[] frequenciesHz, double[] mean) {
    int peak = Arrays.binarySearch(frequenciesHz, peakHz);
    return new PeakBand(
        trough(frequenciesHz, mean, peak, -1), trough(frequenciesHz, mean, peak, 1));
  }

  static PeakBand whole(double[] frequenciesHz) {
    return new PeakBand(0, frequenciesHz.length - 1);
  }

  /** The lowest point before the curve rises again by as much as makes another peak. */
  private static int trough(double[] frequenciesHz, double[] mean, int peak, int step) {
    int lowest = peak;
    int i = peak;
    while (i + step >= 0
        && i + step < mean.length
        && Math.abs(Math.log(frequenciesHz[i + step] / frequenciesHz[peak])) <= Math.log(REACH)) {
      i += step;
      if (mean[i] >= PeakSearch.LEAST_PROMINENCE * mean[lowest]) {
        return lowest;
      }
      lowest = mean[i] < mean[lowest] ? i : lowest;
      // What rises from the level of no resonance is another thing, however little it rises.
      if (mean[i] < Math.min(PeakSearch.LEAST_AMPLITUDE, mean[peak] / 2) && i != lowest) {
        return lowest;
      }
    }
    return i;
  }

  /** The index of a curve's highest local maximum here and in the search band, or -1. */
  int highest(double[] frequenciesHz, double[] values, HvsrSettings settings) {
    return PeakSearch.highest(frequenciesHz, values, settings, first, last);
  }
}
