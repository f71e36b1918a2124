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
import org.apache.commons.math3.util.MathArrays;
import org.groundnote.core.internal.Columns;
import org.groundnote.core.internal.Lognormal;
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

  /** The softest basins reach some 50 at their peak, and a trough seldom falls below 0.2. */
  private static final double HIGHEST = 100;

  private static final double LOWEST = 0.02;

  /** Over a decade or more, the curve returns to about 1. */
  private static final double LOWEST_MEDIAN = 0.2;

  private static final double HIGHEST_MEDIAN = 20;

  /**
   * The faults, and one more if the kept windows hold none and still give a curve that no ground
   * does. Only the search band counts, so that tilt or hum outside it condemns nothing.
   */
  static List<Fault> withImplausible(
      List<Fault> faults, List<HvsrWindow> windows, HvsrSettings settings, String vertical) {
    List<HvsrWindow> kept = windows.stream().filter(HvsrWindow::kept).toList();
    double[] hz = kept.get(0).frequenciesHz;
    double[] mean = new Lognormal(kept.stream().map(w -> w.lnValues).toList()).median();
    double median = hz[hz.length - 1] >= 10 * hz[0] ? Statistics.median(mean) : 1;
    int top = PeakSearch.highest(hz, mean, settings);
    int bottom = PeakSearch.highest(hz, MathArrays.scale(-1, mean), settings);
    String finding =
        median < LOWEST_MEDIAN || median > HIGHEST_MEDIAN
            ? "is typically " + Text.number(median, 2)
            : top >= 0 && mean[top] > HIGHEST
                ? "peaks at " + Text.number(mean[top], 2)
                : bottom >= 0 && mean[bottom] < LOWEST
                    ? "falls to " + Text.number(mean[bottom], 2)
                    : "";
    if (finding.isEmpty()
        || of(faults, kept.stream().map(HvsrWindow::start).toList(), settings).failed()) {
      return faults;
    }
    var all = new ArrayList<>(faults);
    all.add(
        new Fault(
            vertical,
            Fault.Kind.UNLIKE,
            kept.get(0).start(),
            Times.plus(kept.get(kept.size() - 1).start(), settings.windowSeconds()),
            "H/V "
                + finding
                + ", which no ground gives: it or a horizontal is dead, or in another gain"));
    return all;
  }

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
