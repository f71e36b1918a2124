package org.groundnote.geo;

import java.util.function.DoubleBinaryOperator;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.groundnote.core.internal.Columns;
import org.groundnote.core.internal.Curves;
import org.groundnote.core.internal.Require;
import org.groundnote.core.internal.Statistics;
import org.groundnote.core.internal.TableResult;
import org.groundnote.core.internal.Text;
import org.groundnote.geo.internal.Screening;
import org.groundnote.plot.Axis;
import org.groundnote.plot.Figure;
import org.groundnote.plot.Palette;
import org.groundnote.plot.Plottable;
import org.groundnote.plot.Style;

/** Predictions beside the known values that they did not use. */
public final class Validation extends TableResult implements Plottable {
  private static final long serialVersionUID = 1;

  private final String method;
  private final PointValues known;
  private final double[] predicted;
  private final double[] errors;

  private Validation(String method, PointValues known, double[] predicted) {
    super("Validation", known.provenance(), known.warnings());
    this.method = method;
    this.known = known;
    this.predicted = predicted.clone();
    double[] values = known.values();
    errors = Statistics.tabulate(values.length, i -> predicted[i] - values[i]);
  }

  /** What a method predicts for each known value, in order; NaN where it predicts nothing. */
  public static Validation of(String method, PointValues known, double[] predicted) {
    Require.sameLength("predicted", predicted, "known", known.values());
    return new Validation(method, Screening.of(known), predicted);
  }

  /** How many places have both a value and a prediction. */
  public int count() {
    return Curves.where(errors, errors).length;
  }

  /** The root mean square of predicted less known. */
  public double rmsError() {
    return Statistics.rms(compared(errors));
  }

  /** The mean of predicted less known. */
  public double bias() {
    return StatUtils.mean(compared(errors));
  }

  /**
   * The error, at the same places, of guessing the mean of all other places. A useful method is
   * below it.
   */
  public double rmsErrorOfMean() {
    double[] all = Curves.where(known.values(), known.values());
    double sum = StatUtils.sum(all);
    return Statistics.rms(
        DoubleStream.of(compared(known.values()))
            .map(value -> (sum - value) / Math.max(1, all.length - 1) - value)
            .toArray());
  }

  private double[] compared(double[] values) {
    Require.that(count() > 0, "No place could be predicted, so there is no error to report.");
    return Curves.where(errors, values);
  }

  @Override
  public Figure plot() {
    double[] values = known.values();
    if (count() == 0) {
      return Figure.of(
              Axis.linear("Known " + known.quantity()),
              Axis.linear("Predicted " + known.quantity()))
          .withTitle("No place could be predicted");
    }
    double[] both =
        DoubleStream.concat(DoubleStream.of(compared(values)), DoubleStream.of(compared(predicted)))
            .toArray();
    double low = StatUtils.min(both);
    double high = StatUtils.max(both);
    boolean log = known.quantity().logarithmic() && low > 0;
    double room = high > low ? 0.08 * (log ? Math.log(high / low) : high - low) : 1;
    double[] diagonal =
        log
            ? new double[] {low / Math.exp(room), high * Math.exp(room)}
            : new double[] {low - room, high + room};
    Function<String, Axis> axis = log ? Axis::log : Axis::linear;
    Figure chart =
        Figure.of(
                axis.apply("Known " + known.quantity()),
                axis.apply("Predicted " + known.quantity()))
            .withXRange(diagonal[0], diagonal[1])
            .withYRange(diagonal[0], diagonal[1])
            .withSize(540, 540)
            .line(diagonal, diagonal, Style.labelled("No error").withColor(Palette.GREY).dashed())
            .points(
                Curves.where(errors, values),
                Curves.where(errors, predicted),
                Style.plain().withColor(Palette.BLUE).withOpacity(values.length > 30 ? 0.6 : 1));
    for (int i = 0; i < values.length && values.length <= 30; i++) {
      if (!isCrowded(i, values, log, room)) {
        chart = chart.annotate(values[i], predicted[i], known.places().get(i).name());
      }
    }
    return chart.withTitle(method).withDataKind(provenance().dataKind());
  }

  /** Names in a heap of more than three points would hide them. The table has them all. */
  private boolean isCrowded(int point, double[] values, boolean log, double reach) {
    DoubleBinaryOperator gap = log ? (a, b) -> Math.log(a / b) : (a, b) -> a - b;
    return IntStream.range(0, values.length)
            .filter(
                i ->
                    Math.hypot(
                            gap.applyAsDouble(values[i], values[point]),
                            gap.applyAsDouble(predicted[i], predicted[point]))
                        < reach)
            .count()
        > 3;
  }

  @Override
  protected Columns columns() {
    return new Columns()
        .text("station", known.places(), Place::name)
        .numbers("known", known.values())
        .numbers("predicted", predicted)
        .numbers("error", errors);
  }

  @Override
  public String toString() {
    String places =
        method + " predicts " + count() + " of " + Text.count(known.known().length, "place");
    return count() == 0
        ? places + "."
        : Text.format(
            "%s: RMS error %s, bias %s. Guessing the mean would err by %s.",
            places,
            Text.number(rmsError(), 2),
            Text.number(bias(), 2),
            Text.number(rmsErrorOfMean(), 2));
  }
}
