package org.groundnote.core.internal;

/**
 * Reaches a package-private class of another package through an internal interface. A method works
 * inside its own package, whose public names must show nothing that only the library needs.
 */
public final class Hidden {
  private Hidden() {}

  public static <T> T instance(Class<T> type, String className) {
    try {
      var constructor = Class.forName(className).asSubclass(type).getDeclaredConstructor();
      constructor.setAccessible(true);
      return constructor.newInstance();
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("The library lacks " + className + ".", e);
    }
  }
}
