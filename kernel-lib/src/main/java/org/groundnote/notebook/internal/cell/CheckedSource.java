package org.groundnote.notebook.internal.cell;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.ArrayAccessTree;
import com.sun.source.tree.BinaryTree;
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
import org.jspecify.annotations.Nullable;

/**
 * Rewrites source to call {@link CellChecks}: each loop looks for an interrupt, and {@code /} and
 * {@code ^} say when their result would surprise a Python user.
 */
final class CheckedSource extends TreeScanner<@Nullable Void, @Nullable Void> {
  private static final String CHECKS = CellChecks.class.getName();

  private record Edit(int at, int dropped, String added) {}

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
    Tree left = tree.getLeftOperand();
    Tree right = tree.getRightOperand();
    boolean power = tree.getKind() == Tree.Kind.XOR;
    if (!power && (tree.getKind() != Tree.Kind.DIVIDE || counting || losesNothing(left, right))) {
      return super.visitBinary(tree, null);
    }
    String mended =
        power
            ? "Math.pow(" + source.text(left) + ", " + source.text(right) + ")"
            : left.getKind() == Tree.Kind.INT_LITERAL
                ? source.text(left)
                    + ".0"
                    + source.text.substring(source.end(left), source.end(tree))
                : "(double) " + source.text(tree);
    edits.add(new Edit(source.start(tree), 0, CHECKS + (power ? ".xor(" : ".divide(")));
    scan(left, null);
    edits.add(new Edit(masked.indexOf(power ? '^' : '/', source.end(left)), 1, ","));
    scan(right, null);
    edits.add(
        new Edit(
            source.end(tree), 0, ", " + literal(source.text(tree)) + ", " + literal(mended) + ")"));
    return null;
  }

  /** Such a division stays as it is, so that it can be a constant. */
  private static boolean losesNothing(Tree left, Tree right) {
    Object dividend = left instanceof LiteralTree literal ? literal.getValue() : null;
    Object divisor = right instanceof LiteralTree literal ? literal.getValue() : null;
    return dividend instanceof Double
        || divisor instanceof Double
        || (dividend instanceof Integer a && divisor instanceof Integer b && b != 0 && a % b == 0);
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
