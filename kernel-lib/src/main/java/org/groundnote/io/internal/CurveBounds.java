package org.groundnote.io.internal;

import static org.groundnote.io.internal.CurveFields.BOUNDS;
import static org.groundnote.io.internal.CurveFields.DEVIATION;
import static org.groundnote.io.internal.CurveFields.ERROR;
import static org.groundnote.io.internal.CurveFields.LOWER;
import static org.groundnote.io.internal.CurveFields.RELATIVE_DEVIATION;
import static org.groundnote.io.internal.CurveFields.SPREAD_FACTOR;
import static org.groundnote.io.internal.CurveFields.UPPER;

import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.groundnote.core.BoundsKind;
import org.groundnote.core.internal.Text;
import org.groundnote.io.internal.table.Field;
import org.groundnote.io.internal.table.Heading;
import org.groundnote.io.internal.table.Numbers;
import org.groundnote.io.internal.table.TypedTable;
import org.groundnote.io.internal.table.TypedTable.Row;
import org.groundnote.io.internal.table.Vocabulary;

/** A curve's band, from its bounds or its standard deviation, and what that band means. */
final class CurveBounds {
  /** Bounds in the unit of the value. */
  @SuppressWarnings("ArrayRecordComponent") // it is never compared
  record Band(double[] lower, double[] upper, BoundsKind kind) {}

  private static final Pattern CONFIDENCE = Pattern.compile("(?i)(\\d\\d) ?%|ci_?(\\d\\d)");

  private final TypedTable table;
  private final SpreadColumns spreads;
  private final String unit;
  private final List<Row> rows;
  private final double[] y;
  private final double lnBase;

  /** {@code y} are the values of the rows, in {@code unit}. */
  CurveBounds(CurveColumns columns, String unit, List<Row> rows, double[] y) {
    table = columns.table;
    spreads = new SpreadColumns(columns, unit, rows);
    this.unit = unit;
    this.rows = rows;
    this.y = y;
    lnBase = table.lnBaseOf(columns.value);
  }

  Optional<Band> find() {
    Optional<Integer> lower = spreads.column(LOWER);
    Optional<Integer> upper = spreads.column(UPPER);
    if (lower.isPresent() && upper.isPresent()) {
      return Optional.of(pair(lower.get(), upper.get()));
    }
    Optional<Band> band =
        SpreadColumns.SPREADS.stream()
            .flatMap(field -> spreads.column(field).map(c -> spread(field, c)).stream())
            .findFirst();
    if (band.isEmpty()) {
      spreads.explainGaps();
    }
    return band;
  }

  private double[] read(Field field, int column, double factor) {
    table.assign(field, column);
    return rows.stream().mapToDouble(row -> factor * row.number(field)).toArray();
  }

  /** Beside a value that is given as a logarithm, its bounds are logarithms too. */
  private double[] bound(Field field, int column) {
    double factor = spreads.factor(column);
    double[] typed = read(field, column, lnBase == 0 ? factor : 1);
    return lnBase == 0 ? typed : each(i -> factor * Math.exp(lnBase * typed[i]));
  }

  private Band pair(int lower, int upper) {
    double[] one = bound(LOWER, lower);
    double[] other = bound(UPPER, upper);
    double[] low = each(i -> Math.min(one[i], other[i]));
    double[] high = each(i -> Math.max(one[i], other[i]));
    IntStream.range(0, y.length)
        .filter(
            i ->
                one[i] > other[i]
                    || Math.max(low[i] - y[i], y[i] - high[i]) > 1e-3 * Math.abs(y[i]))
        .findFirst()
        .ifPresent(
            i ->
                table
                    .source()
                    .doubt(
                        Text.format(
                            "on line %d, the value is not between %s and %s, in that order.",
                            rows.get(i).lineNumber(), table.label(lower), table.label(upper))));
    // A deviation beside the bounds is what they were made from.
    Optional<Integer> deviation = spreads.column(DEVIATION);
    deviation.ifPresent(table.unused()::excuse);
    return new Band(
        low, high, kind(table.header(lower), table.header(upper), low, high, deviation));
  }

  private BoundsKind kind(
      String lower, String upper, double[] low, double[] high, Optional<Integer> deviation) {
    if (table.has(BOUNDS) && BoundsKind.parse(rows.get(0).peek(BOUNDS)).isPresent()) {
      return BoundsKind.parse(rows.get(0).text(BOUNDS)).orElseThrow();
    }
    if (SpreadColumns.percentile(lower) > 0 && SpreadColumns.percentile(upper) > 0) {
      return BoundsKind.percentiles(
          SpreadColumns.percentile(lower), SpreadColumns.percentile(upper));
    }
    if (SpreadColumns.number(CONFIDENCE, lower) >= 50) {
      return BoundsKind.confidence(SpreadColumns.number(CONFIDENCE, lower));
    }
    double[] lnWidth = each(i -> Math.log(high[i] / low[i]) / 2);
    double[] geometric = each(i -> Math.sqrt(low[i] * high[i]));
    boolean lognormal = agree(geometric, y);
    if (deviation.isPresent()) {
      double[] sigma =
          rows.stream()
              .mapToDouble(r -> Numbers.plain(r.peek(table.at(deviation.get()))))
              .toArray();
      if (lognormal && agree(lnWidth, sigma)) {
        return BoundsKind.LOG_SIGMA;
      }
    }
    boolean oneSigma =
        (DEVIATION.isMentionedIn(lower) && !lower.matches(".*[02-9].*"))
            || table.source().head().startsWith("# GEOPSY");
    double[] middle = each(i -> (low[i] + high[i]) / 2);
    // A narrow band is nearly even in both senses, so the closer one holds.
    if (oneSigma
        && lognormal
        && MathArrays.distance1(geometric, y) <= MathArrays.distance1(middle, y)) {
      return BoundsKind.LOG_SIGMA;
    }
    return oneSigma && agree(middle, y) ? BoundsKind.SIGMA : BoundsKind.UNSTATED;
  }

  /** To the few digits that a file may have. */
  private static boolean agree(double[] some, double[] others) {
    return IntStream.range(0, some.length)
        .allMatch(i -> Math.abs(some[i] - others[i]) <= 2e-3 * Math.abs(others[i]) + 1e-12);
  }

  private Band spread(Field field, int column) {
    String heading = table.header(column);
    boolean perCent = heading.contains("%") || Heading.of(heading).symbol().equals("pct");
    boolean logarithmic =
        Vocabulary.isAmong("lognormal", heading) || (lnBase != 0 && field.equals(DEVIATION));
    if (field.equals(SPREAD_FACTOR) || logarithmic) {
      double[] given =
          read(
              field,
              column,
              heading.matches("(?i).*log_?10.*")
                  ? Math.log(10)
                  : lnBase == 0 || !logarithmic || heading.matches("(?i).*\\bln.*") ? 1 : lnBase);
      double[] ln = each(i -> Math.abs(logarithmic ? given[i] : Math.log(given[i])));
      return new Band(
          each(i -> y[i] / Math.exp(ln[i])),
          each(i -> y[i] * Math.exp(ln[i])),
          BoundsKind.LOG_SIGMA);
    }
    boolean relative = field.equals(RELATIVE_DEVIATION) || (perCent && !unit.equals("%"));
    double[] given = read(field, column, relative ? perCent ? 0.01 : 1 : spreads.factor(column));
    double[] half = each(i -> Math.abs(given[i] * (relative ? y[i] : 1)));
    boolean sigma = !field.equals(ERROR) && !heading.matches("(?i).*[23] ?(std|sd|sigma|σ).*");
    return new Band(
        each(i -> y[i] - half[i]),
        each(i -> y[i] + half[i]),
        sigma ? BoundsKind.SIGMA : BoundsKind.UNSTATED);
  }

  private double[] each(IntToDoubleFunction value) {
    return IntStream.range(0, y.length).mapToDouble(value).toArray();
  }
}
