package org.groundnote.notebook;

import java.util.stream.DoubleStream;
import org.groundnote.core.internal.Require;
import org.groundnote.core.internal.Text;

/** A question with a numeric answer, which the lesson computes from the data that were loaded. */
public final class Exercise {
  /** What a checked answer gets back. A wrong one is no error, so the lesson runs on. */
  public record Feedback(boolean correct, String message) {
    @Override
    public String toString() {
      return message;
    }
  }

  /** Between g and m/s², a share and per cent, and m and km. */
  private static final double[] UNIT_FACTORS = {9.81, 100, 1000};

  private final double expected;
  private final double tolerance;
  private final String hint;

  /** An exercise that accepts answers within a share of the expected one; 0.05 is 5 %. */
  public Exercise(double expected, double relativeTolerance, String hint) {
    this.expected = Require.finite("The expected answer", expected);
    this.tolerance = Require.between("relativeTolerance", relativeTolerance, 0, 1);
    this.hint = hint;
  }

  /** Checks an answer without giving the right one away. NaN stands for no answer yet. */
  public Feedback check(double answer) {
    if (Double.isNaN(answer)) {
      return new Feedback(
          false,
          "No answer yet. Replace YOUR_ANSWER and run the cell again. For a hint, write hint()"
              + " in place of check(...).");
    }
    if (isRight(answer)) {
      return new Feedback(true, "Correct: " + Text.number(answer) + ".");
    }
    return new Feedback(
        false,
        "Not yet: "
            + Text.number(answer)
            + " is too "
            + (answer > expected ? "high" : "low")
            + (isInAnotherUnit(answer) ? ". Is it in another unit? Hint: " : ". Hint: ")
            + hint);
  }

  /** The hint that a wrong answer gets. */
  public String hint() {
    return hint;
  }

  private boolean isInAnotherUnit(double answer) {
    return DoubleStream.of(UNIT_FACTORS)
        .anyMatch(factor -> isRight(answer * factor) || isRight(answer / factor));
  }

  private boolean isRight(double answer) {
    return Math.abs(answer - expected) <= tolerance * Math.abs(expected);
  }

  @Override
  public String toString() {
    return "An exercise; answer it with check(value).";
  }
}
