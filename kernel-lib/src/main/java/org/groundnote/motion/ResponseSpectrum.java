package org.groundnote.motion;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.groundnote.core.Curve;
import org.groundnote.core.Provenance;
import org.groundnote.core.Quantity;
import org.groundnote.core.internal.Columns;
import org.groundnote.core.internal.Notices;
import org.groundnote.core.internal.Require;
import org.groundnote.core.internal.Statistics;
import org.groundnote.core.internal.TableResult;
import org.groundnote.core.internal.Text;
import org.groundnote.plot.Axis;
import org.groundnote.plot.Figure;
import org.groundnote.plot.Plottable;

/** The peak response of oscillators to a record, against their period in s. */
public final class ResponseSpectrum extends TableResult implements Plottable {
  private static final long serialVersionUID = 1;
  private static final List<Quantity> QUANTITIES =
      List.of(
          new Quantity("SD", "m", false),
          new Quantity("PSV", "m/s", false),
          new Quantity("PSA", "m/s²", false));

  /** Between periods further apart than this factor, a peak of PSV can hide. */
  private static final double WIDEST_STEP = 1.5;

  private final String name;
  private final ResponseSpectrumSettings settings;
  private final double[] displacementM;

  ResponseSpectrum(
      String name,
      ResponseSpectrumSettings settings,
      double[] displacementM,
      Provenance provenance,
      List<String> warnings) {
    super(
        "Response spectrum",
        provenance.withStep("response spectrum of " + name).withSettings(settings.inWords()),
        warnings);
    this.name = name;
    this.settings = settings;
    this.displacementM = displacementM;
  }

  /** Pseudo-acceleration in m/s². */
  public Curve psa() {
    return curve(2);
  }

  /** Pseudo-velocity in m/s. */
  public Curve psv() {
    return curve(1);
  }

  /** Peak displacement against the ground, in m. */
  public Curve sd() {
    return curve(0);
  }

  private Curve curve(int power) {
    return Curve.of(Quantity.PERIOD, settings.periodsSeconds, QUANTITIES.get(power), values(power))
        .withLabel(name)
        .withProvenance(provenance(), warnings());
  }

  private double[] values(int power) {
    return Statistics.tabulate(
        displacementM.length,
        i -> displacementM[i] * Math.pow(2 * Math.PI / settings.periodsSeconds[i], power));
  }

  /**
   * The spectral intensity of Housner (1952) in m: the integral of PSV over these periods, by
   * trapezoids.
   */
  public double housnerIntensityM(double fromSeconds, double toSeconds) {
    Require.below("fromSeconds", fromSeconds, "toSeconds", toSeconds);
    Curve psv = psv();
    double[] periods =
        DoubleStream.concat(
                DoubleStream.of(fromSeconds, toSeconds),
                DoubleStream.of(settings.periodsSeconds)
                    .filter(t -> t > fromSeconds && t < toSeconds))
            .sorted()
            .toArray();
    if (IntStream.range(1, periods.length)
        .anyMatch(i -> periods[i] > WIDEST_STEP * periods[i - 1])) {
      Notices.show(
          "The periods of this spectrum are too far apart for an exact Housner intensity. Compute"
              + " it with more of them, or use intensityMeasures(...).");
    }
    return IntStream.range(1, periods.length)
        .mapToDouble(
            i -> (periods[i] - periods[i - 1]) * (psv.at(periods[i]) + psv.at(periods[i - 1])) / 2)
        .sum();
  }

  @Override
  public Figure plot() {
    return Figure.of(psa())
        .withYAxis(Axis.of(QUANTITIES.get(2)).from(0))
        .withTitle("Response spectrum, " + Text.number(100 * settings.damping) + " % damping");
  }

  @Override
  protected Columns columns() {
    return new Columns()
        .numbers(Quantity.PERIOD, settings.periodsSeconds)
        .numbers(QUANTITIES.get(2), values(2))
        .numbers(QUANTITIES.get(1), values(1))
        .numbers(QUANTITIES.get(0), values(0));
  }

  @Override
  public String toString() {
    double[] psa = values(2);
    int peak = Statistics.indexOfMax(psa);
    return name
        + ": PSA peaks at "
        + Text.number(settings.periodsSeconds[peak])
        + " s with "
        + Text.number(psa[peak])
        + " m/s²"
        + (psa.length > 1 && (peak == 0 || peak == psa.length - 1)
            ? ", at the end of the periods asked for"
            : "");
  }
}
