package org.groundnote.hazard;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.groundnote.core.internal.Statistics;
import org.groundnote.geo.Area;
import org.groundnote.geo.Place;
import org.groundnote.geo.Position;
import org.groundnote.geo.Sites;
import org.groundnote.testing.Reference;
import org.junit.jupiter.api.Test;

/**
 * Set 1 of the PEER verification (Hale et al. 2018), with the tolerances of the reference folder.
 */
class PeerCasesTest {
  private static Magnitudes law(double total) {
    return Magnitudes.gutenbergRichter(
        Math.log10(total / (Math.pow(10, -4.5) - Math.pow(10, -5.85))), 0.9, 5, 6.5);
  }

  private static SeismicSource fault(Magnitudes magnitudes) {
    return SeismicSource.fault(
            "Fault",
            List.of(new Place("", 38.2248, -122), new Place("", 38, -122)),
            90,
            0,
            0,
            12,
            magnitudes)
        .withRuptures(Scaling.PEER, 2);
  }

  private static SeismicSource circle() {
    var centre = new Place("", 38, -122);
    return SeismicSource.area(
        Area.of(
            "Area",
            IntStream.range(0, 90)
                .mapToObj(
                    i ->
                        centre.offsetBy(
                            new Position(
                                "",
                                1e5 * Math.sin(Math.toRadians(4 * i)),
                                1e5 * Math.cos(Math.toRadians(4 * i)))))
                .toList()),
        law(0.0395));
  }

  /** The largest miss at each site: relative above a floor, or relative to the top if that is 0. */
  private static double[] misses(
      String name, SeismicSource source, HazardSettings settings, double floor) {
    List<double[]> rows =
        Reference.lines("hazard/peer/set1-case" + name + "/expected.csv").stream()
            .map(
                line ->
                    Stream.of(line.split(",", -1))
                        .skip(1)
                        .mapToDouble(cell -> cell.startsWith("l") ? 0 : Double.parseDouble(cell))
                        .toArray())
            .toList();
    double[] levels = Arrays.copyOfRange(rows.get(0), 2, rows.get(0).length);
    List<double[]> expected = rows.subList(1, rows.size());
    List<Place> sites = expected.stream().map(row -> new Place("", row[1], row[0])).toList();
    HazardResult result =
        Hazard.compute(
            SourceModel.of(List.of(source)),
            GroundMotionModels.sadigh1997(),
            Sites.of(sites),
            Hazard.ROCK,
            settings
                .withExposureYears(1)
                .withReachKm(300)
                .withMagnitudeStep(0.01)
                .withLevels(Measure.PGA, levels));
    double top = expected.stream().mapToDouble(row -> row[2]).max().orElseThrow();
    double[] misses =
        Statistics.tabulate(
            sites.size(),
            s -> {
              double[] ours = result.at(sites.get(s)).curve().y();
              double[] theirs = Arrays.copyOfRange(expected.get(s), 2, 2 + levels.length);
              return IntStream.range(0, ours.length)
                  .filter(i -> theirs[i] >= floor)
                  .mapToDouble(i -> Math.abs(ours[i] - theirs[i]) / (floor > 0 ? theirs[i] : top))
                  .max()
                  .orElseThrow();
            });
    return misses;
  }

  @Test
  void faultsWithoutScatter() {
    HazardSettings medians = HazardSettings.defaults().withTruncation(0);
    assertThat(StatUtils.max(misses("1", fault(Magnitudes.single(6.5, 0.0028528)), medians, 0)))
        .isLessThan(0.001);
    assertThat(
            StatUtils.max(
                misses(
                    "2", fault(Magnitudes.single(6, 0.0160425)), medians.withFaultStepKm(0.1), 0)))
        .isLessThan(0.02);
    assertThat(StatUtils.max(misses("5", fault(law(0.04068)), medians.withFaultStepKm(0.5), 0)))
        .isLessThan(0.01);
  }

  @Test
  void faultsWithScatter() {
    SeismicSource fault = fault(Magnitudes.single(6, 0.0160425));
    assertThat(
            StatUtils.max(
                misses(
                    "8a",
                    fault,
                    HazardSettings.defaults().withTruncation(Double.POSITIVE_INFINITY),
                    1e-300)))
        .isLessThan(0.03);
    assertThat(StatUtils.max(misses("8c", fault, HazardSettings.defaults(), 1e-5)))
        .isLessThan(0.03);
  }

  @Test
  void areas() {
    HazardSettings uncut = HazardSettings.defaults().withTruncation(Double.POSITIVE_INFINITY);
    for (double[] misses :
        List.of(
            misses("10", circle().withDepthKm(5), uncut, 1e-6),
            misses(
                "11",
                circle()
                    .withDepthsKm(
                        new double[] {5, 6, 7, 8, 9, 10}, Statistics.tabulate(6, i -> 1 / 6.0)),
                uncut,
                1e-6))) {
      assertThat(StatUtils.max(misses, 0, 2)).isLessThan(0.02);
      assertThat(StatUtils.max(misses, 2, 2)).isLessThan(0.1);
    }
  }
}
