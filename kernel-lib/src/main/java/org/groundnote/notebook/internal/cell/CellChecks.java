package org.groundnote.notebook.internal.cell;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.groundnote.core.internal.Notices;
import org.groundnote.core.internal.Parallel;
import org.groundnote.core.internal.Text;

/**
 * What {@link CheckedSource} makes a cell call. Each operator gives Java's own result; the compiler
 * picks the overload as it would have picked the operator.
 */
public final class CellChecks {
  private static final Set<String> NOTICED = ConcurrentHashMap.newKeySet();

  private CellChecks() {}

  /** Lets the next cell give each notice again. */
  static void startCell() {
    NOTICED.clear();
  }

  /** Ends a loop of the user's own, which would otherwise run on after an interrupt. */
  public static void stopIfInterrupted() {
    if (Parallel.isWorker()) {
      Parallel.checkInterrupt();
    } else if (CellThread.isAbandoned()) {
      throw Parallel.interrupted();
    }
  }

  public static int divide(int dividend, int divisor, String typed, String mended) {
    return (int) divide((long) dividend, (long) divisor, typed, mended);
  }

  public static long divide(long dividend, long divisor, String typed, String mended) {
    if (dividend % divisor != 0 && NOTICED.add(typed)) {
      Notices.show(
          Text.format(
              "%s is %d, because Java drops the remainder when it divides whole numbers. Write %s"
                  + " for %s. Math.floorDiv divides whole numbers without this notice.",
              typed, dividend / divisor, mended, Text.number(dividend / (double) divisor, 6)));
    }
    return dividend / divisor;
  }

  public static float divide(float dividend, float divisor, String typed, String mended) {
    return dividend / divisor;
  }

  public static double divide(double dividend, double divisor, String typed, String mended) {
    return dividend / divisor;
  }

  public static int xor(int left, int right, String typed, String mended) {
    return (int) xor((long) left, (long) right, typed, mended);
  }

  public static long xor(long left, long right, String typed, String mended) {
    if (NOTICED.add(typed)) {
      Notices.show(
          Text.format(
              "%s is %d, because ^ compares bits in Java. For a power, write %s.",
              typed, left ^ right, mended));
    }
    return left ^ right;
  }

  public static boolean xor(boolean left, boolean right, String typed, String mended) {
    return left ^ right;
  }
}
