package org.groundnote.plot;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import org.groundnote.core.Quantity;
import org.groundnote.core.internal.Require;
import org.jspecify.annotations.Nullable;

/** An axis or colour scale of a figure. Without a range it fits the data. */
public final class Axis {
  /** What the numbers along an axis are. */
  enum Kind {
    PLAIN,
    METRES,
    LONGITUDE,
    LATITUDE
  }

  String label;
  final boolean logarithmic;
  boolean reversed;
  Kind kind = Kind.PLAIN;

  /** What the axis measures; null if its label does not say. */
  @Nullable Quantity quantity;

  /** NaN where the end follows the data. */
  double min = Double.NaN;

  double max = Double.NaN;

  /** What stands at 0, 1, 2 and so on; empty for an axis of numbers. */
  List<String> names = List.of();

  /** The limits between the classes of a colour scale; empty for a smooth one. */
  List<Double> classLimits = List.of();

  private Axis(String label, boolean logarithmic) {
    this.label = label;
    this.logarithmic = logarithmic;
    quantity = AxisUnits.statedBy(label);
  }

  static Axis metres(String label) {
    return linear(label).copy(a -> a.kind = Kind.METRES);
  }

  static Axis degrees(Kind kind) {
    return of(new Quantity(kind == Kind.LONGITUDE ? "Longitude" : "Latitude", "°", false))
        .unlabelled()
        .copy(a -> a.kind = kind);
  }

  /**
   * A linear axis. Put the unit in the label, as in {@code PSA (g)}; curves are converted to it.
   */
  public static Axis linear(String label) {
    return new Axis(label, false);
  }

  /** A logarithmic axis. Values of zero or less are left out. */
  public static Axis log(String label) {
    return new Axis(label, true);
  }

  /** An axis with these names at 0, 1, 2 and so on. */
  public static Axis named(String label, String... names) {
    Require.that(names.length > 0, "Give at least one name.");
    return linear(label).withRange(-0.5, names.length - 0.5).copy(a -> a.names = List.of(names));
  }

  /** The usual axis of a quantity. */
  public static Axis of(Quantity quantity) {
    return new Axis(quantity.toString(), quantity.logarithmic()).copy(a -> a.quantity = quantity);
  }

  /** A copy with both ends fixed. On a log axis, a lower end of zero follows the data. */
  public Axis withRange(double min, double max) {
    Require.below(
        "The axis's min", Require.finite("min", min), "its max", Require.finite("max", max));
    return copy(
        a -> {
          a.min = min;
          a.max = max;
        });
  }

  /** A copy with the lower end fixed. */
  public Axis from(double min) {
    return copy(a -> a.min = Require.finite("min", min));
  }

  /** A copy that runs the other way, as depth does. */
  public Axis reversed() {
    return copy(a -> a.reversed = !reversed);
  }

  /** A colour scale with one colour for each class, and these rising limits between the classes. */
  public Axis withClasses(double... limits) {
    Require.rising("The limits of the classes", limits);
    return copy(a -> a.classLimits = DoubleStream.of(limits).boxed().toList());
  }

  Axis unlabelled() {
    return copy(a -> a.label = "");
  }

  /**
   * A longitude moved by whole turns to lie nearest to {@code centre}; any other value as it is.
   */
  double near(double value, double centre) {
    return kind == Kind.LONGITUDE ? value - 360 * Math.rint((value - centre) / 360) : value;
  }

  private Axis copy(Consumer<Axis> change) {
    var copy = new Axis(label, logarithmic);
    copy.reversed = reversed;
    copy.kind = kind;
    copy.quantity = quantity;
    copy.min = min;
    copy.max = max;
    copy.names = names;
    copy.classLimits = classLimits;
    change.accept(copy);
    return copy;
  }

  boolean canShow(double value) {
    return Double.isFinite(value) && (!logarithmic || value > 0);
  }

  @Override
  public String toString() {
    return label + (logarithmic ? ", logarithmic" : "");
  }
}
