package org.groundnote.samples.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.groundnote.core.Citation;
import org.groundnote.core.internal.Require;
import org.groundnote.core.internal.Resources;
import org.groundnote.core.internal.Text;
import org.groundnote.core.internal.UserFiles;

/** An open data set, as the files under {@code samples/internal} in the jar describe it. */
public record DataSet(String name, String content, String licence, Citation credit) {
  /**
   * One file, pinned by commit and checksum.
   *
   * @param name its path within the set
   * @param origin repository, commit and path, parted by slashes
   */
  public record Entry(String name, long bytes, String sha256, String origin) {
    /** Owner, repository and commit. */
    String commit() {
      return origin.substring(0, origin.length() - pathInCommit().length() - 1);
    }

    String pathInCommit() {
      return origin.split("/", 4)[3];
    }

    boolean isContentOf(Path file) {
      return Files.isRegularFile(file)
          && file.toFile().length() == bytes
          && UserFiles.sha256(UserFiles.read(file, bytes)).equals(sha256);
    }
  }

  public static List<DataSet> all() {
    return rows("sets.tsv")
        .map(
            c ->
                new DataSet(
                    c[0], c[1], c[2], new Citation(c[3], Integer.parseInt(c[4]), c[5], c[6])))
        .toList();
  }

  public static DataSet named(String name) {
    return all().stream()
        .filter(set -> set.name.equalsIgnoreCase(name.strip()))
        .findFirst()
        .orElseThrow(
            () ->
                Require.error(
                    "There is no sample %s. Choose from %s.",
                    Text.quoted(name), Text.list(all().stream().map(DataSet::name).toList(), 99)));
  }

  /**
   * The files. In their list, a line of one cell gives the repository and commit of those after it.
   */
  public List<Entry> entries() {
    var entries = new ArrayList<Entry>();
    String commit = "";
    for (String[] cells : rows(name + ".tsv").toList()) {
      if (cells.length == 1) {
        commit = cells[0];
      } else {
        entries.add(
            new Entry(cells[0], Long.parseLong(cells[1]), cells[2], commit + "/" + cells[3]));
      }
    }
    return entries;
  }

  private static Stream<String[]> rows(String resource) {
    return Resources.text(DataSet.class, resource)
        .lines()
        .filter(line -> !line.startsWith("#"))
        .map(line -> line.split("\t", -1));
  }
}
