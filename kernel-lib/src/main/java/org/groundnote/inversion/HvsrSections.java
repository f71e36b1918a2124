package org.groundnote.inversion;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.groundnote.core.Curve;
import org.groundnote.core.Quantity;
import org.groundnote.core.internal.Curves;
import org.groundnote.core.internal.Grids;
import org.groundnote.earth.ThicknessLaw;
import org.groundnote.geo.PointValues;
import org.groundnote.geo.Transect;
import org.groundnote.hvsr.Resonances;
import org.groundnote.plot.CurveSet;
import org.jspecify.annotations.Nullable;
import tech.tablesaw.api.Table;

/** H/V curves side by side along a line. Each site fills the section half-way to its neighbours. */
public final class HvsrSections {
  private static final int LEVELS = 200;
  private static final Quantity RATIO = new Quantity("H/V", "", false);

  private HvsrSections() {}

  /** Distance against frequency, with each site's lowest clear peak. */
  public static CrossSection byFrequency(CurveSet curves, Table sites, Transect line) {
    return section(curves, sites, line, null);
  }

  /**
   * Each frequency is drawn at the thickness that would resonate at it, down to 1.5 times the
   * deepest peak. Only the fundamental peak marks an interface.
   */
  public static CrossSection byDepth(
      CurveSet curves, Table sites, Transect line, ThicknessLaw law) {
    return section(curves, sites, line, law);
  }

  private static CrossSection section(
      CurveSet curves, Table sites, Transect line, @Nullable ThicknessLaw law) {
    Resonances resonances = HvsrInversion.resonances(curves, sites);
    PointValues peaks = law == null ? resonances.values() : resonances.depthsM(law);
    SitesOnLine on = SitesOnLine.of(peaks.places(), line);
    List<Curve> used = on.places().stream().map(place -> curves.curve(place.name())).toList();
    List<CrossSection.Mark> marks =
        on.places().stream()
            .map(
                place ->
                    new CrossSection.Mark(place.name(), line.alongM(place), peaks.at(place.name())))
            .toList();
    DoubleSummaryStatistics band =
        used.stream()
            .flatMapToDouble(curve -> DoubleStream.of(curve.x()))
            .filter(f -> f > 0)
            .summaryStatistics();
    var warnings = new ArrayList<>(on.warnings());
    double[] levels;
    double[] frequencies;
    if (law == null) {
      levels = Grids.logSpaced(band.getMin(), band.getMax(), LEVELS);
      frequencies = levels;
    } else {
      // The ends of the band and the steps of the search are no answers to warn of.
      DoubleUnaryOperator depthAt = f -> law.curve(f).y()[0];
      double[] f0 =
          on.places().stream()
              .mapToDouble(place -> resonances.values().at(place.name()))
              .filter(Double::isFinite)
              .sorted()
              .distinct()
              .toArray();
      if (f0.length > 0) {
        warnings.addAll(law.curve(f0).warnings());
      }
      double deepest = depthAt.applyAsDouble(band.getMin());
      double peak =
          marks.stream()
              .mapToDouble(CrossSection.Mark::level)
              .filter(Double::isFinite)
              .max()
              .orElse(deepest);
      levels = CrossSection.middles(Math.min(deepest, 1.5 * peak), LEVELS);
      frequencies =
          DoubleStream.of(levels)
              .map(
                  depth ->
                      depth < depthAt.applyAsDouble(band.getMax())
                          ? Double.POSITIVE_INFINITY
                          : new BrentSolver(1e-9)
                              .solve(
                                  200,
                                  f -> depthAt.applyAsDouble(f) - depth,
                                  band.getMin(),
                                  band.getMax()))
              .toArray();
    }
    return new CrossSection(
        new CrossSection.Mesh(
            marks.stream().mapToDouble(CrossSection.Mark::distanceM).toArray(),
            law == null ? Quantity.FREQUENCY : CrossSection.DEPTH,
            levels,
            RATIO,
            i -> Curves.sampled(used.get(i), frequencies)),
        marks,
        "Lowest clear peak",
        peaks.provenance().withStep(line.toString()),
        warnings);
  }
}
