package org.groundnote.hazard;

import java.io.Serializable;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.groundnote.core.internal.Grids;
import org.groundnote.core.internal.Require;
import org.groundnote.core.internal.Text;
import org.groundnote.plot.Axis;
import org.groundnote.plot.Figure;
import org.groundnote.plot.Plottable;
import org.groundnote.plot.Style;

/** How often a source produces earthquakes of each magnitude, per year. */
public final class Magnitudes implements Plottable, Serializable {
  private static final long serialVersionUID = 1;

  /** The yearly rate of one magnitude. */
  record Bin(double magnitude, double rate) implements Serializable {}

  /** NaN for incremental rates. */
  final double a;

  final double b;
  private final double minimum;
  private final double maximum;
  private final List<Bin> listed;

  private Magnitudes(double a, double b, double minimum, double maximum, List<Bin> listed) {
    this.a = a;
    this.b = b;
    this.minimum = minimum;
    this.maximum = maximum;
    this.listed = listed;
  }

  /**
   * The truncated law of Gutenberg and Richter (1944): between m₁ and m₂ the yearly rate is 10^(a −
   * b m₁) − 10^(a − b m₂), and it is zero outside the two limits.
   */
  public static Magnitudes gutenbergRichter(double a, double b, double minimum, double maximum) {
    Require.below(
        "The least magnitude",
        Require.between("The least magnitude", minimum, 0, 11),
        "the largest",
        Require.between("The largest magnitude", maximum, 0, 11));
    return new Magnitudes(
        Require.between("a", a, -300, 20),
        Require.between("b", b, 0.01, 5),
        minimum,
        maximum,
        List.of());
  }

  /** The yearly rate of each of some rising magnitudes. */
  public static Magnitudes incremental(double[] magnitudes, double[] yearlyRates) {
    Require.sameLength("magnitudes", magnitudes, "yearlyRates", yearlyRates);
    Require.that(magnitudes.length > 0, "Give at least one magnitude.");
    Require.rising("magnitudes", magnitudes);
    return new Magnitudes(
        Double.NaN,
        Double.NaN,
        magnitudes[0],
        magnitudes[magnitudes.length - 1],
        IntStream.range(0, magnitudes.length)
            .mapToObj(
                i ->
                    new Bin(
                        Require.between("A magnitude", magnitudes[i], 0, 11),
                        Require.nonNegative("A yearly rate", yearlyRates[i])))
            .toList());
  }

  /** Earthquakes of one magnitude. */
  public static Magnitudes single(double magnitude, double yearlyRate) {
    Require.that(
        yearlyRate != 0, "The yearly rate is 0. In Java 1 / 250 is 0, so write 1 / 250.0.");
    return incremental(new double[] {magnitude}, new double[] {yearlyRate});
  }

  /** The a-value; NaN for incremental rates. */
  public double a() {
    return a;
  }

  /** The b-value; NaN for incremental rates. */
  public double b() {
    return b;
  }

  /** The least magnitude. */
  public double minimum() {
    return minimum;
  }

  /** The largest magnitude. */
  public double maximum() {
    return maximum;
  }

  /** The yearly rate of this magnitude or more. */
  public double rateAbove(double magnitude) {
    return isLaw()
        ? between(Math.min(maximum, Math.max(minimum, magnitude)), maximum)
        : listed.stream()
            .filter(bin -> bin.magnitude >= magnitude - 1e-9)
            .mapToDouble(Bin::rate)
            .sum();
  }

  /** The same law with another upper limit; a and b stay. */
  public Magnitudes withMaximum(double magnitude) {
    Require.that(
        isLaw(),
        "Only a Gutenberg-Richter law can take another largest magnitude, and these rates are"
            + " incremental.");
    return gutenbergRichter(a, b, minimum, magnitude);
  }

  boolean isLaw() {
    return listed.isEmpty();
  }

  /** The incremental rates as given; empty for a law. */
  List<Bin> listed() {
    return listed;
  }

  private double between(double from, double to) {
    return Math.pow(10, a - b * from) - Math.pow(10, a - b * to);
  }

  /** The last bin of a law is cut at its limit, so that no rate is made or lost. */
  List<Bin> bins(HazardSettings settings) {
    if (!isLaw()) {
      return listed.stream()
          .filter(bin -> bin.rate > 0 && bin.magnitude >= settings.leastMagnitude)
          .toList();
    }
    double step = settings.magnitudeStep;
    DoubleUnaryOperator limit =
        m -> settings.likeOpenQuake ? step * Math.floor(m / step + 0.5 + 1e-9) : m;
    double from = limit.applyAsDouble(Math.max(minimum, settings.leastMagnitude));
    double to = limit.applyAsDouble(maximum);
    return IntStream.range(0, (int) Math.ceil((to - from) / step - 1e-9))
        .mapToObj(
            i -> {
              double low = from + i * step;
              double high = Math.min(to, low + step);
              return new Bin(Math.rint(5e8 * (low + high)) / 1e9, between(low, high));
            })
        .toList();
  }

  /** The rate of each magnitude or more. */
  @Override
  public Figure plot() {
    double[] m =
        isLaw()
            ? Grids.linearSpaced(minimum, maximum - 0.01 * (maximum - minimum), 100)
            : listed.stream().mapToDouble(Bin::magnitude).toArray();
    double[] rates = DoubleStream.of(m).map(this::rateAbove).toArray();
    Figure chart = Figure.of(Axis.linear("Magnitude"), Axis.log("Yearly rate of this or more"));
    return isLaw() ? chart.line(m, rates, Style.plain()) : chart.points(m, rates, Style.plain());
  }

  @Override
  public String toString() {
    return "M "
        + Text.number(minimum)
        + (maximum > minimum ? " to " + Text.number(maximum) : "")
        + (isLaw() ? ", b = " + Text.number(b) : "")
        + ", "
        + Text.number(rateAbove(minimum), 3)
        + " a year";
  }
}
