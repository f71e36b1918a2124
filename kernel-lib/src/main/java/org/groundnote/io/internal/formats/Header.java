package org.groundnote.io.internal.formats;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.groundnote.core.internal.Require;
import org.groundnote.core.internal.Text;
import org.groundnote.io.internal.Source;
import org.groundnote.io.internal.table.Field;
import org.groundnote.io.internal.table.Heading;
import org.groundnote.io.internal.table.Numbers;
import org.groundnote.waveform.internal.StatedUnit;

/** The {@code name: value} or {@code name = value} lines above the numbers of a text format. */
final class Header {
  private static final Pattern ENTRY =
      Pattern.compile("[#%!\\s\"]*+((?:\\([^)]{0,20}\\)|[^:=\\t]){1,80}?)\\s*[:=](.*)");

  /** More entries on the same line, as in {@code NPTS= 2000, DT= .01 SEC}. */
  private static final Pattern FURTHER =
      Pattern.compile("[,;\\s]\\s*(\\p{L}\\w*)\\s*=\\s*([^\\s;]+(?: +\\p{L}+(?=$|[,;]))?)");

  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d+[.,]?\\d*|[.,]\\d+)([eE][-+]?\\d+)?");

  /** Numbers and times, or two numbers and then anything, such as a remark. */
  private static final Pattern ROW =
      Pattern.compile(
          "\"?[-+]?[.,]?\\d([-+\\d.,;:\"eEdDTZ\\s]*|[-+\\d.eE]*( ?m?s)?[,;\\t][-+]?\\d.*)");

  private static final int MOST_LINES = 500;

  /** A value, and what stands in brackets after its name: a unit or a time zone. */
  private record Entry(String value, String brackets) {}

  private final Map<String, Entry> entries = new HashMap<>();

  /** Where the first line of numbers starts. */
  final int end;

  Header(String text) {
    int at = 0;
    for (int count = 0; count < MOST_LINES && at < text.length(); count++) {
      int next = text.indexOf('\n', at) < 0 ? text.length() : text.indexOf('\n', at) + 1;
      String line = text.substring(at, Math.min(next, at + 1000)).strip();
      if (ROW.matcher(line).matches() || hasRemark(line)) {
        break;
      }
      Stream.of(line.split(" \\| ", -1)).forEach(this::add);
      at = next;
    }
    end = at;
  }

  private void add(String line) {
    Matcher entry = ENTRY.matcher(line);
    if (entry.matches()) {
      // A spreadsheet pads each line with separators.
      String value = entry.group(2).replaceAll("^[\\s;,\"]+|[\\s;,\"]+$", "");
      Heading name = Heading.of(entry.group(1));
      // After a comma stands a unit, as in "Rate, Hz".
      boolean parted = !Field.unitIn(entry.group(1)).isEmpty() || entry.group(1).contains(",");
      var found = new Entry(value, parted ? name.unit() : "");
      entries.putIfAbsent(Field.squash(entry.group(1)), found);
      entries.putIfAbsent(Field.squash(parted ? name.name() : entry.group(1)), found);
      FURTHER
          .matcher(value)
          .results()
          .forEach(
              more ->
                  entries.putIfAbsent(Field.squash(more.group(1)), new Entry(more.group(2), "")));
    }
  }

  /** Whether a line is cells of numbers with one remark or name among them. */
  static boolean hasRemark(String line) {
    String[] cells = line.split("[,;\\t]", -1);
    return cells.length > 2
        && !line.matches("[#%!].*|.*[:=].*")
        && Stream.of(cells).filter(cell -> Numbers.looksNumeric(cell.strip())).count()
            == cells.length - 1;
  }

  /** The value under the first of these names that has one; empty if none has. */
  String text(String... names) {
    return entry(names).value;
  }

  /** What the name of that value has in brackets, such as {@code ms} or {@code GMT+08}. */
  String brackets(String... names) {
    return entry(names).brackets;
  }

  /** That value as a time, followed by the zone that its name states. */
  String time(String... names) {
    boolean zone = brackets(names).matches("(?i)(UTC|GMT)\\s*[-+][\\d:\\s]+|[A-Z]{1,3}T");
    return text(names) + (zone ? " " + brackets(names).replace(" ", "") : "");
  }

  private Entry entry(String... names) {
    return Stream.of(names)
        .map(name -> entries.get(Field.squash(name)))
        .filter(entry -> entry != null && !entry.value.isEmpty())
        .findFirst()
        .orElse(new Entry("", ""));
  }

  OptionalDouble optionalNumber(String... names) {
    return firstNumber(text(names));
  }

  double number(String name) {
    return optionalNumber(name)
        .orElseThrow(() -> Require.error("Its header gives no number for %s.", name));
  }

  static OptionalDouble firstNumber(String text) {
    Matcher number = NUMBER.matcher(text);
    return number.find()
        ? OptionalDouble.of(Numbers.plain(number.group()))
        : OptionalDouble.empty();
  }

  /** The first match in a header, whatever its case; {@code ^} is the start of a line. */
  static Optional<MatchResult> match(String regex, String text) {
    return Pattern.compile(regex, Pattern.CASE_INSENSITIVE | Pattern.MULTILINE)
        .matcher(text)
        .results()
        .findFirst();
  }

  /** The first group of {@link #match}; empty if there is none. */
  static String find(String regex, String text) {
    return match(regex, text).map(found -> found.group(1).strip()).orElse("");
  }

  /** A unit. One that we do not know is reported, and the numbers stay as they are. */
  static StatedUnit unit(Source source, String text) {
    StatedUnit unit = ColumnName.stated(text);
    if (unit.equals(StatedUnit.UNKNOWN) && !text.isBlank() && !text.equalsIgnoreCase("unknown")) {
      source.warn(
          "its unit "
              + Text.quoted(text)
              + " is no unit of ground motion, so the samples are as stored.");
    }
    return unit;
  }
}
