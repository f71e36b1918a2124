package org.groundnote.synthetic;

import java.io.Serializable;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import org.groundnote.core.internal.Require;
import org.groundnote.core.internal.Text;
import org.groundnote.core.internal.Times;
import org.groundnote.geo.Position;

/** Settings for simulated ambient noise. Each {@code with} gives a checked copy. */
public final class NoiseSimulationSettings implements Serializable {
  private static final long serialVersionUID = 1;

  double seconds = 1800;
  double rateHz = 100;
  Instant start = Instant.parse("2020-01-01T12:00:00Z");
  long seed = 1;
  List<Position> stations = List.of(new Position("SIM", 0, 0));
  double[] microseismDb = {0};
  double weekendDb;
  double onSeconds;
  double cycleSeconds;
  double nightDb = -10;
  double transientsPerHour;
  double backAzimuthDegrees;
  double spreadDegrees = 360;

  private NoiseSimulationSettings() {}

  /**
   * Half an hour from noon at one station and 100 Hz, with seed 1, from all sides, without
   * transients.
   */
  public static NoiseSimulationSettings defaults() {
    return new NoiseSimulationSettings();
  }

  /** The length of the record. */
  public NoiseSimulationSettings withDurationSeconds(double seconds) {
    return copy(s -> s.seconds = Require.between("seconds", seconds, 1, 1e8));
  }

  /** Samples per second. */
  public NoiseSimulationSettings withSampleRateHz(double rateHz) {
    return copy(s -> s.rateHz = Require.between("rateHz", rateHz, 1, 2000));
  }

  /** The time of the first sample. The site's clock is UTC. */
  public NoiseSimulationSettings withStart(Instant start) {
    return copy(s -> s.start = Objects.requireNonNull(start));
  }

  /** The same seed gives the same record. */
  public NoiseSimulationSettings withSeed(long seed) {
    return copy(s -> s.seed = seed);
  }

  /** An array, whose stations all stand on the same model. */
  public NoiseSimulationSettings withStations(List<Position> stations) {
    Simulated.requireNames(stations);
    return copy(s -> s.stations = List.copyOf(stations));
  }

  /**
   * Raises or lowers the microseisms from their usual level; a storm is +15 dB. Several levels
   * stand for the middle of each day of the record, and the last one holds to its end.
   */
  public NoiseSimulationSettings withMicroseismDb(double... decibels) {
    Require.that(decibels.length > 0, "Give at least one level.");
    return copy(
        s ->
            s.microseismDb =
                DoubleStream.of(decibels)
                    .map(level -> Require.between("decibels", level, -100, 100))
                    .toArray());
  }

  /**
   * The cultural noise on Saturdays and Sundays against that of other days; the default is 0 dB.
   */
  public NoiseSimulationSettings withWeekendDb(double decibels) {
    return copy(s -> s.weekendDb = Require.between("decibels", decibels, -100, 100));
  }

  /** Records only the start of each cycle, such as 900 s of every 3600. Weeks then cost little. */
  public NoiseSimulationSettings withDutyCycle(double onSeconds, double cycleSeconds) {
    Require.below(
        "onSeconds",
        Require.between("onSeconds", onSeconds, 1, 1e8),
        "cycleSeconds",
        Require.finite("cycleSeconds", cycleSeconds));
    return copy(
        s -> {
          s.onSeconds = onSeconds;
          s.cycleSeconds = cycleSeconds;
        });
  }

  /** The cultural noise at midnight against that at noon; the default is -10 dB. */
  public NoiseSimulationSettings withNightDb(double decibels) {
    return copy(s -> s.nightDb = Require.between("decibels", decibels, -100, 100));
  }

  /** The mean rate of local bursts, such as footsteps, at each station. */
  public NoiseSimulationSettings withTransientsPerHour(double count) {
    return copy(s -> s.transientsPerHour = Require.between("count", count, 0, 3600));
  }

  /**
   * Where the waves come from.
   *
   * @param backAzimuthDegrees the direction towards the sources, clockwise from north
   * @param spreadDegrees the full width over which they are evenly spread; 360 is all sides
   */
  public NoiseSimulationSettings withSources(double backAzimuthDegrees, double spreadDegrees) {
    return copy(
        s -> {
          s.backAzimuthDegrees = Require.finite("backAzimuthDegrees", backAzimuthDegrees);
          s.spreadDegrees = Require.between("spreadDegrees", spreadDegrees, 0, 360);
        });
  }

  Map<String, String> inWords() {
    var words = new LinkedHashMap<String, String>();
    words.put(
        "record",
        Text.duration(seconds) + " at " + Text.exact(rateHz) + " Hz from " + Times.text(start));
    words.put("stations", Text.list(stations, 50));
    words.put(
        "levels",
        "microseisms "
            + Text.list(DoubleStream.of(microseismDb).mapToObj(Text::exact).toList(), 99)
            + " dB, night "
            + Text.exact(nightDb)
            + " dB, weekend "
            + Text.exact(weekendDb)
            + " dB");
    if (cycleSeconds > 0) {
      words.put("duty cycle", Text.exact(onSeconds) + " s of every " + Text.exact(cycleSeconds));
    }
    words.put("transients", Text.exact(transientsPerHour) + " an hour");
    words.put(
        "sources",
        Text.exact(spreadDegrees)
            + "° around a back-azimuth of "
            + Text.exact(backAzimuthDegrees)
            + "°");
    return words;
  }

  private NoiseSimulationSettings copy(Consumer<NoiseSimulationSettings> change) {
    var copy = new NoiseSimulationSettings();
    copy.seconds = seconds;
    copy.rateHz = rateHz;
    copy.start = start;
    copy.seed = seed;
    copy.stations = stations;
    copy.microseismDb = microseismDb;
    copy.nightDb = nightDb;
    copy.weekendDb = weekendDb;
    copy.onSeconds = onSeconds;
    copy.cycleSeconds = cycleSeconds;
    copy.transientsPerHour = transientsPerHour;
    copy.backAzimuthDegrees = backAzimuthDegrees;
    copy.spreadDegrees = spreadDegrees;
    change.accept(copy);
    return copy;
  }

  @Override
  public String toString() {
    return Text.settings(inWords()) + "\nseed: " + seed;
  }
}
