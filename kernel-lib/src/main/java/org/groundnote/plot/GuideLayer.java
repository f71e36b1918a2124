package org.groundnote.plot;

import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;

/** A line or, if {@code from} and {@code to} differ, a strip across the whole chart. */
record GuideLayer(boolean vertical, double from, double to) implements ChartLayer {
  @Override
  public ChartLayer mapped(DoubleUnaryOperator toX, DoubleUnaryOperator toY) {
    DoubleUnaryOperator change = vertical ? toX : toY;
    double one = change.applyAsDouble(from);
    double other = change.applyAsDouble(to);
    return new GuideLayer(vertical, Math.min(one, other), Math.max(one, other));
  }

  @Override
  public void paint(Graphics2D g, Frame frame, Style style) {
    Rectangle2D strip = strip(frame);
    if (Double.isNaN(strip.getMaxX() + strip.getMaxY())) {
      return;
    }
    g.setColor(style.paint(from == to ? 1 : BandLayer.OPACITY));
    if (from == to) {
      g.setStroke(style.stroke());
      g.draw(new Line2D.Double(strip.getX(), strip.getY(), strip.getMaxX(), strip.getMaxY()));
    } else {
      g.fill(strip);
    }
  }

  @Override
  public void paintKey(Graphics2D g, Rectangle2D box, Style style) {
    if (from == to) {
      LineLayer.paintLineKey(g, box, style);
    } else {
      g.setColor(style.paint(BandLayer.OPACITY));
      g.fill(box);
    }
  }

  @Override
  public Predicate<Rectangle2D> footprint(Frame frame) {
    Rectangle2D strip = strip(frame);
    return box ->
        box.intersects(
            strip.getX() - 1, strip.getY() - 1, strip.getWidth() + 2, strip.getHeight() + 2);
  }

  private Rectangle2D strip(Frame frame) {
    var strip = new Rectangle2D.Double();
    Rectangle2D box = frame.box();
    if (vertical) {
      strip.setFrameFromDiagonal(
          frame.pixelX(from == to ? from : frame.x().floored(from)),
          box.getY(),
          frame.pixelX(to),
          box.getMaxY());
    } else {
      strip.setFrameFromDiagonal(box.getX(), frame.pixelY(from), box.getMaxX(), frame.pixelY(to));
    }
    return strip;
  }
}
