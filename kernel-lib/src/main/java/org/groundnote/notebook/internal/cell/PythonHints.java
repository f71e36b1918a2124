package org.groundnote.notebook.internal.cell;

import java.lang.reflect.Method;
import java.util.ArrayList;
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
import org.groundnote.core.internal.Text;
import org.groundnote.notebook.internal.cell.Code.Call;

/**
 * One line with the Java to type, for Python's names and keyword arguments. {@link PythonSyntax}
 * has what does not parse, and {@link TypeHints} what has the wrong type.
 */
final class PythonHints {
  private static final Pattern ASSIGNMENT = Pattern.compile("\\s*=(?!=)");
  private static final Pattern KEYWORD = Pattern.compile("[(,]\\s*(\\w+)\\s*=(?!=)");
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
          Map.entry(
              "max",
              "Write Arrays.stream(%s).max().getAsDouble() for an array, Collections.max(%s) for a"
                  + " list, or Math.max(a, b)."),
          Map.entry(
              "min",
              "Write Arrays.stream(%s).min().getAsDouble() for an array, Collections.min(%s) for a"
                  + " list, or Math.min(a, b)."),
          Map.entry(
              "round",
              "Write Math.round(%s) for a whole number, or String.format(\"%.2f\", %s) to show two"
                  + " decimals."),
          Map.entry("zip", PythonSyntax.BY_INDEX),
          Map.entry("enumerate", PythonSyntax.BY_INDEX),
          Map.entry(
              "save",
              "Write %s.save(\"name.csv\") for a result, or saveTable(%s, \"name.csv\") for a"
                  + " table."),
          Map.entry("pi", "Write Math.PI."),
          Map.entry("math", "Write Math with a capital, as in Math.sqrt(2) and Math.PI."),
          Map.entry("np", PythonSyntax.NO_MODULES),
          Map.entry("numpy", PythonSyntax.NO_MODULES),
          Map.entry("pd", "There is no pandas here. Write readTable(\"file.csv\") for a Table."),
          Map.entry(
              "plt", "There is no matplotlib here. Write plot(curve), or end a cell with it."));

  /** The same for a method of a value. */
  private static final Map<String, String> METHODS =
      Map.of(
          "append", "Write add(%s), on a list made by new ArrayList<>().",
          "head", "Write first(5) for the first rows of a table.",
          "tail", "Write last(5) for the last rows of a table.",
          "to_csv", "Write saveTable(table, %s) to save a table.",
          "save", "Only results and figures have save. Write saveTable(table, %s) for a table.");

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
      return Optional.ofNullable(called ? METHODS.get(name) : null)
          .map(hint -> hint.replace("%s", argument));
    }
    Optional<Call> around = code.callAround(start);
    if (isAssigned(code, end)) {
      String value = code.expressionFrom(masked.indexOf('=', end) + 1);
      return Optional.of(
          around
              .filter(call -> masked.substring(0, start).stripTrailing().matches("(?s).*[(,]"))
              .map(call -> keywords(call, code))
              .orElse("A new variable needs var: var " + name + " = " + value + ";"));
    }
    if (around.filter(call -> call.name().equals("help")).isPresent()
        && functions(name).findAny().isPresent()) {
      return Optional.of("A function's name goes in quotes: help(\"" + name + "\")");
    }
    if (NAMES.containsKey(name)) {
      return Optional.of(NAMES.get(name).replace("%s", argument));
    }
    return called && Stream.of(Math.class.getMethods()).anyMatch(m -> m.getName().equals(name))
        ? Optional.of("Write Math." + name + "(...), with Math and a dot before it.")
        : Optional.empty();
  }

  private static Stream<Method> functions(String name) {
    return Stream.of(Groundnote.class.getMethods()).filter(each -> each.getName().equals(name));
  }

  /** Finds the settings that a call's keywords were meant for, where the function takes some. */
  private static String keywords(Call call, Code code) {
    List<Method> settings =
        functions(call.name())
            .flatMap(method -> Stream.of(method.getParameterTypes()))
            .filter(type -> type.getSimpleName().endsWith("Settings"))
            .flatMap(type -> Stream.of(type.getMethods()))
            .filter(method -> method.getName().startsWith("with"))
            .toList();
    var chain = new StringBuilder();
    var values = new ArrayList<String>();
    var unknown = new ArrayList<String>();
    Matcher keyword = KEYWORD.matcher(code.masked());
    while (keyword.find()) {
      if (code.callAround(keyword.start(1)).filter(call::equals).isEmpty()) {
        continue;
      }
      String word = keyword.group(1).replace("_", "").toLowerCase(Locale.ROOT);
      String value = code.expressionFrom(keyword.end());
      values.add(value);
      settings.stream()
          .filter(method -> fits(method, word) >= 0)
          .min(
              Comparator.<Method>comparingInt(method -> fits(method, word))
                  .thenComparing(Method::getName, Comparator.comparingInt(String::length)))
          .ifPresentOrElse(
              method -> {
                String type = method.getDeclaringClass().getSimpleName();
                chain.append(chain.isEmpty() ? type + ".defaults()" : "");
                chain.append("." + method.getName() + "(" + value + ")");
              },
              () -> unknown.add(keyword.group(1)));
    }
    String help = "help(\"" + call.name() + "\")";
    if (chain.isEmpty()) {
      return Text.format(
          "Java has no named arguments. Write %s without names; %s gives the order%s.",
          String.join(", ", values), help, settings.isEmpty() ? "" : " and the settings");
    }
    return Text.format("Java has no named arguments. Pass %s last.", chain)
        + (unknown.isEmpty()
            ? ""
            : " " + help + " lists the setting for " + Text.list(unknown, 5) + ".");
  }

  /** Where the word stands in a setting's name, or -1. Python's names are often the longer. */
  private static int fits(Method setting, String word) {
    String name = setting.getName().substring("with".length()).toLowerCase(Locale.ROOT);
    if (word.length() < 3) { // a symbol, as the b of withKonnoOhmachiB
      return setting.getName().endsWith(word.toUpperCase(Locale.ROOT)) ? 0 : -1;
    }
    if (name.contains(word)) {
      return name.indexOf(word);
    }
    return word.length() > 5 && name.startsWith(word.substring(0, 6)) ? word.length() : -1;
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
