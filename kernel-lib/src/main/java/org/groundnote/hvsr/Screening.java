package org.groundnote.hvsr;

import java.nio.DoubleBuffer;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.groundnote.core.internal.Parallel;
import org.groundnote.core.internal.Require;
import org.groundnote.core.internal.Text;
import org.groundnote.core.internal.Times;
import org.groundnote.signal.Detrend;
import org.groundnote.signal.internal.Trends;
import org.groundnote.waveform.Trace;
import org.groundnote.waveform.internal.Fault;
import org.groundnote.waveform.internal.FlatRuns;

/** Applies the rules of rejection that look at a window's samples or its index. */
final class Screening {
  /** Why a window goes. */
  record Verdict(String rule, String finding) {}

  static final String FLAT = "a flat channel";

  private static final int SAMPLES_AT_CLIP_LEVEL = 5;

  private final Windowing windows;
  private final HvsrSettings settings;
  private final Map<Integer, Verdict> verdicts = new ConcurrentHashMap<>();

  private final List<Fault> faults;

  private Screening(Windowing windows, HvsrSettings settings, List<Fault> faults) {
    this.faults = faults;
    this.windows = windows;
    this.settings = settings;
  }

  /** The verdict on each rejected window, by index. The first rule that objects is named. */
  static Map<Integer, Verdict> run(Windowing windows, HvsrSettings settings, List<Fault> faults) {
    var screening = new Screening(windows, settings, faults);
    screening.rejectFlat();
    settings.rejections().forEach(screening::apply);
    screening.rejectStuck();
    return screening.verdicts;
  }

  /** The ends of a dropout go with it, unless that leaves no window. */
  private void rejectStuck() {
    Map<Integer, Verdict> stuck = holding(FLAT, fault -> fault.kind() == Fault.Kind.STUCK);
    if (IntStream.range(0, windows.slots.size())
        .anyMatch(w -> !stuck.containsKey(w) && !verdicts.containsKey(w))) {
      stuck.forEach(verdicts::putIfAbsent);
    }
  }

  /** A verdict on each window that holds one of the chosen faults. */
  private Map<Integer, Verdict> holding(String rule, Predicate<Fault> chosen) {
    var found = new HashMap<Integer, Verdict>();
    List<Fault> some = faults.stream().filter(chosen).toList();
    for (int w = 0; w < windows.slots.size() && !some.isEmpty(); w++) {
      Parallel.checkInterrupt();
      Instant start = windows.slots.get(w).start();
      Instant end = Times.plus(start, windows.length / windows.rateHz);
      int window = w;
      some.stream()
          .filter(fault -> fault.touches(start, end))
          .findFirst()
          .ifPresent(
              fault ->
                  found.put(
                      window, new Verdict(rule, fault.channel() + ", " + fault.kind().noun())));
    }
    return found;
  }

  private void rejectFlat() {
    int run = FlatRuns.shortest(windows.length);
    for (int c = 0; c < 3; c++) {
      for (int w = 0; w < windows.slots.size(); w++) {
        Windowing.Slot slot = windows.slots.get(w);
        if (FlatRuns.has(slot.span().samples(c).slice(slot.offset(), windows.length), run)) {
          verdicts.putIfAbsent(
              w,
              new Verdict(
                  FLAT,
                  windows.channels.get(c).id()
                      + " is constant for at least "
                      + Text.duration(run / windows.rateHz)));
        }
      }
    }
  }

  private void apply(Rejection rule) {
    switch (rule.kind) {
      case WINDOWS ->
          rule.values.forEach(
              i ->
                  verdicts.putIfAbsent(
                      Require.index("window", i.intValue(), windows.slots.size()),
                      new Verdict("index", "")));
      case STA_LTA -> IntStream.range(0, 3).forEach(c -> staLta(rule, c));
      case AMPLITUDE -> IntStream.range(0, 3).forEach(c -> amplitude(rule, c));
      case CLIPPING -> {
        IntStream.range(0, 3).forEach(c -> clipping(rule, c));
        holding(rule.toString(), f -> rule.values.isEmpty() && f.kind() == Fault.Kind.CLIPPED)
            .forEach(verdicts::putIfAbsent);
      }
      case FAULTS -> holding(rule.toString(), Fault::fails).forEach(verdicts::putIfAbsent);
      case FREQUENCY_DOMAIN -> {} // needs the curves
    }
  }

  private void staLta(Rejection rule, int channel) {
    int sta = (int) Math.max(1, Math.round(rule.values.get(0) * windows.rateHz));
    int lta =
        (int)
            Math.min(windows.length, Math.max(1, Math.round(rule.values.get(1) * windows.rateHz)));
    Require.below(
        "staSeconds", rule.values.get(0), "the window's length", settings.windowSeconds());
    double[] worst =
        measure(
            channel,
            Detrend.LINEAR,
            samples -> {
              double longTerm = meanSize(samples, 0, lta);
              var ratios =
                  IntStream.range(0, samples.length / sta)
                      .mapToDouble(block -> meanSize(samples, block * sta, sta) / longTerm)
                      .summaryStatistics();
              return ratios.getMax() > rule.values.get(3)
                  ? ratios.getMax()
                  : ratios.getMin() < rule.values.get(2) ? ratios.getMin() : Double.NaN;
            });
    reject(rule, channel, w -> !Double.isNaN(worst[w]), w -> "a ratio of " + Text.number(worst[w]));
  }

  private void amplitude(Rejection rule, int channel) {
    double[] largest =
        measure(
            channel,
            Detrend.LINEAR,
            samples -> DoubleStream.of(samples).map(Math::abs).max().orElseThrow());
    double typical = StatUtils.percentile(largest, 50);
    reject(
        rule,
        channel,
        w -> largest[w] > rule.values.get(0) * typical,
        w -> Text.number(largest[w] / typical) + " times the typical");
  }

  private void clipping(Rejection rule, int channel) {
    double high = rule.values.isEmpty() ? clipLevel(channel, 1) : rule.values.get(0);
    double low = rule.values.isEmpty() ? clipLevel(channel, -1) : -rule.values.get(0);
    double[] clipped =
        measure(
            channel,
            Detrend.NONE,
            samples ->
                (double) DoubleStream.of(samples).filter(v -> v >= high || v <= low).count());
    reject(
        rule, channel, w -> clipped[w] > 0, w -> Text.count((long) clipped[w], "clipped sample"));
  }

  /** The channel's extreme on the side of {@code sign} if samples pile up there, else infinity. */
  private double clipLevel(int channel, int sign) {
    double extreme = Double.NEGATIVE_INFINITY;
    int count = 0;
    for (Trace trace : windows.channels.get(channel).traces()) {
      DoubleBuffer samples = trace.view();
      for (int i = 0; i < trace.size(); i++) {
        double value = sign * samples.get(i);
        count = value > extreme ? 1 : value == extreme ? count + 1 : count;
        extreme = Math.max(extreme, value);
      }
    }
    return sign * (count >= SAMPLES_AT_CLIP_LEVEL ? extreme : Double.POSITIVE_INFINITY);
  }

  private double[] measure(int channel, Detrend detrend, ToDoubleFunction<double[]> measure) {
    double[] measures = new double[windows.slots.size()];
    Parallel.forEach(
        "Screening windows",
        measures.length,
        w -> {
          double[] samples = new double[windows.length];
          windows.copy(windows.slots.get(w), channel, samples);
          Trends.remove(detrend, samples);
          measures[w] = measure.applyAsDouble(samples);
        });
    return measures;
  }

  private void reject(
      Rejection rule, int channel, IntPredicate fails, IntFunction<String> finding) {
    IntStream.range(0, windows.slots.size())
        .filter(fails)
        .forEach(
            w ->
                verdicts.putIfAbsent(
                    w,
                    new Verdict(
                        rule.toString(),
                        finding.apply(w) + " on " + windows.channels.get(channel).id())));
  }

  private static double meanSize(double[] samples, int from, int count) {
    double sum = 0;
    for (int i = from; i < from + count; i++) {
      sum += Math.abs(samples[i]);
    }
    return sum / count;
  }
}
