package org.groundnote.io.internal.gis;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import javax.xml.namespace.QName;
import javax.xml.stream.XMLEventReader;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.events.Attribute;
import javax.xml.stream.events.StartElement;
import javax.xml.stream.events.XMLEvent;
import org.groundnote.core.internal.Parallel;
import org.groundnote.core.internal.Require;
import org.groundnote.core.internal.Text;
import org.groundnote.io.internal.Source;
import org.groundnote.io.internal.metadata.Xml;
import org.groundnote.io.internal.table.Numbers;

/** The points of GPX, KML and GeoJSON. Tracks, lines and areas are counted and left out. */
public final class Waypoints {
  private static final Pattern GPX = Pattern.compile("<(\\w+:)?gpx[\\s>]");
  private static final Pattern KML = Pattern.compile("<(\\w+:)?(kml|Placemark)[\\s>]");
  private static final Pattern GEOJSON = Pattern.compile("\"(features|geometry|coordinates)\"");
  private static final Set<String> KEPT = Set.of("name", "time", "desc", "cmt", "description");
  private static final int DEEPEST = 100;

  private Waypoints() {}

  public static boolean recognises(Source source) {
    String head = source.head();
    return head.startsWith("<")
        ? GPX.matcher(head).find() || KML.matcher(head).find()
        : GeoJson.recognises(source) && GEOJSON.matcher(head).find();
  }

  public static List<Waypoint> read(Source source) {
    List<Waypoint> all =
        !source.head().startsWith("<")
            ? GeoJson.points(source)
            : GPX.matcher(source.head()).find()
                ? Xml.parse(source, "GPX", Waypoints::gpx)
                : Xml.parse(source, "KML", Waypoints::kml);
    List<Waypoint> points = all.stream().filter(point -> !Double.isNaN(point.x())).toList();
    Require.that(
        !points.isEmpty(),
        source.name()
            + " holds no point"
            + (all.isEmpty() ? "." : ", only tracks, lines or areas. Mark each site as a point."));
    if (points.size() < all.size()) {
      source.warn(
          "left out "
              + Text.count(all.size() - points.size(), "feature")
              + " without a point, such as a track, a line or an area.");
    }
    return points;
  }

  private static List<Waypoint> gpx(XMLEventReader xml) throws XMLStreamException {
    var points = new ArrayList<Waypoint>();
    while (xml.hasNext()) {
      XMLEvent event = xml.nextEvent();
      String element =
          event.isStartElement() ? event.asStartElement().getName().getLocalPart() : "";
      if (element.equals("wpt")) {
        var attributes = new LinkedHashMap<String, String>();
        List<Map.Entry<String, String>> texts = texts(xml);
        texts.stream()
            .filter(text -> KEPT.contains(text.getKey()))
            .forEach(text -> attributes.putIfAbsent(text.getKey(), text.getValue()));
        List<String> height = at(texts, "ele");
        points.add(
            new Waypoint(
                number(attribute(event.asStartElement(), "lon")),
                number(attribute(event.asStartElement(), "lat")),
                height.isEmpty() ? Double.NaN : number(height.get(0)),
                attributes));
      } else if (element.equals("trk") || element.equals("rte")) {
        points.add(Waypoint.nowhere(Map.of()));
      }
    }
    return points;
  }

  private static List<Waypoint> kml(XMLEventReader xml) throws XMLStreamException {
    var points = new ArrayList<Waypoint>();
    while (xml.hasNext()) {
      XMLEvent event = xml.nextEvent();
      if (event.isStartElement()
          && event.asStartElement().getName().getLocalPart().equals("Placemark")) {
        points.addAll(placemark(texts(xml)));
      }
    }
    return points;
  }

  private static List<Waypoint> placemark(List<Map.Entry<String, String>> texts) {
    var attributes = new LinkedHashMap<String, String>();
    for (Map.Entry<String, String> text : texts) {
      if (KEPT.contains(text.getKey())) {
        attributes.putIfAbsent(text.getKey(), text.getValue());
      } else if (text.getKey().startsWith("ExtendedData>")
          && text.getKey().matches(".*=[^>]*(>value)?")) {
        attributes.putIfAbsent(text.getKey().replaceAll(".*=|>value$", ""), text.getValue());
      }
    }
    String mode = String.join("", at(texts, "(.*>)?Point>altitudeMode"));
    var points = new ArrayList<Waypoint>();
    for (String tuple : at(texts, "(.*>)?Point>coordinates")) {
      String[] xyz = tuple.split("\\s*,\\s*", -1);
      Require.that(
          xyz.length == 2 || xyz.length == 3,
          Text.quoted(tuple) + " is not a longitude and a latitude.");
      double z = xyz.length == 3 ? number(xyz[2]) : Double.NaN;
      // A point that lies on the ground has 0, and a relative height is no elevation.
      boolean elevation = mode.equals("absolute") || (z != 0 && !mode.startsWith("relative"));
      points.add(
          new Waypoint(number(xyz[0]), number(xyz[1]), elevation ? z : Double.NaN, attributes));
    }
    return points.isEmpty() ? List.of(Waypoint.nowhere(attributes)) : points;
  }

  /**
   * The texts within the element just opened, each by its path, such as {@code Data=depth>value}.
   */
  private static List<Map.Entry<String, String>> texts(XMLEventReader xml)
      throws XMLStreamException {
    Parallel.checkInterrupt();
    var texts = new ArrayList<Map.Entry<String, String>>();
    var path = new ArrayDeque<String>();
    for (XMLEvent event = xml.nextEvent();
        !(event.isEndElement() && path.isEmpty());
        event = xml.nextEvent()) {
      if (event.isStartElement()) {
        Require.that(path.size() < DEEPEST, "Its elements are nested too deeply.");
        String label = attribute(event.asStartElement(), "name");
        path.addLast(
            event.asStartElement().getName().getLocalPart() + (label.isEmpty() ? "" : "=" + label));
      } else if (event.isEndElement()) {
        path.removeLast();
      } else if (event.isCharacters() && !event.asCharacters().getData().isBlank()) {
        texts.add(Map.entry(String.join(">", path), event.asCharacters().getData().strip()));
      }
    }
    return texts;
  }

  private static List<String> at(List<Map.Entry<String, String>> texts, String path) {
    return texts.stream()
        .filter(text -> text.getKey().matches(path))
        .map(Map.Entry::getValue)
        .toList();
  }

  private static String attribute(StartElement element, String name) {
    Attribute found = element.getAttributeByName(new QName(name));
    return found == null ? "" : found.getValue().strip();
  }

  private static double number(String text) {
    double value = Numbers.plain(text);
    Require.that(!Double.isNaN(value), "The coordinate " + Text.quoted(text) + " is not a number.");
    return value;
  }
}
