package org.groundnote.soil;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.StatUtils;
import org.groundnote.core.Curve;
import org.groundnote.core.Provenance;
import org.groundnote.core.internal.Columns;
import org.groundnote.core.internal.Gravity;
import org.groundnote.core.internal.Grids;
import org.groundnote.core.internal.Limits;
import org.groundnote.core.internal.Outcomes;
import org.groundnote.core.internal.Parallel;
import org.groundnote.core.internal.Require;
import org.groundnote.core.internal.Statistics;
import org.groundnote.core.internal.TableResult;
import org.groundnote.core.internal.Text;
import org.groundnote.earth.Layer;
import org.groundnote.earth.LayeredModel;
import org.groundnote.earth.internal.ShallowModel;
import org.groundnote.hazard.Amplification;
import org.groundnote.hazard.Measure;
import org.groundnote.hazard.Prediction;
import org.groundnote.motion.ResponseSpectra;
import org.groundnote.motion.ResponseSpectrumSettings;
import org.groundnote.plot.Axis;
import org.groundnote.plot.Figure;
import org.groundnote.plot.Palette;
import org.groundnote.plot.Plottable;
import org.groundnote.plot.Style;
import org.groundnote.waveform.Recording;
import org.groundnote.waveform.Trace;

/**
 * Many runs of ground response, and the amplification that they give. The table has a row for each
 * run.
 */
public final class SoilSuite extends TableResult implements Plottable {
  private static final long serialVersionUID = 1;
  private static final long MOST_RUNS = 100_000;

  /** Random numbers are cut here, since the tails of a normal distribution are no real ground. */
  private static final double WIDEST = 2.5;

  private record Run(
      int profile,
      String motion,
      double scale,
      Curve rock,
      Curve surface,
      double peakStrain,
      boolean converged,
      List<String> warnings)
      implements Serializable {}

  private final List<LayeredModel> profiles;
  private final List<Run> runs;
  private final Amplification amplification;

  private SoilSuite(
      List<LayeredModel> profiles, List<Run> runs, Provenance provenance, List<String> warnings) {
    super("Runs of ground response", provenance, warnings);
    this.profiles = profiles;
    this.runs = runs;
    amplification =
        Amplification.fit(
            runs.stream().map(Run::rock).toList(),
            runs.stream().map(run -> run.surface.withProvenance(provenance, warnings)).toList(),
            profiles.get(0).halfSpace().vsMPerS());
  }

  /**
   * Each trace of {@code motions} is the outcrop motion of one earthquake. One that cannot be used
   * is left out with a warning, unless all are.
   */
  public static SoilSuite of(
      LayeredModel model, SoilCurves curves, Recording motions, SuiteSettings settings) {
    var random = new Random(settings.seed);
    var profiles = new ArrayList<LayeredModel>();
    var columns = new ArrayList<List<Sublayer>>();
    for (int p = 0; p < Math.max(1, settings.profiles); p++) {
      Parallel.checkInterrupt();
      LayeredModel profile =
          settings.profiles == 0 ? model : varied(model, settings.vsSigma, random);
      double[] stretch =
          Statistics.tabulate(
              model.layers().size(),
              i ->
                  settings.profiles == 0
                      ? 1
                      : Math.exp(settings.strainSigma * cut(random.nextGaussian())));
      profiles.add(profile);
      columns.add(
          Sublayer.of(profile, curves, settings.soil).stream()
              .map(each -> stretched(each, stretch[each.layer()]))
              .toList());
    }
    var warnings = new ArrayList<>(motions.warnings());
    var checked = new Outcomes<Trace>();
    motions
        .traces()
        .forEach(
            trace -> checked.attempt("A motion", () -> SoilResponse.input(trace, warnings::add)));
    List<Trace> usable = checked.some();
    int each = usable.size() * settings.scales.length;
    Limits.check("Runs of ground response", (long) each * profiles.size(), MOST_RUNS);
    ResponseSpectrumSettings periods =
        ResponseSpectrumSettings.defaults().withPeriodsSeconds(settings.periodsSeconds);
    List<Recording> inputs =
        Statistics.indices(each).stream()
            .map(
                i ->
                    Recording.of(usable.get(i / settings.scales.length))
                        .scaled(settings.scales[i % settings.scales.length]))
            .toList();
    List<Curve> rock =
        Parallel.map(
            "Rock spectra", each, i -> ResponseSpectra.compute(inputs.get(i), periods).psa());
    List<Run> runs =
        Parallel.map(
            "Ground response",
            each * profiles.size(),
            r -> {
              int i = r % each;
              SoilResult result =
                  SoilResponse.solve(
                      columns.get(r / each),
                      SoilResponse.requireEarthquake(inputs.get(i).trace(0)),
                      settings.soil,
                      Provenance.empty(),
                      List.of());
              return new Run(
                  r / each,
                  inputs.get(i).trace(0).id(),
                  settings.scales[i % settings.scales.length],
                  rock.get(i),
                  ResponseSpectra.compute(result.surface(), periods).psa(),
                  StatUtils.max(result.peakStrain().y()),
                  result.converged(),
                  result.warnings());
            });
    warnings.addAll(checked.warnings());
    rock.forEach(spectrum -> warnings.addAll(spectrum.warnings()));
    warnings.addAll(ShallowModel.otherWarnings(model));
    warnings.addAll(curves.warnings());
    warnings.addAll(UnusedSettings.of(model, curves, settings));
    List<Run> doubted = runs.stream().filter(run -> !run.warnings.isEmpty()).toList();
    if (!doubted.isEmpty()) {
      Run worst = Collections.max(doubted, Comparator.comparingDouble(Run::peakStrain));
      warnings.add(
          doubted.size()
              + " of "
              + runs.size()
              + " runs gave warnings, and "
              + runs.stream().filter(run -> !run.converged).count()
              + " did not converge. All are kept; see table(). The worst: "
              + worst.warnings.get(worst.warnings.size() - 1));
    }
    Provenance provenance =
        SoilResponse.provenance(model, curves, motions, settings.soil)
            .withSettings(settings.inWords())
            .withSeed(settings.seed);
    return new SoilSuite(profiles, runs, provenance, warnings);
  }

  private static double cut(double z) {
    return Math.max(-WIDEST, Math.min(WIDEST, z));
  }

  /** Given backbones stay as they are, and elastic ground has no curves to move. */
  private static Sublayer stretched(Sublayer each, double factor) {
    return factor == 1
            || each.material() instanceof Material.Elastic
            || each.material() instanceof Hysteresis
        ? each
        : new Sublayer(
            each.layer(),
            each.top(),
            each.thickness(),
            each.vs(),
            each.density(),
            new Material.Stretched(each.material(), factor),
            each.strength());
  }

  /**
   * Lognormal velocities, each correlated with the one above by ρ = ρ_d + (1 − ρ_d) 0.99
   * exp(−t/3.9), where ρ_d = 0.98 (d/200)^0.344 (Toro 1995, class C). Here t is the distance
   * between the middles of the layers and d their mean depth, in m. The half-space stays, since it
   * is the reference.
   */
  static LayeredModel varied(LayeredModel model, double sigma, Random random) {
    double[] tops = model.topsM();
    var layers = new ArrayList<Layer>();
    double z = 0;
    for (int i = 0; i < tops.length - 1; i++) {
      double correlation = 0;
      if (i > 0) {
        double ofDepth =
            0.98 * Math.pow(Math.min(1, (tops[i - 1] + 2 * tops[i] + tops[i + 1]) / 800), 0.344);
        correlation =
            ofDepth + (1 - ofDepth) * 0.99 * Math.exp(-(tops[i + 1] - tops[i - 1]) / 2 / 3.9);
      }
      z = correlation * z + Math.sqrt(1 - correlation * correlation) * random.nextGaussian();
      double factor = Math.exp(sigma * cut(z));
      Layer layer = model.layers().get(i);
      layers.add(
          new Layer(
              layer.thicknessM(),
              factor * layer.vpMPerS(),
              factor * layer.vsMPerS(),
              layer.densityKgPerM3(),
              layer.qp(),
              layer.qs()));
    }
    layers.add(model.halfSpace());
    return LayeredModel.of(layers).withProvenance(model.provenance(), model.warnings());
  }

  /**
   * The fit to all runs, against rock with the Vs of the half-space. {@code hazard} takes it as a
   * site model.
   */
  public Amplification amplification() {
    return amplification;
  }

  /** The profiles that were used. */
  public List<LayeredModel> profiles() {
    return List.copyOf(profiles);
  }

  /** The profiles, and the fitted amplification against period. */
  @Override
  public Figure plot() {
    Figure all =
        profiles.stream()
            .limit(50)
            .map(profile -> profile.plotVs("Profiles"))
            .reduce(Figure::overlay)
            .orElseThrow();
    return Figure.panels(2, all.withoutLegend(), amplification)
        .withSize(760, 420)
        .withDataKind(provenance().dataKind());
  }

  /** Each run at the nearest period that was computed, and the fit with one deviation. */
  public Figure plot(double periodSeconds) {
    double[] periods = runs.get(0).rock.x();
    Require.positive("The period", periodSeconds);
    int k =
        Statistics.indexOfMax(
            DoubleStream.of(periods)
                .map(period -> -Math.abs(Math.log(period / periodSeconds)))
                .toArray());
    double[] rock = runs.stream().mapToDouble(run -> run.rock.y()[k] / Gravity.G).toArray();
    double[] x = Grids.logSpaced(StatUtils.min(rock) / 1.2, 1.2 * StatUtils.max(rock), 50);
    DoubleFunction<double[]> fit =
        sigmas ->
            DoubleStream.of(x)
                .map(
                    level -> {
                      Prediction factor = amplification.at(Measure.sa(periods[k]), level);
                      return factor.median() * Math.exp(sigmas * factor.sigma());
                    })
                .toArray();
    Style style = Style.labelled("Fit ± σ").withColor(Palette.VERMILION);
    return Figure.of(
            Axis.log("SA(" + Text.number(periods[k], 2) + " s) on rock (g)"),
            Axis.log("Amplification"))
        .points(
            rock,
            runs.stream().mapToDouble(run -> run.surface.y()[k] / run.rock.y()[k]).toArray(),
            Style.labelled("Runs").withColor(Palette.BLUE).withOpacity(0.5))
        .band(x, fit.apply(-1), fit.apply(1), style)
        .line(x, fit.apply(0), style)
        .withDataKind(provenance().dataKind());
  }

  @Override
  protected Columns columns() {
    return new Columns()
        .integers("profile", runs, run -> run.profile + 1)
        .text("motion", runs, Run::motion)
        .numbers("scale", runs, Run::scale)
        .numbers("peak_strain_pct", runs, Run::peakStrain)
        .text("warnings", runs, run -> String.join(" ", run.warnings));
  }

  @Override
  public String toString() {
    return Text.count(runs.size(), "run")
        + " on "
        + Text.count(profiles.size(), "profile")
        + ". "
        + amplification
        + ".";
  }
}
