package org.groundnote.earthquake;

import java.io.Serializable;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.groundnote.core.Curve;
import org.groundnote.core.Provenance;
import org.groundnote.core.Quantity;
import org.groundnote.core.internal.Columns;
import org.groundnote.core.internal.Curves;
import org.groundnote.core.internal.Notices;
import org.groundnote.core.internal.Require;
import org.groundnote.core.internal.Statistics;
import org.groundnote.core.internal.TableResult;
import org.groundnote.core.internal.Text;
import org.groundnote.plot.Axis;
import org.groundnote.plot.CurveSet;
import org.groundnote.plot.Figure;
import org.groundnote.plot.Palette;
import org.groundnote.plot.Plottable;
import org.groundnote.plot.Style;
import tech.tablesaw.api.Table;

/**
 * Site, source and path terms. The bands are ±1.96 standard deviations of the bootstrap. The table
 * holds the sites.
 */
public final class GitResult extends TableResult implements Plottable {
  private static final long serialVersionUID = 1;

  /** Q = q0 f^exponent. */
  public record QLaw(double q0, double exponent) implements Serializable {
    @Override
    public String toString() {
      return Text.format("Q = %s f^%.2f", Text.number(q0, 3), exponent);
    }
  }

  private final Terms sites;
  private final Terms sources;
  private final List<GitSolver.PathTerm> path;
  private final double vsMPerS;
  private final Omissions omitted;

  GitResult(
      List<GitSolver.Solution> solutions,
      GitSettings settings,
      Omissions omitted,
      Provenance provenance,
      List<String> notes) {
    super("Site terms", provenance, omitted.after(notes));
    sites =
        new Terms(
            "station",
            new Quantity("Site term", "", true),
            solutions.stream().flatMap(s -> s.sites().stream()).toList());
    sources =
        new Terms(
            "event",
            new Quantity("Amplitude at 1 km", "m", true),
            solutions.stream().flatMap(s -> s.sources().stream()).toList());
    path = solutions.stream().map(GitSolver.Solution::path).toList();
    vsMPerS = 1000 * settings.vsKmPerS;
    this.omitted = omitted;
  }

  /** A station's amplification against the reference. */
  public Curve site(String station) {
    return sites.curve(station, provenance());
  }

  /** The site terms of all stations. */
  public CurveSet sites() {
    return sites.curves("GIT", provenance());
  }

  /** An event's spectrum of velocity at 1 km, on the reference's ground. */
  public Curve source(String event) {
    return sources.curve(event, provenance());
  }

  /** The source terms, row by row. */
  public Table sourceTable() {
    return sources.columns("source_at_1km_m", "stations").toTable("Source terms");
  }

  /** 1/Q with its standard error, and the misfit, at each frequency. */
  public Table pathTable() {
    return new Columns()
        .numbers("frequency_hz", path, GitSolver.PathTerm::frequencyHz)
        .numbers("inverse_q", path, GitSolver.PathTerm::inverseQ)
        .numbers("inverse_q_sigma", path, GitSolver.PathTerm::inverseQSigma)
        .numbers("rms_ln", path, GitSolver.PathTerm::rms)
        .integers("records", path, GitSolver.PathTerm::records)
        .toTable("Path");
  }

  /**
   * The decay with distance, spreading included, at the nearest frequency solved. It is 1 at the
   * nearest record.
   */
  public Curve attenuation(double frequencyHz) {
    Require.positive("frequencyHz", frequencyHz);
    return Collections.min(
            path,
            Comparator.comparingDouble(
                term -> Math.abs(Math.log(term.frequencyHz() / frequencyHz))))
        .attenuation()
        .withProvenance(provenance(), List.of());
  }

  /**
   * Q at the frequencies where 1/Q is positive. It holds only with the spreading that was assumed.
   */
  public Curve q() {
    return Curves.finite(
            Quantity.FREQUENCY,
            path.stream().mapToDouble(GitSolver.PathTerm::frequencyHz).toArray(),
            new Quantity("Q", "", true),
            path.stream()
                .mapToDouble(term -> term.inverseQ() > 0 ? 1 / term.inverseQ() : Double.NaN)
                .toArray())
        .withProvenance(provenance(), List.of());
  }

  /** The straight line through ln Q against ln f. */
  public QLaw qLaw() {
    Curve q = q();
    Require.that(
        q.size() > 1,
        "Q is positive at fewer than two frequencies, so it has no law. The assumed spreading may"
            + " be too strong.");
    var line = new SimpleRegression();
    DoubleStream.of(q.x()).forEach(f -> line.addData(Math.log(f), Math.log(q.at(f))));
    return new QLaw(Math.exp(line.getIntercept()), line.getSlope());
  }

  /**
   * An event's Brune source, given the κ in s of the reference's ground. It needs horizontal S
   * spectra.
   */
  public BruneFit brune(String event, double kappaSeconds) {
    BruneFit fit = fit(event, kappaSeconds);
    if (!fit.resolved()) {
      Notices.show(
          Text.format(
              "The corner of event %s, %s Hz, is not inside the frequencies that were inverted, so"
                  + " it and the stress drop are unknown. A corner below them hides the moment"
                  + " too.",
              event, Text.number(fit.cornerHz())));
    }
    return fit;
  }

  private BruneFit fit(String event, double kappaSeconds) {
    return BruneFit.of(source(event), vsMPerS, Require.between("kappaSeconds", kappaSeconds, 0, 1));
  }

  /** The Brune sources of all events. */
  public Table bruneTable(double kappaSeconds) {
    List<BruneFit> fits = sources.names().stream().map(event -> fit(event, kappaSeconds)).toList();
    return new Columns()
        .text("event", fits, BruneFit::event)
        .numbers("mw", fits, BruneFit::momentMagnitude)
        .numbers("corner_hz", fits, BruneFit::cornerHz)
        .numbers("stress_drop_mpa", fits, fit -> fit.stressDropPa() / 1e6)
        .numbers("rms_ln", fits, BruneFit::rmsLn)
        .text("corner", fits, fit -> fit.resolved() ? "in the band" : "not resolved")
        .toTable("Brune sources");
  }

  /** Every record that is missing or was left out, with the reason. */
  public Table problems() {
    return omitted.table();
  }

  /** The site terms. */
  @Override
  public Figure plot() {
    return sites().plot();
  }

  /** The source terms and their Brune fits. */
  public Figure plotSources(double kappaSeconds) {
    Figure chart = Figure.of(Axis.of(Quantity.FREQUENCY), Axis.log("Amplitude at 1 km (m)"));
    for (String event : sources.names()) {
      double[] f = source(event).x();
      BruneFit fit = fit(event, kappaSeconds);
      chart =
          chart
              .line(
                  f,
                  source(event).y(),
                  Style.labelled("Source term").withColor(Palette.BLUE).withWidth(1.4))
              .line(
                  f,
                  DoubleStream.of(f).map(at -> fit.at(at, vsMPerS, kappaSeconds)).toArray(),
                  Style.labelled("Brune fit").withColor(Palette.VERMILION).withWidth(1).dashed());
    }
    return chart.withOneLegend().withDataKind(provenance().dataKind());
  }

  /** The attenuation at four frequencies, and Q with its law. */
  public Figure plotPath() {
    Curve q = q();
    Figure quality =
        Figure.of(Axis.of(Quantity.FREQUENCY), Axis.log("Q"))
            .points(q.x(), q.y(), Style.plain().withColor(Palette.BLUE));
    if (q.size() > 1) {
      QLaw law = qLaw();
      quality =
          quality.line(
              q.x(),
              DoubleStream.of(q.x()).map(f -> law.q0 * Math.pow(f, law.exponent)).toArray(),
              Style.labelled(law.toString()).withColor(Palette.BLACK).dashed());
    }
    return Figure.panels(
            2,
            Figure.of(
                IntStream.of(1, 3, 5, 7)
                    .map(i -> i * path.size() / 8)
                    .distinct()
                    .mapToObj(k -> path.get(k).attenuation())
                    .toArray(Curve[]::new)),
            quality)
        .withDataKind(provenance().dataKind());
  }

  @Override
  protected Columns columns() {
    return sites.columns("site", "events");
  }

  @Override
  public String toString() {
    return Text.format(
        "Inversion for %s and %s from %s to %s Hz; the median misfit is %.2f in ln.",
        Text.count(sites.names().size(), "site"),
        Text.count(sources.names().size(), "source"),
        Text.number(path.get(0).frequencyHz()),
        Text.number(path.get(path.size() - 1).frequencyHz()),
        Statistics.median(path.stream().mapToDouble(GitSolver.PathTerm::rms).toArray()));
  }
}
