package org.groundnote.waveform.internal;

import static org.groundnote.core.internal.Gravity.G;

import java.nio.DoubleBuffer;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.groundnote.core.internal.Require;
import org.groundnote.waveform.Trace;
import org.groundnote.waveform.Unit;

/** A unit as a file spells it: what it measures, and the factor to SI. */
public record StatedUnit(Unit unit, double factor) {
  public static final StatedUnit UNKNOWN = new StatedUnit(Unit.UNKNOWN, 1);
  private static final Map<String, Double> LENGTHS =
      Map.of("m", 1.0, "cm", 1e-2, "mm", 1e-3, "um", 1e-6, "nm", 1e-9, "km", 1e3, "in", 0.0254);
  private static final Map<String, Double> ACCELERATIONS =
      Map.of("g", G, "mg", G / 1000, "%g", G / 100, "gal", 1e-2, "mgal", 1e-5, "g/10", G / 10);
  private static final Map<StatedUnit, String> SPELLINGS =
      Stream.concat(
              LENGTHS.keySet().stream().flatMap(l -> Stream.of(l, l + "/s", l + "/s2")),
              ACCELERATIONS.keySet().stream())
          .collect(Collectors.toMap(StatedUnit::parse, text -> text, (first, second) -> first));

  /**
   * Reads {@code counts}, {@code nm/s}, {@code CM/S**2}, {@code cm/sec/sec}, {@code g} and the
   * like.
   */
  public static StatedUnit parse(String text) {
    String plain =
        Normalizer.normalize(text, Normalizer.Form.NFKC)
            .toLowerCase(Locale.ROOT)
            .replaceAll("[\\s()^*]", "")
            .replace('μ', 'u')
            .replace('_', '/')
            .replaceAll("met(er|re)s?", "m")
            .replaceAll("sec(onds?)?", "s")
            .replace("/s/s", "/s2")
            .replaceAll("s[-−]1$", "/s")
            .replaceAll("s[-−]2$", "/s2");
    if (plain.matches("(digital)?counts?")) {
      return new StatedUnit(Unit.COUNTS, 1);
    }
    if (ACCELERATIONS.containsKey(plain)) {
      return new StatedUnit(Unit.METRES_PER_SECOND_SQUARED, ACCELERATIONS.get(plain));
    }
    String[] parts = plain.split("/", 2);
    Unit unit =
        Map.of("", Unit.METRES, "s", Unit.METRES_PER_SECOND, "s2", Unit.METRES_PER_SECOND_SQUARED)
            .get(parts.length == 1 ? "" : parts[1]);
    Double factor = LENGTHS.get(parts[0]);
    return unit == null || factor == null ? UNKNOWN : new StatedUnit(unit, factor);
  }

  /** How often displacement is differentiated to give a unit; it throws for counts. */
  public static int order(Unit unit) {
    int order =
        List.of(Unit.METRES, Unit.METRES_PER_SECOND, Unit.METRES_PER_SECOND_SQUARED).indexOf(unit);
    Require.that(
        order >= 0,
        "The unit must be Unit.METRES, METRES_PER_SECOND or METRES_PER_SECOND_SQUARED, got "
            + unit.name()
            + ".");
    return order;
  }

  public static boolean isMotion(Unit unit) {
    return unit != Unit.COUNTS && unit != Unit.UNKNOWN;
  }

  /** The unit of numbers that must first be multiplied by a gain. */
  public StatedUnit times(double gain) {
    return new StatedUnit(unit, factor * gain);
  }

  /** The trace, whose numbers are in this unit, in SI. */
  public Trace toSi(Trace trace) {
    String spelling = SPELLINGS.get(this);
    if (spelling != null && factor != 1 && !isMotion(trace.unit())) {
      // So the trace knows its file's unit, if a program declares one too.
      return trace.withUnit(spelling);
    }
    DoubleBuffer stated = trace.view();
    return (factor == 1
            ? trace
            : trace.withSamples(
                trace.start(),
                trace.sampleRateHz(),
                trace.size(),
                out -> Arrays.setAll(out, i -> factor * stated.get(i))))
        .withUnit(unit);
  }
}
