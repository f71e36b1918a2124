package org.groundnote.hazard;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.groundnote.core.DataKind;
import org.groundnote.core.Provenance;
import org.groundnote.core.internal.Parallel;
import org.groundnote.core.internal.Require;
import org.groundnote.core.internal.Statistics;
import org.groundnote.core.internal.Text;
import org.groundnote.geo.Place;
import org.groundnote.geo.Sites;
import org.groundnote.hazard.GroundMap.Ground;

/** The ground of each site of a calculation, and what to doubt in it. */
final class SiteGrounds {
  /** Values of Vs30 within this share of each other are the same rock. */
  private static final double SAME = 0.05;

  final List<Place> places;
  private final GroundMap model;
  private final List<Optional<Ground>> grounds;

  SiteGrounds(SiteModel ground, List<Place> places) {
    this.places = places;
    model = GroundMap.of(ground);
    grounds = Parallel.map("Ground", places.size(), s -> model.rule.at(places.get(s)));
    Require.that(
        grounds.stream().anyMatch(Optional::isPresent),
        "The site model does not cover "
            + (places.size() == 1 ? places.get(0) : "any of the " + places.size() + " sites")
            + ".");
  }

  /** The places, each with a name of its own, since results are looked up by name. */
  static List<Place> named(Sites sites) {
    var taken = new HashSet<String>();
    var places = new ArrayList<Place>();
    for (Place place : sites.places()) {
      Parallel.checkInterrupt();
      String name = place.name().isBlank() ? "site " + (places.size() + 1) : place.name();
      while (!taken.add(name)) {
        name += " (" + (places.size() + 1) + ")";
      }
      places.add(
          name.equals(place.name()) ? place : new Place(name, place.latitude(), place.longitude()));
    }
    return places;
  }

  Optional<Ground> at(int site) {
    return grounds.get(site);
  }

  /** The covered sites, by their amplification or lack of one. */
  Map<Optional<Amplification>, List<Integer>> byAmplification(int from, int to) {
    return IntStream.range(from, to)
        .boxed()
        .filter(s -> at(s).isPresent())
        .collect(
            Collectors.groupingBy(
                s -> at(s).map(Ground::amplification), LinkedHashMap::new, Collectors.toList()));
  }

  /** The sources' record joined with the ground's. A typed Vs30 leaves the kind of data alone. */
  Provenance after(Provenance sources) {
    Provenance both = sources.and(model.provenance);
    return model.provenance.dataKind() == DataKind.OWN && model.provenance.inputs().isEmpty()
        ? both.withDataKind(sources.dataKind())
        : both;
  }

  Set<String> warnings(GroundMotionModel motion, List<Measure> measures) {
    var warnings = new LinkedHashSet<>(model.warnings);
    List<String> outside =
        Statistics.indices(places.size()).stream()
            .filter(s -> at(s).isEmpty())
            .map(s -> places.get(s).name())
            .toList();
    if (!outside.isEmpty()) {
      warnings.add(
          "The site model does not cover "
              + Text.count(outside.size(), "site")
              + ": "
              + Text.list(outside, 3)
              + ". They are left blank.");
    }
    List<Ground> distinct = grounds.stream().flatMap(Optional::stream).distinct().toList();
    boolean anyResult = false;
    for (Ground ground : distinct) {
      Amplification factor = ground.amplification();
      if (!motion.hasSiteTerm() && ground.vs30() != Scenario.ROCK_VS30) {
        warnings.add(
            motion
                + " has no site term. "
                + (factor == null
                    ? "Vs30 changes nothing."
                    : "Its own rock stands in for the reference's "
                        + Text.number(factor.referenceVs30())
                        + " m/s."));
      }
      if (factor != null && motion.hasSiteTerm()) {
        mismatch(ground.vs30(), factor.referenceVs30()).ifPresent(warnings::add);
      }
      List<Measure> lacking =
          measures.stream().filter(m -> factor != null && !factor.holdsFor(m)).toList();
      anyResult |= lacking.size() < measures.size();
      if (factor != null && !lacking.isEmpty()) {
        warnings.add(
            "An amplification "
                + factor.band()
                + " does not hold for "
                + Text.list(lacking, 6)
                + ". Its sites are left blank there.");
      }
    }
    if (!anyResult) {
      throw Require.error(
          "The amplification %s does not hold for %s. Choose periods with"
              + " HazardSettings.withPeriodsSeconds.",
          Objects.requireNonNull(distinct.get(0).amplification()).band(), Text.list(measures, 6));
    }
    return warnings;
  }

  private static Optional<String> mismatch(double vs30, double reference) {
    String against = "the reference's " + Text.number(reference) + " m/s";
    if (vs30 < (1 - SAME) * Math.min(Scenario.ROCK_VS30, reference)) {
      return Optional.of(
          "Site response is counted twice: by the amplification, and by a Vs30 below "
              + against
              + ".");
    }
    return Math.abs(vs30 / reference - 1) > SAME
        ? Optional.of(
            "The rock of this hazard is "
                + (vs30 < reference ? "softer" : "stiffer")
                + " than "
                + against
                + ", so the amplified motion is too "
                + (vs30 < reference ? "high." : "low."))
        : Optional.empty();
  }
}
