package org.groundnote.plot;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.groundnote.core.internal.Text;

/** Round values along an axis, as many as fit, with their labels. */
record Ticks(List<Double> major, List<String> labels, List<Double> minor) {
  private static final double[] ONE_TWO_FIVE = {1, 2, 5};
  private static final double[] DIGITS = {1, 2, 3, 4, 5, 6, 7, 8, 9};
  private static final double[] CLOSE = {1, 1.5, 2, 3, 4, 5, 7};
  private static final double[] NEAR = {1, 2, 3, 5};
  private static final double LABEL_GAP = 9;

  static Ticks of(Scale scale, double lengthPixels, boolean horizontal) {
    if (!scale.axis.names.isEmpty()) {
      return named(scale, lengthPixels, horizontal);
    }
    if (!scale.axis.classLimits.isEmpty()) {
      List<Double> limits = scale.axis.classLimits.stream().filter(scale::contains).toList();
      return new Ticks(limits, limits.stream().map(Text::number).toList(), List.of());
    }
    if (scale.axis.logarithmic) {
      List<Double> digits = multiples(scale, DIGITS, 1);
      var choices = new ArrayList<List<Double>>();
      if (multiples(scale, ONE_TWO_FIVE, 1).size() < 4) {
        if (digits.size() >= 5) {
          // A scale that starts at 1.3 would have no label on its lowest quarter.
          Stream<Double> half =
              multiples(scale, new double[] {1.5}, 1).stream().filter(v -> v < digits.get(0));
          choices.add(Stream.concat(half, digits.stream()).toList());
        }
        Stream.of(CLOSE, NEAR).map(set -> multiples(scale, set, 1)).forEach(choices::add);
      }
      double decades = Math.log10(scale.max / scale.min);
      if (decades <= 3.3) {
        choices.add(multiples(scale, ONE_TWO_FIVE, 1));
      }
      for (int stride : new int[] {1, 2, 3, 5, 10, 20, 50, 100}) {
        choices.add(multiples(scale, new double[] {1}, stride));
      }
      for (List<Double> values : digits.size() < 3 ? List.<List<Double>>of() : choices) {
        var ticks =
            new Ticks(
                values, labels(values, true), lengthPixels / decades > 35 ? digits : List.of());
        if (values.size() >= 2 && ticks.fit(scale, lengthPixels, horizontal)) {
          return ticks;
        }
      }
    }
    return linear(scale, lengthPixels, horizontal);
  }

  /** Every name, or every second or third where they would touch. */
  private static Ticks named(Scale scale, double lengthPixels, boolean horizontal) {
    for (int stride = 1; ; stride++) {
      int every = stride;
      List<Integer> shown =
          IntStream.range(0, scale.axis.names.size())
              .filter(i -> i % every == 0 && scale.contains(i))
              .boxed()
              .toList();
      var ticks =
          new Ticks(
              shown.stream().map(Integer::doubleValue).toList(),
              shown.stream().map(scale.axis.names::get).toList(),
              List.of());
      if (ticks.fit(scale, lengthPixels, horizontal)) {
        return ticks;
      }
    }
  }

  private static Ticks linear(Scale scale, double lengthPixels, boolean horizontal) {
    double span = scale.max - scale.min;
    double smallest =
        span
            / Math.max(
                3, lengthPixels / (horizontal || scale.axis.kind == Axis.Kind.LATITUDE ? 55 : 30));
    Ticks finer = null;
    for (int exponent = (int) Math.floor(Math.log10(smallest / 2.5)); ; exponent++) {
      for (double factor : ONE_TWO_FIVE) {
        BigDecimal step = BigDecimal.valueOf(factor).scaleByPowerOfTen(exponent);
        if (step.doubleValue() < smallest / 2.5) {
          continue;
        }
        var values = new ArrayList<Double>();
        long last = (long) Math.floor(scale.max / step.doubleValue() + 1e-9);
        for (long n = (long) Math.ceil(scale.min / step.doubleValue() - 1e-9); n <= last; n++) {
          values.add(step.multiply(BigDecimal.valueOf(n)).doubleValue());
        }
        var ticks =
            new Ticks(
                values,
                scale.axis.kind == Axis.Kind.PLAIN || scale.axis.kind == Axis.Kind.METRES
                    ? labels(values, false)
                    : degrees(values, scale.axis),
                List.of());
        boolean fits = ticks.fit(scale, lengthPixels, horizontal);
        if (step.doubleValue() < smallest) {
          finer = fits ? ticks : null;
        } else if (values.size() <= 2 || fits) {
          // One or two ticks say little, so closer ones are better if they fit.
          return values.size() <= 2 && finer != null ? finer : ticks;
        }
      }
    }
  }

  private static List<String> degrees(List<Double> values, Axis axis) {
    int places =
        values.stream()
            .mapToInt(v -> BigDecimal.valueOf(v).stripTrailingZeros().scale())
            .max()
            .orElse(0);
    String sides = axis.kind == Axis.Kind.LONGITUDE ? "EW" : "NS";
    return values.stream()
        .map(v -> axis.near(v, 0))
        .map(
            v ->
                BigDecimal.valueOf(Math.abs(v))
                        .setScale(Math.max(0, places), RoundingMode.HALF_UP)
                        .toPlainString()
                    + "°"
                    + (v % 180 == 0 ? "" : sides.charAt(v > 0 ? 0 : 1)))
        .toList();
  }

  private static List<Double> multiples(Scale scale, double[] factors, int stride) {
    var values = new ArrayList<Double>();
    for (int exponent = (int) Math.floor(Math.log10(scale.min));
        exponent <= Math.log10(scale.max) + 1;
        exponent++) {
      for (double factor : factors) {
        double value = BigDecimal.valueOf(factor).scaleByPowerOfTen(exponent).doubleValue();
        if (exponent % stride == 0 && scale.contains(value)) {
          values.add(value);
        }
      }
    }
    return values;
  }

  /** Plain decimals with equal places, or powers of ten for all where any would be too long. */
  private static List<String> labels(List<Double> values, boolean logarithmic) {
    List<BigDecimal> exact =
        values.stream().map(v -> BigDecimal.valueOf(v).stripTrailingZeros()).toList();
    double largest = values.stream().mapToDouble(Math::abs).max().orElse(1);
    double smallest = logarithmic && !values.isEmpty() ? values.get(0) : largest;
    boolean powers = largest >= (logarithmic ? 1e5 : 1e7) || smallest < (logarithmic ? 1e-4 : 1e-3);
    int places = exact.stream().mapToInt(BigDecimal::scale).max().orElse(0);
    return exact.stream()
        .map(
            v ->
                powers
                    ? power(v, logarithmic)
                    : (logarithmic ? v : v.setScale(Math.max(0, places))).toPlainString())
        .map(label -> label.replace('-', '−'))
        .toList();
  }

  private static String power(BigDecimal value, boolean logarithmic) {
    if (value.signum() == 0) {
      return "0";
    }
    int exponent = value.precision() - value.scale() - 1;
    String mantissa = value.movePointLeft(exponent).stripTrailingZeros().toPlainString();
    return (logarithmic && mantissa.equals("1") ? "" : mantissa + "×")
        + "10"
        + Lettering.superscript(exponent);
  }

  private boolean fit(Scale scale, double lengthPixels, boolean horizontal) {
    for (int i = 1; i < major.size(); i++) {
      double room =
          Math.abs(scale.share(major.get(i)) - scale.share(major.get(i - 1))) * lengthPixels;
      double needed =
          horizontal
              ? (Lettering.TICK.width(labels.get(i)) + Lettering.TICK.width(labels.get(i - 1))) / 2
                  + LABEL_GAP
              : scale.axis.names.isEmpty() ? 16 : 12;
      if (room < needed) {
        return false;
      }
    }
    return true;
  }

  double widestLabel() {
    return labels.stream().mapToDouble(Lettering.TICK::width).max().orElse(0);
  }
}
