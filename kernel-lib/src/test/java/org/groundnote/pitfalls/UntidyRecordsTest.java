package org.groundnote.pitfalls;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.groundnote.Groundnote.array;
import static org.groundnote.Groundnote.esac;
import static org.groundnote.Groundnote.hvsr;
import static org.groundnote.Groundnote.read;
import static org.groundnote.pitfalls.Inputs.LAYOUT;
import static org.groundnote.pitfalls.Inputs.THREE_BANDS;
import static org.groundnote.pitfalls.Inputs.verticals;
import static org.groundnote.pitfalls.Inputs.warningsOf;
import static org.groundnote.testing.Checks.refused;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.groundnote.array.SensorArray;
import org.groundnote.array.SpacResult;
import org.groundnote.geo.Position;
import org.groundnote.hvsr.HvsrResult;
import org.groundnote.testing.Signals;
import org.groundnote.waveform.Recording;
import org.groundnote.waveform.Trace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class UntidyRecordsTest {
  /** The same record again after 90 minutes without samples. */
  private static Recording withLongGap(Recording twoMinutes) {
    return twoMinutes.and(
        Recording.of(
            twoMinutes.traces().stream()
                .map(trace -> trace.withStart(trace.start().plusSeconds(120 + 5400)))
                .toList()));
  }

  @Test
  void aGapOfNinetyMinutesIsSkippedAndCounted() {
    Recording site = Signals.site().cut(0, 119.99);
    HvsrResult hv = hvsr(withLongGap(site));
    assertThat(hv.keptWindows()).hasSize(4);
    assertThat(hv.curve().y()).containsExactly(hvsr(site).curve().y(), within(1e-12));
    assertThat(warningsOf(hv)).contains("90 windows over them skipped");

    Recording sensors = verticals(Inputs::noise);
    SpacResult twice = esac(array(withLongGap(sensors), LAYOUT), THREE_BANDS);
    assertThat(twice.table().intColumn("windows").asList()).containsOnly(24);
    assertThat(twice.coefficient(0).y())
        .containsExactly(
            esac(array(sensors, LAYOUT), THREE_BANDS).coefficient(0).y(), within(1e-12));
    assertThat(warningsOf(twice)).contains("gap");
  }

  private static Recording delayed(IntUnaryOperator days) {
    List<Trace> traces = verticals(Inputs::noise).traces();
    return Recording.of(
        IntStream.range(0, traces.size())
            .mapToObj(
                s ->
                    traces
                        .get(s)
                        .withStart(Signals.START.plusSeconds(86_400L * days.applyAsInt(s))))
            .toList());
  }

  @Test
  void sensorsOfOtherDaysAreNamed() {
    SensorArray array = array(delayed(s -> s == 3 ? 1 : 0), LAYOUT);
    assertThat(array.positions())
        .extracting(Position::name)
        .containsExactly("S0", "S1", "S2", "S4");
    assertThat(warningsOf(array)).contains("S3 does not overlap");
    refused(() -> array(delayed(s -> s), LAYOUT), "recorded together", "does not overlap");
  }

  @Test
  void sacAndMiniSeedOfOneSensorArePaired(@TempDir Path folder) throws IOException {
    Recording site =
        Recording.of(
            Signals.site().traces().stream()
                .map(
                    t ->
                        Trace.of(
                            t.id(),
                            t.start(),
                            250,
                            DoubleStream.of(t.samples()).map(v -> Math.rint(1e4 * v)).toArray()))
                .toList());
    site.select("N", "E").save(folder.resolve("horizontals.mseed"));
    site.select("Z").save(folder.resolve("vertical.sac"));
    float interval =
        ByteBuffer.wrap(Files.readAllBytes(folder.resolve("vertical.sac")))
            .order(ByteOrder.BIG_ENDIAN)
            .getFloat();
    assertThat(interval).isEqualTo(0.004f);
    assertThat(hvsr(read(folder)).curve().y()).isEqualTo(hvsr(site).curve().y());
  }
}
