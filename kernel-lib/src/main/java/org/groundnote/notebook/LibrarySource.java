package org.groundnote.notebook;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.DocTrees;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreeScanner;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;
import org.groundnote.core.Citation;
import org.groundnote.core.internal.Require;
import org.jspecify.annotations.Nullable;

/** One of the library's own source files, which ship in its jar, as the JDK's compiler reads it. */
final class LibrarySource {
  private static final String FOLDER = "org/groundnote/sources";

  final String text;
  final ClassTree type;
  private final CompilationUnitTree unit;
  private final DocTrees trees;

  /** The text of every file, by the full name of its class. */
  static Map<String, String> all() {
    try {
      var code = Objects.requireNonNull(LibrarySource.class.getProtectionDomain().getCodeSource());
      Path place = Path.of(code.getLocation().toURI());
      if (Files.isDirectory(place)) {
        return under(place.resolve(FOLDER));
      }
      try (FileSystem jar = FileSystems.newFileSystem(place)) {
        return under(jar.getPath(FOLDER));
      }
    } catch (IOException | URISyntaxException e) {
      throw new IllegalStateException("The library's sources cannot be read.", e);
    }
  }

  private static Map<String, String> under(Path folder) throws IOException {
    var texts = new TreeMap<String, String>();
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        String name = folder.relativize(file).toString().replaceFirst("\\.java$", "");
        texts.put("org.groundnote." + name.replaceAll("[/\\\\]", "."), Files.readString(file));
      }
    }
    return texts;
  }

  LibrarySource(String text) {
    this.text = text;
    JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    Require.that(compiler != null, "Help needs a JDK, and this Java has no compiler.");
    var file =
        new SimpleJavaFileObject(URI.create("source:/Source.java"), JavaFileObject.Kind.SOURCE) {
          @Override
          public CharSequence getCharContent(boolean ignoreErrors) {
            return text;
          }
        };
    var task = (JavacTask) compiler.getTask(null, null, any -> {}, null, null, List.of(file));
    try {
      unit = task.parse().iterator().next();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    trees = DocTrees.instance(task);
    type = (ClassTree) unit.getTypeDecls().get(0);
  }

  boolean isPublic() {
    return type.getModifiers().getFlags().contains(Modifier.PUBLIC);
  }

  /** The public methods and constructors, in the order of the file. */
  List<MethodTree> methods() {
    return type.getMembers().stream()
        .filter(MethodTree.class::isInstance)
        .map(MethodTree.class::cast)
        .filter(
            method ->
                type.getKind() == Tree.Kind.INTERFACE
                    || method.getModifiers().getFlags().contains(Modifier.PUBLIC))
        .toList();
  }

  Javadoc javadoc(Tree declaration) {
    return new Javadoc(trees.getDocCommentTree(TreePath.getPath(unit, declaration)));
  }

  int position(Tree declaration) {
    return (int) trees.getSourcePositions().getStartPosition(unit, declaration);
  }

  /** The works that the file spells out. */
  List<Citation> citations() {
    var works = new ArrayList<Citation>();
    new TreeScanner<@Nullable Void, @Nullable Void>() {
      @Override
      public @Nullable Void visitNewClass(NewClassTree creation, @Nullable Void unused) {
        List<Object> parts =
            creation.getArguments().stream()
                .filter(LiteralTree.class::isInstance)
                .map(part -> ((LiteralTree) part).getValue())
                .toList();
        if (creation.getIdentifier().toString().equals("Citation") && parts.size() == 4) {
          works.add(
              new Citation(
                  (String) parts.get(0),
                  (Integer) parts.get(1),
                  (String) parts.get(2),
                  (String) parts.get(3)));
        }
        return super.visitNewClass(creation, null);
      }
    }.scan(type, null);
    return works;
  }
}
