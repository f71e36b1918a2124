package org.groundnote.catalog;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.groundnote.core.internal.Statistics;
import org.groundnote.core.internal.Text;

/** Whether a table of completeness claims magnitudes or years that its catalogue does not hold. */
final class Coverage {
  /** A lack of events is telling if chance gives it less often than this. */
  private static final double CHANCE = 1e-3;

  /** The width of the classes whose counts are compared. */
  private static final double WIDTH = 0.5;

  /** A smaller share of unobserved years hardly moves a rate. */
  private static final double NOTABLE_SHARE = 0.05;

  /** The same within a catalogue, where Stepp's years themselves are some years early. */
  private static final double LATE_SHARE = 0.15;

  private static final String UNSTEADY =
      ". Events are missing from some of these years, or aftershocks remain, so b and the rates"
          + " are doubtful. Look at the table's plot(catalog).";

  private Coverage() {}

  /** The rate is in events a year from the lowest complete magnitude up. */
  static List<String> warnings(Catalog catalog, Completeness completeness, double rate) {
    return Stream.of(
            ofMagnitudes(catalog, completeness),
            ofStart(catalog, completeness, rate).or(() -> ofFirstYears(catalog, completeness)),
            ofLastYear(catalog, completeness, rate))
        .flatMap(Optional::stream)
        .toList();
  }

  static Optional<String> ofMagnitudes(Catalog catalog, Completeness completeness) {
    double threshold = completeness.minimumMagnitude();
    double[] magnitudes =
        catalog.events().stream()
            .filter(e -> e.year() >= completeness.firstYears[0] && completeness.includes(e))
            .mapToDouble(CatalogEvent::magnitude)
            .sorted()
            .toArray();
    if (magnitudes.length == 0) {
      return Optional.empty();
    }
    double least = magnitudes[0];
    // Rounded magnitudes stand for half a step below them.
    double step =
        DoubleStream.of(magnitudes).filter(m -> m > least + Bins.SLACK).findFirst().orElse(least)
            - least;
    double empty = least - threshold - Math.max(0.05, Math.min(WIDTH, step) / 2);
    String claim = "The completeness starts at M " + Text.number(threshold) + ", but ";
    // With b = 1, an event misses the empty range with a probability of 10^−empty.
    if (empty > Bins.SLACK && Math.pow(10, -(least - threshold) * magnitudes.length) < CHANCE) {
      return Optional.of(
          claim
              + "the least magnitude in its years is "
              + Text.number(least)
              + ", so b and the rates are wrong. Start it there or higher.");
    }
    Bins bins = Bins.upTo(threshold, WIDTH, magnitudes[magnitudes.length - 1]);
    double[] counts = new double[Math.max(1, bins.count())];
    DoubleStream.of(magnitudes).forEach(m -> counts[Math.max(0, bins.indexOf(m))]++);
    int fullest = Statistics.indexOfMax(counts);
    return isRare((int) counts[0], (int) (counts[0] + counts[fullest]), 0.5)
        ? Optional.of(
            claim
                + "there are more events from M "
                + Text.number(bins.edge(fullest))
                + " than there. Small ones are missing, so b comes out too low.")
        : Optional.empty();
  }

  /**
   * Whether so few of the events, or fewer, would hardly fall into a share of the whole by chance.
   */
  static boolean isRare(int found, int events, double share) {
    return new BinomialDistribution(null, events, share).cumulativeProbability(found) < CHANCE;
  }

  private static Optional<String> ofStart(Catalog catalog, Completeness completeness, double rate) {
    for (double magnitude : completeness.magnitudes) {
      double unobserved = catalog.start - completeness.firstYear(magnitude);
      // The first event may come late by chance, but not by many times the usual wait.
      if (unobserved > NOTABLE_SHARE * completeness.years(magnitude)
          && Math.exp(-unobserved * rate) < CHANCE) {
        return Optional.of(
            Text.format(
                "M %s counts as complete from %d, but the catalogue starts in %.0f, so its rate is"
                    + " too low.",
                Text.number(magnitude),
                completeness.firstYear(magnitude),
                Math.floor(catalog.start)));
      }
    }
    return Optional.empty();
  }

  private static Optional<String> ofFirstYears(Catalog catalog, Completeness completeness) {
    double[] edges = completeness.magnitudes;
    int fitted = (int) catalog.events().stream().filter(completeness::includes).count();
    for (int i = 0; i < edges.length; i++) {
      double from = edges[i];
      double to = i + 1 < edges.length ? edges[i + 1] : Double.POSITIVE_INFINITY;
      double[] years =
          catalog.events().stream()
              .filter(
                  e ->
                      completeness.includes(e)
                          && e.magnitude() + Bins.SLACK >= from
                          && e.magnitude() + Bins.SLACK < to)
              .mapToDouble(CatalogEvent::decimalYear)
              .toArray();
      if (years.length == 0) {
        continue;
      }
      int first = completeness.firstYears[i];
      double span = completeness.years(from);
      Optional<String> lack =
          lateStart(years, first, span)
              .map(text -> text + ", so its rate is too low.")
              .or(() -> Steadiness.change(years, first, span, fitted).map(text -> text + UNSTEADY));
      if (lack.isPresent()) {
        return Optional.of(
            "M " + Text.number(from) + " counts as complete from " + first + ", but " + lack.get());
      }
    }
    return Optional.empty();
  }

  /** A few stray events do not show that their years were observed. */
  private static Optional<String> lateStart(double[] years, int first, double span) {
    for (int strays : new int[] {0, years.length / 50}) {
      double share = (years[strays] - first) / span;
      if (share > (strays == 0 ? LATE_SHARE : 2 * LATE_SHARE)
          && isRare(strays, years.length, share)) {
        return Optional.of(
            Text.format(
                "%s of its %d events come before %.0f",
                strays == 0 ? "none" : "only " + strays, years.length, Math.floor(years[strays])));
      }
    }
    return Optional.empty();
  }

  private static Optional<String> ofLastYear(
      Catalog catalog, Completeness completeness, double rate) {
    // A quiet end is telling only if several events were due in it.
    double unobserved = completeness.lastYear() + 1 - catalog.end;
    return unobserved > NOTABLE_SHARE * completeness.years(completeness.minimumMagnitude())
            && unobserved * rate > 5
        ? Optional.of(
            Text.format(
                "The catalogue ends at %.2f, but all of %d counts as observed, so the rates are too"
                    + " low.",
                catalog.end, completeness.lastYear()))
        : Optional.empty();
  }
}
