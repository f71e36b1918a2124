package org.groundnote.hazard;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.groundnote.core.internal.Text;

/** The values of one input for which a model holds. */
final class ValidRange {
  /**
   * Shallow crustal earthquakes, for a model that names no depth. The limit is ours: it is the one
   * that Akkar et al. (2014) set for theirs (from memory).
   */
  static final double CRUST_KM = 30;

  static final ValidRange CRUST = depthKm(0, CRUST_KM);

  private final ToDoubleFunction<Scenario> input;
  private final double min;
  private final double max;
  private final String words;

  private ValidRange(ToDoubleFunction<Scenario> input, double min, double max, String words) {
    this.input = input;
    this.min = min;
    this.max = max;
    this.words = words;
  }

  static ValidRange magnitude(double min, double max) {
    return new ValidRange(Scenario::magnitude, min, max, "magnitudes" + span(min, max));
  }

  static ValidRange distanceKm(double max) {
    return new ValidRange(Scenario::distanceKm, 0, max, "distances" + span(0, max) + " km");
  }

  static ValidRange depthKm(double min, double max) {
    return new ValidRange(Scenario::depthKm, min, max, "depths" + span(min, max) + " km");
  }

  static ValidRange vs30(double min, double max) {
    return new ValidRange(Scenario::vs30, min, max, "Vs30" + span(min, max) + " m/s");
  }

  /** The same limits, for the scenarios that pass a test and that {@code which} describes. */
  ValidRange only(Predicate<Scenario> test, String which) {
    return new ValidRange(
        s -> test.test(s) ? input.applyAsDouble(s) : min, min, max, words + " " + which);
  }

  /** The sentences leave out the value, so that those of many scenarios merge. */
  static List<String> warnings(String model, List<ValidRange> ranges, Scenario scenario) {
    var warnings = new ArrayList<String>();
    for (ValidRange range : ranges) {
      double value = range.input.applyAsDouble(scenario);
      if (value < range.min || value > range.max) {
        warnings.add(model + " is used outside its range of " + range.words + ".");
      }
    }
    return List.copyOf(warnings);
  }

  private static String span(double min, double max) {
    return min == 0
        ? " up to " + Text.exact(max)
        : " from " + Text.exact(min) + (Double.isInfinite(max) ? "" : " to " + Text.exact(max));
  }
}
