package org.groundnote.core.internal;

import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.groundnote.core.Curve;
import org.groundnote.core.Quantity;

/** From one quantity's unit to a like one's: a factor times the value, or over it. */
public record Conversion(double factor, boolean reciprocal) implements DoubleUnaryOperator {
  public static final Conversion NONE = new Conversion(1, false);

  /**
   * Empty if the two are unlike. All ratios are alike, a period is like a frequency, and values
   * without a name are taken as they are. Per cent and a ratio are alike only under one name.
   */
  public static Optional<Conversion> between(Quantity from, Quantity to) {
    if (from.unit().equals(to.unit())
        || isUnnamed(from)
        || isUnnamed(to)
        || isBareDecibels(from, to)
        || isBareDecibels(to, from)) {
      return Optional.of(NONE);
    }
    if ((from.unit().isEmpty() || to.unit().isEmpty())
        && !from.name().equalsIgnoreCase(to.name())) {
      return Optional.empty();
    }
    boolean turned =
        Units.reciprocal(from.unit(), to.unit()).isPresent()
            && Stream.of(from, to)
                .anyMatch(one -> one.name().toLowerCase(Locale.ROOT).matches(".*period.*|t"));
    OptionalDouble factor =
        turned ? Units.reciprocal(from.unit(), to.unit()) : Units.factor(from.unit(), to.unit());
    return factor.stream().mapToObj(value -> new Conversion(value, turned)).findFirst();
  }

  /**
   * Whether these are the values of {@link Curve#of(double[], double[])}, which may be anything.
   */
  public static boolean isUnnamed(Quantity quantity) {
    return quantity.unit().isEmpty() && quantity.name().equals("Value");
  }

  private static boolean isBareDecibels(Quantity bare, Quantity other) {
    return bare.unit().equals("dB") && other.unit().startsWith("dB");
  }

  /** A curve in the units of these quantities; an axis that is unlike its own stays as it is. */
  public static Curve towards(Curve curve, Quantity x, Quantity y) {
    Conversion across = between(curve.xQuantity(), x).orElse(NONE);
    Conversion up = between(curve.yQuantity(), y).filter(one -> !one.reciprocal).orElse(NONE);
    return across.equals(NONE) && up.equals(NONE)
        ? curve
        : curve.inUnits(
            (across.equals(NONE) ? curve.xQuantity() : x).unit(),
            (up.equals(NONE) ? curve.yQuantity() : y).unit());
  }

  @Override
  public double applyAsDouble(double value) {
    return reciprocal ? factor / value : factor * value;
  }
}
