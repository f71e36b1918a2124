package org.groundnote.survey;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.groundnote.core.internal.Text;
import org.groundnote.survey.FieldFiles.FieldFile;

/**
 * Lists as problems the files that fit a site, though their name, folder or row speaks against it.
 */
record DoubtfulFiles(
    SiteNames names,
    ListedFiles listed,
    Function<FieldFile, Path> relative,
    List<SurveyResult.Problem> problems) {

  /** The files to use. A doubtful one serves only a site that has no other. */
  List<FieldFile> chosen(String site, List<FieldFile> files) {
    // P1.1, P1.2 and P1.3 are components or takes.
    boolean series =
        files.stream()
            .map(file -> SiteNames.withoutComponent(SiteNames.stem(relative.apply(file))))
            .anyMatch(name -> name.matches(".*\\d[-.,]0?1"));
    List<FieldFile> sure =
        files.stream().filter(file -> doubt(site, relative.apply(file), series).isEmpty()).toList();
    for (FieldFile file : files) {
      Path path = relative.apply(file);
      String doubt = doubt(site, path, series);
      List<String> named = listed.siteOf(path).isPresent() ? names.inPath(path) : List.of();
      if (!doubt.isEmpty()) {
        report(
            site,
            path,
            doubt
                + (sure.isEmpty()
                    ? ", but was used, as the site has no other."
                    : ", and was not used."));
      } else if (!named.isEmpty() && !named.contains(site)) {
        report(
            site,
            path,
            "is named for "
                + Text.list(named, 4)
                + ", but was used here, as this site's row lists it.");
      }
    }
    return sure.isEmpty() ? files : sure;
  }

  private String doubt(String site, Path path, boolean series) {
    if (listed.siteOf(path).isPresent()) {
      return "";
    }
    if (listed.serves(site)) {
      return "is not among the files that the site's row lists";
    }
    if (names.isSetAside(path)) {
      return "lies in a folder of discarded files";
    }
    return !series && names.liesBetween(path, site) ? "may be of a place between two sites" : "";
  }

  private void report(String site, Path path, String finding) {
    problems.add(new SurveyResult.Problem(site, path.toString(), path + " " + finding));
  }
}
