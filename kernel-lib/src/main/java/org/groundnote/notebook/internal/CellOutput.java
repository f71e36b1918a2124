package org.groundnote.notebook.internal;

import static org.groundnote.notebook.internal.cell.Reflection.get;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import org.dflib.jjava.jupyter.channels.ShellChannel;
import org.dflib.jjava.jupyter.channels.ShellReplyEnvironment;
import org.dflib.jjava.jupyter.channels.StdinChannel;
import org.dflib.jjava.jupyter.messages.Message;

/**
 * Sends what a cell prints and shows from a thread that is never interrupted. ZeroMQ gives up on an
 * interrupted thread, even halfway through a message, which would garble the next one.
 */
final class CellOutput extends ShellReplyEnvironment {
  private static final Executor SENDER = Executors.newSingleThreadExecutor();

  CellOutput(ShellReplyEnvironment cell) {
    super(
        (ShellChannel) get(cell, "shell"),
        (StdinChannel) get(cell, "stdin"),
        cell.getIopub(),
        cell.getContext());
  }

  @Override
  public void publish(Message<?> message) {
    CompletableFuture.runAsync(() -> super.publish(message), SENDER).join();
  }
}
