package org.groundnote.hazard;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import org.apache.commons.math3.util.MathArrays;
import org.groundnote.core.GroundnoteException;
import org.groundnote.core.internal.Parallel;
import org.groundnote.core.internal.Sphere;
import org.groundnote.core.internal.Statistics;
import org.groundnote.core.internal.Text;
import org.groundnote.geo.Place;

/**
 * Whether the ruptures beyond the reach would matter. They are computed in coarse steps, and for
 * many sites only at a sample: the site of least hazard in each part of the map.
 */
final class ReachCheck {
  /** In the order in which a warning prefers them. */
  private static final List<Double> RETURN_YEARS = List.of(475.0, 2475.0, 72.0, 10_000.0);

  private static final int MOST_SITES = 32;

  /** A level matters if it would rise by this factor, or intensity by these degrees. */
  private static final double FACTOR = 1.1;

  private static final double DEGREES = 0.2;

  /**
   * A level without the far ruptures, which is NaN if there is none, and with them. The return
   * period is 0 for a scenario.
   */
  record Rise(Measure measure, Place site, double near, double all, double years) {
    /** In units of the least rise that matters. */
    double size() {
      double least = leastOfNote(measure);
      return (measure.toNormal(all) - measure.toNormal(near > least ? near : least))
          / (measure.equals(Measure.INTENSITY) ? DEGREES : Math.log(FACTOR));
    }
  }

  private ReachCheck() {}

  /** Weaker shaking is of no concern, whatever causes it. */
  private static double leastOfNote(Measure measure) {
    return measure.equals(Measure.INTENSITY)
        ? 4
        : measure.equals(Measure.PGV) ? 0.5 : 0.005 / Math.max(1, measure.periodSeconds());
  }

  static HazardSettings beyond(HazardSettings settings) {
    return settings.beyondReach(Math.max(1000, 2 * settings.reachKm));
  }

  static Optional<String> ofCurves(HazardResult.Job job, List<Place> places, double[][] rates) {
    List<Integer> sample = sample(places, s -> sum(rates[s]), job.settings());
    return sample.isEmpty()
        ? Optional.empty()
        : warning(job.settings(), () -> rises(job, places, rates, sample));
  }

  /** It rises with the hazard, and is NaN for a site without any result. */
  private static double sum(double[] rates) {
    double sum = Double.NaN;
    for (double rate : rates) {
      if (rate >= 0) {
        sum = (Double.isNaN(sum) ? 0 : sum) + Math.min(rate, 1 / RETURN_YEARS.get(0));
      }
    }
    return sum;
  }

  private static List<Rise> rises(
      HazardResult.Job job, List<Place> places, double[][] rates, List<Integer> sample) {
    var grounds = new SiteGrounds(job.ground(), sample.stream().map(places::get).toList());
    Levels levels = job.levels();
    double[][] far =
        BranchRates.meanRate(
            job.branches().stream()
                .map(b -> new Forecast(b.shifted(), b.model(), beyond(job.settings())))
                .map(
                    forecast ->
                        new SiteRates(forecast, grounds, levels).at(0, sample.size()).rates())
                .toArray(double[][][]::new),
            job.weights());
    var rises = new ArrayList<Rise>();
    for (int s = 0; s < far.length; s++) {
      double[] near = rates[sample.get(s)];
      double[] all = MathArrays.ebeAdd(near, far[s]);
      for (int m = 0; m < levels.measures.size(); m++) {
        for (double years : RETURN_YEARS) {
          double without = level(levels, m, near, 1 / years);
          double with = level(levels, m, all, 1 / years);
          rises.add(new Rise(levels.measures.get(m), grounds.places.get(s), without, with, years));
        }
      }
    }
    return rises;
  }

  /** Above the curve it is the highest level, and below it NaN. */
  private static double level(Levels levels, int measure, double[] row, double rate) {
    double[] x = levels.of(measure);
    double[] rates = levels.part(row, measure);
    return rates[x.length - 1] >= rate
        ? x[x.length - 1]
        : Crossing.of(levels.measures.get(measure), x, rates, rate).level();
  }

  /** The sites to check, of those whose hazard is not NaN. */
  static List<Integer> sample(
      List<Place> places, IntToDoubleFunction hazard, HazardSettings settings) {
    double[] values = Statistics.tabulate(places.size(), hazard);
    List<Integer> sites =
        Statistics.indices(values.length).stream().filter(s -> !Double.isNaN(values[s])).toList();
    for (double km = settings.reachKm / 4; sites.size() > MOST_SITES; km *= 1.5) {
      Parallel.checkInterrupt();
      double degrees = km / Sphere.KM_PER_DEGREE;
      var least = new TreeMap<Long, Integer>();
      for (int s : sites) {
        Place place = places.get(s);
        long part =
            1_000_000 * (long) ((place.latitude() + 90) / degrees)
                + (long) ((place.longitude() + 360) / degrees);
        least.merge(part, s, (a, b) -> isBetter(values[b], values[a]) ? b : a);
      }
      sites = List.copyOf(least.values());
    }
    return sites;
  }

  /** A site that no rupture reaches is blank and warned of anyway, so any other comes first. */
  private static boolean isBetter(double hazard, double than) {
    return hazard > 0 && (hazard < than || than == 0);
  }

  /** Of the rises that matter, the largest at the most usual return period, in words. */
  static Optional<String> warning(HazardSettings settings, Supplier<List<Rise>> rises) {
    String beyond =
        "Sources beyond the reach of " + Text.number(settings.reachKm) + " km are left out";
    try {
      return rises.get().stream()
          .filter(rise -> rise.size() > 1)
          .max(
              Comparator.comparingInt((Rise rise) -> -RETURN_YEARS.indexOf(rise.years))
                  .thenComparing(rise -> !Double.isNaN(rise.near))
                  .thenComparingDouble(Rise::size))
          .map(
              rise ->
                  Text.format(
                      "%s, and they matter: with them, %s%s at %s would be about %s%s. Raise"
                          + " HazardSettings.withReachKm.",
                      beyond,
                      rise.measure,
                      rise.years == 0 ? "" : " once in " + Text.number(rise.years) + " years",
                      rise.site,
                      (Text.number(rise.all, 2) + " " + rise.measure.quantity().unit()).strip(),
                      Double.isNaN(rise.near) ? "" : ", not " + Text.number(rise.near, 2)));
    } catch (GroundnoteException e) {
      // A model of the user's own may refuse such distances, which is no reason to lose the result.
      return Optional.of(beyond + ". Whether they matter is unknown: " + e.getMessage());
    }
  }
}
