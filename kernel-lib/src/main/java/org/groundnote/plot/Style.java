package org.groundnote.plot;

import java.awt.BasicStroke;
import java.awt.Color;
import java.util.function.Consumer;
import org.groundnote.core.BoundsKind;
import org.groundnote.core.internal.Require;
import org.jspecify.annotations.Nullable;

/** How one series is drawn. Series with the same label share a colour and a legend entry. */
public final class Style {
  /** The shape of a point. */
  public enum Marker {
    /** A circle. */
    CIRCLE,
    /** A square. */
    SQUARE,
    /** A square on its corner. */
    DIAMOND,
    /** A triangle. */
    TRIANGLE
  }

  String label = "";
  @Nullable Color color;
  double opacity = 1;
  double width = 1.8;
  boolean dashed;
  Marker marker = Marker.CIRCLE;
  int markerSize = 7;
  BoundsKind bounds = BoundsKind.UNSTATED;

  private Style() {}

  /** The next colour, with no legend entry. */
  public static Style plain() {
    return new Style();
  }

  /** The next colour, with this legend entry. */
  public static Style labelled(String label) {
    return plain().withLabel(label);
  }

  /** A copy with this legend entry. */
  public Style withLabel(String label) {
    return copy(s -> s.label = label);
  }

  /** A copy in this colour; see {@link Palette}. */
  public Style withColor(Color color) {
    return copy(s -> s.color = color);
  }

  /** A copy with this opacity, from 0 to 1. */
  public Style withOpacity(double opacity) {
    return copy(s -> s.opacity = Require.between("opacity", opacity, 0, 1));
  }

  /** A copy with this line width, in pixels at notebook size. */
  public Style withWidth(double pixels) {
    return copy(s -> s.width = Require.between("The line width", pixels, 0.1, 50));
  }

  /** A copy with a dashed line. */
  public Style dashed() {
    return copy(s -> s.dashed = true);
  }

  /** A copy whose points have this shape and size. */
  public Style withMarker(Marker marker, int pixels) {
    Require.between("The marker size", pixels, 1, 100);
    return copy(
        s -> {
          s.marker = marker;
          s.markerSize = pixels;
        });
  }

  Style withBounds(BoundsKind kind) {
    return copy(s -> s.bounds = kind);
  }

  Color paint(double share) {
    Color base = color == null ? Palette.BLACK : color;
    return new Color(
        base.getRed(),
        base.getGreen(),
        base.getBlue(),
        (int) Math.round(base.getAlpha() * opacity * share));
  }

  BasicStroke stroke() {
    float dash = (float) Math.max(4, 3 * width);
    float[] pattern = dashed ? new float[] {1.4f * dash, dash} : null;
    return new BasicStroke(
        (float) width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, pattern, 0);
  }

  private Style copy(Consumer<Style> change) {
    var copy = new Style();
    copy.label = label;
    copy.color = color;
    copy.opacity = opacity;
    copy.width = width;
    copy.dashed = dashed;
    copy.marker = marker;
    copy.markerSize = markerSize;
    copy.bounds = bounds;
    change.accept(copy);
    return copy;
  }

  @Override
  public String toString() {
    return label.isEmpty() ? "Style without a label" : "Style of " + label;
  }
}
