package org.groundnote.zonation;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.groundnote.core.Curve;
import org.groundnote.core.internal.Columns;
import org.groundnote.core.internal.Curves;
import org.groundnote.core.internal.Require;
import org.groundnote.core.internal.Statistics;
import org.groundnote.core.internal.TableResult;
import org.groundnote.core.internal.Text;
import org.groundnote.geo.Place;
import org.groundnote.geo.internal.Maps;
import org.groundnote.io.internal.PublishedTables;
import org.groundnote.plot.Axis;
import org.groundnote.plot.CurveSet;
import org.groundnote.plot.Figure;
import org.groundnote.plot.Palette;
import org.groundnote.plot.Plottable;
import org.groundnote.plot.Style;
import org.jspecify.annotations.Nullable;
import tech.tablesaw.api.Table;

/**
 * Curves in k clusters, by K-means on their Euclidean distances (Ullah 2016, chapters 4 and 8).
 * Clusters are numbered from 1 by rising mean level, whatever the seed or the order of the sites.
 */
public final class CurveClusters extends TableResult implements Plottable {
  private static final long serialVersionUID = 1;
  private static final int MOST_LINES = 60;

  private final CurveMatrix matrix;
  private final KMeans.Partition partition;
  private final Map<String, Integer> indices;
  // These cost more than the clustering, so they wait until they are asked for.
  private transient volatile double @Nullable [] silhouettes;
  private transient volatile double @Nullable [] stabilities;

  CurveClusters(CurveMatrix matrix, int k) {
    super(
        "Clusters",
        matrix
            .provenance()
            .withStep("K-means, " + Text.count(k, "cluster"))
            .withCitations(PublishedTables.ULLAH_2016),
        matrix.warnings);
    this.matrix = matrix;
    partition = matrix.fit(k);
    List<String> sites = matrix.curves.sites();
    indices = Require.byName("site", Statistics.indices(sites.size()), sites::get);
  }

  /** Sorts the curves into k clusters. */
  public static CurveClusters of(CurveSet curves, int k, ClusterSettings settings) {
    return new CurveClusters(new CurveMatrix(curves, settings), k);
  }

  /** The number of clusters. */
  public int count() {
    return partition.centres().length;
  }

  /** The curves that were clustered. */
  public CurveSet curves() {
    return matrix.curves;
  }

  KMeans.Partition partition() {
    return partition;
  }

  /** The cluster of a site, from 1. */
  public int clusterOf(String site) {
    return 1 + partition.labels()[Require.named("site", site, indices)];
  }

  /** The sites of a cluster. */
  public List<String> members(int cluster) {
    Require.between("The cluster", cluster, 1, count());
    return matrix.curves.sites().stream().filter(site -> clusterOf(site) == cluster).toList();
  }

  /** The sum of squared distances of the curves from their clusters' centres. */
  public double inertia() {
    return partition.inertia();
  }

  void requireIndices() {
    Require.that(
        count() > 1 && count() < indices.size(),
        "The indices need from 2 to "
            + (indices.size() - 1)
            + " clusters for "
            + Text.count(indices.size(), "curve")
            + ", not "
            + count()
            + ".");
  }

  /**
   * The index of Calinski and Harabasz (1974): (B / (k − 1)) / (W / (n − k)), for the sums of
   * squares B between and W within the clusters. It is infinite if all members are identical.
   */
  public double calinskiHarabasz() {
    requireIndices();
    return ClusterQuality.calinskiHarabasz(matrix.rows, partition);
  }

  /**
   * The mean silhouette (Rousseeuw 1987): (b − a) / max(a, b), for a curve's mean distance a to its
   * own cluster and b to the next. A curve that is alone has 0.
   */
  public double silhouette() {
    requireIndices();
    return StatUtils.mean(silhouettes());
  }

  private double[] silhouettes() {
    double[] known = silhouettes;
    if (known == null) {
      known = ClusterQuality.silhouettes(matrix.rows, List.of(partition))[0];
      silhouettes = known;
    }
    return known;
  }

  /** The share of 100 bootstrap samples of the sites after which this one stays in its cluster. */
  public double stability(String site) {
    int index = Require.named("site", site, indices);
    double[] known = stabilities;
    if (known == null) {
      known = ClusterQuality.stability(matrix.rows, partition, matrix.settings.seed);
      stabilities = known;
    }
    return known[index];
  }

  /** A cluster's geometric mean, with one standard deviation of the logarithm as bounds. */
  public Curve mean(int cluster) {
    return CurveMeans.of(
            members(cluster).stream().map(matrix.curves::curve).toList(), matrix.frequenciesHz)
        .withLabel("Cluster " + cluster)
        .withProvenance(provenance(), List.of());
  }

  /** A panel for each cluster, with its curves, their mean and their spread. */
  @Override
  public Figure plot() {
    double[] f = matrix.frequenciesHz;
    double top =
        matrix.curves.curves().stream()
            .mapToDouble(c -> StatUtils.max(Curves.sampled(c, f)))
            .max()
            .orElseThrow();
    var panels = new ArrayList<Figure>();
    for (int c = 1; c <= count(); c++) {
      Curve mean = mean(c);
      List<String> members = members(c);
      Figure panel =
          Figure.of(
              Axis.of(mean.xQuantity()),
              Axis.linear(mean.yQuantity().toString()).withRange(0, 1.08 * top));
      for (String site : members.subList(0, Math.min(MOST_LINES, members.size()))) {
        panel =
            panel.line(
                Curves.broken(f, f),
                Curves.broken(f, Curves.sampled(matrix.curves.curve(site), f)),
                Style.plain().withColor(Palette.GREY).withWidth(0.8));
      }
      panels.add(
          panel
              .curve(mean, Style.plain().withColor(ZoneFigures.colour(c)).withWidth(2.5))
              .withoutLegend()
              .withTitle("Cluster " + c + ": " + Text.count(members.size(), "site")));
    }
    return Figure.panels(Math.min(3, count()), panels.toArray(Figure[]::new))
        .withSize(760, 40 + 270 * ((count() + 2) / 3))
        .withDataKind(provenance().dataKind());
  }

  /** The clusters on a map, from a table with station, latitude and longitude. */
  public Figure plotMap(Table sites) {
    List<Place> places = Site.of(matrix.curves, sites).stream().map(Site::place).toList();
    Figure map = Figure.map();
    for (int c = 1; c <= count(); c++) {
      Set<String> members = Set.copyOf(members(c));
      map =
          Maps.marked(
              map,
              places.stream().filter(p -> members.contains(p.name())).toList(),
              Maps.STATION.withLabel("Cluster " + c).withColor(ZoneFigures.colour(c)));
    }
    return (places.size() <= MOST_LINES ? Maps.named(map, places) : map)
        .withOneLegend()
        .withDataKind(provenance().dataKind());
  }

  @Override
  protected Columns columns() {
    List<String> sites = matrix.curves.sites();
    return new Columns()
        .text("station", sites, site -> site)
        .integers("cluster", sites, this::clusterOf)
        .numbers("silhouette", silhouettes())
        .numbers("stability", sites, this::stability);
  }

  @Override
  public String toString() {
    return IntStream.rangeClosed(1, count())
        .mapToObj(c -> "Cluster " + c + ": " + Text.list(members(c), 10) + ".")
        .collect(Collectors.joining(" "));
  }
}
