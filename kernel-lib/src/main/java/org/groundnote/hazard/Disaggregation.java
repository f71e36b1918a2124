package org.groundnote.hazard;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.groundnote.core.Provenance;
import org.groundnote.core.internal.Columns;
import org.groundnote.core.internal.Parallel;
import org.groundnote.core.internal.Require;
import org.groundnote.core.internal.TableResult;
import org.groundnote.core.internal.Text;
import org.groundnote.geo.Place;
import org.groundnote.plot.Figure;
import org.groundnote.plot.Plottable;
import tech.tablesaw.api.Table;

/**
 * The rate of exceeding one level, split by source, magnitude, distance and epsilon (Bazzurro and
 * Cornell 1999). Bins are 0.2 in magnitude, 10 km in the model's distance, and 1 in epsilon.
 *
 * <p>Two epsilons are in use, both in sigmas above a rupture's median. That of the <i>threshold</i>
 * is where the level itself lies: ε₀ = (ln level − ln median) / σ. That of the <i>exceeding
 * motions</i> is where the motions that pass the level lie, so it is the larger.
 */
public final class Disaggregation extends TableResult implements Plottable {
  private static final long serialVersionUID = 1;
  static final double DISTANCE_STEP_KM = 10;

  /** The outer bins of epsilon take all that lies beyond. */
  static final int EPSILONS = 3;

  /** The epsilon is that of the exceeding motions. */
  record Cell(int magnitude, int distance, int epsilon) implements Serializable {}

  private final String subject;

  /**
   * A whole number of the calculation's steps, or some bins would hold more of them than others.
   */
  final double magnitudeStep;

  final Map<Cell, Double> cells =
      new TreeMap<>(
          (Comparator<Cell> & Serializable)
              (a, b) ->
                  Arrays.compare(
                      new int[] {a.magnitude, a.distance, a.epsilon},
                      new int[] {b.magnitude, b.distance, b.epsilon}));

  /** The rate in each bin of the threshold's epsilon. */
  final double[] byThreshold = new double[2 * EPSILONS];

  /** Each cell's rate times the threshold's epsilon. */
  private final Map<Cell, Double> thresholdSums = new HashMap<>();

  private final Map<String, Double> sources = new LinkedHashMap<>();
  private double rate;
  private double magnitudeSum;
  private double distanceSum;
  private double epsilonSum;
  private double thresholdSum;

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
    Require.that(result.rate > 0, "No earthquake gives " + result.subject + ".");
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
      // A model without scatter has no epsilon.
      double threshold = Double.isFinite(needed) ? needed : 0;
      thresholdSum += exceeding * threshold;
      byThreshold[
              EPSILONS
                  + (int) Math.max(-EPSILONS, Math.min(EPSILONS - 1, Math.floor(threshold)))] +=
          exceeding;
      sources.merge(source, exceeding, Double::sum);
      for (int e = -EPSILONS; e < EPSILONS; e++) {
        double part =
            scatter.above(e == -EPSILONS ? needed : Math.max(needed, e))
                - (e + 1 == EPSILONS ? 0 : scatter.above(Math.max(needed, e + 1)));
        if (part > 0) {
          var cell =
              new Cell(
                  (int) (scenario.magnitude() / magnitudeStep + 1e-9),
                  (int) (scenario.distanceKm() / DISTANCE_STEP_KM),
                  e);
          cells.merge(cell, yearly * part, Double::sum);
          thresholdSums.merge(cell, yearly * part * threshold, Double::sum);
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

  /** The mean epsilon of the exceeding motions. See also {@link #meanThresholdEpsilon}. */
  public double meanEpsilon() {
    return epsilonSum / rate;
  }

  /**
   * The mean epsilon of the level itself, ε₀, with each rupture weighted by its share of the rate.
   */
  public double meanThresholdEpsilon() {
    return thresholdSum / rate;
  }

  /** One source's share of the rate. */
  public double share(String source) {
    return Require.named("source", source, sources) / rate;
  }

  List<String> ranked() {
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

  /** The shares by magnitude and distance, by both epsilons, and of the largest sources. */
  @Override
  public Figure plot() {
    return DisaggregationFigures.of(this);
  }

  @Override
  protected Columns columns() {
    List<Map.Entry<Cell, Double>> rows = List.copyOf(cells.entrySet());
    return new Columns()
        .numbers("magnitude", rows, e -> (e.getKey().magnitude + 0.5) * magnitudeStep)
        .numbers("distance_km", rows, e -> (e.getKey().distance + 0.5) * DISTANCE_STEP_KM)
        .numbers("epsilon", rows, e -> e.getKey().epsilon + 0.5)
        .numbers("rate_per_year", rows, Map.Entry::getValue)
        .numbers("share", rows, e -> e.getValue() / rate)
        .numbers(
            "mean_threshold_epsilon",
            rows,
            e -> thresholdSums.getOrDefault(e.getKey(), 0.0) / e.getValue());
  }

  @Override
  public String toString() {
    return Text.format(
        "%s: on average M %.1f at %.0f km, with epsilon %.1f at the threshold and %.1f for the"
            + " exceeding motions. Source %s gives %.0f %%.",
        subject,
        meanMagnitude(),
        meanDistanceKm(),
        meanThresholdEpsilon(),
        meanEpsilon(),
        ranked().get(0),
        100 * share(ranked().get(0)));
  }
}
