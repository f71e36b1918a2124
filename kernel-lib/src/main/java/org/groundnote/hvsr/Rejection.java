package org.groundnote.hvsr;

import java.io.Serializable;
import java.util.List;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.groundnote.core.internal.Require;
import org.groundnote.core.internal.Text;
import org.jspecify.annotations.Nullable;

/**
 * A rule that leaves windows out of the statistics. Rules on the signal and on indices come first,
 * in the order given; the frequency-domain rule then works on the windows that remain.
 */
public final class Rejection implements Serializable {
  private static final long serialVersionUID = 1;

  enum Kind {
    STA_LTA,
    AMPLITUDE,
    CLIPPING,
    FREQUENCY_DOMAIN,
    WINDOWS,
    FAULTS
  }

  final Kind kind;
  final List<Double> values;

  private Rejection(Kind kind, double... values) {
    this.kind = kind;
    this.values = DoubleStream.of(values).boxed().toList();
  }

  /** {@link #staLta(double, double, double, double)} with 1 s, 30 s, 0.2 and 2.5. */
  public static Rejection staLta() {
    return staLta(1, 30, 0.2, 2.5);
  }

  /**
   * Rejects a window if STA/LTA leaves a range on any channel. STA is the mean of {@code |x|} over
   * each block of {@code staSeconds} in the detrended window, and LTA is that over its first {@code
   * ltaSeconds}, or over all of a shorter window.
   */
  public static Rejection staLta(
      double staSeconds, double ltaSeconds, double minRatio, double maxRatio) {
    Require.below(
        "staSeconds",
        Require.positive("staSeconds", staSeconds),
        "ltaSeconds",
        Require.positive("ltaSeconds", ltaSeconds));
    Require.below(
        "minRatio",
        Require.nonNegative("minRatio", minRatio),
        "maxRatio",
        Require.positive("maxRatio", maxRatio));
    return new Rejection(Kind.STA_LTA, staSeconds, ltaSeconds, minRatio, maxRatio);
  }

  /**
   * Rejects a window whose largest detrended value, on any channel, is more than {@code
   * timesTypical} times the median of that value over all windows.
   */
  public static Rejection amplitude(double timesTypical) {
    return new Rejection(Kind.AMPLITUDE, Require.between("timesTypical", timesTypical, 1, 1e9));
  }

  /**
   * Rejects a window that reaches a channel's clip level. The level is the channel's highest or
   * lowest value, if at least five samples have exactly that value, or if the health check finds
   * clipping there.
   */
  public static Rejection clipping() {
    return new Rejection(Kind.CLIPPING);
  }

  /** Rejects a window in which a sample reaches plus or minus this level, in the trace's unit. */
  public static Rejection clipping(double level) {
    return new Rejection(Kind.CLIPPING, Require.positive("level", level));
  }

  /** Rejects a window that holds any fault that the health check finds, such as a spike. */
  public static Rejection faults() {
    return new Rejection(Kind.FAULTS);
  }

  /** {@link #frequencyDomain(double)} with two standard deviations. */
  public static Rejection frequencyDomain() {
    return frequencyDomain(2);
  }

  /**
   * Cox et al. (2020): rejects the windows whose peak frequency lies more than {@code sigmas}
   * lognormal standard deviations from the median peak, and repeats until the statistics settle.
   */
  public static Rejection frequencyDomain(double sigmas) {
    return new Rejection(Kind.FREQUENCY_DOMAIN, Require.positive("sigmas", sigmas));
  }

  /** Rejects these windows, counted from 0. */
  public static Rejection windows(int... indices) {
    return new Rejection(
        Kind.WINDOWS,
        IntStream.of(indices)
            .mapToDouble(i -> Require.nonNegative("A window's index", i))
            .toArray());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Rejection rule && kind == rule.kind && values.equals(rule.values);
  }

  @Override
  public int hashCode() {
    return Objects.hash(kind.name(), values);
  }

  @Override
  public String toString() {
    List<String> v = values.stream().map(Text::exact).toList();
    return switch (kind) {
      case STA_LTA ->
          "STA/LTA ("
              + v.get(0)
              + " s over "
              + v.get(1)
              + " s, "
              + v.get(2)
              + " to "
              + v.get(3)
              + ")";
      case AMPLITUDE -> "amplitude (" + v.get(0) + " times the typical)";
      case CLIPPING -> v.isEmpty() ? "clipping" : "clipping (at " + v.get(0) + ")";
      case FREQUENCY_DOMAIN -> "peak frequency (" + v.get(0) + " σ)";
      case FAULTS -> "the health check";
      case WINDOWS -> "index (" + Text.list(v, 20) + ")";
    };
  }
}
