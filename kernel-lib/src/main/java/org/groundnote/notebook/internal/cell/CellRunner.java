package org.groundnote.notebook.internal.cell;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import jdk.jshell.DeclarationSnippet;
import jdk.jshell.JShell;
import jdk.jshell.Snippet;
import jdk.jshell.SnippetEvent;
import jdk.jshell.SourceCodeAnalysis;
import jdk.jshell.SourceCodeAnalysis.CompletionInfo;
import org.groundnote.core.internal.Notices;
import org.groundnote.core.internal.Text;
import org.groundnote.hazard.GroundMotionModel;
import org.groundnote.notebook.internal.cell.Statement.Declaration;
import org.groundnote.notebook.internal.cell.Variables.Value;
import org.jspecify.annotations.Nullable;

/** Runs cells through JJava's evaluator, each statement whole or not at all. */
public final class CellRunner {
  /** An initialiser runs into a variable of this name and a number, before its own is touched. */
  static final String SCRATCH = "$making";

  private final JShell shell;
  private final Object evaluator;
  private final CellThread thread;
  private final Variables variables;
  private final Unmade unmade = new Unmade();
  private final Explanation explanation;

  /** What JShell has done for the current statement, also from within it. */
  private final List<SnippetEvent> events = new ArrayList<>();

  /** For each variable that holds a lambda, the variables that the lambda reads. */
  private final Map<String, Set<String>> readLater = new HashMap<>();

  /** The variables that any lambda, method or class of the user's can reach. */
  private final Set<String> readByCode = new HashSet<>();

  private int scratches;

  /** Takes JJava's shell, and the {@code CodeEvaluator} that belongs to it. */
  public CellRunner(JShell shell, Object evaluator) {
    this.shell = shell;
    this.evaluator = evaluator;
    Object control = Reflection.get(evaluator, "execControl");
    thread = new CellThread((ExecutorService) Reflection.get(control, "executor"));
    Reflection.set(control, "executor", thread);
    var cells = (ClassLoader) Reflection.ask(evaluator, "getClassLoader");
    variables = new Variables(shell, cells, this::evaluate);
    explanation = new Explanation(shell, variables, unmade);
    shell.onSnippetEvent(events::add);
  }

  /** Stops the cell that runs, or else the next one. It may be called from any thread. */
  public void interrupt() {
    thread.interrupt();
  }

  public boolean wasInterrupted() {
    return thread.wasInterrupted();
  }

  public void forgetInterrupt() {
    thread.forgetInterrupt();
  }

  /**
   * Runs a cell, and gives the value of its last statement.
   *
   * @throws CellFailure at the first statement that fails or is interrupted
   */
  public @Nullable Object run(String cell) {
    CellChecks.startCell();
    SourceCodeAnalysis analysis = shell.sourceCodeAnalysis();
    Object value = null;
    CompletionInfo next = analysis.analyzeCompletion(cell);
    for (; next.completeness().isComplete(); next = analysis.analyzeCompletion(next.remaining())) {
      value = run(new Statement(next.source()), next.remaining());
    }
    if (next.completeness() != SourceCodeAnalysis.Completeness.EMPTY) {
      CellFailure failure = explanation.ofIncomplete(next.remaining());
      unmade.failed(new Statement(next.remaining()), "", failure, variables.names());
      throw failure;
    }
    PythonHints.floorDivision(Code.of(cell)).ifPresent(Notices::show);
    return value;
  }

  /** Does work for the cell, such as drawing its value, where an interrupt reaches it. */
  public <T> T call(Callable<T> work) {
    try {
      return thread.interruptibly(() -> thread.submit(work)).get();
    } catch (CancellationException | InterruptedException e) {
      thread.stop();
      throw CellFailure.interrupted();
    } catch (ExecutionException e) {
      throw Explanation.of(e.getCause() == null ? e : e.getCause());
    }
  }

  private @Nullable Object run(Statement statement, String rest) {
    Map<String, Value> before = variables.all();
    readByCode.addAll(statement.readLater);
    var contents = new Contents();
    before.forEach(
        (name, value) -> {
          if (statement.read.contains(name) || readByCode.contains(name)) {
            contents.keep(value.content());
          }
        });
    events.clear();
    try {
      unmade.check(statement);
      Object value = null;
      if (statement.declarations.isEmpty()) {
        value = evaluateChecked(statement.checkedSource, statement.source);
      } else {
        statement.declarations.forEach(declaration -> declare(declaration, statement));
      }
      variables.settle();
      noteSuccess(statement, before);
      return value;
    } catch (RuntimeException | StackOverflowError thrown) {
      boolean stopped = thread.stop();
      CellFailure failure =
          thread.wasInterrupted()
              ? CellFailure.interrupted()
              : explanation.of(thrown, events, statement.source);
      restoreMethodsAndClasses();
      if (!stopped) {
        statement.changed.forEach(variables::detach);
      }
      variables.restore(before);
      contents.restore();
      unmade.failed(statement, rest, failure, before.keySet());
      List<String> kept =
          statement.declarations.stream()
              .map(Declaration::name)
              .filter(before::containsKey)
              .toList();
      throw kept.isEmpty() ? failure : failure.and(kept.get(0) + " keeps its earlier value.");
    }
  }

  private void declare(Declaration declaration, Statement statement) {
    String name = declaration.name();
    boolean isNew = variables.get(name).isEmpty();
    if (isNew && declaration.initialiser().isEmpty()) {
      evaluate(declaration.type() + " " + name + ";"); // its class may still be to come
      return;
    }
    if (isNew && !declaration.type().equals("var") && statement.readLater.contains(name)) {
      declare(new Declaration(declaration.type(), name, "", ""), statement); // a recursive lambda
      variables.settle();
    }
    String scratch = SCRATCH + ++scratches;
    String start = declaration.type() + " " + scratch;
    explanation.scratchStandsFor(name);
    Value value;
    try {
      evaluateChecked(
          start + declaration.checkedInitialiser() + ";", start + declaration.initialiser() + ";");
    } finally {
      value = variables.take(scratch).orElse(null);
    }
    if (value == null) {
      throw CellFailure.mistake("There is no type " + declaration.type() + ".");
    }
    variables.set(name, value);
  }

  /** Where our version does not compile, as in a constant, the user's own text decides. */
  private @Nullable Object evaluateChecked(String checked, String plain) {
    if (thread.wasInterrupted()) {
      throw CellFailure.interrupted();
    }
    int earlier = events.size();
    Object value = null;
    RuntimeException failure = null;
    try {
      value = thread.interruptibly(() -> evaluate(checked));
    } catch (RuntimeException e) {
      failure = e;
    }
    List<SnippetEvent> own =
        events.stream().skip(earlier).filter(event -> event.causeSnippet() == null).toList();
    if (own.size() == 1 && own.get(0).status() != Snippet.Status.VALID) { // so nothing has run
      Optional<String> qualified = HiddenFunctions.qualify(shell, own.get(0).snippet());
      if (qualified.isPresent() || (failure != null && !checked.equals(plain))) {
        events.remove(own.get(0));
        return qualified.isPresent()
            ? evaluateChecked(qualified.get(), plain)
            : thread.interruptibly(() -> evaluate(plain));
      }
    }
    if (failure != null) {
      throw failure;
    }
    return value;
  }

  private @Nullable Object evaluate(String source) {
    return Reflection.call(evaluator, "evalSingle", shell, source);
  }

  /** JShell forgets a method or a class even if what should replace it does not compile. */
  private void restoreMethodsAndClasses() {
    events.stream()
        .filter(event -> event.status() == Snippet.Status.OVERWRITTEN)
        .map(SnippetEvent::snippet)
        .filter(old -> old instanceof DeclarationSnippet && old.kind() != Snippet.Kind.VAR)
        .toList()
        .forEach(old -> shell.eval(old.source()));
  }

  private void noteSuccess(Statement statement, Map<String, Value> before) {
    unmade.succeeded(statement);
    for (Declaration declaration : statement.declarations) {
      String name = declaration.name();
      unmade.declared(name, !declaration.initialiser().isEmpty());
      readLater.put(name, statement.readLater);
      Value old = before.get(name);
      if (old != null && variables.get(name).filter(old::hasTypeOf).isEmpty()) {
        noteLambdasOfTheOld(name);
      }
    }
    statement.keywords.stream()
        .findFirst()
        .ifPresent(name -> Notices.show(PythonHints.keywordThatCompiled(name)));
  }

  /** Other values, such as a stream's list, were made with a lambda and are done with it. */
  private static boolean isFunction(Value value) {
    Object content = value.content();
    return content != null
        && (content.getClass().isHidden() || content instanceof GroundMotionModel);
  }

  private void noteLambdasOfTheOld(String name) {
    List<String> stale =
        readLater.keySet().stream()
            .filter(holder -> !holder.equals(name))
            .filter(holder -> readLater.getOrDefault(holder, Set.of()).contains(name))
            .filter(holder -> variables.get(holder).filter(CellRunner::isFunction).isPresent())
            .sorted()
            .toList();
    if (!stale.isEmpty()) {
      Notices.show(
          Text.format(
              "%s has a new type, so %s still uses the earlier %s. Run its cell again.",
              name, Text.list(stale, 3), name));
    }
  }
}
