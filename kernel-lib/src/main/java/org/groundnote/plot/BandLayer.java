package org.groundnote.plot;

import java.awt.Graphics2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;

/** The area between two lines. */
class BandLayer implements ChartLayer {
  static final double OPACITY = 0.25;

  private static final double SLIVER = 0.25;
  private static final int MOST_POINTS = 10_000;

  private final double[] x;
  private final double[] lower;
  private final double[] upper;

  BandLayer(double[] x, double[] lower, double[] upper) {
    this.x = x;
    this.lower = lower;
    this.upper = upper;
  }

  @Override
  public void extendX(Extent extent) {
    extent.add(x);
  }

  @Override
  public void extendY(Extent extent, Scale xScale) {
    extent.addVisible(xScale, x, lower);
    extent.addVisible(xScale, x, upper);
    extent.padded = true;
  }

  @Override
  public ChartLayer mapped(DoubleUnaryOperator toX, DoubleUnaryOperator toY) {
    return new BandLayer(
        ChartLayer.map(x, toX), ChartLayer.map(lower, toY), ChartLayer.map(upper, toY));
  }

  @Override
  public void paint(Graphics2D g, Frame frame, Style style) {
    outlines(frame)
        .forEach(outline -> XChartPainter.area(g, frame.box(), outline, style.paint(OPACITY)));
  }

  @Override
  public void paintKey(Graphics2D g, Rectangle2D box, Style style) {
    g.setColor(style.paint(OPACITY));
    g.fill(box);
  }

  @Override
  public Predicate<Rectangle2D> footprint(Frame frame) {
    List<Path2D> polygons = outlines(frame).stream().map(BandLayer::polygon).toList();
    return box -> polygons.stream().anyMatch(polygon -> polygon.intersects(box));
  }

  /**
   * The corners of each unbroken stretch. On a log axis an edge below zero runs along the frame.
   */
  List<List<Point2D>> outlines(Frame frame) {
    var outlines = new ArrayList<List<Point2D>>();
    var outline = new ArrayDeque<Point2D>();
    for (int i = 0; i <= x.length; i++) {
      double column = i < x.length ? frame.pixelX(x[i]) : Double.NaN;
      double bottom = i < x.length ? frame.pixelY(frame.y().floored(lower[i])) : 0;
      double top = i < x.length ? frame.pixelY(frame.y().floored(upper[i])) : 0;
      if (!Double.isNaN(column + bottom + top)) {
        // In a long band, points within a sliver of a pixel are drawn as their outer edges.
        Point2D first = outline.peekFirst();
        if (first != null
            && outline.size() > 2
            && Math.abs(column - first.getX()) < SLIVER
            && x.length > MOST_POINTS) {
          column = first.getX();
          boolean down = bottom >= top;
          double oldBottom = outline.removeFirst().getY();
          double oldTop = outline.removeLast().getY();
          bottom = down ? Math.max(bottom, oldBottom) : Math.min(bottom, oldBottom);
          top = down ? Math.min(top, oldTop) : Math.max(top, oldTop);
        }
        outline.addFirst(new Point2D.Double(column, bottom));
        outline.addLast(new Point2D.Double(column, top));
      } else if (!outline.isEmpty()) {
        outlines.add(List.copyOf(outline));
        outline.clear();
      }
    }
    return outlines;
  }

  static Path2D polygon(List<Point2D> corners) {
    var path = new Path2D.Double();
    path.moveTo(corners.get(0).getX(), corners.get(0).getY());
    corners.stream().skip(1).forEach(corner -> path.lineTo(corner.getX(), corner.getY()));
    path.closePath();
    return path;
  }
}
