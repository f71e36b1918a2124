package org.groundnote.earth;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.groundnote.core.Curve;
import org.groundnote.core.Quantity;
import org.groundnote.core.Tabular;
import org.groundnote.core.internal.Columns;
import org.groundnote.core.internal.Grids;
import org.groundnote.core.internal.Text;
import org.groundnote.earth.internal.Medium;
import org.groundnote.earth.internal.ModeShape;
import org.groundnote.plot.Figure;
import org.groundnote.plot.Plottable;
import tech.tablesaw.api.Table;

/**
 * One surface-wave mode at one frequency: its motion with depth, and what its velocity depends on.
 */
public final class Mode implements Plottable, Tabular {
  /** A property of a layer. */
  public enum Parameter {
    /** Thickness in m. */
    THICKNESS,
    /** P-wave velocity in m/s. */
    VP,
    /** S-wave velocity in m/s. */
    VS,
    /** Density in kg/m³. */
    DENSITY
  }

  private static final int POINTS = 400;

  final LayeredModel model;
  final boolean love;
  final String name;
  private final double frequencyHz;
  private final ModeShape shape;

  Mode(LayeredModel model, boolean love, String name, double frequencyHz, double phaseVelocity) {
    this.model = model;
    this.love = love;
    this.name = name + " at " + Text.number(frequencyHz) + " Hz";
    this.frequencyHz = frequencyHz;
    shape = new ModeShape(new Medium(model.layers()), love, frequencyHz, phaseVelocity);
  }

  /** In m/s. */
  public double phaseVelocity() {
    return shape.phaseVelocity();
  }

  /** In m/s. */
  public double groupVelocity() {
    return shape.groupVelocity();
  }

  /**
   * The radial motion of a Rayleigh wave, or the transverse motion of a Love wave, against depth.
   * The largest motion at any depth is 1. Opposite signs of the two components are retrograde.
   */
  public Curve horizontal() {
    return eigenfunction(0, love ? "Transverse" : "Radial");
  }

  /** The vertical motion against depth, on the same scale; zero for a Love wave. */
  public Curve vertical() {
    return eigenfunction(1, "Vertical");
  }

  /**
   * For each layer, the derivative of the phase velocity by one of its parameters, in SI units and
   * at fixed frequency. A thicker layer pushes down all below it.
   */
  public double[] sensitivity(Parameter parameter) {
    int index = List.of(Parameter.values()).indexOf(parameter);
    return IntStream.range(0, model.layers().size())
        .mapToDouble(layer -> shape.derivatives(layer)[index])
        .toArray();
  }

  /** Down to a wavelength below the deepest layer in which the wave does not decay. */
  double depthM() {
    double[] tops = model.topsM();
    double trapped =
        IntStream.range(0, tops.length - 1)
            .filter(i -> model.layers().get(i).vsMPerS() < phaseVelocity())
            .mapToDouble(i -> tops[i + 1])
            .max()
            .orElse(0);
    return trapped + phaseVelocity() / frequencyHz;
  }

  private Curve eigenfunction(int component, String label) {
    double[] depths = Grids.linearSpaced(0, depthM(), POINTS);
    List<double[]> motion = DoubleStream.of(depths).mapToObj(shape::at).toList();
    double largest =
        Math.copySign(
            motion.stream().flatMapToDouble(DoubleStream::of).map(Math::abs).max().orElseThrow(),
            motion.get(0)[love ? 0 : 1]);
    return Curve.of(
            new Quantity("Depth", "m", false),
            depths,
            new Quantity("Displacement", "", false),
            motion.stream().mapToDouble(u -> u[component] / largest).toArray())
        .withLabel(label);
  }

  /** The motion, and the sensitivity to Vs and Vp, against depth. */
  @Override
  public Figure plot() {
    return EarthFigures.mode(this);
  }

  /** The sensitivities of each layer. */
  @Override
  public Table table() {
    return new Columns()
        .numbers("top_m", model.topsM())
        .numbers("dc_by_thickness_1_s", sensitivity(Parameter.THICKNESS))
        .numbers("dc_by_vp", sensitivity(Parameter.VP))
        .numbers("dc_by_vs", sensitivity(Parameter.VS))
        .numbers("dc_by_density_m4_kg_s", sensitivity(Parameter.DENSITY))
        .toTable(name);
  }

  @Override
  public String toString() {
    return Text.format(
        "%s: phase velocity %s m/s, group velocity %s m/s, wavelength %s m",
        name,
        Text.number(phaseVelocity()),
        Text.number(groupVelocity()),
        Text.number(phaseVelocity() / frequencyHz));
  }
}
