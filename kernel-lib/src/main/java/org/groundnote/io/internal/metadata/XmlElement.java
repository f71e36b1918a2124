package org.groundnote.io.internal.metadata;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import javax.xml.stream.XMLEventReader;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.events.StartElement;
import javax.xml.stream.events.XMLEvent;
import org.groundnote.core.internal.Limits;
import org.groundnote.core.internal.Parallel;
import org.groundnote.core.internal.Require;
import org.groundnote.core.internal.Text;
import org.groundnote.io.internal.Source;

/**
 * An element with all that it holds. seisFile's StationXML and QuakeML classes are not used, since
 * they keep numbers in single precision, which moves a sensor by up to 0.8 m.
 */
record XmlElement(
    String name, Map<String, String> attributes, String text, List<XmlElement> children) {
  static final XmlElement ABSENT = new XmlElement("", Map.of(), "", List.of());
  private static final int MOST_LEVELS = 100;

  /**
   * Hands over each element of one name in turn, so that a large file is never in memory as a tree.
   *
   * @param outlined the names of outer elements, which are handed over with their attributes alone
   */
  static void forEach(
      Source source,
      String format,
      String name,
      Set<String> outlined,
      Consumer<XmlElement> action) {
    Xml.parse(
        source,
        format,
        reader -> {
          while (reader.hasNext()) {
            XMLEvent event = reader.nextEvent();
            String found = event.isStartElement() ? nameOf(event.asStartElement()) : "";
            if (found.equals(name)) {
              Parallel.checkInterrupt();
              action.accept(read(event.asStartElement(), reader, 0));
            } else if (outlined.contains(found)) {
              action.accept(
                  new XmlElement(found, attributesOf(event.asStartElement()), "", List.of()));
            }
          }
          return true;
        });
  }

  private static XmlElement read(StartElement start, XMLEventReader reader, int level)
      throws XMLStreamException {
    Limits.check("Levels of XML", level, MOST_LEVELS);
    var text = new StringBuilder();
    var children = new ArrayList<XmlElement>();
    for (XMLEvent event = reader.nextEvent(); !event.isEndElement(); event = reader.nextEvent()) {
      if (event.isCharacters()) {
        text.append(event.asCharacters().getData());
      } else if (event.isStartElement()) {
        XmlElement child = read(event.asStartElement(), reader, level + 1);
        // An agency's own elements may bear the names of the standard's.
        if (!isExtension(event.asStartElement(), start)) {
          children.add(child);
        }
      }
    }
    return new XmlElement(nameOf(start), attributesOf(start), text.toString().strip(), children);
  }

  private static boolean isExtension(StartElement child, StartElement parent) {
    return !child.getName().getPrefix().isEmpty()
        && !child.getName().getNamespaceURI().equals(parent.getName().getNamespaceURI());
  }

  private static String nameOf(StartElement start) {
    return start.getName().getLocalPart();
  }

  private static Map<String, String> attributesOf(StartElement start) {
    var attributes = new HashMap<String, String>();
    start
        .getAttributes()
        .forEachRemaining(
            attribute -> {
              if (attribute.getName().getPrefix().isEmpty()) {
                attributes.put(attribute.getName().getLocalPart(), attribute.getValue().strip());
              }
            });
    return attributes;
  }

  /** The first element along a path of names; an empty one if there is none. */
  XmlElement child(String... path) {
    XmlElement at = this;
    for (String step : path) {
      at = at.children.stream().filter(c -> c.name.equals(step)).findFirst().orElse(ABSENT);
    }
    return at;
  }

  List<XmlElement> all(String childName) {
    return children.stream().filter(child -> child.name.equals(childName)).toList();
  }

  boolean isPresent() {
    return !name.isEmpty();
  }

  /** Empty if it is absent. */
  String attribute(String attributeName) {
    return attributes.getOrDefault(attributeName, "");
  }

  /** The number at the end of a path; NaN if it is absent or empty. */
  double number(String... path) {
    XmlElement element = child(path);
    try {
      return element.text.isEmpty() || element.text.equalsIgnoreCase("nan")
          ? Double.NaN
          : Double.parseDouble(element.text.replace("INF", "Infinity"));
    } catch (NumberFormatException e) {
      throw Require.error(
          "Its %s holds %s where a number should be.", element.name, Text.quoted(element.text));
    }
  }
}
