package org.groundnote.waveform;

import static org.assertj.core.api.Assertions.assertThat;
import static org.groundnote.Groundnote.hvsr;
import static org.groundnote.testing.Faulty.changed;

import java.util.List;
import org.groundnote.core.internal.Statistics;
import org.groundnote.hvsr.HvsrResult;
import org.groundnote.hvsr.HvsrSettings;
import org.groundnote.hvsr.Rejection;
import org.groundnote.testing.Checks;
import org.groundnote.testing.Faulty;
import org.groundnote.testing.Signals;
import org.junit.jupiter.api.Test;

/** Channels that look alive from sample to sample. The record starts at 05:06:07. */
class DeadChannelTest {
  private static final int SIZE = 36_000;
  private static final double[] WHITE = Signals.white(77, SIZE);
  private static final Recording SOUND = Signals.recording(ground(11), ground(222), ground(3333));

  /** Microseisms of some 1,000 counts, and faster noise of 100. */
  private static double[] ground(int seed) {
    double[] white = Signals.white(seed, SIZE);
    double[] slow = Signals.resonant(white, 0.3, 150);
    return Statistics.tabulate(SIZE, i -> Math.rint(100 * slow[i]));
  }

  private static void named(Recording record, String words, String... channels) {
    RecordHealth health = RecordHealth.of(record);
    assertThat(health.failedChannels()).as(words).containsExactlyInAnyOrder(channels);
    assertThat(health.warnings()).allMatch(text -> text.contains(words), words);
  }

  @Test
  void hissAndHumAreDeadAndTheSoundChannelIsNotBlamed() {
    named(SOUND, "");
    Faulty.Change hiss = (i, v) -> 15 * WHITE[i];
    named(changed(SOUND, "Z", hiss), "only hiss or hum", "XX.P1..HHZ");
    named(
        changed(SOUND, "E", (i, v) -> 3 * WHITE[i] + 400 * Math.sin(0.998 * Math.PI * i)),
        "only hiss or hum",
        "XX.P1..HHE");
    named(
        changed(changed(SOUND, "N", (i, v) -> WHITE[i]), "E", (i, v) -> WHITE[SIZE - 1 - i]),
        "only hiss or hum",
        "XX.P1..HHN",
        "XX.P1..HHE");
    named(
        changed(SOUND, "", (i, v) -> Math.rint(20 * WHITE[i])),
        "white noise of a few counts",
        "XX.P1..HHN",
        "XX.P1..HHE",
        "XX.P1..HHZ");
  }

  @Test
  void aChannelThatFailsMidwayIsNamedFromThenOn() {
    named(
        changed(SOUND, "Z", (i, v) -> i < 24_320 ? v : 15 * WHITE[i]),
        "from 2021-03-04 05:10:10",
        "XX.P1..HHZ");
    Recording lower = changed(SOUND, "Z", (i, v) -> i < 24_320 ? v : v / 16);
    named(lower, "its gain changed", "XX.P1..HHZ");
    assertThat(hvsr(lower, HvsrSettings.defaults().withRejection(Rejection.faults())).keptWindows())
        .hasSize(4);
    named(changed(SOUND, "", (i, v) -> i < 24_320 ? v : v / 16), "");
  }

  @Test
  void aGainThatShowsAtTimesCondemnsTheWholeRecord() {
    Recording loud = changed(SOUND, "Z", (i, v) -> (i / 6000 == 2 ? 30 : 12) * v);
    Checks.refused(
        () -> hvsr(loud, HvsrSettings.defaults().withRejection(Rejection.faults())),
        "0 kept",
        "times stronger");
  }

  @Test
  void aCopyAndFilledGapsAreCalledWhatTheyAre() {
    double[] vertical = SOUND.select("*Z").trace(0).samples();
    named(
        changed(SOUND, "N", (i, v) -> vertical[i]),
        "the same samples as",
        "XX.P1..HHN",
        "XX.P1..HHZ");
    assertThat(
            RecordHealth.of(changed(SOUND, "Z", (i, v) -> i % 2000 < 60 ? 0 : v + 2e4))
                .warnings()
                .toString())
        .contains("gaps filled with zeros")
        .doesNotContain("clipped");
  }

  @Test
  void aCurveThatNoGroundGivesIsNeverReliable() {
    Recording loud = changed(SOUND, "Z", (i, v) -> 10 * v);
    assertThat(RecordHealth.of(loud).warnings()).isEmpty();
    assertThat(hvsr(loud).curve().warnings().get(0))
        .contains("is typically 0.", "which no ground gives");
    Faulty.Change ringing = (i, v) -> v + 6000 * Math.sin(0.02 * Math.PI * i);
    HvsrResult high = hvsr(changed(changed(SOUND, "N", ringing), "E", ringing));
    assertThat(high.a0()).isGreaterThan(100);
    assertThat(high.sesame().reliable()).isFalse();
    assertThat(high.toString()).contains("failed the health check");
  }

  @Test
  void clippingOutlastsProcessing() {
    Recording clipped =
        changed(SOUND, "N", (i, v) -> i < 6000 ? Math.max(-9000, Math.min(9000, 20 * v)) : v);
    for (Recording processed : List.of(clipped.detrend(), clipped.bandpass(0.1, 20).resample(50))) {
      assertThat(hvsr(processed).curve().warnings().toString()).contains("HHN is clipped");
      Recording later = Faulty.each(processed, t -> t.withStart(t.start().plusSeconds(3600)));
      assertThat(RecordHealth.of(later).warnings().toString())
          .contains("first at 2021-03-04 06:06");
      assertThat(RecordHealth.of(processed.cut(100, 350)).warnings()).isEmpty();
    }
  }
}
