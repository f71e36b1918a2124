package org.groundnote.io.internal;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystems;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.List;
import java.util.regex.PatternSyntaxException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.groundnote.core.GroundnoteException;
import org.groundnote.core.internal.Limits;
import org.groundnote.core.internal.Require;
import org.groundnote.core.internal.Saves;
import org.groundnote.core.internal.UserFiles;

/** Turns what a user typed into files: a file, every file of a folder, or a glob. */
public final class FileSearch {
  /** A file, and whether the user named it alone, so that it must be readable. */
  public record Found(Path path, boolean named) {}

  private FileSearch() {}

  public static List<Found> findAll(String... typed) {
    return Stream.of(typed).flatMap(one -> find(one).stream()).toList();
  }

  public static List<Found> findAll(Path... paths) {
    return Stream.of(paths).flatMap(one -> find(one).stream()).toList();
  }

  private static List<Found> find(String typed) {
    int wildcard =
        IntStream.range(0, typed.length())
            .filter(i -> "*?[{".indexOf(typed.charAt(i)) >= 0)
            .findFirst()
            .orElse(-1);
    if (wildcard < 0 || exists(typed)) {
      return find(UserFiles.path(typed));
    }
    // The folder is the longest start that exists, so that its own name may hold brackets.
    String pattern = typed.replace(File.separatorChar, '/');
    int cut = pattern.lastIndexOf('/');
    while (cut > wildcard && !exists(pattern.substring(0, cut + 1))) {
      cut = pattern.lastIndexOf('/', cut - 1);
    }
    Path folder = cut < 0 ? Path.of("") : UserFiles.path(pattern.substring(0, cut + 1));
    String glob = pattern.substring(cut + 1);
    List<Found> found = Files.isDirectory(folder) ? walk(folder, glob) : List.of();
    Require.that(
        !found.isEmpty(), "No file fits " + typed + " in " + folder.toAbsolutePath() + ".");
    return found;
  }

  private static List<Found> find(Path path) {
    if (!Files.exists(path)) {
      throw UserFiles.missing(path);
    }
    if (!Files.isDirectory(path)) {
      return List.of(new Found(path, true));
    }
    List<Found> found = walk(path, "*");
    Require.that(
        !found.isEmpty(),
        "The folder "
            + path
            + " holds no files. To look in its subfolders, read \""
            + path
            + "/**\".");
    return found;
  }

  private static boolean exists(String typed) {
    try {
      return Files.exists(UserFiles.path(typed));
    } catch (GroundnoteException invalidOnThisSystem) {
      return false;
    }
  }

  /** The visible files below a folder that fit a glob, sorted. */
  public static List<Found> walk(Path folder, String glob) {
    int depth = glob.contains("**") ? 32 : glob.split("/", -1).length;
    try (Stream<Path> paths = Files.walk(folder, depth, FileVisitOption.FOLLOW_LINKS)) {
      // As in a shell, "**/" also stands for no folder at all.
      PathMatcher matcher =
          FileSystems.getDefault().getPathMatcher("glob:" + glob.replace("**/", "{**/,}"));
      List<Path> files =
          paths
              .filter(path -> matcher.matches(folder.relativize(path)) && Files.isRegularFile(path))
              .filter(path -> !isHidden(folder.relativize(path).toString()))
              .limit(Limits.FILES + 1)
              .sorted()
              .toList();
      Limits.check("Files in " + folder, files.size(), Limits.FILES);
      return files.stream().map(path -> new Found(path, false)).toList();
    } catch (PatternSyntaxException e) {
      throw new GroundnoteException(
          glob + " is no file and no valid pattern: " + e.getDescription() + ".", e);
    } catch (IOException | UncheckedIOException e) {
      throw new GroundnoteException("Cannot list " + folder + ": " + e.getMessage() + ".", e);
    }
  }

  /** Whether a relative path is one of those that systems add and users do not see. */
  public static boolean isHidden(String relativePath) {
    return Stream.of(relativePath.split("[/\\\\]", -1))
        .anyMatch(
            name ->
                name.matches("\\.[^.].*|__MACOSX|Thumbs\\.db|desktop\\.ini")
                    || Saves.isKeptCopy(name));
  }
}
