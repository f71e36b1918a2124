package org.groundnote.notebook.internal.cell;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.EmptyStatementTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.SourcePositions;
import com.sun.source.util.Trees;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticListener;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;

/** The syntax trees of one statement, with their places in its source. */
final class ParsedSource {
  private static final JavaCompiler COMPILER = ToolProvider.getSystemJavaCompiler();
  private static final StandardJavaFileManager NO_FILES = noFiles();

  /** What a cell may hold at its top level, and the class around it that makes it parse. */
  private enum Wrap {
    STATEMENT("class C { void m() {\n", "\n;} }"),
    MEMBER("class C {\n", "\n;}"),
    EXPRESSION("class C { Object o =\n", "\n;}");

    final String before;
    final String after;

    Wrap(String before, String after) {
      this.before = before;
      this.after = after;
    }

    List<? extends Tree> content(List<? extends Tree> members) {
      return switch (this) {
        case STATEMENT -> ((MethodTree) members.get(0)).getBody().getStatements();
        case MEMBER -> members;
        case EXPRESSION -> List.of(((VariableTree) members.get(0)).getInitializer());
      };
    }
  }

  final String text;
  final List<? extends Tree> trees;
  private final CompilationUnitTree unit;
  private final SourcePositions positions;
  private final int offset;

  private ParsedSource(
      String text, Wrap wrap, CompilationUnitTree unit, SourcePositions positions) {
    this.text = text;
    this.unit = unit;
    this.positions = positions;
    offset = wrap.before.length();
    trees =
        wrap.content(((ClassTree) unit.getTypeDecls().get(0)).getMembers()).stream()
            .filter(tree -> !(tree instanceof EmptyStatementTree))
            .toList();
  }

  /** Empty for an import, and for what is not Java. */
  static Optional<ParsedSource> of(String text) {
    var failed = new HashSet<URI>();
    DiagnosticListener<JavaFileObject> listener =
        problem -> {
          if (problem.getKind() == Diagnostic.Kind.ERROR && problem.getSource() != null) {
            failed.add(problem.getSource().toUri());
          }
        };
    Function<Wrap, JavaFileObject> file =
        wrap ->
            new SimpleJavaFileObject(uri(wrap), JavaFileObject.Kind.SOURCE) {
              @Override
              public CharSequence getCharContent(boolean ignoreErrors) {
                return wrap.before + text + wrap.after;
              }
            };
    // One task for all three, since starting the compiler costs more than parsing.
    List<JavaFileObject> files = Stream.of(Wrap.values()).map(file).toList();
    List<String> options = List.of("-proc:none", "-Xmaxerrs", "100000");
    var task = (JavacTask) COMPILER.getTask(null, NO_FILES, listener, options, null, files);
    try {
      var units = task.parse().iterator();
      for (Wrap wrap : Wrap.values()) {
        CompilationUnitTree unit = units.next();
        if (!failed.contains(uri(wrap))) {
          SourcePositions positions = Trees.instance(task).getSourcePositions();
          return Optional.of(new ParsedSource(text, wrap, unit, positions));
        }
      }
      return Optional.empty();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  int start(Tree tree) {
    return (int) positions.getStartPosition(unit, tree) - offset;
  }

  int end(Tree tree) {
    return Math.min(text.length(), (int) positions.getEndPosition(unit, tree) - offset);
  }

  String text(Tree tree) {
    return text.substring(start(tree), end(tree));
  }

  private static URI uri(Wrap wrap) {
    return URI.create("cell:/" + wrap + ".java");
  }

  /** With a class path, each task would open its jars to look for plug-ins. */
  private static StandardJavaFileManager noFiles() {
    StandardJavaFileManager files = COMPILER.getStandardFileManager(null, null, null);
    try {
      files.setLocation(StandardLocation.CLASS_PATH, List.of());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return files;
  }
}
