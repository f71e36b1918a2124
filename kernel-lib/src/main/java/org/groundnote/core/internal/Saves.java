package org.groundnote.core.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;

/** Tells the user of each save, and keeps a save from destroying a file that was read as input. */
public final class Saves {
  private static final String KEPT = ".before-save";
  private static final Set<Path> INPUTS = ConcurrentHashMap.newKeySet();

  private static volatile Consumer<Path> display = path -> {};

  private Saves() {}

  /** Sets who is told of each saved file. Outside a notebook, nobody is. */
  public static void setDisplay(Consumer<Path> newDisplay) {
    display = newDisplay;
  }

  /** Remembers a file as input, under its real name, since links give one file many. */
  public static void noteInput(Path path) {
    try {
      INPUTS.add(path.toRealPath());
    } catch (IOException unreadable) {
      // Its reader says so.
    }
  }

  /** Whether a file is the copy of an input, which a search of its folder must pass over. */
  public static boolean isKeptCopy(String name) {
    return name.endsWith(KEPT);
  }

  /** Copies an input to a free name beside it, unless its replacement has the same bytes. */
  static void keepInput(Path target, Path replacement) throws IOException {
    if (!INPUTS.contains(target)
        || !Files.isRegularFile(target)
        || Files.mismatch(target, replacement) < 0) {
      return;
    }
    String name = UserFiles.name(target);
    Path kept = target.resolveSibling(name + KEPT);
    for (int n = 2; Files.exists(kept); n++) {
      kept = target.resolveSibling(name + "." + n + KEPT);
    }
    Files.copy(target, kept, StandardCopyOption.COPY_ATTRIBUTES);
    INPUTS.remove(target);
    Notices.show(name + " was read as input, so the old file is kept as " + kept + ".");
  }

  static void announce(Path saved) {
    display.accept(saved);
  }
}
