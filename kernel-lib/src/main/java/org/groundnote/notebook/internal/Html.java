package org.groundnote.notebook.internal;

import java.util.List;
import java.util.stream.Collectors;
import org.groundnote.core.Citations;
import org.groundnote.core.Curve;
import org.groundnote.core.Result;
import org.groundnote.core.Tabular;
import org.groundnote.core.internal.Text;
import org.groundnote.notebook.Exercise;
import org.groundnote.notebook.Help;
import org.groundnote.notebook.Slider;
import org.groundnote.plot.Figure;
import org.groundnote.plot.Plottable;
import org.groundnote.plot.internal.XCharts;
import org.groundnote.waveform.Recording;
import org.knowm.xchart.internal.chartpart.Chart;
import tech.tablesaw.api.Table;

/**
 * The HTML of what a cell shows. It needs no extension or network, and suits light and dark themes.
 */
final class Html {
  private static final int MOST_WARNINGS = 8;
  static final String FONT =
      "font-family:var(--jp-content-font-family,sans-serif);line-height:1.5;max-width:760px;";
  private static final String AMBER = "230,159,0";
  private static final String GREEN = "0,158,115";
  private static final String SHOW_FRAME =
      "var frames=Array.from(this.parentNode.parentNode.children).slice(1);"
          + "for(var frame of frames)frame.style.display='none';"
          + "frame=frames[this.value];frame.style.display='block';"
          + "this.nextElementSibling.textContent=this.ariaValueText=frame.dataset.value";

  private Html() {}

  static String of(Object value) {
    if (value instanceof Exercise.Feedback feedback) {
      return box(feedback.message(), feedback.correct() ? GREEN : AMBER);
    }
    if (value instanceof Help help) {
      return "<div style=\"" + FONT + "\">" + help.toHtml() + "</div>";
    }
    if (value instanceof Citations works) {
      return citations(works);
    }
    if (value instanceof Slider slider) {
      return slider(slider);
    }
    if (value instanceof Figure figure) {
      return figure.toHtml();
    }
    if (value instanceof Chart<?, ?> chart) {
      return XCharts.html(chart);
    }
    if (value instanceof Curve curve) {
      return Figure.of(curve).toHtml() + summary(curve);
    }
    if (value instanceof Plottable plottable) {
      return plottable.plot().toHtml() + summary(value);
    }
    return HtmlTable.of(value instanceof Tabular tabular ? tabular.table() : (Table) value)
        + warnings(value);
  }

  /**
   * The script is an attribute, which Jupyter and exported pages both run. Where Jupyter strips it,
   * from a notebook that is not trusted, the middle figure stays.
   */
  private static String slider(Slider slider) {
    double[] values = slider.values();
    int first = values.length / 2;
    var html =
        new StringBuilder(
            "<div><label style=\"" + FONT + "display:flex;gap:12px;align-items:center\">");
    html.append("<span>" + text(slider.label()) + "</span>")
        .append(
            Text.format(
                "<input type=\"range\" min=\"0\" max=\"%d\" value=\"%d\" autocomplete=\"off\""
                    + " data-lm-suppress-shortcuts=\"true\"" // or JupyterLab takes the arrow keys
                    + " style=\"width:260px\" oninput=\"%s\"><b>%s</b></label>",
                values.length - 1, first, SHOW_FRAME, Text.number(values[first], 4)));
    for (int i = 0; i < values.length; i++) {
      html.append(
          Text.format(
              "<div data-value=\"%s\" style=\"display:%s\">%s</div>",
              Text.number(values[i], 4),
              i == first ? "block" : "none",
              of(slider.frames().get(i))));
    }
    return html + "</div>";
  }

  private static String citations(Citations works) {
    return works.list().stream()
            .map(work -> "<p>" + text(work.toString()) + "</p>")
            .collect(Collectors.joining("", "<div style=\"" + FONT + "\">", ""))
        + "<details><summary>BibTeX</summary><pre style=\"white-space:pre-wrap\">"
        + Text.html(works.bibtex())
        + "</pre></details></div>";
  }

  static String notice(String message) {
    return box(message, AMBER);
  }

  static String report(String message) {
    return box(message, GREEN);
  }

  static String progress(String label, double share) {
    return Text.format(
        "<div style=\"%s\"><progress max=\"1\" value=\"%.3f\"></progress> %s: %.0f %%</div>",
        FONT, share, Text.html(label), 100 * share);
  }

  private static String summary(Object value) {
    return "<div style=\""
        + FONT
        + "margin:4px 0\">"
        + text(value.toString())
        + "</div>"
        + warnings(value);
  }

  private static String warnings(Object value) {
    List<String> all =
        value instanceof Result result
            ? result.warnings()
            : value instanceof Recording recording ? recording.warnings() : List.of();
    String shown =
        all.stream().limit(MOST_WARNINGS).map(Html::notice).collect(Collectors.joining());
    return all.size() > MOST_WARNINGS
        ? shown + notice("And " + (all.size() - MOST_WARNINGS) + " more; warnings() lists all.")
        : shown;
  }

  private static String box(String message, String rgb) {
    return Text.format(
        "<div role=\"note\" style=\"%sbox-sizing:border-box;margin:4px 0;padding:4px"
            + " 10px;border-left:4px solid rgb(%s);background:rgba(%s,0.13)\">%s</div>",
        FONT, rgb, rgb, text(message));
  }

  /**
   * Dollar signs get an element of their own, or Jupyter would set the text between two as math.
   */
  static String text(String plain) {
    return Text.html(plain).replace("$", "<span>$</span>").replace("\n", "<br>");
  }
}
