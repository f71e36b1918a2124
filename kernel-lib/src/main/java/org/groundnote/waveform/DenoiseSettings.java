package org.groundnote.waveform;

import java.io.Serializable;
import java.util.function.Consumer;
import org.groundnote.core.internal.Require;
import org.groundnote.core.internal.Text;

/** Settings for {@link Denoising}. Each {@code with} gives a checked copy. */
public final class DenoiseSettings implements Serializable {
  private static final long serialVersionUID = 1;

  /** Near the universal threshold of complex values, the root of ln N, for 10,000 samples. */
  double threshold = 3;

  double alpha = 0.7;
  double gamma = 0.5;

  /** NaN if the whole trace sets the noise level. */
  double noiseFromSeconds = Double.NaN;

  double noiseToSeconds = Double.NaN;

  private DenoiseSettings() {}

  /** A threshold of 3, alpha 0.7, gamma 0.5, and the noise level from the whole trace. */
  public static DenoiseSettings defaults() {
    return new DenoiseSettings();
  }

  /**
   * Takes the noise level from a time without signal, in seconds after the start. Without it, the
   * signal must fill well under half of the trace.
   */
  public DenoiseSettings withNoiseWindowSeconds(double fromSeconds, double toSeconds) {
    Require.below(
        "fromSeconds",
        Require.nonNegative("fromSeconds", fromSeconds),
        "toSeconds",
        Require.finite("toSeconds", toSeconds));
    return copy(
        s -> {
          s.noiseFromSeconds = fromSeconds;
          s.noiseToSeconds = toSeconds;
        });
  }

  /**
   * The threshold lambda over the root mean square of a voice's noise. Gaussian noise exceeds it
   * for a share {@code exp(-factor^2)} of the time.
   */
  public DenoiseSettings withThreshold(double factor) {
    return copy(s -> s.threshold = Require.between("The threshold factor", factor, 0, 100));
  }

  /** From 0, which takes lambda off every large value (soft), to 1, which keeps it whole (hard). */
  public DenoiseSettings withAlpha(double alpha) {
    return copy(s -> s.alpha = Require.between("alpha", alpha, 0, 1));
  }

  /** The cut-off below which values become zero, as a share of lambda from 0 to 1. */
  public DenoiseSettings withGamma(double share) {
    return copy(s -> s.gamma = Require.between("gamma, a share of the threshold,", share, 0, 1));
  }

  private DenoiseSettings copy(Consumer<DenoiseSettings> change) {
    var copy = new DenoiseSettings();
    copy.threshold = threshold;
    copy.alpha = alpha;
    copy.gamma = gamma;
    copy.noiseFromSeconds = noiseFromSeconds;
    copy.noiseToSeconds = noiseToSeconds;
    change.accept(copy);
    return copy;
  }

  @Override
  public String toString() {
    return Text.format(
        "threshold %s, alpha %s, gamma %s%s",
        Text.exact(threshold),
        Text.exact(alpha),
        Text.exact(gamma),
        Double.isNaN(noiseFromSeconds)
            ? ""
            : ", noise from "
                + Text.exact(noiseFromSeconds)
                + " to "
                + Text.exact(noiseToSeconds)
                + " s");
  }
}
