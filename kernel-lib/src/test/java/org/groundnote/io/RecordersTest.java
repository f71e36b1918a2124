package org.groundnote.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.groundnote.Groundnote.hvsr;
import static org.groundnote.Groundnote.read;
import static org.groundnote.io.WaveformCases.changed;
import static org.groundnote.io.WaveformCases.file;

import java.time.Instant;
import java.util.List;
import org.groundnote.testing.Reference;
import org.groundnote.waveform.Recording;
import org.groundnote.waveform.Trace;
import org.groundnote.waveform.Unit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tromino, CityShark and SEG-2. The expected values are those that the files themselves state. */
class RecordersTest {
  private static final Instant TEN = Instant.parse("2021-05-04T10:00:00Z");

  @Test
  void aTrominoGivesItsStatedUtcAndVelocity() {
    Recording gps = read(file("tromino_gps.dat"));
    assertThat(gps.traces()).extracting(Trace::channel).containsExactly("N", "E", "Z");
    assertThat(gps.start()).isEqualTo("2021-05-24T10:00:00Z");
    assertThat(gps.warnings()).singleElement().asString().contains("Time_mar");
    Recording plain = read(file("tromino_plain.dat"));
    assertThat(plain.start()).isEqualTo("2021-05-24T12:00:00Z");
    assertThat(plain.warnings()).singleElement().asString().contains("no UTC");
    for (Trace north : List.of(gps.trace(0), plain.trace(0))) {
      assertThat(north.unit()).isEqualTo(Unit.METRES_PER_SECOND);
      assertThat(north.samples()[0]).isCloseTo(3.27195e-6, withinPercentage(1e-9));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "04/05/21 12:00:00, 10:00:00.000, '', 2021-05-04T10:00:00Z",
    "05/24/21 12:00:00, 10:00:00.250, '', 2021-05-24T10:00:00.250Z",
    "01/01/22 01:00:00, 23:00:00.000, '', 2021-12-31T23:00:00Z",
    "31/12/21 21:00:00, 02:00:00.000, '', 2022-01-01T02:00:00Z",
    "04/01/21 14:00:00, 01:00:00.000, 174 46.0 E, 2021-01-04T01:00:00Z",
    "04/01/21 14:00:00, 01:00:00.000, 170 42.0 W, 2021-01-05T01:00:00Z"
  })
  void aTrominosUtcGetsItsOwnDate(String clock, String utc, String longitude, String start) {
    assertThat(
            changed(
                    "tromino_gps.dat",
                    "24/05/2021 12:00:00",
                    clock,
                    "10:00:00.000 + 0 + 0 samples",
                    utc + " + 0 + 0 samples\nLongitude: " + longitude)
                .start())
        .isEqualTo(start);
  }

  @Test
  void aTrominoWithoutHeadingsIsNamedByItsLabelsAndACutIsNoticed() {
    Recording bare =
        changed("tromino_plain.dat", "NS         EW         Z", "", "[mm/s]", "", "2021", "21");
    assertThat(bare.traces()).extracting(Trace::channel).containsExactly("N", "E", "Z");
    assertThat(bare.start()).isEqualTo("2021-05-24T12:00:00Z");
    assertThat(
            changed("tromino_plain.dat", "Channel l", "Trace length: 0h00'02''\nChannel l")
                .warnings())
        .anyMatch(warning -> warning.contains("128 of the 256"));
  }

  @Test
  void aRealTrominoHasTheLengthThatItsHeaderGives() {
    Recording real = read(Reference.file("tromino/example_tromino_data.dat.zip"));
    assertThat(real.traces()).hasSize(3).allMatch(trace -> trace.size() == 22 * 60 * 512);
    assertThat(real.start()).isEqualTo("2023-07-20T01:24:39Z");
    assertThat(real.select("Z").trace(0).samples()[0]).isCloseTo(-1.80056e-6, within(1e-15));
  }

  @Test
  void aCitySharkHasTheVerticalFirst() {
    Recording own = read(file("cityshark.001"));
    assertThat(own.traces()).extracting(Trace::channel).containsExactly("Z", "N", "E");
    assertThat(own.traces()).extracting(t -> t.samples()[0]).containsExactly(61.0, -83.0, -64.0);
    assertThat(own.start()).isEqualTo(TEN);
    assertThat(own.warnings()).isEmpty();
  }

  @Test
  void aRealCitySharkGivesThePeakThatItsAuthorsFoundWithGeopsy() {
    Recording real = read(Reference.file("brussels-hv/cityshark/170626_1045.202"));
    assertThat(real.warnings()).isEmpty();
    // Their windows and smoothing differ from our defaults.
    assertThat(hvsr(real).f0()).isCloseTo(0.843, withinPercentage(5));
  }

  @Test
  void seg2PrefersUtcAndAppliesUnequalGains() {
    assertThat(read(file("seg2_utc.sg2")).start()).isEqualTo(TEN);
    assertThat(read(file("seg2_utc.sg2")).trace(0).unit()).isEqualTo(Unit.COUNTS);
    // The vertical holds the same motion, stored as a quarter and rounded.
    assertThat(hvsr(read(file("seg2_gains.sg2"))).curve().at(2)).isCloseTo(1, within(0.01));
  }

  @ParameterizedTest
  @CsvSource({
    "24/05/2021, 2021-05-24, false",
    "05/24/2021, 2021-05-24, false",
    "04/05/2021, 2021-05-04, true",
    "24-May-21, 2021-05-24, false"
  })
  void seg2TakesEitherOrderOfDayAndMonth(String date, String day, boolean doubtful) {
    Recording record = changed("seg2_utc.sg2", "04/MAY/2021", (date + "  ").substring(0, 11));
    assertThat(record.start()).isEqualTo(day + "T10:00:00Z");
    assertThat(record.warnings()).hasSize(doubtful ? 1 : 0);
  }

  @Test
  void aRealShotStartsHalfASecondBeforeItsBlow() {
    Recording shot = read(Reference.file("wghs-masw/shots/6.dat"));
    assertThat(shot.traces()).hasSize(24);
    assertThat(shot.trace(0).timeOf(500)).isEqualTo("2017-06-09T16:55:09Z");
    assertThat(shot.warnings()).isEmpty();
  }
}
