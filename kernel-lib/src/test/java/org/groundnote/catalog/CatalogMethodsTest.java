package org.groundnote.catalog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.correlation.Covariance;
import org.groundnote.core.DataKind;
import org.groundnote.geo.Area;
import org.groundnote.geo.Place;
import org.groundnote.plot.Figure;
import org.groundnote.synthetic.CatalogSimulation;
import org.groundnote.synthetic.CatalogSimulationSettings;
import org.groundnote.testing.Checks;
import org.junit.jupiter.api.Test;

/** Closed forms and simulated truths, which need no reference data. */
class CatalogMethodsTest {
  private static final double[] MLH = {4.1, 4.4, 4.9, 5.0, 5.6, 5.9, 6.3, 6.8, 7.1, 7.6, 8.0};
  private static final double[] MW = {5.1, 4.9, 5.4, 5.2, 5.9, 5.8, 6.5, 6.7, 7.4, 7.7, 8.5};

  private static CatalogEvent event(String name, double day, double longitude, double magnitude) {
    return CatalogEvent.of(new Place(name, 0, longitude), 2001 + day / 365, 10, magnitude);
  }

  private static String names(Catalog catalog) {
    return catalog.events().stream().map(CatalogEvent::name).collect(Collectors.joining());
  }

  /** M 6 reaches 53 km and 499 days; f lies 67 km off, and the others across the 180th meridian. */
  private static Catalog sequence() {
    return Catalog.of(
        List.of(
            event("a", 95.5, -179.9, 4),
            event("M", 100.2, 179.9, 6),
            event("b", 100.7, -179.9, 4),
            event("f", 105.5, 179.3, 4),
            event("c", 115.5, -179.9, 4),
            event("d", 130.5, -179.9, 4),
            event("e", 200.5, -179.9, 4)));
  }

  @Test
  void declustersASequenceWorkedByHand() {
    assertThat(names(Declustering.of(sequence(), DeclusterSettings.gardnerKnopoff(1)).mainshocks()))
        .isEqualTo("Mf");
    assertThat(names(Declustering.of(sequence(), DeclusterSettings.gardnerKnopoff(0)).mainshocks()))
        .isEqualTo("aMf");
    assertThat(names(Declustering.of(sequence(), DeclusterSettings.afteran(20)).mainshocks()))
        .isEqualTo("Mbfe");
    var exact = Declustering.of(sequence(), DeclusterSettings.afteran(20).withTimeOfDay());
    assertThat(names(exact.foreshocks()) + " " + names(exact.aftershocks())).isEqualTo("a bcd");
  }

  @Test
  void selects() {
    var box =
        Area.of(
            "box",
            List.of(
                new Place("", -1, 179),
                new Place("", -1, 179.95),
                new Place("", 1, 179.95),
                new Place("", 1, 179)));
    assertThat(names(sequence().within(box))).isEqualTo("Mf");
    assertThat(names(sequence().within(new Place("", 0, 179.3), 70).withMagnitudes(4, 4)))
        .isEqualTo("f");
    assertThat(sequence().withYears(1990, 2000).size()).isZero();
    Checks.refused(() -> sequence().withDepthsKm(50, 0), "lower limit first");
    Checks.refused(() -> sequence().withDepthsKm(20, 30).plot(), "no event");
    Checks.refused(() -> Completeness.of(sequence(), SteppSettings.defaults()), "too few");
  }

  @Test
  void publishedRelations() {
    assertThat(MagnitudeRelation.mlhFromEnergyClass().apply(15)).isCloseTo(5.9, within(1e-12));
    assertThat(MagnitudeRelation.mlhFromMb().apply(5)).isCloseTo(4.81, within(1e-12));
    Catalog converted = sequence().converted(MagnitudeRelation.mwFromMlh());
    assertThat(converted.events().get(0).magnitude()).isCloseTo(4.93, within(1e-12));
    Checks.refused(() -> converted.converted(MagnitudeRelation.mwFromMlh()), "has Mw");
    Checks.refused(() -> MagnitudeRelation.mwFromMlh().apply(3), "from MLH 4");
  }

  @Test
  void orthogonalRegressionMatchesDemingAndScipy() {
    var moments = new Covariance();
    double gap = moments.covariance(MW, MW) - 4 * moments.covariance(MLH, MLH);
    double cross = moments.covariance(MLH, MW);
    assertThat(MagnitudeRegression.of("MLH", MLH, "Mw", MW, 1, 4).relation().coefficients()[1])
        .isCloseTo((gap + Math.sqrt(gap * gap + 16 * cross * cross)) / (2 * cross), within(1e-6));
    // scipy.odr 1.17.1
    var parabola = MagnitudeRegression.of("MLH", MLH, "Mw", MW, 2);
    assertThat(parabola.relation().coefficients())
        .containsExactly(new double[] {6.608824, -1.064808, 0.162094}, within(1e-4));
    assertThat(parabola.errors())
        .containsExactly(new double[] {1.410960, 0.497014, 0.042268}, within(1e-4));
    Checks.refused(
        () -> MagnitudeRegression.of("a", new double[] {5, 5, 5}, "b", new double[] {4, 5, 6}, 1),
        "different values");
  }

  @Test
  void twoBinsHaveAClosedForm() {
    // 9 events in one year and 2 in ten years, one unit higher: the rates are as 45 to 1.
    var events = new ArrayList<CatalogEvent>();
    IntStream.range(0, 11).forEach(i -> events.add(event("e" + i, 33 * i, 0, i < 9 ? 4 : 5)));
    var complete = Completeness.of(new double[] {4, 5}, new int[] {2001, 1992}, 2001);
    var law =
        Recurrence.of(Catalog.of(events), complete, RecurrenceSettings.defaults().withBinWidth(1));
    assertThat(law.b()).isCloseTo(Math.log10(45), within(1e-9));
    assertThat(law.rateAbove(4)).isCloseTo(9.2, within(1e-9));
    assertThat(law.bError()).isCloseTo(Math.sqrt(1 / 9.0 + 1 / 2.0) / Math.log(10), within(1e-9));
    assertThat(Recurrence.of(Catalog.of(events), complete, RecurrenceSettings.akiUtsu()).b())
        .isCloseTo(Math.log10(Math.E) / (2 / 11.0 + 0.05), within(1e-9));
    var fixed = RecurrenceSettings.defaults().withFixedB(1);
    assertThat(Recurrence.of(Catalog.of(events), complete, fixed).rateAbove(4))
        .isCloseTo(11 / (0.9 + 0.1 * 10), within(1e-9));
    Catalog none = Catalog.of(events).withMagnitudes(7, 8);
    assertThat(Recurrence.of(none, complete, fixed).rateAbove(4)).isZero();
    Checks.refused(
        () -> Recurrence.of(none, complete, RecurrenceSettings.defaults()), "withFixedB");
  }

  @Test
  void findsTheSimulatedTruth() throws Exception {
    var settings =
        CatalogSimulationSettings.defaults()
            .withRecurrence(5.5, 0.9)
            .withYears(1500, 2019)
            .withCompleteness(Completeness.of(new double[] {4, 5}, new int[] {1970, 1900}, 2019));
    var truth = CatalogSimulation.of(settings);
    assertThat(CatalogSimulation.of(settings).catalog().events())
        .isEqualTo(truth.catalog().events());
    for (var method : List.of(RecurrenceSettings.defaults(), RecurrenceSettings.akiUtsu())) {
      var law = Checks.serialised(Recurrence.of(truth.mainshocks(), truth.completeness(), method));
      assertThat(law.b()).isCloseTo(0.9, within(3 * law.bError()));
      assertThat(law.rateAbove(4)).isCloseTo(Math.pow(10, 1.9), within(3 * law.rateError()));
    }
    // The few older events that were recorded move the corner back by up to 15 % of the span.
    var found = Completeness.of(truth.mainshocks(), SteppSettings.defaults());
    assertThat(found.years(4)).isCloseTo(50, withinPercentage(15));
    assertThat(found.years(5)).isCloseTo(120, withinPercentage(15));
    Set<CatalogEvent> independent = new HashSet<>(truth.mainshocks().events());
    Catalog kept =
        Declustering.of(truth.catalog(), DeclusterSettings.gardnerKnopoff(1)).mainshocks();
    assertThat(kept.where(event -> !independent.contains(event)).size())
        .isLessThan((truth.catalog().size() - independent.size()) / 10);
  }

  @Test
  void aCompleteCatalogueHasNoCorner() {
    Catalog all = CatalogSimulation.of(CatalogSimulationSettings.defaults()).mainshocks();
    assertThat(Completeness.of(all, SteppSettings.defaults()).firstYear(4)).isEqualTo(1900);
  }

  @Test
  void everyFigureOfASmallCatalogueDrawsWithItsLabel() {
    Catalog all =
        CatalogSimulation.of(
                CatalogSimulationSettings.defaults().withRecurrence(4, 1).withAftershocks(3))
            .catalog();
    var parted = Declustering.of(all, DeclusterSettings.defaults());
    var complete = Completeness.of(parted.mainshocks(), SteppSettings.defaults());
    for (Figure figure :
        List.of(
            all.plot(),
            all.plotDepths(),
            all.plotDepthMap(50),
            all.plotDepthCounts(),
            all.plotAgainstTime(),
            Declustering.plotAll(all),
            parted.plot(),
            parted.plotDependents(),
            complete.plot(),
            Recurrence.of(parted.mainshocks(), complete, RecurrenceSettings.defaults())
                .plotWithCompleteness())) {
      assertThat(pixels(figure)).isEqualTo(pixels(figure.withDataKind(DataKind.SIMULATED)));
    }
  }

  private static int pixels(Figure figure) {
    BufferedImage image = figure.toImage(0.5);
    return Arrays.hashCode(
        image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth()));
  }

  @Test
  void theLowestClassStartsWhereTheCatalogueWasCut() {
    Catalog cut =
        CatalogSimulation.of(CatalogSimulationSettings.defaults())
            .mainshocks()
            .withMagnitudes(4.3, 9);
    var law =
        Recurrence.of(
            cut, Completeness.of(cut, SteppSettings.defaults()), RecurrenceSettings.defaults());
    assertThat(law.b()).isCloseTo(1, within(3 * law.bError()));
  }
}
