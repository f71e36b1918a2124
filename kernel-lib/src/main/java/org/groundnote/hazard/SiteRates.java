package org.groundnote.hazard;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.groundnote.core.internal.Parallel;
import org.groundnote.core.internal.Statistics;
import org.groundnote.core.internal.Text;

/** The rates of exceedance of one branch at sites that stand on different ground. */
final class SiteRates {
  /**
   * Many values of Vs30 share tables at nodes 5 % apart. One lies on the models' kink at 760 m/s.
   */
  private static final double NODE_STEP = Math.log(1.05);

  private static final int MOST_EXACT = 12;

  /** Rock motion is doubted if it passes the fitted range as often as once in 2,475 years. */
  private static final double RARE = 1 / 2475.0;

  private final Forecast forecast;
  private final SiteGrounds grounds;
  private final Levels levels;
  private final boolean exact;
  private final Map<Amplification, Convolution> convolutions = new ConcurrentHashMap<>();

  /** By levels and Vs30. Those of the nodes are too many to keep. */
  private final Map<List<Object>, RateIntegral> integrals = new ConcurrentHashMap<>();

  SiteRates(Forecast forecast, SiteGrounds grounds, Levels levels) {
    this.forecast = forecast;
    this.grounds = grounds;
    this.levels = levels;
    exact =
        IntStream.range(0, grounds.places.size())
                .filter(s -> grounds.at(s).isPresent())
                .mapToDouble(this::vs30)
                .distinct()
                .count()
            <= MOST_EXACT;
  }

  /** A row for each of these sites, with NaN where the site model does not hold. */
  HazardTiles.Tile at(int from, int to) {
    double[][] rates = new double[to - from][];
    Arrays.fill(rates, Statistics.tabulate(levels.size(), i -> Double.NaN));
    var warnings = new TreeSet<String>();
    grounds
        .byAmplification(from, to)
        .forEach(
            (factor, sites) -> {
              if (factor.isEmpty()) {
                double[][] own = byVs30(sites, levels, warnings);
                IntStream.range(0, own.length).forEach(i -> rates[sites.get(i) - from] = own[i]);
                return;
              }
              Convolution convolution =
                  convolutions.computeIfAbsent(factor.get(), key -> new Convolution(key, levels));
              double[][] rock = byVs30(sites, convolution.rockLevels, warnings);
              Parallel.inBlocks(
                  "Amplifying",
                  rock.length,
                  64,
                  i -> rates[sites.get(i) - from] = convolution.atSurface(rock[i]));
              List<Measure> beyond = convolution.extrapolated(rock, RARE);
              if (!beyond.isEmpty()) {
                warnings.add(
                    "Within 2,475 years, "
                        + Text.list(beyond, 4)
                        + " on rock passes the strongest motion to which the amplification was"
                        + " fitted. It is extrapolated there.");
              }
            });
    return new HazardTiles.Tile(rates, List.copyOf(warnings));
  }

  private double vs30(int site) {
    return forecast.model.hasSiteTerm()
        ? grounds.at(site).orElseThrow().vs30()
        : Scenario.ROCK_VS30;
  }

  private double[][] byVs30(List<Integer> sites, Levels levels, Set<String> warnings) {
    double[] vs30 = sites.stream().mapToDouble(this::vs30).toArray();

    // For each table, the rows that need it.
    var users = new TreeMap<Double, List<Integer>>();
    for (int i = 0; i < vs30.length; i++) {
      for (double node : exact ? new double[] {vs30[i]} : nodesAround(vs30[i])) {
        users.computeIfAbsent(node, n -> new ArrayList<>()).add(i);
      }
    }
    double[][] rates = new double[vs30.length][];
    users.forEach(
        (node, rows) -> {
          RateIntegral integral =
              exact
                  ? integrals.computeIfAbsent(
                      List.of(levels, node), key -> new RateIntegral(forecast, node, levels))
                  : new RateIntegral(forecast, node, levels);
          double[][] own =
              integral.at(rows.stream().map(i -> grounds.places.get(sites.get(i))).toList());
          warnings.addAll(integral.warnings);
          for (int k = 0; k < own.length; k++) {
            int i = rows.get(k);
            rates[i] =
                rates[i] == null
                    ? own[k]
                    : between(own[k], rates[i], Math.log(node / vs30[i]) / NODE_STEP);
          }
        });
    return rates;
  }

  private static double[] nodesAround(double vs30) {
    double below = Math.floor(Math.log(vs30 / Scenario.ROCK_VS30) / NODE_STEP);
    return Statistics.tabulate(2, i -> Scenario.ROCK_VS30 * Math.exp((below + i) * NODE_STEP));
  }

  /** Straight in the logarithm, except where the cut scatter ends a curve. */
  private static double[] between(double[] from, double[] to, double share) {
    return Statistics.tabulate(
        from.length,
        i ->
            from[i] > 0 && to[i] > 0
                ? from[i] * Math.pow(to[i] / from[i], share)
                : from[i] + share * (to[i] - from[i]));
  }
}
