package org.groundnote.soil;

import java.io.Serializable;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.groundnote.core.Provenance;
import org.groundnote.core.Quantity;
import org.groundnote.core.internal.Columns;
import org.groundnote.core.internal.Grids;
import org.groundnote.core.internal.Notices;
import org.groundnote.core.internal.Require;
import org.groundnote.core.internal.Statistics;
import org.groundnote.core.internal.TableResult;
import org.groundnote.core.internal.Text;
import org.groundnote.io.TableSettings;
import org.groundnote.plot.Figure;
import org.groundnote.plot.Plottable;

/**
 * How soil softens and damps with strain: one soil for all layers, or one for each. Strain, G/Gmax
 * and damping are fractions, so 0.05 is 5 %.
 */
public final class SoilCurves extends TableResult implements Plottable {
  private static final long serialVersionUID = 1;
  private static final double[] SHOWN = Grids.logSpaced(1e-6, 1e-1, 51);
  static final Quantity STRAIN = new Quantity("Strain", "", true);

  /** What a soil may depend on, in Pa, and its layer's own damping. */
  record Setting(double gmaxPa, double meanStressPa, double damping) {}

  static final Setting TYPICAL = new Setting(8e7, 101_325, 0);

  interface Maker extends Serializable {
    Material in(Setting setting);
  }

  /** The strength is NaN if it is not known. */
  record Soil(String name, Maker maker, double strengthPa) implements Serializable {
    boolean dependsOnStress() {
      var deeper = new Setting(TYPICAL.gmaxPa, 2 * TYPICAL.meanStressPa, TYPICAL.damping);
      return maker.in(TYPICAL).damping(0) != maker.in(deeper).damping(0);
    }
  }

  final List<Soil> soils;

  private SoilCurves(List<Soil> soils, Provenance provenance, List<String> warnings) {
    super("Soil curves", provenance, warnings);
    this.soils = soils;
  }

  static SoilCurves one(String name, Maker maker, Provenance provenance) {
    return new SoilCurves(List.of(new Soil(name, maker, Double.NaN)), provenance, List.of());
  }

  /** The soil of each layer above the half-space, from the top down. */
  public static SoilCurves byLayer(SoilCurves... layers) {
    Require.that(layers.length > 0, "Give the curves of at least one layer.");
    return new SoilCurves(
        Stream.of(layers).flatMap(layer -> layer.soils.stream()).toList(),
        Stream.of(layers).map(SoilCurves::provenance).reduce(Provenance::and).orElseThrow(),
        Stream.of(layers).flatMap(layer -> layer.warnings().stream()).toList());
  }

  /**
   * Published curves, such as "Seed-Idriss sand" or "Catania clay". Several names are one for each
   * layer.
   */
  public static SoilCurves named(String... names) {
    return byLayer(Stream.of(names).map(PublishedSoils::named).toArray(SoilCurves[]::new));
  }

  /** Rock or stiff soil that does not soften. It keeps the damping of its layer. */
  public static SoilCurves elastic() {
    return one("Elastic", setting -> new Material.Elastic(setting.damping), Provenance.empty());
  }

  /**
   * Yokota et al. (1981): G/Gmax = 1 / (1 + α γ^β) and D = η exp(−λ G/Gmax), with γ and D in per
   * cent.
   */
  public static SoilCurves yokota(double alpha, double beta, double eta, double lambda) {
    var material =
        new Material.Yokota(
            Require.positive("alpha", alpha),
            Require.between("beta", beta, 0.3, 3),
            Require.between("eta, in per cent,", eta, 1, 200),
            Require.between("lambda", lambda, 0, 10));
    return one("Yokota", setting -> material, Provenance.empty());
  }

  /**
   * Darendeli (2001), at the mean effective stress of each sublayer. The plasticity index is in per
   * cent.
   */
  public static SoilCurves darendeli(double plasticityIndex, double overconsolidation) {
    return PublishedSoils.darendeli(plasticityIndex, overconsolidation, Double.NaN);
  }

  /** The same at one mean effective stress, whatever the depth. */
  public static SoilCurves darendeli(
      double plasticityIndex, double overconsolidation, double meanStressKPa) {
    return PublishedSoils.darendeli(
        plasticityIndex,
        overconsolidation,
        Require.between("The stress in kPa", meanStressKPa, 2, 20_000));
  }

  /** Vucetic and Dobry (1991), read between their curves for a plasticity index from 0 to 200 %. */
  public static SoilCurves vuceticDobry(double plasticityIndex) {
    return PublishedSoils.vuceticDobry(plasticityIndex);
  }

  /** Your own table, straight in log strain between its rows and constant beyond them. */
  public static SoilCurves of(String name, double[] strains, double[] gOverGmax, double[] damping) {
    Material table = SoilTables.checked(strains, gOverGmax, strains, damping);
    return one(name, setting -> table, Provenance.empty());
  }

  /** Reads a table with columns for strain, G/Gmax and damping. */
  public static SoilCurves read(Path path) {
    return SoilTables.read(path);
  }

  /** The same, with what the file does not say itself. */
  public static SoilCurves read(Path path, TableSettings settings) {
    return SoilTables.read(path, settings);
  }

  /** A given MKZ backbone, τ = Gmax γ / (1 + β (γ/γr)^s), with Masing loops. */
  public static SoilCurves mkz(
      double referenceStrain, double beta, double s, double smallStrainDamping) {
    Material soil =
        Hysteresis.masing(
            new Backbone.Mkz(
                Require.between(
                    "The reference strain (0.001 is 0.1 %)", referenceStrain, 1e-6, 0.02),
                Require.positive("beta", beta),
                Require.between("s", s, 0.1, 1)),
            SoilTables.damping(smallStrainDamping));
    return one("MKZ", setting -> soil, Provenance.empty());
  }

  /** A given GQ/H backbone (Groholski et al. 2016) with its θ₁ to θ₅, and with Masing loops. */
  public static SoilCurves gqh(double strengthKPa, double smallStrainDamping, double... thetas) {
    Require.that(thetas.length == 5, "GQ/H has five thetas, not " + thetas.length + ".");
    Require.finite("The thetas", thetas);
    double[] t = thetas.clone();
    double strengthPa = pascals(strengthKPa);
    double half =
        Math.pow(Require.positive("theta 3", t[2]), Require.positive("theta 5", t[4]))
            / Require.positive("theta 4", t[3]);
    double viscous = SoilTables.damping(smallStrainDamping);
    return one(
        "GQ/H",
        setting ->
            Hysteresis.masing(
                new Backbone.Gqh(strengthPa / setting.gmaxPa, t[0], t[1], half, t[4]), viscous),
        Provenance.empty());
  }

  private static double pascals(double strengthKPa) {
    return 1000 * Require.between("The strength in kPa", strengthKPa, 0.5, 50_000);
  }

  /**
   * A given backbone with its loops thinned by p₁ − p₂ (1 − G/Gmax)^p₃ (Phillips and Hashash 2009).
   */
  public SoilCurves withDampingReduction(double p1, double p2, double p3) {
    Require.finite("p1 and p2", new double[] {p1, p2});
    Require.nonNegative("p3", p3);
    return withEach(
        soil -> {
          Require.that(
              soil.maker.in(TYPICAL) instanceof Hysteresis,
              "Only mkz(...) and gqh(...) take a reduction. For other curves it is fitted.");
          return new Soil(
              soil.name,
              setting -> {
                var given = (Hysteresis) soil.maker.in(setting);
                return new Hysteresis(given.backbone(), p1, p2, p3, given.viscous());
              },
              soil.strengthPa);
        });
  }

  /**
   * A copy with the shear strength to which {@link SoilModel#GQH} is fitted. Other analyses warn
   * that they do not use it.
   */
  public SoilCurves withStrengthKPa(double strength) {
    return withEach(soil -> new Soil(soil.name, soil.maker, pascals(strength)));
  }

  /** A copy under another name, for legends and warnings. */
  public SoilCurves withName(String name) {
    return withEach(soil -> new Soil(name, soil.maker, soil.strengthPa));
  }

  private SoilCurves withEach(UnaryOperator<Soil> change) {
    return new SoilCurves(soils.stream().map(change).toList(), provenance(), warnings());
  }

  /** A copy with what to doubt about its file. */
  SoilCurves withWarnings(List<String> warnings) {
    return new SoilCurves(soils, provenance(), warnings);
  }

  /** Saves the table as {@code .csv}. A notice says if the curves hold more than a table can. */
  @Override
  public void save(Path path) {
    super.save(path);
    if (soils.stream().anyMatch(Soil::dependsOnStress)) {
      Notices.show(
          "The saved curves are those at a mean stress of 1 atm. Their dependence on the stress is"
              + " lost.");
    }
    if (soils.stream().anyMatch(soil -> !Double.isNaN(soil.strengthPa))) {
      Notices.show(
          "The strength is not saved with the curves. Give it again with withStrengthKPa.");
    }
  }

  /**
   * The curves that a nonlinear analysis really follows, beside these. Like {@link #plot()}, it
   * takes a mean stress of 1 atm and a Gmax of 80 MPa where they matter.
   */
  public Figure plotFits() {
    Require.that(soils.size() == 1, "Fits are drawn for one soil at a time.");
    Soil soil = soils.get(0);
    var shown = new LinkedHashMap<String, Material>();
    shown.put(soil.name, soil.maker.in(TYPICAL));
    for (SoilModel model : SoilModel.values()) {
      shown.put(
          model.toString(),
          HysteresisFit.of(soil.maker.in(TYPICAL), model, soil.strengthPa / TYPICAL.gmaxPa));
    }
    return SoilFigures.curves(shown, SHOWN, true).withDataKind(provenance().dataKind());
  }

  /** Each different soil, numbered if they share a name. */
  private Map<String, Material> materials() {
    var byName = new LinkedHashMap<String, Material>();
    soils.stream()
        .distinct()
        .forEach(
            soil ->
                byName.put(
                    byName.containsKey(soil.name)
                        ? soil.name + ", layer " + (soils.indexOf(soil) + 1)
                        : soil.name,
                    soil.maker.in(TYPICAL)));
    return byName;
  }

  /** G/Gmax and damping, at a mean stress of 1 atm and a Gmax of 80 MPa where they matter. */
  @Override
  public Figure plot() {
    return SoilFigures.curves(materials(), SHOWN, false).withDataKind(provenance().dataKind());
  }

  @Override
  protected Columns columns() {
    List<Map.Entry<String, Material>> all = List.copyOf(materials().entrySet());
    int n = SHOWN.length;
    List<Integer> rows = Statistics.indices(all.size() * n);
    return new Columns()
        .text("soil", rows, r -> all.get(r / n).getKey())
        .numbers("strain_pct", rows, r -> 100 * SHOWN[r % n])
        .numbers("g_over_gmax", rows, r -> all.get(r / n).getValue().modulus(SHOWN[r % n]))
        .numbers("damping_pct", rows, r -> 100 * all.get(r / n).getValue().damping(SHOWN[r % n]));
  }

  @Override
  public String toString() {
    return Text.list(soils.stream().map(Soil::name).toList(), 12);
  }
}
