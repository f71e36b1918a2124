package org.groundnote.notebook.internal.cell;

import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompoundAssignmentTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.UnaryTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreeScanner;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One top-level statement of a cell, and the variables that it names. */
final class Statement {
  /**
   * One variable of a declaration.
   *
   * @param type as typed, which may be {@code var}
   * @param initialiser the text after the name, from its equals sign; empty if there is none
   * @param checkedInitialiser the same with the calls of {@link CellChecks}
   */
  record Declaration(String type, String name, String initialiser, String checkedInitialiser) {}

  final String source;
  final String checkedSource;
  final List<Declaration> declarations = new ArrayList<>();

  /** Variables that it reads when it runs. */
  final Set<String> read = new HashSet<>();

  /** Variables that its lambdas and methods read when they are called. */
  final Set<String> readLater = new HashSet<>();

  /** Variables that it gives a whole new value, with {@code =}. */
  final Set<String> assigned = new HashSet<>();

  /** Those, and the ones that it changes with {@code +=}, {@code ++} and the like. */
  final Set<String> changed = new HashSet<>();

  /** Arguments of the form {@code name=value}, which Java takes for assignments. */
  final List<String> keywords = new ArrayList<>();

  Statement(String source) {
    this.source = source;
    ParsedSource parsed = ParsedSource.of(source).orElse(null);
    if (parsed == null) {
      checkedSource = source;
      return;
    }
    checkedSource = CheckedSource.of(parsed, parsed.trees, 0, source.length());
    var names = new Names();
    for (Tree tree : parsed.trees) {
      if (tree instanceof VariableTree variable) {
        declarations.add(declaration(variable, parsed));
        names.scan(variable.getInitializer(), read);
      } else {
        names.scan(tree, read);
      }
    }
    List.of(read, readLater, assigned, changed).forEach(found -> found.removeAll(names.local));
  }

  private static Declaration declaration(VariableTree variable, ParsedSource parsed) {
    String type = variable.getType() == null ? "var" : variable.getType().toString();
    String name = variable.getName().toString();
    Tree value = variable.getInitializer();
    return value == null
        ? new Declaration(type, name, "", "")
        : new Declaration(
            type,
            name,
            " = " + parsed.text(value),
            " = "
                + CheckedSource.of(parsed, List.of(value), parsed.start(value), parsed.end(value)));
  }

  /** Its argument is the set that takes the names that are read. */
  private final class Names extends TreeScanner<@Nullable Void, Set<String>> {
    final Set<String> local = new HashSet<>();

    @Override
    public @Nullable Void visitIdentifier(IdentifierTree tree, Set<String> reads) {
      reads.add(tree.getName().toString());
      return null;
    }

    @Override
    public @Nullable Void visitVariable(VariableTree tree, Set<String> reads) {
      local.add(tree.getName().toString());
      return scan(tree.getInitializer(), reads);
    }

    @Override
    public @Nullable Void visitLambdaExpression(LambdaExpressionTree tree, Set<String> reads) {
      return super.visitLambdaExpression(tree, readLater);
    }

    @Override
    public @Nullable Void visitMethod(MethodTree tree, Set<String> reads) {
      return super.visitMethod(tree, readLater);
    }

    @Override
    public @Nullable Void visitClass(ClassTree tree, Set<String> reads) {
      return super.visitClass(tree, readLater);
    }

    @Override
    public @Nullable Void visitMethodInvocation(MethodInvocationTree call, Set<String> reads) {
      for (ExpressionTree argument : call.getArguments()) {
        if (argument instanceof AssignmentTree keyword
            && keyword.getVariable() instanceof IdentifierTree name) {
          keywords.add(name.toString());
        }
      }
      if (!(call.getMethodSelect() instanceof IdentifierTree)) {
        scan(call.getMethodSelect(), reads);
      }
      return scan(call.getArguments(), reads);
    }

    @Override
    public @Nullable Void visitAssignment(AssignmentTree tree, Set<String> reads) {
      if (tree.getVariable() instanceof IdentifierTree name) {
        assigned.add(name.getName().toString());
        change(name);
        return scan(tree.getExpression(), reads);
      }
      return super.visitAssignment(tree, reads);
    }

    @Override
    public @Nullable Void visitCompoundAssignment(CompoundAssignmentTree tree, Set<String> reads) {
      change(tree.getVariable());
      return super.visitCompoundAssignment(tree, reads);
    }

    @Override
    public @Nullable Void visitUnary(UnaryTree tree, Set<String> reads) {
      if (tree.getKind().name().endsWith("CREMENT")) {
        change(tree.getExpression());
      }
      return super.visitUnary(tree, reads);
    }

    private void change(Tree target) {
      if (target instanceof IdentifierTree name) {
        changed.add(name.getName().toString());
      }
    }
  }
}
