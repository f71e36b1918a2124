package org.groundnote.io.internal.net;

import java.io.IOException;
import java.net.Authenticator;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.PasswordAuthentication;
import java.net.Proxy;
import java.net.Socket;
import org.apache.http.HttpHost;
import org.apache.http.config.RegistryBuilder;
import org.apache.http.conn.socket.ConnectionSocketFactory;
import org.apache.http.conn.socket.PlainConnectionSocketFactory;
import org.apache.http.conn.ssl.SSLConnectionSocketFactory;
import org.apache.http.impl.conn.BasicHttpClientConnectionManager;
import org.apache.http.protocol.HttpContext;
import org.jspecify.annotations.Nullable;

/** Connections through a SOCKS 5 proxy, which also looks the names up. */
record SocksSockets(ProxyServer proxy, ConnectionSocketFactory inner)
    implements ConnectionSocketFactory {
  /** Java's SOCKS client asks the one authenticator of the process for its log-in. */
  private static final class LogIn extends Authenticator {
    private static final ThreadLocal<ProxyServer> ASKING = new ThreadLocal<>();
    private final @Nullable Authenticator former = Authenticator.getDefault();

    static synchronized void install() {
      if (!(Authenticator.getDefault() instanceof LogIn)) {
        Authenticator.setDefault(new LogIn());
      }
    }

    @Override
    protected @Nullable PasswordAuthentication getPasswordAuthentication() {
      ProxyServer proxy = ASKING.get();
      if (proxy != null) {
        return new PasswordAuthentication(proxy.user(), proxy.password().toCharArray());
      }
      return former == null
          ? null
          : former.requestPasswordAuthenticationInstance(
              getRequestingHost(),
              getRequestingSite(),
              getRequestingPort(),
              getRequestingProtocol(),
              getRequestingPrompt(),
              getRequestingScheme(),
              getRequestingURL(),
              getRequestorType());
    }
  }

  static BasicHttpClientConnectionManager through(ProxyServer proxy) {
    return new BasicHttpClientConnectionManager(
        RegistryBuilder.<ConnectionSocketFactory>create()
            .register("http", new SocksSockets(proxy, PlainConnectionSocketFactory.INSTANCE))
            .register(
                "https",
                new SocksSockets(proxy, SSLConnectionSocketFactory.getSystemSocketFactory()))
            .build(),
        null,
        null,
        // A placeholder, since a network that needs a proxy may not know outside names.
        name -> new InetAddress[] {InetAddress.getLoopbackAddress()});
  }

  @Override
  public Socket createSocket(HttpContext context) {
    return new Socket(
        new Proxy(Proxy.Type.SOCKS, new InetSocketAddress(proxy.host(), proxy.port())));
  }

  @Override
  public Socket connectSocket(
      int timeoutMillis,
      Socket socket,
      HttpHost host,
      InetSocketAddress remote,
      InetSocketAddress local,
      HttpContext context)
      throws IOException {
    if (!proxy.user().isEmpty()) {
      LogIn.install();
    }
    LogIn.ASKING.set(proxy);
    try {
      var byName = InetSocketAddress.createUnresolved(host.getHostName(), remote.getPort());
      return inner.connectSocket(timeoutMillis, socket, host, byName, local, context);
    } finally {
      LogIn.ASKING.remove();
    }
  }
}
