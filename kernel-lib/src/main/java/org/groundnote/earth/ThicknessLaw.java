package org.groundnote.earth;

import java.io.Serializable;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.groundnote.core.BoundsKind;
import org.groundnote.core.Curve;
import org.groundnote.core.Provenance;
import org.groundnote.core.Quantity;
import org.groundnote.core.internal.Grids;
import org.groundnote.core.internal.Lognormal;
import org.groundnote.core.internal.Notices;
import org.groundnote.core.internal.Require;
import org.groundnote.core.internal.Text;
import org.groundnote.plot.Figure;
import org.groundnote.plot.Palette;
import org.groundnote.plot.Plottable;
import org.groundnote.plot.Style;

/**
 * Sediment thickness from the resonance frequency (Parolai 2012, section 14.3.1.1). A law holds
 * only in ground like that for which it was made.
 */
public final class ThicknessLaw implements Plottable, Serializable {
  private static final long serialVersionUID = 1;

  /** A law is trusted to this factor beyond the frequencies of its boreholes. */
  private static final double REACH = 1.5;

  private interface Formula extends Serializable {
    double thicknessM(double f0Hz);
  }

  private final String name;
  private final Formula formula;

  /** The boreholes of a fitted law; empty for any other. */
  private final double[] frequenciesHz;

  private final double[] thicknessesM;

  /** The frequencies of the boreholes behind the law; 0 and infinity if it has none. */
  private final double lowestHz;

  private final double highestHz;

  private ThicknessLaw(String name, Formula formula) {
    this(name, formula, new double[0], new double[0], 0, Double.POSITIVE_INFINITY);
  }

  private ThicknessLaw(
      String name,
      Formula formula,
      double[] frequenciesHz,
      double[] thicknessesM,
      double lowestHz,
      double highestHz) {
    this.lowestHz = lowestHz;
    this.highestHz = highestHz;
    this.name = name;
    this.formula = formula;
    this.frequenciesHz = frequenciesHz.clone();
    this.thicknessesM = thicknessesM.clone();
  }

  /** {@code h = a f0^b}, with h in m and f0 in Hz. */
  public static ThicknessLaw power(double a, double b) {
    Require.positive("a", a);
    Require.below("b", Require.finite("b", b), "zero, since thicker soil resonates lower", 0);
    return new ThicknessLaw(
        "h = " + Text.number(a, 4) + " f₀^" + Text.number(b, 4), f -> a * Math.pow(f, b));
  }

  /** Ibs-von Seht and Wohlenberg (1999), Lower Rhine Embayment: {@code 96 f0^-1.388}. */
  public static ThicknessLaw ibsVonSehtWohlenberg1999() {
    return power(96, -1.388).published("Ibs-von Seht and Wohlenberg (1999)", 0.14, 4.6);
  }

  /** Parolai et al. (2002), Cologne: {@code 108 f0^-1.551}. */
  public static ThicknessLaw parolai2002() {
    return power(108, -1.551).published("Parolai et al. (2002)", 0.41, 12);
  }

  /**
   * For {@code Vs(z) = Vs0 (1 + z)^x}, with z in m, the depth of a quarter wavelength: {@code h =
   * (Vs0 (1 - x) / (4 f0) + 1)^(1 / (1 - x)) - 1}. Parolai's eq. 14.6 drops the last 1 m.
   *
   * @param exponent x, from 0 for uniform soil to 0.9
   */
  public static ThicknessLaw fromVelocity(double surfaceVsMPerS, double exponent) {
    Require.positive("surfaceVsMPerS", surfaceVsMPerS);
    double rest = 1 - Require.between("exponent", exponent, 0, 0.9);
    return new ThicknessLaw(
        "Vs = " + Text.number(surfaceVsMPerS) + " (1 + z)^" + Text.number(exponent),
        f -> Math.pow(surfaceVsMPerS * rest / (4 * f) + 1, 1 / rest) - 1);
  }

  /** {@code h = a f0^b}, by least squares on ln h against ln f0, from three boreholes or more. */
  public static ThicknessLaw fit(double[] f0Hz, double[] thicknessesM) {
    Require.sameLength("f0Hz", f0Hz, "thicknessesM", thicknessesM);
    Require.that(
        f0Hz.length >= 3 && DoubleStream.of(f0Hz).distinct().count() > 1,
        "A fit needs at least three boreholes, at different frequencies.");
    SimpleRegression line = regression(f0Hz, thicknessesM);
    Require.that(
        line.getSlope() < 0,
        "In these boreholes the soil does not thin as f0 rises, so they give no law.");
    ThicknessLaw law = power(Math.exp(line.getIntercept()), line.getSlope());
    return new ThicknessLaw(
        law.name, law.formula, f0Hz, thicknessesM, StatUtils.min(f0Hz), StatUtils.max(f0Hz));
  }

  private static SimpleRegression regression(double[] f0Hz, double[] thicknessesM) {
    var line = new SimpleRegression();
    IntStream.range(0, f0Hz.length)
        .forEach(
            i ->
                line.addData(
                    Math.log(Require.positive("A borehole's f0", f0Hz[i])),
                    Math.log(Require.positive("A borehole's thickness", thicknessesM[i]))));
    return line;
  }

  /** The ranges of the two published laws are quoted from memory, so they only set a warning. */
  private ThicknessLaw published(String name, double fromHz, double toHz) {
    return new ThicknessLaw(name, formula, frequenciesHz, thicknessesM, fromHz, toHz);
  }

  private Optional<String> doubt(double fromHz, double toHz) {
    return fromHz < lowestHz / REACH || toHz > highestHz * REACH
        ? Optional.of(
            "The law "
                + name
                + " rests on boreholes from about "
                + Text.number(lowestHz, 2)
                + " to "
                + Text.number(highestHz, 2)
                + " Hz, so the thickness at "
                + Text.number(fromHz < lowestHz / REACH ? fromHz : toHz)
                + " Hz is an extrapolation.")
        : Optional.empty();
  }

  /**
   * The thickness at a site that resonates at this frequency. Far from the law's boreholes, a
   * notice says that it is an extrapolation.
   */
  public double thicknessM(double f0Hz) {
    doubt(Require.positive("f0Hz", f0Hz), f0Hz).ifPresent(Notices::show);
    return formula.thicknessM(f0Hz);
  }

  /**
   * For a fitted law, the factor within which a new site's thickness lies with 95 % probability:
   * {@code exp(t s sqrt(1 + 1/n + (ln f0 - mean)^2 / Sxx))}. It widens away from the boreholes.
   */
  public double uncertaintyFactor(double f0Hz) {
    int count = frequenciesHz.length;
    Require.that(count > 0, "Only a law fitted to boreholes has an uncertainty.");
    SimpleRegression line = regression(frequenciesHz, thicknessesM);
    double away =
        Math.log(Require.positive("f0Hz", f0Hz)) - StatUtils.mean(Lognormal.ln(frequenciesHz));
    double t = new TDistribution(count - 2).inverseCumulativeProbability(0.975);
    return Math.exp(
        t
            * Math.sqrt(
                line.getMeanSquareError()
                    * (1 + 1.0 / count + away * away / line.getXSumSquares())));
  }

  /** The law at these frequencies; a fitted one has its 95 % prediction interval as bounds. */
  public Curve curve(double... f0Hz) {
    double[] f = Grids.frequencies(f0Hz);
    Curve curve =
        Curve.of(
                new Quantity("Resonance frequency", "Hz", true),
                f,
                new Quantity("Thickness", "m", true),
                DoubleStream.of(f).map(formula::thicknessM).toArray())
            .withLabel(name)
            .withProvenance(Provenance.empty(), doubt(f[0], f[f.length - 1]).stream().toList());
    return frequenciesHz.length == 0
        ? curve
        : curve.withBounds(
            DoubleStream.of(f).map(x -> formula.thicknessM(x) / uncertaintyFactor(x)).toArray(),
            DoubleStream.of(f).map(x -> formula.thicknessM(x) * uncertaintyFactor(x)).toArray(),
            BoundsKind.prediction(95));
  }

  /** Thickness against frequency, with the boreholes of a fitted law. */
  @Override
  public Figure plot() {
    if (frequenciesHz.length == 0) {
      return Figure.of(
          curve(Grids.logSpaced(Math.max(0.2, lowestHz), Math.min(10, highestHz), 60)));
    }
    Curve fitted = curve(Grids.logSpaced(lowestHz / 1.4, highestHz * 1.4, 60));
    return Figure.of(fitted.withLabel("Fit"))
        .points(frequenciesHz, thicknessesM, Style.labelled("Boreholes").withColor(Palette.BLACK));
  }

  @Override
  public String toString() {
    if (frequenciesHz.length == 0) {
      return name;
    }
    SimpleRegression line = regression(frequenciesHz, thicknessesM);
    return Text.format(
        "%s, fitted to %d boreholes from %s to %s Hz\n"
            + "Standard error of the exponent %s; scatter of ln h %s",
        name,
        frequenciesHz.length,
        Text.number(StatUtils.min(frequenciesHz)),
        Text.number(StatUtils.max(frequenciesHz)),
        Text.number(line.getSlopeStdErr(), 2),
        Text.number(Math.sqrt(line.getMeanSquareError()), 2));
  }
}
