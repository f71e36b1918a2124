package org.groundnote.io.internal.formats;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.TreeMap;
import org.groundnote.core.internal.Limits;
import org.groundnote.core.internal.Parallel;
import org.groundnote.core.internal.Text;
import org.groundnote.io.internal.Source;
import org.groundnote.waveform.Trace;
import org.groundnote.waveform.Unit;
import org.jspecify.annotations.Nullable;

/** Sorts miniSEED records into runs, and decodes each run straight into its trace. */
final class SeedTraces {
  private static final int RECORDS_PER_TASK = 64;

  private final Source source;
  private final List<Trace> traces = new ArrayList<>();
  private final List<SeedRecord> damaged = new ArrayList<>();

  private SeedTraces(Source source) {
    this.source = source;
  }

  static List<Trace> assemble(Source source, List<SeedRecord> records, long origin) {
    var reader = new SeedTraces(source);
    List<Run> runs = reader.runs(records).stream().map(Run::new).toList();
    // Java clears each new array, so one core decodes while another still clears.
    var tasks = new ArrayList<Runnable>();
    runs.forEach(run -> tasks.add(run::whole));
    for (Run run : runs) {
      for (int from = 0; from < run.records.size(); from += RECORDS_PER_TASK) {
        int first = from;
        tasks.add(() -> run.decode(source.bytes(), first));
      }
    }
    Parallel.forEach("Decoding", tasks.size(), i -> tasks.get(i).run());
    runs.forEach(reader::addSoundParts);
    reader.reportDamage(origin);
    return reader.traces;
  }

  /** The same traces, whose records are decoded only when their samples are asked for. */
  static List<PackedTrace> open(Source source, List<SeedRecord> records, boolean knownSound) {
    var reader = new SeedTraces(source);
    var packed = new ArrayList<PackedTrace>();
    for (List<SeedRecord> run : reader.runs(records)) {
      double[] scratch = scratchFor(run);
      int first = 0;
      for (int i = 0; i <= run.size(); i++) {
        if (i == run.size()
            || !(knownSound || SeedEncodings.decode(source.bytes(), run.get(i), scratch, 0))) {
          if (i > first) {
            packed.add(pack(source.bytes(), run.get(0), run.subList(first, i)));
          }
          reader.damaged.addAll(run.subList(i, Math.min(i + 1, run.size())));
          first = i + 1;
        }
      }
    }
    reader.reportDamage(0);
    return packed;
  }

  private static double[] scratchFor(List<SeedRecord> run) {
    return new double[run.stream().mapToInt(SeedRecord::count).max().orElseThrow()];
  }

  private static PackedTrace pack(byte[] bytes, SeedRecord head, List<SeedRecord> run) {
    Limits.check(
        "Samples in " + head.id(),
        run.stream().mapToLong(SeedRecord::count).sum(),
        Limits.TRACE_SAMPLES);
    int[] offsets = new int[run.size() + 1];
    for (int i = 0; i < run.size(); i++) {
      offsets[i + 1] = offsets[i] + run.get(i).count();
    }
    return new PackedTrace(
        Trace.of(head.id(), run.get(0).start(), head.rateHz(), new double[1])
            .withUnit(unitOf(head)),
        offsets[run.size()],
        (from, count, out) -> {
          double[] scratch = scratchFor(run);
          int found = Arrays.binarySearch(offsets, from);
          for (int i = found < 0 ? -found - 2 : found; offsets[i] < from + count; i++) {
            SeedEncodings.decode(bytes, run.get(i), scratch, 0);
            int first = Math.max(from, offsets[i]);
            out.put(scratch, first - offsets[i], Math.min(from + count, offsets[i + 1]) - first);
          }
        });
  }

  /** Floats are usually processed data, in a unit that the format cannot state. */
  private static Unit unitOf(SeedRecord head) {
    boolean floats =
        head.encoding() == SeedEncodings.FLOAT_32 || head.encoding() == SeedEncodings.FLOAT_64;
    return floats ? Unit.UNKNOWN : Unit.COUNTS;
  }

  private List<List<SeedRecord>> runs(List<SeedRecord> records) {
    var runs = new ArrayList<List<SeedRecord>>();
    for (List<SeedRecord> channel : waveformsById(records)) {
      channel.sort(Comparator.comparing(SeedRecord::start));
      int first = 0;
      for (int i = 1; i <= channel.size(); i++) {
        if (i == channel.size() || !channel.get(i - 1).isFollowedBy(channel.get(i))) {
          runs.add(channel.subList(first, i));
          first = i;
        }
      }
    }
    return runs;
  }

  private void reportDamage(long origin) {
    if (!damaged.isEmpty()) {
      source.warn(
          Text.format(
              "left out %s; the damaged samples begin at byte %d.",
              Text.count(damaged.size(), "damaged record"),
              origin + damaged.stream().mapToInt(SeedRecord::dataOffset).min().orElseThrow()));
    }
  }

  private Collection<List<SeedRecord>> waveformsById(List<SeedRecord> records) {
    var byId = new LinkedHashMap<String, List<SeedRecord>>();
    var skipped = new TreeMap<String, Integer>();
    for (SeedRecord record : records) {
      long capacity = SeedEncodings.capacity(record.encoding(), record.dataBytes());
      if (record.count() == 0) {
        skipped.merge("without samples", 1, Integer::sum);
      } else if (record.encoding() == SeedEncodings.TEXT || record.rateHz() == 0) {
        skipped.merge("of log text", 1, Integer::sum);
      } else if (capacity < 0) {
        skipped.merge("in the unsupported encoding " + record.encoding(), 1, Integer::sum);
      } else if (record.count() > capacity
          || record.count() < 0
          || !(record.rateHz() >= 1e-7 && record.rateHz() <= 1e9)) {
        damaged.add(record);
      } else {
        byId.computeIfAbsent(record.id(), id -> new ArrayList<>()).add(record);
      }
    }
    skipped.forEach(
        (kind, count) -> source.warn("skipped " + Text.count(count, "record") + " " + kind + "."));
    return byId.values();
  }

  /** Records that follow each other, and the trace that they fill before anyone sees it. */
  private static final class Run {
    final List<SeedRecord> records;
    final long[] offsets;
    final boolean[] sound;
    private @Nullable Trace whole;
    private double[] samples = {};

    Run(List<SeedRecord> records) {
      this.records = records;
      offsets = new long[records.size() + 1];
      for (int i = 0; i < records.size(); i++) {
        offsets[i + 1] = offsets[i] + records.get(i).count();
      }
      sound = new boolean[records.size()];
    }

    /** The first call takes the memory. */
    synchronized Trace whole() {
      if (whole == null) {
        SeedRecord head = records.get(0);
        long size = offsets[records.size()];
        whole =
            Trace.of(head.id(), head.start(), head.rateHz(), size, array -> samples = array)
                .withUnit(unitOf(head));
      }
      return whole;
    }

    void decode(byte[] bytes, int first) {
      whole();
      for (int i = first; i < Math.min(records.size(), first + RECORDS_PER_TASK); i++) {
        sound[i] = SeedEncodings.decode(bytes, records.get(i), samples, (int) offsets[i]);
      }
    }
  }

  private void addSoundParts(Run run) {
    int size = run.records.size();
    int first = 0;
    for (int i = 0; i <= size; i++) {
      if (i == size || !run.sound[i]) {
        if (i > first) {
          traces.add(
              run.whole()
                  .slice((int) run.offsets[first], (int) run.offsets[i])
                  .withStart(run.records.get(first).start()));
        }
        damaged.addAll(run.records.subList(i, Math.min(i + 1, size)));
        first = i + 1;
      }
    }
  }
}
