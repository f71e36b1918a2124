package org.groundnote.array;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.math3.util.MathArrays;
import org.groundnote.signal.Taper;

/** A taper that keeps its weights, for windows whose length differs only between sample rates. */
final class WindowTaper {
  private final Taper taper;
  private final Map<Integer, double[]> weights = new ConcurrentHashMap<>();

  WindowTaper(double shareAtEachEnd) {
    taper = Taper.cosine(shareAtEachEnd);
  }

  double[] applyTo(double[] samples) {
    return MathArrays.ebeMultiply(samples, weights.computeIfAbsent(samples.length, taper::weights));
  }
}
