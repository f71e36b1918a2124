package org.groundnote.plot.internal;

import java.util.function.Supplier;
import org.groundnote.core.internal.Parallel;

/** Runs drawing so that an interrupt ends it at once. */
public final class Drawing {
  private Drawing() {}

  /**
   * Draws on a worker while this thread waits. One call of Java2D or of an encoder can take
   * seconds, and Java's reader of fonts swallows an interrupt. The worker stops at its next check.
   */
  public static <T> T interruptibly(Supplier<T> drawing) {
    Parallel.checkInterrupt();
    return Parallel.isWorker() ? drawing.get() : Parallel.alone(drawing);
  }
}
