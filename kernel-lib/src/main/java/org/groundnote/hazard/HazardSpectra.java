package org.groundnote.hazard;

import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.groundnote.core.BoundsKind;
import org.groundnote.core.Curve;
import org.groundnote.core.Quantity;
import org.groundnote.core.internal.Require;
import org.groundnote.core.internal.Statistics;
import org.groundnote.core.internal.Text;
import org.groundnote.geo.PointValues;

/** The uniform-hazard spectra of a result. */
final class HazardSpectra {
  private HazardSpectra() {}

  static Curve range(HazardResult result, double probability) {
    var doubts = new LinkedHashSet<String>();
    DoubleFunction<Curve> percentile =
        percent ->
            of(
                result,
                Text.count(result.places.size(), "site"),
                m -> {
                  PointValues all = result.values(m, probability);
                  doubts.addAll(all.warnings());
                  double[] found = DoubleStream.of(all.values()).filter(Double::isFinite).toArray();
                  Require.that(
                      found.length > 0,
                      "No site's curve of "
                          + m
                          + " reaches a probability of "
                          + Text.number(probability)
                          + ".");
                  return Statistics.percentile(found, percent);
                });
    return percentile
        .apply(50)
        .withBounds(percentile.apply(0).y(), percentile.apply(100).y(), BoundsKind.RANGE)
        .withProvenance(result.provenance(), List.copyOf(doubts));
  }

  static Curve of(HazardResult result, String name, ToDoubleFunction<Measure> level) {
    List<Measure> spectral =
        result.measures().stream()
            .filter(
                m ->
                    m.periodSeconds() >= 0
                        && IntStream.range(0, result.places.size())
                            .anyMatch(s -> !Double.isNaN(result.rates(s, m)[0])))
            .filter(
                m ->
                    m.periodSeconds() > 0
                        || result.measures().stream()
                            .noneMatch(
                                other ->
                                    other.periodSeconds() > 0 && other.periodSeconds() <= 0.01))
            .sorted(Comparator.comparingDouble(Measure::periodSeconds))
            .toList();
    Require.that(
        spectral.size() > 1,
        "A spectrum needs several periods at "
            + name
            + ". Give them with HazardSettings.withPeriodsSeconds.");
    return Curve.of(
            Quantity.PERIOD,
            spectral.stream()
                .mapToDouble(m -> m.periodSeconds() == 0 ? 0.01 : m.periodSeconds())
                .toArray(),
            new Quantity("Spectral acceleration", "g", false),
            spectral.stream().mapToDouble(level).toArray())
        .withLabel(name)
        .withProvenance(result.provenance(), result.warnings());
  }
}
