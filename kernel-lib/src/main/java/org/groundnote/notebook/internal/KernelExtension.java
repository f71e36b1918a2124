package org.groundnote.notebook.internal;

import java.lang.reflect.Method;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.dflib.jjava.jupyter.Extension;
import org.dflib.jjava.jupyter.kernel.BaseKernel;
import org.dflib.jjava.jupyter.kernel.display.DisplayData;
import org.groundnote.core.internal.Notices;
import org.groundnote.core.internal.Printing;
import org.groundnote.core.internal.Progress;
import org.groundnote.core.internal.Saves;
import org.groundnote.core.internal.Text;
import org.groundnote.notebook.internal.cell.Reflection;
import org.knowm.xchart.internal.chartpart.Chart;

/** Installs Groundnote in JJava: imports, rich display, progress bars and short errors. */
public final class KernelExtension implements Extension {
  private static final Pattern IMAGE =
      Pattern.compile("data:image/png;base64,([^\"]+)\" width=\"(\\d+)\"");

  @Override
  public void install(BaseKernel kernel) {
    for (Class<?> type : Cells.types()) {
      kernel
          .getRenderer()
          .createRegistration(type)
          .preferring("text/html")
          .register((value, context) -> render(value, context.getOutputContainer()));
    }
    // Arrays would show as [D@1a2b.
    kernel
        .getRenderer()
        .createRegistration(double[].class)
        .preferring("text/plain")
        .register((values, context) -> context.getOutputContainer().putText(text(values)));
    for (Class<?> type :
        List.of(
            int[].class,
            long[].class,
            boolean[].class,
            Object[].class,
            String[].class,
            double[][].class)) {
      kernel
          .getRenderer()
          .createRegistration(type)
          .preferring("text/plain")
          .register(
              (values, context) -> context.getOutputContainer().putText(Printing.text(values)));
    }
    Saves.setDisplay(new SaveReport(kernel)::add);
    Progress.setDisplay(label -> new Bar(new Spot(kernel), label));
    Notices.setDisplay(message -> kernel.display(data(message, Html.notice(message))));
    ShortErrors.install(kernel);
    evaluate(kernel, Cells.imports() + sparkImport());
  }

  /** Spark is an optional module, which the launcher may have put beside the library. */
  private static String sparkImport() {
    return KernelExtension.class.getResource("/org/groundnote/spark/Spark.class") == null
        ? ""
        : " import static org.groundnote.spark.Spark.spark;";
  }

  private static String text(double[] values) {
    return "["
        + Text.list(DoubleStream.of(values).mapToObj(value -> Text.number(value, 6)).toList(), 20)
        + "]";
  }

  private static void render(Object value, DisplayData out) {
    String html = Cells.html(value);
    out.putHTML(html);
    if (value instanceof Chart<?, ?> chart) { // which has no text of its own
      out.putText(("Chart " + Objects.toString(chart.getTitle(), "")).strip());
    }
    Matcher image = IMAGE.matcher(html);
    if (image.find()) { // for exports and viewers that show no HTML
      out.putData("image/png", image.group(1));
      out.putMetaData("image/png", Map.of("width", Integer.parseInt(image.group(2))));
    }
  }

  /** We compile against an API that has only {@code evalRaw}, which newer kernels are dropping. */
  private static void evaluate(BaseKernel kernel, String code) {
    try {
      Method builder = BaseKernel.class.getMethod("evalBuilder", String.class);
      builder.getReturnType().getMethod("eval").invoke(builder.invoke(kernel, code));
    } catch (NoSuchMethodException olderKernel) {
      kernel.evalRaw(code);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("Groundnote could not add its imports", e);
    }
  }

  static DisplayData data(String text, String html) {
    var data = new DisplayData(text);
    data.putHTML(html);
    return data;
  }

  /** An output that is redrawn in place. */
  private static final class Spot {
    private final String id = UUID.randomUUID().toString();
    private final BaseKernel kernel;
    private boolean shown;

    Spot(BaseKernel kernel) {
      this.kernel = kernel;
    }

    void show(String text, String html) {
      DisplayData data = data(text, html);
      // Not setDisplayId, whose signature differs between kernel versions.
      data.putTransientData("display_id", id);
      if (shown) {
        kernel.getIO().display.updateDisplay(id, data);
      } else {
        kernel.display(data);
      }
      shown = true;
    }
  }

  /** A progress bar, which is emptied when the work ends. */
  private record Bar(Spot spot, String label) implements Progress.Bar {
    @Override
    public void show(double share) {
      spot.show(Text.format("%s: %.0f %%", label, 100 * share), Html.progress(label, share));
    }

    @Override
    public void close() {
      spot.show("", "<span></span>");
    }
  }

  /** One message under each cell that saves, which grows with its files. */
  private static final class SaveReport {
    private final BaseKernel kernel;
    private SavedFiles files = new SavedFiles();
    private Spot spot;
    private String cell = "";

    SaveReport(BaseKernel kernel) {
      this.kernel = kernel;
      spot = new Spot(kernel);
    }

    synchronized void add(Path saved) {
      String now = Reflection.get(kernel, "executionCount").toString();
      if (!now.equals(cell)) {
        cell = now;
        files = new SavedFiles();
        spot = new Spot(kernel);
      }
      String message = files.add(saved);
      spot.show(message, Html.report(message));
    }
  }
}
