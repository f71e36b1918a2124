package org.groundnote.hazard;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.groundnote.Groundnote.readSources;
import static org.groundnote.Groundnote.sources;
import static org.groundnote.hazard.SmallModel.at;
import static org.groundnote.testing.Checks.refused;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.groundnote.geo.Area;
import org.groundnote.geo.Grid;
import org.groundnote.geo.Place;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SourceFilesTest {
  private static final Magnitudes LAW = Magnitudes.gutenbergRichter(3, 1, 5, 7);

  @TempDir Path folder;

  private Path saved(SourceModel model) {
    Path path = folder.resolve("saved.xml");
    model.save(path.toString());
    return path;
  }

  private String small() throws IOException {
    return Files.readString(saved(SmallModel.ALL));
  }

  private SourceModel read(String text) throws IOException {
    return readSources(Files.writeString(folder.resolve("typed"), text));
  }

  private SourceModel zone(String properties) throws IOException {
    return read(
        """
        {"type": "FeatureCollection", "features": [{"type": "Feature", "properties": {"name": "Chu",
        """
            + properties
            + """
            }, "geometry": {"type": "Polygon",
              "coordinates": [[[74, 42], [75, 42], [75, 43], [74, 42]]]}}]}\
            """);
  }

  private static List<Double> corners(SeismicSource source) {
    return (source.area == null ? source.trace : source.area.rings().get(0))
        .stream().flatMap(p -> List.of(p.longitude(), p.latitude()).stream()).toList();
  }

  private static void assertSame(SourceModel found, SourceModel expected) {
    assertThat(found.sources()).hasSameSizeAs(expected.sources());
    for (int i = 0; i < found.sources().size(); i++) {
      SeismicSource one = found.sources().get(i);
      SeismicSource other = expected.sources().get(i);
      assertThat(one.name()).isEqualTo(other.name());
      assertThat(one.style).isEqualTo(other.style);
      assertThat(corners(one)).isEqualTo(corners(other));
      assertThat(one.magnitudes().bins(HazardSettings.defaults()))
          .isEqualTo(other.magnitudes().bins(HazardSettings.defaults()));
    }
  }

  @Test
  void eachKindOfSourceAndOfRatesComesBack() throws IOException {
    assertThat(small()).contains("truncGutenbergRichterMFD", "incrementalMFD", "arbitraryMFD");
    SourceModel back = readSources(saved(SmallModel.ALL));
    assertSame(back, SmallModel.ALL);
    assertThat(back.warnings()).isEmpty();
    assertThat(back.provenance().inputs()).hasSize(1);
  }

  @Test
  void thousandsOfPointsComeBackWithIdsOfTheirOwn() throws IOException {
    SourceModel grid =
        SourceModel.of(
            Grid.of(40, 45, 70, 80, 0.1).places().stream()
                .map(
                    p ->
                        SeismicSource.point(
                            new Place("Cell", p.latitude(), p.longitude()),
                            Magnitudes.gutenbergRichter(
                                Math.sin(p.latitude() * p.longitude()), 1, 5, 6)))
                .toList());
    Path path = saved(grid);
    assertSame(readSources(path), grid);
    assertThat(
            Files.readAllLines(path).stream()
                .filter(line -> line.contains(" id="))
                .distinct()
                .count())
        .isEqualTo(5000);
  }

  @Test
  void namesSurviveWhileIdsStayPlain() throws IOException {
    SourceModel odd = sources(SeismicSource.point(new Place("Ысык <&\"\n> 1", 42, 77), LAW));
    assertSame(readSources(saved(odd)), odd);
    assertThat(Files.readString(saved(odd))).containsPattern(" id=\"[\\w-]+\"");
  }

  @Test
  void thePartsOfAnAreaShareItsRateAndAHoleIsRefused() {
    List<Place> large = List.of(at(74, 42), at(76, 42), at(76, 43), at(74, 43));
    List<Place> half = List.of(at(77, 42), at(78, 42), at(78, 43), at(77, 43));
    SourceModel parts =
        readSources(
            saved(sources(SeismicSource.area(Area.ofRings("Two", List.of(large, half)), LAW))));
    assertThat(
            parts.sources().stream()
                .mapToDouble(s -> s.magnitudes().rateAbove(5) / 0.0099)
                .sorted()
                .toArray())
        .containsExactly(new double[] {1 / 3.0, 2 / 3.0}, within(1e-4));
    List<Place> hole = List.of(at(74.5, 42.2), at(75, 42.2), at(75, 42.6));
    refused(
        () -> saved(sources(SeismicSource.area(Area.ofRings("Ring", List.of(large, hole)), LAW))),
        "Ring",
        "hole");
  }

  @Test
  void whatNrmlCannotHoldIsRefused() {
    refused(
        () ->
            saved(
                sources(
                    SmallModel.POINT.withMagnitudes(
                        Magnitudes.incremental(new double[] {6}, new double[] {0})))),
        "Swarm",
        "zero");
    refused(() -> SmallModel.ALL.save(folder.resolve("model.shp")), ".xml or .csv");
  }

  @Test
  void version04AndOtherSpellingsGiveTheSameModel() throws IOException {
    assertSame(
        read(small().replace("nrml/0.5", "nrml/0.4").replaceAll("</?sourceGroup.*>", "")),
        SmallModel.ALL);
    String typed =
        small()
            .replace("\n", "\r\n")
            .replace("<dip>50", "<dip><!-- steep -->\t5.0E+01 ")
            .replace('"', '\'');
    assertSame(
        readSources(Files.writeString(folder.resolve("wide.xml"), typed, StandardCharsets.UTF_16)),
        SmallModel.ALL);
  }

  @Test
  void arbitraryMagnitudesMayComeInAnyOrder() throws IOException {
    assertSame(
        read(
            small()
                .replace("5 5.4 6.3", "6.3 5 5.4")
                .replace("0.05 0.02 0.002", "0.002 0.05 0.02")),
        SmallModel.ALL);
  }

  @Test
  void severalRegionsAndAnOwnStepWarn() throws IOException {
    assertThat(
            read(small()
                    .replace(
                        "Swarm\" tectonicRegion=\"Active Shallow Crust",
                        "Swarm\" tectonicRegion=\"Volcanic"))
                .warnings())
        .singleElement()
        .asString()
        .contains("2 tectonic regions", "Volcanic", "one ground-motion model");
    assertThat(
            read(small().replace("<areaGeometry", "<areaGeometry discretization=\"2\"")).warnings())
        .singleElement()
        .asString()
        .contains("withAreaStepKm");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          simpleFaultSource | complexFaultSource | complexFaultSource
          pointSource | multiPointSource | multiPointSource
          truncGutenbergRichterMFD | YoungsCoppersmithMFD | YoungsCoppersmithMFD
          <rake> | <hypoList/><rake> | hypoList
          </gml:exterior> | </gml:exterior><gml:interior/> | interior
          <dip>50 | <dip>50<error>5</error> | error
          maxMag="7"/> | maxMag="7"><taper/></truncGutenbergRichterMFD> | taper
          depth="8"/> | depth="8" fixedDipFrac="0.5"/> | fixedDipFrac
          <gml:posList>74.2 | <gml:posList srsDimension="3">74.2 | srsDimension
          WC1994 | Leonard2014_SCR | Leonard2014_SCR
          <sourceGroup | <sourceGroup src_interdep="mutex" | src_interdep
          sourceModel | logicTree | its branches
          aValue="3.6" | aValue="3,6" | 3,6
          bValue="0.95" | '' | no bValue
          <dip>50</dip> | '' | needs one dip
          75.5 42.9 | 42.9 175.5 | longitude first
          75.5 42.9 | 75.5 42.9 8 | pairs
          probability="0.25" | probability="0.5" | add up to 1.25
          depth="8" | depth="28" | outside its layer
          </nrml> | '' | damaged
          """)
  void whatWeCannotUseIsRefusedByName(String from, String to, String words) throws IOException {
    String text = small().replace(from, to);
    refused(() -> read(text), "typed", words);
  }

  @Test
  void otherFilesAreRefused() {
    refused(() -> read("<quakeml/>"), "quakeml");
    refused(() -> read("<nrml><sourceModel/></nrml>"), "no source");
    refused(
        () -> readSources(Files.writeString(folder.resolve("a.csv"), "a,b\n1,2\n")),
        "NRML, GeoJSON");
  }

  @Test
  void propertiesMakeAnAreaSource() throws IOException {
    SourceModel model =
        zone("\"A_VALUE\": 3, \"b\": \"1,0\", \"min_mag\": 5, \"Mmax\": 7, \"depth_km\": 15");
    assertThat(model.get("Chu").magnitudes().rateAbove(6))
        .isCloseTo(1e-3 - 1e-4, withinPercentage(1e-9));
    assertThat(model.get("Chu").style.depths()).containsExactly(new RuptureStyle.Depth(15, 1));
    assertThat(model.warnings()).isEmpty();
  }

  @Test
  void missingDoubtfulAndUnusedPropertiesAreNamed() throws IOException {
    String law = "\"a\": 3, \"b\": 1, \"mmin\": 5, \"mmax\": 7";
    assertThat(String.join(" ", zone(law + ", \"rake\": 90").warnings()))
        .contains("depth of 10 km", "did not use rake");
    refused(() -> zone("\"a\": 3, \"b\": 1, \"mmin\": null"), "Chu", "mmin, mmax");
    refused(() -> zone(law + ", \"depth\": \"deep\""), "deep", "not a number");
    refused(() -> zone(law + ", \"depth (m)\": 500"), "in km");
    refused(() -> zone(law + ", \"max_mag\": 8"), "different values for mmax");
  }

  @Test
  void aRateThatIntegerDivisionMadeZeroIsRefused() {
    refused(() -> Magnitudes.single(7, 0), "1 / 250.0");
  }
}
