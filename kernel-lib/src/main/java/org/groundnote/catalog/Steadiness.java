package org.groundnote.catalog;

import java.util.Optional;
import java.util.stream.DoubleStream;
import org.groundnote.core.internal.Text;

/** Whether the events of a class keep one rate through the years that count as complete. */
final class Steadiness {
  /** The span is split at each of these shares. */
  private static final double[] SPLITS = {1 / 3.0, 1 / 2.0, 2 / 3.0};

  /** Real rates wander with the network and the magnitudes, but hardly by this factor. */
  private static final double FACTOR = 2;

  /** The events that are lacking matter from this share of the whole fit's. */
  private static final double SHARE_OF_FIT = 0.15;

  /** They also matter from this share of their own class's, which lowers its rate by 29 %. */
  private static final double SHARE_OF_CLASS = 0.4;

  private Steadiness() {}

  /**
   * The rates before and after the split where they differ most, if chance would hardly take them
   * so far beyond the factor, and the loss matters. Stepp's own years lose less.
   *
   * @param years the times of the class's events
   * @param fitted the number of complete events in all classes
   */
  static Optional<String> change(double[] years, int first, double span, int fitted) {
    Optional<String> found = Optional.empty();
    double greatest = 0;
    for (double split : SPLITS) {
      int before = (int) Math.round(split * span);
      int early = (int) DoubleStream.of(years).filter(year -> year < first + before).count();
      int late = years.length - early;
      double after = span - before;
      if (before == 0 || after == 0) {
        continue;
      }
      double contrast = Math.abs(Math.log((early / (double) before) / (late / after)));
      double lacking = span * Math.max(early / (double) before, late / after) - years.length;
      if (contrast > greatest
          && lacking > Math.min(SHARE_OF_FIT * fitted, SHARE_OF_CLASS * years.length)
          && (Coverage.isRare(early, years.length, before / (before + FACTOR * after))
              || Coverage.isRare(late, years.length, after / (after + FACTOR * before)))) {
        greatest = contrast;
        found =
            Optional.of(
                Text.format(
                    "it has %s events a year before %d and %s from then on",
                    Text.number(early / (double) before, 2),
                    first + before,
                    Text.number(late / after, 2)));
      }
    }
    return found;
  }
}
