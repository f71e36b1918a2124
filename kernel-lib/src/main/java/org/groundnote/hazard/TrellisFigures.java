package org.groundnote.hazard;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.groundnote.core.Quantity;
import org.groundnote.core.internal.Grids;
import org.groundnote.core.internal.Text;
import org.groundnote.plot.Axis;
import org.groundnote.plot.Figure;
import org.groundnote.plot.Palette;
import org.groundnote.plot.Style;

/** Lays out and draws the panels of a {@link Trellis}. */
final class TrellisFigures {
  /** One curve. The input along the x axis is NaN. */
  private record Case(
      GroundMotionModel model, double magnitude, double distanceKm, double depthKm) {}

  @SuppressWarnings("ArrayRecordComponent") // never compared or handed out
  private record Line(Case of, double[] x, double[] y, boolean[] valid) {}

  private static final double[] ALONG_X = {Double.NaN};

  private final Trellis trellis;
  private final List<GroundMotionModel> models;

  TrellisFigures(Trellis trellis) {
    this.trellis = trellis;
    models = List.of(trellis.models);
  }

  Figure plotAgainstDistance() {
    double[] km = Grids.logSpaced(1, 300, 150);
    return draw(
        Axis.log(distanceName() + " (km)"),
        trellis.measure.quantity(),
        cases(trellis.magnitudes, ALONG_X)
            .map(c -> line(c, km, r -> trellis.measure, r -> scenario(c.magnitude, r, c.depthKm)))
            .toList());
  }

  Figure plotAgainstMagnitude() {
    double[] magnitudes = IntStream.rangeClosed(80, 170).mapToDouble(i -> i / 20.0).toArray();
    return draw(
        Axis.linear("Magnitude"),
        trellis.measure.quantity(),
        cases(ALONG_X, trellis.distancesKm)
            .map(
                c ->
                    line(
                        c,
                        magnitudes,
                        m -> trellis.measure,
                        m -> scenario(m, c.distanceKm, c.depthKm)))
            .toList());
  }

  Figure spectra() {
    return draw(
        Axis.log(Quantity.PERIOD.toString()),
        new Quantity("SA", "g", true),
        cases(trellis.magnitudes, trellis.distancesKm)
            .map(
                c ->
                    line(
                        c,
                        c.model.periodsSeconds(),
                        Measure::sa,
                        period -> scenario(c.magnitude, c.distanceKm, c.depthKm)))
            .toList());
  }

  private Stream<Case> cases(double[] magnitudes, double[] distancesKm) {
    var cases = new ArrayList<Case>();
    for (double depth : trellis.depthsKm) {
      for (double distance : distancesKm) {
        for (double magnitude : magnitudes) {
          models.forEach(model -> cases.add(new Case(model, magnitude, distance, depth)));
        }
      }
    }
    return cases.stream();
  }

  private Scenario scenario(double magnitude, double distanceKm, double depthKm) {
    return new Scenario(
        magnitude, distanceKm, depthKm, trellis.base.rakeDegrees(), trellis.base.vs30());
  }

  private static Line line(
      Case of, double[] x, DoubleFunction<Measure> measure, DoubleFunction<Scenario> scenario) {
    var line = new Line(of, x, new double[x.length], new boolean[x.length]);
    for (int i = 0; i < x.length; i++) {
      Scenario at = scenario.apply(x[i]);
      line.y[i] = of.model.predict(measure.apply(x[i]), at).median();
      line.valid[i] = of.model.warnings(at).isEmpty();
    }
    return line;
  }

  private Figure draw(Axis x, Quantity y, List<Line> lines) {
    Figure empty =
        Figure.of(
            spanning(x, lines, Line::x, false, 0),
            spanning(Axis.of(y), lines, Line::y, y.logarithmic(), 0.04));
    var panels = new LinkedHashMap<String, Figure>();
    var counts = new HashMap<String, Integer>();
    for (Line line : lines) {
      List<String> names = names(line.of);
      String title = String.join(", ", names.subList(1, names.size()));
      Style style =
          Style.plain().withColor(Palette.color(counts.merge(title, 1, Integer::sum) - 1));
      panels.put(
          title,
          panels
              .getOrDefault(title, empty.withTitle(title))
              .line(line.x, part(line, true), style.withLabel(names.get(0)))
              .line(line.x, part(line, false), style.dashed().withWidth(1.2)));
    }
    // A row of panels runs through the input that changes fastest, if it fits.
    Case first = lines.get(0).of;
    int across =
        models.size() == 1
            ? 1
            : Double.isNaN(first.magnitude)
                ? trellis.distancesKm.length
                : trellis.magnitudes.length;
    across = across == 1 ? panels.size() : across;
    Figure[] charts = panels.values().toArray(Figure[]::new);
    Figure figure = Figure.panels(across == 4 ? 2 : Math.min(3, across), charts);
    figure = charts.length == 1 ? figure.withSize(760, 440) : figure;
    boolean dashed =
        lines.stream()
            .anyMatch(line -> DoubleStream.of(part(line, false)).anyMatch(Double::isFinite));
    return figure.withOneLegend().withTitle(heading() + (dashed ? " (dashed: out of range)" : ""));
  }

  /** The curve's name in the legend, and then the words of its panel's title. */
  private List<String> names(Case of) {
    var names = new ArrayList<String>();
    if (models.size() > 1) {
      names.add(of.model.name() + unused(of.model));
    }
    if (!Double.isNaN(of.magnitude)) {
      names.add("M " + Text.exact(of.magnitude));
    }
    if (!Double.isNaN(of.distanceKm)) {
      names.add(Text.exact(of.distanceKm) + " km");
    }
    if (trellis.depthsKm.length > 1
        || (models.size() == 1
            && of.model.usesDepth()
            && of.model.distance() == Distance.EPICENTRAL)) {
      names.add(Text.exact(of.depthKm) + " km deep");
    }
    return names;
  }

  private String heading() {
    String heading = models.size() == 1 ? models.get(0).name() + unused(models.get(0)) : "Medians";
    if (models.stream().anyMatch(model -> model.usualMeasure().equals(Measure.PGA))) {
      heading += ", rake " + Text.number(trellis.base.rakeDegrees()) + "°";
    }
    return models.stream().anyMatch(GroundMotionModel::hasSiteTerm)
        ? heading + ", Vs30 " + Text.exact(trellis.base.vs30()) + " m/s"
        : heading;
  }

  /** The settings that were changed, and that a model has no term for. */
  private String unused(GroundMotionModel model) {
    boolean usualDepth = Arrays.equals(trellis.depthsKm, new double[] {trellis.base.depthKm()});
    List<String> inputs =
        Stream.of(
                model.hasSiteTerm() || trellis.base.vs30() == Scenario.ROCK_VS30 ? "" : "Vs30",
                model.usesDepth() || usualDepth ? "" : "depth",
                model instanceof IntensityEquation && trellis.base.rakeDegrees() != 0 ? "rake" : "")
            .filter(input -> !input.isEmpty())
            .toList();
    return inputs.isEmpty() ? "" : ", ignores " + String.join(" and ", inputs);
  }

  private String distanceName() {
    if (models.stream().map(GroundMotionModel::distance).distinct().count() > 1) {
      return "Each model's distance";
    }
    return switch (models.get(0).distance()) {
      case EPICENTRAL -> "Epicentral distance";
      case HYPOCENTRAL -> "Hypocentral distance";
      case JOYNER_BOORE -> "Joyner-Boore distance";
      case RUPTURE -> "Rupture distance";
    };
  }

  /** The valid points, or else the others with their neighbours, so that the two parts join. */
  private static double[] part(Line line, boolean valid) {
    int last = line.x.length - 1;
    return IntStream.rangeClosed(0, last)
        .mapToDouble(
            i -> {
              boolean shown =
                  valid
                      ? line.valid[i]
                      : !(line.valid[Math.max(0, i - 1)]
                          && line.valid[i]
                          && line.valid[Math.min(last, i + 1)]);
              return shown ? line.y[i] : Double.NaN;
            })
        .toArray();
  }

  private static Axis spanning(
      Axis axis,
      List<Line> lines,
      Function<Line, double[]> values,
      boolean logarithmic,
      double padding) {
    var range =
        lines.stream()
            .map(values)
            .flatMapToDouble(DoubleStream::of)
            .filter(v -> !logarithmic || v > 0)
            .summaryStatistics();
    double min = range.getMin();
    double max = range.getMax();
    if (min >= max) {
      return axis;
    }
    double room = logarithmic ? Math.pow(max / min, padding) : padding * (max - min);
    return logarithmic
        ? axis.withRange(min / room, max * room)
        : axis.withRange(min - room, max + room);
  }
}
