package org.groundnote.io.internal.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.groundnote.core.internal.Resources;

/** The headings, units and words of tables, from one resource file for each language. */
public final class Vocabulary {
  /** English comes first, because it gives the names in messages. */
  private static final List<String> FILES = List.of("en", "it", "tr", "ru");

  private static final Map<String, List<String>> ENTRIES = new LinkedHashMap<>();
  private static final Map<String, Set<String>> SQUASHED = new HashMap<>();
  private static final Map<String, String> UNITS = new HashMap<>();

  static {
    for (String file : FILES) {
      Resources.text(Vocabulary.class, "vocabulary/" + file + ".txt")
          .lines()
          .filter(line -> !line.isBlank() && !line.startsWith("#"))
          .map(line -> line.strip().split(" = ", 2))
          .forEach(
              entry ->
                  ENTRIES
                      .computeIfAbsent(entry[0], key -> new ArrayList<>())
                      .addAll(List.of(entry[1].split(", ", -1))));
    }
    ENTRIES.forEach(
        (key, words) -> {
          if (key.startsWith("word.")) {
            SQUASHED.put(
                key.substring(5), words.stream().map(Field::squash).collect(Collectors.toSet()));
          } else if (key.startsWith("unit.")) {
            words.forEach(word -> UNITS.putIfAbsent(unitKey(word), key.substring(5)));
          }
        });
  }

  private Vocabulary() {}

  /** What a heading may call a column, best first. */
  static List<String> headings(String key) {
    return required("heading." + key);
  }

  /** The words with one meaning, such as {@code north}, in every language. */
  public static List<String> words(String key) {
    return required("word." + key);
  }

  /** Whether a text is one of those words; case, accents and punctuation do not count. */
  public static boolean is(String key, String text) {
    return SQUASHED.getOrDefault(key, Set.of()).contains(Field.squash(text));
  }

  /** Whether any word of a text is one of those. */
  public static boolean isAmong(String key, String text) {
    return Heading.words(text).stream().anyMatch(word -> is(key, word));
  }

  /** The ways to write a unit in every language. */
  static List<String> spellings(String unit) {
    return ENTRIES.getOrDefault("unit." + unit, List.of());
  }

  /** The usual symbol of a unit that is written in any known way. */
  public static Optional<String> unit(String spelling) {
    return Optional.ofNullable(UNITS.get(unitKey(spelling)));
  }

  /** A unit without case and punctuation, except what parts m/s from ms, and 1/m from m. */
  private static String unitKey(String spelling) {
    String key =
        Field.squash(spelling.replace("%", "pct").replace("°", "deg").replaceAll("[/_]", "per"));
    return key.isEmpty() ? spelling : key;
  }

  private static List<String> required(String key) {
    List<String> words = ENTRIES.get(key);
    if (words == null) {
      throw new IllegalArgumentException("The vocabulary has no " + key);
    }
    return words.stream().distinct().toList();
  }
}
