package org.groundnote.core;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.groundnote.core.internal.Columns;
import org.groundnote.core.internal.Curves;
import org.groundnote.core.internal.Require;
import org.groundnote.core.internal.Text;
import org.groundnote.core.internal.Units;
import tech.tablesaw.api.Table;

/** Values against a rising abscissa, usually frequency, with optional lower and upper bounds. */
public final class Curve implements Result {
  private static final long serialVersionUID = 1;

  /** An end of the curve still counts as inside it when it is typed with seven digits. */
  private static final double END_TOLERANCE = 1e-6;

  /** Bounds that are equal on paper may cross by this share. */
  private static final double ROUNDING = 1e-12;

  private final Quantity xQuantity;
  private final double[] x;
  private final Quantity yQuantity;
  private final double[] y;
  private String label = "";
  private double[] lower = {};
  private double[] upper = {};
  private BoundsKind boundsKind = BoundsKind.UNSTATED;
  private int mode;
  private boolean love;
  private Provenance provenance = Provenance.empty();
  private List<String> warnings = List.of();

  private Curve(Quantity xQuantity, double[] x, Quantity yQuantity, double[] y) {
    this.xQuantity = xQuantity;
    this.x = x;
    this.yQuantity = yQuantity;
    this.y = y;
  }

  /** A curve of unnamed values against frequency in Hz. */
  public static Curve of(double[] frequenciesHz, double[] values) {
    return of(Quantity.FREQUENCY, frequenciesHz, new Quantity("Value", "", false), values);
  }

  /** A curve through the given points. {@code x} must rise, and every number must be finite. */
  public static Curve of(Quantity xQuantity, double[] x, Quantity yQuantity, double[] y) {
    Require.sameLength(xQuantity.name(), x, yQuantity.name(), y);
    Require.rising(xQuantity.name(), x);
    Require.finite(yQuantity.name(), y);
    return new Curve(xQuantity, x.clone(), yQuantity, y.clone());
  }

  /** A copy with this name in legends. */
  public Curve withLabel(String label) {
    return copy(y, c -> c.label = label);
  }

  /** A copy with a band of uncertainty that does not say what it is. */
  public Curve withBounds(double[] lower, double[] upper) {
    return withBounds(lower, upper, BoundsKind.UNSTATED);
  }

  /** A copy with a band of uncertainty of this kind, such as {@code BoundsKind.SIGMA}. */
  public Curve withBounds(double[] lower, double[] upper, BoundsKind kind) {
    Require.sameLength("lower", lower, "the curve", y);
    Require.sameLength("upper", upper, "the curve", y);
    Require.finite("lower", lower);
    Require.finite("upper", upper);
    for (int i = 0; i < x.length; i++) {
      if (lower[i] - upper[i] > ROUNDING * Math.abs(upper[i])) {
        throw Require.error(
            "At %s, the lower bound %s is above the upper, %s. Give the lower bounds first.",
            (Text.number(x[i]) + " " + xQuantity.unit()).strip(),
            Text.exact(lower[i]),
            Text.exact(upper[i]));
      }
    }
    return copy(
        y,
        c -> {
          c.lower = lower.clone();
          c.upper = upper.clone();
          c.boundsKind = kind;
        });
  }

  /** A copy that belongs to this mode of a surface wave; 0 is the fundamental. */
  public Curve withMode(int mode) {
    Require.nonNegative("The mode", mode);
    return copy(y, c -> c.mode = mode);
  }

  /** A copy that is the dispersion of a Love wave. Any other is taken for a Rayleigh wave's. */
  public Curve asLoveWave() {
    return copy(y, c -> c.love = true);
  }

  /** A copy with its values and bounds in another unit, such as {@code "g"} or {@code "cm/s2"}. */
  public Curve inUnit(String unit) {
    return inUnits(xQuantity.unit(), unit);
  }

  /**
   * A copy with both axes in these units. {@code "s"} for a frequency gives the curve against
   * period, and {@code "Hz"} for a period gives it against frequency; a point at zero is left out.
   */
  public Curve inUnits(String xUnit, String yUnit) {
    double factor = yQuantity.factorTo(yUnit);
    OptionalDouble reciprocal = Units.reciprocal(xQuantity.unit(), xUnit);
    boolean turned = reciprocal.isPresent();
    double xFactor = reciprocal.orElseGet(() -> xQuantity.factorTo(xUnit));
    int[] kept =
        IntStream.range(0, x.length)
            .map(i -> turned ? x.length - 1 - i : i)
            .filter(i -> !turned || x[i] > 0)
            .toArray();
    Quantity abscissa =
        !turned
            ? xQuantity
            : Units.factor(xUnit, "s").isPresent() ? Quantity.PERIOD : Quantity.FREQUENCY;
    return rebuilt(
        abscissa.withUnit(xUnit),
        IntStream.of(kept).mapToDouble(i -> turned ? xFactor / x[i] : xFactor * x[i]).toArray(),
        yQuantity.withUnit(yUnit),
        values -> IntStream.of(kept).mapToDouble(i -> factor * values[i]).toArray());
  }

  /** A copy that records how it was made and what to doubt. */
  public Curve withProvenance(Provenance provenance, List<String> warnings) {
    return copy(
        y,
        c -> {
          c.provenance = provenance;
          c.warnings = List.copyOf(warnings);
        });
  }

  /** The number of points. */
  public int size() {
    return x.length;
  }

  /** The abscissas, as a copy. */
  public double[] x() {
    return x.clone();
  }

  /** The values, as a copy. */
  public double[] y() {
    return y.clone();
  }

  /** What the abscissa measures. */
  public Quantity xQuantity() {
    return xQuantity;
  }

  /** What the values measure. */
  public Quantity yQuantity() {
    return yQuantity;
  }

  /** The name in legends; may be empty. */
  public String label() {
    return label;
  }

  /** Whether the curve has a band of uncertainty. */
  public boolean hasBounds() {
    return lower.length > 0;
  }

  /** What the bounds are; {@code UNSTATED} if there are none. */
  public BoundsKind boundsKind() {
    return boundsKind;
  }

  /** The mode of a dispersion curve; 0 for the fundamental, and for any other curve. */
  public int mode() {
    return mode;
  }

  /** Whether this is the dispersion of a Love wave. */
  public boolean isLoveWave() {
    return love;
  }

  /** The lower edge of the band of uncertainty. */
  public Curve lower() {
    return bound(lower);
  }

  /** The upper edge of the band of uncertainty. */
  public Curve upper() {
    return bound(upper);
  }

  /**
   * The value at {@code position}, on the straight line between its neighbours: straight against
   * log x where the abscissa is logarithmic, as frequency is. Outside the curve it throws; it never
   * clamps or extrapolates.
   */
  public double at(double position) {
    String name = label.isEmpty() ? "This curve" : "The curve \"" + label + "\"";
    Require.that(x.length > 0, name + " has no points.");
    int last = x.length - 1;
    if (!(position >= x[0] - END_TOLERANCE * Math.abs(x[0])
        && position <= x[last] + END_TOLERANCE * Math.abs(x[last]))) {
      throw Require.error(
          "%s runs from %s, so it has no value at %s.", name, range(), Text.number(position));
    }
    int found = Arrays.binarySearch(x, position);
    int right = found >= 0 ? found : -found - 1;
    if (found >= 0 || right == 0 || right > last) {
      return y[Math.min(right, last)];
    }
    int left = right - 1;
    double share =
        xQuantity.logarithmic() && x[left] > 0
            ? Math.log(position / x[left]) / Math.log(x[right] / x[left])
            : (position - x[left]) / (x[right] - x[left]);
    return y[left] + share * (y[right] - y[left]);
  }

  @Override
  public Provenance provenance() {
    return provenance;
  }

  @Override
  public List<String> warnings() {
    return warnings;
  }

  @Override
  public Table table() {
    return columns().toTable(label);
  }

  /** Saves the points as {@code .csv}. */
  @Override
  public void save(Path path) {
    columns().save(path, "A curve");
  }

  /** The curve without its band of uncertainty. */
  public Curve withoutBounds() {
    return hasBounds() ? bound(y) : this;
  }

  /** The points from one position to another. */
  public Curve between(double from, double to) {
    int[] kept =
        IntStream.range(0, x.length)
            .filter(i -> Curves.covers(new double[] {from, to}, x[i]))
            .toArray();
    Require.that(
        kept.length > 0,
        "The curve has no point from "
            + Text.number(from)
            + " to "
            + Text.number(to)
            + (x.length == 0 ? "." : ". It runs from " + range() + "."));
    UnaryOperator<double[]> part =
        values -> Arrays.copyOfRange(values, kept[0], kept[0] + kept.length);
    return rebuilt(xQuantity, part.apply(x), yQuantity, part);
  }

  /** This curve at other points, with its values and bounds changed alike. */
  private Curve rebuilt(
      Quantity abscissa, double[] positions, Quantity ordinate, UnaryOperator<double[]> change) {
    Curve curve =
        of(abscissa, positions, ordinate, change.apply(y))
            .withLabel(label)
            .withMode(mode)
            .withProvenance(provenance, warnings);
    curve.love = love;
    return hasBounds()
        ? curve.withBounds(change.apply(lower), change.apply(upper), boundsKind)
        : curve;
  }

  private Columns columns() {
    var columns = new Columns().numbers(xQuantity, x).numbers(yQuantity, y);
    if (hasBounds()) {
      columns.numbers(new Quantity("Lower", yQuantity.unit(), false), lower);
      columns.numbers(new Quantity("Upper", yQuantity.unit(), false), upper);
    }
    if (!boundsKind.equals(BoundsKind.UNSTATED)) {
      columns.text("bounds", Collections.nCopies(x.length, boundsKind), BoundsKind::inTable);
    }
    if (mode > 0) {
      columns.integers("mode", Collections.nCopies(x.length, mode), number -> number);
    }
    if (love) {
      columns.text("wave", Collections.nCopies(x.length, "Love"), wave -> wave);
    }
    return columns;
  }

  private Curve bound(double[] values) {
    Require.that(hasBounds(), "This curve has no band of uncertainty.");
    return copy(
        values,
        c -> {
          c.lower = new double[0];
          c.upper = c.lower;
          c.boundsKind = BoundsKind.UNSTATED;
        });
  }

  private String range() {
    return (Text.number(x[0]) + " to " + Text.number(x[x.length - 1]) + " " + xQuantity.unit())
        .strip();
  }

  private Curve copy(double[] values, Consumer<Curve> change) {
    var copy = new Curve(xQuantity, x, yQuantity, values);
    copy.label = label;
    copy.lower = lower;
    copy.upper = upper;
    copy.boundsKind = boundsKind;
    copy.mode = mode;
    copy.love = love;
    copy.provenance = provenance;
    copy.warnings = warnings;
    change.accept(copy);
    return copy;
  }

  @Override
  public String toString() {
    String points =
        x.length == 0 ? "no points" : Text.count(x.length, "point") + " from " + range();
    return (label.isEmpty() ? "" : label + ": ")
        + yQuantity
        + (love ? " of Love mode " + mode : mode > 0 ? " of mode " + mode : "")
        + ", "
        + points
        + (hasBounds() ? "; bounds: " + boundsKind : "");
  }
}
