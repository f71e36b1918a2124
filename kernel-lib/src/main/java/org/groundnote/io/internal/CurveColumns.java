package org.groundnote.io.internal;

import static org.groundnote.io.internal.CurveFields.ANGULAR_FREQUENCY;
import static org.groundnote.io.internal.CurveFields.AXES;
import static org.groundnote.io.internal.CurveFields.FREQUENCY;
import static org.groundnote.io.internal.CurveFields.GROUP;
import static org.groundnote.io.internal.CurveFields.HV;
import static org.groundnote.io.internal.CurveFields.LEVEL;
import static org.groundnote.io.internal.CurveFields.OTHER_AXIS;
import static org.groundnote.io.internal.CurveFields.PHASE;
import static org.groundnote.io.internal.CurveFields.ROW_NUMBER;
import static org.groundnote.io.internal.CurveFields.SLOWNESS;
import static org.groundnote.io.internal.CurveFields.VALUE;
import static org.groundnote.io.internal.CurveFields.VELOCITY;
import static org.groundnote.io.internal.CurveFields.WAVELENGTH;
import static org.groundnote.io.internal.CurveFields.WAVENUMBER;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.groundnote.core.internal.Text;
import org.groundnote.io.internal.table.Field;
import org.groundnote.io.internal.table.Heading;
import org.groundnote.io.internal.table.TypedTable;
import org.groundnote.io.internal.table.Vocabulary;

/**
 * Finds the abscissa and the value of a curve. What the caller names goes first, then what a
 * heading says. Position decides only among the columns that say nothing.
 */
final class CurveColumns {
  final TypedTable table;

  /** One of {@link CurveFields#AXES}, or {@code OTHER_AXIS} for a quantity that stays as it is. */
  final Field axis;

  /** What the value is; {@code VALUE} for a quantity that stays as it is. */
  final Field value;

  /** {@code values} are the quantities that the reader knows, best first. */
  CurveColumns(TypedTable table, List<Field> values) {
    this.table = table;
    if (table.width() < 2) {
      throw table.error("a curve needs two columns, frequency and value.");
    }
    Field found = findAxis(values);
    boolean spatial = found.equals(WAVELENGTH) || found.equals(WAVENUMBER);
    int column =
        CurveRows.columnOfMode(table, candidates()).orElseGet(() -> bestValue(found, values));
    Field named = meaning(column, values);
    value = spatial && named.equals(VALUE) ? byUnit(column).orElse(VALUE) : named;
    table.assign(value, column);
    // Only a phase velocity turns a wavelength into a frequency.
    boolean other =
        value.equals(HV)
            || value.equals(GROUP)
            || (value.equals(VALUE) && !valueHeading().unit().isEmpty());
    axis = spatial && other && takesAnyCurve(values) ? keptAsHeaded(found) : found;
    // The same abscissa in other terms adds nothing.
    AXES.forEach(field -> table.where(c -> is(field, c)).forEach(table.unused()::excuse));
  }

  private static boolean takesAnyCurve(List<Field> values) {
    return values.get(0).equals(HV);
  }

  private Field keptAsHeaded(Field abscissa) {
    int column = table.indexOf(abscissa);
    table.release(abscissa);
    return take(OTHER_AXIS, column);
  }

  private Optional<Field> byUnit(int column) {
    return Stream.of(VELOCITY, SLOWNESS)
        .filter(f -> hasUnitOf(f, column, false) && !isDerived(table.header(column)))
        .findFirst();
  }

  /** Whether a heading names a field, in a unit that the field can have. */
  private boolean is(Field field, int column) {
    return table.columnsOf(field).contains(column) && hasUnitOf(field, column, true);
  }

  private boolean hasUnitOf(Field field, int column, boolean orNone) {
    String unit = Heading.of(table.header(column)).symbol();
    boolean none = unit.isEmpty() || unit.equals("-") || field.units().isEmpty();
    return none ? orNone : !Double.isNaN(field.factorOf(unit));
  }

  private Field findAxis(List<Field> values) {
    for (boolean namedOnly : new boolean[] {true, false}) {
      for (Field field : AXES) {
        Optional<Integer> column =
            first(
                c ->
                    is(field, c)
                        && !table.isTaken(c)
                        && (!namedOnly || table.isNamed(table.at(c))));
        if (column.isPresent()) {
          return take(field, column.get());
        }
      }
    }
    IntPredicate open = c -> isFree(c) && !ROW_NUMBER.fits(table.header(c));
    int column =
        first(c -> open.test(c) && Heading.of(table.header(c)).symbol().equals("Hz"))
            .or(() -> first(c -> open.test(c) && values.stream().noneMatch(f -> is(f, c))))
            .or(() -> first(open))
            .orElse(0);
    String heading = table.header(column);
    if (isDerived(heading)) {
      return take(OTHER_AXIS, column);
    }
    if (Heading.of(heading).symbol().equals("Hz")) {
      return take(FREQUENCY, column);
    }
    if (!OTHER_AXIS.isMentionedIn(heading) && !LEVEL.isMentionedIn(heading)) {
      for (Field field : List.of(ANGULAR_FREQUENCY, FREQUENCY, AXES.get(1), WAVELENGTH)) {
        if (field.isMentionedIn(heading) && !heading.matches("(?i).*(log|ln\\b|1/).*")) {
          return take(field, column);
        }
      }
      if (Heading.of(heading).unit().isEmpty()) {
        table
            .source()
            .doubt(
                Text.format(
                    "%s%s was taken as frequency in Hz. If it is something else, say so as in %s.",
                    table.hasHeader() ? "" : "it has no header, so ",
                    table.label(column),
                    table.callNaming(table.at(column), "period (s)")));
        return take(FREQUENCY, column);
      }
    }
    return take(OTHER_AXIS, column);
  }

  /** "Normalised frequency" is no frequency, but "log-normal mean" is a mean. */
  private static boolean isDerived(String heading) {
    return Vocabulary.isAmong("derived", Heading.of(heading).name())
        && !Field.squash(heading).contains("lognormal");
  }

  private Field take(Field field, int column) {
    table.assign(field, column);
    if (field.equals(WAVENUMBER) && !table.statesUnit(field)) {
      throw table.error(
          "a wavenumber may be in rad/m or 1/m. State which, as in "
              + table.callNaming(field, "wavenumber (rad/m)")
              + ".");
    }
    return field;
  }

  private boolean isFree(int column) {
    return !table.isTaken(column) && table.holdsNumbers(column);
  }

  private Optional<Integer> first(IntPredicate test) {
    return table.where(test).stream().findFirst();
  }

  /** The columns that could hold the value: no other abscissa, row number or bound, if any is. */
  private List<Integer> candidates() {
    List<Integer> plain =
        table.where(
            c ->
                (isFree(c) || (!table.isTaken(c) && (is(HV, c) || is(VELOCITY, c))))
                    && AXES.stream().noneMatch(field -> is(field, c))
                    && !ROW_NUMBER.fits(table.header(c))
                    && !SpreadColumns.isSpread(table.header(c)));
    List<Integer> any = plain.isEmpty() ? table.where(c -> !table.isTaken(c)) : plain;
    if (any.isEmpty()) {
      throw table.error("a curve needs two columns, frequency and value.");
    }
    return any;
  }

  private int bestValue(Field against, List<Field> values) {
    int abscissa = table.indexOf(against);
    Comparator<Integer> byMeaning =
        Comparator.comparing((Integer c) -> !table.isNamed(table.at(c)))
            .thenComparingInt(
                c -> Math.max(rank(c, values), isSecondChoice(c) ? 2 * values.size() + 2 : 0))
            .thenComparing(this::isSecondChoice);
    return candidates().stream()
        .min(
            byMeaning
                .thenComparing(c -> c < abscissa)
                .thenComparingInt(c -> Math.abs(c - abscissa)))
        .orElseThrow();
  }

  /** Rayleigh goes before Love, and what was measured before a model of it. */
  private boolean isSecondChoice(int column) {
    return Vocabulary.isAmong("second-choice", table.header(column));
  }

  /** A known quantity; then a mean, which goes before the single windows; then a mention. */
  private int rank(int column, List<Field> values) {
    List<Field> all = Stream.concat(values.stream(), Stream.of(VALUE)).toList();
    int named = all.stream().filter(f -> is(f, column)).mapToInt(all::indexOf).min().orElse(-1);
    if (named >= 0) {
      return 2 * named;
    }
    boolean known = values.contains(meaning(column, values));
    boolean mean = VALUE.isMentionedIn(table.header(column));
    // "Mean H/V" says more than "amplitude" does.
    return 2 * values.size() + (known && mean ? -1 : mean ? 1 : known ? 2 : 3);
  }

  private Field meaning(int column, List<Field> values) {
    String heading = table.header(column);
    if (isDerived(heading)) {
      return VALUE;
    }
    return values.stream()
        .filter(field -> is(field, column))
        .findFirst()
        .or(
            () ->
                Stream.of(HV, SLOWNESS, GROUP, PHASE, VELOCITY)
                    .filter(f -> values.contains(f) && f.isMentionedIn(heading))
                    .filter(f -> hasUnitOf(f, column, true))
                    .findFirst())
        .or(() -> takesAnyCurve(values) ? Optional.empty() : byUnit(column))
        .orElse(VALUE);
  }

  Heading valueHeading() {
    return Heading.of(table.header(table.indexOf(value)));
  }
}
