package org.groundnote.waveform.internal;

import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import org.groundnote.core.internal.Text;
import org.groundnote.core.internal.Times;

/** What joining pieces on the clock of the first does to the times of the later ones. */
public final class Seam {
  private Seam() {}

  /**
   * Whether a piece starts one second early because its clock has taken a leap second. UTC adds
   * those at the end of June or December, and a recorder may need an hour to learn of one.
   */
  public static boolean isLeapSecond(Instant end, Instant nextStart, double rateHz) {
    if (Math.abs(Times.secondsBetween(nextStart, end) - 1) * rateHz > 0.5) {
      return false;
    }
    var clock = LocalDateTime.ofInstant(end, ZoneOffset.UTC);
    return clock.getMonthValue() % 6 == 1 && clock.getDayOfMonth() == 1 && clock.getHour() == 0;
  }

  public static String leapNote(String id, Instant end) {
    return Text.format(
        "%s runs through a leap second at %s. No sample is lost, so later ones are timed 1 s late.",
        id, Times.text(end));
  }

  /** How much later a piece ends when its samples are counted at the first piece's rate. */
  public static double driftSeconds(long count, double ownRateHz, double firstRateHz) {
    return count / firstRateHz - count / ownRateHz;
  }

  public static String driftNote(String id, double seconds, double rateHz) {
    return Text.format(
        "%s has pieces at slightly different rates. Joined at %s Hz, its times are up to %s s off.",
        id, Text.number(rateHz, 8), Text.number(Math.abs(seconds), 2));
  }
}
