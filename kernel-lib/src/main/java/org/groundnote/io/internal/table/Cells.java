package org.groundnote.io.internal.table;

import java.math.BigDecimal;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.groundnote.core.GroundnoteException;
import org.groundnote.core.internal.Require;
import org.groundnote.core.internal.Text;
import org.groundnote.io.TableSettings;
import org.groundnote.io.internal.Source;

/** Turns the cells of one table into numbers, by their marks, units and number formats. */
final class Cells {
  private static final Pattern WITH_UNIT =
      Pattern.compile("(.*?\\d[.,]?(?:[eE][+-]?\\d+)?)\\s*([\\p{L}%].*)");
  private static final Pattern PART_OF_ANGLE = Pattern.compile("\\d+[.,]\\d+(?=[\"″'′])");

  private final Numbers numbers;
  private final Source source;
  private final TableSettings settings;
  private final Separator separator;
  private boolean questioned;

  Cells(Source source, TableSettings settings, Separator separator, List<Line> lines) {
    this.source = source;
    this.settings = settings;
    this.separator = separator;
    numbers = new Numbers(separator == Separator.SEMICOLON);
    settings.decimalComma().ifPresent(numbers::settle);
    for (Line line : lines) {
      // A workbook's own numbers reach us with a point, whatever its author typed.
      for (int c = 0; c < line.cells().size(); c++) {
        if (line.format(c).isEmpty()) {
          numbers.learn(lastPartOfAngle(line.cell(c)));
        }
      }
    }
    if (!lines.get(0).formats().isEmpty() && !numbers.knowsMark()) {
      numbers.settle(false);
      lines.forEach(this::questionText);
    }
  }

  /** The 21,5 of 40°38'21,5" shows the decimal mark too. Any other cell stays as it is. */
  private static String lastPartOfAngle(String cell) {
    if (cell.indexOf('°') < 0) {
      return cell;
    }
    Matcher part = PART_OF_ANGLE.matcher(cell);
    return part.find() ? part.group() : cell;
  }

  private void questionText(Line line) {
    for (int c = 0; c < line.cells().size(); c++) {
      if (line.format(c).isEmpty() && Numbers.isAmbiguous(line.cell(c)) && !questioned) {
        questioned = true;
        source.doubt(
            Text.format(
                "the text %s on line %d was read as %s. If the decimal mark is a comma, call %s.",
                Text.quoted(line.cell(c)),
                line.number(),
                Text.exact(numbers.parse(line.cell(c))),
                source.call(settings.withDecimalComma())));
      }
    }
  }

  /**
   * The value of a cell in its field's own unit. The message of a failure continues a sentence
   * about the cell.
   *
   * @param format of a workbook's cell; see {@link Line#formats}
   * @param factor of the unit that the heading states
   */
  double value(String cell, String format, Field field, String heading, double factor) {
    if (format.equals(Line.PER_CENT)) {
      // The cell holds the fraction. Where the heading says per cent, what it shows is meant.
      double perCent = field.units().getOrDefault("pct", heading.contains("%") ? 1 : 0.01);
      return scaled(scaled(Numbers.plain(cell), 100), perCent);
    }
    if (!format.isEmpty() && !Double.isNaN(Numbers.plain(cell))) {
      boolean shown = !format.equals(Line.NUMBER) && !field.units().isEmpty();
      return scaled(Numbers.plain(cell), shown ? ownUnit(field, format) : factor);
    }
    // A cell may carry its own unit, as in 8.5 km or 5%.
    if (!field.units().isEmpty() && !Numbers.looksNumeric(cell)) {
      Matcher parts = WITH_UNIT.matcher(cell.startsWith("%") ? cell.substring(1) + "%" : cell);
      if (parts.matches() && !Double.isNaN(field.factorOf(parts.group(2)))) {
        return scaled(parse(parts.group(1)), field.factorOf(parts.group(2)));
      }
    }
    return scaled(parse(cell), factor);
  }

  /** Whether a cell is a number, perhaps with a known unit. */
  static boolean isQuantity(String cell) {
    Matcher parts = WITH_UNIT.matcher(cell);
    return Numbers.looksNumeric(cell)
        || (parts.matches()
            && Numbers.looksNumeric(parts.group(1))
            && Vocabulary.unit(parts.group(2)).isPresent());
  }

  /** Whether a cell or its format carries a unit. */
  static boolean statesUnit(Line line, int column) {
    String format = line.format(column);
    return format.isEmpty()
        ? !Numbers.looksNumeric(line.cell(column)) && WITH_UNIT.matcher(line.cell(column)).matches()
        : !format.equals(Line.NUMBER);
  }

  private static double ownUnit(Field field, String unit) {
    double factor = field.factorOf(unit);
    Require.that(!Double.isNaN(factor), "is shown in " + unit + ", which is no unit for it");
    return factor;
  }

  private double parse(String cell) {
    try {
      return numbers.parse(cell);
    } catch (GroundnoteException e) {
      throw Numbers.isAmbiguous(cell)
          ? Require.error(
              "%s. Write it as one of these, or state the decimal mark with withDecimalComma() or"
                  + " withDecimalPoint(), as in %s",
              String.valueOf(e.getMessage()),
              source.call(
                  separator == Separator.SEMICOLON
                          || (separator != Separator.COMMA && cell.contains(","))
                      ? settings.withDecimalComma()
                      : settings.withDecimalPoint()))
          : e;
    }
  }

  /** In decimal, so that 0.35 km/s is exactly 350 m/s. */
  static double scaled(double value, double factor) {
    return factor == 1
        ? value
        : BigDecimal.valueOf(value).multiply(BigDecimal.valueOf(factor)).doubleValue();
  }
}
