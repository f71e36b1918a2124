package org.groundnote.plot;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;

/** A figure's warnings along its foot, where they stay in every saved copy. */
final class WarningStrip {
  private static final double LINE = 15;
  private static final double INSET = 8;
  private static final int MOST_LINES = 4;

  private WarningStrip() {}

  /** Paints the strip, if there is anything to say, and returns its height. */
  static double paint(Graphics2D g, Figure figure) {
    double room = figure.width - 2 * INSET;
    List<String> lines =
        figure.warnings().stream()
            .flatMap(warning -> wrapped(warning, room).stream())
            .limit(MOST_LINES)
            .toList();
    if (lines.isEmpty()) {
      return 0;
    }
    double height = lines.size() * LINE + 6;
    double top = figure.height - height;
    g.setColor(new Color(0xFCE8CF));
    g.fill(new Rectangle2D.Double(0, top, figure.width, height));
    g.setColor(new Color(0x7A3600));
    for (int i = 0; i < lines.size(); i++) {
      Lettering.SMALL.draw(g, lines.get(i), INSET, top + 3 + (i + 0.5) * LINE, 0);
    }
    return height;
  }

  private static List<String> wrapped(String text, double room) {
    var lines = new ArrayList<String>();
    for (String word : text.split(" ", -1)) {
      int last = lines.size() - 1;
      if (last >= 0 && Lettering.SMALL.width(lines.get(last) + " " + word) <= room) {
        lines.set(last, lines.get(last) + " " + word);
      } else {
        lines.add(word);
      }
    }
    return lines;
  }
}
