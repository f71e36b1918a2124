package org.groundnote.core.internal;

import java.lang.reflect.Array;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Values as Python's {@code print} writes them: parted by blanks, and arrays spelt out. */
public final class Printing {
  private Printing() {}

  public static void print(@Nullable Object... values) {
    // Java passes a lone null as the array itself.
    System.out.println(
        values == null
            ? "null"
            : Stream.of(values).map(Printing::text).collect(Collectors.joining(" ")));
  }

  public static String text(@Nullable Object value) {
    if (value == null || !value.getClass().isArray()) {
      return String.valueOf(value);
    }
    return IntStream.range(0, Array.getLength(value))
        .mapToObj(i -> text(Array.get(value, i)))
        .collect(Collectors.joining(", ", "[", "]"));
  }
}
