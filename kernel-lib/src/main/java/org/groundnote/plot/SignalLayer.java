package org.groundnote.plot;

import java.awt.Graphics2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.nio.DoubleBuffer;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.groundnote.core.internal.Conversion;
import org.groundnote.core.internal.Parallel;

/** Evenly spaced samples. Where there are too many to see, it draws their min-max envelope. */
final class SignalLayer implements ChartLayer {
  private static final int COLUMNS = 1500;
  private static final int SAMPLES_PER_COLUMN_AS_LINE = 8;

  /** A longer read-only buffer is the view of a long trace, which a copy would double in memory. */
  private static final int MOST_COPIED = 4_000_000;

  private final double firstX;
  private final double stepX;
  private final DoubleBuffer samples;
  private final DoubleUnaryOperator toY;

  static SignalLayer of(double firstX, double stepX, DoubleBuffer samples) {
    DoubleBuffer kept = samples.slice();
    if (!kept.isReadOnly() || kept.limit() <= MOST_COPIED) {
      kept = DoubleBuffer.allocate(kept.limit()).put(kept).flip();
    }
    return new SignalLayer(firstX, stepX, kept, Conversion.NONE);
  }

  private SignalLayer(double firstX, double stepX, DoubleBuffer samples, DoubleUnaryOperator toY) {
    this.firstX = firstX;
    this.stepX = stepX;
    this.samples = samples;
    this.toY = toY;
  }

  @Override
  public void extendX(Extent x) {
    x.add(new double[] {firstX, firstX + stepX, firstX + stepX * (samples.limit() - 1)});
  }

  @Override
  public ChartLayer visibleOn(Scale scale) {
    int from = (int) Math.max(0, Math.floor((scale.min - firstX) / stepX));
    int to = (int) Math.min(samples.limit(), Math.ceil((scale.max - firstX) / stepX) + 1);
    int count = Math.max(0, to - from);
    int stride = (int) Math.min(count, (scale.max - scale.min) / stepX / COLUMNS);
    if (stride < SAMPLES_PER_COLUMN_AS_LINE || scale.axis.logarithmic) {
      return line(from, to);
    }
    int columns = (count + stride - 1) / stride;
    double[] x = new double[columns];
    double[] low = new double[columns];
    double[] high = new double[columns];
    for (int column = 0; column < columns; column++) {
      Parallel.checkInterrupt();
      int start = from + column * stride;
      int end = Math.min(to, start + stride + 1);
      double min = Double.POSITIVE_INFINITY;
      double max = Double.NEGATIVE_INFINITY;
      for (int i = start; i < end; i++) {
        double value = samples.get(i);
        min = value < min ? value : min;
        max = value > max ? value : max;
      }
      x[column] = firstX + stepX * (start + end - 1) / 2;
      low[column] = min;
      high[column] = max;
    }
    return new EnvelopeLayer(x, ChartLayer.map(low, toY), ChartLayer.map(high, toY));
  }

  private LineLayer line(int from, int to) {
    return new LineLayer(
        IntStream.range(from, to).mapToDouble(i -> firstX + i * stepX).toArray(),
        IntStream.range(from, to).mapToDouble(samples::get).map(toY).toArray());
  }

  @Override
  public ChartLayer mapped(DoubleUnaryOperator toX, DoubleUnaryOperator toY) {
    if (toX instanceof Conversion across && across.reciprocal()) {
      return line(0, samples.limit()).mapped(toX, toY);
    }
    return new SignalLayer(
        toX.applyAsDouble(firstX), toX.applyAsDouble(stepX), samples, this.toY.andThen(toY));
  }

  @Override
  public void paint(Graphics2D g, Frame frame, Style style) {
    visibleOn(frame.x()).paint(g, frame, style);
  }

  /** The filled outline of a dense signal; far quicker than stroking every swing. */
  private static final class EnvelopeLayer extends BandLayer {
    EnvelopeLayer(double[] x, double[] low, double[] high) {
      super(x, low, high);
    }

    @Override
    public void paint(Graphics2D g, Frame frame, Style style) {
      g.setColor(style.paint(1));
      g.setStroke(style.withWidth(Math.min(0.7, style.width)).stroke());
      for (List<Point2D> outline : outlines(frame)) {
        g.fill(polygon(outline));
        g.draw(polygon(outline));
      }
    }

    @Override
    public void paintKey(Graphics2D g, Rectangle2D box, Style style) {
      LineLayer.paintLineKey(g, box, style);
    }
  }
}
