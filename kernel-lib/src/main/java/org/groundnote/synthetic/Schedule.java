package org.groundnote.synthetic;

import java.time.DayOfWeek;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import org.groundnote.core.internal.Statistics;
import org.groundnote.core.internal.Times;
import org.groundnote.waveform.Recording;
import org.groundnote.waveform.Trace;

/**
 * When simulated noise is recorded, and how loud its sources are then. The pieces of a duty cycle
 * are simulated end to end, and times here count seconds along that.
 */
final class Schedule {
  private static final double DAY = 86400;
  private final NoiseSimulationSettings settings;
  private final long pieces;
  private final long pieceSamples;

  Schedule(NoiseSimulationSettings settings) {
    this.settings = settings;
    boolean cycled = settings.cycleSeconds > 0 && settings.seconds > settings.onSeconds;
    pieces =
        cycled ? 1 + (long) ((settings.seconds - settings.onSeconds) / settings.cycleSeconds) : 1;
    pieceSamples =
        Math.round((cycled ? settings.onSeconds : settings.seconds) * settings.rateHz) + 1;
  }

  long samples() {
    return pieces * pieceSamples;
  }

  Instant timeOf(double seconds) {
    double pieceSeconds = (double) pieceSamples / settings.rateHz;
    double piece = Math.min((double) pieces - 1, Math.floor(seconds / pieceSeconds));
    return Times.plus(settings.start, seconds + piece * (settings.cycleSeconds - pieceSeconds));
  }

  double culturalGain(double seconds) {
    Instant time = timeOf(seconds);
    double night =
        (1 + Math.cos(2 * Math.PI * Times.secondsBetween(Instant.EPOCH, time) / DAY)) / 2;
    boolean weekend = time.atOffset(ZoneOffset.UTC).getDayOfWeek().compareTo(DayOfWeek.FRIDAY) > 0;
    return Statistics.power(settings.nightDb * night + (weekend ? settings.weekendDb : 0));
  }

  double microseismGain(double seconds) {
    double[] levels = settings.microseismDb;
    double day =
        Math.max(
            0,
            Math.min(
                levels.length - 1,
                Times.secondsBetween(settings.start, timeOf(seconds)) / DAY - 0.5));
    int before = (int) day;
    return Statistics.power(
        levels[before] + (day - before) * (levels[(int) Math.ceil(day)] - levels[before]));
  }

  /** Moves each piece to its own time. */
  Recording cut(Recording endToEnd) {
    var traces = new ArrayList<Trace>();
    for (Trace trace : endToEnd.traces()) {
      for (int piece = 0; piece < pieces; piece++) {
        traces.add(
            trace
                .slice((int) (piece * pieceSamples), (int) ((piece + 1) * pieceSamples))
                .withStart(Times.plus(settings.start, piece * settings.cycleSeconds)));
      }
    }
    return Recording.of(traces).withProvenance(endToEnd.provenance(), endToEnd.warnings());
  }
}
