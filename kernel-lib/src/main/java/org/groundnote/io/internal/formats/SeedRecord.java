package org.groundnote.io.internal.formats;

import java.nio.ByteOrder;
import java.time.Instant;
import java.time.LocalDate;
import org.groundnote.core.internal.Text;
import org.groundnote.core.internal.Times;
import org.groundnote.waveform.internal.Channel;

/**
 * Where one miniSEED record's samples are, and what its header says about them.
 *
 * @param rateHz 0 for a log or other record that holds no waveform
 */
record SeedRecord(
    String id,
    Instant start,
    double rateHz,
    int count,
    int encoding,
    ByteOrder order,
    int dataOffset,
    int dataBytes) {
  /** A header's time. It is added up, so a leap second runs into the next minute. */
  static Instant time(int year, int dayOfYear, int hour, int minute, int second, long nanos) {
    long day = LocalDate.of(year, 1, 1).toEpochDay() + dayOfYear - 1;
    return Instant.ofEpochSecond(86400 * day + 3600L * hour + 60L * minute + second, nanos);
  }

  /** The warning for a last record that is not whole. */
  static String cutOff(long offset, int bytesPresent) {
    return Text.format(
        "its last record, at byte %d, is cut off after %s and was left out.",
        offset, Text.count(bytesPresent, "byte"));
  }

  /** Whether {@code next} carries on within half a sample, the rule of libmseed and ObsPy. */
  boolean isFollowedBy(SeedRecord next) {
    double lateSamples = Times.secondsBetween(start, next.start) * rateHz - count;
    return Math.abs(lateSamples) <= 0.5 && Channel.sameRate(rateHz, next.rateHz);
  }
}
