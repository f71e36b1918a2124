package org.groundnote.plot.internal;

import org.groundnote.plot.Figure;
import org.groundnote.plot.Palette;
import org.groundnote.plot.Style;

/** The bars of histograms and bar charts. */
public final class Bars {
  private Bars() {}

  public static Figure add(Figure chart, double left, double right, double bottom, double top) {
    Style style = Style.plain().withColor(Palette.BLUE);
    return chart
        .band(
            new double[] {left, right},
            new double[] {bottom, bottom},
            new double[] {top, top},
            style)
        .polygon(
            new double[] {left, right, right, left},
            new double[] {bottom, bottom, top, top},
            style);
  }
}
