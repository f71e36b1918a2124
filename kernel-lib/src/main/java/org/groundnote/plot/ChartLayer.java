package org.groundnote.plot;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;

/** One kind of thing that a chart can hold. */
interface ChartLayer {
  /** Adds the values that the x axis should show. */
  default void extendX(Extent x) {}

  /** Adds the values that the y axis should show, given the x axis. */
  default void extendY(Extent y, Scale x) {}

  /** The colour scale that the layer asks for. The first of a chart serves all its layers. */
  default Optional<Axis> colourAxis() {
    return Optional.empty();
  }

  /** Adds the values that the colour scale should show. */
  default void extendColours(Extent colours) {}

  /** The layer as it is drawn on this x axis; a long signal keeps only what can be seen. */
  default ChartLayer visibleOn(Scale x) {
    return this;
  }

  /** The layer with its coordinates in other units. */
  ChartLayer mapped(DoubleUnaryOperator toX, DoubleUnaryOperator toY);

  static double[] map(double[] values, DoubleUnaryOperator change) {
    return DoubleStream.of(values).map(change).toArray();
  }

  void paint(Graphics2D g, Frame frame, Style style);

  /** Draws the layer's sign in a legend. */
  default void paintKey(Graphics2D g, Rectangle2D box, Style style) {}

  /** Tells whether a box, such as a legend, would hide some of the layer. */
  default Predicate<Rectangle2D> footprint(Frame frame) {
    return box -> false;
  }
}
