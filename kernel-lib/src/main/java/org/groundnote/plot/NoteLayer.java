package org.groundnote.plot;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;

/** Text beside a point, or on it. The panel places it once it knows where the data are. */
record NoteLayer(double x, double y, String text, boolean centred) implements ChartLayer {
  private static final double HEIGHT = 17;

  @Override
  public ChartLayer mapped(DoubleUnaryOperator toX, DoubleUnaryOperator toY) {
    return new NoteLayer(toX.applyAsDouble(x), toY.applyAsDouble(y), text, centred);
  }

  @Override
  public void paint(Graphics2D g, Frame frame, Style style) {}

  /** The box for the text: inside the frame, and on the side of the point that hides least. */
  Optional<Rectangle2D> place(Frame frame, List<Predicate<Rectangle2D>> taken) {
    if (!frame.x().contains(x) || !frame.y().contains(y)) {
      return Optional.empty();
    }
    double width = Lettering.TICK.width(text) + 6;
    Rectangle2D inside = frame.box();
    var boxes = new ArrayList<Rectangle2D>();
    var onPoint =
        new Rectangle2D.Double(
            frame.pixelX(x) - width / 2, frame.pixelY(y) - HEIGHT / 2, width, HEIGHT);
    if (centred && inside.contains(onPoint)) {
      boxes.add(onPoint);
    }
    for (double gap : new double[] {7, 22}) {
      for (double dy : new double[] {-HEIGHT - gap / 2, -HEIGHT / 2, gap / 2}) {
        for (double dx : new double[] {gap, -width - gap}) {
          double left =
              Math.max(
                  inside.getX() + 2, Math.min(inside.getMaxX() - width - 2, frame.pixelX(x) + dx));
          double top =
              Math.max(
                  inside.getY() + 2, Math.min(inside.getMaxY() - HEIGHT - 2, frame.pixelY(y) + dy));
          boxes.add(new Rectangle2D.Double(left, top, width, HEIGHT));
        }
      }
    }
    return boxes.stream()
        .min(Comparator.comparingLong(box -> taken.stream().filter(t -> t.test(box)).count()));
  }

  void paintIn(Graphics2D g, Rectangle2D box) {
    g.setColor(new Color(255, 255, 255, 205));
    g.fill(box);
    g.setColor(Palette.BLACK);
    Lettering.TICK.draw(g, text, box.getCenterX(), box.getCenterY(), 0.5);
  }
}
