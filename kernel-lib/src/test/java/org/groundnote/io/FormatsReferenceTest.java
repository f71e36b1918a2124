package org.groundnote.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.groundnote.Groundnote.read;
import static org.groundnote.testing.Reference.number;

import java.nio.file.Path;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.groundnote.Groundnote;
import org.groundnote.core.internal.Times;
import org.groundnote.samples.internal.SampleLibrary;
import org.groundnote.samples.internal.SampleStore;
import org.groundnote.testing.Checks;
import org.groundnote.testing.Reference;
import org.groundnote.waveform.ChannelEpoch;
import org.groundnote.waveform.InstrumentResponse;
import org.groundnote.waveform.Orientation;
import org.groundnote.waveform.Trace;
import org.groundnote.waveform.Unit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tech.tablesaw.api.Table;

/** Public sample files against what ObsPy, libmseed and hvsrpy read from them. */
class FormatsReferenceTest {
  @Test
  void everyFileGivesItsExpectedTraces() {
    var byFile =
        Reference.rows("formats/expected.csv").stream()
            .collect(Collectors.groupingBy(row -> row.get("file")));
    assertThat(byFile).hasSize(33);
    byFile.forEach(
        (name, rows) -> {
          Path file = Reference.file("formats/" + name);
          if (number(rows.get(0), "sample_rate_hz") == 0) {
            Checks.refused(() -> read(file), "log text");
            return;
          }
          List<Map<String, String>> expected =
              rows.stream().filter(row -> number(row, "sample_count") > 0).toList();
          List<Trace> traces = read(file).traces();
          assertThat(traces).as(name).hasSameSizeAs(expected);
          // Channels come in the order of the file, and the table sorts some by name.
          List<Trace> sorted =
              name.startsWith("saf")
                  ? traces
                  : traces.stream().sorted(Comparator.comparing(Trace::id)).toList();
          IntStream.range(0, sorted.size())
              .forEach(i -> compare(name, sorted.get(i), expected.get(i)));
        });
  }

  private static void compare(String name, Trace trace, Map<String, String> row) {
    String id =
        Map.of(
                "SRHV-02 V",
                ".SRHV-02..Z",
                "SRHV-02 N",
                ".SRHV-02..N",
                "SRHV-02 E",
                ".SRHV-02..E",
                "90",
                ".Alhambra - Fremont School..90",
                "...",
                "...1")
            .getOrDefault(row.get("trace_id"), row.get("trace_id"));
    assertThat(trace.id()).as(name).isEqualTo(id);
    Instant start = row.get("start").isEmpty() ? Instant.EPOCH : Instant.parse(row.get("start"));
    // ObsPy leaves out the DELAY that the SEG-2 file states.
    double delaySeconds = name.startsWith("seg2") ? -0.010 : 0;
    assertThat(Times.secondsBetween(start, trace.start()))
        .as(name)
        .isCloseTo(delaySeconds, within(name.startsWith("sac") ? 1e-5 : 1e-6));
    assertThat(trace.sampleRateHz())
        .as(name)
        .isCloseTo(number(row, "sample_rate_hz"), withinPercentage(1e-4));
    assertThat(trace.size()).as(name).isEqualTo((int) number(row, "sample_count"));
    // The table has samples as stored, and we give SI.
    Unit physical =
        Map.of("cm/s", Unit.METRES_PER_SECOND, "cm/s^2", Unit.METRES_PER_SECOND_SQUARED)
            .get(row.get("note"));
    double[] stored =
        DoubleStream.of(trace.samples()).map(v -> physical == null ? v : 100 * v).toArray();
    assertThat(trace.unit())
        .as(name)
        .isIn(physical == null ? List.of(Unit.COUNTS, Unit.UNKNOWN) : List.of(physical));
    double share = DoubleStream.of(stored).allMatch(v -> v % 1 == 0) ? 0 : 1e-6;
    double size = number(row, "sum_abs");
    assertThat(stored[0])
        .as(name)
        .isCloseTo(number(row, "first_sample"), withinPercentage(100 * share));
    assertThat(stored[stored.length - 1])
        .as(name)
        .isCloseTo(number(row, "last_sample"), withinPercentage(100 * share));
    assertThat(DoubleStream.of(stored).sum())
        .as(name)
        .isCloseTo(number(row, "sum"), within(share * size));
    assertThat(DoubleStream.of(stored).map(Math::abs).sum())
        .as(name)
        .isCloseTo(size, within(share * size));
  }

  @ParameterizedTest
  @CsvSource({
    "NIS090.AT2, 4096, 100, 0.233833E-06, 90",
    "RSN8883_14383980_13849360.AT2, 16396, 200, -4.2537755E-07, 0",
    "TCU138-W.AT2, 8751, 250, 0.247221E-05, 270"
  })
  void bothPeerHeadersGiveMetresPerSecondSquared(
      String name, int count, double rateHz, double firstInG, double azimuth) {
    Trace trace = read(Reference.file("site-response/motions/" + name)).trace(0);
    assertThat(List.of(trace.size(), trace.sampleRateHz(), trace.unit()))
        .containsExactly(count, rateHz, Unit.METRES_PER_SECOND_SQUARED);
    assertThat(trace.samples()[0]).isCloseTo(9.80665 * firstInG, withinPercentage(1e-9));
    assertThat(trace.orientation()).hasValue(new Orientation(azimuth, 0));
  }

  @Test
  void plainColumnsOfRealRecords() {
    Trace chiChi = read(Reference.file("site-response/motions/ChiChi.txt")).trace(0);
    assertThat(List.of(chiChi.size(), chiChi.sampleRateHz(), chiChi.samples()[0]))
        .containsExactly(11800, 200.0, 9.029319E-06);
    assertThat(
            Groundnote.readColumns(
                    Reference.file("psd/BW.KW1._.EHZ.D.2011.090_downsampled.asc.gz"), 100)
                .trace(0)
                .samples())
        .isEqualTo(read(Reference.file("psd/BW.KW1.EHZ.2011-090.mseed")).trace(0).samples());
  }

  @ParameterizedTest
  @CsvSource({
    "IU.ANMO.00.LHZ.xml, stationxml_ANMO_LHZ",
    "RESP.IU.ANMO.00.LHZ, stationxml_ANMO_LHZ",
    "RESP.NZ.CRLZ.10.HHZ, resp_CRLZ_HHZ",
    "IU_ANMO_00_BHZ.sacpz, sacpz_ANMO_BHZ"
  })
  void responsesMatchEvalresp(String file, String table) {
    ChannelEpoch epoch = Groundnote.readResponse(Reference.file("psd/" + file)).epochs().get(0);
    InstrumentResponse response = epoch.response().orElseThrow();
    assertThat(epoch.doubt()).isEmpty();
    for (Map<String, String> row : Reference.rows("psd/response_" + table + ".csv")) {
      double f = number(row, "frequency_hz");
      Map.of("disp", Unit.METRES, "vel", Unit.METRES_PER_SECOND)
          .forEach(
              (name, unit) -> {
                assertThat(response.amplitude(f, unit))
                    .as(f + " Hz")
                    .isCloseTo(number(row, name + "_amp"), withinPercentage(0.1));
                assertThat(
                        Math.IEEEremainder(
                            response.phaseDegrees(f, unit) - number(row, name + "_phase_deg"), 360))
                    .as(f + " Hz")
                    .isCloseTo(0, within(0.1));
              });
    }
  }

  @Test
  void quakeMlAndStationXmlGiveWhatTheirTablesGive() {
    String folder = "earthquakes/ne-italy/";
    Table fromXml = Groundnote.readEvents(Reference.file(folder + "quakeml/969.xml"));
    Table typed = Groundnote.readEvents(Reference.file(folder + "events.csv"));
    for (String column : List.of("time_utc", "latitude", "longitude", "depth_km", "magnitude")) {
      assertThat(fromXml.column(column).get(0)).isEqualTo(typed.column(column).get(0));
    }
    Function<Table, List<String>> picks =
        t ->
            t.stream()
                .filter(r -> r.getString("event").endsWith("969"))
                .map(r -> r.getString("station") + r.getString("phase") + r.getInstant("time_utc"))
                .toList();
    assertThat(picks.apply(Groundnote.readPicks(Reference.file(folder + "quakeml/969.xml"))))
        .containsAll(picks.apply(Groundnote.readPicks(Reference.file(folder + "picks.csv"))));
    assertThat(
            Groundnote.readStations(Reference.file(folder + "stationxml/OX.ACOM.xml"))
                .doubleColumn("latitude")
                .get(0))
        .isCloseTo(
            Groundnote.readStations(Reference.file(folder + "stations.csv"))
                .doubleColumn("latitude")
                .get(0),
            within(1e-3));
  }

  @Test
  void everyListedDataSetIsWhatItsChecksumsSay(@TempDir Path cache) {
    var library = new SampleLibrary(new SampleStore(Reference.file("."), cache, null));
    Table sets = Groundnote.samples();
    assertThat(sets.stringColumn("name").asList())
        .hasSizeGreaterThan(5)
        .allMatch(name -> library.folder(name).toFile().list().length > 0);
    assertThat(library.recording("wellington-array").stations()).hasSize(9);
  }
}
