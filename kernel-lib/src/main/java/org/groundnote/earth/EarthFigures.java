package org.groundnote.earth;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.StatUtils;
import org.groundnote.core.Curve;
import org.groundnote.core.Quantity;
import org.groundnote.earth.internal.Profiles;
import org.groundnote.plot.Axis;
import org.groundnote.plot.Figure;
import org.groundnote.plot.Palette;
import org.groundnote.plot.Style;

/** The figures of layered models and their waves. */
final class EarthFigures {
  private EarthFigures() {}

  private static Axis depthAxis(double bottomM) {
    return Axis.linear("Depth (m)").withRange(0, bottomM).reversed();
  }

  private static double shownDepthM(LayeredModel model) {
    return model.layers().size() == 1 ? 30 : 1.3 * model.halfSpaceDepthM();
  }

  /** Adds a value for each layer as a staircase, whose last step runs off the bottom. */
  private static Figure steps(
      Figure figure, LayeredModel model, ToDoubleFunction<Layer> value, Style style) {
    return Profiles.steps(figure, model, value, shownDepthM(model), style.withWidth(2.2));
  }

  static Figure vs(LayeredModel model, String label) {
    return steps(
            Figure.of(Axis.linear("Vs (m/s)").from(0), depthAxis(shownDepthM(model))),
            model,
            Layer::vsMPerS,
            Style.labelled(label))
        .withSize(420, 420)
        .withDataKind(model.provenance().dataKind());
  }

  static Figure model(LayeredModel model) {
    Axis depth = depthAxis(shownDepthM(model));
    Figure velocities =
        steps(
            Figure.of(Axis.linear("Velocity (m/s)").from(0), depth),
            model,
            Layer::vsMPerS,
            Style.labelled("Vs"));
    Figure density =
        steps(
            Figure.of(Axis.linear("Density (kg/m³)"), depth),
            model,
            Layer::densityKgPerM3,
            Style.plain().withColor(Palette.GREEN));
    return Figure.panels(2, steps(velocities, model, Layer::vpMPerS, Style.labelled("Vp")), density)
        .withDataKind(model.provenance().dataKind())
        .withAltText("Velocities and density against depth. " + model);
  }

  static Figure dispersion(DispersionResult result) {
    double[] f = result.frequenciesHz();
    Figure figure =
        Figure.of(Axis.of(Quantity.FREQUENCY), Axis.linear("Phase velocity (m/s)").from(0))
            .withTitle(result.wave() + " waves")
            .withDataKind(result.model.provenance().dataKind());
    for (int mode : result.shown()) {
      Curve curve = result.phaseVelocity(mode);
      double[] x = curve.x();
      // On all frequencies, so that the line breaks where the mode does not exist.
      figure =
          figure.line(
              f,
              DoubleStream.of(f)
                  .map(at -> Arrays.binarySearch(x, at) >= 0 ? curve.at(at) : Double.NaN)
                  .toArray(),
              Style.labelled("Mode " + mode).withWidth(2));
    }
    return figure
        .horizontalLine(
            result.model.halfSpace().vsMPerS(),
            Style.labelled("Vs of the half-space").dashed().withWidth(1))
        .withYRange(0, 1.06 * result.model.halfSpace().vsMPerS());
  }

  static Figure mode(Mode mode) {
    Axis depth = depthAxis(mode.depthM());
    Style zero = Style.plain().withWidth(0.8);
    Figure motion =
        Figure.of(Axis.linear("Displacement (largest is 1)"), depth).verticalLine(0, zero);
    for (Curve curve :
        mode.love ? List.of(mode.horizontal()) : List.of(mode.vertical(), mode.horizontal())) {
      motion = motion.line(curve.y(), curve.x(), Style.labelled(curve.label()).withWidth(2));
    }
    Figure sensitivity =
        Profiles.steps(
            Figure.of(Axis.linear("Change of c for a change in the layer"), depth),
            mode.model,
            mode.sensitivity(Mode.Parameter.VS),
            mode.depthM(),
            Style.labelled("∂c/∂Vs").withWidth(2.2));
    sensitivity =
        mode.love
            ? sensitivity
            : Profiles.steps(
                sensitivity,
                mode.model,
                mode.sensitivity(Mode.Parameter.VP),
                mode.depthM(),
                Style.labelled("∂c/∂Vp").withWidth(2.2));
    return Figure.panels(2, motion, sensitivity)
        .withTitle(mode.name)
        .withDataKind(mode.model.provenance().dataKind());
  }

  static Figure theoreticalHvsr(TheoreticalHvsr hv) {
    double[] diffuse = hv.diffuseField().y();
    return Figure.of(
            Axis.of(Quantity.FREQUENCY),
            Axis.log("H/V").withRange(StatUtils.min(diffuse) / 5, StatUtils.max(diffuse) * 5))
        .curve(
            hv.ellipticity(),
            Style.labelled("Rayleigh ellipticity").withColor(Palette.GREEN).dashed())
        .curve(
            hv.surfaceWaves(),
            Style.labelled("Surface waves, all modes").withColor(Palette.VERMILION))
        .curve(
            hv.diffuseField(),
            Style.labelled("Diffuse field").withColor(Palette.BLUE).withWidth(2.4))
        .withTitle("Theoretical H/V, " + hv.horizontals())
        .withDataKind(hv.provenance().dataKind());
  }
}
