package org.groundnote.plot;

import java.awt.geom.Rectangle2D;
import org.groundnote.core.internal.Parallel;
import org.jspecify.annotations.Nullable;

/** The rectangle in which a chart's data are drawn, and the scales that map values into it. */
record Frame(Rectangle2D box, Scale x, Scale y, @Nullable Scale colours) {
  /** The colour of a value as ARGB; clear for NaN. */
  int argb(double value) {
    return colours == null ? 0 : colours.argb(value);
  }

  double pixelX(double value) {
    // Every layer passes here for each of its points.
    Parallel.checkInterrupt();
    return box.getX() + x.share(value) * box.getWidth();
  }

  double pixelY(double value) {
    return box.getMaxY() - y.share(value) * box.getHeight();
  }
}
