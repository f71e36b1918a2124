package org.groundnote.waveform;

import static org.assertj.core.api.Assertions.assertThat;
import static org.groundnote.Groundnote.denoise;
import static org.groundnote.Groundnote.sTransform;
import static org.groundnote.testing.Checks.misfit;
import static org.groundnote.testing.Quakes.difference;
import static org.groundnote.testing.Quakes.plus;
import static org.groundnote.waveform.Unit.METRES;
import static org.groundnote.waveform.Unit.METRES_PER_SECOND_SQUARED;

import java.time.Instant;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.util.MathArrays;
import org.groundnote.core.internal.Statistics;
import org.groundnote.testing.Quakes;
import org.groundnote.testing.Signals;

/**
 * What must not matter to rotation, resampling, response removal, the S-transform and de-noising.
 */
class InvarianceTest {
  private static Trace noisy(long seed, String channel) {
    var dice = new Random(seed);
    return plus(
            Quakes.of(seed, channel, METRES_PER_SECOND_SQUARED), i -> 0.02 * dice.nextGaussian())
        .slice(0, 3000);
  }

  /** With an offset, a gain of a million and another clock. */
  private static Recording disguised(Trace trace) {
    return Recording.of(plus(trace, i -> 7).withStart(Instant.EPOCH)).scaled(1e6);
  }

  @Property(tries = 3, seed = "1")
  void anOffsetAGainAndTheClock(@ForAll long seed) {
    Trace trace = noisy(seed, "HNE").withUnit(Unit.COUNTS);
    InstrumentResponse sensor = InstrumentResponse.seismometer(1, 0.7, 100);
    List<UnaryOperator<Recording>> steps =
        List.of(
            Recording::detrend,
            r -> r.resample(41).detrend(),
            r -> r.lowpass(9).detrend(),
            r -> r.removeResponse(sensor, METRES),
            r -> denoise(r));
    for (UnaryOperator<Recording> step : steps) {
      assertThat(
              difference(
                  step.apply(disguised(trace)).scaled(1e-6), step.apply(Recording.of(trace))))
          .isLessThan(1e-8);
    }
    assertThat(
            difference(
                MathArrays.scale(1e-6, sTransform(disguised(trace)).amplitude(3)),
                sTransform(trace).amplitude(3)))
        .isLessThan(1e-5);
    assertThat(
            misfit(
                sTransform(plus(trace, i -> 7)).ratioTo(trace).y(),
                sTransform(trace).ratioTo(trace).y(),
                100))
        .isLessThan(1e-8);
  }

  @Property(tries = 3, seed = "2")
  void aShiftOfTheSamplesShiftsTheSTransform(
      @ForAll long seed, @ForAll @IntRange(max = 2999) int shift) {
    double[] samples = noisy(seed, "HNE").samples();
    double[] voice = sTransform(Signals.trace("HNE", samples)).amplitude(4);
    Trace turned =
        Signals.trace("HNE", Statistics.tabulate(3000, i -> samples[(i + shift) % 3000]));
    assertThat(
            difference(
                sTransform(turned).amplitude(4),
                Statistics.tabulate(3000, i -> voice[(i + shift) % 3000])))
        .isLessThan(1e-10);
  }

  @Property(tries = 4, seed = "3")
  void theOrderOfChannelsAndOfRotatingAndFiltering(
      @ForAll long seed, @ForAll @IntRange(min = -720, max = 720) int degrees) {
    Recording pair = Recording.of(noisy(seed, "HNN"), noisy(seed + 1, "HNE"));
    Recording turned = pair.rotate(degrees);
    assertThat(difference(Recording.of(pair.trace(1), pair.trace(0)).rotate(degrees + 360), turned))
        .isLessThan(1e-12);
    assertThat(difference(turned.rotateToNorthEast(), pair)).isLessThan(1e-12);
    assertThat(difference(pair.highpass(0.2).rotate(degrees), turned.highpass(0.2)))
        .isLessThan(1e-9);
  }
}
