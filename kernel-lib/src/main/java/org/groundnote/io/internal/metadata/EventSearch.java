package org.groundnote.io.internal.metadata;

import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.groundnote.core.GroundnoteException;
import org.groundnote.core.internal.Text;
import org.groundnote.core.internal.Times;
import org.groundnote.io.internal.Source;
import tech.tablesaw.api.Table;

/**
 * A whole list of events from a data centre that caps its replies in silence, or refuses long ones.
 * No reply says that it was capped, so one is doubted if it is the longest yet and its count is
 * round, or if events turn up before or after those that it holds. Its span is then asked for in
 * halves.
 */
public final class EventSearch {
  private static final int MOST_REQUESTS = 200;
  private static final int ROUND_COUNT = 10;

  /** A shorter list that is not round is taken as whole, without further requests. */
  private static final int LEAST_ODD_CAP = 100;

  private static final Duration SHORTEST_SPAN = Duration.ofSeconds(2);

  /** The centre refuses a request because its answer would be too long. */
  public static final class TooLong extends RuntimeException {
    private static final long serialVersionUID = 1;
    private final GroundnoteException refusal;

    public TooLong(GroundnoteException refusal) {
      this.refusal = refusal;
    }
  }

  private record Span(Instant from, Instant to) {
    boolean canBeHalved() {
      return Duration.between(from, to).compareTo(SHORTEST_SPAN) >= 0;
    }

    /** On a whole second, since some centres drop the fraction. */
    Instant middle() {
      return from.plus(Duration.between(from, to).dividedBy(2)).truncatedTo(ChronoUnit.SECONDS);
    }

    boolean holds(Instant time) {
      return time.isAfter(from.minus(SHORTEST_SPAN)) && time.isBefore(to.plus(SHORTEST_SPAN));
    }
  }

  private final BiFunction<Instant, Instant, Optional<Source>> centre;
  private final Map<Object, QuakeMlEvent> found = new LinkedHashMap<>();
  private final List<Span> doubtful = new ArrayList<>();
  private int requests;
  private int longest;
  private boolean halved;
  private boolean oldestFirst;

  /** The function asks for a span, ends included, and may throw {@link TooLong}. */
  public EventSearch(BiFunction<Instant, Instant, Optional<Source>> centre) {
    this.centre = centre;
  }

  /** Each event once, in the centre's order of time. A notice names any span that may lack some. */
  public Table events(String host, Instant from, Instant to, Consumer<String> notices) {
    collect(new Span(from, to));
    var events = new ArrayList<>(found.values());
    if (halved) {
      Comparator<QuakeMlEvent> byTime =
          Comparator.comparing(event -> event.hasOrigin() ? QuakeMl.originTime(event) : from);
      events.sort(oldestFirst ? byTime : byTime.reversed());
    }
    Table table = QuakeMl.table(new Source(host, new byte[0]), QuakeMl.named(events));
    if (doubtful.isEmpty()) {
      return table;
    }
    notices.accept(
        Text.format(
            "This list may lack events between %s and %s: %s limits its replies, and %s did not"
                + " complete them. Ask for a shorter span, a smaller area or a higher magnitude.",
            Times.text(doubtful.get(0).from),
            Times.text(doubtful.get(doubtful.size() - 1).to),
            host,
            Text.count(requests, "request")));
    return table.setName("Events (may be incomplete)");
  }

  private void collect(Span span) {
    if (requests >= MOST_REQUESTS) {
      doubtful.add(span);
      return;
    }
    List<QuakeMlEvent> reply = List.of();
    try {
      reply = ask(span);
      if (!mayBeCapped(reply, span)) {
        keep(reply);
        return;
      }
      // Halving is of no use with a centre that does not keep to the span.
      if (!span.canBeHalved()
          || times(reply).stream().noneMatch(span::holds)
          || (halved && !times(reply).stream().allMatch(span::holds))) {
        keep(reply);
        doubtful.add(span);
        return;
      }
    } catch (TooLong e) {
      if (!span.canBeHalved()) {
        throw e.refusal;
      }
    }
    halved = true;
    int doubts = doubtful.size();
    collect(new Span(span.from, span.middle()));
    collect(new Span(span.middle(), span.to));
    if (doubtful.size() > doubts) {
      keep(reply);
    }
  }

  private List<QuakeMlEvent> ask(Span span) {
    requests++;
    return centre.apply(span.from, span.to).map(QuakeMl::underPublicIds).orElse(List.of());
  }

  private boolean mayBeCapped(List<QuakeMlEvent> reply, Span span) {
    List<Instant> times = times(reply);
    if (times.isEmpty() || reply.size() < longest) {
      return false;
    }
    longest = reply.size();
    oldestFirst = times.get(0).isBefore(times.get(times.size() - 1));
    if (reply.size() % ROUND_COUNT == 0) {
      return true;
    }
    Set<Object> held = reply.stream().map(EventSearch::key).collect(Collectors.toSet());
    Instant first = times.stream().min(Instant::compareTo).orElseThrow();
    Instant last = times.stream().max(Instant::compareTo).orElseThrow();
    return reply.size() >= LEAST_ODD_CAP
        && (holdsOthers(new Span(span.from, first), held)
            || holdsOthers(new Span(last, span.to), held));
  }

  private boolean holdsOthers(Span end, Set<Object> held) {
    return end.canBeHalved() && ask(end).stream().anyMatch(event -> !held.contains(key(event)));
  }

  private void keep(List<QuakeMlEvent> reply) {
    reply.forEach(event -> found.putIfAbsent(key(event), event));
  }

  /** Neighbouring spans share an instant, and so may share an event. */
  private static Object key(QuakeMlEvent event) {
    return event.name().isEmpty() ? event : event.name();
  }

  private static List<Instant> times(List<QuakeMlEvent> events) {
    return events.stream().filter(QuakeMlEvent::hasOrigin).map(QuakeMl::originTime).toList();
  }
}
