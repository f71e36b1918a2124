package org.groundnote.core.internal;

import java.io.BufferedOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Objects;
import java.util.UUID;
import org.groundnote.core.GroundnoteException;

/** Reads and writes the user's files, with errors that name the file and the cause. */
public final class UserFiles {
  private static final int READ_BYTES = 1 << 16;
  private static final int BYTES_PER_TASK = 1 << 20;

  /** Writes the content of a file. */
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  private UserFiles() {}

  /** The path that a user typed; a leading {@code ~} is the home folder. */
  public static Path path(String typed) {
    Require.that(!typed.isBlank(), "The file name is empty.");
    try {
      boolean home = typed.equals("~") || typed.startsWith("~/") || typed.startsWith("~\\");
      return Path.of(home ? System.getProperty("user.home") + typed.substring(1) : typed);
    } catch (InvalidPathException e) {
      throw new GroundnoteException(typed + " is not a valid file name: " + e.getReason() + ".", e);
    }
  }

  public static String name(Path path) {
    return String.valueOf(path.getFileName());
  }

  /** The extension in lower case, without its dot; empty if there is none. */
  public static String extension(Path path) {
    String name = name(path);
    int dot = name.lastIndexOf('.');
    return dot < 0 ? "" : name.substring(dot + 1).toLowerCase(Locale.ROOT);
  }

  /** The error for a target whose extension names no format of {@code what}. */
  public static GroundnoteException unknownExtension(Path path, String what, String choices) {
    return Require.error("Cannot save %s. %s is saved as %s.", path, what, choices);
  }

  public static byte[] read(Path path, long limitBytes) {
    if (Files.isDirectory(path)) {
      throw Require.error("%s is a folder; name a file in it.", path);
    }
    try {
      long size = Files.size(path);
      Limits.check("Bytes in " + path, size, limitBytes);
      Limits.checkMemory("Reading " + path, size);
      Saves.noteInput(path);
      // A task has only its own core, and its interrupt would close a channel with an I/O error.
      if (size > 4 * BYTES_PER_TASK && !Parallel.isWorker()) {
        return readOnAllCores(path, (int) size);
      }
      try (InputStream in = Files.newInputStream(path)) {
        // A pipe has no size.
        return size == 0 ? in.readAllBytes() : readUpTo(in, (int) size);
      }
    } catch (NoSuchFileException e) {
      throw missing(path);
    } catch (IOException e) {
      throw new GroundnoteException("Cannot read " + path + ": " + reason(e) + ".", e);
    }
  }

  private static byte[] readOnAllCores(Path path, int size) throws IOException {
    byte[] bytes = new byte[size];
    try (FileChannel file = FileChannel.open(path)) {
      Parallel.inBlocks(
          "Reading",
          (size - 1) / READ_BYTES + 1,
          BYTES_PER_TASK / READ_BYTES,
          i -> {
            int from = i * READ_BYTES;
            fill(ByteBuffer.wrap(bytes, from, Math.min(READ_BYTES, size - from)), file);
          });
    } catch (UncheckedIOException e) {
      throw Objects.requireNonNull(e.getCause());
    }
    return bytes;
  }

  /** Reads from the place in the file that the buffer has in its array. */
  private static void fill(ByteBuffer part, FileChannel file) {
    try {
      while (part.hasRemaining()) {
        if (file.read(part, part.position()) < 0) {
          throw new EOFException("it became shorter while it was read");
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * The next bytes of a stream, fewer only at its end. Java passes each read through native memory
   * of its size and keeps that, so these are small.
   */
  public static byte[] readUpTo(InputStream in, int count) throws IOException {
    byte[] bytes = new byte[count];
    for (int at = 0; at < count; ) {
      int found = in.read(bytes, at, Math.min(READ_BYTES, count - at));
      if (found < 0) {
        return Arrays.copyOf(bytes, at);
      }
      at += found;
    }
    return bytes;
  }

  /** The error for a path that does not exist. */
  public static GroundnoteException missing(Path path) {
    String nearby =
        NearbyFiles.like(path).map(found -> " Did you mean \"" + found + "\"?").orElse("");
    String start =
        path.isAbsolute()
            ? ""
            : " Relative names start from \"" + Path.of("").toAbsolutePath() + "\".";
    return Require.error("There is no file %s.%s%s", path, nearby, start);
  }

  public static void write(Path path, String text) {
    write(path, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
  }

  /** Saves for the user, who is told of it. A file that was read as input is kept beside it. */
  public static void write(Path path, Content content) {
    replace(path, content, true);
  }

  /** Writes a file of the cache or the store, which is none of the user's concern. */
  public static void writeCached(Path path, Content content) {
    replace(path, content, false);
  }

  /** Writes beside the target and then renames, so that a failure leaves the old file whole. */
  private static void replace(Path path, Content content, boolean forUser) {
    if (Files.isDirectory(path)) {
      throw Require.error("Cannot save %s: it is a folder.", path);
    }
    try {
      Path target = Files.exists(path) ? path.toRealPath() : path.toAbsolutePath();
      Files.createDirectories(Objects.requireNonNull(target.getParent()));
      Path partial = target.resolveSibling("." + UUID.randomUUID() + ".part");
      try {
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(partial))) {
          content.writeTo(out);
        }
        Parallel.checkInterrupt();
        if (forUser) {
          Saves.keepInput(target, partial);
        }
        Files.move(partial, target, StandardCopyOption.ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(partial);
      }
      if (forUser) {
        Saves.announce(target.toRealPath());
      }
    } catch (IOException e) {
      throw new GroundnoteException("Cannot save " + path + ": " + reason(e) + ".", e);
    }
  }

  public static String sha256(byte[] bytes) {
    return HexFormat.of().formatHex(newSha256().digest(bytes));
  }

  public static MessageDigest newSha256() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every Java has SHA-256", e);
    }
  }

  /** Why an operation on a file failed, in a few words. */
  public static String reason(IOException e) {
    if (e instanceof AccessDeniedException) {
      return "permission denied, or the file is open in another program";
    }
    if (e instanceof FileAlreadyExistsException) {
      return e.getMessage() + " is a file, not a folder";
    }
    String reason = e instanceof FileSystemException system ? system.getReason() : e.getMessage();
    return reason == null ? e.getClass().getSimpleName() : reason;
  }
}
