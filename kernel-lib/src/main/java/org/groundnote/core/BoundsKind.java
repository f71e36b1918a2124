package org.groundnote.core;

import java.io.Serializable;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.groundnote.core.internal.Columns;
import org.groundnote.core.internal.Require;
import org.groundnote.core.internal.Text;
import org.jspecify.annotations.Nullable;

/** What the bounds of a {@link Curve} are, such as one standard deviation or 95 % confidence. */
public final class BoundsKind implements Serializable {
  private static final long serialVersionUID = 1;

  /** Bounds whose source does not say what they are. */
  public static final BoundsKind UNSTATED = new BoundsKind("unstated", Double.NaN);

  /** The value less and plus one standard deviation. */
  public static final BoundsKind SIGMA = new BoundsKind("±1σ", 1);

  /** The value divided and multiplied by exp(σ), with σ the standard deviation of its logarithm. */
  public static final BoundsKind LOG_SIGMA = new BoundsKind("±1σ lognormal", 1);

  /** The least and the greatest of some values, which is no measure of error. */
  public static final BoundsKind RANGE = new BoundsKind("range", Double.NaN);

  private static final String PERCENT = "(\\d\\d?(?:\\.\\d+)?)";
  private static final Pattern INTERVAL =
      Pattern.compile(PERCENT + " ?%( confidence| prediction)?");
  private static final Pattern PERCENTILES =
      Pattern.compile("percentiles " + PERCENT + " to (100|" + PERCENT + ")");

  private final String name;
  private final double sigmas;

  private BoundsKind(String name, double sigmas) {
    this.name = name;
    this.sigmas = sigmas;
  }

  /** A confidence interval of the value, such as {@code confidence(95)}. */
  public static BoundsKind confidence(double percent) {
    return interval(percent, "confidence");
  }

  /** The interval that holds this share of new observations. */
  public static BoundsKind prediction(double percent) {
    return interval(percent, "prediction");
  }

  /** Two percentiles of the values behind the curve, such as {@code percentiles(16, 84)}. */
  public static BoundsKind percentiles(double lower, double upper) {
    Require.below(
        "The lower percentile",
        Require.between("The lower percentile", lower, 0, 100),
        "the upper",
        Require.between("The upper percentile", upper, 0, 100));
    return lower == 0 && upper == 100
        ? RANGE
        : new BoundsKind(
            "percentiles " + Text.exact(lower) + " to " + Text.exact(upper),
            halfWidth(lower, upper));
  }

  private static BoundsKind interval(double percent, String word) {
    Require.that(
        percent >= 1 && percent < 100,
        "Give the interval in per cent, such as 95; got " + Text.exact(percent) + ".");
    return new BoundsKind(
        Text.exact(percent) + " % " + word, halfWidth(50 - percent / 2, 50 + percent / 2));
  }

  private static double halfWidth(double lowerPercent, double upperPercent) {
    var normal = new NormalDistribution(null, 0, 1);
    double width =
        normal.inverseCumulativeProbability(upperPercent / 100)
            - normal.inverseCumulativeProbability(lowerPercent / 100);
    return Double.isFinite(width) ? width / 2 : Double.NaN;
  }

  /** The kind that a saved table or {@link #toString} names; empty for any other text. */
  public static Optional<BoundsKind> parse(String text) {
    String typed = Columns.inPlainLetters(text.strip().toLowerCase(Locale.ROOT));
    Matcher interval = INTERVAL.matcher(typed);
    if (interval.matches() && Double.parseDouble(interval.group(1)) >= 1) {
      double percent = Double.parseDouble(interval.group(1));
      return Optional.of(typed.endsWith("prediction") ? prediction(percent) : confidence(percent));
    }
    Matcher pair = PERCENTILES.matcher(typed);
    if (pair.matches()) {
      double lower = Double.parseDouble(pair.group(1));
      double upper = Double.parseDouble(pair.group(2));
      return lower < upper ? Optional.of(percentiles(lower, upper)) : Optional.empty();
    }
    return Stream.of(UNSTATED, SIGMA, LOG_SIGMA, RANGE)
        .filter(kind -> kind.inTable().equals(typed))
        .findFirst();
  }

  /**
   * How many standard deviations of a normal distribution lie to each side: 1 for ±1σ, 1.96 for 95
   * %. NaN for a range and for unstated bounds.
   */
  public double sigmas() {
    return sigmas;
  }

  String inTable() {
    return Columns.inPlainLetters(name);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof BoundsKind kind && name.equals(kind.name);
  }

  @Override
  public int hashCode() {
    return name.hashCode();
  }

  /** The name in legends, such as {@code ±1σ} or {@code 95 % confidence}. */
  @Override
  public String toString() {
    return name;
  }
}
