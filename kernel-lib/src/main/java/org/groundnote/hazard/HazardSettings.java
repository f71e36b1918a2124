package org.groundnote.hazard;

import java.io.Serializable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.groundnote.core.internal.Grids;
import org.groundnote.core.internal.Require;
import org.groundnote.core.internal.Text;

/** How hazard is computed. Each {@code with} gives a checked copy. */
public final class HazardSettings implements Serializable {
  private static final long serialVersionUID = 1;

  // Set only while a copy is made.
  List<Measure> measures = List.of();
  Map<Measure, double[]> levels = Map.of();
  double years = 50;
  double truncation = 3;
  double reachKm = 200;
  double leastMagnitude = 0;
  double magnitudeStep = 0.1;
  double areaStepKm = 5;
  double faultStepKm = 1;
  boolean likeOpenQuake = false;

  /** Ruptures nearer than this are left out. Only the check of the reach sets it. */
  double nearestKm = 0;

  private HazardSettings() {}

  /**
   * Probabilities in 50 years, scatter cut at 3 sigma, ruptures within 200 km, and steps of 0.1 in
   * magnitude, 5 km in areas and 1 km on faults. The measure is PGA, or intensity for such a model.
   */
  public static HazardSettings defaults() {
    return new HazardSettings();
  }

  /**
   * The same with the OpenQuake engine's discretisation, to compare with it: magnitude limits are
   * rounded to the step, and areas become equal points on its grid. Neither conserves rates exactly
   * where they belong.
   */
  public static HazardSettings openQuake() {
    return defaults().with(copy -> copy.likeOpenQuake = true);
  }

  private HazardSettings with(Consumer<HazardSettings> change) {
    var copy = new HazardSettings();
    copy.measures = measures;
    copy.levels = levels;
    copy.years = years;
    copy.truncation = truncation;
    copy.reachKm = reachKm;
    copy.leastMagnitude = leastMagnitude;
    copy.magnitudeStep = magnitudeStep;
    copy.areaStepKm = areaStepKm;
    copy.faultStepKm = faultStepKm;
    copy.likeOpenQuake = likeOpenQuake;
    copy.nearestKm = nearestKm;
    change.accept(copy);
    return copy;
  }

  /** The measures of shaking. */
  public HazardSettings withMeasures(Measure... measures) {
    Require.that(measures.length > 0, "Give at least one measure.");
    return with(copy -> copy.measures = Stream.of(measures).distinct().toList());
  }

  /** Spectral acceleration at these periods, where 0 is PGA. */
  public HazardSettings withPeriodsSeconds(double... periods) {
    return withMeasures(
        DoubleStream.of(periods)
            .mapToObj(period -> period == 0 ? Measure.PGA : Measure.sa(period))
            .toArray(Measure[]::new));
  }

  /**
   * The levels of one measure's curve, in its unit, instead of a wide and fine range. More are
   * computed between coarse ones, so that no level of a probability depends on their spacing.
   */
  public HazardSettings withLevels(Measure measure, double... levels) {
    Require.that(levels.length > 1 && levels.length <= 1000, "Give from 2 to 1,000 levels.");
    Require.rising("levels", levels);
    Require.positive("The lowest level", levels[0]);
    var all = new LinkedHashMap<>(this.levels);
    all.put(measure, levels.clone());
    return with(copy -> copy.levels = all);
  }

  /** The time to which probabilities refer. */
  public HazardSettings withExposureYears(double years) {
    return with(copy -> copy.years = Require.positive("years", years));
  }

  /**
   * Where both tails of the scatter are cut, in sigmas: 0 for the median alone, infinity for no
   * cut.
   */
  public HazardSettings withTruncation(double sigmas) {
    return with(
        copy ->
            copy.truncation =
                Require.between("The truncation", sigmas, 0, Double.POSITIVE_INFINITY));
  }

  /**
   * The largest horizontal distance at which a rupture counts. A result warns if those beyond would
   * matter.
   */
  public HazardSettings withReachKm(double km) {
    return with(copy -> copy.reachKm = Require.between("The reach in km", km, 1, 2000));
  }

  /** Leaves out smaller earthquakes. */
  public HazardSettings withMinimumMagnitude(double magnitude) {
    return with(copy -> copy.leastMagnitude = Require.between("The magnitude", magnitude, 0, 11));
  }

  /** The width of the bins of a Gutenberg-Richter law. */
  public HazardSettings withMagnitudeStep(double step) {
    return with(copy -> copy.magnitudeStep = Require.between("The magnitude step", step, 0.005, 2));
  }

  /** The side of the cells into which areas are cut. */
  public HazardSettings withAreaStepKm(double km) {
    return with(copy -> copy.areaStepKm = Require.between("The step in km", km, 0.05, 200));
  }

  /** The spacing of ruptures on a fault. */
  public HazardSettings withFaultStepKm(double km) {
    return with(copy -> copy.faultStepKm = Require.between("The step in km", km, 0.01, 50));
  }

  /**
   * The ruptures from the reach out to a distance, in the coarse steps that suffice so far away.
   */
  HazardSettings beyondReach(double farthestKm) {
    return with(
        copy -> {
          copy.nearestKm = reachKm;
          copy.reachKm = farthestKm;
          copy.magnitudeStep = Math.max(magnitudeStep, 0.25);
          copy.areaStepKm = Math.max(areaStepKm, reachKm / 8);
          copy.faultStepKm = Math.max(faultStepKm, reachKm / 20);
          copy.likeOpenQuake = false;
        });
  }

  HazardSettings withUsualLevels() {
    return with(copy -> copy.levels = Map.of());
  }

  List<Measure> measuresFor(GroundMotionModel model) {
    return measures.isEmpty() ? List.of(model.usualMeasure()) : measures;
  }

  double[] levelsOf(Measure measure) {
    double[] chosen = levels.get(measure);
    return chosen != null
        ? chosen
        : measure.equals(Measure.INTENSITY)
            ? Grids.linearSpaced(1, 12, 56)
            : measure.equals(Measure.PGV)
                ? Grids.logSpaced(0.01, 1000, 71)
                : Grids.logSpaced(1e-4, 10, 71);
  }

  Map<String, String> inWords() {
    var words = new LinkedHashMap<String, String>();
    words.put("time", Text.number(years) + " years");
    words.put(
        "truncation", Double.isFinite(truncation) ? Text.number(truncation) + " sigma" : "none");
    words.put("reach", Text.number(reachKm) + " km");
    words.put(
        "least magnitude", leastMagnitude > 0 ? Text.number(leastMagnitude) : "the sources' own");
    words.put("magnitude step", Text.number(magnitudeStep));
    words.put(
        "area step", Text.number(areaStepKm) + " km" + (likeOpenQuake ? ", as in OpenQuake" : ""));
    words.put("fault step", Text.number(faultStepKm) + " km");
    return words;
  }

  @Override
  public String toString() {
    return Text.settings(inWords());
  }
}
