package org.groundnote.zonation;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.apache.commons.math3.util.MathArrays;
import org.groundnote.core.Curve;
import org.groundnote.core.internal.Curves;
import org.groundnote.core.internal.Grids;
import org.groundnote.core.internal.Require;
import org.groundnote.core.internal.Statistics;
import org.groundnote.core.internal.Text;
import org.groundnote.geo.Place;
import org.groundnote.plot.CurveSet;
import tech.tablesaw.api.Table;
import tech.tablesaw.columns.Column;

/** A curve at a place. The lithology is empty if none was given. */
record Site(Place place, String lithology, Curve curve) implements Serializable {
  private static final int SAMPLES = 740;

  static List<Site> of(CurveSet curves, Table sites) {
    List<Place> places = Place.of(sites);
    Optional<Column<?>> lithology =
        sites.columns().stream()
            .filter(column -> column.name().matches("(?i)lithology|geology|litologia|geologia"))
            .findFirst();
    Map<String, List<Integer>> rows =
        Statistics.indices(places.size()).stream()
            .collect(Collectors.groupingBy(row -> places.get(row).name()));
    List<String> missing = curves.sites().stream().filter(name -> !rows.containsKey(name)).toList();
    Require.that(
        missing.isEmpty(),
        "The table of sites lacks "
            + Text.list(missing, 8)
            + ". It must hold both the stations and the points.");
    return curves.curves().stream()
        .map(
            curve -> {
              List<Integer> own = rows.getOrDefault(curve.label(), List.of());
              Require.that(
                  own.stream().map(places::get).distinct().count() == 1,
                  "The table of sites has two positions for " + curve.label() + ".");
              return new Site(
                  places.get(own.get(0)),
                  lithology.map(column -> column.getString(own.get(0)).strip()).orElse(""),
                  curve);
            })
        .toList();
  }

  String name() {
    return place.name();
  }

  double[] sampled(AssignSettings settings) {
    return Curves.sampled(curve, Grids.linearSpaced(settings.lowHz, settings.highHz, SAMPLES));
  }

  /** Pearson's r over the RMS difference; NaN if the curves share less than half the band. */
  static double similarity(double[] a, double[] b) {
    double[] difference = MathArrays.ebeSubtract(a, b);
    double[] shared = Curves.where(difference, difference);
    if (2 * shared.length < a.length) {
      return Double.NaN;
    }
    double rms = Statistics.rms(shared);
    double r =
        rms == 0
            ? 1
            : new PearsonsCorrelation()
                .correlation(Curves.where(difference, a), Curves.where(difference, b));
    return Double.isNaN(r) ? 0 : r / Math.max(1e-9, rms);
  }
}
