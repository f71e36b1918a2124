package org.groundnote.io.internal;

import java.util.HexFormat;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.groundnote.core.GroundnoteException;
import org.groundnote.core.internal.Text;
import org.groundnote.io.internal.formats.WaveformFormats;

/** Says what a file that no reader wants seems to be, and where to take it. */
public final class Lookalike {
  private Lookalike() {}

  /** A guess, if the content shows a known kind of file that is no plain table. */
  public static Optional<String> kind(Source source) {
    if (Archives.isWorkbook(source)) {
      return Optional.of("a spreadsheet, which readTable opens");
    }
    return WaveformFormats.nameIfNoTable(source)
        .map(format -> "a waveform in " + format + ", which read opens")
        .or(() -> BinaryKinds.of(source))
        .or(() -> TextKinds.noTable(source.head()));
  }

  /** The same, with the formats that hold a table below a header of their own. */
  public static Optional<String> name(Source source) {
    return kind(source).or(() -> TextKinds.withColumns(source.head()));
  }

  /** The rest of a sentence that begins with the file's name. */
  public static String describe(Source source) {
    if (source.bytes().length == 0) {
      return "is empty";
    }
    String unknown =
        source.head().isEmpty()
            ? "binary data that start with "
                + HexFormat.ofDelimiter(" ")
                    .formatHex(source.bytes(), 0, Math.min(8, source.bytes().length))
            : "text that starts with " + Text.quoted(source.head().lines().findFirst().orElse(""));
    return "looks like " + name(source).orElse(unknown);
  }

  /** Runs a reader, naming the file and its format in any error. A slip on damage is one too. */
  public static <T> T guarded(Source source, String format, Supplier<T> reader) {
    try {
      return reader.get();
    } catch (GroundnoteException e) {
      throw String.valueOf(e.getMessage()).startsWith(source.name())
          ? e
          : new GroundnoteException(source.name() + " (" + format + "): " + e.getMessage(), e);
    } catch (CancellationException e) {
      throw e;
    } catch (RuntimeException e) {
      throw new GroundnoteException(
          source.name() + " (" + format + "): It is damaged or cut short.", e);
    }
  }
}
