package org.groundnote.io.internal.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.groundnote.io.TableSettings;

/**
 * Proposes columns for the fields that a table lacks. A user will run the proposal, so it never
 * contradicts a heading: where no column fits, the heading is left to be filled in.
 */
record Proposal(Layout layout, Headings headings, List<Field> wanted) {
  TableSettings naming(List<Field> missing, TableSettings settings, IntPredicate taken) {
    var free =
        new ArrayList<>(IntStream.range(0, layout.width()).filter(taken.negate()).boxed().toList());
    TableSettings proposed = settings;
    for (Field field : missing) {
      Optional<Integer> column = free.stream().filter(c -> fits(field, c)).max(likelihood(field));
      column.ifPresent(free::remove);
      proposed =
          column.isEmpty()
              ? proposed.withColumn("heading of the " + field.name(), withUsualUnit(field))
              : headings.naming(
                  proposed,
                  column.get(),
                  hasUnitOf(field, column.get()) ? field.name() : withUsualUnit(field));
    }
    return proposed;
  }

  private boolean fits(Field field, int column) {
    String heading = headings.typed(column);
    String symbol = Heading.of(heading).symbol();
    boolean otherUnit =
        !symbol.isEmpty() && !symbol.equals("-") && Double.isNaN(field.factorOf(symbol));
    boolean otherField =
        !field.isMentionedIn(heading)
            && wanted.stream().anyMatch(f -> !f.units().isEmpty() && f.isMentionedIn(heading));
    boolean changed =
        !field.units().isEmpty()
            && (Vocabulary.isAmong("derived", heading)
                || Vocabulary.isAmong("no-layer-value", heading));
    return !otherUnit && !otherField && !changed;
  }

  private boolean hasUnitOf(Field field, int column) {
    String unit = Heading.of(headings.typed(column)).unit();
    return !unit.isEmpty() && !Double.isNaN(field.factorOf(unit));
  }

  /** A column is likelier a field if it mentions it, has its unit, or has its kind of cells. */
  private Comparator<Integer> likelihood(Field field) {
    return Comparator.comparing((Integer c) -> field.isMentionedIn(headings.typed(c)))
        .thenComparing(c -> !field.units().isEmpty() && hasUnitOf(field, c))
        .thenComparing(
            c -> !field.units().isEmpty() && Numbers.looksNumeric(layout.rows().get(0).cell(c)));
  }

  /** A ratio is a fraction unless the file says per cent. */
  private static String withUsualUnit(Field field) {
    return field.units().keySet().stream()
        .findFirst()
        .filter(unit -> !field.units().containsKey("pct"))
        .map(unit -> field.name() + " (" + unit + ")")
        .orElse(field.name());
  }
}
