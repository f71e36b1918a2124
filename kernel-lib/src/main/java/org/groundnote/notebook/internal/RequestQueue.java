package org.groundnote.notebook.internal;

import static org.groundnote.notebook.internal.cell.Reflection.ask;
import static org.groundnote.notebook.internal.cell.Reflection.get;
import static org.groundnote.notebook.internal.cell.Reflection.set;

import java.util.ArrayDeque;
import java.util.Queue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.dflib.jjava.jupyter.channels.JupyterConnection;
import org.dflib.jjava.jupyter.channels.ShellReplyEnvironment;
import org.dflib.jjava.jupyter.messages.Message;
import org.dflib.jjava.jupyter.messages.MessageType;

/**
 * The requests that wait in the kernel's socket, as all cells of Run All do. Only the thread that
 * reads that socket may call it.
 */
final class RequestQueue {
  private static final int READABLE = 1; // ZeroMQ's POLLIN

  /** JJava looks for a request every 50 ms, which is much of a short cell's time. */
  private static final long POLL_MILLIS = 10;

  /** Cells that were sent together arrive less than this apart. */
  private static final long STRAGGLER_NANOS = TimeUnit.MILLISECONDS.toNanos(50);

  /** A request that waited is read within this, so one that comes later was not the one. */
  private static final long NEXT_READ_NANOS = TimeUnit.SECONDS.toNanos(1);

  /** The content of Jupyter's reply for a cell that was not run. */
  private static final class Aborted {
    @SuppressWarnings("UnusedVariable") // JJava writes it as JSON
    final String status = "aborted";
  }

  private final JupyterConnection connection;
  private final Object socket;
  private final Queue<Message<?>> taken = new ArrayDeque<>();
  private boolean waiting;
  private long finishedAt;

  RequestQueue(JupyterConnection connection) {
    this.connection = connection;
    socket = get(connection, "shell");
    set(socket, "sleep", POLL_MILLIS);
  }

  /** Whether the request now in hand was already there when the last cell ended. */
  boolean wasWaiting() {
    return waiting && System.nanoTime() - finishedAt < NEXT_READ_NANOS;
  }

  /**
   * Takes all that waits. This comes before the failure is reported, so that a cell which the user
   * sends on seeing it still runs.
   */
  void cancelWaitingCells() {
    do {
      while (hasRequest()) {
        taken.add((Message<?>) ask(socket, "readMessage"));
      }
      LockSupport.parkNanos(STRAGGLER_NANOS);
    } while (hasRequest());
  }

  /** After a cell's own reply: answers what was taken, in order, without running its cells. */
  void finish(ShellReplyEnvironment cell) {
    while (!taken.isEmpty()) {
      Message<?> request = taken.remove();
      var reply = (ShellReplyEnvironment) ask(connection, "prepareReplyEnv", socket, request);
      try {
        answer(request, reply);
      } finally {
        reply.resolveDeferrals();
      }
      if (reply.isMarkedForShutdown()) {
        cell.markForShutdown();
      }
    }
    waiting = hasRequest();
    finishedAt = System.nanoTime();
  }

  @SuppressWarnings({"rawtypes", "unchecked"}) // JJava's type of reply has no such status
  private <T> void answer(Message<T> request, ShellReplyEnvironment reply) {
    MessageType<T> type = request.getHeader().getType();
    if (type.equals(MessageType.EXECUTE_REQUEST)) {
      reply.setBusyDeferIdle();
      reply.reply(new Message(request, MessageType.EXECUTE_REPLY, new Aborted()));
    } else if (connection.getHandler(type) != null) {
      connection.getHandler(type).handle(reply, request);
    }
  }

  private boolean hasRequest() {
    return ((Integer) ask(socket, "getEvents") & READABLE) != 0;
  }
}
