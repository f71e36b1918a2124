package org.groundnote.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.groundnote.testing.Checks.refused;
import static org.groundnote.waveform.Unit.METRES_PER_SECOND;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.groundnote.io.internal.Source;
import org.groundnote.io.internal.metadata.InventoryReader;
import org.groundnote.io.internal.metadata.StationXml;
import org.groundnote.testing.Signals;
import org.groundnote.waveform.ChannelEpoch;
import org.groundnote.waveform.InstrumentResponse;
import org.groundnote.waveform.Inventory;
import org.groundnote.waveform.Orientation;
import org.groundnote.waveform.Recording;
import org.junit.jupiter.api.Test;
import tech.tablesaw.api.Table;

class ResponseFormatsTest {
  /**
   * By frequency, from ObsPy 1.5.2 (evalresp) for {@link SeedVolumes}. The RESP text has the same
   * stages.
   */
  private static final Map<Double, Complex> EVALRESP =
      Map.of(
          0.1,
          new Complex(-2389124.945, 289590.902),
          1.0,
          new Complex(0.000, 199871725.174),
          7.0,
          new Complex(230332399.183, 40308169.857),
          30.0,
          new Complex(127638786.195, 5111230.593));

  private static final String DICTIONARY_RESP =
      """
      B050F03     Station:     P1
      B050F16     Network:     XX
      B052F03     Location:    00
      B052F04     Channel:     HH1
      B052F22     Start date:  2021,032,10
      B052F23     End date:    No Ending Time
      B060F03     Number of Stages:    3
      B060F04     Stage number:        1
      B060F05     Number of Responses: 2
      B043F05     Response type:             B [Analog (Hz)]
      B043F06     Response in units lookup:  M/S - Velocity
      B043F07     Response out units lookup: V - Volts
      B043F08     A0 normalization factor:   1.2
      B043F09     Normalization frequency:   1
      B043F10     Number of zeroes:          2
      B043F15     Number of poles:           2
      B043F11-14    0  0  0 0 0
      B043F11-14    1  0  0 0 0
      B043F16-19    0 -0.6  0.8 0 0
      B043F16-19    1 -0.6 -0.8 0 0
      B048F05     Sensitivity:              200
      B048F06     Frequency of sensitivity: 1
      B060F03     Number of Stages:    3
      B060F04     Stage number:        2
      B060F05     Number of Responses: 3
      B044F05     Response type:             D
      B044F06     Response in units lookup:  V - Volts
      B044F07     Response out units lookup: COUNTS - Counts
      B044F08     Number of numerators:      0
      B044F11     Number of denominators:    0
      B047F05     Response input sample rate: 200
      B047F06     Response decimation factor: 1
      B047F09     Response correction:        0
      B048F05     Sensitivity:              1E+06
      B048F06     Frequency of sensitivity: 1
      B060F03     Number of Stages:    3
      B060F04     Stage number:        3
      B060F05     Number of Responses: 3
      B041F05     Symmetry type:             B
      B041F06     Response in units lookup:  COUNTS - Counts
      B041F07     Response out units lookup: COUNTS - Counts
      B041F08     Number of numerators:      3
      B041F09       0 0.1
      B041F09       1 0.25
      B041F09       2 0.3
      B047F05     Response input sample rate: 200
      B047F06     Response decimation factor: 2
      B047F09     Response correction:        0
      B048F05     Sensitivity:              1
      B048F06     Frequency of sensitivity: 1
      B058F03     Stage sequence number:    0
      B058F04     Sensitivity:              2E+08
      B058F05     Frequency of sensitivity: 1 HZ
      """;

  private static Inventory open(String text) {
    return InventoryReader.read(new Source("own", SeedVolumes.bytes(text)));
  }

  private static ChannelEpoch last(String text) {
    List<ChannelEpoch> epochs = open(text).epochs();
    return epochs.get(epochs.size() - 1);
  }

  /** The StationXML of {@link ResponseTest} with a second stage, whose gain is 1 at 1 Hz. */
  private static String withStage(String content) {
    return ResponseTest.stationXml()
        .replace(
            "</Stage>",
            "<Decimation><InputSampleRate>200</InputSampleRate><Factor>2</Factor></Decimation>"
                + "</Stage><Stage number=\"2\">"
                + content
                + "<StageGain><Value>1</Value><Frequency>1</Frequency></StageGain></Stage>");
  }

  private static String recursive(double pole) {
    return withStage(
        "<Coefficients><CfTransferFunctionType>DIGITAL</CfTransferFunctionType>"
            + "<Denominator>1</Denominator><Denominator>"
            + -pole
            + "</Denominator></Coefficients>");
  }

  @Test
  void plainAndDictionaryBlockettesGiveEvalrespsNumbers() {
    String dataless = SeedVolumes.text();
    String full = dataless + "000099D " + "\1".repeat(248);
    for (String text : List.of(dataless, full, full + dataless, DICTIONARY_RESP)) {
      List<ChannelEpoch> epochs = open(text).epochs();
      assertThat(epochs).extracting(ChannelEpoch::id).endsWith("XX.P1.00.HH1");
      for (ChannelEpoch epoch : epochs) {
        assertThat(epoch.doubt()).isEmpty();
        assertThat(epoch.start()).isEqualTo(Instant.parse("2021-02-01T10:00:00Z"));
        InstrumentResponse response = epoch.response().orElseThrow();
        EVALRESP.forEach(
            (f, expected) ->
                assertThat(response.at(f, METRES_PER_SECOND).divide(expected).subtract(1).abs())
                    .isLessThan(1e-8));
      }
    }
    assertThat(open(full + dataless).epochs()).hasSize(4);
    assertThat(last(dataless).orientation()).hasValue(new Orientation(35, 0));
    assertThat(last(dataless).depthM()).isEqualTo(12.5);
  }

  @Test
  void aStageThatIsNotUnderstoodOrNotThereIsNeverPassedOver() {
    Map.of(
            DICTIONARY_RESP.replace("B041", "B045"), "stage 3 is listed by frequency",
            DICTIONARY_RESP.replace("B041", "B049"), "blockette 49",
            DICTIONARY_RESP.replace("B041F09       2 0.3\n", ""), "cut short",
            SeedVolumes.text().replace("0410", "0490"), "cut short",
            withStage("<Wavelet/>"), "stage 2 is of an unknown kind",
            withStage("<Polynomial/>"), "stage 2 is a polynomial")
        .forEach(
            (text, words) -> {
              assertThat(last(text).response()).as(words).isEmpty();
              assertThat(last(text).doubt()).contains(words);
            });
    assertThat(last(DICTIONARY_RESP.replace("number:        3", "number: 4")).doubt())
        .contains("stage 3 is missing");
    assertThat(last(DICTIONARY_RESP.replaceAll("B058.*\n", "")).doubt())
        .contains("may be cut short");
    String dataless = SeedVolumes.text();
    refused(
        () ->
            open(dataless.substring(0, dataless.indexOf("F~B003003", 1300)))
                .response("XX.P1.00.HHZ", Signals.START),
        "cut short");
  }

  @Test
  void twoFiltersInOneStageBothCount() {
    String both =
        ResponseTest.RESP.replace(
            "B058F03     Stage sequence number: 1",
            "B054F03 Type: D\nB054F04 Stage: 1\nB054F07 Numerators: 0\nB058F03 Stage: 1");
    assertThat(last(both).response().orElseThrow().at(0.1, METRES_PER_SECOND))
        .isEqualTo(last(ResponseTest.RESP).response().orElseThrow().at(0.1, METRES_PER_SECOND));
  }

  @Test
  void aDigitalStageWithoutARateTakesThatOfTheStageBefore() {
    // At 50 Hz, the Nyquist frequency of 200 / 2, 1 / (1 - z^-1 / 2) is 2/3. At 1 Hz it is near 2.
    double atOneHz = 1 / Math.sqrt(1.25 - Math.cos(2 * Math.PI / 100));
    double plain =
        last(ResponseTest.stationXml()).response().orElseThrow().amplitude(50, METRES_PER_SECOND);
    assertThat(
            last(recursive(0.5)).response().orElseThrow().amplitude(50, METRES_PER_SECOND) / plain)
        .isCloseTo(2 / 3.0 / atOneHz, within(1e-12));
  }

  @Test
  void unstablePolesAreWarnedOfInEveryFormatAndOnEveryWayToRemoval() {
    var counts = Recording.of(Signals.trace("HH1", Signals.sine(1, 2000)));
    String sac = "* INPUT UNIT : M\nZEROS 3\n" + ResponseTest.POLES;
    for (String sound :
        List.of(
            sac,
            ResponseTest.RESP,
            ResponseTest.stationXml(),
            DICTIONARY_RESP,
            SeedVolumes.text())) {
      assertThat(last(sound).doubt()).isEmpty();
      String text = sound.replaceAll("-(0\\.6|6\\.00000E-01|3\\.7699)", " $1");
      ChannelEpoch epoch = last(text);
      assertThat(epoch.doubt()).contains("right half-plane");
      assertThat(
              counts
                  .removeResponse(epoch.response().orElseThrow().times(2), METRES_PER_SECOND)
                  .warnings())
          .anyMatch(warning -> warning.contains("right half-plane"));
    }
    assertThat(
            counts.removeResponse(open(sac.replace("-3.7", "3.7")), METRES_PER_SECOND).warnings())
        .anyMatch(warning -> warning.contains("+3.77 ± 5.03i rad/s"));
    assertThat(
            InstrumentResponse.polesAndZeros(
                    METRES_PER_SECOND, 1, new double[0][], new double[][] {{2, 0}})
                .toString())
        .contains("right half-plane");
    assertThat(last(recursive(1.1)).doubt()).contains("outside the unit circle");
    assertThat(last(recursive(1)).doubt()).isEmpty();
  }

  @Test
  void stationXmlKeepsAllItsDigits() {
    String text =
        ResponseTest.stationXml()
            .replace(">15.8<", ">174.78123456<")
            .replace(">40.5<", ">-41.27654321<")
            .replace("166666667", "123456789.125")
            .replace("-0.6<", "-0.612345678901<");
    Table stations = StationXml.stations(new Source("own", SeedVolumes.bytes(text)));
    assertThat(stations.doubleColumn("longitude").get(0)).isEqualTo(174.78123456);
    assertThat(stations.doubleColumn("latitude").get(0)).isEqualTo(-41.27654321);
    // s^2 / ((s - p)(s - p*)) at s = 3i, over the same at s = i, where the gain is stated.
    double re = 0.612345678901;
    double size = re * re + 0.64;
    double expected =
        123456789.125 * 9 * Math.hypot(size - 1, 2 * re) / Math.hypot(size - 9, 6 * re);
    assertThat(last(text).response().orElseThrow().amplitude(3, METRES_PER_SECOND) / expected)
        .isCloseTo(1, within(1e-13));
  }

  @Test
  void aDamagedVolumeGivesAnInventoryOrANamedError() {
    var random = new Random(8);
    byte[] whole = SeedVolumes.bytes(SeedVolumes.text());
    assertThat(
            IntStream.range(0, 200)
                .filter(
                    i ->
                        OwnFiles.outcome(
                                "own",
                                () ->
                                    InventoryReader.read(
                                        new Source("own", OwnFiles.damaged(whole, random))))
                            .isPresent())
                .count())
        .isBetween(1L, 199L);
  }
}
