package org.groundnote.io.internal.table;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.groundnote.core.GroundnoteException;
import org.groundnote.core.Provenance;
import org.groundnote.core.internal.Limits;
import org.groundnote.core.internal.Parallel;
import org.groundnote.core.internal.Text;
import org.groundnote.io.TableSettings;
import org.groundnote.io.internal.Archives;
import org.groundnote.io.internal.Source;
import org.groundnote.io.internal.table.ColumnMap.Column;

/**
 * A table as someone typed or exported it. Cells stay text until a reader asks for them by their
 * meaning, so station {@code 001} is never a number. It keeps account of what was asked for. Every
 * error names the file, line and cause.
 */
public final class TypedTable {
  private final Source source;
  private final TableSettings settings;
  private final Account account = new Account();
  private final Layout layout;
  private final Headings headings;
  private final ColumnMap columns;
  private final Cells cells;
  private final List<Row> rows;
  private final UnusedColumns unused;
  private final List<String> titles;
  private final Set<Field> withSentinels = new HashSet<>();

  private TypedTable(Source source, List<Field> clues, List<Field> fields, TableSettings settings) {
    this.source = source;
    this.settings = settings;
    Grid grid = Grid.of(source, clues, settings, account);
    Layout whole = grid.layout();
    List<Line> lines =
        PerCentTexts.settled(SummaryRows.without(whole, fields.isEmpty(), source, account), source);
    if (lines.isEmpty()) {
      throw error("it has no rows of data.");
    }
    layout = new Layout(whole.header(), whole.headerLine(), lines, whole.matched());
    headings = new Headings(source, layout, settings, fields.isEmpty() ? List.of() : clues);
    titles = grid.titles();
    columns = new ColumnMap(source, layout, headings, settings);
    columns.locate(fields);
    if (clues.equals(fields)) {
      headings.requireKnownMeanings(fields);
    }
    lines.forEach(line -> grid.checkWidth(line, source));
    cells = new Cells(source, settings, grid.separator(), lines);
    rows = headings.select(lines, settings, account).stream().map(Row::new).toList();
    unused = new UnusedColumns(this, columns, headings);
  }

  /** A table's file, taken out of its archive if it is the only one there. */
  public static Source open(Path path) {
    return Archives.only(Source.of(path, Limits.TABLE_BYTES));
  }

  /** The same, with advice in terms of the function that the user called. */
  public static Source open(Path path, String function) {
    return Archives.only(Source.of(path, Limits.TABLE_BYTES).readBy(function));
  }

  /** Reads a table, looking for a header that names these fields. */
  public static TypedTable read(Source source, List<Field> fields) {
    return read(source, fields, TableSettings.defaults());
  }

  public static TypedTable read(Source source, List<Field> fields, TableSettings settings) {
    return read(source, fields, fields, settings);
  }

  /** The same where the names that reveal the header are not the fields to be located in it. */
  public static TypedTable read(Source source, List<Field> clues, List<Field> fields) {
    return read(source, clues, fields, TableSettings.defaults());
  }

  public static TypedTable read(
      Source source, List<Field> clues, List<Field> fields, TableSettings settings) {
    return new TypedTable(source, clues, fields, settings);
  }

  public List<Row> rows() {
    return rows;
  }

  public int width() {
    return layout.width();
  }

  /** Whether the file, or else the caller, heads all columns. */
  public boolean hasHeader() {
    return !layout.header().isEmpty() || !settings.columns().isEmpty();
  }

  /** The heading of a column, or the meaning that the caller gave it; empty if it has none. */
  public String header(int column) {
    return headings.meant(column);
  }

  public TableSettings settings() {
    return settings;
  }

  public boolean has(Field field) {
    return columns.get(field) != null;
  }

  /** The position of a field from 0, or -1. */
  public int indexOf(Field field) {
    Column column = columns.get(field);
    return column == null ? -1 : column.index;
  }

  /** Every column whose heading fits a field. */
  public List<Integer> columnsOf(Field field) {
    return columns.columnsOf(field);
  }

  /** Whether a field's heading, or else a cell of it, states a unit. */
  public boolean statesUnit(Field field) {
    Column column = columns.get(field);
    return column != null && (!column.unit.isEmpty() || cellsStateUnit(field));
  }

  /** Whether a cell of a field, or its format, carries a unit. */
  public boolean cellsStateUnit(Field field) {
    return rows.stream().anyMatch(row -> Cells.statesUnit(row.line, indexOf(field)));
  }

  /** What the unit in a field's heading multiplies its cells by. */
  public double factorOf(Field field) {
    Column column = columns.get(field);
    return column == null ? 1 : column.factor;
  }

  /** Where a field's column holds logarithms, the natural logarithm of their base; else 0. */
  public double lnBaseOf(Field field) {
    return headings.rescaling(indexOf(field)).map(Rescaling::lnBase).orElse(0.0);
  }

  /** The rows of a workbook above its table. */
  public List<String> sheetTitles() {
    return titles;
  }

  /** Whether the caller said which column is this field. */
  public boolean isNamed(Field field) {
    return headings.isNamed(indexOf(field));
  }

  /** Takes a column for a field by its position, in the unit that its heading states. */
  public void assign(Field field, int column) {
    columns.assign(field, column);
  }

  /** Takes the columns from the left for these fields, except where the caller has named them. */
  public void assignInOrder(List<Field> fields) {
    where(c -> c < fields.size() && !isTaken(c) && !has(fields.get(c)))
        .forEach(c -> assign(fields.get(c), c));
  }

  /** Tells the account which unit a reader has inferred for a field that states none. */
  public void assume(Field field, String unit) {
    Column column = columns.get(field);
    if (column != null) {
      column.assumed = unit;
    }
  }

  /** Gives up the column that was found for a field. */
  public void release(Field field) {
    columns.release(field);
  }

  /** The column at a position, as a field. */
  public Field at(int column) {
    return columns.at(column);
  }

  /** Whether a wanted field stands in a column, or the caller has left it out. */
  public boolean isTaken(int column) {
    return columns.isTaken(column);
  }

  /** Whether any cell of a column is a number. */
  public boolean holdsNumbers(int column) {
    return rows.stream().anyMatch(row -> row.holdsNumber(at(column)));
  }

  /** The columns that pass a test, from the left. */
  public List<Integer> where(IntPredicate test) {
    return IntStream.range(0, width()).filter(test).boxed().toList();
  }

  /** Refuses a table that lacks any of these fields. */
  public void require(Field... fields) {
    columns.require(Stream.of(fields).filter(field -> !has(field)).toList());
  }

  /** A field's value in every row. */
  public double[] numbers(Field field) {
    return rows.stream().mapToDouble(row -> row.number(field)).toArray();
  }

  /** What to type to read the file with one more setting. */
  public String call(UnaryOperator<TableSettings> change) {
    return source.call(change.apply(settings));
  }

  /** What to type to give a field's column another meaning or unit; "" leaves it out. */
  public String callNaming(Field field, String meaning) {
    return call(given -> naming(given, indexOf(field), meaning));
  }

  /** Settings that also give a column a meaning. */
  public TableSettings naming(TableSettings given, int column, String meaning) {
    return headings.naming(given, column, meaning);
  }

  /** A column as messages name it. */
  public String label(int column) {
    return headings.label(column);
  }

  /** Records in the account that a reader left out these rows. */
  public void leaveOut(List<Row> left, String reason) {
    account.leaveOut(left.stream().map(Row::lineNumber).toList(), reason);
  }

  /** The columns that no reader has asked for. */
  public UnusedColumns unused() {
    return unused;
  }

  /** Which column became what, in which unit, and the columns, rows and sheets not used. */
  public String account() {
    return account(false);
  }

  /** The same for a reader that goes by position, and says what each used column became. */
  public String account(SortedMap<Integer, String> uses) {
    return account.text(
        uses.keySet().stream().map(c -> label(c) + " as " + uses.get(c)).toList(),
        where(c -> !uses.containsKey(c) && rows.stream().anyMatch(row -> row.has(at(c)))).stream()
            .map(this::label)
            .toList());
  }

  private String account(boolean onlyTranslated) {
    return account.text(
        columns.uses(onlyTranslated),
        Stream.concat(unused.labels(), source.notes().stream()).toList());
  }

  /** The name of a Tablesaw table, which has no other place for the account. */
  public String title(String kind) {
    String told = account(true);
    return told.equals(Account.NOTHING_TO_TELL) ? kind : kind + ": " + told;
  }

  /** The provenance of whatever has been read from this table, with the account as a step. */
  public Provenance provenance() {
    return Provenance.empty().withInputs(List.of(source.asInput())).withStep("read " + account());
  }

  public GroundnoteException error(String message) {
    return new GroundnoteException(source.name() + ": " + message);
  }

  public Source source() {
    return source;
  }

  /** One row of data. */
  public final class Row {
    private final Line line;

    private Row(Line line) {
      this.line = line;
    }

    public int lineNumber() {
      return line.number();
    }

    String cell(int column) {
      return line.cell(column);
    }

    /** The cell as typed; empty if there is none. The guard against formulas is taken off. */
    public String text(Field field) {
      Column column = columns.get(field);
      if (column != null) {
        column.read = true;
      }
      return peek(field);
    }

    /** The same, without the column counting as used. */
    public String peek(Field field) {
      String cell = line.cell(indexOf(field));
      return cell.length() > 1 && cell.charAt(0) == '\'' && "=+-@".indexOf(cell.charAt(1)) >= 0
          ? cell.substring(1)
          : cell;
    }

    /** Whether the row has a value for the field: not an empty cell, NA or the like. */
    public boolean has(Field field) {
      return !Numbers.isMissing(peek(field));
    }

    /** Whether the cell is a number, perhaps with a unit. */
    public boolean holdsNumber(Field field) {
      return Cells.isQuantity(peek(field));
    }

    /** The cell as a number in the field's own unit. */
    public double number(Field field) {
      return number(field, text(field));
    }

    /** The same for a part of the cell, such as one end of a range. */
    public double number(Field field, String part) {
      Column column = columns.get(field);
      int index = column == null ? -1 : column.index;
      double factor = column == null ? 1 : column.factor;
      double typed =
          parse(
              field,
              part,
              cell -> cells.value(cell, line.format(index), field, header(index), factor));
      Optional<Rescaling> rescaling = headings.rescaling(index);
      return rescaling.isEmpty() ? typed : rescaling.get().undo(typed, factor);
    }

    /** The same, or a fallback where the cell or the whole column is missing. */
    public double numberOr(Field field, double fallback) {
      return has(field) ? number(field) : fallback;
    }

    /** The number, or NaN if it is missing or a mark such as -999, which is warned of. */
    public double measured(Field field) {
      if (!Numbers.isSentinel(text(field))) {
        return numberOr(field, Double.NaN);
      }
      if (withSentinels.add(field)) {
        List<Row> marked = rows.stream().filter(r -> Numbers.isSentinel(r.peek(field))).toList();
        source.doubt(
            Text.format(
                "the %s %s was taken to mean that it is unknown (line %s).",
                field.name(),
                text(field),
                Text.list(marked.stream().map(Row::lineNumber).toList(), 5)));
      }
      return Double.NaN;
    }

    /**
     * A name or code, which must be there. NA is a valid one, and 12.0 is a program's way to write
     * 12.
     */
    public String code(Field field) {
      if (text(field).isEmpty()) {
        throw error("the " + field.name() + " is missing.");
      }
      return text(field).replaceFirst("^(\\d+)\\.0$", "$1");
    }

    /** A field's text, read by a parser whose messages continue a sentence about that text. */
    public <T> T parse(Field field, String text, Function<String, T> parser) {
      Parallel.checkInterrupt();
      if (Numbers.isMissing(text)) {
        throw error("the " + field.name() + " is missing.");
      }
      try {
        return parser.apply(text);
      } catch (GroundnoteException e) {
        throw error("the " + field.name() + " " + Text.quoted(text) + " " + e.getMessage() + ".");
      }
    }

    public GroundnoteException error(String message) {
      return line.error(source, message);
    }
  }
}
