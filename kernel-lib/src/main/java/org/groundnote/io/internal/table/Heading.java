package org.groundnote.io.internal.table;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A heading taken apart: {@code Vs (m/s)}, {@code Vs, m/s}, {@code Vs in m/s} or {@code vs_m_s}.
 *
 * @param unit as written; empty if there is none. Whatever ends the heading in brackets counts.
 */
public record Heading(String name, String unit) {
  private static final Pattern ENDING = Pattern.compile("\\s+in\\s+|\\s*[,_]\\s*|\\s+/\\s+|\\s+");
  private static final Pattern WORD_BREAK =
      Pattern.compile(
          "[^\\p{L}\\p{N}\\p{M}]+|(?<=\\p{Ll})(?=\\p{Lu})|(?<=\\p{L})(?=\\p{N})|(?<=\\p{N})(?=\\p{L})");

  public static Heading of(String text) {
    if (!Field.unitIn(text).isEmpty()) {
      return new Heading(Field.nameIn(text), Field.unitIn(text));
    }
    Matcher ending = ENDING.matcher(text);
    while (ending.find()) {
      if (ending.start() > 0
          && !Vocabulary.unit(text.substring(ending.end())).orElse("-").equals("-")) {
        return new Heading(text.substring(0, ending.start()), text.substring(ending.end()));
      }
    }
    return text.length() > 1 && text.endsWith("%")
        ? new Heading(text.substring(0, text.length() - 1).strip(), "%")
        : new Heading(text, "");
  }

  /** The usual symbol of the unit; empty if there is none, or the brackets hold a remark. */
  public String symbol() {
    return Vocabulary.unit(unit).orElse("");
  }

  /** The words of a text after {@link Field#squash}. {@code VsMax2} has three. */
  public static List<String> words(String text) {
    return Stream.of(WORD_BREAK.split(text, -1))
        .map(Field::squash)
        .filter(word -> !word.isEmpty())
        .toList();
  }
}
