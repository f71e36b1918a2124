package org.groundnote.inversion;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.MathArrays;
import org.groundnote.array.VelocityMap;
import org.groundnote.core.Curve;
import org.groundnote.core.GroundnoteException;
import org.groundnote.core.Provenance;
import org.groundnote.core.Quantity;
import org.groundnote.core.internal.Curves;
import org.groundnote.core.internal.Lognormal;
import org.groundnote.core.internal.Parallel;
import org.groundnote.core.internal.Require;
import org.groundnote.core.internal.Statistics;
import org.groundnote.core.internal.Text;
import org.groundnote.io.internal.PublishedTables;

/**
 * Inverts the dispersion curve of each cell of some velocity maps, as if the ground there were flat
 * layers.
 */
public final class CellInversion {
  private static final int FEWEST = 3;
  private static final int SWEEPS = 20;

  private CellInversion() {}

  /**
   * Inverts the mean curve by {@link LinearInversion}, and then each cell from that profile, on its
   * layers. Damping and smoothing thus act on a cell's departure from the mean. The waves are taken
   * for the fundamental Rayleigh mode. Maps of phase and of group velocity are fitted together.
   */
  public static VsVolume compute(List<VelocityMap> maps, LinearSettings settings) {
    check(maps);
    List<VelocityMap> sorted =
        maps.stream().sorted(Comparator.comparingDouble(VelocityMap::frequencyHz)).toList();
    List<double[]> values =
        sorted.stream()
            .map(map -> Stream.of(map.values()).flatMapToDouble(DoubleStream::of).toArray())
            .toList();
    List<Target> meanTargets = targets(sorted, meanCurve(values));
    Require.that(
        !meanTargets.isEmpty(),
        "Give maps of one kind of velocity at three frequencies or more, each with a resolved"
            + " cell.");
    LinearInversion overall = LinearInversion.fit(meanTargets, settings);
    LinearSettings fromMean = settings.withStart(overall.model());
    int needed = Math.max(FEWEST, (Parsimony.points(meanTargets) + 2) / 3);
    int count = values.get(0).length;
    var failures = new ConcurrentSkipListMap<Integer, String>();
    List<VsVolume.Cell> cells =
        Parallel.map(
                "Inverting cells",
                count,
                i -> {
                  try {
                    List<Target> own = targets(sorted, Statistics.column(values, i));
                    return Parsimony.points(own) < needed
                        ? Optional.<VsVolume.Cell>empty()
                        : Optional.of(cell(i, own, fromMean));
                  } catch (GroundnoteException e) {
                    failures.put(i, String.valueOf(e.getMessage()));
                    return Optional.<VsVolume.Cell>empty();
                  }
                })
            .stream()
            .flatMap(Optional::stream)
            .toList();

    var warnings = new ArrayList<String>();
    int sparse = count - cells.size() - failures.size();
    if (sparse > 0) {
      warnings.add(
          Text.format(
              "Left blank for fewer than %d velocities: %d of %d cells.", needed, sparse, count));
    }
    if (!failures.isEmpty()) {
      warnings.add(
          Text.format(
              "Left blank for a curve that no ground explains: %s. In the first: %s",
              Text.count(failures.size(), "cell"), failures.firstEntry().getValue()));
    }
    Require.that(!cells.isEmpty(), "No cell can be inverted. " + String.join(" ", warnings));
    long poor = cells.stream().filter(cell -> cell.misfit() > LinearInversion.POOR_FIT).count();
    if (poor > 0) {
      warnings.add(
          Text.format(
              "The profile misses the data by over %.0f %% in %s. See plotMisfit().",
              100 * LinearInversion.POOR_FIT, Text.count(poor, "cell")));
    }
    long moving = cells.stream().filter(cell -> !cell.settled()).count();
    if (moving > 0) {
      warnings.add(
          "The search reached its bound on steps while the profile still moved in "
              + Text.count(moving, "cell")
              + ". Try more damping.");
    }
    if (maps.stream().allMatch(map -> map.kind() == VelocityMap.Kind.GROUP)) {
      warnings.add(FitChecks.GROUP_ALONE);
    }
    Provenance provenance =
        sorted.stream()
            .map(VelocityMap::provenance)
            .reduce(Provenance::and)
            .orElseThrow()
            .withStep("invert the cells of " + Text.count(maps.size(), "map"))
            .withCitations(PublishedTables.PAROLAI_2012)
            .withSettings(settings.inWords());
    return new VsVolume(sorted.get(0), overall.model(), cells, provenance, warnings);
  }

  private static void check(List<VelocityMap> maps) {
    Require.that(
        maps.size() >= FEWEST, "Give maps at three frequencies or more, got " + maps.size() + ".");
    VelocityMap first = maps.get(0);
    var seen = new HashSet<List<Object>>();
    for (VelocityMap map : maps) {
      String hz = Text.number(map.frequencyHz()) + " Hz";
      Require.that(
          Arrays.equals(map.eastM(), first.eastM())
              && Arrays.equals(map.northM(), first.northM())
              && map.cellM() == first.cellM(),
          "The maps must share one grid, but that at " + hz + " differs from the first.");
      Require.that(
          seen.add(List.of(map.kind(), map.frequencyHz())),
          "Two maps give the same velocity at " + hz + ". Keep one.");
    }
  }

  /**
   * Fits ln v as a term for each map plus one for each cell, by alternating means. A plain mean
   * would jump where slow or fast cells drop out of a map, and every cell would inherit the layers
   * that explain the jump.
   */
  private static double[] meanCurve(List<double[]> values) {
    List<double[]> logs = values.stream().map(Lognormal::ln).toList();
    double[] ofCell = new double[logs.get(0).length];
    double[] ofMap = new double[logs.size()];
    for (int sweep = 0; sweep < SWEEPS; sweep++) {
      Arrays.setAll(ofMap, k -> meanDifference(logs.get(k), ofCell));
      Arrays.setAll(ofCell, i -> meanDifference(Statistics.column(logs, i), ofMap));
    }
    return DoubleStream.of(ofMap).map(Math::exp).toArray();
  }

  private static double meanDifference(double[] a, double[] b) {
    return DoubleStream.of(MathArrays.ebeSubtract(a, b))
        .filter(Double::isFinite)
        .average()
        .orElse(Double.NaN);
  }

  /** A curve for each kind of velocity that has enough values, phase first. */
  private static List<Target> targets(List<VelocityMap> maps, double[] velocities) {
    double[] frequencies = maps.stream().mapToDouble(VelocityMap::frequencyHz).toArray();
    var targets = new ArrayList<Target>();
    for (VelocityMap.Kind kind : VelocityMap.Kind.values()) {
      double[] own =
          Statistics.tabulate(
              velocities.length, i -> maps.get(i).kind() == kind ? velocities[i] : Double.NaN);
      Curve curve =
          Curves.finite(
              Quantity.FREQUENCY, frequencies, new Quantity("Velocity", "m/s", false), own);
      if (curve.size() >= FEWEST) {
        targets.add(
            kind == VelocityMap.Kind.PHASE ? Target.rayleigh(curve, 0) : Target.group(curve));
      }
    }
    return targets;
  }

  private static VsVolume.Cell cell(int index, List<Target> targets, LinearSettings settings) {
    LinearInversion fit = LinearInversion.fit(targets, settings);
    // Wavelengths come from the profile, since a group velocity does not give them.
    double longest =
        targets.stream()
            .mapToDouble(
                target ->
                    Target.rayleigh(target.curve(), 0).predict(fit.model().layers())[0]
                        / target.curve().x()[0])
            .max()
            .orElseThrow();
    return new VsVolume.Cell(index, targets, fit.model(), fit.misfit(), longest / 2, fit.settled);
  }
}
