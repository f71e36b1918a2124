package org.groundnote.io.internal.net;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import org.groundnote.core.GroundnoteException;
import org.groundnote.core.internal.Limits;
import org.groundnote.core.internal.Notices;
import org.groundnote.core.internal.Parallel;
import org.groundnote.core.internal.Text;
import org.groundnote.io.internal.Streams;

/**
 * The requests of one job, with a time-out, a size limit and a prompt stop on interrupt. When the
 * server asks one of them to wait, all of them do.
 */
public final class Http {
  private static final int MOST_REDIRECTS = 5;
  private static final int MOST_WAITS = 5;
  private static final Duration MOST_WAITING = Duration.ofMinutes(2);
  private static final long POLL_MILLIS = 500;

  /** The answer after any redirects. */
  @SuppressWarnings("ArrayRecordComponent") // handed over once, never compared
  public record Reply(int status, byte[] body) {}

  /** Takes a good answer's body as it arrives, and may stop before its end. */
  public interface BodyReader {
    /** The length is negative if the server states none. */
    byte[] read(InputStream in, long length) throws IOException;
  }

  /** A failure that a second try would not mend. */
  public static final class Refused extends IOException {
    private static final long serialVersionUID = 1;

    Refused(String reason) {
      super(reason);
    }
  }

  private final Map<String, String> environment;
  private final Duration patience;
  private final Consumer<String> notices;
  private long quietUntilNanos = System.nanoTime();

  /**
   * Requests under the proxy variables of an environment.
   *
   * @param patience how long the server may stay silent
   */
  public Http(Map<String, String> environment, Duration patience, Consumer<String> notices) {
    this.environment = environment;
    this.patience = patience;
    this.notices = notices;
  }

  public Http(Duration patience) {
    this(System.getenv(), patience, Notices::show);
  }

  /** Whether {@code GROUNDNOTE_OFFLINE} forbids the network. */
  public static boolean isOffline(Map<String, String> environment) {
    return !environment.getOrDefault("GROUNDNOTE_OFFLINE", "").matches("(?i)|0|false|no");
  }

  /**
   * Gets a URL, following redirects except from https to http.
   *
   * @throws IOException with the reason, in a few words, as its message
   */
  public Reply get(URI uri, long limitBytes) throws IOException {
    String what = "Bytes in the reply";
    return get(
        uri,
        (in, length) -> {
          Limits.check(what, length, limitBytes);
          return Streams.readAtMost(in, limitBytes, what);
        },
        () -> {});
  }

  /** The same; {@code meanwhile} runs on the caller's thread twice a second. */
  public Reply get(URI uri, BodyReader reader, Runnable meanwhile) throws IOException {
    Duration waited = Duration.ZERO;
    for (int waits = 0; ; waits++) {
      keepQuiet();
      Exchange.Answer answer = interruptibly(() -> follow(uri, reader), meanwhile);
      if (answer.retryAfter().isEmpty()) {
        return answer.reply();
      }
      Duration wait = answer.retryAfter().get();
      int status = answer.reply().status();
      String asks =
          Text.format(
              "%s %s (%d) and asks to wait %s",
              uri.getHost(),
              status == 429 || status == 403 ? "has had too many requests" : "is unavailable",
              status,
              Text.duration(wait.toMillis() / 1000.0));
      waited = waited.plus(wait);
      if (waits == MOST_WAITS || waited.compareTo(MOST_WAITING) > 0) {
        throw new Refused(
            asks
                + (waits == 0 ? "" : ", after " + Text.count(waits + 1, "request"))
                + "; try again later");
      }
      if (extendQuiet(wait)) {
        notices.accept(asks + ". Waiting; the stop button ends this.");
      }
    }
  }

  /** Whether this begins a pause, which the user has then not heard of. */
  private synchronized boolean extendQuiet(Duration wait) {
    long now = System.nanoTime();
    long left = quietUntilNanos - now;
    quietUntilNanos = now + Math.max(left, wait.toNanos());
    return left <= 0 && !wait.isZero();
  }

  private synchronized long quietNanosLeft() {
    return quietUntilNanos - System.nanoTime();
  }

  private void keepQuiet() {
    try {
      for (long left = quietNanosLeft(); left > 0; left = quietNanosLeft()) {
        TimeUnit.NANOSECONDS.sleep(left);
      }
    } catch (InterruptedException e) {
      throw Parallel.interrupted();
    }
    Parallel.checkInterrupt();
  }

  /** A blocked socket ignores interrupts, so it gets a thread that can be left behind. */
  private static <T> T interruptibly(Callable<T> work, Runnable meanwhile) throws IOException {
    var request = new FutureTask<>(work);
    var thread = new Thread(request, "groundnote-http");
    thread.setDaemon(true);
    thread.start();
    try {
      while (true) {
        try {
          return request.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
        } catch (TimeoutException stillRunning) {
          meanwhile.run();
        }
      }
    } catch (InterruptedException e) {
      throw Parallel.interrupted();
    } catch (ExecutionException e) {
      if (e.getCause() instanceof IOException failure) {
        throw failure;
      }
      throw e.getCause() instanceof GroundnoteException refusal
          ? refusal
          : new IllegalStateException(e.getCause());
    } finally {
      request.cancel(true);
    }
  }

  private Exchange.Answer follow(URI first, BodyReader reader) throws IOException {
    URI uri = first;
    for (int hop = 0; hop <= MOST_REDIRECTS; hop++) {
      ProxyServer proxy = ProxyServer.serving(uri, environment).orElse(null);
      Exchange.Answer answer = new Exchange(uri, proxy, patience).run(reader);
      if (answer.reply().status() / 100 != 3 || answer.location().isEmpty()) {
        return answer;
      }
      uri = redirect(uri, answer.location().get());
    }
    throw new Refused("it redirects more than " + MOST_REDIRECTS + " times");
  }

  private static URI redirect(URI from, String location) throws IOException {
    try {
      URI to = from.resolve(location);
      if (to.getHost() != null
          && ("https".equals(to.getScheme()) || from.getScheme().equals(to.getScheme()))) {
        return to;
      }
    } catch (IllegalArgumentException malformed) {
      // Reported below.
    }
    throw new Refused("it redirects to " + Text.quoted(location) + ", which is not followed");
  }
}
