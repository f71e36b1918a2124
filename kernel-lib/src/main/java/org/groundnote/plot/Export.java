package org.groundnote.plot;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import org.groundnote.core.internal.Parallel;
import org.groundnote.core.internal.UserFiles;
import org.groundnote.plot.internal.Drawing;
import org.groundnote.plot.internal.Raster;

/** Turns a figure into pixels and files. */
final class Export {
  private static final double PRINT_DPI = 300;

  private Export() {}

  static Raster raster(Figure figure) {
    return new Raster(figure.width, figure.height, g -> Page.paint(g, figure));
  }

  /** The file is touched only once the whole figure is drawn. */
  static void save(Figure figure, Path path) {
    byte[] content =
        switch (UserFiles.extension(path)) {
          case "png" -> raster(figure).png(PRINT_DPI / Raster.SCREEN_DPI);
          case "svg" -> bytes(out -> VectorExport.svg(figure, out));
          case "pdf" -> bytes(out -> VectorExport.pdf(figure, out));
          default -> throw UserFiles.unknownExtension(path, "A figure", ".png, .svg or .pdf");
        };
    UserFiles.write(path, out -> out.write(content));
  }

  private static byte[] bytes(UserFiles.Content content) {
    return Drawing.interruptibly(
        () -> {
          var bytes =
              new ByteArrayOutputStream() {
                @Override
                public synchronized void write(byte[] part, int from, int count) {
                  Parallel.checkInterrupt();
                  super.write(part, from, count);
                }
              };
          try {
            content.writeTo(bytes);
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
          return bytes.toByteArray();
        });
  }
}
