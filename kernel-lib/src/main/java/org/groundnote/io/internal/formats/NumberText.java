package org.groundnote.io.internal.formats;

import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.groundnote.core.internal.Parallel;
import org.groundnote.core.internal.Require;
import org.groundnote.core.internal.Text;
import org.groundnote.io.internal.Source;
import org.groundnote.io.internal.table.Numbers;

/** The numbers in the body of a text format, however they are spread over lines. */
final class NumberText {
  private static final Pattern BETWEEN_NUMBERS = Pattern.compile("\\s+|(?<=[\\d.])(?=[-+])");

  private NumberText() {}

  /** The text of a format that is never UTF-8, so that its code page is no news. */
  static String quietly(Source source) {
    return new Source(source.name(), source.bytes()).text();
  }

  /** The numbers between two positions. Fixed-width ones may touch, as in {@code 1.E-3-2.E-3}. */
  static double[] scan(String text, int from, int to) {
    var values = DoubleStream.builder();
    for (int at = from, count = 0; at < to; ) {
      if (isBlank(text.charAt(at))) {
        at++;
        continue;
      }
      int end = at + 1;
      while (end < to
          && !isBlank(text.charAt(end))
          && !("+-".indexOf(text.charAt(end)) >= 0 && Character.isDigit(text.charAt(end - 1)))) {
        end++;
      }
      String token = text.substring(at, end);
      double value = Numbers.plain(token);
      if (Double.isNaN(value) && !token.equalsIgnoreCase("nan")) {
        if (end == text.length()) {
          break; // cut off within a number, which the count of samples then shows
        }
        throw Require.error(
            "Line %d has %s where a number should be.", lineNumber(text, at), Text.quoted(token));
      }
      values.add(value);
      at = end;
      if (++count % 1_000_000 == 0) {
        Parallel.checkInterrupt();
      }
    }
    return values.build().toArray();
  }

  /** Rows of {@code width} numbers to the end of the text, as columns, checked against a count. */
  static double[][] columns(Source source, String text, int from, int width, long claimed) {
    if (width > 1) {
      requireRows(text, from, width);
    }
    double[] values = scan(text, from, text.length());
    // In a file that is cut short, the last number may have lost digits.
    boolean doubtful = values.length < claimed * width && !isBlank(text.charAt(text.length() - 1));
    int count = counted(source, claimed, (values.length - (doubtful ? 1 : 0)) / width);
    return transposed(values, width, count);
  }

  /** The same where no count is stated. A last row that is not whole is reported. */
  static double[][] rows(Source source, String text, int from, int width) {
    requireRows(text, from, width);
    double[] values = scan(text, from, text.length());
    Require.that(values.length >= width, "It ends before its first sample.");
    if (values.length % width != 0) {
      source.warn("its last row is cut short and was left out.");
    }
    return transposed(values, width, values.length / width);
  }

  /** The numbers of one line, which may touch; NaN for what is no number. */
  static double[] line(String line) {
    return Stream.of(tokens(line)).mapToDouble(Numbers::plain).toArray();
  }

  static String[] tokens(String line) {
    return line.isBlank() ? new String[0] : BETWEEN_NUMBERS.split(line.strip(), -1);
  }

  private static double[][] transposed(double[] values, int width, int count) {
    double[][] columns = new double[width][count];
    for (int c = 0; c < width; c++) {
      for (int i = 0; i < count; i++) {
        columns[c][i] = values[i * width + c];
      }
    }
    return columns;
  }

  /** How many samples to take. More than the header gives is reported, as fewer is. */
  static int counted(Source source, long claimed, int present) {
    int count = Samples.available(source, claimed, present);
    if (present > count) {
      source.warn(
          "it holds "
              + present
              + " samples, but only the "
              + count
              + " that its header gives were read.");
    }
    return count;
  }

  /** A lost number would move every later one to another channel. */
  private static void requireRows(String text, int from, int width) {
    int tokens = 0;
    for (int at = from; at < text.length(); at++) {
      tokens += !isBlank(text.charAt(at)) && (at == from || isBlank(text.charAt(at - 1))) ? 1 : 0;
      if (text.charAt(at) == '\n') {
        if (tokens != 0 && tokens != width) {
          throw Require.error(
              "Line %d has %s, and should have %d.",
              lineNumber(text, at), Text.count(tokens, "value"), width);
        }
        tokens = 0;
      }
    }
  }

  private static long lineNumber(String text, int at) {
    return 1 + text.chars().limit(at).filter(c -> c == '\n').count();
  }

  private static boolean isBlank(char c) {
    return c <= ' ';
  }
}
