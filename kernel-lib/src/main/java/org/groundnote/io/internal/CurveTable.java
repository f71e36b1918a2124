package org.groundnote.io.internal;

import static org.groundnote.io.internal.CurveFields.ANGULAR_FREQUENCY;
import static org.groundnote.io.internal.CurveFields.LEVEL;
import static org.groundnote.io.internal.CurveFields.OTHER_AXIS;
import static org.groundnote.io.internal.CurveFields.PERIOD;
import static org.groundnote.io.internal.CurveFields.WAVELENGTH;
import static org.groundnote.io.internal.CurveFields.WAVENUMBER;

import java.nio.file.Path;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.groundnote.core.Curve;
import org.groundnote.core.Quantity;
import org.groundnote.core.internal.Require;
import org.groundnote.core.internal.Text;
import org.groundnote.core.internal.UserFiles;
import org.groundnote.io.TableSettings;
import org.groundnote.io.internal.table.Field;
import org.groundnote.io.internal.table.Heading;
import org.groundnote.io.internal.table.TypedTable;
import org.groundnote.io.internal.table.TypedTable.Row;

/** One curve in a table: what {@link CurveReader} and {@link DispersionReader} share. */
final class CurveTable {
  /** How a {@code .hv} file of ours keeps the warnings of its result. */
  private static final String SAVED_WARNING = "# Warning\t";

  /** The start of the file as it is, in which titles and comments may say what it holds. */
  final String head;

  final TypedTable table;
  final CurveColumns columns;
  final CurveRows selected;
  private final Path path;

  CurveTable(Path path, String function, TableSettings settings, List<Field> values) {
    this.path = path;
    Source file = TypedTable.open(path, function);
    head = file.head();
    Require.that(
        !head.startsWith("{"),
        path + " is JSON, not a table. For a saved H/V result, use readHvsr.");
    table =
        TypedTable.read(
            ProgramCurves.asTable(file),
            CurveFields.CLUES,
            List.of(
                CurveFields.MODE, CurveFields.WAVE, CurveFields.VELOCITY_TYPE, CurveFields.BOUNDS),
            settings);
    columns = new CurveColumns(table, values);
    selected = new CurveRows(table, columns.value);
    leaveOutLabels();
    if (columns.axis.equals(PERIOD) || needsVelocity()) {
      selected.leaveOutAndSay(
          row -> row.number(columns.axis) == 0, "with a " + columns.axis.name() + " of 0");
    }
  }

  /** A spectrum's row "PGA" has no abscissa, nor have words above the first number. */
  private void leaveOutLabels() {
    Field axis = columns.axis;
    selected.rows.stream()
        .filter(row -> row.holdsNumber(axis))
        .findFirst()
        .ifPresent(
            first ->
                selected.leaveOutAndSay(
                    row ->
                        (row.lineNumber() < first.lineNumber() && !row.peek(axis).startsWith("#"))
                            || row.peek(axis).matches("(?i)PG[AVD]"),
                    "whose " + axis.name() + " is no number"));
  }

  /** Whether the abscissa becomes a frequency only by way of the phase velocity. */
  boolean needsVelocity() {
    return columns.axis.equals(WAVELENGTH) || columns.axis.equals(WAVENUMBER);
  }

  /** The rows in the order of their abscissa: f, 1/T, ω/2π, c/λ or c k. */
  NavigableMap<Double, Row> points(ToDoubleFunction<Row> phaseVelocityMPerS) {
    Field axis = columns.axis;
    var points = new TreeMap<Double, Row>();
    for (Row row : selected.rows) {
      double x = row.number(axis);
      if (x < 0 && !axis.equals(OTHER_AXIS)) {
        throw row.error("the " + axis.name() + " " + Text.exact(x) + " is negative.");
      }
      double scale = needsVelocity() ? phaseVelocityMPerS.applyAsDouble(row) : 1;
      double key =
          axis.equals(PERIOD) || axis.equals(WAVELENGTH)
              ? scale / x
              : axis.equals(ANGULAR_FREQUENCY) ? x / (2 * Math.PI) : scale * x;
      Row twin = points.put(key, row);
      if (twin != null && twin.number(columns.value) != row.number(columns.value)) {
        throw row.error(
            Text.format(
                "the %s %s is also on line %d, with another value.%s",
                axis.equals(OTHER_AXIS) ? table.label(table.indexOf(axis)) : axis.name(),
                Text.exact(x),
                twin.lineNumber(),
                table.unused().adviceToPart(twin, row)));
      }
    }
    if (points.size() < 2) {
      throw table.error("a curve needs at least two points.");
    }
    questionSets();
    return points;
  }

  /** Where the abscissa starts anew and another column changes, a second curve may begin. */
  private void questionSets() {
    List<Row> rows = selected.rows;
    double[] x = rows.stream().mapToDouble(row -> row.number(columns.axis)).toArray();
    IntStream.range(2, x.length)
        .filter(i -> (x[i] - x[i - 1]) * (x[1] - x[0]) < 0)
        .limit(3)
        .mapToObj(i -> table.unused().adviceToPart(rows.get(i - 1), rows.get(i)))
        .filter(advice -> !advice.isEmpty())
        .findFirst()
        .ifPresent(
            advice ->
                table
                    .source()
                    .doubt("it seems to hold several curves, which were read as one." + advice));
  }

  /** The warnings that a saved H/V result keeps, in comments or in a column. */
  private Stream<String> savedWarnings() {
    return Stream.concat(
        head.lines()
            .filter(line -> line.startsWith(SAVED_WARNING))
            .map(line -> line.substring(SAVED_WARNING.length())),
        table.where(c -> table.header(c).equals("warning")).stream()
            .flatMap(c -> table.rows().stream().map(row -> row.text(table.at(c))))
            .filter(text -> !text.isEmpty())
            .distinct());
  }

  Quantity abscissa() {
    String heading = table.header(table.indexOf(columns.axis));
    return columns.axis.equals(OTHER_AXIS)
        ? quantity(Heading.of(heading), LEVEL.isMentionedIn(heading))
        : Quantity.FREQUENCY;
  }

  /** A quantity that stays as it is headed. */
  static Quantity quantity(Heading heading, boolean logarithmic) {
    String symbol = heading.symbol().replace("pct", "%");
    return new Quantity(
        heading.name().isEmpty() ? "Value" : heading.name().replace('_', ' '),
        symbol.isEmpty() ? heading.unit() : symbol.equals("-") ? "" : symbol,
        logarithmic);
  }

  /** The curve with its bounds, name, mode, account and warnings. */
  Curve finish(Curve curve, Optional<CurveBounds.Band> band, boolean love) {
    // hvsrpy lists each window beside their mean.
    table.where(c -> table.header(c).matches("(azimuth .*)?hvsr curve \\d+")).stream()
        .filter(c -> !columns.valueHeading().name().startsWith("hvsr curve"))
        .forEach(table.unused()::excuse);
    table.unused().warnOfNumbers(CurveFields.ROW_NUMBER);
    List<String> saved = savedWarnings().toList();
    Source source = table.source();
    source.announce();
    Curve bounded = band.map(b -> curve.withBounds(b.lower(), b.upper(), b.kind())).orElse(curve);
    return (love ? bounded.asLoveWave() : bounded)
        .withMode(selected.mode)
        .withLabel(UserFiles.name(path))
        .withProvenance(
            table.provenance(), Stream.concat(source.warnings().stream(), saved.stream()).toList());
  }
}
