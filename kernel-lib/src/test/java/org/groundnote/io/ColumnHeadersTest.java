package org.groundnote.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.groundnote.Groundnote;
import org.groundnote.waveform.Orientation;
import org.groundnote.waveform.Recording;
import org.groundnote.waveform.Trace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the lines above plain columns say of the start, the rate and the directions. */
class ColumnHeadersTest {
  @TempDir Path folder;

  private Recording read(String header) throws IOException {
    return Groundnote.read(
        Files.writeString(folder.resolve("a.txt"), header + "\n" + "5;2;3\n1;-4;2\n".repeat(6)));
  }

  private static Trace first(Recording recording) {
    return recording.traces().get(0);
  }

  @Test
  void aDateATimeAndAZone() throws IOException {
    Recording read = read("Rate: 100\nDate: 2020-03-14\nTime: 10:00:00\nTime zone: UTC+3\nN;E;Z");
    assertThat(first(read).start()).hasToString("2020-03-14T07:00:00Z");
    assertThat(read.warnings()).isEmpty();
  }

  @Test
  void aStartThatIsLocalOrUnusedIsWarnedOf() throws IOException {
    Recording local = read("Rate: 100\nInizio: 14/03/2020 10:00:00 (ora locale)\nN;E;Z");
    assertThat(first(local).start()).hasToString("2020-03-14T10:00:00Z");
    assertThat(local.warnings()).singleElement().asString().contains("local time", "withTimeZone");
    assertThat(read("Rate: 100\nBeginn: 14.03.2020 10:00:00\nN;E;Z").warnings())
        .singleElement()
        .asString()
        .contains("Beginn");
  }

  @Test
  void entriesBetweenBars() throws IOException {
    Trace trace =
        first(
            read(
                "Date: 2018/06/06 | Time (start): 12:22:04 | Measurement frequency (Hz): 1000\n"
                    + "N;E;Z"));
    assertThat(trace.sampleRateHz()).isEqualTo(1000);
    assertThat(trace.start()).hasToString("2018-06-06T12:22:04Z");
  }

  @Test
  void russianAndTurkishHeadings() throws IOException {
    Recording read = read("Частота дискретизации, кГц: 0,2\nС-Ю, мкм/с;В-З, мкм/с;Z, мкм/с");
    assertThat(first(read).sampleRateHz()).isEqualTo(200);
    assertThat(first(read.select("N")).view().get(0)).isCloseTo(5e-6, within(1e-15));
    assertThat(first(read.select("E")).view().get(0)).isCloseTo(2e-6, within(1e-15));
    assertThat(read("Rate: 100\nK-G (gal);D-B (gal);Düşey (gal)").traces())
        .extracting(Trace::channel)
        .containsExactlyInAnyOrder("N", "E", "Z");
  }

  @Test
  void downKeepsItsDip() throws IOException {
    Recording down = read("Rate: 100\nNorth;East;Down");
    assertThat(first(down.select("Z")).orientation()).contains(new Orientation(0, 90));
    assertThat(down.warnings()).singleElement().asString().contains("downwards");
    assertThat(read("Rate: 100\nNorth;East;Up-Down").warnings()).isEmpty();
  }
}
