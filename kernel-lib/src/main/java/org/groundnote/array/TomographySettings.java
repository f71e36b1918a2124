package org.groundnote.array;

import java.io.Serializable;
import java.util.LinkedHashMap;
import java.util.Map;
import org.groundnote.core.internal.Require;
import org.groundnote.core.internal.Text;

/** The grid and the regularisation of a tomography. Each {@code with} gives a checked copy. */
public final class TomographySettings implements Serializable {
  private static final long serialVersionUID = 1;

  /** NaN for the usual distance between neighbouring sensors, times 0.7. */
  final double cellM;

  /** NaN for the corner of the L-curve. */
  final double smoothing;

  final double damping;
  final int fewestRays;

  private TomographySettings(double cellM, double smoothing, double damping, int fewestRays) {
    this.cellM = cellM;
    this.smoothing = smoothing;
    this.damping = damping;
    this.fewestRays = fewestRays;
  }

  /**
   * Cells a little smaller than the sensors' spacing, weights from the L-curve, and five rays in a
   * cell.
   */
  public static TomographySettings defaults() {
    return new TomographySettings(Double.NaN, Double.NaN, Double.NaN, 5);
  }

  /** The side of a cell. */
  public TomographySettings withCellM(double metres) {
    return new TomographySettings(
        Require.positive("The cell's side in m", metres), smoothing, damping, fewestRays);
  }

  /**
   * Fixed weights on the differences between neighbouring cells and on the anomaly. At 1, each
   * counts as much as a typical cell's rays.
   */
  public TomographySettings withWeights(double smoothing, double damping) {
    Require.that(
        Require.nonNegative("The smoothing", smoothing)
                + Require.nonNegative("The damping", damping)
            > 0,
        "Give some smoothing or some damping.");
    return new TomographySettings(cellM, smoothing, damping, fewestRays);
  }

  /** A cell with fewer rays is masked. */
  public TomographySettings withMinimumRays(int count) {
    return new TomographySettings(
        cellM, smoothing, damping, (int) Require.between("The number of rays", count, 1, 1e6));
  }

  Map<String, String> inWords() {
    var words = new LinkedHashMap<String, String>();
    words.put("cell", Double.isNaN(cellM) ? "automatic" : Text.number(cellM) + " m");
    words.put(
        "smoothing and damping",
        Double.isNaN(smoothing)
            ? "from the L-curve"
            : Text.number(smoothing) + " and " + Text.number(damping));
    words.put("fewest rays", Integer.toString(fewestRays));
    return words;
  }

  @Override
  public String toString() {
    return Text.settings(inWords());
  }
}
