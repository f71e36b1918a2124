package org.groundnote.pitfalls;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.groundnote.Groundnote.fitSources;
import static org.groundnote.Groundnote.sources;
import static org.groundnote.Groundnote.vs30FromSlope;

import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.groundnote.catalog.Catalog;
import org.groundnote.catalog.CatalogEvent;
import org.groundnote.catalog.Completeness;
import org.groundnote.catalog.MagnitudeRegression;
import org.groundnote.core.Curve;
import org.groundnote.core.Quantity;
import org.groundnote.core.internal.Statistics;
import org.groundnote.earth.ThicknessLaw;
import org.groundnote.geo.Area;
import org.groundnote.geo.Areas;
import org.groundnote.geo.GridMap;
import org.groundnote.geo.Place;
import org.groundnote.geo.internal.Longitudes;
import org.groundnote.hazard.Amplification;
import org.groundnote.hazard.Magnitudes;
import org.groundnote.hazard.SeismicSource;
import org.groundnote.testing.Shuffled;

/** What must not matter to fitted laws, and to maps that are made from maps. */
class FitsInvarianceTest {
  private static double[] shuffled(double[] values, long seed) {
    return Shuffled.of(DoubleStream.of(values).boxed().toList(), seed).stream()
        .mapToDouble(v -> v)
        .toArray();
  }

  private static Place at(double latitude, double longitude) {
    return new Place("", latitude, Longitudes.near(longitude, 0));
  }

  private static Area box(double east, double half) {
    return Area.of(
        "Box",
        List.of(
            at(42 - half, east - half),
            at(42 - half, east + half),
            at(42 + half, east + half),
            at(42 + half, east - half)));
  }

  @Property(tries = 5, seed = "1")
  void regressionsIgnoreTheOrderOfPairsAndTheZeroOfAScale(@ForAll long seed) {
    var dice = new Random(seed);
    double[] x = dice.doubles(30, 4, 7).toArray();
    double[] y = DoubleStream.of(x).map(m -> 1.5 * m + 0.1 * dice.nextGaussian()).toArray();
    double[] asMoments = DoubleStream.of(shuffled(y, seed)).map(v -> v + 16.1).toArray();
    var moved = MagnitudeRegression.of("ML", shuffled(x, seed), "log M0", asMoments, 1);
    assertThat(moved.warnings()).isEmpty();
    assertThat(moved.errors())
        .containsExactly(MagnitudeRegression.of("ML", x, "K", y, 1).errors(), within(1e-6));
    double[] depths = DoubleStream.of(y).map(v -> 500 / v).toArray();
    assertThat(ThicknessLaw.fit(shuffled(x, seed), shuffled(depths, seed)).thicknessM(5))
        .isCloseTo(ThicknessLaw.fit(x, depths).thicknessM(5), within(1e-9));
  }

  @Property(tries = 3, seed = "2")
  void anAmplificationIgnoresTheOrderAndUnitOfSpectra(@ForAll long seed) {
    double[] levels = new Random(seed).doubles(12, 0.02, 0.8).toArray();
    List<Curve> rock = DoubleStream.of(levels).mapToObj(FitsInvarianceTest::flat).toList();
    List<Curve> surface =
        DoubleStream.of(levels).mapToObj(g -> flat(3 * g / Math.sqrt(1 + g / 0.1))).toList();
    List<Curve> inGal = Shuffled.of(rock, seed).stream().map(c -> c.inUnit("gal")).toList();
    assertThat(Amplification.fit(inGal, Shuffled.of(surface, seed), 760).curve(0.3).y())
        .containsExactly(Amplification.fit(rock, surface, 760).curve(0.3).y(), within(1e-4));
  }

  private static Curve flat(double g) {
    return Curve.of(
        Quantity.PERIOD,
        new double[] {0.1, 1},
        new Quantity("PSA", "g", false),
        new double[] {g, g});
  }

  @Property(tries = 3, seed = "3")
  void fittedSourcesIgnoreTheOrderOfEventsAndTheLongitude(@ForAll long seed) {
    assertThat(fittedRate(seed, 180, 1)).isCloseTo(fittedRate(seed, 74, 2), withinPercentage(1e-6));
  }

  private static double fittedRate(long seed, double east, long order) {
    var dice = new Random(seed);
    List<CatalogEvent> events =
        IntStream.range(0, 200)
            .mapToObj(
                i ->
                    CatalogEvent.of(
                        at(dice.nextDouble(41, 43), east + dice.nextDouble(-1, 1)),
                        dice.nextDouble(1960, 2010),
                        10,
                        4 + dice.nextExponential() / Math.log(10)))
            .toList();
    return fitSources(
            Areas.of(List.of(box(east, 0.7))),
            Catalog.of(Shuffled.of(events, order)),
            Completeness.of(new double[] {4}, new int[] {1960}, 2009),
            sources(SeismicSource.area(box(east, 2), Magnitudes.gutenbergRichter(4, 1, 4, 8))))
        .sources()
        .get(0)
        .magnitudes()
        .rateAbove(5);
  }

  @Property(tries = 3, seed = "4")
  void slopesAndAreaMeansIgnoreTheDatumTheUnitAndTheLongitude(@ForAll long seed) {
    double usual = meanVs30(seed, 74, 0, "m", 1);
    assertThat(meanVs30(seed, 180, 800, "m", 1)).isCloseTo(usual, withinPercentage(1e-4));
    assertThat(meanVs30(seed, 74, 0, "ft", 0.3048)).isCloseTo(usual, withinPercentage(1e-4));
  }

  private static double meanVs30(long seed, double east, double datum, String unit, double metres) {
    var dice = new Random(seed);
    double[][] heights =
        IntStream.range(0, 24)
            .mapToObj(i -> Statistics.tabulate(24, j -> (datum + dice.nextDouble(60)) / metres))
            .toArray(double[][]::new);
    var quantity = new Quantity("Elevation", unit, false);
    return vs30FromSlope(GridMap.of(quantity, 41.9, 42.1, east - 0.1, east + 0.1, heights))
        .averageOver(Areas.of(List.of(box(east, 0.05))))
        .at("Box");
  }
}
