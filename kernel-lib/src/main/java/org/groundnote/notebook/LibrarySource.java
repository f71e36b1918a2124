package org.groundnote.notebook;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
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
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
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

  /** A method, a constant or a record's component, with its description as HTML. */
  record Member(String owner, String name, String signature, String description) {}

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

  /** The public methods and constructors, in the order of the file. */
  List<MethodTree> methods() {
    return methodsOf(type);
  }

  /** The simple names of what the class extends and implements. */
  List<String> supertypes() {
    return Stream.concat(
            Stream.ofNullable(type.getExtendsClause()), type.getImplementsClause().stream())
        .map(name -> name.toString().replaceFirst("<.*", ""))
        .toList();
  }

  /** What Tab offers of the class itself, and then of its public nested classes. */
  List<Member> members() {
    return membersOf(type).toList();
  }

  private Stream<Member> membersOf(ClassTree owner) {
    String name = owner.getSimpleName().toString();
    var members = new ArrayList<Member>();
    var nested = new ArrayList<ClassTree>();
    for (Tree member : owner.getMembers()) {
      if (member instanceof VariableTree field) {
        String fieldName = field.getName().toString();
        Set<Modifier> flags = field.getModifiers().getFlags();
        if (flags.contains(Modifier.PUBLIC)) {
          members.add(new Member(name, fieldName, fieldName, javadoc(field).whole()));
        } else if (owner.getKind() == Tree.Kind.RECORD && !flags.contains(Modifier.STATIC)) {
          members.add(
              new Member(name, fieldName, fieldName + "()", javadoc(owner).parameter(fieldName)));
        }
      } else if (member instanceof ClassTree inner
          && inner.getModifiers().getFlags().contains(Modifier.PUBLIC)) {
        nested.add(inner);
      }
    }
    for (MethodTree method : methodsOf(owner)) {
      String call = signature(method).replace("<init>", "new " + name);
      members.add(new Member(name, method.getName().toString(), call, javadoc(method).whole()));
    }
    return Stream.concat(members.stream(), nested.stream().flatMap(this::membersOf));
  }

  static String signature(MethodTree method) {
    return method.getParameters().stream()
        .map(
            parameter ->
                parameter.toString().replaceAll("@Nullable\\s+|/\\*.*?\\*/\\s*|final\\s+", ""))
        .collect(Collectors.joining(", ", method.getName() + "(", ")"));
  }

  private static List<MethodTree> methodsOf(ClassTree type) {
    return type.getMembers().stream()
        .filter(MethodTree.class::isInstance)
        .map(MethodTree.class::cast)
        .filter(
            method ->
                (type.getKind() == Tree.Kind.INTERFACE
                        && !method.getModifiers().getFlags().contains(Modifier.PRIVATE))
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
