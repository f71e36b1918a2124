package org.groundnote.catalog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.groundnote.Groundnote.completeness;
import static org.groundnote.Groundnote.decluster;
import static org.groundnote.Groundnote.frankel;
import static org.groundnote.Groundnote.recurrence;
import static org.groundnote.Groundnote.woo;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.groundnote.core.Result;
import org.groundnote.geo.Grid;
import org.groundnote.geo.Place;
import org.groundnote.geo.internal.Longitudes;
import org.groundnote.hazard.FrankelSettings;
import org.groundnote.hazard.WooSettings;
import org.groundnote.testing.Shuffled;
import org.junit.jupiter.api.Test;

/** What must not matter to the statistics of a catalogue, and claims that it cannot bear. */
class CatalogInvarianceTest {
  private static final Catalog USUAL = Catalog.of(events(1, 74, 0));

  /** Poissonian from 1960 to 2009, with b = 1 from M 4.0, rounded to 0.1. */
  private static List<CatalogEvent> events(long seed, double east, int laterYears) {
    var dice = new Random(seed);
    return IntStream.range(0, 500)
        .mapToObj(
            i ->
                CatalogEvent.of(
                    new Place(
                        "E" + i,
                        42 + 0.4 * dice.nextGaussian(),
                        Longitudes.near(east + 0.4 * dice.nextGaussian(), 0)),
                    1960 + laterYears + dice.nextDouble(50),
                    10,
                    Math.rint(10 * (3.95 + dice.nextExponential() / Math.log(10))) / 10))
        .toList();
  }

  private static Completeness from(double magnitude, int year) {
    return Completeness.of(new double[] {magnitude}, new int[] {year}, 2009);
  }

  private static List<Result> methods(Catalog catalog, Completeness completeness) {
    Grid grid = Grid.of(39, 45, 70, 78, 0.5);
    return List.of(
        recurrence(catalog, completeness),
        recurrence(catalog, completeness, RecurrenceSettings.akiUtsu()),
        frankel(catalog, completeness, grid),
        woo(catalog, completeness, grid, WooSettings.defaults().withBandwidth(1, 0.7)));
  }

  private static void allWarn(Catalog catalog, Completeness completeness, String words) {
    assertThat(methods(catalog, completeness))
        .allSatisfy(result -> assertThat(result.warnings()).anyMatch(line -> line.contains(words)));
  }

  @Test
  void aCompletenessOutsideTheCatalogueIsWarnedOf() {
    assertThat(methods(USUAL, from(4, 1960)))
        .allSatisfy(result -> assertThat(result.warnings()).isEmpty());
    allWarn(USUAL, from(3, 1960), "least magnitude in its years is 4");
    allWarn(USUAL, from(3.9, 1960), "least magnitude in its years is 4");
    allWarn(USUAL, from(4, 1500), "catalogue starts in 1960");
    allWarn(
        USUAL,
        Completeness.of(new double[] {4, 6.5}, new int[] {1960, 1800}, 2009),
        "M 6.5 counts as complete from 1800");
    allWarn(USUAL, Completeness.of(new double[] {4}, new int[] {1960}, 2030), "catalogue ends");
  }

  @Test
  void aStrayEventHidesNothing() {
    var events = new ArrayList<>(USUAL.events());
    events.add(CatalogEvent.of(new Place("Small", 42, 74), 1990, 10, 3));
    events.add(CatalogEvent.of(new Place("Old", 42, 74), 1900.2, 10, 6));
    Catalog catalog = Catalog.of(events);
    allWarn(catalog, from(3, 1960), "Small ones are missing");
    allWarn(catalog, from(4, 1900), "come before 196");
    assertThat(completeness(catalog).warnings())
        .anyMatch(line -> line.contains("Small ones are missing"));
  }

  @Property(tries = 40, seed = "1")
  void aTrueCompletenessIsQuiet(@ForAll long seed) {
    Catalog catalog = Catalog.of(events(seed, 74, 0));
    for (Catalog part : List.of(catalog, catalog.within(new Place("", 42.5, 74), 25))) {
      for (double threshold : new double[] {3.95, 4, 4.5}) {
        assertThat(
                recurrence(part, from(threshold, 1960), RecurrenceSettings.defaults().withFixedB(1))
                    .warnings())
            .noneMatch(line -> line.contains("too low") || line.contains("wrong"));
      }
    }
  }

  @Test
  void aSettingThatCannotBeHonouredIsNamed() {
    Completeness complete = from(4, 1960);
    Grid grid = Grid.of(39, 45, 70, 78, 1);
    assertThat(
            recurrence(USUAL, complete, RecurrenceSettings.akiUtsu().withMaximumMagnitude(8))
                .warnings()
                .toString())
        .contains("changes neither a nor b");
    assertThat(
            recurrence(USUAL, complete, RecurrenceSettings.defaults().withMaximumMagnitude(5))
                .warnings()
                .toString())
        .contains("above the maximum");
    assertThat(
            frankel(USUAL, complete, grid, FrankelSettings.defaults().withMaximumMagnitude(5))
                .warnings()
                .toString())
        .contains("largest magnitude is below", "hardly smooths");
    Catalog withErrors =
        Catalog.of(USUAL.events().stream().map(e -> e.withErrors(3, 0.1)).toList());
    assertThat(
            woo(
                    withErrors,
                    complete,
                    grid,
                    WooSettings.defaults()
                        .withBandwidth(1, 0.7)
                        .withRadiusKm(50)
                        .withEpicentreErrorKm(9)
                        .withMagnitudeErrors(1, 1970, 1))
                .warnings()
                .toString())
        .contains("withRadiusKm", "withEpicentreErrorKm", "withMagnitudeErrors");
  }

  @Test
  void steppWarnsOfYearsOnItsShortestSpan() {
    Catalog late = USUAL.where(e -> e.year() >= 2005 || e.name().endsWith("00"));
    assertThat(completeness(late).warnings()).anyMatch(line -> line.contains("shortest span"));
  }

  @Test
  void magnitudesInHalvesGiveTheSameB() {
    Catalog halves =
        Catalog.of(
            USUAL.events().stream()
                .map(e -> e.withMagnitude(Math.floor(2 * e.magnitude() + 1e-9) / 2, ""))
                .toList());
    Recurrence usual = recurrence(USUAL, from(4, 1960));
    assertThat(recurrence(halves, from(4, 1960)).b()).isCloseTo(usual.b(), within(usual.bError()));
    // Utsu's correction is of first order, and comes out 10 % low for steps of 0.5.
    assertThat(recurrence(halves, from(4, 1960), RecurrenceSettings.akiUtsu()).warnings())
        .singleElement()
        .asString()
        .contains("rounded to 0.5");
  }

  @Test
  void aRegressionLeavesOutCodes() {
    var fit =
        MagnitudeRegression.of(
            "mb",
            new double[] {4, 5, 6, 7, 5.5},
            "Mw",
            new double[] {4.51, 5.49, 6.49, 7.51, -999},
            1);
    assertThat(fit.relation().apply(5)).isCloseTo(5.5, within(0.01));
    assertThat(fit.warnings()).singleElement().asString().contains("1 pair");
  }

  /** The calendar repeats after 400 years. */
  @Property(tries = 4, seed = "2")
  void orderTimeAndLongitudeChangeNothing(@ForAll long seed) {
    assertThat(numbers(Catalog.of(Shuffled.of(events(seed, 180, -400), seed)), 180, -400))
        .containsExactly(numbers(Catalog.of(events(seed, 74, 0)), 74, 0), within(1e-6));
  }

  private static double[] numbers(Catalog catalog, double east, int laterYears) {
    Catalog mainshocks = decluster(catalog).mainshocks();
    Completeness complete = completeness(mainshocks);
    Grid grid = Grid.of(40, 44, east - 2, east + 2, 0.5);
    var place = new Place("", 42.1, Longitudes.near(east + 0.3, 0));
    return new double[] {
      mainshocks.size(),
      decluster(catalog, DeclusterSettings.gardnerKnopoff(1).withTimeOfDay()).mainshocks().size(),
      complete.firstYear(4) - laterYears,
      recurrence(mainshocks, complete).a(),
      recurrence(mainshocks, complete, RecurrenceSettings.akiUtsu()).b(),
      frankel(mainshocks, complete, grid).rateMap(5).at(place),
      frankel(mainshocks, complete, grid, FrankelSettings.adaptive()).rateMap(5).at(place),
      woo(mainshocks, complete, grid, WooSettings.defaults().withMagnitudeErrors(0.2, 0, 0.2))
          .rateMap(5)
          .at(place)
    };
  }

  @Property(tries = 5, seed = "3")
  void binsAndGridsChangeLittle(@ForAll long seed) {
    Catalog catalog = Catalog.of(events(seed, 74, 0));
    Completeness complete = from(4, 1960);
    Recurrence usual = recurrence(catalog, complete);
    for (double width : new double[] {0.01, 0.05, 0.2, 0.25, 0.5}) {
      Recurrence other =
          recurrence(catalog, complete, RecurrenceSettings.defaults().withBinWidth(width));
      assertThat(other.warnings()).hasSize(width == 0.2 || width == 0.5 ? 0 : 1);
      if (width != 0.25) {
        assertThat(other.b()).as("bins of " + width).isCloseTo(usual.b(), within(usual.bError()));
      }
    }
    for (double step : new double[] {0.1, 0.4}) {
      assertThat(frankel(catalog, complete, Grid.of(38, 46, 70, 78, step)).rateAbove(4))
          .isCloseTo(10, withinPercentage(0.5));
    }
  }
}
