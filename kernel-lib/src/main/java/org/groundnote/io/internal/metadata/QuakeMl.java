package org.groundnote.io.internal.metadata;

import edu.sc.seis.seisFile.fdsnws.quakeml.Arrival;
import edu.sc.seis.seisFile.fdsnws.quakeml.Event;
import edu.sc.seis.seisFile.fdsnws.quakeml.Magnitude;
import edu.sc.seis.seisFile.fdsnws.quakeml.Origin;
import edu.sc.seis.seisFile.fdsnws.quakeml.OriginUncertainty;
import edu.sc.seis.seisFile.fdsnws.quakeml.Pick;
import edu.sc.seis.seisFile.fdsnws.quakeml.Quakeml;
import edu.sc.seis.seisFile.fdsnws.quakeml.RealQuantity;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.groundnote.core.internal.Columns;
import org.groundnote.core.internal.Notices;
import org.groundnote.core.internal.Parallel;
import org.groundnote.core.internal.Sphere;
import org.groundnote.core.internal.Text;
import org.groundnote.geo.Place;
import org.groundnote.io.internal.Lookalike;
import org.groundnote.io.internal.Source;
import org.groundnote.io.internal.table.Dates;
import org.groundnote.io.internal.table.EventDate;
import org.groundnote.io.internal.table.EventRow;
import org.jspecify.annotations.Nullable;
import tech.tablesaw.api.Table;

/**
 * QuakeML, parsed by seisFile. An event is its preferred origin and magnitude, or else its first.
 */
public final class QuakeMl {
  private record EventPick(Event event, Pick pick) {}

  private QuakeMl() {}

  public static boolean recognises(Source source) {
    return Pattern.compile("<(\\w+:)?quakeml").matcher(source.head()).find();
  }

  public static Table events(Source source) {
    List<Event> all = parse(source);
    List<Event> located = all.stream().filter(event -> !event.getOriginList().isEmpty()).toList();
    if (located.size() < all.size()) {
      Notices.show(
          source.name()
              + ": left out "
              + Text.count(all.size() - located.size(), "event")
              + " without an origin.");
    }
    return Lookalike.guarded(source, "QuakeML", () -> table(located));
  }

  /** The table of no events. */
  public static Table noEvents() {
    return table(List.of());
  }

  /** The earthquakes with their errors, and with dates that may be historical. */
  public static List<EventRow> catalog(Source source) {
    List<Event> all = parse(source);
    List<Event> earthquakes =
        all.stream().filter(event -> !EventRow.isOtherEvent(Xml.text(event.getType()))).toList();
    List<EventRow> rows =
        Lookalike.guarded(
            source,
            "QuakeML",
            () ->
                earthquakes.stream()
                    .filter(event -> !event.getOriginList().isEmpty())
                    .flatMap(
                        event ->
                            magnitude(event).stream()
                                .filter(m -> Double.isFinite(value(m.getMag())))
                                .map(m -> row(event, m)))
                    .toList());
    EventRow.noteOmissions(
        source, all.size() - earthquakes.size(), earthquakes.size() - rows.size());
    return rows;
  }

  private static EventRow row(Event event, Magnitude magnitude) {
    Origin origin = origin(event);
    return new EventRow(
        new Place(name(event), value(origin.getLatitude()), value(origin.getLongitude())),
        EventDate.parse(Xml.text(origin.getTime().getValue())),
        value(origin.getDepth()) / 1000,
        value(magnitude.getMag()),
        Xml.text(magnitude.getType()),
        epicentreErrorKm(origin),
        Xml.decimal(magnitude.getMag().getUncertainty()));
  }

  /**
   * The stated radius or major half-axis; else the errors of latitude and longitude, as a radius.
   */
  private static double epicentreErrorKm(Origin origin) {
    OriginUncertainty stated = origin.getOriginUncertainty();
    DoubleStream metres =
        stated == null
            ? DoubleStream.empty()
            : DoubleStream.of(
                Xml.decimal(stated.getHorizontalUncertainty()),
                Xml.decimal(stated.getMaxHorizontalUncertainty()));
    double north = Xml.decimal(origin.getLatitude().getUncertainty());
    double east =
        Xml.decimal(origin.getLongitude().getUncertainty())
            * Math.cos(Math.toRadians(value(origin.getLatitude())));
    return metres
        .filter(error -> error >= 0)
        .map(error -> error / 1000)
        .findFirst()
        .orElse(Sphere.KM_PER_DEGREE * Math.hypot(north, east));
  }

  private static Table table(List<Event> events) {
    return new Columns()
        .text("event", events, QuakeMl::name)
        .times(
            "time_utc",
            events.stream()
                .map(
                    event ->
                        Dates.parse(
                            origin(event).getTime().getValue(),
                            Dates.Order.UNKNOWN,
                            "The origin time"))
                .toList())
        .numbers("latitude", events, event -> value(origin(event).getLatitude()))
        .numbers("longitude", events, event -> value(origin(event).getLongitude()))
        .numbers("depth_km", events, event -> value(origin(event).getDepth()) / 1000)
        .numbers(
            "magnitude",
            events,
            event -> magnitude(event).map(m -> value(m.getMag())).orElse(Double.NaN))
        .text(
            "magnitude_type", events, event -> magnitude(event).map(Magnitude::getType).orElse(""))
        .toTable("Events");
  }

  public static Table picks(Source source) {
    List<EventPick> picks =
        parse(source).stream()
            .flatMap(event -> event.getPickList().stream().map(pick -> new EventPick(event, pick)))
            .toList();
    return Lookalike.guarded(
        source,
        "QuakeML",
        () ->
            new Columns()
                .text("event", picks, p -> name(p.event))
                .text("network", picks, p -> Xml.text(p.pick.getWaveformID().getNetworkCode()))
                .text("station", picks, p -> Xml.text(p.pick.getWaveformID().getStationCode()))
                .text("channel", picks, p -> Xml.text(p.pick.getWaveformID().getChannelCode()))
                .text("phase", picks, QuakeMl::phase)
                .times(
                    "time_utc",
                    picks.stream()
                        .map(
                            p ->
                                Dates.parse(
                                    p.pick.getTime().getValue(),
                                    Dates.Order.UNKNOWN,
                                    "The pick time"))
                        .toList())
                .numbers(
                    "uncertainty_s", picks, p -> Xml.decimal(p.pick.getTime().getUncertainty()))
                .numbers(
                    "weight",
                    picks,
                    p -> arrival(p).map(a -> Xml.decimal(a.getTimeWeight())).orElse(Double.NaN))
                .toTable("Picks"));
  }

  private static List<Event> parse(Source source) {
    return Xml.parse(
        source,
        "QuakeML",
        reader -> {
          var events = new ArrayList<Event>();
          for (var found = new Quakeml(reader).getEventParameters().getEvents();
              found != null && found.hasNext(); ) {
            Parallel.checkInterrupt();
            events.add(found.next());
          }
          return events;
        });
  }

  /** The end of the public id, which is the agency's own number. */
  private static String name(Event event) {
    return Xml.text(event.getPublicId()).replaceAll(".*[/=]", "");
  }

  private static Origin origin(Event event) {
    return event.getOriginList().stream()
        .filter(o -> Xml.text(o.getPublicId()).equals(Xml.text(event.getPreferredOriginID())))
        .findFirst()
        .orElse(event.getOriginList().get(0));
  }

  private static Optional<Magnitude> magnitude(Event event) {
    return event.getMagnitudeList().stream()
        .filter(m -> Xml.text(m.getPublicId()).equals(Xml.text(event.getPreferredMagnitudeID())))
        .findFirst()
        .or(() -> event.getMagnitudeList().stream().findFirst());
  }

  /** The phase that the location used, or else the picker's hint. */
  private static String phase(EventPick p) {
    return arrival(p).map(a -> Xml.text(a.getPhase())).orElse(Xml.text(p.pick.getPhaseHint()));
  }

  private static Optional<Arrival> arrival(EventPick p) {
    List<Arrival> arrivals =
        p.event.getOriginList().isEmpty() ? List.of() : origin(p.event).getArrivalList();
    return arrivals.stream()
        .filter(a -> Xml.text(a.getPickID()).equals(p.pick.getPublicId()))
        .findFirst();
  }

  private static double value(@Nullable RealQuantity quantity) {
    return quantity == null ? Double.NaN : Xml.decimal(quantity.getValue());
  }
}
