package org.groundnote.hvsr;

import java.time.Instant;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.groundnote.core.Curve;
import org.groundnote.core.Quantity;
import org.groundnote.core.internal.Text;
import org.groundnote.core.internal.TimeAxis;
import org.groundnote.core.internal.TimeMap;
import org.groundnote.core.internal.Times;
import org.groundnote.plot.Axis;
import org.groundnote.plot.Figure;
import org.groundnote.plot.Palette;
import org.groundnote.plot.Style;

/** The figures of H/V. */
final class HvsrFigures {
  /** More windows than this only blur into a cloud, so an even selection is drawn. */
  private static final int MOST_WINDOWS_DRAWN = 120;

  private static final Axis FREQUENCY = Axis.of(Quantity.FREQUENCY);
  static final Style MAP_PEAK =
      Style.plain().withColor(Palette.VERMILION).withMarker(Style.Marker.CIRCLE, 6);

  private HvsrFigures() {}

  static Figure curve(HvsrResult hv) {
    double[] f = hv.frequenciesHz;
    double top = Math.max(2.5, 1.45 * StatUtils.max(hv.statistics.shifted(0.7)));
    Figure figure = Figure.of(FREQUENCY, Axis.linear("H/V").withRange(0, top));
    for (double[] band : hv.selfNoise().map(SelfNoiseCheck::maskedBands).orElse(List.of())) {
      figure =
          figure.verticalBand(
              band[0], band[1], Style.labelled("Too near the self-noise").withColor(Palette.GREY));
    }
    figure =
        windows(
            figure,
            hv.rejectedWindows(),
            Style.labelled("Rejected windows").withColor(Palette.ORANGE).withOpacity(0.55));
    figure =
        windows(
            figure,
            hv.keptWindows(),
            Style.labelled("Kept windows").withColor(Palette.GREY).withOpacity(0.38));
    figure =
        figure.curve(
            hv.curve(),
            Style.labelled("Mean ± 1σ (lognormal)").withColor(Palette.BLUE).withWidth(2.6));
    for (double edge : new double[] {hv.settings().searchMinHz(), hv.settings().searchMaxHz()}) {
      figure =
          edge > f[0] && edge < f[f.length - 1]
              ? figure.verticalLine(
                  edge, Style.labelled("Search band").withColor(Palette.GREEN).withWidth(1.3))
              : figure;
    }
    for (Peak peak : hv.peaks().stream().skip(1).toList()) {
      Style style =
          Style.labelled(peak.industrial() ? "Narrow peak (industrial?)" : "Other peak")
              .withColor(peak.industrial() ? Palette.PURPLE : Palette.BLACK);
      figure =
          figure.points(
              new double[] {peak.frequencyHz()},
              new double[] {peak.amplitude()},
              style.withMarker(Style.Marker.DIAMOND, 8));
    }
    if (hv.hasPeak()) {
      Style style = peakStyle(hv);
      figure =
          figure
              .verticalLine(hv.f0(), style)
              .points(
                  new double[] {hv.f0()},
                  new double[] {hv.a0()},
                  style.withMarker(Style.Marker.CIRCLE, 9));
    }
    String finding =
        hv.hasPeak()
            ? "The mean curve peaks at "
                + Text.number(hv.f0())
                + " Hz with amplitude "
                + Text.number(hv.a0())
                + "."
            : "There is no clear peak.";
    return titled(figure, hv, "H/V")
        .withAltText(
            "H/V against frequency for "
                + Text.count(hv.windows().size(), "window")
                + ". "
                + finding);
  }

  private static Style peakStyle(HvsrResult hv) {
    String doubt =
        hv.health.failed()
            ? " (a channel failed)"
            : hv.settings().instrument().isPresent() && hv.isInSelfNoise(hv.f0())
                ? " (in the self-noise)"
                : hv.peaks().get(0).industrial()
                    ? " (industrial?)"
                    : hv.sesame().clear() ? "" : " (not clear)";
    return Style.labelled("f₀ = " + Text.number(hv.f0()) + " Hz" + doubt)
        .withColor(Palette.VERMILION)
        .withWidth(1.2)
        .dashed();
  }

  private static Figure windows(Figure figure, List<HvsrWindow> windows, Style style) {
    Figure drawn = figure;
    int stride = (windows.size() + MOST_WINDOWS_DRAWN - 1) / MOST_WINDOWS_DRAWN;
    Style labelled = style.withWidth(0.6);
    for (int i = 0; i < windows.size(); i += stride) {
      HvsrWindow window = windows.get(i);
      drawn =
          window.values.length == 0
              ? drawn
              : drawn.line(window.frequenciesHz, window.values, labelled);
    }
    return drawn;
  }

  static Figure spectra(HvsrResult hv) {
    Figure figure = Figure.of(FREQUENCY, Axis.of(hv.spectra().get(0).yQuantity()));
    for (int c = 0; c < 3; c++) {
      Curve spectrum = hv.spectra().get(c);
      figure =
          figure.curve(
              spectrum, Style.labelled(spectrum.label()).withColor(Palette.color((c + 1) % 3)));
    }
    return titled(
        hv.hasPeak()
            ? figure.verticalLine(hv.f0(), peakStyle(hv).withColor(Palette.BLACK))
            : figure,
        hv,
        "Component spectra");
  }

  static Figure againstTime(HvsrResult hv) {
    List<HvsrWindow> windows = hv.windows();
    double seconds = hv.settings().windowSeconds();
    Instant start = windows.get(0).start();
    var time =
        TimeAxis.of(
            start, Times.secondsBetween(start, windows.get(windows.size() - 1).start()) + seconds);
    ToDoubleFunction<HvsrWindow> middle =
        window -> time.at(window.start()) + seconds / 2 / time.unitSeconds();
    double step = seconds * (1 - hv.settings().overlap()) / time.unitSeconds();
    var map = new TimeMap(step, hv.frequenciesHz.length);
    windows.forEach(window -> map.add(middle.applyAsDouble(window), window.values));
    Axis colours =
        Axis.linear("H/V").withRange(0, Math.max(2, 1.1 * StatUtils.max(hv.statistics.shifted(1))));
    Figure figure =
        Figure.of(Axis.linear(time.label()), FREQUENCY)
            .heatMap(map.times(), hv.frequenciesHz, map.values(), colours);
    Style kept =
        MAP_PEAK
            .withLabel("Peak of a kept window")
            .withMarker(Style.Marker.CIRCLE, windows.size() > 150 ? 3 : 6);
    Style rejected =
        Style.labelled("Peak of a rejected window")
            .withColor(Palette.BLACK)
            .withMarker(Style.Marker.DIAMOND, windows.size() > 150 ? 4 : 7);
    for (List<HvsrWindow> group : List.of(hv.keptWindows(), hv.rejectedWindows())) {
      double[] peaks = group.stream().mapToDouble(HvsrWindow::peakHz).toArray();
      figure =
          group.isEmpty()
              ? figure
              : figure.points(
                  group.stream().mapToDouble(middle).toArray(),
                  peaks,
                  group.get(0).kept() ? kept : rejected);
    }
    return titled(figure, hv, "H/V against time");
  }

  static Figure againstAzimuth(HvsrAzimuthResult azimuthal) {
    // 180° repeats 0°, which closes the map.
    List<HvsrResult> rows =
        Stream.concat(azimuthal.results.stream(), Stream.of(azimuthal.results.get(0))).toList();
    double[] azimuths =
        DoubleStream.concat(DoubleStream.of(azimuthal.azimuthsDegrees()), DoubleStream.of(180))
            .toArray();
    HvsrResult first = rows.get(0);
    List<double[]> means = rows.stream().map(hv -> hv.statistics.median()).toList();
    double[][] values =
        IntStream.range(0, first.frequenciesHz.length)
            .mapToObj(i -> means.stream().mapToDouble(mean -> mean[i]).toArray())
            .toArray(double[][]::new);
    Figure figure =
        Figure.of(FREQUENCY, Axis.linear("Azimuth, clockwise from north (°)"))
            .heatMap(first.frequenciesHz, azimuths, values, Axis.linear("H/V").from(0))
            .points(
                rows.stream().mapToDouble(hv -> hv.hasPeak() ? hv.f0() : Double.NaN).toArray(),
                azimuths,
                MAP_PEAK.withLabel("Peak of the mean curve"));
    return titled(figure, first, "H/V against azimuth");
  }

  private static Figure titled(Figure figure, HvsrResult hv, String title) {
    return figure
        .withTitle(
            (hv.station().isEmpty() ? title : title + " at " + hv.station())
                + (hv.health.failed() ? ": " + hv.health.failure() : ""))
        .withDataKind(hv.provenance().dataKind());
  }
}
