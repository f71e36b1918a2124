package org.groundnote.hvsr;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.groundnote.core.Tabular;
import org.groundnote.core.internal.Columns;
import org.groundnote.core.internal.Text;
import tech.tablesaw.api.Table;

/**
 * The SESAME (2004) criteria for the peak of a mean H/V curve: three for a reliable curve, which
 * must all be met, and six for a clear peak, of which five must be met.
 *
 * <p>σA is the factor {@code exp(std(ln H/V))}, and σf the standard deviation of the windows' peak
 * frequencies. The troughs and σA are read from the whole curve, and peaks between the troughs on
 * either side of f0. A curve with a channel that failed the health check is neither reliable nor
 * clear.
 */
public final class Sesame implements Tabular {
  /**
   * One test.
   *
   * @param name {@code reliability 1} to {@code 3}, or {@code clarity 1} to {@code 6}
   * @param rule what must hold of the value, ending in the sign of the comparison
   * @param value empty where it cannot be measured, as a scatter of one window; then it is not met
   */
  public record Criterion(
      String name, String rule, OptionalDouble value, double threshold, boolean met) {
    @Override
    public String toString() {
      return Text.format(
          "%s %s: %s %s (%s)",
          met ? "✓" : "✗",
          name,
          rule,
          Text.number(threshold),
          value.isPresent() ? Text.number(value.getAsDouble()) : "cannot be measured");
    }
  }

  /** Rows of: f0 below this in Hz, largest σf / f0, largest σA at f0. */
  private static final double[][] STABILITY = {
    {0.2, 0.25, 3},
    {0.5, 0.20, 2.5},
    {1, 0.15, 2},
    {2, 0.10, 1.78},
    {Double.POSITIVE_INFINITY, 0.05, 1.58}
  };

  private final List<Criterion> criteria;
  private final HvsrHealth health;

  Sesame(HvsrResult hv, Peak peak) {
    health = hv.health;
    double f0 = peak.frequencyHz();
    double seconds = hv.settings().windowSeconds();
    int kept = hv.keptWindows().size();
    double[] f = hv.frequenciesHz;
    double[] mean = hv.statistics.median();
    double[] sigma =
        DoubleStream.of(hv.statistics.lnStd())
            .map(s -> kept > 1 ? Math.exp(s) : Double.NaN)
            .toArray();
    double[] limits = Stream.of(STABILITY).filter(row -> f0 < row[0]).findFirst().orElseThrow();
    double drift = kept > 1 ? Math.max(drift(hv, -1, f0), drift(hv, 1, f0)) : Double.NaN;
    double spreadHz =
        hv.peaksOfWindows().filter(p -> p.count() > 1).map(WindowPeaks::stdHz).orElse(Double.NaN);
    criteria =
        List.of(
            above("reliability 1", "f₀ in Hz, for ten cycles in a window,", f0, 10 / seconds),
            above("reliability 2", "cycles in all kept windows", seconds * kept * f0, 200),
            below(
                "reliability 3",
                "largest σA from f₀/2 to 2f₀",
                between(f, sigma, f0 / 2, 2 * f0).max().orElseThrow(),
                f0 > 0.5 ? 2 : 3),
            below(
                "clarity 1",
                "lowest H/V from f₀/4 to f₀",
                between(f, mean, f0 / 4, f0).min().orElseThrow(),
                peak.amplitude() / 2),
            below(
                "clarity 2",
                "lowest H/V from f₀ to 4f₀",
                between(f, mean, f0, 4 * f0).min().orElseThrow(),
                peak.amplitude() / 2),
            above("clarity 3", "A₀", peak.amplitude(), 2),
            below("clarity 4", "shift of the peak of the ±σ curves, in % of f₀,", 100 * drift, 5),
            below("clarity 5", "σf in Hz", spreadHz, limits[1] * f0),
            below("clarity 6", "σA at f₀", sigma[Arrays.binarySearch(f, f0)], limits[2]));
  }

  private static double drift(HvsrResult hv, double sigmas, double f0) {
    int peak = hv.band.highest(hv.frequenciesHz, hv.statistics.shifted(sigmas), hv.settings());
    return peak < 0 ? Double.NaN : Math.abs(hv.frequenciesHz[peak] / f0 - 1);
  }

  private static DoubleStream between(
      double[] frequenciesHz, double[] values, double lowHz, double highHz) {
    return IntStream.range(0, values.length)
        .filter(i -> frequenciesHz[i] >= lowHz && frequenciesHz[i] <= highHz)
        .mapToDouble(i -> values[i]);
  }

  private static Criterion above(String name, String what, double value, double threshold) {
    return new Criterion(name, what + " >", OptionalDouble.of(value), threshold, value > threshold);
  }

  private static Criterion below(String name, String what, double value, double threshold) {
    return new Criterion(
        name,
        what + " <",
        Double.isNaN(value) ? OptionalDouble.empty() : OptionalDouble.of(value),
        threshold,
        value < threshold);
  }

  /** All nine, in the guidelines' order. */
  public List<Criterion> criteria() {
    return criteria;
  }

  /** Whether all three criteria for a reliable curve are met, and no channel failed. */
  public boolean reliable() {
    return !health.failed() && met(0, 3) == 3;
  }

  /** Whether at least five of the six criteria for a clear peak are met, and no channel failed. */
  public boolean clear() {
    return !health.failed() && met(3, 9) >= 5;
  }

  private long met(int from, int to) {
    return criteria.subList(from, to).stream().filter(Criterion::met).count();
  }

  String verdict() {
    if (health.failed()) {
      return "SESAME does not apply: " + health.failure();
    }
    return Text.format(
        "SESAME: %s curve (%d of 3), %s peak (%d of 6)",
        reliable() ? "reliable" : "unreliable",
        met(0, 3),
        clear() ? "clear" : "no clear",
        met(3, 9));
  }

  @Override
  public Table table() {
    return new Columns()
        .text("criterion", criteria, Criterion::name)
        .text("rule", criteria, Criterion::rule)
        .numbers("threshold", criteria, Criterion::threshold)
        .numbers("value", criteria, criterion -> criterion.value.orElse(Double.NaN))
        .text("met", criteria, criterion -> criterion.met ? "yes" : "no")
        .toTable(verdict());
  }

  @Override
  public String toString() {
    return verdict()
        + criteria.stream().map(criterion -> "\n" + criterion).collect(Collectors.joining());
  }
}
