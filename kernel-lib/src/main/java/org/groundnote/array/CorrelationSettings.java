package org.groundnote.array;

import java.io.Serializable;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.DoubleFunction;
import org.groundnote.core.internal.Require;
import org.groundnote.core.internal.Text;

/** How noise is prepared, correlated and stacked. Each {@code with} gives a checked copy. */
public final class CorrelationSettings implements Serializable {
  private static final long serialVersionUID = 1;

  enum Normalisation {
    NONE,
    ONE_BIT,
    RUNNING_MEAN
  }

  // Set only while a copy is made. NaN follows from the layout or the sample rate.
  double windowSeconds = Double.NaN;
  double lagSeconds = Double.NaN;
  double lowHz = Double.NaN;
  double highHz = Double.NaN;
  Normalisation normalisation = Normalisation.NONE;
  double meanSeconds = Double.NaN;
  boolean whitening = true;
  boolean plain = false;
  double phasePower = 0;

  private CorrelationSettings() {}

  /** Whitened windows and a linear stack, with lags, windows and a band that suit the array. */
  public static CorrelationSettings defaults() {
    return new CorrelationSettings();
  }

  private CorrelationSettings with(Consumer<CorrelationSettings> change) {
    var copy = new CorrelationSettings();
    copy.windowSeconds = windowSeconds;
    copy.lagSeconds = lagSeconds;
    copy.lowHz = lowHz;
    copy.highHz = highHz;
    copy.normalisation = normalisation;
    copy.meanSeconds = meanSeconds;
    copy.whitening = whitening;
    copy.plain = plain;
    copy.phasePower = phasePower;
    change.accept(copy);
    return copy;
  }

  /**
   * The length of the windows, which do not overlap. By default it is six times the largest lag.
   */
  public CorrelationSettings withWindowSeconds(double seconds) {
    return with(
        copy -> copy.windowSeconds = Require.between("windowSeconds", seconds, 0.1, 86_400));
  }

  /**
   * The largest lag. By default it is 2.5 s more than a wave of 80 m/s needs to cross the array.
   */
  public CorrelationSettings withMaximumLagSeconds(double seconds) {
    return with(copy -> copy.lagSeconds = Require.positive("The lag in s", seconds));
  }

  /** The band that is kept. It fades over an octave below, and over a quarter of its top above. */
  public CorrelationSettings withBand(double lowHz, double highHz) {
    Require.below(
        "lowHz", Require.positive("lowHz", lowHz), "highHz", Require.positive("highHz", highHz));
    return with(
        copy -> {
          copy.lowHz = lowHz;
          copy.highHz = highHz;
          copy.plain = false;
        });
  }

  /** Keeps only the sign of each sample, after the band-pass (Bensen et al. 2007). */
  public CorrelationSettings withOneBit() {
    return with(copy -> copy.normalisation = Normalisation.ONE_BIT);
  }

  /**
   * Divides each sample by the mean absolute value over this time around it, after the band-pass.
   */
  public CorrelationSettings withRunningMeanSeconds(double seconds) {
    return with(
        copy -> {
          copy.normalisation = Normalisation.RUNNING_MEAN;
          copy.meanSeconds = Require.positive("The running mean's length in s", seconds);
        });
  }

  /** Leaves the spectrum's shape alone. Loud windows and loud frequencies then rule the stack. */
  public CorrelationSettings withoutWhitening() {
    return with(copy -> copy.whitening = false);
  }

  /**
   * No band, taper or whitening: each window loses only its mean. It is for data that you have
   * prepared.
   */
  public CorrelationSettings asPrepared() {
    return with(
        copy -> {
          copy.plain = true;
          copy.whitening = false;
        });
  }

  /**
   * Weights the stack by the coherence of its phases to this power, usually 2 (Schimmel and
   * Paulssen 1997).
   */
  public CorrelationSettings withPhaseWeight(double power) {
    return with(copy -> copy.phasePower = Require.between("The power", power, 0, 10));
  }

  /** With nothing left open. */
  CorrelationSettings resolved(double apertureM, double rateHz) {
    return with(
        copy -> {
          double usual = apertureM / VelocityRange.SLOWEST + 2.5;
          copy.lagSeconds =
              Double.isNaN(lagSeconds)
                  ? Double.isNaN(windowSeconds) ? usual : Math.min(usual, windowSeconds / 2)
                  : lagSeconds;
          copy.windowSeconds =
              Double.isNaN(windowSeconds) ? Math.ceil(6 * copy.lagSeconds) : windowSeconds;
          copy.highHz =
              Double.isNaN(highHz) ? Math.min(0.32 * rateHz, 3000 / apertureM + 10) : highHz;
          copy.lowHz = Double.isNaN(lowHz) ? Math.min(copy.highHz / 8, 100 / apertureM) : lowHz;
          Require.below("The largest lag", copy.lagSeconds, "the window", copy.windowSeconds);
          Require.that(
              copy.highHz <= rateHz / 2,
              "The band ends above the Nyquist frequency of " + Text.number(rateHz / 2) + " Hz.");
        });
  }

  Map<String, String> inWords() {
    DoubleFunction<String> number =
        value -> Double.isNaN(value) ? "automatic" : Text.number(value, 3);
    var words = new LinkedHashMap<String, String>();
    words.put("window (s)", number.apply(windowSeconds));
    words.put("largest lag (s)", number.apply(lagSeconds));
    words.put(
        "band (Hz)",
        plain
            ? "all"
            : Double.isNaN(lowHz)
                ? "automatic"
                : number.apply(lowHz) + " to " + number.apply(highHz));
    words.put(
        "normalisation",
        switch (normalisation) {
          case NONE -> "none";
          case ONE_BIT -> "one bit";
          case RUNNING_MEAN -> "running mean of " + Text.number(meanSeconds) + " s";
        });
    words.put("whitening", whitening ? "yes" : "no");
    words.put(
        "stack", phasePower == 0 ? "linear" : "phase-weighted, power " + Text.number(phasePower));
    return words;
  }

  @Override
  public String toString() {
    return Text.settings(inWords());
  }
}
