package org.groundnote.io;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.function.Supplier;

/** A reader's result, and the notices that it showed. */
record Heard<T>(T result, String notices) {
  static <T> Heard<T> from(Supplier<T> reader) {
    var shown = new ByteArrayOutputStream();
    PrintStream console = System.err;
    System.setErr(new PrintStream(shown, true, StandardCharsets.UTF_8));
    try {
      T result = reader.get();
      return new Heard<>(result, shown.toString(StandardCharsets.UTF_8));
    } finally {
      System.setErr(console);
    }
  }

  /** A made-up file in the layout of an agency or a spreadsheet. */
  static Path example(String name) {
    try {
      return Path.of(Objects.requireNonNull(Heard.class.getResource("places/" + name)).toURI());
    } catch (URISyntaxException e) {
      throw new IllegalStateException(e);
    }
  }

  /** A new file, in which a bar stands for the end of a line. */
  static Path typed(Path folder, String text) {
    try {
      return Files.writeString(
          Files.createTempFile(folder, "typed", ".txt"), text.replace('|', '\n'));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
