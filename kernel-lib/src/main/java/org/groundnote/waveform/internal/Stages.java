package org.groundnote.waveform.internal;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.groundnote.waveform.InstrumentResponse.Transfer;

/** The transfer functions that responses are built from (SEED manual 2.4, appendix C). */
public final class Stages {
  /** A transfer function with what is doubtful about it, which so goes wherever it goes. */
  private record Doubted(Transfer transfer, String doubt) implements Transfer {
    @Override
    public Complex at(double frequencyHz) {
      return transfer.at(frequencyHz);
    }
  }

  private Stages() {}

  /** The same function with one more doubt, unless that is empty or known. */
  public static Transfer doubted(Transfer transfer, String doubt) {
    return doubt(transfer).contains(doubt)
        ? transfer
        : new Doubted(transfer, (doubt(transfer) + " " + doubt).strip());
  }

  /** What is doubtful about a function or its stages; usually empty. */
  public static String doubt(Transfer transfer) {
    return transfer instanceof Doubted doubted ? doubted.doubt : "";
  }

  /** {@code (i 2 pi f)^order}. */
  public static Complex derivative(double frequencyHz, int order) {
    double size = Math.pow(2 * Math.PI * frequencyHz, order);
    return switch (Math.floorMod(order, 4)) {
      case 0 -> new Complex(size, 0);
      case 1 -> new Complex(0, size);
      case 2 -> new Complex(-size, 0);
      default -> new Complex(0, -size);
    };
  }

  /** The product of the stages and a gain. */
  public static Transfer chain(List<Transfer> stages, double gain) {
    List<Transfer> fixed = List.copyOf(stages);
    Transfer whole =
        f -> {
          Complex product = new Complex(gain);
          for (Transfer stage : fixed) {
            product = product.multiply(stage.at(f));
          }
          return product;
        };
    for (Transfer stage : fixed) {
      whole = doubted(whole, doubt(stage));
    }
    return whole;
  }

  /** Poles and zeros in {@code s = i perHertz f}: 2 pi for roots in rad/s, 1 for roots in Hz. */
  public static Transfer analogue(List<Complex> zeros, List<Complex> poles, double perHertz) {
    return doubted(
        f -> ratio(new Complex(0, perHertz * f), zeros, poles),
        Stability.ofAnalogue(poles, perHertz == 1 ? "Hz" : "rad/s"));
  }

  /** Poles and zeros in {@code z = exp(i 2 pi f / rate)}. */
  public static Transfer digital(List<Complex> zeros, List<Complex> poles, double rateHz) {
    return doubted(f -> ratio(turn(f / rateHz), zeros, poles), Stability.ofDigital(poles));
  }

  /** A recursive filter, {@code sum(b[k] z^-k) / sum(a[k] z^-k)}. */
  public static Transfer recursive(double[] b, double[] a, double rateHz) {
    return doubted(
        f -> polynomial(b, turn(-f / rateHz)).divide(polynomial(a, turn(-f / rateHz))),
        Stability.ofDenominators(a));
  }

  /**
   * A FIR filter. As in evalresp, a symmetric one has no phase, since the digitiser takes its delay
   * off the time; any other is advanced by the correction that the digitiser applied.
   */
  public static Transfer fir(double[] taps, double rateHz, double correctionSeconds) {
    boolean symmetric =
        IntStream.range(0, taps.length).allMatch(i -> taps[i] == taps[taps.length - 1 - i]);
    double advanceSeconds = symmetric ? (taps.length - 1) / 2.0 / rateHz : correctionSeconds;
    return f -> polynomial(taps, turn(-f / rateHz)).multiply(turn(f * advanceSeconds));
  }

  private static Complex turn(double cycles) {
    return new Complex(Math.cos(2 * Math.PI * cycles), Math.sin(2 * Math.PI * cycles));
  }

  private static Complex ratio(Complex at, List<Complex> zeros, List<Complex> poles) {
    Complex value = Complex.ONE;
    for (Complex zero : zeros) {
      value = value.multiply(at.subtract(zero));
    }
    for (Complex pole : poles) {
      value = value.divide(at.subtract(pole));
    }
    return value;
  }

  private static Complex polynomial(double[] coefficients, Complex at) {
    double re = 0;
    double im = 0;
    for (int k = coefficients.length - 1; k >= 0; k--) {
      double next = re * at.getReal() - im * at.getImaginary() + coefficients[k];
      im = re * at.getImaginary() + im * at.getReal();
      re = next;
    }
    return new Complex(re, im);
  }
}
