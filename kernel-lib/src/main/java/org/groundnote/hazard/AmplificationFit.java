package org.groundnote.hazard;

import java.io.Serializable;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.correlation.Covariance;
import org.groundnote.core.internal.Grids;
import org.groundnote.core.internal.Statistics;
import org.groundnote.core.internal.Text;

/**
 * The factor at one period: ln A = f₁ + f₂ ln(1 + x/f₃), for rock motion x in g (Stewart et al.
 * 2017). It is constant in weak motion, and a power of x in strong motion.
 *
 * @param sigma the scatter of ln A about it
 * @param strongest the largest x behind the fit
 */
record AmplificationFit(double f1, double f2, double f3, double sigma, double strongest)
    implements Serializable {
  /** A trend needs this many runs, and rock motions that span this factor. */
  private static final int RUNS_FOR_A_TREND = 6;

  private static final double SPAN_FOR_A_TREND = 2;

  /**
   * Least squares, with f₃ from the range of the data. Below −1, f₂ would turn stronger into
   * weaker.
   */
  static AmplificationFit of(double[] rock, double[] surface) {
    int n = rock.length;
    double[] y = Statistics.tabulate(n, i -> Math.log(surface[i] / rock[i]));
    double least = StatUtils.min(rock);
    double most = StatUtils.max(rock);
    if (n < RUNS_FOR_A_TREND || most < SPAN_FOR_A_TREND * least) {
      return new AmplificationFit(StatUtils.mean(y), 0, 1, Math.sqrt(StatUtils.variance(y)), most);
    }
    return DoubleStream.of(Grids.logSpaced(least, most, 60))
        .mapToObj(
            f3 -> {
              double[] u = DoubleStream.of(rock).map(x -> Math.log1p(x / f3)).toArray();
              double f2 = Math.max(-1, new Covariance().covariance(u, y) / StatUtils.variance(u));
              double[] rest = Statistics.tabulate(n, i -> y[i] - f2 * u[i]);
              return new AmplificationFit(
                  StatUtils.mean(rest),
                  f2,
                  f3,
                  Math.sqrt(StatUtils.variance(rest) * (n - 1) / (n - 3)),
                  most);
            })
        .min(Comparator.comparingDouble(AmplificationFit::sigma))
        .orElseThrow();
  }

  /** Names the periods whose f₂ ended on its bound. */
  static Optional<String> warning(double[] periods, List<AmplificationFit> fits) {
    List<String> bound =
        Statistics.indices(periods.length).stream()
            .filter(k -> fits.get(k).f2 <= -1)
            .map(k -> Text.number(periods[k]))
            .toList();
    return bound.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "At "
                + Text.list(bound, 4)
                + " s the fit ends on its bound, f₂ = −1: the surface motion levels off, or falls,"
                + " as the rock's grows. The fit may overrate the strongest shaking there.");
  }

  double lnMedian(double rock) {
    return f1 + f2 * Math.log1p(rock / f3);
  }
}
