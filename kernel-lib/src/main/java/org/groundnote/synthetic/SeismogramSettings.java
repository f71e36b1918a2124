package org.groundnote.synthetic;

import java.io.Serializable;
import java.util.LinkedHashMap;
import java.util.Map;
import org.groundnote.core.internal.Require;
import org.groundnote.core.internal.Text;

/** Settings for {@link Seismograms}. Each {@code with} gives a checked copy. */
public final class SeismogramSettings implements Serializable {
  private static final long serialVersionUID = 1;

  final double seconds;
  final double rateHz;
  final double riseSeconds;

  private SeismogramSettings(double seconds, double rateHz, double riseSeconds) {
    this.seconds = Require.between("seconds", seconds, 0.001, 86400);
    this.rateHz = Require.between("rateHz", rateHz, 0.1, 10_000);
    this.riseSeconds = Require.between("riseSeconds", riseSeconds, 1e-6, 1000);
  }

  /** 32 s at 25 samples a second, with a rise time of 0.1 s. */
  public static SeismogramSettings defaults() {
    return new SeismogramSettings(32, 25, 0.1);
  }

  /** The length of the record from the origin time. The work grows as its square. */
  public SeismogramSettings withDurationSeconds(double seconds) {
    return new SeismogramSettings(seconds, rateHz, riseSeconds);
  }

  /** Samples per second. Amplitudes hold to 0.4 % up to 0.35 times this rate. */
  public SeismogramSettings withSampleRateHz(double rateHz) {
    return new SeismogramSettings(seconds, rateHz, riseSeconds);
  }

  /**
   * The time T in which the force or moment grows to its lasting value, as {@code t / T - sin(2 pi
   * t / T) / (2 pi)}. The spectrum has its first zero at {@code 2 / T}.
   */
  public SeismogramSettings withRiseSeconds(double riseSeconds) {
    return new SeismogramSettings(seconds, rateHz, riseSeconds);
  }

  Map<String, String> inWords() {
    var words = new LinkedHashMap<String, String>();
    words.put("record", Text.exact(seconds) + " s at " + Text.exact(rateHz) + " Hz");
    words.put("rise time", Text.exact(riseSeconds) + " s");
    return words;
  }

  @Override
  public String toString() {
    return Text.settings(inWords());
  }
}
