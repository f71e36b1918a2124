package org.groundnote.plot;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.groundnote.core.internal.Parallel;
import org.groundnote.core.internal.Require;

/** A heat map drawn as one image, pixel by pixel, so that its cells follow log axes truly. */
final class HeatLayer implements ChartLayer {
  private static final double PIXELS_PER_POINT = 3;

  private final Axis colourAxis;
  private final double[] x;
  private final double[] y;
  private final double[][] values;

  HeatLayer(double[] x, double[] y, double[][] values, Axis colourAxis) {
    Require.that(x.length > 0 && y.length > 0, "A heat map needs at least one x and one y.");
    Require.rising("x", x);
    Require.rising("y", y);
    Require.that(values.length == x.length, "A heat map needs one row of values for each x.");
    this.x = x.clone();
    this.y = y.clone();
    this.values = Stream.of(values).map(double[]::clone).toArray(double[][]::new);
    this.colourAxis = colourAxis;
    for (double[] row : values) {
      Require.sameLength("A row of values", row, "y", y);
    }
  }

  @Override
  public Optional<Axis> colourAxis() {
    return Optional.of(colourAxis);
  }

  @Override
  public void extendColours(Extent colours) {
    Stream.of(values).forEach(colours::add);
  }

  @Override
  public void extendX(Extent extent) {
    extent.add(edges(x, extent.axis));
  }

  @Override
  public void extendY(Extent extent, Scale xScale) {
    extent.add(edges(y, extent.axis));
  }

  @Override
  public ChartLayer mapped(DoubleUnaryOperator toX, DoubleUnaryOperator toY) {
    double[] newX = ChartLayer.map(x, toX);
    double[] newY = ChartLayer.map(y, toY);
    int[] columns = rising(newX);
    int[] rows = rising(newY);
    return columns.length == 0 || rows.length == 0
        ? new LineLayer(new double[0], new double[0])
        : new HeatLayer(
            picked(newX, columns),
            picked(newY, rows),
            IntStream.of(columns).mapToObj(i -> picked(values[i], rows)).toArray(double[][]::new),
            colourAxis);
  }

  /** The places of the finite values from the least up; periods run against frequencies. */
  private static int[] rising(double[] centres) {
    return IntStream.range(0, centres.length)
        .filter(i -> Double.isFinite(centres[i]))
        .boxed()
        .sorted(Comparator.comparingDouble(i -> centres[i]))
        .mapToInt(i -> i)
        .toArray();
  }

  private static double[] picked(double[] all, int[] places) {
    return IntStream.of(places).mapToDouble(i -> all[i]).toArray();
  }

  @Override
  public void paint(Graphics2D g, Frame frame, Style style) {
    Rectangle2D box = frame.box();
    int[] columns = cells(x, frame.x(), (int) Math.min(4000, box.getWidth() * PIXELS_PER_POINT));
    int[] rows = cells(y, frame.y(), (int) Math.min(4000, box.getHeight() * PIXELS_PER_POINT));
    int[] pixels = new int[columns.length * rows.length];
    for (int column = 0; column < columns.length; column++) {
      Parallel.checkInterrupt();
      int argb = 0;
      for (int row = 0; row < rows.length && columns[column] >= 0; row++) {
        if (row == 0 || rows[row] != rows[row - 1]) {
          argb = rows[row] < 0 ? 0 : frame.argb(values[columns[column]][rows[row]]);
        }
        pixels[(rows.length - 1 - row) * columns.length + column] = argb;
      }
    }
    drawPixels(g, pixels, columns.length, box);
  }

  /** Fills the box with the colours, lowest at the bottom. */
  static void paintColourBar(Graphics2D g, Rectangle2D box, Scale colours) {
    drawPixels(
        g,
        IntStream.range(0, 512)
            .map(i -> colours.argb(colours.valueAt(1 - (i + 0.5) / 512)))
            .toArray(),
        1,
        box);
  }

  private static void drawPixels(Graphics2D g, int[] argb, int width, Rectangle2D box) {
    var image = new BufferedImage(width, argb.length / width, BufferedImage.TYPE_INT_ARGB);
    image.getRaster().setDataElements(0, 0, width, image.getHeight(), argb);
    g.drawImage(
        image,
        (int) box.getX(),
        (int) box.getY(),
        (int) box.getWidth(),
        (int) box.getHeight(),
        null);
  }

  @Override
  public Predicate<Rectangle2D> footprint(Frame frame) {
    if (frame.x().axis.kind == Axis.Kind.PLAIN) {
      return box -> true;
    }
    var covered = new Rectangle2D.Double();
    covered.setFrameFromDiagonal(
        frame.pixelX(x[0]),
        frame.pixelY(y[0]),
        frame.pixelX(x[x.length - 1]),
        frame.pixelY(y[y.length - 1]));
    return covered::intersects;
  }

  /** The cell under each pixel along an axis, or -1. */
  private static int[] cells(double[] centres, Scale scale, int pixels) {
    double middle = centres[centres.length / 2];
    double turns = scale.near(middle) - middle;
    double[] edges =
        Arrays.stream(edges(centres, scale.axis)).map(edge -> scale.warp(edge + turns)).toArray();
    int hidden = centres.length + 1 - edges.length;
    int[] cells = new int[pixels];
    for (int pixel = 0; pixel < pixels; pixel++) {
      int found = Arrays.binarySearch(edges, scale.warpedAt((pixel + 0.5) / pixels));
      int cell = found >= 0 ? found : -found - 2;
      cells[pixel] = cell < 0 || cell >= edges.length - 1 ? -1 : cell + hidden;
    }
    return cells;
  }

  /** The borders halfway, as the axis sees it, between the centres that it can show. */
  private static double[] edges(double[] centres, Axis axis) {
    double[] at =
        Arrays.stream(centres)
            .filter(axis::canShow)
            .map(c -> axis.logarithmic ? Math.log(c) : c)
            .toArray();
    int last = at.length - 1;
    if (last < 0) {
      return at;
    }
    double[] edges = new double[at.length + 1];
    for (int i = 1; i <= last; i++) {
      edges[i] = (at[i - 1] + at[i]) / 2;
    }
    edges[0] = last == 0 ? at[0] - 0.5 : 2 * at[0] - edges[1];
    edges[last + 1] = last == 0 ? at[0] + 0.5 : 2 * at[last] - edges[last];
    return Arrays.stream(edges).map(e -> axis.logarithmic ? Math.exp(e) : e).toArray();
  }
}
