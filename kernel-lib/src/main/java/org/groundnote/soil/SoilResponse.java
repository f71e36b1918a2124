package org.groundnote.soil;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.groundnote.core.Citation;
import org.groundnote.core.DataKind;
import org.groundnote.core.GroundnoteException;
import org.groundnote.core.Provenance;
import org.groundnote.core.internal.Require;
import org.groundnote.core.internal.Statistics;
import org.groundnote.core.internal.Text;
import org.groundnote.earth.LayeredModel;
import org.groundnote.earth.internal.ShallowModel;
import org.groundnote.motion.internal.Accelerograms;
import org.groundnote.waveform.Recording;
import org.groundnote.waveform.Trace;

/** The response of layered soil to an accelerogram of vertically travelling shear waves. */
public final class SoilResponse {
  private static final Citation SHAKE =
      new Citation(
          "Schnabel, P. B., Lysmer, J., and Seed, H. B.",
          1972,
          "SHAKE: a computer program for earthquake response analysis of horizontally layered"
              + " sites",
          "Report EERC 72-12, University of California, Berkeley");
  private static final Citation PHILLIPS =
      new Citation(
          "Phillips, C., and Hashash, Y. M. A.",
          2009,
          "Damping formulation for nonlinear 1D site response analyses",
          "Soil Dynamics and Earthquake Engineering 29, 1143-1158");

  /** The peak strain up to which the equivalent-linear method holds (Kaklamanos et al. 2013). */
  private static final double EQUIVALENT_LIMIT = 0.004;

  /** Beyond it, strength and pore pressure rule, and not the curves. */
  private static final double NONLINEAR_LIMIT = 0.01;

  private static final double LINEAR_MODULUS = 0.9;

  private SoilResponse() {}

  /** The response to a recording's only trace. */
  public static SoilResult compute(
      LayeredModel model, SoilCurves curves, Recording motion, SoilSettings settings) {
    Require.that(
        motion.traces().size() == 1,
        "This needs one trace, but the recording holds "
            + motion.traces().size()
            + ": "
            + Text.list(motion.ids(), 6)
            + ". Choose a horizontal with select(...).");
    List<Sublayer> column = Sublayer.of(model, curves, settings);
    var warnings = new ArrayList<>(motion.warnings());
    Trace record = input(motion.trace(0), warnings::add);
    warnings.addAll(ShallowModel.otherWarnings(model));
    warnings.addAll(curves.warnings());
    warnings.addAll(UnusedSettings.of(model, curves, settings));
    return solve(column, record, settings, provenance(model, curves, motion, settings), warnings);
  }

  /** The trace as acceleration, if it can be an earthquake's. */
  static Trace input(Trace motion, Consumer<String> warn) {
    var notes = new ArrayList<String>();
    Trace record = requireEarthquake(Accelerograms.of(motion, notes::add));
    notes.forEach(warn);
    if (record.channel().endsWith("Z")
        || record.orientation().filter(o -> Math.abs(o.dipDegrees()) > 45).isPresent()) {
      warn.accept(record.id() + " is a vertical, but this analysis is of horizontal shear.");
    }
    return record;
  }

  static Trace requireEarthquake(Trace acceleration) {
    Require.that(
        Statistics.peak(acceleration.samples()) > 0, acceleration.id() + " holds only zeros.");
    Accelerograms.doubt(acceleration)
        .ifPresent(
            doubt -> {
              throw new GroundnoteException(doubt);
            });
    return acceleration;
  }

  /** The response to an {@link #input}, with the given warnings and those of the run. */
  static SoilResult solve(
      List<Sublayer> column,
      Trace record,
      SoilSettings settings,
      Provenance provenance,
      List<String> given) {
    Solution solution =
        settings.analysis == SoilSettings.Analysis.NONLINEAR
            ? new TimeSolution(column, record, settings)
            : new FrequencySolution(column, record, settings);
    double[] strains = solution.peakStrains();
    Require.that(
        DoubleStream.of(strains).allMatch(Double::isFinite),
        "The motion grows without bound. Give the layers some damping; for motion carried"
            + " downwards, lower withMaximumFrequencyHz.");
    var warnings = new ArrayList<>(given);
    warnings.addAll(FrequencyReach.doubts(solution.column(), record, settings));
    int iterations = 0;
    boolean converged = true;
    if (solution instanceof FrequencySolution inFrequency) {
      iterations = inFrequency.iterations;
      converged = inFrequency.change <= settings.tolerance;
      if (!converged) {
        warnings.add(
            "It did not converge: after "
                + Text.count(iterations, "iteration")
                + ", modulus or damping still change by "
                + Text.number(100 * inFrequency.change, 2)
                + " % in "
                + column.get(inFrequency.restless).place()
                + ".");
      }
    }
    warnings.addAll(doubts(solution, settings));
    return new SoilResult(solution, record, settings, iterations, converged, provenance, warnings);
  }

  static Provenance provenance(
      LayeredModel model, SoilCurves curves, Recording motion, SoilSettings settings) {
    return motion
        .provenance()
        .and(model.provenance())
        .and(curves.provenance())
        .withDataKind(
            model.provenance().dataKind() == DataKind.SIMULATED
                ? DataKind.SIMULATED
                : motion.provenance().dataKind())
        .withStep("ground response of " + model.layers() + " with " + curves)
        .withSettings(settings.inWords())
        .withCitations(settings.analysis == SoilSettings.Analysis.NONLINEAR ? PHILLIPS : SHAKE);
  }

  private static List<String> doubts(Solution solution, SoilSettings settings) {
    List<Sublayer> column = solution.column();
    double[] strains = solution.peakStrains();
    var doubts = new ArrayList<String>();
    IntPredicate softens = i -> !(column.get(i).material() instanceof Material.Elastic);
    BiConsumer<IntPredicate, String> worst =
        (beyond, text) ->
            IntStream.range(0, strains.length)
                .filter(softens.and(beyond))
                .boxed()
                .max(Comparator.comparingDouble(i -> strains[i]))
                .ifPresent(
                    i ->
                        doubts.add(
                            "The strain reaches "
                                + Text.number(100 * strains[i], 2)
                                + " % in "
                                + column.get(i).place()
                                + ", "
                                + text));
    switch (settings.analysis) {
      case LINEAR ->
          worst.accept(
              i ->
                  column.get(i).material().modulus(settings.strainRatio * strains[i])
                      < LINEAR_MODULUS,
              "where that soil has softened. A linear analysis ignores this.");
      case EQUIVALENT_LINEAR ->
          worst.accept(
              i -> strains[i] > EQUIVALENT_LIMIT,
              "beyond the 0.4 % up to which this method holds. Use a nonlinear analysis.");
      case NONLINEAR ->
          worst.accept(
              i -> strains[i] > NONLINEAR_LIMIT,
              "where the soil fails. Its strength then rules, and pore pressure is not modelled.");
    }
    if (settings.analysis != SoilSettings.Analysis.LINEAR) {
      worst.accept(
          i -> strains[i] > column.get(i).material().lastStrainOfBoth(),
          "beyond the last row of its curves.");
    }
    if (IntStream.range(0, strains.length).allMatch(i -> solution.damping(i) == 0)) {
      doubts.add(
          "The layers have no damping, so their resonances are too high. Add some with"
              + " withDamping(0.02, 0.005).");
    }
    return doubts;
  }
}
