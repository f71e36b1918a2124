package org.groundnote.hazard;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.groundnote.core.internal.Limits;
import org.groundnote.core.internal.Parallel;
import org.groundnote.core.internal.Require;
import org.groundnote.geo.Place;

/**
 * Yearly rates of exceedance for one forecast and one Vs30: the sum over ruptures of their rate
 * times P(level exceeded | magnitude, distance) (Cornell 1968).
 *
 * <p>That probability is tabulated against distance. A site only sorts its ruptures' rates into the
 * nodes of the table, and then sums the rows, so the model is never called for a site.
 */
final class RateIntegral {
  private static final int SITES_IN_A_BLOCK = 32;

  /**
   * Tables of many levels outgrow the processor's cache, so several sites read each row together.
   */
  private static final int LEVELS_FOR_ONE_SITE = 64;

  /**
   * The nodes are 16 to an octave of 1 + distance². The leading bits of that number are then the
   * node, and the other bits the way to the next, with neither a root nor a logarithm to take.
   */
  private static final int SHIFT = 48;

  private static final long ONE = Double.doubleToRawLongBits(1);

  private final Forecast forecast;
  private final double vs30;
  private final Levels levels;
  private final Scatter scatter;
  private final double[] normalLevels;
  private final int nodes;
  private final AtomicReferenceArray<double[]> mixRows;
  private final Map<Forecast.Kind, AtomicReferenceArray<double[]>> kindRows =
      new ConcurrentHashMap<>();
  final Set<String> warnings = new ConcurrentSkipListSet<>();

  RateIntegral(Forecast forecast, double vs30, Levels levels) {
    this.forecast = forecast;
    this.vs30 = vs30;
    this.levels = levels;
    scatter = new Scatter(forecast.settings.truncation);
    normalLevels =
        IntStream.range(0, levels.measures.size())
            .boxed()
            .flatMapToDouble(
                m -> DoubleStream.of(levels.of(m)).map(levels.measures.get(m)::toNormal))
            .toArray();
    double deepest = 800;
    nodes =
        2
            + (int)
                ((Double.doubleToRawLongBits(1 + Math.pow(forecast.settings.reachKm + deepest, 2))
                        - ONE)
                    >> SHIFT);
    Limits.checkMemory(
        "The tables of this hazard",
        8L
            * levels.size()
            * nodes
            * Stream.concat(
                    forecast.mixes.stream().filter(mix -> mix.kinds().size() > 1),
                    forecast.mixes.stream().flatMap(mix -> mix.kinds().stream()).distinct())
                .count());
    mixRows = new AtomicReferenceArray<>(forecast.mixes.size() * nodes);
  }

  /** A row of rates for each site. */
  double[][] at(List<Place> sites) {
    double[][] rates = new double[sites.size()][];
    int block = Math.max(1, Math.min(SITES_IN_A_BLOCK, sites.size() / 8));
    Parallel.forEach(
        "Hazard",
        (sites.size() + block - 1) / block,
        b -> {
          int end = Math.min(sites.size(), (b + 1) * block);
          int together = Math.max(1, Math.min(block, levels.size() / LEVELS_FOR_ONE_SITE));
          Sorter[] sorters = Stream.generate(Sorter::new).limit(together).toArray(Sorter[]::new);
          for (int s = b * block; s < end; s += together) {
            List<Place> own = sites.subList(s, Math.min(end, s + together));
            // Without scatter the probability is a step, which a table would blur.
            double[][] rows =
                scatter.cut == 0
                    ? own.stream().map(this::directly).toArray(double[][]::new)
                    : sum(own, sorters);
            System.arraycopy(rows, 0, rates, s, rows.length);
          }
        });
    return rates;
  }

  /** The same sum without the table. */
  double[] directly(Place site) {
    double[] rates = new double[levels.size()];
    forecast.visit(
        site,
        (source, index, squaredKm, rate) -> {
          Parallel.checkInterrupt();
          Forecast.Mix mix = forecast.mixes.get(index);
          for (int k = 0; k < mix.kinds().size(); k++) {
            addScaled(rates, exceedance(mix.kinds().get(k), squaredKm), rate * mix.shares().get(k));
          }
        });
    return rates;
  }

  private final class Sorter implements Forecast.Visitor {
    private final double[] rates = new double[forecast.mixes.size() * nodes];
    private final boolean[] used = new boolean[forecast.mixes.size()];

    @Override
    public void add(int source, int mix, double squaredKm, double rate) {
      long bits = Double.doubleToRawLongBits(1 + squaredKm) - ONE;
      int slot = mix * nodes + (int) (bits >> SHIFT);
      double onward = rate * ((bits & ((1L << SHIFT) - 1)) * (1.0 / (1L << SHIFT)));
      rates[slot] += rate - onward;
      rates[slot + 1] += onward;
      used[mix] = true;
    }
  }

  /** Leaves the sorters empty again. */
  private double[][] sum(List<Place> sites, Sorter[] sorters) {
    double[][] totals = new double[sites.size()][levels.size()];
    for (int s = 0; s < totals.length; s++) {
      Parallel.checkInterrupt();
      forecast.visit(sites.get(s), sorters[s]);
    }
    for (int mix = 0; mix < forecast.mixes.size(); mix++) {
      boolean used = false;
      for (Sorter sorter : sorters) {
        used |= sorter.used[mix];
        sorter.used[mix] = false;
      }
      for (int slot = mix * nodes; used && slot < (mix + 1) * nodes; slot++) {
        for (int s = 0; s < totals.length; s++) {
          double[] rates = sorters[s].rates;
          if (rates[slot] > 0) {
            addScaled(totals[s], mixRow(slot), rates[slot]);
            rates[slot] = 0;
          }
        }
      }
    }
    return totals;
  }

  private static void addScaled(double[] sum, double[] row, double factor) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += factor * row[i];
    }
  }

  /** Rows are made when first needed. Two threads that race make the same one. */
  private double[] mixRow(int slot) {
    double[] row = mixRows.get(slot);
    if (row == null) {
      Forecast.Mix mix = forecast.mixes.get(slot / nodes);
      if (mix.shares().equals(List.of(1.0))) {
        row = kindRow(mix.kinds().get(0), slot % nodes);
      } else {
        row = new double[levels.size()];
        for (int k = 0; k < mix.kinds().size(); k++) {
          addScaled(row, kindRow(mix.kinds().get(k), slot % nodes), mix.shares().get(k));
        }
      }
      mixRows.set(slot, row);
    }
    return row;
  }

  private double[] kindRow(Forecast.Kind kind, int node) {
    AtomicReferenceArray<double[]> rows =
        kindRows.computeIfAbsent(kind, k -> new AtomicReferenceArray<>(nodes));
    double[] row = rows.get(node);
    if (row == null) {
      row = exceedance(kind, Double.longBitsToDouble(ONE + ((long) node << SHIFT)) - 1);
      rows.set(node, row);
    }
    return row;
  }

  private double[] exceedance(Forecast.Kind kind, double squaredKm) {
    Scenario scenario = kind.at(squaredKm, vs30);
    // The last node lies a little beyond the reach, which is no fault of the user's.
    warnings.addAll(
        forecast.model.warnings(
            new Scenario(
                kind.magnitude(),
                Math.min(scenario.distanceKm(), forecast.settings.reachKm),
                kind.depthKm(),
                kind.rakeDegrees(),
                vs30)));
    double[] row = new double[normalLevels.length];
    for (int m = 0; m < levels.measures.size(); m++) {
      Measure measure = levels.measures.get(m);
      Prediction prediction = forecast.model.predict(measure, scenario);
      double mean = measure.toNormal(prediction.median());
      if (Double.isNaN(mean)) {
        throw Require.error(
            "%s predicts a negative %s for %s. It must return the median, not its logarithm.",
            forecast.model, measure, scenario);
      }
      double precision = 1 / prediction.sigma();
      for (int i = levels.start(m); i < levels.start(m + 1); i++) {
        row[i] = scatter.above((normalLevels[i] - mean) * precision);
      }
    }
    return row;
  }
}
