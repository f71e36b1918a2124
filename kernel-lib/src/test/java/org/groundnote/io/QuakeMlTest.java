package org.groundnote.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.List;
import org.groundnote.io.internal.Source;
import org.groundnote.io.internal.metadata.QuakeMl;
import org.groundnote.io.internal.metadata.QuakeMlEvent;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QuakeMlTest {
  static byte[] document(String events) {
    return ("<q:quakeml xmlns=\"http://quakeml.org/xmlns/bed/1.2\""
            + " xmlns:q=\"http://quakeml.org/xmlns/quakeml/1.2\" xmlns:own=\"urn:own\">"
            + "<eventParameters publicID=\"smi:x/p\">"
            + events
            + "</eventParameters></q:quakeml>")
        .getBytes(StandardCharsets.UTF_8);
  }

  static String event(String publicId, String time, String more) {
    return """
    <event publicID="%s">%s<origin publicID="smi:x/o"><time><value>%s</value></time>
    <latitude><value>41.1234567</value></latitude><longitude><value>174.7654321</value></longitude>
    </origin></event>
    """
        .formatted(publicId.replace("&", "&amp;"), more, time);
  }

  private static List<QuakeMlEvent> read(String events) {
    return QuakeMl.read(new Source("own", document(events)));
  }

  @ParameterizedTest
  @CsvSource({
    "quakeml:earthquake.usgs.gov/fdsnws/event/1/query?eventid=us7000aaaa&format=quakeml,"
        + " us7000aaaa",
    "quakeml:x.gov/fdsnws/event/1/query?format=quakeml&eventid=ci123, ci123",
    "quakeml:x.gov/fdsnws/event/1/query?eventid=ci123&amp;format=quakeml, ci123",
    "quakeml:x.gov/earthquakes/feed/v1.0/detail/ak0123.quakeml, ak0123",
    "smi:webservices.ingv.it/fdsnws/event/1/query?eventId=8863681, 8863681",
    "smi:ISC/evid=600516598, 600516598",
    "quakeml:eu.emsc/event/20120404_0000041, 20120404_0000041",
    "smi:org.gfz-potsdam.de/geofon/gfz2020vimx, gfz2020vimx",
    "smi:local/ndk/C200604092050A/event, C200604092050A",
    "smi:x/event/77/, 77"
  })
  void theAgencysIdSurvives(String publicId, String name) {
    assertThat(read(event(publicId, "2020-01-01T00:00:00Z", "")).get(0).name()).isEqualTo(name);
  }

  @Test
  void twoEventsNeverShareAName() {
    String time = "2020-01-01T00:00:00Z";
    assertThat(read(event("smi:a/1", time, "") + event("smi:b/1", time, "")))
        .extracting(QuakeMlEvent::name)
        .containsExactly("smi:a/1", "smi:b/1");
  }

  @Test
  void anEventCarriesItsTypeItsScaleAndAllItsDigits() {
    QuakeMlEvent event =
        read(event(
                "smi:x/1",
                "2020-01-01T00:00:00Z",
                """
                <description><type>region name</type></description><own:type>A</own:type>
                <type>quarry blast</type><magnitude publicID="smi:x/none"><type>Mw</type></magnitude>
                <magnitude publicID="smi:x/m"><mag><value>2.1</value></mag><type>ML</type></magnitude>
                """))
            .get(0);
    assertThat(List.of(event.type(), event.magnitudeType())).containsExactly("quarry blast", "ML");
    assertThat(List.of(event.latitude(), event.longitude(), event.magnitude()))
        .containsExactly(41.1234567, 174.7654321, 2.1);
  }
}
