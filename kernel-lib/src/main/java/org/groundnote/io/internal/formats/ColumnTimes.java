package org.groundnote.io.internal.formats;

import java.time.Instant;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.groundnote.core.internal.Text;
import org.groundnote.core.internal.Times;
import org.groundnote.io.TableSettings;
import org.groundnote.io.internal.table.Dates;
import org.groundnote.io.internal.table.Field;
import org.groundnote.io.internal.table.Numbers;
import org.groundnote.io.internal.table.TimeZones;
import org.groundnote.io.internal.table.TypedTable;
import org.groundnote.waveform.Trace;

/** Finds the columns of a table that tell time or count rows, and from them when each row was. */
final class ColumnTimes {
  /** Seconds above this count from 1970, and a thousand times as many are milliseconds. */
  private static final double UNIX_SECONDS = 1e8;

  private static final double DAY_SECONDS = 86_400;
  private static final String UNIT_IN_CELL = "^[-+\\d.,]+ ?(\\p{L}+)$";
  private static final int ROWS_TO_JUDGE = 8;

  private final TypedTable table;
  private final List<ColumnName> headings;
  private final double statedRateHz;
  private final Set<Integer> taken = new HashSet<>();
  private final Map<Integer, String> uses = new HashMap<>();
  private final List<TypedTable.Row> rows;
  private final Sampling sampling;
  private Instant start = Instant.EPOCH;

  ColumnTimes(
      TypedTable table, List<ColumnName> headings, double rateHz, Supplier<Instant> stated) {
    this.table = table;
    this.headings = headings;
    statedRateHz = rateHz;
    rows = withoutCountAndStep(table);
    int clock = first(c -> cell(c).contains(":") && (c <= 1 || headings.get(c).isTime()));
    int seconds = first(c -> c != clock && tellsTime(c) && holdsSeconds(c));
    for (int c = 0; c < table.width(); c++) {
      if (c == clock || c == seconds || headings.get(c).isIndex() || (isRamp(c) && counts(c))) {
        taken.add(c);
      }
    }
    if (clock >= 0) {
      sampling = fromClock(clock, stated);
    } else if (seconds >= 0) {
      sampling = fromSeconds(seconds, stated);
    } else if (Double.isNaN(rateHz)) {
      throw table.error(
          "it has columns of numbers, but no time column and no sample rate. Give the rate with "
              + (table.settings().toString().equals(TableSettings.defaults().toString())
                  ? "readColumns(path, rateHz)."
                  : table.call(same -> same).replaceFirst("\\)$", ", rateHz).")));
    } else {
      start = stated.get();
      sampling = Sampling.even(rateHz);
    }
  }

  /** Site-response programs put the count and the time step above the pairs of time and value. */
  private static List<TypedTable.Row> withoutCountAndStep(TypedTable table) {
    List<TypedTable.Row> rows = table.rows();
    boolean counted =
        table.width() == 2
            && table.header(0).isEmpty()
            && rows.size() > 3
            && rows.get(0).text(table.at(0)).equals(Integer.toString(rows.size() - 1))
            && rows.get(1).number(table.at(0)) < rows.size() - 1;
    return counted ? rows.subList(1, rows.size()) : rows;
  }

  boolean isTaken(int column) {
    return taken.contains(column);
  }

  /** What became of the columns that gave the times. */
  Map<Integer, String> uses() {
    return uses;
  }

  /** Whether a column holds times or counts rows, whether or not it was used. */
  boolean isNoSignal(int column) {
    return tellsTime(column)
        || isRamp(column)
        || (column == 0 && table.width() > 1 && !headings.get(0).isOriented() && looksLikeTime(0));
  }

  /** A column as traces, broken at gaps and empty cells. */
  List<Trace> traces(int column, String id) {
    return sampling.split(id, start, numbers(column));
  }

  int count() {
    return rows.size();
  }

  private int first(IntPredicate test) {
    return IntStream.range(0, table.width())
        .filter(c -> !table.isTaken(c) && test.test(c))
        .findFirst()
        .orElse(-1);
  }

  private String cell(int column) {
    return rows.get(0).text(table.at(column));
  }

  private double[] numbers(int column) {
    return rows.stream().mapToDouble(row -> row.numberOr(table.at(column), Double.NaN)).toArray();
  }

  /** A bare T is the transverse component unless it rises. */
  private boolean tellsTime(int column) {
    ColumnName heading = headings.get(column);
    return heading.isTime()
        ? !heading.equals(new ColumnName("T", "")) || column == 0 || rises(column)
        : isRamp(column) && !counts(column);
  }

  /** Without a heading, a first column that keeps rising is no signal; nor is a long later one. */
  private boolean isRamp(int column) {
    return table.width() > 1
        && headings.get(column).name().isEmpty()
        && rows.size() > (column == 0 ? 2 : ROWS_TO_JUDGE)
        && (column == 0 || column < table.width() - 1 || !rises(0))
        && rises(column);
  }

  /** Whether a column under a heading that we do not know rises by equal steps, as time does. */
  private boolean looksLikeTime(int column) {
    if (taken.stream().anyMatch(c -> c >= 0 && !headings.get(c).isIndex())
        || rows.size() <= ROWS_TO_JUDGE
        || !rises(column)) {
      return false;
    }
    double[] values = numbers(column);
    double samples = (values[values.length - 1] - values[0]) * statedRateHz / (values.length - 1);
    return DoubleStream.of(1, 1000, statedRateHz)
        .anyMatch(unit -> Math.abs(samples / unit - 1) < 0.01);
  }

  private boolean rises(int column) {
    double last = Double.NEGATIVE_INFINITY;
    for (TypedTable.Row row : rows) {
      double value = Numbers.plain(row.text(table.at(column)));
      if (!(value > last)) {
        return false;
      }
      last = value;
    }
    return true;
  }

  private boolean holdsSeconds(int column) {
    return table.holdsNumbers(column) || !Header.find(UNIT_IN_CELL, cell(column)).isEmpty();
  }

  private static String without(String unit, String cell) {
    return cell.endsWith(unit) ? cell.substring(0, cell.length() - unit.length()).strip() : cell;
  }

  private boolean counts(int column) {
    double[] values = numbers(column);
    return values[values.length - 1] - values[0] == values.length - 1;
  }

  /** The date may stand in the same cell, in a column of its own, or in the header. */
  private Sampling fromClock(int clock, Supplier<Instant> stated) {
    boolean dateless = cell(clock).matches("\\d{1,2}:.*");
    int date =
        dateless
            ? first(
                c ->
                    headings.get(c).isDate()
                        || (c == clock - 1 && cell(c).matches(".+[-/.].+[-/.].+")))
            : -1;
    taken.add(date);
    uses.put(clock, "time");
    if (date >= 0) {
      uses.put(date, "date");
    }
    String unit = headings.get(clock).unit().replace(" ", "");
    String zone =
        unit.matches("(?i)(UTC|GMT)[-+].*") && cell(clock).matches(".*:[\\d.,]+") ? unit : "";
    boolean zoned = Starts.statesZone(cell(clock) + zone) || unit.matches("(?i)UTC|GMT");
    if (!zoned
        && table.settings().timeZone().isEmpty()
        && table.header(clock).matches("(?i:.*local.*)|.*\\b[A-Z]{1,3}[SDE]T\\b.*")) {
      table
          .source()
          .warn(
              Text.format(
                  "the times under %s were taken as UTC. Give their zone, as in %s.",
                  Text.quoted(table.header(clock)),
                  TimeZones.advice(table.call(s -> s.withTimeZone("UTC")))));
    }
    Function<TypedTable.Row, String> day =
        row -> date >= 0 ? row.text(table.at(date)) + " " : dateless ? "1970-01-01 " : "";
    List<Instant> times =
        Dates.column(
            rows,
            table.at(clock),
            Starts.order(table.settings()),
            row -> day.apply(row) + row.text(table.at(clock)) + zone);
    Instant first = times.get(0);
    DoubleStream seconds = times.stream().mapToDouble(time -> Times.secondsBetween(first, time));
    if (dateless && date < 0) {
      Instant inHeader = stated.get();
      start = inHeader.equals(Instant.EPOCH) ? first : inHeader;
      seconds = seconds.map(s -> s < -DAY_SECONDS / 2 ? s + DAY_SECONDS : s); // past midnight
    } else {
      start =
          table
              .settings()
              .timeZone()
              .filter(given -> !zoned)
              .map(given -> Starts.inZone(first, given))
              .orElse(first);
    }
    return fromTimes(seconds.toArray(), clock);
  }

  private Sampling fromTimes(double[] seconds, int column) {
    String without = table.call(s -> table.naming(s, column, "")).replaceFirst("\\)$", ", rateHz)");
    return Sampling.fromTimes(seconds, statedRateHz, rows, without);
  }

  private Sampling fromSeconds(int column, Supplier<Instant> stated) {
    Field field = table.at(column);
    String inCells = Header.find(UNIT_IN_CELL, cell(column));
    String unit = inCells.isEmpty() ? headings.get(column).unit() : inCells;
    double[] stored =
        rows.stream()
            .mapToDouble(row -> row.number(field, without(inCells, row.text(field))))
            .toArray();
    double factor =
        unit.isEmpty() || unit.matches("(?i)UTC|GMT|unix|epoch")
            ? stored[0] > 1000 * UNIX_SECONDS ? 1e-3 : 1
            : ColumnName.secondsIn(unit)
                .orElseThrow(
                    () ->
                        table.error(
                            Text.format(
                                "the unit %s of its time is unknown. Give it, as in %s.",
                                Text.quoted(unit),
                                table.call(s -> table.naming(s, column, "time (s)")))));
    uses.put(
        column,
        unit.isEmpty()
            ? "time (no unit stated, so " + (factor == 1 ? "s)" : "ms)")
            : "time in " + unit);
    double first = stored[0] * factor;
    start = Times.plus(first > UNIX_SECONDS ? Instant.EPOCH : stated.get(), first);
    return fromTimes(DoubleStream.of(stored).map(time -> time * factor).toArray(), column);
  }
}
