package org.groundnote.hazard;

import java.io.Serializable;
import java.lang.ref.SoftReference;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The ruptures of a calculation's branches. Each is made when needed, and kept while memory allows.
 */
final class Forecasts implements Serializable {
  private static final long serialVersionUID = 1;

  private record Key(SourceModel sources, double shift, GroundMotionModel model) {}

  private final HazardSettings settings;
  private transient @Nullable Map<Key, SoftReference<Forecast>> made;

  Forecasts(HazardSettings settings) {
    this.settings = settings;
  }

  synchronized Forecast of(LogicTree.Branch branch) {
    if (made == null) {
      made = new HashMap<>();
    }
    var key = new Key(branch.sources(), branch.shift(), branch.model());
    SoftReference<Forecast> kept = made.get(key);
    Forecast forecast = kept == null ? null : kept.get();
    if (forecast == null) {
      forecast = new Forecast(branch.shifted(), branch.model(), settings);
      made.put(key, new SoftReference<>(forecast));
    }
    return forecast;
  }
}
