package org.groundnote.waveform;

import java.io.Serializable;
import java.util.Objects;
import java.util.stream.DoubleStream;
import org.groundnote.core.internal.Grids;
import org.groundnote.core.internal.Require;
import org.groundnote.core.internal.Text;
import org.groundnote.signal.Taper;

/** Settings for removing an instrument response. Each {@code with} gives a checked copy. */
public final class ResponseRemovalSettings implements Serializable {
  private static final long serialVersionUID = 1;

  /** Empty where the corners follow the trace. */
  private final double[] cornersHz;

  final double waterLevelDb;
  final Taper taper;

  private ResponseRemovalSettings(double[] cornersHz, double waterLevelDb, Taper taper) {
    this.cornersHz = cornersHz;
    this.waterLevelDb = waterLevelDb;
    this.taper = taper;
  }

  /**
   * A water level of 60 dB and a taper of 2.5 % at each end. The pre-filter is fully open from four
   * cycles in the trace, or from where the sensor is 40 dB down if that is higher, and shut an
   * octave below. It falls between 0.8 and 0.95 of the Nyquist frequency.
   */
  public static ResponseRemovalSettings defaults() {
    return new ResponseRemovalSettings(new double[0], 60, Taper.cosine(0.025));
  }

  /** A pre-filter that is 0 outside f1 to f4, 1 from f2 to f3, and a half cosine between. */
  public ResponseRemovalSettings withPreFilter(double f1Hz, double f2Hz, double f3Hz, double f4Hz) {
    double[] corners = {Require.nonNegative("f1Hz", f1Hz), f2Hz, f3Hz, f4Hz};
    Require.rising("The pre-filter's corners", corners);
    return new ResponseRemovalSettings(corners, waterLevelDb, taper);
  }

  /** The response is never taken as weaker than this many dB below its maximum. */
  public ResponseRemovalSettings withWaterLevelDb(double decibels) {
    return new ResponseRemovalSettings(cornersHz, Require.positive("decibels", decibels), taper);
  }

  /** Divides by the response however weak it is, so the pre-filter alone keeps noise down. */
  public ResponseRemovalSettings withoutWaterLevel() {
    return new ResponseRemovalSettings(cornersHz, Double.POSITIVE_INFINITY, taper);
  }

  /** The taper of the whole trace. */
  public ResponseRemovalSettings withTaper(Taper taper) {
    return new ResponseRemovalSettings(cornersHz, waterLevelDb, Objects.requireNonNull(taper));
  }

  boolean hasOwnPreFilter() {
    return cornersHz.length > 0;
  }

  double[] cornersHz(Trace trace, InstrumentResponse response) {
    if (hasOwnPreFilter()) {
      return cornersHz;
    }
    double nyquist = trace.sampleRateHz() / 2;
    Unit flat = response.flatUnit(nyquist);
    double[] band =
        Grids.logSpaced(
            Math.min(4 * trace.sampleRateHz() / trace.size(), 0.4 * nyquist), 0.6 * nyquist, 200);
    double top = DoubleStream.of(band).map(f -> response.amplitude(f, flat)).max().orElseThrow();
    double open =
        DoubleStream.of(band)
            .filter(f -> response.amplitude(f, flat) >= top / 100)
            .findFirst()
            .orElse(band[0]);
    return new double[] {open / 2, open, 0.8 * nyquist, 0.95 * nyquist};
  }

  @Override
  public String toString() {
    String corners =
        cornersHz.length == 0
            ? "from each trace's length, rate and sensor"
            : Text.list(DoubleStream.of(cornersHz).mapToObj(Text::exact).toList(), 4) + " Hz";
    return "pre-filter "
        + corners
        + "; water level "
        + (Double.isFinite(waterLevelDb) ? Text.number(waterLevelDb) + " dB" : "none")
        + "; taper "
        + taper;
  }
}
