package org.groundnote.zonation;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.groundnote.core.internal.Columns;
import org.groundnote.core.internal.Require;
import org.groundnote.core.internal.Statistics;
import org.groundnote.core.internal.TableResult;
import org.groundnote.plot.Axis;
import org.groundnote.plot.CurveSet;
import org.groundnote.plot.Figure;
import org.groundnote.plot.Palette;
import org.groundnote.plot.Plottable;
import org.groundnote.plot.Style;

/**
 * The same curves clustered for each k of a range, with the two indices that help to choose one.
 */
public final class ClusterScan extends TableResult implements Plottable {
  private static final long serialVersionUID = 1;
  private final List<CurveClusters> fits;
  private final double[] silhouettes;

  private ClusterScan(CurveMatrix matrix, List<CurveClusters> fits) {
    super("Numbers of clusters", matrix.provenance(), matrix.warnings);
    this.fits = fits;
    fits.forEach(CurveClusters::requireIndices);
    silhouettes =
        Stream.of(
                ClusterQuality.silhouettes(
                    matrix.rows, fits.stream().map(CurveClusters::partition).toList()))
            .mapToDouble(StatUtils::mean)
            .toArray();
  }

  /** Clusters for every k from {@code fewest} to {@code most}. */
  public static ClusterScan of(CurveSet curves, int fewest, int most, ClusterSettings settings) {
    Require.that(
        fewest >= 2 && most >= fewest,
        "Give a rising range of k that starts at 2 or more, not " + fewest + " to " + most + ".");
    var matrix = new CurveMatrix(curves, settings);
    return new ClusterScan(
        matrix,
        IntStream.rangeClosed(fewest, most).mapToObj(k -> new CurveClusters(matrix, k)).toList());
  }

  /** Those of the curves, and one if the best k ends a range that could go on. */
  @Override
  public List<String> warnings() {
    int best = bestK();
    boolean atEnd =
        (best == fits.get(0).count() && best > 2)
            || (best == fits.get(fits.size() - 1).count()
                && best + 1 < fits.get(0).curves().sites().size());
    return atEnd && fits.size() > 1
        ? Stream.concat(
                super.warnings().stream(),
                Stream.of("The best k, " + best + ", ends the range that was tried. Widen it."))
            .toList()
        : super.warnings();
  }

  /** The clustering for one k. */
  public CurveClusters get(int k) {
    Require.between("k", k, fits.get(0).count(), fits.get(fits.size() - 1).count());
    return fits.get(k - fits.get(0).count());
  }

  /** The k with the highest mean silhouette. */
  public int bestK() {
    return fits.get(Statistics.indexOfMax(silhouettes)).count();
  }

  private double[] calinskiHarabasz() {
    return fits.stream().mapToDouble(CurveClusters::calinskiHarabasz).toArray();
  }

  @Override
  public Figure plot() {
    return Figure.panels(
            2,
            panel("Calinski-Harabasz index", calinskiHarabasz()),
            panel("Mean silhouette", silhouettes))
        .withSize(760, 300)
        .withDataKind(provenance().dataKind());
  }

  private Figure panel(String name, double[] values) {
    double[] at = Statistics.tabulate(values.length, i -> i);
    Style style = Style.plain().withColor(Palette.BLUE);
    return Figure.of(
            Axis.named(
                "Clusters",
                fits.stream().map(fit -> Integer.toString(fit.count())).toArray(String[]::new)),
            Axis.linear(name))
        .line(at, values, style)
        .points(at, values, style);
  }

  @Override
  protected Columns columns() {
    return new Columns()
        .integers("k", fits, CurveClusters::count)
        .numbers("inertia", fits, CurveClusters::inertia)
        .numbers("calinski_harabasz", calinskiHarabasz())
        .numbers("silhouette", silhouettes);
  }

  @Override
  public String toString() {
    return "The silhouette is highest for k = "
        + bestK()
        + ", and the Calinski-Harabasz index for k = "
        + fits.get(Statistics.indexOfMax(calinskiHarabasz())).count()
        + ".";
  }
}
