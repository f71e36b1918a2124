package org.groundnote.io.internal.metadata;

import java.io.StringReader;
import java.time.Instant;
import java.util.concurrent.CancellationException;
import javax.xml.stream.XMLEventReader;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import org.groundnote.core.GroundnoteException;
import org.groundnote.core.internal.Require;
import org.groundnote.core.internal.Text;
import org.groundnote.io.internal.Lookalike;
import org.groundnote.io.internal.Source;
import org.groundnote.io.internal.table.Dates;

/** Opens XML without external entities, which could pull in local files. */
public final class Xml {
  /** Reads a document. */
  public interface Parser<T> {
    T parse(XMLEventReader reader) throws Exception;
  }

  private Xml() {}

  /** Runs a parser, and names the file and the format in any error. */
  public static <T> T parse(Source source, String format, Parser<T> parser) {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty(XMLInputFactory.IS_COALESCING, true);
    return Lookalike.guarded(
        source,
        format,
        () -> {
          Require.that(
              !source.head().contains("<!DOCTYPE"),
              "It has a DOCTYPE, which this format does not use. Remove it.");
          try {
            // As text: on bytes that it cannot decode, the parser prints to the console.
            return parser.parse(
                factory.createXMLEventReader(new StringReader(source.text().stripLeading())));
          } catch (GroundnoteException | CancellationException e) {
            throw e;
          } catch (Exception e) {
            String where =
                e instanceof XMLStreamException broken && broken.getLocation() != null
                    ? " at line " + broken.getLocation().getLineNumber()
                    : "";
            throw new GroundnoteException(
                "It is damaged"
                    + where
                    + ": "
                    + Text.quoted(String.valueOf(e.getMessage()).replaceAll("(?s).*Message: ", ""))
                    + ".",
                e);
          }
        });
  }

  static Instant time(String text, Instant fallback) {
    return text.isBlank() ? fallback : Dates.parse(text, Dates.Order.UNKNOWN, "The time");
  }
}
