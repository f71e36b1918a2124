package org.groundnote.array;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.StatUtils;
import org.groundnote.core.Curve;
import org.groundnote.core.Quantity;
import org.groundnote.core.internal.Require;
import org.groundnote.core.internal.UserFiles;
import org.groundnote.io.internal.CurveReader;

/** Reads and merges measured dispersion curves. */
public final class DispersionCurves {
  private DispersionCurves() {}

  /**
   * Reads frequency or period with velocity or slowness. Without a unit, values below 0.05 are
   * taken as s/m and those below 20 as km/s.
   */
  public static Curve read(Path path) {
    Curve typed = CurveReader.read(path);
    double[] y = typed.y();
    Require.that(
        StatUtils.min(y) > 0,
        path + " holds values that are not positive, so it is no dispersion curve.");
    String heading = typed.yQuantity().toString().toLowerCase(Locale.ROOT);
    boolean slowness = heading.contains("slow") || StatUtils.max(y) < 0.05;
    boolean inKm = StatUtils.max(y) >= 0.05 && StatUtils.max(y) < 20;
    UnaryOperator<double[]> convert =
        values ->
            DoubleStream.of(values)
                .map(value -> (inKm ? 1000 : 1) * (slowness ? 1 / value : value))
                .toArray();
    var warnings = new ArrayList<>(typed.warnings());
    if (slowness || inKm) {
      warnings.add(
          "The values of "
              + UserFiles.name(path)
              + " were taken as "
              + (slowness ? inKm ? "slowness in s/km." : "slowness in s/m." : "km/s."));
    }
    Curve curve =
        Curve.of(Quantity.FREQUENCY, typed.x(), ArrayDispersion.VELOCITY, convert.apply(y))
            .withLabel(typed.label())
            .withProvenance(typed.provenance(), warnings);
    return typed.hasBounds()
        ? curve.withBounds(
            convert.apply((slowness ? typed.upper() : typed.lower()).y()),
            convert.apply((slowness ? typed.lower() : typed.upper()).y()))
        : curve;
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
