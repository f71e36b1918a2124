package org.groundnote.notebook.internal;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.groundnote.core.internal.Text;
import org.groundnote.core.internal.UserFiles;

/** What one cell has saved, in one message, so that a loop of saves does not fill the page. */
final class SavedFiles {
  private static final int MOST_NAMES = 5;

  private final Map<String, Set<String>> namesByFolder = new LinkedHashMap<>();

  /** Adds a file, and gives the message for all so far. */
  String add(Path saved) {
    namesByFolder
        .computeIfAbsent(String.valueOf(saved.getParent()), folder -> new LinkedHashSet<>())
        .add(UserFiles.name(saved));
    int more = namesByFolder.size() - MOST_NAMES;
    return namesByFolder.entrySet().stream()
            .limit(MOST_NAMES)
            .map(in -> "Saved " + Text.list(in.getValue(), MOST_NAMES) + " in " + in.getKey())
            .collect(Collectors.joining("\n"))
        + (more > 0 ? "\nSaved files in " + Text.count(more, "more folder") : "");
  }
}
