package org.groundnote.geo.internal;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.groundnote.core.Quantity;
import org.groundnote.core.internal.Units;

/** Values that are probably slips, but not so surely that a map may leave them out. */
final class Plausibility {
  /** The values that are doubted, and a clause that says why. */
  record Doubt(DoublePredicate applies, String reason) {}

  /** What a quantity can be, in its usual unit. A column's name may end in that unit. */
  private record Range(Pattern name, String unit, double least, double most, String reason) {
    Range(String name, String unit, double least, double most, String reason) {
      this(
          Pattern.compile("(?i)(" + name + ")([ _(]+" + unit.replace("/", "[ _/]") + "\\)?)?"),
          unit,
          least,
          most,
          reason);
    }
  }

  private static final List<Range> RANGES =
      List.of(
          new Range(
              "vs[ _]?(30)?", "m/s", 20, 5000, "but the ground has 20 to 5000 m/s. Check the unit"),
          new Range(
              "f[0₀]", "Hz", 0.02, 60, "but sites resonate at 0.02 to 60 Hz. Write NaN for none"),
          new Range(
              "(bedrock[ _])?depth([ _]to[ _]bedrock)?|(sediment[ _])?thickness",
              "m",
              0,
              Double.POSITIVE_INFINITY,
              "but it cannot be negative. Write NaN for none"));

  /** Codes that could also be measurements. */
  private static final List<Double> SHORT_CODES = List.of(-9.0, -9.9, -9.99, 99.0, 99.9, 99.99);

  private Plausibility() {}

  /** NaN is no value. */
  static Optional<Doubt> of(Quantity quantity, double[] values) {
    double[] known = DoubleStream.of(values).filter(Double::isFinite).toArray();
    return RANGES.stream()
        .filter(range -> range.name.matcher(quantity.name()).matches())
        .flatMap(range -> outside(range, quantity.unit(), known).stream())
        .findFirst()
        .or(() -> shortCodes(known));
  }

  private static Optional<Doubt> outside(Range range, String unit, double[] values) {
    double factor = unit.isEmpty() ? 1 : Units.factor(unit, range.unit).orElse(Double.NaN);
    DoublePredicate outside = value -> value * factor < range.least || value * factor > range.most;
    long count = DoubleStream.of(values).filter(outside).count();
    // Without a unit, values that are all outside are in another one, or have another sign.
    return count == 0 || (count == values.length && unit.isEmpty())
        ? Optional.empty()
        : Optional.of(new Doubt(outside, range.reason));
  }

  private static Optional<Doubt> shortCodes(double[] values) {
    DoubleSummaryStatistics rest =
        DoubleStream.of(values).filter(value -> !SHORT_CODES.contains(value)).summaryStatistics();
    DoublePredicate apart =
        value ->
            SHORT_CODES.contains(value)
                && (value < 0 ? rest.getMin() > 0 : value > 4 * Math.abs(rest.getMax()));
    return rest.getCount() >= 3 && DoubleStream.of(values).anyMatch(apart)
        ? Optional.of(
            new Doubt(apart, "far from the others. If that is a code for none, write NaN"))
        : Optional.empty();
  }
}
