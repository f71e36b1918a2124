package org.groundnote.waveform;

import java.io.Serializable;
import java.time.Instant;
import java.util.Optional;
import java.util.function.Consumer;
import org.groundnote.core.internal.Times;
import org.jspecify.annotations.Nullable;

/** A channel's metadata for one span of time. */
public final class ChannelEpoch implements Serializable {
  private static final long serialVersionUID = 1;

  private final String id;
  private final Instant start;
  private final Instant end;
  private @Nullable Orientation orientation;
  private @Nullable InstrumentResponse response;
  private String doubt = "";

  /** Made once, since methods evaluate a response again whenever they meet another object. */
  private @Nullable InstrumentResponse doubtedResponse;

  private double elevationM = Double.NaN;
  private double depthM = Double.NaN;

  /**
   * An epoch without response or orientation.
   *
   * @param id a trace id, which may hold the wildcards {@code *} and {@code ?}
   * @param start {@code Instant.MIN} if there is none
   * @param end exclusive; {@code Instant.MAX} if there is none
   */
  public ChannelEpoch(String id, Instant start, Instant end) {
    this.id = id;
    this.start = start;
    this.end = end;
  }

  /** A copy with this orientation. */
  public ChannelEpoch withOrientation(Orientation orientation) {
    return copy(epoch -> epoch.orientation = orientation);
  }

  /** A copy with this response. */
  public ChannelEpoch withResponse(InstrumentResponse response) {
    return copy(epoch -> epoch.response = response);
  }

  /** A copy that says what is wrong with its response, or why it has none. */
  public ChannelEpoch withDoubt(String doubt) {
    return copy(epoch -> epoch.doubt = doubt);
  }

  /** A copy with the sensor's elevation and its depth below the ground; NaN where unknown. */
  public ChannelEpoch withElevationAndDepth(double elevationM, double depthM) {
    return copy(
        epoch -> {
          epoch.elevationM = elevationM;
          epoch.depthM = depthM;
        });
  }

  /** The channel's id. */
  public String id() {
    return id;
  }

  /** The first instant at which it holds. */
  public Instant start() {
    return start;
  }

  /** The first instant at which it no longer holds. */
  public Instant end() {
    return end;
  }

  /** Where the channel points, if known. */
  public Optional<Orientation> orientation() {
    return Optional.ofNullable(orientation);
  }

  /** Its response to ground motion, if known. */
  public Optional<InstrumentResponse> response() {
    return Optional.ofNullable(doubtedResponse);
  }

  /** The elevation that the metadata state for the channel; NaN if they state none. */
  public double elevationM() {
    return elevationM;
  }

  /** The depth below the ground that the metadata state; NaN if they state none. */
  public double depthM() {
    return depthM;
  }

  /** What is wrong with the response, or why there is none; usually empty. */
  public String doubt() {
    return response().map(InstrumentResponse::doubt).orElse(doubt);
  }

  String span() {
    return (start.equals(Instant.MIN) ? "any time" : Times.text(start))
        + (end.equals(Instant.MAX) ? " on" : " to " + Times.text(end));
  }

  private ChannelEpoch copy(Consumer<ChannelEpoch> change) {
    var copy = new ChannelEpoch(id, start, end);
    copy.orientation = orientation;
    copy.response = response;
    copy.doubt = doubt;
    copy.elevationM = elevationM;
    copy.depthM = depthM;
    change.accept(copy);
    copy.doubtedResponse = copy.response == null ? null : copy.response.withDoubt(copy.doubt);
    return copy;
  }

  @Override
  public String toString() {
    return id + " from " + span();
  }
}
