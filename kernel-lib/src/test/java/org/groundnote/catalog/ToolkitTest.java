package org.groundnote.catalog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.groundnote.core.internal.Statistics;
import org.groundnote.core.internal.Text;
import org.groundnote.testing.Reference;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Against OpenQuake 3.21's toolkit, with the tolerances of the reference folder's README. */
class ToolkitTest {
  private static final String RESULTS = "hazard/emca-results/";
  private static final Map<String, DeclusterWindow> WINDOWS =
      Map.of(
          "gk",
          DeclusterWindow.GARDNER_KNOPOFF,
          "gruenthal",
          DeclusterWindow.GRUENTHAL,
          "uhrhammer",
          DeclusterWindow.UHRHAMMER);
  private static @Nullable Catalog emca;

  private static Catalog emca() {
    if (emca == null) {
      emca = Catalog.read(Reference.file("hazard/catalogue/EMCA_SeismoCat_v1.0.csv"));
    }
    return emca;
  }

  private static Catalog shallow() {
    return emca().withMagnitudes(4, 9).withDepthsKm(0, 50);
  }

  private static Catalog toolkitMainshocks() {
    Set<String> kept =
        Reference.rows(RESULTS + "declustering-flags.csv").stream()
            .filter(row -> Reference.number(row, "afteran_gk_20") == 0)
            .map(row -> row.get("id"))
            .collect(Collectors.toSet());
    return shallow().where(event -> kept.contains(event.name()));
  }

  private static int[] years(Completeness completeness) {
    return DoubleStream.of(completeness.magnitudes()).mapToInt(completeness::firstYear).toArray();
  }

  private static Map<String, Integer> flags(Declustering result) {
    var flags = new HashMap<String, Integer>();
    result.foreshocks().events().forEach(event -> flags.put(event.name(), -1));
    result.aftershocks().events().forEach(event -> flags.put(event.name(), 1));
    return flags;
  }

  @Test
  void readsTheEmcaFileAsItIs() {
    assertThat(emca().size()).isEqualTo(33_620);
    assertThat(emca().events().get(0).year()).isEqualTo(-2000);
    assertThat(emca().where(event -> Double.isNaN(event.depthKm())).size()).isEqualTo(4471);
    assertThat(emca().withMagnitudes(4, 9).size()).isEqualTo(7805);
    assertThat(shallow().size()).isEqualTo(5509);
  }

  @Test
  void windows() {
    for (var row : Reference.rows("hazard/hmtk/windows.csv")) {
      double magnitude = Reference.number(row, "magnitude");
      WINDOWS.forEach(
          (name, window) -> {
            assertThat(window.distanceKm(magnitude))
                .isCloseTo(Reference.number(row, name + "_km"), withinPercentage(1e-4));
            assertThat(window.days(magnitude))
                .isCloseTo(Reference.number(row, name + "_days"), withinPercentage(1e-4));
          });
    }
  }

  @Test
  void sixRunsOfDeclustering() {
    var expected = Reference.rows(RESULTS + "declustering-flags.csv");
    for (var run : Reference.rows(RESULTS + "declustering-counts.csv")) {
      double parameter = Reference.number(run, "parameter");
      var settings =
          "gk".equals(run.get("algorithm"))
              ? DeclusterSettings.gardnerKnopoff(parameter)
              : DeclusterSettings.afteran(parameter);
      var result =
          Declustering.of(
              shallow(),
              settings.withWindow(Objects.requireNonNull(WINDOWS.get(run.get("window")))));
      assertThat((double) result.mainshocks().size())
          .isCloseTo(Reference.number(run, "kept"), within(5.0));
      Map<String, Integer> flags = flags(result);
      String name = Objects.requireNonNull(run.get("run"));
      assertThat(
              expected.stream()
                  .filter(
                      row -> flags.getOrDefault(row.get("id"), 0) == Reference.number(row, name))
                  .count())
          .isGreaterThan((long) (0.97 * expected.size()));
    }
  }

  @Test
  void gemsSmallCataloguesOfDeclustering() {
    Map.of(
            "afteran",
            DeclusterSettings.afteran(60),
            "gardner_knopoff",
            DeclusterSettings.gardnerKnopoff(1))
        .forEach(
            (name, settings) -> {
              String file = "hazard/hmtk/" + name + "_test_catalogue.csv";
              Map<String, Integer> flags =
                  flags(Declustering.of(Catalog.read(Reference.file(file)), settings));
              assertThat(
                      Statistics.tabulate(6, i -> flags.getOrDefault(Integer.toString(i + 1), 0)))
                  .containsExactly(Reference.column(file, "flag"));
            });
  }

  @Test
  void steppsDeviationsAndUnlockedYears() {
    var found =
        Completeness.of(toolkitMainshocks(), SteppSettings.defaults().withIndependentClasses());
    for (int bin = 0; bin < 9; bin++) {
      double[] expected =
          Reference.column(RESULTS + "stepp-sigma.csv", Text.format("sigma_m%.1f", 4 + bin / 2.0));
      double[] ours = Objects.requireNonNull(found.stepp).sigmas()[bin];
      assertThat(ours).hasSameSizeAs(expected);
      IntStream.range(0, ours.length)
          .forEach(i -> assertThat(ours[i]).isCloseTo(expected[i], within(1e-6 * expected[i])));
    }
    assertThat(IntStream.of(years(found)).asDoubleStream().toArray())
        .containsExactly(Reference.column(RESULTS + "stepp-completeness.csv", "year_without_lock"));
  }

  @Test
  void ourOwnChainGivesTable61AndTheToolkitsRecurrence() {
    Catalog mainshocks = Declustering.of(shallow(), DeclusterSettings.defaults()).mainshocks();
    var complete = Completeness.of(mainshocks, SteppSettings.defaults());
    assertThat(years(complete))
        .containsExactly(1956, 1932, 1931, 1920, 1890, 1837, 1837, 1795, 1795);
    for (var row : Reference.rows(RESULTS + "weichert.csv")) {
      var settings = RecurrenceSettings.defaults().withBinWidth(Reference.number(row, "bin_width"));
      var law = Recurrence.of(mainshocks, complete, settings);
      assertThat(law.b()).isCloseTo(Reference.number(row, "b"), within(0.005));
      assertThat(law.rateAbove(4)).isCloseTo(Reference.number(row, "rate_m4"), withinPercentage(1));
      var same = Recurrence.of(toolkitMainshocks(), complete, settings);
      Map.of(
              "a",
              same.a(),
              "b",
              same.b(),
              "sigma_b",
              same.bError(),
              "rate_m4",
              same.rateAbove(4),
              "sigma_rate_m4",
              same.rateError())
          .forEach(
              (column, ours) ->
                  assertThat(ours)
                      .as(column)
                      .isCloseTo(Reference.number(row, column), withinPercentage(1e-3)));
    }
  }

  @Test
  void gemsTestOfStepp() {
    // From M 5.5 the toolkit's 1906 and 1904 mean "no corner": the first event is of 1910.
    assertThat(
            years(
                Completeness.of(
                    Catalog.read(Reference.file("hazard/hmtk/completeness_test_cat.csv")),
                    SteppSettings.defaults())))
        .containsExactly(1990, 1962, 1959, 1910, 1910, 1910, 1910);
  }

  @Test
  void gemsTestOfWeichert(@TempDir Path folder) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("gem.csv"),
            "id,year,decimal year,lon,lat,M,depth\n"
                + Files.readString(Reference.file("hazard/hmtk/synthetic_test_cat1.csv")));
    var law =
        Recurrence.of(
            Catalog.read(file),
            Completeness.of(
                new double[] {3, 4, 5, 6, 7}, new int[] {1990, 1975, 1960, 1930, 1910}, 2009),
            RecurrenceSettings.defaults());
    assertThat(new double[] {law.b(), law.bError()})
        .containsExactly(new double[] {0.890, 0.015}, within(5e-4));
    assertThat(new double[] {law.rateAbove(3), law.rateError()})
        .containsExactly(new double[] {100.11, 2.12}, within(5e-3));
  }
}
