package org.groundnote.hvsr;

import java.io.Serializable;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.apache.commons.math3.stat.StatUtils;
import org.groundnote.core.internal.Columns;
import org.groundnote.core.internal.Statistics;
import org.groundnote.core.internal.Text;
import org.groundnote.core.internal.Times;
import org.groundnote.signal.Detrend;
import org.groundnote.waveform.internal.Fault;
import org.groundnote.waveform.internal.RecordCheck;
import org.groundnote.waveform.internal.ThreeComponents;

/**
 * What a record's faults mean for its H/V.
 *
 * @param faults all that fail a channel
 * @param used those in a kept window, which make the curve unreliable
 */
record HvsrHealth(List<Fault> faults, List<Fault> used) implements Serializable {
  /** Results that are built on curves know a failed one by these words in its warnings. */
  static final String FAILED = "failed the health check";

  static List<Fault> check(ThreeComponents sensor) {
    return Fault.failing(
        RecordCheck.ofNoise(
            sensor.channels().stream().flatMap(channel -> channel.traces().stream()).toList()));
  }

  static HvsrHealth of(List<Fault> faults, List<Instant> keptStarts, HvsrSettings settings) {
    NavigableSet<Instant> starts = new TreeSet<>(keptStarts);
    return new HvsrHealth(
        faults,
        faults.stream().filter(fault -> fault.touches(starts, settings.windowSeconds())).toList());
  }

  /** Of faults that all lie in kept windows. */
  static HvsrHealth ofUsed(Collection<Fault> faults) {
    List<Fault> used = List.copyOf(faults);
    return new HvsrHealth(used, used);
  }

  /** Books a kept window's faults on its interval, also those past the interval's end. */
  static void book(
      List<Fault> faults,
      Instant window,
      HvsrSettings settings,
      Instant interval,
      Map<Instant, Set<Fault>> byInterval) {
    Instant end = Times.plus(window, settings.windowSeconds());
    for (Fault fault : faults) {
      if (fault.touches(window, end)) {
        byInterval.computeIfAbsent(interval, start -> new LinkedHashSet<>()).add(fault);
      }
    }
  }

  /** An offset is harmless unless it is left in, when it leaks into the low frequencies. */
  static void checkOffsets(Windowing windows, HvsrSettings settings, Consumer<String> warn) {
    for (int c = 0; c < 3 && settings.detrend() == Detrend.NONE; c++) {
      double[] samples = new double[windows.length];
      windows.copy(windows.slots.get(0), c, samples);
      double mean = StatUtils.mean(samples);
      if (mean * mean > StatUtils.variance(samples) / 4) {
        warn.accept(
            windows.channels.get(c).id()
                + " has an offset of "
                + Text.number(mean)
                + ", which Detrend.NONE leaves in the spectra. Use Detrend.LINEAR.");
      }
    }
  }

  boolean failed() {
    return !used.isEmpty();
  }

  /** Such as {@code XX.P1..HHZ failed the health check}. */
  String failure() {
    return Text.list(Fault.channels(used), 3) + " " + FAILED;
  }

  /** Empty unless a channel failed. */
  List<String> warnings() {
    var warnings = new ArrayList<>(Fault.sentences(used));
    if (failed()) {
      warnings.add(
          "This H/V cannot be trusted, since "
              + failure()
              + ". health(recording) shows where. If only some windows are faulty,"
              + " withRejection(Rejection.faults()) leaves them out.");
    }
    return warnings;
  }

  /** A curve's columns. If a channel failed, a last one holds the warnings in its first row. */
  Columns marked(Columns columns, int rows) {
    String text = String.join(" ", warnings());
    return failed()
        ? columns.text("warning", Statistics.indices(rows), row -> row == 0 ? text : "")
        : columns;
  }

  /** The faults that lie only in windows that were not kept, or between windows. */
  List<String> avoided() {
    var inUse = new HashSet<>(used);
    return Fault.sentences(faults.stream().filter(fault -> !inUse.contains(fault)).toList());
  }
}
