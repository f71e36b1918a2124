package org.groundnote.io.internal.net;

import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.net.ConnectException;
import java.net.URI;
import java.net.UnknownHostException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;
import java.util.Date;
import java.util.Optional;
import javax.net.ssl.SSLException;
import org.apache.http.ConnectionClosedException;
import org.apache.http.Header;
import org.apache.http.HttpEntity;
import org.apache.http.HttpHost;
import org.apache.http.HttpResponse;
import org.apache.http.NoHttpResponseException;
import org.apache.http.TruncatedChunkException;
import org.apache.http.auth.AuthScope;
import org.apache.http.auth.MalformedChallengeException;
import org.apache.http.auth.UsernamePasswordCredentials;
import org.apache.http.client.config.RequestConfig;
import org.apache.http.client.methods.HttpGet;
import org.apache.http.client.protocol.HttpClientContext;
import org.apache.http.client.utils.DateUtils;
import org.apache.http.config.SocketConfig;
import org.apache.http.conn.ConnectTimeoutException;
import org.apache.http.conn.ssl.SSLConnectionSocketFactory;
import org.apache.http.impl.auth.BasicScheme;
import org.apache.http.impl.client.BasicAuthCache;
import org.apache.http.impl.client.BasicCredentialsProvider;
import org.apache.http.impl.client.CloseableHttpClient;
import org.apache.http.impl.client.HttpClientBuilder;
import org.apache.http.impl.client.HttpClients;
import org.apache.http.message.BasicHeader;
import org.groundnote.core.Provenance;
import org.groundnote.core.internal.UserFiles;
import org.jspecify.annotations.Nullable;

/**
 * One request and its answer. Apache's client makes it, since Java's own sends no password to a
 * proxy for https unless the process was started with an option.
 */
final class Exchange {
  /** An answer, with where it redirects to and how long it asks to wait. */
  record Answer(Http.Reply reply, Optional<String> location, Optional<Duration> retryAfter) {}

  private static final int ERROR_TEXT_BYTES = 4096;
  private static final int CONNECT_MILLIS = 10_000;

  private final URI uri;
  private final @Nullable ProxyServer proxy;
  private final int patienceMillis;

  Exchange(URI uri, @Nullable ProxyServer proxy, Duration patience) {
    this.uri = uri;
    this.proxy = proxy;
    patienceMillis = (int) patience.toMillis();
  }

  /** Any exception has the reason in a few words as its message. */
  Answer run(Http.BodyReader reader) throws IOException {
    var context = HttpClientContext.create();
    var request = new HttpGet(uri);
    request.setHeader("Accept", "*/*");
    int status;
    // Closing the client drops the connection, where closing the body would first read it all.
    try (CloseableHttpClient client = client(context)) {
      HttpResponse response = client.execute(request, context);
      status = response.getStatusLine().getStatusCode();
      Optional<Duration> retryAfter = status >= 400 ? retryAfter(response) : Optional.empty();
      boolean noTunnel = context.getRequest().getRequestLine().getMethod().equals("CONNECT");
      if (proxy == null || retryAfter.isPresent() || (status != 407 && !noTunnel)) {
        return new Answer(
            new Http.Reply(status, body(response.getEntity(), status, reader)),
            header(response, "Location"),
            retryAfter);
      }
    } catch (IOException e) {
      throw new IOException(reason(e), e);
    }
    throw new Http.Refused(
        proxy
            + (status != 407
                ? " answered " + status + " and made no connection to " + uri.getHost()
                : proxy.user().isEmpty()
                    ? " needs a log-in; name it as http://user:password@"
                        + proxy.host()
                        + ":"
                        + proxy.port()
                    : " did not accept the user name and password"));
  }

  private CloseableHttpClient client(HttpClientContext context) throws IOException {
    var timeouts = SocketConfig.custom().setSoTimeout(patienceMillis).build();
    HttpClientBuilder builder =
        HttpClients.custom()
            .setUserAgent("Groundnote/" + Provenance.empty().version())
            .setSSLSocketFactory(SSLConnectionSocketFactory.getSystemSocketFactory())
            .setDefaultSocketConfig(timeouts)
            .setDefaultRequestConfig(
                RequestConfig.custom()
                    .setConnectTimeout(Math.min(CONNECT_MILLIS, patienceMillis))
                    .setSocketTimeout(patienceMillis)
                    .setNormalizeUri(false)
                    .build())
            .disableRedirectHandling()
            .disableAutomaticRetries()
            .disableContentCompression()
            .disableCookieManagement();
    if (proxy != null && proxy.isSocks()) {
      builder.setConnectionManager(SocksSockets.through(proxy));
    } else if (proxy != null) {
      var host = new HttpHost(proxy.host(), proxy.port(), proxy.scheme());
      builder.setProxy(host);
      if (!proxy.user().isEmpty()) {
        logIn(context, host, new UsernamePasswordCredentials(proxy.user(), proxy.password()));
      }
    }
    return builder.build();
  }

  /** Sends the log-in with the first request, as curl and pip do; some proxies never ask. */
  private static void logIn(
      HttpClientContext context, HttpHost host, UsernamePasswordCredentials credentials)
      throws IOException {
    var scheme = new BasicScheme(StandardCharsets.UTF_8);
    try {
      scheme.processChallenge(new BasicHeader("Proxy-Authenticate", "Basic realm=proxy"));
    } catch (MalformedChallengeException e) {
      throw new IOException(e);
    }
    context.setAuthCache(new BasicAuthCache());
    context.getAuthCache().put(host, scheme);
    context.setCredentialsProvider(new BasicCredentialsProvider());
    context.getCredentialsProvider().setCredentials(new AuthScope(host), credentials);
  }

  private static byte[] body(@Nullable HttpEntity entity, int status, Http.BodyReader reader)
      throws IOException {
    if (entity == null || status / 100 == 3) {
      return new byte[0];
    }
    InputStream in = entity.getContent();
    return status == 200
        ? reader.read(in, entity.getContentLength())
        : in.readNBytes(ERROR_TEXT_BYTES);
  }

  /** Seconds or a date (RFC 9110). A date counts from the server's clock, as ours may be wrong. */
  private static Optional<Duration> retryAfter(HttpResponse response) {
    Optional<String> asked = header(response, "Retry-After");
    if (asked.isPresent() && asked.get().matches("\\d+(\\.\\d+)?")) {
      return Optional.of(Duration.ofMillis((long) (1000 * Double.parseDouble(asked.get()))));
    }
    Instant now = date(header(response, "Date")).orElseGet(Instant::now);
    return date(asked).map(at -> at.isAfter(now) ? Duration.between(now, at) : Duration.ZERO);
  }

  private static Optional<Instant> date(Optional<String> text) {
    return text.map(DateUtils::parseDate).map(Date::toInstant);
  }

  private static Optional<String> header(HttpResponse response, String name) {
    return Optional.ofNullable(response.getFirstHeader(name))
        .map(Header::getValue)
        .map(String::strip);
  }

  private String reason(IOException e) {
    String peer = proxy == null ? "the host " + uri.getHost() : proxy.toString();
    String via = proxy == null ? "" : ", through " + proxy;
    String orProxy =
        proxy != null || ProxyServer.isLoopback(uri)
            ? ""
            : "; behind a proxy, set " + uri.getScheme() + "_proxy";
    if (e instanceof UnknownHostException) {
      return peer + " cannot be found" + orProxy;
    }
    if (e instanceof ConnectException || e instanceof ConnectTimeoutException) {
      return peer + " takes no connection" + orProxy;
    }
    if (e instanceof InterruptedIOException) {
      return "the server did not answer in time" + via;
    }
    if (e instanceof SSLException
        && String.valueOf(e.getMessage()).matches("(?is).*(cert|PKIX).*")) {
      return "Java does not trust the certificate of "
          + uri.getHost()
          + "; a proxy or a log-in page may stand in between";
    }
    if (e instanceof ConnectionClosedException
        || e instanceof TruncatedChunkException
        || e instanceof NoHttpResponseException) {
      return "the reply was cut off" + via;
    }
    return (e.getMessage() == null && e.getCause() != null
            ? e.getCause().getMessage()
            : UserFiles.reason(e))
        + via;
  }
}
