package org.groundnote.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.groundnote.Groundnote.read;
import static org.groundnote.testing.Checks.refused;
import static org.groundnote.testing.Reference.number;

import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.groundnote.core.internal.Limits;
import org.groundnote.core.internal.Times;
import org.groundnote.io.internal.Source;
import org.groundnote.io.internal.formats.WaveformFormats;
import org.groundnote.testing.Reference;
import org.groundnote.waveform.Orientation;
import org.groundnote.waveform.Recording;
import org.groundnote.waveform.Trace;
import org.groundnote.waveform.Unit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Agencies' own files against the peaks in their headers and an independent reading. */
class AccelerogramsReferenceTest {
  private static final double G = 9.80665;

  private static Path file(String name) {
    return Reference.file("strong-motion-formats/" + name);
  }

  @Test
  void everyFileGivesItsExpectedSeries() {
    var byFile =
        Reference.rows("strong-motion-formats/expected.csv").stream()
            .filter(row -> !row.get("file").startsWith("evt"))
            .collect(Collectors.groupingBy(row -> row.get("file")));
    assertThat(byFile).hasSize(16);
    byFile.forEach(
        (name, rows) -> {
          Source source = Source.of(file(name), Limits.FILE_BYTES);
          List<Trace> traces = WaveformFormats.readEveryQuantity(source);
          assertThat(traces).as(name).hasSameSizeAs(rows);
          IntStream.range(0, rows.size()).forEach(i -> compare(traces.get(i), rows.get(i)));
          assertThat(source.warnings())
              .as(name)
              .hasSize(rows.get(0).get("rate_hz").equals("uneven") ? rows.size() : 0);
        });
  }

  private static void compare(Trace trace, Map<String, String> row) {
    String what = row.get("file") + " " + row.get("channel") + " " + row.get("quantity");
    Instant start =
        row.get("start_utc").isEmpty() ? Instant.EPOCH : Instant.parse(row.get("start_utc"));
    assertThat(Times.secondsBetween(start, trace.start())).as(what).isCloseTo(0, within(1e-3));
    assertThat(trace.unit())
        .as(what)
        .isEqualTo(
            switch (row.get("quantity")) {
              case "velocity" -> Unit.METRES_PER_SECOND;
              case "displacement" -> Unit.METRES;
              default -> Unit.METRES_PER_SECOND_SQUARED;
            });
    double toSi = toSi(row);
    double[] stored = DoubleStream.of(trace.samples()).map(value -> value / toSi).toArray();
    int peak =
        IntStream.range(0, stored.length)
            .reduce((a, b) -> Math.abs(stored[b]) > Math.abs(stored[a]) ? b : a)
            .orElseThrow();
    // An even grid passes beside the digitised peak, by at most half a step.
    boolean uneven = row.get("rate_hz").equals("uneven");
    assertThat(stored[peak])
        .as(what)
        .isCloseTo(number(row, "computed_peak"), withinPercentage(uneven ? 1 : 1e-4));
    assertThat(peak / trace.sampleRateHz())
        .as(what)
        .isCloseTo(number(row, "peak_time_s"), within(uneven ? 1 / trace.sampleRateHz() : 1e-6));
    if (!uneven) {
      assertThat(trace.sampleRateHz()).as(what).isEqualTo(number(row, "rate_hz"));
      assertThat(trace.size()).as(what).isEqualTo((int) number(row, "samples"));
      assertThat(stored[0]).as(what).isCloseTo(number(row, "first_value"), withinPercentage(1e-4));
      assertThat(stored[stored.length - 1])
          .as(what)
          .isCloseTo(number(row, "last_value"), withinPercentage(1e-4));
    }
  }

  private static double toSi(Map<String, String> row) {
    return switch (row.get("unit").replaceAll(" .*|/s.*", "")) {
      case "g" -> G;
      case "g/10" -> G / 10;
      case "cm" -> 0.01;
      case "mm" -> 0.001;
      case "count" -> G * 0.794729e-6 / 1.2; // the header's microvolts a count and volts a g
      default -> 1;
    };
  }

  @ParameterizedTest
  @CsvSource({
    "csmip/CE89146.V2, .89146..N .89146..Z .89146..E, 0",
    "geonet/20161113_110313_THZ_20.V2A, NZ.THZ..E NZ.THZ..N NZ.THZ..Z, 90",
    "cosmos/CE23837.V1C, CE.23837..HNN CE.23837..HNZ CE.23837..HNE, 0",
    "smc/np01002p_4225a_a.smc, .1002..133, 133",
    "bhrc/5526-1.V1, .Avin..050 .Avin..Z .Avin..140, 50",
    "afad/20170720223109_0921.txt, TK.0921..N TK.0921..E TK.0921..Z, 0",
    "itaca/16858_H1.cor.acc, .3679..N, 0"
  })
  void readGivesTheAccelerationsWithTheirDirections(String name, String ids, double firstAzimuth) {
    Recording record = read(file(name));
    assertThat(record.traces()).extracting(Trace::id).containsExactly(ids.split(" ", -1));
    assertThat(record.traces()).allMatch(t -> t.unit() == Unit.METRES_PER_SECOND_SQUARED);
    assertThat(record.trace(0).orientation()).hasValue(new Orientation(firstAzimuth, 0));
  }

  @Test
  void spectraAreCalledSpectra() {
    refused(() -> read(file("csmip/CE89146.V3")), "CSMIP", "spectra", "V2");
  }
}
