package org.groundnote.io.internal.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.groundnote.core.GroundnoteException;
import org.groundnote.core.internal.Text;
import org.groundnote.io.TableSettings;
import org.groundnote.io.internal.Lookalike;
import org.groundnote.io.internal.Source;
import org.groundnote.io.internal.table.FieldMatcher.Match;
import org.jspecify.annotations.Nullable;

/** Which column is which field. Each refusal of a heading shows the call that gets past it. */
final class ColumnMap {
  /** Where a field stands, in which unit, and whether a reader has read it. */
  static final class Column {
    final int index;
    final double factor;
    final String unit;
    boolean read;
    String assumed = "";

    Column(int index, double factor, String unit) {
      this.index = index;
      this.factor = factor;
      this.unit = unit;
    }
  }

  private final Source source;
  private final Layout layout;
  private final Headings headings;
  private final TableSettings settings;
  private final Map<Field, Column> columns = new LinkedHashMap<>();

  private List<Field> wanted = List.of();

  /** Each column as a field of its own, for readers that go by position. */
  private final List<Field> positions = new ArrayList<>();

  private final Map<Field, Column> byPosition = new HashMap<>();

  ColumnMap(Source source, Layout layout, Headings headings, TableSettings settings) {
    this.source = source;
    this.layout = layout;
    this.headings = headings;
    this.settings = settings;
    for (int c = 0; c < layout.width(); c++) {
      String heading = headings.meant(c).isEmpty() ? "" : " (" + headings.meant(c) + ")";
      positions.add(Field.headed("column " + (c + 1) + heading));
      byPosition.put(at(c), new Column(c, 1, ""));
    }
  }

  /** Finds each field by its heading. A column that the caller named goes before the others. */
  void locate(List<Field> fields) {
    wanted = fields;
    for (Field field : fields) {
      List<Integer> found =
          columnsOf(field).stream()
              .filter(c -> !match(field, c).isLoose() || isNobodyElses(c, fields))
              .sorted(Comparator.comparingInt(c -> rank(field, c)))
              .toList();
      if (found.isEmpty()) {
        continue;
      }
      int best = found.get(0);
      List<Integer> twins =
          found.stream()
              .filter(c -> rank(field, c) == rank(field, best) && !sameCells(c, best))
              .toList();
      if (twins.isEmpty() || field.isRepeatable()) {
        assign(field, best);
      } else if (!match(field, best).isLoose()) {
        TableSettings without = settings;
        for (int twin : twins) {
          without = headings.naming(without, twin, "");
        }
        throw error(
            Text.format(
                "columns %d and %d are both %s. To read the first, call %s.",
                best + 1, twins.get(0) + 1, field.name(), source.call(without)));
      }
    }
  }

  private boolean isNobodyElses(int column, List<Field> fields) {
    return fields.stream().noneMatch(field -> field.fits(headings.meant(column)));
  }

  private int rank(Field field, int column) {
    return headings.isNamed(column) ? -1 : match(field, column).rank();
  }

  private Match match(Field field, int column) {
    return field.match(headings.meant(column)).orElseThrow();
  }

  List<Integer> columnsOf(Field field) {
    return IntStream.range(0, layout.width())
        .filter(c -> field.match(headings.meant(c)).isPresent())
        .boxed()
        .toList();
  }

  private boolean sameCells(int column, int other) {
    return layout.rows().stream().allMatch(line -> line.cell(column).equals(line.cell(other)));
  }

  /** Takes a column for a field. Whatever its name, the unit that its heading states holds. */
  void assign(Field field, int column) {
    String heading = headings.meant(column);
    String unit = field.match(heading).map(Match::unit).orElseGet(() -> Heading.of(heading).unit());
    double factor = field.match(heading).map(Match::factor).orElseGet(() -> field.factorOf(unit));
    if (unit.isEmpty() || Numbers.isMissing(unit)) {
      columns.put(field, new Column(column, 1, ""));
    } else if (Double.isNaN(factor)) {
      throw error(
          Text.format(
              "the unit in %s%s is unknown for %s, which takes %s. State it as in %s.",
              Text.quoted(heading),
              headings.isNamed(column) ? "" : " on line " + layout.headerLine(),
              field.name(),
              Text.list(field.units().keySet(), 8),
              source.call(headings.naming(settings, column, field.name() + " (its unit)"))));
    } else {
      columns.put(field, new Column(column, factor, unit));
    }
  }

  @Nullable Column get(Field field) {
    Column column = columns.get(field);
    return column == null ? byPosition.get(field) : column;
  }

  Field at(int column) {
    return positions.get(column);
  }

  /** Whether a column was read by its position. */
  boolean isKept(int column) {
    return byPosition.values().stream().anyMatch(kept -> kept.index == column && kept.read);
  }

  void release(Field field) {
    columns.remove(field);
  }

  boolean isTaken(int column) {
    return headings.isIgnored(column) || columns.values().stream().anyMatch(c -> c.index == column);
  }

  boolean isRead(int column) {
    return columns.values().stream().anyMatch(taken -> taken.index == column && taken.read);
  }

  /** Each column that was read, with what it became; or only those whose heading is not that. */
  List<String> uses(boolean onlyTranslated) {
    return columns.entrySet().stream()
        .filter(use -> use.getValue().read)
        .filter(use -> !onlyTranslated || !isOwnHeading(use.getKey(), use.getValue()))
        .sorted(Comparator.comparingInt(use -> use.getValue().index))
        .map(
            use ->
                headings.label(use.getValue().index)
                    + (headings.rescaling(use.getValue().index).isEmpty()
                        ? " as "
                        : " converted to ")
                    + use.getKey().name()
                    + unitOf(use.getKey(), use.getValue()))
        .toList();
  }

  private boolean isOwnHeading(Field field, Column column) {
    return column.factor == 1
        && headings.rescaling(column.index).isEmpty()
        && Field.squash(headings.typed(column.index)).startsWith(Field.squash(field.name()));
  }

  private static String unitOf(Field field, Column column) {
    if (!column.assumed.isEmpty()) {
      return (column.unit.isEmpty() ? " (no unit stated, so " : " (taken as ")
          + column.assumed
          + ")";
    }
    // Brackets may hold a remark, as in "mean (lognormal)".
    if (field.units().containsKey(column.unit) || Vocabulary.unit(column.unit).isPresent()) {
      return " in " + column.unit.replace("pct", "%");
    }
    return field.units().entrySet().stream()
        .filter(unit -> unit.getValue() == 1)
        .map(unit -> " (no unit stated, so " + unit.getKey() + ")")
        .findFirst()
        .orElse("");
  }

  /** Refuses a table that lacks any of these fields, and proposes columns for them. */
  void require(List<Field> fields) {
    List<Field> missing = fields.stream().filter(field -> get(field) == null).toList();
    if (missing.isEmpty()) {
      return;
    }
    if (columns.isEmpty() && layout.rows().stream().limit(50).allMatch(r -> r.numeric() == 0)) {
      throw new GroundnoteException(
          source.name() + " " + Lookalike.describe(source) + ". It is no table of numbers.");
    }
    throw error(
        Text.format(
            "there is no column for %s. %s. Say which column it is, as in %s.",
            missing.get(0).name(),
            headings,
            source.call(
                new Proposal(layout, headings, wanted).naming(missing, settings, this::isTaken))));
  }

  private GroundnoteException error(String message) {
    return new GroundnoteException(source.name() + ": " + message);
  }
}
