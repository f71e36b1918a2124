package org.groundnote.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.groundnote.Groundnote.fdsn;
import static org.groundnote.testing.Checks.refused;
import static org.groundnote.testing.LoopbackServer.reply;

import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.groundnote.io.internal.Source;
import org.groundnote.io.internal.metadata.EventSearch;
import org.groundnote.testing.LoopbackServer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tech.tablesaw.api.Table;

class EventSearchTest {
  private static final Instant START = Instant.parse("2021-01-01T00:00:00Z");

  /** One event an hour over 16 days, so that every halving falls on one. */
  private static final int EVENTS = 16 * 24 + 1;

  private static Instant hourly(int event) {
    return START.plusSeconds(3600L * event);
  }

  private static List<Integer> within(Instant from, Instant to, IntFunction<Instant> time) {
    return IntStream.range(0, EVENTS)
        .filter(i -> !time.apply(i).isBefore(from) && !time.apply(i).isAfter(to))
        .boxed()
        .toList();
  }

  private static byte[] quakeMl(List<Integer> events, IntFunction<Instant> time) {
    return QuakeMlTest.document(
        events.stream()
            .map(i -> QuakeMlTest.event("smi:x/e" + i, time.apply(i).toString(), ""))
            .collect(Collectors.joining()));
  }

  private static Instant parameter(URI uri, String name) {
    return Instant.parse(uri.getQuery().replaceFirst(".*" + name + "=([^&]*).*", "$1Z"));
  }

  @ParameterizedTest
  @CsvSource({
    "1000, newest, 200, 3",
    "100, newest, 200, 7",
    "137, newest, 200, 16",
    "137, oldest, 200, 16",
    "20, scattered, 200, 63",
    "100, newest, 413, 7",
    "100, newest, 400, 7"
  })
  void aCappedOrRefusedListIsCompletedWithEachEventOnce(
      int cap, String order, int status, int mostRequests) throws IOException {
    Comparator<Integer> first =
        Comparator.comparing(
            i -> order.equals("newest") ? -i : order.equals("oldest") ? i : i * 7919 % 101);
    try (var server =
        new LoopbackServer(
            exchange -> {
              URI uri = exchange.getRequestURI();
              List<Integer> all =
                  within(
                      parameter(uri, "starttime"),
                      parameter(uri, "endtime"),
                      EventSearchTest::hourly);
              if (all.size() > cap && status != 200) {
                String words = all.size() + " matching events exceeds search limit of " + cap;
                reply(exchange, status, words.getBytes(StandardCharsets.UTF_8));
              } else {
                reply(
                    exchange,
                    200,
                    quakeMl(
                        all.stream().sorted(first).limit(cap).toList(), EventSearchTest::hourly));
              }
            })) {
      Table events = fdsn(server.uri().toString()).events("2021-01-01", "2021-01-17", 1);
      assertThat(events.stringColumn("event").asList())
          .containsExactlyInAnyOrderElementsOf(
              IntStream.range(0, EVENTS).mapToObj(i -> "e" + i).toList());
      assertThat(events.name()).isEqualTo("Events");
      assertThat(server.requests).hasSizeLessThanOrEqualTo(mostRequests);
      if (!order.equals("scattered")) {
        assertThat(events.getString(0, "event")).isEqualTo(order.equals("oldest") ? "e0" : "e384");
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"true, 0", "false, 3600"})
  void whatCannotBeCompletedIsWarnedOf(boolean keepsToTheSpan, long secondsApart) {
    IntFunction<Instant> time = i -> START.plusSeconds(7 + secondsApart * i);
    Instant end = hourly(EVENTS);
    var notices = new ArrayList<String>();
    Table events =
        new EventSearch(
                (from, to) -> {
                  List<Integer> all =
                      keepsToTheSpan ? within(from, to, time) : within(START, end, time);
                  return Optional.of(
                      new Source("own", quakeMl(all.stream().limit(50).toList(), time)));
                })
            .events("centre", START, end, notices::add);
    assertThat(events.rowCount()).isEqualTo(50);
    assertThat(events.name()).contains("incomplete");
    assertThat(notices).singleElement().asString().contains("may lack events between 2021-01-01");
  }

  @Test
  void aCentreThatRefusesEverySpanIsQuoted() throws IOException {
    try (var server = new LoopbackServer(exchange -> reply(exchange, 413, new byte[0]))) {
      refused(
          () -> fdsn(server.uri().toString()).events("2021-01-01", "2021-01-02", 1), "too large");
      assertThat(server.requests).hasSizeLessThan(20);
    }
  }
}
