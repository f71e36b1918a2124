package org.groundnote.noise;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.groundnote.Groundnote.psd;
import static org.groundnote.Groundnote.read;
import static org.groundnote.Groundnote.readResponse;
import static org.groundnote.testing.Checks.misfit;
import static org.groundnote.testing.Checks.onThreads;
import static org.groundnote.testing.Checks.refused;
import static org.groundnote.testing.Checks.serialised;

import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.groundnote.core.Curve;
import org.groundnote.core.internal.Statistics;
import org.groundnote.core.internal.Text;
import org.groundnote.testing.Reference;
import org.groundnote.testing.Signals;
import org.groundnote.waveform.InstrumentResponse;
import org.groundnote.waveform.Recording;
import org.groundnote.waveform.Unit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PsdTest {
  private static final InstrumentResponse KW1 =
      InstrumentResponse.polesAndZeros(
          Unit.METRES_PER_SECOND,
          60077000.0 * 2516778400.0,
          new double[][] {{0, 0}, {0, 0}},
          new double[][] {
            {-0.037004, 0.037016},
            {-0.037004, -0.037016},
            {-251.33, 0},
            {-131.04, 467.29},
            {-131.04, -467.29}
          });
  private static final PsdSettings SHORT = PsdSettings.defaults().withSegmentSeconds(100);
  private static final InstrumentResponse FLAT = InstrumentResponse.accelerometer(1);

  private static PsdResult anmo() {
    return psd(
        read(Reference.file("psd/IU.ANMO.00.LHZ.2010-001.mseed")),
        readResponse(Reference.file("psd/IU.ANMO.00.LHZ.xml")));
  }

  private static Recording white(int seconds) {
    return Recording.of(Signals.trace("HHZ", Signals.white(5, 100 * seconds)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"ANMO", "KW1"})
  void segmentsAndPercentilesMatchObspy(String station) {
    PsdResult psd =
        station.equals("ANMO")
            ? anmo()
            : psd(read(Reference.file("psd/BW.KW1.EHZ.2011-090.mseed")), KW1);
    String segments = "psd/" + station + "_ppsd_segments.csv";
    String percentiles = "psd/" + station + "_ppsd_percentiles.csv";
    List<String> starts =
        Stream.of(Reference.lines(segments).get(0).split(",", -1)).skip(1).toList();
    assertThat(psd.starts()).isEqualTo(starts.stream().map(Instant::parse).toList());
    assertThat(DoubleStream.of(psd.mean().x()).map(f -> 1 / f).sorted().toArray())
        .satisfies(
            periods ->
                assertThat(misfit(periods, Reference.column(segments, "period_s"), 100))
                    .isLessThan(1e-5));
    for (int s = 0; s < starts.size(); s++) {
      assertThat(worstDb(psd.segment(s), segments, starts.get(s)))
          .as(starts.get(s))
          .isLessThan(0.1);
    }
    for (int percent : new int[] {5, 50, 95}) {
      assertThat(
              worstDb(psd.percentile(percent), percentiles, Text.format("exact_p%02d_db", percent)))
          .isLessThan(0.1);
    }
    assertThat(worstDb(psd.mode(), percentiles, "mode_db")).isLessThanOrEqualTo(1);
  }

  private static double worstDb(Curve curve, String file, String column) {
    double[] ours = curve.y();
    double[] theirs = Reference.column(file, column);
    return IntStream.range(0, ours.length)
        .mapToDouble(i -> Math.abs(ours[ours.length - 1 - i] - theirs[i]))
        .max()
        .orElseThrow();
  }

  @Test
  void theMedianMatchesMustang() {
    var hits = new TreeMap<Double, List<Double>>();
    for (String line : Reference.lines("psd/IU.ANMO.00.LHZ_mustang_pdf.txt")) {
      if (line.matches("\\d.*")) {
        double[] v = Stream.of(line.split(",", -1)).mapToDouble(Double::parseDouble).toArray();
        hits.computeIfAbsent(v[0], f -> new ArrayList<>())
            .addAll(Collections.nCopies((int) v[2], v[1]));
      }
    }
    Curve median = anmo().percentile(50);
    assertThat(hits.subMap(1 / 120.0, 1 / 3.5))
        .hasSizeGreaterThan(30)
        .allSatisfy(
            (f, levels) ->
                assertThat(median.at(f))
                    .isCloseTo(
                        Statistics.median(levels.stream().mapToDouble(v -> v).toArray()),
                        within(3.0)));
  }

  @Test
  void petersonsModelsMatchTheCheckTable() {
    for (Map<String, String> row : Reference.rows("psd/peterson_check.csv")) {
      double f = 1 / Reference.number(row, "period_s");
      assertThat(Peterson.low().at(f)).isCloseTo(Reference.number(row, "nlnm_db"), within(0.05));
      // The table interpolates across the model's corner at 20 s. Both of its pieces give -138.50.
      double high = row.get("period_s").equals("20") ? -138.50 : Reference.number(row, "nhnm_db");
      assertThat(Peterson.high().at(f)).isCloseTo(high, within(0.05));
    }
  }

  // Uniform noise has a variance of 1/12, spread evenly over 50 Hz.
  @Test
  void whiteNoiseHasItsClosedFormLevel() {
    double level = Statistics.decibels(1 / 12.0 / 50);
    PsdResult power = psd(white(4000), FLAT, SHORT.withMeanPower(true));
    for (double f : new double[] {3, 10, 30}) {
      assertThat(power.mean().at(f)).isCloseTo(level, within(0.1));
    }
    assertThat(psd(white(4000), FLAT).mean().at(10)).isCloseTo(level - 0.3, within(0.1));
    assertThat(StatUtils.mean(power.bandPower(5, 25).y()))
        .isCloseTo(level + Statistics.decibels(20), within(0.1));
    assertThat(StatUtils.sum(power.probability(10).y())).isCloseTo(1, within(1e-12));
    Curve velocity =
        psd(white(4000).withUnit("m/s"), SHORT.withSmoothingOctaves(0.1, 0.1).withMeanPower(true))
            .mean();
    assertThat(velocity.at(10))
        .isCloseTo(level + 2 * Statistics.decibels(20 * Math.PI), within(0.2));
  }

  // The lines of a band are multiplied before their logarithm is taken.
  @ParameterizedTest
  @ValueSource(ints = {-120, -9, 2, 120})
  void theLevelFollowsTheGainOverTheRangeOfDoubles(int decades) {
    double[] plain = psd(white(300), FLAT, SHORT).mean().y();
    var amplified = InstrumentResponse.accelerometer(Math.pow(10, decades));
    assertThat(psd(white(300), amplified, SHORT).mean().y())
        .containsExactly(
            Statistics.tabulate(plain.length, i -> plain[i] - 20 * decades), within(1e-9));
  }

  @Test
  void segmentsOverAGapOrADropoutAreSkippedAndCounted() {
    Recording whole = white(1000);
    PsdResult broken = psd(whole.cut(0, 399.99).and(whole.cut(450, 1000)), FLAT, SHORT);
    assertThat(broken.starts()).hasSize(7 + 10);
    assertThat(broken.skippedSegments()).isEqualTo(2);
    double[] filled = whole.trace(0).samples();
    Arrays.fill(filled, 41000, 43000, 0);
    filled[90] = Double.NaN;
    PsdResult dropped = psd(Recording.of(Signals.trace("HHZ", filled)), FLAT, SHORT);
    assertThat(dropped.skippedSegments()).isEqualTo(3);
    assertThat(dropped.warnings()).anyMatch(w -> w.contains("3 segments skipped"));
    assertThat(broken.plot().toImage(1).getWidth()).isEqualTo(760);
  }

  @ParameterizedTest
  @ValueSource(ints = {30, 130, 333})
  void filesReadInTurnGiveTheWholeRecordsSpectra(int fileSeconds, @TempDir Path folder) {
    Recording whole = white(1000);
    for (int at = 0; at < 1000; at += fileSeconds) {
      whole.cut(at, at + fileSeconds).save(folder.resolve(Text.format("%04d.mseed", at)));
    }
    PsdResult streamed = psd(folder.toString(), FLAT, SHORT);
    PsdResult atOnce = psd(read(folder), FLAT, SHORT);
    assertThat(streamed.starts()).hasSize(19).isEqualTo(atOnce.starts());
    assertThat(streamed.mean().y()).containsExactly(atOnce.mean().y());
  }

  @Test
  void aLargeFileIsReadInPieces(@TempDir Path folder) {
    Path file = folder.resolve("long.mseed");
    white(25000).save(file);
    assertThat(file.toFile().length()).isGreaterThan(1 << 23);
    PsdResult streamed = psd(file.toString(), FLAT);
    PsdResult atOnce = psd(read(file), FLAT);
    assertThat(streamed.mean().y()).containsExactly(atOnce.mean().y());
    assertThat(streamed.provenance().inputs()).isEqualTo(atOnce.provenance().inputs());
  }

  @Test
  void partialResultsAddUp() throws Exception {
    Recording whole = white(1000);
    PsdResult sum =
        psd(whole.cut(0, 650), FLAT, SHORT).and(serialised(psd(whole.cut(500, 1000), FLAT, SHORT)));
    assertThat(sum.percentile(20).y())
        .containsExactly(onThreads(1, () -> psd(whole, FLAT, SHORT)).percentile(20).y());
    refused(() -> sum.and(psd(whole, FLAT, SHORT.withOverlap(0))), "different settings");
  }

  @Test
  void saysWhatToSupply() {
    refused(() -> psd(white(200), FLAT, SHORT.withBand(60, 80)), "withBand");
    refused(() -> psd(white(100)), "response is needed", "readResponse");
    refused(() -> psd(white(100).withUnit("m/s"), FLAT), "already in m/s");
    refused(() -> psd(white(50), FLAT, SHORT), "no unbroken 100 s");
    refused(() -> psd(Signals.site(), FLAT).mean(), "select");
  }
}
