package org.groundnote;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.groundnote.Groundnote.ehv;
import static org.groundnote.Groundnote.halfSpace;
import static org.groundnote.Groundnote.layer;
import static org.groundnote.Groundnote.read;
import static org.groundnote.Groundnote.readAreas;
import static org.groundnote.Groundnote.readCatalog;
import static org.groundnote.Groundnote.readCurve;
import static org.groundnote.Groundnote.readDispersion;
import static org.groundnote.Groundnote.readEvents;
import static org.groundnote.Groundnote.readHvsr;
import static org.groundnote.Groundnote.readModel;
import static org.groundnote.Groundnote.readPicks;
import static org.groundnote.Groundnote.readSoilCurves;
import static org.groundnote.Groundnote.readStations;
import static org.groundnote.Groundnote.readTable;
import static org.groundnote.Groundnote.readZones;
import static org.groundnote.Groundnote.saveTable;
import static org.groundnote.Groundnote.spectra;
import static org.groundnote.Groundnote.zones;
import static org.groundnote.testing.Checks.refused;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.groundnote.catalog.Catalog;
import org.groundnote.catalog.CatalogEvent;
import org.groundnote.core.Curve;
import org.groundnote.earth.LayeredModel;
import org.groundnote.earthquake.EarthquakeSpectra;
import org.groundnote.earthquake.RatioSettings;
import org.groundnote.geo.Areas;
import org.groundnote.geo.Place;
import org.groundnote.hvsr.HvsrResult;
import org.groundnote.testing.Signals;
import org.groundnote.waveform.Recording;
import org.groundnote.waveform.Unit;
import org.groundnote.zonation.Zones;
import org.json.JSONObject;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tech.tablesaw.api.Table;

/**
 * Files that the first release saved. They are never made again: every later release must open
 * them. A new version of a format adds a file.
 */
class SavedFilesTest {
  @TempDir Path folder;

  private static Path kept(String name) {
    return Path.of("src", "test", "resources", "org", "groundnote", "saved", name);
  }

  /** Saves what was read, and finds every column or field of the kept file in the new one. */
  private void assertWhole(String name, Consumer<Path> save) throws IOException {
    Path again = folder.resolve(name);
    save.accept(again);
    if (name.endsWith(".csv")) {
      assertHolds(columns(again), columns(kept(name)), name);
    } else {
      assertHolds(json(again).toMap(), json(kept(name)).toMap(), name);
    }
  }

  private static JSONObject json(Path file) throws IOException {
    return new JSONObject(Files.readString(file));
  }

  private static Map<String, List<Object>> columns(Path file) throws IOException {
    List<String[]> rows =
        Files.readAllLines(file).stream().map(line -> line.split(",", -1)).toList();
    return IntStream.range(0, rows.get(0).length)
        .boxed()
        .collect(
            Collectors.toMap(
                c -> rows.get(0)[c],
                c -> rows.stream().skip(1).map(row -> JSONObject.stringToValue(row[c])).toList()));
  }

  private static void assertHolds(@Nullable Object found, @Nullable Object old, String where) {
    if (old instanceof Map<?, ?> fields && found instanceof Map<?, ?> now) {
      fields.forEach((key, value) -> assertHolds(now.get(key), value, where + "/" + key));
    } else if (old instanceof List<?> items && found instanceof List<?> now) {
      assertThat(now).as(where).hasSameSizeAs(items);
      IntStream.range(0, items.size())
          .forEach(i -> assertHolds(now.get(i), items.get(i), where + "/" + i));
    } else if (old instanceof Number number && found instanceof Number now) {
      // What is computed again on opening may differ by rounding between machines.
      assertThat(now.doubleValue())
          .as(where)
          .isCloseTo(number.doubleValue(), withinPercentage(1e-10));
    } else {
      assertThat(found).as(where).isEqualTo(old);
    }
  }

  @Test
  void anHvResultWithItsInstrumentAndEveryKindOfRejection() throws IOException {
    HvsrResult hv = readHvsr(kept("hvsr-1.json"));
    assertThat(hv.f0()).isEqualTo(2);
    assertThat(hv.settings().rejections()).hasSize(5);
    assertThat(hv.settings().instrument().orElseThrow().sensor().naturalFrequencyHz())
        .isEqualTo(4.5);
    assertWhole("hvsr-1.json", hv::save);
  }

  @Test
  void zones() throws IOException {
    Zones zones = readZones(kept("zones-1.json"));
    assertThat(zones.zoneAt(new Place("", 42.028, 74))).hasValue(2);
    assertThat(zones.response(1).at(1)).isCloseTo(4, within(1e-12));
    assertWhole("zones-1.json", zones::save);
  }

  @Test
  void aNewerVersionOrAnotherFormatIsRefused() throws IOException {
    Map<String, Consumer<Path>> readers =
        Map.of("hvsr-1.json", Groundnote::readHvsr, "zones-1.json", Groundnote::readZones);
    for (var reader : readers.entrySet()) {
      JSONObject newer = json(kept(reader.getKey())).put("version", 2);
      Path file = Files.writeString(folder.resolve("newer.json"), newer.toString());
      refused(() -> reader.getValue().accept(file), "newer.json", "version 2", "Update Groundnote");
    }
    refused(() -> readHvsr(kept("zones-1.json")), "not a groundnote-hvsr file");
    refused(() -> readZones(kept("hvsr-1.json")), "not a groundnote-zones file");
  }

  @Test
  void curves() throws IOException {
    Curve hv = readCurve(kept("hv.csv"));
    assertThat(List.of(hv.lower().at(2), hv.at(2), hv.upper().at(2)))
        .containsExactly(4.0, 5.0, 6.25);
    assertWhole("hv.csv", hv::save);
    Curve dispersion = readDispersion(kept("dispersion.csv"));
    assertThat(List.of(dispersion.at(8), dispersion.upper().at(8))).containsExactly(250.0, 260.0);
    assertWhole("dispersion.csv", dispersion::save);
  }

  @Test
  void aModelAndItsSoil() throws IOException {
    LayeredModel model = readModel(kept("model.csv"));
    assertThat(model.layers())
        .containsExactly(layer(25, 500, 200, 1900).withQ(40, 20), halfSpace(2000, 1000, 2500));
    assertWhole("model.csv", model::save);
    assertWhole("soil.csv", readSoilCurves(kept("soil.csv"))::save);
  }

  @Test
  void aRecordingWithAGap() throws IOException {
    Recording recording = read(kept("recording.csv"));
    assertThat(recording.traces()).hasSize(3).allMatch(t -> t.unit() == Unit.METRES_PER_SECOND);
    assertThat(recording.start()).isEqualTo(Signals.START);
    assertWhole("recording.csv", recording::save);
  }

  @Test
  void aCatalogue() throws IOException {
    Catalog catalog = readCatalog(kept("catalog.csv"));
    assertThat(catalog.events()).extracting(CatalogEvent::year).containsExactly(-300, 2001);
    assertThat(catalog.events().get(1).epicentreErrorKm()).isEqualTo(12.5);
    assertWhole("catalog.csv", catalog::save);
  }

  @Test
  void earthquakeSpectra() throws IOException {
    EarthquakeSpectra spectra = spectra(readTable(kept("spectra.csv")));
    assertThat(ehv(spectra, RatioSettings.defaults().withMinimumEvents(1)).curve("001").at(2))
        .isCloseTo(4, within(1e-12));
    assertWhole("spectra.csv", spectra::save);
  }

  @Test
  void stationsEventsAndPicks() throws IOException {
    Map<String, Table> tables =
        Map.of(
            "stations.csv", readStations(kept("stations.csv")),
            "events.csv", readEvents(kept("events.csv")),
            "picks.csv", readPicks(kept("picks.csv")));
    for (var table : tables.entrySet()) {
      assertThat(table.getValue().rowCount()).isEqualTo(2);
      assertWhole(table.getKey(), path -> saveTable(table.getValue(), path));
    }
  }

  @Test
  void areas() throws IOException {
    Areas areas = readAreas(kept("areas.geojson"));
    assertThat(areas.get("Forlì").properties()).containsEntry("code", "001");
    assertWhole("areas.geojson", areas::save);
  }
}
