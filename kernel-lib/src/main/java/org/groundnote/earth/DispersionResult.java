package org.groundnote.earth;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.groundnote.core.Citation;
import org.groundnote.core.Curve;
import org.groundnote.core.Provenance;
import org.groundnote.core.Quantity;
import org.groundnote.core.Result;
import org.groundnote.core.internal.Columns;
import org.groundnote.core.internal.Grids;
import org.groundnote.core.internal.Limits;
import org.groundnote.core.internal.Parallel;
import org.groundnote.core.internal.Require;
import org.groundnote.core.internal.Text;
import org.groundnote.earth.internal.Medium;
import org.groundnote.earth.internal.ModeFinder;
import org.groundnote.earth.internal.ModeShape;
import org.groundnote.earth.internal.ShallowModel;
import org.groundnote.plot.Figure;
import org.groundnote.plot.Plottable;
import tech.tablesaw.api.Table;

/**
 * The surface-wave modes of a model; {@link Dispersion} gives the method. A mode is computed when
 * it is first asked for. Its curves leave out the frequencies at which it does not exist.
 */
public final class DispersionResult implements Result, Plottable {
  private static final long serialVersionUID = 1;

  /** Layers times modes times frequencies that are not worth a second thread. */
  private static final int WORK_PER_TASK = 10_000;

  private static final Citation COUNTING =
      new Citation(
          "Wittrick, W. H., and Williams, F. W.",
          1971,
          "A general algorithm for computing natural frequencies of elastic structures",
          "Quarterly Journal of Mechanics and Applied Mathematics 24, 263-284");

  final LayeredModel model;
  final boolean love;
  final int modesShown;
  private final double[] frequenciesHz;

  /** By frequency, the phase velocities of up to {@code solvedModes} modes. */
  private double[][] solved = {};

  private int solvedModes;

  DispersionResult(LayeredModel model, boolean love, double[] frequenciesHz, int modesShown) {
    this.model = model;
    this.love = love;
    this.frequenciesHz = Grids.frequencies(frequenciesHz);
    this.modesShown = (int) Require.between("modes", modesShown, 1, (double) Limits.MODES);
  }

  private synchronized double[][] velocities(int modes) {
    if (modes > solvedModes) {
      int wanted = Math.max(modes, modesShown);
      var medium = new Medium(model.layers());
      double[][] found = new double[frequenciesHz.length][];
      int block = Math.max(1, WORK_PER_TASK / model.layers().size() / Math.min(wanted, 100));
      Parallel.inBlocks(
          wave() + " modes",
          found.length,
          block,
          i -> found[i] = new ModeFinder(medium, love).velocities(frequenciesHz[i], wanted));
      solved = found;
      solvedModes = wanted;
    }
    return solved;
  }

  /** Phase velocity in m/s; mode 0 is the fundamental. */
  public Curve phaseVelocity(int mode) {
    double[][] all = velocities(checked(mode) + 1);
    return curve(mode, new Quantity("Phase velocity", "m/s", false), all, i -> all[i][mode]);
  }

  /** Group velocity {@code dw/dk} in m/s, from the mode's energy flux. It can be negative. */
  public Curve groupVelocity(int mode) {
    return fromShapes(mode, new Quantity("Group velocity", "m/s", false), ModeShape::groupVelocity);
  }

  /** Horizontal over vertical motion of a Rayleigh mode at the surface; negative is retrograde. */
  public Curve ellipticity(int mode) {
    Require.that(!love, "Love waves have no vertical motion, and so no ellipticity.");
    Curve curve = fromShapes(mode, new Quantity("Ellipticity", "", false), ModeShape::ellipticity);
    Optional<String> missed =
        mode == 0 ? Fundamental.missedBy(model, frequenciesHz) : Optional.empty();
    return curve.withProvenance(
        curve.provenance(), Stream.concat(curve.warnings().stream(), missed.stream()).toList());
  }

  /**
   * How strongly a surface force excites the mode (Harkrider 1964), in m/N: {@code u(0)^2 / (2 c
   * |U| integral(rho |u|^2 dz))}, with u(0) vertical for Rayleigh waves and transverse for Love
   * waves.
   */
  public Curve mediumResponse(int mode) {
    return fromShapes(mode, new Quantity("Medium response", "m/N", true), this::response);
  }

  /** {@link #apparentVelocity(int, double)} of all modes, between very close sensors. */
  public Curve apparentVelocity() {
    return apparentVelocity(Integer.MAX_VALUE, 0);
  }

  /**
   * The phase velocity that sensors D apart measure when modes are superposed (Tokimatsu et al.
   * 1992): {@code cos(w D / c) = sum(A^2 c_m cos(w D / c_m)) / sum(A^2 c_m)}, with each mode's
   * {@link #mediumResponse} A. It is ambiguous once D exceeds half a wavelength, and left out
   * there.
   *
   * @param modes how many to superpose
   * @param spacingM D; 0 gives the limit {@code c^2 = sum(A^2 c_m) / sum(A^2 / c_m)}
   */
  public Curve apparentVelocity(int modes, double spacingM) {
    double[][] all = velocities((int) Require.positive("modes", modes));
    Require.nonNegative("spacingM", spacingM);
    var medium = new Medium(model.layers());
    double[] apparent = new double[all.length];
    Parallel.forEach(
        "Apparent velocity",
        all.length,
        i ->
            apparent[i] =
                ModeShape.apparentVelocity(
                    medium,
                    love,
                    frequenciesHz[i],
                    Arrays.copyOf(all[i], Math.min(modes, all[i].length)),
                    spacingM));
    return curve(
            new Quantity("Phase velocity", "m/s", false),
            i -> !Double.isNaN(apparent[i]),
            i -> apparent[i])
        .withLabel("Apparent");
  }

  /** One mode at any one frequency: its motion with depth and its sensitivity to each layer. */
  public Mode mode(int mode, double frequencyHz) {
    double[] found =
        new ModeFinder(new Medium(model.layers()), love)
            .velocities(Require.positive("frequencyHz", frequencyHz), checked(mode) + 1);
    if (found.length <= mode) {
      throw Require.error(
          "%s mode %d does not exist at %s Hz, where the model has %s.",
          wave(), mode, Text.number(frequencyHz), Text.count(found.length, "mode"));
    }
    return new Mode(model, love, wave() + " mode " + mode, frequencyHz, found[mode]);
  }

  private double response(ModeShape shape) {
    return love ? shape.horizontalResponse() : shape.verticalResponse();
  }

  private static int checked(int mode) {
    return (int) Require.between("The mode (0 is the fundamental)", mode, 0, (double) Limits.MODES);
  }

  private Curve fromShapes(int mode, Quantity quantity, ToDoubleFunction<ModeShape> value) {
    double[][] all = velocities(checked(mode) + 1);
    var medium = new Medium(model.layers());
    double[] values = new double[all.length];
    Parallel.inBlocks(
        quantity.name(),
        all.length,
        64,
        i ->
            values[i] =
                all[i].length > mode
                    ? value.applyAsDouble(
                        new ModeShape(medium, love, frequenciesHz[i], all[i][mode]))
                    : 0);
    return curve(mode, quantity, all, i -> values[i]);
  }

  private Curve curve(int mode, Quantity quantity, double[][] all, IntToDoubleFunction value) {
    return curve(quantity, i -> all[i].length > mode, value)
        .withLabel(wave() + " mode " + mode)
        .withMode(mode);
  }

  private Curve curve(Quantity quantity, IntPredicate exists, IntToDoubleFunction value) {
    double[] x = new double[frequenciesHz.length];
    double[] y = new double[x.length];
    int count = 0;
    for (int i = 0; i < x.length; i++) {
      if (exists.test(i)) {
        x[count] = frequenciesHz[i];
        y[count++] = value.applyAsDouble(i);
      }
    }
    Curve curve =
        Curve.of(Quantity.FREQUENCY, Arrays.copyOf(x, count), quantity, Arrays.copyOf(y, count))
            .withProvenance(model.provenance(), ShallowModel.otherWarnings(model));
    return love ? curve.asLoveWave() : curve;
  }

  String wave() {
    return love ? "Love" : "Rayleigh";
  }

  /** The frequencies that were asked for, rising. */
  public double[] frequenciesHz() {
    return frequenciesHz.clone();
  }

  /** The modes that the figure shows and that exist at some frequency. */
  List<Integer> shown() {
    return IntStream.range(
            0,
            Math.min(
                modesShown,
                Stream.of(velocities(modesShown)).mapToInt(found -> found.length).max().orElse(0)))
        .boxed()
        .toList();
  }

  @Override
  public Provenance provenance() {
    return model
        .provenance()
        .withStep(wave() + " modes of " + model.layers())
        .withSettings(Map.of("modes shown", Integer.toString(modesShown)))
        .withCitations(COUNTING);
  }

  @Override
  public List<String> warnings() {
    var warnings = new ArrayList<>(ShallowModel.otherWarnings(model));
    long without = Stream.of(velocities(1)).filter(found -> found.length == 0).count();
    if (without > 0) {
      warnings.add(
          "At "
              + without
              + " of the "
              + frequenciesHz.length
              + " frequencies no "
              + wave()
              + " wave is slower than the half-space, so none is trapped.");
    }
    return warnings;
  }

  /** The phase velocity of each mode. */
  @Override
  public Figure plot() {
    return EarthFigures.dispersion(this);
  }

  /** One row for each mode and frequency. */
  @Override
  public Table table() {
    return columns().toTable(wave() + " modes");
  }

  /** Saves the table as {@code .csv}. */
  @Override
  public void save(Path path) {
    columns().save(path, "Dispersion");
  }

  private Columns columns() {
    Function<IntFunction<double[]>, double[]> joined =
        part ->
            shown().stream().flatMapToDouble(mode -> DoubleStream.of(part.apply(mode))).toArray();
    var columns =
        new Columns()
            .integers(
                "mode",
                shown().stream()
                    .flatMap(mode -> Collections.nCopies(phaseVelocity(mode).size(), mode).stream())
                    .toList(),
                mode -> mode)
            .numbers(Quantity.FREQUENCY, joined.apply(mode -> phaseVelocity(mode).x()))
            .numbers("phase_velocity_m_s", joined.apply(mode -> phaseVelocity(mode).y()))
            .numbers("group_velocity_m_s", joined.apply(mode -> groupVelocity(mode).y()))
            .numbers("medium_response_m_n", joined.apply(mode -> mediumResponse(mode).y()));
    return love
        ? columns
        : columns.numbers("ellipticity", joined.apply(mode -> ellipticity(mode).y()));
  }

  @Override
  public String toString() {
    List<String> modes =
        shown().stream()
            .map(
                mode -> "mode " + mode + " from " + Text.number(phaseVelocity(mode).x()[0]) + " Hz")
            .toList();
    return wave() + " waves: " + (modes.isEmpty() ? "no mode" : Text.list(modes, 6));
  }
}
