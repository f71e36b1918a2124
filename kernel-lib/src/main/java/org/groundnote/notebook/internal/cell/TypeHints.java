package org.groundnote.notebook.internal.cell;

import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One line with the Java to type, for the compiler's errors that Python's habits lead to. */
final class TypeHints {
  private static final Pattern INDEX = Pattern.compile("(?s)(.+)\\[(.*)]");

  /** By a part of the compiler's message. */
  private static final Map<String, String> BY_MESSAGE =
      Map.of(
          "illegal escape character",
          "A backslash is special in Java's text. Write a path with slashes: \"C:/field/P1.mseed\"",
          "lambda expression needs an explicit target-type",
          "A lambda needs a type in place of var: DoubleUnaryOperator f = x -> 2 * x;"
              + " Call it as f.applyAsDouble(3).",
          "binary operator '%'\n  first type:  java.lang.String",
          "To format numbers, write String.format(\"f0 = %.2f\", f0).",
          "binary operator '*'\n  first type:  java.lang.String",
          "To repeat text, write \"-\".repeat(20).",
          "first type:  boolean\n  second type: int",
          "Java compares two things at a time. Write low < x && x < high.",
          "first type:  double[]",
          "Java's arrays have no arithmetic. Write Arrays.stream(x).map(v -> 2 * v).toArray().",
          "java.lang.String cannot be converted to org.groundnote.waveform.Recording",
          "This takes a recording, and not a file's name. Write read(\"name\") in its place.",
          "double[] cannot be converted to org.groundnote.core.Curve",
          "Make a curve of the arrays first: plot(Curve.of(x, y))");

  private TypeHints() {}

  /** For an error with the compiler's code and message, between two positions. */
  static Optional<String> forError(String error, String message, Code code, int start, int end) {
    Matcher index = INDEX.matcher(code.text().substring(start, end));
    if (error.equals("compiler.err.array.req.but.found") && index.matches()) {
      return Optional.of(
          "Square brackets are for arrays. Write " + item(index.group(1), index.group(2), message));
    }
    if (message.contains("char cannot be converted to java.lang.String")) {
      return Pattern.compile("'(_)'")
          .matcher(code.masked())
          .results()
          .findFirst()
          .map(found -> PythonSyntax.quotes(code.typed(found, 1)));
    }
    if (message.contains("binary operator '^'")) {
      return PythonSyntax.power(code, "\\^");
    }
    if (message.equals("';' expected")) {
      return missingSemicolon(code, start);
    }
    Matcher assigned =
        Pattern.compile("(?:^|[;{)])\\s*(\\w+)\\s*=\\s*$")
            .matcher(code.masked().substring(0, start));
    if (message.contains("lossy conversion from double to") && assigned.find()) {
      String name = assigned.group(1);
      return Optional.of(
          name
              + " holds whole numbers. Declare it again: var "
              + name
              + " = "
              + code.expressionFrom(start)
              + ";");
    }
    return BY_MESSAGE.entrySet().stream()
        .filter(entry -> message.replace("\r", "").contains(entry.getKey()))
        .map(Map.Entry::getValue)
        .sorted()
        .findFirst();
  }

  private static String item(String value, String typedIndex, String message) {
    if (message.contains("Curve found")) {
      return value + ".y()[" + typedIndex + "]";
    }
    boolean text = message.contains("lang.String found");
    String index =
        typedIndex.matches("-\\d+")
            ? value + (text ? ".length() - " : ".size() - ") + typedIndex.substring(1)
            : typedIndex;
    String getter =
        text
            ? "charAt"
            : message.contains("Recording found")
                ? "trace"
                : message.contains("Table found") ? "column" : "get";
    return value + "." + getter + "(" + index + ")";
  }

  private static Optional<String> missingSemicolon(Code code, int at) {
    String before = code.masked().substring(0, at).stripTrailing();
    int lineEnd = code.masked().indexOf('\n', before.length());
    if (lineEnd < 0 || !code.masked().substring(before.length(), lineEnd).isBlank()) {
      return Optional.empty();
    }
    String line = code.text().substring(before.lastIndexOf('\n') + 1, before.length()).strip();
    return Optional.of("A statement ends with a semicolon: " + line + ";");
  }
}
