package org.groundnote.io.internal.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.groundnote.core.internal.Require;
import org.groundnote.core.internal.Text;
import org.groundnote.io.TableSettings;
import org.groundnote.io.internal.Source;

/** The headings of a table as the file has them, and as the caller has renamed them. */
final class Headings {
  private static final List<Field> SETS = List.of(Field.of("profile"), Field.of("soil"));

  private final Source source;
  private final Layout layout;
  private final List<String> meant = new ArrayList<>();
  private final Set<Integer> named = new HashSet<>();
  private final Set<Integer> ignored = new HashSet<>();

  private final Map<Integer, Rescaling> rescalings = new HashMap<>();

  /** A heading may name a function of one of the {@code convertible} fields. */
  Headings(Source source, Layout layout, TableSettings settings, List<Field> convertible) {
    this.source = source;
    this.layout = layout;
    IntStream.range(0, layout.width()).forEach(c -> meant.add(typed(c)));
    List<String> all = settings.columns();
    if (all.size() > meant.size()) {
      throw Require.error(
          "%s has %s, but %d were named.",
          source.name(), Text.count(meant.size(), "column"), all.size());
    }
    for (int c = 0; !all.isEmpty() && c < meant.size(); c++) {
      rename(c, c < all.size() ? all.get(c).strip() : "");
    }
    settings.meanings().forEach((heading, meaning) -> rename(find(heading), meaning));
    List<String> asHeaded = List.copyOf(meant);
    for (int c = 0; c < meant.size(); c++) {
      int column = c;
      Rescaling.of(meant(c), convertible)
          .filter(found -> !namedByAny(asHeaded, found.plain(), convertible))
          .ifPresent(
              found -> {
                rescalings.put(column, found);
                meant.set(column, found.plain());
              });
    }
  }

  /** Beside the quantity itself, its logarithm adds nothing. */
  private static boolean namedByAny(List<String> headings, String plain, List<Field> fields) {
    return fields.stream()
        .filter(field -> field.fits(plain))
        .anyMatch(
            field ->
                headings.stream()
                    .anyMatch(h -> field.fits(h) && Rescaling.of(h, fields).isEmpty()));
  }

  Optional<Rescaling> rescaling(int column) {
    return Optional.ofNullable(rescalings.get(column));
  }

  private void rename(int column, String meaning) {
    Heading own = Heading.of(typed(column));
    boolean keepsUnit = Heading.of(meaning).unit().isEmpty() && !own.symbol().isEmpty();
    (meaning.isEmpty() ? ignored : named).add(column);
    (meaning.isEmpty() ? named : ignored).remove(column);
    meant.set(
        column, meaning.isEmpty() ? "" : keepsUnit ? meaning + " (" + own.unit() + ")" : meaning);
  }

  /** The column that the caller means by a heading, or by a number as in #3. */
  int find(String heading) {
    String wanted = Field.squash(heading);
    List<Predicate<Integer>> ways =
        List.of(
            c -> heading.equals("#" + (c + 1)),
            c -> typed(c).equals(heading),
            c -> !wanted.isEmpty() && Field.squash(typed(c)).equals(wanted),
            c -> !wanted.isEmpty() && Field.squash(Heading.of(typed(c)).name()).equals(wanted),
            c -> meant.get(c).equals(heading));
    for (Predicate<Integer> way : ways) {
      List<Integer> found = IntStream.range(0, meant.size()).boxed().filter(way).toList();
      if (found.size() > 1) {
        throw Require.error(
            "%s: columns %d and %d are both headed %s. Give the number in place of the heading.",
            source.name(), found.get(0) + 1, found.get(1) + 1, Text.quoted(heading));
      }
      if (found.size() == 1) {
        return found.get(0);
      }
    }
    throw Require.error(
        "%s: there is no column %s. %s.",
        source.name(),
        heading.matches("#\\d+") ? heading.substring(1) : Text.quoted(heading),
        this);
  }

  /** A slip in a name that the caller gave must not pass for a column that is not wanted. */
  void requireKnownMeanings(List<Field> fields) {
    for (int c = 0; !fields.isEmpty() && c < meant.size(); c++) {
      if (isNamed(c) && HeaderRows.matched(List.of(meant(c)), fields) == 0) {
        throw Require.error(
            "%s: no column can be read as %s here. The choice is %s.",
            source.name(),
            Text.quoted(meant(c)),
            Text.list(fields.stream().map(Field::name).distinct().toList(), 40));
      }
    }
  }

  /** The rows that have the values that the caller asked for. */
  List<Line> select(List<Line> all, TableSettings settings, Account account) {
    var kept = new ArrayList<>(all);
    settings
        .rowsWhere()
        .forEach(
            (heading, value) -> {
              int column = find(heading);
              Map<Line, String> sets = carriedDown(all, column);
              Predicate<Line> other =
                  line -> {
                    String cell = sets.getOrDefault(line, line.cell(column));
                    return !cell.equalsIgnoreCase(value)
                        && Numbers.plain(cell) != Numbers.plain(value);
                  };
              if (kept.stream().allMatch(other)) {
                throw Require.error(
                    "%s: no row has %s under %s. There are %s.",
                    source.name(),
                    Text.quoted(value),
                    label(column),
                    Text.list(
                        kept.stream()
                            .map(line -> Text.quoted(line.cell(column)))
                            .distinct()
                            .toList(),
                        8));
              }
              if (kept.stream().filter(other).anyMatch(line -> line.cell(column).isEmpty())
                  && sets.isEmpty()) {
                source.doubt("the rows with nothing under " + label(column) + " were left out.");
              }
              account.leaveOut(
                  kept.stream().filter(other).map(Line::number).toList(), "another " + heading);
              kept.removeIf(other);
            });
    return kept;
  }

  /** A borehole or a soil is often named once, in a merged cell or above ditto marks. */
  private Map<Line, String> carriedDown(List<Line> lines, int column) {
    boolean namesSets = SETS.stream().anyMatch(field -> field.isMentionedIn(meant(column)));
    var carried = new IdentityHashMap<Line, String>();
    String above = "";
    for (Line line : lines) {
      String cell = line.cell(column);
      if (cell.isEmpty() ? namesSets : cell.matches("-?[\"”“〃»]{1,2}-?|''|-//-")) {
        carried.put(line, above);
      } else {
        above = cell;
      }
    }
    return carried;
  }

  /** The heading in the file; empty if there is none. */
  String typed(int column) {
    return column >= 0 && column < layout.header().size() ? layout.header().get(column) : "";
  }

  /** The heading that counts. */
  String meant(int column) {
    return column >= 0 && column < meant.size() ? meant.get(column) : "";
  }

  boolean isNamed(int column) {
    return named.contains(column);
  }

  boolean isIgnored(int column) {
    return ignored.contains(column);
  }

  /** A column in messages. */
  String label(int column) {
    return typed(column).isEmpty() ? "column " + (column + 1) : Text.quoted(typed(column));
  }

  /** Settings that give a column a meaning: by its heading, if that is short and unique. */
  TableSettings naming(TableSettings settings, int column, String meaning) {
    String heading = typed(column);
    boolean unique =
        !heading.isEmpty()
            && heading.length() <= 40
            && layout.header().stream().filter(heading::equals).count() == 1;
    if (meaning.isEmpty()) {
      return unique ? settings.withoutColumn(heading) : settings.withoutColumn(column + 1);
    }
    return unique
        ? settings.withColumn(heading, meaning)
        : settings.withColumn(column + 1, meaning);
  }

  /** What the file has, as a sentence without its full stop. */
  @Override
  public String toString() {
    return layout.header().isEmpty()
        ? "It has " + Text.count(meant.size(), "column") + " and no header line"
        : "Its header, on line "
            + layout.headerLine()
            + ", has "
            + Text.list(layout.header().stream().map(Text::quoted).toList(), 12);
  }
}
