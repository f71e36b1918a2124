package org.groundnote.io.internal.formats;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.groundnote.core.internal.Parallel;
import org.groundnote.core.internal.Require;
import org.groundnote.core.internal.Text;
import org.groundnote.io.internal.Source;
import org.groundnote.io.internal.table.Numbers;

/** Steps through the lines of a Fortran format, whose numbers have a fixed width and may touch. */
final class Cards {
  private static final int CARD = 80;
  private static final Pattern WIDTH = Pattern.compile("(?i)\\(\\s*\\d*\\s*[IFEG](\\d{1,2})[.)]");
  private static final Pattern WORD = Pattern.compile("\\p{L}{4}|^\\s*(/&|\\|)");

  private final Source source;
  private final List<String> lines;
  private int at;

  Cards(Source source) {
    this.source = source;
    // DOS ended a text with control-Z, and tapes were padded with zeros.
    lines = source.text().replace('\32', ' ').replace('\0', ' ').lines().toList();
  }

  /** The width of a field in the format that a line states, such as {@code (8F10.6)}. */
  static int width(String line, int otherwise) {
    return WIDTH
        .matcher(line)
        .results()
        .map(found -> Integer.parseInt(found.group(1)))
        .filter(width -> width > 0)
        .findFirst()
        .orElse(otherwise);
  }

  /** Whether anything but blank lines is left. It moves past them. */
  boolean hasMore() {
    while (at < lines.size() && lines.get(at).isBlank()) {
      at++;
    }
    return at < lines.size();
  }

  /** The next line that is not blank, without moving past it; empty at the end. */
  String peek() {
    return hasMore() ? lines.get(at) : "";
  }

  /** The next lines as one text, whatever they hold. */
  String take(int count) {
    Require.that(at + count <= lines.size(), "It is cut short in a header.");
    at += count;
    return String.join("\n", lines.subList(at - count, at));
  }

  /** The lines up to the next one that holds only numbers. */
  String text() {
    int from = at;
    while (at < lines.size() && !isNumbers(lines.get(at))) {
      at++;
    }
    return String.join("\n", lines.subList(from, at));
  }

  /** Moves past the next line if it starts with this mark, and says whether it did. */
  boolean skip(String mark) {
    boolean found = peek().strip().regionMatches(true, 0, mark, 0, mark.length());
    at += found ? 1 : 0;
    return found;
  }

  void skipNumbers() {
    while (hasMore() && isNumbers(lines.get(at))) {
      at++;
    }
  }

  /** A block of a header, which must be whole. */
  double[] header(int count, int width) {
    double[] values = numbers(count, width);
    Require.that(values.length == count, "Its header is damaged or cut short at line " + at + ".");
    return values;
  }

  /** The samples up to the next text. Fewer or more than the header claims are reported. */
  double[] samples(long claimed, int width) {
    return counted(claimed, numbers(Long.MAX_VALUE, width), 1);
  }

  /** The same where the next block follows with no text between. */
  double[] block(long claimed, int width) {
    return counted(claimed, numbers(claimed, width), 1);
  }

  /** As {@link #samples}, where each has its time in front. */
  double[] pairs(long claimed, int width) {
    double[] values = numbers(Long.MAX_VALUE, width);
    // Some programs leave the last line out of their count.
    boolean lastLine = values.length > 2 * claimed && values.length - 2 * claimed <= CARD / width;
    return counted(lastLine ? values.length / 2 : claimed, values, 2);
  }

  /** All whole rows of some columns. A header's duration tells only whether some are missing. */
  double[] rows(long atLeast, int columns, int width) {
    double[] values = numbers(Long.MAX_VALUE, width);
    return counted(Math.max(atLeast, (values.length + columns - 1) / columns), values, columns);
  }

  private double[] counted(long claimed, double[] values, int perSample) {
    // In a file that is cut short, the last number may have lost digits.
    boolean doubtful = at == lines.size() && values.length < claimed * perSample;
    int present = (values.length - (doubtful ? 1 : 0)) / perSample;
    return Arrays.copyOf(values, perSample * NumberText.counted(source, claimed, present));
  }

  private double[] numbers(long most, int width) {
    var values = DoubleStream.builder();
    for (long count = 0; count < most && hasMore(); at++) {
      String line = lines.get(at).stripTrailing();
      if (!isNumbers(line) && WORD.matcher(line).find()) {
        break;
      }
      double[] row = fixed(line, width);
      row = row.length > 0 ? row : free(line);
      DoubleStream.of(row).forEach(values);
      count += row.length;
      if (at % 100_000 == 0) {
        Parallel.checkInterrupt();
      }
    }
    return values.build().toArray();
  }

  /** Empty if the line does not keep to the width, as after an editor has squeezed its blanks. */
  private static double[] fixed(String line, int width) {
    double[] row = new double[line.length() % width == 0 ? line.length() / width : 0];
    for (int i = 0; i < row.length; i++) {
      row[i] = Numbers.plain(line.substring(i * width, (i + 1) * width).stripLeading());
      if (Double.isNaN(row[i])) {
        return new double[0];
      }
    }
    return row;
  }

  private double[] free(String line) {
    String[] tokens = NumberText.tokens(line);
    double[] row = Arrays.stream(tokens).mapToDouble(Numbers::plain).toArray();
    for (int i = 0; i < row.length; i++) {
      if (Double.isNaN(row[i])) {
        if (at == lines.size() - 1 && i == row.length - 1) {
          return Arrays.copyOf(row, i); // cut off within a number, which the count then shows
        }
        throw Require.error(
            "Line %d has %s where a number should be.", at + 1, Text.quoted(tokens[i]));
      }
    }
    return row;
  }

  /** A lone number is a label, such as an event's name, unless it is laid out as a field. */
  private static boolean isNumbers(String line) {
    boolean digit = false;
    boolean laidOut = false;
    for (int i = 0; i < line.length(); i++) {
      char c = line.charAt(i);
      if (c >= '0' && c <= '9') {
        digit = true;
      } else if (" \t.+-eE".indexOf(c) < 0) {
        return false;
      } else {
        laidOut |= !digit || c > ' ' || !line.substring(i).isBlank();
      }
    }
    return digit && laidOut;
  }
}
