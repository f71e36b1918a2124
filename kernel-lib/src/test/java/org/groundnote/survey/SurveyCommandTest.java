package org.groundnote.survey;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Random;
import java.util.stream.Stream;
import org.groundnote.waveform.Recording;
import org.groundnote.waveform.Trace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SurveyCommandTest {
  private final StringWriter said = new StringWriter();

  private int run(Object... arguments) {
    var writer = new PrintWriter(said, true);
    return SurveyCommand.parser()
        .setOut(writer)
        .setErr(writer)
        .execute(Stream.of(arguments).map(Object::toString).toArray(String[]::new));
  }

  @Test
  void theExitCodeSaysWhatHappened(@TempDir Path root) throws IOException {
    Path field = root.resolve("field");
    Path sites =
        Files.writeString(root.resolve("sites.csv"), "site,lat,lon\nP1,42,74\nP2,42.1,74\n");
    assertThat(run("survey", "--help")).isZero();
    assertThat(said.toString()).contains("--window", "Exit codes");
    assertThat(run()).isEqualTo(2);
    assertThat(run("survey", field, sites, "--window", "-5")).isEqualTo(2);
    assertThat(run("survey", field, sites, "--out", field.resolve("out"))).isEqualTo(2);
    assertThat(run("survey", field, sites, "--out", root.resolve("out"))).isEqualTo(1);
    var random = new Random(1);
    Recording.of(
            Stream.of("E", "N", "Z")
                .map(
                    c ->
                        Trace.of(
                            "XX.P1..HH" + c, Instant.EPOCH, 20, random.doubles(6000).toArray()))
                .toList())
        .save(field.resolve("a.mseed"));
    assertThat(run("survey", field, sites, "--out", root.resolve("out"), "--band", "1", "5"))
        .isEqualTo(3);
    assertThat(root.resolve("out").toFile().list())
        .containsExactlyInAnyOrder("survey.csv", "survey.geojson", "problems.csv", "report.html");
    assertThat(said.toString()).contains("P2: No file fits").doesNotContain("Exception");
  }
}
