package org.groundnote.notebook.internal.cell;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** One line with the Java to type, for Python that is not Java. No rule here matches valid Java. */
final class PythonSyntax {
  static final String NO_MODULES =
      "This is Java, so Python's modules are not here. The library needs no import: write"
          + " Math.sqrt(x), new double[] {1, 2, 3} or logSpaced(1, 30, 60), and see help().";

  static final String BY_INDEX =
      "Count through them: for (int i = 0; i < names.size(); i++) { ... }, with names.get(i) for a"
          + " list or values[i] for an array.";

  private static final String OPERAND = "(?:[\\w.]*\\([^()]*\\)|[\\w.]+)";

  /** The hint gets the groups of the match, as they were typed. */
  private record Rule(Pattern pattern, Function<IntFunction<String>, String> hint) {
    Rule(String pattern, Function<IntFunction<String>, String> hint) {
      this(Pattern.compile(pattern, Pattern.MULTILINE), hint);
    }
  }

  private record Found(Rule rule, MatchResult match) {}

  private static final List<Rule> RULES =
      List.of(
          new Rule("#+(.*)", g -> "A comment starts with two slashes: // " + g.apply(1)),
          new Rule("\\bf[\"'](_*)[\"']", g -> formatted(g.apply(1))),
          new Rule(
              "\"(_*)\"\\.format\\(",
              g -> "To format numbers, write String.format(\"f0 = %.2f\", f0)."),
          new Rule(
              "\\A\\s*(\\w+)\\s*,[\\w\\s,]+=(?!=)",
              g -> "Declare one variable at a time: var " + g.apply(1) + " = ...;"),
          new Rule(
              "([^\\s=(,]+)\\h+if\\h+([^(\\s].*?)\\h+else\\h+([^\\s;,]+)",
              g -> "Write %s ? %s : %s".formatted(condition(g.apply(2)), g.apply(1), g.apply(3))),
          new Rule(
              "(?:\\A|(?<=[=(]))\\s*(\"_*\"|\\w+)\\h+in\\h+([\\w.]+)",
              g -> "Write %s.contains(%s)".formatted(g.apply(2), g.apply(1))),
          new Rule("'(_{2,}|)'", g -> quotes(g.apply(1))),
          new Rule(powerPattern("\\*\\*"), g -> power(g.apply(1), g.apply(2))),
          new Rule(
              "\\[(.+?)\\s+for\\s+(\\w+)\\s+in\\s+([^\\]]+)]",
              g ->
                  "Write %1$s.stream().map(%2$s -> %3$s).toList() for a list, or Arrays.stream(%1$s).map(%2$s -> %3$s).toArray() for an array."
                      .formatted(g.apply(3), g.apply(2), g.apply(1))),
          new Rule(
              "(?:\\A|(?<=[=(,;]))\\s*\\[((?:[^\\[\\]]|\\[[^\\[\\]]*])*+)]", g -> list(g.apply(1))),
          new Rule(
              "([\\w.]+)\\[([\\w\\s+-]*):([\\w\\s+-]*)]",
              g -> slice(g.apply(1), g.apply(2), g.apply(3))),
          new Rule(
              "\\bfor\\s*\\(?\\s*(?:var\\s+)?(\\w+)\\s+in\\s+range\\((?:([^,()]+),)?([^,\\n]+)\\)",
              g -> count(g.apply(1), g.apply(2), g.apply(3))),
          new Rule(
              "\\bfor\\b\\s*(?:\\(\\s*(?:var\\s+)?(\\w+)\\s+in\\s+(.+)\\)|([\\w,"
                  + " ]+?)\\s+in\\s+([^:\\n"
                  + "]+))",
              g -> loop(g.apply(1) + g.apply(3), g.apply(2) + g.apply(4))),
          new Rule(
              "^\\s*(?:from\\s+[\\w.]+\\s+import\\b|import\\s+(?:\\w+\\s*(?:[;,]|$)|[\\w.]+\\s+as\\s"
                  + "|(?:matplotlib|scipy|numpy|obspy|pandas|hvsrpy)\\.))",
              g -> NO_MODULES),
          new Rule(
              "^\\s*def\\s+(\\w+)\\((\\w*)",
              g ->
                  "A method names its types: double %s(double %s) { return ...; }"
                      .formatted(g.apply(1), g.apply(2).isEmpty() ? "x" : g.apply(2))),
          new Rule(
              "^\\s*(if|elif|while)\\s+(.+):\\s*$",
              g ->
                  "Write %s (%s) { ... }, with brackets and braces."
                      .formatted(g.apply(1).replace("elif", "else if"), condition(g.apply(2)))),
          new Rule(
              "(?:(\\w+)\\s*=\\s*)?\\blambda\\s+(\\w+)\\s*:((?:[^,()\\n;]|\\([^()]*\\))*+)",
              g ->
                  (g.apply(1).isEmpty()
                          ? "Write %2$s -> %3$s for a lambda."
                          : "Write DoubleUnaryOperator %1$s = %2$s -> %3$s; and call it as"
                              + " %1$s.applyAsDouble(1).")
                      .formatted(g.apply(1), g.apply(2), g.apply(3))),
          new Rule(
              "[\\w)]\\s+(?:and|or)\\s+[\\w(]|[=(]\\s*not\\s+\\w",
              g -> "Write && for and, || for or, and ! for not."),
          new Rule(
              "\\{\\s*((?:\"_*\"|'_*')\\s*:[^{}]*)}",
              g ->
                  "Write Map.of(%s) for a dictionary."
                      .formatted(g.apply(1).replace('\'', '"').replaceAll("\"\\s*:", "\","))),
          new Rule(
              "(?<![\\w.])(int|float)\\(([^()]*(?:\\([^()]*\\))?)\\)",
              g -> conversion(g.apply(1).equals("int"), g.apply(2))),
          new Rule("\\A\\s*(\\w+)\\?\\s*\\z", g -> "Write help(\"" + g.apply(1) + "\")"));

  private PythonSyntax() {}

  /** The hint for the first piece of Python in source that has failed to compile. */
  static Optional<String> hint(Code code) {
    return RULES.stream()
        .flatMap(
            rule -> rule.pattern.matcher(code.masked()).results().map(at -> new Found(rule, at)))
        .filter(found -> !code.typed(found.match, 0).matches("'\\\\(.|u+\\p{XDigit}{4}|\\d+)'"))
        .min(Comparator.comparingInt(found -> found.match.start()))
        .map(found -> found.rule.hint.apply(group -> code.typed(found.match, group)))
        .map(hint -> hint.replaceAll("\\s+", " "));
  }

  static String quotes(String text) {
    return "Text takes double quotes: \"" + text + "\"";
  }

  /** For an operator that was meant as a power. */
  static Optional<String> power(Code code, String operator) {
    return Pattern.compile(powerPattern(operator))
        .matcher(code.masked())
        .results()
        .findFirst()
        .map(found -> power(code.typed(found, 1), code.typed(found, 2)));
  }

  private static String powerPattern(String operator) {
    return "(" + OPERAND + "+|[\\])])\\s*" + operator + "\\s*(-?" + OPERAND + "*)";
  }

  private static String power(String base, String exponent) {
    return "For a power, write Math.pow(%s, %s)."
        .formatted(base.matches("[\\])]") ? "..." : base, exponent.isEmpty() ? "..." : exponent);
  }

  private static String list(String items) {
    if (items.isEmpty()) {
      return "Write new ArrayList<Double>() for an empty list, with the type of its items.";
    }
    String list =
        "List.of(" + items.replace('\'', '"').replace("[", "List.of(").replace(']', ')') + ")";
    return items.matches("[-+\\d.eE,\\s]+")
        ? "Write new double[] {" + items + "} for numbers, or " + list + " for a list."
        : "Write " + list + " for a list.";
  }

  private static String slice(String name, String from, String to) {
    String first = from.isEmpty() ? "0" : from;
    return "Write Arrays.copyOfRange(%s, %s, %s) for an array, or %s.subList(%s, %s) for a list."
        .formatted(
            name,
            first,
            to.isEmpty() ? name + ".length" : to,
            name,
            first,
            to.isEmpty() ? name + ".size()" : to);
  }

  private static String count(String counter, String from, String to) {
    return "Write for (int %s = %s; %s < %s; %s++) { ... }"
        .formatted(counter, from.isEmpty() ? "0" : from, counter, to, counter);
  }

  private static String loop(String item, String items) {
    return item.contains(",")
        ? BY_INDEX
        : "Write for (var %s : %s) { ... }"
            .formatted(item, items.replaceAll("^\\[(.*)]$", "List.of($1)"));
  }

  private static String condition(String python) {
    return python
        .replaceAll("\\band\\b", "&&")
        .replaceAll("\\bor\\b", "||")
        .replaceAll("\\bnot\\s+", "!");
  }

  private static String conversion(boolean whole, String value) {
    String parse = (whole ? "Integer.parseInt(" : "Double.parseDouble(") + value + ")";
    return value.startsWith("\"")
        ? "Write " + parse
        : "Write (%s) %s for a number, or %s for text."
            .formatted(whole ? "int" : "double", value, parse);
  }

  /** The inside of an f-string, as a call of {@code String.format}. */
  private static String formatted(String template) {
    var values = new StringBuilder();
    String format =
        Pattern.compile("\\{([^}:]*)(?::([^}]*))?}")
            .matcher(template.replace("%", "%%"))
            .replaceAll(
                field -> {
                  values.append(", ").append(field.group(1));
                  String spec = field.group(2);
                  return spec != null && spec.matches("\\d*(\\.\\d+)?[fed]") ? "%" + spec : "%s";
                });
    return "Write String.format(\"" + format + "\"" + values + ")";
  }
}
