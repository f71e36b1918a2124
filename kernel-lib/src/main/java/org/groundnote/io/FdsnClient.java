package org.groundnote.io;

import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.groundnote.core.GroundnoteException;
import org.groundnote.core.internal.Limits;
import org.groundnote.core.internal.Notices;
import org.groundnote.core.internal.Require;
import org.groundnote.core.internal.Sphere;
import org.groundnote.core.internal.Text;
import org.groundnote.io.internal.RecordingReader;
import org.groundnote.io.internal.Source;
import org.groundnote.io.internal.metadata.EventSearch;
import org.groundnote.io.internal.metadata.InventoryReader;
import org.groundnote.io.internal.metadata.StationXml;
import org.groundnote.io.internal.net.Http;
import org.groundnote.io.internal.net.ProxyServer;
import org.groundnote.io.internal.table.Dates;
import org.groundnote.waveform.Inventory;
import org.groundnote.waveform.Recording;
import tech.tablesaw.api.Table;

/**
 * A data centre's FDSN web services: dataselect, station and event, without log-in.
 *
 * <p>A pattern is {@code NETWORK.STATION.LOCATION.CHANNEL}, with {@code *}, {@code ?} and lists
 * such as {@code HH?,EH?}; codes left off the end match all. A time is UTC, as {@code 2019-06-14
 * 13:57}. Requests go through the proxy that {@code https_proxy} or its kin names, and wait when
 * the centre asks them to. seisFile's own requests are not used, since they follow XML entities.
 */
public final class FdsnClient {
  private static final Map<Integer, String> MEANINGS =
      Map.of(
          400, "it did not accept the request",
          401, "these data need a log-in",
          403, "these data are restricted",
          404, "it has no such data, or no such service at this address",
          413, "the request is too large; ask for less",
          414, "the request is too long",
          429, "it has had too many requests; wait a little",
          503, "it is unavailable; try again later");

  /** How centres word a refusal of a long list, where they do not answer 413. */
  private static final Pattern TOO_MANY =
      Pattern.compile(
          "(?i)exceed|too (many|much|large|long|big)|(search|result|event)s? limit|more than"
              + " \\d|maximum (number|of)");

  private final URI base;
  private final Duration patience;

  /** A client for a data centre's address, such as {@code https://geofon.gfz.de}. */
  public FdsnClient(String address) {
    this(parse(address), Duration.ofSeconds(60));
  }

  private FdsnClient(URI base, Duration patience) {
    this.base = base;
    this.patience = patience;
  }

  private static URI parse(String address) {
    Require.that(
        address.matches("https?://[\\w.\\-\\[\\]:]+(/[\\w./~-]*)?"),
        "A data centre's address is like https://geofon.gfz.de, got " + Text.quoted(address) + ".");
    return URI.create(address.replaceFirst("/fdsnws.*$|/+$", "") + "/fdsnws/");
  }

  /** A copy that waits this long for a silent server; the default is 60 s. */
  public FdsnClient withTimeoutSeconds(double seconds) {
    return new FdsnClient(
        base, Duration.ofMillis((long) (1000 * Require.between("seconds", seconds, 0.01, 86400))));
  }

  /** Waveforms. It throws if the centre has none. */
  public Recording waveforms(String pattern, String from, String to) {
    return RecordingReader.read(
        get("dataselect", channels(pattern) + span(from, to))
            .orElseThrow(() -> none("waveforms", pattern, from, to)));
  }

  /** Responses and orientations. It throws if the centre has none. */
  public Inventory responses(String pattern, String from, String to) {
    return InventoryReader.read(
        get("station", channels(pattern) + span(from, to) + "&level=response")
            .orElseThrow(() -> none("responses", pattern, from, to)));
  }

  /** Stations, with the columns of {@code readStations}. It throws if the centre has none. */
  public Table stations(String pattern, String from, String to) {
    return StationXml.stations(
        get("station", channels(pattern) + span(from, to) + "&level=station")
            .orElseThrow(() -> none("stations", pattern, from, to)));
  }

  /**
   * Events anywhere, with the columns of {@code readEvents}; the table may be empty. A list that
   * the centre caps or refuses as too long is asked for in parts.
   */
  public Table events(String from, String to, double minMagnitude) {
    return events(from, to, minMagnitude, "");
  }

  /** Events within a distance of a place. */
  public Table events(
      String from,
      String to,
      double minMagnitude,
      double latitude,
      double longitude,
      double radiusKm) {
    double degrees =
        Math.min(180, Math.toDegrees(Require.positive("radiusKm", radiusKm) / Sphere.RADIUS_KM));
    return events(
        from,
        to,
        minMagnitude,
        Text.format(
            "&latitude=%.6f&longitude=%.6f&maxradius=%.6f",
            Require.between("latitude", latitude, -90, 90),
            Require.between("longitude", longitude, -180, 180),
            degrees));
  }

  private Table events(String from, String to, double minMagnitude, String place) {
    String query =
        "minmagnitude=" + Text.exact(Require.between("minMagnitude", minMagnitude, -10, 10));
    List<Instant> ends = ends(from, to);
    return new EventSearch((start, end) -> get("event", query + span(start, end) + place))
        .events(base.getHost(), ends.get(0), ends.get(1), Notices::show);
  }

  private static String channels(String pattern) {
    Require.that(
        pattern.matches("[\\w*?,-]*(\\.[\\w*?,-]*){0,3}"),
        "A pattern is like GE.APE..BH?, got " + Text.quoted(pattern) + ".");
    String[] codes = (pattern + ".*.*.*").split("\\.", -1);
    return Text.format(
        "network=%s&station=%s&location=%s&channel=%s",
        codes[0], codes[1], codes[2].isEmpty() ? "--" : codes[2], codes[3]);
  }

  private static String span(String from, String to) {
    List<Instant> ends = ends(from, to);
    return span(ends.get(0), ends.get(1));
  }

  private static List<Instant> ends(String from, String to) {
    Instant start = Dates.parse(from, Dates.Order.UNKNOWN, "The start");
    Instant end = Dates.parse(to, Dates.Order.UNKNOWN, "The end");
    Require.that(
        start.isBefore(end), "The start, " + from + ", must be before the end, " + to + ".");
    return List.of(start, end);
  }

  private static String span(Instant start, Instant end) {
    var format =
        DateTimeFormatter.ofPattern("uuuu-MM-dd'T'HH:mm:ss.SSSSSS", Locale.ROOT)
            .withZone(ZoneOffset.UTC);
    return "&starttime=" + format.format(start) + "&endtime=" + format.format(end);
  }

  /** The reply, or nothing if the centre has no data. */
  private Optional<Source> get(String service, String query) {
    URI uri = base.resolve(service + "/1/query?" + query);
    Require.that(
        ProxyServer.isLoopback(base) || !Http.isOffline(System.getenv()),
        "GROUNDNOTE_OFFLINE is set, so " + base.getHost() + " was not asked.");
    try {
      Http.Reply reply = new Http(patience).get(uri, Limits.FILE_BYTES);
      if (reply.status() == 204 || (reply.status() == 200 && reply.body().length == 0)) {
        return Optional.empty();
      }
      if (reply.status() != 200) {
        throw refusal(service, reply);
      }
      return Optional.of(new Source(uri.toString(), reply.body()));
    } catch (IOException e) {
      throw new GroundnoteException(
          "The request to " + base.getHost() + " failed: " + e.getMessage() + ".", e);
    }
  }

  private RuntimeException refusal(String service, Http.Reply reply) {
    String said =
        new String(reply.body(), StandardCharsets.UTF_8)
            .replaceAll("<[^>]*>|(?s)Usage details.*", " ")
            .replaceAll("[\\s\\p{Cntrl}]+", " ")
            .strip();
    int status = reply.status();
    GroundnoteException error =
        Require.error(
            "%s answered %d: %s. %.200s",
            base.getHost(), status, MEANINGS.getOrDefault(status, "it failed"), said);
    boolean tooLong =
        status == 413 || ((status == 400 || status == 422) && TOO_MANY.matcher(said).find());
    return tooLong && service.equals("event") ? new EventSearch.TooLong(error) : error;
  }

  private GroundnoteException none(String what, String pattern, String from, String to) {
    return Require.error(
        "%s has no %s for %s from %s to %s.", base.getHost(), what, pattern, from, to);
  }

  @Override
  public String toString() {
    return "FDSN services at " + base;
  }
}
