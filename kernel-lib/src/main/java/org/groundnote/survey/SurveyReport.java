package org.groundnote.survey;

import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Collection;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.groundnote.core.Curve;
import org.groundnote.core.GroundnoteException;
import org.groundnote.core.internal.Parallel;
import org.groundnote.core.internal.Statistics;
import org.groundnote.core.internal.Text;
import org.groundnote.core.internal.UserFiles;
import org.groundnote.plot.Axis;
import org.groundnote.plot.Figure;
import org.groundnote.plot.Palette;
import org.groundnote.plot.Style;

/**
 * A survey as one HTML file that needs no script and no network. Each site prints on its own page.
 */
final class SurveyReport {
  /** Figures are drawn this many at a time, and written before the next. */
  private static final int BATCH = 32;

  private static final String HEAD =
      """
      <!DOCTYPE html>
      <html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width">
      <meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; style-src 'unsafe-inline'">
      <title>H/V survey</title><style>
      body{font:15px/1.5 sans-serif;color:#1a1a1a;background:#fff;max-width:800px;margin:2em auto;padding:0 1em}
      table{border-collapse:collapse;margin:1em 0}td,th{padding:3px 12px 3px 0;border-bottom:1px solid #ddd;text-align:left;vertical-align:top;overflow-wrap:anywhere}
      section{break-before:page;border-top:2px solid #0072b2;margin-top:3em}a{color:#0072b2}ul{padding-left:1.2em}
      </style></head><body><h1 id="top">H/V survey</h1>
      """;

  private SurveyReport() {}

  static void write(SurveyResult survey, Path path) {
    UserFiles.write(
        path,
        stream -> {
          Writer out = new OutputStreamWriter(stream, StandardCharsets.UTF_8);
          out.write(
              HEAD
                  + element("p", survey.toString().replaceAll(" \\d+ came from the store\\.", ""))
                  + survey.plot().toHtml()
                  + index(survey)
                  + problems(survey));
          inBatches(
              out, survey.sheets(), sheet -> "<p>" + survey.plotSheet(sheet + 1).toHtml() + "</p>");
          out.write(
              element("h2", "Works to cite")
                  + list(survey.provenance().citations())
                  + element("p", "Made with Groundnote " + survey.provenance().version() + "."));
          inBatches(out, survey.done.size(), i -> page(survey.done.get(i), i));
          out.write("</body></html>\n");
          out.flush();
        });
  }

  private static void inBatches(Writer out, int count, IntFunction<String> part) {
    Parallel.inTurn(
        "Report",
        (count + BATCH - 1) / BATCH,
        batch -> {
          try {
            out.write(
                String.join(
                    "\n",
                    Parallel.map(
                        "Figures",
                        Math.min(BATCH, count - batch * BATCH),
                        i -> part.apply(batch * BATCH + i))));
          } catch (IOException e) {
            throw new GroundnoteException(
                "Cannot save the report: " + UserFiles.reason(e) + ".", e);
          }
        });
  }

  private static String element(String tag, String text) {
    return "<" + tag + ">" + Text.html(text) + "</" + tag + ">";
  }

  private static String list(Collection<?> items) {
    return items.stream()
        .map(item -> element("li", item.toString()))
        .collect(Collectors.joining("", "<ul>", "</ul>"));
  }

  private static String cells(String tag, String... texts) {
    return Stream.of(texts).map(text -> element(tag, text)).collect(Collectors.joining());
  }

  private static String number(double value) {
    return Double.isNaN(value) ? "" : Text.number(value, 3);
  }

  private static String index(SurveyResult survey) {
    return element("h2", "Sites")
        + "<table><tr>"
        + cells("th", "Site", "f₀ (Hz)", "A₀", "Windows", "SESAME", "Warnings")
        + "</tr>"
        + Statistics.indices(survey.done.size()).stream()
            .map(
                i -> {
                  SurveyResult.Site site = survey.done.get(i);
                  return "<tr><td><a href=\"#site-"
                      + i
                      + "\">"
                      + Text.html(site.place().name())
                      + "</a></td>"
                      + cells(
                          "td",
                          number(site.summary().f0())
                              + (site.summary().searchBand().isEmpty()
                                  ? ""
                                  : " (sought in " + site.summary().searchBand() + ")"),
                          number(site.summary().a0()),
                          site.summary().kept() + " of " + site.summary().windows(),
                          site.verdict(),
                          site.warnings().isEmpty() ? "" : Integer.toString(site.warnings().size()))
                      + "</tr>\n";
                })
            .collect(Collectors.joining())
        + "</table>";
  }

  private static String problems(SurveyResult survey) {
    return survey.warnings().isEmpty() ? "" : element("h2", "Problems") + list(survey.warnings());
  }

  private static String page(SurveyResult.Site site, int index) {
    SiteJob.Summary summary = site.summary();
    Curve curve = summary.curve();
    Figure figure =
        Figure.of(Axis.of(curve.xQuantity()), Axis.of(curve.yQuantity()).from(0))
            .curve(curve, Style.labelled("Mean ± σ").withColor(Palette.BLUE))
            .withSize(600, 300)
            .withDataKind(curve.provenance().dataKind());
    if (!Double.isNaN(summary.f0())) {
      figure =
          figure.verticalLine(
              summary.f0(),
              Style.labelled("f₀ = " + number(summary.f0()) + " Hz")
                  .withColor(Palette.VERMILION)
                  .dashed());
    }
    return "<section id=\"site-"
        + index
        + "\">"
        + element("h2", site.place().name())
        + element(
            "p",
            Text.format(
                "Latitude %.5f°, longitude %.5f°. Files: %s.",
                site.place().latitude(), site.place().longitude(), site.files()))
        + figure.toHtml()
        + element("h3", "SESAME: " + site.verdict())
        + (site.summary().searchBand().isEmpty()
            ? ""
            : element("p", "The peak was sought only in " + site.summary().searchBand() + "."))
        + (site.failed() ? "" : list(summary.criteria()))
        + (site.warnings().isEmpty() ? "" : element("h3", "Warnings") + list(site.warnings()))
        + element("h3", "Settings")
        + element(
            "p",
            curve.provenance().settings().entrySet().stream()
                .map(entry -> entry.getKey() + ": " + entry.getValue())
                .collect(Collectors.joining("; ")))
        + "<p><a href=\"#top\">Back to the top</a></p></section>";
  }
}
