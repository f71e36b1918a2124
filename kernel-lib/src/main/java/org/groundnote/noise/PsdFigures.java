package org.groundnote.noise;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.groundnote.core.Quantity;
import org.groundnote.core.internal.Statistics;
import org.groundnote.core.internal.TimeAxis;
import org.groundnote.core.internal.TimeMap;
import org.groundnote.core.internal.Times;
import org.groundnote.noise.internal.NoiseCharts;
import org.groundnote.plot.Axis;
import org.groundnote.plot.Figure;
import org.groundnote.plot.Palette;
import org.groundnote.plot.Style;
import org.jspecify.annotations.Nullable;

/** The figures of noise spectra. */
final class PsdFigures {
  private static final int MOST_CHANNELS = 9;
  private static final Axis FREQUENCY = Axis.of(Quantity.FREQUENCY);

  private PsdFigures() {}

  static Figure probability(PsdResult psd, @Nullable Instrument instrument) {
    if (psd.channels.size() > 1) {
      int columns = psd.channels.size() == 3 ? 1 : 2;
      List<Figure> charts =
          shown(psd).stream()
              .map(channel -> density(channel, instrument, "Power (dB)").withTitle(channel.id))
              .toList();
      Figure grid = Figure.panels(columns, charts.toArray(Figure[]::new)).withOneLegend();
      return titled(grid, psd, "Noise in dB re 1 (m/s²)²/Hz");
    }
    ChannelSpectra channel = psd.channels.get(0);
    Figure both =
        Figure.rows(
            density(channel, instrument, NoiseCharts.POWER.toString()),
            coverage(channel).withHeightShare(0.11));
    return titled(both.withSize(760, 520), psd, "Noise at " + channel.id);
  }

  private static Figure density(
      ChannelSpectra channel, @Nullable Instrument instrument, String label) {
    double[] f = channel.frequenciesHz;
    List<double[]> levels = channel.levels();
    double[] p5 = PsdResult.statistic(channel, values -> Statistics.percentile(values, 5));
    double[] p95 = PsdResult.statistic(channel, values -> Statistics.percentile(values, 95));
    int lowest = (int) Math.min(-190, Statistics.percentile(p5, 10) - 10);
    int highest = (int) Math.max(-85, Statistics.percentile(p95, 95) + 10);
    double[][] percent =
        IntStream.range(0, f.length)
            .mapToObj(
                i ->
                    DoubleStream.of(
                            PsdResult.histogram(
                                Statistics.column(levels, i), lowest, highest - lowest))
                        .map(share -> share == 0 ? Double.NaN : 100 * share)
                        .toArray())
            .toArray(double[][]::new);
    double top =
        Statistics.median(
            Stream.of(percent)
                .mapToDouble(row -> DoubleStream.of(row).filter(Double::isFinite).max().orElse(0))
                .toArray());
    Style model =
        Style.labelled("Peterson's models").withColor(Palette.GREY).withWidth(2.2).dashed();
    Style bound =
        Style.labelled("5th and 95th percentiles").withColor(Palette.PURPLE).withWidth(1.6);
    Figure figure =
        Figure.of(
                FREQUENCY.withRange(f[0], f[f.length - 1]),
                Axis.linear(label).withRange(lowest, highest))
            .heatMap(
                f,
                Statistics.tabulate(highest - lowest, i -> lowest + i + 0.5),
                percent,
                Axis.linear("Probability (%)")
                    .withRange(0, Math.min(100, 10 * Math.ceil(0.1 + top / 10))))
            .curve(Peterson.low(), model)
            .curve(Peterson.high(), model)
            .line(f, p5, bound)
            .line(f, p95, bound)
            .line(
                f,
                PsdResult.statistic(channel, Statistics::median),
                Style.labelled("Median").withColor(Palette.BLACK).withWidth(1));
    return instrument == null
        ? figure
        : figure.line(
            f, DoubleStream.of(f).map(instrument::selfNoiseDb).toArray(), NoiseCharts.SELF_NOISE);
  }

  private static Figure coverage(ChannelSpectra channel) {
    TimeAxis time = timeOf(List.of(channel));
    var used = new ChannelSpectra(channel.id, channel.frequenciesHz, 0, 0);
    channel.starts().forEach(start -> used.cover(start, Times.plus(start, channel.segmentSeconds)));
    Figure figure =
        Figure.of(
            Axis.linear(time.label()).withRange(0, channel.seconds() / time.unitSeconds()),
            Axis.named("", "Used", "Data"));
    List<ChannelSpectra> rows = List.of(used, channel);
    for (int row = 0; row < 2; row++) {
      double[] x =
          rows.get(row).stretches.entrySet().stream()
              .flatMapToDouble(
                  e -> DoubleStream.of(time.at(e.getKey()), time.at(e.getValue()), Double.NaN))
              .toArray();
      double[] y = new double[x.length];
      Arrays.fill(y, row);
      figure =
          figure.line(
              x, y, Style.plain().withColor(row == 0 ? Palette.BLUE : Palette.GREEN).withWidth(12));
    }
    return figure;
  }

  static Figure percentiles(PsdResult psd) {
    double[] band = psd.channels.get(0).frequenciesHz;
    Figure figure = Peterson.plot(band[0], band[band.length - 1]);
    for (int c = 0; c < shown(psd).size(); c++) {
      ChannelSpectra channel = psd.channels.get(c);
      Style style = Style.labelled(channel.id).withColor(Palette.color(c));
      figure =
          figure
              .band(
                  channel.frequenciesHz,
                  PsdResult.statistic(channel, v -> Statistics.percentile(v, 5)),
                  PsdResult.statistic(channel, v -> Statistics.percentile(v, 95)),
                  style)
              .line(channel.frequenciesHz, PsdResult.statistic(channel, Statistics::median), style);
    }
    return titled(figure, psd, "Median noise, with 5 to 95 %");
  }

  static Figure spectrogram(PsdResult psd, boolean lessMean) {
    List<ChannelSpectra> channels = shown(psd);
    TimeAxis time = timeOf(channels);
    List<TimeMap> maps = channels.stream().map(channel -> map(channel, time, lessMean)).toList();
    // The ends of the band are left out of the colour scale, as filters empty them.
    double[] all =
        maps.stream()
            .flatMap(map -> Stream.of(map.values()))
            .flatMapToDouble(
                row -> Arrays.stream(row, row.length / 8, row.length - row.length / 12))
            .filter(Double::isFinite)
            .toArray();
    Axis colours =
        Axis.linear(lessMean ? "Change (dB)" : "Power (dB)")
            .withRange(Statistics.percentile(all, 0.5) - 1, Statistics.percentile(all, 99.5) + 1);
    Figure[] charts =
        IntStream.range(0, maps.size())
            .mapToObj(
                c ->
                    Figure.of(Axis.linear(time.label()), FREQUENCY)
                        .heatMap(
                            maps.get(c).times(),
                            channels.get(c).frequenciesHz,
                            maps.get(c).values(),
                            colours)
                        .withTitle(channels.get(c).id))
            .toArray(Figure[]::new);
    Figure figure =
        charts.length == 1
            ? charts[0]
            : Figure.stacked(charts)
                .withSize(760, 80 + (charts.length > 3 ? 135 : 175) * charts.length);
    return titled(
        figure,
        psd,
        (lessMean ? "Power less its mean" : "Power in dB re 1 (m/s²)²/Hz")
            + (charts.length == 1 ? " at " + channels.get(0).id : ""));
  }

  private static TimeMap map(ChannelSpectra channel, TimeAxis time, boolean lessMean) {
    double[] times = middles(channel, time);
    double[] mean =
        lessMean
            ? PsdResult.statistic(channel, StatUtils::mean)
            : new double[channel.frequenciesHz.length];
    // A record that runs for part of each hour is drawn without its pauses.
    double usual =
        times.length < 3
            ? channel.stepSeconds / time.unitSeconds()
            : Statistics.median(
                Statistics.tabulate(times.length - 1, i -> times[i + 1] - times[i]));
    var map = new TimeMap(usual, mean.length);
    List<double[]> levels = channel.levels();
    for (int i = 0; i < times.length; i++) {
      double[] segment = levels.get(i);
      map.add(times[i], Statistics.tabulate(mean.length, k -> segment[k] - mean[k]));
    }
    return map;
  }

  static TimeAxis timeOf(List<ChannelSpectra> channels) {
    ChannelSpectra first =
        Collections.min(channels, Comparator.comparing(channel -> channel.stretches.firstKey()));
    return TimeAxis.of(first.stretches.firstKey(), first.seconds());
  }

  static double[] middles(ChannelSpectra channel, TimeAxis time) {
    return channel.starts().stream()
        .mapToDouble(start -> time.at(start) + channel.segmentSeconds / 2 / time.unitSeconds())
        .toArray();
  }

  private static List<ChannelSpectra> shown(PsdResult psd) {
    return psd.channels.subList(0, Math.min(MOST_CHANNELS, psd.channels.size()));
  }

  private static Figure titled(Figure figure, PsdResult psd, String title) {
    String more =
        psd.channels.size() > MOST_CHANNELS
            ? "; the first " + MOST_CHANNELS + " of " + psd.channels.size() + " channels"
            : "";
    return figure.withTitle(title + more).withDataKind(psd.provenance().dataKind());
  }
}
