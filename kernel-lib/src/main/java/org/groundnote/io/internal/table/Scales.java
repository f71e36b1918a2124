package org.groundnote.io.internal.table;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The scales of magnitude, and how headings name them. */
final class Scales {
  /** The best first. M names no scale, and K is the energy class. */
  static final List<String> ORDER =
      List.of(
          "Mw", "Mww", "Mwc", "Mwb", "Mwr", "Mwp", "ML", "MLv", "MLhc", "M", "MLH", "Ms", "mb",
          "mbLg", "MPV", "MPVA", "MPSP", "Mjma", "Md", "K", "Kp", "Kr", "xM");

  private static final Map<String, String> IN_WORDS = Qualifiers.meanings("magnitude-scale");
  private static final Field PLAIN = Field.of("magnitude");

  /** Any column of magnitudes. */
  static final Field ANY =
      Field.named(
              String.join(
                  ", ",
                  Stream.of(PLAIN.names(), ORDER, List.copyOf(IN_WORDS.keySet()))
                      .flatMap(List::stream)
                      .toList()))
          .repeatable();

  private Scales() {}

  /** The scale of a heading such as MwDef or "Magnitude (ML)"; empty text for plain magnitudes. */
  static Optional<String> inHeading(String heading) {
    List<String> words = Heading.words(heading);
    Optional<List<String>> plain = Qualifiers.beside(PLAIN, heading);
    String rest =
        String.join(
            "", plain.orElse(words).stream().filter(word -> !Qualifiers.isHarmless(word)).toList());
    if (rest.isEmpty()) {
      return plain.map(any -> "");
    }
    Optional<String> scale =
        ORDER.stream()
            .filter(rest::equalsIgnoreCase)
            .findFirst()
            // The broadband mB and the Swiss local MLh differ from their namesakes by case alone.
            .map(
                name ->
                    Stream.of("mB", "MLh")
                        .filter(other -> other.equalsIgnoreCase(name) && heading.contains(other))
                        .findFirst()
                        .orElse(name))
            .or(
                () ->
                    Optional.ofNullable(IN_WORDS.get(rest))
                        .filter(name -> plain.isPresent() || name.length() == 1));
    if (scale.isPresent() || Field.unitIn(heading).isEmpty()) {
      return scale;
    }
    // Brackets may hold the agency, as in "Mw (GCMT)".
    return Heading.words(Field.unitIn(heading)).stream()
            .anyMatch(word -> Qualifiers.isAny(word, "error", "other-quantity"))
        ? Optional.empty()
        : inHeading(Field.nameIn(heading));
  }

  /** The place of a heading's scale among the others. A plain magnitude is the agency's choice. */
  static int rank(String scale) {
    return scale.isEmpty()
        ? -1
        : ORDER.stream().map(Field::squash).toList().indexOf(Field.squash(scale));
  }

  /** The name that an event keeps. KOERI's xM is the largest of the row, on whatever scale. */
  static String kept(String scale) {
    return scale.equals("M") || scale.equals("xM") ? "" : isEnergyClass(scale) ? "K" : scale;
  }

  static boolean isEnergyClass(String scale) {
    return scale.matches("(?iu)[KК][prр]?");
  }

  /** Whether a cell under a heading such as Type is a scale, such as ML, mww or ms_20. */
  static boolean isScale(String cell) {
    return cell.matches("(?i)m([wlsbdcjhinpv][a-z]{0,2})?([_(].*|\\d*)") || isEnergyClass(cell);
  }
}
