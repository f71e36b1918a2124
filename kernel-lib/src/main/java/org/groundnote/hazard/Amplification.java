package org.groundnote.hazard;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.groundnote.core.BoundsKind;
import org.groundnote.core.Citation;
import org.groundnote.core.Curve;
import org.groundnote.core.Provenance;
import org.groundnote.core.Quantity;
import org.groundnote.core.internal.Columns;
import org.groundnote.core.internal.Curves;
import org.groundnote.core.internal.Grids;
import org.groundnote.core.internal.Require;
import org.groundnote.core.internal.Statistics;
import org.groundnote.core.internal.TableResult;
import org.groundnote.core.internal.Text;
import org.groundnote.core.internal.Units;
import org.groundnote.plot.Axis;
import org.groundnote.plot.Figure;
import org.groundnote.plot.Palette;
import org.groundnote.plot.Plottable;
import org.groundnote.plot.Style;
import org.jspecify.annotations.Nullable;

/**
 * A lognormal factor from the motion on a reference rock to that at the surface. It may depend on
 * the period and on the rock motion. As a site model it is convolved with the rock's hazard curve
 * (Bazzurro and Cornell 2004). PGA counts as the period 0.01 s.
 */
public final class Amplification extends TableResult implements SiteModel, Plottable {
  private static final long serialVersionUID = 1;
  private static final double PGA_SECONDS = 0.01;
  private static final double[] SHOWN_ROCK_G = {0.01, 0.1, 0.3, 1};
  private static final Citation BAZZURRO =
      new Citation(
          "Bazzurro, P., and Cornell, C. A.",
          2004,
          "Nonlinear soil-site effects in probabilistic seismic-hazard analysis",
          "Bulletin of the Seismological Society of America 94, 2110-2123");

  /** An amplification of your own. */
  @FunctionalInterface
  public interface Equation extends Serializable {
    /** The median factor and the deviation of its logarithm, given the same measure on rock. */
    Prediction at(Measure measure, double rockLevel);
  }

  private final double referenceVs30;
  private final Equation equation;

  /**
   * Over the periods where it holds, the largest rock motion behind it; null if it holds always.
   */
  private final @Nullable Curve range;

  /** If fitted, its periods have no gaps and its rock motions have an end. */
  private final boolean fitted;

  private Amplification(
      double referenceVs30,
      Equation equation,
      @Nullable Curve range,
      boolean fitted,
      Provenance provenance,
      List<String> warnings) {
    super("Amplification", provenance, warnings);
    this.referenceVs30 = GroundMap.checked(referenceVs30);
    this.equation = equation;
    this.range = range;
    this.fitted = fitted;
  }

  /** Your own equation, for every measure but intensity. The reference's Vs30 is in m/s. */
  public static Amplification of(Equation equation, double referenceVs30) {
    return new Amplification(
        referenceVs30,
        equation,
        null,
        false,
        Provenance.empty().withCitations(BAZZURRO),
        List.of());
  }

  /**
   * A fixed ratio of response spectra against period, without scatter. It does not hold beyond the
   * curve's ends or in its gaps.
   */
  public static Amplification of(Curve ratio, double referenceVs30) {
    Require.that(
        ratio.xQuantity().unit().equals("s"),
        "Hazard needs a ratio of response spectra against period, as from responseRatios. This"
            + " curve runs against "
            + ratio.xQuantity()
            + ", like H/V or a Fourier ratio.");
    Require.that(
        ratio.size() > 0 && ratio.x()[0] > 0,
        "The periods must be above 0. Give PGA's ratio at 0.01 s.");
    DoubleStream.of(ratio.y()).forEach(factor -> Require.positive("A ratio", factor));
    return new Amplification(
        referenceVs30,
        (measure, rock) -> new Prediction(ratio.at(seconds(measure)), 0),
        ratio,
        false,
        ratio.provenance(),
        ratio.yQuantity().unit().isEmpty()
            ? ratio.warnings()
            : Stream.concat(
                    ratio.warnings().stream(),
                    Stream.of(
                        "An amplification has no unit, but this curve is "
                            + ratio.yQuantity()
                            + ". Its numbers are taken as factors."))
                .toList());
  }

  /**
   * Fits ln A = f₁ + f₂ ln(1 + x/f₃) and its scatter at each period, to pairs of response spectra
   * (Stewart et al. 2017). With under six pairs, or rock motions x within a factor of two, f₂ is 0.
   *
   * @param rock spectral accelerations in any unit, all at the same periods
   * @param surface those that belong to them, in the same order
   */
  public static Amplification fit(List<Curve> rock, List<Curve> surface, double referenceVs30) {
    Require.that(
        !rock.isEmpty() && rock.size() == surface.size(),
        "Give one surface spectrum for each rock spectrum; got "
            + surface.size()
            + " for "
            + rock.size()
            + ".");
    double[] periods = rock.get(0).x();
    List<double[]> below = rock.stream().map(curve -> inG(curve, periods)).toList();
    List<double[]> above = surface.stream().map(curve -> inG(curve, periods)).toList();
    List<AmplificationFit> fits =
        Statistics.indices(periods.length).stream()
            .map(k -> AmplificationFit.of(Statistics.column(below, k), Statistics.column(above, k)))
            .toList();
    Curve index =
        Curve.of(
            Quantity.PERIOD,
            periods,
            new Quantity("Index", "", false),
            Statistics.tabulate(periods.length, k -> k));
    return new Amplification(
        referenceVs30,
        (measure, x) -> {
          double at = index.at(seconds(measure));
          AmplificationFit left = fits.get((int) at);
          AmplificationFit right = fits.get((int) Math.ceil(at));
          double share = at % 1;
          return new Prediction(
              Math.exp((1 - share) * left.lnMedian(x) + share * right.lnMedian(x)),
              (1 - share) * left.sigma() + share * right.sigma());
        },
        Curve.of(
            Quantity.PERIOD,
            periods,
            Measure.PGA.quantity(),
            fits.stream().mapToDouble(AmplificationFit::strongest).toArray()),
        true,
        surface.stream()
            .map(Curve::provenance)
            .distinct()
            .reduce(Provenance::and)
            .orElseThrow()
            .withStep("amplification fitted to " + Text.count(rock.size(), "pair") + " of spectra")
            .withCitations(BAZZURRO),
        Stream.concat(
                Stream.concat(rock.stream(), surface.stream())
                    .flatMap(curve -> curve.warnings().stream()),
                AmplificationFit.warning(periods, fits).stream())
            .toList());
  }

  private static double[] inG(Curve spectrum, double[] periods) {
    OptionalDouble toG = Units.factor(spectrum.yQuantity().unit(), "g");
    Require.that(
        spectrum.xQuantity().unit().equals("s") && toG.isPresent(),
        "Give spectral accelerations against period, as from psa(), not "
            + spectrum.yQuantity()
            + " against "
            + spectrum.xQuantity()
            + ".");
    Require.that(
        periods.length > 0 && Arrays.equals(spectrum.x(), periods),
        "All spectra must have the same periods.");
    return DoubleStream.of(spectrum.y())
        .map(y -> Require.positive("A spectral acceleration", y) * toG.orElseThrow())
        .toArray();
  }

  /**
   * A copy with this deviation of ln A. The sigma of a ground-motion model already holds the
   * scatter between sites, so all that is added here errs on the high side.
   */
  public Amplification withScatter(double sigma) {
    Require.between("The deviation of ln A", sigma, 0, 1.5);
    Equation median = equation;
    return new Amplification(
        referenceVs30,
        (measure, rock) -> new Prediction(median.at(measure, rock).median(), sigma),
        range,
        fitted,
        provenance().withCitations(BAZZURRO),
        warnings());
  }

  /** The Vs30 of the rock whose motion it multiplies, in m/s. */
  public double referenceVs30() {
    return referenceVs30;
  }

  /**
   * The median factor and the deviation of its logarithm, for a level on rock in the measure's
   * unit.
   */
  public Prediction at(Measure measure, double rockLevel) {
    Require.that(
        holdsFor(measure), "The amplification " + band() + " does not hold for " + measure + ".");
    Prediction factor = equation.at(measure, Require.positive("The level on rock", rockLevel));
    Require.positive("The factor of amplification (not its logarithm)", factor.median());
    return factor;
  }

  private static double seconds(Measure measure) {
    return measure.periodSeconds() == 0 ? PGA_SECONDS : measure.periodSeconds();
  }

  boolean holdsFor(Measure measure) {
    if (range == null) {
      return !measure.equals(Measure.INTENSITY);
    }
    return Curves.covers(range.x(), seconds(measure))
        && (fitted || !Double.isNaN(Curves.sampled(range, new double[] {seconds(measure)})[0]));
  }

  boolean isFitted() {
    return fitted;
  }

  double strongest(Measure measure) {
    return fitted && range != null ? range.at(seconds(measure)) : Double.POSITIVE_INFINITY;
  }

  String band() {
    if (range == null) {
      return "of your own";
    }
    double[] x = range.x();
    boolean gaps = !fitted && IntStream.range(0, x.length).anyMatch(i -> Curves.gapAfter(x, i));
    return "from "
        + Text.number(x[0], 3)
        + " to "
        + Text.number(x[x.length - 1], 3)
        + " s"
        + (gaps ? " with gaps" : "");
  }

  /**
   * The median against period, with one deviation as bounds, for the same rock motion in g at each.
   */
  public Curve curve(double rockG) {
    double[] periods = range == null ? Grids.logSpaced(0.01, 10, 61) : range.x();
    List<Prediction> each =
        DoubleStream.of(periods).mapToObj(period -> at(Measure.sa(period), rockG)).toList();
    return Curve.of(
            Quantity.PERIOD, periods, new Quantity("Amplification", "", false), atSigmas(each, 0))
        .withBounds(atSigmas(each, -1), atSigmas(each, 1), BoundsKind.LOG_SIGMA)
        .withLabel(Text.number(rockG) + " g on rock")
        .withProvenance(provenance(), List.of());
  }

  private static double[] atSigmas(List<Prediction> each, double sigmas) {
    return each.stream().mapToDouble(p -> p.median() * Math.exp(sigmas * p.sigma())).toArray();
  }

  /** Curves for weak to strong motion on rock, each only where the data reach that far. */
  @Override
  public Figure plot() {
    Curve weakest = curve(SHOWN_ROCK_G[0]);
    Figure chart = Figure.of(Axis.of(Quantity.PERIOD), Axis.linear("Amplification").from(0));
    for (int i = 0; i < SHOWN_ROCK_G.length; i++) {
      double rock = SHOWN_ROCK_G[i];
      Curve curve = curve(rock);
      double[] x = curve.x();
      double[] y = curve.y();
      Style style = Style.labelled(curve.label()).withColor(Palette.color(i));
      if (i == 0) {
        chart = chart.curve(curve, style);
      } else if (!Arrays.equals(y, weakest.y())) {
        Arrays.setAll(y, k -> strongest(Measure.sa(x[k])) >= rock ? y[k] : Double.NaN);
        chart = DoubleStream.of(y).anyMatch(Double::isFinite) ? chart.line(x, y, style) : chart;
      }
    }
    return chart.withDataKind(provenance().dataKind());
  }

  @Override
  protected Columns columns() {
    List<double[]> rows =
        DoubleStream.of(SHOWN_ROCK_G)
            .boxed()
            .flatMap(
                rock ->
                    DoubleStream.of(curve(rock).x())
                        .mapToObj(period -> new double[] {period, rock}))
            .toList();
    return new Columns()
        .numbers("period_s", rows, row -> row[0])
        .numbers("rock_g", rows, row -> row[1])
        .numbers("median", rows, row -> at(Measure.sa(row[0]), row[1]).median())
        .numbers("sigma_ln", rows, row -> at(Measure.sa(row[0]), row[1]).sigma());
  }

  @Override
  public String toString() {
    return "Amplification " + band() + ", against rock of " + Text.number(referenceVs30) + " m/s";
  }
}
