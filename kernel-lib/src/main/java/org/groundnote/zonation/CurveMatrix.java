package org.groundnote.zonation;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.groundnote.core.Curve;
import org.groundnote.core.Provenance;
import org.groundnote.core.internal.Curves;
import org.groundnote.core.internal.Grids;
import org.groundnote.core.internal.Lognormal;
import org.groundnote.core.internal.Require;
import org.groundnote.core.internal.Statistics;
import org.groundnote.core.internal.Text;
import org.groundnote.io.internal.PublishedTables;
import org.groundnote.plot.CurveSet;

/** Curves as rows of numbers, at the frequencies where all of them have a value. */
final class CurveMatrix implements Serializable {
  private static final long serialVersionUID = 1;
  private static final int SAMPLES = 100;

  /** Curves that end within this factor of a band cover it. */
  private static final double SLACK = 1.1;

  final CurveSet curves;
  final ClusterSettings settings;
  final double[] frequenciesHz;
  final double[][] rows;
  final List<String> warnings = new ArrayList<>();

  CurveMatrix(CurveSet input, ClusterSettings settings) {
    this.settings = settings;
    CurveSet all = ComparedCurves.of(input, warnings);
    List<Curve> given = all.curves();
    double[] grid = grid(given, settings, warnings);
    List<double[]> sampled =
        given.stream()
            .map(c -> Arrays.equals(c.x(), grid) ? c.y() : Curves.sampled(c, grid))
            .toList();
    int[] known = sampled.stream().mapToInt(CurveMatrix::countKnown).toArray();
    int longest = IntStream.of(known).max().orElseThrow();
    Map<Boolean, List<Integer>> enough =
        Statistics.indices(known.length).stream()
            .collect(Collectors.groupingBy(i -> 2 * known[i] >= longest));
    List<Integer> kept = enough.getOrDefault(true, List.of());
    if (kept.size() < known.length) {
      warnings.add(
          "These curves cover less than half the band, and are left out: "
              + names(given, enough.getOrDefault(false, List.of()))
              + ".");
    }
    curves =
        kept.size() == known.length
            ? all
            : CurveSet.of(all.name(), kept.stream().map(given::get).toList());

    double[] shared = new double[grid.length];
    for (int i : kept) {
      double[] row = sampled.get(i);
      for (int k = 0; k < row.length; k++) {
        shared[k] += 0 * row[k];
      } // NaN where any curve has none
    }
    frequenciesHz = Curves.where(shared, grid);
    if (frequenciesHz.length < grid.length) {
      String share =
          "The curves share "
              + frequenciesHz.length
              + " of "
              + grid.length
              + " frequencies in the band. These have gaps or end early: "
              + names(
                  given,
                  kept.stream()
                      .filter(i -> known[i] < grid.length)
                      .sorted(Comparator.comparingInt(i -> known[i]))
                      .toList())
              + ".";
      Require.that(
          frequenciesHz.length >= Math.max(1, longest / 4),
          share + " Leave them out, or narrow the band.");
      warnings.add(share + " Only the shared frequencies are compared.");
    }
    rows =
        kept.stream()
            .map(
                i ->
                    row(
                        given.get(i),
                        frequenciesHz.length == grid.length
                            ? sampled.get(i)
                            : Curves.where(shared, sampled.get(i))))
            .toArray(double[][]::new);
  }

  private static int countKnown(double[] values) {
    int count = 0;
    for (double value : values) {
      count += Double.isNaN(value) ? 0 : 1;
    }
    return count;
  }

  private static String names(List<Curve> curves, List<Integer> indices) {
    return Text.list(indices.stream().map(i -> curves.get(i).label()).toList(), 8);
  }

  private double[] row(Curve curve, double[] values) {
    if (!settings.logarithms) {
      return values;
    }
    Require.that(
        StatUtils.min(values) > 0,
        "The curve of " + curve.label() + " is not positive, so it has no logarithm.");
    return Lognormal.ln(values);
  }

  /** The curves' own frequencies if they agree, and otherwise even steps in the logarithm. */
  private static double[] grid(
      List<Curve> curves, ClusterSettings settings, List<String> warnings) {
    double[] first = curves.get(0).x();
    boolean alike = true;
    double lowest = Double.POSITIVE_INFINITY;
    double highest = 0;
    for (Curve curve : curves) {
      double[] x = curve.x();
      alike &= Arrays.equals(x, first);
      lowest = Math.min(lowest, x[0] > 0 || x.length == 1 ? x[0] : x[1]);
      highest = Math.max(highest, x[x.length - 1]);
    }
    String unit = curves.get(0).xQuantity().unit();
    double low = unit.equals("s") ? 1 / settings.highHz : settings.lowHz;
    double high = unit.equals("s") ? 1 / settings.lowHz : settings.highHz;
    double from = Math.max(lowest, low);
    double to = Math.min(highest, high);
    Require.that(
        0 < from && from < to,
        "The curves run from "
            + Text.number(lowest)
            + " to "
            + Text.number(highest)
            + " "
            + unit
            + ", which leaves no band to compare.");
    if (settings.lowHz > 0 && (from > SLACK * low || SLACK * to < high)) {
      warnings.add(
          "The curves cover only "
              + Text.number(from)
              + " to "
              + Text.number(to)
              + " "
              + unit
              + " of the band, and are compared there.");
    }
    double[] own =
        DoubleStream.of(first)
            .filter(f -> f >= from * (1 - 1e-9) && f <= to * (1 + 1e-9))
            .toArray();
    return alike && own.length > 1 ? own : Grids.logSpaced(from, to, SAMPLES);
  }

  KMeans.Partition fit(int k) {
    List<Integer> order =
        Statistics.indices(rows.length).stream()
            .sorted(Comparator.comparing(i -> rows[i], KMeans.BY_LEVEL))
            .toList();

    KMeans.Partition sorted =
        KMeans.fit(
            order.stream().map(i -> rows[i]).toArray(double[][]::new),
            k,
            settings.restarts,
            settings.seed,
            "curve");
    int[] labels = new int[rows.length];
    for (int i = 0; i < labels.length; i++) {
      labels[order.get(i)] = sorted.labels()[i];
    }
    return new KMeans.Partition(labels, sorted.centres(), sorted.inertia());
  }

  Provenance provenance() {
    return curves
        .provenance()
        .withSettings(settings.inWords())
        .withSeed(settings.seed)
        .withCitations(PublishedTables.ULLAH_2016);
  }
}
