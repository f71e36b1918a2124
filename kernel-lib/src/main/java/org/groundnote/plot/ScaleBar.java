package org.groundnote.plot;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.Optional;
import org.groundnote.core.internal.Sphere;
import org.groundnote.core.internal.Text;

/** A round distance, drawn under a map, where it hides nothing. */
record ScaleBar(Rectangle2D bar, String label) {

  /** The height that it takes below the labels of the ticks. */
  static final double ROOM = 20;

  /** The bar of a map; other charts have none. */
  static Optional<ScaleBar> of(Frame frame) {
    if (frame.x().axis.kind != Axis.Kind.LONGITUDE) {
      return Optional.empty();
    }
    double widthKm = widthKm(frame.x(), frame.y());
    double decade = Math.pow(10, Math.floor(Math.log10(widthKm / 4)));
    double km = decade * (widthKm / 4 >= 5 * decade ? 5 : widthKm / 4 >= 2 * decade ? 2 : 1);
    double pixels = frame.box().getWidth() * km / widthKm;
    String label = km < 1 ? Text.number(1000 * km) + " m" : Text.number(km) + " km";
    return Optional.of(
        new ScaleBar(
            new Rectangle2D.Double(frame.box().getX(), frame.box().getMaxY() + 31, pixels, 5),
            label));
  }

  /** The width of a map along its middle latitude. */
  static double widthKm(Scale longitude, Scale latitude) {
    return (longitude.max - longitude.min)
        * Sphere.KM_PER_DEGREE
        * Math.max(0.01, Math.cos(Math.toRadians((latitude.min + latitude.max) / 2)));
  }

  void paint(Graphics2D g) {
    g.draw(bar);
    g.fill(new Rectangle2D.Double(bar.getX(), bar.getY(), bar.getWidth() / 2, bar.getHeight()));
    Lettering.TICK.draw(g, label, bar.getMaxX() + 6, bar.getCenterY(), 0);
  }
}
