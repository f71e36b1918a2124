package org.groundnote.notebook.internal.cell;

import java.util.Optional;
import java.util.stream.Stream;
import jdk.jshell.Diag;
import jdk.jshell.ImportSnippet;
import jdk.jshell.JShell;
import jdk.jshell.MethodSnippet;
import jdk.jshell.Snippet;
import org.groundnote.notebook.internal.cell.Code.Call;

/**
 * In Java, a method declared in a cell hides every imported function of its name. A call that does
 * not fit the user's method is given to the imported function, by naming its class.
 */
final class HiddenFunctions {
  private HiddenFunctions() {}

  /** The source of a snippet that did not compile with one such call mended, if it has one. */
  static Optional<String> qualify(JShell shell, Snippet rejected) {
    var code = Code.of(rejected.source());
    return shell
        .diagnostics(rejected)
        .filter(error -> error.isError() && error.getStartPosition() >= 0)
        .flatMap(error -> callsAt(error, code))
        .filter(call -> !code.masked().substring(0, call.start()).stripTrailing().endsWith("."))
        .filter(
            call ->
                Stream.concat(shell.methods(), Stream.of(rejected))
                    .anyMatch(
                        each -> each instanceof MethodSnippet m && m.name().equals(call.name())))
        .flatMap(
            call ->
                owners(shell, call.name())
                    .map(owner -> new StringBuilder(code.text()).insert(call.start(), owner + ".")))
        .map(StringBuilder::toString)
        .findFirst();
  }

  /** The compiler points at the name of a call that does not fit, or at one of its arguments. */
  private static Stream<Call> callsAt(Diag error, Code code) {
    int end = (int) Math.min(code.text().length(), error.getEndPosition());
    int start = (int) Math.min(code.text().length(), error.getStartPosition());
    return (code.masked().startsWith("(", end) ? code.callAt(end) : code.callAround(start))
        .stream();
  }

  private static Stream<String> owners(JShell shell, String function) {
    return shell
        .imports()
        .filter(ImportSnippet::isStatic)
        .map(ImportSnippet::fullname)
        .filter(name -> name.endsWith(".*"))
        .map(name -> name.substring(0, name.length() - 2))
        .filter(
            name ->
                Reflection.find(name).stream()
                    .flatMap(type -> Stream.of(type.getMethods()))
                    .anyMatch(method -> method.getName().equals(function)));
  }
}
