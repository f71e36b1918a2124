package org.groundnote.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.groundnote.testing.Checks.refused;
import static org.groundnote.waveform.Unit.METRES;
import static org.groundnote.waveform.Unit.METRES_PER_SECOND;
import static org.groundnote.waveform.Unit.METRES_PER_SECOND_SQUARED;

import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.groundnote.io.internal.Source;
import org.groundnote.io.internal.metadata.InventoryReader;
import org.groundnote.testing.Signals;
import org.groundnote.waveform.InstrumentResponse;
import org.groundnote.waveform.Inventory;
import org.groundnote.waveform.Orientation;
import org.groundnote.waveform.Recording;
import org.groundnote.waveform.ResponseRemovalSettings;
import org.groundnote.waveform.Trace;
import org.groundnote.waveform.Unit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ResponseTest {
  /** A 1 Hz sensor with 0.6 of critical damping has its poles at -0.6 ± 0.8i Hz. */
  private static final InstrumentResponse SENSOR =
      InstrumentResponse.seismometer(1, 0.6, 200).times(1e6);

  static final String RESP =
      """
      B050F03     Station:     P1
      B050F16     Network:     XX
      B052F03     Location:    ??
      B052F04     Channel:     HH1
      B052F22     Start date:  2021,001,00:00:00.0000
      B052F23     End date:    No Ending Time
      B053F03     Transfer function type:  B [Analog (Hz)]
      B053F04     Stage sequence number:   1
      B053F05     Response in units lookup:  NM/S - Velocity
      B053F06     Response out units lookup: COUNTS - Digital Counts
      B053F07     A0 normalization factor: 1.2
      B053F08     Normalization frequency: 1
      B053F09     Number of zeroes: 2
      B053F14     Number of poles:  2
      B053F10-13    0  0 0 0 0
      B053F10-13    1  0 0 0 0
      B053F15-18    0 -0.6  0.8 0 0
      B053F15-18    1 -0.6 -0.8 0 0
      B058F03     Stage sequence number: 1
      B058F04     Gain: 0.16666667
      B058F05     Frequency of gain: 1 HZ
      B058F03     Stage sequence number: 0
      B058F04     Sensitivity: 0.16666667
      B058F05     Frequency of sensitivity: 1 HZ
      """;

  static final String POLES =
      "POLES 2\n-3.7699112 5.0265482\n-3.7699112 -5.0265482\nCONSTANT 2e8\n";

  static String stationXml() {
    String channel =
        """
        <Channel code="HH1" locationCode="" startDate="%s" endDate="%s"><Latitude>40.5</Latitude><Longitude>15.8</Longitude>
        <Elevation>700</Elevation><Depth>0</Depth><Azimuth>35</Azimuth><Dip>0</Dip><Response><Stage number="1"><PolesZeros>
        <InputUnits><Name>m/s</Name></InputUnits><OutputUnits><Name>count</Name></OutputUnits>
        <PzTransferFunctionType>LAPLACE (HERTZ)</PzTransferFunctionType>
        <NormalizationFactor>1.2</NormalizationFactor><NormalizationFrequency>1</NormalizationFrequency>
        <Zero number="0"><Real>0</Real><Imaginary>0</Imaginary></Zero><Zero number="1"><Real>0</Real><Imaginary>0</Imaginary></Zero>
        <Pole number="2"><Real>-0.6</Real><Imaginary>0.8</Imaginary></Pole><Pole number="3"><Real>-0.6</Real><Imaginary>-0.8</Imaginary></Pole>
        </PolesZeros><StageGain><Value>%s</Value><Frequency>1</Frequency></StageGain></Stage></Response></Channel>
        """;
    return "<?xml version=\"1.0\"?>\n"
        + "<FDSNStationXML xmlns=\"http://www.fdsn.org/xml/station/1\""
        + " schemaVersion=\"1.1\"><Source>own</Source><Network code=\"XX\"><Station"
        + " code=\"P1\">"
        + "<Latitude>40.5</Latitude><Longitude>15.8</Longitude><Elevation>700</Elevation>"
        + channel.formatted("2010-01-01T00:00:00", "2021-01-01T00:00:00", "5")
        + channel.formatted("2021-01-01T00:00:00Z", "2599-12-31T23:59:59Z", "166666667")
        + "</Station></Network></FDSNStationXML>";
  }

  private static Inventory open(String text) {
    return InventoryReader.read(new Source("own", text.getBytes(StandardCharsets.UTF_8)));
  }

  @Test
  void aSeismometerHasItsClosedForm() {
    assertThat(SENSOR.amplitude(1, METRES_PER_SECOND))
        .isCloseTo(2e8 / (2 * 0.6), withinPercentage(1e-9));
    assertThat(SENSOR.phaseDegrees(1, METRES_PER_SECOND)).isCloseTo(90, within(1e-9));
    assertThat(SENSOR.amplitude(1e4, METRES))
        .isCloseTo(2e8 * 2 * Math.PI * 1e4, withinPercentage(1e-4));
    refused(() -> InstrumentResponse.seismometer(1, 70, 200), "0.7 is 70 %");
  }

  @Test
  void everyFormatAndUnitGivesTheSameSiResponse() {
    for (String text :
        List.of(
            stationXml(),
            RESP,
            "ZEROS 3\n" + POLES,
            "* INPUT UNIT : M/S\nZEROS 2\n" + POLES,
            "* INPUT UNIT : NM\nZEROS 3\n" + POLES.replace("2e8", "0.2"))) {
      InstrumentResponse response = open(text).response("XX.P1..HH1", Signals.START);
      for (double f : new double[] {0.05, 1, 30}) {
        assertThat(response.at(f, METRES).divide(SENSOR.at(f, METRES)).subtract(1).abs())
            .as(text)
            .isLessThan(1e-6);
      }
    }
    assertThat(open("ZEROS 2\n" + POLES).epochs().get(0).doubt())
        .contains("SAC's convention", "flat in m/s²");
  }

  @Test
  void theEpochIsChosenByTime() {
    Inventory inventory = open(stationXml());
    Instant last = Instant.parse("2020-12-31T23:59:59Z");
    assertThat(inventory.response("XX.P1..HH1", last))
        .isSameAs(inventory.response("XX.P1..HH1", last.minusSeconds(1)));
    assertThat(inventory.response("XX.P1..HH1", last).amplitude(1, METRES_PER_SECOND))
        .isCloseTo(5, within(1e-6));
    refused(
        () -> inventory.response("XX.P1..HH1", Instant.EPOCH), "do not cover 1970", "2010-01-01");
    refused(
        () -> inventory.response("XX.P2..HHZ", Signals.START),
        "no channel XX.P2..HHZ",
        "XX.P1..HH1");
    refused(
        () -> open(RESP + RESP.replace("0.16666667", "3")).response("XX.P1..HH1", Signals.START),
        "2 different responses");
    refused(
        () -> open(RESP.substring(0, RESP.indexOf("B058"))).response("XX.P1..HH1", Signals.START),
        "cut short");
  }

  @Test
  void removalRecoversKnownGroundMotionAndTakesTheOrientation() {
    // At its natural frequency the sensor turns a velocity of sin(wt) into cos(wt) G / 2h.
    double w = 2 * Math.PI;
    var counts =
        Recording.of(
            Signals.trace(
                "HH1",
                IntStream.range(0, 20000)
                    .mapToDouble(i -> 5000 + 1e-6 * 2e8 / 1.2 * Math.cos(w * i / 100))
                    .toArray()));
    Map<Unit, DoubleUnaryOperator> truths =
        Map.of(
            METRES,
            t -> -Math.cos(w * t) / w,
            METRES_PER_SECOND,
            t -> Math.sin(w * t),
            METRES_PER_SECOND_SQUARED,
            t -> w * Math.cos(w * t));
    truths.forEach(
        (unit, truth) -> {
          Trace motion =
              counts
                  .removeResponse(
                      open(stationXml()),
                      unit,
                      ResponseRemovalSettings.defaults().withPreFilter(0.1, 0.2, 20, 30))
                  .trace(0);
          assertThat(Arrays.copyOfRange(motion.samples(), 9000, 11000))
              .containsExactly(
                  IntStream.range(9000, 11000)
                      .mapToDouble(i -> 1e-6 * truth.applyAsDouble(i / 100.0))
                      .toArray(),
                  within(1e-10));
          assertThat(motion.unit()).isEqualTo(unit);
          assertThat(motion.orientation()).hasValue(new Orientation(35, 0));
        });
    refused(
        () -> counts.removeResponse(SENSOR, METRES).removeResponse(SENSOR, METRES), "already in m");
  }

  @Test
  void theWaterLevelCapsTheGainWhereTheSensorIsDeaf() {
    var slow = Recording.of(Signals.trace("HHZ", Signals.sine(0.05, 200000)));
    Function<ResponseRemovalSettings, Double> peak =
        settings ->
            StatUtils.max(
                slow.removeResponse(
                        SENSOR, METRES_PER_SECOND, settings.withPreFilter(0.01, 0.02, 1, 2))
                    .trace(0)
                    .samples(),
                90000,
                20000);
    assertThat(peak.apply(ResponseRemovalSettings.defaults().withoutWaterLevel()))
        .isCloseTo(1 / SENSOR.amplitude(0.05, METRES_PER_SECOND), withinPercentage(0.1));
    // The largest gain is G / (2h sqrt(1 - h^2)).
    assertThat(peak.apply(ResponseRemovalSettings.defaults().withWaterLevelDb(20)))
        .isCloseTo(10 * 0.96 / 2e8, withinPercentage(0.1));
  }

  @Test
  void motionConvertsAndCountsAreRefused() {
    IntToDoubleFunction time = i -> i / 100.0 - 5;
    Trace velocity =
        Signals.trace(
            "HHZ",
            IntStream.range(0, 1001)
                .mapToDouble(time)
                .map(t -> 100 * (0.5 - 2 * t * Math.exp(-t * t)))
                .toArray());
    refused(() -> velocity.convertTo(METRES), "unknown unit", "removeResponse");
    Trace si = velocity.withUnit("cm/s");
    assertThat(si.convertTo(METRES).samples())
        .containsExactly(
            IntStream.range(0, 1001)
                .mapToDouble(time)
                .map(t -> 0.5 * (t + 5) + Math.exp(-t * t))
                .toArray(),
            within(1e-8));
    assertThat(si.convertTo(METRES_PER_SECOND_SQUARED).samples())
        .containsExactly(
            IntStream.range(0, 1001)
                .mapToDouble(time)
                .map(t -> (4 * t * t - 2) * Math.exp(-t * t))
                .toArray(),
            within(1e-8));
  }

  @Test
  void anEntityCannotPullInALocalFile(@TempDir Path folder) throws IOException {
    URI secret = Files.writeString(folder.resolve("own.txt"), "P9").toUri();
    refused(
        () ->
            open(
                stationXml()
                    .replace("\n<FDSN", "<!DOCTYPE x [<!ENTITY e SYSTEM \"" + secret + "\">]><FDSN")
                    .replace(">own<", ">&e;<")),
        "DOCTYPE");
  }

  @Test
  void damageGivesAnInventoryOrANamedError() {
    var random = new Random(8);
    for (String text : List.of(stationXml(), RESP, "ZEROS 3\n" + POLES)) {
      long opened =
          IntStream.range(0, 200)
              .filter(
                  i ->
                      OwnFiles.outcome(
                              "own",
                              () ->
                                  InventoryReader.read(
                                      new Source(
                                          "own",
                                          OwnFiles.damaged(
                                              text.getBytes(StandardCharsets.UTF_8), random))))
                          .isPresent())
              .count();
      assertThat(opened).isLessThan(200);
    }
  }
}
