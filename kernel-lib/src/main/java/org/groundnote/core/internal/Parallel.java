package org.groundnote.core.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Runs numbered tasks on every core, with a progress bar and a prompt stop.
 *
 * <p>The kernel's interrupt reaches only the cell's thread, so that thread does no work: it waits,
 * reports progress and passes the interrupt on. Tasks write to their own slots, which keeps results
 * the same on any number of threads. The property {@code groundnote.threads} limits that number.
 */
public final class Parallel {
  private static final long POLL_MILLIS = 200;
  private static final int POLLS_BEFORE_BAR = 3;
  private static final ExecutorService POOL = Executors.newCachedThreadPool(Worker::new);

  private static final class Worker extends Thread {
    Worker(Runnable work) {
      super(work, "groundnote-worker");
      setDaemon(true);
    }
  }

  private final int count;
  private final IntConsumer task;
  private final AtomicInteger next = new AtomicInteger();
  private final AtomicInteger done = new AtomicInteger();
  private final NavigableMap<Integer, Throwable> failures = new ConcurrentSkipListMap<>();

  private Parallel(int count, IntConsumer task) {
    this.count = count;
    this.task = task;
  }

  /** Runs {@code task} for 0 to {@code count - 1}. Of several failures, the lowest is thrown. */
  public static void forEach(String label, int count, IntConsumer task) {
    int cores = Runtime.getRuntime().availableProcessors();
    forEach(label, count, Integer.getInteger("groundnote.threads", cores), task);
  }

  /** The same on a given number of threads, for work that waits more than it computes. */
  public static void forEach(String label, int count, int threads, IntConsumer task) {
    if (count == 1 || isWorker()) {
      for (int i = 0; i < count; i++) {
        checkInterrupt();
        task.accept(i);
      }
    } else if (count > 0) {
      new Parallel(count, task).run(label, Math.max(1, Math.min(count, threads)));
    }
  }

  /** Whether this thread is inside a task, so that further tasks run on it alone. */
  public static boolean isWorker() {
    return Thread.currentThread() instanceof Worker;
  }

  /** Runs tasks in order on this thread, with a bar. Each may itself use every core. */
  public static void inTurn(String label, int count, IntConsumer task) {
    long barAt = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(POLLS_BEFORE_BAR * POLL_MILLIS);
    Progress.Bar bar = null;
    try {
      for (int i = 0; i < count; i++) {
        checkInterrupt();
        if (System.nanoTime() > barAt && !(Thread.currentThread() instanceof Worker)) {
          bar = bar == null ? Progress.open(label) : bar;
          bar.show(i / (double) count);
        }
        task.accept(i);
      }
    } finally {
      if (bar != null) {
        bar.close();
      }
    }
  }

  /** The same for tasks so small that each thread takes {@code block} of them at a time. */
  public static void inBlocks(String label, int count, int block, IntConsumer task) {
    forEach(
        label,
        (count + block - 1) / block,
        b -> {
          for (int i = b * block; i < Math.min(count, (b + 1) * block); i++) {
            task.accept(i);
          }
        });
  }

  /** The results of {@code task} for 0 to {@code count - 1}, in order. */
  public static <T> List<T> map(String label, int count, IntFunction<T> task) {
    var results = new AtomicReferenceArray<T>(count);
    forEach(label, count, i -> results.set(i, task.apply(i)));
    return IntStream.range(0, count).mapToObj(results::get).toList();
  }

  /** Starts a short task on another core, or does it now if all are busy with other tasks. */
  public static <T> CompletableFuture<T> meanwhile(Supplier<T> task) {
    return isWorker()
        ? CompletableFuture.completedFuture(task.get())
        : CompletableFuture.supplyAsync(task, POOL);
  }

  /** Runs a task of another scheduler as one of ours: on one core, and without bars of its own. */
  public static <T> T alone(Supplier<T> task) {
    Future<T> result = POOL.submit(task::get);
    try {
      return result.get();
    } catch (InterruptedException e) {
      result.cancel(true);
      throw interrupted();
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
    }
  }

  /** Ends the work if it was interrupted. Long loops call it now and then. */
  public static void checkInterrupt() {
    Thread thread = Thread.currentThread();
    if (thread.isInterrupted() && !isInitialisingAClass(thread) && Thread.interrupted()) {
      throw interrupted();
    }
  }

  /**
   * Whether a thread is inside a static initialiser. An interrupt must wait for its end, since Java
   * never tries a failed one again, and the class would be lost until a restart.
   */
  public static boolean isInitialisingAClass(Thread thread) {
    return Stream.of(thread.getStackTrace())
        .anyMatch(frame -> frame.getMethodName().equals("<clinit>"));
  }

  /** Initialises another library's class on a thread that no interrupt reaches, and waits. */
  public static void initialise(Class<?> type) {
    var finished = new CountDownLatch(1);
    POOL.execute(
        () -> {
          try {
            Class.forName(type.getName(), true, type.getClassLoader());
          } catch (ClassNotFoundException e) {
            throw new LinkageError(type.getName(), e);
          } finally {
            finished.countDown();
          }
        });
    while (!hasFinished(finished)) {
      checkInterrupt();
    }
  }

  /** Waits for one poll. An interrupt is left pending, for {@link #checkInterrupt} to judge. */
  private static boolean hasFinished(CountDownLatch work) {
    try {
      return work.await(POLL_MILLIS, TimeUnit.MILLISECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return work.getCount() == 0;
    }
  }

  /**
   * What interrupted work throws. It is no {@code GroundnoteException}, so no batch skips past it.
   */
  public static RuntimeException interrupted() {
    return new CancellationException("Interrupted.");
  }

  private void run(String label, int threads) {
    checkInterrupt();
    var finished = new CountDownLatch(threads);
    var workers = new ArrayList<Future<?>>();
    for (int i = 0; i < threads; i++) {
      workers.add(POOL.submit(() -> work(finished)));
    }
    Progress.Bar bar = null;
    try {
      for (int polls = 1; !hasFinished(finished); polls++) {
        checkInterrupt();
        if (polls >= POLLS_BEFORE_BAR && !Thread.currentThread().isInterrupted()) {
          bar = bar == null ? Progress.open(label) : bar;
          bar.show(done.get() / (double) count);
        }
      }
    } catch (CancellationException e) {
      next.set(count);
      workers.forEach(worker -> worker.cancel(true));
      throw e;
    } finally {
      if (bar != null) {
        bar.close();
      }
    }
    if (!failures.isEmpty()) {
      Throwable first = failures.firstEntry().getValue();
      if (first instanceof Error error) {
        throw error;
      }
      throw (RuntimeException) first;
    }
  }

  private void work(CountDownLatch finished) {
    int index = 0;
    try {
      while ((index = next.getAndIncrement()) < count) {
        task.accept(index);
        done.incrementAndGet();
      }
    } catch (RuntimeException | Error e) {
      next.set(count);
      failures.put(index, e);
    } finally {
      finished.countDown();
    }
  }
}
