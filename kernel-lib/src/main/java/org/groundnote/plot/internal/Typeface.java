package org.groundnote.plot.internal;

import java.awt.Font;
import java.awt.FontFormatException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import org.groundnote.core.GroundnoteException;
import org.groundnote.core.internal.Resources;
import org.jspecify.annotations.Nullable;

/**
 * The one font of all figures. It ships in the jar, so a figure looks the same on every machine.
 */
public final class Typeface {
  private static final String FONT_CONFIGURATION = "sun.awt.fontconfig";

  /** Liberation Sans, which has the metrics of Arial and covers Latin, Greek and Cyrillic. */
  private static final String RESOURCE =
      "/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf";

  private static @Nullable Font loaded;

  private Typeface() {}

  /**
   * It is loaded on a thread of its own and in no static initialiser, where an interrupt would
   * leave Java's fonts or this class broken for good.
   */
  public static synchronized Font font() {
    if (loaded == null) {
      try {
        loaded =
            CompletableFuture.supplyAsync(Typeface::load, work -> new Thread(work).start()).join();
      } catch (CompletionException e) {
        throw e.getCause() instanceof RuntimeException cause ? cause : e;
      }
    }
    return loaded;
  }

  private static Font load() {
    try {
      try {
        return create();
      } catch (IOException | RuntimeException | InternalError noSystemFonts) {
        // Java refuses even its own font files until it has some font configuration.
        Path configuration = Files.createTempFile("groundnote-fonts", ".properties");
        try {
          Files.writeString(configuration, "version=1\nsequence.allfonts=default\n");
          System.setProperty(FONT_CONFIGURATION, configuration.toString());
          return create();
        } finally {
          Files.deleteIfExists(configuration);
        }
      }
    } catch (IOException | FontFormatException | LinkageError e) {
      throw new GroundnoteException(
          "This Java cannot draw text ("
              + e.getMessage()
              + "). Install a full JDK, or the freetype library.",
          e);
    }
  }

  private static Font create() throws IOException, FontFormatException {
    return Font.createFont(
        Font.TRUETYPE_FONT, new ByteArrayInputStream(Resources.bytes(Typeface.class, RESOURCE)));
  }
}
