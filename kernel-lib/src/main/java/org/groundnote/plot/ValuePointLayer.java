package org.groundnote.plot;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/**
 * Markers coloured by value. A dark and a white rim keep them visible on a map of the same colours.
 */
final class ValuePointLayer extends PointLayer {
  private final double[] values;
  private final Axis colourAxis;

  ValuePointLayer(double[] x, double[] y, double[] values, Axis colourAxis) {
    super(x, y);
    this.values = values;
    this.colourAxis = colourAxis;
  }

  @Override
  public Optional<Axis> colourAxis() {
    return Optional.of(colourAxis);
  }

  @Override
  public void extendColours(Extent colours) {
    colours.add(values);
  }

  @Override
  public ChartLayer mapped(DoubleUnaryOperator toX, DoubleUnaryOperator toY) {
    return new ValuePointLayer(ChartLayer.map(x, toX), ChartLayer.map(y, toY), values, colourAxis);
  }

  @Override
  public void paint(Graphics2D g, Frame frame, Style style) {
    for (int i = 0; i < x.length; i++) {
      if (frame.x().contains(x[i]) && frame.y().contains(y[i])) {
        mark(
            g,
            frame.pixelX(x[i]),
            frame.pixelY(y[i]),
            style,
            new Color(frame.argb(values[i]), true));
      }
    }
  }

  @Override
  public void paintKey(Graphics2D g, Rectangle2D box, Style style) {
    mark(g, box.getCenterX(), box.getCenterY(), style, Color.LIGHT_GRAY);
  }

  private static void mark(Graphics2D g, double x, double y, Style style, Color fill) {
    double r = style.markerSize / 2.0;
    Shape shape =
        switch (style.marker) {
          case CIRCLE -> new Ellipse2D.Double(x - r, y - r, 2 * r, 2 * r);
          case SQUARE -> new Rectangle2D.Double(x - r, y - r, 2 * r, 2 * r);
          case DIAMOND -> regular(x, y, 1.2 * r, 4);
          case TRIANGLE -> regular(x, y, 1.2 * r, 3);
        };
    g.setColor(Color.WHITE);
    g.setStroke(new BasicStroke(2.8f));
    g.draw(shape);
    g.setColor(fill);
    g.fill(shape);
    g.setColor(Palette.BLACK);
    g.setStroke(new BasicStroke(0.8f));
    g.draw(shape);
  }

  private static Shape regular(double x, double y, double radius, int corners) {
    return BandLayer.polygon(
        IntStream.range(0, corners)
            .mapToDouble(i -> 2 * Math.PI * i / corners)
            .<Point2D>mapToObj(
                turn ->
                    new Point2D.Double(x + radius * Math.sin(turn), y - radius * Math.cos(turn)))
            .toList());
  }
}
