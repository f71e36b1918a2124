package org.groundnote.io.internal.table;

import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.groundnote.core.internal.Require;
import org.groundnote.core.internal.Text;

/** Reads numbers as people write them, deciding from the whole file what its commas mean. */
public final class Numbers {
  private static final Set<String> MISSING = Set.copyOf(Vocabulary.words("none"));
  private static final int LONGEST_MISSING = 12;
  private static final Pattern SENTINEL = Pattern.compile("(-99+|9999+)([.,](0*|9+0*|250*))?");
  private static final Pattern GROUPED =
      Pattern.compile("[+-]?[1-9]\\d{0,2}([.,' ’])\\d{3}(?:\\1\\d{3})*(?:(?!\\1)[.,]\\d*)?");

  private boolean commaIsDecimal;
  private boolean pointIsDecimal;
  private boolean settled;
  private final boolean semicolons;

  /** Where semicolons part the cells, it is usually because the comma is the decimal mark. */
  Numbers(boolean semicolons) {
    this.semicolons = semicolons;
  }

  public static boolean isMissing(String cell) {
    return cell.isEmpty()
        || (cell.length() <= LONGEST_MISSING && MISSING.contains(cell.toLowerCase(Locale.ROOT)));
  }

  /** Whether a cell is a run of nines such as -999, by which programs mark what is unknown. */
  public static boolean isSentinel(String cell) {
    return cell.contains("99") && SENTINEL.matcher(cell.replace('−', '-')).matches();
  }

  /** Fixes the decimal mark, whatever the cells show. */
  void settle(boolean comma) {
    commaIsDecimal = comma;
    pointIsDecimal = !comma;
    settled = true;
  }

  boolean knowsMark() {
    return commaIsDecimal || pointIsDecimal;
  }

  /** Whether a cell's only mark could be the decimal one or part its thousands. */
  static boolean isAmbiguous(String cell) {
    return !Double.isNaN(plain(cell)) && GROUPED.matcher(cell.replace('−', '-')).matches();
  }

  public static boolean looksNumeric(String cell) {
    return !Double.isNaN(plain(cell)) || GROUPED.matcher(cell.replace('−', '-')).matches();
  }

  /** A number with either decimal mark and no grouping, or NaN. Fortran's D marks an exponent. */
  public static double plain(String cell) {
    char[] text = cell.toCharArray();
    boolean digit = false;
    for (int i = 0; i < text.length; i++) {
      switch (text[i]) {
        case ',' -> text[i] = '.';
        case '−', '–' -> text[i] = '-';
        case 'd', 'D', 'E' -> text[i] = 'e';
        case '.', '-', '+', 'e' -> {}
        default -> {
          if (text[i] < '0' || text[i] > '9') {
            return Double.NaN;
          }
          digit = true;
        }
      }
    }
    try {
      double value = digit ? Double.parseDouble(new String(text)) : Double.NaN;
      return Double.isFinite(value) ? value : Double.NaN;
    } catch (NumberFormatException notANumber) {
      return Double.NaN;
    }
  }

  /** Takes note of a cell that can be read in only one way. */
  void learn(String cell) {
    int comma = cell.lastIndexOf(',');
    int point = cell.lastIndexOf('.');
    boolean isComma = comma > point;
    if (settled
        || comma == point
        || (isComma ? commaIsDecimal : pointIsDecimal)
        || !looksNumeric(cell)) {
      return;
    }
    Matcher grouped = GROUPED.matcher(cell.replace('−', '-'));
    if (!grouped.matches() || !grouped.group(1).equals(isComma ? "," : ".")) {
      commaIsDecimal |= isComma;
      pointIsDecimal |= !isComma;
    }
  }

  /** The value of a cell. The message of a failure continues a sentence about that cell. */
  double parse(String cell) {
    double plain = plain(cell);
    if (!Double.isNaN(plain)
        && cell.indexOf(',') < 0
        && (pointIsDecimal || !(commaIsDecimal || semicolons))) {
      return plain;
    }
    Matcher grouped = GROUPED.matcher(cell.replace('−', '-'));
    if (!grouped.matches()) {
      Require.that(!Double.isNaN(plain), "is not a number");
      return plain;
    }
    double ungrouped = plain(cell.replace(grouped.group(1), ""));
    boolean point = grouped.group(1).equals(".");
    if (Double.isNaN(plain) || (point && commaIsDecimal)) {
      return ungrouped;
    }
    if (point || (commaIsDecimal == pointIsDecimal && (pointIsDecimal || !semicolons))) {
      throw Require.error("could be %s or %s", Text.exact(plain), Text.exact(ungrouped));
    }
    return pointIsDecimal ? ungrouped : plain;
  }
}
