package org.groundnote.zonation;

import java.io.Serializable;
import java.util.LinkedHashMap;
import java.util.Map;
import org.groundnote.core.internal.Require;
import org.groundnote.core.internal.Text;

/**
 * The rules by which a noise point is given to a station. Each {@code with} gives a checked copy.
 */
public final class AssignSettings implements Serializable {
  private static final long serialVersionUID = 1;

  final double lowHz;
  final double highHz;
  final double threshold;
  final double margin;
  final double reachKm;

  private AssignSettings(
      double lowHz, double highHz, double threshold, double margin, double reachKm) {
    this.lowHz = lowHz;
    this.highHz = highHz;
    this.threshold = threshold;
    this.margin = margin;
    this.reachKm = reachKm;
  }

  /**
   * The rules of Strollo et al. (2012): 1 to 10 Hz, a similarity of 0.3, a margin of 10 %, and 1
   * km.
   */
  public static AssignSettings defaults() {
    return new AssignSettings(1, 10, 0.3, 0.1, 1);
  }

  /**
   * The rules of Ullah (2016): 0.1 to 2 Hz, a similarity of 0.5, a margin of 15 %, and any reach.
   */
  public static AssignSettings ullah2016() {
    return new AssignSettings(0.1, 2, 0.5, 0.15, Double.POSITIVE_INFINITY);
  }

  /** The band in which curves are compared. */
  public AssignSettings withBand(double lowHz, double highHz) {
    Require.below(
        "lowHz", Require.positive("lowHz", lowHz), "highHz", Require.positive("highHz", highHz));
    return new AssignSettings(lowHz, highHz, threshold, margin, reachKm);
  }

  /** The least similarity for a match. */
  public AssignSettings withThreshold(double similarity) {
    return new AssignSettings(
        lowHz, highHz, Require.positive("The similarity", similarity), margin, reachKm);
  }

  /** The share of the best similarity by which a rival must fall short. */
  public AssignSettings withMargin(double share) {
    return new AssignSettings(
        lowHz,
        highHz,
        threshold,
        Require.between("The margin (0.1 is 10 %)", share, 0, 1),
        reachKm);
  }

  /** How far the station may be that settles a tie. */
  public AssignSettings withReachKm(double km) {
    return new AssignSettings(
        lowHz,
        highHz,
        threshold,
        margin,
        Require.between("The reach in km", km, 0, Double.POSITIVE_INFINITY));
  }

  Map<String, String> inWords() {
    var words = new LinkedHashMap<String, String>();
    words.put("band of similarity", Text.number(lowHz) + " to " + Text.number(highHz) + " Hz");
    words.put("least similarity", Text.number(threshold));
    words.put("margin", Text.number(100 * margin) + " %");
    words.put("reach", Double.isFinite(reachKm) ? Text.number(reachKm) + " km" : "any");
    return words;
  }

  @Override
  public String toString() {
    return Text.settings(inWords());
  }
}
