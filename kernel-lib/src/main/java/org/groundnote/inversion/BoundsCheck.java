package org.groundnote.inversion;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.groundnote.core.internal.Text;
import org.groundnote.earth.Layer;

/** Finds the values of a model that the bounds of its search set, and not the data. */
final class BoundsCheck {
  /** A value is on a bound within this share of it, or of the range if that is narrow. */
  private static final double NEAR = 0.01;

  private BoundsCheck() {}

  static List<String> warnings(List<LayerBounds> bounds, List<Layer> layers) {
    var found = new ArrayList<String>();
    for (int i = 0; i < layers.size(); i++) {
      LayerBounds own = bounds.get(i);
      String layer = i == layers.size() - 1 ? "the half-space" : "layer " + (i + 1);
      reached(layers.get(i).vsMPerS(), own.slowestMPerS(), own.fastestMPerS())
          .ifPresent(end -> found.add("the Vs of " + layer + " (" + end + " m/s)"));
      reached(layers.get(i).thicknessM(), own.thinnestM(), own.thickestM())
          .ifPresent(end -> found.add("the thickness of " + layer + " (" + end + " m)"));
    }
    return found.isEmpty()
        ? List.of()
        : List.of(
            "The best model lies on a bound of the search in "
                + Text.list(found, 5)
                + ". The bound set that, not the data; see bounds(), and widen it with"
                + " withBounds(...).");
  }

  private static Optional<String> reached(double value, double low, double high) {
    if (low == high) {
      return Optional.empty();
    }
    double near = NEAR * Math.min(1, Math.log(high / low));
    return Math.log(value / low) < near
        ? Optional.of("at least " + Text.number(low))
        : Math.log(high / value) < near
            ? Optional.of("at most " + Text.number(high))
            : Optional.empty();
  }
}
