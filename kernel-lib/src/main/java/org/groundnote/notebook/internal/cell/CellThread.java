package org.groundnote.notebook.internal.cell;

import java.util.List;
import java.util.Set;
import java.util.concurrent.AbstractExecutorService;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.groundnote.core.internal.Parallel;
import org.jspecify.annotations.Nullable;

/**
 * Stands between JJava and its threads, to know where a statement runs and whether it has ended.
 * JJava alone loses an interrupt that comes while it compiles, and lets the thread run on.
 */
final class CellThread extends AbstractExecutorService {
  private static final long POLL_MILLIS = 100;
  private static final long PATIENCE_MILLIS = 600;
  private static final Set<Thread> ABANDONED = ConcurrentHashMap.newKeySet();

  /** The same as a plain field, since the user's innermost loops read it. */
  private static volatile boolean anyAbandoned;

  private final ExecutorService threads;
  private boolean interruptible;
  private boolean interrupted;
  private @Nullable Run current;

  CellThread(ExecutorService threads) {
    this.threads = threads;
  }

  /** Whether this thread's statement was interrupted, even if it has caught that once. */
  static boolean isAbandoned() {
    Thread thread = Thread.currentThread();
    return anyAbandoned && ABANDONED.contains(thread) && !Parallel.isInitialisingAClass(thread);
  }

  private static synchronized void setAbandoned(Thread thread, boolean abandoned) {
    var unused = abandoned ? ABANDONED.add(thread) : ABANDONED.remove(thread);
    anyAbandoned = !ABANDONED.isEmpty();
  }

  /** Runs the user's own code. Our bookkeeping, which runs outside this, is never cut short. */
  <T extends @Nullable Object> T interruptibly(Supplier<T> code) {
    setInterruptible(true);
    try {
      return code.get();
    } finally {
      setInterruptible(false);
    }
  }

  private synchronized void setInterruptible(boolean value) {
    interruptible = value;
  }

  /** Releases whoever waits for the statement, and keeps later ones from starting. */
  synchronized void interrupt() {
    interrupted = true;
    if (current != null) {
      current.task.cancel(false);
    }
  }

  synchronized boolean wasInterrupted() {
    return interrupted;
  }

  synchronized void forgetInterrupt() {
    interrupted = false;
  }

  /** Stops the last statement's thread if it still runs, and says whether it has ended. */
  boolean stop() {
    Run run;
    synchronized (this) {
      run = current;
      current = null;
    }
    if (run == null || run.hasEnded(0)) {
      return true;
    }
    var stopper = new Thread(run::interruptUntilEnded, "groundnote-stopper");
    stopper.setDaemon(true);
    stopper.start();
    return run.hasEnded(PATIENCE_MILLIS);
  }

  @Override
  public synchronized void execute(Runnable work) {
    if (interruptible && work instanceof Future<?> task) {
      if (interrupted) {
        task.cancel(false);
      }
      current = new Run(task, work);
      threads.execute(current);
    } else {
      threads.execute(work);
    }
  }

  private static final class Run implements Runnable {
    final Future<?> task;
    private final Runnable work;
    private final CountDownLatch ended = new CountDownLatch(1);
    private @Nullable Thread thread;

    Run(Future<?> task, Runnable work) {
      this.task = task;
      this.work = work;
    }

    @Override
    public void run() {
      setThread(Thread.currentThread());
      try {
        work.run();
      } finally {
        setThread(null);
        setAbandoned(Thread.currentThread(), false);
        ended.countDown();
      }
    }

    private synchronized void setThread(@Nullable Thread value) {
      thread = value;
    }

    /** Again and again, since code may swallow one interrupt. */
    void interruptUntilEnded() {
      do {
        synchronized (this) {
          if (thread != null && !Parallel.isInitialisingAClass(thread)) {
            setAbandoned(thread, true);
            thread.interrupt();
          }
        }
      } while (!hasEnded(POLL_MILLIS));
    }

    boolean hasEnded(long withinMillis) {
      try {
        return ended.await(withinMillis, TimeUnit.MILLISECONDS);
      } catch (InterruptedException shuttingDown) {
        Thread.currentThread().interrupt();
        return true;
      }
    }
  }

  @Override
  public void shutdown() {
    threads.shutdown();
  }

  @Override
  public List<Runnable> shutdownNow() {
    return threads.shutdownNow();
  }

  @Override
  public boolean isShutdown() {
    return threads.isShutdown();
  }

  @Override
  public boolean isTerminated() {
    return threads.isTerminated();
  }

  @Override
  public boolean awaitTermination(long timeout, TimeUnit unit) throws InterruptedException {
    return threads.awaitTermination(timeout, unit);
  }
}
