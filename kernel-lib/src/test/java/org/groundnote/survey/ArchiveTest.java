package org.groundnote.survey;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.groundnote.Groundnote.archive;
import static org.groundnote.Groundnote.hvsr;
import static org.groundnote.Groundnote.psd;
import static org.groundnote.Groundnote.read;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.groundnote.core.Provenance;
import org.groundnote.core.TaskRunner;
import org.groundnote.core.internal.Grids;
import org.groundnote.core.internal.Parallel;
import org.groundnote.core.internal.Store;
import org.groundnote.core.internal.Text;
import org.groundnote.core.internal.UserFiles;
import org.groundnote.core.internal.Work;
import org.groundnote.hvsr.HvsrResult;
import org.groundnote.hvsr.HvsrSettings;
import org.groundnote.hvsr.Peak;
import org.groundnote.hvsr.PeakHistory;
import org.groundnote.hvsr.Rejection;
import org.groundnote.noise.PsdResult;
import org.groundnote.noise.PsdSettings;
import org.groundnote.waveform.ChannelEpoch;
import org.groundnote.waveform.InstrumentResponse;
import org.groundnote.waveform.Inventory;
import org.groundnote.waveform.Recording;
import org.groundnote.waveform.Trace;
import org.groundnote.waveform.Unit;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The reference is the calculation on the whole record in memory, which is tested against peers.
 */
class ArchiveTest {
  private static final Instant MIDNIGHT = Instant.parse("2023-12-31T00:00:00Z");
  private static final int DAY = 86400;

  /** Seconds between samples; many, so that whole days are quick. */
  private static final int STEP = 10;

  private static final List<String> CHANNELS = List.of("LHZ", "LHN", "LHE");
  private static final HvsrSettings HV =
      HvsrSettings.defaults()
          .withWindowSeconds(700)
          .withFrequencies(Grids.logSpaced(0.005, 0.045, 40));
  private static final PsdSettings PSD = PsdSettings.defaults().withSegmentSeconds(3500);
  private static final InstrumentResponse FLAT = InstrumentResponse.accelerometer(1e9);
  private static final String HV_WORK = "H/V of the archive";
  private static final String PSD_WORK = "Spectra of the archive";

  @TempDir Path folder;
  @TempDir Path store;
  private final Runner runner = new Runner();

  /** Counts the parts, and sends tasks and results through bytes as a cluster does. */
  private static final class Runner implements TaskRunner {
    final Map<String, Integer> parts = new HashMap<>();
    Consumer<String> beforePart = label -> {};

    @Override
    public <T extends Serializable> void run(
        String label, int count, Task<T> task, ObjIntConsumer<T> finished) {
      Task<T> sent = sent(task);
      for (int i = 0; i < count; i++) {
        beforePart.accept(label);
        finished.accept(sent(sent.run(i)), i);
        parts.merge(label, 1, Integer::sum);
      }
    }

    int take(String label) {
      return Objects.requireNonNullElse(parts.remove(label), 0);
    }

    @SuppressWarnings("unchecked")
    private static <T> T sent(T value) {
      var bytes = new ByteArrayOutputStream();
      try {
        try (var out = new ObjectOutputStream(bytes)) {
          out.writeObject(value);
        }
        return (T)
            new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
      } catch (IOException | ClassNotFoundException e) {
        throw new AssertionError(e);
      }
    }
  }

  @BeforeEach
  void useTheRunner() {
    Work.use(runner);
  }

  @AfterEach
  void restore() {
    Work.use(TaskRunner.threads());
    Store.use(null);
  }

  /** Counts between two times in seconds, set by the time alone. The horizontals hum at 0.03 Hz. */
  private static Trace trace(String channel, int from, int to, int seed) {
    int first = from / STEP;
    long stream = 1_000_000_007L * (channel.hashCode() + 100L * seed);
    double hum = channel.equals("LHZ") ? 0 : 600;
    double[] samples = new double[to / STEP - first];
    Arrays.setAll(
        samples,
        i ->
            Math.rint(
                new SplittableRandom(stream + first + i).nextDouble(-500, 500)
                    + hum * Math.sin(0.06 * Math.PI * STEP * (first + i))));
    return Trace.of(
        "XX.ARC.." + channel, MIDNIGHT.plusSeconds((long) STEP * first), 1.0 / STEP, samples);
  }

  private Path file(String channel, int day) {
    var date = MIDNIGHT.plusSeconds((long) DAY * day).atOffset(ZoneOffset.UTC);
    return folder.resolve(
        Text.format(
            "%d/XX/ARC/%s.D/XX.ARC..%s.D.%d.%03d",
            date.getYear(), channel, channel, date.getYear(), date.getDayOfYear()));
  }

  private void write(int day, Trace... traces) {
    Path file = file(traces[0].channel(), day);
    Path named = Path.of(file + ".mseed");
    Recording.of(traces).save(named);
    try {
      Files.move(named, file, StandardCopyOption.REPLACE_EXISTING);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Whole days, whose files spill over midnight and repeat the start of the next. */
  private void writeDays(int from, int to) {
    for (int day = from; day < to; day++) {
      for (String channel : CHANNELS) {
        write(day, trace(channel, day * DAY + 13, (day + 1) * DAY + 40, 0));
      }
    }
  }

  private void writeUntidyDays() {
    writeDays(0, 3);
    write(0, trace("LHE", 50_017, DAY + 13, 0));
    write(1, trace("LHN", DAY - 900, DAY + 30_000, 0), trace("LHN", DAY + 31_111, 2 * DAY + 13, 0));
    write(2, trace("LHZ", 2 * DAY - 200, 2 * DAY + 40_000, 1));
    CHANNELS.forEach(channel -> write(4, trace(channel, 4 * DAY + 80_000, 5 * DAY + 3000, 0)));
  }

  private Recording whole() {
    return read(folder + "/**");
  }

  /** Only the order of sums differs, so the tolerance is that of rounding. */
  private static void assertSame(PeakHistory actual, PeakHistory expected) {
    assertThat(actual.intervals()).hasSameSizeAs(expected.intervals());
    for (int i = 0; i < expected.intervals().size(); i++) {
      PeakHistory.Interval got = actual.intervals().get(i);
      PeakHistory.Interval wanted = expected.intervals().get(i);
      assertThat(got.start()).isEqualTo(wanted.start());
      assertThat(got.windows()).isEqualTo(wanted.windows());
      assertThat(got.curve().y()).containsExactly(wanted.curve().y(), within(1e-12));
      assertThat(got.peak().map(Peak::toString)).isEqualTo(wanted.peak().map(Peak::toString));
    }
  }

  private static void assertSame(PsdResult actual, PsdResult expected) {
    assertThat(actual.ids()).isEqualTo(expected.ids());
    assertThat(actual.toString()).isEqualTo(expected.toString());
    for (String id : expected.ids()) {
      PsdResult got = actual.select(id);
      PsdResult wanted = expected.select(id);
      assertThat(got.starts()).isEqualTo(wanted.starts());
      for (int i = 0; i < wanted.starts().size(); i++) {
        assertThat(Arrays.equals(got.segment(i).y(), wanted.segment(i).y()))
            .as("%s, segment %d", id, i)
            .isTrue();
      }
    }
  }

  @Test
  void hvsrEqualsTheWholeRecordAcrossMidnightGapsAndOverlaps() {
    writeUntidyDays();
    for (HvsrSettings settings :
        List.of(
            HV,
            HV.withOverlap(0.3)
                .withEndSample(true)
                .withRejection(Rejection.staLta(100, 600, 0.5, 1.5), Rejection.clipping(5000)))) {
      HvsrResult memory = hvsr(whole(), settings);
      for (double seconds : new double[] {3600, 25_000, 2 * DAY}) {
        assertSame(hvsr(archive(folder), seconds, settings), memory.peakHistory(seconds));
      }
      PeakHistory.Interval all = hvsr(archive(folder), 7 * DAY, settings).intervals().get(0);
      assertThat(all.windows()).isEqualTo(memory.keptWindows().size());
      assertThat(all.curve())
          .usingRecursiveComparison()
          .ignoringFields("provenance")
          .withEqualsForType(
              (a, b) -> IntStream.range(0, a.length).allMatch(i -> Math.abs(a[i] - b[i]) < 1e-11),
              double[].class)
          .isEqualTo(memory.curve());
      assertThat(all.peak().orElseThrow().industrial()).isTrue();
    }
  }

  @Test
  void spectraEqualTheWholeRecordAcrossMidnightGapsAndOverlaps() {
    writeUntidyDays();
    PsdResult streamed = psd(archive(folder), FLAT, PSD);
    assertSame(streamed, psd(whole(), FLAT, PSD));
    assertThat(streamed.warnings()).contains("XX.ARC..LHZ has 1 overlap with different values.");
  }

  @Test
  void aNarrowedArchiveIsTheCutRecord() {
    writeUntidyDays();
    // The first 10 s of this day are in the file of the day before.
    Instant from = MIDNIGHT.plusSeconds(DAY);
    Recording cut = whole().cut(from, from.plusSeconds(39_999));
    Recording got = archive(folder).read("2024-01-01", "2024-01-01 11:06:40");
    assertThat(got.toString()).isEqualTo(cut.toString());
    for (int i = 0; i < cut.traces().size(); i++) {
      assertThat(Arrays.equals(got.trace(i).samples(), cut.trace(i).samples())).isTrue();
    }
    Archive part = archive(folder).between(from, from.plusSeconds(40_000));
    assertSame(hvsr(part, HV), hvsr(cut, HV).peakHistory(3600));
    assertSame(psd(part.select("Z"), FLAT), psd(cut.select("Z"), FLAT));
  }

  @Test
  void coverageComesFromSdsNamesAlone() {
    for (int day : new int[] {0, 1, 3}) {
      UserFiles.write(file("LHZ", day), "never opened");
    }
    Archive archive = archive(folder);
    assertThat(archive.toString())
        .startsWith(
            "1 channel in 3 files, from 2023-12-31 00:00:00 to 2024-01-04 00:00:00; 75 % covered");
    assertThat(archive.table().rowCount()).isEqualTo(2);
    assertThat(archive.warnings()).isEmpty();
    assertThat(archive.plot().toImage(1).getWidth()).isEqualTo(760);
    assertThatThrownBy(() -> psd(archive, FLAT)).hasMessageContaining("Found no samples");
  }

  @Test
  void anyFolderInAnyFormatIsAnArchive() {
    for (String channel : CHANNELS) {
      Recording.of(trace(channel, 80_000, DAY, 0)).save(folder.resolve("z" + channel + ".sac"));
    }
    Recording.of(CHANNELS.stream().map(channel -> trace(channel, DAY, DAY + 9000, 0)).toList())
        .save(folder.resolve("later/all.mseed"));
    assertThat(archive(folder).start()).isEqualTo(MIDNIGHT.plusSeconds(80_000));
    assertThat(archive(folder).end()).isEqualTo(MIDNIGHT.plusSeconds(DAY + 9000));
    assertSame(hvsr(archive(folder), HV), hvsr(whole(), HV).peakHistory(3600));
    assertSame(psd(archive(folder), FLAT), psd(whole(), FLAT));
  }

  @Test
  void badFilesAreReportedAndStopNothing() throws IOException {
    writeDays(0, 3);
    Files.writeString(file("LHN", 1), "not a waveform");
    byte[] bytes = Files.readAllBytes(file("LHE", 2));
    Arrays.fill(bytes, 4096 + 200, 2 * 4096, (byte) 0);
    Files.write(file("LHE", 2), Arrays.copyOf(bytes, bytes.length - 1000));
    PeakHistory history = hvsr(archive(folder), HV);
    assertSame(history, hvsr(whole(), HV).peakHistory(3600));
    assertSame(psd(archive(folder), FLAT), psd(whole(), FLAT));
    assertThat(String.join("\n", history.warnings()))
        .contains("Skipped: " + file("LHN", 1), "1 damaged record");
  }

  @Test
  void anotherRateAndASampleThatIsNoNumberCostOnlyTheirWindows() {
    for (String channel : CHANNELS) {
      double[] samples = trace(channel, 0, 7000, 0).samples();
      samples[100] = Double.NaN;
      write(0, Trace.of("XX.ARC.." + channel, MIDNIGHT, 1.0 / STEP, samples));
    }
    write(
        -1,
        Trace.of("XX.ARC..LHZ", MIDNIGHT.minusSeconds(DAY), 2, trace("LHZ", 0, 3000, 0).samples()));
    PeakHistory history = hvsr(archive(folder), DAY, HV);
    assertThat(history.intervals()).extracting(PeakHistory.Interval::windows).containsExactly(9);
    assertThat(String.join("\n", history.warnings()))
        .contains("another sample rate", "1 window rejected by a sample");
  }

  @Test
  void anInterruptedRunDoesOnlyTheRest() {
    writeDays(0, 3);
    PeakHistory unbroken = hvsr(archive(folder), HV);
    runner.parts.clear();
    Store.use(store);
    runner.beforePart =
        label -> {
          if (runner.parts.getOrDefault(HV_WORK, 0) == 2) {
            throw Parallel.interrupted();
          }
        };
    assertThatThrownBy(() -> hvsr(archive(folder), HV)).isInstanceOf(CancellationException.class);
    runner.parts.clear();
    runner.beforePart = label -> {};
    assertSame(hvsr(archive(folder), HV), unbroken);
    assertThat(runner.take(HV_WORK)).isEqualTo(1);
    assertThat(runner.parts).containsOnlyKeys("Checking files");
  }

  @Test
  void aNewDayRecomputesOnlyItselfAndItsNeighbour() {
    Store.use(store);
    writeDays(0, 3);
    hvsr(archive(folder), HV);
    psd(archive(folder), FLAT, PSD);
    runner.parts.clear();
    writeDays(3, 4);
    assertSame(hvsr(archive(folder), HV), hvsr(whole(), HV).peakHistory(3600));
    assertSame(psd(archive(folder), FLAT, PSD), psd(whole(), FLAT, PSD));
    assertThat(runner.take(HV_WORK)).isEqualTo(2);
    assertThat(runner.take(PSD_WORK)).isEqualTo(6);
    assertThat(runner.take("Scanning files")).isEqualTo(3);
  }

  @Test
  void aChangedFileOrSettingIsNeverServed() throws IOException {
    Store.use(store);
    for (String channel : CHANNELS) {
      write(0, Recording.of(trace(channel, 0, 8000, 0)).scaled(0.5).trace(0));
    }
    Archive archive = archive(folder);
    PeakHistory before = hvsr(archive, HV);
    psd(archive, FLAT, PSD);
    Path file = file("LHZ", 0);
    FileTime time = Files.getLastModifiedTime(file);
    long size = Files.size(file);
    write(0, Recording.of(trace("LHZ", 0, 8000, 0)).scaled(0.25).trace(0));
    Files.setLastModifiedTime(file, time);
    assertThat(Files.size(file)).isEqualTo(size);
    assertThat(hvsr(archive, HV).intervals().get(0).curve().y()[0])
        .isCloseTo(2 * before.intervals().get(0).curve().y()[0], within(1e-12));
    assertSame(psd(archive, FLAT, PSD), psd(whole(), FLAT, PSD));
    assertSame(
        hvsr(archive, HV.withKonnoOhmachiB(20)),
        hvsr(whole(), HV.withKonnoOhmachiB(20)).peakHistory(3600));
    assertSame(hvsr(archive, 1800, HV), hvsr(whole(), HV).peakHistory(1800));
    assertSame(
        psd(archive, FLAT, PSD.withMeanPower(true)), psd(whole(), FLAT, PSD.withMeanPower(true)));
  }

  @Test
  void aResponseCountsByItsValues() {
    Store.use(store);
    write(0, trace("LHZ", 0, 8000, 0));
    // Like a lambda from a cell, this one cannot be serialised, and changes under one name.
    var gain = new ArrayList<>(List.of(Optional.of(1e9)));
    InstrumentResponse own =
        InstrumentResponse.of(
            Unit.METRES_PER_SECOND_SQUARED, f -> new Complex(gain.get(0).orElseThrow()));
    double level = psd(archive(folder), own).mean().at(0.02);
    psd(archive(folder), own);
    assertThat(runner.take(PSD_WORK)).isEqualTo(1);
    gain.set(0, Optional.of(1e10));
    assertThat(psd(archive(folder), own).mean().at(0.02)).isCloseTo(level - 20, within(1e-9));
  }

  @Test
  void eachSegmentTakesTheResponseOfItsEpoch() {
    writeDays(0, 2);
    Instant change = MIDNIGHT.plusSeconds(50_000);
    var first = new ChannelEpoch("XX.ARC..LHZ", MIDNIGHT, change).withResponse(FLAT);
    var both =
        new Inventory(
            List.of(
                first,
                new ChannelEpoch("XX.ARC..LHZ", change, Instant.MAX).withResponse(FLAT.times(2))),
            Provenance.empty());
    PsdResult streamed = psd(archive(folder), both);
    assertSame(streamed, psd(whole().select("Z"), both));
    assertThat(streamed.warnings())
        .anyMatch(warning -> warning.startsWith("XX.ARC..LHN was left out"));
    PsdResult early = psd(archive(folder), new Inventory(List.of(first), Provenance.empty()));
    assertThat(early.starts()).isEqualTo(streamed.between(MIDNIGHT, change).starts());
    assertThat(early.warnings()).anyMatch(warning -> warning.contains("segments left out"));
  }

  @Test
  void aFileMayGrowDuringTheWorkButARewrittenOneIsNotStored() {
    Store.use(store);
    writeDays(0, 2);
    PsdResult expected = psd(whole().select("Z"), FLAT);
    runner.beforePart =
        label -> {
          if (label.equals(PSD_WORK)) {
            write(0, trace("LHN", 13, DAY + 40, 1));
            try {
              Files.write(file("LHZ", 1), new byte[4096], StandardOpenOption.APPEND);
            } catch (IOException e) {
              throw new UncheckedIOException(e);
            }
          }
        };
    PsdResult disturbed = psd(archive(folder), FLAT);
    assertSame(disturbed.select("Z"), expected);
    assertThat(disturbed.warnings())
        .filteredOn(warning -> warning.contains("changed during"))
        .hasSize(1);
    runner.beforePart = label -> {};
    writeDays(0, 2);
    assertSame(psd(archive(folder), FLAT), psd(whole(), FLAT));
  }

  @Test
  void mistakesAreNamed() {
    assertThatThrownBy(() -> archive(folder)).hasMessageStartingWith("Found no waveform");
    write(0, trace("LHZ", 0, 8000, 0));
    Archive archive = archive(folder);
    assertThatThrownBy(() -> archive(file("LHZ", 0))).hasMessageContaining("is a file");
    assertThatThrownBy(() -> archive.select("HH?"))
        .hasMessageContaining("The archive has XX.ARC..LHZ");
    assertThatThrownBy(() -> archive.between("2020-01-01", "2020-01-02"))
        .hasMessageContaining("It runs from 2023-12-31");
    assertThatThrownBy(() -> hvsr(archive)).hasMessageContaining("N and E are missing");
    assertThatThrownBy(() -> hvsr(archive, 10)).hasMessageContaining("interval");
    assertThatThrownBy(() -> hvsr(archive, HV.withRejection(Rejection.frequencyDomain())))
        .hasMessageContaining("needs the whole record");
    assertThatThrownBy(() -> psd(archive)).hasMessageContaining("its response is needed");
  }
}
