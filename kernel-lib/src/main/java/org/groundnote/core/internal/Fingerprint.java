package org.groundnote.core.internal;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.NotSerializableException;
import java.io.ObjectOutputStream;
import java.io.OutputStream;
import java.lang.invoke.SerializedLambda;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSource;
import java.security.DigestInputStream;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.groundnote.core.Provenance;

/** SHA-256 of inputs and settings, together with the build of the library that will use them. */
public final class Fingerprint {
  private static final String BUILD = build();

  private Fingerprint() {}

  /** A version stays the same between builds of a checkout, so the time of the code counts too. */
  private static String build() {
    CodeSource code = Fingerprint.class.getProtectionDomain().getCodeSource();
    String version = Provenance.empty().version();
    try (Stream<Path> files =
        Files.walk(Path.of(Objects.requireNonNull(code).getLocation().toURI()))) {
      return version + " " + files.mapToLong(file -> file.toFile().lastModified()).max().orElse(0);
    } catch (IOException | URISyntaxException | RuntimeException notOnDisk) {
      return version;
    }
  }

  /**
   * Empty if a part holds a user's own code, such as a lambda from a cell. Its name would stay the
   * same when the code changes.
   */
  public static Optional<String> of(Object... parts) {
    MessageDigest digest = UserFiles.newSha256();
    try (var out =
        new ObjectOutputStream(
            new BufferedOutputStream(
                new DigestOutputStream(OutputStream.nullOutputStream(), digest))) {
          {
            enableReplaceObject(true);
          }

          @Override
          protected Object replaceObject(Object part) throws IOException {
            String owner =
                part instanceof SerializedLambda lambda
                    ? lambda.getCapturingClass().replace('/', '.')
                    : part.getClass().getName();
            if (!part.getClass().isArray()
                && Stream.of("java.", "org.groundnote.", "org.locationtech.", "org.apache.commons.")
                    .noneMatch(owner::startsWith)) {
              throw new NotSerializableException(owner);
            }
            // Equal texts must count alike, whether or not they are one object.
            return part instanceof String text ? text.intern() : part;
          }
        }) {
      out.writeObject(BUILD);
      out.writeObject(parts);
    } catch (IOException usersCode) {
      return Optional.empty();
    }
    return Optional.of(HexFormat.of().formatHex(digest.digest()));
  }

  /**
   * Of a file's content, so that a change shows whatever its size and time. Empty if it cannot be
   * read.
   */
  public static Optional<String> ofFile(Path file) {
    Saves.noteInput(file);
    MessageDigest digest = UserFiles.newSha256();
    try (var in = new DigestInputStream(Files.newInputStream(file), digest)) {
      in.transferTo(OutputStream.nullOutputStream());
    } catch (IOException unreadable) {
      return Optional.empty();
    }
    return Optional.of(HexFormat.of().formatHex(digest.digest()));
  }
}
