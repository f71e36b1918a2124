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
import org.jspecify.annotations.Nullable;

/** A column that a reader looks for: what a heading may call it, and in which units. */
public final class Field {
  private static final Pattern BRACKETS = Pattern.compile("(.+?)\\s*[(\\[](.*)[)\\]]\\s*");

  private final List<String> names;
  private final Map<String, Double> units;
  private final boolean repeatable;
  private final FieldMatcher matcher;

  /** Kept, because a field is looked up for every cell. */
  private final int hash;

  private Field(List<String> names, Map<String, Double> units, boolean repeatable) {
    this.names = names;
    this.units = units;
    this.repeatable = repeatable;
    matcher = new FieldMatcher(names, units);
    hash = 31 * names.hashCode() + units.hashCode();
  }

  /** The column that the vocabulary lists under this key, in every language. */
  public static Field of(String key) {
    return new Field(Vocabulary.headings(key), Map.of(), false);
  }

  /** A column with these names, parted by commas, that has no unit. */
  public static Field named(String names) {
    return new Field(List.of(names.split(", ", -1)), Map.of(), false);
  }

  /** A column with just this heading. */
  static Field headed(String heading) {
    return new Field(List.of(heading), Map.of(), false);
  }

  /** A copy that accepts these units, parted by blanks, with this factor, in every language. */
  public Field unit(String symbols, double factor) {
    var more = new LinkedHashMap<>(units);
    Stream.of(symbols.split(" ", -1)).forEach(symbol -> more.put(symbol, factor));
    return new Field(names, Collections.unmodifiableMap(more), repeatable);
  }

  /** A length in metres, which a header may state in another unit. */
  public static Field length(String names) {
    return named(names).inMetres();
  }

  /** A copy that is a length in metres, which a header may state in another unit. */
  public Field inMetres() {
    return unit("m", 1).unit("km", 1000).unit("cm", 0.01).unit("ft", 0.3048);
  }

  /** A copy that is a velocity in m/s, which a header may state in another unit. */
  public Field inMetresPerSecond() {
    return unit("m/s", 1).unit("km/s", 1000).unit("cm/s", 0.01).unit("ft/s", 0.3048);
  }

  /** A copy that several columns may be; the first of them is taken. */
  public Field repeatable() {
    return new Field(names, units, true);
  }

  boolean isRepeatable() {
    return repeatable;
  }

  /** A copy that no longer goes by one of its names. */
  Field without(String name) {
    return new Field(
        names.stream().filter(other -> !other.equals(name)).toList(), units, repeatable);
  }

  /** What a header may call it, best first; case, accents and punctuation do not count. */
  public List<String> names() {
    return names;
  }

  /** The factor to the reader's own unit for each unit; empty if any is accepted as it is. */
  public Map<String, Double> units() {
    return units;
  }

  /** The name in messages. */
  public String name() {
    return names.get(0);
  }

  /** Whether a header is one of the field's names. */
  public boolean fits(String header) {
    return matcher.exact(header).isPresent();
  }

  /** Whether one of the field's names is among the words of a header. */
  public boolean isMentionedIn(String header) {
    return fits(header) || matcher.isAmong(Heading.words(header));
  }

  /** The factor of a unit in any spelling, or NaN. */
  public double factorOf(String unit) {
    return matcher.factorOf(unit);
  }

  Optional<FieldMatcher.Match> match(String header) {
    return matcher.exact(header).or(() -> matcher.wordByWord(header));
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

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other
        || (other instanceof Field field && names.equals(field.names) && units.equals(field.units));
  }

  @Override
  public int hashCode() {
    return hash;
  }
}
