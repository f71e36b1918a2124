package org.groundnote.catalog;

import java.io.Serializable;
import java.util.LinkedHashMap;
import java.util.Map;
import org.groundnote.core.internal.Require;
import org.groundnote.core.internal.Text;

/** How a Gutenberg-Richter law is fitted. Each {@code with} gives a checked copy. */
public final class RecurrenceSettings implements Serializable {
  private static final long serialVersionUID = 1;
  final boolean weichert;
  final double binWidth;

  /** NaN if b is to be estimated. */
  final double fixedB;

  /** Negative infinity if the bins end with the largest event. */
  final double maximumMagnitude;

  private RecurrenceSettings(
      boolean weichert, double binWidth, double fixedB, double maximumMagnitude) {
    this.weichert = weichert;
    this.binWidth = binWidth;
    this.fixedB = fixedB;
    this.maximumMagnitude = maximumMagnitude;
  }

  /** Weichert's (1980) method, in bins of 0.1 units. */
  public static RecurrenceSettings defaults() {
    return new RecurrenceSettings(true, 0.1, Double.NaN, Double.NEGATIVE_INFINITY);
  }

  /** Aki's (1965) and Utsu's estimate from the mean magnitude, over all periods of completeness. */
  public static RecurrenceSettings akiUtsu() {
    return new RecurrenceSettings(false, 0.1, Double.NaN, Double.NEGATIVE_INFINITY);
  }

  /**
   * The width of the bins, which start at the lowest complete magnitude. Aki-Utsu only shows them.
   */
  public RecurrenceSettings withBinWidth(double width) {
    return new RecurrenceSettings(
        weichert, Require.between("The width of a bin", width, 0.01, 2), fixedB, maximumMagnitude);
  }

  /** Takes b as known and fits only the rate, as for a zone with few events. */
  public RecurrenceSettings withFixedB(double b) {
    return new RecurrenceSettings(
        weichert, binWidth, Require.between("b", b, 0.1, 5), maximumMagnitude);
  }

  /**
   * Lets Weichert's method count the empty bins up to this magnitude, which raises b. By default
   * the bins end with the largest event, as in OpenQuake's toolkit.
   */
  public RecurrenceSettings withMaximumMagnitude(double magnitude) {
    return new RecurrenceSettings(
        weichert, binWidth, fixedB, Require.between("The maximum magnitude", magnitude, 0, 11));
  }

  /** Whether b comes from the counts in the bins. */
  boolean fitsBins() {
    return weichert && Double.isNaN(fixedB);
  }

  String method() {
    return weichert ? "Weichert" : "Aki-Utsu";
  }

  Map<String, String> inWords() {
    var words = new LinkedHashMap<String, String>();
    words.put("recurrence", method());
    words.put("bins of recurrence", Text.number(binWidth) + " wide");
    words.put(
        "last bin",
        Double.isFinite(maximumMagnitude)
            ? "up to M " + Text.number(maximumMagnitude)
            : "that of the largest event");
    words.put("b", Double.isNaN(fixedB) ? "estimated" : "fixed at " + Text.number(fixedB));
    return words;
  }

  @Override
  public String toString() {
    return Text.settings(inWords());
  }
}
