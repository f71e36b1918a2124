package org.groundnote.synthetic;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.random.RandomGenerator;
import org.groundnote.catalog.Catalog;
import org.groundnote.catalog.CatalogEvent;
import org.groundnote.catalog.Completeness;
import org.groundnote.core.DataKind;
import org.groundnote.core.Provenance;
import org.groundnote.core.internal.Limits;
import org.groundnote.core.internal.Parallel;
import org.groundnote.core.internal.Require;
import org.groundnote.core.internal.Seeds;
import org.groundnote.geo.Place;
import org.groundnote.geo.Position;

/**
 * Poissonian mainshocks of a Gutenberg-Richter law, each with one generation of smaller
 * aftershocks. These follow Omori's law (c = 0.05 days, p = 1.2) for a year, and scatter by half
 * the rupture length, log10 L = 0.59 M − 2.44 (Wells and Coppersmith 1994).
 */
final class CatalogSimulator {
  private static final CatalogSimulationSettings.Belt DEFAULT_BELT =
      new CatalogSimulationSettings.Belt(
          new Place("", 41, 70), new Place("", 43, 79.3), 80, 1, 5, 30);
  private static final double STEP = 0.1;
  private static final double BATH_GAP = 1.2;
  private static final double OMORI_C_DAYS = 0.05;
  private static final double OMORI_P = 1.2;
  private static final double YEAR_DAYS = 365.25;
  private static final double EARLY_SHARE = 0.15;
  private static final long MOST_EVENTS = 2_000_000;

  private final CatalogSimulationSettings settings;
  private final List<CatalogSimulationSettings.Belt> belts;
  private final RandomGenerator random;
  private final double end;
  private final List<CatalogEvent> mainshocks = new ArrayList<>();
  private final List<CatalogEvent> all = new ArrayList<>();

  private CatalogSimulator(CatalogSimulationSettings settings) {
    this.settings = settings;
    belts = settings.belts.isEmpty() ? List.of(DEFAULT_BELT) : settings.belts;
    random = Seeds.random(settings.seed, 0, 0);
    end = settings.lastYear + 1.0;
  }

  static CatalogSimulation simulate(CatalogSimulationSettings settings) {
    var simulator = new CatalogSimulator(settings);
    for (int step = 0; simulator.magnitude(step) <= settings.maxMagnitude + 1e-9; step++) {
      simulator.addMainshocks(step);
    }
    Require.that(!simulator.all.isEmpty(), "No event came about. Raise a, or simulate more years.");
    Provenance provenance =
        Provenance.empty()
            .withDataKind(DataKind.SIMULATED)
            .withSeed(settings.seed)
            .withSettings(settings.inWords());
    Catalog catalog = Catalog.of(simulator.all).withProvenance(provenance, List.of());
    return new CatalogSimulation(
        catalog, catalog.where(new HashSet<>(simulator.mainshocks)::contains), settings);
  }

  private double magnitude(int step) {
    return Math.rint((settings.minMagnitude + step * STEP) * 1e6) / 1e6;
  }

  /** The events in one step of magnitude, for each event of that magnitude or more. */
  private double stepShare() {
    return 1 - Math.pow(10, -settings.b * STEP);
  }

  private double completeYears(double magnitude) {
    Completeness completeness = settings.completeness;
    if (completeness == null) {
      return Double.POSITIVE_INFINITY;
    }
    return completeness.years(magnitude) == 0
        ? 0
        : Math.max(0, end - completeness.firstYear(magnitude));
  }

  /** The greatest age at which an event of this size may have been recorded. */
  private double reachYears(double magnitude) {
    double complete = completeYears(magnitude);
    return Math.min(end - settings.firstYear, Math.max(complete, complete * complete / 10));
  }

  private boolean isRecorded(double magnitude, double age) {
    double complete = completeYears(magnitude);
    return age > 0
        && age <= reachYears(magnitude)
        && (age <= complete || random.nextDouble() < EARLY_SHARE * Math.pow(complete / age, 2));
  }

  private void addMainshocks(int step) {
    double magnitude = magnitude(step);
    double rate = Math.pow(10, settings.a - settings.b * magnitude) * stepShare();
    double reach = reachYears(magnitude);
    Limits.check("Simulated events", (long) (rate * reach), MOST_EVENTS);
    for (double age = random.nextExponential() / rate;
        age < reach;
        age += random.nextExponential() / rate) {
      if (isRecorded(magnitude, age)) {
        CatalogSimulationSettings.Belt belt = anyBelt();
        double along = 1000 * random.nextDouble() * belt.from().distanceKm(belt.to());
        double azimuth = Math.toRadians(belt.from().azimuthDegrees(belt.to()));
        Place onLine =
            belt.from()
                .offsetBy(new Position("", along * Math.sin(azimuth), along * Math.cos(azimuth)));
        double depthKm = belt.topKm() + random.nextDouble() * (belt.bottomKm() - belt.topKm());
        CatalogEvent main =
            add(onLine, belt.widthKm(), age, Math.rint(10 * depthKm) / 10, magnitude);
        mainshocks.add(main);
        addAftershocks(main, step, age);
      }
    }
  }

  private CatalogSimulationSettings.Belt anyBelt() {
    double left =
        random.nextDouble()
            * belts.stream().mapToDouble(CatalogSimulationSettings.Belt::weight).sum();
    int index = 0;
    while (index < belts.size() - 1 && left >= belts.get(index).weight()) {
      left -= belts.get(index++).weight();
    }
    return belts.get(index);
  }

  private void addAftershocks(CatalogEvent main, int mainStep, double mainAge) {
    double scatterKm = Math.pow(10, 0.59 * main.magnitude() - 2.44) / 2;
    double lastShare = Math.pow(1 + YEAR_DAYS / OMORI_C_DAYS, 1 - OMORI_P);
    for (int step = 0; step < mainStep; step++) {
      double magnitude = magnitude(step);
      if (mainAge - 1 > reachYears(magnitude)) {
        continue;
      }
      double expected =
          settings.productivity
              * stepShare()
              * Math.pow(10, settings.b * (main.magnitude() - magnitude))
              / (Math.pow(10, settings.b * BATH_GAP) - 1);
      Limits.check("Simulated events", (long) expected, MOST_EVENTS);
      for (double sum = random.nextExponential(); sum < expected; sum += random.nextExponential()) {
        double days =
            OMORI_C_DAYS
                * (Math.pow(1 - random.nextDouble() * (1 - lastShare), 1 / (1 - OMORI_P)) - 1);
        double age = mainAge - days / YEAR_DAYS;
        if (isRecorded(magnitude, age)) {
          add(main.epicentre(), scatterKm, age, main.depthKm(), magnitude);
        }
      }
    }
  }

  private CatalogEvent add(
      Place centre, double scatterKm, double age, double depthKm, double magnitude) {
    Parallel.checkInterrupt();
    Limits.check("Simulated events", all.size() + 1L, MOST_EVENTS);
    Place epicentre =
        centre.offsetBy(
            new Position(
                "sim" + (all.size() + 1),
                1000 * scatterKm * random.nextGaussian(),
                1000 * scatterKm * random.nextGaussian()));
    CatalogEvent event = CatalogEvent.of(epicentre, end - age, depthKm, magnitude);
    all.add(event);
    return event;
  }
}
