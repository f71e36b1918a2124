package org.groundnote.core.internal;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Factors between units as axes print them, such as {@code cm/s²} and {@code g}. A general library
 * of units would take {@code g} for the gram, and hertz for a rate of earthquakes.
 */
public final class Units {
  private static final Pattern TERM = Pattern.compile("([/·* ]?) ?([^/·* ^\\d]+|1)\\^?(\\d?)");
  private static final Map<String, Size> SYMBOLS = new HashMap<>();

  /** A multiple of a product of base units, each with its power. */
  private record Size(double factor, Map<String, Integer> powers) {}

  static {
    define(Map.of(), Map.of("1", 1.0, "%", 0.01));
    define(
        Map.of("m", 1),
        Map.of(
            "m", 1.0, "km", 1e3, "cm", 1e-2, "mm", 1e-3, "µm", 1e-6, "μm", 1e-6, "um", 1e-6, "nm",
            1e-9, "ft", 0.3048));
    define(Map.of("s", 1), Map.of("s", 1.0, "sec", 1.0, "ms", 1e-3, "min", 60.0, "h", 3600.0));
    define(Map.of("s", 1), Map.of("day", 86400.0, "year", 31557600.0, "yr", 31557600.0));
    define(Map.of("Hz", 1), Map.of("Hz", 1.0, "hz", 1.0, "mHz", 1e-3, "kHz", 1e3));
    define(
        Map.of("m", 1, "s", -2),
        Map.of(
            "g",
            Gravity.G,
            "mg",
            Gravity.G / 1e3,
            "%g",
            Gravity.G / 100,
            "gal",
            0.01,
            "Gal",
            0.01));
    define(Map.of("Pa", 1), Map.of("Pa", 1.0, "kPa", 1e3, "MPa", 1e6, "GPa", 1e9, "bar", 1e5));
    define(Map.of("rad", 1), Map.of("rad", 1.0, "°", Math.PI / 180, "deg", Math.PI / 180));
    define(Map.of("kg", 1), Map.of("kg", 1.0, "t", 1e3));
    define(Map.of("count", 1), Map.of("count", 1.0, "counts", 1.0));
  }

  private Units() {}

  private static void define(Map<String, Integer> powers, Map<String, Double> factors) {
    factors.forEach((symbol, factor) -> SYMBOLS.put(symbol, new Size(factor, powers)));
  }

  /** What a value in one unit is multiplied by to be in another; empty if they are unlike. */
  public static OptionalDouble factor(String from, String to) {
    if (from.equals(to)) {
      return OptionalDouble.of(1);
    }
    Optional<Size> source = size(from);
    Optional<Size> target = size(to);
    return source.isPresent()
            && target.isPresent()
            && source.get().powers.equals(target.get().powers)
        ? OptionalDouble.of(source.get().factor / target.get().factor)
        : OptionalDouble.empty();
  }

  /** The number k of {@code y = k / x}, if one unit is a frequency's and the other a period's. */
  public static OptionalDouble reciprocal(String from, String to) {
    boolean fromFrequency = factor(from, "Hz").isPresent();
    OptionalDouble source = factor(from, fromFrequency ? "Hz" : "s");
    OptionalDouble target = factor(to, fromFrequency ? "s" : "Hz");
    return source.isPresent() && target.isPresent()
        ? OptionalDouble.of(1 / (source.getAsDouble() * target.getAsDouble()))
        : OptionalDouble.empty();
  }

  /** Whether this is a unit that converts, and no other text in brackets. */
  public static boolean isKnown(String unit) {
    return !unit.isBlank() && size(unit).isPresent();
  }

  /** A typed unit as an axis prints it: {@code cm/s²} for {@code cm/s^2}. */
  public static String printed(String unit) {
    return unit.strip().replaceAll("\\^?2", "²").replaceAll("\\^?3", "³");
  }

  private static Optional<Size> size(String unit) {
    String text = unit.strip().replace('²', '2').replace('³', '3').replace("g/cm3", "t/m3");
    double factor = 1;
    var powers = new TreeMap<String, Integer>();
    Matcher term = TERM.matcher(text);
    for (int at = 0; at < text.length(); at = term.end()) {
      Size symbol = term.region(at, text.length()).lookingAt() ? SYMBOLS.get(term.group(2)) : null;
      if (symbol == null) {
        return Optional.empty();
      }
      int power =
          (term.group(1).equals("/") ? -1 : 1)
              * (term.group(3).isEmpty() ? 1 : Integer.parseInt(term.group(3)));
      factor *= Math.pow(symbol.factor, power);
      symbol.powers.forEach((base, own) -> powers.merge(base, own * power, Integer::sum));
    }
    powers.values().removeIf(power -> power == 0);
    return Optional.of(new Size(factor, powers));
  }
}
