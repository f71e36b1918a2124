package org.groundnote.io.internal.metadata;

/**
 * An event of a QuakeML file, at its preferred origin and magnitude. NaN and the empty text stand
 * for what the file does not give.
 *
 * @param name the agency's own id, such as us7000aaaa
 * @param type QuakeML's word, such as "earthquake" or "quarry blast"
 * @param time the origin time as it is written, since it may be historical; empty without an origin
 */
public record QuakeMlEvent(
    String name,
    String type,
    String time,
    double latitude,
    double longitude,
    double depthKm,
    double magnitude,
    String magnitudeType,
    double epicentreErrorKm,
    double magnitudeError) {
  public boolean hasOrigin() {
    return !time.isEmpty();
  }

  QuakeMlEvent named(String newName) {
    return new QuakeMlEvent(
        newName,
        type,
        time,
        latitude,
        longitude,
        depthKm,
        magnitude,
        magnitudeType,
        epicentreErrorKm,
        magnitudeError);
  }
}
