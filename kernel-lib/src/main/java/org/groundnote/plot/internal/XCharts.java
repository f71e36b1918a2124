package org.groundnote.plot.internal;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.HashMap;
import java.util.Map;
import org.groundnote.core.GroundnoteException;
import org.groundnote.core.internal.Require;
import org.knowm.xchart.internal.chartpart.Chart;

/** Shows a user's own XChart chart as a figure is shown. */
public final class XCharts {
  private XCharts() {}

  /** A self-contained {@code img} element at twice the density. The chart is left as it was. */
  public static String html(Chart<?, ?> chart) {
    Require.that(
        chart.getWidth() > 0 && chart.getHeight() > 0, "The chart needs a width and a height.");
    String title = chart.getTitle();
    return new Raster(chart.getWidth(), chart.getHeight(), g -> paint(g, chart))
        .html(title == null || title.isEmpty() ? "Chart" : title);
  }

  /** Draws in the font from the jar, since the machine may have none. */
  private static void paint(Graphics2D g, Chart<?, ?> chart) {
    Object styler = chart.getStyler();
    synchronized (styler) {
      try {
        Map<Field, Font> own = fonts(styler);
        try {
          for (Map.Entry<Field, Font> entry : own.entrySet()) {
            Font font = entry.getValue();
            entry
                .getKey()
                .set(styler, Typeface.font().deriveFont(font.getStyle(), font.getSize2D()));
          }
          g.setFont(Typeface.font().deriveFont(12f));
          g.setColor(Color.WHITE);
          g.fillRect(0, 0, chart.getWidth(), chart.getHeight());
          chart.paint(g, chart.getWidth(), chart.getHeight());
        } finally {
          for (Map.Entry<Field, Font> entry : own.entrySet()) {
            entry.getKey().set(styler, entry.getValue());
          }
        }
      } catch (IllegalAccessException | IllegalArgumentException e) {
        throw new GroundnoteException("XChart cannot draw this chart: " + e.getMessage(), e);
      }
    }
  }

  /** Each kind of chart has fonts of its own, and no common way to list them. */
  private static Map<Field, Font> fonts(Object styler) throws IllegalAccessException {
    var fonts = new HashMap<Field, Font>();
    for (Class<?> type = styler.getClass(); type != Object.class; type = type.getSuperclass()) {
      for (Field field : type.getDeclaredFields()) {
        if (field.getType() == Font.class
            && !Modifier.isStatic(field.getModifiers())
            && field.trySetAccessible()
            && field.get(styler) instanceof Font font) {
          fonts.put(field, font);
        }
      }
    }
    return fonts;
  }
}
