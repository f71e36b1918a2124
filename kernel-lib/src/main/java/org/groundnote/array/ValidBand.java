package org.groundnote.array;

import java.util.List;
import org.groundnote.core.internal.Text;

/** Which of an array's velocities can be trusted, and whether the search itself ended them. */
record ValidBand(
    List<Estimate> all, boolean byWindows, ArraySettings settings, ArrayResponse response) {
  /** The longest run of clear values inside the array's limits that does not jump. */
  List<Estimate> estimates() {
    List<Estimate> best = List.of();
    int from = 0;
    for (int i = 0; i < all.size(); i++) {
      Estimate here = all.get(i);
      double v = here.velocity(byWindows);
      if (!here.clear || !response.resolves(here.frequencyHz, v) || settings.isOnBound(v)) {
        from = i + 1;
        continue;
      }
      if (i > from) {
        double step = Math.log(here.frequencyHz / all.get(i - 1).frequencyHz);
        double change = Math.log(v / all.get(i - 1).velocity(byWindows));
        // The wavenumber of one mode rises with frequency, so the velocity can fall fast but rise
        // only slowly.
        from = change > 0.05 + step || change < -0.1 - 5 * step ? i : from;
      }
      best = i + 1 - from > best.size() ? all.subList(from, i + 1) : best;
    }
    return List.copyOf(best);
  }

  List<String> doubts() {
    if (all.stream().allMatch(e -> settings.isInstant(e.ofAverage))) {
      return List.of(
          "All sensors move together at every frequency, so velocity and direction are undefined."
              + " The records may be copies, the array too small, or the waves faster than the "
              + Text.number(settings.fastest)
              + " m/s at which the search ends.");
    }
    // Noise also lands on a bound, so only clear picks count, and only where the array resolves.
    List<String> cut =
        all.stream()
            .filter(e -> e.clear && settings.isOnBound(e.velocity(byWindows)))
            .filter(e -> response.resolves(e.frequencyHz, e.velocity(byWindows)))
            .map(e -> Text.number(e.frequencyHz, 3))
            .toList();
    return cut.isEmpty() ? List.of() : List.of(settings.onBoundAt(cut));
  }
}
