package org.groundnote.notebook.internal.cell;

import java.util.ArrayDeque;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Source that may not be valid Java, searched without looking inside its strings and comments.
 *
 * @param text the source as typed
 * @param masked the same with comments blanked, and underscores between quotes
 */
public record Code(String text, String masked) {
  private static final Pattern QUOTED_OR_COMMENT =
      Pattern.compile(
          "//.*|/\\*(?s:.*?)\\*/|\"\"\"(?s:.*?)\"\"\""
              + "|\"(?:[^\"\\\\\\n]++|\\\\.)*+\"|'(?:[^'\\\\\\n]++|\\\\.)*+'");
  private static final Pattern LAST_NAME = Pattern.compile("([\\p{L}_$][\\p{L}\\d_$]*)\\s*\\z");

  /** A call whose name starts at {@code start} and whose bracket opens at {@code bracket}. */
  public record Call(String name, int start, int bracket) {}

  public static Code of(String text) {
    return new Code(text, QUOTED_OR_COMMENT.matcher(text).replaceAll(found -> mask(found.group())));
  }

  private static String mask(String part) {
    char first = part.charAt(0);
    return first == '/'
        ? part.replaceAll("[^\\n]", " ") + " ".repeat(surrogatePairs(part))
        : first + "_".repeat(part.length() - 2) + first;
  }

  /** A pattern takes such a pair for one character, and positions must stay as they are. */
  private static int surrogatePairs(String part) {
    return part.length() - part.codePointCount(0, part.length());
  }

  /** A group of a match in the masked source, as it was typed. */
  String typed(MatchResult match, int group) {
    return match.start(group) < 0
        ? ""
        : text.substring(match.start(group), match.end(group)).strip();
  }

  /** The innermost call that is open at a position. */
  public Optional<Call> callAround(int position) {
    var open = new ArrayDeque<Integer>();
    for (int i = 0; i < position; i++) {
      if (masked.charAt(i) == '(') {
        open.push(i);
      } else if (masked.charAt(i) == ')') {
        open.poll();
      }
    }
    return open.stream().flatMap(bracket -> callAt(bracket).stream()).findFirst();
  }

  /** The call whose bracket opens at a position, if a name stands before it. */
  public Optional<Call> callAt(int bracket) {
    Matcher name = LAST_NAME.matcher(masked).region(Math.max(0, bracket - 80), bracket);
    return name.find() && !name.group(1).matches("for|if|while|switch|catch|try")
        ? Optional.of(new Call(name.group(1), name.start(), bracket))
        : Optional.empty();
  }

  /** The expression from a position to the next comma, semicolon, line end or closing bracket. */
  String expressionFrom(int start) {
    int depth = 0;
    int end = start;
    for (; end < masked.length(); end++) {
      char c = masked.charAt(end);
      depth += "([{".indexOf(c) >= 0 ? 1 : ")]}".indexOf(c) >= 0 ? -1 : 0;
      if (depth < 0 || (depth == 0 && ",;\n".indexOf(c) >= 0)) {
        break;
      }
    }
    while (end > start && Character.isWhitespace(masked.charAt(end - 1))) {
      end--;
    }
    return text.substring(start, end).strip().replaceAll("\\s+", " ");
  }
}
