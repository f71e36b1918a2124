package org.groundnote.inversion;

import java.util.List;
import java.util.stream.IntStream;
import org.groundnote.core.internal.Text;

/** How many layers some data can carry. */
final class Parsimony {
  private static final double WORTH_A_REVERSAL = 0.85;

  /** A closer fit earns a model nothing: it tells only where the search stopped. */
  private static final double LEAST_MISFIT = 1e-4;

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
   * Akaike's criterion n ln s² + 2k for n points and k unknowns, with the unbiased variance s² =
   * misfit² n / (n − k). The plain misfit falls to zero as k nears n, whatever the ground.
   */
  static double cost(Search.Trial best, int points) {
    int unknowns = best.space.unknowns();
    double misfit = best.misfit * Math.sqrt(points / Math.max(1.0, points - unknowns(best.space)));
    return 2 * points * Math.log(Math.max(LEAST_MISFIT, misfit) / (best.space.reversals ? WORTH_A_REVERSAL : 1))
        + 2 * unknowns;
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
