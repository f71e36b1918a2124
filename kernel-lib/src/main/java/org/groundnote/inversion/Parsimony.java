package org.groundnote.inversion;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.groundnote.core.internal.Text;

/** How many layers some data can carry. */
final class Parsimony {
  private static final double WORTH_A_REVERSAL = 0.85;

  /** A closer fit earns a model nothing: it tells only where the search stopped. */
  private static final double LEAST_MISFIT = 5e-4;

  private Parsimony() {}

  static int points(List<Target> targets) {
    return targets.stream().mapToInt(target -> target.curve().size()).sum();
  }

  /** The numbers of layers worth a search, by the depths that the waves span. */
  static IntStream layerCounts(Reach reach) {
    return IntStream.of(1, 2, 3, 4, 6).filter(count -> count <= reach.layers() + 1);
  }

  /** Whether a point is left over to test the fit. A reversal counts as one more unknown. */
  static boolean isCarried(ModelSpace space, int points) {
    return unknowns(space) < points;
  }

  private static int unknowns(ModelSpace space) {
    return space.unknowns() + (space.reversals ? 1 : 0);
  }

  /**
   * The trial of least n ln s² + 2k, Akaike's criterion for n points and k unknowns. If it has a
   * reversal, it must also cut the s of the best trial without one by 15 %.
   */
  static Search.Trial chosen(List<Search.Trial> trials, int points) {
    Comparator<Search.Trial> byCriterion =
        Comparator.comparingDouble(
            trial -> 2 * points * Math.log(scatter(trial, points)) + 2 * unknowns(trial.space));
    Search.Trial best = Collections.min(trials, byCriterion);
    Search.Trial plain =
        trials.stream().filter(trial -> !trial.space.reversals).min(byCriterion).orElse(best);
    return scatter(best, points) < WORTH_A_REVERSAL * scatter(plain, points) ? best : plain;
  }

  /** The unbiased s = misfit √(n / (n − k)). The misfit itself falls to zero as k nears n. */
  private static double scatter(Search.Trial trial, int points) {
    return Math.max(
        LEAST_MISFIT,
        trial.misfit * Math.sqrt(points / Math.max(1.0, points - unknowns(trial.space))));
  }

  static List<String> warnings(ModelSpace space, int points) {
    return space.unknowns() < points
        ? List.of()
        : List.of(
            Text.format(
                "The model has %d free velocities and thicknesses, and the data only %s. Many"
                    + " profiles fit them exactly, so a small misfit proves nothing. Use %s.",
                space.unknowns(),
                Text.count(points, "point"),
                space.bounds.size() > 2 ? "fewer layers or more points" : "more points"));
  }
}
