package org.groundnote.noise;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.groundnote.core.Citation;
import org.groundnote.core.Curve;
import org.groundnote.core.DataKind;
import org.groundnote.core.Provenance;
import org.groundnote.core.Quantity;
import org.groundnote.core.internal.Require;
import org.groundnote.core.internal.Text;
import org.groundnote.noise.internal.NoiseCharts;
import org.groundnote.plot.Axis;
import org.groundnote.plot.Figure;
import org.groundnote.plot.Palette;
import org.groundnote.plot.Style;

/**
 * The lowest and highest seismic noise seen at stations around the world (Peterson 1993), as power
 * of vertical acceleration in dB re 1 (m/s²)²/Hz. Each model is {@code A + B log10(T)} in pieces of
 * the period T, and holds from 0.00001 to 10 Hz.
 */
public final class Peterson {
  static final Citation CITATION =
      new Citation(
          "Peterson, J.",
          1993,
          "Observations and modeling of seismic background noise",
          "U.S. Geological Survey Open-File Report 93-322");

  /** Rows of: the shortest period in s, A and B. */
  private static final double[][] LOW = {
    {0.1, -162.36, 5.64}, {0.17, -166.7, 0}, {0.4, -170, -8.3}, {0.8, -166.4, 28.9},
    {1.24, -168.6, 52.48}, {2.4, -159.98, 29.81}, {4.3, -141.1, 0}, {5, -71.36, -99.77},
    {6, -97.26, -66.49}, {10, -132.18, -31.57}, {12, -205.27, 36.16}, {15.6, -37.65, -104.33},
    {21.9, -114.37, -47.1}, {31.6, -160.58, -16.28}, {45, -187.5, 0}, {70, -216.47, 15.7},
    {101, -185, 0}, {154, -168.34, -7.61}, {328, -217.43, 11.9}, {600, -258.28, 26.6},
    {10000, -346.88, 48.75}
  };

  private static final double[][] HIGH = {
    {0.1, -108.73, -17.23}, {0.22, -150.34, -80.5}, {0.32, -122.31, -23.87}, {0.8, -116.85, 32.51},
    {3.8, -108.48, 18.08}, {4.6, -74.66, -32.95}, {6.3, 0.66, -127.18}, {7.9, -93.37, -22.42},
    {15.4, 73.54, -162.98}, {20, -151.52, 10.01}, {354.8, -206.66, 31.63}
  };

  private static final double LONGEST_SECONDS = 1e5;

  /** The corners of both models; straight lines against log frequency join them. */
  private static final double[] CORNERS_HZ =
      DoubleStream.concat(
              Stream.of(LOW, HIGH).flatMap(Stream::of).mapToDouble(row -> 1 / row[0]),
              DoubleStream.of(1 / LONGEST_SECONDS))
          .sorted()
          .distinct()
          .toArray();

  private Peterson() {}

  /** The new low noise model. */
  public static Curve low() {
    return between(0).withLabel("Low noise model");
  }

  /** The new high noise model. */
  public static Curve high() {
    return between(1).withLabel("High noise model");
  }

  /** The level at a share of the way, in dB, from the low model (0) to the high one (1). */
  public static Curve between(double share) {
    Require.between("share", share, 0, 1);
    double[] levels =
        DoubleStream.of(CORNERS_HZ)
            .map(f -> (1 - share) * level(LOW, 1 / f) + share * level(HIGH, 1 / f))
            .toArray();
    return Curve.of(Quantity.FREQUENCY, CORNERS_HZ, NoiseCharts.POWER, levels)
        .withLabel(Text.number(100 * share) + " % up from the low noise model")
        .withProvenance(
            Provenance.empty().withDataKind(DataKind.PUBLISHED_INPUTS).withCitations(CITATION),
            List.of());
  }

  /** An empty chart of power against frequency over a band, with the range of the models shaded. */
  public static Figure plot(double lowHz, double highHz) {
    return Figure.of(
            Axis.of(Quantity.FREQUENCY).withRange(lowHz, highHz), Axis.of(NoiseCharts.POWER))
        .band(
            CORNERS_HZ,
            low().y(),
            high().y(),
            Style.labelled("Peterson's range").withColor(Palette.GREY));
  }

  private static double level(double[][] model, double periodSeconds) {
    double[] piece = model[0];
    for (double[] row : model) {
      piece = row[0] <= periodSeconds * (1 + 1e-12) ? row : piece;
    }
    return piece[1] + piece[2] * Math.log10(periodSeconds);
  }
}
