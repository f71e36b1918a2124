package org.groundnote.survey;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.groundnote.testing.Checks.refused;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import org.groundnote.hvsr.HvsrSettings;
import org.groundnote.io.TableSettings;
import org.groundnote.waveform.Recording;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SurveyMatchingTest {
  private static final SurveySettings USUAL =
      SurveySettings.defaults()
          .withHvsr(HvsrSettings.defaults().withWindowSeconds(20).withoutRejection());
  private static final int SECONDS = 200;
  @TempDir Path folder;

  private void record(String file, double peakHz, int startSeconds) {
    Instant start = Instant.parse("2024-03-01T10:00:00Z").plusSeconds(startSeconds);
    Recording.of(
            SurveyTest.noise("REC", peakHz, SECONDS).traces().stream()
                .map(trace -> trace.withStart(start))
                .toList())
        .save(folder.resolve(file));
  }

  private SurveyResult survey(String positions, SurveySettings settings) {
    return Survey.compute(folder, write(positions), settings);
  }

  @Test
  void aFolderBeatsADateInAFilesName() {
    record("1/02_03_2024.mseed", 1, 0);
    record("2/01_03_2024.mseed", 6, 0);
    SurveyResult result = survey("site,lat,lon|1,40.1,15.1|2,40.2,15.4", USUAL);
    assertThat(result.f0().values()).containsExactly(new double[] {1, 6}, within(0.3));
    assertThat(result.problems().rowCount()).isZero();
  }

  @Test
  void aSecondRecordingIsQuestionedButAPieceIsNot() {
    record("P1.mseed", 1, 0);
    record("P1_bis.mseed", 6, 86_400);
    record("P2_1000.mseed", 3, 0);
    record("P2_1003.mseed", 3, SECONDS);
    record("P3_monday.mseed", 3, 0);
    record("P3_tuesday.mseed", 3, 86_400);
    record("P2/P3.mseed", 6, 5000);
    SurveyResult result = survey("site,lat,lon|P1,40.1,15.1|P2,40.2,15.4|P3,40.3,15.2", USUAL);
    assertThat(result.f0().values()).containsExactly(new double[] {1, 3, 3}, within(0.3));
    assertThat(result.table().getString(1, "windows")).isEqualTo("20");
    assertThat(result.problems().stringColumn("station").asList()).containsExactly("", "P1", "P3");
    assertThat(String.join(" ", result.warnings()))
        .contains("fit P2, P3", "P1_bis.mseed is another recording", "2 separate recordings");
  }

  @Test
  void aBadRowStopsOnlyItsOwnSite() {
    for (int site = 1; site <= 5; site++) {
      record("P" + site + ".mseed", 2, 0);
    }
    SurveyResult result =
        survey("site,lat,lon|P1,40.1,15.1|P2,,|P3,40.x,15|P4,0,0|P5,40,15|P5,41,15", USUAL);
    assertThat(result.table().stringColumn("station").asList()).containsExactly("P1");
    assertThat(result.problems().stringColumn("station").asList())
        .containsExactlyInAnyOrder("P2", "P3", "P4", "P5");
  }

  @Test
  void positionsInANationalGrid() {
    record("P1.mseed", 2, 0);
    String lambert = "Kode,x,y|P1,148679.99,173291.63";
    refused(() -> survey(lambert, USUAL), "withColumn", "withPositions");
    TableSettings settings = TableSettings.defaults().withColumn("Kode", "site").withEpsg(31370);
    assertThat(
            survey(lambert, USUAL.withPositions(settings)).table().doubleColumn("latitude").get(0))
        .isCloseTo(50.87, within(1e-5));
  }

  private Path write(String positions) {
    try {
      return Files.writeString(folder.resolve("sites.csv"), positions.replace('|', '\n'));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
