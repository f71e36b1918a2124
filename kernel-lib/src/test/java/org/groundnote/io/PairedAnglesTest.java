package org.groundnote.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.groundnote.Groundnote.readCatalog;
import static org.groundnote.Groundnote.readStations;
import static org.groundnote.io.TypedFiles.typed;

import java.nio.file.Path;
import org.groundnote.Groundnote;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tech.tablesaw.api.Table;

/** Latitude and longitude in one column. */
class PairedAnglesTest {
  @TempDir Path folder;

  private static void assertAt(Table sites, double latitude, double longitude) {
    assertThat(sites.doubleColumn("latitude").get(0)).isCloseTo(latitude, within(1e-9));
    assertThat(sites.doubleColumn("longitude").get(0)).isCloseTo(longitude, within(1e-9));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "station,\"lat, lon\"|A,\"-33.5, -70.75\"|B,\"-33.6, -70.8\"",
        "station;lat, lon|A;-33.5, -70.75|B;-33.6, -70.8",
        "station\tlat, lon|A\t-33.5, -70.75|B\t-33.6, -70.8",
        "station\tLon/Lat\telev|A\t-70.75,-33.5\t5|B\t-70.8,-33.6\t6",
        "Punto;Posizione (lat, lon)|A;-33,5 -70,75|B;-33,6 -70,8",
        "site;Coordinates|A;33°30'00\"S 70°45'00\"W|B;70°48'W, 33°36'S",
        "site;GPS|A;W 70 45.0 S 33 30.0|B;S33.6 W70.8",
        "name,geometry|A,POINT (-70.75 -33.5)|B,POINT (-70.8 -33.6)"
      })
  void aStatedOrderIsReadInSilence(String table) {
    Heard<Table> sites = Heard.from(() -> readStations(typed(folder, table)));
    assertAt(sites.result(), -33.5, -70.75);
    assertThat(sites.result().doubleColumn("latitude").get(1)).isCloseTo(-33.6, within(1e-9));
    assertThat(sites.notices()).isEmpty();
  }

  @Test
  void anUnstatedOrderIsQuestioned() {
    Path file = typed(folder, "site;coordinates|A;40.6, 15.8");
    Heard<Table> sites = Heard.from(() -> readStations(file));
    assertAt(sites.result(), 40.6, 15.8);
    assertAt(readStations(file, TypedFiles.settingsIn(sites.notices())), 15.8, 40.6);
    Path tokyo = typed(folder, "site;coordinates|A;139.7, 35.7");
    assertAt(TypedFiles.asAdvised(Groundnote::readStations, tokyo), 35.7, 139.7);
  }

  @Test
  void oneNumberWithADecimalCommaIsNoPair() {
    assertThatThrownBy(() -> readStations(typed(folder, "site;lat, lon;elev|A;40,6;800")))
        .hasMessageContaining("not a pair");
  }

  @Test
  void aCatalogueMayHaveOneToo() {
    Table events = readCatalog(typed(folder, "year;lat, lon;Mw|1980;40.8, 15.3;6.8")).table();
    assertAt(events, 40.8, 15.3);
  }
}
