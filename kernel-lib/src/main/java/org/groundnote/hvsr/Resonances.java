package org.groundnote.hvsr;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.groundnote.core.Provenance;
import org.groundnote.core.Quantity;
import org.groundnote.core.internal.Columns;
import org.groundnote.core.internal.Require;
import org.groundnote.core.internal.TableResult;
import org.groundnote.core.internal.Text;
import org.groundnote.earth.ThicknessLaw;
import org.groundnote.geo.Place;
import org.groundnote.geo.PointValues;
import org.groundnote.geo.internal.Maps;
import org.groundnote.io.internal.PublishedTables;
import org.groundnote.plot.CurveSet;
import org.groundnote.plot.Figure;
import org.groundnote.plot.Palette;
import org.groundnote.plot.Plottable;
import org.groundnote.plot.Style;
import tech.tablesaw.api.Table;

/** The resonance frequency of many sites, from their H/V curves. A clear peak reaches 2. */
public final class Resonances extends TableResult implements Plottable {
  private static final long serialVersionUID = 1;

  private static final double CLEAR = 2;

  private record Site(Place place, int peaks, double f0, double a0) implements Serializable {}

  private final List<Site> sites;

  private Resonances(List<Site> sites, Provenance provenance, List<String> failures) {
    super("Resonances", provenance, failures);
    this.sites = sites;
  }

  /**
   * Takes the highest clear peak inside a preferred band, or else the clear peak of lowest
   * frequency. Strollo (2010) prefers 0.5 to 10 Hz, where buildings resonate. An empty band always
   * gives the fundamental. A curve with a failed channel has no clear peak.
   */
  public static Resonances of(
      CurveSet curves, Table sites, double preferFromHz, double preferToHz) {
    Require.between(
        "The end of the preferred band",
        preferToHz,
        Require.nonNegative("Its start", preferFromHz),
        Double.POSITIVE_INFINITY);
    Map<String, Place> places =
        Require.byName("site", Place.of(sites).stream().distinct().toList(), Place::name);
    return new Resonances(
        curves.curves().stream()
            .map(
                curve -> {
                  List<Peak> clear =
                      curve.warnings().stream().anyMatch(text -> text.contains(HvsrHealth.FAILED))
                          ? List.of()
                          : Hvsr.peaks(curve).stream()
                              .filter(peak -> peak.amplitude() >= CLEAR)
                              .toList();
                  Optional<Peak> chosen =
                      clear.stream()
                          .filter(
                              peak ->
                                  peak.frequencyHz() >= preferFromHz
                                      && peak.frequencyHz() <= preferToHz)
                          .max(Comparator.comparingDouble(Peak::amplitude))
                          .or(
                              () ->
                                  clear.stream()
                                      .min(Comparator.comparingDouble(Peak::frequencyHz)));
                  return new Site(
                      Require.named("site", curve.label(), places),
                      clear.size(),
                      chosen.map(Peak::frequencyHz).orElse(Double.NaN),
                      chosen.map(Peak::amplitude).orElse(Double.NaN));
                })
            .toList(),
        curves.provenance().withCitations(PublishedTables.STROLLO_2010),
        curves.curves().stream()
            .flatMap(curve -> curve.warnings().stream())
            .filter(warning -> warning.contains(HvsrHealth.FAILED))
            .toList());
  }

  /**
   * The frequencies at their places, for {@code interpolate}. A site without a clear peak has none.
   */
  public PointValues values() {
    return PointValues.of(
            new Quantity("f₀", "Hz", true),
            sites.stream().map(Site::place).toList(),
            sites.stream().mapToDouble(Site::f0).toArray())
        .withProvenance(provenance(), warnings());
  }

  /** The depth to bedrock that a law gives for each frequency, for {@code interpolate}. */
  public PointValues depthsM(ThicknessLaw law) {
    var doubts = new ArrayList<>(warnings());
    List<String> several = sitesWithSeveralPeaks();
    if (!several.isEmpty()) {
      doubts.add(
          "These sites have several peaks, and the one taken may not be the bedrock's: "
              + Text.list(several, 8)
              + ".");
    }
    double[] found =
        sites.stream().mapToDouble(Site::f0).filter(Double::isFinite).distinct().sorted().toArray();
    if (found.length > 0) {
      doubts.addAll(law.curve(found).warnings());
    }
    return PointValues.of(
            Quantity.BEDROCK_DEPTH,
            sites.stream().map(Site::place).toList(),
            sites.stream()
                .mapToDouble(site -> Double.isNaN(site.f0) ? Double.NaN : law.curve(site.f0).y()[0])
                .toArray())
        .withProvenance(provenance().withStep("depth by " + law), doubts);
  }

  /** The sites with more than one clear peak. */
  public List<String> sitesWithSeveralPeaks() {
    return sites.stream().filter(site -> site.peaks > 1).map(site -> site.place.name()).toList();
  }

  /** A map of the frequencies. */
  @Override
  public Figure plot() {
    return Maps.marked(
            values().plot(),
            sites.stream().filter(site -> site.peaks > 1).map(Site::place).toList(),
            Style.labelled("Several peaks")
                .withColor(Palette.BLACK)
                .withMarker(Style.Marker.CIRCLE, 4))
        .withOneLegend();
  }

  @Override
  protected Columns columns() {
    return Maps.columns("station", sites.stream().map(Site::place).toList())
        .numbers("f0_hz", sites, Site::f0)
        .numbers("a0", sites, Site::a0)
        .integers("peaks", sites, Site::peaks);
  }

  @Override
  public String toString() {
    return values() + ". " + sitesWithSeveralPeaks().size() + " have several peaks.";
  }
}
