package org.groundnote.catalog;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.groundnote.core.internal.Statistics;
import org.groundnote.geo.Place;

/** The search by cells against a plain one, which measures the distance to every event. */
class ClustererTest {
  private static final double[][] CENTRES = {{42, 75}, {-17, 180}, {89.8, 0}, {-90, 0}, {0, 0}};

  @Property(tries = 60, seed = "3")
  void cellsChangeNoCluster(
      @ForAll long seed,
      @ForAll DeclusterWindow window,
      @ForAll boolean afteran,
      @ForAll boolean timeOfDay) {
    var dice = new Random(seed);
    Catalog catalog = swarms(dice);
    DeclusterSettings settings =
        (afteran
                ? DeclusterSettings.afteran(dice.nextDouble(5, 60))
                : DeclusterSettings.gardnerKnopoff(dice.nextDouble()))
            .withWindow(window);
    settings = timeOfDay ? settings.withTimeOfDay() : settings;
    int[] expected = plain(catalog.events(), settings);
    assertThat(Arrays.stream(expected).filter(main -> main >= 0).count()).isGreaterThan(10);
    assertThat(Clusterer.mainshocks(catalog, settings)).isEqualTo(expected);
  }

  /** Small events set the size of the cells, and a few large ones reach over many of them. */
  private static Catalog swarms(Random dice) {
    double least = dice.nextDouble(-1, 5);
    double spreadDegrees = Math.pow(10, 0.35 * least - 2.2);
    var events = new ArrayList<CatalogEvent>();
    for (int i = 0; i < 600; i++) {
      double[] centre = CENTRES[dice.nextInt(CENTRES.length)];
      double spread = spreadDegrees * Math.pow(10, dice.nextDouble(0, 2));
      double latitude = Math.max(-90, Math.min(90, centre[0] + spread * dice.nextGaussian()));
      double longitude = Math.IEEEremainder(centre[1] + spread * dice.nextGaussian(), 360);
      double magnitude = i < 5 ? dice.nextDouble(5, 9) : least + dice.nextExponential() / 2;
      events.add(
          CatalogEvent.of(
              new Place("E" + i, latitude, longitude),
              dice.nextDouble(2000, 2001.5),
              10,
              Math.rint(10 * magnitude) / 10));
    }
    return Catalog.of(events);
  }

  private static int[] plain(List<CatalogEvent> events, DeclusterSettings settings) {
    double[] years =
        events.stream()
            .mapToDouble(
                event ->
                    settings.timeOfDay
                        ? event.decimalYear()
                        : event.year() + event.row.date().daysIntoYear(false) / 365.0)
            .toArray();
    int[] mainshocks = new int[years.length];
    Arrays.fill(mainshocks, -1);
    var order = new ArrayList<>(Statistics.indices(years.length));
    order.sort(Comparator.comparingDouble(i -> 10 - events.get(i).magnitude()));
    for (int main : order) {
      if (mainshocks[main] >= 0) {
        continue;
      }
      double magnitude = events.get(main).magnitude();
      for (int step : new int[] {1, -1}) {
        double span =
            settings.window.days(magnitude) / 364.75 * (step > 0 ? 1 : settings.parameter);
        double latest = years[main];
        for (int i = main + step; i >= 0 && i < years.length; i += step) {
          boolean inTime =
              settings.afteran
                  ? Math.abs(years[i] - latest) < settings.parameter / 365
                      && (settings.timeOfDay || years[i] != years[main])
                  : Math.abs(years[i] - years[main]) <= span;
          if (inTime
              && mainshocks[i] < 0
              && km(events.get(main), events.get(i)) <= settings.window.distanceKm(magnitude)) {
            mainshocks[i] = main;
            mainshocks[main] = main;
            latest = years[i];
          }
        }
      }
    }
    return mainshocks;
  }

  private static double km(CatalogEvent one, CatalogEvent other) {
    double north = Math.sin(Math.toRadians(other.latitude() - one.latitude()) / 2);
    double east = Math.sin(Math.toRadians(other.longitude() - one.longitude()) / 2);
    double narrowing =
        Math.cos(Math.toRadians(one.latitude())) * Math.cos(Math.toRadians(other.latitude()));
    return 2
        * 6371.227
        * Math.asin(Math.sqrt(Math.min(1, north * north + narrowing * east * east)));
  }
}
