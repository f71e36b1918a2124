package org.groundnote.inversion;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.groundnote.core.Provenance;
import org.groundnote.core.internal.Columns;
import org.groundnote.core.internal.Parallel;
import org.groundnote.core.internal.Require;
import org.groundnote.core.internal.Statistics;
import org.groundnote.core.internal.TableResult;
import org.groundnote.core.internal.Text;
import org.groundnote.earth.Layer;
import org.groundnote.earth.LayeredModel;
import org.groundnote.plot.Axis;
import org.groundnote.plot.Figure;
import org.groundnote.plot.Plottable;
import org.groundnote.plot.Style;

/**
 * Every model that an inversion tried. The good ones are those within 10 % of the least misfit, or
 * below a misfit of 1 %. The table lists all layers of all models, from the best on.
 */
public final class InversionResult extends TableResult implements Plottable {
  private static final long serialVersionUID = 1;

  private static final double ENGINEERING_BEDROCK = 800;

  /**
   * A value in the best model, and its 5th and 95th percentiles among the good ones. These hold
   * neither the errors of the data nor other layerings, so they are no error bar.
   */
  public record Spread(double best, double low, double high) implements Serializable {
    @Override
    public String toString() {
      return Text.number(best, 3) + " (good models: " + range() + "; no error bar)";
    }

    private String range() {
      return Text.number(low, 3)
          + " to "
          + (Double.isFinite(high) ? Text.number(high, 3) : "unknown");
    }
  }

  private final List<Target> targets;
  private final List<List<Search.Trial>> searches;
  private final List<Search.Trial> ranked;
  private final double resolvedDepthM;

  private InversionResult(
      List<Target> targets,
      List<List<Search.Trial>> searches,
      List<Search.Trial> ranked,
      double resolvedDepthM,
      Provenance provenance,
      List<String> warnings) {
    super("Models", provenance, warnings);
    this.targets = List.copyOf(targets);
    this.searches = searches;
    this.ranked = ranked;
    this.resolvedDepthM = resolvedDepthM;
  }

  static InversionResult of(
      List<Target> targets,
      List<List<Search.Trial>> searches,
      Provenance provenance,
      List<String> notes) {
    List<Search.Trial> ranked =
        searches.stream().flatMap(List::stream).sorted(Search.BY_MISFIT).toList();
    LayeredModel best = ranked.get(0).model();
    double depth = Sensitivity.deepestM(targets, best);
    var warnings = new ArrayList<>(notes);
    warnings.addAll(FitChecks.warnings(targets, best, depth));
    warnings.addAll(BoundsCheck.warnings(ranked.get(0).space.bounds, best.layers()));
    for (Target target : targets) {
      double misfit = Statistics.rms(target.residuals(best.layers()));
      if (misfit > (target.isHv() ? 0.35 : 0.06)) {
        warnings.add(
            Text.format(
                "The best model misses %s by %.0f %%. Check the bounds, the mode and the ends of"
                    + " the curve.",
                target.isHv() ? "H/V" : "a dispersion curve", 100 * misfit));
      }
    }
    return new InversionResult(targets, searches, ranked, depth, provenance, warnings);
  }

  private LayeredModel model(Search.Trial trial) {
    return trial.model().withProvenance(provenance(), List.of());
  }

  /** The model of least misfit. */
  public LayeredModel best() {
    return model(ranked.get(0));
  }

  /** The least misfit. For one dispersion curve, 0.03 is an RMS of 3 %. */
  public double misfit() {
    return ranked.get(0).misfit;
  }

  /** The misfit of any model to the same data. */
  public double misfitOf(LayeredModel model) {
    return Target.misfit(targets, model.layers());
  }

  /** Every model, from the best to the worst. */
  public List<LayeredModel> models() {
    return ranked.stream().map(this::model).toList();
  }

  /** The models within 10 % of the least misfit, and any that misses by less than 1 %. */
  public List<LayeredModel> goodModels() {
    return ranked.stream()
        .takeWhile(trial -> trial.misfit <= Inversion.goodLimit(misfit()))
        .map(this::model)
        .toList();
  }

  /** The bounds that were searched, also if they came from the data. */
  public List<LayerBounds> bounds() {
    return ranked.get(0).space.bounds;
  }

  private Spread spread(ToDoubleFunction<LayeredModel> value) {
    double[] all = goodModels().stream().mapToDouble(value).sorted().toArray();
    return new Spread(
        value.applyAsDouble(best()),
        all[(int) (0.05 * all.length)],
        all[(int) (0.95 * all.length)]);
  }

  /** Vs30 in m/s. */
  public Spread vs30() {
    return spread(LayeredModel::vs30);
  }

  /** The depth in m below which Vs stays at a velocity or above; infinite if it never does. */
  public Spread bedrockDepthM(double vsMPerS) {
    Require.positive("vsMPerS", vsMPerS);
    return spread(
        model -> {
          int first = model.layers().size();
          while (first > 0 && model.layers().get(first - 1).vsMPerS() >= vsMPerS) {
            first--;
          }
          return first == model.layers().size() ? Double.POSITIVE_INFINITY : model.topsM()[first];
        });
  }

  /**
   * The depth below which the data say nothing: there, a quarter more velocity changes no point by
   * more than the misfit.
   */
  public double resolvedDepthM() {
    return resolvedDepthM;
  }

  /** The profiles beside the fit to each curve. */
  @Override
  public Figure plot() {
    return InversionFigures.beside(
            plotProfiles(), targets, InversionFigures.some(goodModels(), 25), best())
        .withDataKind(provenance().dataKind());
  }

  /** A sample of all profiles, the good ones and the best. */
  public Figure plotProfiles() {
    return InversionFigures.profiles(
            InversionFigures.some(ranked, 200).stream().map(Search.Trial::model).toList(),
            InversionFigures.some(goodModels(), 80),
            best(),
            resolvedDepthM)
        .withOneLegend()
        .withSize(480, 480)
        .withDataKind(provenance().dataKind());
  }

  /** The least misfit so far in each search. */
  public Figure plotConvergence() {
    Figure chart = Figure.of(Axis.linear("Models tried").from(0), Axis.log("Misfit"));
    for (List<Search.Trial> search : searches) {
      double[] least = search.stream().mapToDouble(trial -> trial.misfit).toArray();
      Arrays.parallelPrefix(least, Math::min);
      chart = chart.line(Statistics.tabulate(least.length, i -> i + 1), least, Style.plain());
    }
    return chart.withDataKind(provenance().dataKind());
  }

  @Override
  protected Columns columns() {
    int size = bounds().size();
    List<Layer> layers = new ArrayList<>();
    for (Search.Trial trial : ranked) {
      Parallel.checkInterrupt();
      layers.addAll(trial.space.layers(trial.genes));
    }
    List<Integer> rows = Statistics.indices(layers.size());
    return new Columns()
        .integers("rank", rows, row -> 1 + row / size)
        .numbers("misfit", rows, row -> ranked.get(row / size).misfit)
        .numbers("thickness_m", layers, Layer::thicknessM)
        .numbers("vp_m_s", layers, Layer::vpMPerS)
        .numbers("vs_m_s", layers, Layer::vsMPerS)
        .numbers("density_kg_m3", layers, Layer::densityKgPerM3);
  }

  @Override
  public String toString() {
    Spread bedrock = bedrockDepthM(ENGINEERING_BEDROCK);
    Spread vs30 = vs30();
    boolean buried = bedrock.best <= resolvedDepthM && bedrock.high > 0;
    return Text.format(
        "Misfit %s with %s over a half-space. Vs30 = %s m/s. %s The data see to %s m.\n"
            + "%d of %d models fit about as well, with Vs30 from %s m/s%s. That is no error bar: it"
            + " leaves out the errors of the data, and other layerings.",
        Text.number(misfit(), 2),
        Text.count(bounds().size() - 1, "layer"),
        Text.number(vs30.best, 3),
        buried
            ? "Vs reaches 800 m/s at " + Text.number(bedrock.best, 3) + " m."
            : bedrock.high == 0
                ? "Rock of 800 m/s lies at the surface."
                : "No rock of 800 m/s is seen.",
        Text.number(resolvedDepthM, 2),
        goodModels().size(),
        ranked.size(),
        vs30.range(),
        !buried
            ? ""
            : " and that rock from "
                + (Double.isFinite(bedrock.high)
                    ? bedrock.range() + " m"
                    : Text.number(bedrock.low, 3) + " m down"));
  }
}
