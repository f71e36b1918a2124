package org.groundnote.plot;

import java.awt.Graphics2D;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.groundnote.core.internal.Parallel;

/**
 * A line, stroked as one path. XChart strokes each segment apart, which restarts the dashes at
 * every point, darkens the joints of translucent lines and multiplies the size of vector files.
 */
final class LineLayer implements ChartLayer {
  /** Points within one such column, in pixels, are drawn as their first, extremes and last. */
  private static final double COLUMN = 0.25;

  /** A longer path, which only a scribble gives, is stroked in parts so that it can be stopped. */
  private static final int CORNERS_AT_ONCE = 12_000;

  private final double[] x;
  private final double[] y;

  LineLayer(double[] x, double[] y) {
    this.x = x;
    this.y = y;
  }

  @Override
  public void extendX(Extent extent) {
    extent.add(x);
    // A line that doubles back or stands upright, as a profile does, would run along the frame.
    extent.padded |= IntStream.range(1, x.length).anyMatch(i -> x[i] <= x[i - 1]);
  }

  @Override
  public void extendY(Extent extent, Scale xScale) {
    extent.addVisible(xScale, x, y);
    extent.padded = true;
  }

  @Override
  public ChartLayer mapped(DoubleUnaryOperator toX, DoubleUnaryOperator toY) {
    return new LineLayer(ChartLayer.map(x, toX), ChartLayer.map(y, toY));
  }

  @Override
  public void paint(Graphics2D g, Frame frame, Style style) {
    var path = new Path2D.Double();
    var dots = new Path2D.Double();
    g.setColor(style.paint(1));
    g.setStroke(style.stroke());
    int corners = 0;
    for (List<Point2D> piece : pieces(frame)) {
      Point2D first = piece.get(0);
      path.moveTo(first.getX(), first.getY());
      for (Point2D point : piece.subList(1, piece.size())) {
        path.lineTo(point.getX(), point.getY());
        if (++corners % CORNERS_AT_ONCE == 0) {
          Parallel.checkInterrupt();
          g.draw(path);
          path.reset();
          path.moveTo(point.getX(), point.getY());
        }
      }
      if (piece.size() == 1) {
        dots.append(
            new Ellipse2D.Double(
                first.getX() - style.width,
                first.getY() - style.width,
                2 * style.width,
                2 * style.width),
            false);
      }
    }
    if (path.getCurrentPoint() != null) {
      g.draw(path);
    }
    if (dots.getCurrentPoint() != null) {
      g.fill(dots);
    }
  }

  @Override
  public void paintKey(Graphics2D g, Rectangle2D box, Style style) {
    paintLineKey(g, box, style);
  }

  static void paintLineKey(Graphics2D g, Rectangle2D box, Style style) {
    g.setColor(style.withOpacity(Math.max(0.7, style.opacity)).paint(1));
    g.setStroke(style.withWidth(Math.max(1, style.width)).stroke());
    g.draw(new Line2D.Double(box.getX(), box.getCenterY(), box.getMaxX(), box.getCenterY()));
  }

  @Override
  public Predicate<Rectangle2D> footprint(Frame frame) {
    List<List<Point2D>> pieces = pieces(frame);
    return box -> {
      for (List<Point2D> piece : pieces) {
        Point2D from = piece.get(0);
        for (Point2D to : piece) {
          if (box.intersectsLine(from.getX(), from.getY(), to.getX(), to.getY())) {
            return true;
          }
          from = to;
        }
      }
      return false;
    };
  }

  /** The unbroken stretches in pixels, thinned by min-max. */
  List<List<Point2D>> pieces(Frame frame) {
    var pieces = new ArrayList<List<Point2D>>();
    var piece = new ArrayList<Point2D>();
    for (int i = 0; i < x.length; ) {
      double column = frame.pixelX(x[i]);
      if (Double.isNaN(column) || !frame.y().axis.canShow(y[i])) {
        piece = piece.isEmpty() ? piece : new ArrayList<>();
        i++;
        continue;
      }
      if (piece.isEmpty()) {
        pieces.add(piece);
      }
      int low = i;
      int high = i;
      int end = i + 1;
      for (;
          end < x.length
              && frame.y().axis.canShow(y[end])
              && Math.abs(frame.pixelX(x[end]) - column) < COLUMN;
          end++) {
        low = y[end] < y[low] ? end : low;
        high = y[end] > y[high] ? end : high;
      }
      int previous = -1;
      for (int kept : new int[] {i, Math.min(low, high), Math.max(low, high), end - 1}) {
        if (kept != previous) {
          piece.add(new Point2D.Double(frame.pixelX(x[kept]), frame.pixelY(y[kept])));
        }
        previous = kept;
      }
      i = end;
    }
    return pieces;
  }
}
