package org.groundnote.notebook;

import java.lang.reflect.InvocationTargetException;
import org.groundnote.core.GroundnoteException;

/** Sets Groundnote up in the IJava kernel, which does not look for extensions as JJava does. */
public final class IJavaSupport {
  /** IJava compiles this against its own classes, which the library cannot depend on. */
  private static final String SET_UP =
      """
      for (Class<?> type : org.groundnote.notebook.internal.Cells.types()) {
        io.github.spencerpark.ijava.IJava.getKernelInstance().getRenderer()
            .createRegistration(type).preferring("text/html")
            .register((value, context) -> context.getOutputContainer()
                .putHTML(org.groundnote.notebook.internal.Cells.html(value)));
      }
      org.groundnote.notebook.internal.IJavaDisplay.showThrough(
          html -> io.github.spencerpark.ijava.runtime.Display.display(html, "text/html"),
          (id, html) ->
              io.github.spencerpark.ijava.runtime.Display.updateDisplay(id, html, "text/html"));
      io.github.spencerpark.ijava.IJava.getKernelInstance()
          .eval(org.groundnote.notebook.internal.Cells.imports());
      """;

  private IJavaSupport() {}

  /**
   * Adds the imports, the figures of results, notices and progress bars. Call it in a notebook's
   * first cell, after {@code %jars groundnote-all.jar}. Outside IJava it does nothing, so the same
   * cell also serves JJava.
   */
  public static void install() {
    try {
      Object kernel =
          Class.forName("io.github.spencerpark.ijava.IJava")
              .getMethod("getKernelInstance")
              .invoke(null);
      if (kernel != null) {
        kernel.getClass().getMethod("eval", String.class).invoke(kernel, SET_UP);
      }
    } catch (ClassNotFoundException anotherKernel) {
      // JJava has installed the extension by itself.
    } catch (ReflectiveOperationException e) {
      Throwable cause = e instanceof InvocationTargetException ? e.getCause() : e;
      throw new GroundnoteException(
          "Groundnote cannot set up this IJava (" + cause + "). Use IJava 1.4, or JJava.", e);
    }
  }
}
