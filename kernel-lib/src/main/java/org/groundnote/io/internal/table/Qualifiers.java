package org.groundnote.io.internal.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.groundnote.core.internal.Text;

/** The words that stand beside a field's name in a heading, as in LatDef or "Time (UTC+3)". */
final class Qualifiers {
  private static final Map<Field, Set<String>> NAMES = new ConcurrentHashMap<>();

  private Qualifiers() {}

  /** Whether a word is under any of these keys of the vocabulary. */
  static boolean isAny(String word, String... keys) {
    return Stream.of(keys).anyMatch(key -> Vocabulary.is(key, word));
  }

  /** The squashed names of a field. */
  static Set<String> names(Field field) {
    return NAMES.computeIfAbsent(
        field, any -> field.names().stream().map(Field::squash).collect(Collectors.toSet()));
  }

  /** The vocabulary's entries of the form "word > meaning", by their squashed word. */
  static Map<String, String> meanings(String key) {
    var meanings = new HashMap<String, String>();
    for (String entry : Vocabulary.words(key)) {
      String[] sides = entry.split(" > ", 2);
      meanings.put(Field.squash(sides[0]), sides[1]);
    }
    return Map.copyOf(meanings);
  }

  /** The longest run of words that is one of the names when joined. */
  static Optional<List<String>> run(List<String> words, Predicate<String> isName) {
    for (int length = Math.min(words.size(), 5); length > 0; length--) {
      for (int from = 0; from + length <= words.size(); from++) {
        if (isName.test(String.join("", words.subList(from, from + length)))) {
          return Optional.of(words.subList(from, from + length));
        }
      }
    }
    return Optional.empty();
  }

  /** The other words of a heading that holds one of the field's names. */
  static Optional<List<String>> beside(Field field, String heading) {
    List<String> words = Heading.words(heading);
    return run(words, names(field)::contains).map(name -> without(words, name));
  }

  static List<String> without(List<String> words, List<String> some) {
    var rest = new ArrayList<>(words);
    some.forEach(rest::remove);
    return rest;
  }

  /** The heading of a field's column; empty without one. */
  static String heading(TypedTable table, Field field) {
    return table.has(field) ? table.header(table.indexOf(field)) : "";
  }

  /** The cells of a column that hold something. This does not count as using them. */
  static Stream<String> cells(TypedTable table, int column) {
    Field field = table.at(column);
    return table.rows().stream().filter(row -> row.has(field)).map(row -> row.peek(field));
  }

  /** The columns that no field has. */
  static List<Integer> free(TypedTable table) {
    return table.where(c -> !table.isTaken(c));
  }

  /** The free columns that hold a field's name, and otherwise only words that pass a test. */
  static List<Integer> naming(TypedTable table, Field field, Predicate<String> allowed) {
    return free(table).stream()
        .filter(
            c ->
                beside(field, table.header(c))
                    .filter(others -> others.stream().allMatch(allowed))
                    .isPresent())
        .toList();
  }

  /** Gives a field that has no column the only one that qualifies its name by understood words. */
  static void find(TypedTable table, Field field, Predicate<String> understood) {
    if (!table.has(field)) {
      List<Integer> columns = naming(table, field, understood.or(Qualifiers::isHarmless));
      if (columns.size() == 1) {
        table.assign(field, columns.get(0));
      }
    }
  }

  /** The last resort for a field that must be there: its name among any words, with a warning. */
  static void guess(TypedTable table, Field field) {
    if (table.has(field)) {
      return;
    }
    List<Integer> columns = naming(table, field, word -> !isAny(word, "error", "other-quantity"));
    if (columns.size() == 1) {
      table.assign(field, columns.get(0));
      table
          .source()
          .doubt(Text.quoted(heading(table, field)) + " was taken for the " + field.name() + ".");
    }
  }

  /** Refuses a column that is headed like a field's own, but for its brackets, and differs. */
  static void refuseTwins(TypedTable table, Field field, IntPredicate rival) {
    int own = table.indexOf(field);
    String name = Field.squash(Field.nameIn(heading(table, field)));
    for (int c :
        table.where(c -> own >= 0 && !table.isNamed(field) && !table.isTaken(c) && rival.test(c))) {
      if (Field.squash(Field.nameIn(table.header(c))).equals(name)
          && !cells(table, c).toList().equals(cells(table, own).toList())) {
        throw table.error(
            Text.format(
                "columns %d and %d are both %s. To read the first, call %s.",
                own + 1, c + 1, field.name(), table.callNaming(table.at(c), "")));
      }
    }
  }

  /** Warns by name of the unused columns that pass a test. */
  static void warnOfUnused(TypedTable table, IntPredicate doubtful) {
    table
        .unused()
        .warnOf(
            table.where(doubtful).stream()
                .map(c -> Field.headed(table.header(c)))
                .toArray(Field[]::new));
  }

  static boolean isHarmless(String word) {
    return isAny(word, "preferred", "filler");
  }
}
