package org.groundnote.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.groundnote.io.Heard.example;
import static org.groundnote.testing.Checks.refused;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.groundnote.geo.Place;
import org.groundnote.io.internal.table.TableReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tech.tablesaw.api.Table;

class PositionsTest {
  private static final TableSettings USUAL = TableSettings.defaults();
  @TempDir Path folder;

  private Heard<Table> read(String text, TableSettings settings) {
    return Heard.from(() -> TableReader.stations(Heard.typed(folder, text), settings));
  }

  private static void check(
      Table stations, int row, double latitude, double longitude, double metres) {
    assertThat(1000 * Place.of(stations).get(row).distanceKm(new Place("", latitude, longitude)))
        .isLessThan(metres);
  }

  // The position on ED50 is GDAL's.
  @ParameterizedTest
  @CsvSource({
    "s_ditto.csv, 3, P4, 40.9, 15.9",
    "s_utm_ed50b.csv, 0, P1, 41.05564, 28.97491",
    "s_punto.csv, 0, P1, 40.6, 15.8",
    "s_tr.csv, 0, Şişli, 41.06, 28.986944",
    "s_tr.csv, 1, Üsküdar, -41.016667, -29",
    "s_dms.csv, 0, P1, 40.639167, 15.805194",
    "s_dms.csv, 1, P2, -40.639167, -15.805194",
    "s_hemi_head.csv, 1, P2, -33.46, -70.67",
    "s_merged.xlsx, 0, P1, 40.6, 15.8",
    "s_hidden.xlsx, 0, P3, 40.8, 15.9",
    "s.gpx, 0, P1, 40.6, 15.8",
    "s.kml, 0, P1, 40.6, 15.8",
    "s.geojson, 0, P1, 40.6, 15.8"
  })
  void ordinaryFiles(String file, int row, String name, double latitude, double longitude) {
    Table stations = Heard.from(() -> TableReader.stations(example(file))).result();
    assertThat(stations.getString(row, "station")).isEqualTo(name);
    check(stations, row, latitude, longitude, 1);
  }

  @Test
  void elevations() {
    assertThat(
            Heard.from(() -> TableReader.stations(example("s_thousands_text.xlsx")))
                .result()
                .doubleColumn("elevation_m")
                .asList())
        .contains(1204.0);
    assertThat(TableReader.stations(example("s.gpx")).doubleColumn("elevation_m").get(0))
        .isEqualTo(819);
    assertThat(TableReader.stations(example("s.kml")).column("elevation_m").isMissing(0)).isTrue();
  }

  // Grid coordinates are from pyproj 3.7.2; see CoordinateSystemTest for the tolerance.
  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      quoteCharacter = '`',
      value = {
        "site,lat,N/S,lon,E/W|A,33.5,S,70.25,W ~ -33.5 ~ -70.25",
        "site,lat,lon,Hemisphere|A,33.5,70.25,SW ~ -33.5 ~ -70.25",
        "site,lat,hemisphere,lon,hemisphere|A,33.5,South,70.25,East ~ -33.5 ~ 70.25",
        "site,lat,,lon,|A,33.5,S,70.25,W ~ -33.5 ~ -70.25",
        "site,Lat S,Long W|A,33.5,70.25 ~ -33.5 ~ -70.25",
        "site,Lat (S),Lon (W)|A,-33.5,-70.25 ~ -33.5 ~ -70.25",
        "Sito;Latitudine Sud;Longitudine Ovest|A;33,5;70,25 ~ -33.5 ~ -70.25",
        "Nokta;Enlem (G);Boylam (B)|A;33,5;70,25 ~ -33.5 ~ -70.25",
        "Пункт;Широта, ю.ш.;Долгота, з.д.|A;33,5;70,25 ~ -33.5 ~ -70.25",
        "Пункт;Широта;Долгота|A;33°30' ю. ш.;70°15'В ~ -33.5 ~ 70.25",
        "site,lat_d,lat_m,lat_s,lon_d,lon_m,lon_s|A,33,30,36,70,15,0 ~ 33.51 ~ 70.25",
        "site,Lat (deg),Lat (min),Lon (deg),Lon (min)|A,-33,30,70,15 ~ -33.5 ~ 70.25",
        "site,Lat (d m s),Lon (d m s)|A,33 30 36,70 15 00 ~ 33.51 ~ 70.25",
        "site,lat,lon,NS,Soil|A,33.5,70.25,5,B ~ 33.5 ~ 70.25",
        "site,lat,lon,Soil|A,33.5,70.25,B ~ 33.5 ~ 70.25",
        "site,lat,lon,datum|A,41.0509688,28.9704448,ED-50 ~ 41.05 ~ 28.97",
        "site,Lat (ED50),Lon (ED50)|A,41.0509688,28.9704448 ~ 41.05 ~ 28.97",
        "site,x,y,EPSG|A,148679.99,173291.63,31370 ~ 50.87 ~ 4.35",
        "site,NZTM E,NZTM N|A,1749045.8,5427521.38 ~ -41.29 ~ 174.78",
        "site,easting,northing,CRS|A,530591.17,179571.07,OSGB36 ~ 51.5 ~ -0.12",
        "Sito;Est (Gauss-Boaga);Nord (Gauss-Boaga)|A;2587654,95;4499109,27 ~ 40.64 ~ 15.8",
        "site,x,y,crs|A,665601.78,4546364.86,ED50 / UTM zone 35N ~ 41.05 ~ 28.97",
        "site,Easting (ED50 UTM 35N),Northing (m)|A,665601.78,4546364.86 ~ 41.05 ~ 28.97",
        "site,x,y,zone,hemisphere|A,500000,10000000,19,S ~ 0 ~ -69",
        "Nokta;Y (Sağa);X (Yukarı);EPSG|A;413405,63;4546637,2;5254 ~ 41.05 ~ 28.97",
        "site,lat,lon,Direction|A,33.5,70.25,W ~ 33.5 ~ 70.25",
        "site,x,y,zone|A,500 km,0 m N,33N ~ 0 ~ 15",
        "site,x,y,zone,band|A,500000,0,33,N ~ 0 ~ 15"
      })
  void whatBearsOnAPositionIsUsedQuietly(String text, double latitude, double longitude) {
    Heard<Table> heard = read(text, USUAL);
    check(heard.result(), 0, latitude, longitude, 4);
    assertThat(heard.notices()).isEmpty();
    Path saved = folder.resolve("saved.csv");
    TableReader.save(heard.result(), saved);
    check(TableReader.stations(saved), 0, latitude, longitude, 4);
  }

  @Test
  void aSurveyorsXIsTheNorthing() {
    Heard<Table> heard = read("Пункт;X;Y;Система координат|A;4748409,68;13467363,51;СК-42", USUAL);
    check(heard.result(), 0, 42.87, 74.6, 5);
    assertThat(heard.notices()).contains("x was taken as the northing");
    assertThat(heard.result().doubleColumn("x_m").get(0)).isEqualTo(13467363.51);
    refused(() -> read("site,easting,northing|A,4546637,413405", USUAL.withEpsg(5254)), "outside");
  }

  @Test
  void theCallerNamesTheSystem() {
    Table feet = read("site,x,y|A,989791.46,212522.52", USUAL.withEpsg(2263)).result();
    check(feet, 0, 40.75, -73.98, 0.1);
    assertThat(feet.doubleColumn("x_m").get(0)).isCloseTo(989791.46 * 1200 / 3937, within(1e-3));
    check(read("site,x,y|A,15.8,40.6", USUAL.withEpsg(4326)).result(), 0, 40.6, 15.8, 0.1);
    TableSettings named = USUAL.withColumns("site", "northing", "easting").withEpsg(31370);
    check(read("A 173291.63 148679.99", named).result(), 0, 50.87, 4.35, 1);
    refused(() -> read("site,x,y,zone|A,500000,4500000,33", USUAL), "withEpsg");
    refused(() -> read("site,x,y|A,5,5", USUAL.withEpsg(99999)), "EPSG:99999");
    check(
        read("site,lat (rad),lon (rad)|A,0.7,0.2", USUAL).result(),
        0,
        Math.toDegrees(0.7),
        Math.toDegrees(0.2),
        0.1);
    refused(() -> read("site,lat (mil),lon (mil)|A,0.7,0.2", USUAL), "withColumn");
  }

  @Test
  void whatCannotBeUsedIsNamed() {
    assertThat(read("site,lat,lon,Datum|A,40,15,Kertau", USUAL).notices())
        .contains("Kertau", "withEpsg");
    assertThat(read("site,x,y,Datum|A,666000,4547000,ED50", USUAL).notices()).contains("no zone");
    assertThat(read("site,lat,lon,Hemisphere|A,40,15,lower", USUAL).notices())
        .contains("Hemisphere");
    assertThat(read("# Datum: ED50|site,lat,lon|A,40,15", USUAL).notices())
        .contains("converted from ED50");
    assertThat(read("site,lat,lon|A,40,15|B,0,0", USUAL).notices()).contains("line 3", "0° 0°");
    Heard<Table> gaps = read("site,lat,lon,elev|A,40,15,-999|B,,,5|C,-999,-999,5", USUAL);
    assertThat(gaps.result().rowCount()).isEqualTo(1);
    assertThat(gaps.notices()).contains("\"B\" on line 3", "\"C\" on line 4", "-999");
  }

  @Test
  void pointsKeepTheirAttributesAndSayWhatIsLeftOut() throws IOException {
    Path kmz = folder.resolve("sites.kmz");
    try (var zip = new ZipOutputStream(Files.newOutputStream(kmz))) {
      zip.putNextEntry(new ZipEntry("files/icon.png"));
      zip.write(1);
      zip.putNextEntry(new ZipEntry("doc.kml"));
      zip.write(
          """
          <kml><Folder><name>Day 1</name><Placemark><name>007</name><LookAt><latitude>1</latitude></LookAt>
          <ExtendedData><Data name="Vs30 (m/s)"><value>310</value></Data></ExtendedData>
          <Point><coordinates> 15.8, 40.6 </coordinates></Point></Placemark>
          <Placemark><LineString><coordinates>1,1 2,2</coordinates></LineString></Placemark></Folder></kml>
          """
              .getBytes(StandardCharsets.UTF_8));
    }
    Heard<Table> heard = Heard.from(() -> TableReader.stations(kmz));
    assertThat(Place.of(heard.result())).containsExactly(new Place("007", 40.6, 15.8));
    assertThat(heard.result().doubleColumn("Vs30 (m/s)").get(0)).isEqualTo(310);
    assertThat(heard.notices()).contains("1 feature without a point");

    String point =
        "'features':[{'id':1,'properties':{'Sito':'A','lat':3},'geometry':{'type':'Point','coordinates':[148679.99,173291.63]}}]}";
    Table named =
        read(("{'crs':{'properties':{'name':'EPSG:31370'}}," + point).replace('\'', '"'), USUAL)
            .result();
    check(named, 0, 50.87, 4.35, 1);
    assertThat(named.getString(0, "station")).isEqualTo("A");
    String bare = ("{" + point).replace('\'', '"');
    refused(() -> read(bare, USUAL), "withEpsg");
    check(read(bare, USUAL.withEpsg(31370)).result(), 0, 50.87, 4.35, 1);
    refused(() -> read("<gpx><trk/></gpx>", USUAL), "only tracks");
  }
}
