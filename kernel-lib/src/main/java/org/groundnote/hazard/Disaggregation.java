package org.groundnote.hazard;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.groundnote.core.Provenance;
import org.groundnote.core.internal.Columns;
import org.groundnote.core.internal.Parallel;
import org.groundnote.core.internal.Require;
import org.groundnote.core.internal.Statistics;
import org.groundnote.core.internal.TableResult;
import org.groundnote.core.internal.Text;
import org.groundnote.geo.Place;
import org.groundnote.plot.Axis;
import org.groundnote.plot.Figure;
import org.groundnote.plot.Palette;
import org.groundnote.plot.Plottable;
import org.groundnote.plot.Style;
import org.groundnote.plot.internal.Bars;
import tech.tablesaw.api.Table;

/**
 * The rate of exceeding one level, split by source, magnitude, distance and epsilon (Bazzurro and
 * Cornell 1999). Epsilon is the number of sigmas by which the exceeding motion lies above its
 * median. Bins are 0.2 in magnitude, 10 km in the model's distance, and 1 in epsilon.
 */
public final class Disaggregation extends TableResult implements Plottable {
  private static final long serialVersionUID = 1;
  private static final double DISTANCE_STEP_KM = 10;

  /** The outer bins of epsilon take all that lies beyond. */
  private static final int EPSILONS = 3;

  private static final double LEAST_PERCENT = 0.02;
  private static final int MOST_SOURCES = 6;

  private record Cell(int magnitude, int distance, int epsilon) implements Serializable {}

  private final String subject;

  /**
   * A whole number of the calculation's steps, or some bins would hold more of them than others.
   */
  private final double magnitudeStep;

  private final Map<Cell, Double> cells =
      new TreeMap<>(
          (Comparator<Cell> & Serializable)
              (a, b) ->
                  Arrays.compare(
                      new int[] {a.magnitude, a.distance, a.epsilon},
                      new int[] {b.magnitude, b.distance, b.epsilon}));
  private final Map<String, Double> sources = new LinkedHashMap<>();
  private double rate;
  private double magnitudeSum;
  private double distanceSum;
  private double epsilonSum;

  private Disaggregation(
      String subject, double step, Provenance provenance, List<String> warnings) {
    super("Disaggregation", provenance, warnings);
    this.subject = subject;
    magnitudeStep = step * Math.ceil(0.2 / step - 1e-9);
  }

  static Disaggregation of(
      HazardResult.Job job,
      Place site,
      double vs30,
      Measure measure,
      double level,
      Provenance provenance,
      List<String> warnings) {
    var result =
        new Disaggregation(
            (measure + " above " + Text.number(level, 3) + " " + measure.quantity().unit()).strip()
                + " at "
                + site.name(),
            job.settings().magnitudeStep,
            provenance,
            warnings);
    var scatter = new Scatter(job.settings().truncation);
    Parallel.inTurn(
        "Disaggregating",
        job.branches().size(),
        b -> {
          LogicTree.Branch branch = job.branches().get(b);
          List<SeismicSource> all = branch.shifted();
          all.forEach(source -> result.sources.putIfAbsent(source.name(), 0.0));
          var forecast = new Forecast(all, branch.model(), job.settings());
          forecast.visit(
              site,
              (source, index, squaredKm, rate) -> {
                Parallel.checkInterrupt();
                Forecast.Mix mix = forecast.mixes.get(index);
                for (int k = 0; k < mix.kinds().size(); k++) {
                  Scenario scenario = mix.kinds().get(k).at(squaredKm, vs30);
                  Prediction prediction = branch.model().predict(measure, scenario);
                  result.add(
                      all.get(source).name(),
                      scenario,
                      (measure.toNormal(level) - measure.toNormal(prediction.median()))
                          / prediction.sigma(),
                      scatter,
                      branch.weight() * rate * mix.shares().get(k));
                }
              });
        });
    Require.that(
        result.rate > 0,
        "No earthquake gives " + result.subject + ". The curve's levels are too coarse here.");
    return result;
  }

  private void add(
      String source, Scenario scenario, double needed, Scatter scatter, double yearly) {
    double exceeding = yearly * scatter.above(needed);
    if (exceeding > 0) {
      rate += exceeding;
      magnitudeSum += exceeding * scenario.magnitude();
      distanceSum += exceeding * scenario.distanceKm();
      epsilonSum += yearly * scatter.momentAbove(needed);
      sources.merge(source, exceeding, Double::sum);
      for (int e = -EPSILONS; e < EPSILONS; e++) {
        double part =
            scatter.above(e == -EPSILONS ? needed : Math.max(needed, e))
                - (e + 1 == EPSILONS ? 0 : scatter.above(Math.max(needed, e + 1)));
        if (part > 0) {
          cells.merge(
              new Cell(
                  (int) (scenario.magnitude() / magnitudeStep + 1e-9),
                  (int) (scenario.distanceKm() / DISTANCE_STEP_KM),
                  e),
              yearly * part,
              Double::sum);
        }
      }
    }
  }

  /** The yearly rate of exceedance, which the bins add up to. */
  public double rate() {
    return rate;
  }

  /** The mean magnitude of the exceeding earthquakes. */
  public double meanMagnitude() {
    return magnitudeSum / rate;
  }

  /** Their mean distance, of the model's kind. */
  public double meanDistanceKm() {
    return distanceSum / rate;
  }

  /** Their mean epsilon. */
  public double meanEpsilon() {
    return epsilonSum / rate;
  }

  /** One source's share of the rate. */
  public double share(String source) {
    return Require.named("source", source, sources) / rate;
  }

  private List<String> ranked() {
    return sources.keySet().stream()
        .filter(name -> share(name) > 0)
        .sorted(Comparator.comparingDouble(name -> -share(name)))
        .toList();
  }

  /** The sources by falling share. */
  public Table bySource() {
    List<String> names = ranked();
    return new Columns()
        .text("source", names, name -> name)
        .numbers("share", names, this::share)
        .toTable("Shares of the sources");
  }

  /** The shares by magnitude and distance, by epsilon, and of the largest sources. */
  @Override
  public Figure plot() {
    List<Map.Entry<Cell, Double>> visible =
        cells.entrySet().stream()
            .filter(e -> e.getValue() >= 3e-3 * Collections.max(cells.values()))
            .toList();
    IntSummaryStatistics rows =
        visible.stream().mapToInt(e -> e.getKey().magnitude).summaryStatistics();
    int columns = 2 + visible.stream().mapToInt(e -> e.getKey().distance).max().orElseThrow();
    double[][] percent = new double[columns][rows.getMax() - rows.getMin() + 3];
    double[] byEpsilon = new double[2 * EPSILONS];
    cells.forEach(
        (cell, part) -> {
          byEpsilon[cell.epsilon + EPSILONS] += 100 * part / rate;
          int row = cell.magnitude - rows.getMin() + 1;
          if (cell.distance < columns && row >= 0 && row < percent[0].length) {
            percent[cell.distance][row] += 100 * part / rate;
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
                    percent[0].length, r -> (r + rows.getMin() - 0.5) * magnitudeStep),
                percent,
                Axis.log("Share (%)"))
            .points(
                new double[] {meanDistanceKm()},
                new double[] {meanMagnitude()},
                Style.labelled("Mean")
                    .withColor(Palette.VERMILION)
                    .withMarker(Style.Marker.CIRCLE, 11));
    List<String> names = ranked().stream().limit(MOST_SOURCES).toList();
    Figure epsilons =
        Figure.of(
            Axis.linear("Epsilon").withRange(-EPSILONS, EPSILONS),
            Axis.linear("Share (%)").from(0));
    for (int i = 0; i < byEpsilon.length; i++) {
      epsilons = Bars.add(epsilons, i - EPSILONS + 0.06, i - EPSILONS + 0.94, 0, byEpsilon[i]);
    }
    Figure shares =
        HazardFigures.bars(
            "Source",
            names,
            "Share (%)",
            names.stream().mapToDouble(name -> 100 * share(name)).toArray());
    return Figure.rows(heat.withHeightShare(1.6), Figure.panels(2, epsilons, shares))
        .withSize(760, 540)
        .withDataKind(provenance().dataKind());
  }

  @Override
  protected Columns columns() {
    List<Map.Entry<Cell, Double>> rows = List.copyOf(cells.entrySet());
    return new Columns()
        .numbers("magnitude", rows, e -> (e.getKey().magnitude + 0.5) * magnitudeStep)
        .numbers("distance_km", rows, e -> (e.getKey().distance + 0.5) * DISTANCE_STEP_KM)
        .numbers("epsilon", rows, e -> e.getKey().epsilon + 0.5)
        .numbers("rate_per_year", rows, Map.Entry::getValue)
        .numbers("share", rows, e -> e.getValue() / rate);
  }

  @Override
  public String toString() {
    return Text.format(
        "%s: on average M %.1f at %.0f km, with epsilon %.1f. Source %s gives %.0f %%.",
        subject,
        meanMagnitude(),
        meanDistanceKm(),
        meanEpsilon(),
        ranked().get(0),
        100 * share(ranked().get(0)));
  }
}
