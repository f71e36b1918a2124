package org.groundnote.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.groundnote.Groundnote.readEarthquakes;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import org.groundnote.earthquake.EarthquakeSet;
import org.groundnote.testing.Signals;
import org.groundnote.waveform.Recording;
import org.groundnote.waveform.Trace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EarthquakeFolderSettingsTest {
  @TempDir Path folder;

  @Test
  void eachTableIsReadWithItsOwnSettings() throws IOException {
    Files.writeString(
        folder.resolve("events.csv"),
        "event,local time,lat,lon,depth,ML\nE1,01/02/2020 11:00:30,0.1,15,9,3.1");
    // The origin of UTM zone 33 lies on the equator at 15° E.
    Files.writeString(folder.resolve("stations.csv"), "Kennung,easting,northing\nA,500000,0");
    Files.writeString(
        folder.resolve("picks.csv"), "event,station,Welle,time\nE1,A,P,2020-02-01 16:00:33");
    Recording.of(
            Trace.of(
                "XX.A..HHZ", Instant.parse("2020-02-01T10:00:00Z"), 50, Signals.white(1, 4500)))
        .save(folder.resolve("a.mseed"));
    assertThatThrownBy(() -> readEarthquakes(folder))
        .hasMessageContaining("readEarthquakes(folder, events, stations, picks)");

    TableSettings usual = TableSettings.defaults();
    EarthquakeSet set =
        readEarthquakes(
            folder.toString(),
            usual.withTimeZone("Europe/Rome").withDayFirst(),
            usual.withColumn("Kennung", "station").withEpsg(32633),
            usual.withColumn("Welle", "phase").withTimeZone("Asia/Bishkek"));
    assertThat(set.event("E1").origin()).isEqualTo("2020-02-01T10:00:30Z");
    assertThat(set.stations().get(0).longitude()).isCloseTo(15, within(1e-8));
    assertThat(set.picks().instantColumn("time_utc").asList())
        .containsExactly(Instant.parse("2020-02-01T10:00:33Z"));
  }
}
