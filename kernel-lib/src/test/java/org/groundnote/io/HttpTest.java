package org.groundnote.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.groundnote.testing.LoopbackServer.reply;

import java.io.BufferedReader;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.groundnote.io.internal.net.Http;
import org.groundnote.io.internal.net.ProxyServer;
import org.groundnote.testing.LoopbackServer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The proxies here answer by themselves, so no name is looked up and nothing leaves loopback. */
class HttpTest {
  private static final URI PLAIN = URI.create("http://centre.invalid/a?b=1");
  private static final String LOG_IN = "şule:p%40ss/w#rd+";
  private static final String BASIC =
      "Basic " + Base64.getEncoder().encodeToString(bytes("şule:p@ss/w#rd+"));

  private final List<String> notices = new ArrayList<>();

  private interface Dialogue {
    String with(Socket client) throws IOException;
  }

  private static byte[] bytes(String text) {
    return text.getBytes(StandardCharsets.UTF_8);
  }

  private Http.Reply get(URI uri, Map<String, String> environment) throws IOException {
    return new Http(environment, Duration.ofSeconds(20), notices::add).get(uri, 1000);
  }

  private static ServerSocket listener() throws IOException {
    return new ServerSocket(0, 1, InetAddress.getByAddress(new byte[] {127, 0, 0, 1}));
  }

  private static CompletableFuture<String> once(ServerSocket listener, Dialogue dialogue) {
    return CompletableFuture.supplyAsync(
        () -> {
          try (Socket client = listener.accept()) {
            return dialogue.with(client);
          } catch (IOException e) {
            return e.toString();
          }
        });
  }

  private static String answer(Socket client, String status) throws IOException {
    String head =
        new BufferedReader(new InputStreamReader(client.getInputStream(), StandardCharsets.UTF_8))
            .lines()
            .takeWhile(line -> !line.isEmpty())
            .collect(Collectors.joining("\n"));
    client.getOutputStream().write(bytes("HTTP/1.1 " + status + "\r\nContent-Length: 2\r\n\r\nok"));
    return head;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          https://a.org        | https_proxy=http://p:1/ HTTPS_PROXY=q:2       | p:1
          https://a.org        | https_proxy= HTTPS_PROXY=q:2 all_proxy=r:3    | q:2
          https://a.org        | http_proxy=p:1                                | none
          http://a.org         | HTTP_PROXY=http://u:a@b@p                     | p:80
          http://a.org         | ALL_PROXY=socks5h://p                         | p:1080
          http://x.a.org       | all_proxy=p:1 no_proxy=b.org,.a.org           | none
          http://x.A.org       | all_proxy=p:1 NO_PROXY=a.org                  | none
          http://xa.org        | all_proxy=p:1 no_proxy=a.org,                 | p:1
          http://a.org         | all_proxy=p:1 no_proxy=*                      | none
          https://a.org        | all_proxy=p:1 no_proxy=a.org:443              | none
          http://a.org         | all_proxy=p:1 no_proxy=a.org:443              | p:1
          http://192.0.2.7     | all_proxy=p:1 no_proxy=192.0.2.0/29           | none
          http://192.0.2.8     | all_proxy=p:1 no_proxy=192.0.2.0/29           | p:1
          http://[2001:db8::1] | all_proxy=p:1 no_proxy=2001:db8::/32          | none
          http://localhost:80  | all_proxy=p:1                                 | none
          """)
  void theVariablesChooseTheProxy(URI target, String variables, String proxy) throws IOException {
    Map<String, String> environment =
        Stream.of(variables.split(" ", -1))
            .map(pair -> pair.split("=", 2))
            .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1]));
    assertThat(
            ProxyServer.serving(target, environment)
                .map(p -> p.host() + ":" + p.port())
                .orElse("none"))
        .isEqualTo(proxy);
  }

  @Test
  void aProxyGetsItsLogInAndNoMessageShowsThePassword() throws IOException {
    try (var proxy =
        new LoopbackServer(
            exchange -> {
              String given = exchange.getRequestHeaders().getFirst("Proxy-Authorization");
              exchange.getResponseHeaders().add("Proxy-Authenticate", "Basic realm=\"class\"");
              reply(exchange, BASIC.equals(given) ? 200 : 407, bytes("ok"));
            })) {
      String at = proxy.uri().getAuthority();
      assertThat(get(PLAIN, Map.of("http_proxy", "http://" + LOG_IN + "@" + at)).body())
          .isEqualTo(bytes("ok"));
      assertThat(proxy.requests).containsExactly(PLAIN);
      assertThatThrownBy(() -> get(PLAIN, Map.of("HTTP_PROXY", at)))
          .hasMessageContainingAll(at, "HTTP_PROXY", "needs a log-in");
      assertThatThrownBy(() -> get(PLAIN, Map.of("all_proxy", "me:hush@" + at)))
          .hasMessageContaining("did not accept")
          .hasMessageNotContaining("hush");
      assertThatThrownBy(() -> get(PLAIN, Map.of("all_proxy", "ftp://me:hush@" + at)))
          .hasMessageContaining("all_proxy is not like")
          .hasMessageNotContaining("hush");
    }
  }

  @Test
  void aTunnelIsAskedForWithTheLogInAndItsRefusalIsTheProxys() throws IOException {
    try (ServerSocket proxy = listener()) {
      CompletableFuture<String> heard = once(proxy, client -> answer(client, "403 Forbidden"));
      Map<String, String> environment =
          Map.of("https_proxy", LOG_IN + "@127.0.0.1:" + proxy.getLocalPort());
      assertThatThrownBy(() -> get(URI.create("https://centre.invalid/a"), environment))
          .hasMessageContainingAll("the proxy 127.0.0.1", "403", "no connection to centre.invalid");
      assertThat(heard.join()).startsWith("CONNECT centre.invalid:443").contains(BASIC);
    }
  }

  @Test
  void aSocksProxyGetsTheLogInAndTheName() throws IOException {
    try (ServerSocket proxy = listener()) {
      CompletableFuture<String> heard =
          once(
              proxy,
              client -> {
                // RFC 1928 and 1929: methods, then user and password, then the host.
                var in = new DataInputStream(client.getInputStream());
                counted(in, 1);
                client.getOutputStream().write(new byte[] {5, 2});
                String logIn = counted(in, 1) + ":" + counted(in, 0);
                client.getOutputStream().write(new byte[] {1, 0});
                String host = counted(in, 4) + ":" + in.readShort();
                client.getOutputStream().write(new byte[] {5, 0, 0, 1, 0, 0, 0, 0, 0, 0});
                return logIn + " " + host + " " + answer(client, "200 OK");
              });
      String address = "socks5://me:hush@127.0.0.1:" + proxy.getLocalPort();
      assertThat(get(PLAIN, Map.of("all_proxy", address)).body()).isEqualTo(bytes("ok"));
      assertThat(heard.join()).startsWith("me:hush centre.invalid:80 GET /a?b=1");
    }
  }

  private static String counted(DataInputStream in, int skipped) throws IOException {
    in.skipNBytes(skipped);
    return new String(in.readNBytes(in.read()), StandardCharsets.UTF_8);
  }

  private static LoopbackServer busy(int times, Supplier<String> retryAfter) throws IOException {
    var calls = new AtomicInteger();
    return new LoopbackServer(
        exchange -> {
          exchange.getResponseHeaders().add("Retry-After", retryAfter.get());
          reply(exchange, calls.incrementAndGet() <= times ? 429 : 200, bytes("ok"));
        });
  }

  private static String dateIn(long seconds) {
    return DateTimeFormatter.RFC_1123_DATE_TIME.format(
        ZonedDateTime.now(ZoneOffset.UTC).plusSeconds(seconds));
  }

  @Test
  void aShortWaitIsKeptAndAnnounced() throws IOException {
    try (var server = busy(1, () -> "1")) {
      long before = System.nanoTime();
      assertThat(get(server.uri(), Map.of()).status()).isEqualTo(200);
      assertThat(System.nanoTime() - before).isGreaterThanOrEqualTo(1_000_000_000L);
      assertThat(notices).singleElement().asString().contains("too many requests", "wait 1 s");
    }
    try (var server = busy(1, () -> dateIn(-60))) {
      assertThat(get(server.uri(), Map.of()).status()).isEqualTo(200);
    }
  }

  @Test
  void waitingIsBounded() throws IOException {
    for (String asked : List.of("7200", dateIn(7200))) {
      try (var server = busy(99, () -> asked)) {
        assertThatThrownBy(() -> get(server.uri(), Map.of())).hasMessageContaining("wait 120 min");
        assertThat(server.requests).hasSize(1);
      }
    }
    try (var server = busy(99, () -> "0")) {
      assertThatThrownBy(() -> get(server.uri(), Map.of()))
          .hasMessageContaining("after 6 requests");
    }
  }

  @Test
  void anInterruptEndsTheWait() throws IOException {
    try (var server = busy(99, () -> "100")) {
      var http =
          new Http(Map.of(), Duration.ofSeconds(20), notice -> Thread.currentThread().interrupt());
      assertThatThrownBy(() -> http.get(server.uri(), 1000))
          .isInstanceOf(CancellationException.class);
      assertThat(server.requests).hasSize(1);
    }
  }
}
