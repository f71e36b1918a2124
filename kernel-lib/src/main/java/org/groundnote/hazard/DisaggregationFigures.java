package org.groundnote.hazard;

import static org.groundnote.hazard.Disaggregation.DISTANCE_STEP_KM;
import static org.groundnote.hazard.Disaggregation.EPSILONS;

import java.util.Arrays;
import java.util.Collections;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.groundnote.core.internal.Statistics;
import org.groundnote.plot.Axis;
import org.groundnote.plot.Figure;
import org.groundnote.plot.Palette;
import org.groundnote.plot.Style;
import org.groundnote.plot.internal.Bars;

/** The figure of a disaggregation. */
final class DisaggregationFigures {
  private static final double LEAST_PERCENT = 0.02;
  private static final int MOST_SOURCES = 6;

  private DisaggregationFigures() {}

  static Figure of(Disaggregation result) {
    List<Map.Entry<Disaggregation.Cell, Double>> visible =
        result.cells.entrySet().stream()
            .filter(e -> e.getValue() >= 3e-3 * Collections.max(result.cells.values()))
            .toList();
    IntSummaryStatistics rows =
        visible.stream().mapToInt(e -> e.getKey().magnitude()).summaryStatistics();
    int columns = 2 + visible.stream().mapToInt(e -> e.getKey().distance()).max().orElseThrow();
    double[][] percent = new double[columns][rows.getMax() - rows.getMin() + 3];
    double[] byEpsilon = new double[2 * EPSILONS];
    result.cells.forEach(
        (cell, part) -> {
          byEpsilon[cell.epsilon() + EPSILONS] += 100 * part / result.rate();
          int row = cell.magnitude() - rows.getMin() + 1;
          if (cell.distance() < columns && row >= 0 && row < percent[0].length) {
            percent[cell.distance()][row] += 100 * part / result.rate();
          }
        });
    Stream.of(percent)
        .forEach(
            column ->
                Arrays.setAll(column, i -> column[i] >= LEAST_PERCENT ? column[i] : Double.NaN));
    Figure heat =
        Figure.of(Axis.linear("Distance (km)"), Axis.linear("Magnitude"))
            .heatMap(
                Statistics.tabulate(columns, c -> (c + 0.5) * DISTANCE_STEP_KM),
                Statistics.tabulate(
                    percent[0].length, r -> (r + rows.getMin() - 0.5) * result.magnitudeStep),
                percent,
                Axis.log("Share (%)"))
            .points(
                new double[] {result.meanDistanceKm()},
                new double[] {result.meanMagnitude()},
                Style.labelled("Mean")
                    .withColor(Palette.VERMILION)
                    .withMarker(Style.Marker.CIRCLE, 11));
    List<String> names = result.ranked().stream().limit(MOST_SOURCES).toList();
    double[] byThreshold = MathArrays.scale(100 / result.rate(), result.byThreshold);
    double top = 1.08 * Math.max(StatUtils.max(byThreshold), StatUtils.max(byEpsilon));
    Figure shares =
        HazardFigures.bars(
            "Source",
            names,
            "Share (%)",
            names.stream().mapToDouble(name -> 100 * result.share(name)).toArray());
    return Figure.rows(
            heat.withHeightShare(1.6),
            Figure.panels(
                3,
                epsilons("Epsilon of the threshold", byThreshold, top),
                epsilons("Epsilon of exceeding motions", byEpsilon, top),
                shares))
        .withSize(760, 540)
        .withDataKind(result.provenance().dataKind());
  }

  private static Figure epsilons(String name, double[] percent, double top) {
    Figure chart =
        Figure.of(
            Axis.linear(name).withRange(-EPSILONS, EPSILONS),
            Axis.linear("Share (%)").withRange(0, top));
    for (int i = 0; i < percent.length; i++) {
      chart = Bars.add(chart, i - EPSILONS + 0.06, i - EPSILONS + 0.94, 0, percent[i]);
    }
    return chart;
  }
}
