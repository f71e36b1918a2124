package org.groundnote.earthquake;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.groundnote.core.internal.Require;
import org.groundnote.core.internal.Text;

/** Settings for the generalized inversion. Each {@code with} gives a checked copy. */
public final class GitSettings implements Serializable {
  private static final long serialVersionUID = 1;

  enum Path {
    GIVEN_Q,
    SOLVED_Q,
    TWO_STEPS,
    FREE
  }

  Path path = Path.SOLVED_Q;
  List<String> references = List.of();
  double q0 = Double.NaN;
  double qExponent;
  double spreadingExponent = 1;
  double vsKmPerS = 3.5;
  double smoothness = 1;
  int minimumRecords = 3;
  int bootstraps = 200;
  long seed = 1;

  private GitSettings() {}

  /**
   * Spreading as 1/R, Q solved at each frequency with β = 3.5 km/s, the mean of all sites as the
   * reference, and 200 bootstrap runs.
   */
  public static GitSettings defaults() {
    return new GitSettings();
  }

  /** The station whose site term is 1, or the stations whose geometric mean is. */
  public GitSettings withReference(String... stations) {
    Require.that(stations.length > 0, "Name at least one reference station.");
    return copy(s -> s.references = Stream.of(stations).distinct().toList());
  }

  /** Takes Q = q0 f^exponent as known. */
  public GitSettings withQ(double q0, double exponent) {
    return copy(
        s -> {
          s.path = Path.GIVEN_Q;
          s.q0 = Require.positive("q0", q0);
          s.qExponent = Require.between("The exponent of Q", exponent, -1, 3);
        });
  }

  /**
   * Finds a smooth attenuation with distance first, and then splits the rest into sources and sites
   * (Castro et al. 1990).
   */
  public GitSettings withTwoSteps() {
    return copy(s -> s.path = Path.TWO_STEPS);
  }

  /**
   * Finds that attenuation together with the sites, so that they cannot leak into it (Oth et al.
   * 2011).
   */
  public GitSettings withFreeAttenuation() {
    return copy(s -> s.path = Path.FREE);
  }

  /** The weight of the attenuation's curvature in ln R against the data; 1 by default. */
  public GitSettings withSmoothness(double weight) {
    return copy(s -> s.smoothness = Require.between("The smoothness", weight, 1e-3, 1e3));
  }

  /** Amplitudes spread as 1/Rⁿ. */
  public GitSettings withSpreadingExponent(double n) {
    return copy(s -> s.spreadingExponent = Require.between("The exponent of spreading", n, 0, 3));
  }

  /** The shear velocity along the path and at the source. */
  public GitSettings withVsMPerS(double velocity) {
    return copy(
        s -> s.vsKmPerS = Require.between("The velocity in m/s", velocity, 100, 15000) / 1000);
  }

  /** The fewest records that an event or a station needs at a frequency; 3 by default. */
  public GitSettings withMinimumRecords(int count) {
    return copy(
        s -> s.minimumRecords = (int) Require.between("The number of records", count, 1, 1e6));
  }

  /** The number of bootstrap runs; 0 gives no errors. */
  public GitSettings withBootstraps(int runs) {
    return copy(
        s ->
            s.bootstraps =
                runs == 0
                    ? 0
                    : (int)
                        Require.between(
                            "The number of bootstrap runs, if not 0,", runs, 10, 10_000));
  }

  /** The seed of the bootstrap. */
  public GitSettings withSeed(long seed) {
    return copy(s -> s.seed = seed);
  }

  boolean isParametric() {
    return path == Path.GIVEN_Q || path == Path.SOLVED_Q;
  }

  /** A warning for each setting that was made and that the chosen attenuation has no use for. */
  List<String> unused() {
    var unused = new ArrayList<String>();
    if (isParametric() && smoothness != defaults().smoothness) {
      unused.add("withSmoothness is not used without withTwoSteps() or withFreeAttenuation().");
    }
    if (path != Path.GIVEN_Q && !Double.isNaN(q0)) {
      unused.add(
          "withQ is not used, since the attenuation is solved for. Call it last to keep it.");
    }
    return unused;
  }

  private GitSettings copy(Consumer<GitSettings> change) {
    var copy = new GitSettings();
    copy.path = path;
    copy.references = references;
    copy.q0 = q0;
    copy.qExponent = qExponent;
    copy.spreadingExponent = spreadingExponent;
    copy.vsKmPerS = vsKmPerS;
    copy.smoothness = smoothness;
    copy.minimumRecords = minimumRecords;
    copy.bootstraps = bootstraps;
    copy.seed = seed;
    change.accept(copy);
    return copy;
  }

  Map<String, String> inWords() {
    var words = new LinkedHashMap<String, String>();
    words.put(
        "reference",
        references.isEmpty() ? "the mean of all sites" : String.join(", ", references));
    words.put(
        "attenuation",
        switch (path) {
          case GIVEN_Q -> "Q = " + Text.number(q0) + " f^" + Text.number(qExponent);
          case SOLVED_Q -> "Q solved at each frequency";
          case TWO_STEPS, FREE ->
              "non-parametric, in "
                  + (path == Path.FREE ? "one step" : "two steps")
                  + ", smoothness "
                  + Text.number(smoothness);
        });
    words.put("spreading", "1/R^" + Text.number(spreadingExponent));
    words.put("shear velocity", Text.number(vsKmPerS) + " km/s");
    words.put("fewest records", Integer.toString(minimumRecords));
    words.put("bootstrap runs", Integer.toString(bootstraps));
    return words;
  }

  @Override
  public String toString() {
    return Text.settings(inWords());
  }
}
