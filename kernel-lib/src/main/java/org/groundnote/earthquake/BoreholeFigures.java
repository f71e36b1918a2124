package org.groundnote.earthquake;

import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.groundnote.core.internal.Statistics;
import org.groundnote.core.internal.Text;
import org.groundnote.plot.Axis;
import org.groundnote.plot.Figure;
import org.groundnote.plot.Palette;
import org.groundnote.plot.Style;
import org.groundnote.waveform.Trace;

/** The figures of a vertical array, all against depth. */
final class BoreholeFigures {
  private static final Style TRACE = Style.plain().withColor(Palette.BLACK).withWidth(1.1);

  private BoreholeFigures() {}

  private static Axis depth(double fromM, double toM) {
    return Axis.linear("Depth (m)").withRange(fromM, toM).reversed();
  }

  static Figure records(VerticalArray array) {
    List<BoreholeSensor> levels = array.levels;
    double bottomM = levels.get(levels.size() - 1).depthM();
    double swingM = 0.45 * bottomM / (levels.size() - 1);
    // The scale follows the usual channel, so that one with spikes does not flatten the rest.
    double[] peaks =
        BoreholeSensor.traces(levels).stream().mapToDouble(BoreholeSensor::peak).toArray();
    double usual = 4 * Statistics.median(peaks);
    double full = Arrays.stream(peaks).filter(peak -> peak > 0 && peak <= usual).max().orElse(1);
    Trace first = array.first();
    var panels = new ArrayList<Figure>();
    for (Component component : List.of(Component.EAST, Component.NORTH, Component.VERTICAL)) {
      List<BoreholeSensor> having =
          levels.stream().filter(s -> s.channels().containsKey(component)).toList();
      Figure panel =
          Figure.of(
                  Axis.linear("Time (s)").withRange(0, first.size() / first.sampleRateHz()),
                  depth(-1.3 * swingM, bottomM + 1.3 * swingM))
              .withTitle(
                  Text.format(
                      "%s%s", component.name().charAt(0), component.inWords().substring(1)));
      for (BoreholeSensor sensor : having) {
        Trace trace = Objects.requireNonNull(sensor.channels().get(component));
        double[] y =
            Arrays.stream(BoreholeSensor.demeaned(trace))
                .map(v -> sensor.depthM() - swingM * v / full)
                .toArray();
        boolean faulty =
            array.warnings().stream().anyMatch(w -> w.contains("without(\"" + trace.id() + "\")"));
        panel =
            panel.signal(
                0,
                1 / trace.sampleRateHz(),
                DoubleBuffer.wrap(y),
                TRACE.withWidth(0.7).withColor(faulty ? Palette.VERMILION : Palette.BLUE));
        if (panels.isEmpty() || !sensor.channels().containsKey(Component.EAST)) {
          panel =
              panel.annotate(
                  0.85 * first.size() / first.sampleRateHz(), sensor.depthM(), sensor.name());
        }
      }
      if (!having.isEmpty()) {
        panels.add(panel);
      }
    }
    return Figure.panels(panels.size(), panels.toArray(Figure[]::new))
        .withTitle(
            Text.format(
                "Records against depth, on one scale: %s m of the axis stand for %s %s",
                Text.number(swingM, 2), Text.number(full, 2), first.unit()))
        .withSize(820, 500)
        .withDataKind(array.provenance().dataKind())
        .withAltText(array.toString());
  }

  static Figure waves(BoreholeWaves waves) {
    List<BoreholeArrival> all = waves.arrivals;
    double bottomM = all.get(all.size() - 1).depthM();
    double swingM = bottomM * Math.min(0.3, 1.0 / all.size());
    double scale =
        swingM
            / all.stream()
                .flatMapToDouble(a -> Arrays.stream(a.wave().y()))
                .map(Math::abs)
                .max()
                .orElseThrow();
    double[] lags = all.get(0).wave().x();
    double longest = lags[lags.length - 1];
    double reach =
        all.get(all.size() - 1).resolved()
            ? Math.min(longest, 2.5 * all.get(all.size() - 1).downSeconds())
            : longest;
    Figure figure =
        Figure.of(
            Axis.of(BoreholeWaves.LAG).withRange(-reach, reach),
            depth(Math.min(0, all.get(0).depthM() - 1.1 * swingM), bottomM + 0.6 * swingM));
    for (BoreholeArrival a : all) {
      figure =
          figure
              .line(
                  lags,
                  Arrays.stream(a.wave().y()).map(v -> a.depthM() - scale * v).toArray(),
                  a.resolved() ? TRACE : TRACE.withColor(Palette.GREY))
              .annotate(0.9 * reach, a.depthM(), a.sensor());
    }
    List<BoreholeArrival> timed = all.stream().filter(BoreholeArrival::resolved).toList();
    if (!timed.isEmpty()) {
      figure =
          picks(
              figure,
              timed,
              BoreholeArrival::upSeconds,
              scale,
              Style.labelled("Up-going").withColor(Palette.VERMILION));
      figure =
          picks(
              figure,
              timed,
              BoreholeArrival::downSeconds,
              scale,
              Style.labelled("Down-going").withColor(Palette.BLUE));
    }
    return figure
        .withTitle("Deconvolved by the surface record")
        .withSize(640, 500)
        .withDataKind(waves.provenance().dataKind())
        .withAltText(waves.toString());
  }

  /** Marks each pulse's peak, and joins the travel times at the sensors' depths. */
  private static Figure picks(
      Figure figure,
      List<BoreholeArrival> timed,
      ToDoubleFunction<BoreholeArrival> lag,
      double scale,
      Style style) {
    return figure
        .line(
            DoubleStream.concat(DoubleStream.of(0), timed.stream().mapToDouble(lag)).toArray(),
            DoubleStream.concat(
                    DoubleStream.of(0), timed.stream().mapToDouble(BoreholeArrival::depthM))
                .toArray(),
            style.withLabel("").dashed().withWidth(1))
        .points(
            timed.stream().mapToDouble(lag).toArray(),
            timed.stream()
                .mapToDouble(a -> a.depthM() - scale * a.wave().at(lag.applyAsDouble(a)))
                .toArray(),
            style);
  }

  static Figure profile(BoreholeProfile profile) {
    List<BoreholeInterval> all = profile.intervals;
    Figure vs = steps(all, "Vs (m/s)", BoreholeInterval::vs, BoreholeInterval::vsError);
    return (all.stream().allMatch(i -> Double.isNaN(i.q()))
            ? vs.withSize(420, 420)
            : Figure.panels(2, vs, steps(all, "Q", BoreholeInterval::q, BoreholeInterval::qError))
                .withSize(700, 420))
        .withDataKind(profile.provenance().dataKind())
        .withAltText(profile.toString());
  }

  private static Figure steps(
      List<BoreholeInterval> all,
      String name,
      ToDoubleFunction<BoreholeInterval> value,
      ToDoubleFunction<BoreholeInterval> error) {
    double most =
        1.1
            * all.stream()
                .mapToDouble(i -> value.applyAsDouble(i) + error.applyAsDouble(i))
                .filter(Double::isFinite)
                .max()
                .orElseThrow();
    Figure figure =
        Figure.of(
            Axis.linear(name).withRange(0, most), depth(0, all.get(all.size() - 1).bottomM()));
    Style style = Style.plain().withColor(Palette.BLUE);
    for (BoreholeInterval i : all) {
      double middleM = (i.topM() + i.bottomM()) / 2;
      double at = value.applyAsDouble(i);
      double by = error.applyAsDouble(i);
      figure =
          Double.isNaN(at)
              ? figure.label(most / 2, middleM, "not resolved")
              : figure.line(
                  new double[] {at - by, at + by},
                  new double[] {middleM, middleM},
                  style.withWidth(1));
    }
    return figure.line(
        all.stream()
            .flatMapToDouble(i -> DoubleStream.of(value.applyAsDouble(i), value.applyAsDouble(i)))
            .toArray(),
        all.stream().flatMapToDouble(i -> DoubleStream.of(i.topM(), i.bottomM())).toArray(),
        style.withWidth(2.2));
  }
}
