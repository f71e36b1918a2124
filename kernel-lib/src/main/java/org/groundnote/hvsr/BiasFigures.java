package org.groundnote.hvsr;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.StatUtils;
import org.groundnote.core.BoundsKind;
import org.groundnote.core.Curve;
import org.groundnote.core.Quantity;
import org.groundnote.core.internal.Limits;
import org.groundnote.core.internal.Statistics;
import org.groundnote.core.internal.Text;
import org.groundnote.noise.Instrument;
import org.groundnote.noise.Peterson;
import org.groundnote.plot.Axis;
import org.groundnote.plot.Figure;
import org.groundnote.plot.Palette;
import org.groundnote.plot.Style;

/** The figures of the bias by self-noise. */
final class BiasFigures {
  private BiasFigures() {}

  /** The gains of each pair of sensor and digitiser. */
  private static List<List<Instrument>> pairs(SelfNoiseBias bias) {
    return List.copyOf(
        bias.instruments.stream()
            .collect(
                Collectors.groupingBy(
                    i -> List.of(i.sensor(), i.digitiser().name()),
                    LinkedHashMap::new,
                    Collectors.toList()))
            .values());
  }

  private static String name(List<Instrument> pair) {
    return Text.number(pair.get(0).sensor().naturalFrequencyHz())
        + " Hz on "
        + pair.get(0).digitiser().name();
  }

  private static Style gain(List<Instrument> pair, int index) {
    return Style.labelled("Gain " + Text.number(pair.get(index).digitiser().gain()))
        .withColor(Palette.color(index == 0 ? 1 : index == 1 ? 0 : index));
  }

  static Figure curves(SelfNoiseBias bias) {
    Curve alone = withInterval(bias.reference);
    var charts = new ArrayList<Figure>();
    for (List<Instrument> pair : pairs(bias)) {
      Figure chart =
          Figure.of(
                  Axis.of(Quantity.FREQUENCY),
                  Axis.linear("H/V").withRange(0, 1.3 * StatUtils.max(alone.upper().y())))
              .curve(alone, Style.labelled("Alone").withColor(Palette.BLACK).withWidth(2.6));
      for (int g = 0; g < pair.size(); g++) {
        chart = chart.curve(withInterval(bias.hvsr(pair.get(g))), gain(pair, g).withWidth(1.5));
      }
      charts.add(chart.withTitle(name(pair)));
    }
    return grid(
        bias, charts, charts.size() % 3 == 0 ? 3 : 2, "H/V with each instrument's self-noise");
  }

  private static Curve withInterval(HvsrResult hv) {
    int count = hv.keptWindows().size();
    double sigmas =
        count < 2
            ? 0
            : new TDistribution(null, count - 1).inverseCumulativeProbability(0.975)
                / Math.sqrt(count);
    return hv.curve()
        .withBounds(
            hv.statistics.shifted(-sigmas),
            hv.statistics.shifted(sigmas),
            BoundsKind.confidence(95));
  }

  static Figure spectra(SelfNoiseBias bias) {
    double[] f = bias.reference.frequenciesHz;
    var charts = new ArrayList<Figure>();
    for (List<Instrument> pair : pairs(bias)) {
      for (int component : new int[] {0, WindowSpectra.VERTICAL}) {
        Figure chart =
            Peterson.plot(f[0], f[f.length - 1])
                .withYAxis(Axis.linear("Power (dB)").withRange(-185, -80))
                .line(
                    f,
                    decibels(bias.reference, component),
                    Style.labelled("Record alone").withColor(Palette.BLACK).withWidth(2.6));
        for (int g = 0; g < pair.size(); g++) {
          Style style = gain(pair, g).withWidth(1.3);
          String gain =
              pair.size() != 2
                  ? "gain " + Text.number(pair.get(g).digitiser().gain())
                  : pair.get(g).digitiser().gain() < pair.get(1 - g).digitiser().gain()
                      ? "low gain"
                      : "high gain";
          chart =
              chart
                  .line(
                      f,
                      DoubleStream.of(f).map(pair.get(g)::selfNoiseDb).toArray(),
                      style.withLabel("Self-noise, " + gain).dashed())
                  .line(
                      f,
                      decibels(bias.hvsr(pair.get(g)), component),
                      style.withLabel("Sum, " + gain));
        }
        charts.add(
            chart.withTitle(
                name(pair)
                    + ", "
                    + bias.reference.spectra().get(component).label().toLowerCase(Locale.ROOT)));
      }
    }
    return grid(bias, charts, 2, "Power in dB re 1 (m/s²)²/Hz").withOneLegend();
  }

  private static double[] decibels(HvsrResult hv, int component) {
    return DoubleStream.of(SelfNoiseCheck.power(hv, component)).map(Statistics::decibels).toArray();
  }

  private static Figure grid(SelfNoiseBias bias, List<Figure> charts, int columns, String title) {
    int rows = (charts.size() + columns - 1) / columns;
    return Figure.panels(columns, charts.toArray(Figure[]::new))
        .withSize(760, (int) Math.min(Limits.FIGURE_SIDE_PIXELS, Math.max(320, 60 + 225L * rows)))
        .withTitle(title)
        .withDataKind(bias.provenance().dataKind());
  }
}
