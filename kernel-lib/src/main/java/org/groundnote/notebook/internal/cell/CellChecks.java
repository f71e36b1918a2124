package org.groundnote.notebook.internal.cell;

import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.groundnote.core.internal.Notices;
import org.groundnote.core.internal.Parallel;
import org.groundnote.core.internal.Text;
import org.jspecify.annotations.Nullable;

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

  public static int multiply(int left, int right, String typed, String mended) {
    long exact = (long) left * right;
    if (exact != (int) exact && NOTICED.add(typed)) {
      Notices.show(
          Text.format(
              "%s is %d, because an int ends at 2,147,483,647. Write %s.",
              typed, left * right, mended));
    }
    return left * right;
  }

  public static long multiply(long left, long right, String typed, String mended) {
    return left * right;
  }

  public static float multiply(float left, float right, String typed, String mended) {
    return left * right;
  }

  public static double multiply(double left, double right, String typed, String mended) {
    return left * right;
  }

  public static int remainder(int dividend, int divisor, String typed, String mended) {
    return (int) remainder((long) dividend, (long) divisor, typed, mended);
  }

  public static long remainder(long dividend, long divisor, String typed, String mended) {
    noteSign((double) (dividend % divisor), (double) divisor, typed, mended);
    return dividend % divisor;
  }

  public static float remainder(float dividend, float divisor, String typed, String mended) {
    return (float) remainder((double) dividend, (double) divisor, typed, mended);
  }

  public static double remainder(double dividend, double divisor, String typed, String mended) {
    noteSign(dividend % divisor, divisor, typed, mended);
    return dividend % divisor;
  }

  private static void noteSign(double remainder, double divisor, String typed, String mended) {
    if (remainder < 0 && divisor > 0 && NOTICED.add(typed)) {
      Notices.show(
          Text.format(
              "%s is %s, because Java's remainder keeps the sign. For Python's, write %s.",
              typed, Text.number(remainder, 6), mended));
    }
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

  /** {@code ==} where one side is text in quotes. */
  @SuppressWarnings("ReferenceEquality")
  public static boolean same(
      @Nullable Object left, @Nullable Object right, String typed, String mended) {
    if (left != right && Objects.equals(left, right) && NOTICED.add(typed)) {
      Notices.show(
          typed + " asks whether two texts are one object. To compare them, write " + mended + ".");
    }
    return left == right;
  }

  public static boolean different(
      @Nullable Object left, @Nullable Object right, String typed, String mended) {
    return !same(left, right, typed, "!" + mended);
  }

  /** The right side of {@code target += value} or its like, which it passes through. */
  public static long operand(long target, long value, char operator, String typed) {
    if (operator == '/') {
      var unused = operand(target, (double) value, operator, typed);
    }
    return value;
  }

  public static float operand(long target, float value, char operator, String typed) {
    return (float) operand(target, (double) value, operator, typed);
  }

  public static double operand(long target, double value, char operator, String typed) {
    double result = operator == '*' ? target * value : operator == '/' ? target / value : value;
    if (Double.isFinite(result) && result != Math.rint(result) && NOTICED.add(typed)) {
      Notices.show(
          typed
              + " drops the fraction, because the variable holds whole numbers. Give it a first"
              + " value with a point, such as 0.0.");
    }
    return value;
  }

  public static float operand(float target, float value, char operator, String typed) {
    return value;
  }

  public static double operand(double target, double value, char operator, String typed) {
    return value;
  }

  public static <T extends @Nullable Object> T operand(
      @Nullable String target, T value, char operator, String typed) {
    return value;
  }
}
