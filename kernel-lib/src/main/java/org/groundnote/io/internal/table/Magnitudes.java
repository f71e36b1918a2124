package org.groundnote.io.internal.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.groundnote.core.internal.Text;

/** The magnitudes of a table. Each row gives the best one that it has, with its scale. */
final class Magnitudes {
  static final Field TYPE = Field.of("magnitude-type");
  static final Field ERROR = Field.of("magnitude-error");

  /** A cell that holds the scale as well, as in "ML 3.9" or "3.9 Mw". */
  private static final Pattern WITH_SCALE =
      Pattern.compile("(?:(\\p{L}+)[\\s=:]*)?(-?\\d+(?:[.,]\\d+)?)[\\s-]*\\(?(\\p{L}*)\\)?");

  /** A value with its error, as in "6.4 ± 0.2". */
  private static final Pattern WITH_ERROR =
      Pattern.compile("(.*\\d)\\s*\\(?(?:±|\\+/?-)\\s*(\\d+(?:[.,]\\d+)?)\\)?");

  /** Below this, a number such as -9.9 or -999 marks a magnitude as unknown. */
  private static final double LEAST = -5;

  record Magnitude(double value, String scale, double error, int column) {}

  /**
   * @param least the smallest value of the column other than 0 and -1, which may mean none
   */
  private record Column(Field field, String scale, Field error, double least) {}

  private final TypedTable table;
  private final List<Column> columns = new ArrayList<>();
  private final Map<String, Integer> fallbacks = new TreeMap<>();
  private final List<Integer> markedLines = new ArrayList<>();
  private final List<Integer> zeroLines = new ArrayList<>();

  private boolean anyWithout;

  Magnitudes(TypedTable table) {
    this.table = table;
    List<Integer> found =
        Qualifiers.free(table).stream()
            .filter(c -> Scales.inHeading(table.header(c)).isPresent())
            .filter(
                c ->
                    Qualifiers.cells(table, c).findAny().isEmpty()
                        || Qualifiers.cells(table, c)
                            .anyMatch(
                                cell ->
                                    WITH_SCALE.matcher(withoutError(cell)).matches()
                                        || Numbers.looksNumeric(cell))
                        || scaleOf(c).isEmpty())
            .sorted(
                Comparator.comparing((Integer c) -> !isNamed(c))
                    .thenComparingInt(c -> Scales.rank(scaleOf(c))))
            .toList();
    for (int c : found) {
      String scale = scaleOf(c);
      if (columns.stream().noneMatch(column -> column.scale.equals(scale))) {
        Field field = Field.headed(scale.isEmpty() ? "magnitude" : "magnitude " + scale);
        table.assign(field, c);
        Qualifiers.refuseTwins(
            table,
            field,
            other -> Scales.inHeading(table.header(other)).equals(Optional.of(scale)));
        double least =
            Qualifiers.cells(table, c)
                .mapToDouble(cell -> Numbers.plain(withoutError(cell)))
                .filter(m -> m >= LEAST && !isMark(m))
                .map(Math::abs)
                .min()
                .orElse(Double.NaN);
        columns.add(new Column(field, scale, errorOf(c, scale), least));
      }
    }
    if (table.has(TYPE)
        && Qualifiers.cells(table, table.indexOf(TYPE)).allMatch(Numbers::looksNumeric)
        && table.holdsNumbers(table.indexOf(TYPE))) {
      table.release(TYPE);
    }
    if (!table.has(TYPE)
        && columns.stream().anyMatch(column -> Scales.kept(column.scale).isEmpty())) {
      table.columnsOf(EventTypes.ANY_TYPE).stream()
          .filter(
              c ->
                  2 * Qualifiers.cells(table, c).filter(Scales::isScale).count()
                      > Qualifiers.cells(table, c).count())
          .findFirst()
          .ifPresent(c -> table.assign(TYPE, c));
    }
  }

  private static String withoutError(String cell) {
    Matcher parts = WITH_ERROR.matcher(cell);
    return parts.matches() ? parts.group(1) : cell;
  }

  private boolean isNamed(int column) {
    return table.isNamed(table.at(column));
  }

  private String scaleOf(int column) {
    return Scales.inHeading(table.header(column)).orElseThrow();
  }

  /** ErMwDef, sigmaMw or MwUnc; or a bare "unc" next after the value, as in ISC-GEM. */
  private Field errorOf(int column, String scale) {
    for (int c : Qualifiers.free(table)) {
      List<String> words = Heading.words(table.header(c));
      List<String> rest = words.stream().filter(word -> !Vocabulary.is("error", word)).toList();
      if (rest.size() < words.size()
          && (rest.stream().allMatch(word -> word.matches("\\d"))
              ? c == column + 1
              : Scales.inHeading(String.join(" ", rest))
                  .filter(scale::equalsIgnoreCase)
                  .isPresent())) {
        Field error = Field.headed("error of the magnitude " + scale);
        table.assign(error, c);
        return error;
      }
    }
    return columns.isEmpty() ? ERROR : Field.headed("no error");
  }

  private static boolean isMark(double magnitude) {
    return magnitude == 0 || magnitude == -1;
  }

  void require() {
    if (columns.isEmpty()) {
      table.require(Scales.ANY);
    }
  }

  /** The columns other than the best, and those of errors, which a table of events also keeps. */
  List<Integer> lesserColumns() {
    var lesser = new ArrayList<Integer>();
    columns.stream().skip(1).forEach(column -> lesser.add(table.indexOf(column.field)));
    columns.forEach(column -> lesser.add(table.indexOf(column.error)));
    return lesser;
  }

  /** The scale of the best column. */
  String scale() {
    return columns.isEmpty() ? "" : Scales.kept(columns.get(0).scale);
  }

  Optional<Magnitude> of(TypedTable.Row row) {
    for (Column column : columns) {
      Optional<Magnitude> found = in(row, column);
      if (found.isPresent()) {
        if (!column.equals(columns.get(0))) {
          fallbacks.merge(table.label(table.indexOf(column.field)), 1, Integer::sum);
        }
        return found;
      }
    }
    anyWithout = true;
    return Optional.empty();
  }

  private Optional<Magnitude> in(TypedTable.Row row, Column column) {
    Matcher withError = WITH_ERROR.matcher(row.text(column.field));
    boolean hasError = withError.matches();
    String cell = hasError ? withError.group(1) : row.text(column.field);
    if (!row.has(column.field) || cell.matches("[-.,*]+")) {
      return Optional.empty();
    }
    Matcher parts = WITH_SCALE.matcher(cell);
    String own = !parts.matches() ? "" : parts.group(1) == null ? parts.group(3) : parts.group(1);
    boolean scaled = Scales.isScale(own);
    double value = scaled ? Numbers.plain(parts.group(2)) : row.number(column.field, cell);
    String scale = scaled ? Scales.kept(own) : scaleIn(row, column, value);
    if (value < LEAST
        || (cell.matches("9[.,]99+|99+([.,]\\d*)?") && !Scales.isEnergyClass(scale))) {
      markedLines.add(row.lineNumber());
      return Optional.empty();
    }
    // Among magnitudes near zero, 0.0 is one of them. Far below them it stands for none.
    if (isMark(value) && !(column.least < 1)) {
      if (columns.size() > 1 || (!column.scale.isEmpty() && column.least >= 2)) {
        return Optional.empty();
      }
      zeroLines.add(row.lineNumber());
    }
    double error =
        hasError ? Numbers.plain(withError.group(2)) : row.numberOr(column.error, Double.NaN);
    return Optional.of(
        new Magnitude(
            value,
            scale,
            error >= 0 && error < 9 ? error : Double.NaN,
            table.indexOf(column.field)));
  }

  private String scaleIn(TypedTable.Row row, Column column, double value) {
    String headed = Scales.kept(column.scale);
    if (row.has(TYPE) && (headed.isEmpty() || columns.size() == 1)) {
      return Scales.isEnergyClass(row.text(TYPE)) ? "K" : row.text(TYPE);
    }
    // A plain magnitude is often a copy of one of the others.
    return !headed.isEmpty()
        ? headed
        : columns.stream()
            .filter(other -> Numbers.plain(row.peek(other.field)) == value)
            .map(other -> Scales.kept(other.scale))
            .filter(scale -> !scale.isEmpty())
            .findFirst()
            .orElse("");
  }

  /** Says where a row's magnitude was not simply the best column's. */
  void warn() {
    if (!fallbacks.isEmpty()) {
      table
          .source()
          .doubt(
              "where "
                  + table.label(table.indexOf(columns.get(0).field))
                  + " has no value, the magnitude is from another column and keeps that scale: "
                  + fallbacks.entrySet().stream()
                      .map(e -> e.getKey() + " in " + Text.count(e.getValue(), "event"))
                      .collect(Collectors.joining(", "))
                  + ".");
    }
    if (!markedLines.isEmpty()) {
      table
          .source()
          .warn(
              "a magnitude such as -9.9 or 99 was taken to mean none (line "
                  + Text.list(markedLines.stream().distinct().toList(), 5)
                  + ").");
    }
    if (!zeroLines.isEmpty()) {
      table
          .source()
          .doubt(
              "line "
                  + Text.list(zeroLines, 5)
                  + " has a magnitude of 0 or -1, which was kept but often stands for none.");
    }
    columns.forEach(column -> table.unused().excuse(table.indexOf(column.field)));
    Qualifiers.warnOfUnused(
        table,
        c ->
            TYPE.isMentionedIn(table.header(c))
                || (anyWithout
                    && !table.isTaken(c)
                    && (Scales.isScale(table.header(c))
                        || (columns.isEmpty() && Scales.ANY.isMentionedIn(table.header(c))))));
  }
}
