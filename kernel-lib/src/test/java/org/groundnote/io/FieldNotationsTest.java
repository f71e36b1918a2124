package org.groundnote.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.groundnote.Groundnote.readCatalog;
import static org.groundnote.Groundnote.readEvents;
import static org.groundnote.Groundnote.readPicks;
import static org.groundnote.Groundnote.readStations;
import static org.groundnote.io.TypedFiles.typed;
import static org.groundnote.testing.Checks.refused;

import java.nio.file.Path;
import java.time.Instant;
import org.groundnote.Groundnote;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tech.tablesaw.api.Table;

/** Positions, events and picks in the notations of receivers, old maps and bulletins. */
class FieldNotationsTest {
  @TempDir Path folder;

  /** To about 5 m. */
  private static void assertAt(Table sites, double latitude, double longitude) {
    assertThat(sites.doubleColumn("latitude").get(0)).isCloseTo(latitude, within(5e-5));
    assertThat(sites.doubleColumn("longitude").get(0)).isCloseTo(longitude, within(5e-5));
  }

  private static String time(Table table, int row) {
    return table.instantColumn("time_utc").get(row).toString();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Name,Latitude (ddmm.mmmm),N/S,Longitude (dddmm.mmmm),E/W|A,4030.6,S,01548.0,E",
        "Name,Latitude (DD.MMSS),Longitude (DD.MMSS)|A,-40.3036,15.48",
        "Name,lat ddmmss,lon dddmmss|A,403036S,0154800E",
        "Name,Position,Altitude|A,S40 30.600 E15 48.000,819 m",
        "WKT,name,description|\"POINT (15.8 -40.51)\",A,",
        "No;Lat (dd.dddd);Lon (Greenwich)|1;-40,51;15,8"
      })
  void aStatedNotationIsReadInSilence(String table) {
    Heard<Table> sites = Heard.from(() -> readStations(typed(folder, table)));
    assertAt(sites.result(), -40.51, 15.8);
    assertThat(sites.notices()).isEmpty();
  }

  @Test
  void anUnstatedNotationIsProposed() {
    Path file = typed(folder, "name,lat,lon|A,4030.6,1548.0");
    assertAt(TypedFiles.asAdvised(Groundnote::readStations, file), 40.51, 15.8);
  }

  @Test
  void longitudesFromRome() {
    // Monte Mario lies 12°27'08.4" east of Greenwich.
    String head = "Punto;Latitudine;Longitudine (Monte Mario)|A;40,6393;";
    Table greenwich = readStations(typed(folder, head + "15,805233"));
    Heard<Table> rome = Heard.from(() -> readStations(typed(folder, head + "3,3529")));
    assertAt(
        rome.result(),
        greenwich.doubleColumn("latitude").get(0),
        greenwich.doubleColumn("longitude").get(0));
    assertThat(rome.notices()).contains("Rome");
    refused(() -> readStations(typed(folder, "site;lat;lon (Ferro)|A;48;34")), "Greenwich");
  }

  @Test
  void aZoneAndADatumInANote() {
    Path file =
        typed(folder, "Sistema di riferimento: UTM ED50 fuso 33N|ID;Est;Nord|1;568150;4499200");
    Heard<Table> sites = Heard.from(() -> readStations(file));
    assertAt(sites.result(), 40.63914, 15.80509); // EPSG:23033
    assertThat(sites.notices()).contains("ED50").doesNotContain("local metres");
    assertThat(
            Heard.from(() -> readStations(file, TableSettings.defaults().withEpsg(32633)))
                .notices())
        .contains("ED50", "other datum");
  }

  @Test
  void aDatumAmongTheRemarksIsMentioned() {
    Path file = typed(folder, "Site,Lat,Lon,Notes|A,40.6,15.8,ED50|B,40.7,15.8,ED50");
    assertThat(Heard.from(() -> readStations(file)).notices()).contains("names a datum");
  }

  @Test
  void adviceNeverContradictsTheFile() {
    Path grid =
        typed(folder, "Nokta;Y (Sağa);X (Yukarı);DOM;Datum|M1;412345,67;4540123,45;30;ITRF96");
    assertThat(Heard.from(() -> readStations(grid)).notices()).contains("withEpsg(<code>)");
    Path noted = typed(folder, "# Times are local (UTC+6)|time,lat,lon|2020-03-14 10:00,42,74");
    assertThat(Heard.from(() -> readEvents(noted)).notices()).contains("withTimeZone(\"+06:00\")");
    Path india = typed(folder, "Date,Time (IST),lat,lon,depth (mi)|14-Mar-2020,10:00:01,28,77,10");
    refused(() -> readEvents(india), "withTimeZone(\"<");
    Table events = readEvents(india, TableSettings.defaults().withTimeZone("+05:30"));
    assertThat(events.doubleColumn("depth_km").get(0)).isCloseTo(16.09344, within(1e-9));
  }

  @ParameterizedTest
  @ValueSource(strings = {"Quota s.l.m.", "Абс. отм., м"})
  void elevations(String heading) {
    Table sites = readStations(typed(folder, "site;lat;lon;" + heading + "|A;40;15;819"));
    assertThat(sites.doubleColumn("elevation_m").get(0)).isEqualTo(819);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Дата;Время (Гринвич);lat;lon|04.03.2020;10 00 01,5;42;74",
        "yyyy-mm-dd,hh:mm:ss.ss,lat,lon|2020-03-04,10:00:01.5,42,74",
        "mm/dd/yyyy,hh:mm:ss,lat,lon|03/04/2020,10:00:01.5,42,74"
      })
  void times(String table) {
    assertThat(time(readEvents(typed(folder, table)), 0)).isEqualTo("2020-03-04T10:00:01.500Z");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Event,Station,P time,S time|1,A,2020-03-14 10:00:03,2020-03-14 10:00:05|1,B,2020-03-14"
            + " 10:00:04,",
        "Station,Date,Tp,Ts|A,2020-03-14,10:00:03,10:00:05|B,2020-03-14,10:00:04,",
        "Station,Date,Time,P arrival (UTC+1),S arrival"
            + " (UTC+1)|A,2020-03-14,10:00:00,11:00:03,11:00:05|B,2020-03-14,10:00:00,11:00:04,"
      })
  void aColumnForEachPhase(String table) {
    Table picks = readPicks(typed(folder, table));
    assertThat(picks.stringColumn("station").asList()).containsExactly("A", "A", "B");
    assertThat(picks.stringColumn("phase").asList()).containsExactly("P", "S", "P");
    Instant origin = Instant.parse("2020-03-14T10:00:00Z");
    assertThat(picks.instantColumn("time_utc").asList())
        .containsExactly(origin.plusSeconds(3), origin.plusSeconds(5), origin.plusSeconds(4));
  }

  @Test
  void aPickNeverTakesTheOriginsClock() {
    refused(
        () -> readPicks(typed(folder, "Station,Date,P|A,2020-03-14 10:00:00,10:00:03")),
        "needs its date");
  }

  @Test
  void markedDepthsAndMagnitudes() {
    var catalog =
        readCatalog(
            typed(
                folder,
                "year;lat;lon;depth;Mw|1500;40;29;10F;6.4 ±"
                    + " 0.2|1501;40;29;(12);5.2+/-0.3|1502;40;29;10-15;5.0 ± 0.1"));
    assertThat(catalog.table().doubleColumn("depth_km").asDoubleArray())
        .containsExactly(10, 12, 12.5);
    assertThat(catalog.table().doubleColumn("magnitude").asDoubleArray())
        .containsExactly(6.4, 5.2, 5);
    assertThat(String.join(" ", catalog.warnings())).contains("range of depths");
  }

  @ParameterizedTest
  @ValueSource(strings = {"comment|2000;40;29;3;quarry blast", "Примечание|2000;40;29;3;взрыв"})
  void aBlastAmongTheRemarksIsWarnedOf(String rest) {
    Path file = typed(folder, "year;lat;lon;ML;" + rest + "|2001;40;29;4;felt");
    String warnings = String.join(" ", readCatalog(file).warnings());
    assertThat(warnings).contains("kept 1 event");
    assertThat(readCatalog(file, TypedFiles.settingsIn(warnings)).size()).isEqualTo(1);
  }
}
