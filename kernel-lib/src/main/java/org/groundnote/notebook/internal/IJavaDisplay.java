package org.groundnote.notebook.internal;

import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import org.groundnote.core.internal.Notices;
import org.groundnote.core.internal.Progress;
import org.jspecify.annotations.Nullable;

/** Notices and progress bars in IJava. It must load without JJava's classes. */
public final class IJavaDisplay {
  private IJavaDisplay() {}

  /**
   * Sends notices and progress bars to the notebook.
   *
   * @param display shows HTML, and returns its id
   * @param update takes an id and the HTML that replaces what it shows
   */
  public static void showThrough(UnaryOperator<String> display, BiConsumer<String, String> update) {
    Notices.setDisplay(
        message -> {
          var unused = display.apply(Html.notice(message));
        });
    Progress.setDisplay(
        label ->
            new Progress.Bar() {
              private @Nullable String id;

              @Override
              public void show(double share) {
                if (id == null) {
                  id = display.apply(Html.progress(label, share));
                } else {
                  update.accept(id, Html.progress(label, share));
                }
              }

              @Override
              public void close() {
                if (id != null) {
                  update.accept(id, "<span></span>");
                }
              }
            });
  }
}
