package org.groundnote.earthquake;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.groundnote.core.internal.Require;
import org.groundnote.core.internal.Statistics;
import org.groundnote.core.internal.Text;
import org.groundnote.waveform.Trace;
import org.groundnote.waveform.Unit;
import org.groundnote.waveform.internal.Fault;
import org.groundnote.waveform.internal.RecordCheck;
import org.groundnote.waveform.internal.StatedUnit;

/** What is wrong with the sensors of a vertical array. */
final class BoreholeFaults {
  /** A sensor in a shallow pit still stands for the free surface. */
  private static final double SURFACE_M = 1;

  /** All levels see one earthquake, so their peaks stand out of their records about equally. */
  private static final double SPIKY = 3;

  private BoreholeFaults() {}

  /** Refuses what is no vertical array. The sensors come from the top down. */
  static void requireArray(List<BoreholeSensor> sensors) {
    Require.that(sensors.size() > 1, "A vertical array needs at least two sensors.");
    if (sensors.get(0).depthM() > SURFACE_M) {
      throw Require.error(
          "There is no sensor at the surface: the highest is %s. One must be within %s m of it.",
          sensors.get(0), Text.number(SURFACE_M));
    }
    for (int i = 1; i < sensors.size(); i++) {
      if (sensors.get(i).depthM() == sensors.get(i - 1).depthM()) {
        throw Require.error(
            "%s and %s are at the same depth. Correct one, or leave it out.",
            sensors.get(i - 1), sensors.get(i));
      }
    }
  }

  /**
   * One sentence for each channel that fails the health check or is far spikier than the other
   * levels, and one for raw counts.
   */
  static List<String> of(List<Trace> traces) {
    var faults = new ArrayList<String>();
    Unit unit = traces.get(0).unit();
    if (!StatedUnit.isMotion(unit)) {
      faults.add(
          "The records are in "
              + unit
              + ", so ratios hold only if all sensors have one gain and response. Use"
              + " removeResponse or withUnit first.");
    }
    double[] crests = traces.stream().mapToDouble(BoreholeFaults::crest).toArray();
    List<Fault> found = Fault.failing(RecordCheck.ofShaking(traces));
    for (int i = 0; i < crests.length; i++) {
      Trace trace = traces.get(i);
      List<Fault> own = found.stream().filter(fault -> fault.channel().equals(trace.id())).toList();
      int self = i;
      double[] others =
          IntStream.range(0, crests.length)
              .filter(j -> j != self)
              .mapToDouble(j -> crests[j])
              .filter(Double::isFinite)
              .toArray();
      if (Double.isNaN(crests[i])) {
        faults.add(sentence(trace, "is dead"));
      } else if (!Fault.any(own, Fault.Kind.CLIPPED)
          && others.length > 0
          && crests[i] > SPIKY * Statistics.median(others)) {
        faults.add(
            sentence(
                trace,
                "has spikes of up to " + Text.number(BoreholeSensor.peak(trace)) + " " + unit));
      } else {
        Fault.sentences(own).forEach(fault -> faults.add(fault + remedy(trace)));
      }
    }
    return faults;
  }

  static String sentence(Trace trace, String fault) {
    return trace.id() + " " + fault + "." + remedy(trace);
  }

  private static String remedy(Trace trace) {
    return " Leave it out with without(\"" + trace.id() + "\").";
  }

  /** The peak over the 95th percentile of the absolute values; NaN for a dead channel. */
  private static double crest(Trace trace) {
    if (RecordCheck.isDead(trace)) {
      return Double.NaN;
    }
    double[] sizes = BoreholeSensor.demeaned(trace);
    Arrays.setAll(sizes, i -> Math.abs(sizes[i]));
    return sizes[Statistics.indexOfMax(sizes)] / Statistics.percentile(sizes, 95);
  }
}
