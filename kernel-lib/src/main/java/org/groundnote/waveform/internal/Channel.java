package org.groundnote.waveform.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import org.groundnote.waveform.Trace;

/** The traces that share an id, in time order. */
public record Channel(List<Trace> traces) {
  /**
   * Rates this close count as one, as in libmseed: a recorder may state what its clock measured.
   */
  private static final double RATE_TOLERANCE = 1e-4;

  /** The channels of some traces, in the order of their first appearance. */
  public static List<Channel> of(List<Trace> traces) {
    var byId = new LinkedHashMap<String, List<Trace>>();
    traces.forEach(trace -> byId.computeIfAbsent(trace.id(), id -> new ArrayList<>()).add(trace));
    return byId.values().stream()
        .map(list -> new Channel(list.stream().sorted(Comparator.comparing(Trace::start)).toList()))
        .toList();
  }

  public static boolean sameRate(double aHz, double bHz) {
    return Math.abs(aHz - bHz) < RATE_TOLERANCE * aHz;
  }

  public Trace first() {
    return traces.get(0);
  }

  public String id() {
    return first().id();
  }

  public String component() {
    return ChannelCodes.component(first().channel());
  }

  /** Network, station, location and instrument: what the components of one sensor share. */
  public String sensor() {
    Trace trace = first();
    return String.join(
        ".",
        trace.network(),
        trace.station(),
        trace.location(),
        ChannelCodes.instrument(trace.channel()));
  }
}
