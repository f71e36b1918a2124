package org.groundnote.core.internal;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.lang.reflect.Array;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.groundnote.core.Quantity;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.InstantColumn;
import tech.tablesaw.api.IntColumn;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;

/**
 * A result's table, described once and turned into Tablesaw or CSV. CSV does not go through
 * Tablesaw, which is slow to start and leaves spreadsheet formulas unguarded.
 */
public final class Columns {
  private final Map<String, Object> columns = new LinkedHashMap<>();
  private int rows;

  /** Adds numbers under a name such as {@code frequency_hz}; NaN is an empty cell. */
  public Columns numbers(Quantity quantity, double[] values) {
    return numbers(nameOf(quantity), values);
  }

  /** The heading of a quantity's column. */
  public static String nameOf(Quantity quantity) {
    String name =
        quantity.name().replace("/", "")
            + " "
            + quantity.unit().replace("²", "2").replace("³", "3");
    return name.strip().toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}]+", "_");
  }

  /** A kind of bounds in letters that a spreadsheet opens in any encoding. */
  public static String inPlainLetters(String bounds) {
    return bounds.replace("±", "").replace("σ", " sigma");
  }

  public int rows() {
    return rows;
  }

  /** The cells of one row by heading, without the numbers that are not finite. */
  public Map<String, Object> row(int index) {
    var cells = new LinkedHashMap<String, Object>();
    columns.forEach((name, values) -> cells.put(name, Array.get(values, index)));
    cells.values().removeIf(cell -> cell instanceof Double number && !Double.isFinite(number));
    return cells;
  }

  public Columns numbers(String name, double[] values) {
    return add(name, values.clone(), values.length);
  }

  public <T> Columns numbers(String name, List<T> items, ToDoubleFunction<T> value) {
    return numbers(name, items.stream().mapToDouble(value).toArray());
  }

  public <T> Columns integers(String name, List<T> items, ToIntFunction<T> value) {
    return add(name, items.stream().mapToInt(value).toArray(), items.size());
  }

  public <T> Columns text(String name, List<T> items, Function<T, String> value) {
    return add(name, items.stream().map(value).toArray(String[]::new), items.size());
  }

  /** Adds instants, which Tablesaw keeps to the millisecond. */
  public Columns times(String name, List<Instant> times) {
    return add(
        name,
        times.stream()
            .map(time -> time.plusNanos(500_000).truncatedTo(ChronoUnit.MILLIS))
            .toArray(Instant[]::new),
        times.size());
  }

  private Columns add(String name, Object values, int count) {
    Parallel.checkInterrupt();
    String unique = name;
    for (int n = 2; isTaken(unique); n++) {
      unique = name + "_" + n;
    }
    columns.put(unique, values);
    rows = count;
    return this;
  }

  /** Tablesaw tells names apart without regard to case. */
  private boolean isTaken(String name) {
    return columns.keySet().stream().anyMatch(name::equalsIgnoreCase);
  }

  public Table toTable(String title) {
    // Tablesaw scans the class path when first used, and an interrupt there would break it for
    // good.
    Parallel.initialise(Table.class);
    Table table = Table.create(title);
    columns.forEach(
        (name, values) -> {
          if (values instanceof double[] numbers) {
            table.addColumns(DoubleColumn.create(name, numbers));
          } else if (values instanceof int[] integers) {
            table.addColumns(IntColumn.create(name, integers));
          } else if (values instanceof Instant[] times) {
            table.addColumns(InstantColumn.create(name, times));
          } else {
            // One by one: Tablesaw's bulk methods would take the network NA for a missing value.
            var text = StringColumn.create(name);
            Stream.of((String[]) values).forEach(text::append);
            table.addColumns(text);
          }
        });
    return table;
  }

  /** Saves as CSV, refusing any other extension in the name of {@code what}. */
  public void save(Path path, String what) {
    if (!UserFiles.extension(path).equals("csv")) {
      throw UserFiles.unknownExtension(path, what, ".csv");
    }
    UserFiles.write(
        path,
        out -> writeCsv(new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8))));
  }

  private void writeCsv(Writer out) throws IOException {
    out.write(
        columns.keySet().stream().map(Columns::csvText).collect(Collectors.joining(",", "", "\n")));
    for (int row = 0; row < rows; row++) {
      Parallel.checkInterrupt();
      var line = new StringJoiner(",", "", "\n");
      for (Object values : columns.values()) {
        if (values instanceof double[] numbers) {
          line.add(Double.isNaN(numbers[row]) ? "" : Text.exact(numbers[row]));
        } else if (values instanceof int[] integers) {
          line.add(Integer.toString(integers[row]));
        } else {
          line.add(csvText(((Object[]) values)[row].toString()));
        }
      }
      out.write(line.toString());
    }
    out.flush();
  }

  /** A text cell. An apostrophe keeps a spreadsheet from running it as a formula. */
  public static String csvText(String text) {
    String guarded = !text.isEmpty() && "=+-@\t\r".indexOf(text.charAt(0)) >= 0 ? "'" + text : text;
    boolean plain = guarded.chars().noneMatch(c -> ",;\"\n\r\t#".indexOf(c) >= 0);
    return plain ? guarded : "\"" + guarded.replace("\"", "\"\"") + "\"";
  }
}
