package org.groundnote.io.internal.table;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Decides whether a heading names a field, and in which unit. */
final class FieldMatcher {
  /**
   * How a heading fits.
   *
   * @param rank lower is better
   * @param unit the field's own symbol for the stated unit; empty if none is stated
   * @param factor of that unit; NaN if the field does not have it
   */
  record Match(int rank, double factor, String unit) {
    boolean isLoose() {
      return rank >= LOOSE;
    }
  }

  private static final int LOOSE = 1000;
  private static final int LONGEST_HEADING = 80;
  private static final int NONE = Integer.MAX_VALUE;

  private final List<String> names;
  private final List<String> squashed;
  private final Map<String, Double> units;

  /** The field's symbol for each squashed spelling. */
  private final Map<String, String> symbols = new HashMap<>();

  FieldMatcher(List<String> names, Map<String, Double> units) {
    this.names = names;
    this.units = units;
    squashed = names.stream().map(Field::squash).toList();
    units.keySet().forEach(symbol -> symbols.putIfAbsent(key(symbol), symbol));
    for (String symbol : units.keySet()) {
      Vocabulary.spellings(symbol).forEach(spelling -> symbols.putIfAbsent(key(spelling), symbol));
    }
  }

  /** A per cent sign is a unit, which squashing would lose. */
  private String key(String text) {
    return Field.squash(text.replace("%", units.containsKey("pct") ? "pct" : ""));
  }

  double factorOf(String unit) {
    return inUnit(0, unit).factor;
  }

  /** A match in a stated unit, whether or not the field has it. */
  Match inUnit(int rank, String unit) {
    String symbol = symbols.get(key(unit));
    return symbol == null
        ? new Match(rank, units.isEmpty() ? 1 : Double.NaN, unit)
        : new Match(rank, units.getOrDefault(symbol, Double.NaN), symbol);
  }

  /** The heading is one name, perhaps with a unit. */
  Optional<Match> exact(String header) {
    if (header.isEmpty() || header.length() > LONGEST_HEADING) {
      return Optional.empty();
    }
    String whole = key(header);
    Match unknown = null;
    for (int rank = 0; rank < names.size(); rank++) {
      String name = squashed.get(rank);
      if (name.isEmpty() ? !header.equals(names.get(rank)) : !whole.startsWith(name)) {
        continue;
      }
      String rest = whole.substring(name.length());
      if (rest.isEmpty()) {
        return Optional.of(new Match(rank, 1, ""));
      }
      String unit = symbols.containsKey(rest) ? rest : rest.replaceFirst("^in", "");
      if (symbols.containsKey(unit)) {
        return Optional.of(inUnit(rank, unit));
      }
      Heading heading = Heading.of(header);
      String before = key(heading.name());
      if (before.startsWith(name) && symbols.containsKey(before.substring(name.length()))) {
        // The unit is stated twice, as in depth_km (km); the two must agree.
        Match first = inUnit(rank, before.substring(name.length()));
        boolean agree = first.factor == factorOf(heading.unit());
        if (agree || !Field.unitIn(header).isEmpty()) {
          return Optional.of(agree ? first : new Match(rank, Double.NaN, heading.unit()));
        }
      }
      if (unknown == null && Field.squash(Field.nameIn(header)).equals(name)) {
        unknown = inUnit(rank, Field.unitIn(header));
      }
    }
    return Optional.ofNullable(unknown);
  }

  /**
   * The heading is made of the field's names and filler words alone, perhaps with a unit, as in
   * "Thickness of the layer, H (m)".
   */
  Optional<Match> wordByWord(String header) {
    if (header.isEmpty() || header.length() > LONGEST_HEADING) {
      return Optional.empty();
    }
    Heading heading = Heading.of(header);
    boolean stated = !heading.symbol().isEmpty() || symbols.containsKey(key(heading.unit()));
    List<String> words = Heading.words(stated ? heading.name() : header);
    // The best rank of a name among the first i words, if they can all be accounted for.
    int[] best = new int[words.size() + 1];
    Arrays.fill(best, -1);
    best[0] = NONE;
    for (int from = 0; from < words.size(); from++) {
      for (int to = from + 1; best[from] >= 0 && to <= words.size(); to++) {
        String part = String.join("", words.subList(from, to));
        int rank = squashed.indexOf(part);
        if (rank >= 0 || (to == from + 1 && Vocabulary.is("filler", part))) {
          int reached = Math.min(best[from], rank >= 0 ? rank : NONE);
          best[to] = best[to] < 0 ? reached : Math.min(best[to], reached);
        }
      }
    }
    int rank = best[words.size()];
    if (rank < 0 || rank == NONE) {
      return Optional.empty();
    }
    Match match = stated ? inUnit(LOOSE + rank, heading.unit()) : new Match(LOOSE + rank, 1, "");
    return Double.isNaN(match.factor)
            || (stated && units.isEmpty() && !heading.symbol().equals("-"))
        ? Optional.empty()
        : Optional.of(match);
  }

  /** Whether some of these words spell a name. One letter is too little to go by. */
  boolean isAmong(List<String> words) {
    for (int from = 0; from < words.size(); from++) {
      for (int to = from + 1; to <= words.size(); to++) {
        String part = String.join("", words.subList(from, to));
        if (part.length() > 1 && squashed.contains(part)) {
          return true;
        }
      }
    }
    return false;
  }
}
