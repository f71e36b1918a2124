package org.groundnote.array;

import java.nio.file.Path;
import java.util.List;
import org.groundnote.core.Curve;
import org.groundnote.io.TableSettings;
import org.groundnote.io.internal.DispersionReader;

/** Reads and merges measured dispersion curves. */
public final class DispersionCurves {
  private DispersionCurves() {}

  /**
   * Reads frequency or period with velocity or slowness. Without a unit, values below 0.05 are
   * taken as s/m and those below 20 as km/s.
   */
  public static Curve read(Path path) {
    return DispersionReader.read(path, TableSettings.defaults());
  }

  /**
   * The mean of ln velocity where curves overlap, weighted by 1 / ln²(upper / value), in m/s
   * against Hz. Bounds of one kind keep it, and those of several become ±1σ. Where the curves'
   * bounds do not meet, the new ones hold every curve. A curve without bounds takes the others'
   * median width.
   */
  public static Curve merge(Curve... curves) {
    return new CurveMerger(List.of(curves)).merged();
  }
}
