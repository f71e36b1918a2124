package org.groundnote.hvsr;

import java.io.Serializable;
import java.time.Instant;
import java.util.Optional;
import org.groundnote.core.Curve;
import org.groundnote.core.Quantity;
import org.groundnote.core.internal.Lognormal;
import org.groundnote.core.internal.Require;
import org.groundnote.core.internal.Times;

/** One time window: its H/V curve and peak, and whether it was kept. */
public final class HvsrWindow implements Serializable {
  private static final long serialVersionUID = 1;

  private final int index;
  private final Instant start;
  final double[] frequenciesHz;

  /** Empty where a channel is flat, since there is then no ratio. */
  final double[] values;

  final double[] lnValues;
  private final int peakIndex;

  /** The rule that rejected the window, and what it found; both empty for a kept window. */
  final String rule;

  final String finding;

  HvsrWindow(
      int index, Instant start, double[] frequenciesHz, double[] values, HvsrSettings settings) {
    this.index = index;
    this.start = start;
    this.frequenciesHz = frequenciesHz;
    this.values = values;
    lnValues = Lognormal.ln(values);
    peakIndex = PeakSearch.highest(frequenciesHz, values, settings);
    rule = "";
    finding = "";
  }

  private HvsrWindow(HvsrWindow window, String rule, String finding) {
    index = window.index;
    start = window.start;
    frequenciesHz = window.frequenciesHz;
    values = window.values;
    lnValues = window.lnValues;
    peakIndex = window.peakIndex;
    this.rule = rule;
    this.finding = finding;
  }

  HvsrWindow rejectedBy(String rule, String finding) {
    return new HvsrWindow(this, rule, finding);
  }

  /** The window's number, from 0, as {@link Rejection#windows} takes it. */
  public int index() {
    return index;
  }

  /** The time of its first sample. */
  public Instant start() {
    return start;
  }

  /** Whether it counts in the statistics. */
  public boolean kept() {
    return rule.isEmpty();
  }

  /** Why it was rejected; empty if it was kept. */
  public String reason() {
    return finding.isEmpty() ? rule : rule + ": " + finding;
  }

  /** Its H/V. */
  public Curve curve() {
    Require.that(values.length > 0, "Window " + index + " has no curve. " + reason() + ".");
    return Curve.of(Quantity.FREQUENCY, frequenciesHz, HvsrResult.HV, values)
        .withLabel("Window " + index);
  }

  /** Its highest local maximum in the search band, if it has one. */
  public Optional<Peak> peak() {
    return peakIndex < 0
        ? Optional.empty()
        : Optional.of(new Peak(frequenciesHz[peakIndex], values[peakIndex], false));
  }

  /** The frequency of {@link #peak}; NaN without one. */
  double peakHz() {
    return peakIndex < 0 ? Double.NaN : frequenciesHz[peakIndex];
  }

  @Override
  public String toString() {
    return "Window "
        + index
        + " at "
        + Times.text(start)
        + (kept() ? ", kept" : ", rejected by " + reason());
  }
}
