package org.groundnote.notebook.internal.cell;

import java.lang.reflect.Method;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.groundnote.Groundnote;

/**
 * One line with the Java to type, for Python that parses as Java and then does not compile. {@link
 * PythonSyntax} has those that do not parse.
 */
final class PythonHints {
  private static final Pattern ASSIGNMENT = Pattern.compile("\\s*=(?!=)");
  private static final Pattern INDEX = Pattern.compile("(?s)(.+)\\[(.*)]");
  private static final Pattern FLOOR_DIVISION =
      Pattern.compile("(?m)([\\w.]*[\\w)]) ?// ?(\\d+);?\\s*$");

  /** By the unknown name. {@code %s} stands for the first argument of its call. */
  private static final Map<String, String> NAMES =
      Map.ofEntries(
          Map.entry("True", "Write true, in lower case."),
          Map.entry("False", "Write false, in lower case."),
          Map.entry("None", "Write null for None."),
          Map.entry(
              "len",
              "Write %s.size() for a list, %s.length for an array, or %s.length() for text."),
          Map.entry("range", "To count, write for (int i = 0; i < %s; i++) { ... }"),
          Map.entry("str", "Write String.valueOf(%s), or join with a plus: \"\" + %s"),
          Map.entry("type", "Write %s.getClass(), or help(%s) for what it can do."),
          Map.entry("dir", "Write help(%s), or type a dot after it and press Tab."),
          Map.entry("sum", "Write Arrays.stream(%s).sum() for an array of numbers."),
          Map.entry("pi", "Write Math.PI."),
          Map.entry("math", "Write Math with a capital, as in Math.sqrt(2) and Math.PI."),
          Map.entry("np", PythonSyntax.NO_MODULES),
          Map.entry("numpy", PythonSyntax.NO_MODULES),
          Map.entry("pd", "There is no pandas here. Write readTable(\"file.csv\") for a Table."),
          Map.entry(
              "plt", "There is no matplotlib here. Write plot(curve), or end a cell with it."));

  private PythonHints() {}

  static boolean isAssigned(Code code, int nameEnd) {
    return ASSIGNMENT.matcher(code.masked()).region(nameEnd, code.masked().length()).lookingAt();
  }

  /** For a name that the compiler does not know, between two positions. */
  static Optional<String> forUnknown(String name, Code code, int start, int end) {
    String masked = code.masked();
    boolean member = masked.substring(start, end).contains(".");
    boolean called = masked.startsWith("(", end);
    String argument = called ? code.expressionFrom(end + 1) : "x";
    if (member) {
      return name.equals("append")
          ? Optional.of("Write add(" + argument + "), on a list made by new ArrayList<>().")
          : Optional.empty();
    }
    if (isAssigned(code, end)) {
      String value = code.expressionFrom(masked.indexOf('=', end) + 1);
      return Optional.of(
          code.callAround(start)
              .filter(call -> masked.substring(0, start).stripTrailing().matches("(?s).*[(,]"))
              .map(call -> keyword(call.name(), name, value))
              .orElse("A new variable needs var: var " + name + " = " + value + ";"));
    }
    if (called && Stream.of(Math.class.getMethods()).anyMatch(m -> m.getName().equals(name))) {
      return Optional.of("Write Math." + name + "(...), with Math and a dot before it.");
    }
    return Optional.ofNullable(NAMES.get(name)).map(hint -> hint.replace("%s", argument));
  }

  /** Finds the setting that a keyword was meant for, where the function takes settings. */
  private static String keyword(String function, String keyword, String value) {
    String word = keyword.replace("_", "").toLowerCase(Locale.ROOT);
    List<Class<?>> settings =
        Stream.of(Groundnote.class.getMethods())
            .filter(method -> method.getName().equals(function))
            .<Class<?>>flatMap(method -> Stream.of(method.getParameterTypes()))
            .filter(type -> type.getSimpleName().endsWith("Settings"))
            .toList();
    return "Java has no named arguments. "
        + settings.stream()
            .flatMap(type -> Stream.of(type.getMethods()))
            .filter(method -> method.getName().startsWith("with") && fits(method, word) >= 0)
            .min(
                Comparator.<Method>comparingInt(method -> fits(method, word))
                    .thenComparingInt(method -> method.getName().length()))
            .map(
                method ->
                    "Pass "
                        + method.getDeclaringClass().getSimpleName()
                        + (".defaults()." + method.getName() + "(" + value + ") last."))
            .orElse(
                ("Write " + value + " alone, in its place; help(\"" + function + "\") gives the ")
                    + (settings.isEmpty() ? "order." : "order and the settings."));
  }

  /** Where the word stands in a setting's name, or -1. Python's names are often the longer. */
  private static int fits(Method setting, String word) {
    String name = setting.getName().substring("with".length()).toLowerCase(Locale.ROOT);
    if (name.contains(word)) {
      return name.indexOf(word);
    }
    return word.length() > 5 && name.startsWith(word.substring(0, 6)) ? word.length() : -1;
  }

  /** For another of the compiler's errors, by its code. */
  static Optional<String> forError(String error, String message, Code code, int start, int end) {
    String typed = code.text().substring(start, end);
    Matcher index = INDEX.matcher(typed);
    if (error.equals("compiler.err.array.req.but.found") && index.matches()) {
      String getter =
          message.contains("lang.String found")
              ? "charAt"
              : message.contains("Recording found")
                  ? "trace"
                  : message.contains("Curve found")
                      ? "y()[%s]"
                      : message.contains("Table found") ? "column" : "get";
      String call = getter.contains("%s") ? getter : getter + "(%s)";
      String access = index.group(1) + "." + call.replace("%s", index.group(2));
      return Optional.of("Square brackets are for arrays. Write " + access);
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
      String line = code.masked().substring(0, start).stripTrailing();
      int lineEnd = code.masked().indexOf('\n', line.length());
      if (lineEnd >= 0 && code.masked().substring(line.length(), lineEnd).isBlank()) {
        String last = code.text().substring(line.lastIndexOf('\n') + 1, line.length()).strip();
        return Optional.of("A statement ends with a semicolon: " + last + ";");
      }
    }
    return Optional.empty();
  }

  static Optional<String> forException(String heading) {
    if (heading.matches(".*IndexOutOfBounds.*Index:? -\\d.*")) {
      return Optional.of(
          "Java has no negative index. The last is x[x.length - 1], or x.get(x.size() - 1).");
    }
    return heading.contains("UnsupportedOperationException")
        ? Optional.of("A list from List.of cannot change. Copy it: new ArrayList<>(list)")
        : Optional.empty();
  }

  /** A notice for {@code name=value} in a call, where a variable of that name exists. */
  static String keywordThatCompiled(String name) {
    return "Java has no named arguments. This call changed your variable "
        + name
        + ", and passed its value by position.";
  }

  /** A notice for {@code 7 // 2}, whose right side Java takes for a comment. */
  static Optional<String> floorDivision(Code code) {
    return FLOOR_DIVISION
        .matcher(code.text())
        .results()
        .filter(found -> isCodeThenComment(code, found))
        .findFirst()
        .map(
            found ->
                "Two slashes start a comment in Java. To divide, write Math.floorDiv(a, "
                    + found.group(2)
                    + ").");
  }

  private static boolean isCodeThenComment(Code code, MatchResult found) {
    return code.masked().charAt(found.end(1) - 1) != ' '
        && code.masked().charAt(found.start(2)) == ' ';
  }
}
