package org.groundnote.earthquake;

import java.io.Serializable;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.groundnote.core.internal.Grids;
import org.groundnote.core.internal.Require;
import org.groundnote.core.internal.Text;
import org.groundnote.signal.Smoothing;
import org.groundnote.signal.Taper;

/**
 * Settings for the ratios and waves of a vertical array. Each {@code with} gives a checked copy.
 */
public final class BoreholeSettings implements Serializable {
  private static final long serialVersionUID = 1;

  Taper taper = Taper.cosine(0.05);
  Smoothing smoothing = Smoothing.konnoOhmachi(40);
  double[] frequenciesHz = Grids.logSpaced(0.3, 25, 200);
  double lowHz = 0.5;
  double highHz = 10;
  double level = 0.01;
  boolean tikhonov;
  double maxLagSeconds = 1;

  private BoreholeSettings() {}

  /**
   * A taper of 5 % at each end. Ratios at 200 frequencies from 0.3 to 25 Hz, with Konno-Ohmachi's b
   * = 40. Waves from 0.5 to 10 Hz, with a water level of 0.01, at lags of up to 1 s.
   */
  public static BoreholeSettings defaults() {
    return new BoreholeSettings();
  }

  /** The taper of each record. */
  public BoreholeSettings withTaper(Taper taper) {
    return copy(s -> s.taper = Objects.requireNonNull(taper));
  }

  /** How amplitudes are smoothed before a ratio is taken. */
  public BoreholeSettings withSmoothing(Smoothing smoothing) {
    return copy(s -> s.smoothing = Objects.requireNonNull(smoothing));
  }

  /** The frequencies of the ratios, such as {@code logSpaced(0.3, 25, 200)}. */
  public BoreholeSettings withFrequencies(double... frequenciesHz) {
    return copy(s -> s.frequenciesHz = Grids.frequencies(frequenciesHz));
  }

  /** The band of the waves, with sharp edges. A higher one parts the waves at shallower sensors. */
  public BoreholeSettings withBand(double lowHz, double highHz) {
    requireBand(lowHz, highHz);
    return copy(
        s -> {
          s.lowHz = lowHz;
          s.highHz = highHz;
        });
  }

  /** Divides by {@code max(|S|², e)}, where e is this share of the mean of |S|² in the band. */
  public BoreholeSettings withWaterLevel(double share) {
    return regularised("The water level", share, false);
  }

  /** Divides by {@code |S|² + e} instead, where e is this share of the mean of |S|² in the band. */
  public BoreholeSettings withTikhonov(double share) {
    return regularised("The Tikhonov damping", share, true);
  }

  /** The longest lag. Give at least twice the travel time from the deepest sensor. */
  public BoreholeSettings withMaximumLagSeconds(double seconds) {
    return copy(s -> s.maxLagSeconds = Require.between("The longest lag in s", seconds, 0.01, 60));
  }

  private static void requireBand(double lowHz, double highHz) {
    Require.below(
        "lowHz", Require.positive("lowHz", lowHz), "highHz", Require.positive("highHz", highHz));
  }

  private BoreholeSettings regularised(String name, double share, boolean added) {
    Require.between(name + " (0.01 is 1 % of the mean power)", share, 1e-12, 1);
    return copy(
        s -> {
          s.level = share;
          s.tikhonov = added;
        });
  }

  private BoreholeSettings copy(Consumer<BoreholeSettings> change) {
    var copy = new BoreholeSettings();
    copy.taper = taper;
    copy.smoothing = smoothing;
    copy.frequenciesHz = frequenciesHz;
    copy.lowHz = lowHz;
    copy.highHz = highHz;
    copy.level = level;
    copy.tikhonov = tikhonov;
    copy.maxLagSeconds = maxLagSeconds;
    change.accept(copy);
    return copy;
  }

  Map<String, String> ofRatios() {
    var words = new LinkedHashMap<String, String>();
    words.put("taper", taper.toString());
    words.put("smoothing", smoothing.toString());
    words.put(
        "frequencies",
        frequenciesHz.length
            + " from "
            + band(frequenciesHz[0], frequenciesHz[frequenciesHz.length - 1]));
    return words;
  }

  Map<String, String> ofWaves() {
    var words = new LinkedHashMap<String, String>();
    words.put("taper", taper.toString());
    words.put("band", band(lowHz, highHz));
    words.put(tikhonov ? "Tikhonov damping" : "water level", Text.number(level));
    words.put("longest lag", Text.number(maxLagSeconds) + " s");
    return words;
  }

  static String band(double lowHz, double highHz) {
    return Text.number(lowHz) + " to " + Text.number(highHz) + " Hz";
  }

  @Override
  public String toString() {
    Map<String, String> words = ofRatios();
    words.putAll(ofWaves());
    return Text.settings(words);
  }
}
