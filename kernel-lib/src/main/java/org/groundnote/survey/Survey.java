package org.groundnote.survey;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.groundnote.core.GroundnoteException;
import org.groundnote.core.internal.Require;
import org.groundnote.core.internal.Text;
import org.groundnote.core.internal.Work;
import org.groundnote.geo.Place;
import org.groundnote.io.internal.table.StationReader;
import tech.tablesaw.api.Table;

/**
 * H/V of every site of a field survey. Each finished site is stored, so an interrupted run resumes.
 */
public final class Survey {
  private Survey() {}

  /** The positions are a spreadsheet that {@code readStations} reads. It may lie in the folder. */
  public static SurveyResult compute(Path folder, Path positions, SurveySettings settings) {
    StationReader.Sites sites;
    try {
      sites = StationReader.sites(positions, settings.positions);
    } catch (GroundnoteException e) {
      throw String.valueOf(e.getMessage()).contains("TableSettings")
          ? new GroundnoteException(
              e.getMessage()
                  + " A survey takes the same settings in"
                  + " SurveySettings.defaults().withPositions(...).",
              e)
          : e;
    }
    return compute(
        folder, new SitePositions(sites), Set.of(positions.toAbsolutePath().normalize()), settings);
  }

  /** The positions are a table with station, latitude and longitude. */
  public static SurveyResult compute(Path folder, Table positions, SurveySettings settings) {
    return compute(folder, SitePositions.of(positions), Set.of(), settings);
  }

  private static SurveyResult compute(
      Path folder, SitePositions positions, Set<Path> ignored, SurveySettings settings) {
    Map<String, Place> places = positions.places;
    settings.bySite.keySet().stream()
        .filter(site -> !positions.unplaced.containsKey(site))
        .forEach(site -> Require.named("site", site, places));
    // A site without a position still claims its files, or they might pass for another's.
    var files = new FieldFiles(folder, positions, ignored);
    Require.that(
        !files.bySite.isEmpty(),
        "No file in "
            + folder
            + " fits a site such as "
            + Text.list(places.keySet(), 3)
            + ". Put the site's name in the file's name, in its folder's, or in its header.");
    List<SiteJob> jobs =
        places.keySet().stream()
            .filter(files.bySite::containsKey)
            .map(site -> new SiteJob(site, files.filesOf(site), settings.of(site), settings.kind))
            .toList();
    Work.Done<SiteJob.Outcome> done =
        Work.resumed(
            "Survey",
            jobs.stream().map(SiteJob::key).toList(),
            SiteJob.Outcome.class,
            0,
            SiteJob.Outcome::repeatable,
            i -> jobs.get(i).run());
    var sites = new ArrayList<SurveyResult.Site>();
    var problems = new ArrayList<>(files.problems);
    positions.unplaced.forEach(
        (site, reason) -> problems.add(new SurveyResult.Problem(site, "", reason)));
    problems.addAll(positions.outliers());
    String inFolder = folder.toAbsolutePath().normalize() + folder.getFileSystem().getSeparator();
    for (int i = 0; i < jobs.size(); i++) {
      SiteJob job = jobs.get(i);
      SiteJob.Summary summary = done.results().get(i).summary();
      String own =
          Text.list(
              job.files().stream().map(file -> file.path().replace(inFolder, "")).toList(), 6);
      if (summary == null) {
        problems.add(
            new SurveyResult.Problem(
                job.site(), own, done.results().get(i).failure().replace(inFolder, "")));
        continue;
      }
      var warnings = new ArrayList<>(summary.curve().warnings());
      warnings.replaceAll(warning -> warning.replace(inFolder, ""));
      warnings.stream()
          .filter(warning -> warning.startsWith("Skipped: "))
          .forEach(warning -> problems.add(new SurveyResult.Problem(job.site(), own, warning)));
      summary.stations().stream()
          .filter(station -> !station.equals(job.site()) && places.containsKey(station))
          .forEach(
              station ->
                  warnings.add(
                      "Its files are named for this site, but their header says " + station + "."));
      sites.add(
          new SurveyResult.Site(
              Require.named("site", job.site(), places), job, summary, own, List.copyOf(warnings)));
    }
    places.keySet().stream()
        .filter(site -> !files.bySite.containsKey(site))
        .forEach(
            site -> problems.add(new SurveyResult.Problem(site, "", "No file fits this site.")));
    Require.that(
        !sites.isEmpty(),
        "No site gave a result. "
            + problems.stream()
                .filter(problem -> !problem.site().isEmpty())
                .limit(2)
                .map(Object::toString)
                .collect(Collectors.joining(" ")));
    return new SurveyResult(sites, List.copyOf(places.values()), problems, done.stored());
  }
}
