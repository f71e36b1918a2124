package org.groundnote.io.internal;

import static org.groundnote.io.internal.CurveFields.DEVIATION;
import static org.groundnote.io.internal.CurveFields.ERROR;
import static org.groundnote.io.internal.CurveFields.LOWER;
import static org.groundnote.io.internal.CurveFields.RELATIVE_DEVIATION;
import static org.groundnote.io.internal.CurveFields.SPREAD_FACTOR;
import static org.groundnote.io.internal.CurveFields.UPPER;
import static org.groundnote.io.internal.CurveFields.VALUE;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.groundnote.core.internal.Text;
import org.groundnote.core.internal.Units;
import org.groundnote.io.internal.table.Field;
import org.groundnote.io.internal.table.Heading;
import org.groundnote.io.internal.table.Numbers;
import org.groundnote.io.internal.table.TypedTable;
import org.groundnote.io.internal.table.TypedTable.Row;
import org.groundnote.io.internal.table.Vocabulary;

/** Finds the columns that hold the bounds or the deviation of a curve's value. */
final class SpreadColumns {
  static final List<Field> SPREADS = List.of(SPREAD_FACTOR, RELATIVE_DEVIATION, DEVIATION, ERROR);
  private static final Pattern SIGNED =
      Pattern.compile("(?iu)(?<![+/])([-−+])\\s*([1-3]?)\\s*(std|sd|sigma|σ)");
  private static final Pattern PERCENTILE =
      Pattern.compile("(?i)^[pq]_?(\\d\\d?)(?!\\d)|(\\d\\d?)(?:th|st|nd|rd)?[ _]*percentile");

  private final TypedTable table;
  private final Field value;
  private final String unit;
  private final List<Row> rows;

  SpreadColumns(CurveColumns columns, String unit, List<Row> rows) {
    table = columns.table;
    value = columns.value;
    this.unit = unit;
    this.rows = rows;
  }

  /** Whether a heading speaks of a bound or a deviation. */
  static boolean isSpread(String heading) {
    return role(heading).isPresent();
  }

  private static Optional<Field> role(String heading) {
    Matcher signed = SIGNED.matcher(heading);
    if (signed.find() && !heading.matches("(?i)(ln|log|vel\\w*|h/?v\\w*)-\\p{L}+")) {
      return Optional.of(signed.group(1).equals("+") ? UPPER : LOWER);
    }
    double percentile = percentile(heading);
    if (percentile < 50 || percentile > 50) {
      return Optional.of(percentile < 50 ? LOWER : UPPER);
    }
    return Stream.concat(Stream.of(LOWER, UPPER), SPREADS.stream())
        .filter(field -> field.isMentionedIn(heading))
        .findFirst()
        .or(
            () ->
                Optional.of(DEVIATION)
                    .filter(
                        any -> Field.squash(Heading.of(heading).name()).matches(".*(std|σ).*")));
  }

  /** The percentile that a heading names, or NaN. */
  static double percentile(String heading) {
    return number(PERCENTILE, heading);
  }

  static double number(Pattern pattern, String heading) {
    Matcher found = pattern.matcher(heading);
    return found.find() ? Numbers.plain(found.group(found.group(1) == null ? 2 : 1)) : Double.NaN;
  }

  /**
   * The column with a role. Of several, it is the one that the caller named, or that is headed like
   * the opposite bound, or else the one right after the value.
   */
  Optional<Integer> column(Field role) {
    List<Integer> found = preferring(candidates(role), c -> table.isNamed(table.at(c)));
    if (role.equals(LOWER) || role.equals(UPPER)) {
      List<Integer> opposite = candidates(role.equals(LOWER) ? UPPER : LOWER);
      for (Predicate<Integer> trait :
          List.<Predicate<Integer>>of(this::statesUnit, this::isExtreme)) {
        found =
            preferring(found, c -> opposite.stream().anyMatch(o -> trait.test(o) == trait.test(c)));
      }
    }
    int at = table.indexOf(value);
    boolean alone = found.size() == 1;
    return found.stream().filter(c -> alone || c == at + 1 || c == at + 2).findFirst();
  }

  /** Says why a column of bounds or deviations with empty cells gave no band. */
  void explainGaps() {
    for (int c : table.where(c -> !table.isTaken(c) && isSpread(table.header(c)))) {
      List<Integer> gaps =
          rows.stream().filter(row -> !row.has(table.at(c))).map(Row::lineNumber).toList();
      if (!gaps.isEmpty() && gaps.size() < rows.size()) {
        table.unused().excuse(c);
        table
            .source()
            .doubt(
                Text.format(
                    "%s has no value on line %s. Bounds need one at every point, so it was not"
                        + " used.",
                    table.label(c), Text.list(gaps, 5)));
      }
    }
  }

  private static List<Integer> preferring(List<Integer> columns, Predicate<Integer> test) {
    return columns.stream().anyMatch(test) ? columns.stream().filter(test).toList() : columns;
  }

  private boolean statesUnit(int column) {
    return !Heading.of(table.header(column)).symbol().isEmpty();
  }

  /** "min" goes with "max", and "lower" with "upper". */
  private boolean isExtreme(int column) {
    return Vocabulary.isAmong("extreme", table.header(column));
  }

  /** The full columns with a role that are about the value. */
  private List<Integer> candidates(Field role) {
    return table.where(
        c ->
            !table.isTaken(c)
                && role(table.header(c)).filter(role::equals).isPresent()
                && isAboutValue(table.header(c))
                && !Double.isNaN(factor(c))
                && rows.stream().allMatch(row -> isNumber(row.peek(table.at(c)))));
  }

  private static boolean isNumber(String cell) {
    return Numbers.looksNumeric(cell.replace("%", "").strip())
        && !(Numbers.isSentinel(cell) && cell.contains("999"));
  }

  /** "c_low" bounds "c_mean", but "group std" is not about "phase velocity". */
  private boolean isAboutValue(String heading) {
    List<String> own = Heading.words(table.header(table.indexOf(value)));
    List<String> subject =
        Heading.words(Heading.of(heading).name()).stream()
            .filter(word -> !word.matches("\\d+|[pq]") && !Vocabulary.is("spread", word))
            .filter(word -> !Vocabulary.is("lognormal", word) && !Vocabulary.is("filler", word))
            .map(word -> word.replaceAll("std|σ", ""))
            .filter(word -> !word.isEmpty() && !VALUE.fits(word) && !isSpread(word))
            .toList();
    return Stream.concat(Stream.of(LOWER, UPPER), SPREADS.stream()).anyMatch(f -> f.fits(heading))
        || value.fits(String.join("", subject))
        || subject.stream()
            .allMatch(word -> value.fits(word) || own.stream().anyMatch(o -> o.startsWith(word)));
  }

  /** What turns a column into the value's unit. One that states none is in that of its heading. */
  double factor(int column) {
    String stated = Heading.of(table.header(column)).symbol();
    if (stated.equals("pct") && !unit.equals("%")) {
      return 0.01;
    }
    return stated.isEmpty() || stated.equals("-") || stated.equals("pct") || unit.isEmpty()
        ? table.factorOf(value)
        : Units.factor(stated, unit).orElse(Double.NaN);
  }
}
