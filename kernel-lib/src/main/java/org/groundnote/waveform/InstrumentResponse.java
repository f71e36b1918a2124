package org.groundnote.waveform;

import java.io.Serializable;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.stat.StatUtils;
import org.groundnote.core.Quantity;
import org.groundnote.core.internal.Grids;
import org.groundnote.core.internal.Require;
import org.groundnote.core.internal.Text;
import org.groundnote.plot.Axis;
import org.groundnote.plot.Figure;
import org.groundnote.plot.Plottable;
import org.groundnote.plot.Style;
import org.groundnote.waveform.internal.Stages;
import org.groundnote.waveform.internal.StatedUnit;

/**
 * What an instrument puts out for ground motion, against frequency: counts, or volts for a sensor
 * alone, per SI unit. Signals go as {@code exp(+i 2 pi f t)}, as in SEED.
 */
public final class InstrumentResponse implements Plottable, Serializable {
  private static final long serialVersionUID = 1;

  /** A complex gain against frequency. */
  public interface Transfer extends Serializable {
    /** The gain at a frequency above zero. */
    Complex at(double frequencyHz);
  }

  private final Unit input;
  private final Transfer transfer;

  private InstrumentResponse(Unit input, Transfer transfer) {
    StatedUnit.order(input);
    this.input = input;
    this.transfer = transfer;
  }

  /** A response given as a function, for ground motion in the unit {@code input}. */
  public static InstrumentResponse of(Unit input, Transfer transfer) {
    return new InstrumentResponse(input, transfer);
  }

  /**
   * A moving-coil seismometer: {@code G s^2 / (s^2 + 2 h w0 s + w0^2)} for velocity, with {@code s
   * = i 2 pi f} and {@code w0 = 2 pi f0}.
   *
   * @param damping h, as a share of critical; 0.7 is usual
   * @param gain G, in volts or counts per m/s; {@link #times} adds a digitiser
   */
  public static InstrumentResponse seismometer(
      double naturalFrequencyHz, double damping, double gain) {
    Require.positive("naturalFrequencyHz", naturalFrequencyHz);
    Require.between("damping (0.7 is 70 %)", damping, 0.001, 10);
    Require.positive("gain", gain);
    return of(
        Unit.METRES_PER_SECOND,
        f -> {
          double ratio = f / naturalFrequencyHz;
          return new Complex(-gain * ratio * ratio)
              .divide(new Complex(1 - ratio * ratio, 2 * damping * ratio));
        });
  }

  /** An accelerometer whose gain, in volts or counts per m/s², is the same at all frequencies. */
  public static InstrumentResponse accelerometer(double gain) {
    Require.positive("gain", gain);
    return of(Unit.METRES_PER_SECOND_SQUARED, f -> new Complex(gain));
  }

  /**
   * {@code constant * prod(s - zero) / prod(s - pole)} with {@code s = i 2 pi f}. Each zero and
   * pole is its real and imaginary part, in rad/s.
   */
  public static InstrumentResponse polesAndZeros(
      Unit input, double constant, double[][] zeros, double[][] poles) {
    Require.positive("The size of the constant", Math.abs(constant));
    return of(
        input,
        Stages.chain(List.of(Stages.analogue(roots(zeros), roots(poles), 2 * Math.PI)), constant));
  }

  private static List<Complex> roots(double[][] pairs) {
    Require.that(
        Stream.of(pairs).allMatch(pair -> pair.length == 2),
        "Give each pole and zero as {real, imaginary}.");
    return Stream.of(pairs)
        .map(
            pair ->
                new Complex(
                    Require.finite("A pole or zero", pair[0]),
                    Require.finite("A pole or zero", pair[1])))
        .toList();
  }

  /** This response followed by a flat gain, such as a digitiser's counts per volt. */
  public InstrumentResponse times(double gain) {
    Require.positive("The size of the gain", Math.abs(gain));
    return of(input, Stages.chain(List.of(transfer), gain));
  }

  /** The same response, which takes a warning along to whoever removes it. */
  InstrumentResponse withDoubt(String doubt) {
    return of(input, Stages.doubted(transfer, doubt));
  }

  String doubt() {
    return Stages.doubt(transfer);
  }

  /** The complex gain for ground motion in a unit: displacement, velocity or acceleration. */
  public Complex at(double frequencyHz, Unit motion) {
    return transfer
        .at(Require.positive("frequencyHz", frequencyHz))
        .multiply(
            Stages.derivative(frequencyHz, StatedUnit.order(input) - StatedUnit.order(motion)));
  }

  /** The size of {@link #at}. */
  public double amplitude(double frequencyHz, Unit motion) {
    return at(frequencyHz, motion).abs();
  }

  /** The angle of {@link #at}, from -180 to 180. */
  public double phaseDegrees(double frequencyHz, Unit motion) {
    return Math.toDegrees(at(frequencyHz, motion).getArgument());
  }

  /** The kind of motion to which the response is flat over most of the band below a frequency. */
  public Unit flatUnit(double highestHz) {
    double[] band = Grids.logSpaced(highestHz / 300, 0.6 * highestHz, 60);
    return Stream.of(Unit.METRES_PER_SECOND, Unit.METRES_PER_SECOND_SQUARED, Unit.METRES)
        .max(
            Comparator.comparingLong(
                unit -> {
                  double[] gains = DoubleStream.of(band).map(f -> amplitude(f, unit)).toArray();
                  double top = StatUtils.max(gains);
                  return DoubleStream.of(gains).filter(gain -> gain > 0.7 * top).count();
                }))
        .orElseThrow();
  }

  /** Amplitude and phase from 0.01 to 100 Hz. */
  @Override
  public Figure plot() {
    return plot(0.01, 100);
  }

  /** Amplitude and phase over a band. */
  public Figure plot(double lowHz, double highHz) {
    double[] f = Grids.logSpaced(lowHz, highHz, 500);
    double[] gains = DoubleStream.of(f).map(at -> amplitude(at, input)).toArray();
    double top = StatUtils.max(gains);
    Axis frequency = Axis.of(Quantity.FREQUENCY);
    return Figure.stacked(
            Figure.of(frequency, Axis.log("Output per " + input).withRange(top / 1e5, 4 * top))
                .line(f, gains, Style.plain()),
            Figure.of(frequency, Axis.linear("Phase (°)"))
                .line(
                    f,
                    DoubleStream.of(f).map(at -> phaseDegrees(at, input)).toArray(),
                    Style.plain()))
        .withSize(760, 420)
        .withTitle("Instrument response");
  }

  @Override
  public String toString() {
    return "Instrument response: "
        + Text.number(amplitude(1, input), 5)
        + " per "
        + input
        + " at 1 Hz"
        + (doubt().isEmpty() ? "" : ". " + doubt());
  }
}
