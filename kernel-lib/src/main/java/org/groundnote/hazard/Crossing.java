package org.groundnote.hazard;

import java.util.function.IntToDoubleFunction;

/**
 * Where a hazard curve passes a yearly rate. The log of the rate is taken as linear in the log of
 * the level, or in intensity.
 *
 * @param step the index of the level below, or −1 outside the curve
 * @param level NaN outside the curve
 * @param sure whether the curve is straight enough there for that line to hold
 */
record Crossing(int step, double level, boolean sure) {
  /** The error that is borne, in the log of the level or in degrees of intensity. */
  private static final double TOLERANCE = 0.01;

  static Crossing of(Measure measure, double[] levels, double[] rates, double target) {
    for (int i = rates.length - 2; i >= 0; i--) {
      if (rates[i] >= target && rates[i + 1] <= target && rates[i] > rates[i + 1]) {
        double share =
            rates[i + 1] > 0
                ? Math.log(rates[i] / target) / Math.log(rates[i] / rates[i + 1])
                : 1 - target / rates[i];
        return new Crossing(
            i,
            measure.between(levels[i], levels[i + 1], share),
            error(measure, levels, rates, i) <= TOLERANCE);
      }
    }
    return new Crossing(-1, Double.NaN, true);
  }

  /**
   * A line over a step h errs by up to h² |y″ / y′| / 8. The bend y″ comes from the slopes of the
   * steps on both sides. Beside a zero rate, or without such steps, the error may be the whole
   * step.
   */
  private static double error(Measure measure, double[] levels, double[] rates, int step) {
    IntToDoubleFunction width = i -> measure.toNormal(levels[i + 1]) - measure.toNormal(levels[i]);
    IntToDoubleFunction slope = i -> Math.log(rates[i] / rates[i + 1]) / width.applyAsDouble(i);
    double own = width.applyAsDouble(step);
    double bend = levels.length == 2 ? Double.NaN : 0;
    for (int side = step - 1; side <= step + 1; side += 2) {
      if (side >= 0 && side + 1 < levels.length) {
        bend =
            Math.max(
                bend,
                2
                    * Math.abs(slope.applyAsDouble(side) / slope.applyAsDouble(step) - 1)
                    / (own + width.applyAsDouble(side)));
      }
    }
    return rates[step + 1] > 0 && Double.isFinite(bend) ? Math.min(own, own * own * bend / 8) : own;
  }
}
