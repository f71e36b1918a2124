package org.groundnote.plot;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.groundnote.core.internal.Parallel;
import org.groundnote.core.internal.Sphere;
import org.jspecify.annotations.Nullable;

/** One chart being laid out and painted. */
final class Panel {
  private static final double TICK = 5;
  private static final double TITLE_HEIGHT = 22;
  private static final double BAR_GAP = 12;
  private static final double BAR_WIDTH = 14;
  private static final double LABEL_ROOM = 24;
  private static final Color GRID = new Color(0xE3E6EA);

  final double heightShare;
  private final String title;
  private final boolean labelsX;
  private final Scale dataX;
  private final Scale dataY;
  private Scale x;
  private Scale y;
  private final List<Figure.Series> series;
  private final Legend legend;
  private final @Nullable Scale colours;
  private final @Nullable BaseMap baseMap;

  Panel(Figure chart, String title, Scale x, boolean labelsX) {
    this.title = title;
    heightShare = chart.heightShare;
    baseMap = chart.baseMap;
    this.x = x;
    this.labelsX = labelsX;
    series =
        coloured(chart.series).stream()
            .map(s -> new Figure.Series(s.layer().visibleOn(x), s.style(), s.x(), s.y()))
            .toList();
    var extent = new Extent(chart.yAxis);
    series.forEach(s -> s.layer().extendY(extent, x));
    colours =
        series.stream()
            .flatMap(s -> s.layer().colourAxis().stream())
            .findFirst()
            .map(
                axis -> {
                  var values = new Extent(axis);
                  series.forEach(s -> s.layer().extendColours(values));
                  return new Scale(values);
                })
            .orElse(null);
    extent.padded &= isMap(chart) || layers(HeatLayer.class).findAny().isEmpty();
    y = new Scale(extent);
    dataX = x;
    dataY = y;
    legend = new Legend(chart.legend ? series : List.of());
  }

  static boolean isMap(Figure chart) {
    return chart.xAxis.kind == Axis.Kind.LONGITUDE;
  }

  /**
   * Widens one axis of a map until a kilometre is as long east as north, at its middle latitude.
   */
  void fit(double width, double height) {
    if (dataX.axis.kind != Axis.Kind.PLAIN) {
      double across =
          dataX.axis.kind == Axis.Kind.METRES
              ? dataX.max - dataX.min
              : ScaleBar.widthKm(dataX, dataY) / Sphere.KM_PER_DEGREE;
      double stretch = across / width / ((dataY.max - dataY.min) / height);
      x = dataX.widened(Math.max(1, 1 / stretch));
      y = dataY.widened(Math.max(1, stretch));
    }
  }

  /** The x axis that fits the data of all these charts. */
  static Scale commonX(List<Figure> charts) {
    var extent = new Extent(charts.get(charts.size() - 1).xAxis);
    charts.forEach(chart -> chart.series.forEach(s -> s.layer().extendX(extent)));
    extent.padded &=
        isMap(charts.get(0))
            || charts.stream()
                .flatMap(c -> c.series.stream())
                .noneMatch(s -> s.layer() instanceof HeatLayer);
    return new Scale(extent);
  }

  /** The series of a chart or of all its panels, in their colours. */
  static List<Figure.Series> allSeries(Figure figure) {
    return Stream.concat(
            coloured(figure.series).stream(),
            figure.panels.stream().flatMap(panel -> allSeries(panel).stream()))
        .toList();
  }

  /** The colour that one more series would get. */
  static Color nextColor(List<Figure.Series> series) {
    return unused(coloured(series).stream().map(s -> s.style().color).toList());
  }

  private static Color unused(List<@Nullable Color> used) {
    return IntStream.range(0, 7)
        .mapToObj(Palette::color)
        .min(Comparator.comparingInt(c -> Collections.frequency(used, c)))
        .orElseThrow();
  }

  private static List<Figure.Series> coloured(List<Figure.Series> series) {
    List<@Nullable Color> used = new ArrayList<>();
    series.stream().map(s -> s.style().color).distinct().forEach(used::add);
    var byLabel = new HashMap<String, Color>();
    var coloured = new ArrayList<Figure.Series>();
    for (Figure.Series one : series) {
      Style style = one.style();
      Color color = style.color != null ? style.color : byLabel.get(style.label);
      if (color == null) {
        color = one.layer() instanceof GuideLayer ? Palette.GREY : unused(used);
        used.add(color);
      }
      if (!style.label.isEmpty()) {
        byLabel.putIfAbsent(style.label, color);
      }
      coloured.add(one.withStyle(style.withColor(color)));
    }
    return coloured;
  }

  double leftMargin(double height) {
    return Ticks.of(y, height, false).widestLabel()
        + TICK
        + 8
        + (y.axis.label.isEmpty() ? 0 : LABEL_ROOM);
  }

  double rightMargin(double height) {
    return colours == null
        ? 16
        : BAR_GAP
            + BAR_WIDTH
            + TICK
            + 10
            + Ticks.of(colours, height, false).widestLabel()
            + LABEL_ROOM;
  }

  double topMargin() {
    return title.isEmpty() ? 7 : TITLE_HEIGHT + 2;
  }

  double bottomMargin() {
    return !labelsX
        ? 7
        : x.axis.kind == Axis.Kind.LONGITUDE
            ? 26 + ScaleBar.ROOM
            : x.axis.label.isEmpty() ? 26 : 48;
  }

  /** The height that the legend needs above a frame of this size; 0 if it fits inside. */
  double legendMargin(Rectangle2D box) {
    return legend.isEmpty() || legendBox(box).isPresent() ? 0 : legend.heightAbove(box.getWidth());
  }

  Optional<Rectangle2D> legendBox(Rectangle2D box) {
    var frame = new Frame(box, x, y, colours);
    List<Predicate<Rectangle2D>> taken = footprints(frame);
    placeNotes(frame, taken);
    layers(HeatLayer.class).forEach(heat -> taken.add(heat.footprint(frame)));
    return legend.placeInside(box, taken);
  }

  /** Paints in {@code box}, with {@code above} pixels kept free over it for legends. */
  void paint(Graphics2D g, Rectangle2D box, double above, double leftMargin) {
    var frame = new Frame(box, x, y, colours);
    Ticks xTicks = Ticks.of(x, box.getWidth(), true);
    Ticks yTicks = Ticks.of(y, box.getHeight(), false);
    g.setStroke(new BasicStroke(0.8f));
    g.setColor(GRID);
    xTicks
        .major()
        .forEach(
            v ->
                g.draw(
                    new Line2D.Double(
                        frame.pixelX(v), box.getY(), frame.pixelX(v), box.getMaxY())));
    yTicks
        .major()
        .forEach(
            v ->
                g.draw(
                    new Line2D.Double(
                        box.getX(), frame.pixelY(v), box.getMaxX(), frame.pixelY(v))));

    var inside = (Graphics2D) g.create();
    inside.clip(box);
    for (Figure.Series one : series) {
      Parallel.checkInterrupt();
      one.layer().paint(inside, frame, one.style());
    }

    if (baseMap != null) {
      paintBaseMap(inside, frame, baseMap);
    }
    inside.dispose();

    g.setStroke(new BasicStroke(1));
    g.setColor(Palette.BLACK);
    g.draw(box);
    paintXAxis(g, frame, xTicks);
    if (labelsX) {
      ScaleBar.of(frame).ifPresent(bar -> bar.paint(g));
    }
    paintUprightAxis(g, box, y, yTicks, box.getX(), -1);
    Lettering yLettering =
        Lettering.LABEL.width(y.axis.label) > box.getHeight() ? Lettering.SMALL : Lettering.LABEL;
    yLettering.drawUpright(
        g,
        yLettering.fitted(y.axis.label, box.getHeight() + 14),
        box.getX() - leftMargin + 13,
        box.getCenterY());
    Lettering.LABEL.draw(
        g,
        Lettering.LABEL.fitted(title, box.getWidth() + 12),
        box.getX(),
        box.getY() - above - TITLE_HEIGHT / 2 - 1,
        0);
    if (colours != null) {
      paintColourBar(g, box, colours);
    }
    if (layers(NoteLayer.class).findAny().isPresent()) {
      placeNotes(frame, footprints(frame)).forEach((note, place) -> note.paintIn(g, place));
    }
    if (!legend.isEmpty()) {
      legendBox(box)
          .ifPresentOrElse(place -> legend.paintInside(g, place), () -> legend.paintAbove(g, box));
    }
  }

  /** Its names give way to the map's own notes and legend. */
  private void paintBaseMap(Graphics2D g, Frame frame, BaseMap base) {
    base.paintLines(g, frame);
    var reserved = new ArrayList<>(placeNotes(frame, footprints(frame)).values());
    if (!legend.isEmpty()) {
      legendBox(frame.box()).ifPresent(reserved::add);
    }
    Set<String> notes = layers(NoteLayer.class).map(NoteLayer::text).collect(Collectors.toSet());
    MapNames.paint(
        g, base.names().preferring(dataX, dataY).place(frame, notes, reserved, footprints(frame)));
  }

  private void paintXAxis(Graphics2D g, Frame frame, Ticks ticks) {
    double bottom = frame.box().getMaxY();
    ticks
        .minor()
        .forEach(
            v ->
                g.draw(
                    new Line2D.Double(
                        frame.pixelX(v), bottom, frame.pixelX(v), bottom + TICK / 2)));
    for (int i = 0; i < ticks.major().size(); i++) {
      double at = frame.pixelX(ticks.major().get(i));
      g.draw(new Line2D.Double(at, bottom, at, bottom + TICK));
      if (labelsX) {
        Lettering.TICK.draw(g, ticks.labels().get(i), at, bottom + TICK + 10, 0.5);
      }
    }
    if (labelsX) {
      Lettering.LABEL.draw(
          g,
          Lettering.LABEL.fitted(x.axis.label, frame.box().getWidth() + 24),
          frame.box().getCenterX(),
          bottom + 35,
          0.5);
    }
  }

  /** Ticks and labels along the edge at {@code edgeX}, on its left (-1) or right (1) side. */
  private static void paintUprightAxis(
      Graphics2D g, Rectangle2D box, Scale scale, Ticks ticks, double edgeX, int side) {
    DoubleUnaryOperator pixel = v -> box.getMaxY() - scale.share(v) * box.getHeight();
    for (double value : ticks.minor()) {
      double at = pixel.applyAsDouble(value);
      g.draw(new Line2D.Double(edgeX, at, edgeX + side * TICK / 2, at));
    }
    for (int i = 0; i < ticks.major().size(); i++) {
      double at = pixel.applyAsDouble(ticks.major().get(i));
      g.draw(new Line2D.Double(edgeX, at, edgeX + side * TICK, at));
      Lettering.TICK.draw(
          g, ticks.labels().get(i), edgeX + side * (TICK + 3), at, side < 0 ? 1 : 0);
    }
  }

  private void paintColourBar(Graphics2D g, Rectangle2D box, Scale scale) {
    var bar =
        new Rectangle2D.Double(box.getMaxX() + BAR_GAP, box.getY(), BAR_WIDTH, box.getHeight());
    HeatLayer.paintColourBar(g, bar, scale);
    g.draw(bar);
    paintUprightAxis(g, bar, scale, Ticks.of(scale, box.getHeight(), false), bar.getMaxX(), 1);
    String label = Lettering.LABEL.fitted(scale.axis.label, box.getHeight() + 14);
    Lettering.LABEL.drawUpright(
        g, label, box.getMaxX() + rightMargin(box.getHeight()) - 16, box.getCenterY());
  }

  private List<Predicate<Rectangle2D>> footprints(Frame frame) {
    List<Predicate<Rectangle2D>> taken = new ArrayList<>();
    // A note must stay by its point, even over a heat map.
    series.stream()
        .filter(s -> !(s.layer() instanceof HeatLayer))
        .forEach(s -> taken.add(s.layer().footprint(frame)));

    return taken;
  }

  /** Places each note, and adds its box to what is taken. */
  private Map<NoteLayer, Rectangle2D> placeNotes(Frame frame, List<Predicate<Rectangle2D>> taken) {
    var places = new LinkedHashMap<NoteLayer, Rectangle2D>();
    for (NoteLayer note : layers(NoteLayer.class).toList()) {
      var avoided = new ArrayList<>(taken);
      if (baseMap != null) {
        avoided.add(baseMap.names().footprint(frame));
      }
      // Of two notes on top of each other neither could be read, so the later one goes.
      note.place(frame, avoided)
          .filter(box -> places.values().stream().noneMatch(other -> covers(other, box)))
          .ifPresent(
              box -> {
                places.put(note, box);
                taken.add(box::intersects);
              });
    }
    return places;
  }

  /** The boxes have margins, which may overlap. */
  private static boolean covers(Rectangle2D first, Rectangle2D second) {
    Rectangle2D shared = first.createIntersection(second);
    return shared.getWidth() > 5 && shared.getHeight() > 6;
  }

  private <T> Stream<T> layers(Class<T> kind) {
    return series.stream().map(Figure.Series::layer).filter(kind::isInstance).map(kind::cast);
  }
}
