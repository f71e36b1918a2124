package org.groundnote.soil;

import java.io.Serializable;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import org.groundnote.core.internal.Grids;
import org.groundnote.core.internal.Require;
import org.groundnote.core.internal.Text;

/** The runs behind an amplification: every profile under every motion at every scale. */
public final class SuiteSettings implements Serializable {
  private static final long serialVersionUID = 1;

  // Set only while a copy is made.
  SoilSettings soil = SoilSettings.defaults();
  int profiles = 10;
  double vsSigma = 0.15;
  double strainSigma = 0.3;
  double[] scales = {1};
  double[] periodsSeconds = Grids.logSpaced(0.01, 10, 61);
  long seed = 1;

  private SuiteSettings() {}

  /**
   * Ten random profiles, equivalent-linear, with the motions as they are and periods from 0.01 to
   * 10 s.
   */
  public static SuiteSettings defaults() {
    return new SuiteSettings();
  }

  private SuiteSettings with(Consumer<SuiteSettings> change) {
    var copy = new SuiteSettings();
    copy.soil = soil;
    copy.profiles = profiles;
    copy.vsSigma = vsSigma;
    copy.strainSigma = strainSigma;
    copy.scales = scales;
    copy.periodsSeconds = periodsSeconds;
    copy.seed = seed;
    change.accept(copy);
    return copy;
  }

  /** The analysis of each run. Its input must be the outcrop of the half-space. */
  public SuiteSettings withAnalysis(SoilSettings analysis) {
    Require.that(
        Double.isNaN(analysis.inputDepthM),
        "An amplification is against outcropping rock. Leave out withWithinAtM and"
            + " withOutcropAtM.");
    return with(copy -> copy.soil = analysis);
  }

  /** The number of random profiles; 0 for the given one alone. */
  public SuiteSettings withProfiles(int count) {
    return with(
        copy -> copy.profiles = (int) Require.between("The number of profiles", count, 0, 10_000));
  }

  /** The deviation of ln Vs in each layer; 0.15 by default, for a measured profile. */
  public SuiteSettings withVsSigma(double sigma) {
    return with(copy -> copy.vsSigma = Require.between("The deviation of ln Vs", sigma, 0, 0.7));
  }

  /** The deviation of the logarithm of the strain at which each layer softens; 0.3 by default. */
  public SuiteSettings withStrainSigma(double sigma) {
    return with(
        copy -> copy.strainSigma = Require.between("The deviation of ln strain", sigma, 0, 1));
  }

  /** Factors on each motion, so that the runs span weak to strong shaking. */
  public SuiteSettings withScales(double... factors) {
    Require.that(factors.length > 0, "Give at least one scale.");
    return with(
        copy ->
            copy.scales =
                DoubleStream.of(factors)
                    .map(factor -> Require.positive("A scale", factor))
                    .toArray());
  }

  /** The periods of the amplification. PGA counts as 0.01 s. */
  public SuiteSettings withPeriodsSeconds(double... periods) {
    Require.that(periods.length > 0, "Give at least one period.");
    return with(
        copy ->
            copy.periodsSeconds =
                DoubleStream.of(periods)
                    .map(
                        period ->
                            Require.between(
                                "A period in s", period == 0 ? 0.01 : period, 0.001, 100))
                    .sorted()
                    .distinct()
                    .toArray());
  }

  /** The seed of the random profiles. */
  public SuiteSettings withSeed(long value) {
    return with(copy -> copy.seed = value);
  }

  Map<String, String> inWords() {
    Map<String, String> words = soil.inWords();
    words.put(
        "profiles",
        profiles == 0
            ? "the given one"
            : profiles
                + ", with deviations of "
                + Text.number(vsSigma)
                + " in ln Vs and "
                + Text.number(strainSigma)
                + " in ln strain");
    words.put("scales", Text.list(DoubleStream.of(scales).mapToObj(Text::number).toList(), 12));
    return words;
  }

  @Override
  public String toString() {
    return Text.settings(inWords());
  }
}
