package org.groundnote.waveform;

import static org.assertj.core.api.Assertions.assertThat;
import static org.groundnote.testing.Faulty.changed;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeSet;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.groundnote.Groundnote;
import org.groundnote.core.internal.Statistics;
import org.groundnote.testing.Checks;
import org.groundnote.testing.Faulty;
import org.groundnote.testing.Reference;
import org.groundnote.testing.Signals;
import org.groundnote.waveform.internal.Fault;
import org.groundnote.waveform.internal.RecordCheck;
import org.junit.jupiter.api.Test;

/** Planted faults must be named with their time, and real healthy records must pass. */
class RecordHealthTest {
  private static final Recording SOUND = Faulty.counts().cut(0, 200);

  /** Each fault of the vertical, by what its sentence must say. The record starts at 05:06:07. */
  private static Map<String, Faulty.Change> faults() {
    Faulty.Change flicker = Faulty.flicker();
    var random = new Random(2);
    return Map.of(
        "is dead from 2021-03-04 05:06:07 for", flicker,
        "is dead from 2021-03-04 05:07:47", (i, v) -> i < 10_000 ? v : flicker.at(i, v),
        "is stuck from 2021-03-04 05:06:57 for 4.99 s", (i, v) -> i / 500 == 10 ? 77.5 : v,
        "is clipped", (i, v) -> Math.max(-400, Math.min(400, v)),
        "has a spike at 2021-03-04 05:07:07", (i, v) -> i == 6000 ? v + 2e4 : v,
        "has 10 spikes, first at 2021-03-04 05:06:17", (i, v) -> i % 2000 == 1000 ? 8e6 / 3 : v,
        "has a step at 2021-03-04 05:07:", (i, v) -> i >= 7000 ? v + 1500 : v,
        "times stronger", (i, v) -> 100 * v,
        "times weaker", (i, v) -> i < 10_000 ? v : 3 * random.nextGaussian(),
        "no numbers at 2021-03-04 05:06:08", (i, v) -> i == 100 ? Double.NaN : v);
  }

  @Test
  void eachFaultIsNamedWithItsChannelAndTime() throws Exception {
    assertThat(RecordHealth.of(SOUND).warnings()).isEmpty();
    faults()
        .forEach(
            (words, change) -> {
              RecordHealth health = RecordHealth.of(changed(SOUND, "Z", change));
              assertThat(health.failedChannels()).as(words).containsExactly("XX.P1..HHZ");
              assertThat(health.warnings()).as(words).singleElement().asString().contains(words);
            });
    RecordHealth dead = Checks.serialised(RecordHealth.of(changed(SOUND, "Z", Faulty.flicker())));
    assertThat(dead.table().stringColumn("fault").asList()).containsExactly("dead");
    assertThat(dead.plot().toImage(1).getWidth()).isPositive();
  }

  @Property(tries = 6, seed = "1")
  void aGainAndAnOffsetChangeNoFinding(
      @ForAll @IntRange(min = -12, max = 0) int power,
      @ForAll @IntRange(min = -50_000, max = 50_000) int offset) {
    for (Faulty.Change change : faults().values()) {
      Recording faulty = changed(SOUND, "Z", change);
      assertThat(found(changed(faulty, "", (i, v) -> (v + offset) * Math.pow(10, power))))
          .isEqualTo(found(faulty));
    }
  }

  private static List<String> found(Recording record) {
    return Fault.failing(RecordCheck.ofNoise(record.traces())).stream()
        .map(fault -> fault.channel() + fault.kind() + fault.from())
        .toList();
  }

  @Test
  void anOffsetIsNamedAndFailsNothing() {
    RecordHealth health = RecordHealth.of(changed(SOUND, "N", (i, v) -> v + 1e6));
    assertThat(health.failedChannels()).isEmpty();
    assertThat(health.toString()).contains("offset", "XX.P1..HHN");
  }

  @Test
  void unlikeSensorsAndUnitsAreNamed() {
    assertThat(RecordHealth.of(Groundnote.read(Faulty.file("rs4d_mixed.mseed"))).warnings())
        .anyMatch(text -> text.contains("EHZ is unlike") && text.contains("accelerometer"));
    Recording mixed = Faulty.each(SOUND, t -> t.withUnit(t.id().endsWith("E") ? "m/s2" : "m/s"));
    assertThat(RecordHealth.of(mixed).failedChannels()).containsExactly("XX.P1..HHE");
  }

  @Test
  void sinesRoundedCrestsAndAPaddedEarthquakeAreNoFaults() {
    double[] white = Signals.white(3, 6000);
    for (double[] samples :
        List.of(
            Signals.sine(2, 6000),
            Signals.sine(0.013, 60_000),
            Statistics.tabulate(5000, i -> Math.rint(300 * Math.sin(0.01 * i))),
            Statistics.tabulate(
                9000,
                i ->
                    i < 2000 || i >= 6000
                        ? 0
                        : Math.rint(900 * white[i] * Math.exp(5 - i / 400.0))))) {
      assertThat(RecordHealth.of(Recording.of(Signals.trace("HHZ", samples))).warnings()).isEmpty();
    }
  }

  /** Each alarm was looked at as a picture, and is a true fault. The manual gives the counts. */
  @Test
  void realRecordsRaiseNoFalseAlarm() throws IOException {
    var failed = new TreeSet<String>();
    int channels = 0;
    for (Map.Entry<String, String> set :
        Map.ofEntries(
                Map.entry("accelerograms/records", ".*"),
                Map.entry("array", ".*miniseed"),
                Map.entry("borehole", ".*mseed"),
                Map.entry("brussels-hv/cityshark", ".*\\.20\\d"),
                Map.entry("earthquakes/ne-italy/waveforms", ".*"),
                Map.entry("hvsr", ".*miniseed"),
                Map.entry("pinon-flat-colocated", ".*seed"),
                Map.entry("psd", ".*mseed"),
                Map.entry("site-response/motions", ".*AT2"),
                Map.entry("strong-motion-formats", ".*(V[12][ACc]?|v0c|RAW|smc|acc|asc|txt|dat)"),
                Map.entry("wghs-masw/shots", ".*dat"))
            .entrySet()) {
      try (Stream<Path> all = Files.walk(Reference.file(set.getKey()))) {
        List<Path> files =
            all.filter(Files::isRegularFile)
                .filter(f -> f.toString().matches(set.getValue()))
                .toList();
        // Files of one channel are read together, so that their triples are compared too.
        boolean together = set.getKey().matches("borehole|earthquakes.*");
        for (Path file :
            together ? files.stream().map(Path::getParent).distinct().toList() : files) {
          Recording record = together ? Groundnote.read(file + "/*.mseed") : Groundnote.read(file);
          channels += record.ids().size();
          RecordHealth.of(record)
              .failedChannels()
              .forEach(
                  id ->
                      failed.add(
                          file.getFileName() + (together ? " " + id.replaceAll("HH.$", "") : "")));
        }
      }
    }

    assertThat(channels).isGreaterThan(1400);
    assertThat(failed)
        .containsExactlyInAnyOrder(
            "UT.STN14.WGHS_C50.miniseed",
            "170626_0933.201",
            "170626_1045.202",
            "NP1795-n.305.v0c",
            "borehole NP.8040.D3.HNE",
            "1179 OX.ACOM..",
            "1179 NI.PURA..",
            "1314 NI.PURA..",
            "1315 NI.PURA..",
            "1316 NI.PURA..",
            "1433 NI.PURA..",
            "1315 OX.DRE..",
            "1316 OX.DRE..");
  }
}
