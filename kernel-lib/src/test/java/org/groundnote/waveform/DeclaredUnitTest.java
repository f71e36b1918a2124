package org.groundnote.waveform;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.groundnote.Groundnote.read;
import static org.groundnote.testing.Checks.refused;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A program may declare the unit that the file states too. */
class DeclaredUnitTest {
  @TempDir Path folder;

  private Recording headed(String heading) throws IOException {
    String rows =
        IntStream.range(0, 50)
            .mapToObj(i -> i / 100.0 + "," + (i % 3 + 1))
            .collect(Collectors.joining("\n"));
    return read(
        Files.writeString(folder.resolve("a.csv"), "time_s," + heading + "\n" + rows).toString());
  }

  @ParameterizedTest
  @CsvSource({
    "acc_g, g, 9.80665",
    "acc (cm/s2), gal, 0.01",
    "acc (m/s2), m/s2, 1",
    "vel (mm/s), mm/s, 0.001"
  })
  void theSameUnitConvertsOnceAndQuietly(String heading, String unit, double first)
      throws IOException {
    Recording record = headed(heading);
    Recording declared = record.cut(0, 0.3).scaled(2).withUnit(unit);
    assertThat(declared.trace(0).samples()[0]).isCloseTo(2 * first, within(1e-12));
    assertThat(declared.warnings()).isEqualTo(record.warnings());
    assertThat(record.trace(0).withUnit(unit).samples()[0]).isCloseTo(first, within(1e-12));
  }

  @Test
  void anotherUnitOfTheSameKindIsWarnedOf() throws IOException {
    Recording declared = headed("acc_g").withUnit("mg");
    assertThat(declared.trace(0).samples()[0]).isCloseTo(9.80665, within(1e-12));
    assertThat(declared.warnings())
        .anyMatch(text -> text.contains("converted from g") && text.contains("scaled(0.001)"));
    assertThat(headed("acc_g").withUnit("m/s2").warnings())
        .anyMatch(text -> text.contains("left its samples"));
  }

  @ParameterizedTest
  @CsvSource({"acc_g, 9.81, m/s2, 9.81", "acc_g, 981, gal, 9.81", "vel (mm/s), 0.001, m/s, 0.001"})
  void aConversionByHandCountsOnce(String heading, double factor, String unit, double first)
      throws IOException {
    Recording declared = headed(heading).scaled(factor).cut(0, 0.3).withUnit(unit);
    assertThat(declared.trace(0).samples()[0]).isCloseTo(first, within(1e-12));
  }

  @Test
  void anotherKindOfMotionIsRefused() throws IOException {
    Recording record = headed("acc_g");
    refused(() -> record.withUnit("cm/s"), "already in", "convertTo");
  }
}
