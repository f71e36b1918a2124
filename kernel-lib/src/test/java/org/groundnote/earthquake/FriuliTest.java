package org.groundnote.earthquake;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.groundnote.testing.Checks.misfit;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.groundnote.core.internal.Grids;
import org.groundnote.core.internal.Times;
import org.groundnote.earth.LayeredModel;
import org.groundnote.geo.Place;
import org.groundnote.io.internal.table.TableReader;
import org.groundnote.testing.Reference;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tech.tablesaw.api.Table;

/** Real records against independently computed tables. */
class FriuliTest {
  private static final String SET = "earthquakes/ne-italy/";
  private static EarthquakeSet records;
  private static EarthquakeSpectra fromTable;
  private static EarthquakeSpectra fromWaveforms;

  @BeforeAll
  static void read() {
    records = EarthquakeSet.read(Reference.file(SET));
    fromTable =
        EarthquakeSpectra.of(TableReader.any(Reference.file(SET + "fourier_amplitudes.csv")));
    fromWaveforms =
        EarthquakeSpectra.of(
            records.withClipCounts(4e6),
            SpectraSettings.defaults()
                .withWindowSeconds(10)
                .withFrequencies(Grids.logSpaced(0.5, 25, 30)));
  }

  /** The misfit over the rows that both tables hold. */
  private static double against(
      String file, String column, Table ours, String ourColumn, double percentile) {
    String name = ours.containsColumn("station") ? "station" : "event";
    Function<Double, Long> line = f -> Math.round(100 * Math.log(f));
    var found = new HashMap<String, Double>();
    ours.forEach(
        row ->
            found.put(
                Cells.text(row, name) + " " + line.apply(row.getDouble("frequency_hz")),
                row.getDouble(ourColumn)));
    Function<Map<String, String>, String> key =
        row -> row.get(name) + " " + line.apply(Reference.number(row, "frequency_hz"));
    var expected = Reference.rows(SET + "expected/" + file + ".csv");
    var shared = expected.stream().filter(row -> found.containsKey(key.apply(row))).toList();
    assertThat((double) shared.size())
        .isGreaterThanOrEqualTo(
            percentile == 100 ? Math.max(expected.size(), found.size()) : 0.99 * expected.size());
    return misfit(
        shared.stream().mapToDouble(row -> found.get(key.apply(row))).toArray(),
        shared.stream().mapToDouble(row -> Reference.number(row, column)).toArray(),
        percentile);
  }

  private static GitResult inverted(EarthquakeSpectra spectra) {
    return Git.compute(
        spectra,
        GitSettings.defaults()
            .withReference(
                Reference.rows(SET + "stations.csv").stream()
                    .filter(row -> row.get("ec8_class").equals("A"))
                    .map(row -> row.get("station"))
                    .filter(spectra.stations()::contains)
                    .toArray(String[]::new)));
  }

  @Test
  void ratiosAndInversionMatchFromTheTable() {
    Table hv = SpectralRatios.ehv(fromTable, RatioSettings.defaults()).table();
    assertThat(against("earthquake_hv", "hv", hv, "ratio", 100)).isLessThan(1e-3);
    assertThat(against("earthquake_hv", "sigma_ln", hv, "sigma_ln", 100)).isLessThan(1e-3);
    assertThat(
            against(
                "ssr_to_BAD",
                "ssr",
                SpectralRatios.ssr(fromTable, "BAD", RatioSettings.defaults()).table(),
                "ratio",
                100))
        .isLessThan(1e-3);
    GitResult git = inverted(fromTable);
    assertThat(against("git_sites", "site", git.table(), "site", 100)).isLessThan(1e-3);
    assertThat(against("git_sources", "source_at_1km_m", git.sourceTable(), "source_at_1km_m", 100))
        .isLessThan(1e-3);
    for (String column : List.of("inverse_q", "inverse_q_sigma", "rms_ln", "records")) {
      assertThat(
              misfit(
                  git.pathTable().numberColumn(column).asDoubleArray(),
                  Reference.column(SET + "expected/git_path.csv", column),
                  100))
          .as(column)
          .isLessThan(1e-3);
    }
  }

  @Test
  void ratiosAndInversionMatchFromTheWaveforms() {
    assertThat(fromWaveforms.records).hasSize(132);
    assertThat(
            against(
                "earthquake_hv",
                "hv",
                SpectralRatios.ehv(fromWaveforms, RatioSettings.defaults()).table(),
                "ratio",
                95))
        .isLessThan(0.02);
    assertThat(
            against(
                "ssr_to_BAD",
                "ssr",
                SpectralRatios.ssr(fromWaveforms, "BAD", RatioSettings.defaults()).table(),
                "ratio",
                95))
        .isLessThan(0.02);
    GitResult git = inverted(fromWaveforms);
    assertThat(against("git_sites", "site", git.table(), "site", 95)).isLessThan(0.02);
    assertThat(against("git_sources", "source_at_1km_m", git.sourceTable(), "source_at_1km_m", 95))
        .isLessThan(0.02);
  }

  @Test
  void theFaultyRecordsAreFlagged() {
    assertThat(
            records.records.stream()
                .filter(r -> r.traces().size() < 3 && !r.faults().contains(StationRecord.ABSENT))
                .map(r -> r.event().name() + " " + r.station().name()))
        .containsExactlyInAnyOrder(
            "1179 PURA",
            "1314 PURA",
            "1315 PURA",
            "1316 PURA",
            "1433 PURA",
            "1179 ACOM",
            "1315 DRE",
            "1316 DRE");
  }

  @Test
  void locationsMatchTheRelocationsAndTheBulletin() {
    Locations found =
        Locations.of(records, LayeredModel.read(Reference.file(SET + "velocity_model.csv")));
    assertThat(found.list()).hasSize(8);
    for (var row : Reference.rows(SET + "expected/relocations.csv")) {
      Earthquake ours = found.get(row.get("event")).earthquake();
      Earthquake bulletin = records.event(row.get("event"));
      assertThat(
              ours.epicentre()
                  .distanceKm(
                      new Place(
                          "",
                          Reference.number(row, "latitude"),
                          Reference.number(row, "longitude"))))
          .isLessThan(0.05);
      assertThat(ours.depthKm()).isCloseTo(Reference.number(row, "depth_km"), within(0.1));
      assertThat(Times.secondsBetween(bulletin.origin(), ours.origin()))
          .isCloseTo(Reference.number(row, "time_shift_s"), within(0.02));
      assertThat(ours.epicentre().distanceKm(bulletin.epicentre())).isLessThan(0.5);
    }
  }

  @Test
  void thePickerIsNearTheBulletin() {
    PickErrors errors = records.checkPicker();

    assertThat(errors.medianSeconds(Phase.P)).isLessThan(0.1);
    assertThat(errors.medianSeconds(Phase.S)).isLessThan(0.5);
  }

  @Test
  void savedSpectraGiveTheSameRatios(@TempDir Path folder) {
    fromWaveforms.save(folder.resolve("spectra.csv"));
    Function<EarthquakeSpectra, double[]> ratio =
        spectra ->
            SpectralRatios.ehv(spectra.along(Component.TRANSVERSE), RatioSettings.defaults())
                .curve("BAD")
                .y();
    assertThat(ratio.apply(EarthquakeSpectra.of(TableReader.any(folder.resolve("spectra.csv")))))
        .containsExactly(ratio.apply(fromWaveforms), within(1e-12));
  }

  @Test
  void theBarsOfIntensityRatiosStayAboveZeroAndOneGainIsQuestioned() {
    SirResult sir = SirResult.of(records, "BAD", RatioSettings.defaults());
    assertThat(sir.values().warnings()).singleElement().asString().startsWith("DST2 is");
    // One standard deviation would pass zero here.
    assertThat(sir.deviation("FUSE")).isGreaterThan(sir.at("FUSE"));
    assertThat(sir.table().stringColumn("station").unique().asList())
        .allMatch(station -> sir.bar(station)[0] > 0);
  }
}
