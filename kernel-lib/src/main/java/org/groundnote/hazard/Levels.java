package org.groundnote.hazard;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.groundnote.core.internal.Require;
import org.groundnote.core.internal.Statistics;
import org.groundnote.core.internal.Text;

/** The levels of all measures of a calculation, end to end in one row. */
final class Levels implements Serializable {
  private static final long serialVersionUID = 1;
  private static final int MOST_ADDED = 200;

  final List<Measure> measures;
  private final double[][] values;
  private final int[] starts;

  Levels(List<Measure> measures, Function<Measure, double[]> levels) {
    this.measures = measures;
    values = measures.stream().map(levels).toArray(double[][]::new);
    starts = new int[values.length + 1];
    for (int m = 0; m < values.length; m++) {
      starts[m + 1] = starts[m] + values[m].length;
    }
  }

  /** These levels, with even steps between any two that lie further apart than the default ones. */
  static double[] filled(Measure measure, double[] levels) {
    double[] x = DoubleStream.of(levels).map(measure::toNormal).toArray();
    double usual = measure.equals(Measure.INTENSITY) ? 0.2 : Math.log(10) / 10;
    double widest = Math.max(usual, (x[x.length - 1] - x[0]) / MOST_ADDED);
    DoubleStream.Builder all = DoubleStream.builder().add(levels[0]);
    for (int i = 1; i < x.length; i++) {
      double[] steps =
          cut(
              measure,
              levels[i - 1],
              levels[i],
              (int) Math.max(1, Math.ceil((x[i] - x[i - 1]) / widest - 1e-6)));
      DoubleStream.of(steps).skip(1).forEach(all);
    }
    return all.build().toArray();
  }

  /** Two levels and those that part them into steps, even on the scale of the scatter. */
  static double[] cut(Measure measure, double from, double to, int steps) {
    return Statistics.tabulate(
        steps + 1,
        i -> i == 0 ? from : i == steps ? to : measure.between(from, to, i / (double) steps));
  }

  int size() {
    return starts[values.length];
  }

  int start(int measure) {
    return starts[measure];
  }

  double[] of(int measure) {
    return values[measure];
  }

  /** One measure's part of a row. */
  double[] part(double[] row, int measure) {
    return Arrays.copyOfRange(row, starts[measure], starts[measure + 1]);
  }

  int indexOf(Measure measure) {
    Require.that(
        measures.contains(measure),
        measure
            + " was not computed, only "
            + Text.list(measures, 12)
            + ". Add it with HazardSettings.withMeasures.");
    return measures.indexOf(measure);
  }
}
