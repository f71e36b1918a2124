package org.groundnote.plot;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.function.Consumer;
import org.groundnote.core.internal.Parallel;
import org.groundnote.plot.internal.Typeface;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYSeries;
import org.knowm.xchart.XYSeries.XYSeriesRenderStyle;
import org.knowm.xchart.style.XYStyler;
import org.knowm.xchart.style.lines.SeriesLines;
import org.knowm.xchart.style.markers.Marker;
import org.knowm.xchart.style.markers.SeriesMarkers;

/**
 * Has XChart draw areas and markers. It gets pixel coordinates and a bare chart, because its own
 * log axes throw on zero and label only the decades.
 */
final class XChartPainter {
  private static final Color CLEAR = new Color(0, 0, 0, 0);
  private static final int MARKERS_AT_ONCE = 5000;

  private XChartPainter() {}

  static void area(Graphics2D g, Rectangle2D box, List<Point2D> corners, Color fill) {
    paint(
        g,
        box,
        corners,
        0,
        series -> {
          series.setXYSeriesRenderStyle(XYSeriesRenderStyle.PolygonArea);
          series.setFillColor(fill);
          series.setMarker(SeriesMarkers.NONE);
        });
  }

  static void markers(Graphics2D g, Rectangle2D box, List<Point2D> points, Style style) {
    for (int from = 0; from < points.size(); from += MARKERS_AT_ONCE) {
      Parallel.checkInterrupt();
      paint(
          g,
          box,
          points.subList(from, Math.min(points.size(), from + MARKERS_AT_ONCE)),
          style.markerSize,
          series -> {
            series.setXYSeriesRenderStyle(XYSeriesRenderStyle.Scatter);
            series.setMarker(marker(style));
            series.setMarkerColor(style.paint(1));
          });
    }
  }

  static Marker marker(Style style) {
    return switch (style.marker) {
      case CIRCLE -> SeriesMarkers.CIRCLE;
      case SQUARE -> SeriesMarkers.SQUARE;
      case DIAMOND -> SeriesMarkers.DIAMOND;
      case TRIANGLE -> SeriesMarkers.TRIANGLE_UP;
    };
  }

  private static void paint(
      Graphics2D g,
      Rectangle2D box,
      List<Point2D> points,
      int markerSize,
      Consumer<XYSeries> look) {
    if (points.isEmpty()) {
      return;
    }
    int width = (int) box.getWidth();
    int height = (int) box.getHeight();
    var chart = new XYChart(width, height);
    strip(chart.getStyler());
    chart.getStyler().setMarkerSize(markerSize);
    chart
        .getStyler()
        .setXAxisMin(0.0)
        .setXAxisMax((double) width)
        .setYAxisMin(0.0)
        .setYAxisMax((double) height);
    XYSeries series =
        chart.addSeries(
            "series",
            points.stream().mapToDouble(p -> p.getX() - box.getX()).toArray(),
            points.stream().mapToDouble(p -> box.getMaxY() - p.getY()).toArray());
    series.setLineStyle(SeriesLines.NONE);
    look.accept(series);
    var inside = (Graphics2D) g.create();
    inside.translate(box.getX(), box.getY());
    chart.paint(inside, width, height);
    inside.dispose();
  }

  private static void strip(XYStyler styler) {
    Font font = Typeface.font().deriveFont(10f);
    styler.setBaseFont(font).setChartTitleFont(font).setLegendFont(font);
    styler.setAxisTitleFont(font).setAxisTickLabelsFont(font);
    styler.setChartTitleVisible(false).setLegendVisible(false).setPlotBorderVisible(false);
    styler.setAxisTitlesVisible(false).setAxisTicksVisible(false);
    styler.setPlotGridLinesVisible(false).setPlotTicksMarksVisible(false).setPlotMargin(0);
    styler.setChartBackgroundColor(CLEAR).setPlotBackgroundColor(CLEAR);
    styler.setChartPadding(0).setPlotContentSize(1);
  }
}
