package org.groundnote.io.internal;

import org.groundnote.core.internal.Parallel;

/**
 * Lets a long read reuse the memory of an earlier one. Left alone, Java takes new memory from the
 * system for each large array, up to its limit, and that is slower than decoding.
 */
final class Heap {
  private static final long LARGE_FILE_BYTES = 1 << 24;
  private static final long TOLERATED_BYTES = 1 << 29;

  private static volatile long usedAfterCollecting;

  private Heap() {}

  /** Collects garbage before a large read, if the heap has grown by half since the last time. */
  static void tidyBeforeReading(long fileBytes) {
    long before = usedAfterCollecting;
    if (fileBytes >= LARGE_FILE_BYTES
        && !Parallel.isWorker()
        && used() - before > Math.max(TOLERATED_BYTES, before / 2)) {
      System.gc();
      usedAfterCollecting = used();
    }
  }

  private static long used() {
    return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
  }
}
