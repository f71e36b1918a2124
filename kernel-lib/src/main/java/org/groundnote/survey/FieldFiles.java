package org.groundnote.survey;

import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import org.groundnote.core.GroundnoteException;
import org.groundnote.core.Provenance;
import org.groundnote.core.internal.Fingerprint;
import org.groundnote.core.internal.Parallel;
import org.groundnote.core.internal.Require;
import org.groundnote.core.internal.Statistics;
import org.groundnote.core.internal.Store;
import org.groundnote.core.internal.Text;
import org.groundnote.core.internal.UserFiles;
import org.groundnote.core.internal.Work;
import org.groundnote.io.internal.FileSearch;
import org.groundnote.io.internal.RecordingReader;
import org.groundnote.io.internal.Source;
import org.groundnote.waveform.Recording;

/**
 * The files of a survey, matched to its sites. Names come before headers, because a recorder often
 * writes its own code at every site.
 */
final class FieldFiles {
  /**
   * What lies beside the records in any field folder. Other files are tried, and listed if they
   * fail.
   */
  private static final Set<String> NO_RECORDS =
      Set.of(
          "jpg", "jpeg", "png", "heic", "pdf", "doc", "docx", "xls", "xlsx", "ods", "html", "ipynb",
          "kml", "kmz", "gpx", "geojson", "tif");

  /**
   * One file and the hash of its content, which is empty if it cannot be read or nothing is stored.
   *
   * @param station the one in it that is the site; empty for all that it holds
   */
  record FieldFile(String path, String sha256, String station) implements Serializable {
    boolean isHashed() {
      return !sha256.isEmpty();
    }
  }

  private record Header(List<Takes.Span> spans, String error) implements Serializable {
    List<String> stations() {
      return spans.stream().map(Takes.Span::station).distinct().toList();
    }
  }

  final Map<String, List<FieldFile>> bySite = new LinkedHashMap<>();
  final List<SurveyResult.Problem> problems = new ArrayList<>();
  private final Map<String, Header> headers = new HashMap<>();

  FieldFiles(Path folder, SitePositions positions, Set<Path> ignored) {
    if (!Files.isDirectory(folder)) {
      throw Files.exists(folder)
          ? Require.error("%s is a file. A survey is a folder of records.", folder)
          : UserFiles.missing(folder);
    }
    List<Path> paths =
        FileSearch.walk(folder, "**").stream()
            .map(FileSearch.Found::path)
            .filter(
                path ->
                    mayBeRecord(UserFiles.name(path))
                        && !ignored.contains(path.toAbsolutePath().normalize()))
            .toList();
    var names = new SiteNames(positions.names());
    var listed = new ListedFiles(positions.files, paths.stream().map(folder::relativize).toList());
    problems.addAll(listed.problems);
    List<FieldFile> files =
        Parallel.map(
            "Checking files",
            paths.size(),
            i ->
                new FieldFile(
                    paths.get(i).toAbsolutePath().normalize().toString(),
                    Store.folder().flatMap(store -> Fingerprint.ofFile(paths.get(i))).orElse(""),
                    ""));
    List<List<String>> named =
        paths.stream()
            .map(folder::relativize)
            .map(path -> listed.siteOf(path).map(List::of).orElseGet(() -> names.inPath(path)))
            .toList();
    Path root = folder.toAbsolutePath().normalize();
    Function<FieldFile, Path> relative = file -> root.relativize(Path.of(file.path));
    readHeaders(
        Statistics.indices(files.size()).stream()
            .filter(i -> named.get(i).size() != 1)
            .map(files::get)
            .toList());
    for (int i = 0; i < files.size(); i++) {
      FieldFile file = files.get(i);
      List<String> found = named.get(i);
      Path shown = relative.apply(file);
      if (found.size() == 1) {
        add(found.get(0), file);
      } else if (found.isEmpty() || names.areInFileName(shown, found)) {
        matchByHeader(file, header(file), names, found, shown.toString());
      } else {
        problems.add(
            new SurveyResult.Problem(
                "",
                shown.toString(),
                "Its name and its folders fit " + Text.list(found, 4) + ", so it was not used."));
      }
    }
    var doubts = new DoubtfulFiles(names, listed, relative, problems);
    bySite.replaceAll(doubts::chosen);
    questionRepeats(names, relative);
  }

  static boolean mayBeRecord(String name) {
    int dot = name.lastIndexOf('.');
    return dot < 0 || !NO_RECORDS.contains(name.substring(dot + 1).toLowerCase(Locale.ROOT));
  }

  /** Only files whose names differ by more than a component are opened for this. */
  private void questionRepeats(SiteNames names, Function<FieldFile, Path> relative) {
    List<String> doubtful =
        bySite.entrySet().stream()
            .filter(
                site ->
                    site.getValue().stream().map(relative).map(SiteNames::take).distinct().count()
                        > 1)
            .map(Map.Entry::getKey)
            .toList();
    readHeaders(doubtful.stream().flatMap(site -> filesOf(site).stream()).toList());
    for (String site : doubtful) {
      var takes = new Takes(site, filesOf(site), file -> header(file).spans, relative);
      bySite.put(site, takes.chosen(file -> names.isExact(relative.apply(file), site), problems));
    }
  }

  List<FieldFile> filesOf(String site) {
    return List.copyOf(bySite.getOrDefault(site, List.of()));
  }

  private Header header(FieldFile file) {
    return Objects.requireNonNull(headers.get(file.path));
  }

  private void readHeaders(List<FieldFile> files) {
    List<FieldFile> unread =
        files.stream().filter(file -> !headers.containsKey(file.path)).toList();
    Iterator<Header> read = headers(unread).iterator();
    unread.forEach(file -> headers.put(file.path, read.next()));
  }

  private static List<Header> headers(List<FieldFile> files) {
    return Work.resumed(
            "Reading headers",
            files.stream()
                .map(
                    file ->
                        file.isHashed()
                            ? Fingerprint.of("stations", file)
                            : Optional.<String>empty())
                .toList(),
            Header.class,
            0,
            header -> header.error.isEmpty(),
            i -> {
              try {
                Recording read = RecordingReader.read(Path.of(files.get(i).path));
                return !files.get(i).isHashed()
                        || isUnchanged(read.provenance(), List.of(files.get(i)))
                    ? new Header(read.traces().stream().map(Takes.Span::of).toList(), "")
                    : new Header(List.of(), "It changed while it was read. Run the survey again.");
              } catch (RuntimeException e) {
                return new Header(List.of(), reason(e));
              }
            })
        .results();
  }

  /** Whether what was read is what was hashed. A file may still be arriving. */
  static boolean isUnchanged(Provenance read, List<FieldFile> files) {
    return read.inputs().stream()
        .allMatch(input -> files.stream().anyMatch(file -> file.sha256.equals(input.sha256())));
  }

  /** Any failure of one file or site is reported, but an interrupt ends the survey. */
  static String reason(RuntimeException failure) {
    if (failure instanceof CancellationException) {
      throw failure;
    }
    return failure instanceof GroundnoteException error
        ? Source.withoutFormats(error)
        : "It could not be processed: " + failure;
  }

  private void add(String site, FieldFile file) {
    bySite.computeIfAbsent(site, name -> new ArrayList<>()).add(file);
  }

  private void matchByHeader(
      FieldFile file, Header header, SiteNames names, List<String> inName, String shown) {
    if (!header.error.isEmpty()) {
      problems.add(new SurveyResult.Problem("", shown, header.error.replace(file.path, shown)));
    }
    for (String station : header.stations()) {
      List<String> sites = names.whole(station);
      if (sites.size() == 1) {
        add(sites.get(0), new FieldFile(file.path, file.sha256, station));
      } else {
        problems.add(
            new SurveyResult.Problem(
                "",
                shown,
                (inName.isEmpty()
                        ? "Its name fits no site"
                        : "Its name fits " + Text.list(inName, 4))
                    + ", and its station "
                    + Text.quoted(station)
                    + (sites.isEmpty()
                        ? " fits none either."
                        : " fits " + Text.list(sites, 4) + ".")));
      }
    }
  }
}
