package org.groundnote.io.internal.net;

import java.io.IOException;
import java.math.BigInteger;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Proxy;
import java.net.ProxySelector;
import java.net.URI;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.http.conn.util.InetAddressUtils;

/**
 * A proxy as {@code http_proxy}, {@code https_proxy} or {@code all_proxy} names it. Java itself
 * reads none of these variables.
 *
 * @param scheme http, https, socks5 or socks5h
 * @param user empty if there is no log-in
 * @param origin where it was named, for messages
 */
public record ProxyServer(
    String scheme, String host, int port, String user, String password, String origin) {
  // Not java.net.URI, since people leave @, # and / in a password as they are.
  private static final Pattern ADDRESS =
      Pattern.compile(
          "(?i)(?:(https?|socks(?:5h?)?)://|(?!\\w+://))(?:([^:]*)(?::(.*))?@)?"
              + "(\\[[\\da-f:.]+]|[\\w.-]+)(?::(\\d{1,5}))?/?");

  /** The proxy for an address. This computer itself is always reached directly. */
  public static Optional<ProxyServer> serving(URI target, Map<String, String> environment)
      throws IOException {
    if (isLoopback(target)) {
      return Optional.empty();
    }
    Optional<String> exemptions = firstSet(environment, "no_proxy").map(environment::get);
    for (String entry : exemptions.orElse("").toLowerCase(Locale.ROOT).split("[,;\\s]+", -1)) {
      if (exempts(entry, target)) {
        return Optional.empty();
      }
    }
    Optional<String> variable = firstSet(environment, target.getScheme() + "_proxy", "all_proxy");
    return variable.isPresent()
        ? Optional.of(parse(variable.get(), environment.getOrDefault(variable.get(), "")))
        : ofJava(target);
  }

  public static boolean isLoopback(URI target) {
    return String.valueOf(target.getHost()).matches("(?i)localhost|127(\\.\\d+){3}|\\[::1]");
  }

  boolean isSocks() {
    return scheme.startsWith("socks");
  }

  /** As in curl, a name in lower case wins over the same in upper case. */
  private static Optional<String> firstSet(Map<String, String> environment, String... names) {
    return Stream.of(names)
        .flatMap(name -> Stream.of(name, name.toUpperCase(Locale.ROOT)))
        .filter(name -> !environment.getOrDefault(name, "").isBlank())
        .findFirst();
  }

  private static ProxyServer parse(String variable, String value) throws IOException {
    Matcher parts = ADDRESS.matcher(value.strip().replaceAll("^[\"']|[\"']$", ""));
    if (!parts.matches() || (parts.group(5) != null && Integer.parseInt(parts.group(5)) > 65535)) {
      // The value is not shown, since it may hold a password.
      throw new IOException(
          variable + " is not like http://user:password@proxy.example.org:3128 or socks5://host");
    }
    String scheme = Objects.requireNonNullElse(parts.group(1), "http").toLowerCase(Locale.ROOT);
    return new ProxyServer(
        scheme,
        parts.group(4),
        parts.group(5) == null ? usualPort(scheme) : Integer.parseInt(parts.group(5)),
        decoded(Objects.requireNonNullElse(parts.group(2), "")),
        decoded(Objects.requireNonNullElse(parts.group(3), "")),
        variable);
  }

  private static int usualPort(String scheme) {
    return Map.of("http", 80, "https", 443).getOrDefault(scheme, 1080);
  }

  private static String decoded(String text) {
    return URLDecoder.decode(
        text.replaceAll("%(?!\\p{XDigit}{2})", "%25").replace("+", "%2B"), StandardCharsets.UTF_8);
  }

  /** The proxy of options such as {@code -Dhttps.proxyHost}. */
  private static Optional<ProxyServer> ofJava(URI target) {
    ProxySelector selector = ProxySelector.getDefault();
    for (Proxy proxy : selector == null ? List.<Proxy>of() : selector.select(target)) {
      if (proxy.address() instanceof InetSocketAddress at) {
        String scheme = proxy.type() == Proxy.Type.SOCKS ? "socks5" : "http";
        return Optional.of(
            new ProxyServer(scheme, at.getHostString(), at.getPort(), "", "", "Java's options"));
      }
    }
    return Optional.empty();
  }

  /** An entry is {@code *}, a domain with its subdomains, an address or a block; ports count. */
  private static boolean exempts(String entry, URI target) throws IOException {
    String host =
        String.valueOf(target.getHost()).toLowerCase(Locale.ROOT).replaceAll("[\\[\\]]", "");
    int port = target.getPort() < 0 ? usualPort(target.getScheme()) : target.getPort();
    String name = entry.replaceFirst(":" + port + "$", "").replaceAll("^\\*?\\.|[\\[\\]]", "");
    String[] block = name.split("/", -1);
    if (block.length == 2
        && isAddress(block[0])
        && isAddress(host)
        && block[1].matches("\\d\\d?\\d?")) {
      byte[] first = InetAddress.getByName(block[0]).getAddress();
      byte[] address = InetAddress.getByName(host).getAddress();
      return first.length == address.length
          && new BigInteger(1, first).xor(new BigInteger(1, address)).bitLength()
              <= 8 * first.length - Integer.parseInt(block[1]);
    }
    return name.equals("*") || host.equals(name) || (!name.isEmpty() && host.endsWith("." + name));
  }

  private static boolean isAddress(String text) {
    return InetAddressUtils.isIPv4Address(text) || InetAddressUtils.isIPv6Address(text);
  }

  /** Without the log-in. */
  @Override
  public String toString() {
    return "the proxy " + host + ":" + port + " (from " + origin + ")";
  }
}
