package org.groundnote.hazard;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import org.groundnote.core.internal.Parallel;

/**
 * The level that has a yearly rate, at each site of a result. Where a curve bends sharply or ends
 * between two levels, the hazard of that site is computed again at finer levels between the two.
 */
final class Refinement {
  /** This leaves steps of 0.7 %. */
  private static final int STEPS = 32;

  private Refinement() {}

  /** NaN outside a site's curve. */
  static double[] levels(HazardResult result, Measure measure, double rate) {
    double[] levels = result.levels(measure);
    double[] found = new double[result.places.size()];
    var unsure = new TreeMap<Integer, List<Integer>>();
    for (int site = 0; site < found.length; site++) {
      Parallel.checkInterrupt();
      Crossing crossing = Crossing.of(measure, levels, result.rates(site, measure), rate);
      found[site] = crossing.level();
      if (!crossing.sure()) {
        unsure.computeIfAbsent(crossing.step(), step -> new ArrayList<>()).add(site);
      }
    }
    unsure.forEach(
        (step, sites) -> {
          double[] finer = Levels.cut(measure, levels[step], levels[step + 1], STEPS);
          double[][] rates = ratesAt(result, sites, new Levels(List.of(measure), m -> finer));
          for (int i = 0; i < rates.length; i++) {
            // The ends keep their rates, so that rounding cannot move the crossing out of the step.
            double[] known = result.rates(sites.get(i), measure);
            rates[i][0] = known[step];
            rates[i][STEPS] = known[step + 1];
            found[sites.get(i)] = Crossing.of(measure, finer, rates[i], rate).level();
          }
        });
    return found;
  }

  private static double[][] ratesAt(HazardResult result, List<Integer> sites, Levels levels) {
    var grounds =
        new SiteGrounds(result.job.ground(), sites.stream().map(result.places::get).toList());
    return result.combined(
        result.job.branches().stream()
            .map(
                branch ->
                    new SiteRates(result.forecasts.of(branch), grounds, levels)
                        .at(0, sites.size())
                        .rates())
            .toArray(double[][][]::new));
  }
}
