package org.groundnote.survey;

import static org.assertj.core.api.Assertions.assertThat;
import static org.groundnote.testing.Faulty.changed;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.groundnote.geo.Place;
import org.groundnote.geo.internal.Maps;
import org.groundnote.hvsr.Hvsr;
import org.groundnote.hvsr.HvsrSettings;
import org.groundnote.hvsr.PeakHistory;
import org.groundnote.hvsr.Rejection;
import org.groundnote.noise.Psd;
import org.groundnote.noise.PsdSettings;
import org.groundnote.testing.Faulty;
import org.groundnote.waveform.InstrumentResponse;
import org.groundnote.waveform.Inventory;
import org.groundnote.waveform.Recording;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Faults and search bands in the tables and reports of surveys and archives. */
class SurveyHealthTest {
  @TempDir Path folder;

  private SurveyResult survey(Place... sites) {
    return Survey.compute(
        folder,
        Maps.columns("station", List.of(sites)).toTable("Sites"),
        SurveySettings.defaults().withSite("P1", HvsrSettings.defaults().withSearchBand(1, 4)));
  }

  @Test
  void aFailedSiteAndABandAreMarkedInAnyOrderAndAtAnyLongitude(@TempDir Path out)
      throws IOException {
    Faulty.counts().save(folder.resolve("P1.mseed"));
    changed(Faulty.counts(), "Z", Faulty.flicker())
        .withStation("P2")
        .save(folder.resolve("P2.mseed"));
    SurveyResult survey = survey(new Place("P1", 42, 74), new Place("P2", 42.01, 74.01));
    assertThat(survey.table().stringColumn("sesame").asList())
        .containsExactly("reliable, clear", "a channel failed");
    assertThat(survey.table().stringColumn("search_band").asList())
        .containsExactly("1 to 4 Hz", "");
    assertThat(survey.toString()).contains("1 with a reliable", "P1 (1 to 4 Hz)");
    assertThat(survey.f0().warnings())
        .singleElement()
        .asString()
        .contains("since a channel failed: P2");
    assertThat(survey.f0().values()[1]).isNaN();
    assertThat(survey.warnings().toString()).contains("P2: XX.P2..HHZ is dead");
    survey.save(out.resolve("report.html"));
    assertThat(Files.readString(out.resolve("report.html")))
        .contains("sought in 1 to 4 Hz", "SESAME: a channel failed");
    assertThat(Files.readString(out.resolve("report.html"))).containsOnlyOnce("reliability 1");
    for (String name : List.of("sites.csv", "sites.geojson")) {
      survey.save(out.resolve(name));
      assertThat(Files.readString(out.resolve(name)))
          .containsOnlyOnce("reliable")
          .contains("a channel failed", "XX.P2..HHZ is dead from 2021");
    }
    double[] f0 = survey.f0().values();
    assertThat(
            survey(new Place("P2", 42.01, -179.995), new Place("P1", 42, 179.995)).f0().values()[1])
        .isEqualTo(f0[0]);
  }

  @Test
  void anArchiveNamesAFaultAsTheRecordInMemoryDoes() {
    changed(Faulty.counts(), "Z", (i, v) -> i == 20_000 ? 1e5 : v).save(folder.resolve("a.mseed"));
    Archive archive = Archive.open(folder);
    Recording record = archive.read(archive.start(), archive.end());
    HvsrSettings usual = HvsrSettings.defaults();
    String spike = Hvsr.compute(record, usual).warnings().get(0);
    assertThat(spike).contains("HHZ has a spike at 2021-03-04 05:09:27");
    PeakHistory history = archive.hvsr(120, usual);
    assertThat(history.warnings()).contains(spike);
    assertThat(history.table().stringColumn("failed_channels").asList())
        .startsWith("", "XX.P1..HHZ", "");
    assertThat(archive.hvsr(120, usual.withRejection(Rejection.faults())).warnings())
        .containsExactly("1 window rejected by the health check.");
    Inventory flat = Inventory.of(InstrumentResponse.accelerometer(1e9));
    PsdSettings segments = PsdSettings.defaults().withSegmentSeconds(120);
    String named = spike + " 2 of its 9 segments hold a fault.";
    assertThat(archive.psd(flat, segments).warnings()).contains(named);
    assertThat(Psd.compute(record, flat, segments).warnings()).contains(named);
  }
}
