package org.groundnote.io.internal;

import java.nio.DoubleBuffer;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.groundnote.core.internal.Times;
import org.groundnote.waveform.Trace;
import org.groundnote.waveform.internal.Channel;
import org.groundnote.waveform.internal.Seam;

/**
 * Keeps a stream's channels on the clock that they began with, as joining them whole would. The
 * second that follows a leap would else pass for a repeat, and be dropped.
 */
final class LeapSeconds {
  /** How a channel's latest piece ended, by its own clock. */
  private record Latest(Instant start, Instant end, DoubleBuffer lastSecond, int leaps) {}

  private final Map<String, Latest> channels = new HashMap<>();

  /** The next traces, each late by the leap seconds since its channel's last gap. */
  List<Trace> bridged(List<Trace> traces, Consumer<String> warn) {
    var bridged = new ArrayList<Trace>();
    for (Channel channel : Channel.of(traces)) {
      for (Trace piece : channel.traces()) {
        int leaps = leapsBefore(piece, warn);
        double[] last = new double[(int) Math.min(piece.size(), Math.round(piece.sampleRateHz()))];
        piece.view().get(piece.size() - last.length, last);
        channels.put(
            piece.id(),
            new Latest(piece.start(), piece.timeOf(piece.size()), DoubleBuffer.wrap(last), leaps));
        bridged.add(leaps == 0 ? piece : piece.withStart(piece.start().plusSeconds(leaps)));
      }
    }
    return bridged;
  }

  private int leapsBefore(Trace piece, Consumer<String> warn) {
    Latest latest = channels.get(piece.id());
    if (latest == null) {
      return 0;
    }
    int shared = Math.min(piece.size(), latest.lastSecond.limit());
    if (Seam.isLeapSecond(latest.end, piece.start(), piece.sampleRateHz())
        && !piece.view().slice(0, shared).equals(latest.lastSecond.slice(0, shared))) {
      warn.accept(Seam.leapNote(piece.id(), latest.end));
      return latest.leaps + 1;
    }
    boolean follows =
        !piece.start().isBefore(latest.start)
            && Times.secondsBetween(latest.end, piece.start()) <= latest.leaps;
    return follows ? latest.leaps : 0;
  }
}
