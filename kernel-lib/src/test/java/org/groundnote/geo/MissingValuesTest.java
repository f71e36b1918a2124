package org.groundnote.geo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.groundnote.Groundnote.cluster;
import static org.groundnote.Groundnote.interpolate;
import static org.groundnote.Groundnote.leaveOneOut;
import static org.groundnote.Groundnote.vs30FromSlope;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.groundnote.core.Provenance;
import org.groundnote.core.Quantity;
import org.groundnote.core.Result;
import org.groundnote.core.internal.Statistics;
import org.groundnote.geo.internal.Longitudes;
import org.groundnote.geo.internal.Maps;
import org.groundnote.testing.Shuffled;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Codes for missing values shape no map, and neither do order, unit or longitude. */
class MissingValuesTest {
  private static final double[] VS30 = {300, 420, 510, 260, 380, 450, 340};

  private static List<Place> town(long seed, double east) {
    var dice = new Random(seed);
    return IntStream.range(0, VS30.length)
        .mapToObj(
            i ->
                new Place(
                    "P" + i,
                    42.8 + (i == 0 ? 0 : 0.05 * Math.sin(i) * dice.nextDouble(0.7, 1)),
                    Longitudes.near(east + (i == 0 ? 0 : 0.05 * Math.cos(i)), 0)))
        .toList();
  }

  private static PointValues withFirst(Place place, double value) {
    var places = new ArrayList<>(town(1, 74.6));
    places.set(0, place);
    double[] values = VS30.clone();
    values[0] = value;
    return PointValues.of(Quantity.VS30, places, values);
  }

  @ParameterizedTest
  @CsvSource({
    "42.8, 74.6, -999",
    "42.8, 74.6, 0",
    "42.8, 74.6, -1",
    "42.8, 74.6, 9999",
    "42.8, 74.6, -3.4e38",
    "0, 0, 300"
  })
  void aCodeIsQuestionedAndLeftOut(double latitude, double longitude, double value) {
    PointValues points = withFirst(new Place("P0", latitude, longitude), value);
    PointValues without = withFirst(new Place("P0", 42.8, 74.6), Double.NaN);
    GridMap map = interpolate(points, 20);
    assertThat(Arrays.deepEquals(map.values(), interpolate(without, 20).values())).isTrue();
    assertThat(cluster(points, 2).means()).containsExactly(cluster(without, 2).means());
    assertThat(map.errorAgainst(points).table().doubleColumn("known").asDoubleArray()[0]).isNaN();
    Areas areas = Areas.of(List.of(Area.of("All", town(1, 74.6).subList(1, 5))));
    for (Result result :
        List.of(points, map, leaveOneOut(points), cluster(points, 2), map.averageOver(areas))) {
      assertThat(result.warnings()).singleElement().asString().contains("P0", "missing");
    }
  }

  @Test
  void realValuesAndPlacesAreKept() {
    assertThat(withFirst(new Place("P0", 42.8, 74.6), 999).warnings()).isEmpty();
    assertThat(
            PointValues.of(
                    Quantity.ELEVATION,
                    town(1, 74.6),
                    new double[] {-999, -1200, -800, -99, 0, 5, 40})
                .warnings())
        .isEmpty();
    List<Place> origin =
        List.of(
            new Place("A", 0, 0), new Place("B", 0, 1), new Place("C", 1, 0), new Place("D", 1, 1));
    assertThat(
            interpolate(PointValues.of(Quantity.VS30, origin, Arrays.copyOf(VS30, 4)), 5)
                .warnings())
        .isEmpty();
  }

  @Test
  void thousandsOfPointsKeepAPlane() {
    var dice = new Random(1);
    List<Place> places =
        IntStream.range(0, 4001)
            .mapToObj(i -> new Place("P" + i, 40 + dice.nextDouble(), 70 + dice.nextDouble()))
            .toList();
    GridMap map =
        interpolate(PointValues.of(Quantity.ELEVATION, places, Maps.latitudes(places)), 20);
    assertThat(map.table().doubleColumn(2).asDoubleArray())
        .containsExactly(map.table().doubleColumn("latitude").asDoubleArray(), within(1e-9));
  }

  @Test
  void aSwappedPositionIsQuestioned() {
    assertThat(interpolate(withFirst(new Place("P0", 74.6, 42.8), 300), 20).warnings())
        .singleElement()
        .asString()
        .contains("rests on P0");
  }

  @Test
  void aVoidInAGridMakesNoCliff() {
    double[][] heights = new double[9][9];
    Arrays.setAll(heights, c -> Statistics.tabulate(9, r -> 500 + 5 * c));
    double plain =
        vs30FromSlope(GridMap.of(Quantity.ELEVATION, 0, 0.075, 15, 15.075, heights)).values()[3][4];
    heights[4][4] = -32768;
    GridMap map =
        vs30FromSlope(
            GridMap.of(Quantity.ELEVATION, 0, 0.075, 15, 15.075, heights)
                .withProvenance(Provenance.empty(), List.of()));
    assertThat(map.values()[3][4]).isCloseTo(plain, within(1e-6));
    assertThat(map.warnings()).singleElement().asString().contains("-32768");
  }

  @Property(tries = 10, seed = "1")
  void orderLongitudeUnitAndCellsChangeNothing(@ForAll long seed) {
    PointValues here = PointValues.of(Quantity.VS30, town(seed, 74.6), VS30);
    List<Place> moved = Shuffled.of(town(seed, 180), seed);
    PointValues there =
        PointValues.of(
            new Quantity("Vs30", "km/s", false),
            moved,
            moved.stream().mapToDouble(p -> here.at(p.name()) / 1000).toArray());
    assertThat(1000 * leaveOneOut(there).rmsError())
        .isCloseTo(leaveOneOut(here).rmsError(), within(1e-4));
    assertThat(1000 * mean(there, town(seed, 180), 60))
        .isCloseTo(mean(here, town(seed, 74.6), 30), withinPercentage(0.5));
    PointValues inMetres = PointValues.of(Quantity.VS30, town(seed, 180), VS30);
    assertThat(interpolate(there, 60).errorAgainst(inMetres).rmsError())
        .isCloseTo(interpolate(inMetres, 60).errorAgainst(inMetres).rmsError(), within(1e-4));
    assertThat(cluster(there, 2).classOf("P3")).isEqualTo(cluster(here, 2).classOf("P3"));
  }

  private static double mean(PointValues points, List<Place> places, int cells) {
    return interpolate(points, cells)
        .averageOver(
            Areas.of(List.of(Area.of("A", List.of(places.get(1), places.get(3), places.get(5))))))
        .at("A");
  }

  @ParameterizedTest
  @CsvSource({"map.tif", "map.geojson"})
  void anInterruptedExportLeavesNoFile(String name, @TempDir Path folder) {
    GridMap map = interpolate(withFirst(new Place("P0", 42.8, 74.6), 300), 20);
    map.save(folder.resolve("whole-" + name));
    Thread.currentThread().interrupt();
    assertThatThrownBy(() -> map.save(folder.resolve(name)))
        .isInstanceOf(CancellationException.class);
    assertThat(folder.resolve(name)).doesNotExist();
  }
}
