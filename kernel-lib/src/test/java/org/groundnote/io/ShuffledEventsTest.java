package org.groundnote.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;
import net.jqwik.api.statistics.StatisticsReport;
import org.groundnote.catalog.Catalog;
import org.groundnote.core.GroundnoteException;
import org.groundnote.io.internal.table.TableReader;
import tech.tablesaw.api.Table;

/** Columns are renamed, reordered and added. The numbers stay, or the reader says something. */
class ShuffledEventsTest {
  /** Each entry holds the ways to write one thing: a heading, and its cells in two rows. */
  private static final List<String> POSITION =
      List.of(
          "lat,-33.5,-34.25|Latitudine,-33.5,-34.25|Lat (S),33.5,34.25|Enlem,33.5 G,34.25"
              + " G|LatDef,-33.5,-34.25|Breite,-33.5,-34.25|lat_gps2,-33.5,-34.25",
          "lon,-70.5,-71.75|Долгота,-70.5,-71.75|Long W,70.5,71.75|Longitude"
              + " (°O),70.5,71.75|lng,289.5,288.25");

  private static final List<String> SITE =
      List.of("site,A,B|Punto,A,B|İstasyon,A,B", "elev,500,1200|Quota (km),0.5,1.2|Rakım,500,1200");
  private static final List<String> EVENT =
      List.of(
          "date,2019-06-14,2019-07-15|Tarih,14.06.2019,15.07.2019|Data,14/06/2019,15/07/2019",
          "time,13:57:24,10:00:01|UTC Time,13:57:24,10:00:01|Ora (Italia),15:57:24,12:00:01|Time"
              + " (UTC-4),09:57:24,06:00:01|Local time,09:57:24,06:00:01|Zeit,13:57:24,10:00:01",
          "depth,12,35|Der(km),12,35|depth_m,12000,35000|Глубина,-12,-35|H,12,35|depth below"
              + " datum,12,35",
          "Mw,5.5,6.1|MwDef,5.5,6.1|Magnitudo,Mw 5.5,Mw 6.1|Magnitude (Mw),5.5,6.1");
  private static final List<String> OTHERS =
      List.of(
          "No,1,2",
          "N,1,2",
          "NS,5,7",
          "rms,0.3,0.4",
          "ML,5.1,5.9",
          "mb,0.0,5.0",
          "Mo,5.6e26,1e25",
          "Zona,Valle,Costa",
          "Type,earthquake,earthquake",
          "Soil,B,D",
          "lat error,0.1,0.2",
          "depth error,3,4",
          "min dist,3,4",
          "updated,2020-01-01,2020-01-02",
          "Datum,WGS84,WGS84",
          "E,1,2",
          "S,7,8",
          "SE,0.2,0.3",
          "time error,0.5,0.7");

  private static Path write(List<String> own, Random random) throws IOException {
    var columns = new ArrayList<String[]>();
    Stream.concat(POSITION.stream(), own.stream())
        .map(ways -> ways.split("\\|", -1))
        .forEach(ways -> columns.add(ways[random.nextInt(ways.length)].split(",", -1)));
    OTHERS.stream()
        .filter(any -> random.nextInt(4) == 0)
        .forEach(other -> columns.add(other.split(",", -1)));
    Collections.shuffle(columns, random);
    return Files.write(
        Files.createTempFile("shuffled", ".csv"),
        IntStream.range(0, 3)
            .mapToObj(
                row -> columns.stream().map(column -> column[row]).collect(Collectors.joining(",")))
            .toList());
  }

  private static String cells(Table table, String... columns) {
    return Stream.of(columns)
        .map(name -> table.column(name).asList().toString())
        .collect(Collectors.joining());
  }

  private static void check(Path file, String right, Supplier<String> reader) throws IOException {
    String outcome;
    try {
      Heard<String> heard = Heard.from(reader);
      outcome = heard.result().equals(right) ? "right" : "warned";
      if (heard.notices().isEmpty()) {
        assertThat(heard.result()).as(Files.readString(file)).isEqualTo(right);
      }
    } catch (GroundnoteException e) {
      assertThat(e.getMessage()).as(Files.readString(file)).contains("TableSettings");
      outcome = "refused";
    } finally {
      Files.delete(file);
    }
    // A reader that refused everything must not pass.
    Statistics.collect(outcome);
    Statistics.coverage(coverage -> coverage.check("right").percentage(share -> share > 33));
  }

  @StatisticsReport(StatisticsReport.StatisticsReportMode.OFF)
  @Property(tries = 80, seed = "22")
  void stations(@ForAll long seed) throws IOException {
    Path file = write(SITE, new Random(seed));
    check(
        file,
        "[A, B][-33.5, -34.25][-70.5, -71.75][500.0, 1200.0]",
        () -> cells(TableReader.stations(file), "station", "latitude", "longitude", "elevation_m"));
  }

  @StatisticsReport(StatisticsReport.StatisticsReportMode.OFF)
  @Property(tries = 80, seed = "22")
  void events(@ForAll long seed) throws IOException {
    Path file = write(EVENT, new Random(seed));
    check(
        file,
        "[2019-06-14T13:57:24Z, 2019-07-15T10:00:01Z][-33.5, -34.25][-70.5, -71.75][12.0,"
            + " 35.0][5.5, 6.1][Mw, Mw]",
        () ->
            cells(
                TableReader.events(file),
                "time_utc",
                "latitude",
                "longitude",
                "depth_km",
                "magnitude",
                "magnitude_type"));
  }

  @StatisticsReport(StatisticsReport.StatisticsReportMode.OFF)
  @Property(tries = 80, seed = "22")
  void catalogues(@ForAll long seed) throws IOException {
    Path file = write(EVENT, new Random(seed));
    check(
        file,
        "[14.0, 15.0][13.0, 10.0][-33.5, -34.25][-70.5, -71.75][12.0, 35.0][5.5, 6.1][Mw, Mw]",
        () ->
            cells(
                Catalog.read(file).table(),
                "day",
                "hour",
                "latitude",
                "longitude",
                "depth_km",
                "magnitude",
                "magnitude_type"));
  }
}
