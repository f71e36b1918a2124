package org.groundnote.core.internal;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.ObjectInputFilter;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.groundnote.core.GroundnoteException;
import org.jspecify.annotations.Nullable;

/**
 * Finished parts of long work, one file each. It is a cache and no archive: a key holds the build
 * of the library, and a file that is damaged or of another format is computed again.
 */
public final class Store {
  /** "GNstore" and the format's version. Then come a CRC-32 and the serialised result. */
  private static final long FORMAT = 0x474E73746F726501L;

  private static final int HEADER_BYTES = 16;
  private static final long MOST_BYTES = 2_000_000_000L;
  private static final String NAME = "[0-9a-f]{64}\\.result";
  private static final ObjectInputFilter OUR_CLASSES =
      ObjectInputFilter.Config.createFilter(
          "org.groundnote.**;java.lang.*;java.util.*;java.time.*;!*");
  private static volatile Store current = usual();

  private final @Nullable Path folder;
  private final AtomicBoolean pruned = new AtomicBoolean();
  private final AtomicReference<@Nullable String> failure = new AtomicReference<>();

  private Store(@Nullable Path folder) {
    this.folder = folder;
  }

  private static Store usual() {
    String chosen =
        System.getProperty(
            "groundnote.store", System.getenv().getOrDefault("GROUNDNOTE_STORE", ""));
    return new Store(
        chosen.equals("none")
            ? null
            : chosen.isBlank()
                ? CacheFolder.of(System.getenv()).resolve("results")
                : UserFiles.path(chosen));
  }

  static Store current() {
    return current;
  }

  /** With null, nothing is stored or taken. */
  public static void use(@Nullable Path folder) {
    current = new Store(folder);
  }

  public static Optional<Path> folder() {
    return Optional.ofNullable(current.folder);
  }

  <T> Optional<T> read(String key, Class<T> type) {
    if (folder == null || !Files.isRegularFile(folder.resolve(key + ".result"))) {
      return Optional.empty();
    }
    Path file = folder.resolve(key + ".result");
    try {
      byte[] bytes = Files.readAllBytes(file);
      ByteBuffer header = ByteBuffer.wrap(bytes);
      if (bytes.length <= HEADER_BYTES
          || header.getLong() != FORMAT
          || header.getLong() != checksum(bytes, HEADER_BYTES)) {
        return Optional.empty();
      }
      try (var in =
          new ObjectInputStream(
              new ByteArrayInputStream(bytes, HEADER_BYTES, bytes.length - HEADER_BYTES))) {
        in.setObjectInputFilter(OUR_CLASSES);
        Optional<T> found = Optional.of(in.readObject()).filter(type::isInstance).map(type::cast);
        file.toFile().setLastModified(System.currentTimeMillis());
        return found;
      }
    } catch (IOException | ClassNotFoundException | RuntimeException damaged) {
      return Optional.empty();
    }
  }

  private static long checksum(byte[] bytes, int from) {
    var crc = new CRC32();
    crc.update(bytes, from, bytes.length - from);
    return crc.getValue();
  }

  /** A failure, such as a full disk, costs only the chance to resume. */
  void write(String key, Serializable result) {
    if (folder == null) {
      return;
    }
    try {
      var buffer = new ByteArrayOutputStream();
      try (var out = new ObjectOutputStream(buffer)) {
        out.writeObject(result);
      }
      byte[] bytes = buffer.toByteArray();
      if (!pruned.getAndSet(true)) {
        prune(folder, MOST_BYTES);
      }
      UserFiles.writeCached(
          folder.resolve(key + ".result"),
          out -> {
            out.write(
                ByteBuffer.allocate(HEADER_BYTES)
                    .putLong(FORMAT)
                    .putLong(checksum(bytes, 0))
                    .array());
            out.write(bytes);
          });
    } catch (IOException | GroundnoteException e) {
      failure.set(
          "Some finished parts could not be stored in "
              + folder
              + ", so a later run will repeat them: "
              + (e.getCause() instanceof IOException cause
                  ? UserFiles.reason(cause)
                  : e.getMessage())
              + ".");
    }
  }

  /** Ends a job, and gives the reason if a part was not stored. The next job prunes again. */
  Optional<String> endJob() {
    pruned.set(false);
    return Optional.ofNullable(failure.getAndSet(null));
  }

  /** Removes the results that were used longest ago, down to a size. Other files are not ours. */
  static void prune(Path folder, long mostBytes) throws IOException {
    File[] files = folder.toFile().listFiles((parent, name) -> name.matches(NAME));
    record Entry(File file, long used, long bytes) {}
    long total = 0;
    for (Entry entry :
        Stream.of(files == null ? new File[0] : files)
            .map(file -> new Entry(file, file.lastModified(), file.length()))
            .sorted(Comparator.comparingLong(Entry::used).reversed())
            .toList()) {
      total += entry.bytes;
      if (total > mostBytes) {
        Files.deleteIfExists(entry.file.toPath());
      }
    }
  }
}
