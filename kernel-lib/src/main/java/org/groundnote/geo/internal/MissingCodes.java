package org.groundnote.geo.internal;

import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.groundnote.core.Quantity;
import org.groundnote.core.internal.Parallel;
import org.groundnote.core.internal.Text;

/**
 * The numbers that stand for "no value" among some values, such as −999. A code counts only where
 * it lies far from all real values, so that a Vs30 of 999 m/s or a sea floor at −999 m is kept.
 */
public final class MissingCodes {
  private static final double[] CODES = {
    -99, -99.9, -99.99, -999, -999.25, -999.9, -999.99, -9999, -9999.9, -9999.99, -32767, -32768,
    -99999, -999999, 999, 999.9, 999.99, 9999, 9999.9, 32767, 65535, 99999, 999999
  };

  /** GIS programs write the largest float. */
  private static final double HUGE = 1e30;

  private static final Pattern ALWAYS_POSITIVE =
      Pattern.compile("(?i)vs[ _]?30([ _(]+m[ _/]s\\)?)?|f0([ _(]+hz\\)?)?");

  private final boolean positive;
  private double least = Double.POSITIVE_INFINITY;
  private double most = Double.NEGATIVE_INFINITY;
  private final Set<Double> found = new TreeSet<>();

  public MissingCodes(Quantity quantity, double[]... rows) {
    positive = ALWAYS_POSITIVE.matcher(quantity.name()).matches();
    var suspects = new TreeSet<Double>();
    for (double[] row : rows) {
      Parallel.checkInterrupt();
      for (double value : row) {
        if (isSuspect(value)) {
          suspects.add(value);
        } else if (!Double.isNaN(value)) {
          least = Math.min(least, value);
          most = Math.max(most, value);
        }
      }
    }
    suspects.stream().filter(this::standsApart).forEach(found::add);
  }

  private boolean isSuspect(double value) {
    if (positive && value <= 0) {
      return true;
    }
    if (Math.abs(value) >= 99) {
      for (double code : CODES) {
        // Files of single precision round the codes that have decimals.
        if (Math.abs(value - code) < 1e-3) {
          return true;
        }
      }
    }
    return Math.abs(value) >= HUGE;
  }

  private boolean standsApart(double value) {
    return value <= 0
        ? positive || value < 2 * Math.min(0, least)
        : least <= most && value > 4 * Math.max(most, -least);
  }

  public boolean isEmpty() {
    return found.isEmpty();
  }

  public boolean contains(double value) {
    return !found.isEmpty() && found.contains(value);
  }

  /** A copy with NaN in place of each code. */
  public double[] blanked(double[] values) {
    return DoubleStream.of(values).map(value -> contains(value) ? Double.NaN : value).toArray();
  }

  @Override
  public String toString() {
    return Text.list(found.stream().map(code -> Text.number(code, 6)).toList(), 4);
  }
}
