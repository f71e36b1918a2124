package org.groundnote.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.groundnote.Groundnote.read;
import static org.groundnote.io.WaveformCases.changed;
import static org.groundnote.io.WaveformCases.file;
import static org.groundnote.io.WaveformCases.lines;
import static org.groundnote.io.WaveformCases.open;
import static org.groundnote.testing.Checks.refused;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.groundnote.io.internal.RecordingReader;
import org.groundnote.io.internal.Source;
import org.groundnote.waveform.Orientation;
import org.groundnote.waveform.Recording;
import org.groundnote.waveform.Trace;
import org.groundnote.waveform.Unit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Made-up files in the agencies' layouts, whose fields touch. */
class AccelerogramsTest {
  private static final int COUNT = 400;

  private static double centimetres(int i) {
    return -100 - i % 7;
  }

  private static String fields(String format, int perLine, int count, double scale) {
    return lines(
        count / perLine,
        row ->
            String.join(
                "",
                IntStream.range(row * perLine, (row + 1) * perLine)
                    .mapToObj(i -> String.format(Locale.ROOT, format, scale * centimetres(i)))
                    .toList()));
  }

  private static String block(String format, int count, int perLine, Map<Integer, Double> values) {
    var text = new StringBuilder();
    for (int i = 0; i < count; i++) {
      text.append(String.format(Locale.ROOT, format, values.getOrDefault(i, 0.0)));
      text.append((i + 1) % perLine == 0 || i == count - 1 ? "\n" : "");
    }
    return text.toString();
  }

  private static String csmip(String direction) {
    return "Corrected accelerogram\nUncorrected Accelerogram Data\nMAY 4, 1952\n"
        + "Trigger time: 05/04/52, 03:00:  .0 PDT\nStation No. 9901\nChan  1: "
        + direction
        + "\n"
        + block("%5.0f", 100, 16, Map.of())
        + "  400 points of accel data equally spaced at  .010 sec, in cm/sec2. (8f10.5)\n"
        + fields("%10.5f", 8, COUNT, 1)
        + "  8 points of veloc data equally spaced at  .010 sec, in cm/sec. (8f10.5)\n"
        + fields("%10.5f", 8, 8, 1)
        + "/&\n";
  }

  private static String own(String format) {
    return switch (format) {
      case "csmip" -> csmip("90 Deg");
      case "geonet" ->
          "Uncorrected accelerogram\nSite ABC\nComponent S90E\n"
              + "text\n".repeat(13)
              + block("%8.0f", 40, 10, Map.of(8, 1952.0, 9, 5.0, 18, 4.0, 19, 10.0, 33, 400.0))
              + block("%8.3f", 60, 10, Map.of(25, 0.01))
              + fields("%8.2f", 10, COUNT, 10);
      case "smc" ->
          "2 CORRECTED ACCELEROGRAM\n"
              + "*\n".repeat(10)
              + block(
                  "%10.0f",
                  48,
                  8,
                  Map.of(0, -32768.0, 1, 1952.0, 2, 125.0, 3, 10.0, 12, 90.0, 13, 90.0, 16, 400.0))
              + block("%15.7E", 50, 5, Map.of(1, 100.0))
              + fields("%10.3E", 8, COUNT, 1);
      default ->
          "Corrected acceleration (Format v01.20 with  2 text lines)\nSta Chan  1: 90 Deg\n"
              + " 50 Integer-header values follow on 5 lines, Format= (10I8)\n"
              + block("%8.0f", 50, 10, Map.of(39, 1952.0, 41, 5.0, 42, 4.0, 43, 10.0))
              + " 65 Real-header values follow on 13 lines, Format= (5F15.6)\n"
              + block("%15.6f", 65, 5, Map.of(33, 0.02, 61, 10.0))
              + " 400 acceleration pts, approx 4 secs, units=cm/sec2(04), Format=(8F10.5)\n"
              + fields("%10.5f", 8, COUNT, 1);
    };
  }

  @ParameterizedTest
  @ValueSource(strings = {"csmip", "geonet", "smc", "cosmos"})
  void fixedWidthFormatsGiveSiAlsoAfterAnEditorHasSqueezedThem(String format) {
    for (String text : List.of(own(format), own(format).replaceAll(" +", " "))) {
      Recording record = open(text.replace("\n", "\r\n"));
      Trace trace = record.trace(0);
      assertThat(List.of(record.traces().size(), trace.channel(), trace.sampleRateHz()))
          .containsExactly(1, "E", 100.0);
      assertThat(trace.start()).isEqualTo("1952-05-04T10:00:00Z");
      assertThat(trace.samples())
          .containsExactly(
              IntStream.range(0, COUNT).mapToDouble(i -> centimetres(i) / 100).toArray(),
              within(1e-12));
      assertThat(record.warnings()).isEmpty();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"csmip", "geonet", "smc", "cosmos"})
  void aCutKeepsOnlyWholeSamplesAndDamageIsANamedError(String format) {
    byte[] bytes = own(format).getBytes(StandardCharsets.UTF_8);
    for (int lost = 600; lost < 612; lost++) {
      Recording part =
          RecordingReader.read(new Source(format, Arrays.copyOf(bytes, bytes.length - lost)));
      assertThat(part.warnings()).singleElement().asString().contains("cut short");
      int last = part.trace(0).size() - 1;
      assertThat(part.trace(0).samples()[last]).isCloseTo(centimetres(last) / 100, within(1e-12));
    }
    var random = new Random(3);
    for (int i = 0; i < 60; i++) {
      byte[] damaged = OwnFiles.damaged(bytes, random);
      OwnFiles.outcome(format, () -> RecordingReader.read(new Source(format, damaged)));
    }
  }

  @ParameterizedTest
  @CsvSource({"360 Deg, N, 0, 0", "S74E, 106, 106, 0", "N28W, 332, 332, 0", "Down, Z, 0, 90"})
  void aDirectionBecomesACodeAndAnOrientation(String label, String code, int azimuth, int dip) {
    Trace trace = open(csmip(label)).trace(0);
    assertThat(trace.channel()).isEqualTo(code);
    assertThat(trace.orientation()).hasValue(new Orientation(azimuth, dip));
  }

  @Test
  void likeChannelsOfAnArrayStayApartAndAnUnknownLabelPointsNowhere() {
    assertThat(open(csmip("Up") + csmip("Up").replace("Chan  1", "Chan  4")).ids())
        .containsExactly(".9901.1.Z", ".9901.4.Z");
    assertThat(open(csmip("NZ")).trace(0).orientation()).isEmpty();
  }

  @Test
  void cwbKeepsItsOrderZoneAndUnit() {
    Recording record = read(file("cwb.dat"));
    assertThat(record.ids()).containsExactly(".ABC..Z", ".ABC..N", ".ABC..E");
    assertThat(record.start()).isEqualTo("2021-05-04T10:00:00Z");
    assertThat(record.traces().stream().mapToDouble(t -> t.samples()[1]).toArray())
        .containsExactly(new double[] {0.00959, 0.03272, 0.04725}, within(1e-12));
    assertThat(
            changed("cwb.dat", "U(+); N(+); E(+)", "N(+); E(+); U(-)")
                .select("Z")
                .trace(0)
                .samples()[0])
        .isEqualTo(-0.05);
    assertThat(changed("cwb.dat", "(GMT+08)", "(UTC)").start()).isEqualTo("2021-05-04T18:00:00Z");
    refused(() -> changed("cwb.dat", "     0.020     0.959     3.272     4.725\n", ""), "missing");
  }

  @Test
  void afadAndItacaGiveAcceleration() {
    Recording afad = read(file("afad_old.txt"));
    assertThat(afad.ids()).containsExactly("TK.9901..N", "TK.9901..E", "TK.9901..Z");
    assertThat(afad.start()).isEqualTo("2021-05-04T10:00:00Z");
    assertThat(afad.trace(1).samples()[0]).isEqualTo(0.05);
    Trace itaca = read(file("itaca_old.acc")).trace(0);
    assertThat(itaca.samples()).hasSize(10).startsWith(-0.1, -0.2, 0.5);
    assertThat(List.of(itaca.sampleRateHz(), itaca.unit()))
        .containsExactly(200.0, Unit.METRES_PER_SECOND_SQUARED);
  }

  @Test
  void aCosmosFileWithoutItsStepIsRefusedByName() {
    refused(() -> read(file("cosmos.v2")), "COSMOS", "no sample interval");
  }
}
