package org.groundnote.noise;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.groundnote.testing.Faulty.changed;

import java.util.Arrays;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.groundnote.testing.Faulty;
import org.groundnote.testing.Signals;
import org.groundnote.waveform.Recording;
import org.junit.jupiter.api.Test;

/** Noise spectra and self-noise under changes that must not matter. */
class NoiseInvarianceTest {
  private static final SelfNoiseSettings SHORT = SelfNoiseSettings.defaults().withWindowSeconds(5);
  private static final Recording HUDDLE =
      Recording.of(
          IntStream.range(0, 3)
              .mapToObj(
                  s ->
                      Signals.trace(
                              "HHZ",
                              Signals.mix(
                                  1e-6,
                                  Signals.white(7, 12_000),
                                  5e-7,
                                  Signals.white(101 + s * s, 12_000)))
                          .withId("XX.S" + s + "..HHZ"))
              .toList());

  @Property(tries = 5, seed = "1")
  void offsetUnitOrderAndTimeDoNotMatter(
      @ForAll @IntRange(min = -100, max = 100) int offset, @ForAll int seconds) {
    Recording plain = HUDDLE.withUnit("m/s");
    Recording other =
        Faulty.each(
            changed(
                Recording.of(HUDDLE.trace(2), HUDDLE.trace(1), HUDDLE.trace(0)),
                "",
                (i, v) -> 1e9 * v + 1e3 * offset),
            trace -> trace.withUnit("nm/s").withStart(trace.start().plusSeconds(seconds)));
    assertThat(Psd.compute(other.select("S0"), null, PsdSettings.defaults()).mean().y())
        .containsExactly(
            Psd.compute(plain.select("S0"), null, PsdSettings.defaults()).mean().y(), within(1e-6));
    assertThat(SelfNoise.measure(other, null, SHORT).noise(2).y())
        .containsExactly(SelfNoise.measure(plain, null, SHORT).noise(0).y(), within(1e-6));
  }

  @Test
  void aFaultySensorOfAHuddleIsNamed() {
    Recording spiked = changed(HUDDLE, "S1..HHZ", (i, v) -> i == 500 ? 1e-3 : v);
    assertThat(SelfNoise.measure(spiked, null, SHORT).warnings())
        .anyMatch(text -> text.startsWith("XX.S1..HHZ has a spike at 2021-03-04 05:06:12"));
  }

  @Property(tries = 4, seed = "1")
  void aSensorsGainChangesOnlyItsOwnNoise(@ForAll @IntRange(min = -6, max = 6) int power) {
    SelfNoiseResult plain = SelfNoise.measure(HUDDLE.withUnit("m/s"), null, SHORT);
    SelfNoiseResult other =
        SelfNoise.measure(
            changed(HUDDLE, "S1..HHZ", (i, v) -> -v * Math.pow(10, power)).withUnit("m/s"),
            null,
            SHORT);
    for (int sensor = 0; sensor < 3; sensor++) {
      double decibels = sensor == 1 ? 20 * power : 0;
      assertThat(Arrays.stream(other.noise(sensor).y()).map(level -> level - decibels).toArray())
          .containsExactly(plain.noise(sensor).y(), within(1e-6));
    }
  }

  @Test
  void aDoubtfulResponseOfAHuddleIsNamed() {
    assertThat(SelfNoise.measure(HUDDLE, Faulty.unstableResponses(), SHORT).warnings())
        .anyMatch(text -> text.startsWith("XX.S1..HHZ: ") && text.contains("right half-plane"));
  }
}
