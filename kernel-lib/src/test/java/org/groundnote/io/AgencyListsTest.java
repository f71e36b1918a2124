package org.groundnote.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.groundnote.Groundnote.readCatalog;
import static org.groundnote.Groundnote.readEvents;
import static org.groundnote.io.TypedFiles.typed;

import java.nio.file.Path;
import java.time.Instant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tech.tablesaw.api.Table;

/** Made-up events in the layouts of the agencies' pages. */
class AgencyListsTest {
  private static final String KOERI_ROWS =
      """
      ---------- --------  --------  -------   ----------    ------------    --------------
      2019.03.04 12:00:05  38.5000   26.2500        7.2      -.-  2.4  -.-   BIR YER (IZMIR)     Ilksel
      2019.03.04 02:10:00  39.2500   27.5000       11.0      -.-  4.1  4.3   EGE DENIZI   REVIZE01   (2019.03.04 02:10:03)

      </pre></html>
      """;
  private static final String AFAD =
      "Date,Longitude,Latitude,Depth,Rms,Type,Magnitude,Location,EventID|"
          + "03/04/2019 12:00:05,26.25,38.5,7.2,0.2,ML,2.4,Bir Yer (İzmir),1";

  @TempDir Path folder;

  private static Instant firstTime(Table events) {
    return events.instantColumn("time_utc").get(0);
  }

  @Test
  void koerisTurkishListIsInTurkishTime() {
    Path page =
        typed(
            folder,
            "<html><pre>|....SON DEPREMLER....|Tarih      Saat      Enlem(N)  Boylam(E)"
                + " Derinlik(km)  MD   ML   Mw    Yer        Çözüm Niteliği|"
                + KOERI_ROWS);
    Heard<Table> events = Heard.from(() -> readEvents(page));
    assertThat(firstTime(events.result())).isEqualTo("2019-03-04T09:00:05Z");
    assertThat(events.notices()).contains("Turkish time");
    assertThat(events.result().doubleColumn("magnitude").asDoubleArray()).containsExactly(2.4, 4.3);
    assertThat(events.result().doubleColumn("depth_km").asDoubleArray()).containsExactly(7.2, 11);
    assertThat(readCatalog(page).table().doubleColumn("latitude").asDoubleArray())
        .containsExactly(39.25, 38.5);
    assertThat(firstTime(readEvents(page, TableSettings.defaults().withTimeZone("UTC"))))
        .isEqualTo("2019-03-04T12:00:05Z");
  }

  @Test
  void koerisEnglishListIsTakenAsUtcWithAWord() {
    Path page =
        typed(
            folder,
            "Date       Time      Latit(N)  Long(E)   Depth(km)     MD   ML   Mw    Region|"
                + KOERI_ROWS);
    Heard<Table> events = Heard.from(() -> readEvents(page));
    assertThat(firstTime(events.result())).isEqualTo("2019-03-04T12:00:05Z");
    assertThat(events.notices()).contains("taken as UTC");
  }

  @Test
  void afadPutsTheDayFirstUnlessARowShowsOtherwise() {
    assertThat(firstTime(readEvents(typed(folder, AFAD)))).isEqualTo("2019-04-03T12:00:05Z");
    Path resaved = typed(folder, AFAD + "|03/24/2019 01:00:00,26,38,7,0.2,ML,2.0,Ege,2");
    assertThat(firstTime(readEvents(resaved))).isEqualTo("2019-03-04T12:00:05Z");
  }

  @Test
  void anIsfBulletinIsRefusedByName() {
    Path bulletin =
        typed(
            folder,
            "Event 1 Somewhere|   Date       Time        Err   RMS Latitude Longitude  Smaj|"
                + "2019/03/04 12:00:05.41   1.80 0.890  38.5000   26.2500   8.4");
    assertThatThrownBy(() -> readCatalog(bulletin)).hasMessageContainingAll("ISF", "QuakeML");
    assertThatThrownBy(() -> readEvents(bulletin)).hasMessageContaining("ISF");
  }
}
