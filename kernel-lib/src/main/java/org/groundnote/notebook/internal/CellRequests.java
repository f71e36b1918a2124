package org.groundnote.notebook.internal;

import static org.groundnote.notebook.internal.cell.Reflection.ask;
import static org.groundnote.notebook.internal.cell.Reflection.call;
import static org.groundnote.notebook.internal.cell.Reflection.get;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import jdk.jshell.JShell;
import org.dflib.jjava.jupyter.channels.JupyterConnection;
import org.dflib.jjava.jupyter.channels.ShellReplyEnvironment;
import org.dflib.jjava.jupyter.kernel.BaseKernel;
import org.dflib.jjava.jupyter.kernel.display.DisplayData;
import org.dflib.jjava.jupyter.messages.Message;
import org.dflib.jjava.jupyter.messages.MessageType;
import org.dflib.jjava.jupyter.messages.publish.PublishError;
import org.dflib.jjava.jupyter.messages.publish.PublishExecuteInput;
import org.dflib.jjava.jupyter.messages.publish.PublishExecuteResult;
import org.dflib.jjava.jupyter.messages.reply.ErrorReply;
import org.dflib.jjava.jupyter.messages.reply.ExecuteReply;
import org.dflib.jjava.jupyter.messages.reply.HistoryReply;
import org.dflib.jjava.jupyter.messages.reply.InterruptReply;
import org.dflib.jjava.jupyter.messages.request.ExecuteRequest;
import org.groundnote.core.internal.Text;
import org.groundnote.notebook.internal.cell.CellFailure;
import org.groundnote.notebook.internal.cell.CellRunner;
import org.jspecify.annotations.Nullable;

/** Answers Jupyter's requests to run a cell and to interrupt it, through a {@link CellRunner}. */
final class CellRequests {
  private static final Pattern TIMED = Pattern.compile("%%time\\h*\\R");

  private final BaseKernel kernel;
  private final CellRunner runner;
  private final RequestQueue queue;

  private CellRequests(BaseKernel kernel, JupyterConnection connection) {
    this.kernel = kernel;
    runner = new CellRunner((JShell) ask(kernel, "getJShell"), ask(kernel, "getEvaluator"));
    queue = new RequestQueue(connection);
  }

  static void install(BaseKernel kernel, JupyterConnection connection) {
    var requests = new CellRequests(kernel, connection);
    connection.setHandler(MessageType.EXECUTE_REQUEST, requests::execute);
    // JJava keeps no history and does not answer, which leaves JupyterLab waiting for its status.
    connection.setHandler(
        MessageType.HISTORY_REQUEST,
        (reply, message) -> {
          reply.setBusyDeferIdle();
          reply.reply(new HistoryReply(List.of()));
        });
    connection.setHandler(
        MessageType.INTERRUPT_REQUEST,
        (reply, message) -> {
          reply.setBusyDeferIdle();
          requests.runner.interrupt();
          reply.reply(new InterruptReply());
        });
  }

  private void execute(ShellReplyEnvironment reply, Message<ExecuteRequest> message) {
    ExecuteRequest request = message.getContent();
    if (!queue.wasWaiting()) {
      runner.forgetInterrupt(); // it came while nothing ran or waited
    }
    int count = ((AtomicInteger) get(kernel, "executionCount")).getAndIncrement();
    reply.defer(() -> queue.finish(reply)); // what is deferred first runs last
    reply.setBusyDeferIdle();
    reply.publish(new PublishExecuteInput(request.getCode(), count));
    sendOutputTo(reply, message);
    CellFailure failure = null;
    try {
      DisplayData shown = show(run(request.getCode()));
      if (shown != null) {
        reply.publish(new PublishExecuteResult(count, shown));
      }
    } catch (RuntimeException | Error e) { // an Error would end the thread that reads requests
      failure = CellFailure.of(e);
    }
    if (request.shouldStopOnError() && (failure != null || runner.wasInterrupted())) {
      queue.cancelWaitingCells();
    }
    runner.forgetInterrupt();
    if (failure == null) {
      reply.defer().reply(new ExecuteReply(count, Map.of()));
    } else {
      String summary = failure.lines().get(0);
      reply.publish(new PublishError(failure.kind(), summary, failure.lines()));
      var error = new ErrorReply(failure.kind(), summary, failure.lines());
      error.setExecutionCount(count);
      reply.defer().replyError(ExecuteReply.MESSAGE_TYPE.error(), error);
    }
  }

  private void sendOutputTo(ShellReplyEnvironment reply, Message<ExecuteRequest> message) {
    kernel.getCommManager().setMessageContext(message);
    call(kernel, "replaceOutputStreams", reply);
    var output = new CellOutput(reply);
    call(kernel.getIO(), "setEnv", output);
    reply.defer(() -> call(kernel.getIO(), "retractEnv", output));
    call(kernel.getIO(), "setJupyterInEnabled", message.getContent().isStdinEnabled());
  }

  /** JJava's own {@code %%time} would run the cell past the runner. */
  private @Nullable Object run(String code) {
    Matcher timed = TIMED.matcher(code);
    if (!timed.lookingAt()) {
      return runner.run((String) ask(ask(kernel, "getMagicsResolver"), "resolve", code));
    }
    long started = System.nanoTime();
    Duration cpu = cpuTime();
    Object value = run(code.substring(timed.end()));
    System.out.println(
        Text.format(
            "CPU time: %s%nWall time: %s",
            Text.duration(cpuTime().minus(cpu).toMillis() / 1e3),
            Text.duration((System.nanoTime() - started) / 1e9)));
    return value;
  }

  private static Duration cpuTime() {
    return ProcessHandle.current().info().totalCpuDuration().orElse(Duration.ZERO);
  }

  private @Nullable DisplayData show(@Nullable Object value) {
    return value == null || value instanceof DisplayData
        ? (DisplayData) value
        : runner.call(() -> kernel.getRenderer().render(value));
  }
}
