package org.groundnote.notebook.internal.cell;

import java.lang.reflect.Field;
import java.lang.reflect.GenericArrayType;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.WildcardType;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import jdk.jshell.JShell;
import jdk.jshell.Snippet;
import jdk.jshell.VarSnippet;
import org.jspecify.annotations.Nullable;

/**
 * The notebook's variables.
 *
 * <p>JShell compiles an initialiser into its variable, and resets the variable to null or 0
 * whenever a name in that initialiser is declared again. So each variable is declared here with its
 * type alone, in full names that no import or later class can change, and its value is put into its
 * field.
 */
final class Variables {
  /** A value, with its type as source. */
  record Value(String type, @Nullable Object content) {
    boolean hasTypeOf(Value other) {
      return type.equals(other.type);
    }
  }

  private record Variable(VarSnippet snippet, Field field) {
    Value value() {
      return new Value(name(field.getGenericType()), Reflection.read(field, null));
    }
  }

  private final JShell shell;
  private final ClassLoader cells;
  private final Consumer<String> evaluator;
  private final Map<String, Variable> byName = new HashMap<>();

  Variables(JShell shell, ClassLoader cells, Consumer<String> evaluator) {
    this.shell = shell;
    this.cells = cells;
    this.evaluator = evaluator;
  }

  Set<String> names() {
    return Set.copyOf(byName.keySet());
  }

  Optional<Value> get(String name) {
    return Optional.ofNullable(byName.get(name)).map(Variable::value);
  }

  Map<String, Value> all() {
    return byName.entrySet().stream()
        .collect(Collectors.toMap(Map.Entry::getKey, entry -> entry.getValue().value()));
  }

  /** Where the type stays, so does the field, and lambdas that read it see the new value. */
  void set(String name, Value value) {
    Variable variable = byName.get(name);
    if (variable == null || !isDefined(variable.snippet) || !variable.value().hasTypeOf(value)) {
      evaluator.accept(value.type + " " + name + ";");
      variable = find(name).orElseThrow();
      byName.put(name, variable);
    }
    Reflection.write(variable.field, null, value.content);
  }

  /** Removes a variable that JShell declared for us, and gives its value if it compiled. */
  Optional<Value> take(String scratch) {
    Optional<Variable> variable = find(scratch);
    Optional<Value> value = variable.map(Variable::value);
    variable
        .filter(found -> !found.field.getType().isPrimitive())
        .ifPresent(found -> Reflection.write(found.field, null, null)); // JShell frees no class
    snippets().filter(snippet -> snippet.name().equals(scratch)).toList().forEach(shell::drop);
    return value;
  }

  /** Takes over what JShell has declared or moved by itself, as under {@code %load}. */
  void settle() {
    for (VarSnippet snippet : snippets().filter(this::isDefined).toList()) {
      Variable known = byName.get(snippet.name());
      if (known == null || !known.snippet.equals(snippet)) {
        byName.remove(snippet.name());
        set(snippet.name(), new Variable(snippet, field(snippet)).value());
      } else if (!known.field.getDeclaringClass().getName().equals(className(snippet))) {
        byName.put(snippet.name(), new Variable(snippet, field(snippet)));
        set(snippet.name(), known.value());
      }
    }
  }

  /** Puts every variable back as {@link #all} gave it, and removes those that came later. */
  void restore(Map<String, Value> earlier) {
    snippets().filter(each -> !earlier.containsKey(each.name())).toList().forEach(shell::drop);
    byName.keySet().retainAll(earlier.keySet());
    earlier.forEach(this::set);
  }

  /** Gives a variable a new field, out of reach of a thread that would not stop. */
  void detach(String name) {
    get(name)
        .ifPresent(
            value -> {
              set(name, new Value(Void.class.getName(), null));
              set(name, value);
            });
  }

  private Stream<VarSnippet> snippets() {
    return shell
        .variables()
        .filter(v -> v.subKind() != Snippet.SubKind.TEMP_VAR_EXPRESSION_SUBKIND);
  }

  private boolean isDefined(Snippet snippet) {
    return shell.status(snippet).isDefined();
  }

  private Optional<Variable> find(String name) {
    return snippets()
        .filter(snippet -> snippet.name().equals(name) && isDefined(snippet))
        .findFirst()
        .map(snippet -> new Variable(snippet, field(snippet)));
  }

  private Field field(VarSnippet snippet) {
    try {
      return Reflection.field(cells.loadClass(className(snippet)), snippet.name());
    } catch (ClassNotFoundException e) {
      throw new IllegalStateException("JShell has lost the variable " + snippet.name(), e);
    }
  }

  private static String className(Snippet snippet) {
    return (String) Reflection.ask(snippet, "classFullName");
  }

  /** A type as source, since {@link Type#getTypeName} spells nested classes with dollars. */
  private static String name(Type type) {
    if (type instanceof GenericArrayType array) {
      return name(array.getGenericComponentType()) + "[]";
    }
    if (type instanceof WildcardType any) {
      return any.getLowerBounds().length > 0
          ? "? super " + name(any.getLowerBounds()[0])
          : "? extends " + name(any.getUpperBounds()[0]);
    }
    if (type instanceof ParameterizedType generic) {
      Class<?> raw = (Class<?>) generic.getRawType();
      List<String> arguments =
          Stream.of(generic.getActualTypeArguments()).map(Variables::name).toList();
      return (generic.getOwnerType() instanceof ParameterizedType owner
              ? name(owner) + "." + raw.getSimpleName()
              : name(raw))
          + (arguments.isEmpty() ? "" : "<" + String.join(", ", arguments) + ">");
    }
    return ((Class<?>) type).getCanonicalName();
  }
}
