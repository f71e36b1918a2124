package org.groundnote.plot;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.groundnote.core.internal.Statistics;
import org.jspecify.annotations.Nullable;

/** Closed rings, parted by NaN, as an outline and perhaps a fill. */
final class PolygonLayer implements ChartLayer {
  private final double[] x;
  private final double[] y;
  private final double value;
  private final @Nullable Axis colourAxis;

  PolygonLayer(double[] x, double[] y, double value, @Nullable Axis colourAxis) {
    this.x = x;
    this.y = y;
    this.value = value;
    this.colourAxis = colourAxis;
  }

  @Override
  public void extendX(Extent extent) {
    extent.add(x);
    extent.padded = true;
  }

  @Override
  public void extendY(Extent extent, Scale xScale) {
    extent.add(y);
    extent.padded = true;
  }

  @Override
  public Optional<Axis> colourAxis() {
    return Optional.ofNullable(colourAxis);
  }

  @Override
  public void extendColours(Extent colours) {
    colours.add(value);
  }

  @Override
  public ChartLayer mapped(DoubleUnaryOperator toX, DoubleUnaryOperator toY) {
    return new PolygonLayer(ChartLayer.map(x, toX), ChartLayer.map(y, toY), value, colourAxis);
  }

  @Override
  public void paint(Graphics2D g, Frame frame, Style style) {
    Path2D path = path(frame);
    g.setColor(new Color(frame.argb(value), true));
    g.fill(path);
    g.setColor(style.paint(1));
    g.setStroke(style.stroke());
    g.draw(path);
  }

  @Override
  public void paintKey(Graphics2D g, Rectangle2D box, Style style) {
    LineLayer.paintLineKey(g, box, style);
  }

  @Override
  public Predicate<Rectangle2D> footprint(Frame frame) {
    Path2D path = path(frame);
    return box -> path.intersects(box) && !path.contains(box);
  }

  private Path2D path(Frame frame) {
    var path = new Path2D.Double(Path2D.WIND_EVEN_ODD);
    for (int[] ring :
        Statistics.runs(x.length, i -> !Double.isNaN(frame.pixelX(x[i]) + frame.pixelY(y[i])))) {
      path.append(
          BandLayer.polygon(
              IntStream.rangeClosed(ring[0], ring[1])
                  .<Point2D>mapToObj(
                      i -> new Point2D.Double(frame.pixelX(x[i]), frame.pixelY(y[i])))
                  .toList()),
          false);
    }
    return path;
  }
}
