package org.groundnote.zonation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.groundnote.Groundnote.assign;
import static org.groundnote.Groundnote.cluster;
import static org.groundnote.Groundnote.interpolate;
import static org.groundnote.Groundnote.zones;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.groundnote.core.BoundsKind;
import org.groundnote.core.Curve;
import org.groundnote.core.Quantity;
import org.groundnote.core.internal.Grids;
import org.groundnote.core.internal.Statistics;
import org.groundnote.geo.GridMap;
import org.groundnote.geo.Place;
import org.groundnote.geo.PointValues;
import org.groundnote.geo.internal.Longitudes;
import org.groundnote.plot.CurveSet;
import org.groundnote.testing.Shuffled;
import org.junit.jupiter.api.Test;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;

/** What must not matter to clusters, assignments and zones. */
class ZoningInvarianceTest {
  private static final double[] HZ = Grids.logSpaced(1, 10, 30);

  /** Peaks at any frequency, so that no clustering is the obvious one. */
  private static List<Curve> curves(long seed, String prefix, int count) {
    var dice = new Random(seed);
    return IntStream.range(0, count)
        .mapToObj(
            i -> {
              double peak = dice.nextDouble(1.5, 8);
              double height = dice.nextDouble(2, 5);
              return Curve.of(
                      Quantity.FREQUENCY,
                      HZ,
                      new Quantity("Amplitude", "m/s", false),
                      DoubleStream.of(HZ)
                          .map(f -> 1 + height * Math.exp(-8 * Math.pow(Math.log(f / peak), 2)))
                          .toArray())
                  .withLabel(prefix + i);
            })
        .toList();
  }

  private static Table sites(List<Curve> curves, double east) {
    return Table.create(
        StringColumn.create("station", curves.stream().map(Curve::label)),
        DoubleColumn.create(
            "latitude", Statistics.tabulate(curves.size(), i -> 42 + 0.004 * Math.sin(2.0 * i))),
        DoubleColumn.create(
            "longitude",
            Statistics.tabulate(
                curves.size(), i -> Longitudes.near(east + 0.004 * Math.cos(3.0 * i), 0))));
  }

  private static CurveSet set(List<Curve> curves) {
    return CurveSet.of("Curves", curves);
  }

  @Property(tries = 8, seed = "1")
  void orderAndUnitChangeNoCluster(@ForAll long seed) {
    List<Curve> curves = curves(seed, "S", 40);
    CurveClusters first = cluster(set(curves), 6);
    CurveClusters second =
        cluster(set(Shuffled.of(curves, seed).stream().map(c -> c.inUnit("cm/s")).toList()), 6);
    for (Curve curve : curves) {
      assertThat(second.clusterOf(curve.label())).isEqualTo(first.clusterOf(curve.label()));
    }
    ClusterSettings band = ClusterSettings.defaults().withBand(2, 6);
    CurveClusters byPeriod =
        cluster(set(curves.stream().map(c -> c.inUnits("s", "m/s")).toList()), 2, band);
    assertThat(byPeriod.inertia())
        .isCloseTo(cluster(set(curves), 2, band).inertia(), withinPercentage(1e-6));
    assertThat(byPeriod.mean(1).xQuantity().unit()).isEqualTo("s");
    assertThat(first.mean(1).boundsKind()).isEqualTo(BoundsKind.LOG_SIGMA);
  }

  @Property(tries = 6, seed = "2")
  void orderUnitAndLongitudeChangeNoAssignment(@ForAll long seed) {
    List<Curve> stations = curves(seed, "S", 6);
    List<Curve> points = curves(seed + 1, "P", 12);
    List<Curve> all = Stream.concat(stations.stream(), points.stream()).toList();
    Assignment first = assign(set(points), set(stations), sites(all, 74));
    Assignment second =
        assign(
            set(Shuffled.of(points, seed).stream().map(c -> c.inUnits("s", "mm/s")).toList()),
            set(Shuffled.of(stations, seed)),
            sites(all, 180));
    assertThat(first.count()).isPositive();
    for (Curve point : points) {
      assertThat(second.stationOf(point.label())).isEqualTo(first.stationOf(point.label()));
    }
    assertThat(zones(second, set(stations)).reachKm())
        .isCloseTo(zones(first, set(stations)).reachKm(), within(1e-6));
  }

  @Test
  void codesAndMissingPositionsAreQuestioned() {
    var curves = new ArrayList<>(curves(1, "S", 12));
    double[] y = curves.get(0).y();
    y[0] = -999;
    curves.set(0, Curve.of(Quantity.FREQUENCY, HZ, curves.get(0).yQuantity(), y).withLabel("S0"));
    Table sites = sites(curves, 74);
    sites.doubleColumn("latitude").set(11, 0);
    sites.doubleColumn("longitude").set(11, 0);
    CurveClusters clusters = cluster(set(curves), 3);
    assertThat(clusters.members(clusters.clusterOf("S0"))).hasSizeGreaterThan(1);
    assertThat(zones(clusters, sites).warnings().toString())
        .contains("code such as -999", "S11 is 0°, 0°");
    Assignment assigned = assign(set(curves.subList(6, 12)), set(curves.subList(0, 6)), sites);
    assertThat(assigned.warnings().toString()).contains("code such as -999", "S11 is 0°, 0°");
    GridMap map =
        interpolate(
            assigned.spread(
                PointValues.of(
                    Quantity.VS30,
                    Place.of(sites).subList(0, 6),
                    new double[] {300, -999, 400, 500, 350, 450})),
            20);
    assertThat(map.south()).isGreaterThan(41);
    assertThat(map.table().doubleColumn(2).min()).isGreaterThanOrEqualTo(300);
    assertThat(map.warnings().toString()).contains("-999 at S1");
  }

  @Test
  void aBandOrARangeThatEndsTooSoonIsWarnedOf() {
    CurveSet curves = set(curves(1, "S", 40));
    assertThat(cluster(curves, 3, ClusterSettings.defaults().withBand(1, 10)).warnings()).isEmpty();
    assertThat(
            cluster(curves, 3, ClusterSettings.defaults().withBand(0.1, 2)).warnings().toString())
        .contains("only 1 to 2 Hz");
    assertThat(cluster(curves, 3, 4).warnings().toString()).contains("ends the range");
  }
}
