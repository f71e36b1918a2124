package org.groundnote.earth;

import java.util.Optional;
import java.util.OptionalDouble;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.groundnote.core.internal.Parallel;
import org.groundnote.core.internal.Text;

/** The lowest resonance of a transfer function, whatever frequencies it was asked at. */
final class Fundamental {
  /** Heavy ground on a thin, soft layer resonates far below its quarter wavelength. */
  private static final double BELOW_QUARTER_WAVELENGTH = 0.02;

  private static final double STEP = 1.01;

  /** Below this amplification, a resonance leaves no peak in H/V worth a warning. */
  private static final double LEAST_CLEAR = 1.5;

  private Fundamental() {}

  /** The first local maximum above 1 below a frequency, in Hz. */
  static OptionalDouble below(Transfer transfer, double limitHz) {
    double[] f = {0, 0, 0};
    double[] size = {Double.NaN, Double.NaN, Double.NaN};
    for (double next = BELOW_QUARTER_WAVELENGTH / (4 * transfer.travelSeconds());
        Double.isFinite(next) && f[1] < limitHz;
        next *= STEP) {
      Parallel.checkInterrupt();
      f = new double[] {f[1], f[2], next};
      size = new double[] {size[1], size[2], transfer.at(next).abs()};
      if (isPeak(size[0], size[1], size[2])) {
        return OptionalDouble.of(refined(transfer, f[0], f[1], f[2]));
      }
    }
    return OptionalDouble.empty();
  }

  static boolean isPeak(double before, double size, double after) {
    return size > Math.max(1 + 1e-9, before) && size >= after;
  }

  /** The maximum between two frequencies, from a higher point between them. */
  static double refined(Transfer transfer, double lowHz, double highestHz, double highHz) {
    return new BrentOptimizer(1e-10, 1e-14)
        .optimize(
            new MaxEval(500),
            new UnivariateObjectiveFunction(f -> transfer.at(f).abs()),
            GoalType.MAXIMIZE,
            new SearchInterval(lowHz, highHz, highestHz))
        .getPoint();
  }

  /** The sentence for rising frequencies that miss a model's SH resonance, near which H/V peaks. */
  static Optional<String> missedBy(LayeredModel model, double[] frequenciesHz) {
    var transfer = new Transfer(model, TransferSettings.defaults(), true);
    double f0 = below(transfer, 10 / transfer.travelSeconds()).orElse(Double.NaN);
    boolean under = f0 < frequenciesHz[0];
    return frequenciesHz.length > 2
            && (under || f0 > frequenciesHz[frequenciesHz.length - 1])
            && transfer.at(f0).abs() >= LEAST_CLEAR
        ? Optional.of(
            "The model resonates at "
                + Text.number(f0)
                + " Hz, "
                + (under ? "below" : "above")
                + " the frequencies asked for, so these curves lack its fundamental peak.")
        : Optional.empty();
  }
}
