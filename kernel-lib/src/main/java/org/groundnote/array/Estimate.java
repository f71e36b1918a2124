package org.groundnote.array;

import java.io.Serializable;
import org.groundnote.core.internal.Statistics;

/** The velocities found at one frequency, from the averaged cross-spectra and from each window. */
final class Estimate implements Serializable {
  private static final long serialVersionUID = 1;

  final double frequencyHz;
  final double ofAverage;
  final double[] ofWindows;
  final double median;

  /** The scatter of ln velocity among the windows, from its quartiles. */
  final double scatter;

  /** Whether the method itself trusts the result. */
  final boolean clear;

  Estimate(double frequencyHz, double ofAverage, double[] ofWindows, boolean clear) {
    this.frequencyHz = frequencyHz;
    this.ofAverage = ofAverage;
    this.ofWindows = ofWindows;
    this.clear = clear;
    median = Statistics.median(ofWindows);
    scatter =
        Math.log(Statistics.percentile(ofWindows, 75) / Statistics.percentile(ofWindows, 25))
            / 1.349;
  }

  double velocity(boolean byWindows) {
    return byWindows ? median : ofAverage;
  }

  /** The factor that spans the 95 % interval of a median. */
  double interval() {
    return Math.exp(1.96 * 1.253 * scatter / Math.sqrt(ofWindows.length));
  }
}
