package org.groundnote.waveform;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.groundnote.Groundnote.read;
import static org.groundnote.testing.Quakes.difference;
import static org.groundnote.testing.Quakes.plus;
import static org.groundnote.testing.Quakes.warns;
import static org.groundnote.waveform.Unit.METRES;
import static org.groundnote.waveform.Unit.METRES_PER_SECOND;
import static org.groundnote.waveform.Unit.METRES_PER_SECOND_SQUARED;

import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.groundnote.core.internal.Limits;
import org.groundnote.core.internal.Statistics;
import org.groundnote.io.internal.Source;
import org.groundnote.io.internal.formats.WaveformFormats;
import org.groundnote.testing.Quakes;
import org.groundnote.testing.Reference;
import org.groundnote.testing.Signals;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IntegrationTest {
  private static Recording agency(String name) {
    return Recording.of(
        WaveformFormats.readEveryQuantity(
            Source.of(Reference.file("strong-motion-formats/" + name), Limits.FILE_BYTES)));
  }

  private static Recording raw(String name) {
    return read(Reference.file("strong-motion-formats/" + name).toString());
  }

  private static double peak(Trace trace) {
    return Statistics.peak(trace.samples());
  }

  /** With an offset, a drift, and the noise that spoils the first sample. */
  private static Recording untidy(long seed, String channel) {
    var dice = new Random(seed);
    return Recording.of(
        plus(
            Quakes.of(seed, channel, METRES_PER_SECOND_SQUARED),
            i -> 0.3 + 1e-5 * i + 1e-3 * dice.nextGaussian()));
  }

  // The corners and the tolerances, in per cent, are those of the records' README.
  @ParameterizedTest
  @CsvSource({
    "csmip/CE89146.V1, csmip/CE89146.V2, 0.3, 40, 2",
    "geonet/20161113_110313_THZ_20.V1A, geonet/20161113_110313_THZ_20.V2A, 0.175, 25, 6"
  })
  void peaksAreTheAgencies(
      String uncorrected, String corrected, double lowHz, double highHz, double percent) {
    Recording filtered = raw(uncorrected).detrend().bandpass(lowHz, highHz);
    List<Trace> theirs = agency(corrected).traces();
    assertThat(theirs).hasSize(9);
    for (int i = 0; i < 9; i++) {
      Unit unit = theirs.get(i).unit();
      assertThat(peak(filtered.trace(i / 3).convertTo(unit)))
          .isCloseTo(
              peak(theirs.get(i)),
              withinPercentage(unit == METRES ? 5 : unit == METRES_PER_SECOND ? 2 : percent));
    }
    Recording integrated = raw(corrected).convertTo(METRES);
    assertThat(integrated.warnings()).isEmpty();
    assertThat(peak(integrated.trace(1))).isCloseTo(peak(theirs.get(5)), withinPercentage(2));
  }

  // ObsPy: detrend, a 1 % taper, 60 s of zeros at each end, a zero-phase high-pass, two integrals.
  @ParameterizedTest
  @CsvSource({
    "csmip/CE89146.V1, 0, 1.9958",
    "csmip/LA116TH.RAW, 0, 34.95",
    "cwb/2-ECU.dat, 2, 5.8419",
    "cosmos/CE23837.V1C, 2, 0.783"
  })
  void aRawAccelerogramMovesAsInObsPy(String name, int channel, double millimetres) {
    Trace moved = raw(name).detrend().highpass(0.1).convertTo(METRES).trace(channel);
    assertThat(1000 * peak(moved)).isCloseTo(millimetres, withinPercentage(0.5));
  }

  @Property(tries = 3, seed = "1")
  void everyOrderOfCallsGivesTheTrueDisplacement(@ForAll long seed) {
    Recording raw = untidy(seed, "HNE");
    Recording counts = Recording.of(raw.scaled(100).trace(0).withUnit(Unit.UNKNOWN));
    Recording truth = Recording.of(Quakes.of(seed, "HNE", METRES));
    Recording filtered = raw.highpass(0.3);
    for (Recording made :
        List.of(
            filtered,
            raw.detrend().highpass(0.3),
            filtered.detrend(),
            filtered.highpass(0.2),
            filtered.lowpass(30),
            raw.lowpass(30).highpass(0.3),
            raw.bandpass(0.3, 30),
            filtered.scaled(-4).scaled(-0.25),
            filtered.convertTo(METRES_PER_SECOND),
            filtered.convertTo(METRES_PER_SECOND).highpass(0.3),
            filtered.convertTo(METRES).convertTo(METRES_PER_SECOND_SQUARED),
            counts.highpass(0.3).withUnit("cm/s2"))) {
      Recording moved = made.convertTo(METRES);
      // The noise alone moves the ground by up to 0.1 mm, of 1 to 20 mm.
      assertThat(moved.trace(0).samples())
          .as(made.provenance().steps().toString())
          .containsExactly(truth.trace(0).samples(), within(1e-4));
      assertThat(moved.warnings()).isEmpty();
    }
  }

  @Property(tries = 3, seed = "2")
  void integratingCommutesWithCuttingResamplingAndRotating(@ForAll long seed) {
    Recording filtered =
        untidy(seed, "HNN").and(untidy(seed + 1, "HNE").cut(0.37, 39)).highpass(0.2);
    List<UnaryOperator<Recording>> steps =
        List.of(
            r -> r.cut(17.13, 21),
            r -> r.rotate(37),
            r -> r.cut(3.01, 39).resample(37).cut(5, 30),
            r -> r.lowpass(5).cut(5, 30));
    for (UnaryOperator<Recording> step : steps) {
      assertThat(
              difference(
                  step.apply(filtered).convertTo(METRES), step.apply(filtered.convertTo(METRES))))
          .isLessThan(1e-3);
    }
  }

  @Property(tries = 4, seed = "3")
  void aFilterIgnoresAnOffsetAGainAndTheClock(@ForAll long seed, @ForAll Unit unit) {
    Trace trace =
        Signals.trace("HHZ", Signals.white(1 + Math.floorMod(seed, 9999), 2000)).withUnit(unit);
    Recording moved = Recording.of(plus(trace, i -> 500).withStart(Instant.EPOCH)).scaled(1e6);
    assertThat(
            difference(moved.bandpass(0.5, 20).scaled(1e-6), Recording.of(trace).bandpass(0.5, 20)))
        .isLessThan(1e-8);
  }

  @Test
  void aVelocityCutInTheShakingIntegratesAboutZero() {
    Recording velocity = Recording.of(Quakes.of(5, "HHE", METRES_PER_SECOND)).cut(16, 40);
    Recording truth = Recording.of(Quakes.of(5, "HHE", METRES)).cut(22, 40);
    assertThat(difference(velocity.highpass(0.5).convertTo(METRES).cut(6, 24), truth))
        .isLessThan(0.02);
  }

  @Test
  void aRemovedResponseIntegratesToWhatItGivesDirectly() {
    Recording counts = Recording.of(untidy(4, "HNE").scaled(1e5).trace(0).withUnit(Unit.COUNTS));
    InstrumentResponse sensor = InstrumentResponse.accelerometer(1e5);
    Recording acceleration = counts.removeResponse(sensor, METRES_PER_SECOND_SQUARED);
    assertThat(difference(acceleration.convertTo(METRES), counts.removeResponse(sensor, METRES)))
        .isLessThan(1e-9);
    assertThat(acceleration.warnings()).isEmpty();
  }

  @Test
  void removingAResponseSaysWhatItSpoils() {
    InstrumentResponse geophone = InstrumentResponse.seismometer(4.5, 0.7, 100);
    double[] samples = Signals.white(7, 4000);
    Recording noise = Recording.of(Signals.trace("EHZ", samples));
    var wide = ResponseRemovalSettings.defaults().withPreFilter(0.05, 0.1, 30, 40);
    warns(noise.removeResponse(geophone, METRES_PER_SECOND, wide), "0.1 Hz", "water level");
    assertThat(
            noise.removeResponse(geophone, METRES_PER_SECOND, wide.withoutWaterLevel()).warnings())
        .isEmpty();
    samples[30] = 20;
    warns(Recording.of(Signals.trace("EHZ", samples)).removeResponse(geophone, METRES), "taper");
  }

  @Test
  void anIntegralWithoutAFilterSaysThatItDrifts() {
    Recording raw = untidy(1, "HNE");
    warns(raw.convertTo(METRES_PER_SECOND), "velocity", "drifts", "highpass");
    // A bow of a tenth of the peak, which starts and ends at rest.
    double bow = 0.1 * peak(Quakes.of(1, "HNE", METRES));
    double w = 2 * Math.PI / 40;
    Trace bowed = plus(Quakes.acceleration(1), i -> bow / 2 * w * w * Math.cos(w * i / 100));
    warns(Recording.of(bowed).convertTo(METRES), "displacement", "drifts");
    // The noise bends these by 35 to 60 % of the true peak.
    for (int seed = 2; seed <= 4; seed++) {
      warns(untidy(seed, "HNE").detrend().convertTo(METRES), "displacement", "drifts");
    }
    warns(raw.convertTo(METRES).highpass(0.3), "before convertTo");
    assertThat(Quakes.notices(() -> raw.trace(0).convertTo(METRES))).contains("drifts");
    Recording clean = Recording.of(Quakes.acceleration(1)).convertTo(METRES);
    assertThat(clean.warnings()).isEmpty();
    assertThat(difference(clean, Recording.of(Quakes.of(1, "HNE", METRES)))).isLessThan(1e-5);
  }

  @Test
  void aCornerBelowTheTraceIsWarnedOf() {
    warns(untidy(1, "HNE").cut(15, 20).highpass(0.1), "shorter than one period");
    for (int count = 1; count < 8; count++) {
      assertThat(
              Recording.of(untidy(1, "HNE").trace(0).slice(0, count))
                  .highpass(10)
                  .convertTo(METRES)
                  .trace(0)
                  .samples())
          .hasSize(count)
          .doesNotContain(Double.NaN);
    }
  }

  @Test
  void aLongTraceOfAwkwardLengthIsDifferentiatedExactly() {
    Trace wave = Signals.trace("HHZ", Signals.sine(3, 530_004)).withUnit(METRES);
    double[] found = wave.convertTo(METRES_PER_SECOND).samples();
    double[] exact =
        Statistics.tabulate(found.length, i -> 6 * Math.PI * Math.cos(6 * Math.PI * i / 100));
    // The last sample is off the wave's zero, where the reflection has a kink in its curvature.
    assertThat(difference(Arrays.copyOf(found, 529_900), Arrays.copyOf(exact, 529_900)))
        .isLessThan(1e-5);
    assertThat(difference(found, exact)).isLessThan(0.05);
  }
}
