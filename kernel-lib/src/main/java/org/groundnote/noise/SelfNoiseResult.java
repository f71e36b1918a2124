package org.groundnote.noise;

import java.io.Serializable;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.groundnote.core.Curve;
import org.groundnote.core.Provenance;
import org.groundnote.core.Quantity;
import org.groundnote.core.internal.Columns;
import org.groundnote.core.internal.Curves;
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

/**
 * Self-noise measured side by side; {@link SelfNoise#measure} gives the method. Sensors count from
 * 0 in the order of {@link #ids}. Power is in dB re 1 (m/s²)²/Hz, or count²/Hz without a response.
 */
public final class SelfNoiseResult extends TableResult implements Plottable {
  private static final long serialVersionUID = 1;
  private static final Quantity COUNTS = new Quantity("Power", "dB re 1 count²/Hz", false);

  /** One sensor; the last three are against the first sensor. Noise is NaN where it has none. */
  static final class Estimate implements Serializable {
    private static final long serialVersionUID = 1;

    final String id;
    final double[] powerDb;
    final double[] noiseDb;
    final double[] coherence;
    final double[] gain;
    final double[] phaseDegrees;

    Estimate(
        String id,
        double[] power,
        double[] noise,
        double[] coherence,
        double[] gain,
        double[] phaseDegrees) {
      this.id = id;
      powerDb = DoubleStream.of(power).map(Statistics::decibels).toArray();
      noiseDb = DoubleStream.of(noise).map(Statistics::decibels).toArray();
      this.coherence = coherence;
      this.gain = gain;
      this.phaseDegrees = phaseDegrees;
    }
  }

  private final double[] frequenciesHz;
  private final List<Estimate> sensors;
  private final boolean calibrated;
  private final int windows;

  SelfNoiseResult(
      double[] frequenciesHz,
      List<Estimate> sensors,
      boolean calibrated,
      int windows,
      Provenance provenance,
      List<String> warnings) {
    super("Measured self-noise", provenance, warnings);
    this.frequenciesHz = frequenciesHz;
    this.sensors = List.copyOf(sensors);
    this.calibrated = calibrated;
    this.windows = windows;
  }

  /** The channel of each sensor. */
  public List<String> ids() {
    return sensors.stream().map(sensor -> sensor.id).toList();
  }

  /** A sensor's own noise, at the frequencies where the estimate is positive. */
  public Curve noise(int sensor) {
    return curve(sensor, power(), estimate -> estimate.noiseDb);
  }

  /** All that a sensor recorded. */
  public Curve recorded(int sensor) {
    return curve(sensor, power(), estimate -> estimate.powerDb);
  }

  /** The squared coherence of a sensor with the first, from 0 to 1. */
  public Curve coherence(int sensor) {
    return curve(
        sensor, new Quantity("Squared coherence", "", false), estimate -> estimate.coherence);
  }

  /** A sensor's gain over the first's. With two sensors it is too low where coherence is low. */
  public Curve relativeGain(int sensor) {
    return curve(sensor, new Quantity("Relative gain", "", false), estimate -> estimate.gain);
  }

  /** The angle by which a sensor leads the first. */
  public Curve relativePhase(int sensor) {
    return curve(
        sensor, new Quantity("Relative phase", "°", false), estimate -> estimate.phaseDegrees);
  }

  private Quantity power() {
    return calibrated ? NoiseCharts.POWER : COUNTS;
  }

  private Curve curve(int sensor, Quantity quantity, Function<Estimate, double[]> values) {
    Estimate estimate = sensors.get(Require.index("sensor", sensor, sensors.size()));
    return Curves.finite(Quantity.FREQUENCY, frequenciesHz, quantity, values.apply(estimate))
        .withLabel(estimate.id)
        .withProvenance(provenance(), List.of());
  }

  /** What each sensor recorded, and the part that is its own. */
  @Override
  public Figure plot() {
    Figure figure =
        calibrated
            ? Peterson.plot(frequenciesHz[0], frequenciesHz[frequenciesHz.length - 1])
            : Figure.of(Axis.of(Quantity.FREQUENCY), Axis.of(COUNTS));
    for (int i = 0; i < sensors.size(); i++) {
      Estimate sensor = sensors.get(i);
      Style style = Style.labelled(sensor.id + " recorded").withColor(Palette.color(i));
      figure =
          figure
              .line(frequenciesHz, sensor.powerDb, style.withWidth(0.9))
              .line(
                  frequenciesHz,
                  sensor.noiseDb,
                  style.withLabel(sensor.id + " own noise").withWidth(2.4));
    }
    return figure
        .withTitle("Self-noise of " + sensors.size() + " sensors side by side")
        .withDataKind(provenance().dataKind());
  }

  /** Coherence, gain and phase against the first sensor. The last two only where it is coherent. */
  public Figure plotRelativeResponse() {
    return Figure.stacked(
            chart(Axis.linear("Coherence²").withRange(0, 1.05), sensor -> sensor.coherence),
            chart(Axis.linear("Gain"), sensor -> whereCoherent(sensor, sensor.gain))
                .withoutLegend(),
            chart(Axis.linear("Phase (°)"), sensor -> whereCoherent(sensor, sensor.phaseDegrees))
                .withoutLegend())
        .withTitle("Against " + sensors.get(0).id)
        .withDataKind(provenance().dataKind());
  }

  private static double[] whereCoherent(Estimate sensor, double[] values) {
    return Statistics.tabulate(
        values.length, i -> sensor.coherence[i] > 0.9 ? values[i] : Double.NaN);
  }

  private Figure chart(Axis y, Function<Estimate, double[]> values) {
    Figure figure = Figure.of(Axis.of(Quantity.FREQUENCY), y);
    for (int i = 1; i < sensors.size(); i++) {
      figure =
          figure.line(
              frequenciesHz,
              values.apply(sensors.get(i)),
              Style.labelled(sensors.get(i).id).withColor(Palette.color(i)));
    }
    return figure;
  }

  @Override
  protected Columns columns() {
    var columns = new Columns().numbers(Quantity.FREQUENCY, frequenciesHz);
    for (Estimate sensor : sensors) {
      columns
          .numbers(sensor.id + " recorded_db", sensor.powerDb)
          .numbers(sensor.id + " noise_db", sensor.noiseDb);
    }
    for (Estimate sensor : sensors.subList(1, sensors.size())) {
      columns
          .numbers(sensor.id + " coherence_squared", sensor.coherence)
          .numbers(sensor.id + " gain", sensor.gain)
          .numbers(sensor.id + " phase_deg", sensor.phaseDegrees);
    }
    return columns;
  }

  @Override
  public String toString() {
    return (sensors.size() == 2
            ? "Two sensors, taken to be equally noisy (Holcomb 1989)"
            : "Three sensors (Sleeman et al. 2006)")
        + "; "
        + Text.count(windows, "window")
        + " of "
        + provenance().settings().get("window");
  }
}
