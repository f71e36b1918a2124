package org.groundnote.notebook.internal.cell;

import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reaches JJava's and JShell's members by name. The pinned JJava comes as a Python package, and
 * only an older part of its API is there to compile against. A {@code Class} as the owner stands
 * for its static members.
 */
public final class Reflection {
  private Reflection() {}

  public static Class<?> type(String name) {
    return find(name).orElseThrow(() -> otherVersion(name));
  }

  static Optional<Class<?>> find(String name) {
    try {
      return Optional.of(Class.forName(name, false, Reflection.class.getClassLoader()));
    } catch (ClassNotFoundException e) {
      return Optional.empty();
    }
  }

  public static Object get(Object owner, String name) {
    return Objects.requireNonNull(read(field(owner, name), owner), name);
  }

  public static void set(Object owner, String name, @Nullable Object value) {
    write(field(owner, name), owner, value);
  }

  /** Calls a method that gives a value. */
  public static Object ask(Object owner, String name, Object... arguments) {
    return Objects.requireNonNull(call(owner, name, arguments), name);
  }

  public static @Nullable Object call(Object owner, String name, Object... arguments) {
    Method method =
        lineage(owner)
            .flatMap(type -> Stream.of(type.getDeclaredMethods()))
            .filter(each -> each.getName().equals(name) && takes(each, arguments))
            .findFirst()
            .orElseThrow(() -> otherVersion(name));
    try {
      method.setAccessible(true);
      return method.invoke(owner, arguments);
    } catch (InvocationTargetException e) {
      throw e.getCause() instanceof RuntimeException cause
          ? cause
          : new IllegalStateException(e.getCause());
    } catch (IllegalAccessException e) {
      throw otherVersion(name);
    }
  }

  static Field field(Object owner, String name) {
    Field field =
        lineage(owner)
            .flatMap(type -> Stream.of(type.getDeclaredFields()))
            .filter(each -> each.getName().equals(name))
            .findFirst()
            .orElseThrow(() -> otherVersion(name));
    field.setAccessible(true);
    return field;
  }

  static @Nullable Object read(Field field, @Nullable Object owner) {
    try {
      return field.get(owner);
    } catch (IllegalAccessException e) {
      throw otherVersion(field.getName());
    }
  }

  static void write(Field field, @Nullable Object owner, @Nullable Object value) {
    try {
      field.set(owner, value);
    } catch (IllegalAccessException e) {
      throw otherVersion(field.getName());
    }
  }

  private static boolean takes(Method method, Object[] arguments) {
    Class<?>[] types = method.getParameterTypes();
    return types.length == arguments.length
        && IntStream.range(0, types.length)
            .allMatch(i -> types[i].isPrimitive() || types[i].isInstance(arguments[i]));
  }

  private static Stream<Class<?>> lineage(Object owner) {
    Class<?> first = owner instanceof Class<?> type ? type : owner.getClass();
    return Stream.<Class<?>>iterate(first, Objects::nonNull, Class::getSuperclass);
  }

  private static IllegalStateException otherVersion(String name) {
    return new IllegalStateException(
        "This JJava or JDK has no " + name + ". Install the JJava that Groundnote pins.");
  }
}
