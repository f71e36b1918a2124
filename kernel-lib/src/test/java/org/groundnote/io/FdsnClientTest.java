package org.groundnote.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.groundnote.Groundnote.fdsn;
import static org.groundnote.testing.Checks.refused;
import static org.groundnote.testing.LoopbackServer.reply;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import org.groundnote.testing.LoopbackServer;
import org.groundnote.testing.SeedFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tech.tablesaw.api.Table;

class FdsnClientTest {
  private static final String QUAKEML =
      """
      <q:quakeml xmlns="http://quakeml.org/xmlns/bed/1.2" xmlns:q="http://quakeml.org/xmlns/quakeml/1.2"><eventParameters publicID="smi:x/p">
      <event publicID="smi:x/query?eventId=42"><preferredOriginID>smi:x/o2</preferredOriginID>
      <origin publicID="smi:x/o1"><time><value>2001-01-01T00:00:00Z</value></time><latitude><value>1</value></latitude><longitude><value>1</value></longitude></origin>
      <origin publicID="smi:x/o2"><time><value>2021-03-04T05:06:07.25</value></time><latitude><value>40.6391</value></latitude><longitude><value>15.8</value></longitude><depth><value>8130</value></depth></origin>
      <magnitude publicID="smi:x/m"><mag><value>3.9</value></mag><type>ML</type></magnitude></event></eventParameters></q:quakeml>
      """;

  private static byte[] bytes(String text) {
    return text.getBytes(StandardCharsets.UTF_8);
  }

  @Test
  void eachServiceGetsItsQueryAndARedirectIsFollowed() throws Exception {
    Map<String, byte[]> bodies =
        Map.of(
            "/moved",
            SeedFiles.second("HHZ", 0),
            "/fdsnws/station/1/query",
            bytes(ResponseTest.stationXml()),
            "/fdsnws/event/1/query",
            bytes(QUAKEML));
    try (var server =
        new LoopbackServer(
            exchange -> {
              byte[] body = bodies.get(exchange.getRequestURI().getPath());
              exchange.getResponseHeaders().add("Location", "/moved");
              reply(exchange, body == null ? 307 : 200, body == null ? new byte[0] : body);
            })) {
      FdsnClient client = fdsn(server.uri().toString());
      assertThat(
              client
                  .waveforms("XX.P1..HH?", "2021-03-04 05:06", "2021-03-04T05:07:00.5Z")
                  .trace(0)
                  .size())
          .isEqualTo(100);
      assertThat(server.requests.get(0))
          .hasToString(
              "/fdsnws/dataselect/1/query?network=XX&station=P1&location=--&channel=HH?&starttime=2021-03-04T05:06:00.000000&endtime=2021-03-04T05:07:00.500000");
      assertThat(client.responses("XX", "2021-01-01", "2022-01-01").epochs()).hasSize(2);
      assertThat(server.requests.get(2).getQuery())
          .contains("station=*&location=*&channel=*", "level=response");
      assertThat(client.stations("XX", "2021-01-01", "2022-01-01").doubleColumn("longitude").get(0))
          .isEqualTo(15.8);
      Table events = client.events("2021-01-01", "2022-01-01", 2.5, 40.5, 15.8, 111.195);
      assertThat(server.requests.get(4).getQuery())
          .contains("minmagnitude=2.5", "maxradius=1.0000");
      assertThat(events.columns().stream().map(column -> String.valueOf(column.get(0))))
          .containsExactly(
              "42", "2021-03-04T05:06:07.250Z", "40.6391", "15.8", "8.13", "3.9", "ML", "");
    }
  }

  @ParameterizedTest
  @CsvSource({
    "204, has no waveforms for XX",
    "400, Unknown network",
    "403, restricted",
    "404, no such data",
    "413, too large",
    "503, try again",
    "302, redirects more than"
  })
  void aRefusalIsPutIntoWords(int status, String words) throws IOException {
    try (var server =
        new LoopbackServer(
            exchange -> {
              exchange.getResponseHeaders().add("Location", "/again");
              reply(
                  exchange,
                  status,
                  bytes(
                      status == 204
                          ? ""
                          : "Error: Bad Request\n\n"
                              + "Unknown network\n\n"
                              + "Usage details are available"));
            })) {
      refused(
          () -> fdsn(server.uri().toString()).waveforms("XX", "2021-01-01", "2021-01-02"), words);
    }
  }

  @Test
  void noEventsIsAnEmptyTable() throws IOException {
    try (var server = new LoopbackServer(exchange -> reply(exchange, 204, new byte[0]))) {
      assertThat(fdsn(server.uri().toString()).events("2021-01-01", "2021-01-02", 9).rowCount())
          .isZero();
    }
  }

  @Test
  void aSilentServerTimesOutAndAShortReplyIsNoData() throws IOException {
    try (var silent = new LoopbackServer(exchange -> {});
        var brief =
            new LoopbackServer(
                exchange -> {
                  exchange.sendResponseHeaders(200, 1024);
                  exchange.getResponseBody().write(new byte[512]);
                  exchange.getResponseBody().flush();
                  throw new IOException("gone");
                })) {
      refused(
          () ->
              fdsn(silent.uri().toString())
                  .withTimeoutSeconds(0.2)
                  .waveforms("XX", "2021-01-01", "2021-01-02"),
          "in time");
      refused(
          () -> fdsn(brief.uri().toString()).waveforms("XX", "2021-01-01", "2021-01-02"), "failed");
    }
  }

  @Test
  void badArgumentsAreRefusedBeforeAnyRequest() throws IOException {
    try (var server = new LoopbackServer(exchange -> reply(exchange, 204, new byte[0]))) {
      refused(
          () -> fdsn(server.uri().toString()).waveforms("XX&a=1", "2021-01-01", "2021-01-02"),
          "A pattern");
      refused(
          () -> fdsn(server.uri().toString()).waveforms("XX", "2021-01-02", "2021-01-01"),
          "before the end");
      refused(() -> fdsn("GEOFON"), "https://");
      assertThat(server.requests).isEmpty();
    }
  }
}
