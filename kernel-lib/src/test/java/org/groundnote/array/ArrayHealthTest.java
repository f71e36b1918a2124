package org.groundnote.array;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.groundnote.testing.Faulty.changed;

import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.groundnote.Groundnote;
import org.groundnote.core.internal.Statistics;
import org.groundnote.geo.Place;
import org.groundnote.geo.Position;
import org.groundnote.geo.internal.Maps;
import org.groundnote.testing.Checks;
import org.groundnote.testing.Faulty;
import org.groundnote.testing.Signals;
import org.groundnote.waveform.Recording;
import org.groundnote.waveform.Trace;
import org.junit.jupiter.api.Test;

/**
 * Arrays with faulty sensors, on the bounds of a search, and under changes that must not matter.
 */
class ArrayHealthTest {
  private static final List<Position> LAYOUT =
      IntStream.range(0, 7)
          .mapToObj(
              i -> new Position("S" + i, 5 * i * Math.sin(2.4 * i), 5 * i * Math.cos(2.4 * i)))
          .toList();
  private static final ArraySettings AT_6_HZ =
      ArraySettings.defaults().withWindowSeconds(10).withFrequencies(6);
  private static final Recording WAVES =
      Recording.of(LAYOUT.stream().map(ArrayHealthTest::waves).toList());

  /** Waves near 6 Hz that travel west at 300 m/s. */
  private static Trace waves(Position at) {
    double[] drawn = new Random(1).doubles(60).toArray();
    return Trace.of(
        "XX." + at.name() + "..HHZ",
        Signals.START,
        25,
        Statistics.tabulate(
            3000,
            i -> {
              double sum = 0;
              for (int w = 0; w < 60; w += 2) {
                double hz = 5.7 + 0.6 * drawn[w];
                sum += Math.cos(2 * Math.PI * (hz * (i / 25.0 + at.eastM() / 300) + drawn[w + 1]));
              }
              return 100 * sum;
            }));
  }

  private static double[] answers(SensorArray array) {
    return new double[] {
      FkResult.beamforming(array, AT_6_HZ).ofAverage().at(6),
      FkResult.capon(array, AT_6_HZ).ofWindows().at(6),
      SpacResult.esac(array, AT_6_HZ).ofAverage().at(6),
      SpacResult.spac(array, AT_6_HZ).ofAverage().at(6),
      Statistics.peak(
          Correlations.of(array, CorrelationSettings.defaults().withBand(4, 8))
              .curve("S1", "S4")
              .y())
    };
  }

  @Property(tries = 4, seed = "1")
  void gainsOffsetsOrderTimeAndLongitudeDoNotMatter(@ForAll int seed) {
    var random = new Random(seed);
    var centre = new Place("", -41, 179.99995);
    SensorArray other =
        SensorArray.of(
            Faulty.disguised(WAVES, seed, () -> Math.pow(10, random.nextInt(12) - 9)),
            Maps.columns("station", LAYOUT.stream().map(centre::offsetBy).toList())
                .toTable("Sensors"));
    assertThat(Checks.misfit(answers(other), answers(SensorArray.of(WAVES, LAYOUT)), 100))
        .isLessThan(0.005);
  }

  @Test
  void faultySensorsAreNamedWhereTheyAreUsed() {
    assertThat(SensorArray.of(changed(WAVES, "S2..HHZ", Faulty.flicker()), LAYOUT).warnings())
        .contains("S2 is dead, and is left out.");
    SensorArray spiked =
        SensorArray.of(changed(WAVES, "S3..HHZ", (i, v) -> i == 700 ? 1e6 : v), LAYOUT);
    String spike = "XX.S3..HHZ has a spike at 2021-03-04 05:06:35";
    assertThat(spiked.warnings().toString()).contains(spike);
    assertThat(Correlations.of(spiked, CorrelationSettings.defaults()).warnings().toString())
        .contains(spike);
    assertThat(FkResult.beamforming(spiked, AT_6_HZ).warnings().toString())
        .contains("1 at S3")
        .doesNotContain(spike);
    assertThat(SensorArray.of(WAVES.withChannel("S1", "HNZ"), LAYOUT).warnings().toString())
        .contains("S1 from an accelerometer");
  }

  @Test
  void aPickOnABoundAndAnUnusedSettingAreWarnedOf() {
    SensorArray array = SensorArray.of(WAVES, LAYOUT);
    assertThat(FkResult.beamforming(array, AT_6_HZ).curve().at(6))
        .isCloseTo(300, withinPercentage(1));
    FkResult cut =
        FkResult.beamforming(array, AT_6_HZ.withVelocitiesMPerS(350, 2000).withRingsM(5, 20));
    assertThat(cut.warnings().toString())
        .contains("an end of the search", "does not use withRingsM");
    assertThat(cut.ofAverage().warnings()).isNotEmpty();
  }

  @Test
  void sensorsOfTwoDaysAreNamedAsTwoGroups() {
    Checks.refused(
        () ->
            SensorArray.of(
                Groundnote.read(Faulty.file("two_days.mseed")),
                Groundnote.readStations(Faulty.file("two_days.csv"))),
        "A0, A1, A2 from 2021-05-04",
        "A3, A4, A5 from 2021-05-05");
  }

  @Test
  void theResponseOfALayoutStopsAtAnInterrupt() {
    Thread.currentThread().interrupt();
    try {
      assertThatThrownBy(() -> new ArrayResponse(LAYOUT)).isInstanceOf(CancellationException.class);
    } finally {
      Thread.interrupted();
    }
  }

  @Test
  void oneBitRecordsAreQuestionedButUsed() {
    SensorArray signs = SensorArray.of(changed(WAVES, "", (i, v) -> Math.signum(v)), LAYOUT);
    FkResult fk = FkResult.beamforming(signs, AT_6_HZ);
    assertThat(fk.curve().at(6)).isCloseTo(300, withinPercentage(2));
    assertThat(fk.warnings().toString()).contains("it takes only 2 values");
  }
}
