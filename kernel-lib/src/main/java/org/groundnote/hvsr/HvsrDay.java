package org.groundnote.hvsr;

import java.io.Serializable;
import java.nio.DoubleBuffer;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.groundnote.core.internal.Fingerprint;
import org.groundnote.core.internal.Lognormal;
import org.groundnote.io.internal.archive.Slice;
import org.groundnote.io.internal.archive.SliceReader;
import org.groundnote.waveform.Recording;
import org.groundnote.waveform.Trace;
import org.groundnote.waveform.internal.Fault;
import org.groundnote.waveform.internal.ThreeComponents;

/** The windows of an archive that start on one day: a part of work that can run anywhere. */
@SuppressWarnings("ArrayRecordComponent") // never compared or changed
record HvsrDay(HvsrSettings settings, double[] frequenciesHz, List<Trace> heads, List<Block> blocks)
    implements Serializable {
  /**
   * Windows that follow each other, few enough to hold in memory.
   *
   * @param channels the samples of the two horizontals and the vertical
   * @param intervals how many of the windows, in order, belong to the interval of each start
   */
  record Block(
      Instant start,
      List<List<Slice>> channels,
      int samples,
      NavigableMap<Instant, Integer> intervals)
      implements Serializable {}

  /**
   * What is kept of the windows.
   *
   * @param power the horizontal power in lines {@code stepHz} apart; empty without any spectrum
   * @param rejected the number of windows that each rule left out
   * @param faults those in the kept windows of each interval
   */
  @SuppressWarnings("ArrayRecordComponent") // never compared or changed
  record Sums(
      Map<Instant, WindowMean> intervals,
      double[] power,
      double stepHz,
      Map<String, Integer> rejected,
      Map<Instant, Set<Fault>> faults,
      List<String> failures)
      implements Serializable {}

  private static final String NOT_FINITE = "a sample that is missing or no number";

  /** Of all that {@link #compute} uses. */
  Optional<String> key() {
    List<String> channels =
        heads.stream()
            .map(head -> head.id() + " " + head.sampleRateHz() + " " + head.orientation())
            .toList();
    return Fingerprint.of(
        "H/V of a day",
        settings,
        Arrays.toString(frequenciesHz),
        channels.toString(),
        blocks.toString());
  }

  Sums compute() {
    var reader =
        new SliceReader(
            blocks.stream().flatMap(block -> block.channels.stream()).flatMap(List::stream));
    var intervals = new TreeMap<Instant, WindowMean>();
    var rejected = new TreeMap<String, Integer>();
    var used = new TreeMap<Instant, Set<Fault>>();
    double[] power = {};
    double stepHz = 0;
    for (Block block : blocks) {
      ThreeComponents sensor = read(block, reader);
      var windowing = new Windowing(sensor, settings, "the archive", note -> {});
      Iterator<Instant> starts =
          block.intervals.entrySet().stream()
              .flatMap(
                  interval -> Collections.nCopies(interval.getValue(), interval.getKey()).stream())
              .iterator();
      var intervalOf = new ArrayList<Instant>();
      for (Iterator<Windowing.Slot> slots = windowing.slots.iterator(); slots.hasNext(); ) {
        Instant start = starts.next();
        if (isFinite(slots.next(), windowing.length)) {
          intervalOf.add(start);
        } else {
          slots.remove();
          rejected.merge(NOT_FINITE, 1, Integer::sum);
        }
      }
      if (intervalOf.isEmpty()) {
        continue;
      }
      List<Fault> faults = HvsrHealth.check(sensor);
      Map<Integer, Screening.Verdict> verdicts = Screening.run(windowing, settings, faults);
      var spectra =
          new WindowSpectra(
              windowing,
              sensor.horizontals(),
              settings,
              List.of(settings.horizontals()),
              frequenciesHz,
              verdicts.keySet(),
              false);
      power = add(power, spectra.horizontalPower);
      stepHz = spectra.stepHz();
      for (int w = 0; w < intervalOf.size(); w++) {
        Screening.Verdict verdict = verdicts.get(w);
        double[] ratio = spectra.ratio(w, 0);
        if (verdict != null || ratio.length == 0) {
          rejected.merge(verdict == null ? Screening.FLAT : verdict.rule(), 1, Integer::sum);
        } else {
          intervals.merge(intervalOf.get(w), WindowMean.of(Lognormal.ln(ratio)), WindowMean::and);
          HvsrHealth.book(
              faults, windowing.slots.get(w).start(), settings, intervalOf.get(w), used);
        }
      }
    }
    return new Sums(intervals, power, stepHz, rejected, used, reader.failures());
  }

  /** The sum of two spectra, of which either may be empty. */
  static double[] add(double[] a, double[] b) {
    return a.length == 0 ? b : b.length == 0 ? a : MathArrays.ebeAdd(a, b);
  }

  /** The channels are already matched sample for sample, so they get one clock. */
  private ThreeComponents read(Block block, SliceReader reader) {
    List<Trace> traces =
        IntStream.range(0, 3)
            .mapToObj(
                c ->
                    heads
                        .get(c)
                        .withSamples(
                            block.start,
                            heads.get(0).sampleRateHz(),
                            block.samples,
                            out -> reader.read(block.channels.get(c), out)))
            .toList();
    return ThreeComponents.of(Recording.of(traces), "H/V");
  }

  private static boolean isFinite(Windowing.Slot slot, int length) {
    for (int c = 0; c < 3; c++) {
      DoubleBuffer samples = slot.span().samples(c).slice(slot.offset(), length);
      for (int i = 0; i < length; i++) {
        if (!Double.isFinite(samples.get(i))) {
          return false;
        }
      }
    }
    return true;
  }
}
