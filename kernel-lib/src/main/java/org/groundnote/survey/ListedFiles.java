package org.groundnote.survey;

import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.groundnote.core.internal.Text;

/** The files that a column of the positions gives to the sites. It outranks their names. */
final class ListedFiles {
  final List<SurveyResult.Problem> problems = new ArrayList<>();
  private final Map<String, List<Path>> byName = new HashMap<>();
  private final Map<Path, Set<String>> sitesOf = new HashMap<>();
  private final Set<String> served = new HashSet<>();

  /**
   * @param cells each site's entries in the column
   * @param files relative to the survey's folder
   */
  ListedFiles(Map<String, List<String>> cells, List<Path> files) {
    for (Path file : cells.isEmpty() ? List.<Path>of() : files) {
      String stem = SiteNames.stem(file);
      Stream.of(String.valueOf(file.getFileName()), stem, SiteNames.withoutComponent(stem))
          .flatMap(name -> Stream.of(name, file.resolveSibling(name).toString()))
          .map(ListedFiles::key)
          .distinct()
          .forEach(name -> byName.computeIfAbsent(name, any -> new ArrayList<>()).add(file));
    }
    cells.forEach((site, own) -> own.stream().flatMap(this::entries).forEach(e -> give(site, e)));
    // A file that several rows list holds several stations, which its header tells apart.
    sitesOf.values().removeIf(sites -> sites.size() > 1);
    sitesOf.values().forEach(served::addAll);
    // A row may list one component for all three.
    var byTake = new HashMap<String, Set<String>>();
    sitesOf.forEach(
        (file, sites) ->
            byTake.computeIfAbsent(SiteNames.take(file), any -> new HashSet<>()).addAll(sites));
    for (Path file : sitesOf.isEmpty() ? List.<Path>of() : files) {
      Set<String> sites = byTake.getOrDefault(SiteNames.take(file), Set.of());
      if (sites.size() == 1) {
        sitesOf.putIfAbsent(file, sites);
      }
    }
  }

  private static String key(String name) {
    return Normalizer.normalize(name, Normalizer.Form.NFC)
        .toLowerCase(Locale.ROOT)
        .replace('\\', '/');
  }

  private Stream<String> entries(String cell) {
    // A survey's own table cuts a long list short.
    if (cell.matches(".* and \\d+ more")) {
      return Stream.empty();
    }
    return find(cell).isEmpty() ? Stream.of(cell.split("\\s*[,;]\\s*", 0)) : Stream.of(cell);
  }

  /** An entry may be a path on another computer, so its longest ending that fits counts. */
  private List<Path> find(String entry) {
    String rest = key(entry);
    while (!byName.containsKey(rest) && rest.contains("/")) {
      rest = rest.substring(rest.indexOf('/') + 1);
    }
    return byName.getOrDefault(rest, List.of());
  }

  private void give(String site, String entry) {
    List<Path> found = find(entry);
    if (found.stream().map(Path::getParent).distinct().count() == 1) {
      found.forEach(file -> sitesOf.computeIfAbsent(file, any -> new LinkedHashSet<>()).add(site));
    } else if (found.isEmpty() && FieldFiles.mayBeRecord(entry)) {
      problems.add(
          new SurveyResult.Problem(
              site,
              entry,
              "Its row lists " + Text.quoted(entry) + ", which is not in the folder."));
    }
  }

  /** The one site whose row lists a file. */
  Optional<String> siteOf(Path file) {
    return sitesOf.getOrDefault(file, Set.of()).stream().findFirst();
  }

  /** Whether a site's row lists a file that is there. */
  boolean serves(String site) {
    return served.contains(site);
  }
}
