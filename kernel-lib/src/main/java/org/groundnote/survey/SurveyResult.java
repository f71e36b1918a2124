package org.groundnote.survey;

import java.io.Serializable;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.groundnote.core.Citation;
import org.groundnote.core.DataKind;
import org.groundnote.core.Provenance;
import org.groundnote.core.Quantity;
import org.groundnote.core.internal.Columns;
import org.groundnote.core.internal.Require;
import org.groundnote.core.internal.TableResult;
import org.groundnote.core.internal.Text;
import org.groundnote.core.internal.UserFiles;
import org.groundnote.geo.Place;
import org.groundnote.geo.PointValues;
import org.groundnote.geo.internal.GeoJsonWriter;
import org.groundnote.geo.internal.Maps;
import org.groundnote.hvsr.Hvsr;
import org.groundnote.hvsr.HvsrResult;
import org.groundnote.plot.CurveSet;
import org.groundnote.plot.Figure;
import org.groundnote.plot.Plottable;
import tech.tablesaw.api.Table;

/**
 * The H/V of a survey. The table has a row for each site with a result, and {@link #problems()}
 * lists the rest.
 */
public final class SurveyResult extends TableResult implements Plottable {
  private static final long serialVersionUID = 1;
  static final int SITES_ON_A_SHEET = 24;

  record Site(
      Place place, SiteJob job, SiteJob.Summary summary, String files, List<String> warnings)
      implements Serializable {
    boolean failed() {
      return !summary.failure().isEmpty();
    }

    String verdict() {
      return failed()
          ? "a channel failed"
          : Double.isNaN(summary.f0())
              ? "no peak"
              : (summary.reliable() ? "reliable" : "not reliable")
                  + ", "
                  + (summary.clear() ? "clear" : "not clear");
    }
  }

  /** Either the site or the file may be empty. */
  record Problem(String site, String file, String reason) implements Serializable {
    @Override
    public String toString() {
      return (site.isEmpty() ? file : site) + ": " + reason;
    }
  }

  final List<Site> done;
  private final List<Place> places;
  private final List<Problem> problems;
  private final int stored;

  SurveyResult(List<Site> done, List<Place> places, List<Problem> problems, int stored) {
    super(
        "Survey",
        provenance(done),
        Stream.concat(problems.stream().map(Object::toString), failures(done)).toList());
    this.done = List.copyOf(done);
    this.places = places;
    this.problems = List.copyOf(problems);
    this.stored = stored;
  }

  private static Stream<String> failures(List<Site> done) {
    return done.stream()
        .filter(Site::failed)
        .map(site -> site.place.name() + ": " + String.join(" ", site.summary.failure()));
  }

  /** Names the sites with a search band, unless all have the same. */
  private Optional<String> ownBands() {
    return done.stream().map(site -> site.summary.searchBand()).distinct().count() < 2
        ? Optional.empty()
        : Optional.of(
            "The peak was sought in a band of its own at "
                + Text.list(
                    done.stream()
                        .filter(site -> !site.summary.searchBand().isEmpty())
                        .map(site -> site.place.name() + " (" + site.summary.searchBand() + ")")
                        .toList(),
                    8)
                + ".");
  }

  /** In one pass, since joining thousands in turn would take the square of that. */
  private static Provenance provenance(List<Site> done) {
    List<Provenance> all = done.stream().map(site -> site.summary.curve().provenance()).toList();
    Map<String, String> commonest =
        Collections.max(
                all.stream()
                    .collect(
                        Collectors.groupingBy(
                            Provenance::settings, LinkedHashMap::new, Collectors.counting()))
                    .entrySet(),
                Map.Entry.comparingByValue())
            .getKey();
    return Provenance.empty()
        .withDataKind(
            all.stream().map(Provenance::dataKind).reduce(DataKind::mixedWith).orElseThrow())
        .withInputs(all.stream().flatMap(each -> each.inputs().stream()).toList())
        .withCitations(
            all.stream()
                .flatMap(each -> each.citations().stream())
                .distinct()
                .toArray(Citation[]::new))
        .withStep("survey of " + Text.count(done.size(), "site"))
        .withSettings(commonest);
  }

  /** The mean curve of each site. */
  public CurveSet curves() {
    return curves(done);
  }

  private CurveSet curves(List<Site> some) {
    return CurveSet.of(
        "Noise H/V",
        some.stream()
            .map(
                site ->
                    site.summary
                        .curve()
                        .withProvenance(provenance(), failures(List.of(site)).toList()))
            .toList());
  }

  /** Every position of the spreadsheet, also of sites without a result. */
  public Table sites() {
    return Maps.columns("station", places).toTable("Sites");
  }

  /** One site's whole result, with its windows. It is computed again from the files. */
  public HvsrResult hvsr(String site) {
    SiteJob job =
        Require.named("site", site, Require.byName("site", done, each -> each.place.name())).job;
    return Hvsr.compute(job.recording().withStation(site.replace('.', '_')), job.settings());
  }

  private PointValues values(Quantity quantity, ToDoubleFunction<SiteJob.Summary> value) {
    List<String> failed =
        done.stream().filter(Site::failed).map(site -> site.place.name()).toList();
    List<String> doubted =
        done.stream()
            .filter(
                site ->
                    !Double.isNaN(site.summary.f0())
                        && !site.failed()
                        && !(site.summary.reliable() && site.summary.clear()))
            .map(site -> site.place.name())
            .toList();
    return PointValues.of(
            quantity,
            done.stream().map(Site::place).toList(),
            done.stream()
                .mapToDouble(site -> site.failed() ? Double.NaN : value.applyAsDouble(site.summary))
                .toArray())
        .withProvenance(
            provenance(),
            Stream.concat(
                    failed.isEmpty()
                        ? Stream.<String>empty()
                        : Stream.of(
                            "These sites have no value, since a channel failed: "
                                + Text.list(failed, 8)
                                + "."),
                    doubted.isEmpty()
                        ? Stream.empty()
                        : Stream.of(
                            "The peak fails SESAME's criteria at " + Text.list(doubted, 8) + "."))
                .toList());
  }

  /**
   * The frequency of each site's peak. A site without one, or with a failed channel, has no value.
   */
  public PointValues f0() {
    return values(new Quantity("f₀", "Hz", true), SiteJob.Summary::f0);
  }

  /** The height of that peak. */
  public PointValues a0() {
    return values(new Quantity("A₀", "", false), SiteJob.Summary::a0);
  }

  /** The files that fit no site or could not be read, and the sites without a result. */
  public Table problems() {
    return problemColumns().toTable("Problems");
  }

  Columns problemColumns() {
    return new Columns()
        .text("station", problems, Problem::site)
        .text("file", problems, Problem::file)
        .text("problem", problems, Problem::reason);
  }

  /** How many sites came from the store, and were not computed again. */
  public int resumed() {
    return stored;
  }

  /** Maps of f₀ and A₀; the first contact sheet if no site has a peak. */
  @Override
  public Figure plot() {
    return done.stream().allMatch(site -> site.failed() || Double.isNaN(site.summary.f0()))
        ? plotSheet(1)
        : Figure.rows(f0(), a0()).withSize(760, 760).withDataKind(provenance().dataKind());
  }

  int sheets() {
    return (done.size() + SITES_ON_A_SHEET - 1) / SITES_ON_A_SHEET;
  }

  /** A contact sheet of 24 curves, from sheet 1. */
  public Figure plotSheet(int number) {
    Require.between("The sheet", number, 1, sheets());
    return curves(
            done.subList(
                (number - 1) * SITES_ON_A_SHEET, Math.min(done.size(), number * SITES_ON_A_SHEET)))
        .plot()
        .withTitle("Noise H/V, sheet " + number + " of " + sheets());
  }

  @Override
  protected Columns columns() {
    return Maps.columns("station", done.stream().map(Site::place).toList())
        .numbers("f0_hz", done, site -> site.summary.f0())
        .numbers("a0", done, site -> site.summary.a0())
        .numbers("f0_std_hz", done, site -> site.summary.f0StdHz())
        .integers("windows", done, site -> site.summary.kept())
        .text("sesame", done, Site::verdict)
        .text("warnings", done, site -> String.join(" ", site.warnings))
        .text("search_band", done, site -> site.summary.searchBand());
  }

  /** Saves the table as {@code .csv} or {@code .geojson}, or a report as one {@code .html} file. */
  @Override
  public void save(Path path) {
    switch (UserFiles.extension(path)) {
      case "html", "htm" -> SurveyReport.write(this, path);
      case "csv", "geojson", "json" ->
          GeoJsonWriter.save(
              path,
              "A survey",
              columns(),
              done.stream()
                  .map(site -> GeoJsonWriter.point(site.place.latitude(), site.place.longitude()))
                  .toList());
      default -> throw UserFiles.unknownExtension(path, "A survey", ".html, .csv or .geojson");
    }
  }

  @Override
  public String toString() {
    return "H/V at "
        + done.size()
        + " of "
        + Text.count(places.size(), "site")
        + "; "
        + done.stream().filter(site -> site.summary.reliable() && site.summary.clear()).count()
        + " with a reliable and clear peak; "
        + Text.count(problems.size(), "problem")
        + "."
        + ownBands().map(bands -> " " + bands).orElse("")
        + (stored > 0 ? " " + stored + " came from the store." : "");
  }
}
