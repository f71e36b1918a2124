package org.groundnote.hazard;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.groundnote.Groundnote.hazard;
import static org.groundnote.Groundnote.readSources;
import static org.groundnote.hazard.SmallModel.at;

import java.util.List;
import java.util.stream.Stream;
import org.groundnote.geo.Area;
import org.groundnote.geo.Place;
import org.groundnote.testing.Reference;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Results of the OpenQuake engine: curves within 2 % above 1e-4, and spectra within 1 %. */
class OpenQuakeCasesTest {
  private static final String FOLDER = "hazard/openquake/";
  private static final HazardSettings ENGINE = HazardSettings.openQuake().withAreaStepKm(10);

  private static SourceModel model(String file) {
    return readSources(Reference.file(FOLDER + file));
  }

  /** The header and the rows, without the comment above them. */
  private static List<String[]> table(String file) {
    return Reference.lines(FOLDER + file).stream()
        .skip(1)
        .map(line -> line.split(",", -1))
        .toList();
  }

  private static double[] numbers(String[] row, int first) {
    return Stream.of(row)
        .skip(first)
        .mapToDouble(cell -> Double.parseDouble(cell.replace("poe-", "")))
        .toArray();
  }

  private static Place site(String[] row) {
    return at(Double.parseDouble(row[0]), Double.parseDouble(row[1]));
  }

  private static Measure measure(String name) {
    return switch (name) {
      case "PGA" -> Measure.PGA;
      case "PGV" -> Measure.PGV;
      default -> Measure.sa(Double.parseDouble(name.replaceAll("[SA()]", "")));
    };
  }

  private static HazardResult compute(
      SourceModel model, Place site, double vs30, HazardSettings settings) {
    return hazard(
        model, GroundMotionModels.booreAtkinson2008(), site, SiteModel.uniform(vs30), settings);
  }

  private static void assertCurve(double[] ours, double[] theirs) {
    assertThat(ours).hasSameSizeAs(theirs);
    for (int i = 0; i < theirs.length; i++) {
      if (theirs[i] > 1e-4) {
        assertThat(ours[i]).as("level " + i).isCloseTo(theirs[i], withinPercentage(2));
      } else {
        assertThat(ours[i]).as("level " + i).isLessThan(1.02e-4);
      }
    }
  }

  private static void assertCurves(
      SourceModel model, String folder, String name, HazardSettings settings) {
    List<String[]> rows = table(folder + "/expected/hazard_curve-" + name + ".csv");
    HazardSettings own =
        settings.withMeasures(measure(name)).withLevels(measure(name), numbers(rows.get(0), 3));
    assertThat(rows).hasSizeGreaterThan(1);
    for (String[] row : rows.subList(1, rows.size())) {
      assertCurve(compute(model, site(row), 600, own).curve().y(), numbers(row, 3));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "PGA",
        "PGV",
        "SA(0.025)",
        "SA(0.05)",
        "SA(0.1)",
        "SA(0.2)",
        "SA(0.5)",
        "SA(1.0)",
        "SA(2.0)"
      })
  void curvesOfCase24(String name) {
    assertCurves(model("case_24/source_model.xml"), "case_24", name, ENGINE.withMagnitudeStep(0.3));
  }

  @Test
  void spectraOfCase24() {
    List<String[]> rows = table("case_24/expected/hazard_uhs.csv");
    HazardSettings settings =
        ENGINE.withMagnitudeStep(0.3).withPeriodsSeconds(0, 0.025, 0.05, 0.1, 0.2, 0.5, 1, 2);
    assertThat(rows).hasSize(3);
    for (String[] row : rows.subList(1, 3)) {
      HazardResult result = compute(model("case_24/source_model.xml"), site(row), 600, settings);
      double[] theirs = numbers(row, 2);
      for (int i = 0; i < theirs.length; i++) {
        assertThat(result.spectrum(i < 8 ? 0.1 : 0.02).y()[i % 8])
            .as(rows.get(0)[i + 2])
            .isCloseTo(theirs[i], withinPercentage(1));
      }
    }
  }

  @Test
  void case3DropsTheSourceBelowItsLeastMagnitude() {
    assertCurves(
        model("case_03/source_model.xml").and(model("case_03/source_model_2.xml")),
        "case_03",
        "PGA",
        ENGINE.withMagnitudeStep(0.2).withMinimumMagnitude(5.7));
  }

  /**
   * Engine 3.26.2 read the file that {@link SmallModel} saves, through {@code curves} of {@code
   * benchmarks/openquake_jobs.py}, with BooreAtkinson2008, a rupture_mesh_spacing of 0.5 and a
   * pointsource_distance of 1000. The sites lie on either side of the fault, by the point, and
   * outside the area.
   */
  @ParameterizedTest
  @CsvSource(
      textBlock =
          """
          74.6, 42.87, 400, PGA, 0.97999 0.86356 0.61008 0.26466 0.053688 0.0048719
          74.6, 42.87, 400, SA(1.0), 0.90587 0.66923 0.41669 0.17856 0.042957 0.0055432
          74.6, 42.6, 250, PGA, 0.98819 0.92356 0.74287 0.44545 0.19331 0.042865
          74.6, 42.6, 250, SA(1.0), 0.95604 0.80075 0.58292 0.38485 0.23125 0.09437
          75.45, 42.95, 760, PGA, 0.99461 0.96253 0.73949 0.22578 0.02419 0.0014817
          75.45, 42.95, 760, SA(1.0), 0.94827 0.56763 0.18148 0.037865 0.0051787 0.00020494
          73.6, 42.2, 550, PGA, 0.62188 0.23042 0.051355 0.0040175 3.5425e-05 0
          73.6, 42.2, 550, SA(1.0), 0.50281 0.19686 0.051376 0.0056119 9.854e-05 0
          """)
  void anAreaAFaultAndAPoint(
      double longitude, double latitude, double vs30, String name, String engine) {
    HazardSettings settings =
        ENGINE
            .withFaultStepKm(0.5)
            .withMeasures(measure(name))
            .withLevels(measure(name), 0.02, 0.05, 0.1, 0.2, 0.4, 0.8);
    assertCurve(
        compute(SmallModel.ALL, at(longitude, latitude), vs30, settings).curve().y(),
        numbers(engine.split(" ", -1), 0));
  }

  /** The count and the mean place of the nodes of the engine's {@code Polygon.discretize(10)}. */
  @ParameterizedTest
  @CsvSource({
    "74, 42, 1, 1, 96, 74.54897, 42.50537",
    "70, 40, 6, 4, 2159, 73.03098, 41.99682",
    "20, -35, 1, 1, 99, 20.54589, -34.53959",
    "179.5, 50, 1, 1, 83, 180.06040, 50.49941"
  })
  void boxesGetTheNodesOfTheEngine(
      double west,
      double south,
      double width,
      double height,
      int count,
      double longitude,
      double latitude) {
    List<Place> corners =
        List.of(
            at(west, south),
            at(west + width, south),
            at(west + width, south + height),
            at(west, south + height));
    List<AreaCells.Cell> nodes = AreaCells.of(Area.of("Box", corners), ENGINE);
    assertThat(nodes).hasSize(count);
    assertThat(nodes.stream().mapToDouble(n -> n.share() * n.longitude()).sum())
        .isCloseTo(longitude, within(1e-5));
    assertThat(nodes.stream().mapToDouble(n -> n.share() * n.latitude()).sum())
        .isCloseTo(latitude, within(1e-5));
  }
}
