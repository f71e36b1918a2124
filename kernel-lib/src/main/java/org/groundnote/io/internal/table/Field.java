package org.groundnote.io.internal.table;

import java.text.Normalizer;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A column that a reader looks for.
 *
 * @param names what a header may call it, best first; case, accents and punctuation do not count
 * @param squashed the names after {@link #squash}, kept because every cell may be tried on them
 * @param units the factor to the reader's own unit for each unit that a header may state; empty if
 *     any unit is accepted as it is
 */
public record Field(List<String> names, List<String> squashed, Map<String, Double> units) {
  /** How a header fits: the rank of its name, and the factor of its unit (NaN if unknown). */
  record Match(int rank, double factor, boolean statesUnit) {}

  private static final Pattern BRACKETS = Pattern.compile("(.+?)\\s*[(\\[](.*)[)\\]]\\s*");

  private Field(List<String> names, Map<String, Double> units) {
    this(names, names.stream().map(Field::squash).toList(), units);
  }

  /** A column with these names, parted by commas, that has no unit. */
  public static Field named(String names) {
    return new Field(List.of(names.split(", ", -1)), Map.of());
  }

  /** A copy that accepts these spellings, parted by blanks, of a unit with this factor. */
  public Field unit(String spellings, double factor) {
    var more = new LinkedHashMap<>(units);
    Stream.of(spellings.split(" ", -1)).forEach(spelling -> more.put(spelling, factor));
    return new Field(names, squashed, Collections.unmodifiableMap(more));
  }

  /** A length in metres, which a header may state in another unit. */
  public static Field length(String names) {
    return named(names)
        .unit("m metres meters м", 1)
        .unit("km км", 1000)
        .unit("cm", 0.01)
        .unit("ft", 0.3048);
  }

  /** A copy that no longer goes by one of its names. */
  Field without(String name) {
    return new Field(names.stream().filter(other -> !other.equals(name)).toList(), units);
  }

  /** Whether a header is one of the field's names. */
  public boolean fits(String header) {
    return match(header).isPresent();
  }

  /** The name in messages. */
  public String name() {
    return names.get(0);
  }

  /** The part of a header before its unit in brackets. */
  public static String nameIn(String header) {
    Matcher parts = BRACKETS.matcher(header);
    return parts.matches() ? parts.group(1) : header;
  }

  /** The unit in a header's brackets, or nothing. */
  public static String unitIn(String header) {
    Matcher parts = BRACKETS.matcher(header);
    return parts.matches() ? parts.group(2).strip() : "";
  }

  /** Only the letters and digits, in lower case and without accents. */
  public static String squash(String text) {
    String plain =
        Normalizer.normalize(text.replace('ı', 'i'), Normalizer.Form.NFKD).toLowerCase(Locale.ROOT);
    var kept = new StringBuilder();
    for (int i = 0; i < plain.length(); i++) {
      if (Character.isLetterOrDigit(plain.charAt(i))) {
        kept.append(plain.charAt(i));
      }
    }
    return kept.toString();
  }

  Optional<Match> match(String header) {
    if (header.isEmpty() || header.length() > 80) {
      return Optional.empty();
    }
    // A per cent sign is a unit, which squashing would lose.
    String whole = squash(header.replace("%", units.containsKey("pct") ? "pct" : ""));
    String beforeBrackets = squash(nameIn(header));
    Match loose = null;
    for (int rank = 0; rank < names.size(); rank++) {
      String name = squashed.get(rank);
      if (name.isEmpty() ? !header.equals(names.get(rank)) : !whole.startsWith(name)) {
        continue;
      }
      String rest = whole.substring(name.length());
      if (rest.isEmpty()) {
        return Optional.of(new Match(rank, 1, false));
      }
      for (Map.Entry<String, Double> unit : units.entrySet()) {
        if (rest.equals(squash(unit.getKey())) || rest.equals("in" + squash(unit.getKey()))) {
          return Optional.of(new Match(rank, unit.getValue(), true));
        }
      }
      for (Map.Entry<String, Double> unit : units.entrySet()) {
        // The unit is stated twice, as in depth_km (km); the two must agree.
        if (beforeBrackets.equals(name + squash(unit.getKey()))) {
          boolean agree =
              units.entrySet().stream()
                  .anyMatch(
                      other ->
                          other.getValue().equals(unit.getValue())
                              && squash(other.getKey()).equals(squash(unitIn(header))));
          return Optional.of(new Match(rank, agree ? unit.getValue() : Double.NaN, true));
        }
      }
      if (loose == null && beforeBrackets.equals(name)) {
        loose = new Match(rank, units.isEmpty() ? 1 : Double.NaN, true);
      }
    }
    return Optional.ofNullable(loose);
  }
}
