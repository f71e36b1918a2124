package org.groundnote.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.groundnote.io.Heard.example;
import static org.groundnote.testing.Checks.refused;

import java.nio.file.Path;
import java.time.Instant;
import java.util.stream.Collectors;
import org.groundnote.catalog.Catalog;
import org.groundnote.catalog.CatalogEvent;
import org.groundnote.catalog.MagnitudeRelation;
import org.groundnote.io.internal.table.TableReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tech.tablesaw.api.Table;

class EventTablesTest {
  private static final TableSettings USUAL = TableSettings.defaults();
  private static final Instant ORIGIN = Instant.parse("2019-06-14T13:57:24Z");
  @TempDir Path folder;

  private static Catalog catalog(Path file, TableSettings settings) {
    return Heard.from(() -> Catalog.read(file, settings)).result();
  }

  private Catalog catalog(String text) {
    return catalog(Heard.typed(folder, text), USUAL);
  }

  private Heard<Table> events(String text, TableSettings settings) {
    return Heard.from(() -> TableReader.events(Heard.typed(folder, text), settings));
  }

  private static String sizes(Catalog catalog) {
    return catalog.events().stream()
        .map(
            event ->
                (event.magnitudeType() + " " + event.magnitude() + " " + event.depthKm()).strip())
        .collect(Collectors.joining("; "));
  }

  private static void checkWarning(Catalog catalog, String warning) {
    String all = String.join(" ", catalog.warnings());
    assertThat(all).contains(warning);
    assertThat(all.isEmpty()).isEqualTo(warning.isEmpty());
  }

  @ParameterizedTest
  @CsvSource({
    "koeri.txt, Md 4.1 10.0; Md 3.8 12.0; Mw 4.6 8.0, 1 \"Sm\"",
    "c_blankmw.csv, ML 5.2 9.0; Mw 5.5 12.3, \"ML\" in 1 event",
    "afad.csv, MW 4.6 8.0; ML 3.8 12.0, ''",
    "c_negdepth.csv, 5.7 12.3; 4.7 5.0; 4.7 30.0, negative downwards",
    "cpti.csv, Mw 6.1 NaN; Mw 5.2 8.0, ''",
    "c_ru.csv, K 17.0 25.0; K 15.5 27.0, windows-1251",
    "c_stamp_and_hours.csv, 7.26 NaN, ''",
    "e_ingv.csv, ML 3.9 8.0, ''"
  })
  void agenciesLayouts(String file, String sizes, String warning) {
    Catalog catalog = catalog(example(file), USUAL);
    assertThat(sizes(catalog)).isEqualTo(sizes);
    checkWarning(catalog, warning);
  }

  @Test
  void whatTheLayoutsHoldBesides() {
    Catalog cpti = catalog(example("cpti.csv"), USUAL);
    assertThat(cpti.table().row(0).getDouble("hour")).isEqualTo(10);
    assertThat(cpti.events()).extracting(CatalogEvent::magnitudeError).containsExactly(0.2, 0.1);
    assertThat(cpti.provenance().steps().get(0))
        .contains("\"MwDef\" as magnitude Mw", "Not used", "IoDef");
    assertThat(catalog(example("c_stamp_and_hours.csv"), USUAL).table().row(0).getDouble("second"))
        .isEqualTo(7.82);
    assertThat(catalog(example("koeri.txt"), USUAL.withAllEventTypes()).size()).isEqualTo(4);
    Catalog converted =
        catalog(example("afad.csv"), USUAL).converted(MagnitudeRelation.of("ML", "Mw", 1, 1));
    assertThat(sizes(converted)).isEqualTo("MW 4.6 8.0; Mw 4.8 12.0");
  }

  @ParameterizedTest
  @CsvSource({
    "e_utctime.csv, 2019-06-14T13:57:24Z",
    "e_ingv.csv, 2019-06-14T13:57:24Z",
    "e_tz.csv, 2019-09-26T10:59:24Z"
  })
  void timesOfFiles(String file, Instant time) {
    assertThat(TableReader.events(example(file)).instantColumn("time_utc").get(0)).isEqualTo(time);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      value = {
        "time,Time zone ~ 2019-06-14 15:57:24,Europe/Rome",
        "time,UTC offset ~ 2019-06-14 19:27:24,5.5",
        "time,tz ~ 2019-06-14T13:57:24Z,-480",
        "time ~ 2019-06-14 15:57:24 CEST",
        "Tarih,Saat (TSİ) ~ 14.06.2019,16:57:24",
        "Дата,Время (МСК) ~ 14.06.2019,16:57:24",
        "Local time,UTC time ~ 2019-06-14 19:57:24,2019-06-14 13:57:24",
        "Time (local),Time (UTC) ~ 2019-06-14 19:57:24,2019-06-14 13:57:24",
        "date,time ~ 2019-06-14 00:00:00,13:57:24",
        "date,hhmm,sec ~ 2019-06-14,1357,24",
        "date,time,AM/PM,time error ~ 2019-06-14,1:57:24,PM,0.1",
        "date ~ 2019-06-1413:57:24.00",
        "date,time,sec ~ 2019-06-14,13:57,24",
        "date,time ~ 20190614,135724",
        "YYYY,MM,DD,HH,MM,SS ~ 2019,6,14,13,57,24",
        "Y,M,D,h,m,s ~ 2019,6,14,13,57,24",
        "Anno,Mese,Giorno,Ora,Minuti,Secondi ~ 2019,giugno,14,13,57,24",
        "year,doy,hour,min,sec ~ 2019,165,13,57,24",
        "year,month,day,hour (UTC+11),min,sec ~ 2019,6,15,0,57,24"
      })
  void zonesAndPartsOfATimeAreUsedQuietly(String header, String row) {
    String text = header + ",lat,lon,mag|" + row + ",46.4,13.1,3.9";
    Heard<Table> heard = events(text, USUAL);
    assertThat(heard.result().instantColumn("time_utc").get(0)).isEqualTo(ORIGIN);
    assertThat(heard.notices()).isEmpty();
    Catalog catalog = catalog(text);
    assertThat(catalog.events().get(0).decimalYear())
        .isCloseTo(2019 + (164 + (13 * 3600 + 57 * 60 + 24) / 86_400.0) / 365, within(1e-9));
    assertThat(sizes(catalog) + catalog.warnings()).isEqualTo("3.9 NaN[]");
  }

  @Test
  void aTimeThatIsInDoubtShowsTheWayThrough() {
    String local = "Local time,lat,lon|2019-06-14 19:57:24,42,74";
    refused(() -> events(local, USUAL), "withTimeZone");
    assertThat(
            events(local, USUAL.withTimeZone("Asia/Bishkek"))
                .result()
                .instantColumn("time_utc")
                .get(0))
        .isEqualTo(ORIGIN);
    refused(() -> events("date,lat,lon|01/02/2019,42,74", USUAL), "withDayFirst");
    assertThat(
            events("date,lat,lon|01/02/2019,42,74", USUAL.withDayFirst())
                .result()
                .instantColumn("time_utc")
                .get(0))
        .isEqualTo("2019-02-01T00:00:00Z");
    assertThat(events("date,Uhr,lat,lon|2019-06-14,13:57,42,74", USUAL).notices()).contains("Uhr");
    assertThat(events("time,tz,lat,lon|2019-06-14 13:57,KGT,42,74", USUAL).notices())
        .contains("KGT");
    assertThat(events("time (Italy),lat,lon|2019-10-27 02:30,42,14", USUAL).notices())
        .contains("an hour off");
    Table picks =
        TableReader.picks(
            Heard.typed(
                folder,
                "sta,phase,origin time,arrival time|A,P,2019-06-14 15:57:20,2019-06-14 15:57:24"),
            USUAL.withTimeZone("+02:00"));
    assertThat(picks.instantColumn("time_utc").get(0)).isEqualTo(ORIGIN);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      value = {
        "Mw,mb ~ -999,4.2 ~ 5.1,4.9 ~ mb 4.2 NaN; Mw 5.1 NaN ~ taken to mean none",
        "Mw ~ 0.0 ~ 5.1 ~ Mw 5.1 NaN ~ 1 event without a magnitude",
        "mag ~ 0.0 ~ 5.1 ~ 0.0 NaN; 5.1 NaN ~ often stands for none",
        "ML ~ 0.0 ~ 0.3 ~ ML 0.0 NaN; ML 0.3 NaN ~ ''",
        "mag,ML,Mw ~ 4.2,4.2, ~ 5.1,4.9,5.1 ~ ML 4.2 NaN; Mw 5.1 NaN ~ ''",
        "EQ_MAG_MS,H ~ 4.2,10 ~ 5.1,33 ~ Ms 4.2 10.0; Ms 5.1 33.0 ~ ''",
        "Moment magnitude ~ 4.2 ~ 5.1 ~ Mw 4.2 NaN; Mw 5.1 NaN ~ ''",
        "mag,type ~ 4.2,ice quake ~ 5.1,earthquake ~ 5.1 NaN ~ ice quake",
        "mag,Тип события ~ 4.2,возможно взрыв ~ 5.1, ~ 5.1 NaN ~ withAllEventTypes",
        "mag,event type ~ 4.2,tremor ~ 5.1,ke ~ 4.2 NaN; 5.1 NaN ~ tremor",
        "mag,Type,Type ~ 4.2,ML,qb ~ 5.1,mb,eq ~ mb 5.1 NaN ~ qb",
        "mag,depth ~ 4.2,-999 ~ 5.1,-1.5 ~ 4.2 NaN; 5.1 -1.5 ~ -999"
      })
  void magnitudesTypesAndDepths(
      String header, String first, String second, String sizes, String warning) {
    Catalog catalog =
        catalog("year,lat,lon," + header + "|2001,40,70," + first + "|2002,41,71," + second);
    assertThat(sizes(catalog)).isEqualTo(sizes);
    checkWarning(catalog, warning);
  }

  @Test
  void oddRowsLoseNoCatalogue() {
    Catalog catalog =
        catalog(
            "date,time,lat,lon,mag|2001.01.02,10:11:76.0,40,70,4|2002.01.02,10:11:12,0,0,5|2003.01.02,10:11:12,,70,6");
    assertThat(sizes(catalog)).isEqualTo("4.0 NaN");
    assertThat(String.join(" ", catalog.warnings()))
        .contains("line 2 has a date or time", "line 3 lies at 0° 0°", "2 events without");
    refused(
        () -> catalog("year,lat,lon,mag,depth|2001,40,70,4,9000"),
        "withColumn(\"depth\", \"depth (m)\")");
  }

  @Test
  void theFeedOfTheUsgs() {
    Catalog catalog =
        catalog(
            """
            {"type":"FeatureCollection","features":[{"id":"us1","properties":{"mag":4.6,"time":1560520644000,
            "tz":360,"magType":"mb","type":"earthquake","code":"1"},"geometry":{"type":"Point","coordinates":[73.2,39.5,10]}}]}
            """);
    assertThat(catalog.events().get(0))
        .hasToString("Event us1, mb 4.6, 2019-06-14, at 39.500, 73.200, 10 km deep");
    assertThat(catalog.table().row(0).getDouble("hour")).isEqualTo(13);
    assertThat(catalog.warnings()).isEmpty();
  }
}
