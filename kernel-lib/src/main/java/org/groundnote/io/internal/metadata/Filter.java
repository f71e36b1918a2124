package org.groundnote.io.internal.metadata;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.stat.StatUtils;
import org.groundnote.core.internal.Require;
import org.groundnote.waveform.InstrumentResponse.Transfer;
import org.groundnote.waveform.internal.Stages;

/** The shape of a stage against frequency, without its gain; filled in while it is read. */
final class Filter {
  enum Kind {
    RADIANS,
    HERTZ,
    Z_TRANSFORM,
    COEFFICIENTS,
    ANALOGUE_COEFFICIENTS,
    POLYNOMIAL,
    LISTED,
    UNKNOWN
  }

  /** evalresp scales a FIR filter to unit gain at 0 Hz if it is further off than this. */
  private static final double FIR_TOLERANCE = 0.02;

  final Kind kind;
  final String inputUnit;
  final String outputUnit;
  double normalisation = 1;
  double normalisationHz;
  List<Complex> zeros = List.of();
  List<Complex> poles = List.of();
  double[] numerators = {};
  double[] denominators = {};

  /** How many of the last listed coefficients are not repeated in the mirror image; -1 for none. */
  int mirrorSkips = -1;

  Filter(Kind kind, String inputUnit, String outputUnit) {
    this.kind = kind;
    this.inputUnit = inputUnit;
    this.outputUnit = outputUnit;
  }

  /**
   * As in evalresp, one stated at other frequencies than the whole is scaled to 1 at its gain's.
   */
  Transfer transfer(Stage stage, double sensitivityHz) {
    boolean coefficients = kind == Kind.COEFFICIENTS || kind == Kind.ANALOGUE_COEFFICIENTS;
    if (coefficients && numerators.length + denominators.length == 0) {
      return Stages.chain(List.of(), 1);
    }
    Transfer shape = shape(stage);
    double atGain = shape.at(stage.gainHz).abs();
    double scale = normalisation;
    if ((stage.gainHz != sensitivityHz || (!coefficients && normalisationHz != sensitivityHz))
        && atGain > 0) {
      scale = Math.copySign(1 / atGain, scale);
    } else if (coefficients
        && denominators.length == 0
        && Math.abs(StatUtils.sum(taps()) - 1) > FIR_TOLERANCE) {
      scale = 1 / StatUtils.sum(taps());
    }
    return Stages.chain(List.of(shape), scale);
  }

  private Transfer shape(Stage stage) {
    if (kind == Kind.Z_TRANSFORM || kind == Kind.COEFFICIENTS) {
      Require.that(
          stage.rateHz > 0, "Its stage " + stage.number + " is digital and has no sample rate.");
    }
    return switch (kind) {
      case RADIANS -> Stages.analogue(zeros, poles, 2 * Math.PI);
      case HERTZ -> Stages.analogue(zeros, poles, 1);
      case Z_TRANSFORM -> Stages.digital(zeros, poles, stage.rateHz);
      case COEFFICIENTS ->
          denominators.length == 0
              ? Stages.fir(taps(), stage.rateHz, stage.correctionSeconds)
              : Stages.recursive(
                  numerators.length == 0 ? new double[] {1} : taps(), denominators, stage.rateHz);
      case ANALOGUE_COEFFICIENTS -> throw notEvaluated(stage, "has analogue coefficients");
      case POLYNOMIAL -> throw notEvaluated(stage, "is a polynomial");
      case LISTED -> throw notEvaluated(stage, "is listed by frequency");
      case UNKNOWN -> throw notEvaluated(stage, "is of an unknown kind");
    };
  }

  private static RuntimeException notEvaluated(Stage stage, String what) {
    return Require.error("Its stage %d %s, and is not evaluated.", stage.number, what);
  }

  private double[] taps() {
    int listed = numerators.length;
    return IntStream.range(0, mirrorSkips < 0 ? listed : 2 * listed - mirrorSkips)
        .mapToDouble(i -> numerators[i < listed ? i : 2 * listed - 1 - mirrorSkips - i])
        .toArray();
  }
}
