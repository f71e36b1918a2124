package org.groundnote.synthetic;

import java.io.Serializable;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.groundnote.core.internal.Require;
import org.groundnote.core.internal.Text;

/** Settings for simulated earthquake records. Each {@code with} gives a checked copy. */
public final class EarthquakeSimulationSettings implements Serializable {
  private static final long serialVersionUID = 1;

  double rateHz = 100;
  double secondsBefore = 30;
  long seed = 1;
  double spreadingExponent = 1;
  double q0 = 150;
  double qExponent = 0.6;
  double kappaSeconds = 0.02;
  double noiseDb;

  private EarthquakeSimulationSettings() {}

  /**
   * 100 Hz from 30 s before the origin, seed 1, spreading as 1/R, Q = 150 f^0.6 and kappa 0.02 s.
   */
  public static EarthquakeSimulationSettings defaults() {
    return new EarthquakeSimulationSettings();
  }

  /** Samples per second. */
  public EarthquakeSimulationSettings withSampleRateHz(double rateHz) {
    return copy(s -> s.rateHz = Require.between("rateHz", rateHz, 1, 2000));
  }

  /** How much noise comes before the origin time. */
  public EarthquakeSimulationSettings withSecondsBefore(double seconds) {
    return copy(s -> s.secondsBefore = Require.between("seconds", seconds, 0, 86400));
  }

  /** The same seed and origin time give the same records. */
  public EarthquakeSimulationSettings withSeed(long seed) {
    return copy(s -> s.seed = seed);
  }

  /** Amplitudes fall as {@code 1 / R} to 1 km, and with this exponent beyond. */
  public EarthquakeSimulationSettings withSpreadingExponent(double exponent) {
    return copy(s -> s.spreadingExponent = Require.between("exponent", exponent, 0, 3));
  }

  /** The path's {@code Q(f) = q0 f^exponent}, for both P and S. */
  public EarthquakeSimulationSettings withQ(double q0, double exponent) {
    return copy(
        s -> {
          s.q0 = Require.between("q0", q0, 1, 1e9);
          s.qExponent = Require.between("exponent", exponent, 0, 2);
        });
  }

  /** The decay {@code exp(-pi kappa f)} that all sites share. */
  public EarthquakeSimulationSettings withKappaSeconds(double seconds) {
    return copy(s -> s.kappaSeconds = Require.between("seconds", seconds, 0, 1));
  }

  /** Raises or lowers the background noise from its usual level. */
  public EarthquakeSimulationSettings withNoiseDb(double decibels) {
    return copy(s -> s.noiseDb = Require.between("decibels", decibels, -300, 100));
  }

  Map<String, String> inWords() {
    var words = new LinkedHashMap<String, String>();
    words.put(
        "record",
        Text.exact(rateHz) + " Hz from " + Text.exact(secondsBefore) + " s before the origin");
    words.put(
        "path",
        "R^-"
            + Text.exact(spreadingExponent)
            + ", Q = "
            + Text.exact(q0)
            + " f^"
            + Text.exact(qExponent)
            + ", kappa "
            + Text.exact(kappaSeconds)
            + " s");
    words.put("noise", Text.exact(noiseDb) + " dB");
    return words;
  }

  private EarthquakeSimulationSettings copy(Consumer<EarthquakeSimulationSettings> change) {
    var copy = new EarthquakeSimulationSettings();
    copy.rateHz = rateHz;
    copy.secondsBefore = secondsBefore;
    copy.seed = seed;
    copy.spreadingExponent = spreadingExponent;
    copy.q0 = q0;
    copy.qExponent = qExponent;
    copy.kappaSeconds = kappaSeconds;
    copy.noiseDb = noiseDb;
    change.accept(copy);
    return copy;
  }

  @Override
  public String toString() {
    return Text.settings(inWords()) + "\nseed: " + seed;
  }
}
