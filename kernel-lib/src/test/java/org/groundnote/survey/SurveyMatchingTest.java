package org.groundnote.survey;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.groundnote.testing.Checks.refused;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.groundnote.hvsr.HvsrSettings;
import org.groundnote.io.TableSettings;
import org.groundnote.io.internal.table.StationReader;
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

  @Test
  void aDayNamesNoSite() {
    var names = new SiteNames(List.of("1", "2", "3"));
    for (String day :
        List.of("1 marzo", "2 Mart 2024", "01Mar2024", "2nd May", "1 марта", "2. gün")) {
      assertThat(names.inPath(Path.of(day, "rec.mseed"))).as(day).isEmpty();
      assertThat(names.inPath(Path.of(day, "3.mseed"))).as(day).containsExactly("3");
    }
    assertThat(names.inPath(Path.of("1 market", "rec.mseed"))).containsExactly("1");
  }

  @Test
  void aColumnOfFilesOutranksTheirNames() {
    record("4.mseed", 1, 0);
    record("5.mseed", 3, 0);
    record("day/rec_A.mseed", 6, 0);
    record("6.mseed", 1, 9000);
    SurveyResult result =
        survey(
            "No;lat;lon;Файл|4;40.1;15.1;5.mseed|5;40.2;15.1;4|6;40.3;15.1;C:\\day\\REC_A.mseed|7;40.4;15.1;lost.saf",
            USUAL);
    assertThat(result.f0().values()).containsExactly(new double[] {3, 1, 6}, within(0.3));
    assertThat(String.join(" ", result.warnings()))
        .contains("5.mseed is named for 5", "6.mseed is not among", "\"lost.saf\", which is not");
  }

  @Test
  void aListedComponentBringsTheOthers() {
    var listed =
        new ListedFiles(
            Map.of("A", List.of("x.Z.sac"), "B", List.of("x.Z.sac, y.sac and 3 more")),
            List.of(Path.of("x.Z.sac"), Path.of("x.N.sac")));
    assertThat(listed.siteOf(Path.of("x.N.sac"))).contains("A");
    assertThat(listed.problems).isEmpty();
  }

  @Test
  void doubtfulNamesAreProblems() {
    record("P7.5.mseed", 1, 0);
    record("P10-11.mseed", 1, 0);
    record("P11.mseed", 3, 0);
    record("scartati/P11.mseed", 6, 9000);
    SurveyResult result = survey("site,lat,lon|P7,40.1,15.1|P10,40.2,15.1|P11,40.3,15.1", USUAL);
    assertThat(result.f0().values()).containsExactly(new double[] {1, 1, 3}, within(0.3));
    assertThat(String.join(" ", result.warnings()))
        .contains("P7.5.mseed may be", "P10-11.mseed may be", "discarded files, and was not used");
  }

  @Test
  void aSiteFarFromAllOthersIsQuestionedButASecondTownIsNot() {
    String town = "site,lat,lon|A,42.81,74.51|B,42.82,74.52|C,42.83,74.53|";
    assertThat(outliers(town + "D,74.55,42.85")).singleElement().asString().contains("swapped");
    assertThat(outliers(town + "D,43.84,74.54")).singleElement().asString().contains("Check");
    assertThat(outliers(town + "D,40.51,72.81|E,40.52,72.82")).isEmpty();
  }

  private List<SurveyResult.Problem> outliers(String positions) {
    return new SitePositions(StationReader.sites(write(positions), TableSettings.defaults()))
        .outliers();
  }

  private Path write(String positions) {
    try {
      return Files.writeString(folder.resolve("sites.csv"), positions.replace('|', '\n'));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
