package org.groundnote.zonation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.groundnote.testing.Checks.onThreads;
import static org.groundnote.testing.Checks.refused;
import static org.groundnote.testing.Checks.serialised;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.groundnote.core.Curve;
import org.groundnote.core.internal.Grids;
import org.groundnote.core.internal.Statistics;
import org.groundnote.geo.Place;
import org.groundnote.geo.PointValues;
import org.groundnote.geo.internal.Maps;
import org.groundnote.plot.CurveSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tech.tablesaw.api.Table;

class ClustersTest {
  private static final double[] F = Grids.logSpaced(0.1, 2, 40);
  private static final ClusterSettings USUAL = ClusterSettings.defaults();

  private static Curve curve(int i) {
    return Curve.of(
            F,
            Statistics.tabulate(
                F.length,
                j ->
                    1
                        + (2 + i % 4) * Math.exp(-Math.pow((j - 8 - 7 * (i % 4)) / 5.0, 2))
                        + 0.6 * Math.pow(Math.sin(1.7 * i * i + 0.9 * i * j), 2)
                        + 0.02 * i))
        .withLabel("S" + i);
  }

  private static CurveSet curves(int count) {
    return CurveSet.of("H/V", IntStream.range(0, count).mapToObj(ClustersTest::curve).toList());
  }

  private static Curve peak(String name, double f0, double height, double[] f) {
    return Curve.of(
            f,
            DoubleStream.of(f)
                .map(x -> 1 + height * Math.exp(-8 * Math.pow(Math.log(x / f0), 2)))
                .toArray())
        .withLabel(name);
  }

  // scikit-learn 1.9.1: KMeans(k, n_init=300, tol=0), calinski_harabasz_score and silhouette_score.
  @ParameterizedTest
  @CsvSource({
    "2, 1817.1474226140547, 55.97882607698206, 0.506991629441633",
    "3, 790.1890741012533, 100.29535132924633, 0.5996306289321622",
    "4, 398.5251779980117, 148.5953606476572, 0.6362576099292555",
    "5, 333.4998844357418, 133.47899885556956, 0.5915236941362179"
  })
  void equalsScikitLearn(int k, double inertia, double index, double silhouette) {
    ClusterScan scan = ClusterScan.of(curves(60), 2, 5, USUAL.withRestarts(300));
    assertThat(scan.get(k).inertia()).isCloseTo(inertia, within(1e-8));
    assertThat(scan.get(k).calinskiHarabasz()).isCloseTo(index, within(1e-8));
    assertThat(scan.get(k).silhouette()).isCloseTo(silhouette, within(1e-9));
    assertThat(scan.table().doubleColumn("silhouette").get(k - 2))
        .isCloseTo(silhouette, within(1e-9));
    assertThat(scan.bestK()).isEqualTo(4);
  }

  @Test
  void labelsDependOnNeitherSeedNorOrderNorThreads() {
    var backwards = new ArrayList<>(curves(60).curves());
    Collections.reverse(backwards);
    CurveClusters one = CurveClusters.of(curves(60), 4, USUAL);
    CurveClusters other =
        onThreads(1, () -> CurveClusters.of(CurveSet.of("", backwards), 4, USUAL.withSeed(9)));
    assertThat(curves(60).sites()).allMatch(site -> one.clusterOf(site) == other.clusterOf(site));
  }

  @Test
  void aSiteBetweenTwoClustersIsUnstable() {
    var all = new ArrayList<Curve>();
    for (int i = 0; i < 10; i++) {
      all.add(peak("low" + i, 0.5, 1 + 0.2 * i, F));
      all.add(peak("high" + i, 0.5, 9 + 0.2 * i, F));
    }
    all.add(peak("between", 0.5, 5.9, F));
    CurveClusters clusters = CurveClusters.of(CurveSet.of("", all), 2, USUAL);
    assertThat(clusters.stability("low0")).isEqualTo(1);
    assertThat(clusters.stability("between")).isBetween(0.3, 0.9);
  }

  @Test
  void gridsMayDifferAndGapsAreReported() {
    double[] gapped = DoubleStream.of(F).filter(f -> f < 0.6 || f > 1.1).toArray();
    CurveClusters clusters =
        CurveClusters.of(
            CurveSet.of(
                "",
                List.of(
                    peak("a", 0.3, 2, F),
                    peak("b", 0.3, 2, Grids.linearSpaced(0.05, 3, 300)),
                    peak("c", 0.3, 8, gapped),
                    peak("d", 0.3, 8, F),
                    peak("stub", 0.3, 2, Grids.logSpaced(1.5, 2, 5)))),
            2,
            USUAL.withBand(0.1, 2));
    assertThat(clusters.members(1)).containsExactly("a", "b");
    assertThat(clusters.members(2)).containsExactly("c", "d");
    assertThat(clusters.mean(1).at(0.3)).isCloseTo(3, withinPercentage(1));
    assertThat(clusters.warnings().toString()).contains("left out: stub", "end early: c");
  }

  @Test
  void theMeanIsGeometric() {
    Curve mean =
        CurveClusters.of(
                CurveSet.of(
                    "",
                    List.of(
                        Curve.of(new double[] {1, 2}, new double[] {2, 1}).withLabel("a"),
                        Curve.of(new double[] {1, 2}, new double[] {8, 1}).withLabel("b"))),
                1,
                USUAL)
            .mean(1);
    assertThat(mean.at(1)).isCloseTo(4, within(1e-12));
    assertThat(mean.upper().at(1)).isCloseTo(4 * Math.pow(2, Math.sqrt(2)), within(1e-12));
  }

  @Test
  void impossibleRequestsAreExplained() {
    refused(() -> CurveClusters.of(curves(3), 4, USUAL), "3 curves cannot form 4");
    refused(
        () ->
            CurveClusters.of(
                CurveSet.of("", List.of(curve(0), curve(0).withLabel("twin"))), 2, USUAL),
        "identical");
    refused(() -> CurveClusters.of(curves(3), 2, USUAL.withBand(5, 9)), "no band");
    refused(() -> CurveClusters.of(curves(3), 3, USUAL).silhouette(), "from 2 to 2");
  }

  private static Assignment town() {
    CurveSet stations =
        CurveSet.of(
            "", List.of(peak("A", 0.2, 2, F), peak("B", 0.2, 2.1, F), peak("C", 0.9, 6, F)));
    CurveSet points = CurveSet.of("", List.of(peak("p", 0.2, 2.05, F), peak("q", 0.9, 6.1, F)));
    Table sites =
        Maps.columns(
                "station",
                List.of(
                    new Place("A", 42, 74),
                    new Place("B", 42, 74.01),
                    new Place("C", 42.02, 74),
                    new Place("p", 42.005, 74),
                    new Place("q", 42.03, 74)))
            .toTable("");
    return Assignment.of(
        points, CurveClusters.of(stations, 2, USUAL), sites, AssignSettings.ullah2016());
  }

  private static CurveSet responses() {
    return CurveSet.of(
        "SSR",
        Stream.of("A2", "B8", "C9")
            .map(
                s ->
                    Curve.of(
                            new double[] {0.1, 2},
                            new double[] {s.charAt(1) - '0', s.charAt(1) - '0'})
                        .withLabel(s.substring(0, 1)))
            .toList());
  }

  @Test
  void aPointTakesTheMeanOfItsClusterAndAStationLeftOutDoesNotHelp() {
    Assignment assigned = town();
    assertThat(assigned.reason("p"))
        .isEqualTo(Assignment.Reason.CLEAR_MATCH); // A and B tie, but are no rivals
    PointValues values = assigned.valuesAt(responses(), 1);
    assertThat(assigned.spread(values).at("p")).isCloseTo(4, within(1e-12));
    assertThat(assigned.leaveOneOut(values).rmsError()).isCloseTo(6, within(1e-12));
  }

  @Test
  void zonesSurviveSaving(@TempDir Path folder) throws Exception {
    Zones zones = Zones.of(town(), responses());
    zones.save(folder.resolve("zones.json"));
    for (Zones read : List.of(Zones.read(folder.resolve("zones.json")), serialised(zones))) {
      assertThat(read.table().print()).isEqualTo(zones.table().print());
      assertThat(read.response(1).at(1)).isCloseTo(4, within(1e-12));
      assertThat(read.response(1).upper().y()).containsExactly(zones.response(1).upper().y());
      assertThat(read.zoneAt(new Place("", 42.028, 74))).hasValue(2);
      assertThat(read.zoneAt(new Place("", 42.3, 74))).isEmpty();
      assertThat(read.provenance().settings()).containsEntry("margin", "15 %");
    }
  }
}
