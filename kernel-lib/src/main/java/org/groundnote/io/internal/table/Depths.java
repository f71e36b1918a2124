package org.groundnote.io.internal.table;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.groundnote.core.internal.Text;

/** The focal depths of a table, in km and positive downwards. */
final class Depths {
  static final Field DEPTH =
      Field.of("focal-depth")
          .unit("km", 1)
          .unit("m", 1e-3)
          .unit("mi", 1.609344)
          .unit("ft", 0.3048e-3);

  /** Historical and Russian catalogues head the depth so. */
  private static final Field LETTER = Field.named("H").unit("km", 1).unit("m", 1e-3);

  private static final String NUMBER = "(\\d+(?:[.,]\\d+)?)";

  /** Agencies mark a fixed or doubtful depth by a capital, a star or brackets, or add its error. */
  private static final Pattern MARKED =
      Pattern.compile("\\(?" + NUMBER + " ?(?:[)*?fADFGNRS]|(?:±|\\+/?-) ?[\\d.,]+)");

  private static final Pattern RANGE = Pattern.compile(NUMBER + " ?[-–] ?" + NUMBER);

  private static final double DEEPEST_KM = 800;

  /** No earthquake lies this far above the sea. */
  private static final double HIGHEST_KM = -9;

  private Depths() {}

  private static double depth(TypedTable.Row row) {
    Matcher marked = MARKED.matcher(row.text(DEPTH));
    if (marked.matches()) {
      return row.number(DEPTH, marked.group(1));
    }
    Matcher range = RANGE.matcher(row.text(DEPTH));
    return range.matches()
        ? (row.number(DEPTH, range.group(1)) + row.number(DEPTH, range.group(2))) / 2
        : row.measured(DEPTH);
  }

  /** The depth of each row, or NaN. */
  static double[] read(TypedTable table, List<TypedTable.Row> rows) {
    Qualifiers.find(table, DEPTH, word -> word.equals("km") || word.equals("m"));
    if (!table.has(DEPTH)) {
      Qualifiers.free(table).stream()
          .filter(c -> LETTER.fits(table.header(c)))
          .findFirst()
          .ifPresent(c -> table.assign(DEPTH, c));
    }
    if (!table.has(DEPTH)) {
      table.unused().warnOf(DEPTH);
    }
    double[] depths =
        rows.stream()
            .mapToDouble(
                row ->
                    row.peek(DEPTH).matches("999([.,]9*0*)?") && !table.statesUnit(DEPTH)
                        ? Double.NaN
                        : depth(row))
            .toArray();
    List<Integer> ranges =
        rows.stream()
            .filter(row -> RANGE.matcher(row.peek(DEPTH)).matches())
            .map(TypedTable.Row::lineNumber)
            .toList();
    if (!ranges.isEmpty()) {
      table
          .source()
          .doubt("the middle of a range of depths was taken (line " + Text.list(ranges, 5) + ").");
    }
    double[] negative = DoubleStream.of(depths).filter(depth -> depth < 0).toArray();
    boolean mostlyNegative =
        negative.length > DoubleStream.of(depths).filter(depth -> depth > 0).count();
    boolean upwards =
        mostlyNegative
            && DoubleStream.of(negative)
                .anyMatch(depth -> depth < HIGHEST_KM && depth != -9.9 && depth != -9.99)
            && (DoubleStream.of(negative).distinct().count() > 1
                || negative.length == depths.length);
    if (upwards) {
      table.source().doubt("its depths are negative downwards, so their sign was changed.");
    } else if (mostlyNegative) {
      table
          .source()
          .doubt(
              "most of its depths are negative. They were kept, as heights above the sea; they may"
                  + " be negative downwards, or stand for none.");
    }
    int unknown = 0;
    for (int i = 0; i < depths.length; i++) {
      depths[i] = upwards ? 0 - depths[i] : depths[i];
      if (depths[i] > DEEPEST_KM) {
        throw rows.get(i)
            .error(
                "a depth of "
                    + Text.exact(depths[i])
                    + " km is below any earthquake. If it is in metres, name the column depth_m, or"
                    + " call "
                    + table.callNaming(DEPTH, "depth (m)"));
      }
      if (depths[i] <= HIGHEST_KM) {
        depths[i] = Double.NaN;
        unknown++;
      }
    }
    if (unknown > 0) {
      table
          .source()
          .doubt(
              "a depth of -9 km or less was taken as unknown in "
                  + Text.count(unknown, "event")
                  + ".");
    }
    return depths;
  }
}
