package org.groundnote.hvsr;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.groundnote.core.InputFile;
import org.groundnote.core.Provenance;
import org.groundnote.core.internal.Parallel;
import org.groundnote.core.internal.Require;
import org.groundnote.core.internal.Text;
import org.groundnote.core.internal.Work;
import org.groundnote.hvsr.internal.HvsrOfArchive;
import org.groundnote.io.internal.archive.ArchiveIndex;
import org.groundnote.io.internal.archive.Stretch;
import org.groundnote.waveform.Recording;
import org.groundnote.waveform.Trace;
import org.groundnote.waveform.internal.Channel;
import org.groundnote.waveform.internal.CommonSpan;
import org.groundnote.waveform.internal.Fault;
import org.groundnote.waveform.internal.StatedUnit;
import org.groundnote.waveform.internal.ThreeComponents;

/** Lays the windows of {@link Windowing} over a whole archive, and computes them day by day. */
final class ArchiveHvsr implements HvsrOfArchive {
  /** The samples of a channel that a thread holds at once, unless one window has more. */
  private static final int BLOCK_SAMPLES = 1 << 18;

  @Override
  public PeakHistory compute(
      Supplier<ArchiveIndex> source, HvsrSettings settings, double intervalSeconds) {
    PeakHistory.checkInterval(intervalSeconds, settings);
    settings.rejections().forEach(ArchiveHvsr::requireLocal);
    ArchiveIndex archive = source.get();
    var warnings = new ArrayList<>(archive.warnings());
    Recording usual =
        Recording.of(archive.channels().values().stream().map(ArchiveHvsr::usualHead).toList())
            .withProvenance(
                Provenance.empty().withInputs(List.of(new InputFile(archive.name(), ""))),
                List.of());
    ThreeComponents sensor = ThreeComponents.of(usual, "H/V");
    Hvsr.checkAzimuths(sensor, settings, warnings::add);
    List<Trace> heads = sensor.channels().stream().map(Channel::first).toList();
    double[] frequenciesHz = Hvsr.frequencies(settings, heads.get(0).sampleRateHz(), warnings::add);
    List<List<Stretch>> spans =
        spans(
            heads.stream()
                .map(head -> like(head, archive.channel(head.id()), warnings::add))
                .toList());
    Require.that(
        !spans.isEmpty(), "In " + archive.name() + ", the three channels do not overlap in time.");
    int length =
        Windowing.length(
            settings,
            heads.get(0).sampleRateHz(),
            spans.stream().mapToLong(span -> span.get(0).size()).max().orElseThrow(),
            archive.name());
    List<HvsrDay> days =
        blocksByDay(
                spans,
                length,
                Windowing.step(settings, heads.get(0).sampleRateHz()),
                intervalSeconds)
            .stream()
            .map(blocks -> new HvsrDay(settings, frequenciesHz, heads, blocks))
            .toList();
    List<HvsrDay.Sums> sums =
        Work.resumed(
                "H/V of the archive",
                days.stream().map(HvsrDay::key).toList(),
                HvsrDay.Sums.class,
                0,
                day -> day.failures().isEmpty(),
                i -> days.get(i).compute())
            .results();

    var intervals = new TreeMap<Instant, WindowMean>();
    var rejected = new TreeMap<String, Integer>();
    var faults = new TreeMap<Instant, Set<Fault>>();
    double[] power = {};
    double stepHz = 0;
    for (HvsrDay.Sums day : sums) {
      day.intervals().forEach((start, mean) -> intervals.merge(start, mean, WindowMean::and));
      day.rejected().forEach((rule, count) -> rejected.merge(rule, count, Integer::sum));
      day.faults()
          .forEach(
              (start, own) ->
                  faults.computeIfAbsent(start, key -> new LinkedHashSet<>()).addAll(own));
      warnings.addAll(day.failures());
      power = HvsrDay.add(power, day.power());
      stepHz = Math.max(stepHz, day.stepHz());
    }
    List<String> losses =
        rejected.entrySet().stream()
            .map(
                rule ->
                    Text.count(rule.getValue(), "window") + " rejected by " + rule.getKey() + ".")
            .toList();
    Require.that(
        !intervals.isEmpty(),
        "In " + archive.name() + ", no window was kept. " + String.join(" ", losses));
    warnings.addAll(losses);
    var site =
        new PeakHistory.Site(
            heads.get(0).station(),
            settings,
            frequenciesHz,
            SpectralLines.find(power, stepHz, settings.windowSeconds()));
    return new PeakHistory(
        site,
        intervalSeconds,
        intervals,
        faults,
        Hvsr.provenance(archive.provenance(), settings, frequenciesHz),
        warnings);
  }

  /** A rule that looks at all windows would let each new day change every earlier one. */
  private static void requireLocal(Rejection rule) {
    if (rule.kind != Rejection.Kind.STA_LTA
        && rule.kind != Rejection.Kind.FAULTS
        && (rule.kind != Rejection.Kind.CLIPPING || rule.values.isEmpty())) {
      throw Require.error(
          "Rejection by %s needs the whole record at once. On an archive, use Rejection.staLta(),"
              + " Rejection.faults() or Rejection.clipping(level), or take a part with read(from,"
              + " to).",
          rule);
    }
  }

  /** The first head with the rate and the unit that the channel has for the longest time. */
  private static Trace usualHead(List<Stretch> channel) {
    var seconds = new LinkedHashMap<Trace, Double>();
    for (Stretch stretch : channel) {
      Trace kind =
          seconds.keySet().stream()
              .filter(head -> alike(head, stretch.head()))
              .findFirst()
              .orElse(stretch.head());
      seconds.merge(kind, stretch.seconds(), Double::sum);
    }
    return Collections.max(seconds.entrySet(), Map.Entry.comparingByValue()).getKey();
  }

  private static boolean alike(Trace a, Trace b) {
    return Channel.sameRate(a.sampleRateHz(), b.sampleRateHz())
        && (a.unit() == b.unit()
            || !(StatedUnit.isMotion(a.unit()) || StatedUnit.isMotion(b.unit())));
  }

  private static List<Stretch> like(Trace head, List<Stretch> channel, Consumer<String> warn) {
    List<Stretch> others =
        channel.stream().filter(stretch -> !alike(head, stretch.head())).toList();
    if (!others.isEmpty()) {
      warn.accept(
          Text.format(
              "%s: %s left out for another sample rate or unit, first in %s.",
              head.id(),
              Text.duration(others.stream().mapToDouble(Stretch::seconds).sum()),
              others.get(0).slices().get(0).file().path()));
    }
    return channel.stream().filter(stretch -> alike(head, stretch.head())).toList();
  }

  /** The unbroken spans that the channels share, as a stretch of one size for each channel. */
  private static List<List<Stretch>> spans(List<List<Stretch>> channels) {
    var spans = new ArrayList<List<Stretch>>();
    for (CommonSpan.Shared<Stretch> shared :
        CommonSpan.shared(channels, Stretch::start, Stretch::end)) {
      long size =
          shared.traces().stream()
              .mapToLong(one -> one.indexAt(shared.to()) - one.indexAt(shared.from()))
              .min()
              .orElseThrow();
      if (size > 0) {
        spans.add(
            shared.traces().stream()
                .map(one -> one.part(one.indexAt(shared.from()), size))
                .toList());
      }
    }
    return spans;
  }

  private static Collection<List<HvsrDay.Block>> blocksByDay(
      List<List<Stretch>> spans, int length, long step, double intervalSeconds) {
    var days = new TreeMap<Instant, List<HvsrDay.Block>>();
    Instant first =
        spans.stream()
            .map(span -> span.get(0))
            .filter(clock -> clock.size() >= length)
            .findFirst()
            .orElseThrow()
            .start();
    // Spectra take memory too, and short or overlapping windows have many for their samples.
    long most = Math.max(1, Math.min(256, (BLOCK_SAMPLES - length) / step + 1));
    for (List<Stretch> span : spans) {
      Stretch clock = span.get(0);
      for (long next = 0; next + length <= clock.size(); ) {
        Parallel.checkInterrupt();
        long from = next;
        Instant day = clock.timeOf(from).truncatedTo(ChronoUnit.DAYS);
        Instant midnight = day.plus(1, ChronoUnit.DAYS);
        var intervals = new TreeMap<Instant, Integer>();
        for (;
            next < from + most * step
                && next + length <= clock.size()
                && clock.timeOf(next).isBefore(midnight);
            next += step) {
          intervals.merge(
              PeakHistory.intervalOf(clock.timeOf(next), first, intervalSeconds), 1, Integer::sum);
        }
        int samples = (int) (next - step - from + length);
        days.computeIfAbsent(day, key -> new ArrayList<>())
            .add(
                new HvsrDay.Block(
                    clock.timeOf(from),
                    span.stream().map(one -> one.part(from, samples).slices()).toList(),
                    samples,
                    intervals));
      }
    }
    return days.values();
  }
}
