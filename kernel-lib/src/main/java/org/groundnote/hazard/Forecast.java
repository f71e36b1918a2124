package org.groundnote.hazard;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.groundnote.geo.Place;

/**
 * The ruptures of a source model, as one ground-motion model tells them apart. None is stored with
 * a site: {@link #visit} makes their distances as it goes.
 */
final class Forecast {
  /**
   * Ruptures that give the same motion at the same distance. If {@code slanted}, the visitor's
   * distance is epicentral and the model's is hypocentral.
   */
  record Kind(double magnitude, double rakeDegrees, double depthKm, boolean slanted) {
    Scenario at(double squaredKm, double vs30) {
      return new Scenario(
          magnitude,
          Math.sqrt(squaredKm + (slanted ? depthKm * depthKm : 0)),
          depthKm,
          rakeDegrees,
          vs30);
    }
  }

  /** Kinds that always share a distance, each with its share of the rate. */
  record Mix(List<Kind> kinds, List<Double> shares) {}

  /** Is told the source, the mix, the squared distance in km² and the yearly rate of ruptures. */
  @FunctionalInterface
  interface Visitor {
    void add(int source, int mix, double squaredKm, double rate);
  }

  final GroundMotionModel model;
  final HazardSettings settings;
  final List<Mix> mixes = new ArrayList<>();
  private final Map<Mix, Integer> indices = new HashMap<>();
  private final Map<Double, Boolean> depthsInRange = new HashMap<>();
  private final Epicentres epicentres;
  private final List<FaultRuptures> faults;

  Forecast(List<SeismicSource> sources, GroundMotionModel model, HazardSettings settings) {
    this.model = model;
    this.settings = settings;
    epicentres = new Epicentres(sources, this);
    faults =
        IntStream.range(0, sources.size())
            .filter(i -> sources.get(i).isFault())
            .mapToObj(i -> new FaultRuptures(sources.get(i), i, this))
            .toList();
  }

  /** A depth that changes neither the motion nor the model's warnings is left out. */
  Kind kind(double magnitude, double rakeDegrees, double depthKm, boolean slanted) {
    boolean counts =
        slanted || model.usesDepth() || !depthsInRange.computeIfAbsent(depthKm, this::isInRange);
    return new Kind(magnitude, rakeDegrees, counts ? depthKm : 10, slanted);
  }

  private boolean isInRange(double depthKm) {
    Scenario usual = Scenario.of(6, 20);
    return model.warnings(usual.withDepthKm(depthKm)).equals(model.warnings(usual));
  }

  int indexOf(Kind kind) {
    return indexOf(new Mix(List.of(kind), List.of(1.0)));
  }

  int indexOf(Mix mix) {
    return indices.computeIfAbsent(
        mix,
        added -> {
          mixes.add(added);
          return mixes.size() - 1;
        });
  }

  /** Shows the visitor every rupture within reach of a site, always in the same order. */
  void visit(Place site, Visitor visitor) {
    epicentres.visit(site, visitor);
    faults.forEach(fault -> fault.visit(site, visitor));
  }
}
