package org.groundnote.notebook.internal;

import static org.groundnote.notebook.internal.cell.Reflection.ask;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import jdk.jshell.JShell;
import jdk.jshell.SourceCodeAnalysis.Documentation;
import org.dflib.jjava.jupyter.channels.JupyterConnection;
import org.dflib.jjava.jupyter.channels.ShellHandler;
import org.dflib.jjava.jupyter.kernel.BaseKernel;
import org.dflib.jjava.jupyter.kernel.display.DisplayData;
import org.dflib.jjava.jupyter.messages.MessageType;
import org.dflib.jjava.jupyter.messages.reply.InspectReply;
import org.dflib.jjava.jupyter.messages.request.InspectRequest;
import org.groundnote.core.GroundnoteException;
import org.groundnote.notebook.Help;
import org.groundnote.notebook.internal.cell.Code;
import org.groundnote.notebook.internal.cell.Code.Call;

/** Shift+Tab: the help of the call that the cursor is on or in. JJava answers for the rest. */
final class Inspection {
  private static final Pattern REST_OF_NAME = Pattern.compile("\\w*\\(");
  private static final Pattern OWNER =
      Pattern.compile("\\b([A-Z]\\w*)(?:<[^(]*>)?(?:\\.(?:<.*>)?\\w+)?\\(");

  private Inspection() {}

  static void install(BaseKernel kernel, JupyterConnection connection) {
    ShellHandler<InspectRequest> jjava = connection.getHandler(MessageType.INSPECT_REQUEST);
    var shell = (JShell) ask(kernel, "getJShell");
    connection.setHandler(
        MessageType.INSPECT_REQUEST,
        (reply, message) -> {
          String text = message.getContent().getCode();
          int characters = text.codePointCount(0, text.length()); // which Jupyter counts
          int cursor =
              text.offsetByCodePoints(0, Math.min(characters, message.getContent().getCursorPos()));
          Optional<DisplayData> page =
              callAt(text, cursor).flatMap(call -> page(shell, text, call));
          if (page.isPresent()) {
            reply.setBusyDeferIdle();
            reply.reply(new InspectReply(true, page.get()));
          } else {
            jjava.handle(reply, message);
          }
        });
  }

  private static Optional<Call> callAt(String text, int cursor) {
    var code = Code.of(text);
    Matcher name = REST_OF_NAME.matcher(code.masked()).region(cursor, text.length());
    return (name.lookingAt() ? code.callAt(name.end() - 1) : Optional.<Call>empty())
        .or(() -> code.callAround(cursor))
        .or(() -> code.callAt(cursor));
  }

  /** The compiler tells whose method it is. Before the cells above have run, only its name can. */
  private static Optional<DisplayData> page(JShell shell, String text, Call call) {
    String upToBracket = text.substring(0, call.bracket()) + "(";
    List<String> signatures =
        shell.sourceCodeAnalysis().documentation(upToBracket, upToBracket.length(), false).stream()
            .map(Documentation::signature)
            .toList();
    Matcher owner = OWNER.matcher(signatures.isEmpty() ? "" : signatures.get(0));
    boolean known = owner.find();
    if (known && !Cells.isOurs(owner.group(1))) {
      return Optional.of(new DisplayData(String.join("\n", signatures)));
    }
    String name = call.name();
    try {
      Help help =
          Help.about(known && !owner.group(1).equals(name) ? owner.group(1) + "." + name : name);
      return Optional.of(KernelExtension.data(help.toString(), Cells.html(help)));
    } catch (GroundnoteException noSuchName) {
      return Optional.empty();
    }
  }
}
