package org.groundnote.earthquake;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.groundnote.testing.Checks.refused;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.groundnote.core.internal.Columns;
import org.groundnote.core.internal.Grids;
import org.groundnote.core.internal.Statistics;
import org.groundnote.core.internal.Times;
import org.groundnote.earth.Layer;
import org.groundnote.earth.LayeredModel;
import org.groundnote.geo.Place;
import org.groundnote.geo.Position;
import org.groundnote.geo.internal.Maps;
import org.groundnote.testing.Checks;
import org.groundnote.testing.Faulty;
import org.groundnote.waveform.Recording;
import org.groundnote.waveform.Trace;
import org.groundnote.waveform.Unit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tech.tablesaw.api.Table;

class EarthquakeSetTest {
  private static final Instant START = Instant.parse("2020-01-01T00:00:00Z");
  private static final LayeredModel CRUST =
      LayeredModel.of(List.of(new Layer(0, 6000, 3500, 2700)));
  private static final SpectraSettings TEN =
      SpectraSettings.defaults().withWindowSeconds(10).withFrequencies(Grids.logSpaced(2, 30, 12));
  private static final List<Earthquake> EVENTS =
      Statistics.indices(4).stream()
          .map(e -> new Earthquake("E" + e, START.plusSeconds(1000L * e + 30), 0.2, 0, 10, 3))
          .toList();
  private static final List<Place> STATIONS =
      Stream.of("REF", "A", "B").map(name -> new Place(name, 0, 0)).toList();

  /** A pulse of area 1 µm times the gain, 2 s after S. Its Fourier amplitude is that area. */
  private static Trace pulse(String id, int event, double rate, double gain) {
    var random = new Random(id.hashCode() + event);
    return Trace.of(
            "XX." + id,
            START.plusSeconds(1000L * event),
            rate,
            Statistics.tabulate(
                (int) (70 * rate),
                i ->
                    (i == (int) (39 * rate) ? 1e-6 * gain * rate : 0)
                        + 1e-11 * random.nextGaussian()))
        .withUnit(Unit.METRES_PER_SECOND);
  }

  private static List<Trace> traces() {
    var traces = new ArrayList<Trace>();
    for (int e = 0; e < 4; e++) {
      for (String c : List.of("N", "E", "Z")) {
        traces.add(pulse("REF..HH" + c, e, 100, 1));
        traces.add(pulse("A..HH" + c, e, 100, c.equals("N") ? 4 : c.equals("E") ? 3 : 1));
        traces.add(pulse("B..HH" + c, e, 50, 2));
      }
    }
    return traces;
  }

  private static EarthquakeSet set(List<Trace> traces) {
    return EarthquakeSet.of(EVENTS, STATIONS, Recording.of(traces)).withTravelTimes(CRUST);
  }

  @Test
  void aPulseHasItsAreaAsAmplitudeOnEveryComponent() throws Exception {
    EarthquakeSpectra spectra =
        Checks.serialised(EarthquakeSpectra.of(Checks.serialised(set(traces())), TEN));
    assertThat(spectra.records.get(0).signal().get(Component.HORIZONTAL)[5])
        .isCloseTo(1e-6, withinPercentage(0.5));
    // The events lie due north.
    Map.of(Component.HORIZONTAL, Math.sqrt(12.5), Component.RADIAL, 4.0, Component.TRANSVERSE, 3.0)
        .forEach(
            (component, ratio) ->
                assertThat(
                        SpectralRatios.ehv(spectra.along(component), RatioSettings.defaults())
                            .curve("A")
                            .at(5))
                    .isCloseTo(ratio, withinPercentage(0.5)));
    assertThat(SirResult.of(set(traces()), "REF", RatioSettings.defaults()).at("A"))
        .isCloseTo(4, withinPercentage(0.5));
  }

  @Test
  void aResponseRatioIsTheGeometricMeanOfBothGains() {
    SpectralRatios ratios =
        SpectralRatios.ofResponse(
            set(traces()), "REF", new double[] {1, 0.5}, RatioSettings.defaults());
    assertThat(ratios.curve("A").x()).containsExactly(0.5, 1);
    assertThat(ratios.curve("A").y())
        .containsExactly(new double[] {Math.sqrt(12), Math.sqrt(12)}, within(0.02));
    assertThat(ratios.table().columnNames()).contains("period_s");
  }

  @Test
  void faultsAreHandledAndListed() {
    List<Trace> traces = traces();
    traces.removeIf(
        t -> (t.station().equals("REF") && t.start().equals(START)) || t.id().equals("XX.B..HHZ"));
    Trace saturated =
        Trace.of(
            "XX.A..HHN",
            START.plusSeconds(1000),
            100,
            Statistics.tabulate(7000, i -> Math.max(-0.7, Math.min(0.7, Math.sin(0.1234 * i)))));
    traces.replaceAll(
        t -> t.id().equals(saturated.id()) && t.start().equals(saturated.start()) ? saturated : t);
    SpectralRatios ssr =
        SpectralRatios.ssr(
            EarthquakeSpectra.of(set(traces), TEN),
            "REF",
            RatioSettings.defaults().withMinimumEvents(2));
    assertThat(String.join("\n", ssr.warnings()))
        .contains(
            "Missed by the reference REF: E0",
            "Clipped, and left out: E1 at A (XX.A..HHN at 2020-01-01 00:16:40",
            "The vertical is missing: E0 at B",
            "50 Hz at B");
    assertThat(ssr.eventCount("A").y()).containsOnly(2);
    assertThat(ssr.curve("B").at(5)).isCloseTo(2, withinPercentage(0.5));
    assertThat(StatUtils.max(ssr.curve("B").x())).isBetween(15.0, 20.0);
  }

  /** The energy of exp(−t / τ) reaches 90 % at τ ln(10) / 2. */
  @Test
  void aWindowHoldsItsShareOfEnergy() {
    EarthquakeSet set =
        set(
            Stream.of("N", "E", "Z")
                .map(
                    c ->
                        Trace.of(
                            "XX.A..HH" + c,
                            START,
                            100,
                            Statistics.tabulate(
                                12000,
                                i ->
                                    i < 3700
                                        ? 1e-9 * Math.sin(i)
                                        : Math.exp(-(i - 3700) / 800.0) * Math.sin(0.5 * i))))
                .toList());
    assertThat(EarthquakeSpectra.of(set, SpectraSettings.defaults()).records.get(0).windowSeconds())
        .isCloseTo(1 + 4 * Math.log(10), within(0.15));
  }

  @Test
  void aFolderOfTablesAndWaveformsIsRead(@TempDir Path folder) throws Exception {
    Recording.of(traces()).save(folder.resolve("all.mseed"));
    refused(() -> EarthquakeSet.read(folder), "events.csv");
    Files.writeString(
        folder.resolve("Events.csv"), "id;time;lat;lon\n7;2020-01-01 00:00:30;0,2;0\n");
    Files.writeString(folder.resolve("stations.txt"), "code lat lon\na 0 0\nREF 0 0\n");
    Files.writeString(
        folder.resolve("picks.csv"),
        "station,phase,time\n"
            + "A,Pg,2020-01-01T00:00:34\n"
            + "A,Sg,2020-01-01T00:00:37\n"
            + "A,PmP,2020-01-01T00:00:38\n");
    EarthquakeSpectra spectra = EarthquakeSpectra.of(EarthquakeSet.read(folder), TEN);
    assertThat(spectra.records).hasSize(1);
    assertThat(String.join("\n", spectra.warnings()))
        .contains(
            "10 km is assumed: 7",
            "No coordinates: B",
            "no first P or S",
            "adds them: event 7 at REF");
  }

  @Test
  void theEllipseHoldsTheTruthNineteenTimesInTwenty() {
    var random = new Random(3);
    Earthquake truth = new Earthquake("", START, 0.05, 179.99, 9, 3);
    List<Place> ring =
        Statistics.indices(7).stream()
            .map(
                i ->
                    truth
                        .epicentre()
                        .offsetBy(
                            new Position("S" + i, 9000 + 25000 * Math.sin(i), 12000 * Math.cos(i))))
            .toList();
    List<Integer> rows = Statistics.indices(200 * 14);
    Table picks =
        new Columns()
            .text("event", rows, i -> "E" + i / 14)
            .text("station", rows, i -> "S" + i % 7)
            .text("phase", rows, i -> i % 14 < 7 ? "P" : "S")
            .times(
                "time_utc",
                rows.stream()
                    .map(
                        i ->
                            Times.plus(
                                START,
                                truth.hypocentralKm(ring.get(i % 7)) / (i % 14 < 7 ? 6 : 3.5)
                                    + 0.05 * random.nextGaussian()))
                    .toList())
            .toTable("");
    long inside =
        Locations.of(picks, Maps.columns("station", ring).toTable(""), CRUST).list().stream()
            .filter(
                found -> {
                  Place at = found.earthquake().epicentre();
                  double km = at.distanceKm(truth.epicentre());
                  double angle =
                      Math.toRadians(
                          at.azimuthDegrees(truth.epicentre()) - found.errors().azimuthDegrees());
                  return Math.hypot(
                          km * Math.cos(angle) / found.errors().majorKm(),
                          km * Math.sin(angle) / found.errors().minorKm())
                      <= 1;
                })
            .count();
    assertThat(inside).isBetween(182L, 198L);
    refused(
        () -> Locations.of(picks.first(3), Maps.columns("station", ring).toTable(""), CRUST),
        "four");
  }

  @Test
  void aDeadChannelIsNamedWithTheTimeAtWhichItDied() {
    EarthquakeSet set =
        set(Faulty.changed(Recording.of(traces()), "A..HHZ", (i, v) -> i < 2000 ? v : 0).traces());
    assertThat(set.warnings().toString())
        .contains("Dead component Z: E0 at A (XX.A..HHZ at 2020-01-01 00:00:20)");
    assertThat(set.problems().stringColumn("detail").asList())
        .anyMatch(text -> text.startsWith("XX.A..HHZ is stuck from 2020-01-01 00:00:20"));
  }

  @Test
  void aStationWithAWrongGainIsQuestionedByEveryRatioBetweenStations() {
    RatioSettings usual = RatioSettings.defaults();
    for (double gain : new double[] {1, 1e-3}) {
      EarthquakeSet set =
          set(
              traces().stream()
                  .map(
                      t ->
                          t.station().equals("B")
                              ? Faulty.changed(Recording.of(t), "", (i, v) -> gain * v).trace(0)
                              : t)
                  .toList());
      EarthquakeSpectra spectra = EarthquakeSpectra.of(set, TEN);
      assertThat(
              List.of(
                  SirResult.of(set, "REF", usual).values().warnings(),
                  SpectralRatios.ssr(spectra, "REF", usual).warnings(),
                  SpectralRatios.ofResponse(set, "REF", new double[] {0.5, 1}, usual).warnings(),
                  Git.compute(spectra, GitSettings.defaults().withQ(200, 0).withBootstraps(0))
                      .warnings()))
          .allSatisfy(
              warnings ->
                  assertThat(warnings.stream().filter(text -> text.contains("than the median")))
                      .hasSize(gain == 1 ? 0 : 1)
                      .allMatch(text -> text.matches("B is \\d+ times weaker.*")));
    }
  }

  /** S comes 2.9 s after P. */
  @Test
  void aPWindowThatIsCutShortIsWarnedOf() {
    EarthquakeSet set = set(traces());
    SpectraSettings p = TEN.withPhase(Phase.P);
    assertThat(EarthquakeSpectra.of(set, p).warnings().toString())
        .contains("The P window is shorter");
    assertThat(EarthquakeSpectra.of(set, p.withWindowSeconds(2)).warnings().toString())
        .doesNotContain("The P window");
  }

  @Test
  void anUnstableResponseIsListed() {
    EarthquakeSet counts = set(traces().stream().map(t -> t.withUnit(Unit.COUNTS)).toList());
    assertThat(counts.withResponses(Faulty.unstableResponses()).warnings().toString())
        .contains("right half-plane", "E0 at REF");
  }
}
