package org.groundnote.notebook.internal.cell;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.ArrayAccessTree;
import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.CompoundAssignmentTree;
import com.sun.source.tree.DoWhileLoopTree;
import com.sun.source.tree.EnhancedForLoopTree;
import com.sun.source.tree.ForLoopTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.NewArrayTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.WhileLoopTree;
import com.sun.source.util.TreeScanner;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Rewrites source to call {@link CellChecks}: each loop looks for an interrupt, and operators say
 * when their result would surprise a Python user.
 */
final class CheckedSource extends TreeScanner<@Nullable Void, @Nullable Void> {
  private static final String CHECKS = CellChecks.class.getName();

  private record Edit(int at, int dropped, String added) {}

  private record Operator(String sign, String check) {}

  private static final Map<Tree.Kind, Operator> OPERATORS =
      Map.of(
          Tree.Kind.DIVIDE, new Operator("/", "divide"),
          Tree.Kind.MULTIPLY, new Operator("*", "multiply"),
          Tree.Kind.REMAINDER, new Operator("%", "remainder"),
          Tree.Kind.XOR, new Operator("^", "xor"),
          Tree.Kind.EQUAL_TO, new Operator("==", "same"),
          Tree.Kind.NOT_EQUAL_TO, new Operator("!=", "different"));

  private final ParsedSource source;
  private final String masked;
  private final List<Edit> edits = new ArrayList<>();

  /** Inside an index or a length, where a whole number is plainly what is meant. */
  private boolean counting;

  private CheckedSource(ParsedSource source) {
    this.source = source;
    masked = Code.of(source.text).masked();
  }

  static String of(ParsedSource source, List<? extends Tree> trees, int start, int end) {
    var scanner = new CheckedSource(source);
    scanner.scan(trees, null);
    scanner.edits.sort(Comparator.comparingInt(Edit::at));
    var text = new StringBuilder();
    int copied = start;
    for (Edit edit : scanner.edits) {
      text.append(source.text, copied, edit.at).append(edit.added);
      copied = edit.at + edit.dropped;
    }
    return text.append(source.text, copied, end).toString();
  }

  @Override
  public @Nullable Void visitBinary(BinaryTree tree, @Nullable Void unused) {
    Operator operator = OPERATORS.get(tree.getKind());
    if (operator == null || !maySurprise(tree)) {
      return super.visitBinary(tree, null);
    }
    edits.add(new Edit(source.start(tree), 0, CHECKS + "." + operator.check + "("));
    scan(tree.getLeftOperand(), null);
    int at = masked.indexOf(operator.sign, source.end(tree.getLeftOperand()));
    edits.add(new Edit(at, operator.sign.length(), ","));
    scan(tree.getRightOperand(), null);
    String texts = literal(source.text(tree)) + ", " + literal(mended(tree));
    edits.add(new Edit(source.end(tree), 0, ", " + texts + ")"));
    return null;
  }

  /** What cannot surprise stays as it is, so that it can be a constant. */
  private boolean maySurprise(BinaryTree tree) {
    Object left = tree.getLeftOperand() instanceof LiteralTree a ? a.getValue() : null;
    Object right = tree.getRightOperand() instanceof LiteralTree b ? b.getValue() : null;
    boolean decimal = left instanceof Double || right instanceof Double;
    boolean whole = left instanceof Integer && right instanceof Integer;
    long first = left instanceof Integer number ? number : 0;
    long second = right instanceof Integer number ? number : 0;
    return switch (tree.getKind()) {
      case DIVIDE -> !counting && !decimal && !(whole && second != 0 && first % second == 0);
      case MULTIPLY -> !decimal && !(whole && first * second == (int) (first * second));
      case REMAINDER -> !(whole && first >= 0);
      case EQUAL_TO, NOT_EQUAL_TO -> left instanceof String || right instanceof String;
      default -> true;
    };
  }

  /** The Java for what a Python user means by it. */
  private String mended(BinaryTree tree) {
    Tree first = tree.getLeftOperand();
    String left = source.text(first);
    String right = source.text(tree.getRightOperand());
    return switch (tree.getKind()) {
      case XOR -> "Math.pow(" + left + ", " + right + ")";
      case REMAINDER -> "(" + source.text(tree) + " + " + right + ") % " + right;
      case EQUAL_TO, NOT_EQUAL_TO -> left + ".equals(" + right + ")";
      default ->
          left.matches("-?\\d+")
              ? left + ".0" + source.text.substring(source.end(first), source.end(tree))
              : "(double) " + source.text(tree);
    };
  }

  /** Only for a target that can be read twice with no effect: {@code x} or {@code x[i]}. */
  @Override
  public @Nullable Void visitCompoundAssignment(
      CompoundAssignmentTree tree, @Nullable Void unused) {
    String target = source.text(tree.getVariable());
    char operator = masked.substring(source.end(tree.getVariable())).strip().charAt(0);
    if ("+-*/".indexOf(operator) < 0 || !target.matches("\\w+(\\[\\w+])*")) {
      return super.visitCompoundAssignment(tree, null);
    }
    Tree value = tree.getExpression();
    edits.add(new Edit(source.start(value), 0, CHECKS + ".operand(" + target + ", "));
    scan(value, null);
    edits.add(
        new Edit(
            source.end(value), 0, ", '" + operator + "', " + literal(source.text(tree)) + ")"));
    return null;
  }

  private static String literal(String text) {
    return '"' + text.replaceAll("\\s+", " ").replace("\\", "\\\\").replace("\"", "\\\"") + '"';
  }

  @Override
  public @Nullable Void visitAnnotation(AnnotationTree tree, @Nullable Void unused) {
    return null;
  }

  @Override
  public @Nullable Void visitArrayAccess(ArrayAccessTree tree, @Nullable Void unused) {
    scan(tree.getExpression(), null);
    scanCounts(List.of(tree.getIndex()));
    return null;
  }

  @Override
  public @Nullable Void visitNewArray(NewArrayTree tree, @Nullable Void unused) {
    scanCounts(tree.getDimensions());
    return scan(tree.getInitializers(), null);
  }

  private void scanCounts(List<? extends Tree> counts) {
    boolean outer = counting;
    counting = true;
    scan(counts, null);
    counting = outer;
  }

  @Override
  public @Nullable Void visitForLoop(ForLoopTree loop, @Nullable Void unused) {
    scan(loop.getInitializer(), null);
    scan(loop.getCondition(), null);
    scan(loop.getUpdate(), null);
    return scanBody(loop.getStatement());
  }

  @Override
  public @Nullable Void visitEnhancedForLoop(EnhancedForLoopTree loop, @Nullable Void unused) {
    scan(loop.getExpression(), null);
    return scanBody(loop.getStatement());
  }

  @Override
  public @Nullable Void visitWhileLoop(WhileLoopTree loop, @Nullable Void unused) {
    scan(loop.getCondition(), null);
    return scanBody(loop.getStatement());
  }

  @Override
  public @Nullable Void visitDoWhileLoop(DoWhileLoopTree loop, @Nullable Void unused) {
    scan(loop.getCondition(), null);
    return scanBody(loop.getStatement());
  }

  private @Nullable Void scanBody(Tree body) {
    edits.add(new Edit(source.start(body), 0, "{ " + CHECKS + ".stopIfInterrupted(); "));
    scan(body, null);
    edits.add(new Edit(source.end(body), 0, " }"));
    return null;
  }
}
