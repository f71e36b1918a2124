package org.groundnote.earth;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.groundnote.core.Citation;
import org.groundnote.core.Curve;
import org.groundnote.core.Provenance;
import org.groundnote.core.Quantity;
import org.groundnote.core.Result;
import org.groundnote.core.internal.Columns;
import org.groundnote.core.internal.Parallel;
import org.groundnote.core.internal.Require;
import org.groundnote.core.internal.Text;
import org.groundnote.earth.internal.ShallowModel;
import org.groundnote.plot.Axis;
import org.groundnote.plot.Figure;
import org.groundnote.plot.Palette;
import org.groundnote.plot.Plottable;
import org.groundnote.plot.Style;
import tech.tablesaw.api.Table;

/** A transfer function of SH or P waves; {@link Transfer} gives the method. */
public final class TransferResult implements Result, Plottable {
  static final Quantity AMPLIFICATION = new Quantity("Amplification", "", false);
  private static final long serialVersionUID = 1;
  private static final int FREQUENCIES_PER_TASK = 512;

  private final Transfer transfer;
  private final double[] frequenciesHz;
  private final Complex[] values;

  TransferResult(Transfer transfer, double[] frequenciesHz) {
    this.transfer = transfer;
    Require.that(
        frequenciesHz.length > 0, "Give at least one frequency, as in logSpaced(0.2, 20, 200).");
    this.frequenciesHz =
        DoubleStream.of(frequenciesHz)
            .map(f -> Require.nonNegative("A frequency", f))
            .sorted()
            .distinct()
            .toArray();
    values = new Complex[this.frequenciesHz.length];
    Parallel.inBlocks(
        "Transfer function",
        values.length,
        FREQUENCIES_PER_TASK,
        i -> values[i] = transfer.at(this.frequenciesHz[i]));
    Require.that(
        Stream.of(values).allMatch(value -> Double.isFinite(value.abs())),
        "This transfer function grows without bound. Ask for lower frequencies, or less depth or"
            + " damping.");
  }

  /** The size of the ratio. */
  public Curve curve() {
    return Curve.of(
            Quantity.FREQUENCY,
            frequenciesHz,
            AMPLIFICATION,
            Stream.of(values).mapToDouble(Complex::abs).toArray())
        .withLabel(transfer.wave + " transfer function")
        .withProvenance(provenance(), ShallowModel.otherWarnings(transfer.model));
  }

  /** Its phase in radians, from -pi to pi; a delay is negative. */
  public Curve phase() {
    return Curve.of(
            Quantity.FREQUENCY,
            frequenciesHz,
            new Quantity("Phase", "rad", false),
            Stream.of(values).mapToDouble(Complex::getArgument).toArray())
        .withLabel(transfer.wave + " phase")
        .withProvenance(provenance(), ShallowModel.otherWarnings(transfer.model));
  }

  /** The complex ratio at any frequency, computed and not interpolated. */
  public Complex at(double frequencyHz) {
    return transfer.at(Require.nonNegative("frequencyHz", frequencyHz));
  }

  /** Whether the curve has a local maximum above 1 among the frequencies given. */
  public boolean hasPeak() {
    return firstPeak().isPresent();
  }

  /**
   * The frequency in Hz of the lowest peak, even if it lies below or between the frequencies given,
   * as a warning then says. It throws if they hold no peak.
   */
  public double f0() {
    int i =
        firstPeak()
            .orElseThrow(
                () ->
                    Require.error(
                        "The transfer function has no peak among these frequencies. Test hasPeak()"
                            + " before asking for f0."));
    return Fundamental.below(transfer, frequenciesHz[i + 1])
        .orElseGet(
            () ->
                Fundamental.refined(
                    transfer, frequenciesHz[i - 1], frequenciesHz[i], frequenciesHz[i + 1]));
  }

  /** The amplification at {@link #f0}. */
  public double a0() {
    return at(f0()).abs();
  }

  private OptionalInt firstPeak() {
    return IntStream.range(1, values.length - 1)
        .filter(i -> Fundamental.isPeak(values[i - 1].abs(), values[i].abs(), values[i + 1].abs()))
        .findFirst();
  }

  @Override
  public Provenance provenance() {
    return transfer
        .model
        .provenance()
        .withStep(transfer.wave + " transfer function of " + transfer.model.layers())
        .withCitations(
            new Citation(
                "Kramer, S. L.", 1996, "Geotechnical Earthquake Engineering", "Prentice Hall"))
        .withSettings(
            Map.of("ratio", transfer.settings + "; modulus " + transfer.settings.modulus));
  }

  @Override
  public List<String> warnings() {
    var warnings = new ArrayList<>(ShallowModel.otherWarnings(transfer.model));
    missedFundamental().ifPresent(warnings::add);
    if (!transfer.isDamped() && hasPeak()) {
      warnings.add(
          "The model has no damping, so its peaks are "
              + (transfer.settings.input == TransferSettings.Motion.WITHIN
                  ? "infinite"
                  : "too high")
              + ". Add some with withDamping(0.02, 0.005).");
    }
    return warnings;
  }

  private Optional<String> missedFundamental() {
    double shownFromHz = frequenciesHz[firstPeak().orElse(frequenciesHz.length) - 1];
    double f0 = Fundamental.below(transfer, shownFromHz).orElse(Double.NaN);
    return f0 < shownFromHz && frequenciesHz.length > 2
        ? Optional.of(
            "The fundamental peak is at "
                + Text.number(f0)
                + " Hz, "
                + (f0 < frequenciesHz[0] ? "below" : "between")
                + " the frequencies asked for, so the curve does not show it.")
        : Optional.empty();
  }

  @Override
  public Figure plot() {
    Figure figure = Figure.of(curve()).withYAxis(Axis.of(AMPLIFICATION).from(0));
    return hasPeak() && f0() >= frequenciesHz[0]
        ? figure.verticalLine(
            f0(),
            Style.labelled("f₀ = " + Text.number(f0()) + " Hz")
                .withColor(Palette.BLACK)
                .withWidth(1.1)
                .dashed())
        : figure;
  }

  @Override
  public Table table() {
    return columns().toTable(transfer.wave + " transfer function");
  }

  /** Saves the table as {@code .csv}. */
  @Override
  public void save(Path path) {
    columns().save(path, "A transfer function");
  }

  private Columns columns() {
    return new Columns()
        .numbers(Quantity.FREQUENCY, frequenciesHz)
        .numbers("amplitude", curve().y())
        .numbers("phase_rad", phase().y());
  }

  @Override
  public String toString() {
    return (hasPeak()
            ? "f₀ = "
                + Text.number(f0())
                + " Hz, amplification "
                + Text.number(a0())
                + " (first peak)"
            : "No peak at these frequencies")
        + "\n"
        + transfer.wave
        + " waves: "
        + transfer.settings;
  }
}
