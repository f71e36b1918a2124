package org.groundnote.earth;

import java.nio.file.Path;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.groundnote.core.Curve;
import org.groundnote.core.Provenance;
import org.groundnote.core.Quantity;
import org.groundnote.core.Result;
import org.groundnote.core.internal.Columns;
import org.groundnote.core.internal.Grids;
import org.groundnote.core.internal.Limits;
import org.groundnote.core.internal.Require;
import org.groundnote.core.internal.Text;
import org.groundnote.core.internal.UserFiles;
import org.groundnote.earth.internal.ShallowModel;
import org.groundnote.io.TableSettings;
import org.groundnote.plot.Figure;
import org.groundnote.plot.Plottable;
import tech.tablesaw.api.Table;

/** Flat layers over a half-space, from the top down. Depths are in metres below the surface. */
public final class LayeredModel implements Result, Plottable {
  private static final long serialVersionUID = 1;
  private static final double ROCK_M_S = 800;

  private final List<Layer> layers;
  private final Provenance provenance;
  private final List<String> warnings;

  private LayeredModel(List<Layer> layers, Provenance provenance, List<String> warnings) {
    this.layers = List.copyOf(layers);
    this.provenance = provenance;
    this.warnings = List.copyOf(warnings);
  }

  /** A model whose last layer is the half-space. An impossible layer is refused by its number. */
  public static LayeredModel of(List<Layer> layers) {
    Require.that(!layers.isEmpty(), "A model needs at least a half-space.");
    Limits.check("Layers", layers.size(), Limits.LAYERS);
    for (int i = 0; i < layers.size(); i++) {
      String fault = layers.get(i).fault(i == layers.size() - 1);
      if (!fault.isEmpty()) {
        throw Require.error(
            "Layer %d of %d: %s%s", i + 1, layers.size(), fault, fault.endsWith("?") ? "" : ".");
      }
    }
    return new LayeredModel(layers, Provenance.empty(), List.of());
  }

  /** Reads a table or a Geopsy model file. */
  public static LayeredModel read(Path path) {
    return ModelReader.read(path);
  }

  /** The same, with what the file does not say itself. */
  public static LayeredModel read(Path path, TableSettings settings) {
    return ModelReader.read(path, settings);
  }

  /** A copy that records how it was made and what to doubt. */
  public LayeredModel withProvenance(Provenance provenance, List<String> warnings) {
    return new LayeredModel(layers, provenance, warnings);
  }

  /** A copy with one damping ratio in the layers and one in the half-space; 0.02 is 2 %. */
  public LayeredModel withDamping(double layerRatio, double halfSpaceRatio) {
    Require.between("layerRatio (0.02 is 2 %)", layerRatio, 0, 0.5);
    Require.between("halfSpaceRatio (0.02 is 2 %)", halfSpaceRatio, 0, 0.5);
    return new LayeredModel(
        layers.stream()
            .map(
                layer ->
                    layer.withQ(
                        0.5 / Math.abs(layer.thicknessM() > 0 ? layerRatio : halfSpaceRatio)))
            .toList(),
        provenance,
        warnings);
  }

  /** The layers; the last is the half-space. */
  public List<Layer> layers() {
    return layers;
  }

  /** The last layer. */
  public Layer halfSpace() {
    return layers.get(layers.size() - 1);
  }

  /** The depth of the top of the half-space. */
  public double halfSpaceDepthM() {
    return topsM()[layers.size() - 1];
  }

  /** The depth of the top of each layer. */
  public double[] topsM() {
    double[] tops = new double[layers.size()];
    for (int i = 1; i < tops.length; i++) {
      tops[i] = tops[i - 1] + layers.get(i - 1).thicknessM();
    }
    return tops;
  }

  /** The layer at a depth; on an interface, the lower one. */
  public Layer layerAt(double depthM) {
    return layers.get(indexAt(depthM));
  }

  int indexAt(double depthM) {
    Require.nonNegative("depthM", depthM);
    // Sums of thicknesses carry rounding, which must not move an interface past a typed depth.
    return (int) DoubleStream.of(topsM()).filter(top -> top <= depthM * (1 + 1e-12)).count() - 1;
  }

  /**
   * The time-averaged Vs of the top 30 m, in m/s. The half-space fills what the layers leave;
   * {@link #warnings()} says if that is much.
   */
  public double vs30() {
    return vsZ(30);
  }

  /** The time-averaged Vs down to a depth z, in m/s: {@code z / sum(h / Vs)}. */
  public double vsZ(double depthM) {
    return Require.positive("depthM", depthM) / integral(depthM, layer -> 1 / layer.vsMPerS());
  }

  /** The NEHRP class by Vs30: A above 1500 m/s, B above 760, C above 360, D from 180, E below. */
  public String nehrpClass() {
    double vs30 = roundedVs30();
    return vs30 > 1500 ? "A" : vs30 > 760 ? "B" : vs30 > 360 ? "C" : vs30 >= 180 ? "D" : "E";
  }

  /**
   * The ground type of Eurocode 8 (2004) by Vs30: A above 800 m/s, B above 360, C from 180, D
   * below. It is E where 5 to 20 m of at most 360 m/s, on average, lie on ground above 800 m/s.
   * Types that need soil tests (S1, S2, and NEHRP's F) are never given.
   */
  public String eurocode8Class() {
    int rock = layers.size();
    double[] tops = topsM();
    while (rock > 0 && (layers.get(rock - 1).vsMPerS() > ROCK_M_S || tops[rock - 1] >= 30)) {
      rock--;
    }
    if (rock < tops.length && tops[rock] >= 5 && tops[rock] <= 20 && vsZ(tops[rock]) <= 360) {
      return "E";
    }
    double vs30 = roundedVs30();
    return vs30 > ROCK_M_S ? "A" : vs30 > 360 ? "B" : vs30 >= 180 ? "C" : "D";
  }

  /** So that a uniform 760 m/s is not a hair above 760. */
  private double roundedVs30() {
    return Math.rint(vs30() * 1e6) / 1e6;
  }

  /**
   * The frequency whose quarter wavelength reaches the half-space: {@code 1 / (4 sum(h / Vs))}. It
   * is the resonance of one layer, and too low for soil that stiffens with depth.
   */
  public double quarterWavelengthHz() {
    Require.that(layers.size() > 1, "A half-space alone has no resonance.");
    return vsZ(halfSpaceDepthM()) / (4 * halfSpaceDepthM());
  }

  /**
   * The quarter-wavelength amplification (Joyner et al. 1981): {@code sqrt(rho Vs / (rho' Vs'))},
   * the half-space's impedance over that averaged down to a quarter wavelength. It has no damping
   * and no resonance peaks.
   */
  public Curve quarterWavelengthAmplification(double... frequenciesHz) {
    double[] sorted = Grids.frequencies(frequenciesHz);
    double[] values = new double[sorted.length];
    for (int i = 0; i < sorted.length; i++) {
      // The averaged impedance is the mass above that depth over the travel time to it.
      double remaining = 0.25 / sorted[i];
      double mass = 0;
      for (Layer layer : layers) {
        double seconds =
            layer.thicknessM() == 0
                ? remaining
                : Math.min(remaining, layer.thicknessM() / layer.vsMPerS());
        mass += layer.densityKgPerM3() * layer.vsMPerS() * seconds;
        remaining -= seconds;
      }
      values[i] =
          Math.sqrt(halfSpace().densityKgPerM3() * halfSpace().vsMPerS() / (mass * 4 * sorted[i]));
    }
    return Curve.of(Quantity.FREQUENCY, sorted, TransferResult.AMPLIFICATION, values)
        .withLabel("Quarter wavelength")
        .withProvenance(provenance, warnings);
  }

  /** The first P arrival, direct or refracted, from a source at depth to the surface. */
  public double pTravelTimeSeconds(double depthM, double distanceM) {
    return new TravelTimes(this, Layer::vpMPerS).first(depthM, distanceM);
  }

  /** The first S arrival, direct or refracted, from a source at depth to the surface. */
  public double sTravelTimeSeconds(double depthM, double distanceM) {
    return new TravelTimes(this, Layer::vsMPerS).first(depthM, distanceM);
  }

  private double integral(double depthM, ToDoubleFunction<Layer> perMetre) {
    double sum = 0;
    double remaining = depthM;
    for (Layer layer : layers) {
      double metres = layer.thicknessM() == 0 ? remaining : Math.min(remaining, layer.thicknessM());
      sum += metres * perMetre.applyAsDouble(layer);
      remaining -= metres;
    }
    return sum;
  }

  @Override
  public Provenance provenance() {
    return provenance;
  }

  @Override
  public List<String> warnings() {
    return Stream.concat(warnings.stream(), ShallowModel.doubt(this).stream()).distinct().toList();
  }

  /** Velocities and density against depth. */
  @Override
  public Figure plot() {
    return EarthFigures.model(this);
  }

  /** Vs alone against depth, to overlay with other models. */
  public Figure plotVs(String label) {
    return EarthFigures.vs(this, label);
  }

  @Override
  public Table table() {
    return columns().toTable("Layered model");
  }

  /** Saves as {@code .csv}, or in Geopsy's format as {@code .model}. */
  @Override
  public void save(Path path) {
    if (UserFiles.extension(path).equals("model")) {
      UserFiles.write(path, ModelReader.geopsyText(this));
    } else if (UserFiles.extension(path).equals("csv")) {
      columns().save(path, "A model");
    } else {
      throw UserFiles.unknownExtension(path, "A model", ".csv or .model");
    }
  }

  boolean isDamped() {
    return isDamped(Layer::qs) || isDamped(Layer::qp);
  }

  boolean isDamped(ToDoubleFunction<Layer> quality) {
    return layers.stream().mapToDouble(quality).anyMatch(Double::isFinite);
  }

  private Columns columns() {
    var columns =
        new Columns()
            .numbers("thickness_m", layers, Layer::thicknessM)
            .numbers("vp_m_s", layers, Layer::vpMPerS)
            .numbers("vs_m_s", layers, Layer::vsMPerS)
            .numbers("density_kg_m3", layers, Layer::densityKgPerM3);
    DoubleUnaryOperator blankIfElastic = q -> Double.isFinite(q) ? q : Double.NaN;
    return isDamped()
        ? columns
            .numbers("qp", layers, l -> blankIfElastic.applyAsDouble(l.qp()))
            .numbers("qs", layers, l -> blankIfElastic.applyAsDouble(l.qs()))
        : columns;
  }

  @Override
  public String toString() {
    String what =
        layers.size() == 1
            ? "A half-space"
            : Text.count(layers.size() - 1L, "layer")
                + " over a half-space at "
                + Text.number(halfSpaceDepthM())
                + " m; quarter-wavelength frequency "
                + Text.number(quarterWavelengthHz())
                + " Hz";
    return what
        + "\nVs30 = "
        + Text.number(vs30())
        + " m/s: NEHRP class "
        + nehrpClass()
        + ", Eurocode 8 type "
        + eurocode8Class();
  }
}
