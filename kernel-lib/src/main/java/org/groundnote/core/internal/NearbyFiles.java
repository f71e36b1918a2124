package org.groundnote.core.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the file that a user probably meant. JupyterLab uploads to the folder that its file browser
 * shows, which is often one above the notebook's.
 */
final class NearbyFiles {
  private static final int MOST_STEPS = 3;
  private static final int MOST_ENTRIES = 5000;

  private record Folder(Path path, int steps) {}

  private NearbyFiles() {}

  /** The nearest file of that name, else one of nearly that name in its folder, as it is typed. */
  static Optional<String> like(Path missing) {
    Path wanted = missing.toAbsolutePath().normalize();
    Path here = Path.of("").toAbsolutePath();
    return sameName(wanted)
        .or(() -> nearName(wanted))
        .map(found -> missing.isAbsolute() ? found : here.relativize(found))
        .map(found -> found.toString().replace('\\', '/'))
        .filter(typed -> !typed.isEmpty());
  }

  /** Searches outwards, a step being one folder up or down. */
  private static Optional<Path> sameName(Path wanted) {
    Path start = wanted.getParent();
    while (start != null && !Files.isDirectory(start)) {
      start = start.getParent();
    }
    var queue = new ArrayDeque<Folder>();
    var seen = new HashSet<Path>();
    if (start != null) {
      queue.add(new Folder(start, 0));
    }
    for (int looked = 0; !queue.isEmpty() && looked < MOST_ENTRIES; ) {
      Folder folder = queue.remove();
      if (folder.steps > MOST_STEPS || !seen.add(folder.path)) {
        continue;
      }
      Path above = folder.path.getParent();
      if (above != null && above.getParent() != null) {
        queue.add(new Folder(above, folder.steps + 1));
      }
      for (Path entry : visibleIn(folder.path)) {
        looked++;
        if (UserFiles.name(entry).equalsIgnoreCase(UserFiles.name(wanted)) && Files.exists(entry)) {
          return Optional.of(entry);
        }
        if (Files.isDirectory(entry)) {
          queue.add(new Folder(entry, folder.steps + 1));
        }
      }
    }
    return Optional.empty();
  }

  /**
   * A slip of the hand, or a missing extension. Other digits name another site, and are no slip.
   */
  private static Optional<Path> nearName(Path wanted) {
    String name = UserFiles.name(wanted);
    return visibleIn(wanted.getParent()).stream()
        .filter(
            entry -> {
              String other = UserFiles.name(entry);
              return other.startsWith(name + ".")
                  || (Spelling.isSlip(name, other) && digits(name).equals(digits(other)));
            })
        .min(Comparator.comparingInt(entry -> Spelling.edits(name, UserFiles.name(entry))));
  }

  private static String digits(String name) {
    return name.replaceAll("\\D", "");
  }

  private static List<Path> visibleIn(@Nullable Path folder) {
    if (folder == null) {
      return List.of();
    }
    try (Stream<Path> entries = Files.list(folder)) {
      return entries
          .filter(entry -> !UserFiles.name(entry).startsWith("."))
          .limit(MOST_ENTRIES)
          .sorted()
          .toList();
    } catch (IOException | UncheckedIOException closedToUs) {
      return List.of();
    }
  }
}
