package org.groundnote.survey;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.groundnote.core.internal.Require;
import org.groundnote.core.internal.Text;
import org.groundnote.core.internal.Work;
import org.groundnote.geo.Place;
import org.groundnote.io.internal.table.TableReader;
import tech.tablesaw.api.Table;

/**
 * H/V of every site of a field survey. Each finished site is stored, so an interrupted run resumes.
 */
public final class Survey {
  private Survey() {}

  /** The positions are a spreadsheet that {@code readStations} reads. It may lie in the folder. */
  public static SurveyResult compute(Path folder, Path positions, SurveySettings settings) {
    return compute(
        folder,
        TableReader.places(positions),
        Set.of(positions.toAbsolutePath().normalize()),
        settings);
  }

  /** The positions are a table with station, latitude and longitude. */
  public static SurveyResult compute(Path folder, Table positions, SurveySettings settings) {
    return compute(folder, Place.of(positions), Set.of(), settings);
  }

  private static SurveyResult compute(
      Path folder, List<Place> positions, Set<Path> ignored, SurveySettings settings) {
    Map<String, Place> places =
        Require.byName("site", positions.stream().distinct().toList(), Place::name);
    settings.bySite.keySet().forEach(site -> Require.named("site", site, places));
    var files = new FieldFiles(folder, places.keySet(), ignored);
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
            .map(
                site ->
                    new SiteJob(
                        site,
                        List.copyOf(files.bySite.get(site)),
                        settings.of(site),
                        settings.kind))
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
