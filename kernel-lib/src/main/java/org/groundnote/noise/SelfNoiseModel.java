package org.groundnote.noise;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.groundnote.core.Curve;
import org.groundnote.core.DataKind;
import org.groundnote.core.Provenance;
import org.groundnote.core.Quantity;
import org.groundnote.core.internal.Columns;
import org.groundnote.core.internal.Grids;
import org.groundnote.core.internal.Require;
import org.groundnote.core.internal.Statistics;
import org.groundnote.core.internal.TableResult;
import org.groundnote.core.internal.Text;
import org.groundnote.noise.internal.NoiseCharts;
import org.groundnote.plot.Axis;
import org.groundnote.plot.Figure;
import org.groundnote.plot.Palette;
import org.groundnote.plot.Plottable;
import org.groundnote.plot.Style;

/** The self-noise of an {@link Instrument} and its three parts, in dB re 1 (m/s²)²/Hz. */
public final class SelfNoiseModel extends TableResult implements Plottable {
  private static final long serialVersionUID = 1;

  private final Instrument instrument;
  private final double[] frequenciesHz;

  private SelfNoiseModel(Instrument instrument, double[] frequenciesHz, Provenance provenance) {
    super("Self-noise of " + instrument, provenance, List.of());
    this.instrument = instrument;
    this.frequenciesHz = frequenciesHz;
  }

  static SelfNoiseModel of(Instrument instrument, double[] frequenciesHz) {
    boolean published =
        Instruments.all().contains(new Instrument(instrument.sensor(), instrument.digitiser()));
    return new SelfNoiseModel(
        instrument,
        Grids.frequencies(frequenciesHz),
        Provenance.empty()
            .withDataKind(published ? DataKind.PUBLISHED_INPUTS : DataKind.OWN)
            .withStep("model self-noise")
            .withSettings(Map.of("instrument", instrument.toString()))
            .withCitations(Instrument.STROLLO, Peterson.CITATION));
  }

  /** The sum of the three. */
  public Curve total() {
    return curve("Total", instrument::total);
  }

  /** The noise of the amplifiers and resistors. */
  public Curve electronic() {
    return curve("Electronic", instrument::electronic);
  }

  /** The noise of the converter. */
  public Curve quantisation() {
    return curve("Quantisation", instrument::quantisation);
  }

  /** The Brownian motion of the mass. */
  public Curve suspension() {
    return curve("Suspension", f -> instrument.suspension());
  }

  /** The frequency in Hz below which the total exceeds a level of noise all the way down. */
  public OptionalDouble exceedsBelowHz(Curve noiseDb) {
    double[] x = noiseDb.x();
    double lowHz = Math.max(frequenciesHz[0], x[0]);
    double highHz = Math.min(frequenciesHz[frequenciesHz.length - 1], x[x.length - 1]);
    Require.that(lowHz < highHz, "The noise level and the model share no frequencies.");
    return DoubleStream.of(Grids.logSpaced(lowHz, highHz, 4000))
        .takeWhile(f -> instrument.selfNoiseDb(f) > noiseDb.at(f))
        .max();
  }

  /** The frequency in Hz below which the electronics outweigh the converter; infinite if always. */
  public double electronicBelowHz() {
    // Over |H|^2 both are a constant or a + b / f, so two frequencies fix the crossing.
    double atOne = instrument.electronic(1) / instrument.quantisation(1);
    double atHalf = instrument.electronic(0.5) / instrument.quantisation(0.5);
    double flat = 2 * atOne - atHalf;
    return flat >= 1 ? Double.POSITIVE_INFINITY : (atHalf - atOne) / (1 - flat);
  }

  private Curve curve(String label, DoubleUnaryOperator power) {
    return Curve.of(
            Quantity.FREQUENCY,
            frequenciesHz,
            NoiseCharts.POWER,
            DoubleStream.of(frequenciesHz).map(power).map(Statistics::decibels).toArray())
        .withLabel(label)
        .withProvenance(provenance(), List.of());
  }

  /** The parts and their sum over Peterson's range. */
  @Override
  public Figure plot() {
    return Peterson.plot(
            frequenciesHz[0],
            Math.max(frequenciesHz[frequenciesHz.length - 1], 1.1 * frequenciesHz[0]))
        .curve(electronic(), Style.labelled("Electronic").withColor(Palette.BLUE))
        .curve(quantisation(), Style.labelled("Quantisation").withColor(Palette.SKY))
        .curve(suspension(), Style.labelled("Suspension").withColor(Palette.GREEN))
        .curve(total(), NoiseCharts.SELF_NOISE.withLabel("Total"))
        .withTitle(instrument.toString())
        .withDataKind(provenance().dataKind());
  }

  /** Several models in a grid of two columns, on one scale. */
  static Figure plot(List<SelfNoiseModel> models) {
    Require.that(!models.isEmpty(), "Give at least one instrument.");
    Figure[] charts =
        models.stream()
            .map(
                model ->
                    model
                        .plot()
                        .withYAxis(Axis.linear("Power (dB)").withRange(-210, -60))
                        .withTitle(
                            Text.number(model.instrument.sensor().naturalFrequencyHz())
                                + " Hz on "
                                + model.instrument.digitiser()))
            .toArray(Figure[]::new);
    return Figure.panels(2, charts)
        .withOneLegend()
        .withSize(760, 60 + 235 * ((charts.length + 1) / 2))
        .withTitle("Self-noise in dB re 1 (m/s²)²/Hz");
  }

  @Override
  protected Columns columns() {
    return new Columns()
        .numbers(Quantity.FREQUENCY, frequenciesHz)
        .numbers("total_db", total().y())
        .numbers("electronic_db", electronic().y())
        .numbers("quantisation_db", quantisation().y())
        .numbers("suspension_db", suspension().y());
  }

  @Override
  public String toString() {
    double crossing = electronicBelowHz();
    return Text.format(
        "%s: %.0f dB at 0.2 Hz and %.0f dB at 1 Hz. The electronics outweigh the converter %s.",
        instrument,
        instrument.selfNoiseDb(0.2),
        instrument.selfNoiseDb(1),
        Double.isFinite(crossing)
            ? "below " + Text.number(crossing, 2) + " Hz"
            : "at every frequency");
  }
}
