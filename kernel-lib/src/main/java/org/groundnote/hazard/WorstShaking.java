package org.groundnote.hazard;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListSet;
import org.groundnote.geo.Place;
import org.groundnote.hazard.GroundMap.Ground;
import org.jspecify.annotations.Nullable;

/**
 * The search of a {@link DeterministicHazard}: each source's largest earthquake at its least
 * distance.
 */
final class WorstShaking {
  record Worst(String source, double magnitude, double distanceKm, double level)
      implements Serializable {}

  static final Worst NO_GROUND = new Worst("none: no ground", Double.NaN, Double.NaN, Double.NaN);

  private final List<SeismicSource> largest;
  private final Forecast forecast;
  private final Measure measure;
  private final double sigmas;
  final Set<String> warnings = new ConcurrentSkipListSet<>();

  WorstShaking(
      SourceModel sources,
      GroundMotionModel model,
      Measure measure,
      double sigmas,
      HazardSettings settings) {
    largest =
        sources.sources().stream().map(s -> s.withMagnitudes(largest(s.magnitudes()))).toList();
    forecast = new Forecast(largest, model, settings);
    this.measure = measure;
    this.sigmas = sigmas;
  }

  /** Incremental rates often end in zeros, and those magnitudes never occur. */
  private static Magnitudes largest(Magnitudes all) {
    return Magnitudes.single(
        all.listed().stream()
            .filter(bin -> bin.rate() > 0)
            .mapToDouble(Magnitudes.Bin::magnitude)
            .max()
            .orElse(all.maximum()),
        1);
  }

  /** Its level is NaN if no source is in reach. */
  Worst at(Place place, Optional<Ground> covered) {
    Ground ground = covered.orElse(null);
    Amplification factor = ground == null ? null : ground.amplification();
    if (ground == null || (factor != null && !factor.holdsFor(measure))) {
      return NO_GROUND;
    }
    double[] nearest = new double[forecast.mixes.size()];
    int[] owner = new int[nearest.length];
    Arrays.fill(nearest, Double.POSITIVE_INFINITY);
    forecast.visit(
        place,
        (source, mix, squaredKm, rate) -> {
          if (squaredKm < nearest[mix] && rate > 0) {
            nearest[mix] = squaredKm;
            owner[mix] = source;
          }
        });
    var best = new Worst("", Double.NaN, Double.NaN, Double.NaN);
    for (int mix = 0; mix < nearest.length; mix++) {
      Forecast.Mix own = forecast.mixes.get(mix);
      for (int k = 0; k < own.kinds().size() && Double.isFinite(nearest[mix]); k++) {
        if (own.shares().get(k) > 0) {
          Scenario scenario = own.kinds().get(k).at(nearest[mix], ground.vs30());
          double level = level(scenario, factor);
          best =
              level <= best.level
                  ? best
                  : new Worst(
                      largest.get(owner[mix]).name(),
                      scenario.magnitude(),
                      scenario.distanceKm(),
                      level);
        }
      }
    }
    return best;
  }

  private double level(Scenario scenario, @Nullable Amplification factor) {
    Prediction prediction = forecast.model.predict(measure, scenario);
    warnings.addAll(forecast.model.warnings(scenario));
    double rock =
        measure.fromNormal(measure.toNormal(prediction.median()) + sigmas * prediction.sigma());
    if (factor == null || rock == 0) {
      return rock;
    }
    Prediction gain = factor.at(measure, rock);
    if (rock > factor.strongest(measure)) {
      warnings.add(
          measure
              + " on rock passes the strongest motion to which the amplification was fitted. It is"
              + " extrapolated there.");
    }
    if (gain.sigma() > 0 && sigmas != 0) {
      warnings.add(
          "The sigmas are those of the motion on rock. The amplification's scatter is not used.");
    }
    return rock * gain.median();
  }
}
