package org.groundnote.earthquake;

import java.io.Serializable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.groundnote.core.internal.Require;
import org.groundnote.core.internal.Text;

/** Settings for averaging ratios over events. Each {@code with} gives a checked copy. */
public final class RatioSettings implements Serializable {
  private static final long serialVersionUID = 1;

  final int minimumEvents;
  final double spreadingExponent;
  final double fromSeconds;
  final double toSeconds;

  private RatioSettings(
      int minimumEvents, double spreadingExponent, double fromSeconds, double toSeconds) {
    this.minimumEvents = minimumEvents;
    this.spreadingExponent = spreadingExponent;
    this.fromSeconds = fromSeconds;
    this.toSeconds = toSeconds;
  }

  /**
   * At least three events, a correction for spreading as 1/R, and Housner intensities from 0.2 to 2
   * s.
   */
  public static RatioSettings defaults() {
    return new RatioSettings(3, 1, 0.2, 2);
  }

  /** The fewest events for which a value is given. One event has no interval. */
  public RatioSettings withMinimumEvents(int count) {
    return new RatioSettings(
        (int) Require.between("The number of events", count, 1, 1e6),
        spreadingExponent,
        fromSeconds,
        toSeconds);
  }

  /** A ratio to the reference is multiplied by (R / R at the reference)ⁿ; 0 corrects nothing. */
  public RatioSettings withSpreadingExponent(double n) {
    return new RatioSettings(
        minimumEvents,
        Require.between("The exponent of spreading", n, 0, 3),
        fromSeconds,
        toSeconds);
  }

  /** The periods over which {@code sir} integrates. */
  public RatioSettings withHousnerPeriodsSeconds(double fromSeconds, double toSeconds) {
    Require.below(
        "fromSeconds",
        Require.between("fromSeconds", fromSeconds, 0.01, 100),
        "toSeconds",
        Require.between("toSeconds", toSeconds, 0.01, 100));
    return new RatioSettings(minimumEvents, spreadingExponent, fromSeconds, toSeconds);
  }

  /**
   * The notes, and a warning if Housner's periods were set for a method that does not integrate.
   */
  List<String> withoutHousner(List<String> notes) {
    return fromSeconds == defaults().fromSeconds && toSeconds == defaults().toSeconds
        ? notes
        : and(notes, "withHousnerPeriodsSeconds is not used here; only sir uses it.");
  }

  /** The same for a ratio at one station, which also has no spreading to correct. */
  List<String> atOneStation(List<String> notes) {
    return spreadingExponent == defaults().spreadingExponent
        ? withoutHousner(notes)
        : and(
            withoutHousner(notes),
            "withSpreadingExponent is not used here, since H and V travel the same distance.");
  }

  private static List<String> and(List<String> notes, String more) {
    return Stream.concat(notes.stream(), Stream.of(more)).toList();
  }

  Map<String, String> inWords() {
    var words = new LinkedHashMap<String, String>();
    words.put("fewest events", Integer.toString(minimumEvents));
    words.put("spreading between stations", "1/R^" + Text.number(spreadingExponent));
    return words;
  }

  @Override
  public String toString() {
    return Text.settings(inWords());
  }
}
