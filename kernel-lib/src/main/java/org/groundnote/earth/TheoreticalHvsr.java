package org.groundnote.earth;

import java.io.Serializable;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.groundnote.core.Citation;
import org.groundnote.core.Curve;
import org.groundnote.core.Provenance;
import org.groundnote.core.Quantity;
import org.groundnote.core.Result;
import org.groundnote.core.internal.Columns;
import org.groundnote.core.internal.Grids;
import org.groundnote.core.internal.Parallel;
import org.groundnote.core.internal.Text;
import org.groundnote.earth.internal.Medium;
import org.groundnote.earth.internal.ShallowModel;
import org.groundnote.earth.internal.Wavefield;
import org.groundnote.plot.Figure;
import org.groundnote.plot.Plottable;
import tech.tablesaw.api.Table;

/**
 * The H/V of noise on an elastic model, by three theories.
 *
 * <p>All three give the total horizontal motion, {@code sqrt(N^2 + E^2) / Z}, which is measured
 * with {@code Horizontals.total()}. {@link #perComponent()} divides by the root of two, for curves
 * measured as a quadratic or geometric mean.
 */
public final class TheoreticalHvsr implements Result, Plottable {
  private static final long serialVersionUID = 1;
  private static final Citation ARAI =
      new Citation(
          "Arai, H., and Tokimatsu, K.",
          2004,
          "S-wave velocity profiling by inversion of microtremor H/V spectrum",
          "Bulletin of the Seismological Society of America 94, 53-63");
  private static final Citation DIFFUSE =
      new Citation(
          "Sánchez-Sesma, F. J., et al.",
          2011,
          "A theory for microtremor H/V spectral ratio: application for a layered medium",
          "Geophysical Journal International 186, 221-225");

  /** The ratios at one frequency; NaN where there is no trapped Rayleigh wave. */
  private record Ratios(
      double ellipticity, double surfaceWaves, double diffuseModes, double diffuse)
      implements Serializable {}

  private final LayeredModel model;
  private final double[] frequenciesHz;
  private final List<Ratios> ratios;
  private final boolean perComponent;

  private TheoreticalHvsr(
      LayeredModel model, double[] frequenciesHz, List<Ratios> ratios, boolean perComponent) {
    this.model = model;
    this.frequenciesHz = frequenciesHz;
    this.ratios = ratios;
    this.perComponent = perComponent;
  }

  /** Computes all three, with every mode that exists. */
  public static TheoreticalHvsr of(LayeredModel model, double[] frequenciesHz) {
    double[] sorted = Grids.frequencies(frequenciesHz);
    var medium = new Medium(model.layers());
    return new TheoreticalHvsr(
        model,
        sorted,
        Parallel.map(
            "Theoretical H/V", sorted.length, i -> ratios(new Wavefield(medium, sorted[i]))),
        false);
  }

  private static Ratios ratios(Wavefield field) {
    double horizontal =
        field.love.stream()
            .mapToDouble(mode -> Math.pow(mode.horizontal() * mode.phaseVelocity(), 2) / 2)
            .sum();
    double vertical = 0;
    for (Wavefield.Mode mode : field.rayleigh) {
      double excitation =
          (mode.vertical() + mode.horizontal() / 2) * mode.phaseVelocity() * mode.phaseVelocity();
      horizontal += excitation * mode.horizontal();
      vertical += excitation * mode.vertical();
    }
    return new Ratios(
        field.rayleigh.isEmpty() ? Double.NaN : Math.abs(field.rayleigh.get(0).ellipticity()),
        Math.sqrt(horizontal / vertical),
        Math.sqrt(field.modalHorizontal() / field.modalVertical()),
        Math.sqrt(
            (field.modalHorizontal() + field.bodyHorizontal)
                / (field.modalVertical() + field.bodyVertical)));
  }

  /** The same curves for one horizontal component, so divided by the root of two. */
  public TheoreticalHvsr perComponent() {
    return new TheoreticalHvsr(model, frequenciesHz, ratios, true);
  }

  /**
   * The size of the fundamental Rayleigh mode's ellipticity. Under a strong contrast it has a pole.
   */
  public Curve ellipticity() {
    return curve("Rayleigh ellipticity", Ratios::ellipticity);
  }

  /**
   * Rayleigh and Love modes from distant surface forces (Arai and Tokimatsu 2004): {@code
   * sqrt((P_HR + P_HL) / P_VR)}. With each mode's medium response A, wavenumber k and ellipticity
   * e, {@code P_VR = sum((A/k)^2 (1 + e^2/2))}, {@code P_HR = sum((A/k)^2 e^2 (1 + e^2/2))} and
   * {@code P_HL = sum((A/k)^2 / 2)}, for horizontal and vertical forces of equal size.
   */
  public Curve surfaceWaves() {
    return curve("Surface waves", Ratios::surfaceWaves);
  }

  /**
   * A diffuse field of all waves (Sánchez-Sesma et al. 2011): {@code sqrt((Im G11 + Im G22) / Im
   * G33)}, with source and receiver of the Green's function G at one point on the surface.
   */
  public Curve diffuseField() {
    return curve("Diffuse field", Ratios::diffuse);
  }

  /** The diffuse field of the trapped modes alone, which shows what the body waves do. */
  public Curve diffuseFieldWithoutBodyWaves() {
    return curve("Diffuse field without body waves", Ratios::diffuseModes);
  }

  private double[] values(ToDoubleFunction<Ratios> which) {
    return ratios.stream()
        .mapToDouble(which)
        .map(v -> Double.isFinite(v) ? v / (perComponent ? Math.sqrt(2) : 1) : Double.NaN)
        .toArray();
  }

  private Curve curve(String label, ToDoubleFunction<Ratios> which) {
    double[] all = values(which);
    double[] x =
        IntStream.range(0, all.length)
            .filter(i -> !Double.isNaN(all[i]))
            .mapToDouble(i -> frequenciesHz[i])
            .toArray();
    return Curve.of(
            Quantity.FREQUENCY,
            x,
            new Quantity("H/V", "", false),
            DoubleStream.of(all).filter(v -> !Double.isNaN(v)).toArray())
        .withLabel(label)
        .withProvenance(provenance(), warnings());
  }

  String horizontals() {
    return perComponent ? "one horizontal component" : "total horizontal motion";
  }

  @Override
  public Provenance provenance() {
    return model
        .provenance()
        .withStep("theoretical H/V of " + model.layers())
        .withSettings(Map.of("horizontals", horizontals()))
        .withCitations(ARAI, DIFFUSE);
  }

  @Override
  public List<String> warnings() {
    var warnings = new ArrayList<>(ShallowModel.otherWarnings(model));
    Fundamental.missedBy(model, frequenciesHz).ifPresent(warnings::add);
    if (model.isDamped()) {
      warnings.add(
          "The damping of the model is not used: these theories are elastic, so their peaks are"
              + " higher than in damped ground.");
    }
    if (ratios.stream().anyMatch(one -> Double.isNaN(one.ellipticity))) {
      warnings.add(
          "At some frequencies no Rayleigh wave is trapped, so only the diffuse field has a value"
              + " there.");
    }
    return warnings;
  }

  /** The three curves. */
  @Override
  public Figure plot() {
    return EarthFigures.theoreticalHvsr(this);
  }

  @Override
  public Table table() {
    return columns().toTable("Theoretical H/V, " + horizontals());
  }

  /** Saves the table as {@code .csv}. */
  @Override
  public void save(Path path) {
    columns().save(path, "Theoretical H/V");
  }

  private Columns columns() {
    return new Columns()
        .numbers(Quantity.FREQUENCY, frequenciesHz)
        .numbers("diffuse_field", values(Ratios::diffuse))
        .numbers("surface_waves", values(Ratios::surfaceWaves))
        .numbers("ellipticity", values(Ratios::ellipticity));
  }

  @Override
  public String toString() {
    double[] diffuse = values(Ratios::diffuse);
    int top =
        IntStream.range(0, diffuse.length)
            .boxed()
            .max(Comparator.comparingDouble(i -> diffuse[i]))
            .orElseThrow();
    return "The diffuse field is highest at "
        + Text.number(frequenciesHz[top])
        + (diffuse.length > 1 && (top == 0 || top == diffuse.length - 1)
            ? " Hz, the end of the frequencies asked for, with "
            : " Hz, with ")
        + Text.number(diffuse[top])
        + " ("
        + horizontals()
        + ").";
  }
}
