package org.groundnote.motion;

import java.io.Serializable;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.groundnote.core.internal.Grids;
import org.groundnote.core.internal.Limits;
import org.groundnote.core.internal.Require;
import org.groundnote.core.internal.Text;

/** Settings for response spectra. Each {@code with} gives a checked copy. */
public final class ResponseSpectrumSettings implements Serializable {
  private static final long serialVersionUID = 1;

  /** What the ground does between two samples, and where the oscillator's peak is looked for. */
  public enum Method {
    /** Straight lines. The peak may lie between samples, or after the record's end. */
    EXACT,
    /**
     * Straight lines, with the peak read at the samples only, as most programs do. It is low at
     * short periods.
     */
    AT_SAMPLES,
    /** The smooth signal that the samples stand for, as programs that work in frequency assume. */
    BAND_LIMITED
  }

  /** A hundred periods a decade, and the round ones that people ask for. */
  private static final double[] USUAL_PERIODS =
      DoubleStream.concat(
              DoubleStream.of(Grids.logSpaced(0.01, 10, 301))
                  .map(t -> new BigDecimal(t).round(new MathContext(3)).doubleValue()),
              DoubleStream.of(10, 15, 20, 25, 30, 40, 50, 60, 70, 75, 80, 90)
                  .flatMap(t -> DoubleStream.of(t / 1000, t / 100, t / 10)))
          .sorted()
          .distinct()
          .toArray();

  final double[] periodsSeconds;
  final double damping;
  final Method method;

  private ResponseSpectrumSettings(double[] periodsSeconds, double damping, Method method) {
    this.periodsSeconds = periodsSeconds;
    this.damping = damping;
    this.method = method;
  }

  /** 5 % damping, the exact method, and periods from 0.01 to 10 s, at most 3 % apart. */
  public static ResponseSpectrumSettings defaults() {
    return new ResponseSpectrumSettings(USUAL_PERIODS, 0.05, Method.EXACT);
  }

  /** The periods in s, in any order. */
  public ResponseSpectrumSettings withPeriodsSeconds(double... periods) {
    Require.that(periods.length > 0, "Give at least one period.");
    Limits.check("Periods", periods.length, Limits.FREQUENCIES);
    DoubleStream.of(periods)
        .forEach(
            period ->
                Require.between("A period in s (for 0, ask for the PGA)", period, 1e-4, 1000));
    return new ResponseSpectrumSettings(
        DoubleStream.of(periods).sorted().distinct().toArray(), damping, method);
  }

  /** The ratio to critical damping. */
  public ResponseSpectrumSettings withDamping(double ratio) {
    return new ResponseSpectrumSettings(
        periodsSeconds, Require.between("The damping (0.05 is 5 %)", ratio, 0, 0.99), method);
  }

  /** How the time between samples is treated. */
  public ResponseSpectrumSettings withMethod(Method method) {
    return new ResponseSpectrumSettings(periodsSeconds, damping, method);
  }

  Map<String, String> inWords() {
    var words = new LinkedHashMap<String, String>();
    words.put(
        "periods",
        periodsSeconds.length
            + " from "
            + Text.number(periodsSeconds[0])
            + " to "
            + Text.number(periodsSeconds[periodsSeconds.length - 1])
            + " s");
    words.put("damping", Text.number(100 * damping) + " %");
    words.put("method", method.name().toLowerCase(Locale.ROOT).replace('_', ' '));
    return words;
  }

  @Override
  public String toString() {
    return Text.settings(inWords());
  }
}
