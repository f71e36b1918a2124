package org.groundnote.array;

import java.io.Serializable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import org.groundnote.core.Curve;
import org.groundnote.core.internal.Require;
import org.groundnote.core.internal.Text;
import org.jspecify.annotations.Nullable;

/** The rules for velocities between two sensors. Each {@code with} gives a checked copy. */
public final class PairSettings implements Serializable {
  private static final long serialVersionUID = 1;

  // Set only while a copy is made. NaN follows from the kind of velocity.
  double fewestWavelengths = Double.NaN;
  double mostWavelengths = 10;
  double leastSnr = 4;
  double slowest = VelocityRange.SLOWEST;
  double fastest = VelocityRange.FASTEST;
  @Nullable Curve reference;

  private PairSettings() {}

  /**
   * Pairs from half a wavelength apart for phase and from two for group velocity, up to ten, with a
   * signal four times the noise, and velocities from 80 to 4000 m/s.
   */
  public static PairSettings defaults() {
    return new PairSettings();
  }

  private PairSettings with(Consumer<PairSettings> change) {
    var copy = new PairSettings();
    copy.fewestWavelengths = fewestWavelengths;
    copy.mostWavelengths = mostWavelengths;
    copy.leastSnr = leastSnr;
    copy.slowest = slowest;
    copy.fastest = fastest;
    copy.reference = reference;
    change.accept(copy);
    return copy;
  }

  /** The distances that count, in wavelengths of the reference curve. */
  public PairSettings withWavelengths(double fewest, double most) {
    Require.below(
        "The fewest wavelengths",
        Require.between("The fewest wavelengths", fewest, 0.3, 100),
        "the most",
        Require.positive("The most wavelengths", most));
    return with(
        copy -> {
          copy.fewestWavelengths = fewest;
          copy.mostWavelengths = most;
        });
  }

  /** The least ratio of the narrow-band peak to the RMS after it. */
  public PairSettings withMinimumSignalToNoise(double ratio) {
    return with(copy -> copy.leastSnr = Require.nonNegative("The ratio", ratio));
  }

  /** The velocities that are searched. */
  public PairSettings withVelocitiesMPerS(double slowestMPerS, double fastestMPerS) {
    VelocityRange.check(slowestMPerS, fastestMPerS);
    return with(
        copy -> {
          copy.slowest = slowestMPerS;
          copy.fastest = fastestMPerS;
        });
  }

  /** The phase velocity in m/s that decides each pair's cycle, in place of the fit to all pairs. */
  public PairSettings withReference(Curve phaseVelocity) {
    Require.that(
        phaseVelocity.size() > 1 && phaseVelocity.xQuantity().unit().equals("Hz"),
        "The reference must be a curve against frequency.");
    DoubleStream.of(phaseVelocity.y())
        .forEach(value -> Require.between("A velocity in m/s", value, 10, 10_000));
    return with(copy -> copy.reference = phaseVelocity);
  }

  double fewest(VelocityMap.Kind kind) {
    return !Double.isNaN(fewestWavelengths)
        ? fewestWavelengths
        : kind == VelocityMap.Kind.PHASE ? 0.5 : 2;
  }

  /** Warns where a given reference does not reach, since its last value is then held. */
  List<String> doubtsAt(double[] frequenciesHz) {
    double[] known = reference == null ? frequenciesHz : reference.x();
    double first = known[0];
    double last = known[known.length - 1];
    return frequenciesHz[0] >= 0.99 * first
            && frequenciesHz[frequenciesHz.length - 1] <= 1.01 * last
        ? List.of()
        : List.of(
            Text.format(
                "The reference curve runs only from %s to %s Hz. Beyond that its last value is"
                    + " held, and a phase velocity may be a cycle off.",
                Text.number(first), Text.number(last)));
  }

  Map<String, String> inWords() {
    var words = new LinkedHashMap<String, String>();
    words.put(
        "wavelengths",
        (Double.isNaN(fewestWavelengths)
                ? "0.5 (phase) or 2 (group)"
                : Text.number(fewestWavelengths))
            + " to "
            + Text.number(mostWavelengths));
    words.put("least signal over noise", Text.number(leastSnr));
    words.put("velocities", Text.number(slowest) + " to " + Text.number(fastest) + " m/s");
    words.put("reference", reference == null ? "fitted to all pairs" : "given");
    return words;
  }

  @Override
  public String toString() {
    return Text.settings(inWords());
  }
}
