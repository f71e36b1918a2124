package org.groundnote.motion;

import static org.groundnote.core.internal.Gravity.G;

import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.groundnote.core.Provenance;
import org.groundnote.core.internal.Columns;
import org.groundnote.core.internal.Grids;
import org.groundnote.core.internal.Notices;
import org.groundnote.core.internal.Require;
import org.groundnote.core.internal.Statistics;
import org.groundnote.core.internal.TableResult;
import org.groundnote.core.internal.Text;
import org.groundnote.motion.internal.Accelerograms;
import org.groundnote.plot.Axis;
import org.groundnote.plot.Figure;
import org.groundnote.plot.Plottable;
import org.groundnote.plot.Style;
import org.groundnote.signal.internal.Baselines;
import org.groundnote.waveform.Recording;
import org.groundnote.waveform.Trace;
import org.groundnote.waveform.Unit;

/**
 * Measures of how strong a record is. Integrals are by trapezoids, with no filter. A clear offset
 * is removed first, with a warning.
 */
public final class IntensityMeasures extends TableResult implements Plottable {
  private static final long serialVersionUID = 1;
  private static final double HOUSNER_FROM_SECONDS = 0.1;
  private static final double HOUSNER_TO_SECONDS = 2.5;

  private final Trace acceleration;
  private final double[] velocity;
  private final double[] energy;

  private IntensityMeasures(
      Trace acceleration, double[] velocity, Provenance provenance, List<String> warnings) {
    super("Intensity measures", provenance, warnings);
    this.acceleration = acceleration;
    this.velocity = velocity;
    energy = integral(acceleration, a -> a * a);
  }

  /** The measures of a trace of ground motion. */
  public static IntensityMeasures of(Trace trace) {
    return of(Recording.of(trace));
  }

  /** The measures of a recording's only trace. */
  public static IntensityMeasures of(Recording recording) {
    var warnings = new ArrayList<>(recording.warnings());
    Trace trace = Accelerograms.levelled(Accelerograms.only(recording), warnings::add);
    Trace acceleration = Accelerograms.acceleration(trace, warnings::add);
    double[] velocity = velocity(trace);
    if (Baselines.velocityDrifts(velocity)) {
      warnings.add(
          "The velocity drifts, so PGV is not to be trusted. Use detrend() and highpass(...)"
              + " first.");
    }
    PeriodLimits.check(
        acceleration, new double[] {HOUSNER_FROM_SECONDS, HOUSNER_TO_SECONDS}, warnings::add);
    return new IntensityMeasures(acceleration, velocity, recording.provenance(), warnings);
  }

  /**
   * The ground is already moving at the first sample of a high-passed record; else it is at rest.
   */
  private static double[] velocity(Trace trace) {
    if (trace.unit() != Unit.METRES_PER_SECOND_SQUARED) {
      return trace.convertTo(Unit.METRES_PER_SECOND).samples();
    }
    double first = trace.slice(0, 1).convertTo(Unit.METRES_PER_SECOND).samples()[0];
    return DoubleStream.of(integral(trace, a -> a)).map(v -> first + v).toArray();
  }

  private static double[] integral(Trace trace, DoubleUnaryOperator integrand) {
    return Baselines.integral(
        DoubleStream.of(trace.samples()).map(integrand).toArray(), trace.sampleRateHz());
  }

  /** Peak ground acceleration in m/s². */
  public double pga() {
    return Statistics.peak(acceleration.samples());
  }

  /** Peak ground velocity in m/s. */
  public double pgv() {
    return Statistics.peak(velocity);
  }

  /** The intensity of Arias (1970) in m/s: {@code pi / (2 g)} times the integral of a². */
  public double ariasIntensity() {
    return Math.PI / (2 * G) * energy[energy.length - 1];
  }

  /** Cumulative absolute velocity in m/s: the integral of {@code |a|}. */
  public double cav() {
    return integral(acceleration, Math::abs)[energy.length - 1];
  }

  /** The time in which the Arias intensity grows from 5 to 95 % (Trifunac and Brady 1975). */
  public double durationSeconds() {
    return durationSeconds(0.05, 0.95);
  }

  /** The time in which the Arias intensity grows from one share of its total to another. */
  public double durationSeconds(double fromShare, double toShare) {
    Require.below("fromShare", fromShare, "toShare", toShare);
    return secondsAt(toShare) - secondsAt(fromShare);
  }

  private double secondsAt(double share) {
    double level =
        Require.between("A share (0.05 is 5 %)", share, 0, 1) * energy[energy.length - 1];
    int i =
        IntStream.range(0, energy.length).filter(k -> energy[k] >= level).findFirst().orElseThrow();
    return i == 0
        ? 0
        : (i - (energy[i] - level) / (energy[i] - energy[i - 1])) / acceleration.sampleRateHz();
  }

  /** Housner's intensity in m over his own band, 0.1 to 2.5 s, at 5 % damping. */
  public double housnerIntensityM() {
    return housnerIntensityM(HOUSNER_FROM_SECONDS, HOUSNER_TO_SECONDS);
  }

  /** Housner's intensity in m over any band of periods, at 5 % damping. */
  public double housnerIntensityM(double fromSeconds, double toSeconds) {
    Require.below(
        "fromSeconds",
        Require.positive("fromSeconds", fromSeconds),
        "toSeconds",
        Require.positive("toSeconds", toSeconds));
    double[] periods =
        Grids.logSpaced(
            fromSeconds, toSeconds, 2 + (int) (100 * Math.log10(toSeconds / fromSeconds)));
    if (toSeconds > HOUSNER_TO_SECONDS) {
      PeriodLimits.checkLongest(acceleration, toSeconds, Notices::show);
    }
    return ResponseSpectra.compute(
            acceleration, ResponseSpectrumSettings.defaults().withPeriodsSeconds(periods))
        .housnerIntensityM(fromSeconds, toSeconds);
  }

  /** Acceleration, velocity, and the growth of the Arias intensity. */
  @Override
  public Figure plot() {
    double total = energy[energy.length - 1];
    return Figure.stacked(
            chart("Acc. (m/s²)", acceleration.samples()),
            chart("Vel. (m/s)", velocity),
            chart("Arias (%)", DoubleStream.of(energy).map(e -> 100 * e / total).toArray())
                .verticalBand(secondsAt(0.05), secondsAt(0.95), Style.labelled("5 to 95 %")))
        .withSize(760, 520)
        .withTitle(acceleration.id())
        .withDataKind(provenance().dataKind());
  }

  private Figure chart(String label, double[] values) {
    return Figure.of(Axis.linear("Time (s)"), Axis.linear(label))
        .signal(
            0,
            1 / acceleration.sampleRateHz(),
            DoubleBuffer.wrap(values),
            Style.plain().withWidth(1));
  }

  @Override
  protected Columns columns() {
    List<IntensityMeasures> row = List.of(this);
    return new Columns()
        .text("id", row, m -> acceleration.id())
        .numbers("pga_m_s2", row, IntensityMeasures::pga)
        .numbers("pgv_m_s", row, IntensityMeasures::pgv)
        .numbers("arias_m_s", row, IntensityMeasures::ariasIntensity)
        .numbers("d5_95_s", row, IntensityMeasures::durationSeconds)
        .numbers("cav_m_s", row, IntensityMeasures::cav)
        .numbers("housner_m", row, IntensityMeasures::housnerIntensityM);
  }

  @Override
  public String toString() {
    return Text.format(
        "PGA %s m/s² (%s g), PGV %s m/s, Arias %s m/s, duration %s s, CAV %s m/s",
        Text.number(pga()),
        Text.number(pga() / G),
        Text.number(pgv()),
        Text.number(ariasIntensity()),
        Text.number(durationSeconds()),
        Text.number(cav()));
  }
}
