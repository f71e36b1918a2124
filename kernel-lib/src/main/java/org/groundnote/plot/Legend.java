package org.groundnote.plot;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The key to a chart's series: in a corner that holds no data, or else in rows above the chart. */
final class Legend {
  private static final double ROW = 18;
  private static final double KEY = 24;
  private static final double GAP = 6;
  private static final double BETWEEN_ENTRIES = 14;
  private static final int MOST_ENTRIES = 24;

  /** Places to try, as shares of the free width and height, best first. */
  private static final double[][] PLACES = {
    {1, 0}, {0, 0}, {1, 1}, {0, 1}, {0.5, 0}, {1, 0.5}, {0, 0.5}, {0.5, 1}
  };

  private final Map<String, List<Figure.Series>> entries = new LinkedHashMap<>();

  Legend(List<Figure.Series> series) {
    var left = new HashSet<String>();
    for (Figure.Series one : BandNames.added(series)) {
      String label = one.style().label;
      if (entries.size() >= MOST_ENTRIES && !entries.containsKey(label) && !label.isEmpty()) {
        left.add(label);
      } else if (!label.isEmpty()) {
        List<Figure.Series> signs = entries.computeIfAbsent(label, key -> new ArrayList<>());
        if (signs.stream().noneMatch(sign -> sign.layer().getClass() == one.layer().getClass())) {
          signs.add(one);
        }
      }
    }
    if (!left.isEmpty()) {
      entries.put("and " + left.size() + " more", List.of());
    }
  }

  boolean isEmpty() {
    return entries.isEmpty();
  }

  /** A box inside the frame that hides nothing, if there is one. */
  Optional<Rectangle2D> placeInside(Rectangle2D frame, List<Predicate<Rectangle2D>> taken) {
    double width =
        entries.keySet().stream().mapToDouble(Legend::entryWidth).max().orElse(0) + 2 * GAP;
    double height = entries.size() * ROW + GAP;
    double freeX = frame.getWidth() - width - 2 * GAP;
    double freeY = frame.getHeight() - height - 2 * GAP;
    return Stream.of(PLACES)
        .filter(place -> freeX >= 0 && freeY >= 0)
        .<Rectangle2D>map(
            place ->
                new Rectangle2D.Double(
                    frame.getX() + GAP + place[0] * freeX,
                    frame.getY() + GAP + place[1] * freeY,
                    width,
                    height))
        .filter(box -> taken.stream().noneMatch(footprint -> footprint.test(box)))
        .findFirst();
  }

  void paintInside(Graphics2D g, Rectangle2D box) {
    g.setColor(new Color(255, 255, 255, 235));
    g.fill(box);
    double y = box.getY() + (GAP + ROW) / 2;
    for (String label : entries.keySet()) {
      paintEntry(g, label, box.getX() + GAP, y, box.getWidth());
      y += ROW;
    }
  }

  double heightAbove(double width) {
    return rows(width).size() * ROW + GAP / 2;
  }

  void paintAbove(Graphics2D g, Rectangle2D frame) {
    double y = frame.getY() - heightAbove(frame.getWidth()) + ROW / 2;
    for (List<String> row : rows(frame.getWidth())) {
      double x = frame.getX();
      for (String label : row) {
        paintEntry(g, label, x, y, frame.getWidth());
        x += entryWidth(label) + BETWEEN_ENTRIES;
      }
      y += ROW;
    }
  }

  private List<List<String>> rows(double width) {
    var rows = new ArrayList<List<String>>();
    double used = Double.POSITIVE_INFINITY;
    for (String label : entries.keySet()) {
      if (used + entryWidth(label) > width) {
        rows.add(new ArrayList<>());
        used = 0;
      }
      rows.get(rows.size() - 1).add(label);
      used += entryWidth(label) + BETWEEN_ENTRIES;
    }
    return rows;
  }

  private void paintEntry(Graphics2D g, String label, double x, double middleY, double room) {
    for (Figure.Series sign : entries.getOrDefault(label, List.of())) {
      sign.layer().paintKey(g, new Rectangle2D.Double(x, middleY - 5.5, KEY, 11), sign.style());
    }
    g.setColor(Palette.BLACK);
    Lettering.TICK.draw(
        g, Lettering.TICK.fitted(label, room - KEY - GAP), x + KEY + GAP, middleY, 0);
  }

  private static double entryWidth(String label) {
    return KEY + GAP + Lettering.TICK.width(label);
  }
}
