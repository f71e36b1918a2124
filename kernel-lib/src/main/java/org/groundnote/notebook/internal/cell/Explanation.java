package org.groundnote.notebook.internal.cell;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import jdk.jshell.Diag;
import jdk.jshell.EvalException;
import jdk.jshell.JShell;
import jdk.jshell.Snippet;
import jdk.jshell.SnippetEvent;
import jdk.jshell.UnresolvedReferenceException;
import org.groundnote.Groundnote;
import org.groundnote.core.GroundnoteException;
import org.groundnote.core.internal.Spelling;

/** Puts a failure into words. They have no colours, so they read well in any theme. */
final class Explanation {
  private static final Pattern UNKNOWN = Pattern.compile("symbol:\\s+(\\w+) ([^\\s(]+)");
  private static final Pattern SCRATCH =
      Pattern.compile(Pattern.quote(CellRunner.SCRATCH) + "\\d+");
  private static final String[] IMPORTABLE = {
    "org.knowm.xchart",
    "org.knowm.xchart.style",
    "tech.tablesaw.api",
    "java.util.stream",
    "java.text"
  };
  private static final int MOST_ERRORS = 3;
  private static final int MOST_FRAMES = 12;
  private static final int MOST_SOURCE_LINES = 4;

  private final JShell shell;
  private final Variables variables;
  private final Unmade unmade;
  private String declaredName = "";

  Explanation(JShell shell, Variables variables, Unmade unmade) {
    this.shell = shell;
    this.variables = variables;
    this.unmade = unmade;
  }

  void scratchStandsFor(String name) {
    declaredName = name;
  }

  CellFailure ofIncomplete(String source) {
    return CellFailure.mistake(
        PythonSyntax.hint(Code.of(source))
            .orElseGet(
                () ->
                    "The cell ends inside this statement. Is a bracket or a quote still open?\n"
                        + excerpt(source)));
  }

  /** The first event that failed is the innermost, and so the cause. */
  CellFailure of(Throwable thrown, List<SnippetEvent> events, String source) {
    if (thrown instanceof CellFailure failure) {
      return failure;
    }
    for (SnippetEvent event : events) {
      if (event.exception() instanceof UnresolvedReferenceException unresolved) {
        return ofUnresolved(unresolved);
      }
      if (event.exception() instanceof EvalException inCell) {
        return withSource(of(inCell), source);
      }
      if (event.causeSnippet() == null && event.status() == Snippet.Status.REJECTED) {
        return ofCompiler(event.snippet());
      }
    }
    return of(thrown);
  }

  /** The library's message for a mistake; anything else may be a bug, and keeps its trace. */
  static CellFailure of(Throwable thrown) {
    if (className(thrown).equals(GroundnoteException.class.getName())) {
      return CellFailure.mistake(String.valueOf(thrown.getMessage()).strip());
    }
    var lines = new ArrayList<String>();
    for (Throwable each = thrown; each != null && lines.size() < 100; each = each.getCause()) {
      String message = each.getMessage();
      lines.add(
          (lines.isEmpty() ? "" : "Caused by ")
              + className(each)
              + (message == null || message.equals("null") ? "" : ": " + message));
      Stream.of(each.getStackTrace())
          .filter(frame -> !frame.getClassName().isEmpty()) // the cell's own
          .filter(frame -> !frame.getClassName().equals(CellChecks.class.getName()))
          .limit(MOST_FRAMES)
          .forEach(frame -> lines.add("    at " + frame));
    }
    return new CellFailure(className(thrown).replaceFirst(".*\\.", ""), String.join("\n", lines));
  }

  private static String className(Throwable thrown) {
    return thrown instanceof EvalException inCell
        ? inCell.getExceptionClassName()
        : thrown.getClass().getName();
  }

  private CellFailure withSource(CellFailure failure, String source) {
    if (failure.kind().equals("Mistake")) {
      return failure;
    }
    var lines = new ArrayList<>(failure.lines());
    lines.add(1, excerpt(source));
    PythonHints.forException(lines.get(0)).ifPresent(hint -> lines.add(2, hint));
    return new CellFailure(failure.kind(), String.join("\n", lines));
  }

  private CellFailure ofUnresolved(UnresolvedReferenceException unresolved) {
    String user = unresolved.getSnippet().name();
    List<String> missing = shell.unresolvedDependencies(unresolved.getSnippet()).toList();
    if (missing.isEmpty()) {
      return CellFailure.mistake(
          user
              + " does not compile with the variables and methods as they are now. Run its cell"
              + " again to see why.");
    }
    return CellFailure.mistake(
        missing.stream()
            .flatMap(each -> unmade.explain(each.replaceFirst("^variable ", "")).stream())
            .findFirst()
            .orElse(user + " needs what is not declared: " + String.join(", ", missing) + "."));
  }

  private CellFailure ofCompiler(Snippet snippet) {
    var code = Code.of(snippet.source());
    List<Diag> errors = shell.diagnostics(snippet).filter(Diag::isError).toList();
    return CellFailure.mistake(
        PythonSyntax.hint(code)
            .or(() -> errors.stream().flatMap(error -> oneLine(error, code).stream()).findFirst())
            .map(this::asTyped)
            .orElseGet(
                () ->
                    errors.stream()
                        .limit(MOST_ERRORS)
                        .map(error -> message(error) + underlined(error, code.text()))
                        .collect(
                            Collectors.collectingAndThen(
                                Collectors.joining("\n"),
                                text -> text.isEmpty() ? "This does not compile." : text))));
  }

  private Optional<String> oneLine(Diag error, Code code) {
    String message = error.getMessage(Locale.ROOT);
    Matcher unknown = UNKNOWN.matcher(message);
    int start = (int) Math.max(0, error.getStartPosition());
    int end = (int) Math.min(code.text().length(), Math.max(start, error.getEndPosition()));
    if (unknown.find()) {
      String name = unknown.group(2);
      boolean alone = code.text().substring(start, end).equals(name);
      return (alone ? unmade.explain(name) : Optional.<String>empty())
          .filter(line -> !PythonHints.isAssigned(code, end))
          .or(() -> PythonHints.forUnknown(name, code, start, end));
    }
    // The compiler takes the a of a.b.c() for a package, if it is no variable.
    Matcher unknownPackage =
        Pattern.compile("package (\\w+)[\\w.]* does not exist").matcher(message);
    if (unknownPackage.find()) {
      String name = unknownPackage.group(1);
      return unmade.explain(name).or(() -> PythonHints.forUnknown(name, code, start, start));
    }
    return TypeHints.forError(error.getCode(), message, code, start, end);
  }

  private String message(Diag error) {
    String message = error.getMessage(Locale.ROOT);
    Matcher unknown = UNKNOWN.matcher(message);
    if (unknown.find()) {
      Matcher owner = Pattern.compile("location: .*?([\\w.]+)(<.*>)?\\s*$").matcher(message);
      return unknownName(unknown.group(1), unknown.group(2), owner.find() ? owner.group(1) : "");
    }
    String plain =
        message
            .lines()
            .filter(line -> !line.strip().startsWith("location:"))
            .collect(Collectors.joining("\n"))
            .replaceAll("\\b(?:org\\.groundnote|java)(?:\\.[a-z]+)*\\.(?=[A-Z])", "");
    return plain.matches("(?s).*\\b(\\w+) cannot be converted to \\1\\b.*")
        ? plain + "\nIts class was declared again. Run the cell that makes the variable again too."
        : asTyped(plain);
  }

  private String unknownName(String kind, String name, String owner) {
    Optional<Class<?>> type = Reflection.find(owner);
    // To the compiler, the IntStream of IntStream.range(...) is a variable.
    if (type.isEmpty()
        && kind.equals("variable")
        && name.matches("[A-Z]\\w*[a-z]\\w*")
        && Spelling.nearest(name, variables.names()).isEmpty()) {
      return unknownName("class", name, owner);
    }
    Stream<String> known =
        type.isEmpty() && kind.equals("variable")
            ? variables.names().stream()
            : Stream.of(type.orElse(Groundnote.class).getMethods()).map(each -> each.getName());
    List<String> names = known.sorted().toList();
    if (kind.equals("variable") && type.isPresent() && names.contains(name)) {
      return name + " is a method, and needs brackets: " + name + "()";
    }
    String near = Spelling.nearest(name, names).map(n -> " Did you mean " + n + "?").orElse("");
    if (kind.equals("class")) {
      return Stream.of(IMPORTABLE)
          .flatMap(from -> Reflection.find(from + "." + name).stream())
          .findFirst()
          .map(found -> name + " needs an import: import " + found.getName() + ";")
          .orElse("There is no class or variable " + name + ". Check the spelling, or import it.");
    }
    if (type.isPresent()) {
      return type.get().getSimpleName()
          + " has no "
          + kind
          + " "
          + name
          + "."
          + near
          + " Tab completes a name, and help(value) lists them.";
    }
    return "There is no "
        + kind
        + " "
        + name
        + "."
        + near
        + (kind.equals("variable")
            ? " Run the cells above first, or check the spelling."
            : " Tab completes a name, and help() lists them.");
  }

  private String underlined(Diag error, String source) {
    int start = (int) error.getStartPosition();
    if (start < 0 || start > source.length()) {
      return "";
    }
    int lineStart = source.lastIndexOf('\n', start - 1) + 1;
    String line = source.substring(lineStart).lines().findFirst().orElse("");
    int column = Math.min(line.length(), start - lineStart);
    int end = (int) Math.max(column, Math.min(line.length(), error.getEndPosition() - lineStart));
    return "\n    "
        + asTyped(line)
        + "\n    "
        + asTyped(line.substring(0, column)).replaceAll("\\S", " ")
        + "^".repeat(Math.max(1, asTyped(line.substring(column, end)).length()));
  }

  private String excerpt(String source) {
    List<String> lines = asTyped(source).strip().lines().toList();
    return lines.stream()
            .limit(MOST_SOURCE_LINES)
            .map(line -> "    " + line)
            .collect(Collectors.joining("\n"))
        + (lines.size() > MOST_SOURCE_LINES ? " …" : "");
  }

  private String asTyped(String source) {
    return SCRATCH.matcher(source).replaceAll(Matcher.quoteReplacement(declaredName));
  }
}
