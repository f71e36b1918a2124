package org.groundnote.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.groundnote.Groundnote.read;
import static org.groundnote.Groundnote.readColumns;
import static org.groundnote.io.WaveformCases.file;
import static org.groundnote.io.WaveformCases.lines;
import static org.groundnote.io.WaveformCases.open;
import static org.groundnote.testing.Checks.refused;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.groundnote.core.internal.Text;
import org.groundnote.io.internal.RecordingReader;
import org.groundnote.testing.Signals;
import org.groundnote.waveform.Recording;
import org.groundnote.waveform.Trace;
import org.groundnote.waveform.Unit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlainColumnsTest {
  private static final TableSettings SETTINGS = TableSettings.defaults();

  @TempDir Path folder;

  private Path write(String text) throws IOException {
    return Files.writeString(folder.resolve("a.txt"), text);
  }

  private static String wrapped(double[] values, int width) {
    return IntStream.range(0, values.length)
        .mapToObj(i -> values[i] + (i % width == width - 1 ? "\n" : " "))
        .collect(Collectors.joining());
  }

  @Test
  void aSeriesWrappedOverLinesIsOneTrace() {
    Recording record = read(file("w_wrapped.txt"));
    assertThat(record.traces()).singleElement().extracting(Trace::size).isEqualTo(2000);
    assertThat(record.trace(0).samples()[5]).isCloseTo(0.005274, within(1e-12));
    assertThat(record.warnings()).singleElement().asString().contains("one series");
    assertThat(readColumns(file("w_wrapped.txt"), 100, "1", "2", "3", "4", "5").ids()).hasSize(5);
  }

  @Test
  void whiteNoiseIsWrappedOnlyIfItsCountItsLastLineOrTheCallerSaysSo() throws IOException {
    double[] noise = Signals.white(4, 500);
    Path bare = write("dt = 0.01\n" + wrapped(noise, 5));
    assertThat(read(bare).ids()).hasSize(5);
    assertThat(read(bare).warnings()).singleElement().asString().contains("wrapped", "\"Z\"");
    assertThat(
            List.of(
                readColumns(bare, 100, "Z"),
                open("NPTS= 500, DT= .01 SEC\n" + wrapped(noise, 5)),
                open("500 0.01\n" + wrapped(noise, 4)),
                open("dt = 0.01\n" + wrapped(noise, 8))))
        .allSatisfy(record -> assertThat(record.trace(0).samples()).isEqualTo(noise));
  }

  @Test
  void smoothChannelsStayChannelsEvenIfTheLastRowIsCut() {
    String rows =
        lines(60, i -> Math.sin(i / 9.0) + " " + Math.cos(i / 7.0) + " " + (i % 40) / 40.0);
    assertThat(open("dt = 0.01\n" + rows).warnings()).isEmpty();
    Recording cut = open("dt = 0.01\n" + rows + "0.5 0.");
    assertThat(cut.traces()).extracting(Trace::size).containsExactly(60, 60, 60);
    assertThat(cut.warnings()).singleElement().asString().contains("last row");
  }

  @Test
  void aCountAndStepOrWrappedPairsGiveTheRate() {
    Trace eqsig = read(file("eqsig.txt")).trace(0);
    assertThat(eqsig.samples()).containsExactly(0.1, 0.2, -0.1, 0.3, -0.2, 0);
    assertThat(eqsig.sampleRateHz()).isEqualTo(100);
    Recording pairs =
        open(lines(20, i -> Text.format("%.2f 3.0 %.2f -4.0", i / 50.0, i / 50.0 + 0.01)));
    assertThat(pairs.traces()).singleElement().extracting(Trace::sampleRateHz).isEqualTo(100.0);
    assertThat(pairs.trace(0).samples()).hasSize(40).startsWith(3, -4, 3);
  }

  @ParameterizedTest
  @CsvSource({
    "dt (ms): 5",
    "dt = 5 ms",
    "dt = 1/200",
    "Sampling rate: 0.005 s",
    "Sample rate (kHz): 0.2",
    "Sample interval [us] = 5000",
    "Sampling interval: 5.0E-03 sec"
  })
  void aRateKeepsItsStatedUnit(String line) {
    assertThat(open(line + "\n3\n1\n2\n").trace(0).sampleRateHz()).isEqualTo(200);
  }

  @ParameterizedTest
  @CsvSource({
    "Start time (UTC+3): 2021-05-04 13:00:00",
    "Start time: 2021-05-04 12:00:00 CEST",
    "Start time: 2021-05-04 16:00:00|Time zone: UTC+6",
    "Start time: 2021-05-04 16:00:00|Start time (UTC): 2021-05-04 10:00:00",
    "Start date: 04.05.21|Start time: 10:00:00"
  })
  void aStartKeepsItsStatedZone(String lines) {
    assertThat(open(lines.replace('|', '\n') + "\ndt = 0.01\n3\n1\n2\n").start())
        .isEqualTo("2021-05-04T10:00:00Z");
  }

  @Test
  void timeInAnyFormIsNeverATrace() {
    List<IntFunction<String>> forms =
        List.of(
            i -> i < 0 ? "Elapsed (ms)" : "" + 10 * i,
            i -> i < 0 ? "timestamp" : "" + (1620122400000L + 10L * i),
            i -> i < 0 ? "Date,Time" : Text.format("2021-05-04,10:00:00.%02d", i),
            i -> i < 0 ? "Time" : Text.format("10:00:00.%02d", i),
            i -> i < 0 ? "No,t_us" : i + "," + 10_000 * i,
            i -> i < 0 ? "time" : 10 * i + " ms",
            i -> i < 0 ? "Zeit" : "" + i / 100.0,
            i -> i < 0 ? "" : (i + 1) + "," + i / 100.0);
    for (IntFunction<String> form : forms) {
      String heading = form.apply(-1).isEmpty() ? "" : form.apply(-1) + ",Z\n";
      Recording record = open("fs = 100\n" + heading + lines(30, i -> form.apply(i) + "," + i % 3));
      assertThat(record.traces()).as(heading).hasSize(1);
      assertThat(record.trace(0).samples()).as(heading).hasSize(30).startsWith(0, 1, 2, 0);
    }
  }

  @Property(tries = 60, seed = "22")
  void renamedReorderedAndAddedColumnsGiveTheSameMotion(@ForAll long seed) {
    record Column(String heading, IntFunction<String> cell) {}
    var random = new Random(seed);
    List<List<String>> spellings =
        List.of(
            List.of("Z", "U-D", "Vertical", "acc UD", "Verticale", "Düşey"),
            List.of("N", "N-S", "North", "NS acc", "Nord", "Kuzey"),
            List.of("E", "E-W", "East", "EW", "Est", "Восток"));
    List<String> units = List.of(" (m/s2)", " [gal]", "_g", " in cm/s2", " (см/с²)");
    double[] perSi = {1, 100, 1 / 9.80665, 100, 100};
    var columns = new ArrayList<Column>();
    for (int c = 0; c < 3; c++) {
      int unit = random.nextInt(units.size());
      int level = c + 1;
      columns.add(
          new Column(
              spellings.get(c).get(random.nextInt(6)) + units.get(unit),
              i -> Double.toString(perSi[unit] * level * (i % 2 - 0.5))));
    }
    columns.add(
        random.nextBoolean()
            ? new Column("Time (s)", i -> Double.toString(i / 50.0))
            : new Column("tempo_ms", i -> Integer.toString(20 * i)));
    boolean remark = random.nextBoolean();
    columns.add(new Column(remark ? "Remark" : "Index", i -> remark ? "calm" : "" + i));
    Collections.shuffle(columns, random);
    Recording record =
        open(
            lines(
                21,
                i ->
                    columns.stream()
                        .map(column -> i == 0 ? column.heading : column.cell.apply(i - 1))
                        .collect(Collectors.joining(","))));
    assertThat(record.traces()).hasSize(3);
    assertThat(record.warnings()).hasSize(remark ? 1 : 0).allMatch(note -> note.contains("Remark"));
    for (int c = 0; c < 3; c++) {
      Trace trace = record.select("ZNE".substring(c, c + 1)).trace(0);
      assertThat(trace.sampleRateHz()).isEqualTo(50);
      assertThat(trace.unit()).isEqualTo(Unit.METRES_PER_SECOND_SQUARED);
      assertThat(trace.samples()[1]).isCloseTo(0.5 * (c + 1), within(1e-12));
    }
  }

  @Test
  void whatContradictsTheFileOrIsNotAppliedIsWarnedOf() throws IOException {
    Path path = write("fs = 100\nscale factor = 0.5\nZ N E\n1 2 3\n6 5 4\n2 2 2\n");
    assertThat(String.join("\n", readColumns(path, 50, "N", "E", "Z").warnings()))
        .contains("headed \"Z\" was read as N", "100 samples a second", "scale factor");
    assertThat(open("fs = 100\nChannels: N, E, Z\nZ N E\n1 2 3\n6 5 4\n").trace(0).channel())
        .isEqualTo("Z");
  }

  @Test
  void aRefusalShowsTheCallThatGetsThrough() throws IOException {
    Path depth = write("time,depth,Z\n0,5,1\n0.01,5,3\n0.02,5,2\n");
    refused(() -> read(depth), "readColumns(", "withoutColumn(\"depth\")");
    assertThat(RecordingReader.readColumns(depth, SETTINGS.withoutColumn("depth")).ids())
        .containsExactly("...Z");
    refused(() -> open("time,Z\nNA,1\n0.1,3\n0.2,2\n0.3,1\n"), "line 2", "missing");
    Path coarse = write("time,Z\n0,1\n0,3\n0,2\n0,5\n");
    refused(() -> read(coarse), "withoutColumn(\"time\"), rateHz)");
    assertThat(
            RecordingReader.readColumns(coarse, SETTINGS.withoutColumn("time"), 8)
                .trace(0)
                .samples())
        .containsExactly(1, 3, 2, 5);
    Path local = write("Local time,v\n04/05/2021 12:00:00.0,1\n04/05/2021 12:00:00.1,3\n");
    Trace zoned =
        RecordingReader.readColumns(
                local,
                SETTINGS.withDayFirst().withTimeZone("Europe/Rome").withColumn("v", "Z (mm/s)"))
            .trace(0);
    assertThat(zoned.start()).isEqualTo("2021-05-04T10:00:00Z");
    assertThat(zoned.samples()).containsExactly(0.001, 0.003);
    assertThat(RecordingReader.readColumns(local, SETTINGS.withDayFirst()).warnings())
        .singleElement()
        .asString()
        .contains("withTimeZone");
  }
}
