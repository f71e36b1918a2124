package org.groundnote.inversion;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.apache.commons.math3.stat.StatUtils;
import org.groundnote.core.Curve;
import org.groundnote.core.GroundnoteException;
import org.groundnote.core.Provenance;
import org.groundnote.core.internal.Grids;
import org.groundnote.core.internal.Parallel;
import org.groundnote.core.internal.Require;
import org.groundnote.core.internal.Statistics;
import org.groundnote.core.internal.Text;
import org.groundnote.core.internal.Units;
import org.groundnote.earth.Layer;
import org.groundnote.earth.LayeredModel;
import org.groundnote.geo.Place;
import org.groundnote.geo.PointValues;
import org.groundnote.geo.internal.Maps;
import org.groundnote.hvsr.Resonances;
import org.groundnote.io.internal.PublishedTables;
import org.groundnote.plot.CurveSet;
import tech.tablesaw.api.Table;

/**
 * H/V fixes little more than thickness over velocity, so one of the two is given and the other is
 * fitted (Parolai 2012, section 14.3.1.2). The theory is the diffuse field of {@link Target#hvsr}.
 */
public final class HvsrInversion {
  /** The bottoms of the free layers, as shares of the depth to bedrock. */
  private static final double[] BOTTOMS = {0.06, 0.15, 0.3, 0.6, 1};

  /** The S wave's time to bedrock is scanned between these shares of 1 / (4 f₀). */
  private static final double[] SHARES = Grids.logSpaced(0.6, 2.2, 10);

  private static final double DAMPING = 0.1;
  private static final double SMOOTHING = 0.15;
  private static final double POOR_FIT = 0.3;

  private HvsrInversion() {}

  /**
   * Cuts the known sediments at a depth, or extends their last layer to it, over the known
   * half-space. The depth minimises the standard deviation of ln(predicted / observed) from f₀ / 2
   * to 2 f₀, so a constant factor on the curve does not matter.
   */
  public static HvsrProfiles forDepth(CurveSet curves, Table sites, LayeredModel known) {
    requireSediments(known);
    return each(
        curves,
        resonances(curves, sites),
        "depth to bedrock under " + known.layers(),
        known.provenance(),
        List.of(),
        (place, f0) -> {
          Target target = around(curves.curve(place.name()), f0, 2);
          List<Layer> layers = scan(target, f0, seconds -> cut(known, depthAfter(known, seconds)));
          return new HvsrProfiles.Site(
              place, f0, target, LayeredModel.of(layers), scatter(target, layers), true);
        });
  }

  /**
   * Splits the known depth into five layers with the velocities of the start, multiplies those by
   * the one factor that best places the peak, and then frees each of them and the bedrock in a
   * {@link LinearInversion} from f₀ / 2 to 4 f₀. The curves must be a mean of the horizontals.
   */
  public static HvsrProfiles forVelocity(CurveSet curves, PointValues depthsM, LayeredModel start) {
    requireSediments(start);
    String unit = depthsM.quantity().unit();
    double toMetres =
        Units.factor(unit.isEmpty() ? "m" : unit, "m")
            .orElseThrow(() -> Require.error("Give depths in m, not %s.", depthsM.quantity()));
    Resonances resonances =
        resonances(curves, Maps.columns("station", depthsM.places()).toTable("Sites"));
    return each(
        curves,
        resonances,
        "Vs at known depths, from " + start.layers(),
        depthsM.provenance().and(start.provenance()),
        depthsM.warnings(),
        (place, f0) -> {
          double depth = toMetres * depthsM.at(place.name());
          Require.that(depth > 0, "no positive depth");
          double meanVs = 4 * depth * f0;
          Require.that(
              meanVs >= 40 && meanVs < start.halfSpace().vsMPerS(),
              "its depth and f₀ imply a Vs of "
                  + Text.number(meanVs)
                  + " m/s, not between 40 m/s and the bedrock's");
          List<Layer> even = resampled(LayeredModel.of(cut(start, depth)));
          double startSeconds =
              even.stream().mapToDouble(layer -> layer.thicknessM() / layer.vsMPerS()).sum();
          Curve curve = curves.curve(place.name());
          List<Layer> placed =
              scan(
                  around(curve, f0, 2),
                  f0,
                  seconds ->
                      even.stream()
                          .map(
                              layer ->
                                  layer.thicknessM() == 0
                                      ? layer
                                      : LinearInversion.faster(layer, startSeconds / seconds))
                          .toList());
          Target target = around(curve, f0, 4);
          LinearInversion fit =
              LinearInversion.fit(
                  List.of(target),
                  LinearSettings.defaults()
                      .withDamping(DAMPING)
                      .withSmoothing(SMOOTHING)
                      .withStart(LayeredModel.of(placed)));
          return new HvsrProfiles.Site(place, f0, target, fit.model(), fit.misfit(), fit.settled);
        });
  }

  /** The lowest clear peaks, of curves that must be ratios against frequency. */
  static Resonances resonances(CurveSet curves, Table sites) {
    for (Curve curve : curves.curves()) {
      Require.that(
          curve.size() >= 3
              && curve.xQuantity().unit().equals("Hz")
              && curve.yQuantity().unit().isEmpty(),
          "The curve "
              + Text.quoted(curve.label())
              + " must be H/V at three frequencies or more, but is "
              + curve.yQuantity()
              + " at "
              + Text.count(curve.size(), "point")
              + " of "
              + curve.xQuantity()
              + ".");
    }
    return Resonances.of(curves, sites, 0, 0);
  }

  private static void requireSediments(LayeredModel model) {
    Require.that(
        model.layers().size() > 1
            && model.layers().stream()
                .allMatch(
                    layer ->
                        layer.thicknessM() == 0 || layer.vsMPerS() < model.halfSpace().vsMPerS()),
        "The model needs at least one layer of sediment, over a faster half-space as bedrock.");
  }

  static HvsrProfiles each(
      CurveSet curves,
      Resonances resonances,
      String step,
      Provenance given,
      List<String> doubts,
      BiFunction<Place, Double, HvsrProfiles.Site> invert) {
    PointValues f0 = resonances.values();
    List<Place> places = f0.places();
    var faults = new ConcurrentSkipListMap<Integer, String>();
    List<HvsrProfiles.Site> sites =
        Parallel.map(
                "Inverting H/V",
                places.size(),
                i -> {
                  Place place = places.get(i);
                  try {
                    Require.that(!Double.isNaN(f0.at(place.name())), "no clear peak");
                    return Optional.of(invert.apply(place, f0.at(place.name())));
                  } catch (GroundnoteException e) {
                    faults.put(i, place.name() + " (" + e.getMessage() + ")");
                    return Optional.<HvsrProfiles.Site>empty();
                  }
                })
            .stream()
            .flatMap(Optional::stream)
            .toList();
    Require.that(
        !sites.isEmpty(), "No site can be inverted: " + Text.list(faults.values(), 4) + ".");
    var warnings = new ArrayList<>(curves.warnings());
    warnings.addAll(doubts);
    if (!faults.isEmpty()) {
      warnings.add("Left out: " + Text.list(faults.values(), 8) + ".");
    }
    List<String> poor =
        sites.stream()
            .filter(site -> site.misfit() > POOR_FIT)
            .map(site -> site.place().name())
            .toList();
    if (!poor.isEmpty()) {
      warnings.add(
          "The misfit is above "
              + Text.number(POOR_FIT)
              + " at "
              + Text.list(poor, 8)
              + ". See plotFit(site).");
    }
    List<String> moving =
        sites.stream().filter(site -> !site.settled()).map(site -> site.place().name()).toList();
    if (!moving.isEmpty()) {
      warnings.add(
          "The search reached its bound on steps while the profile still moved at "
              + Text.list(moving, 8)
              + ".");
    }
    return new HvsrProfiles(
        places,
        sites,
        curves
            .provenance()
            .and(given)
            .withCitations(PublishedTables.PAROLAI_2012)
            .withStep("invert H/V for " + step),
        warnings);
  }

  private static Target around(Curve curve, double f0, double upTo) {
    return Target.hvsr(curve.between(f0 / 2, upTo * f0));
  }

  /** The best of a family of models, each named by its S wave's time to bedrock in s. */
  private static List<Layer> scan(Target target, double f0, DoubleFunction<List<Layer>> family) {
    UnivariateFunction misfit = share -> scatter(target, family.apply(share / (4 * f0)));
    int best =
        Statistics.indexOfMax(DoubleStream.of(SHARES).map(share -> -misfit.value(share)).toArray());
    Require.that(
        best > 0 && best < SHARES.length - 1,
        "the model cannot make its peak: the best fit lies on a bound of the search");
    double share =
        new BrentOptimizer(1e-3, 1e-6)
            .optimize(
                new MaxEval(200),
                new UnivariateObjectiveFunction(misfit),
                GoalType.MINIMIZE,
                new SearchInterval(SHARES[best - 1], SHARES[best + 1], SHARES[best]))
            .getPoint();
    return family.apply(share / (4 * f0));
  }

  private static double scatter(Target target, List<Layer> layers) {
    return Math.sqrt(StatUtils.populationVariance(target.residuals(layers)));
  }

  /** The depth that a vertical S wave reaches in this time, if the last sediment has no bottom. */
  private static double depthAfter(LayeredModel model, double seconds) {
    List<Layer> layers = model.layers();
    double left = seconds;
    int i = 0;
    for (;
        i < layers.size() - 2 && left > layers.get(i).thicknessM() / layers.get(i).vsMPerS();
        i++) {
      left -= layers.get(i).thicknessM() / layers.get(i).vsMPerS();
    }
    return model.topsM()[i] + left * layers.get(i).vsMPerS();
  }

  private static List<Layer> cut(LayeredModel model, double depthM) {
    double[] tops = model.topsM();
    var layers = new ArrayList<Layer>();
    for (int i = 0; i < tops.length - 1 && tops[i] < depthM; i++) {
      layers.add(
          model
              .layers()
              .get(i)
              .withThicknessM(
                  (i == tops.length - 2 ? depthM : Math.min(depthM, tops[i + 1])) - tops[i]));
    }
    layers.add(model.halfSpace());
    return layers;
  }

  /** The free layers, with the same S travel times as the model. */
  private static List<Layer> resampled(LayeredModel model) {
    var layers = new ArrayList<Layer>();
    double top = 0;
    for (double share : BOTTOMS) {
      double bottom = share * model.halfSpaceDepthM();
      double seconds = bottom / model.vsZ(bottom) - (top == 0 ? 0 : top / model.vsZ(top));
      Layer middle = model.layerAt((top + bottom) / 2);
      layers.add(
          LinearInversion.faster(middle, (bottom - top) / seconds / middle.vsMPerS())
              .withThicknessM(bottom - top));
      top = bottom;
    }
    layers.add(model.halfSpace());
    return layers;
  }
}
