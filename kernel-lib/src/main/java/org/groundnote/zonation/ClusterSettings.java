package org.groundnote.zonation;

import java.io.Serializable;
import java.util.LinkedHashMap;
import java.util.Map;
import org.groundnote.core.internal.Require;
import org.groundnote.core.internal.Text;

/** How curves are clustered. Each {@code with} gives a checked copy. */
public final class ClusterSettings implements Serializable {
  private static final long serialVersionUID = 1;
  final double lowHz;
  final double highHz;
  final boolean logarithms;
  final int restarts;
  final long seed;

  private ClusterSettings(
      double lowHz, double highHz, boolean logarithms, int restarts, long seed) {
    this.lowHz = lowHz;
    this.highHz = highHz;
    this.logarithms = logarithms;
    this.restarts = restarts;
    this.seed = seed;
  }

  /** The whole band of the curves, their plain amplitudes, and 10 restarts from seed 1. */
  public static ClusterSettings defaults() {
    return new ClusterSettings(0, Double.POSITIVE_INFINITY, false, 10, 1);
  }

  /** The band in which curves are compared. */
  public ClusterSettings withBand(double lowHz, double highHz) {
    Require.below(
        "lowHz", Require.positive("lowHz", lowHz), "highHz", Require.positive("highHz", highHz));
    return new ClusterSettings(lowHz, highHz, logarithms, restarts, seed);
  }

  /** Compares natural logarithms, so that a factor counts the same at any level. */
  public ClusterSettings withLogarithms() {
    return new ClusterSettings(lowHz, highHz, true, restarts, seed);
  }

  /** How often K-means starts anew; the tightest outcome is kept. */
  public ClusterSettings withRestarts(int count) {
    Require.between("The number of restarts", count, 1, 10_000);
    return new ClusterSettings(lowHz, highHz, logarithms, count, seed);
  }

  /** The seed of the starts and of the resampling. */
  public ClusterSettings withSeed(long seed) {
    return new ClusterSettings(lowHz, highHz, logarithms, restarts, seed);
  }

  Map<String, String> inWords() {
    var words = new LinkedHashMap<String, String>();
    words.put(
        "band of clustering",
        lowHz > 0 ? Text.number(lowHz) + " to " + Text.number(highHz) + " Hz" : "whole");
    words.put("clustered values", logarithms ? "logarithms" : "amplitudes");
    words.put("restarts", Integer.toString(restarts));
    return words;
  }

  @Override
  public String toString() {
    return Text.settings(inWords());
  }
}
