package org.groundnote.hvsr;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.groundnote.Groundnote.addSelfNoise;
import static org.groundnote.Groundnote.hvsr;
import static org.groundnote.Groundnote.instrument;
import static org.groundnote.Groundnote.logSpaced;
import static org.groundnote.Groundnote.psd;
import static org.groundnote.Groundnote.readHvsr;
import static org.groundnote.Groundnote.selfNoiseBias;
import static org.groundnote.Groundnote.simulateNoise;
import static org.groundnote.testing.Checks.refused;

import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import org.groundnote.core.internal.Statistics;
import org.groundnote.noise.Instrument;
import org.groundnote.noise.PsdResult;
import org.groundnote.noise.PsdSettings;
import org.groundnote.samples.CologneGubbio;
import org.groundnote.synthetic.NoiseSimulationSettings;
import org.groundnote.testing.Signals;
import org.groundnote.waveform.Recording;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SelfNoiseBiasTest {
  private static final Instrument GEOPHONE = instrument("SM-6", "REFTEK", 1);
  private static final HvsrSettings SETTINGS =
      HvsrSettings.defaults().withWindowSeconds(30).withFrequencies(logSpaced(0.4, 20, 120));

  /** A peak at 2 Hz over a white vertical that lies this far above the geophone's noise at 2 Hz. */
  private static Recording site(double decibels) {
    double size = Math.sqrt(600 * Statistics.power(GEOPHONE.selfNoiseDb(2) + decibels));
    return Recording.of(
            Signals.site().traces().stream()
                .map(
                    t -> Signals.trace(t.channel(), Signals.mix(size, t.samples(), 0, t.samples())))
                .toList())
        .withUnit("m/s2");
  }

  @Test
  void theGreyBandEndsWhereTheGroundIsThreeTimesTheSelfNoise() {
    HvsrResult hv = hvsr(addSelfNoise(site(20), GEOPHONE), SETTINGS.withInstrument(GEOPHONE));
    for (double f : new double[] {1, 2, 8}) {
      assertThat(hv.signalToSelfNoise().at(f))
          .isCloseTo(
              Math.sqrt(Statistics.power(20 + GEOPHONE.selfNoiseDb(2) - GEOPHONE.selfNoiseDb(f))),
              withinPercentage(12));
    }
    // The geophone's noise is about 6 dB higher an octave down, so the edge lies near 0.6 Hz.
    assertThat(hv.isInSelfNoise(0.45)).isTrue();
    assertThat(hv.isInSelfNoise(0.9)).isFalse();
    assertThat(hv.isInSelfNoise(hv.f0())).isFalse();
    assertThat(hv.plot().withAltText("").altText()).contains("Too near the self-noise");
    assertThat(hv.warnings()).noneMatch(w -> w.contains("f₀ lies in"));
  }

  // With equal powers of ground and self-noise on the vertical, H/V is sqrt((A^2 + 1) / 2).
  @Test
  void selfNoiseLowersThePeakAsPowersAddAndIsWarnedOf() {
    SelfNoiseBias bias =
        selfNoiseBias(site(0), List.of(GEOPHONE, instrument("L4C", "EDL", 10)), SETTINGS);
    double clean = bias.reference().curve().at(2);
    assertThat(bias.hvsr(GEOPHONE).curve().at(2))
        .isCloseTo(Math.sqrt((clean * clean + 1) / 2), withinPercentage(10));
    assertThat(bias.hvsr(GEOPHONE).warnings())
        .anyMatch(w -> w.contains("f₀ lies in the self-noise"));
    assertThat(bias.table().stringColumn("peak").asList())
        .containsExactly("in the self-noise", "clear of it");
  }

  @Test
  void theInstrumentIsSavedWithTheResult(@TempDir Path folder) {
    HvsrResult hv = hvsr(Signals.site(), SETTINGS.withInstrument(GEOPHONE.withCountsPerVolt(1e5)));
    hv.save(folder.resolve("hv.json"));
    HvsrResult opened = readHvsr(folder.resolve("hv.json"));
    assertThat(opened.settings()).isEqualTo(hv.settings());
    assertThat(opened.signalToSelfNoise().y()).containsExactly(hv.signalToSelfNoise().y());
    refused(() -> hvsr(Signals.site(), SETTINGS.withInstrument(GEOPHONE)), "withCountsPerVolt");
    refused(() -> hvsr(Signals.site()).signalToSelfNoise(), "withInstrument");
  }

  @Test
  void theHistoryFollowsAPeakThatMoves() {
    double[] shaking = Signals.resonant(Signals.white(4, 60001), 5, 6);
    Recording later =
        Recording.of(
            Signals.recording(shaking, shaking, Signals.white(6, 60001)).traces().stream()
                .map(t -> t.withStart(Signals.START.plusSeconds(86400)))
                .toList());
    List<PeakHistory.Interval> days =
        hvsr(Signals.site().and(later), SETTINGS).peakHistory(86400).intervals();
    assertThat(days).hasSize(2);
    assertThat(days.get(0).peak().orElseThrow().frequencyHz()).isCloseTo(2, withinPercentage(6));
    assertThat(days.get(1).peak().orElseThrow().frequencyHz()).isCloseTo(5, withinPercentage(6));
    // A resonance with damping h is 2 sqrt(3) h f0 wide at half its height; smoothing adds a
    // little.
    assertThat(days.get(1).widthHz().orElseThrow()).isBetween(1.3, 1.9);
  }

  @Test
  void aSimulatedCampaignFollowsItsSchedule() {
    Recording week =
        simulateNoise(
                CologneGubbio.ground("GU10"),
                NoiseSimulationSettings.defaults()
                    .withStart(Instant.parse("2020-01-03T00:00:00Z"))
                    .withDurationSeconds(2 * 86400)
                    .withSampleRateHz(10)
                    .withDutyCycle(1800, 43200)
                    .withMicroseismDb(0, 20)
                    .withWeekendDb(-10))
            .recording();
    PsdResult psd = psd(week.select("Z"), PsdSettings.defaults().withSegmentSeconds(1800));
    assertThat(psd.starts().get(3)).isEqualTo("2020-01-04T12:00:00Z");
    assertThat(psd.segment(3).at(0.2) - psd.segment(1).at(0.2)).isCloseTo(20, within(1.5));
    assertThat(psd.segment(3).at(3) - psd.segment(1).at(3)).isCloseTo(-10, within(1.0));
  }
}
