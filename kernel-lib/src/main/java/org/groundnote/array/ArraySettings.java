package org.groundnote.array;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.groundnote.core.internal.Grids;
import org.groundnote.core.internal.Require;
import org.groundnote.core.internal.Text;

/** Settings for SPAC, ESAC and f-k. Each {@code with} gives a checked copy. */
public final class ArraySettings implements Serializable {
  private static final long serialVersionUID = 1;

  double windowSeconds = 30;
  double bandwidth = 0.05;

  /** Empty if they follow from the layout. */
  double[] frequenciesHz = {};

  double slowest = VelocityRange.SLOWEST;
  double fastest = VelocityRange.FASTEST;
  double transientFactor = 4;

  /** In s/m; NaN if the grid follows from the layout. */
  double slownessStep = Double.NaN;

  double[] ringEdgesM = {};

  private ArraySettings() {}

  /**
   * Windows of 30 s, bands of ±5 %, velocities from 80 to 4000 m/s, and frequencies that suit the
   * layout.
   */
  public static ArraySettings defaults() {
    return new ArraySettings();
  }

  /** The length of the windows, which do not overlap. */
  public ArraySettings withWindowSeconds(double seconds) {
    return copy(s -> s.windowSeconds = Require.between("windowSeconds", seconds, 0.1, 36000));
  }

  /** Cross-spectra are summed from (1 − share) f to (1 + share) f. */
  public ArraySettings withBandwidth(double share) {
    return copy(s -> s.bandwidth = Require.between("The bandwidth (0.05 is ±5 %)", share, 0, 0.3));
  }

  /** The frequencies of the result. */
  public ArraySettings withFrequencies(double... frequenciesHz) {
    return copy(s -> s.frequenciesHz = Grids.frequencies(frequenciesHz));
  }

  /** The phase velocities that are searched. */
  public ArraySettings withVelocitiesMPerS(double slowestMPerS, double fastestMPerS) {
    VelocityRange.check(slowestMPerS, fastestMPerS);
    return copy(
        s -> {
          s.slowest = slowestMPerS;
          s.fastest = fastestMPerS;
        });
  }

  /**
   * A window is left out if a sensor's RMS is this many times its median; 4 by default, and
   * infinity keeps all.
   */
  public ArraySettings withTransientFactor(double factor) {
    return copy(
        s ->
            s.transientFactor =
                Require.between("The factor", factor, 1.1, Double.POSITIVE_INFINITY));
  }

  /**
   * Makes f-k take the best node of a fixed square grid out to the slowest velocity. By default the
   * grid stops at the aliases, and its peak is refined.
   */
  public ArraySettings withSlownessStepSecondsPerKm(double secondsPerKm) {
    return copy(
        s -> s.slownessStep = Require.between("The step in s/km", secondsPerKm, 1e-3, 10) / 1000);
  }

  /** The distances that bound the rings of SPAC. By default a ring spans up to 25 %. */
  public ArraySettings withRingsM(double... edgesM) {
    Require.that(edgesM.length > 1, "Give at least two edges for the rings.");
    Require.rising("The edges of the rings", edgesM);
    return copy(s -> s.ringEdgesM = edgesM.clone());
  }

  private ArraySettings copy(Consumer<ArraySettings> change) {
    var copy = new ArraySettings();
    copy.windowSeconds = windowSeconds;
    copy.bandwidth = bandwidth;
    copy.frequenciesHz = frequenciesHz;
    copy.slowest = slowest;
    copy.fastest = fastest;
    copy.transientFactor = transientFactor;
    copy.slownessStep = slownessStep;
    copy.ringEdgesM = ringEdgesM;
    change.accept(copy);
    return copy;
  }

  /** A pick at the end of the search stands for a wave that reaches all sensors at once. */
  boolean isInstant(double velocity) {
    return velocity > 0.99 * fastest;
  }

  boolean isOnBound(double velocity) {
    return velocity < 1.01 * slowest || isInstant(velocity);
  }

  String onBoundAt(List<String> frequenciesHz) {
    return Text.format(
        "At %s Hz the velocity lies on an end of the search, %s to %s m/s, so the true one may lie"
            + " beyond. Widen it with withVelocitiesMPerS.",
        Text.list(frequenciesHz, 6), Text.number(slowest), Text.number(fastest));
  }

  /** A warning for each setting that was made and that a method has no use for. */
  List<String> unusedBy(String method) {
    var unused = new ArrayList<String>();
    if (ringEdgesM.length > 0 && !method.equals("SPAC")) {
      unused.add(method + " does not use withRingsM; only spac does.");
    }
    if (!Double.isNaN(slownessStep) && List.of("SPAC", "ESAC").contains(method)) {
      unused.add(method + " does not use withSlownessStepSecondsPerKm; only fk and capon do.");
    }
    return unused;
  }

  Map<String, String> inWords() {
    var words = new LinkedHashMap<String, String>();
    words.put("window", Text.exact(windowSeconds) + " s");
    words.put("band", "±" + Text.number(100 * bandwidth) + " %");
    words.put("velocities", Text.number(slowest) + " to " + Text.number(fastest) + " m/s");
    words.put(
        "transients",
        Double.isFinite(transientFactor)
            ? "above " + Text.number(transientFactor) + " times the median"
            : "kept");
    words.put(
        "slowness step",
        Double.isNaN(slownessStep) ? "refined" : Text.number(1000 * slownessStep) + " s/km");
    words.put("rings", ringEdgesM.length == 0 ? "automatic" : Arrays.toString(ringEdgesM) + " m");
    return words;
  }

  @Override
  public String toString() {
    return Text.settings(inWords());
  }
}
