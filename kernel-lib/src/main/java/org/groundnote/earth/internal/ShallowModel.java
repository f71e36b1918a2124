package org.groundnote.earth.internal;

import java.util.List;
import java.util.Optional;
import org.groundnote.core.internal.Text;
import org.groundnote.earth.LayeredModel;

/** The doubt about a Vs30 that the half-space gives in large part. */
public final class ShallowModel {
  /** A half-space this fast is rock that was reached, and not soil that was left unexplored. */
  private static final double ROCK_M_S = 760;

  private static final double LARGEST_SHARE = 1.0 / 3;

  private ShallowModel() {}

  /** The sentence, if a half-space of soil takes over a third of the travel time to 30 m. */
  public static Optional<String> doubt(LayeredModel model) {
    double depth = model.halfSpaceDepthM();
    double vs = model.halfSpace().vsMPerS();
    return depth > 0 && vs < ROCK_M_S && (30 - depth) / vs > LARGEST_SHARE * 30 / model.vs30()
        ? Optional.of(
            "The layers end at "
                + Text.number(depth)
                + " m, so Vs30 and the site class assume "
                + Text.number(vs)
                + " m/s from there to 30 m. Soil usually stiffens with depth, which would make Vs30"
                + " higher.")
        : Optional.empty();
  }

  /** The model's other warnings, for results that do not use its Vs30. */
  public static List<String> otherWarnings(LayeredModel model) {
    String ofVs30 = doubt(model).orElse("");
    return model.warnings().stream().filter(warning -> !warning.equals(ofVs30)).toList();
  }
}
