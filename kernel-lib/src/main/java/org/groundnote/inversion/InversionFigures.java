package org.groundnote.inversion;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.groundnote.core.internal.Grids;
import org.groundnote.earth.Layer;
import org.groundnote.earth.LayeredModel;
import org.groundnote.earth.internal.Profiles;
import org.groundnote.plot.Axis;
import org.groundnote.plot.Figure;
import org.groundnote.plot.Palette;
import org.groundnote.plot.Style;

/** The parts that the figures of both inversions share. */
final class InversionFigures {
  static final Style BEST = Style.labelled("Best").withColor(Palette.VERMILION).withWidth(2.2);
  static final Style GOOD =
      Style.labelled("Fit about as well (no error bar)")
          .withColor(Palette.BLUE)
          .withWidth(1)
          .withOpacity(0.3);
  static final Style TRIED =
      Style.labelled("Tried").withColor(Palette.GREY).withWidth(0.6).withOpacity(0.15);

  private InversionFigures() {}

  /** At most so many, evenly from first to last. */
  static <T> List<T> some(List<T> items, int most) {
    return items.size() <= most
        ? items
        : IntStream.range(0, most)
            .mapToObj(i -> items.get((int) ((long) i * (items.size() - 1) / (most - 1))))
            .toList();
  }

  static Figure profiles(
      List<LayeredModel> tried, List<LayeredModel> good, LayeredModel best, double resolvedM) {
    double bottom = Math.max(30, Math.min(1.25 * resolvedM, 2 * best.halfSpaceDepthM()));
    double fastest =
        Stream.concat(good.stream(), Stream.of(best))
            .mapToDouble(
                model ->
                    DoubleStream.of(Grids.linearSpaced(0, Math.min(bottom, resolvedM), 50))
                        .map(z -> model.layerAt(z).vsMPerS())
                        .max()
                        .orElseThrow())
            .max()
            .orElseThrow();
    Figure chart =
        Figure.of(
            Axis.linear("Vs (m/s)").withRange(0, 1.2 * fastest),
            Axis.linear("Depth (m)").withRange(0, bottom).reversed());
    for (LayeredModel model : tried) {
      chart = Profiles.steps(chart, model, Layer::vsMPerS, bottom, TRIED);
    }
    for (LayeredModel model : good) {
      chart = Profiles.steps(chart, model, Layer::vsMPerS, bottom, GOOD);
    }
    chart = Profiles.steps(chart, best, Layer::vsMPerS, bottom, BEST);
    return resolvedM < bottom
        ? chart.horizontalLine(
            resolvedM, Style.labelled("Limit of the data").withColor(Palette.BLACK).dashed())
        : chart;
  }

  static Figure beside(
      Figure profiles, List<Target> targets, List<LayeredModel> good, LayeredModel best) {
    Figure[] panels =
        Stream.concat(
                Stream.of(profiles), targets.stream().map(target -> target.plotFit(good, best)))
            .toArray(Figure[]::new);
    return Figure.panels(panels.length == 4 ? 2 : Math.min(3, panels.length), panels)
        .withOneLegend()
        .withSize(760, panels.length > 3 ? 640 : panels.length == 3 ? 320 : 400);
  }
}
