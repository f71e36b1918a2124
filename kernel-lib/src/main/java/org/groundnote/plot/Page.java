package org.groundnote.plot;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.groundnote.core.DataKind;

/** Lays a figure out: its heading, and its charts in a grid with their frames in line. */
final class Page {
  private static final double HEADING = 26;
  private static final double LEGEND_INSET = 50;

  /** XChart draws nothing in a frame narrower than this. */
  private static final double SMALLEST_FRAME = 30;

  private Page() {}

  static void paint(Graphics2D g, Figure figure) {
    g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    g.setRenderingHint(
        RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
    g.setRenderingHint(
        RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
    g.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    g.setColor(Color.WHITE);
    g.fillRect(0, 0, figure.width, figure.height);
    String label = figure.dataKind.label();
    double top = figure.title.isEmpty() && label.isEmpty() ? 4 : HEADING;
    var legend = new Legend(figure.oneLegend ? Panel.allSeries(figure) : List.of());
    double legendWidth = figure.width - 2 * LEGEND_INSET;
    top += legend.isEmpty() ? 0 : legend.heightAbove(legendWidth) + 4;
    legend.paintAbove(g, new Rectangle2D.Double(LEGEND_INSET, top, legendWidth, 0));
    double left =
        paintGrid(
            g,
            figure,
            new Rectangle2D.Double(
                2, top, figure.width - 4, figure.height - top - WarningStrip.paint(g, figure)),
            "");
    double labelWidth = label.isEmpty() ? 0 : Lettering.SMALL.width(label) + 12;
    g.setColor(Palette.BLACK);
    Lettering.TITLE.draw(
        g,
        Lettering.TITLE.fitted(figure.title, figure.width - left - labelWidth - 24),
        left,
        16,
        0);
    if (!label.isEmpty()) {
      boolean simulated = figure.dataKind == DataKind.SIMULATED;
      var tag = new Rectangle2D.Double(figure.width - 18 - labelWidth, 8, labelWidth, 17);
      g.setColor(new Color(simulated ? 0xFCE8CF : 0xE8EEF4));
      g.fill(tag);
      g.setColor(new Color(simulated ? 0x7A3600 : 0x33475B));
      Lettering.SMALL.draw(g, label, tag.getCenterX(), tag.getCenterY(), 0.5);
    }
  }

  /** Paints the charts of a figure into an area, and returns the left edge of the first frame. */
  private static double paintGrid(
      Graphics2D g, Figure figure, Rectangle2D area, String firstTitle) {
    boolean single = figure.panels.isEmpty();
    List<Figure> charts =
        (single ? List.of(figure) : figure.panels)
            .stream()
                .map(
                    chart ->
                        chart.withSeries(
                            AxisUnits.converted(chart, AxisUnits.shownOnX(figure, chart))))
                .toList();
    var titles = new ArrayList<String>();
    for (int i = 0; i < charts.size(); i++) {
      boolean lettered = figure.lettered && charts.size() > 1 && charts.size() <= 26;
      String own =
          single ? "" : (lettered ? "(" + (char) ('a' + i) + ") " : "") + charts.get(i).title;
      titles.add(((i == 0 ? firstTitle : "") + " " + own).strip());
    }
    int columns = figure.columns;
    int rows = (charts.size() + columns - 1) / columns;
    if (charts.stream().anyMatch(chart -> !chart.panels.isEmpty())) {
      double width = area.getWidth() / columns;
      double height = area.getHeight() / rows;
      double[] lefts = new double[charts.size()];
      for (int i = 0; i < charts.size(); i++) {
        int row = i / columns;
        var cell =
            new Rectangle2D.Double(
                area.getX() + i % columns * width, area.getY() + row * height, width, height);
        lefts[i] = paintGrid(g, charts.get(i), cell, titles.get(i));
      }
      return lefts[0];
    }
    var panels = new ArrayList<Panel>();
    for (int i = 0; i < charts.size(); i++) {
      Scale x = Panel.commonX(figure.sharedX ? charts : List.of(charts.get(i)));
      panels.add(
          new Panel(charts.get(i), titles.get(i), x, !figure.sharedX || i == charts.size() - 1));
    }
    return paintPanels(g, panels, columns, rows, area);
  }

  private static double paintPanels(
      Graphics2D g, List<Panel> panels, int columns, int rows, Rectangle2D area) {
    double[] top = new double[rows];
    double[] bottom = new double[rows];
    double[] legends = new double[rows];
    double[] shares = new double[rows];
    double[] left = new double[columns];
    double[] right = new double[columns];
    for (int i = 0; i < panels.size(); i++) {
      raise(top, i / columns, panels.get(i).topMargin());
      raise(shares, i / columns, panels.get(i).heightShare);
      raise(bottom, i / columns, panels.get(i).bottomMargin());
    }
    // Margins and frames depend on each other. Margins only grow, so this settles in a few rounds.
    var boxes = new Rectangle2D[panels.size()];
    for (boolean grew = true; grew; ) {
      grew = false;
      double width = frameSize(area.getWidth() - sum(left) - sum(right), columns);
      double room = area.getHeight() - sum(top) - sum(bottom) - sum(legends);
      double[] heights =
          Arrays.stream(shares).map(share -> frameSize(room * share, sum(shares))).toArray();
      for (int i = 0; i < panels.size(); i++) {
        panels.get(i).fit(width, heights[i / columns]);
        grew |= raise(left, i % columns, panels.get(i).leftMargin(heights[i / columns]));
        grew |= raise(right, i % columns, panels.get(i).rightMargin(heights[i / columns]));
      }
      for (int i = 0; i < panels.size() && !grew; i++) {
        int row = i / columns;
        int column = i % columns;
        double x = area.getX() + sum(left, column + 1) + sum(right, column) + column * width;
        double y =
            area.getY()
                + sum(top, row + 1)
                + sum(legends, row + 1)
                + sum(bottom, row)
                + sum(heights, row);
        boxes[i] = new Rectangle2D.Double(Math.rint(x), Math.rint(y), width, heights[row]);
        grew = raise(legends, row, panels.get(i).legendMargin(boxes[i]));
      }
    }
    for (int i = 0; i < panels.size(); i++) {
      panels.get(i).paint(g, boxes[i], legends[i / columns], left[i % columns]);
    }
    return boxes[0].getX();
  }

  private static double frameSize(double room, double count) {
    return Math.max(SMALLEST_FRAME, Math.floor(room / count));
  }

  private static boolean raise(double[] margins, int index, double needed) {
    boolean grows = needed > margins[index];
    margins[index] = Math.max(margins[index], needed);
    return grows;
  }

  private static double sum(double[] values) {
    return sum(values, values.length);
  }

  private static double sum(double[] values, int count) {
    return Arrays.stream(values, 0, count).sum();
  }
}
