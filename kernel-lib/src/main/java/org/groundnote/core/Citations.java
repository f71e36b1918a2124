package org.groundnote.core;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.groundnote.core.internal.UserFiles;

/** The works to cite for a result: its data and methods, and then Groundnote itself. */
public final class Citations {
  private static final int RELEASE_YEAR = 2026;

  private final List<Citation> works;

  Citations(Provenance provenance) {
    var library =
        new Citation(
            "The Groundnote developers",
            RELEASE_YEAR,
            "Groundnote: seismic site effects and hazard in a Java notebook",
            "Software, version " + provenance.version());
    works = Stream.concat(provenance.citations().stream(), Stream.of(library)).toList();
  }

  /** The works one by one. */
  public List<Citation> list() {
    return works;
  }

  /** The works as BibTeX entries, with keys such as {@code nakamura1989}. */
  public String bibtex() {
    var entries = new StringJoiner("\n");
    var uses = new HashMap<String, Integer>();
    for (Citation work : works) {
      String key = Bibtex.key(work);
      int use = uses.merge(key, 1, Integer::sum);
      entries.add(Bibtex.entry(use == 1 ? key : key + "-" + use, work));
    }
    return entries.toString();
  }

  /** Saves the works as {@code .bib} or {@code .txt}, atomically. */
  public void save(Path path) {
    switch (UserFiles.extension(path)) {
      case "bib" -> UserFiles.write(path, bibtex());
      case "txt" -> UserFiles.write(path, this + "\n");
      default -> throw UserFiles.unknownExtension(path, "A list of citations", ".bib or .txt");
    }
  }

  /** See {@link #save(Path)}. */
  public void save(String path) {
    save(UserFiles.path(path));
  }

  /** The works as text, one to a line. */
  @Override
  public String toString() {
    return works.stream().map(Citation::toString).collect(Collectors.joining("\n"));
  }
}
