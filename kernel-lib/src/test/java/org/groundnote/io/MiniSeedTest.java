package org.groundnote.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.groundnote.Groundnote.read;
import static org.groundnote.testing.Checks.refused;
import static org.groundnote.testing.SeedFiles.second;
import static org.groundnote.testing.Signals.START;

import java.io.ByteArrayInputStream;
import java.io.SequenceInputStream;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.groundnote.Groundnote;
import org.groundnote.core.internal.UserFiles;
import org.groundnote.io.internal.Source;
import org.groundnote.io.internal.formats.WaveformFormats;
import org.groundnote.testing.SeedFiles;
import org.groundnote.waveform.Recording;
import org.groundnote.waveform.Trace;
import org.groundnote.waveform.Unit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MiniSeedTest {
  @TempDir Path folder;

  private Recording readRecords(byte[]... records) {
    return read(SeedFiles.write(folder.resolve("a.mseed"), records));
  }

  @Property(tries = 200, seed = "5")
  void steimOfEveryWidthDecodes(
      @ForAll long seed,
      @ForAll @IntRange(min = 1, max = 2) int version,
      @ForAll @IntRange(min = 1, max = 28) int bits)
      throws Exception {
    var random = new Random(seed);
    int[] samples =
        IntStream.range(0, 1 + random.nextInt(100))
            .map(i -> random.nextInt() >> (32 - 1 - random.nextInt(bits)))
            .toArray();
    List<Trace> traces =
        WaveformFormats.read(new Source("a", SeedFiles.steim(version, "HHZ", START, samples)));
    assertThat(traces.get(0).samples()).isEqualTo(IntStream.of(samples).asDoubleStream().toArray());
  }

  @ParameterizedTest
  @ValueSource(ints = {4 << 20, (4 << 20) + 1, 5 << 20, 5_432_109})
  void aFileThatSeveralCoresReadArrivesWhole(int size) throws Exception {
    byte[] bytes = new byte[size];
    new Random(size).nextBytes(bytes);
    byte[] found = UserFiles.read(Files.write(folder.resolve("large"), bytes), size);
    assertThat(Arrays.mismatch(found, bytes)).isEqualTo(-1);
  }

  @Test
  void aFileThatArrivesInDropsOrEndsEarlyIsReadAsItIs() throws Exception {
    byte[] bytes = second("HHZ", 0);
    for (int asked : new int[] {100, bytes.length, 100_000}) {
      var drops =
          new SequenceInputStream(
              new ByteArrayInputStream(bytes, 0, 7), new ByteArrayInputStream(bytes, 7, 100_000));
      assertThat(UserFiles.readUpTo(drops, asked))
          .isEqualTo(Arrays.copyOf(bytes, Math.min(asked, bytes.length)));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"2021-03-04T05:06:07.1234Z", "2080-06-01T00:00:00Z", "2056-01-01T00:00:00Z"})
  void bothByteOrdersAndWrongClocksAreRead(String start) {
    for (ByteOrder order : List.of(ByteOrder.BIG_ENDIAN, ByteOrder.LITTLE_ENDIAN)) {
      Trace trace =
          readRecords(
                  SeedFiles.record("HHZ", Instant.parse(start), order, 1, 2)
                      .putShort((short) -300)
                      .putShort((short) 7)
                      .array())
              .trace(0);
      assertThat(trace.samples()).containsExactly(-300, 7);
      assertThat(trace.start()).isEqualTo(start);
      assertThat(trace.unit()).isEqualTo(Unit.COUNTS);
    }
  }

  @Test
  void logEmptyAndCutOffRecordsAreSkippedAndNoted() throws Exception {
    byte[] log = SeedFiles.record("LOG", START, ByteOrder.BIG_ENDIAN, 0, 20).array();
    byte[] empty = SeedFiles.record("HHZ", START, ByteOrder.BIG_ENDIAN, 11, 0).array();
    Recording recording =
        readRecords(
            second("HHZ", 1), log, empty, second("HHZ", 0), Arrays.copyOf(second("HHZ", 2), 300));
    assertThat(recording.traces())
        .singleElement()
        .extracting(Trace::samples)
        .isEqualTo(IntStream.range(0, 200).asDoubleStream().toArray());
    assertThat(String.join("\n", recording.warnings()))
        .contains("log text", "without samples", "cut off");
    refused(() -> readRecords(log), "a.mseed", "log text");
  }

  @Test
  void aChangedByteCostsOneRecordAndNeverGivesWrongSamples() throws Exception {
    byte[] changed = second("HHZ", 1);
    changed[64 + 22] ^= 0x10;
    Recording recording = readRecords(second("HHZ", 0), changed, second("HHZ", 2));
    assertThat(recording.traces())
        .extracting(trace -> trace.samples()[99])
        .containsExactly(99.0, 299.0);
    assertThat(String.join("\n", recording.warnings())).contains("1 damaged record", "1 gap, 1 s");
  }

  @Test
  void filesFoldersAndGlobsGiveTheSameRecording() throws Exception {
    Path site = folder.resolve("Città [1]");
    for (String channel : List.of("HHE", "HHN", "HHZ")) {
      SeedFiles.write(site.resolve(channel + ".sac"), second(channel, 0)); // the extension lies
    }
    Files.writeString(site.resolve("notes.txt"), "windy");
    Files.writeString(site.resolve(".DS_Store"), "x");
    Recording named =
        read(site.resolve("HHE.sac"), site.resolve("HHN.sac"), site.resolve("HHZ.sac"));
    assertThat(named.ids()).hasSize(3);
    assertThat(
            List.of(
                read(site),
                read(site + "/HH?.sac"),
                read(folder + "/**/*.sac"),
                read(site + "/**/*.sac")))
        .allMatch(other -> other.toString().equals(named.toString()));
    assertThat(read(site).warnings()).singleElement().asString().contains("notes.txt");
    assertThat(named.provenance().inputs().get(0).sha256())
        .isEqualTo(UserFiles.sha256(second("HHE", 0)));
    refused(() -> read(site.resolve("notes.txt")), "notes.txt", "miniSEED");
    refused(() -> read(site + "/*.gcf"), "No file fits");
    refused(() -> read("nowhere.mseed"), "no file nowhere.mseed");
    refused(() -> Groundnote.hvsr(read(site + "/HH[NZ].sac")), "HHN.sac", "E is missing");
  }
}
