package org.groundnote.io.internal.formats;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.groundnote.io.TableSettings;
import org.groundnote.io.internal.Lookalike;
import org.groundnote.io.internal.Source;
import org.groundnote.waveform.Trace;

/**
 * Knows plain columns by their shape: some lines of words, then rows of numbers that are all alike.
 * Blocks of different widths, or words among the numbers, show a format of its own.
 */
final class ColumnText implements WaveformFormat {
  private static final int FEWEST_ROWS = 2;

  /** So many odd lines are slips of typing, for which the table reader has advice. */
  private static final int SLIPS = 2;

  private static final Pattern SEPARATOR = Pattern.compile("[\\s,;|]+");
  private static final Pattern STARTS_AS_ROW =
      Pattern.compile("(?i)[\"'\\s,;|]*([-+−]?[.,]?\\d|nan?\\b).*");
  private static final Pattern IGNORED = Pattern.compile("[-=_+\"\\s,;|]*|\\s*([#%!]|//).*");

  @Override
  public String name() {
    return "plain columns";
  }

  @Override
  public boolean recognises(Source source) {
    String head = source.head().replace('\r', '\n');
    List<String> body =
        head.substring(new Header(head).end)
            .lines()
            .filter(line -> !IGNORED.matcher(line).matches())
            .toList();
    return body.size() >= FEWEST_ROWS && isRegular(body) && Lookalike.name(source).isEmpty();
  }

  @Override
  public List<Trace> read(Source source) {
    return PlainColumns.read(source, Double.NaN, List.of(), TableSettings.defaults());
  }

  private static boolean isRegular(List<String> body) {
    int usual =
        Collections.max(
                body.stream()
                    .map(ColumnText::width)
                    .collect(Collectors.groupingBy(Function.identity(), Collectors.counting()))
                    .entrySet(),
                Map.Entry.comparingByValue())
            .getKey();
    // A title may start with a number, so the rows may begin only below a later line of headings.
    int from = 0;
    for (int i = 0; i < body.size() / 2; i++) {
      from = !isRow(body.get(i)) && width(body.get(i)) >= usual && from == 0 ? i + 1 : from;
    }
    List<String> rows = body.subList(from, body.size());
    // Between marks, cells may be empty or hold remarks.
    boolean marked =
        Stream.of(",", ";", "\t", "|")
            .anyMatch(mark -> rows.stream().filter(row -> !row.contains(mark)).count() <= SLIPS);
    long odd = rows.stream().filter(row -> !isRow(row) || !(marked || width(row) == usual)).count();
    return odd <= SLIPS + rows.size() / 100 && 2 * odd <= rows.size();
  }

  private static boolean isRow(String line) {
    return STARTS_AS_ROW.matcher(line).matches() || Header.hasRemark(line);
  }

  private static int width(String line) {
    return (int) SEPARATOR.splitAsStream(line.strip()).count();
  }
}
