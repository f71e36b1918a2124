package org.groundnote.io.internal.metadata;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.groundnote.core.internal.Columns;
import org.groundnote.core.internal.Notices;
import org.groundnote.core.internal.Sphere;
import org.groundnote.core.internal.Text;
import org.groundnote.io.internal.Lookalike;
import org.groundnote.io.internal.Source;
import org.groundnote.io.internal.table.Dates;
import tech.tablesaw.api.Table;

/** QuakeML 1.2. An event is its preferred origin and magnitude, or else its first. */
public final class QuakeMl {
  private static final String FORMAT = "QuakeML";

  private record Pick(int event, XmlElement pick, XmlElement arrival) {
    String code(String name) {
      return pick.child("waveformID").attribute(name);
    }

    /** The phase that the location used, or else the picker's hint. */
    String phase() {
      return arrival.isPresent() ? arrival.child("phase").text() : pick.child("phaseHint").text();
    }
  }

  private QuakeMl() {}

  public static boolean recognises(Source source) {
    return Pattern.compile("<(\\w+:)?quakeml").matcher(source.head()).find();
  }

  /** Every event of the file, of whatever type, also those without an origin or a magnitude. */
  public static List<QuakeMlEvent> read(Source source) {
    return named(underPublicIds(source));
  }

  static List<QuakeMlEvent> underPublicIds(Source source) {
    var events = new ArrayList<QuakeMlEvent>();
    XmlElement.forEach(source, FORMAT, "event", Set.of(), event -> events.add(event(event)));
    return events;
  }

  static List<QuakeMlEvent> named(List<QuakeMlEvent> events) {
    List<String> names = EventNames.of(events.stream().map(QuakeMlEvent::name).toList());
    return IntStream.range(0, events.size())
        .mapToObj(i -> events.get(i).named(names.get(i)))
        .toList();
  }

  public static Table events(Source source) {
    return table(source, read(source));
  }

  /** The table of those events that have an origin. A notice counts the others. */
  public static Table table(Source source, List<QuakeMlEvent> all) {
    List<QuakeMlEvent> events = all.stream().filter(QuakeMlEvent::hasOrigin).toList();
    if (events.size() < all.size()) {
      Notices.show(
          source.name()
              + ": left out "
              + Text.count(all.size() - events.size(), "event")
              + " without an origin.");
    }
    return Lookalike.guarded(
        source,
        FORMAT,
        () ->
            new Columns()
                .text("event", events, QuakeMlEvent::name)
                .times("time_utc", events.stream().map(QuakeMl::originTime).toList())
                .numbers("latitude", events, QuakeMlEvent::latitude)
                .numbers("longitude", events, QuakeMlEvent::longitude)
                .numbers("depth_km", events, QuakeMlEvent::depthKm)
                .numbers("magnitude", events, QuakeMlEvent::magnitude)
                .text("magnitude_type", events, QuakeMlEvent::magnitudeType)
                .text("event_type", events, QuakeMlEvent::type)
                .toTable("Events"));
  }

  public static Table picks(Source source) {
    var ids = new ArrayList<String>();
    var picks = new ArrayList<Pick>();
    XmlElement.forEach(
        source,
        FORMAT,
        "event",
        Set.of(),
        event -> {
          List<XmlElement> arrivals = origin(event).all("arrival");
          event.all("pick").forEach(p -> picks.add(new Pick(ids.size(), p, arrival(p, arrivals))));
          ids.add(event.attribute("publicID"));
        });
    List<String> names = EventNames.of(ids);
    return Lookalike.guarded(
        source,
        FORMAT,
        () ->
            new Columns()
                .text("event", picks, p -> names.get(p.event))
                .text("network", picks, p -> p.code("networkCode"))
                .text("station", picks, p -> p.code("stationCode"))
                .text("channel", picks, p -> p.code("channelCode"))
                .text("phase", picks, Pick::phase)
                .times(
                    "time_utc",
                    picks.stream()
                        .map(p -> time(p.pick.child("time", "value").text(), "The pick time"))
                        .toList())
                .numbers("uncertainty_s", picks, p -> p.pick.number("time", "uncertainty"))
                .numbers("weight", picks, p -> p.arrival.number("timeWeight"))
                .toTable("Picks"));
  }

  private static XmlElement arrival(XmlElement pick, List<XmlElement> arrivals) {
    return arrivals.stream()
        .filter(arrival -> arrival.child("pickID").text().equals(pick.attribute("publicID")))
        .findFirst()
        .orElse(XmlElement.ABSENT);
  }

  /** The event under its whole public id. */
  private static QuakeMlEvent event(XmlElement event) {
    XmlElement origin = origin(event);
    XmlElement magnitude =
        preferred(
            event.all("magnitude").stream()
                .filter(m -> Double.isFinite(m.number("mag", "value")))
                .toList(),
            event.child("preferredMagnitudeID").text());
    return new QuakeMlEvent(
        event.attribute("publicID"),
        event.child("type").text(),
        origin.child("time", "value").text(),
        origin.number("latitude", "value"),
        origin.number("longitude", "value"),
        origin.number("depth", "value") / 1000,
        magnitude.number("mag", "value"),
        magnitude.child("type").text(),
        epicentreErrorKm(origin),
        magnitude.number("mag", "uncertainty"));
  }

  private static XmlElement origin(XmlElement event) {
    return preferred(event.all("origin"), event.child("preferredOriginID").text());
  }

  private static XmlElement preferred(List<XmlElement> choices, String publicId) {
    return choices.stream()
        .filter(choice -> choice.attribute("publicID").equals(publicId))
        .findFirst()
        .orElse(choices.isEmpty() ? XmlElement.ABSENT : choices.get(0));
  }

  /**
   * The stated radius or major half-axis; else the errors of latitude and longitude, as a radius.
   */
  private static double epicentreErrorKm(XmlElement origin) {
    XmlElement stated = origin.child("originUncertainty");
    double north = origin.number("latitude", "uncertainty");
    double east =
        origin.number("longitude", "uncertainty")
            * Math.cos(Math.toRadians(origin.number("latitude", "value")));
    return DoubleStream.of(
            stated.number("horizontalUncertainty"), stated.number("maxHorizontalUncertainty"))
        .filter(metres -> metres >= 0)
        .map(metres -> metres / 1000)
        .findFirst()
        .orElse(Sphere.KM_PER_DEGREE * Math.hypot(north, east));
  }

  static Instant originTime(QuakeMlEvent event) {
    return time(event.time(), "The origin time");
  }

  private static Instant time(String text, String what) {
    return Dates.parse(text, Dates.Order.UNKNOWN, what);
  }
}
