package org.groundnote.hvsr;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.groundnote.Groundnote.hvsr;
import static org.groundnote.testing.Faulty.changed;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.groundnote.Groundnote;
import org.groundnote.core.internal.Grids;
import org.groundnote.signal.Detrend;
import org.groundnote.testing.Checks;
import org.groundnote.testing.Faulty;
import org.groundnote.testing.Signals;
import org.groundnote.waveform.Recording;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** H/V of faulty records, of sites with two peaks, and under changes that must not matter. */
class HvsrHealthTest {
  private static final Recording SOUND = Faulty.counts();
  private static final HvsrSettings USUAL = HvsrSettings.defaults();
  private static final HvsrResult PLAIN = hvsr(SOUND);

  @Test
  void aDeadVerticalIsNeverReliable(@TempDir Path folder) throws IOException {
    assertThat(PLAIN.sesame().reliable()).isTrue();
    Recording dead = changed(SOUND, "Z", Faulty.flicker());
    HvsrResult hv = hvsr(dead);
    hv.save(folder.resolve("a.json"));
    hv.save(folder.resolve("a.hv"));
    for (HvsrResult each :
        List.of(hv, Hvsr.read(folder.resolve("a.json")), Hvsr.byAzimuth(dead, 90, USUAL).at(0))) {
      assertThat(each.sesame().reliable() || each.sesame().clear()).isFalse();
      assertThat(each + " " + each.sesame().table().name()).doesNotContain("reliable");
      assertThat(each.warnings().get(0)).startsWith("XX.P1..HHZ is dead");
      assertThat(each.curve().warnings()).isNotEmpty();
    }
    assertThat(Files.readString(folder.resolve("a.json"))).contains("\"sesame_reliable\":false");
    assertThat(Files.readString(folder.resolve("a.hv"))).contains("HHZ is dead");
    assertThat(Groundnote.readCurve(folder.resolve("a.hv")).warnings().toString())
        .contains("HHZ is dead");
    hv.save(folder.resolve("a.csv"));
    Hvsr.byAzimuth(dead, 90, USUAL).save(folder.resolve("b.csv"));
    for (String name : List.of("a.csv", "b.csv")) {
      assertThat(Files.readString(folder.resolve(name))).containsOnlyOnce("HHZ is dead");
    }
    assertThat(Groundnote.readCurve(folder.resolve("a.csv")).y()).containsExactly(hv.curve().y());
    assertThat(PLAIN.table().columnNames()).doesNotContain("warning");
  }

  /** The window from 05:07:07 belongs to the first interval, and its spike lies at 05:08:02. */
  @Test
  void aFaultMarksTheIntervalOfItsWindow() {
    PeakHistory history =
        hvsr(changed(SOUND, "E", (i, v) -> i == 11_500 ? 1e5 : v)).peakHistory(120);
    assertThat(history.table().stringColumn("failed_channels").asList())
        .startsWith("XX.P1..HHE", "");
  }

  @Test
  void spikesClippingAndUnlikeSensorsAreNamed() {
    assertThat(hvsr(changed(SOUND, "Z", (i, v) -> i % 2000 == 900 ? 5e4 : v)).warnings().get(0))
        .contains("HHZ has 30 spikes");
    assertThat(
            hvsr(changed(SOUND, "N", (i, v) -> Math.max(-200, Math.min(200, v)))).warnings().get(0))
        .contains("HHN is clipped");
    assertThat(hvsr(Groundnote.read(Faulty.file("rs4d_mixed.mseed"))).toString())
        .contains("EHZ failed");
  }

  @Test
  void aFaultInARejectedWindowCondemnsNothing(@TempDir Path folder) {
    Recording spiked = changed(SOUND, "E", (i, v) -> i == 20_000 ? 1e5 : v);
    assertThat(hvsr(spiked).sesame().reliable()).isFalse();
    assertThat(hvsr(spiked).peakHistory(120).table().stringColumn("failed_channels").asList())
        .containsOnlyOnce("XX.P1..HHE");
    for (Rejection rule : List.of(Rejection.faults(), Rejection.windows(3))) {
      hvsr(spiked, USUAL.withRejection(rule)).save(folder.resolve("a.json"));
      HvsrResult hv = Hvsr.read(folder.resolve("a.json"));
      assertThat(hv.rejectedWindows()).extracting(HvsrWindow::index).containsExactly(3);
      assertThat(hv.sesame().reliable()).isTrue();
      assertThat(hv.curve().warnings()).isEmpty();
      assertThat(hv.toString()).contains("Outside the kept windows: XX.P1..HHE has a spike");
    }
    // The dropout reaches two seconds into the next window, which goes too.
    HvsrResult gap = hvsr(changed(SOUND, "Z", (i, v) -> i > 9000 && i < 12_200 ? 0 : v));
    assertThat(gap.rejectedWindows()).extracting(HvsrWindow::index).containsExactly(1, 2);
    assertThat(gap.sesame().reliable()).isTrue();
  }

  /** Wind shakes the horizontals at 0.3 Hz in four windows of ten, above the site's peak. */
  @Test
  void theScatterBelongsToThePeakOfF0(@TempDir Path folder) throws IOException {
    Recording site =
        Signals.recording(
            Signals.resonant(Signals.white(11, 60001), 3.5, 8),
            Signals.resonant(Signals.white(22, 60001), 3.5, 8),
            Signals.white(33, 60001));
    Faulty.Change wind = (i, v) -> i < 24_000 ? v + 0.3 * Math.sin(0.006 * Math.PI * i) : v;
    HvsrResult hv = hvsr(changed(changed(site, "N", wind), "E", wind));
    assertThat(hv.windows().get(0).peak().orElseThrow().frequencyHz()).isBetween(0.28, 0.32);
    assertThat(hv.f0()).isCloseTo(3.5, withinPercentage(4));
    assertThat(hv.windowPeaks().stdHz())
        .isCloseTo(hvsr(site).windowPeaks().stdHz(), withinPercentage(5));
    assertThat(hv.sesame().criteria().get(7).value()).hasValue(hv.windowPeaks().stdHz());
    assertThat(hv.sesame().criteria().get(6).met() && hv.sesame().clear()).isTrue();
    assertThat(hv.toString()).contains("In 4 of 10 kept windows another peak is higher");
    hv.save(folder.resolve("a.hv"));
    assertThat(Files.readString(folder.resolve("a.hv"))).contains("# f0 from windows\t3.");
  }

  @Property(tries = 5, seed = "1")
  void gainOffsetUnitOrderAndTimeDoNotMatter(
      @ForAll @IntRange(min = -15, max = 6) int power,
      @ForAll @IntRange(min = -1_000_000, max = 1_000_000) int offset,
      @ForAll int seconds) {
    Recording other =
        Faulty.each(
            changed(
                Recording.of(SOUND.trace(2), SOUND.trace(1), SOUND.trace(0)),
                "",
                (i, v) -> (v + offset) * Math.pow(10, power)),
            trace -> trace.withUnit("cm/s").withStart(trace.start().plusSeconds(seconds)));
    HvsrResult hv = hvsr(other);
    assertThat(Checks.misfit(hv.curve().y(), PLAIN.curve().y(), 100)).isLessThan(1e-6);
    assertThat(hv.toString()).isEqualTo(PLAIN.toString());
    assertThat(hv.warnings()).isEmpty();
  }

  @Test
  void finerFrequenciesKeepThePeakAndAnOffsetLeftInIsWarnedOf() {
    HvsrResult fine = hvsr(SOUND, USUAL.withFrequencies(Grids.logSpaced(0.2, 20, 2000)));
    assertThat(fine.f0()).isCloseTo(PLAIN.f0(), withinPercentage(1.2));
    assertThat(fine.windowPeaks().stdHz())
        .isCloseTo(PLAIN.windowPeaks().stdHz(), withinPercentage(15));
    assertThat(
            hvsr(changed(SOUND, "Z", (i, v) -> v + 500), USUAL.withDetrend(Detrend.NONE))
                .warnings())
        .anyMatch(text -> text.contains("HHZ has an offset"));
  }
}
