package org.groundnote.array;

import java.awt.Color;
import java.io.Serializable;
import java.util.List;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.groundnote.core.internal.Grids;
import org.groundnote.core.internal.Parallel;
import org.groundnote.geo.Position;
import org.groundnote.plot.Axis;
import org.groundnote.plot.Figure;
import org.groundnote.plot.Palette;
import org.groundnote.plot.Style;

/**
 * The beam power of a layout for a wave from straight below, |Σ exp(i k·r)|² / n², and the limits
 * that follow (Wathelet et al. 2008).
 */
final class ArrayResponse implements Serializable {
  private static final long serialVersionUID = 1;

  private static final int AZIMUTHS = 180;

  final List<Position> positions;
  final double nearestM;
  final double apertureM;

  /** The full width of the central peak at half power, where it is widest, in rad/m. */
  final double kMin;

  /**
   * Half the least wavenumber at which a side peak reaches half power. Below it, no alias lies
   * nearer the origin than the wave.
   */
  final double kMax;

  final boolean inLine;

  ArrayResponse(List<Position> positions) {
    this.positions = positions;
    var distances =
        positions.stream()
            .flatMapToDouble(a -> positions.stream().mapToDouble(a::distanceM))
            .filter(d -> d > 0)
            .summaryStatistics();
    nearestM = distances.getMin();
    apertureM = distances.getMax();
    double step = 0.05 / apertureM;
    double end = Math.min(8 * Math.PI / nearestM, 4000 * step);
    double[] widths = new double[AZIMUTHS];
    double alias = end;
    for (int a = 0; a < AZIMUTHS; a++) {
      double east = Math.sin(Math.PI * a / AZIMUTHS);
      double north = Math.cos(Math.PI * a / AZIMUTHS);
      double k = 0;
      while (k < end && at(k * east, k * north) > 0.5) {
        k += step / 8;
      }
      widths[a] = 2 * k;
      do {
        k += step;
      } while (k < alias && at(k * east, k * north) < 0.5);
      alias = widths[a] < end ? Math.min(alias, k) : alias;
    }
    inLine = StatUtils.max(widths) > 8 * StatUtils.min(widths);
    kMin = inLine ? StatUtils.min(widths) : StatUtils.max(widths);
    kMax = inLine ? Math.PI / nearestM : alias / 2;
  }

  double at(double kEast, double kNorth) {
    Parallel.checkInterrupt();
    double re = 0;
    double im = 0;
    for (Position position : positions) {
      double phase = kEast * position.eastM() + kNorth * position.northM();
      re += Math.cos(phase);
      im += Math.sin(phase);
    }
    return (re * re + im * im) / positions.size() / positions.size();
  }

  boolean resolves(double frequencyHz, double velocity) {
    double k = 2 * Math.PI * frequencyHz / velocity;
    return k >= kMin / 2 && k <= kMax;
  }

  Figure withLimits(Figure chart, double[] frequenciesHz) {
    return chart
        .line(
            frequenciesHz,
            MathArrays.scale(4 * Math.PI / kMin, frequenciesHz),
            Style.labelled("Resolution").withColor(Palette.BLACK).withWidth(1.2).dashed())
        .line(
            frequenciesHz,
            MathArrays.scale(2 * Math.PI / kMax, frequenciesHz),
            Style.labelled("Aliasing").withColor(Palette.PURPLE).withWidth(1.2).dashed());
  }

  Figure plot() {
    double[] k = Grids.linearSpaced(-2.4 * kMax, 2.4 * kMax, 201);
    double[] angles = Grids.linearSpaced(0, 2 * Math.PI, 91);
    Figure chart =
        Figure.of(Axis.linear("k east (rad/m)"), Axis.linear("k north (rad/m)"))
            .heatMap(
                k,
                k,
                DoubleStream.of(k)
                    .mapToObj(east -> DoubleStream.of(k).map(north -> at(east, north)).toArray())
                    .toArray(double[][]::new),
                Axis.linear("Response").withRange(0, 1));
    for (double radius : new double[] {kMin / 2, kMax}) {
      chart =
          chart.line(
              DoubleStream.of(angles).map(a -> radius * Math.sin(a)).toArray(),
              DoubleStream.of(angles).map(a -> radius * Math.cos(a)).toArray(),
              Style.plain().withColor(Color.WHITE).withWidth(1).dashed());
    }
    return chart.withSize(470, 400);
  }
}
