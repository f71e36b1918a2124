package org.groundnote.samples.internal;

import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.groundnote.core.internal.CacheFolder;
import org.groundnote.core.internal.Parallel;
import org.groundnote.core.internal.UserFiles;
import org.groundnote.io.internal.FileSearch;
import org.groundnote.io.internal.net.Http;
import org.jspecify.annotations.Nullable;

/**
 * Finds the files of a data set: in the data folder, else in the cache, else by download.
 *
 * @param dataFolder searched with its subfolders before anything else
 * @param server where files are downloaded from; null when offline
 */
public record SampleStore(@Nullable Path dataFolder, Path cache, @Nullable URI server) {
  private static final URI PUBLIC_SERVER = URI.create("https://raw.githubusercontent.com/");
  private static final URI PUBLIC_ARCHIVES = URI.create("https://codeload.github.com/");

  /** A file is not on this computer, and could not be downloaded. */
  static final class Unavailable extends RuntimeException {
    private static final long serialVersionUID = 1;

    final String reason;

    Unavailable(String reason) {
      super(reason);
      this.reason = reason;
    }
  }

  /** The store that {@code GROUNDNOTE_DATA}, {@code _CACHE} and {@code _OFFLINE} describe. */
  public static SampleStore of(Map<String, String> environment) {
    String data = environment.getOrDefault("GROUNDNOTE_DATA", "");
    boolean offline = Http.isOffline(environment);
    return new SampleStore(
        data.isBlank() ? null : UserFiles.path(data),
        CacheFolder.of(environment).resolve("samples"),
        offline ? null : PUBLIC_SERVER);
  }

  /** Where each entry is, once checked. Files that did arrive stay in the cache after a failure. */
  List<Path> locate(String set, List<DataSet.Entry> entries) {
    Map<Long, List<Path>> bySize = dataFolderBySize();
    Path folder = cache.resolve(set);
    List<Optional<Path>> present =
        Parallel.map(
            "Checking " + set,
            entries.size(),
            i -> {
              DataSet.Entry entry = entries.get(i);
              Path cached = folder.resolve(entry.name());
              return Stream.concat(
                      bySize.getOrDefault(entry.bytes(), List.of()).stream()
                          .sorted(namedLike(cached)),
                      Stream.of(cached))
                  .filter(entry::isContentOf)
                  .findFirst();
            });
    List<DataSet.Entry> lacking =
        IntStream.range(0, entries.size())
            .filter(i -> present.get(i).isEmpty())
            .mapToObj(entries::get)
            .toList();
    if (!lacking.isEmpty()) {
      if (server == null) {
        throw new Unavailable("GROUNDNOTE_OFFLINE is set");
      }
      new Downloads(server, server.equals(PUBLIC_SERVER) ? PUBLIC_ARCHIVES : server, folder)
          .fetch(lacking);
    }
    return IntStream.range(0, entries.size())
        .mapToObj(i -> present.get(i).orElse(folder.resolve(entries.get(i).name())))
        .toList();
  }

  /** The set's own folder in the cache, made complete. */
  Path folder(String set, List<DataSet.Entry> entries) {
    List<Path> located = locate(set, entries);
    for (int i = 0; i < entries.size(); i++) {
      Path source = located.get(i);
      Path target = cache.resolve(set).resolve(entries.get(i).name());
      if (!source.equals(target) && !entries.get(i).isContentOf(target)) {
        UserFiles.writeCached(target, out -> Files.copy(source, out));
      }
    }
    return cache.resolve(set);
  }

  /** Files are matched by content, so they may be renamed; one of the right name is tried first. */
  private static Comparator<Path> namedLike(Path wanted) {
    return Comparator.comparing(path -> !UserFiles.name(path).equals(UserFiles.name(wanted)));
  }

  private Map<Long, List<Path>> dataFolderBySize() {
    if (dataFolder == null || !Files.isDirectory(dataFolder)) {
      return Map.of();
    }
    return FileSearch.walk(dataFolder, "**").stream()
        .map(FileSearch.Found::path)
        .collect(Collectors.groupingBy(path -> path.toFile().length()));
  }
}
