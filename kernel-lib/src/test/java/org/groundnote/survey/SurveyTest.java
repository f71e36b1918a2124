package org.groundnote.survey;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.groundnote.testing.Checks.refused;
import static org.groundnote.testing.Checks.serialised;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.groundnote.Groundnote;
import org.groundnote.core.internal.Statistics;
import org.groundnote.core.internal.Store;
import org.groundnote.geo.Place;
import org.groundnote.geo.internal.Maps;
import org.groundnote.hvsr.Hvsr;
import org.groundnote.hvsr.HvsrSettings;
import org.groundnote.waveform.Recording;
import org.groundnote.waveform.Trace;
import org.json.JSONObject;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SurveyTest {
  private static final SurveySettings USUAL =
      SurveySettings.defaults().withHvsr(HvsrSettings.defaults().withWindowSeconds(20));
  @TempDir Path folder;
  @TempDir Path store;
  @TempDir Path out;

  @BeforeEach
  void useTheStore() {
    Store.use(store);
  }

  @AfterEach
  void leaveTheStore() {
    Store.use(null);
  }

  /** White noise whose horizontals also ring at a frequency. */
  static Recording noise(String station, double peakHz, int seconds) {
    var random = new Random(Double.hashCode(peakHz));
    return Recording.of(
        Stream.of("E", "N", "Z")
            .map(
                component -> {
                  double[] ring =
                      Recording.of(
                              Trace.of(
                                  "XX.A..HHZ",
                                  Instant.EPOCH,
                                  50,
                                  random.doubles(50L * seconds, -1, 1).toArray()))
                          .bandpass(peakHz / 1.1, peakHz * 1.1)
                          .trace(0)
                          .samples();
                  return Trace.of(
                      "XX." + station + "..HH" + component,
                      Instant.parse("2024-05-01T10:00:00Z"),
                      50,
                      Statistics.tabulate(
                          ring.length,
                          i ->
                              Math.rint(
                                  1000
                                      * (random.nextDouble(-1, 1)
                                          + (component.equals("Z") ? 0 : 8 * ring[i])))));
                })
            .toList());
  }

  private SurveyResult survey(SurveySettings settings, String... sites) {
    return Survey.compute(
        folder,
        Maps.columns(
                "station",
                IntStream.range(0, sites.length)
                    .mapToObj(i -> new Place(sites[i], 42 + 0.01 * i, 74 + 0.01 * (i % 2)))
                    .toList())
            .toTable("Sites"),
        settings);
  }

  @ParameterizedTest
  @CsvSource({
    "P1.mseed, P1",
    "p-001_noise.saf, P1",
    "2024.05.01_P10.HHZ.sac, P10",
    "P10/P1.mseed, P10|P1",
    "5/01_03_2024.mseed, 5",
    "P1/5.mseed, P1",
    "5/P1.mseed, P1",
    "05_03_2024.mseed, ''",
    "05.03.24/rec.mseed, ''",
    "5_01_03_2024.mseed, 5",
    "5_2024_03_01.mseed, 5",
    "Old Mill/Old Mill 2.mseed, Old Mill 2",
    "day 5/P10/rec.Z.sac, P10",
    "5.mseed, 5",
    "box_2024_05_01.mseed, ''",
    "P100.mseed, ''",
    "P1_P10.mseed, P1|P10",
    "old_mill_2.txt, Old Mill 2",
    "OLD-MILL.txt, Old Mill",
    "x.Z.sac, ''"
  })
  void namesAreFoundInPaths(String path, String sites) {
    assertThat(
            String.join(
                "|",
                new SiteNames(List.of("P1", "P10", "5", "Z", "Old Mill", "Old Mill 2"))
                    .inPath(Path.of(path))))
        .isEqualTo(sites);
  }

  @Test
  void anUntidyFolderGivesWhatItCanAndListsTheRest() throws Exception {
    noise("BOX", 2, 400).save(folder.resolve("P1/a.sac"));
    noise("P2", 3, 400).and(noise("P3", 4, 400)).save(folder.resolve("array.mseed"));
    noise("P1", 5, 400).save(folder.resolve("day2/p04.saf"));
    noise("BOX", 5, 400).select("Z").save(folder.resolve("P5.mseed"));
    noise("BOX", 5, 400).save(folder.resolve("test.mseed"));
    Files.writeString(folder.resolve("P6.mseed"), "broken");
    Files.writeString(folder.resolve("P1/photo.jpg"), "not tried");
    SurveyResult result =
        serialised(
            survey(
                USUAL.withSite(
                    "P3", HvsrSettings.defaults().withWindowSeconds(40).withoutRejection()),
                "P1",
                "P2",
                "P3",
                "P4",
                "P5",
                "P6",
                "P7"));
    assertThat(result.f0().values()).containsExactly(new double[] {2, 3, 4, 5}, within(0.2));
    assertThat(result.f0().at("P2"))
        .isEqualTo(Hvsr.compute(noise("P2", 3, 400), USUAL.of("P2")).f0())
        .isEqualTo(result.hvsr("P2").f0());
    assertThat(result.table().getString(2, "windows")).isEqualTo("10");
    assertThat(result.table().getString(3, "warnings")).contains("header says P1");
    assertThat(result.problems().stringColumn("station").asList())
        .containsExactly("", "P5", "P6", "P7");
    assertThat(result.warnings().get(0)).contains("test.mseed", "BOX");
    assertThat(Groundnote.cluster(result, 2).count()).isEqualTo(2);
    assertThat(Groundnote.interpolate(result).at(42.015, 74.005)).isBetween(2.0, 5.0);
    refused(() -> survey(USUAL.withSite("P9", HvsrSettings.defaults()), "P1"), "P9");
    refused(() -> survey(USUAL, "Q1"), "No file");
  }

  @Test
  void theStoreNeverServesWhatHasChanged() throws IOException {
    Path first = folder.resolve("P1.mseed");
    noise("BOX", 2, 200).save(first);
    noise("BOX", 3, 200).save(folder.resolve("P2.mseed"));
    String table = survey(USUAL, "P1", "P2").table().printAll();
    SurveyResult again = survey(USUAL, "P1", "P2");
    assertThat(again.resumed()).isEqualTo(2);
    assertThat(again.table().printAll()).isEqualTo(table);
    assertThat(
            survey(USUAL.withSite("P2", USUAL.of("P2").withKonnoOhmachiB(40.000001)), "P1", "P2")
                .resumed())
        .isEqualTo(1);

    // The same size and time, but other content.
    FileTime time = Files.getLastModifiedTime(first);
    byte[] bytes = Files.readAllBytes(first);
    bytes[8] = 'F';
    Files.setLastModifiedTime(Files.write(first, bytes), time);
    assertThat(survey(USUAL, "P1", "P2").resumed()).isEqualTo(1);

    try (Stream<Path> stored = Files.list(store)) {
      for (Path file : stored.toList()) {
        byte[] content = Files.readAllBytes(file);
        content[content.length / 2] ^= 1;
        Files.write(file, content);
      }
    }
    assertThat(survey(USUAL, "P1", "P2").resumed()).isZero();
  }

  @Test
  void aStoreThatCannotBeWrittenCostsNoResult() throws IOException {
    noise("BOX", 2, 200).save(folder.resolve("P1.mseed"));
    Store.use(Files.writeString(store.resolve("full"), "").resolve("results"));
    assertThat(survey(USUAL, "P1").f0().at("P1"))
        .isEqualTo(Hvsr.compute(noise("BOX", 2, 200), USUAL.of("P1")).f0());
  }

  @Test
  void namesStayText() throws IOException {
    List<String> names = List.of("<script>alert(1)</script>", "=cmd \"A\"", "O'Neil & Co");
    Stream.of("script_alert_1_script", "cmd_A", "O_Neil_Co")
        .forEach(name -> noise("BOX", 2, 200).save(folder.resolve(name + ".mseed")));
    SurveyResult result = survey(USUAL, names.toArray(String[]::new));
    Stream.of("html", "csv", "geojson").forEach(kind -> result.save(out.resolve("survey." + kind)));
    assertThat(Files.readString(out.resolve("survey.html")))
        .doesNotContain("<script", "\"A\"", "O'Neil", "src=\"http")
        .contains("&lt;script&gt;alert(1)", "id=\"site-2\"", "Nakamura", "window: 20 s");
    assertThat(Files.readString(out.resolve("survey.csv"))).contains("\n\"'=cmd \"\"A\"\"\",");
    assertThat(
            new JSONObject(Files.readString(out.resolve("survey.geojson")))
                .query("/features/1/properties/station"))
        .isEqualTo(names.get(1));
  }

  private Process start(Path results) throws IOException {
    return new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-Dgroundnote.threads=1",
            "-Duser.home=" + out,
            "-cp",
            System.getProperty("java.class.path"),
            SurveyCommand.class.getName(),
            "survey",
            folder.toString(),
            folder.resolve("sites.csv").toString(),
            "--no-report",
            "--window",
            "20",
            "--store",
            store.toString(),
            "--out",
            results.toString())
        .redirectErrorStream(true)
        .redirectOutput(out.resolve("log").toFile())
        .start();
  }

  private int stored() {
    return store.toFile().list((parent, name) -> name.endsWith(".result")).length;
  }

  @Test
  void aKilledRunResumesToTheSameTable() throws Exception {
    var positions = new StringBuilder("site,lat,lon\n");
    for (int i = 1; i <= 40; i++) {
      noise("BOX", 1 + i / 10.0, 600).save(folder.resolve("P" + i + ".mseed"));
      positions.append("P").append(i).append(",42.").append(100 + i).append(",74\n");
    }
    Files.writeString(folder.resolve("sites.csv"), positions);
    Process first = start(out.resolve("killed"));
    while (stored() < 2 && first.isAlive()) {
      Thread.sleep(2);
    }
    first.destroyForcibly().waitFor();
    int finished = stored();
    assertThat(finished).isBetween(2, 39);
    assertThat(start(out.resolve("resumed")).waitFor()).isZero();
    assertThat(Files.readString(out.resolve("log"))).contains(finished + " came from the store");
    Store.use(null);
    Survey.compute(folder, folder.resolve("sites.csv"), USUAL).save(out.resolve("whole.csv"));
    assertThat(out.resolve("resumed/survey.csv")).hasSameBinaryContentAs(out.resolve("whole.csv"));
  }
}
