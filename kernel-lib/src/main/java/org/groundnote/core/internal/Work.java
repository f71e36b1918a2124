package org.groundnote.core.internal;

import java.io.Serializable;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.ObjIntConsumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.groundnote.core.TaskRunner;

/**
 * Long work in parts: each is taken from the store, or else run by the current runner and stored.
 */
public final class Work {
  public static final TaskRunner THREADS =
      new TaskRunner() {
        @Override
        public <T extends Serializable> void run(
            String label, int count, Task<T> task, ObjIntConsumer<T> finished) {
          Parallel.forEach(label, count, i -> finished.accept(task.run(i), i));
        }
      };

  private static volatile TaskRunner runner = THREADS;

  /** The results in order, and how many of them came from the store. */
  public record Done<T>(List<T> results, int stored) {}

  private Work() {}

  public static TaskRunner runner() {
    return runner;
  }

  public static void use(TaskRunner other) {
    runner = Objects.requireNonNull(other);
  }

  /** Parts that are not stored. Within a part of other work, they run where that does. */
  public static <T extends Serializable> List<T> map(
      String label, int count, TaskRunner.Task<T> task) {
    var results = new AtomicReferenceArray<T>(count);
    (Parallel.isWorker() ? THREADS : runner)
        .run(label, count, task, (result, i) -> results.set(i, result));
    return IntStream.range(0, count).mapToObj(results::get).toList();
  }

  /**
   * Parts that are stored under their keys, from {@link Fingerprint#of}. A part without one always
   * runs.
   *
   * @param afterSeconds nothing is stored before the job has run this long
   * @param worthKeeping false for a result that may differ next time, such as a failure
   */
  public static <T extends Serializable> Done<T> resumed(
      String label,
      List<Optional<String>> keys,
      Class<T> type,
      double afterSeconds,
      Predicate<T> worthKeeping,
      TaskRunner.Task<T> task) {
    return resumed(label, keys, type, afterSeconds, worthKeeping, () -> {}, task);
  }

  /** The same, with a preparation that runs on this thread unless every part is stored. */
  public static <T extends Serializable> Done<T> resumed(
      String label,
      List<Optional<String>> keys,
      Class<T> type,
      double afterSeconds,
      Predicate<T> worthKeeping,
      Runnable prepare,
      TaskRunner.Task<T> task) {
    Store store = Store.current();
    var results = new AtomicReferenceArray<T>(keys.size());
    Parallel.inBlocks(
        "Reading the store",
        keys.size(),
        16,
        i ->
            keys.get(i)
                .flatMap(key -> store.read(key, type))
                .ifPresent(found -> results.set(i, found)));
    int[] rest = IntStream.range(0, keys.size()).filter(i -> results.get(i) == null).toArray();
    long from = System.nanoTime() + (long) (1e9 * afterSeconds);
    var unsaved = new ConcurrentLinkedQueue<Integer>();
    if (rest.length > 0) {
      prepare.run();
      (Parallel.isWorker() ? THREADS : runner)
          .run(
              label,
              rest.length,
              k -> task.run(rest[k]),
              (T result, int k) -> {
                results.set(rest[k], result);
                if (worthKeeping.test(result)) {
                  unsaved.add(rest[k]);
                }
                for (Integer next;
                    System.nanoTime() - from >= 0 && (next = unsaved.poll()) != null; ) {
                  T ready = results.get(next);
                  keys.get(next).ifPresent(key -> store.write(key, ready));
                }
              });
    }
    store.endJob().ifPresent(Notices::show);
    return new Done<>(
        IntStream.range(0, keys.size()).mapToObj(results::get).toList(), keys.size() - rest.length);
  }
}
