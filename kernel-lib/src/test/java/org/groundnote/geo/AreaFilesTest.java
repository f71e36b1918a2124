package org.groundnote.geo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.groundnote.Groundnote.readAreas;
import static org.groundnote.testing.Checks.refused;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AreaFilesTest {
  private static final double SQUARE_KM2 =
      6371.0 * 6371 * Math.toRadians(1) * Math.sin(Math.toRadians(1));

  @TempDir Path folder;

  private Path file(String text) throws IOException {
    return Files.writeString(folder.resolve("areas.geojson"), text.replace('\'', '"'));
  }

  private static String box(double west, double east) {
    return "[[[W,0],[E,0],[E,1],[W,1],[W,0]]]".replace("W", "" + west).replace("E", "" + east);
  }

  private static String feature(String properties, String type, String coordinates) {
    return "{'type':'Feature','id':7,'properties':{"
        + properties
        + "},'geometry':{'type':'"
        + type
        + "','coordinates':"
        + coordinates
        + "}}";
  }

  @Test
  void collectionsListsAndLinesOfFeaturesAreReadWhole() throws IOException {
    String a = feature("'NAME_0':'Italia','NAME_3':'Forlì'", "Polygon", box(0, 1));
    String b = feature("'NAME_0':'Italia','NAME_3':'Cesena'", "Polygon", box(1, 2));
    for (String text :
        new String[] {
          "\uFEFF{'features':[" + a + "," + b + "]}",
          "[" + a + "," + b + "]",
          "```json\n// exported\n" + a + b + "\n```\n",
          a + "\r\n" + b + "\r\n"
        }) {
      assertThat(readAreas(file(text)).list())
          .extracting(Area::name)
          .containsExactly("Forlì", "Cesena");
    }
  }

  @Test
  void partsThatOverlapAreJoinedAndCrossedOutlinesMended() throws IOException {
    Areas areas =
        readAreas(
            file(
                feature("'name':'Twice'", "MultiPolygon", "[" + box(0, 2) + "," + box(1, 3) + "]")
                    + feature("'name':'Bow'", "Polygon", "[[[0,0],[1,1],[1,0],[0,1],[0,0]]]")
                    + feature("'name':'Well'", "Point", "[0,0]")));
    assertThat(areas.get("Twice").areaKm2()).isCloseTo(3 * SQUARE_KM2, withinPercentage(1e-6));
    assertThat(areas.get("Bow").areaKm2()).isCloseTo(SQUARE_KM2 / 2, withinPercentage(0.01));
    assertThat(String.join(" ", areas.warnings())).contains("mended", "Bow", "1 feature");
  }

  @Test
  void anAreaAcrossThe180thMeridianIsCutForSavingAndJoinedAgain() throws IOException {
    Path saved = folder.resolve("saved.geojson");
    readAreas(file(feature("'name':'Taveuni'", "Polygon", box(179, -179)))).save(saved);
    assertThat(Files.readString(saved)).contains("[180,", "[-180,").doesNotContain("[181");
    Area area = readAreas(saved).get("Taveuni");
    assertThat(area.areaKm2()).isCloseTo(2 * SQUARE_KM2, withinPercentage(1e-6));
    assertThat(area.contains(new Place("", 0.5, -179.5))).isTrue();
  }

  @Test
  void badFilesAreRefused() {
    String good = feature("'name':'A'", "Polygon", box(0, 1));
    refused(() -> readAreas(file(good.substring(0, 90))), "not valid GeoJSON");
    refused(() -> readAreas(file(feature("", "Polygon", "[[[NaN,0]]]"))), "corner [NaN, 0]");
    refused(() -> readAreas(file(good), "district"), "no attribute", "name");
    refused(() -> readAreas(file("a,b\n1,2\n")), "GeoJSON and shapefiles");
    refused(() -> readAreas(file(feature("", "Point", "[0,0]"))), "no polygon");
    refused(() -> readAreas(file(feature("", "Polygon", "[[[0,0],[1,1]]]"))), "encloses");
    refused(() -> readAreas(file(feature("", "Polygon", box(500_000, 501_000)))), "WGS 84");
    refused(
        () -> readAreas(file("{'crs':{'properties':{'name':'EPSG:5880'}},'features':[]}")), "5880");
  }
}
