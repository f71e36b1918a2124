package org.groundnote.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.groundnote.Groundnote.archive;
import static org.groundnote.Groundnote.hvsr;
import static org.groundnote.Groundnote.psd;
import static org.groundnote.Groundnote.read;
import static org.groundnote.io.WaveformCases.file;

import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import org.groundnote.core.internal.Times;
import org.groundnote.noise.PsdSettings;
import org.groundnote.testing.Signals;
import org.groundnote.waveform.InstrumentResponse;
import org.groundnote.waveform.Recording;
import org.groundnote.waveform.Trace;
import org.groundnote.waveform.internal.Channel;
import org.groundnote.waveform.internal.CommonSpan;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Where one piece of a trace ends and the next begins. */
class SeamsTest {
  @TempDir Path folder;

  /** Two files of 4,000 samples each, as {@code read} and as an archive give them. */
  private List<Recording> pieces(String start, double secondStart, double secondRateHz) {
    Instant first = Instant.parse(start);
    Recording.of(Trace.of("XX.P1..HHZ", first, 40, Signals.white(1, 4000)))
        .save(folder.resolve("a.mseed"));
    Recording.of(
            Trace.of(
                "XX.P1..HHZ", Times.plus(first, secondStart), secondRateHz, Signals.white(2, 4000)))
        .save(folder.resolve("b.mseed"));
    return List.of(read(folder), archive(folder).read("2016-01-01", "2030-01-01"));
  }

  @Test
  void ratesAFewPartsInAMillionApartAreOneRate() {
    assertThat(hvsr(read(file("rate_gap.mseed"))).f0()).isCloseTo(2, withinPercentage(10));
    for (Recording joined : pieces("2021-05-04T10:00:00Z", 100, 39.9998)) {
      assertThat(joined.traces()).extracting(Trace::size).containsExactly(8000);
      assertThat(joined.warnings()).isEmpty();
    }
    // Only both files together fill a segment of the stream.
    var response = InstrumentResponse.accelerometer(1);
    assertThat(
            psd(folder.toString(), response, PsdSettings.defaults().withSegmentSeconds(150))
                .warnings())
        .noneMatch(warning -> warning.contains("left out"));
    assertThat(pieces("2021-05-04T10:00:00Z", 100, 39.9)).allMatch(r -> r.traces().size() == 2);
  }

  @Test
  void aLeapSecondSplitsNothingButTheSameOverlapOnAnotherDayDoes() {
    for (Recording joined : pieces("2016-12-31T23:58:21Z", 99, 40)) {
      assertThat(joined.traces()).extracting(Trace::size).containsExactly(8000);
      assertThat(joined.warnings()).singleElement().asString().contains("leap second");
    }
    assertThat(pieces("2016-11-30T23:58:21Z", 99, 40)).allMatch(r -> r.traces().size() == 2);
  }

  @Test
  void aStreamKeepsTheSecondAfterALeap() {
    // Three files of 100 s. All their samples are needed to fill one segment.
    Instant start = Instant.parse("2016-12-31T23:58:21Z");
    for (int i = 0; i < 3; i++) {
      Instant from = start.plusSeconds(i == 0 ? 0 : 100L * i - 1);
      Recording.of(Trace.of("XX.P1..HHZ", from, 40, Signals.white(i + 1, 4000)))
          .save(folder.resolve(i + ".mseed"));
    }
    var response = InstrumentResponse.accelerometer(1);
    PsdSettings whole = PsdSettings.defaults().withSegmentSeconds(300);
    var streamed = psd(folder.toString(), response, whole);
    assertThat(streamed.table().printAll())
        .isEqualTo(psd(read(folder), response, whole).table().printAll());
    assertThat(streamed.warnings()).filteredOn(w -> w.contains("leap second")).hasSize(1);
  }

  @Test
  void aDriftOfWholeSamplesIsWarnedOfAndNeverBuildsUpBetweenChannels() {
    Trace exact = Trace.of("XX.P1..HHZ", Signals.START, 100, new double[100_000]);
    Trace slow = Trace.of("XX.P1..HHZ", exact.timeOf(100_000), 99.995, new double[100_000]);
    Recording.of(exact).save(folder.resolve("a.mseed"));
    Recording.of(slow).save(folder.resolve("b.mseed"));
    assertThat(List.of(read(folder), archive(folder).read("2016-01-01", "2030-01-01")))
        .allSatisfy(
            r -> assertThat(r.warnings()).singleElement().asString().contains("0.05 s off"));
    List<CommonSpan> spans =
        CommonSpan.of(Channel.of(List.of(exact, slow.withChannel("HHN").withStart(Signals.START))));
    assertThat(spans).hasSize(5).allMatch(span -> Math.abs(span.lagSeconds(1)) <= 0.00501);
  }

  @Test
  void aCutRecordIsPlacedByItsByte() {
    // Fourteen whole records of 512 bytes come before it.
    assertThat(read(file("cut_off.mseed")).warnings()).singleElement().asString().contains("7168");
  }
}
