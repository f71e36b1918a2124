package org.groundnote.plot;

import java.awt.Graphics2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** A marker at each point. */
class PointLayer implements ChartLayer {
  final double[] x;
  final double[] y;

  PointLayer(double[] x, double[] y) {
    this.x = x;
    this.y = y;
  }

  @Override
  public void extendX(Extent extent) {
    double min = extent.min;
    double max = extent.max;
    extent.add(x);
    extent.padded |= extent.min < min || extent.max > max;
  }

  @Override
  public void extendY(Extent extent, Scale xScale) {
    IntStream.range(0, x.length).filter(i -> xScale.contains(x[i])).forEach(i -> extent.add(y[i]));
    extent.padded = true;
  }

  @Override
  public ChartLayer mapped(DoubleUnaryOperator toX, DoubleUnaryOperator toY) {
    return new PointLayer(ChartLayer.map(x, toX), ChartLayer.map(y, toY));
  }

  @Override
  public void paint(Graphics2D g, Frame frame, Style style) {
    XChartPainter.markers(g, frame.box(), pixels(frame), style);
  }

  @Override
  public void paintKey(Graphics2D g, Rectangle2D box, Style style) {
    g.setColor(style.paint(1));
    XChartPainter.marker(style)
        .paint(g, box.getCenterX(), box.getCenterY(), Math.min(10, style.markerSize));
  }

  @Override
  public Predicate<Rectangle2D> footprint(Frame frame) {
    List<Point2D> points = pixels(frame);
    return box -> points.stream().anyMatch(p -> box.intersects(p.getX() - 3, p.getY() - 3, 6, 6));
  }

  private List<Point2D> pixels(Frame frame) {
    return IntStream.range(0, x.length)
        .filter(i -> frame.x().contains(x[i]) && frame.y().contains(y[i]))
        .<Point2D>mapToObj(i -> new Point2D.Double(frame.pixelX(x[i]), frame.pixelY(y[i])))
        .toList();
  }
}
