package org.groundnote.notebook.internal;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.groundnote.core.Tabular;
import org.groundnote.core.internal.Notices;
import org.groundnote.core.internal.Progress;
import org.groundnote.notebook.Exercise;
import org.groundnote.notebook.Help;
import org.groundnote.plot.Plottable;
import org.jspecify.annotations.Nullable;
import tech.tablesaw.api.Table;

/** What the set-up code of {@code IJavaSupport} calls. It must load without JJava's classes. */
public final class IJavaDisplay {
  private static final Pattern PUBLIC_PACKAGE =
      Pattern.compile("org/groundnote/(?!internal/)(\\w+)/package-info\\.class");

  private IJavaDisplay() {}

  /** The types that show as HTML. */
  public static List<Class<?>> types() {
    return List.of(
        Plottable.class, Tabular.class, Table.class, Exercise.Feedback.class, Help.class);
  }

  /** An Error that escaped here would end the kernel's message thread, so everything is caught. */
  public static String html(Object value) {
    try {
      return Html.of(value);
    } catch (RuntimeException | Error e) {
      return Html.notice("This value cannot be drawn: " + e.getMessage());
    }
  }

  /** Imports every public package of the library's jar. */
  public static String imports() throws IOException, URISyntaxException {
    var location = IJavaDisplay.class.getProtectionDomain().getCodeSource().getLocation();
    try (var jar = new JarFile(Path.of(location.toURI()).toFile())) {
      return jar.stream()
              .map(JarEntry::getName)
              .map(PUBLIC_PACKAGE::matcher)
              .filter(Matcher::matches)
              .map(name -> "import org.groundnote." + name.group(1) + ".*; ")
              .collect(Collectors.joining())
          + "import java.nio.file.Files; import java.nio.file.Path; import java.time.*;"
          + " import java.util.function.*; import tech.tablesaw.api.Table;"
          + " import static org.groundnote.Groundnote.*;";
    }
  }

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
