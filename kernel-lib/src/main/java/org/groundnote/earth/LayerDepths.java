package org.groundnote.earth;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.groundnote.core.internal.Text;
import org.groundnote.io.internal.table.Field;
import org.groundnote.io.internal.table.Numbers;
import org.groundnote.io.internal.table.TypedTable;
import org.groundnote.io.internal.table.TypedTable.Row;

/** Finds the layers of a table by their thicknesses, tops, bottoms, ranges or staircase. */
final class LayerDepths {
  static final Field THICKNESS = Field.of("thickness").inMetres();
  static final Field TOP = Field.of("top").inMetres();
  static final Field BOTTOM = Field.of("bottom").inMetres();
  static final Field DEPTH = Field.of("layer-depth").inMetres();

  private static final Pattern RANGE =
      Pattern.compile("(\\d[\\d.,]*)\\s*(?:[-–—÷]|\\.\\.+|\\s\\p{L}+\\s)\\s*(\\S.*)");
  private static final Pattern OPEN_RANGE =
      Pattern.compile(
          "(?:[>≥]=?|\\p{L}+\\s)?\\s*(\\d[\\d.,]*(?:\\s*\\p{L}+)?)\\s*(?:[-+–]|\\.\\.+|…)?");

  /**
   * One layer. In a staircase it has a row for its top and another for its bottom.
   *
   * @param thicknessM 0 for the half-space
   */
  record Span(Row top, Row bottom, double thicknessM) {}

  private final TypedTable table;
  private final List<Row> rows;

  /** The column that gives the depths. */
  final Field field;

  LayerDepths(TypedTable table) {
    this.table = table;
    List<Field> given = Stream.of(THICKNESS, BOTTOM, TOP, DEPTH).filter(table::has).toList();
    field =
        given.isEmpty()
            ? IndirectDepths.locate(table)
            : given.stream().filter(table::isNamed).findFirst().orElse(given.get(0));
    IndirectDepths.FIELDS.forEach(table::release);
    rows = field.equals(DEPTH) ? LayerRows.measured(table) : table.rows();
  }

  List<Span> spans() {
    int last = rows.size() - 1;
    if (field.equals(THICKNESS)) {
      if (Numbers.plain(rows.get(last).peek(THICKNESS)) > 0) {
        table
            .source()
            .warn("its last row was taken as the half-space, although it has a thickness.");
      }
      return checked(rows.stream().limit(last).mapToDouble(row -> row.number(THICKNESS)).toArray());
    }
    if (IndirectDepths.gives(field)) {
      return checked(IndirectDepths.thicknesses(table, field));
    }
    if (RANGE.matcher(rows.get(0).peek(field)).matches()) {
      return ranges();
    }
    // A bare depth that starts at 0 is each layer's top; otherwise it is the bottom.
    boolean tops = field.equals(TOP) || (field.equals(DEPTH) && depth(0) == 0);
    if (field.equals(DEPTH) && IntStream.range(1, last).anyMatch(i -> depth(i) == depth(i - 1))) {
      return staircase();
    }
    if (tops) {
      requireSurface(depth(0));
    } else if (field.equals(DEPTH) && last > 0) {
      table.source().warn("its depths do not start at 0, so each was taken as a layer's bottom.");
    }
    double start = field.equals(BOTTOM) ? rows.get(0).numberOr(TOP, 0) : 0;
    if (start != 0) {
      table.source().doubt("its first layer starts below the surface, and was extended up to it.");
    }
    return checked(
        IntStream.range(0, last)
            .mapToDouble(
                i -> tops ? depth(i + 1) - depth(i) : depth(i) - (i == 0 ? 0 : depth(i - 1)))
            .toArray());
  }

  /** Depths may be negative downwards. */
  private double depth(int index) {
    boolean negative = rows.size() > 1 && Numbers.plain(rows.get(1).peek(field)) < 0;
    return 0 + (negative ? -1 : 1) * rows.get(index).number(field);
  }

  private void requireSurface(double topM) {
    if (topM != 0) {
      throw rows.get(0).error("the first layer's top must be at 0.");
    }
  }

  /** The layers of these thicknesses. Other columns of depth must tell the same. */
  private List<Span> checked(double[] thicknesses) {
    var spans = new ArrayList<Span>();
    double[] tops = new double[rows.size()];
    for (int i = 0; i < rows.size(); i++) {
      tops[i] = i == 0 ? 0 : tops[i - 1] + thicknesses[i - 1];
      spans.add(new Span(rows.get(i), rows.get(i), i < thicknesses.length ? thicknesses[i] : 0));
    }
    for (Field other : List.of(TOP, BOTTOM, DEPTH)) {
      boolean repeats =
          table.has(other)
              && ((!other.equals(BOTTOM) && agrees(other, tops, 0))
                  || (!other.equals(TOP) && agrees(other, tops, 1)));
      if (repeats) {
        table.unused().excuse(table.indexOf(other));
      } else if (table.has(other) && !other.equals(field)) {
        table.unused().excuse(table.indexOf(other));
        table
            .source()
            .doubt(
                Text.format(
                    "%s does not agree with %s, which was used.",
                    table.label(table.indexOf(other)), table.label(table.indexOf(field))));
      }
    }
    return spans;
  }

  /** Within the rounding of typed depths. */
  private boolean agrees(Field other, double[] tops, int shift) {
    double factor = table.factorOf(table.statesUnit(other) ? other : field);
    return IntStream.range(0, tops.length - shift)
        .noneMatch(
            i ->
                Math.abs(
                        factor * Math.abs(Numbers.plain(rows.get(i).peek(other))) - tops[i + shift])
                    > 0.051 + 0.005 * tops[i + shift]);
  }

  /** Cells such as 0-5, 5-20 and >20. */
  private List<Span> ranges() {
    double[] tops = new double[rows.size()];
    double bottom = 0;
    for (int i = 0; i < rows.size(); i++) {
      Row row = rows.get(i);
      boolean last = i == rows.size() - 1;
      Matcher range = RANGE.matcher(row.text(field));
      Matcher open = OPEN_RANGE.matcher(row.text(field));
      if (range.matches()) {
        // In 0-5 ft, the unit holds for both ends.
        String unit =
            last && !Character.isDigit(range.group(2).charAt(0))
                ? ""
                : range.group(2).replaceFirst("^[\\d.,]+", "");
        tops[i] = row.number(field, range.group(1) + unit);
      } else if (last) {
        tops[i] = open.matches() ? row.number(field, open.group(1)) : bottom;
      } else {
        throw row.error("the depth " + Text.quoted(row.text(field)) + " is no range such as 5-20.");
      }
      if (i == 0) {
        requireSurface(tops[0]);
      } else if (tops[i] != bottom) {
        table
            .source()
            .doubt(
                Text.format(
                    "the layer on line %d starts at %s m, but the one above ends at %s m. The start"
                        + " was used.",
                    row.lineNumber(), Text.exact(tops[i]), Text.exact(bottom)));
      }
      bottom = last ? bottom : row.number(field, range.group(2));
    }
    return checked(
        IntStream.range(1, tops.length).mapToDouble(i -> tops[i] - tops[i - 1]).toArray());
  }

  /** A profile as it is drawn: each boundary twice, with the values above and below it. */
  private List<Span> staircase() {
    requireSurface(depth(0));
    int last = rows.size() - 1;
    boolean endless = !Numbers.looksNumeric(rows.get(last).peek(field));
    double[] depths =
        IntStream.range(0, endless ? last : last + 1).mapToDouble(this::depth).toArray();
    var spans = new ArrayList<Span>();
    for (int i = 1; i < depths.length; i++) {
      if (depths[i] != depths[i - 1]) {
        spans.add(new Span(rows.get(i - 1), rows.get(i), depths[i] - depths[i - 1]));
      }
    }
    int end = depths.length - 1;
    boolean lastStep =
        depths[end] != depths[end - 1] && end > 1 && depths[end - 1] == depths[end - 2];
    if (lastStep && !endless) {
      // The last step is drawn to some depth, but goes on for ever.
      Span step = spans.remove(spans.size() - 1);
      spans.add(new Span(step.top, step.bottom, 0));
    } else {
      spans.add(new Span(rows.get(end), rows.get(end), 0));
    }
    return spans;
  }
}
